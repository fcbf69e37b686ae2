"""Checks that the stages, the horizon and all that is dated fit together. They apply under lifetime costing alone."""

import re
from collections.abc import Iterator

from solver.case.assets import Asset, Generator, Storage
from solver.case.case import Case
from solver.case.editing import named_columns
from solver.case.editing.catalogue import CATALOGUE
from solver.case.horizon import Horizon, years_in
from solver.case.names import Names
from solver.case.problems import Place, Problem, did_you_mean, error, warning
from solver.case.profiles import FUEL_COLUMNS
from solver.case.schema import columns
from solver.case.settings import Settings
from solver.case.stages import BUILD_COLUMNS, CAPEX_COLUMNS, POWER_COLUMNS, Stage
from solver.case.validation.fields import in_range
from solver.case.validation.labels import label, sentence_label
from solver.messages import Message, either, joined

LAST_YEAR = 9999
_SPAN = r"\d{1,4}(?:\s*[-\u2013]\s*\d{1,4})?"
_LIST_OF_YEARS = re.compile(rf"{_SPAN}(?:[\s,;]+{_SPAN})*[\s,;]*", re.ASCII)
_WHAT_TO_NAME = {
    FUEL_COLUMNS: Message("Name a fuel as it is spelt in the fuel column of Generators, or delete the column."),
    CAPEX_COLUMNS: Message("Name an asset, a bus with a substation, or a technology in use, or delete the column."),
    BUILD_COLUMNS: Message("Name a generator, a store, a line or a capacitor, or delete the column."),
    POWER_COLUMNS: Message("Name a row of Storage, or delete the column."),
}


def check(case: Case) -> Iterator[Problem]:
    if case.settings.costing != "lifetime":
        return
    yield from _calendar(case)
    yield from _named_columns(case)
    if horizon := sound_horizon(case):
        yield from _hourly_years(case, horizon)
        for index, asset in numbered_assets(case):
            yield from _build_year(horizon, asset, index)


def sound_horizon(case: Case) -> Horizon | None:
    """The years of a case under lifetime costing, unless an error keeps them from being laid out."""
    settings = case.settings
    if settings.costing != "lifetime" or any(_calendar(case)):
        return None
    return (
        Horizon(case)
        if all(_is_in_range(settings, name) for name in ("horizon_years", "year_step", "discount_rate"))
        else None
    )


def numbered_assets(case: Case) -> Iterator[tuple[int, Asset]]:
    """Each of `Case.assets`, with its position in its own table."""
    yield from enumerate(case.generators)
    yield from enumerate(case.storage)
    yield from enumerate(case.lines)
    yield from enumerate(case.capacitors if case.settings.network == "ac" else ())


def _is_in_range(settings: Settings, name: str) -> bool:
    return not any(in_range(Place(), settings, Settings.column(name), getattr(settings, name)))


def _calendar(case: Case) -> Iterator[Problem]:
    settings = case.settings
    has_horizon = settings.horizon_years >= 1 and settings.horizon_years % 1 == 0
    if not has_horizon and _is_in_range(settings, "horizon_years"):
        yield error(
            Place(Settings.sheet, None, "horizon_years"),
            Message(
                "Lifetime costing needs a whole number of horizon_years, 1 or more, and it is {years:g}.",
                years=settings.horizon_years,
            ),
            Message("Enter how many years the plan covers, such as 20."),
        )
    if settings.year_step % 1 and _is_in_range(settings, "year_step"):
        yield error(
            Place(Settings.sheet, None, "year_step"),
            Message("The year_step is {years:g}, which is no whole number of years.", years=settings.year_step),
            Message("Enter 1 to run every year, or how many years are run as one."),
        )
    faults = list(_years(case))
    yield from faults
    if has_horizon and not faults:
        yield from _years_past_the_horizon(case)


def _years(case: Case) -> Iterator[Problem]:
    earlier: list[float] = []
    for index, year in enumerate(stage.year for stage in case.stages):
        place = Place(Stage.sheet, index, "year")
        if year is None:
            yield error(place, Message("This stage has no year."), Message("Fill in its year, or delete the row."))
        elif year % 1 or not 0 <= year <= LAST_YEAR:
            yield error(
                place,
                Message("A stage cannot begin in the year {year:.10g}.", year=year),
                Message("Enter a whole year, such as 2030. Or count the years from 0."),
            )
        elif year in earlier:
            yield error(
                place,
                Message("There are two stages in {year:g}.", year=year),
                Message("Give this one a later year, or delete it."),
            )
        else:
            if earlier and year < earlier[-1]:
                yield error(
                    place,
                    Message(
                        "The year {year:g} is out of order: it stands below {above:g}.", year=year, above=earlier[-1]
                    ),
                    Message("Correct it, or sort the stages by year, with the earliest first."),
                )
            earlier.append(year)


def _years_past_the_horizon(case: Case) -> Iterator[Problem]:
    years = [stage.year or 0 for stage in case.stages]
    for index, year in enumerate(years):
        if year >= years[0] + case.settings.horizon_years:
            remedy = Message(
                "Enter an earlier year, delete the row, or raise horizon_years to {needed:g} or more.",
                needed=year - years[0] + 1,
            )
            if is_calendar_year(year) != is_calendar_year(years[0]):
                remedy = Message("Number all the stages alike: as calendar years, or from 0.")
            yield error(
                Place(Stage.sheet, index, "year"),
                Message(
                    "The stage of {year:g} is beyond the horizon, which runs from {first:g} to {last:g}.",
                    year=year,
                    first=years[0],
                    last=years[0] + case.settings.horizon_years - 1,
                ),
                remedy,
            )


def is_calendar_year(year: float) -> bool:
    """Whether it is a year such as 2030, and not one that is counted from the start."""
    return year >= 1000


def _named_columns(case: Case) -> Iterator[Problem]:
    for kind in Stage.named_columns:
        named = dict.fromkeys(name for stage in case.stages for name, _ in getattr(stage, kind.field))
        known = set(named_columns.owners(case, kind) if named else ())
        for name in (name for name in named if name not in known):
            place, is_misspelt = Place(Stage.sheet, None, kind.prefix + name), bool(Names(known).matches(name))
            heading = either(workbook=kind.prefix + name, window=kind.column(name).label)
            if kind is CAPEX_COLUMNS and _common_technologies().matches(name) and not is_misspelt:
                # One table of price paths often serves several cases.
                yield warning(
                    place,
                    Message("The column '{column}' is unused, because no asset has that technology.", column=heading),
                    Message("Enter it as the technology of the assets that it is meant for, or delete the column."),
                )
                continue
            yield error(
                place,
                Message("The column '{column}' names nothing that it can apply to.", column=heading),
                did_you_mean(name, sorted(known)) + _WHAT_TO_NAME[kind],
            )


def _common_technologies() -> Names:
    """Those of generators, and those of the catalogue's stores."""
    of_stores = (each.row.technology or "" for each in CATALOGUE if isinstance(each.row, Storage))
    return Names([*columns(Generator)["technology"].choices, *of_stores])


def _hourly_years(case: Case, horizon: Horizon) -> Iterator[Problem]:
    text, years = case.settings.hourly_years.strip(), horizon.years
    place = Place(Settings.sheet, None, "hourly_years")
    remedy = Message(
        "List years from {first} to {last}, with commas between them, or leave it blank.",
        first=years[0],
        last=years[-1],
    )
    # A span that runs backwards holds no year.
    if text and not (_LIST_OF_YEARS.fullmatch(text) and all(map(years_in, re.findall(_SPAN, text)))):
        yield error(place, Message("The hourly_years '{text}' cannot be read as years.", text=text), remedy)
    elif outside := [year for year in years_in(text) if year not in years]:
        yield error(place, Message("The year {year} of hourly_years is outside the horizon.", year=outside[0]), remedy)


def is_pinned(asset: Asset) -> bool:
    """Whether the row itself pins its size or its rating."""
    return asset.sizing.build is not None or (isinstance(asset, Storage) and asset.build_mw is not None)


def _build_year(horizon: Horizon, asset: Asset, index: int) -> Iterator[Problem]:
    if asset.build_year is None:
        return
    place, build = Place(asset.sheet, index, "build_year"), asset.size_field("build").mention
    if not is_pinned(asset):
        yield error(
            place,
            Message("{item} has a build_year, but no {build} for it to date.", item=sentence_label(asset), build=build),
            Message(
                "Enter the size in {build}. To let the plan choose from that year on, use earliest_year.", build=build
            ),
        )
    elif asset.build_year not in horizon.stage_years:
        yield error(
            place,
            Message(
                "The build_year of {item} is {year:g}, and no stage begins then.",
                item=label(asset),
                year=asset.build_year,
            ),
            Message(
                "Enter the year of a stage ({years}), or add that year to Stages.",
                years=joined(map(str, horizon.stage_years), ", "),
            ),
        )
