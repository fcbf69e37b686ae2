"""Checks of the sizes that the columns `build:NAME` and `power:NAME` of Stages pin."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.case.assets import Asset, Line, Storage
from solver.case.case import Case
from solver.case.horizon import Horizon, YearGroup
from solver.case.problems import Place, Problem, error
from solver.case.schema import NamedColumns
from solver.case.stages import BUILD_COLUMNS, POWER_COLUMNS, Stage
from solver.case.validation.labels import label, sentence_label
from solver.case.validation.sizes import PIN_TOLERANCE, is_whole_modules
from solver.case.validation.stages import sound_horizon
from solver.messages import Message, Power, Quantity, joined

# Sizes that a solver chose, and that are then pinned, may sum to this share more than their limit.
SUM_TOLERANCE = 1e-7


@dataclass(frozen=True)
class StagePin:
    """One filled cell of such a column."""

    place: Place
    year: int
    size: float


def pins_of(case: Case, kind: NamedColumns) -> dict[str, list[StagePin]]:
    """By the asset's name, from the top."""
    found: dict[str, list[StagePin]] = {}
    for index, stage in enumerate(case.stages):
        for name, size in getattr(stage, kind.field):
            place = Place(Stage.sheet, index, kind.prefix + name)
            found.setdefault(name, []).append(StagePin(place, round(stage.year or 0), size))
    return found


def check(case: Case) -> Iterator[Problem]:
    if not (horizon := sound_horizon(case)):
        return
    sizes, ratings = pins_of(case, BUILD_COLUMNS), pins_of(case, POWER_COLUMNS)
    for asset in case.assets:
        if asset.name in sizes:
            yield from _sizes(case, horizon, asset, sizes[asset.name])
        if asset.name in ratings and isinstance(asset, Storage):
            yield from _ratings(horizon, asset, ratings[asset.name])


def _pinned_twice(asset: Asset, pin: StagePin, column: str) -> Problem:
    field = asset.column(column).mention
    return error(
        pin.place,
        Message("{item} is pinned here, and by its own {column} too.", item=sentence_label(asset), column=field),
        Message("Clear {column} in {sheet}, or clear this column.", column=field, sheet=Message(asset.sheet)),
    )


def _sizes(case: Case, horizon: Horizon, asset: Asset, pins: list[StagePin]) -> Iterator[Problem]:
    sizing, who, column = asset.sizing, sentence_label(asset), asset.size_column
    built = [pin for pin in pins if pin.size > 0]
    if sizing.build is not None:
        yield _pinned_twice(asset, pins[0], column("build"))
    elif built and sizing.way == "none":
        yield error(
            built[0].place,
            Message("{who} is pinned to be built, but is no candidate.", who=who),
            Message(
                "To make it a candidate, enter {max_new} or {options}.",
                max_new=asset.size_field("max_new").mention,
                options=asset.size_field("options").mention,
            ),
        )
    elif built and isinstance(asset, Line) and case.is_too_long(asset):
        yield error(
            built[0].place,
            Message("{who} is pinned to be built, but is longer than max_line_km.", who=who),
            Message("Clear this cell, or raise the setting max_line_km."),
        )
    else:
        yield from (problem for pin in built for problem in _allowed_size(asset, pin))
        yield from _in_service(case, horizon, asset, built)


def _allowed_size(asset: Asset, pin: StagePin) -> Iterator[Problem]:
    sizing, who, size = asset.sizing, sentence_label(asset), Quantity(pin.size, asset.size_unit)
    if sizing.options and all(abs(option - pin.size) > PIN_TOLERANCE * option for option in sizing.options):
        options = joined(map(asset.size_field("options").as_entered, sizing.allowed_options), "; ")
        yield error(
            pin.place,
            Message("{who} is pinned to {size:g}, which is none of its options.", who=who, size=size),
            Message("Enter 0 or one of: {sizes}.", sizes=options),
        )
    elif sizing.module and not is_whole_modules(pin.size, sizing.module):
        yield error(
            pin.place,
            Message("{who} is pinned to {size:g}, which is no whole number of modules.", who=who, size=size),
            Message("Pin a multiple of {module:g}.", module=asset.size_field("module").as_entered(sizing.module)),
        )


def _serving(horizon: Horizon, asset: Asset, pins: list[StagePin]) -> Iterator[tuple[YearGroup, list[StagePin]]]:
    for group in horizon.groups:
        if serving := [pin for pin in pins if horizon.serves(asset, pin.year, group)]:
            yield group, serving


def _in_service(case: Case, horizon: Horizon, asset: Asset, built: list[StagePin]) -> Iterator[Problem]:
    sizing = asset.sizing
    is_one_circuit = isinstance(asset, Line) and case.adds_circuits(asset) and sizing.way == "free"
    for group, serving in _serving(horizon, asset, built):
        total = sum(pin.size for pin in serving)
        if len(serving) > 1 and (sizing.options or is_one_circuit):
            yield error(
                serving[-1].place,
                Message(
                    "{who} can have only one addition in service, and that of {year} still is.",
                    who=sentence_label(asset),
                    year=serving[0].year,
                ),
                Message(
                    "Clear one of the two. To allow several, size it by {module}.",
                    module=asset.size_field("module").mention,
                ),
            )
            return
        if total > sizing.most_new * (1 + SUM_TOLERANCE):
            yield error(
                serving[-1].place,
                Message(
                    "The pins of {item} put {total:g} in service in {year}, and at most {most:g} may be added.",
                    item=label(asset),
                    total=Quantity(total, asset.size_unit),
                    year=group.first_year,
                    most=Quantity(sizing.most_new, asset.size_unit),
                ),
                Message(
                    "A pin is what its stage adds, not the total. Lower it, or raise {max_new}.",
                    max_new=asset.size_field("max_new").mention,
                ),
            )
            return


def _ratings(horizon: Horizon, store: Storage, pins: list[StagePin]) -> Iterator[Problem]:
    if store.discharge_rate is not None:
        yield error(
            pins[0].place,
            Message("The rating of {item} cannot be pinned, because discharge_rate sets it.", item=label(store)),
            Message("Clear discharge_rate in Storage, or clear this column."),
        )
    elif store.build_mw is not None:
        yield _pinned_twice(store, pins[0], "build_mw")
    elif store.sizes_power and store.max_power_mw is not None:
        for group, serving in _serving(horizon, store, [pin for pin in pins if pin.size > 0]):
            total_mw = sum(pin.size for pin in serving) + (0 if horizon.is_retired(store, group) else store.existing_mw)
            if total_mw > store.max_power_mw * (1 + SUM_TOLERANCE):
                yield error(
                    serving[-1].place,
                    Message(
                        "The pins give {item} a rating of {total:g} in {year}, above its max_power_mw.",
                        item=label(store),
                        total=Power(total_mw),
                        year=group.first_year,
                    ),
                    Message(
                        "A pin is what its stage adds, not the total. Lower it, or raise {max_new}.",
                        max_new=Storage.column("max_power_mw").mention,
                    ),
                )
                return
