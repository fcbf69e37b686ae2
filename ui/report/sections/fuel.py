"""What the generators burn, and how they run."""

from solver.case import Case, Horizon
from solver.results.plan import Plan
from solver.results.presentation import generator_table
from ui.common.language import tr
from ui.report.client_wording import said
from ui.report.pages import DENSE_PT, Pages
from ui.report.tables import write_table
from ui.results.plan.generators_view import generator_charts, generator_texts

# With more rows than this, the table keeps to the years of the hourly sheets.
_MOST_ROWS = 30


def write_generators(pages: Pages, case: Case, plan: Plan) -> None:
    rows = generator_table.generator_rows(case, plan) if generator_table.has_generator_table(case) else []
    if not rows:
        return
    # The hours and starts of a generator that is not committed mean little, and would only mislead a client.
    counts_hours = any(case.is_committed(unit) for unit in case.generators)
    pages.heading(tr("Fuel, running hours and starts") if counts_hours else tr("Output, fuel and emissions"))
    if len(Horizon(case).groups) > 1 and (counts_hours or any(row.year.fuel_use for row in rows)):
        pages.chart(generator_charts(case, rows)[0], 48)
    shown = generator_table.in_hourly_years(case, rows) if len(rows) > _MOST_ROWS else rows
    headings, texts = generator_texts(case, shown)
    of_hours = () if counts_hours else (tr("Running hours"), tr("Starts"), tr("Counted as"))
    used = [at for at, each in enumerate(headings) if each.lstrip(">") not in of_hours and any(r[at] for r in texts)]
    # A grid that is never connected needs no word on the CO2 of purchases.
    noted = case if plan.dispatch.bought_mw.any() else case.replace(markets=[])
    notes = generator_table.generator_notes(noted, rows if counts_hours else [])
    notes += [tr("Only some of the years are listed.")] * (len(shown) < len(rows))
    cells = [[row[at] for at in used] for row in texts]
    write_table(pages, [headings[at] for at in used], cells, points=DENSE_PT, note=said(*notes))
