"""One solve of a study."""

from collections.abc import Callable
from dataclasses import dataclass

from solver.case import Case
from solver.results.plan import Plan
from solver.results.result import Result
from solver.studies.compare.forcing import MustBuild
from solver.studies.pinning import pinned


@dataclass(frozen=True, eq=False)
class Job:
    """`place` has a value for each of the study's `axes`. With `after`, it is made from that job's plan.

    Jobs with `left_out` differ only in those candidates, which they may not build, and in what they `must_build`.
    An `answer` needs no solve.
    """

    place: tuple[str, ...]
    case: Case
    after: int | None = None
    from_plan: Callable[[Case, Plan], Case] = pinned
    left_out: frozenset[str] | None = None
    answer: Result | None = None
    must_build: tuple[MustBuild, ...] = ()

    def is_narrower_than(self, other: "Job") -> bool:
        """Whether the other allows every plan that this one does, and more."""
        if self.left_out is None or other.left_out is None or not self.left_out >= other.left_out:
            return False
        asks_as_much = all(
            any(ours.purchases <= theirs.purchases for ours in self.must_build) for theirs in other.must_build
        )
        return asks_as_much and (self.left_out, self.must_build) != (other.left_out, other.must_build)

    def is_settled_by(self, wider: Result) -> bool:
        """A wider job's best plan is this one's too if it is allowed here. If that job has none, nor has this."""
        if wider.plan is None:
            return wider.status == "infeasible"
        is_allowed = wider.status == "optimal" and built_names(wider.plan).isdisjoint(self.left_out or ())
        return is_allowed and all(must.is_kept_by(self.case, wider.plan) for must in self.must_build)


def built_names(plan: Plan) -> set[str]:
    return {name for sizes in (plan.new_size, plan.new_power_mw) for name, size in sizes.items() if size > 0}
