"""A study's tables: the figures of its points, and what each builds."""

import math

from solver.messages import Message, Notation, Share, as_message, capitalised, gap_share, in_notation, joined
from solver.messages.notation import ENGLISH
from solver.results.analysis import summary
from solver.results.plan import Plan
from solver.studies.findings import alternatives, ranking
from solver.studies.findings.differences import difference, point_as_it_is
from solver.studies.findings.labels import axis_titles, label_of, place_of, status_of
from solver.studies.findings.measures import Cell, are_comparable, measures, money_sign, solved_figures
from solver.studies.points import Point, StudyRun

Table = tuple[list[str], list[list[Cell]]]
_GAP, _DIFFERENCE = Message("Gap"), Message("Difference")


def shown_points(run: StudyRun) -> list[tuple[str, Point]]:
    """The label and the point of each row of the `table`."""
    if run.study.kind == "compare":
        return [(row.label, row.point) for row in ranking.rows(run)]
    return [(label_of(run, point), point) for point in run.points]


def table(run: StudyRun, notation: Notation = ENGLISH, *, brief: bool = False) -> Table:
    """A column for each axis, one for the status, and then the figures, in the notation's units.

    A `brief` one has only the figures that a comparison's ranking has.
    """
    if run.study.kind == "compare":
        return _ranking(run, notation)
    if run.study.kind == "alternatives":
        return alternatives.plans_table(run, notation)
    headings, rows = _points(run, notation)
    details = {_GAP, _DIFFERENCE, *(each.heading for each in measures(run, notation).values() if each.is_detail)}
    kept = [at for at, heading in enumerate(headings) if not (brief and at > len(run.axes) and heading in details)]
    return [headings[at] for at in kept], [[row[at] for at in kept] for row in rows]


def _ranking(run: StudyRun, notation: Notation) -> Table:
    shown = ranking.shown_measures(run, notation)
    rows: list[list[Cell]] = [
        [
            joined([f"{row.rank}." if row.rank else "", row.label]),
            capitalised(row.flags) if row.flags else None,
            *(measure.cell(row.point.figures) for measure in shown),
        ]
        for row in ranking.rows(run)
    ]
    return [Message("Combination"), Message("Note"), *(measure.heading for measure in shown)], rows


def _points(run: StudyRun, notation: Notation) -> Table:
    """A difference is from the case as it is, else from the first plan; or from the same level without storage."""
    (cost, *others), sign = measures(run, notation).values(), money_sign(run)
    rows: list[list[Cell]] = []
    first = point_as_it_is(run) or next((point for point in run.points if point.plan), None)
    for index, point in enumerate(run.points):
        reference = _reference(run, index, first)
        apart = difference(point, reference) if reference else None
        gap = point.result.gap if point.result else None
        rows.append(
            [
                *place_of(run, point),
                status_of(point),
                cost.cell(point.figures),
                None if gap is None else as_message(Share(gap_share(gap))),
                None if apart is None else apart.times(sign).text if apart.is_within_gaps else sign * apart.amount,
                *(measure.cell(point.figures) for measure in others),
            ]
        )
    headings = [Message("Status"), cost.heading, _GAP, _DIFFERENCE]
    return [*axis_titles(run), *headings, *(measure.heading for measure in others)], rows


def _reference(run: StudyRun, index: int, first: Point | None) -> Point | None:
    """The point that another's cost is compared with."""
    if run.study.kind == "storage_value":
        return run.points[index - 1] if index % 2 else None
    if first is run.points[index] or run.study.kind == "risk_frontier":
        return None
    cases = [point.result.case for point in (first, run.points[index]) if point and point.result]
    return first if are_comparable(cases) else None


def builds(run: StudyRun, notation: Notation = ENGLISH) -> Table:
    """A row for each thing that any point builds, with its size at each point. A staged purchase has its own row."""
    solved, shown = solved_figures(run), shown_points(run)
    units = {item.name: item.unit for each in solved for item in summary.additions(each.case, each.plan)}
    years: dict[str, set[int | None]] = {name: set() for name in units}
    for each in solved:
        for name, year in _purchases(each.plan):
            years[name].add(year)
    sizes = [_purchases(point.plan) if point.plan else None for _, point in shown]
    rows: list[list[Cell]] = []
    for name, own_unit in units.items():
        unit, factor = in_notation(own_unit, notation)
        rows += [
            [
                name if year is None else Message("{name} in {year}", name=name, year=year),
                unit,
                *(None if each is None else factor * each.get((name, year), 0.0) for each in sizes),
            ]
            for year in sorted(years[name], key=lambda year: -math.inf if year is None else year)
        ]
    return [Message("Name"), Message("Unit"), *(label for label, _ in shown)], rows


def _purchases(plan: Plan) -> dict[tuple[str, int | None], float]:
    """By name and year. There is no year without lifetime costing."""
    if plan.vintages:
        return {(vintage.name, vintage.year): vintage.size for vintage in plan.vintages}
    return {(name, None): size for name, size in plan.new_size.items() if size > 0 or plan.new_power_mw.get(name)}
