"""The first page: what to buy and when, what it costs, when it pays back, and what must be known beside that."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from solver.case import Asset, Case, Horizon, economics
from solver.case.provenance import assumed_sources
from solver.case.validation.features import is_candidate
from solver.messages import Message, Money, joined
from solver.profiles.origins import SeriesOrigin
from solver.results.analysis import ac_findings, finance, summary
from solver.results.analysis.schedule import schedule
from solver.results.analysis.sources import EnergySource
from solver.results.control import verdict
from solver.results.plan import Plan
from solver.results.presentation import overview, wording
from solver.results.presentation.charts import Bars
from solver.results.presentation.colours import POWER_COLOURS
from solver.results.presentation.decision import listed, year_in_words
from solver.results.presentation.figures import total_figure
from solver.results.result import Result
from solver.studies.points import StudyRun
from ui.charts.columns import Columns, Layer
from ui.common.language import description, localised, notation, shown_unit, tr
from ui.report.client_wording import each_said, said
from ui.report.pages import ACCENT, DENSE_PT, MM, QUIET, RED, SHADE, SMALL_PT, Pages, bars_height_mm
from ui.report.plan_charts import PlanCharts
from ui.report.sections import checks, input_notes, operation, options, outages, series
from ui.report.tables import write_table

_CARDS_IN_A_ROW, _CARD_GAP, _CARD_PADDING = 3, 2 * MM, 2 * MM
_AMOUNT_PT = (13.0, 11.5, 10.0, 9.0)
_CHART_MM, _ROOMY_CHART_MM, _TITLE_MM, _CONTENTS_HEIGHT = (30, 120), 45, 11, 11 * MM
_LEAST_DIAGRAM_MM, _BUSES_OF_A_SMALL_NETWORK = 75, range(3, 30)
_MOST_NAMED = 5
# A longer description of the case goes with the assumptions only.
LONGEST_DESCRIPTION = 400


def write_first_page(
    pages: Pages,
    result: Result,
    found: finance.Finance | None,
    origins: Sequence[SeriesOrigin],
    notes: Sequence[str],
    runs: Sequence[StudyRun] = (),
) -> None:
    case, plan = result.case, result.plan
    if len(about := description(case.settings.description)) <= LONGEST_DESCRIPTION:
        pages.note(about)
    pages.heading(tr("The decision"))
    if plan is None:
        pages.text(said(wording.headline(result)), 12, bold=True, colour=RED)
        pages.bullets(each_said((*result.outdated, *result.explanation)))
        pages.cautions([*_plan_warnings(result), *input_notes.for_the_first_page(notes)])
        return
    answer = overview.overview(case, plan, found)
    if wording.failure(result) or (result.controller and not result.controller.has_passed):
        pages.text(said(wording.headline(result)), 10.5, bold=True, colour=RED)
    pages.text(said(answer.decision.lead), 12, bold=True)
    pages.bullets([*each_said(answer.decision.steps), _leaving(case, plan), _not_built(case, plan)])
    _write_cards(pages, answer.figures)
    compared = options.compared_rows(runs)
    of_the_base = "" if finance.is_its_own_base(case, plan) else options.of_the_base(compared, answer.base)
    pages.bullets(each_said([of_the_base, *options.of_those_not_built(compared, plan)]), SMALL_PT)
    pages.note(
        said(_base_case(case, plan, found, answer.base), checks.optimality(result), outages.made_under(result, plan))
    )
    pages.heading(tr("To bear in mind"), is_minor=True)
    pages.cautions(
        [
            *(f"* {caution}" for caution in each_said(answer.cautions)),
            *_of_checks(result, plan),
            *outages.cautions(result),
            *_plan_warnings(result),
            *each_said(_of_the_model(result, plan, origins)),
            *input_notes.for_the_first_page(notes),
        ]
    )
    _write_energy(pages, case, answer.sources)
    _write_charts(pages, case, plan, answer.sources)
    _write_contents(pages)


def _leaving(case: Case, plan: Plan) -> str:
    """What a later purchase may be for."""
    gone: dict[str, list[str]] = {}
    for event in schedule(case, plan) if Horizon(case).is_lifetime else ():
        if event.action in ("retire", "wear_out"):
            gone.setdefault(event.name, []).append(year_in_words(int(event.year)))
    if not 0 < len(gone) <= _MOST_NAMED:
        return ""
    names = [Message("{name} ({amount})", name=name, amount=joined(years, ", ")) for name, years in gone.items()]
    return tr("Retired or worn out on the way: {names}.", names=joined(names, "; "))


def _not_built(case: Case, plan: Plan) -> str:
    """That an option was weighed and lost is part of the answer."""
    built = {item.name for item in summary.additions(case, plan)}
    offered = [asset for asset in case.assets if is_candidate(asset) and case.most_new(asset) > 0]
    left = [asset for asset in offered if asset.name not in built]
    if len(left) > _MOST_NAMED:
        return tr("{count} other options were considered, and are not built.", count=len(left))
    names = [
        Message("more of {name}", name=each.name)
        if each.sizing.existing
        else _with_price(each, Message("{kind} '{name}'", name=each.name, kind=summary.kind_of(each)), case)
        for each in left
    ]
    return tr("Considered, and not built: {names}.", names=joined(names, "; ")) if left else ""


def _with_price(asset: Asset, name: str, case: Case) -> str:
    """One that comes in a single size has a single price."""
    if asset.sizing.way != "options" or len(asset.sizing.allowed_options) > 1:
        return name
    price = Money(economics.overnight_capex(asset, asset.sizing.most_new), case.settings.currency)
    return Message("{name}, at {price}", name=name, price=price)


def _base_case(case: Case, plan: Plan, found: finance.Finance | None, base: str) -> str:
    if (
        found is None
        or found.of_base is None
        or finance.is_its_own_base(case, plan)
        or base == Message("the base case")
    ):
        return ""
    return Message("The base case, against which the plan is measured, is {base}.", base=base)


def _plan_warnings(result: Result) -> list[str]:
    return [said(problem.message, sheet=problem.place.sheet) for problem in result.plan_warnings]


def _of_checks(result: Result, plan: Plan) -> list[str]:
    """The full year and the controller are told here, passed or not, whichever sections are chosen."""
    found = []
    if year := result.year_check:
        passed = Message("The plan passes the check on the full year, in which demand and weather are known ahead.")
        found.append(said(passed if year.has_passed else "", *year.sentences))
    if check := result.controller:
        found.append(said(verdict.verdict(check), *verdict.cautions(check)))
    if plan.ac_check and ac_findings.failure(result.case, plan):
        worst = ac_findings.faults(result.case, plan.ac_check)[:1]
        found.append(said(ac_findings.verdict(result.case, plan, plan.ac_check), *worst))
    return found


def _of_the_model(result: Result, plan: Plan, origins: Sequence[SeriesOrigin]) -> list[str]:
    case = result.case
    found = [*result.outdated, *result.explanation]
    if set(result.fallbacks) - set(result.explanation):
        found.append(wording.FALLBACK_NOTE)
    if limited := [item.name for item in summary.additions(case, plan) if item.note]:
        found.append(Message("Built to the largest size allowed, so more might pay: {names}.", names=_some(limited)))
    horizon = Horizon(case)
    if not horizon.is_lifetime or any(len(group.years) > 1 for group in horizon.groups):
        found.append(wording.year_note(case))
    data = [series.SYNTHETIC_NOTE] if any(origin.is_synthetic for origin in origins) else []
    if assumed_sources(case):
        data.append(Message("Some inputs are typical values, and not the project's own."))
    if series.is_on_typical_periods(case) and not result.year_check:
        data.append(Message("The plan was made on representative periods, and its cost is not checked on a full year."))
    return [*found, joined(data)]


def _some(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMED:
        return listed(names)
    return Message("{names} and {count} more", names=", ".join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)


def _label_of(figure: overview.LeadFigure) -> str:
    """With the words that a client knows, beside those that a planner does."""
    if figure.label == "LCOE":
        return tr("Cost per {unit} (LCOE)", unit=shown_unit("MWh")[0])
    is_npc = figure.label in ("Net present cost", "Expected net present cost")
    return tr("{label} (NPC)", label=figure.label) if is_npc else localised(figure.label)


def _write_cards(pages: Pages, figures: Sequence[overview.LeadFigure]) -> None:
    """An asterisk ties a figure to its caveat."""
    cards = [
        (_label_of(each), localised(each.amount(notation())) + "*" * each.is_qualified, said(each.note))
        for each in figures
    ]
    rows = [[cards[at] for at in row] for row in np.array_split(range(len(cards)), -(-len(cards) // _CARDS_IN_A_ROW))]

    def fits(points: float) -> bool:
        return all(
            pages.width_of(card[1], points, bold=True) < _text_width(pages, len(row)) for row in rows for card in row
        )

    for row in rows:
        _write_row_of_cards(pages, row, next(filter(fits, _AMOUNT_PT), _AMOUNT_PT[-1]))


def _text_width(pages: Pages, card_count: int) -> float:
    return (pages.body.width() + _CARD_GAP) / card_count - _CARD_GAP - 2 * _CARD_PADDING


def _write_row_of_cards(pages: Pages, cards: Sequence[tuple[str, str, str]], points: float) -> None:
    step = (pages.body.width() + _CARD_GAP) / len(cards)
    width = _text_width(pages, len(cards))
    labels, amounts, notes = zip(*cards, strict=True)
    label_height = max(pages.height_of(text, width, SMALL_PT) for text in labels)
    amount_height = max(pages.height_of(text, width, points, bold=True) for text in amounts) + 0.4 * MM
    note_height = max(pages.height_of(text, width, DENSE_PT) for text in notes)

    def draw(box: QRectF) -> None:
        for at, (label, amount, note) in enumerate(cards):
            card = QRectF(box.left() + at * step, box.top(), step - _CARD_GAP, box.height())
            pages.painter.fillRect(card, SHADE)
            inside = partial(card.adjusted, _CARD_PADDING)
            top = 0.75 * _CARD_PADDING
            pages.paint_text(inside(top, -_CARD_PADDING, 0), label, SMALL_PT)
            pages.paint_text(inside(top + label_height, -_CARD_PADDING, 0), amount, points, bold=True, colour=ACCENT)
            pages.paint_text(
                inside(top + label_height + amount_height, -_CARD_PADDING, 0), note, DENSE_PT, colour=QUIET
            )

    pages.place(label_height + amount_height + note_height + 1.5 * _CARD_PADDING, draw, gap=_CARD_GAP)


def _write_energy(pages: Pages, case: Case, sources: Sequence[EnergySource]) -> None:
    headings, rows = overview.source_table(case, sources)
    pages.heading(localised(overview.source_title()), is_minor=True)
    texts = [list(map(localised, row)) for row in rows]
    write_table(pages, [">" * (at > 0) + localised(each) for at, each in enumerate(headings)], texts)


def _write_charts(pages: Pages, case: Case, plan: Plan, sources: Sequence[EnergySource]) -> None:
    """They take the rest of the page. Where little is left, the table has the answer without them."""
    room_mm, costs = (pages.room - _CONTENTS_HEIGHT) / MM - 3.5, _cost_chart(case, plan)
    if pages.page_number > 1 or room_mm < _CHART_MM[0]:
        return
    if _is_a_study_of_lines(case, plan) and room_mm >= _LEAST_DIAGRAM_MM + _TITLE_MM:
        pages.heading(tr("The network, with what is built in blue"), is_minor=True)
        pages.drawing(room_mm - _TITLE_MM, partial(operation.draw_diagram, pages, case, plan))
        return
    costs_mm = bars_height_mm(costs) + _TITLE_MM
    shows_costs = bool(costs.rows) and room_mm - costs_mm >= _ROOMY_CHART_MM
    height_mm = min(room_mm - costs_mm * shows_costs, _CHART_MM[1])
    if len(sources) > 1 or (sources and Horizon(case).is_lifetime):
        pages.chart(_energy_chart(case, sources).in_display_units(), height_mm)
    elif sources and len(case.profiles) > 1 and len(case.scenarios) < 2 and height_mm >= _ROOMY_CHART_MM:
        # One source would be one column, which says no more than the table.
        pages.chart(PlanCharts(case, plan).balance(), height_mm - _TITLE_MM)
    if shows_costs:
        pages.chart(costs)


def _is_a_study_of_lines(case: Case, plan: Plan) -> bool:
    """Of a network that is small enough for a part of a page. A lifetime plan has no one diagram."""
    builds_lines = any(plan.new_size[line.name] for line in case.lines)
    return builds_lines and len(case.buses) in _BUSES_OF_A_SMALL_NETWORK and not Horizon(case).is_lifetime


def _cost_chart(case: Case, plan: Plan) -> Bars:
    accounts, total = wording.money_rows(case, plan)[:-1], total_figure(case, plan).label
    rows = [(localised(name), [("", amount)]) for name, amount in sorted(accounts, key=lambda each: -abs(each[1]))]
    return Bars(title=tr("{total}, by account", total=total), across=localised(wording.cost_unit(case)), rows=rows)


def _write_contents(pages: Pages) -> None:
    """At the foot of the first page, if it has room. The sections' pages are known only when it is painted."""

    def draw(box: QRectF) -> None:
        entries = (f"{title}, {page}".replace(" ", "\u00a0") for title, page in pages.sections[1:])
        if contents := "  ·  ".join(entries):
            pages.rule(box.top())
            pages.paint_text(box.adjusted(0, MM, 0, 0), tr("Contents: {list}", list=contents), DENSE_PT, colour=QUIET)

    if pages.page_number == 1 and pages.room >= _CONTENTS_HEIGHT:
        pages.place(_CONTENTS_HEIGHT, draw)


def _energy_chart(case: Case, sources: Sequence[EnergySource]) -> Columns:
    """A column for each year of a lifetime, and else for each source."""
    horizon, names = Horizon(case), [localised(overview.source_name(source)) for source in sources]
    own_columns = np.eye(len(sources))
    bars = [
        Layer(name, each.yearly_mwh if horizon.is_lifetime else each.mean_mwh * own, POWER_COLOURS[each.key])
        for name, each, own in zip(names, sources, own_columns, strict=True)
    ]
    across = list(map(str, horizon.years)) if horizon.is_lifetime else names
    return Columns(
        title="", across=tr("Year") * horizon.is_lifetime, up=tr("Energy"), names=across, bars=bars, unit="MWh"
    )
