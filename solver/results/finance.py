"""A plan as an investment: its yearly cash flow, and what follows from that. There is no tax, debt or inflation."""

import math
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.case import Asset, Bus, Case, Timeline, quantities
from solver.results.plan import Plan, RunningAccount

MOST_YEARS = 200


@dataclass(frozen=True)
class Sale:
    """A market's expected year."""

    market: str
    sold_mwh: float
    revenue: float


@dataclass(frozen=True, eq=False)
class CashFlow:
    """Expected amounts at the end of each year, from year 0, in which all is built. None is left over at the end."""

    revenue: Floats
    running: Floats
    upkeep: Floats
    investment: Floats
    discount_rate: float

    @property
    def net(self) -> Floats:
        return self.revenue - self.running - self.upkeep - self.investment

    @property
    def npv(self) -> float:
        return float(self.net @ (1 + self.discount_rate) ** -np.arange(len(self.net), dtype=float))

    @property
    def irrs(self) -> tuple[float, ...]:
        """Every rate above -100% at which the NPV is 0. Buying again can give several, and a loss none."""
        net = self.net / (np.abs(self.net).max() or 1.0)
        roots = np.roots(np.where(np.abs(net) > 1e-12, net, 0.0))
        # A double root comes as a pair that is complex by the square root of the rounding.
        growths = np.sort(roots.real[(np.abs(roots.imag) < 1e-6 * np.abs(roots)) & (roots.real > 1e-9)])
        return tuple(float(growth) - 1 for growth in growths[np.diff(growths, prepend=-1.0) > 1e-6])

    @property
    def payback_years(self) -> float | None:
        """When the undiscounted sum turns positive for good, or None if it ends below 0."""
        so_far = np.cumsum(self.net)
        owing = np.flatnonzero(so_far < -1e-9 * np.abs(self.net).max())
        if not len(owing):
            return 0.0
        last = int(owing[-1])
        return None if last == len(so_far) - 1 else last + float(-so_far[last] / self.net[last + 1])


def sales(case: Case, plan: Plan) -> list[Sale]:
    timeline, sold_mw = Timeline(case), plan.dispatch.sold_mw
    energies = timeline.yearly_mean(sold_mw).tolist()
    revenues = timeline.yearly_mean(sold_mw * quantities.market_price_per_mwh(case, timeline)).tolist()
    rows = zip(case.markets, energies, revenues, strict=True)
    return [Sale(market.name, mwh, revenue) for market, mwh, revenue in rows if market.max_sell_mw]


def cash_flow(case: Case, plan: Plan) -> CashFlow | None:
    """Over `horizon_years`, or else the longest life of what is built. None for a plan that sells nothing.

    An asset is bought again, at the same price, in the year in which its life ends.
    """
    costs, counted_years = plan.costs, quantities.running_years(case.settings)
    rows: list[Asset | Bus] = [*case.assets, *case.substations]
    built = [(row, costs.capex[row.name]) for row in rows if costs.capex[row.name] > 0]
    years = min(
        case.settings.horizon_years or max((row.lifetime_years or 1 for row, _ in built), default=1), MOST_YEARS
    )
    if not counted_years or not any(sale.sold_mwh > 0 for sale in sales(case, plan)):
        return None
    share = np.append(0.0, np.minimum(years - np.arange(math.ceil(years)), 1))
    investment = np.zeros(len(share))
    for row, capex in built:
        life = row.lifetime_years or years
        # Counted by year, since a life of days would be bought very many times.
        bought = np.minimum(np.floor(np.arange(len(share)) / life + 1e-9) + 1, math.ceil(years / life - 1e-9))
        investment += capex * np.diff(bought, prepend=0)
    running = {account: costs.accounts[account] / counted_years for account in costs.running}
    revenue, upkeep = -running.pop(RunningAccount.SALES), sum(capex * quantities.om_share(row) for row, capex in built)
    return CashFlow(
        revenue * share, sum(running.values()) * share, upkeep * share, investment, case.settings.discount_rate
    )
