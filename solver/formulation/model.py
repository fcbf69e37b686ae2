"""What the families share: the builder, the power balance, the cost accounts and the named limits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints
from solver.case import Asset, Bus, Case, FoldedTimeline, quantities
from solver.case.timeline import HOURS_PER_YEAR
from solver.case.vintages import charges
from solver.engine.axes import ITEM, TIME
from solver.engine.builder import Builder, Term
from solver.engine.families import NOTHING, Allows, Label, each_step
from solver.engine.problem import SparseProblem
from solver.formulation.accounts import InvestmentCosts
from solver.formulation.subproblems import SubproblemLayout, step_labels
from solver.formulation.tightening.declarations import ALL_THREE, Tightening, unless_dumping_helps
from solver.results.plan import Costs, InvestmentAccount, RunningAccount, accounts_of
from solver.tuning.model import SCALED_POWER_RANGE, ZERO_TOLERANCE


def _unit_mw(case: Case) -> float:
    typical_mw = quantities.typical_mw(case)
    scaled = np.clip(typical_mw, *SCALED_POWER_RANGE)
    # A power of two scales without rounding.
    return float(2.0 ** np.rint(np.log2(typical_mw / scaled)))


@dataclass(frozen=True, eq=False)
class Link:
    """A [scenario, step] flow from one bus to another, of which the share `arriving` gets there."""

    label: Label
    start: str
    end: str
    arriving: float
    flow: Ints
    is_signed: bool


@dataclass(frozen=True, eq=False)
class ExclusiveFlows:
    """Two families of columns, by name. For each item and step at most one runs, and then at `minimum_mw` or more."""

    name: str
    items: Sequence[Label]
    sides: dict[str, Ints]
    minimum_mw: ArrayLike
    allows: Allows = NOTHING

    @property
    def count(self) -> int:
        first, _ = self.sides.values()
        return first.size


class Model:
    """The problem under construction, which may use the `permitted` tightenings.

    power_balance, for each bus, scenario and step:  all that is supplied to the bus = its demand.
    """

    def __init__(self, case: Case, permitted: Allows = ALL_THREE) -> None:
        self.case = case
        self.timeline = timeline = FoldedTimeline(case)
        self.unit_mw = _unit_mw(case)
        self._permitted = permitted
        self.tightenings_used: set[Tightening] = set()

        scenarios = np.arange(len(timeline.scenario_names))[:, None]
        self.blocks: Ints = timeline.periods * scenarios + timeline.period_of_step
        self.subproblems = SubproblemLayout(timeline)
        self.expected_weights = np.outer(timeline.probabilities, timeline.objective_weights).ravel()
        block_weights = (1 - case.settings.cvar_weight) * self.expected_weights
        time_axes = (timeline.scenario_names, partial(step_labels, timeline))
        self.builder = Builder(
            self.blocks, block_weights, self.unit_mw, self.subproblems.of_step, time_axes, self.subproblems.siblings
        )

        self.demand_mw = timeline.in_each_year(quantities.demand_mw)
        is_flexible = any(demand.flexible_share for demand in case.demands)
        self.highest_demand_mw = timeline.in_each_year(quantities.highest_demand_mw) if is_flexible else self.demand_mw
        self.load_mw = load_mw = np.zeros((len(case.buses), *self.blocks.shape))
        np.add.at(load_mw, quantities.bus_numbers(case, [demand.bus for demand in case.demands]), self.demand_mw)
        # A negative demand is power that must be taken.
        allows = unless_dumping_helps((self.demand_mw < 0).any())
        self.balance = self.builder.equal(load_mw, family=each_step("power_balance", case.buses, allows=allows))
        self.builder.mark_priced(self.balance)
        # Further balances that hold the demand, as [bus, moment], each with its scenarios and steps.
        self.other_balances: list[tuple[Ints, Ints, Ints]] = []
        # The terms of the balance that no outage changes, each with its items' buses.
        self.supplies_as_planned: list[tuple[Sequence[str], Term]] = []

        self.investment_costs = InvestmentCosts(case, timeline.horizon)
        self._running: list[tuple[RunningAccount | None, Term]] = []
        self._yearly: list[tuple[RunningAccount, Floats, Ints]] = []
        self._risk: list[Term] = []
        # Each is in t/h.
        self.emissions: list[Term] = []
        # Each asset's binaries that say whether a stage builds it, by its name.
        self.built: dict[str, list[Any]] = {}
        # Whether a limit or a peak ties the operation of several blocks together.
        self.ties_blocks = False
        self.proximal_terms: list[Term] = []
        self.links: list[Link] = []
        self.exclusive_flows: list[ExclusiveFlows] = []
        self.limits: dict[str, list[tuple[Ints, ArrayLike]]] = {}
        self.reserve_rows: dict[str, list[Ints]] = {}

    def stage_label(self, year: int) -> tuple[int, ...]:
        """What a stage adds to the name of a row or a column: its year, if there are several stages."""
        return (year,) if len(self.timeline.horizon.stages) > 1 else ()

    def allows(self, tightening: Tightening) -> bool:
        """Whether it is permitted, and all that the model holds so far allows it."""
        return tightening in self._permitted and self.builder.allows(tightening)

    def use(self, tightening: Tightening) -> bool:
        """Whether the caller may apply it. If so, the model remembers that it rests on it."""
        if not self.allows(tightening):
            return False
        self.tightenings_used.add(tightening)
        return True

    def invalid_tightenings(self) -> set[Tightening]:
        """Those that were used, and that a later addition does not allow."""
        return {tightening for tightening in self.tightenings_used if not self.allows(tightening)}

    def supply(self, buses: Sequence[str], share: ArrayLike, power: Ints, *, allows: Allows = NOTHING) -> None:
        """Each item puts `share` of its power into its bus; a negative share draws from it."""
        self.builder.add(self.balance[quantities.bus_numbers(self.case, buses)], (share, power), allows=allows)

    def supply_as_planned(self, buses: Sequence[str], share: ArrayLike, power: Ints, *, allows: Allows) -> None:
        """A `supply` that corrective security cannot move, such as unserved demand."""
        self.supply(buses, share, power, allows=allows)
        self.supplies_as_planned.append((buses, (share, power)))

    def price_also(self, balance: Ints, scenarios: Ints, steps: Ints) -> None:
        """One more MWh of demand moves these [bus, moment] rows too, so their duals add to its price."""
        self.builder.mark_priced(balance)
        self.other_balances.append((balance, scenarios, steps))

    def carry(self, links: Sequence[Link], *, allows: Allows = NOTHING) -> None:
        """Each link takes its flow from one bus, and gives its share to another."""
        if not links:
            return
        flow = np.array([link.flow for link in links])
        arriving = quantities.per_asset([link.arriving for link in links])
        self.supply([link.start for link in links], -1, flow, allows=allows)
        self.supply([link.end for link in links], arriving, flow, allows=allows)
        self.links += links

    def exclude(self, flows: ExclusiveFlows) -> None:
        """Add a complementarity rule. The search gives it binaries only where it is broken."""
        first, second = flows.sides.values()
        self.builder.complementarity(first, second, flows.minimum_mw, allows=flows.allows)
        self.exclusive_flows.append(flows)

    def name_limit(self, setting: str, rows: Ints, slope: ArrayLike) -> None:
        """The rows are a setting's: each unit more of it raises their limit by `slope`. See `Horizon.limit_key`."""
        self.limits.setdefault(setting, []).append((rows, slope))

    def pay_capex(
        self,
        account: InvestmentAccount,
        row: Asset | Bus,
        year: int,
        capex: float,
        amount: Ints,
        *,
        allows: Allows = NOTHING,
    ) -> None:
        """Pay `capex` overnight, at the asset's own prices, for each unit of a variable of the stage of `year`."""
        if capex:
            self.builder.declare(allows)
            self.investment_costs.add_capex(account, row, year, capex, amount)

    def pay_fixed_om(self, cost: float, amount: Ints, *, allows: Allows = NOTHING) -> None:
        """Pay `cost`, which covers all its years, for each unit of an investment variable."""
        self.builder.declare(allows)
        self.investment_costs.add_fixed_om(cost, amount)

    def pay_per_mwh(self, account: RunningAccount, price: ArrayLike, power: Ints, *, allows: Allows = NOTHING) -> None:
        self.pay_per_step(account, np.multiply(price, self.timeline.hours), power, allows=allows)

    def pay_per_step(
        self, account: RunningAccount | None, price: ArrayLike, amount: Ints, *, allows: Allows = NOTHING
    ) -> None:
        """A cost with no account is in the objective, but in no reported cost."""
        if amount.size:
            self.builder.declare(allows)
        self._running.append((account, (price, amount)))

    def pay_yearly(self, account: RunningAccount, cost: Floats, amount: Ints, *, allows: Allows = NOTHING) -> None:
        """A running cost of first-stage columns, in a year. The two broadcast to [item, scenario, group]."""
        self.builder.declare(allows)
        costs, columns = np.broadcast_arrays(cost, amount)
        self._yearly.append((account, costs, columns))

    def yearly_terms(self, scenario_weights: Floats) -> list[Term]:
        """Those of `pay_yearly`, over all their years, and with a weight on each scenario."""
        weights = np.outer(scenario_weights, self.timeline.group_weights)
        return [(costs * weights, columns) for _, costs, columns in self._yearly]

    def emit(self, t_per_h: ArrayLike, amount: Ints, *, allows: Allows = NOTHING) -> None:
        """Emissions of each unit of a variable. They are priced here, and capped in `policy.py`."""
        self.emissions.append((t_per_h, amount))
        co2_price = self.timeline.by_step([year.settings.co2_price for year in self.timeline.year_cases])
        self.pay_per_mwh(RunningAccount.CO2, np.multiply(t_per_h, co2_price), amount, allows=allows)

    def pay_proximal_penalty(self, weight: Floats, power: Ints, *, allows: Allows = NOTHING) -> None:
        """Steer the search with a price that no account holds. `weight` is its share of a typical price."""
        hours = self.timeline.hours
        self.proximal_terms.append((weight * hours, power))
        self.pay_per_step(None, weight * self._typical_price_per_mwh() * hours, power, allows=allows)

    def _typical_price_per_mwh(self) -> float:
        """The median price of energy. Where all energy is free, that of a plant's investment stands in."""
        case = self.case
        prices = np.abs(quantities.generation_cost_per_mwh(case, self.timeline.year)).mean(axis=TIME).tolist()
        prices += np.abs(self.timeline.in_each_year(quantities.market_price_per_mwh)).mean(axis=TIME).tolist()
        paid = [price for price in prices if price]
        if not paid:
            horizon, years = self.timeline.horizon, self.timeline.group_weights.sum() or 1.0
            for unit in case.generators:
                charge_per_mw = unit.capex_per_mw * charges(case, horizon, unit, horizon.first_year).total
                paid.append(float(charge_per_mw / years) / HOURS_PER_YEAR or 1.0)
        return float(np.median(paid)) if paid else 1.0

    def weigh_risk(self, cvar_of_running: list[Term], *, allows: Allows = NOTHING) -> None:
        self.builder.declare(allows)
        weight = self.case.settings.cvar_weight
        self._risk = [(np.multiply(weight, cost), column) for cost, column in cvar_of_running]

    def running_terms(self) -> list[Term]:
        """What each step costs once, with no weight."""
        return [term for _, term in self._running]

    def problem(self) -> SparseProblem:
        """The problem of the least cost."""
        self._refuse_invalid_tightenings()
        yearly = self.yearly_terms((1 - self.case.settings.cvar_weight) * self.timeline.probabilities)
        return self.builder.finish(
            [*self.investment_costs.objective_terms(), *self.running_terms(), *yearly, *self._risk]
        )

    def problem_with_objective(self, costs: list[Term], *, allows: Allows = NOTHING) -> SparseProblem:
        """The same constraints under another objective."""
        self.builder.declare(allows)
        self._refuse_invalid_tightenings()
        return self.builder.finish(costs, with_recourse_costs=False)

    def _refuse_invalid_tightenings(self) -> None:
        if invalid := self.invalid_tightenings():
            raise ValueError(
                f"The model uses {' and '.join(sorted(invalid))}, which a later addition does not allow. "
                "Make that addition in assemble.py, declare what it allows, or pass tightenings=NOTHING to Formulation."
            )

    def without_noise(self, x: Floats) -> Floats:
        """A copy in which operation that is within the LP solvers' own tolerance of zero is zero."""
        is_noise = self.builder.is_operation() & (np.abs(x) < ZERO_TOLERANCE * self.unit_mw)
        return np.where(is_noise, 0.0, x) + 0.0  # Adding 0 turns -0 into 0.

    def costs(self, x: Floats) -> Costs:
        """Read the accounts at a point. They are the objective's own terms, so they sum to it."""
        case, timeline = self.case, self.timeline
        capex_by_asset = {row.name: 0.0 for row in (*case.assets, *case.substations)}
        for (name, _), capex in self.investment_costs.overnight_capex(x).items():
            capex_by_asset[name] += capex

        shape = (len(timeline.groups), len(timeline.scenario_names))
        yearly = {account: np.zeros(shape) for account in accounts_of(RunningAccount, case)}
        times_a_year = timeline.year.weights[timeline.year.period_of_step]
        for account, (price, power) in self._running:
            if account:
                by_step = np.multiply(price, x[power]).sum(axis=ITEM)
                yearly[account] += (timeline.by_group(by_step) @ times_a_year).T
        for yearly_account, costs, columns in self._yearly:
            yearly[yearly_account] += (costs * x[columns]).sum(axis=ITEM).T
        return Costs.of(
            capex_by_asset,
            self.investment_costs.accounts(x),
            {account: timeline.group_weights @ costs for account, costs in yearly.items()},
            timeline.probabilities,
            case.settings.cvar_alpha,
            case.settings.cvar_weight,
            yearly if timeline.horizon.is_lifetime else None,
        )
