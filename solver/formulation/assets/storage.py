"""Storage and reservoirs. With h the step's duration, and energy that at the step's end:

    energy = energy before * (1 - self_discharge)^h
             + h * (charge * charge_efficiency - discharge / discharge_efficiency + inflow used)
    min_soc * size <= energy <= size,   and = initial_soc * size at the end of a period
    discharge <= rating,   charge <= charge_rate * size or else rating,   inflow used <= inflow * rating
    either charge or discharge, and then at least min_power_mw
    a year's discharge <= lifetime_cycles / lifetime_years * size,   in each scenario

What is not used of the inflow is spilled. A period wraps round, unless `seasons.py` links it to the others.
"""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Storage, quantities
from solver.case.quantities import per_asset
from solver.case.sizing import NO_LIMIT
from solver.engine.axes import TIME, per_item
from solver.engine.families import each_step, once
from solver.formulation import sizing
from solver.formulation.assets.seasons import Seasons
from solver.formulation.model import ExclusiveFlows, Model
from solver.formulation.sizing import Capacities
from solver.formulation.system.budget_variables import limit_each_year
from solver.formulation.tightening.declarations import ALL_THREE, Tightening, unless_dumping_helps
from solver.formulation.vintages import Expansion, StageColumn, put_in_service, ranges_by_stage
from solver.results.plan import InvestmentAccount, RunningAccount


class Stores:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._stores = stores = model.case.storage
        self.expansions = [sizing.add_expansion(model, store, InvestmentAccount.STORAGE) for store in stores]
        # Each is [store, group], since what exists may retire.
        self._existing_mwh = self._in_each_group("existing_mwh")
        self._existing_mw = self._in_each_group("existing_mw")
        self.power_expansions = [self._add_power(index, store) for index, store in enumerate(stores)]
        self.size = sizing.capacities_of(model, self.expansions, model.timeline.by_step(self._existing_mwh))
        self.rating = self._power_capacity([store.discharge_rate for store in stores])
        self.charge_limit = self._power_capacity([_charge_rate(store) for store in stores])

        self.charge = model.builder.operation(
            len(stores), 0, self.charge_limit.upper, family=each_step("charge", stores, allows=ALL_THREE)
        )
        self.discharge = model.builder.operation(
            len(stores), 0, self.rating.upper, family=each_step("discharge", stores, allows=ALL_THREE)
        )
        self._limit_power()
        self.seasons = Seasons(model, self.size)
        self.energy = self._add_energy()
        self.inflow = model.timeline.in_each_year(quantities.inflow_share)
        self._has_inflow = np.asarray(self.inflow.any(axis=TIME))
        self._inflow_used = self._add_inflow(self._balance_energy())

        buses = [store.bus for store in stores]
        model.supply(buses, 1, self.discharge, allows=ALL_THREE)
        model.supply(buses, -1, self.charge, allows=ALL_THREE)
        cost_per_mwh = per_asset([store.variable_cost for store in stores])
        allows = unless_dumping_helps((cost_per_mwh < 0).any())
        model.pay_per_mwh(RunningAccount.STORAGE, cost_per_mwh, self.discharge, allows=allows)
        self._limit_cycles()

    def _limit_cycles(self) -> None:
        model = self._model
        for index, store in enumerate(self._stores):
            if store.lifetime_cycles is not None and store.lifetime_years:
                cycles = store.lifetime_cycles / store.lifetime_years
                limit_each_year(
                    model,
                    "cycle_limit",
                    store,
                    [(1.0, self.discharge[[index]])],
                    upper_mwh=cycles * self._existing_mwh[index],
                    per_size=(cycles, self.expansions[index].in_service),
                    allows=ALL_THREE,
                )

    def _in_each_group(self, column: str) -> Floats:
        years = self._model.timeline.year_cases
        return np.array([[getattr(store, column) for store in year.storage] for year in years], dtype=float).T

    def _add_power(self, index: int, store: Storage) -> Expansion:
        """The rating that is added apart from the energy size. It is 0 where a rate ties the two."""
        model, horizon = self._model, self._model.timeline.horizon
        pins = horizon.power_pins(store) if store.discharge_rate is None else {}
        room_mw = np.maximum(
            (NO_LIMIT if store.max_power_mw is None else store.max_power_mw) - self._existing_mw[index], 0
        )
        useful_mw = min(self._useful_new_mw(index, store), room_mw.max()) if store.sizes_power else 0.0

        vintages = []
        for year, (lower, upper) in ranges_by_stage(horizon, store, useful_mw, pins).items():
            family = once("new_power", store, *model.stage_label(year), allows=ALL_THREE)
            new = model.builder.investment(lower, upper, family=family)
            if lower < upper:
                sizing.zero_within_tolerance(model, new)
            model.pay_capex(InvestmentAccount.STORAGE, store, year, store.capex_per_mw, new, allows=ALL_THREE)
            vintages.append(StageColumn(year, new, lower, upper))
        cap_mw = np.minimum(room_mw, useful_mw + sum(pins.values()))
        power = put_in_service(model, "power_in_service", store, vintages, cap_mw)
        sizing.pay_fixed(model, InvestmentAccount.STORAGE, store, self.expansions[index], power)
        return power

    def _useful_new_mw(self, index: int, store: Storage) -> float:
        if store.inflow_profile or not self._model.use(Tightening.FLOW_BOUNDS):
            return np.inf
        # With no inflow, no step can move more than fills the store.
        shortest_h = float(self._model.timeline.hours.min())
        largest_mwh = self._existing_mwh[index] + self.expansions[index].upper
        filling_mw = largest_mwh / (shortest_h * store.charge_efficiency)
        return float((filling_mw - self._existing_mw[index]).max(initial=0))

    def _power_capacity(self, rates: list[float | None]) -> Capacities:
        """A power limit for each store: a rate times its size, or with no rate its own rating."""
        expansions, existing_mw, mw_per_new = [], [], []
        for index, rate in enumerate(rates):
            if rate is None:
                expansions.append(self.power_expansions[index])
                existing_mw.append(self._existing_mw[index])
                mw_per_new.append(1.0)
            else:
                expansions.append(self.expansions[index])
                existing_mw.append(rate * self._existing_mwh[index])
                mw_per_new.append(rate)
        return sizing.capacities_of(self._model, expansions, self._model.timeline.by_step(existing_mw), mw_per_new)

    def _limit_power(self) -> None:
        model, stores, rating, charging = self._model, self._stores, self.rating, self.charge_limit
        is_two_way = (rating.upper > 0) & (charging.upper > 0)
        # Where both limits grow with one size, one row states both. It is also tighter before the binaries come.
        is_joint = is_two_way & (rating.new == charging.new)
        ratio = np.divide(rating.upper, charging.upper, out=np.zeros_like(rating.upper), where=is_joint)
        rating.limit(
            model,
            1,
            (1, self.discharge),
            (ratio, self.charge),
            where=is_joint | rating.is_candidate,
            family=each_step("storage_power_limit", stores, allows=ALL_THREE),
        )
        charging.limit(
            model,
            1,
            (1, self.charge),
            where=~is_joint & charging.is_candidate,
            family=each_step("charge_limit", stores, allows=ALL_THREE),
        )

        minimum_mw = per_asset([store.min_power_mw for store in stores])
        ruled = np.flatnonzero((is_two_way | (minimum_mw > 0)).any(axis=TIME))
        sides = {"charge": self.charge[ruled], "discharge": self.discharge[ruled]}
        allows = unless_dumping_helps(minimum_mw.any())
        items = [stores[index] for index in ruled]
        model.exclude(ExclusiveFlows("charge_or_discharge", items, sides, minimum_mw[ruled], allows))

    def _add_energy(self) -> Ints:
        model, stores, size, timeline = self._model, self._stores, self.size, self._model.timeline
        lower_soc = per_asset([store.min_soc for store in stores]) * np.ones(timeline.steps)
        upper_soc = np.ones_like(lower_soc)
        for index, store in enumerate(stores):
            if store.initial_soc is not None and not self.seasons.is_linked[index]:
                lower_soc[index, :, timeline.last_steps] = store.initial_soc
                upper_soc[index, :, timeline.last_steps] = store.initial_soc
        energy = model.builder.operation(
            len(stores),
            lower_soc * size.lower,
            upper_soc * size.upper,
            family=each_step("energy", stores, allows=ALL_THREE),
        )
        energy_upper = size.limit(
            model,
            upper_soc,
            (1, energy),
            where=size.is_candidate | per_item(self.seasons.is_linked),
            family=each_step("energy_upper", stores, allows=ALL_THREE),
        )
        self.seasons.hold_when_fullest(energy_upper)
        size.limit(
            model,
            -lower_soc,
            (-1, energy),
            where=size.is_candidate & (lower_soc > 0),
            family=each_step("energy_lower", stores, allows=ALL_THREE),
        )
        return energy

    def _balance_energy(self) -> Ints:
        model, stores, hours = self._model, self._stores, self._model.timeline.hours
        self_discharge = per_asset([store.self_discharge for store in stores])
        self.energy_before = energy_before = self.seasons.link(self.energy)
        return model.builder.equal(
            0,
            (-1, self.energy),
            ((1 - self_discharge) ** hours, energy_before),
            (hours * per_asset([store.charge_efficiency for store in stores]), self.charge),
            (-hours / per_asset([store.discharge_efficiency for store in stores]), self.discharge),
            # A store that leaks is a place where energy can end.
            family=each_step("storage_balance", stores, allows=unless_dumping_helps(self_discharge.any())),
        )

    def _add_inflow(self, storage_balance: Ints) -> Ints:
        model, has_inflow = self._model, self._has_inflow
        reservoirs = [self._stores[index] for index in np.flatnonzero(has_inflow)]
        inflow, rating = self.inflow[has_inflow], self.rating[has_inflow]
        used = model.builder.operation(
            len(reservoirs), 0, inflow * rating.upper, family=each_step("inflow_used", reservoirs, allows=ALL_THREE)
        )
        rating.limit(
            model,
            inflow,
            (1, used),
            where=rating.is_candidate & (inflow > 0),
            family=each_step("inflow_limit", reservoirs, allows=ALL_THREE),
        )
        model.builder.add(storage_balance[has_inflow], (model.timeline.hours, used), allows=ALL_THREE)
        return used

    def trim_free_power(self, x: Floats, up_mw: Floats | None, down_mw: Floats | None, mvar: Floats | None) -> None:
        """A rating that costs nothing can be anything, so report the least that the plan and its reserves use."""
        for index, store in enumerate(self._stores):
            power = self.power_expansions[index]
            if not power.is_candidate or store.capex_per_mw or self._has_inflow[index]:
                continue
            discharge_mw = x[self.discharge[index]]
            net_mw = discharge_mw - x[self.charge[index]]
            used_mw = net_mw if up_mw is None else net_mw + up_mw[index]
            if store.charge_rate is None:
                used_mw = np.maximum(used_mw, -net_mw if down_mw is None else down_mw[index] - net_mw)
            if self._model.case.settings.security == "corrective":
                used_mw = np.maximum(used_mw, self._lasting_mw(x, index))
            if mvar is not None:
                used_mw = np.maximum(used_mw, np.hypot(discharge_mw, mvar[index]))
            needed_mw = self._model.timeline.largest_in_each_group(used_mw) - self._existing_mw[index]
            needed_mw = np.minimum(needed_mw, x[power.in_service])

            if store.fixed_capex:
                # Only a stage that pays the fixed cost anyway gets its rating for nothing.
                power.trim(x, needed_mw, [year for year, mwh in self.expansions[index].by_year(x).items() if mwh > 0])
            elif power.lower.any():
                power.trim(x, needed_mw, list(power.by_year(x)))
            else:
                power.build_just_in_time(x, needed_mw)

    def _lasting_mw(self, x: Floats, index: int) -> Floats:
        """The discharge that the store's energy could keep up for each step, on which an outage may count."""
        store = self._stores[index]
        usable_mwh = x[self.energy_before[index]] - store.min_soc * self.size.value(x)[index]
        return np.asarray(store.discharge_efficiency * usable_mwh / self._model.timeline.hours)

    def new_power_mw(self, x: Floats) -> dict[str, dict[int, float]]:
        """For each store, the rating that each stage adds."""
        added_mw = {}
        for store, energy, power in zip(self._stores, self.expansions, self.power_expansions, strict=True):
            if store.discharge_rate is None:
                added_mw[store.name] = power.by_year(x)
            else:
                added_mw[store.name] = {year: store.discharge_rate * mwh for year, mwh in energy.by_year(x).items()}
        return added_mw

    def spill_mw(self, x: Floats) -> Floats:
        spill_mw = self.inflow * self.rating.value(x)
        spill_mw[self._has_inflow] -= x[self._inflow_used]
        return np.maximum(spill_mw, 0.0)


def _charge_rate(store: Storage) -> float | None:
    return store.discharge_rate if store.charge_rate is None else store.charge_rate
