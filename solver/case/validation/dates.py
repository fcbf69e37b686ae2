"""Years and lives that are valid under lifetime costing, but do not act as their author is likely to mean them."""

from collections.abc import Iterator

from solver.case.assets import Asset, Bus, Generator, Storage
from solver.case.case import Case
from solver.case.horizon import Horizon
from solver.case.problems import Place, Problem, warning
from solver.case.stages import BUILD_COLUMNS, POWER_COLUMNS, Stage
from solver.case.validation.features import has_existing, is_candidate
from solver.case.validation.labels import label, sentence_label
from solver.case.validation.stage_pins import pins_of
from solver.case.validation.stages import is_calendar_year, numbered_assets, sound_horizon
from solver.messages import Message

# What is not renewed may outlast its life by a year, or by this share of it, without a warning.
MOST_PAST_ITS_LIFE = 0.1

_END_A_GROUP = Message("Lower year_step, or add a stage in {year} with build set to no.")


def check(case: Case) -> Iterator[Problem]:
    if not (horizon := sound_horizon(case)):
        return
    rows: list[tuple[int, Asset | Bus]] = [*numbered_assets(case), *enumerate(case.buses)]
    for index, row in rows:
        if row.earliest_year is not None and is_candidate(row):
            yield from _earliest_year(horizon, row, index)
        if isinstance(row, Generator | Storage):
            yield from _retire_year(horizon, row, index)
            yield from _past_its_life(horizon, row, index)
            yield from _gone_between_stages(case, horizon, row, index)
    yield from _pins_where_nothing_is_built(case, horizon)
    yield from _late_substations(case, horizon)


def _other_numbering(horizon: Horizon, row: Asset | Bus, place: Place, year: float) -> Problem | None:
    if is_calendar_year(year) == is_calendar_year(horizon.first_year) or year in horizon.years:
        return None
    message = Message(
        "The {column} of {item} is {year:g}, but the horizon's years are numbered {first} to {last}.",
        column=row.column(place.column or "").mention,
        item=label(row),
        year=year,
        first=horizon.years[0],
        last=horizon.years[-1],
    )
    if is_calendar_year(year):
        return warning(place, message, Message("Count it from the start, or give Stages calendar years."))
    remedy = Message("For {count:g} years from the start, enter {year:g}.", count=year, year=horizon.first_year + year)
    return warning(place, message, remedy)


def _earliest_year(horizon: Horizon, row: Asset | Bus, index: int) -> Iterator[Problem]:
    place, year = Place(row.sheet, index, "earliest_year"), row.earliest_year or 0
    open_years = [stage.year or 0 for stage in horizon.stages if stage.build]
    if misnumbered := _other_numbering(horizon, row, place, year):
        yield misnumbered
    elif open_years and year > open_years[-1] and (isinstance(row, Bus) or not row.sizing.build):
        yield warning(
            place,
            Message(
                "{item} can never be built: its earliest_year is after {last:g}, the last stage that builds.",
                item=sentence_label(row),
                last=open_years[-1],
            ),
            Message("Let a stage build in {year:g} or later, or lower earliest_year.", year=year),
        )


def _retire_year(horizon: Horizon, plant: Generator | Storage, index: int) -> Iterator[Problem]:
    place, year = Place(plant.sheet, index, "retire_year"), plant.retire_year
    if year is None or not has_existing(plant):
        return
    gone = next((group.first_year for group in horizon.groups if horizon.is_retired(plant, group)), horizon.end_year)
    if misnumbered := _other_numbering(horizon, plant, place, year):
        yield misnumbered
    elif year <= horizon.first_year:
        yield warning(
            place,
            Message("What exists of {item} never serves: it is gone from {year:g} on.", item=label(plant), year=year),
            Message("Enter the first year in which it no longer serves, after {first}.", first=horizon.first_year),
        )
    elif gone >= year + 1:
        yield warning(
            place,
            Message(
                "{item} is to be gone from {year:g} on, but serves to the end of {last}, since those years are run "
                "as one group.",
                item=sentence_label(plant),
                year=year,
                last=gone - 1,
            ),
            _END_A_GROUP.filled(year=round(year)),
        )


def _past_its_life(horizon: Horizon, plant: Generator | Storage, index: int) -> Iterator[Problem]:
    """What is not renewed stays to the end of the group in which its life ends, and is bought again for that."""
    if plant.renew or not plant.lifetime_years or plant.lifetime_years < 0 or plant.sizing.way == "none":
        return
    pins = horizon.size_pins(plant)
    for stage, built in zip(horizon.stages, horizon.stage_years, strict=True):
        extra_years = horizon.leaving_year(plant, built) - built - plant.lifetime_years
        is_built = pins[built] > 0 if built in pins else horizon.may_build(plant, stage)
        if is_built and extra_years >= max(1, MOST_PAST_ITS_LIFE * plant.lifetime_years):
            yield warning(
                Place(plant.sheet, index, "renew"),
                Message(
                    "What {built} builds of {item} wears out within a group of years. So it is renewed after all, "
                    "and serves to the end of {last}.",
                    built=built,
                    item=label(plant),
                    last=horizon.leaving_year(plant, built) - 1,
                ),
                _END_A_GROUP.filled(year=round(built + plant.lifetime_years)),
            )
            return


def _gone_between_stages(case: Case, horizon: Horizon, plant: Generator | Storage, index: int) -> Iterator[Problem]:
    """The guided start leaves a renewal to the stage that begins as a life ends. An edit of either can part the two."""
    if plant.renew or not is_candidate(plant) or not any(entry.item == plant.name for entry in case.assumed_values):
        return
    dated = zip(horizon.stages, horizon.stage_years, strict=True)
    open_years = [year for stage, year in dated if horizon.may_build(plant, stage)]
    for built in open_years if (plant.lifetime_years or 0) > 0 else ():
        if (gone := horizon.leaving_year(plant, built)) < horizon.end_year and gone not in open_years:
            yield warning(
                Place(plant.sheet, index, "renew"),
                Message(
                    "What {built} builds of {item} is gone from {gone} on, when no stage can replace it. "
                    "The plan must buy early or go without, so it may cost too much.",
                    built=built,
                    item=label(plant),
                    gone=gone,
                ),
                Message("Set renew to yes, or add a stage in {year}.", year=gone),
            )
            return


def _pins_where_nothing_is_built(case: Case, horizon: Horizon) -> Iterator[Problem]:
    by_stage = [pins_of(case, BUILD_COLUMNS), pins_of(case, POWER_COLUMNS)]
    for index, asset in numbered_assets(case):
        dated = [(pin.place, pin.year) for pins in by_stage for pin in pins.get(asset.name, ()) if pin.size > 0]
        if asset.sizing.build:
            year = horizon.first_year if asset.build_year is None else asset.build_year
            dated.append((Place(asset.sheet, index, asset.size_column("build")), round(year)))
        for place, year in dated:
            if year in horizon.stage_years and not horizon.may_build(asset, stage := horizon.stage_at(year)):
                why = (
                    Message("that is before its earliest_year")
                    if stage.build
                    else Message("that stage builds nothing else")
                )
                remedy = Message("Move the pin to another stage if this is not meant.")
                if place.sheet != Stage.sheet:
                    remedy = Message("If it is to come later, enter the year of that stage as build_year.")
                yield warning(
                    place,
                    Message(
                        "{item} is built in {year} as pinned, although {why}.",
                        item=sentence_label(asset),
                        year=year,
                        why=why,
                    ),
                    remedy,
                )


def _late_substations(case: Case, horizon: Horizon) -> Iterator[Problem]:
    linked = {end for line in case.lines if line.existing_mw for end in (line.from_bus, line.to_bus)}
    for index, bus in enumerate(case.buses):
        if bus.substation_capex_per_mw and bus.name in linked and not horizon.may_build(bus, horizon.stages[0]):
            yield warning(
                Place(bus.sheet, index, "substation_capex_per_mw"),
                Message(
                    "The substation at bus '{bus}' cannot be built in {year}, so the lines that exist there carry "
                    "nothing until it is.",
                    bus=bus.name,
                    year=horizon.first_year,
                ),
                Message("Let the first stage build it, or clear substation_capex_per_mw if it is there already."),
            )
