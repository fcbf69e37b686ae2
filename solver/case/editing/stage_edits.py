"""Setting up a case's stages in one step, and the columns of Stages that are named after an asset or a fuel."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from solver.case.assets import Row
from solver.case.case import TABLES, Case
from solver.case.horizon import years_in
from solver.case.problems import EditError
from solver.case.profiles import FUEL_COLUMNS
from solver.case.schema import NamedColumns, columns
from solver.case.settings import Settings
from solver.case.stages import BUILD_COLUMNS, CAPEX_COLUMNS, FACTORS, POWER_COLUMNS, STAGE_SETTINGS, Stage
from solver.messages import Message, joined, plural

# A new case starts from these, in plain view. They are usual in planning studies, and no source gives them.
FIRST_HORIZON_YEARS, FIRST_DISCOUNT_RATE = 20, 0.08
# The fields of other tables that hold a year in the stages' numbering.
YEAR_FIELDS = ("earliest_year", "build_year", "retire_year")
# What holds all through a stage, unlike `build` and the pins, which are of its start.
_CONDITIONS = (*STAGE_SETTINGS, *FACTORS, FUEL_COLUMNS.field, CAPEX_COLUMNS.field)
_PINS = (BUILD_COLUMNS.field, POWER_COLUMNS.field)
# A year below this counts from the start of the study, and is not of the calendar.
_FIRST_CALENDAR_YEAR = 1000
_MOST_NAMED = 6


@dataclass(frozen=True)
class StagedCase:
    """`notes` say what became of the stages and the years that the case had before."""

    case: Case
    notes: tuple[str, ...]


def blank_case(first_year: int) -> Case:
    """Where a user starts: lifetime costing, with all built in the first year."""
    settings = Settings(costing="lifetime", horizon_years=FIRST_HORIZON_YEARS, discount_rate=FIRST_DISCOUNT_RATE)
    return Case(settings=settings, stages=(Stage(year=first_year),))


def first_year_of(case: Case) -> int:
    """Also of a half-finished case, whose stages may be blank or out of order."""
    return min((round(stage.year) for stage in case.stages if stage.year is not None), default=0)


def is_date(year: float) -> bool:
    return year >= _FIRST_CALENDAR_YEAR


def has_years(case: Case) -> bool:
    """Whether the settings and the stages of a half-finished case make a horizon."""
    settings, years = case.settings, [stage.year for stage in case.stages if stage.year is not None]
    most_years = columns(Settings)["horizon_years"].about.upper or 0
    if len(years) < len(case.stages) or years != sorted(set(years)):
        return False
    last_t = years[-1] - years[0] if years else 0
    return settings.year_step >= 1 and last_t + 1 <= settings.horizon_years <= most_years


def set_up_stages(case: Case, *, first_year: int, horizon_years: int, every_years: int) -> StagedCase:
    """Under lifetime costing, with a stage every so many years.

    Each year keeps the prices and limits that it had. An earlier stage that falls between the new ones stays, closed to
    building, if something changes or is pinned in it.
    """
    if min(horizon_years, every_years) < 1:
        raise EditError(Message("The horizon and the time between stages must each be at least 1 year."))
    horizon = range(first_year, first_year + horizon_years)
    case, notes = _renumbered(case, first_year)
    old = sorted((stage for stage in case.stages if stage.year is not None), key=lambda stage: stage.year or 0)
    if len(old) < len(case.stages):
        notes.append(Message("Stages with no year are removed."))
    case, old = _started_in(case, old, first_year, notes)

    building_years = horizon[::every_years]
    pinned_years = {year for _, field, year in _years_elsewhere(case) if field == "build_year"}
    stages = {year: _stage_of(year, old) for year in building_years}
    between, beyond = [], []
    for before, stage in zip([*old[:1], *old], old, strict=False):
        year = round(stage.year or 0)
        says_something = _conditions(stage) != _conditions(before) or _has_pins(stage)
        if year not in horizon:
            beyond += [year] * says_something
        elif year not in stages and (says_something or year in pinned_years):
            stages[year] = stage.replace(year=year, build=False)
            between.append(year)

    closed = [year for year in building_years if not stages[year].build]
    typed_years = {stage.year for stage in old}
    budgeted = [year for year in building_years if year not in typed_years and stages[year].budget is not None]
    for years, note in (
        (between, Message("Kept for their prices, limits or pins, but closed to building: {years}.")),
        (closed, Message("Still closed to building, since their build is no: {years}.")),
        (budgeted, Message("Each of these gets a budget as large as that of the stage before it: {years}.")),
        (beyond, Message("Removed with what was typed in them, since they are past the horizon: {years}.")),
    ):
        notes += [note.filled(years=years_text(years))] * bool(years)
    case = case.replace(stages=[stages[year] for year in sorted(stages)])
    case = case.with_settings(costing="lifetime", horizon_years=horizon_years)
    return StagedCase(case, (*notes, *_years_outside(case, horizon)))


def years_text(years: Iterable[int]) -> str:
    """Such as `2030, 2035-2037`, which `years_in` reads back."""
    runs: list[list[int]] = []
    for year in sorted(set(years)):
        if runs and year == runs[-1][-1] + 1:
            runs[-1].append(year)
        else:
            runs.append([year])
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _conditions(stage: Stage) -> dict[str, Any]:
    return {field: getattr(stage, field) for field in _CONDITIONS}


def _has_pins(stage: Stage) -> bool:
    return any(getattr(stage, field) for field in _PINS)


def _stage_of(year: int, old: Sequence[Stage]) -> Stage:
    """The old stage of that very year, or else a new one under the conditions that then held."""
    begun = [stage for stage in old if round(stage.year or 0) <= year] or old[:1]
    if begun and round(begun[-1].year or 0) == year:
        return begun[-1].replace(year=year)
    return Stage(year=year, **(_conditions(begun[-1]) if begun else {}))


def _years_elsewhere(case: Case) -> Iterator[tuple[Row, str, float]]:
    for table, row_type in TABLES.items():
        for field in (field for field in YEAR_FIELDS if field in columns(row_type)):
            rows = case.rows(table)
            yield from ((row, field, getattr(row, field)) for row in rows if getattr(row, field) is not None)


def _with_years(case: Case, fields: Sequence[str], moved: dict[float, float]) -> Case:
    def changed(row: Row) -> Row:
        changes = {field: moved[year] for field in fields if (year := getattr(row, field, None)) in moved}
        return row.replace(**changes) if changes else row

    return case.replace(**{table: list(map(changed, case.rows(table))) for table in TABLES})


def _renumbered(case: Case, first_year: int) -> tuple[Case, list[str]]:
    """Years that count from the start move with it. Years of the calendar are dates, and stay while it is used."""

    old_first_year = first_year_of(case)
    if old_first_year == first_year or (is_date(old_first_year) and is_date(first_year)):
        return case, []
    hourly = years_in(case.settings.hourly_years)
    used = {*hourly, *(year for *_, year in _years_elsewhere(case))}
    used |= {stage.year for stage in case.stages if stage.year is not None}
    moved = {year: year + first_year - old_first_year for year in used if is_date(year) == is_date(old_first_year)}
    if not moved:
        return case, []
    case = _with_years(case, ("year", *YEAR_FIELDS), moved)
    case = case.with_settings(hourly_years=years_text(round(moved.get(year, year)) for year in hourly))
    notes: list[str] = [
        Message(
            "Years are renumbered in all sheets: year {old} becomes {new}.",
            old=str(old_first_year),
            new=str(first_year),
        )
    ]
    if case.studies:
        notes.append(Message("Years that a study names are not renumbered. Look through the studies."))
    return case, notes


def _started_in(case: Case, old: list[Stage], first_year: int, notes: list[str]) -> tuple[Case, list[Stage]]:
    """The stages up to the first year become one, which holds the last one's conditions and all their pins."""
    early = [stage for stage in old if (stage.year or 0) <= first_year]
    passed = {year for _, field, year in _years_elsewhere(case) if field == "build_year" and year < first_year}
    if passed or any(_has_pins(stage) and stage.year != first_year for stage in early):
        notes.append(Message("What was pinned before {year} is now pinned in {year}.", year=str(first_year)))
    case = _with_years(case, ("build_year",), dict.fromkeys(passed, first_year))
    if not early:
        return case, old
    pins: dict[str, dict[str, float]] = {field: {} for field in _PINS}
    for stage in early:
        for field, sizes in pins.items():
            for name, size in getattr(stage, field):
                sizes[name] = sizes.get(name, 0.0) + size
    lost = [round(stage.year or 0) for stage in early if _conditions(stage) != _conditions(early[-1])]
    if lost:
        text = Message("Removed with their prices and limits, since they end before the first year: {years}.")
        notes.append(text.filled(years=years_text(lost)))
    may_build = early[-1].build or early[-1].year != first_year
    return case, [early[-1].replace(year=first_year, build=may_build, **pins), *old[len(early) :]]


def _years_outside(case: Case, horizon: range) -> list[str]:
    """What a planner would not expect: a plant that is gone from the start, or a candidate that is never allowed."""
    last_stage_year = max((stage.year or 0 for stage in case.stages if stage.build), default=horizon.start)
    is_odd: dict[str, Callable[[float], bool]] = {
        "earliest_year": lambda year: year > last_stage_year,
        "build_year": lambda year: year not in horizon,
        "retire_year": lambda year: year <= horizon.start,
    }
    found = [
        Message("{field} of '{name}' ({year:g})", field=row.column(field).mention, name=row.name, year=year)
        for row, field, year in _years_elsewhere(case)
        if is_odd[field](year)
    ]
    if hourly := [year for year in years_in(case.settings.hourly_years) if year not in horizon]:
        found.append(
            Message("{field} ({years})", field=case.settings.column("hourly_years").mention, years=years_text(hourly))
        )
    if not found:
        return []
    more = [Message("and {count} more", count=len(found) - _MOST_NAMED)] * (len(found) > _MOST_NAMED)
    return [
        plural(
            "Check this year, which does not fit the stages: {years}.",
            "Check these years, which do not fit the stages: {years}.",
            count=len(found),
            years=joined([*found[:_MOST_NAMED], *more], ", "),
        )
    ]


def names_for(case: Case, kind: NamedColumns) -> list[str]:
    """What the columns of one kind may be named after."""
    candidates = [asset for asset in case.assets if asset.sizing.way != "none"]
    if kind is FUEL_COLUMNS:
        names = [unit.fuel for unit in case.generators]
    elif kind is CAPEX_COLUMNS:
        names = [getattr(asset, "technology", None) for asset in candidates]
        names += [row.name for row in (*candidates, *case.substations)]
    elif kind is POWER_COLUMNS:
        names = [store.name for store in case.storage if store.sizes_power]
    else:
        names = [asset.name for asset in candidates if asset.sizing.way != "pinned"]
    return list(dict.fromkeys(filter(None, names)))


def without_column(case: Case, column: str) -> Case:
    """With a column such as `capex:solar` cleared in every stage."""
    kind = next(kind for kind in Stage.named_columns if column.startswith(kind.prefix))

    def cleared(stage: Stage) -> Stage:
        kept = {name: value for name, value in getattr(stage, kind.field) if kind.prefix + name != column}
        return stage.replace(**{kind.field: kept})

    return case.replace(stages=list(map(cleared, case.stages)))
