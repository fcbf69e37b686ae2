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
    pages.heading(tr("Fuel, running hours and starts"))
    for chart in generator_charts(case, rows)[:1] if len(Horizon(case).groups) > 1 else ():
        pages.chart(chart, 48)
    shown = generator_table.in_hourly_years(case, rows) if len(rows) > _MOST_ROWS else rows
    headings, texts = generator_texts(case, shown)
    used = [at for at in range(len(headings)) if any(row[at] for row in texts)]
    write_table(pages, [headings[at] for at in used], [[row[at] for at in used] for row in texts], points=DENSE_PT)
    notes = [tr("Only some of the years are listed.")] * (len(shown) < len(rows))
    pages.note(said(*generator_table.generator_notes(case, rows), *notes))
