"""Puts the families together, and reads a plan back from their variables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse

from solver.arrays import Bools, Floats, FrozenMap
from solver.case import Case, quantities
from solver.case.conditions import Condition
from solver.case.validation.features import is_on
from solver.engine.families import Allows
from solver.engine.problem import INVESTMENT, Role, SparseProblem
from solver.formulation.ac.ac_flow import AcNetwork
from solver.formulation.ac.capacitors import Capacitors
from solver.formulation.ac.linearisation import Flows, LinearisationPoint
from solver.formulation.ac.reactive_sources import ReactiveSources
from solver.formulation.assets.charges import MarketCharges
from solver.formulation.assets.commitment import Commitment
from solver.formulation.assets.demand import Demands
from solver.formulation.assets.generation import Generators
from solver.formulation.assets.markets import Markets
from solver.formulation.assets.storage import Stores
from solver.formulation.model import Model
from solver.formulation.network.dc_flow import DcPowerFlow
from solver.formulation.network.substations import Substations
from solver.formulation.network.transport import ControlledLines
from solver.formulation.security.contingencies import Contingencies
from solver.formulation.security.corrective import CorrectiveActions
from solver.formulation.security.watchlist import Watchlist
from solver.formulation.system.conditions import add_conditions
from solver.formulation.system.policy import add_policy
from solver.formulation.system.requirements import add_requirements
from solver.formulation.system.reserves import Reserves
from solver.formulation.system.risk import add_risk
from solver.formulation.tightening import flow_bounds
from solver.formulation.tightening.declarations import ALL_THREE, BOUNDS_ONLY, Tightening
from solver.formulation.tightening.flow_inequalities import FlowInequalities
from solver.results.plan import Dispatch, Plan, Vintage


class Formulation:
    """The model of a case that passes `check`."""

    def __init__(
        self,
        case: Case,
        point: LinearisationPoint | None = None,
        tightenings: Allows = ALL_THREE,
        watchlist: Watchlist | None = None,
        conditions: Sequence[Condition] = (),
    ) -> None:
        """Under `ac`, the model is linear about `point`. Of `tightenings`, it uses those that every family allows.

        Of the case's outages, it holds only those of `watchlist`. `conditions` are a study's, on what is built.
        """
        point, self.conditions = point or LinearisationPoint(), conditions
        self._build(Model(case, tightenings), point)
        # The lines are tightened before the later families have had their say. If one objects, start again.
        if self.model.invalid_tightenings():
            allowed = frozenset(tightening for tightening in Tightening if self.model.allows(tightening))
            self._build(Model(case, allowed), point)
        if watchlist:
            self.contingencies.hold(watchlist)

    def _build(self, model: Model, point: LinearisationPoint) -> None:
        self.model = model
        self.demands = Demands(model)
        self.generators = Generators(model)
        self.stores = Stores(model)
        self.markets = Markets(model, *self._local_exchanges_mw())
        self._charges = MarketCharges(model, self.markets.bought)
        self.expansions = [*self.generators.expansions, *self.stores.expansions]
        self._add_controlled_lines()
        self._add_ac_lines(point)
        self._substations = Substations(model)
        self._commitment = Commitment(model, self.generators)
        if self.network:
            self._add_reactive_sources(self.network, point)
        self._reserves = None
        if is_on(model.case.settings, "reserves"):
            self._reserves = Reserves(model, self.generators, self._commitment, self.stores, self.markets)
        add_requirements(model, [*self.expansions, *self.stores.power_expansions, *self._substations.expansions])
        add_conditions(model, self.expansions, self.conditions)
        add_policy(model, self.generators.output, self.markets.bought, self.demands.unserved)
        # Risk comes last, because it counts every cost.
        add_risk(model)

    def _local_exchanges_mw(self) -> tuple[Floats, Floats]:
        """[bus, scenario, step]: the most that each bus's demands, plants and stores can give, and can take."""
        model, case, stores = self.model, self.model.case, self.stores
        gives_mw, takes_mw = np.zeros((2, *model.balance.shape))
        for total_mw, rows, power_mw in (
            (gives_mw, case.generators, self.generators.available * self.generators.size.upper),
            (gives_mw, case.storage, stores.rating.upper),
            (gives_mw, case.demands, np.maximum(-model.demand_mw, 0)),
            (takes_mw, case.storage, stores.charge_limit.upper),
            (takes_mw, case.demands, np.maximum(model.highest_demand_mw, 0)),
        ):
            np.add.at(total_mw, quantities.bus_numbers(case, [row.bus for row in rows]), power_mw)
        return gives_mw, takes_mw

    def _add_controlled_lines(self) -> None:
        model, case = self.model, self.model.case
        if _will_refuse_flow_inequalities(case):
            model.builder.declare(BOUNDS_ONLY)
        useful_mw = dict.fromkeys((line.name for line in case.lines), flow_bounds.useful_controlled_mw(model))
        if case.lines and model.use(Tightening.FLOW_INEQUALITIES):
            inequalities = FlowInequalities(model, self.stores)
            self._controlled = ControlledLines(model, useful_mw | inequalities.useful_mw())
            inequalities.take_lines(self._controlled.built)
            inequalities.require_routes(self.generators)
            inequalities.limit_sources(self._controlled.forward)
        else:
            self._controlled = ControlledLines(model, useful_mw)
        self.expansions += self._controlled.expansions

    def _add_ac_lines(self, point: LinearisationPoint) -> None:
        model = self.model
        useful_mw = flow_bounds.useful_ac_mw(model)
        self.network = AcNetwork(model, useful_mw, point) if model.case.settings.network == "ac" else None
        self._ac_lines = self.network or DcPowerFlow(model, useful_mw)
        self.expansions += self._ac_lines.expansions

    def _add_reactive_sources(self, network: AcNetwork, point: LinearisationPoint) -> None:
        model, reactive = self.model, network.reactive
        self._sources = ReactiveSources(model, reactive, self.demands, self.generators, self._commitment, self.stores)
        on_before_mvar = point.flows.capacitors_on_mvar if point.flows else None
        self._capacitors = Capacitors(model, reactive, on_before_mvar)
        self.expansions += self._capacitors.expansions

    @cached_property
    def contingencies(self) -> Contingencies:
        movable = self.generators, self._commitment, self.stores, self.markets, self._controlled
        return Contingencies(self.model, *self._ac_lines.active_flows, CorrectiveActions(self.model, *movable))

    @property
    def ac(self) -> AcNetwork:
        if self.network is None:
            raise TypeError("The case is not under ac.")
        return self.network

    def flows(self, x: Floats) -> Flows:
        return self.ac.flows(x, self._capacitors.outputs(x)["capacitor_on_mvar"])

    def guess(
        self,
        new_size: Mapping[str, float],
        new_power_mw: Mapping[str, float],
        columns: int,
        vintages: Sequence[Vintage] = (),
    ) -> Floats:
        """A warm start: an earlier plan's sizes, and NaN for all else. With no `vintages`, all is built at once."""
        sizes = {(vintage.name, vintage.year): vintage.size for vintage in vintages}
        powers_mw = {(vintage.name, vintage.year): vintage.power_mw for vintage in vintages}
        x = np.full(columns, np.nan)
        for totals, by_stage, expansions in (
            (new_size, sizes, self.expansions),
            (new_power_mw, powers_mw, self.stores.power_expansions),
        ):
            for expansion in expansions:
                name, first = expansion.asset.name, expansion.vintages[0]
                wanted = by_stage if vintages and self._is_staged else {(name, first.year): totals.get(name, 0.0)}
                for each in expansion.vintages:
                    x[each.new] = np.clip(wanted.get((name, each.year), 0.0), each.lower, each.upper)
        return x

    @property
    def _is_staged(self) -> bool:
        return self.model.timeline.horizon.is_lifetime

    def with_least_mean(self, problem: SparseProblem, x: Floats) -> SparseProblem:
        """The problem of the least expected cost, with the sizes of `x` and no higher an objective."""
        linear = problem.linear
        is_first_stage = problem.block == INVESTMENT
        is_size = np.isin(problem.role, (Role.SIZE, Role.AUXILIARY))
        cvar = np.where(problem.role == Role.RISK, problem.weighted.cost, 0.0)
        cvar /= np.abs(cvar).max() or 1.0
        cost = np.where(is_first_stage, 0.0, linear.cost)
        for expected_cost, columns in self.model.yearly_terms(self.model.timeline.probabilities):
            np.add.at(cost, columns, expected_cost)
            is_size[columns] = False
        sizes_fixed = replace(
            linear,
            cost=cost,
            lower=np.where(is_size, x, linear.lower),
            upper=np.where(is_size, x, linear.upper),
        )
        cvar_limited = sizes_fixed.with_rows(sparse.csr_array(cvar[None]), -np.inf, cvar @ x + linear.tolerance / 10)
        return replace(problem, linear=cvar_limited, block_weights=self.model.expected_weights)

    def plan(self, point: Floats) -> Plan:
        case, timeline, stores, markets = self.model.case, self.model.timeline, self.stores, self.markets
        # What costs nothing can take any value, so it is first cut back to what the plan needs.
        x = self.model.without_noise(point)
        markets.net_off(x)
        self._charges.trim(x)
        self._commitment.trim_starts(x)
        held_mw = self._reserves.held_mw(x) if self._reserves else {}
        output_mvar = self._sources.outputs(x)["storage_mvar"] if self.network else None
        stores.trim_free_power(x, held_mw.get("storage_up_mw"), held_mw.get("storage_down_mw"), output_mvar)
        self._substations.trim(x)

        is_ac = np.array([case.obeys_kirchhoff(line) for line in case.lines], dtype=bool)
        flow_mw = np.zeros((len(case.lines), len(timeline.scenario_names), timeline.steps))
        flow_mw[is_ac] = self._ac_lines.flow_mw(x)
        flow_mw[~is_ac] = self._controlled.flow_mw(x)
        sizes = {each.asset.name: each.by_year(x) for each in (*self.expansions, *self._substations.expansions)}
        powers_mw = stores.new_power_mw(x)
        return Plan(
            new_size=FrozenMap({row.name: sum(sizes[row.name].values()) for row in (*case.assets, *case.substations)}),
            new_power_mw=FrozenMap({name: sum(by_year.values()) for name, by_year in powers_mw.items()}),
            vintages=self._vintages(x, sizes, powers_mw) if self._is_staged else (),
            dispatch=Dispatch(
                generation_mw=x[self.generators.output],
                unserved_mw=self.demands.unserved_mw(x),
                shifted_mw=self.demands.shifted_mw(x),
                charge_mw=x[stores.charge],
                discharge_mw=x[stores.discharge],
                energy_mwh=stores.seasons.first_time_mwh(x, x[stores.energy]),
                run_energy_mwh=stores.seasons.run_energy_mwh(x),
                spill_mw=stores.spill_mw(x),
                flow_mw=flow_mw,
                bought_mw=x[markets.bought],
                sold_mw=x[markets.sold],
                online_units=self._commitment.online_units(x),
                **held_mw,
                **self._ac_arrays(x, is_ac),
            ),
            costs=self.model.costs(x),
        )

    def _vintages(
        self, x: Floats, sizes: dict[str, dict[int, float]], powers_mw: dict[str, dict[int, float]]
    ) -> tuple[Vintage, ...]:
        case, capex = self.model.case, self.model.investment_costs.overnight_capex(x)
        vintages = []
        for year in self.model.timeline.horizon.stage_years:
            for name in (row.name for row in (*case.assets, *case.substations)):
                size, power_mw = sizes[name].get(year, 0.0), powers_mw.get(name, {}).get(year, 0.0)
                if size > 0 or power_mw > 0:
                    vintages.append(
                        Vintage(name=name, year=year, size=size, power_mw=power_mw, capex=capex[name, year])
                    )
        return tuple(vintages)

    def _ac_arrays(self, x: Floats, is_ac: Bools) -> dict[str, Floats]:
        if self.network is None:
            return {}
        arrays = self.network.reactive.by_bus(x) | self._sources.outputs(x) | self._capacitors.outputs(x)
        for name, values in self.network.by_line(x).items():
            arrays[name] = np.zeros((len(is_ac), *values.shape[1:]))
            arrays[name][is_ac] = values
        return arrays


def _will_refuse_flow_inequalities(case: Case) -> bool:
    """Whether the case has one of the later families that are known to.

    Outages are added to a finished model. For all else, this only saves building the model twice.
    """
    return (
        case.settings.network == "ac"
        or case.settings.security != "none"
        or any(map(case.obeys_kirchhoff, case.lines))
        or any(map(case.is_committed, case.generators))
        or is_on(case.settings, "reserves")
        or any(market.net_metering and market.max_sell_mw for market in case.markets)
    )
