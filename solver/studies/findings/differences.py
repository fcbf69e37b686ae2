"""Differences between the costs of a study's points, and how much of each the solves' gaps leave open."""

import math
from dataclasses import dataclass, replace

from solver.messages import Message, as_message
from solver.results.plan import Plan
from solver.results.result import Result
from solver.studies.points import Point, StudyRun


@dataclass(frozen=True)
class Difference:
    """One cost less another. It may be off by `doubt`, the money that the solves' gaps leave open."""

    amount: float
    doubt: float

    @property
    def is_within_gaps(self) -> bool:
        return abs(self.amount) <= self.doubt

    @property
    def text(self) -> Message:
        return (
            Message("{amount} (within the gaps)", amount=self.amount)
            if self.is_within_gaps
            else as_message(self.amount)
        )

    def times(self, sign: int) -> "Difference":
        return replace(self, amount=sign * self.amount + 0.0)

    def __str__(self) -> str:
        return str(self.text)


def _doubt(result: Result, plan: Plan) -> float:
    return math.inf if result.bound is None else max(plan.objective - result.bound, 0.0) + 1e-9 * abs(plan.objective)


def _weighed(parts: list[tuple[float, Point]]) -> Difference | None:
    amount = doubt = 0.0
    for weight, point in parts:
        if point.result is None or point.result.plan is None:
            return None
        amount, doubt = (
            amount + weight * point.result.plan.objective,
            doubt + abs(weight) * _doubt(point.result, point.result.plan),
        )
    return Difference(amount, doubt)


def difference(point: Point, other: Point) -> Difference | None:
    """None unless both have a plan."""
    return _weighed([(1, point), (-1, other)])


def lead_over(dearer: Point, cheaper: Point) -> Difference | None:
    """Only the dearer plan's gap can undo the lead. The other's can only widen it."""
    lead = difference(dearer, cheaper)
    return replace(lead, doubt=_doubt(dearer.result, dearer.plan)) if lead and dearer.result and dearer.plan else None


def point_as_it_is(run: StudyRun) -> Point | None:
    """The point of a sweep that leaves the case unchanged, if it has one with a plan."""
    case, points = run.case, run.points if run.study.kind == "sweep" else ()
    return next(
        (each for each in points if case and each.result and each.plan and each.result.is_current_for(case)), None
    )


def storage_values(run: StudyRun) -> dict[str, Difference | None]:
    """For a `storage_value` study: at each level, the cost without storage less the cost with it."""
    return {
        without.place[0]: difference(without, having)
        for without, having in zip(run.points[::2], run.points[1::2], strict=True)
    }


def uncertainty_values(run: StudyRun) -> tuple[Difference | None, Difference | None]:
    """For an `uncertainty` study: the value of the stochastic solution, and that of perfect information."""
    stochastic, _, of_the_mean, *foreseen = run.points
    if stochastic.plan is None:
        return None, None
    known = [(-share, point) for share, point in zip(stochastic.plan.costs.probabilities, foreseen, strict=True)]
    return difference(of_the_mean, stochastic), _weighed([(1, stochastic), *known])
