"""Columns such as `fuel:NAME` and `capex:NAME`: their values, and how they follow what they name."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from solver.case.assets import Buildable, Generator, Row, Storage
from solver.case.case import TABLES, Case
from solver.case.names import Names
from solver.case.problems import name_refusal
from solver.case.profiles import FUEL_COLUMNS
from solver.case.schema import Column, NamedColumns, Record
from solver.case.stages import BUILD_COLUMNS, CAPEX_COLUMNS, POWER_COLUMNS, Stage

R = TypeVar("R", bound=Row)


def kind_of(row_type: type[Record], heading: str) -> NamedColumns | None:
    return next((kind for kind in row_type.named_columns if heading.startswith(kind.prefix)), None)


def column_of(kind: NamedColumns, name: str) -> Column:
    return kind.column(name)


def stated_in(row: Record) -> dict[str, float]:
    """The row's named cells that are filled in, by heading."""
    return {kind.prefix + name: value for kind in row.named_columns for name, value in getattr(row, kind.field)}


def as_fields(row: Record, cells: Mapping[str, float | None]) -> dict[str, Any]:
    """The row's fields with these named cells changed. A blank or a default takes the entry out."""
    fields = {kind.field: dict(getattr(row, kind.field)) for kind in row.named_columns}
    for heading, value in cells.items():
        if kind := kind_of(type(row), heading):
            fields[kind.field][heading.removeprefix(kind.prefix)] = value
            if value in (None, kind.default):
                del fields[kind.field][heading.removeprefix(kind.prefix)]
    return fields


def technologies(case: Case) -> list[str]:
    plants: list[Generator | Storage] = [*case.generators, *case.storage]
    return list(dict.fromkeys(plant.technology for plant in plants if plant.technology))


def owners(case: Case, kind: NamedColumns) -> list[str]:
    """The names that a column of this kind may have."""
    assets: list[Buildable] = [*case.generators, *case.storage, *case.lines, *case.capacitors]
    listed = [fuel.name for fuel in case.fuels]
    rows: dict[NamedColumns, list[str | None]] = {
        FUEL_COLUMNS: [*listed, *(Names(listed).meant_by(unit.fuel or "") for unit in case.generators)],
        CAPEX_COLUMNS: [*(row.name for row in (*assets, *case.substations)), *technologies(case)],
        BUILD_COLUMNS: [asset.name for asset in assets],
        POWER_COLUMNS: [store.name for store in case.storage],
    }
    return list(dict.fromkeys(filter(None, rows[kind])))


def columns_of(case: Case, table: str, *, every_name: bool = False) -> list[Column]:
    """Those that a row fills in, and one for each fuel. With `every_name`, one for each thing that can be named."""
    found = []
    for kind in TABLES[table].named_columns:
        names = {name for row in case.rows(table) for name, _ in getattr(row, kind.field)}
        if every_name or kind is FUEL_COLUMNS:
            names |= set(owners(case, kind))
        found += [_in_its_unit(case, kind, name) for name in sorted(names)]
    return found


def _in_its_unit(case: Case, kind: NamedColumns, name: str) -> Column:
    """A pinned size is in the unit of its asset."""
    column = kind.column(name)
    if kind is not BUILD_COLUMNS:
        return column
    assets: list[Buildable] = [*case.generators, *case.storage, *case.lines, *case.capacitors]
    unit = next((asset.size_unit for asset in assets if asset.name == name), "")
    return replace(column, about=replace(column.about, unit=unit))


def follow(before: Case, after: Case, renamed: Mapping[NamedColumns, Mapping[str, str]]) -> Case:
    """The edited case, whose stages have each column under its new name, and none for what the edit took away.

    The factors of a renamed fuel follow it in the scenarios too.
    """
    stages, scenarios = after.stages, after.scenarios
    for kind in Stage.named_columns:
        if not any(getattr(row, kind.field, ()) for row in (*stages, *scenarios)):
            continue
        names, gone = renamed.get(kind, {}), set(owners(before, kind)) - set(owners(after, kind))
        # An asset may have its technology's name, and the column then stays for the technology.
        shared = set(technologies(after)) if kind is CAPEX_COLUMNS else set()
        leaving = gone | (set(names) - shared)
        stages = tuple(_followed(stage, kind, names, leaving) for stage in stages)
        if kind is FUEL_COLUMNS:
            scenarios = tuple(_followed(scenario, kind, names, set(names)) for scenario in scenarios)
    if (stages, scenarios) == (after.stages, after.scenarios):
        return after
    return after.replace(stages=stages, scenarios=scenarios)


def _followed(row: R, kind: NamedColumns, names: Mapping[str, str], leaving: set[str]) -> R:
    old = dict(getattr(row, kind.field))
    new = {name: value for name, value in old.items() if name not in leaving}
    for name in old.keys() & names.keys():
        if new.setdefault(names[name], old[name]) != old[name]:
            raise name_refusal(kind.prefix + names[name])
    return row if new == old else row.replace(**{kind.field: new})


def renamed_labels(before: Case, after: Case, table: str, field: str, kind: NamedColumns) -> dict[str, str]:
    """The fuels or technologies that an edit replaced in all their rows, each by one name that was not in use."""
    became: dict[str, set[str | None]] = {}
    for old, new in zip(before.rows(table), after.rows(table), strict=True):
        became.setdefault(getattr(old, field), set()).add(getattr(new, field))
    heirs = {label: names.pop() for label, names in became.items() if label and len(names) == 1}
    if all(label == heir for label, heir in heirs.items()):
        return {}
    rows = (*before.stages, *before.scenarios)
    taken = {*owners(before, kind), *(name for row in rows for name, _ in getattr(row, kind.field, ()))}
    left, new_names = set(owners(after, kind)), list(heirs.values())
    return {
        label: heir
        for label, heir in heirs.items()
        if heir and heir not in taken and label not in left and new_names.count(heir) == 1
    }


def copy_to(case: Case, copies: Mapping[str, str], fuels: Mapping[str, str]) -> Case:
    """Give each copy of an asset, a bus or a fuel the factors and pins that are stated under its original's name."""
    names = {CAPEX_COLUMNS: copies, BUILD_COLUMNS: copies, POWER_COLUMNS: copies, FUEL_COLUMNS: fuels}

    def with_copies(row: Row) -> Row:
        stated = stated_in(row)
        cells = {
            kind.prefix + copy: stated[kind.prefix + name]
            for kind in row.named_columns
            for name, copy in names[kind].items()
            if kind.prefix + name in stated and copy in owners(case, kind)
        }
        return row.replace(**as_fields(row, cells)) if cells else row

    return case.replace(stages=map(with_copies, case.stages), scenarios=map(with_copies, case.scenarios))
