"""Checks between the columns of a generator, a store or a demand."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from solver.case import topology
from solver.case.assets import Generator, Storage
from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.validation import sizes
from solver.case.validation.labels import label, sentence_label
from solver.case.validation.series import values_of
from solver.case.validation.time import sound_timeline
from solver.messages import Message, Power


def check(case: Case) -> Iterator[Problem]:
    for index, store in enumerate(case.storage):
        yield from _storage(case, store, index)
        yield from _cycles(store, index)
    for index, unit in enumerate(case.generators):
        if unit.technology in ("solar", "wind") and not unit.profile:
            yield warning(
                Place(unit.sheet, index, "profile"),
                Message(
                    "{item} is {technology} with no profile, so it can run at full output all year.",
                    item=sentence_label(unit),
                    technology=unit.technology,
                ),
                Message("Name a column of the Profiles sheet."),
            )
        if case.is_committed(unit):
            yield from _committed(case, unit, index)
    yield from _substations(case)
    yield from _unreachable_demand(case)
    yield from _nothing_to_move(case)


def _committed(case: Case, unit: Generator, index: int) -> Iterator[Problem]:
    at, who, unit_mw = partial(Place, unit.sheet, index), sentence_label(unit), unit.unit_mw or 0
    if unit.unit_min_mw > unit_mw > 0:
        message = Message(
            "The unit_min_mw of {item} is above its unit_mw of {unit_mw:g}.",
            item=label(unit),
            unit_mw=unit.as_entered("unit_mw"),
        )
        yield error(at("unit_min_mw"), message, Message("Enter the lowest output of one unit."))
    elif (
        case.settings.unit_commitment == "integer"
        and unit_mw > (1 + 1e-9) * (unit.existing_mw + case.most_new(unit)) > 0
    ):
        yield warning(
            at("unit_mw"),
            Message("{who} can never run: it is smaller than one unit.", who=who),
            Message("Lower unit_mw."),
        )


def _substations(case: Case) -> Iterator[Problem]:
    taken = {asset.name for asset in case.assets}
    for index, bus in enumerate(case.buses):
        if bus.substation_capex_per_mw and bus.name in taken:
            message = Message(
                "Bus '{bus}' has a sized substation, and another thing that can be built has its name.", bus=bus.name
            )
            yield error(Place(bus.sheet, index, "name"), message, Message("Rename one of the two."))
        if bus.substation_capex_per_mw and bus.lifetime_years is None and case.settings.costing == "annualised":
            yield error(
                Place(bus.sheet, index, "lifetime_years"),
                Message(
                    "The substation at bus '{bus}' has no lifetime_years, so its capex cannot be annualised.",
                    bus=bus.name,
                ),
                Message("Enter its life in years, or set costing to horizon."),
            )
        elif bus.substation_capex_per_mw and bus.lifetime_years is None and case.settings.costing == "lifetime":
            yield sizes.no_life(bus, index, Message("The substation at bus '{bus}'", bus=bus.name))
        elif bus.substation_capex_per_mw:
            yield from sizes.too_short_a_life(case, bus, index)


def _storage(case: Case, store: Storage, index: int) -> Iterator[Problem]:
    at, who = partial(Place, store.sheet, index), sentence_label(store)
    if store.initial_soc is not None and store.initial_soc < store.min_soc <= 1:
        yield error(
            at("initial_soc"),
            Message(
                "{who} starts at {initial_soc:g}, below its min_soc of {min_soc:g}.",
                who=who,
                initial_soc=store.as_entered("initial_soc"),
                min_soc=store.as_entered("min_soc"),
            ),
            Message("Raise initial_soc, or leave it blank to let the plan choose."),
        )
    if store.discharge_rate is not None:
        most_mw = store.discharge_rate * (store.existing_mwh + store.sizing.most_new)
    elif store.sizes_power:
        most_mw = float("inf") if store.max_power_mw is None else store.max_power_mw
        if most_mw < store.existing_mw:
            yield error(
                at("max_power_mw"),
                Message(
                    "The max_power_mw of {item} is below its existing_mw of {existing_mw:g}.",
                    item=label(store),
                    existing_mw=store.as_entered("existing_mw"),
                ),
                Message("Enter the highest rating, old and new together."),
            )
        if store.max_power_mw is None and store.inflow_profile:
            yield error(
                at("max_power_mw"),
                Message("{who} has an inflow that grows with its rating, and no limit on that rating.", who=who),
                Message("Enter max_power_mw or discharge_rate."),
            )
    else:
        most_mw = store.existing_mw + sizes.pinned_rating_mw(case, store)
    if store.existing_mwh + store.sizing.most_new > 0:
        if most_mw == 0:
            yield warning(
                at("discharge_rate"),
                Message("{who} has no power rating, so it cannot discharge.", who=who),
                Message("Enter discharge_rate or existing_mw."),
            )
        elif store.min_power_mw > most_mw > 0:
            yield warning(
                at("min_power_mw"),
                Message(
                    "{who} can never discharge: its min_power_mw is above its highest rating of {most:g}.",
                    who=who,
                    most=Power(most_mw),
                ),
                Message("Lower min_power_mw."),
            )


def _cycles(store: Storage, index: int) -> Iterator[Problem]:
    at, who = partial(Place, store.sheet, index), sentence_label(store)
    if store.lifetime_cycles is not None and store.lifetime_years is None:
        yield error(
            at("lifetime_years"),
            Message("{who} has lifetime_cycles, but no lifetime_years to spread them over.", who=who),
            Message("Enter its life in years, or clear lifetime_cycles."),
        )
    elif store.lifetime_cycles is not None and store.lifetime_cycles < (store.lifetime_years or 0):
        yield warning(
            at("lifetime_cycles"),
            Message("{who} may do less than one full cycle a year.", who=who),
            Message("Enter the cycles of its whole life, such as 5000. Blank is no limit."),
        )


def _nothing_to_move(case: Case) -> Iterator[Problem]:
    flexible = [(index, demand) for index, demand in enumerate(case.demands) if demand.flexible_share > 0]
    if not flexible or not (timeline := sound_timeline(case)):
        return
    day = timeline.first_step_of_day
    shares_its_day = np.bincount(day)[day] > 1
    for index, demand in flexible:
        if not shares_its_day.any():
            why = Message("each day of each period has only one step")
            remedy = Message("Give each period the steps of a whole day, or clear it.")
        elif (values_of(case, demand.profile)[:, shares_its_day] >= 1).all():
            why = Message("no step may be raised above peak_mw, and every step is there already")
            remedy = Message("Enter the most that it can draw as peak_mw, and give it a profile below 1.")
        else:
            continue
        message = Message("None of {item} can move, because {why}.", item=label(demand), why=why)
        yield warning(Place(demand.sheet, index, "flexible_share"), message, remedy)


def _unreachable_demand(case: Case) -> Iterator[Problem]:
    island_of = {bus: island for island in topology.unsupplied_islands(case) for bus in island if bus in case.bus_index}
    for index, demand in enumerate(case.demands):
        if demand.peak_mw and demand.bus in island_of:
            yield warning(
                Place(demand.sheet, index, "bus"),
                Message("No generator or market can reach {item} at bus '{bus}'.", item=label(demand), bus=demand.bus),
                Message("Add a line to that bus, or a generator at it."),
            )
    for index, bus in enumerate(case.buses):
        island = island_of.get(bus.name, set())
        if len(island) > 1 and bus.name == min(island & case.bus_index.keys()):
            yield warning(
                Place(bus.sheet, index, "name"),
                Message(
                    "Bus '{bus}' and {count} more form an island with no supply.", bus=bus.name, count=len(island) - 1
                ),
                Message("Add a generator or a market there, or a line to the rest of the network."),
            )
