"""What a study's results mean, and what would mislead if it were not said."""

import math

from solver.case import Case
from solver.messages import Message, joined
from solver.results.analysis import finance_notes, summary
from solver.results.presentation import wording
from solver.studies.comparing import money_unit
from solver.studies.figures import is_lifetime
from solver.studies.findings import alternatives, ranking
from solver.studies.findings.differences import difference, storage_values, uncertainty_values
from solver.studies.findings.labels import axis_titles, label_of, place_of
from solver.studies.findings.measures import are_comparable, money_sign, solved_figures, unit_of_money, years_of_npc
from solver.studies.points import Point, StudyRun


def sentences(run: StudyRun) -> list[str]:
    of_its_kind = _OF_KIND[run.study.kind](run) if run.study.kind in _OF_KIND else []
    return [*run.notes, *of_its_kind, *_of_the_figures(run), *_of_the_solves(run)]


def _of_uncertainty(run: StudyRun) -> list[str]:
    unit, found = unit_of_money(run, money_unit), list[str]()
    stochastic, informed = uncertainty_values(run)
    if stochastic:
        found.append(
            Message(
                "The value of the stochastic solution, in {unit}, is {value}. "
                "Planning for the mean costs that much more.",
                unit=unit,
                value=stochastic.text,
            )
        )
    elif (result := run.points[2].result) and result.status == "infeasible":
        found.append(
            Message(
                "The plan for the mean fails in some scenario, so the value of the stochastic solution has no limit."
            )
        )
    if informed:
        found.append(
            Message(
                "The value of perfect information, in {unit}, is {value}. Knowing the scenario would save that much.",
                unit=unit,
                value=informed.text,
            )
        )
    found.append(
        Message(
            "Both are of the expected cost, with no weight on risk. A yearly limit holds in each foreseen scenario."
        )
    )
    return found


def _of_storage(run: StudyRun) -> list[str]:
    unit = unit_of_money(run, money_unit)
    return [
        Message("{level}: storage is worth {value}, in {unit}.", level=level, value=value.text, unit=unit)
        for level, value in storage_values(run).items()
        if value
    ]


def _of_variants(run: StudyRun) -> list[str]:
    solved = sorted((point for point in run.points if point.plan), key=_cost)
    if len(solved) < 2 or not are_comparable([each.case for each in solved_figures(run)]):
        return []
    first, second, *_ = solved
    return [ranking.verdict(run, (first.label, first), (second.label, second))]


_OF_KIND = {
    "uncertainty": _of_uncertainty,
    "storage_value": _of_storage,
    "variants": _of_variants,
    "compare": ranking.sentences,
    "alternatives": alternatives.sentences,
}


def _of_the_figures(run: StudyRun) -> list[str]:
    solved = solved_figures(run)
    cases, sign = [each.case for each in solved], money_sign(run)
    found = _of_lifetimes(run, cases) if any(map(is_lifetime, cases)) else []
    if any(sign * each.plan.objective < 0 for each in solved):
        found.append(Message("A negative cost is a profit.") if sign > 0 else Message("A negative profit is a loss."))
    if any(wording.has_penalties(each.plan) for each in solved) and run.study.kind != "compare":
        found.append(
            Message("The costs include penalties, which steer a plan but which nobody pays. The NPC and LCOE do not.")
        )
    years = {summary.planned_year(case) for case in cases}
    if len(years) == 1 and None not in years:
        found.append(wording.year_note(cases[0]))
    if any(not case.settings.horizon_years for case in cases) and years_of_npc(run):
        sentence = Message(
            "The case has no horizon, so every NPC is over {years:g} years, the longest life that is built."
        )
        found.append(sentence.filled(years=years_of_npc(run)))
    if run.study.kind not in ("compare", "alternatives") and any(each.gain for each in solved):
        found.append(Message("Each point's IRR and payback are against its own base case, with the same changes."))
    if any(each.gain and each.serves_less_than_base for each in solved):
        found.append(Message("A plan that serves clearly less demand than the base case is given no IRR or payback."))
    if any(each.gain and each.serves_more_than_base for each in solved):
        found.append(
            Message(
                "The base case serves clearly less demand than some plans. IRR and payback put no value on that, so "
                "they understate those plans, and are left out if they show a loss."
            )
        )
    starts = {each.horizon.first_year for each in solved if each.gain and len(each.horizon.stages) > 1}
    if len(starts) == 1:
        found.append(finance_notes.PAYBACK_FROM.filled(year=starts.pop()))
    return found


def _of_the_solves(run: StudyRun) -> list[str]:
    found: list[str] = [joined(run.outdated)] if run.outdated else []
    is_ranked = run.study.kind == "compare"
    if run.study.kind == "alternatives":
        return found
    named = [(row.label, row.point) for row in ranking.rows(run)] if is_ranked else None
    for label, point in named or [(label_of(run, point), point) for point in run.points]:
        if point.result and point.result.outdated:
            continue
        if point.result and point.plan and (failed := wording.failure(point.result)):
            found.append(Message("'{point}': {failure}.", point=label, failure=failed))
        if point.failure or (point.result and point.result.status != "optimal"):
            why = point.result.explanation[:2] if point.result else (point.failure,)
            found.append(Message("'{point}': {why}", point=label, why=joined(why)))
    return found


def _of_lifetimes(run: StudyRun, cases: list[Case]) -> list[str]:
    found: list[str] = [
        Message("{axis}: no value changes the cost by more than the gaps.", axis=each) for each in _flat_axes(run)
    ]
    if not are_comparable(cases):
        found.append(
            Message(
                "The costs are not of the same years, so they cannot be set against each other. "
                "Compare the LCOE, or if demand is level, the equivalent yearly cost."
            )
        )
    elif len({wording.year_note(case) for case in cases}) == 1:
        found.append(wording.year_note(cases[0]))
    if any(len(case.stages) > 1 for case in cases):
        if run.study.kind != "compare":
            found.append(
                Message("Investment is not discounted. It and the sizes are of new purchases, without renewals.")
            )
        if run.study.kind == "uncertainty":
            found.append(
                Message("Every stage's purchases are chosen at the outset, and none waits to see the scenario.")
            )
        if run.study.kind == "co2_frontier":
            found.append(Message("Each stage's cap is that share of its highest yearly emissions without a cap."))
    return found


def _flat_axes(run: StudyRun) -> list[str]:
    """The axes along which every point has the same cost."""
    lines: dict[str, dict[tuple[str, ...], list[Point]]] = {}
    for point in run.points:
        if run.study.kind == "sweep":
            for at, axis in enumerate(axis_titles(run)):
                lines.setdefault(axis, {}).setdefault(point.place[:at] + point.place[at + 1 :], []).append(point)
        elif run.study.kind == "tornado" and point is not run.points[0]:
            lines.setdefault(place_of(run, point)[0], {(): [run.points[0]]})[()].append(point)

    def is_flat(line: list[Point]) -> bool:
        steps = [difference(point, line[0]) for point in line[1:]]
        return bool(steps) and all(step and step.is_within_gaps for step in steps)

    return [axis for axis, along in lines.items() if all(map(is_flat, along.values()))]


def _cost(point: Point) -> float:
    return point.plan.objective if point.plan else math.nan
