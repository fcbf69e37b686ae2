"""The figures of one point's plan. Each is worked out once, when it is first asked for."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Horizon, Timeline, economics, quantities
from solver.results.analysis import cash_flow, finance, summary
from solver.results.analysis.cash_flow import CashFlow
from solver.results.analysis.finance_notes import CLEARLY_DIFFERENT
from solver.results.plan import Plan


def is_lifetime(case: Case) -> bool:
    return case.settings.costing == "lifetime"


def co2_t(case: Case, plan: Plan) -> Floats:
    """[group of years]: the expected emissions of one year."""
    per_mwh = [quantities.co2_t_per_mwh(case, unit) for unit in case.generators]
    per_h = [quantities.co2_t_per_h(case, unit) for unit in case.generators]
    of_purchases = np.tensordot([market.co2_t_per_mwh for market in case.markets], plan.dispatch.bought_mw, axes=1)
    return _in_a_year(case, _of_generators(plan, per_mwh, per_h) + of_purchases)


def _of_generators(plan: Plan, per_mwh: Sequence[float], per_online_h: Sequence[float]) -> Floats:
    """[scenario, step]: an hour's sum over the generators."""
    total = np.tensordot(per_mwh, plan.dispatch.generation_mw, axes=1)
    return total + np.tensordot(per_online_h, plan.dispatch.online_units, axes=1) if any(per_online_h) else total


def _fuel_use(name: str, case: Case, plan: Plan) -> Floats:
    """[group of years]: the expected units of one year."""
    burns = [(unit, unit.fuel == name) for unit in case.generators]
    per_mwh = [does * (unit.fuel_per_mwh or 0.0) for unit, does in burns]
    per_h = [does * case.is_committed(unit) * unit.fuel_per_h for unit, does in burns]
    return _in_a_year(case, _of_generators(plan, per_mwh, per_h))


def _in_a_year(case: Case, per_h: Floats) -> Floats:
    """[group of years], from [scenario, step]."""
    timeline = Timeline(case)
    return timeline.probabilities @ (per_h.reshape(len(per_h), -1, timeline.steps) @ timeline.yearly_hours)


class PlanFigures:
    """Arrays have one value for a year of each group of years. Without lifetime costing there is one group."""

    def __init__(self, case: Case, plan: Plan) -> None:
        self.case, self.plan, self.horizon = case, plan, Horizon(case)
        self._years_in_group = np.array([len(group.years) for group in self.horizon.groups])

    def work_out(self) -> None:
        """All that takes long."""
        _ = self._years, self.finance, self.lcoe_per_mwh, self.co2_t

    def of_all_years(self, by_group: Floats) -> float:
        return float(by_group @ self._years_in_group)

    def of_a_mean_year(self, by_group: Floats) -> float:
        return float(np.average(by_group, weights=self._years_in_group))

    @cached_property
    def _years(self) -> list[summary.YearlyFigures]:
        return summary.figures_by_group(self.case, self.plan)

    @cached_property
    def co2_t(self) -> Floats:
        return co2_t(self.case, self.plan)

    def fuel_use(self, name: str) -> Floats:
        return _fuel_use(name, self.case, self.plan)

    @cached_property
    def unserved_mwh(self) -> Floats:
        return np.array(
            [year.unserved_mwh * (year.unserved_mwh > summary.NOISE * year.demand_mwh) for year in self._years]
        )

    @cached_property
    def demand_mwh(self) -> Floats:
        return np.array([year.demand_mwh for year in self._years])

    @property
    def unserved_share(self) -> Floats:
        return self.unserved_mwh / np.where(self.demand_mwh > 0, self.demand_mwh, np.inf)

    @property
    def renewable_share(self) -> float | None:
        """The mean of the years in which anything is supplied."""
        shares = np.array([year.renewable_share for year in self._years], dtype=float)
        known = np.isfinite(shares)
        return float(np.average(shares[known], weights=self._years_in_group[known])) if known.any() else None

    @cached_property
    def finance(self) -> finance.Finance | None:
        return finance.finance_of(self.case, self.plan)

    @cached_property
    def lcoe_per_mwh(self) -> float | None:
        """A plan that builds nothing has only running costs, which discounting leaves in the same ratio to energy."""
        return self.finance.lcoe_per_mwh if self.finance else summary.yearly_figures(self.case, self.plan).cost_per_mwh

    @property
    def longest_life_years(self) -> float:
        return max((row.lifetime_years or 1 for row, _ in cash_flow.bought(self.case, self.plan.costs)), default=0)

    def npc(self, years_without_horizon: float) -> float | None:
        """Over the case's horizon, or over these years if it has none. It has no penalties."""
        if is_lifetime(self.case):
            return self.plan.costs.money
        years = min(self.case.settings.horizon_years or years_without_horizon, finance.MOST_YEARS)
        if not (years and economics.running_years(self.case.settings)):
            return None
        return -cash_flow.of_alike_years(self.case, self.plan.costs, years).npv + 0.0

    @property
    def yearly_cost(self) -> float | None:
        """The level yearly payment that is worth the objective."""
        years_counted = sum(group.weight for group in self.horizon.groups)
        return self.plan.objective / years_counted if years_counted else None

    @cached_property
    def gain(self) -> CashFlow | None:
        """What the plan changes against its base case. None if it changes nothing, or that has no plan."""
        difference = self.finance.against_base if self.finance else None
        return difference if difference and difference.net.any() else None

    @property
    def is_an_outlay(self) -> bool:
        """Whether money goes out before any comes back. If it comes in first, a high IRR would be a bad thing."""
        return self.gain is not None and bool(self.gain.net[self.gain.net != 0][0] < 0)

    @cached_property
    def _more_unserved_than_base(self) -> Floats:
        """As a share of each year's demand."""
        base = self.finance.base if self.finance else None
        if base is None or base.costs is None:
            return np.zeros(1)
        base_mwh = np.array(base.unserved_by_group or [base.unserved_mwh])
        return np.asarray((self.unserved_mwh - base_mwh) / np.where(self.demand_mwh > 0, self.demand_mwh, np.inf))

    @property
    def serves_less_than_base(self) -> bool:
        return bool(self._more_unserved_than_base.max() > CLEARLY_DIFFERENT)

    @property
    def serves_more_than_base(self) -> bool:
        return bool(self._more_unserved_than_base.min() < -CLEARLY_DIFFERENT)
