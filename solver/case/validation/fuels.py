"""Checks of the fuels, and of what each generator is said to burn."""

from collections.abc import Iterator
from functools import partial

from solver.case.assets import Generator
from solver.case.case import Case
from solver.case.problems import Place, Problem, did_you_mean, error, warning
from solver.case.tariffs import Fuel
from solver.case.validation.heat import HeatContent, heat_of
from solver.case.validation.labels import label, sentence_label
from solver.case.validation.units import is_in_plain_money
from solver.messages import Message, Price, Quantity, Share, Unit, either

KWH_PER_MWH = 1000
# From a small steam engine to a little above the best combined cycle.
LEAST_EFFICIENCY, MOST_EFFICIENCY = 0.05, 0.7
# Fossil fuels emit 0.18 to 0.4 kg for each kWh of heat. A value outside these is a thousand times off.
LEAST_CO2_KG_PER_KWH, MOST_CO2_KG_PER_KWH = 0.001, 5
# A variable_cost looks like fuel from this share of the fuel's cost on, unless it is no more than O&M can be.
LIKE_FUEL_SHARE, MOST_OM_PER_MWH = 0.6, 60
# Well above the life-cycle emissions of most hydro, PV and wind, and below those of any fossil plant.
LIKE_FOSSIL_T_PER_MWH = 0.2


def check(case: Case) -> Iterator[Problem]:
    listed = {fuel.name: fuel for fuel in case.fuels}
    for index, unit in enumerate(case.generators):
        fuel = listed.get(unit.fuel) if unit.fuel else None
        yield from _burning_without_fire(unit, index, fuel)
        if unit.cost_profile and unit.variable_cost:
            yield warning(
                Place(unit.sheet, index, "variable_cost"),
                Message("{item} has both variable_cost and cost_profile.", item=sentence_label(unit)),
                Message("Clear one of the two. The series replaces the number, and is not added to it."),
            )
        if unit.fuel_per_mwh is None and not unit.fuel_per_h:
            yield from _unmetered(unit, index) if fuel else ()
        elif fuel is None:
            yield _not_listed(case, unit, index)
        else:
            yield from _efficiency(case, unit, index, fuel)
            yield from _counted_twice(case, unit, index, fuel)
        if unit.fuel_per_h > 0 and not case.is_committed(unit):
            yield _no_load_left_out(case, unit, index)
    named = {unit.fuel for unit in case.generators}
    for index, fuel in enumerate(case.fuels):
        yield from _emissions(fuel, index)
        if fuel.name and fuel.name not in named:
            yield warning(
                Place(fuel.sheet, index, "name"),
                Message("No generator burns {item}.", item=label(fuel)),
                Message("Name it in the fuel column of Generators and enter fuel_per_mwh there, or delete the row."),
            )


def _burning_without_fire(unit: Generator, index: int, fuel: Fuel | None) -> Iterator[Problem]:
    """As after a change of technology. A fuel that is only a name, such as water, does no harm."""
    if unit.technology == "thermal":
        return
    who = sentence_label(unit)
    if unit.co2_t_per_mwh >= LIKE_FOSSIL_T_PER_MWH:
        emitted = Quantity(unit.co2_t_per_mwh, "t/MWh")
        yield warning(
            Place(unit.sheet, index, "co2_t_per_mwh"),
            Message("{who} is not thermal, but emits {emitted:.3g}, as if it burned fuel.", who=who, emitted=emitted),
            Message("Clear co2_t_per_mwh, or set technology to thermal."),
        )
    if fuel and fuel.co2_kg_per_unit > 0 and (unit.fuel_per_mwh or unit.fuel_per_h):
        yield warning(
            Place(unit.sheet, index, "fuel"),
            Message("{who} is not thermal, but burns '{fuel}', with its cost and its CO2.", who=who, fuel=fuel.name),
            Message("Clear fuel and fuel_per_mwh, or set technology to thermal."),
        )


def _not_listed(case: Case, unit: Generator, index: int) -> Problem:
    place, who = Place(unit.sheet, index, "fuel"), sentence_label(unit)
    if not unit.fuel:
        return error(
            place,
            Message("{who} states how much fuel it burns, but not which.", who=who),
            Message("Enter the name of a row of the Fuels sheet."),
        )
    return error(
        place,
        Message("{who} burns '{name}', which is not listed in Fuels.", who=who, name=unit.fuel),
        did_you_mean(unit.fuel, [fuel.name for fuel in case.fuels])
        + Message("Use the name of a row of the Fuels sheet, or add it there with its unit and its price."),
    )


def _unmetered(unit: Generator, index: int) -> Iterator[Problem]:
    yield warning(
        Place(unit.sheet, index, "fuel_per_mwh"),
        Message(
            "{who} has no fuel_per_mwh, so the price and the emissions of '{fuel}' in Fuels do not apply to it.",
            who=sentence_label(unit),
            fuel=unit.fuel,
        ),
        Message(
            "Enter the units that it burns for each {unit}, unless its variable_cost includes the fuel.",
            unit=Unit("MWh"),
        ),
    )


def _no_load_left_out(case: Case, unit: Generator, index: int) -> Problem:
    is_off = case.settings.unit_commitment == "off"
    return warning(
        Place(unit.sheet, index, "fuel_per_h"),
        Message(
            "The fuel_per_h of {item} is left out, because {why}. So its fuel, cost and emissions come out too low.",
            item=label(unit),
            why=Message("unit_commitment is off") if is_off else Message("it has no unit_mw"),
        ),
        Message(
            "Set unit_commitment to relaxed or integer, and enter unit_mw. Or clear it, and enter as fuel_per_mwh all "
            "that it burns for a {unit} at its usual load.",
            unit=Unit("MWh"),
        ),
    )


def _per_mwh(amount: float, fuel: Fuel) -> Quantity:
    return Quantity(amount, f"{fuel.unit or 'units'}/MWh")


def _efficiency(case: Case, unit: Generator, index: int, fuel: Fuel) -> Iterator[Problem]:
    heat, slope = heat_of(fuel), unit.fuel_per_mwh
    if heat is None or slope is None or min(slope, unit.fuel_per_h) < 0:
        return
    at, who = partial(Place, unit.sheet, index), sentence_label(unit)
    unit_mw = unit.unit_mw or 0
    no_load_per_mwh = unit.fuel_per_h / unit_mw if case.is_committed(unit) and unit_mw > 0 else 0
    at_full_load = slope + no_load_per_mwh
    needed = KWH_PER_MWH / heat.kwh
    if at_full_load == 0:
        message = Message("{who} burns no fuel at all, since its fuel_per_mwh is 0.", who=who)
        yield warning(
            at("fuel_per_mwh"), message, Message("Enter the units that it burns for each {unit}.", unit=Unit("MWh"))
        )
    elif (for_one_more := slope or at_full_load) < needed * (1 - 1e-9):
        message = Message(
            "{who} burns {used:.4g}, which is an efficiency above 100%: the heat alone takes {needed:.4g}.",
            who=who,
            used=_per_mwh(for_one_more, fuel),
            needed=_per_mwh(needed, fuel),
        )
        remedy = either(
            workbook=Message("If that is for each kWh, multiply it by 1,000."),
            window=Message("If you mean {meant:g}, enter that.", meant=_per_mwh(1000 * for_one_more, fuel)),
        )
        yield error(at("fuel_per_mwh"), message, remedy + " " + _check_the_heat(fuel, heat))
    elif not heat.is_a_bound and not LEAST_EFFICIENCY <= needed / at_full_load <= MOST_EFFICIENCY:
        message = Message(
            "{who} burns {used:,.6g} at full load, which is an unlikely efficiency of {share:.2g}.",
            who=who,
            used=_per_mwh(at_full_load, fuel),
            share=Share(needed / at_full_load),
        )
        remedy = Message(
            "Enter fuel_per_mwh for each {unit}, and fuel_per_h for one unit of unit_mw at no load.", unit=Unit("MWh")
        )
        is_of_no_load = needed / at_full_load < LEAST_EFFICIENCY and no_load_per_mwh > slope
        yield warning(
            at("fuel_per_h" if is_of_no_load else "fuel_per_mwh"), message, remedy + " " + _check_the_heat(fuel, heat)
        )


def _check_the_heat(fuel: Fuel, heat: HeatContent) -> Message:
    if fuel.kwh_per_unit is not None:
        return Message("Check the fuel's kwh_per_unit too.")
    return Message("If one unit does not hold {kwh:.4g} kWh, enter the fuel's kwh_per_unit.", kwh=heat.kwh)


def _counted_twice(case: Case, unit: Generator, index: int, fuel: Fuel) -> Iterator[Problem]:
    at = partial(Place, unit.sheet, index)
    if not unit.fuel_per_mwh:
        return
    if unit.co2_t_per_mwh > 0 and fuel.co2_kg_per_unit > 0:
        yield warning(
            at("co2_t_per_mwh"),
            Message(
                "{who} emits {of_fuel:.3g} through its fuel, and its co2_t_per_mwh is added to that.",
                who=sentence_label(unit),
                of_fuel=Quantity(unit.fuel_per_mwh * fuel.co2_kg_per_unit / 1000, "t/MWh"),
            ),
            Message("Clear co2_t_per_mwh, unless it is for other emissions than the fuel's."),
        )
    fuel_cost_per_mwh = unit.fuel_per_mwh * (fuel.price or 0)
    could_be_om = is_in_plain_money(case) and unit.variable_cost <= MOST_OM_PER_MWH
    if unit.variable_cost >= LIKE_FUEL_SHARE * fuel_cost_per_mwh > 0 and not could_be_om:
        yield warning(
            at("variable_cost"),
            Message(
                "The fuel of {item} costs {fuel}, and its variable_cost of {other} is paid on top. "
                "The fuel may be counted twice.",
                item=label(unit),
                fuel=Price(fuel_cost_per_mwh, case.settings.currency),
                other=Price(unit.variable_cost, case.settings.currency),
            ),
            Message("With fuel_per_mwh, enter only the variable O&M as variable_cost."),
        )


def _emissions(fuel: Fuel, index: int) -> Iterator[Problem]:
    heat = heat_of(fuel)
    if heat is None or fuel.co2_kg_per_unit <= 0:
        return
    kg_per_kwh = fuel.co2_kg_per_unit / heat.kwh
    if kg_per_kwh > MOST_CO2_KG_PER_KWH or (kg_per_kwh < LEAST_CO2_KG_PER_KWH and not heat.is_a_bound):
        yield warning(
            Place(fuel.sheet, index, "co2_kg_per_unit"),
            Message(
                "The {field} of {item} is {value:g}, which may be in the wrong unit.",
                field=fuel.column("co2_kg_per_unit").mention,
                item=label(fuel),
                value=fuel.co2_kg_per_unit,
            ),
            Message("Enter kilograms for one unit, not grams or tonnes. A litre of diesel emits about 2.7."),
        )
