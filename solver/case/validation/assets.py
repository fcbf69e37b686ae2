"""Checks between the columns of a generator, a store, a market or a demand."""

from collections.abc import Iterator
from functools import partial

from solver.case import topology
from solver.case.assets import Generator, Market, Storage
from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.validation.fields import label, sentence_label


def check(case: Case) -> Iterator[Problem]:
    for index, store in enumerate(case.storage):
        yield from _storage(store, index)
    for index, market in enumerate(case.markets):
        yield from _market(market, index)
    for index, unit in enumerate(case.generators):
        if unit.technology in ("solar", "wind") and not unit.profile:
            yield warning(
                Place(unit.sheet, index, "profile"),
                f"{sentence_label(unit)} is {unit.technology} with no profile, so it can run at full output all year.",
                "Name a column of the Profiles sheet.",
            )
        if case.is_committed(unit):
            yield from _committed(case, unit, index)
    yield from _substations(case)
    yield from _unreachable_demand(case)


def _committed(case: Case, unit: Generator, index: int) -> Iterator[Problem]:
    at, who, unit_mw = partial(Place, unit.sheet, index), sentence_label(unit), unit.unit_mw or 0
    if unit.unit_min_mw > unit_mw > 0:
        message = f"The unit_min_mw of {label(unit)} is above its unit_mw of {unit_mw:g}."
        yield error(at("unit_min_mw"), message, "Enter the lowest output of one unit.")
    elif (
        case.settings.unit_commitment == "integer"
        and unit_mw > (1 + 1e-9) * (unit.existing_mw + case.most_new(unit)) > 0
    ):
        yield warning(at("unit_mw"), f"{who} can never run: it is smaller than one unit.", "Lower unit_mw.")


def _substations(case: Case) -> Iterator[Problem]:
    taken = {asset.name for asset in case.assets}
    for index, bus in enumerate(case.buses):
        if bus.substation_capex_per_mw and bus.name in taken:
            message = f"Bus '{bus.name}' has a sized substation, and another thing that can be built has its name."
            yield error(Place(bus.sheet, index, "name"), message, "Rename one of the two.")
        if bus.substation_capex_per_mw and bus.lifetime_years is None and case.settings.costing == "annualised":
            yield error(
                Place(bus.sheet, index, "lifetime_years"),
                f"The substation at bus '{bus.name}' has no lifetime_years, so its capex cannot be annualised.",
                "Enter its life in years, or set costing to horizon.",
            )


def _storage(store: Storage, index: int) -> Iterator[Problem]:
    at, who = partial(Place, store.sheet, index), sentence_label(store)
    if store.initial_soc is not None and store.initial_soc < store.min_soc <= 1:
        yield error(
            at("initial_soc"),
            f"{who} starts at {store.initial_soc:g}, below its min_soc of {store.min_soc:g}.",
            "Raise initial_soc, or leave it blank to let the plan choose.",
        )
    if store.discharge_rate is not None:
        most_mw = store.discharge_rate * (store.existing_mwh + store.sizing.most_new)
    elif store.sizes_power:
        most_mw = float("inf") if store.max_power_mw is None else store.max_power_mw
        if most_mw < store.existing_mw:
            yield error(
                at("max_power_mw"),
                f"The max_power_mw of {label(store)} is below its existing_mw of {store.existing_mw:g}.",
                "Enter the highest rating, old and new together.",
            )
        if store.max_power_mw is None and store.inflow_profile:
            yield error(
                at("max_power_mw"),
                f"{who} has an inflow that grows with its rating, and no limit on that rating.",
                "Enter max_power_mw or discharge_rate.",
            )
    else:
        most_mw = store.existing_mw + (store.build_mw or 0)
    if store.existing_mwh + store.sizing.most_new > 0:
        if most_mw == 0:
            yield warning(
                at("discharge_rate"),
                f"{who} has no power rating, so it cannot discharge.",
                "Enter discharge_rate or existing_mw.",
            )
        elif store.min_power_mw > most_mw > 0:
            yield warning(
                at("min_power_mw"),
                f"{who} can never discharge: its min_power_mw is above its highest rating of {most_mw:g} MW.",
                "Lower min_power_mw.",
            )


def _market(market: Market, index: int) -> Iterator[Problem]:
    at, who = partial(Place, market.sheet, index), sentence_label(market)
    if market.price is None and not market.price_profile:
        yield error(at("price"), f"{who} has no price.", "Enter price or price_profile.")
    if market.max_sell_mw == market.max_buy_mw == 0:
        yield warning(at("max_sell_mw"), f"{who} can neither sell nor buy.", "Enter max_sell_mw or max_buy_mw.")


def _unreachable_demand(case: Case) -> Iterator[Problem]:
    island_of = {bus: island for island in topology.unsupplied_islands(case) for bus in island if bus in case.bus_index}
    for index, demand in enumerate(case.demands):
        if demand.peak_mw and demand.bus in island_of:
            yield warning(
                Place(demand.sheet, index, "bus"),
                f"No generator or market can reach {label(demand)} at bus '{demand.bus}'.",
                "Add a line to that bus, or a generator at it.",
            )
    for index, bus in enumerate(case.buses):
        island = island_of.get(bus.name, set())
        if len(island) > 1 and bus.name == min(island & case.bus_index.keys()):
            yield warning(
                Place(bus.sheet, index, "name"),
                f"Bus '{bus.name}' and {len(island) - 1} more form an island with no supply.",
                "Add a generator or a market there, or a line to the rest of the network.",
            )
