"""PyPSA's loads and generators as demands, markets and generators."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

import numpy as np

from io_excel.exchange.pypsa.components import Component
from io_excel.exchange.pypsa.fields import OWN_DEGRADATION
from io_excel.exchange.pypsa.network import SourceNetwork
from io_excel.exchange.pypsa.periods import SAME
from io_excel.exchange.pypsa.stages import tidy
from io_excel.exchange.pypsa.trends import Fuels, Yield, fit_demands, fit_factors, fit_prices, with_profiles_up_to_one
from io_excel.exchange.pypsa.vintages import VintageSet
from solver.arrays import Floats
from solver.case import Demand, Generator, Market
from solver.messages import Message

_RENEWABLE = {"solar": ("solar", "pv"), "wind": ("wind",), "hydro": ("hydro", "ror")}
_UNSERVED = ("unserved", "shed", "voll")


def _technology(unit: Component) -> str:
    carrier = unit.item.text("carrier").casefold()
    if (first_word := carrier.partition(" ")[0]) in ("thermal", *_RENEWABLE):
        return first_word
    return next((kind for kind, words in _RENEWABLE.items() if any(word in carrier for word in words)), "thermal")


def _output_range(unit: Component) -> tuple[Floats, Floats]:
    """The least and the most output for each unit of size, as [period in which it serves, step]."""
    sign = unit.item.number("sign", 1)
    least, most = np.sort([sign * unit.series("p_min_pu"), sign * unit.series("p_max_pu", 1)], axis=0)
    return least, most


def _cost(unit: Component) -> Floats:
    return unit.series("marginal_cost") / unit.item.number("sign", 1)


def _agree(members: Sequence[Component], values: Sequence[Floats]) -> bool:
    """Whether vintages have the same values in the periods in which they serve together."""
    seen: dict[int, Floats] = {}
    return all(
        np.allclose(seen.setdefault(period, of_period), of_period, rtol=SAME, atol=0)
        for member, of_member in zip(members, values, strict=True)
        for period, of_period in zip(member.serving, of_member, strict=True)
    )


class Supply:
    """`inflows` are those of storage, which share the stages' hydro factor."""

    def __init__(self, network: SourceNetwork, inflows: Sequence[Yield]) -> None:
        self._network, self._notes, self._periods = network, network.notes, network.periods
        self._loads = list(network.loads())
        self._loads_mw = [-each.number("sign", -1) * self._periods.split(each.series("p_set")) for each in self._loads]
        self._unserved: dict[int, Component] = {}
        self._markets: list[Component] = []
        self._plants: list[Component] = []
        for unit in network.fleet.components["generators"]:
            if (load := self._load_shed_by(unit)) is not None:
                self._unserved[load] = unit
            else:
                (self._markets if self._is_market(unit) else self._plants).append(unit)

        self._fuels = Fuels()
        self._families = list(self._merged_plants())
        self.factors = {"thermal": np.ones(self._periods.count)}
        for technology in _RENEWABLE:
            yields = [*self._yields(technology), *(inflows if technology == "hydro" else ())]
            self.factors[technology] = fit_factors(yields, self._periods.count)
        self._families = [
            each
            for family in self._families
            for each in (network.fleet.apart(family.members) if self._is_better_apart(family) else [family])
        ]
        for technology in _RENEWABLE:
            self.factors[technology] = with_profiles_up_to_one(self.factors[technology], self._yields(technology))
            network.stages.set_factors(technology, self.factors[technology])

    def _load_shed_by(self, unit: Component) -> int | None:
        """The load whose unserved energy this generator is, by its name and by having just that much available."""
        label = f"{unit.name} {unit.item.text('carrier')}".casefold()
        if not any(word in label for word in _UNSERVED) or not self._is_plain(unit):
            return None
        (least, most), cost = _output_range(unit), _cost(unit)
        if len(unit.serving) < self._periods.count or least.any() or np.ptp(cost) or cost.min() < 0:
            return None
        for number, (load, power_mw) in enumerate(zip(self._loads, self._loads_mw, strict=True)):
            is_free = load.text("bus") == unit.item.text("bus") and number not in self._unserved
            if is_free and np.allclose(most * unit.most, power_mw.clip(min=0), rtol=SAME, atol=0):
                return number
        return None

    def _is_plain(self, unit: Component) -> bool:
        return not unit.is_extendable and not self._network.of_carrier(unit.item, "co2_emissions")

    def _is_market(self, unit: Component) -> bool:
        least, most = _output_range(unit)
        has_fixed_limits = np.ptp(least) == np.ptp(most) == 0 and least.max() <= 0 <= most.min()
        trades = least.min() < 0 or np.ptp(_cost(unit), axis=1).any()
        return bool(self._is_plain(unit) and has_fixed_limits and trades)

    def demands(self) -> Iterator[Demand]:
        factors, trends = fit_demands(self._loads_mw, self._periods)
        self._network.stages.set_factors("demand", factors)
        for number, (load, trend) in enumerate(zip(self._loads, trends, strict=True)):
            self._network.check(load.name, "p_set", trend)
            peak_mw = float(np.abs(trend.series).max())
            is_flat = (trend.series == peak_mw).all()
            yield Demand(
                name=load.name,
                bus=load.text("bus"),
                peak_mw=peak_mw,
                profile=None if is_flat else self._network.profile(f"{load.name} load", trend.series / peak_mw),
                growth=trend.rate,
                unserved_cost=float(_cost(self._unserved[number]).max()) if number in self._unserved else None,
            )

    def markets(self) -> Iterator[Market]:
        ranges = [tuple(float(each.max()) for each in _output_range(unit)) for unit in self._markets]
        prices = [
            self._periods.split(unit.item.series("marginal_cost")) / unit.item.number("sign", 1)
            for unit in self._markets
        ]
        factors, trends = fit_prices(prices, [least == 0 for least, _ in ranges], self._periods.count)
        self._network.stages.set_factors("price", factors)
        for unit, (least, most), trend in zip(self._markets, ranges, trends, strict=True):
            self._network.check(unit.name, "marginal_cost", trend)
            if len(unit.serving) < self._periods.count:
                self._notes.add(
                    Message("A market is open in every stage, so the plan may differ from PyPSA's: {names}."), unit.name
                )
            fields: dict[str, Any] = {"max_buy_mw": most * unit.most, "max_sell_mw": -least * unit.most + 0.0}
            if np.ptp(trend.series):
                fields["price_profile"] = self._network.profile(f"{unit.name} price", trend.series)
            else:
                fields["price"] = trend.series[0]
            yield Market(name=unit.name, bus=unit.item.text("bus"), buy_fee=trend.rate, **fields)

    # Generators.

    def _merged_plants(self) -> Iterator[VintageSet]:
        fleet = self._network.fleet
        for family in fleet.families(self._plants, self._operation):
            is_alike = _agree(family.members, [_cost(each) for each in family.members])
            yield from [family] if is_alike else fleet.apart(family.members)

    def _operation(self, unit: Component) -> Hashable:
        if unit.item.flag("committable"):
            return unit
        return unit.item.text("bus"), _technology(unit), tidy(self._co2_t_per_mwh(unit)), tidy(self._must_run(unit))

    def _co2_t_per_mwh(self, unit: Component) -> float:
        per_fuel = self._network.of_carrier(unit.item, "co2_emissions")
        return per_fuel / unit.level("efficiency", 1) / unit.item.number("sign", 1)

    def _must_run(self, unit: Component) -> float:
        least, most = _output_range(unit)
        most = most.clip(min=0)
        forced = np.divide(least, most, out=np.full(most.shape, np.nan), where=most > 0)
        must_run = float(np.nanmin(forced).clip(0, 1)) if most.any() else 0.0
        if not np.allclose(must_run * most, least):
            self._notes.add(
                Message("The least output is cut to one share of what is available, and at least 0: {names}."),
                unit.name,
            )
        return must_run

    @staticmethod
    def _scale(family: VintageSet) -> float:
        """Our size for each unit of PyPSA's, so that what is available is a share of it."""
        highest = max(float(_output_range(each)[1].max()) for each in family.members)
        return max(highest, abs(family.first.item.number("sign", 1)))

    def _yields(self, technology: str) -> list[Yield]:
        return [self._yield(family) for family in self._families if _technology(family.first) == technology]

    def _yield(self, family: VintageSet) -> Yield:
        scale, values = self._scale(family), dict[tuple[int | None, int], Floats]()
        for unit in family.members:
            built = None if unit.exists else self._periods.years[unit.serving.start]
            available = _output_range(unit)[1].clip(min=0) / scale
            values |= {(built, period): each for period, each in zip(unit.serving, available, strict=True)}
        may_degrade = self._periods.is_lifetime and not family.first.item.flag("committable")
        stated = {unit.item.number(OWN_DEGRADATION, -1) for unit in family.members}
        degradation = stated.pop() if len(stated) == 1 and 0 <= min(stated) < 1 else None
        return Yield(values, self._periods.horizon, family.sizes[0].life_years, degradation if may_degrade else 0.0)

    def generators(self) -> Iterator[Generator]:
        for family in self._families:
            yield from self._generator_rows(family)
        for name, factors in self._fuels.factors.items():
            self._network.stages.set_named_factors("fuels", name, np.nan_to_num(factors, nan=1.0))

    def _is_better_apart(self, family: VintageSet) -> bool:
        """Whether one profile fails for vintages that differ, or that each fit a profile of their own."""
        members, factors = family.members, self.factors[_technology(family.first)]
        if len(members) == 1 or self._yield(family).fit(factors).is_exact:
            return False
        alone = (VintageSet([each], family.sizes) for each in members)
        is_exact_apart = all(self._yield(each).fit(factors).is_exact for each in alone)
        return is_exact_apart or not _agree(members, [_output_range(each)[1] for each in members])

    def _generator_rows(self, family: VintageSet) -> Iterator[Generator]:
        unit, scale, technology = family.first, self._scale(family), _technology(family.first)
        trend = self._yield(family).fit(self.factors[technology])
        self._network.check(family.name, "p_max_pu", trend)
        is_flat = np.allclose(trend.series, 1, rtol=SAME, atol=0)
        fields = {
            "bus": unit.item.text("bus"),
            "technology": technology,
            "profile": None if is_flat else self._network.profile(family.name, trend.series.clip(max=1)),
            "degradation": trend.rate,
            "co2_t_per_mwh": self._co2_t_per_mwh(unit),
            "must_run": self._must_run(unit),
            **(self._cost_profile(family) or self._variable_cost(family)),
        }
        if unit.item.flag("committable") and (unit_mw := scale * (unit.module or unit.stated_size)):
            fields |= self._commitment(unit, unit_mw, has_fuel="fuel" in fields)
        for size in family.sizes:
            yield Generator.model_validate(fields | self._network.stages.sizing(size, "mw", scale))

    def _cost_profile(self, family: VintageSet) -> dict[str, Any]:
        """Nothing, unless the cost varies from step to step, and has one shape in all the periods."""
        stated = {
            period: cost for unit in family.members for period, cost in zip(unit.serving, _cost(unit), strict=True)
        }
        shape = next((cost for cost in stated.values() if np.ptp(cost)), None)
        if shape is None:
            return {}
        factors = np.full(self._periods.count, np.nan)
        factors[list(stated)] = [np.abs(cost).sum() / np.abs(shape).sum() for cost in stated.values()]
        if not all(np.allclose(factors[period] * shape, cost, rtol=SAME, atol=0) for period, cost in stated.items()):
            return {}
        fields, multiple = {}, 1.0
        if np.nanmax(np.abs(factors - 1)) > SAME:
            fields["fuel"], multiple = self._fuels.of(self._fuel_names(family), factors)
        return {**fields, "cost_profile": self._network.profile(f"{family.name} cost", multiple * shape)}

    @staticmethod
    def _fuel_names(family: VintageSet) -> list[str]:
        return [family.first.item.text("carrier") or family.name, family.name]

    def _variable_cost(self, family: VintageSet) -> dict[str, Any]:
        varies = Message("A {column} that varies is replaced by its mean: {names}.", column="marginal_cost")
        costs = np.full(self._periods.count, np.nan)
        for unit in family.members:
            cost, served = _cost(unit), slice(unit.serving.start, unit.serving.stop)
            costs[served] = cost[:, 0]
            if np.ptp(cost, axis=1).any():
                self._notes.add(varies, family.name)
                costs[served] = np.average(cost, axis=1, weights=self._periods.hours)
        lowest, highest = float(np.nanmin(costs)), float(np.nanmax(costs))
        if lowest == highest:
            return {"variable_cost": lowest}
        if lowest < 0 < highest:  # No factor may be negative.
            self._notes.add(varies, family.name)
            return {"variable_cost": float(np.nanmean(costs))}
        fuel, cost_per_mwh = self._fuels.of(self._fuel_names(family), costs)
        return {"fuel": fuel, "variable_cost": tidy(cost_per_mwh)}

    def _commitment(self, unit: Component, unit_mw: float, *, has_fuel: bool) -> dict[str, float]:
        item, periods = unit.item, self._periods
        self._notes.add(
            Message("Commitment wraps round, and has no state before the first snapshot: {names}."), unit.name
        )
        costs = {"start_cost": item.number("start_up_cost"), "no_load_cost": unit.level("stand_by_cost", 0)}
        if costs["start_cost"] and (periods.is_lifetime or not np.allclose(periods.cost_hours, periods.hours)):
            self._notes.add(
                Message("Starts are weighted as all running costs are, which PyPSA's are not: {names}."), unit.name
            )
        if has_fuel and costs["no_load_cost"]:
            self._notes.add(Message("The stages' fuel factors also move the no-load cost of {names}."), unit.name)
        times_h = {
            f"min_{way}_h": float(periods.hours.mean()) * item.number(f"min_{way}_time") for way in ("up", "down")
        }
        return {"must_run": 0, "unit_mw": unit_mw, "unit_min_mw": self._must_run(unit) * unit_mw, **costs, **times_h}

    def counted(self) -> dict[str, set[Component]]:
        """The generators whose energy our shares of demand count, by the carriers' attribute that stands for each."""
        unserved = set(self._unserved.values())
        thermal = {unit for unit in self._plants if _technology(unit) == "thermal"}
        purchases = {unit for unit in self._markets if _output_range(unit)[1].any()}
        return {"unserved": unserved, "not_renewable": unserved | thermal | purchases}

    def demand_mwh(self, period: int) -> float:
        return sum(float(each[period] @ self._periods.cost_hours) for each in self._loads_mw)
