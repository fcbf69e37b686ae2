"""Each generator's fuel, running hours, starts and CO2, as the window, the workbook and the report all show them."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.case import Case, Horizon, YearGroup, quantities
from solver.messages import Energy, Message, Unit
from solver.results.analysis.by_year import YearTotals
from solver.results.analysis.generators import Counting, GeneratorYear, generator_years
from solver.results.plan import Plan
from solver.results.years import each_year

COUNTING_NAMES: dict[Counting, str] = {
    "units": Message("Whole units"),
    "fractions": Message("Fractions of units"),
    "steps": Message("Steps with output"),
}
_COUNTING_NOTES: dict[Counting, str] = {
    "units": Message("Whole units: hours and starts are summed over a generator's units."),
    "fractions": Message(
        "Fractions of units: commitment is relaxed, so a part of a unit can run at full load. "
        "A real set runs longer and burns more, and these starts mean little."
    ),
    "steps": Message(
        "Steps with output: the generator is not committed, so nothing in the plan keeps its hours and starts few, "
        "and they mean little."
    ),
}


@dataclass(frozen=True)
class GeneratorRow:
    """`group` is None unless the costing is by lifetime."""

    group: YearGroup | None
    year: GeneratorYear


def has_generator_table(case: Case) -> bool:
    """Whether it says more than the output does."""
    return any(
        case.fuel_of(unit) or case.is_committed(unit) or quantities.co2_t_per_mwh(case, unit)
        for unit in case.generators
    )


def listed_generators(case: Case) -> set[str]:
    """The hours and starts of sun, wind and rivers are only the weather's."""
    return {
        unit.name
        for unit in case.generators
        if unit.technology == "thermal" or case.is_committed(unit) or case.fuel_of(unit) or unit.co2_t_per_mwh
    }


def generator_rows(case: Case, plan: Plan, totals: Sequence[YearTotals] = ()) -> list[GeneratorRow]:
    """Generator by generator, each group of years in which it is in service. `totals` saves working them out."""
    horizon = Horizon(case)
    if totals:
        by_group = [totals[group.first_year - horizon.first_year].generators for group in horizon.groups]
    else:
        by_group = [tuple(generator_years(year_case, year_plan)) for _, year_case, year_plan in each_year(case, plan)]
    listed = listed_generators(case)
    return [
        GeneratorRow(group if horizon.is_lifetime else None, years[index])
        for index, unit in enumerate(case.generators)
        for group, years in zip(horizon.groups, by_group, strict=True)
        if unit.name in listed and years[index].size_mw > 0
    ]


def in_hourly_years(case: Case, rows: Sequence[GeneratorRow]) -> list[GeneratorRow]:
    """The rows for a page that has no room for every year."""
    years = set(Horizon(case).hourly_years)
    return [row for row in rows if row.group is None or years.intersection(row.group.years)]


def fuel_in_words(year: GeneratorYear) -> str:
    if year.fuel_use is None:
        return ""
    unit = year.fuel_unit or Message("units")
    return Message("{amount} {unit} of {fuel}", amount=year.fuel_use, unit=unit, fuel=year.fuel)


def generator_headings(case: Case) -> list[tuple[str, bool]]:
    """Each with whether its column holds amounts."""
    return [
        (Message("Generator"), False),
        *[(Message("Year"), False)] * (case.settings.costing == "lifetime"),
        (Message("Output ({unit})", unit=Unit("MWh")), True),
        (Message("Fuel"), True),
        (Message("Running hours"), True),
        (Message("Starts"), True),
        (Message("CO2 (t)"), True),
        (Message("Counted as"), False),
    ]


def generator_cells(row: GeneratorRow) -> list[str]:
    """With no emission factor given, a zero would read as a clean plant."""
    year = row.year
    return [
        year.name,
        *([row.group.label] if row.group else []),
        Message("{amount}", amount=Energy(year.output_mwh).without_unit()),
        fuel_in_words(year),
        Message("{amount:,.0f}", amount=year.running_hours),
        Message("{amount:,.0f}", amount=year.starts),
        Message("{amount}", amount=year.co2_t) if year.has_emissions else "",
        COUNTING_NAMES[year.counting],
    ]


def generator_notes(case: Case, rows: Sequence[GeneratorRow]) -> list[str]:
    """What the figures are of, and how far hours and starts can be trusted."""
    is_expected = len(case.scenarios) > 1
    notes: list[str] = [
        Message("The figures are a year's expected totals.")
        if is_expected
        else Message("The figures are a year's totals.")
    ]
    countings = {row.year.counting for row in rows}
    notes += [note for counting, note in _COUNTING_NOTES.items() if counting in countings]
    whole = {row.year.name for row in rows if row.year.counting == "units"}
    committed = [unit for unit in case.generators if unit.name in whole]
    if any(not (unit.fuel_per_h or unit.no_load_cost) for unit in committed):
        notes.append(Message("A unit with no fuel_per_h and no no_load_cost may stay online for nothing."))
    if any(not unit.start_cost for unit in committed):
        notes.append(Message("With no start_cost, the plan has no reason to keep starts few."))
    if any(market.co2_t_per_mwh for market in case.markets):
        notes.append(Message("The CO2 of any purchases is in the plan's total, and not here."))
    return notes
