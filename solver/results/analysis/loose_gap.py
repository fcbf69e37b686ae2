"""A warning where penalties make a small gap a large sum of money."""

from collections.abc import Iterator

from solver.case import Case, Place, Problem
from solver.case.problems import warning
from solver.messages import Message, Money, Share
from solver.results.plan import Plan

# The gap is pointed out from this share of the plan's purchases, if penalties are most of the cost.
MUCH_OF_THE_PURCHASES = 0.02


def loose_gap(case: Case, plan: Plan, bound: float) -> Iterator[Problem]:
    """The search may stop at a plan that wastes as much as its gap, which is a share of the cost with penalties."""
    open_money, purchases = plan.objective - bound, sum(plan.costs.investment.values())
    if plan.costs.penalties > abs(plan.costs.money) and open_money > MUCH_OF_THE_PURCHASES * purchases > 0:
        message = Message(
            "Penalties are most of this plan's cost, so its small gap amounts to {amount}, or {share:.0f} of what its "
            "purchases cost. Up to that much may be bought in vain.",
            amount=Money(open_money, case.settings.currency),
            share=Share(open_money / purchases),
        )
        remedy = Message("Remove the cause of the penalties, or lower mip_gap and solve again.")
        yield warning(Place("Settings", None, "mip_gap"), message, remedy)
