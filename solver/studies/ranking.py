"""Every candidate of a plan in order of its worth: by an estimate from prices, until its own solves have been run."""

from collections.abc import Mapping
from dataclasses import dataclass

from solver.case import Asset, Case, Horizon, economics
from solver.case.vintages import charges
from solver.results.plan import Plan
from solver.studies import pinning
from solver.studies.why import Why, candidates

# A candidate that is not built takes about this many solves, and one that is built takes one.
_SOLVES_OF_THE_UNBUILT = 4


@dataclass(frozen=True, kw_only=True)
class RankedCandidate:
    """`earns` is what it saves as a share of its capex, so 1 just pays. It is an estimate while there is no `reason`.

    It is None where that is not known, and for one that is built and without which there is no plan.
    """

    asset: Asset
    is_built: bool
    earns: float | None
    reason: Why | None = None

    @property
    def is_needed(self) -> bool:
        return self.is_built and self.reason is not None and self.reason.extra_cost is None

    @property
    def worth(self) -> float | None:
        """What the plan gains by having it. For one that is not built, that is the loss from forcing it."""
        if self.reason is None or (extra_cost := self.reason.extra_cost) is None:
            return None
        if abs(extra_cost) <= self.reason.doubt:
            return 0.0
        return extra_cost if self.is_built else -extra_cost


def is_built(plan: Plan, asset: Asset) -> bool:
    return plan.new_size[asset.name] > 0 or plan.new_power_mw.get(asset.name, 0) > 0


def ranked_candidates(
    case: Case, plan: Plan, estimates: Mapping[str, float], reasons: Mapping[str, Why]
) -> list[RankedCandidate]:
    """What is built comes first, by its worth. The rest follow, the nearest to being chosen first."""
    rows = []
    for asset in candidates(case):
        reason = reasons.get(asset.name)
        earns = _earns(case, plan, asset, reason) if reason else estimates.get(asset.name)
        rows.append(RankedCandidate(asset=asset, is_built=is_built(plan, asset), earns=earns, reason=reason))

    def place(row: RankedCandidate) -> tuple[bool, bool, float, float]:
        earns = -1.0 if row.earns is None else row.earns
        return not row.is_built, not row.is_needed, -(row.worth or 0.0) * row.is_built, -earns

    return sorted(rows, key=place)


def _earns(case: Case, plan: Plan, asset: Asset, reason: Why) -> float | None:
    if reason.extra_cost is None:
        return reason.break_even
    if not reason.was_built:
        return reason.break_even or 0.0
    horizon = Horizon(case)
    cost = sum(
        economics.overnight_capex(asset, each.size, each.power_mw) * charges(case, horizon, asset, each.year).total
        for each in pinning.purchases(case, plan)
        if each.name == asset.name
    )
    return 1 + reason.extra_cost / cost if cost > 0 else None


def solving_order(rows: list[RankedCandidate]) -> list[str]:
    """The names of those that have no figure yet come first."""
    return [row.asset.name for row in sorted(rows, key=lambda row: row.earns is not None)]


def solves_needed(rows: list[RankedCandidate]) -> int:
    """About how many it takes to give a reason to all that have none."""
    return sum(1 if row.is_built else _SOLVES_OF_THE_UNBUILT for row in rows if row.reason is None)
