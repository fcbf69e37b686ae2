"""A case's money, year by year, and the measures of an investment.

There is no tax, debt or inflation. Penalties, such as the price of unserved energy, are no money and are left out.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.case import Asset, Bus, Case, Horizon, economics
from solver.case.sizing import ROUNDING
from solver.case.vintages import Payment, payments
from solver.results.analysis.summary import NOISE
from solver.results.plan import PENALTIES, Costs, InvestmentAccount, RunningAccount, Vintage


@dataclass(frozen=True, eq=False)
class CashFlow:
    """Expected amounts on each date from the start, which is 0, to the horizon's end. The dates are a year apart.

    Date t is the start of `years[t]`. It has what is bought then, and the running and O&M of the year that has just
    ended. `investment` includes the `renewals`. `salvage` comes on the last date, and `salvage_by_year` also has what
    is credited before. Against a base case each is a difference, so a negative `running` is a saving.
    """

    revenue: Floats
    running: Floats
    upkeep: Floats  # Fixed O&M.
    investment: Floats
    discount_rate: float
    salvage: float = 0.0
    earlier_salvage: Floats | float = 0.0
    renewed: Floats | float = 0.0
    first_year: int = 0

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.revenue))

    @property
    def renewals(self) -> Floats:
        return self.renewed + np.zeros(len(self.revenue))

    @property
    def salvage_by_year(self) -> Floats:
        return np.asarray(self.earlier_salvage + np.append(np.zeros(len(self.revenue) - 1), self.salvage))

    @property
    def net(self) -> Floats:
        return self.revenue - self.running - self.upkeep - self.investment + self.salvage_by_year

    def present_value(self, amounts: Floats) -> float:
        return float(amounts @ (1 + self.discount_rate) ** -np.arange(len(amounts), dtype=float))

    @property
    def npv(self) -> float:
        return self.present_value(self.net)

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

    @property
    def first_payback_years(self) -> float | None:
        """When the undiscounted sum first comes back from below 0, whatever follows. None if it never does."""
        so_far = np.cumsum(self.net)
        is_owing = so_far < -1e-9 * np.abs(self.net).max()
        repaid = np.flatnonzero(is_owing[:-1] & ~is_owing[1:]).tolist()
        return repaid[0] + float(-so_far[repaid[0]] / self.net[repaid[0] + 1]) if repaid else None

    def less(self, base: "CashFlow") -> "CashFlow":
        def difference(ours: Floats, theirs: Floats) -> Floats:
            return np.where(np.abs(ours - theirs) > NOISE * np.abs(ours), ours - theirs, 0.0)

        return CashFlow(
            revenue=difference(self.revenue, base.revenue),
            running=difference(self.running, base.running),
            upkeep=difference(self.upkeep, base.upkeep),
            investment=difference(self.investment, base.investment),
            discount_rate=self.discount_rate,
            salvage=self.salvage - base.salvage,
            earlier_salvage=self.earlier_salvage - base.earlier_salvage,
            renewed=difference(self.renewals, base.renewals),
            first_year=self.first_year,
        )


def bought(case: Case, costs: Costs) -> list[tuple[Asset | Bus, float]]:
    """Each row that is paid for, with its overnight capex."""
    rows: list[Asset | Bus] = [*case.assets, *case.substations]
    return [(row, costs.capex[row.name]) for row in rows if costs.capex.get(row.name, 0) > 0]


def of_alike_years(case: Case, costs: Costs, years: float) -> CashFlow:
    """Under annualised and horizon costing. An asset is bought again, at the same price, when its life ends.

    Under annualised costing, what is left of its life at the end is credited as the annuities that it has not yet
    served. The NPV is then the yearly result times the annuity's present value, and the two agree in sign.
    """
    rate, counted_years = case.settings.discount_rate, economics.running_years(case.settings)
    years_run = economics.running_by_year(years, rate)
    investment, salvage = np.zeros(len(years_run)), 0.0
    for row, capex in bought(case, costs):
        life = row.lifetime_years or years
        investment += capex * economics.purchases_by_year(years, life, rate)
        if case.settings.costing == "annualised":
            salvage += capex * economics.annuity_salvage(years, life, rate)
    upkeep = costs.investment.get(InvestmentAccount.FIXED_OM, 0.0) / counted_years
    running = {account: costs.accounts[account] / counted_years for account in costs.running}
    revenue = -running.pop(RunningAccount.SALES) + 0.0
    paid = sum(cost for account, cost in running.items() if account not in PENALTIES)
    renewals = np.append(0.0, investment[1:])
    return CashFlow(
        revenue * years_run, paid * years_run, upkeep * years_run, investment, rate, salvage, renewed=renewals
    )


def of_lifetime(case: Case, costs: Costs, vintages: Sequence[Vintage]) -> CashFlow:
    """Under lifetime costing. Its present value is the objective without the penalties."""
    horizon, rate = Horizon(case), case.settings.discount_rate
    revenue, running, upkeep, purchases, renewals, salvage = np.zeros((6, len(horizon.years) + 1))

    def book(amounts: Floats, payment: Payment, capex: float) -> None:
        """What is paid within a year bears interest until its end."""
        time = payment.year - horizon.first_year
        date = math.ceil(time - ROUNDING)
        amounts[date] += payment.factor * capex * (1 + rate) ** (date - time)

    rows: dict[str, Asset | Bus] = {row.name: row for row in (*case.assets, *case.substations)}
    for vintage in vintages:
        row = rows[vintage.name]
        paid = payments(case, horizon, row, vintage.year)
        capex = economics.overnight_capex(row, vintage.size, vintage.power_mw)
        book(purchases, paid.purchase, capex)
        for renewal in paid.renewals:
            book(renewals, renewal, capex)
        book(salvage, paid.salvage, capex)
        served = slice(vintage.year - horizon.first_year + 1, round(paid.salvage.year) - horizon.first_year + 1)
        upkeep[served] += paid.yearly_om * capex + economics.fixed_om_per_unit(row) * vintage.size

    for group in horizon.groups:
        year_ends = slice(group.start_t + 1, group.end_t + 1)
        kept = [asset for asset in case.assets if not horizon.is_retired(asset, group)]
        upkeep[year_ends] += sum(economics.fixed_om_per_unit(asset) * asset.sizing.existing for asset in kept)
        for account, by_group in costs.running_by_group.items():
            expected = float(np.dot(by_group[group.index], costs.probabilities))
            if account == RunningAccount.SALES:
                revenue[year_ends] -= expected
            elif account not in PENALTIES:
                running[year_ends] += expected
    return CashFlow(
        revenue,
        running,
        upkeep,
        purchases + renewals,
        rate,
        salvage=float(salvage[-1]),
        earlier_salvage=np.append(salvage[:-1], 0.0),
        renewed=renewals,
        first_year=horizon.first_year,
    )
