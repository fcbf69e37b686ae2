"""One solve of a study."""

from collections.abc import Callable
from dataclasses import dataclass

from solver.case import Case
from solver.results.plan import Plan
from solver.results.result import Result
from solver.studies.pinning import pinned


@dataclass(frozen=True, eq=False)
class Job:
    """`place` has a value for each of the study's `axes`. With `after`, it is made from that job's plan.

    Jobs with `left_out` differ only in those candidates, which they may not build. An `answer` needs no solve.
    """

    place: tuple[str, ...]
    case: Case
    after: int | None = None
    from_plan: Callable[[Case, Plan], Case] = pinned
    left_out: frozenset[str] | None = None
    answer: Result | None = None

    def is_narrower_than(self, other: "Job") -> bool:
        """Whether the other allows every plan that this one does, and more."""
        return self.left_out is not None and other.left_out is not None and self.left_out > other.left_out

    def is_settled_by(self, wider: Result) -> bool:
        """A wider job's best plan is this one's too if it is allowed here. If that job has none, nor has this."""
        if wider.plan is None:
            return wider.status == "infeasible"
        return wider.status == "optimal" and built_names(wider.plan).isdisjoint(self.left_out or ())


def built_names(plan: Plan) -> set[str]:
    return {name for sizes in (plan.new_size, plan.new_power_mw) for name, size in sizes.items() if size > 0}
