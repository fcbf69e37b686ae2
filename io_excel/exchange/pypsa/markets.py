"""A market as PyPSA's components: a generator that buys, one that sells, and what carries its charges.

A demand charge is a step on the way from the buying generator to the market's bus. The steps that it bills in one month
must pass through an extendable link, whose size is then their peak. All others take a free link beside it.
"""

import itertools
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.tables import NetworkTables
from solver.arrays import Bools
from solver.case import Case, DemandCharge, Market, YearGroup, quantities
from solver.case.folded import FoldedTimeline
from solver.case.months import BillingMonths, billing_months
from solver.messages import Message

# Each peak's link has a series over all the snapshots. One charge's may have this many values, about 20 MB of text.
MOST_VALUES_A_CHARGE = 5_000_000


class MarketMaker:
    """`limited` has the attributes of carriers that some yearly limit counts."""

    def __init__(
        self, case: Case, timeline: FoldedTimeline, network: NetworkTables, notes: Notes, limited: Collection[str]
    ) -> None:
        self._case, self._timeline, self._network, self._notes = case, timeline, network, notes
        self._limited = limited
        # [scenario, group]
        self._price_factor = timeline.in_each_year(quantities.price_factor)[0][:, :: timeline.year.steps]

    def add_all(self) -> None:
        timeline = self._timeline
        co2_price = timeline.by_step([year.settings.co2_price for year in timeline.year_cases])[0]
        each = zip(
            self._case.markets,
            timeline.in_each_year(quantities.purchase_price_per_mwh),
            timeline.in_each_year(quantities.sale_price_per_mwh),
            timeline.in_each_year(quantities.market_availability),
            strict=True,
        )
        for number, (market, buying, selling, available) in enumerate(each, 1):
            metered = self._net_metering(market, number)
            if market.max_buy_mw:
                attributes = {"not_renewable": 1.0} if "not_renewable" in self._limited else {}
                attributes |= {"co2_emissions": market.co2_t_per_mwh} if market.co2_t_per_mwh else {}
                self._network.add(
                    "generators",
                    f"{market.name} bought",
                    bus=self._before_the_charges(market),
                    carrier=self._carrier("purchases", attributes | metered),
                    p_nom=market.max_buy_mw,
                    p_max_pu=available,
                    marginal_cost=buying + market.co2_t_per_mwh * co2_price,
                )
            if market.max_sell_mw:
                fields: dict[str, Any] = {"p_nom": market.max_sell_mw, "p_min_pu": -available, "p_max_pu": 0.0}
                fields |= {"marginal_cost": selling, "carrier": self._carrier("sales", metered)}
                self._network.add("generators", f"{market.name} sold", bus=market.bus, **fields)
            if market.max_buy_mw and market.max_sell_mw and ((selling > buying) & (available > 0)).any():
                self._notes.add(
                    Message(
                        "In PyPSA, a market may buy and sell at once. That lowers the cost, since sales at times earn "
                        "more than purchases cost: {names}."
                    ),
                    market.name,
                )
            self._fixed_charge(market)

    def _carrier(self, name: str, attributes: dict[str, float]) -> str:
        return self._network.carrier(name, **attributes) if attributes else ""

    def _net_metering(self, market: Market, number: int) -> dict[str, float]:
        """The attribute of both its carriers. A sale is negative output, so the limit is on sales less purchases."""
        if not (market.net_metering and market.max_sell_mw):
            return {}
        attribute = f"net_sales_{number}"
        for group in self._timeline.groups:
            self._network.limit(f"net metering {market.name}", "primary_energy", attribute, 0.0, group)
        if len(self._timeline.scenario_names) > 1:
            self._notes.add(
                Message("Net metering holds for the mean of the scenarios, and not in each: {names}."), market.name
            )
        return {attribute: -1.0}

    def _paid_in(self, group: YearGroup, per_year: float) -> dict[str, Any]:
        """The fields of an extendable component whose size is paid for in each year of one group only."""
        if self._timeline.horizon.is_lifetime:
            dates = {"build_year": group.first_year, "lifetime": float(len(group.years))}
            return {"p_nom_extendable": True, "capital_cost": per_year, **dates}
        return {"p_nom_extendable": True, "capital_cost": per_year * group.weight}

    def _dated(self, name: str, group: YearGroup) -> str:
        return f"{name} {group.first_year}" if self._timeline.horizon.is_lifetime else name

    def _fixed_charge(self, market: Market) -> None:
        """PyPSA's objective has no constant, so a generator of a pinned size that cannot run carries the fee."""
        for group in self._timeline.groups if market.fixed_charge else ():
            fee = market.fixed_charge * float(self._timeline.probabilities @ self._price_factor[:, group.index])
            fields = {"p_nom_min": 1.0, "p_nom_max": 1.0, "p_max_pu": 0.0, **self._paid_in(group, fee)}
            self._network.add("generators", self._dated(f"{market.name} fixed charge", group), bus=market.bus, **fields)

    def _before_the_charges(self, market: Market) -> str:
        """The bus from which purchases pass all the market's demand charges."""
        bus = market.bus
        for charge in self._case.demand_charges:
            if charge.market == market.name and charge.price_per_mw_month:
                bus = self._demand_charge(charge, market, bus)
        return bus

    def _demand_charge(self, charge: DemandCharge, market: Market, onward: str) -> str:
        timeline, add = self._timeline, self._network.add
        shape = (len(timeline.scenario_names), timeline.steps)
        months = billing_months(self._case, timeline.year)
        if len(months.numbers) * len(timeline.groups) * shape[0] * np.prod(shape) > MOST_VALUES_A_CHARGE:
            self._notes.add(Message("Left out, as too large to write: the demand charges {names}."), charge.name)
            return onward
        for meter in _in_meters(months):
            start, is_billed = add("buses", f"{charge.name} meter", v_nom=1.0), np.zeros(shape, dtype=bool)
            for month in meter:
                for name, passes, fields in self._peaks(charge, months, month):
                    add("links", name, bus0=start, bus1=onward, p_max_pu=1.0 * passes, **fields)
                    is_billed |= passes
            free = {"p_nom": market.max_buy_mw, "p_max_pu": 1.0 * ~is_billed}
            add("links", f"{charge.name} unbilled", bus0=start, bus1=onward, **free)
            onward = start
        return onward

    def _peaks(
        self, charge: DemandCharge, months: BillingMonths, month: int
    ) -> Iterator[tuple[str, Bools, dict[str, Any]]]:
        """For each scenario and group of years: a link's name, the steps that must pass it, and its cost."""
        timeline = self._timeline
        counts = months.holds[month] & (timeline.year.series([charge.window_profile])[0] > 0)
        stem = f"{charge.name} month {months.numbers[month]}" if months.times == 1 else charge.name
        for group, scenario in itertools.product(timeline.groups, np.flatnonzero(counts.any(axis=1)).tolist()):
            passes = np.zeros((len(counts), len(timeline.groups), timeline.year.steps), dtype=bool)
            passes[scenario, group.index] = counts[scenario]
            factor = months.times * timeline.probabilities[scenario] * self._price_factor[scenario, group.index]
            name = f"{stem} {timeline.scenario_names[scenario]}" if len(counts) > 1 else stem
            fields = self._paid_in(group, float((charge.price_per_mw_month or 0) * factor))
            yield self._dated(name, group), passes.reshape(len(counts), -1), fields


def _in_meters(months: BillingMonths) -> list[list[int]]:
    """Links side by side would share a step's purchase. So months that share a representative step go in series."""
    meters: list[list[int]] = []
    for month, steps in enumerate(months.holds):
        apart = next((meter for meter in meters if not (months.holds[meter] & steps).any()), None)
        if apart is None:
            meters.append([month])
        else:
            apart.append(month)
    return meters
