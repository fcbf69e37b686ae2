"""Edits to a case's tables. Each returns a new case, and carries a rename or a delete to all that refers to it.

Rows are addressed by position, since a half-finished case may have blank or repeated names.
"""

import itertools
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import Any

from solver.case import provenance, spelling
from solver.case.assets import Buildable, Bus, Row
from solver.case.case import TABLES, Case
from solver.case.editing import named_columns, profile_edits
from solver.case.problems import EditError, name_refusal
from solver.case.profiles import FUEL_COLUMNS
from solver.case.recipes import Recipe
from solver.case.schema import Column, NamedColumns, Record, columns
from solver.case.stages import BUILD_COLUMNS, CAPEX_COLUMNS, POWER_COLUMNS, Stage
from solver.messages import Message

# A table of `TABLES`, and a position in it.
Item = tuple[str, int]

_TABLE_OF = {row_type: table for table, row_type in TABLES.items()}
_BUILDABLE_TABLES = [table for table, row_type in TABLES.items() if issubclass(row_type, Buildable)]
# How long after the only stage a second one is suggested.
_USUAL_STAGE_YEARS = 5


def table_of(row: Row) -> str:
    return _TABLE_OF[type(row)]


def fields_of(case: Case, table: str, *, every_name: bool = False) -> list[Column]:
    """A table's columns. Scenarios and Stages have one more for each fuel, and Stages those such as `capex:PV`.

    The last are listed only if a stage fills them in, or with `every_name`.
    """
    return [*columns(TABLES[table]).values(), *named_columns.columns_of(case, table, every_name=every_name)]


def value_of(row: Record, field: str) -> Any:
    if row.named_columns and (kind := named_columns.kind_of(type(row), field)):
        return named_columns.stated_in(row).get(field, kind.default)
    return getattr(row, field)


def _changed(row: Row, changes: Mapping[str, Any]) -> Row:
    plain = {field: value for field, value in changes.items() if not named_columns.kind_of(type(row), field)}
    if len(plain) < len(changes):
        plain = named_columns.as_fields(row, changes) | plain
    if isinstance(row, Recipe) and not row.is_marked and "made_from" not in plain and row.replace(**plain) != row:
        # The series is taken to follow from the recipe as it was, so that this edit is noticed.
        row = row.as_made()
    return row.replace(**plain)


@cache
def bus_fields(table: str) -> list[str]:
    return [name for name, column in columns(TABLES[table]).items() if column.about.refers_to == "bus"]


def _names_beside(case: Case, table: str) -> Counter[str]:
    """The names that a row of the table must differ from."""
    rivals = _BUILDABLE_TABLES if table in _BUILDABLE_TABLES else [table]
    return Counter(row.name for rival in rivals for row in case.rows(rival))


def add_rows(case: Case, rows: Iterable[Row], *, renumber: bool = True) -> tuple[Case, list[Item]]:
    """Append rows, and say where they went. A name that is taken gets a number, or else raises `EditError`.

    Likewise, a stage whose year is blank or taken comes after the last.
    """
    added: dict[str, list[Row]] = {}
    taken: dict[str, set[str]] = {}
    items = []
    for row in rows:
        table = table_of(row)
        group = "buildable" if isinstance(row, Buildable) else table
        if group not in taken:
            taken[group] = set(_names_beside(case, table))
        if isinstance(row, Stage):
            free: Row = _in_a_free_year(row, [*case.stages, *added.get(table, ())])
        else:
            free = row.replace(name=profile_edits.free_name(row.name or f"{type(row).__name__} 1", taken[group]))
        if row.name and free.name != row.name and not renumber:
            raise _year_refusal(row.name) if isinstance(row, Stage) else name_refusal(row.name)
        taken[group].add(free.name)
        added.setdefault(table, []).append(free)
        items.append((table, len(case.rows(table)) + len(added[table]) - 1))
    return case.replace(**{table: (*case.rows(table), *new) for table, new in added.items()}), items


def _in_a_free_year(stage: Stage, others: Sequence[Row]) -> Stage:
    years = sorted({other.year for other in others if isinstance(other, Stage) and other.year is not None})
    if stage.year is not None and stage.year not in years:
        return stage
    apart = years[-1] - years[-2] if len(years) > 1 else _USUAL_STAGE_YEARS
    return stage.replace(year=years[-1] + apart if years else 0)


def _year_refusal(year: str) -> EditError:
    return EditError(Message("There is a stage in {year} already. Choose another year.", year=year))


def set_fields(case: Case, table: str, changes: Mapping[int, Mapping[str, Any]]) -> Case:
    """Change fields of rows. Raises `EditError` for a name that is blank or taken.

    A reference that is typed with other capitals or spaces takes the spelling of the name that it means.
    """
    rows = [_changed(row, changes[index]) if index in changes else row for index, row in enumerate(case.rows(table))]
    edited = case.replace(**{table: rows})
    if table == "buses" and all(fields.keys() <= {"x", "y"} for fields in changes.values()):
        return edited  # A move changes no name, and a large network must keep up with the mouse.
    if table == "stages":
        return spelling.respelt(_follow_years(case, edited))
    names = _new_names(case, edited, table, changes)
    if names:
        edited = provenance.following_names(edited, TABLES[table].sheet, names)
    if names and table == "scenarios":
        edited = profile_edits.follow_scenarios(edited, names)
    elif names and table == "periods":
        edited = profile_edits.follow_periods(edited, names)
    for kind in _kinds_of_name(table) if names else ():
        edited = _follow_names(edited, kind, _names_of_kind(case, table, kind, names))
    edited = spelling.respelt(edited)
    return named_columns.follow(case, edited, _renamed_columns(case, edited, table, names))


def _new_names(case: Case, edited: Case, table: str, changed: Iterable[int]) -> dict[str, str]:
    old, new = case.rows(table), edited.rows(table)
    renamed = [(old[index].name, new[index].name) for index in changed if old[index].name != new[index].name]
    if not renamed:
        return {}
    counts = _names_beside(edited, table)
    for _, name in renamed:
        if not name or counts[name] > 1:
            raise name_refusal(name)
    # Where another row still has the old name, what refers to it stays with that row.
    still_there = {row.name for index, row in enumerate(new) if row.name == old[index].name}
    return {before: after for before, after in renamed if before and before not in still_there}


def _renamed_columns(
    case: Case, edited: Case, table: str, names: Mapping[str, str]
) -> dict[NamedColumns, Mapping[str, str]]:
    """For each kind of named column, the names that an edit of this table changed."""
    if table == "buses":
        return {CAPEX_COLUMNS: {bus.name: names[bus.name] for bus in case.substations if bus.name in names}}
    if table not in _BUILDABLE_TABLES:
        return {FUEL_COLUMNS: names} if table == "fuels" else {}
    renamed: dict[NamedColumns, Mapping[str, str]] = dict.fromkeys((CAPEX_COLUMNS, BUILD_COLUMNS, POWER_COLUMNS), names)
    if table == "generators":
        renamed[FUEL_COLUMNS] = named_columns.renamed_labels(case, edited, table, "fuel", FUEL_COLUMNS)
    if table == "storage":
        labels = named_columns.renamed_labels(case, edited, table, "technology", CAPEX_COLUMNS)
        renamed[CAPEX_COLUMNS] = {**labels, **names}
    return renamed


def _follow_years(case: Case, edited: Case) -> Case:
    """A pin that is dated by `build_year` moves with its stage. A year that is blank or repeated is left to `check`."""
    years = [stage.year for stage in edited.stages]
    pairs = list(zip((stage.year for stage in case.stages), years, strict=True))
    kept = {new for old, new in pairs if old == new}
    moved = {old: new for old, new in pairs if old not in (None, *kept) and new is not None and years.count(new) == 1}

    def dated(row: Row) -> Row:
        year = getattr(row, "build_year", None)
        return row.replace(build_year=moved[year]) if year in moved else row

    return edited.replace(**{table: map(dated, edited.rows(table)) for table in _BUILDABLE_TABLES}) if moved else edited


def _kinds_of_name(table: str) -> tuple[str, ...]:
    """The kinds of reference that may name a row of the table."""
    if table in _BUILDABLE_TABLES:
        return ("candidate",)
    return {"buses": ("bus", "candidate"), "markets": ("market",), "fuels": ("fuel",)}.get(table, ())


def _names_of_kind(case: Case, table: str, kind: str, names: Mapping[str, str]) -> Mapping[str, str]:
    """Only a bus with a substation can be required. Any other may share its name with an asset that is."""
    if (table, kind) != ("buses", "candidate"):
        return names
    return {bus.name: names[bus.name] for bus in case.substations if bus.name in names}


def _follow_names(case: Case, kind: str, names: Mapping[str, str]) -> Case:
    tables = (table for table, row_type in TABLES.items() if kind in spelling.reference_fields(row_type).values())
    return case.replace(**{table: [_pointed_at(row, kind, names) for row in case.rows(table)] for table in tables})


def _pointed_at(row: Row, kind: str, names: Mapping[str, str]) -> Row:
    fields = (field for field, its_kind in spelling.reference_fields(type(row)).items() if its_kind == kind)
    changes = {field: names[name] for field in fields if (name := getattr(row, field)) in names}
    return row.replace(**changes) if changes else row


def _charges_of(case: Case, items: Collection[Item]) -> set[Item]:
    """The demand charges of the markets among the items, unless another market has the same name."""
    others = {market.name for index, market in enumerate(case.markets) if ("markets", index) not in items}
    markets = {market.name for market in case.markets} - others
    return {("demand_charges", index) for index, charge in enumerate(case.demand_charges) if charge.market in markets}


def _at_buses(case: Case, buses: Collection[str], *, both_ends: bool) -> set[Item]:
    touches = all if both_ends else any
    return {
        (table, index)
        for table in TABLES
        if (fields := bus_fields(table))
        for index, row in enumerate(case.rows(table))
        if touches(getattr(row, field) in buses for field in fields)
    }


def delete_items(case: Case, items: Collection[Item]) -> Case:
    """A bus takes its assets and lines with it, a scenario its own profiles, and a period its steps.

    A market takes its demand charges. An asset takes its columns of Stages, and so does the last user of a fuel or a
    technology. A row that burns a deleted fuel, or requires a deleted candidate, keeps that name and so gets an error:
    to let it run or be built without would be a silent change.
    """

    def names_gone(table: str) -> set[str]:
        kept = {row.name for index, row in enumerate(case.rows(table)) if (table, index) not in items}
        return {row.name for row in case.rows(table)} - kept - {""}

    doomed = {*items, *_at_buses(case, names_gone("buses"), both_ends=False)}
    doomed |= _charges_of(case, doomed)
    tables = {table for table, _ in doomed}
    edited = case.replace(
        **{
            table: [row for index, row in enumerate(case.rows(table)) if (table, index) not in doomed]
            for table in tables
        }
    )
    edited = named_columns.follow(case, edited, {})
    edited = profile_edits.follow_scenarios(edited, dict.fromkeys(names_gone("scenarios")))
    # With no period left to weigh them, the steps are still the case's year.
    return profile_edits.follow_periods(edited, dict.fromkeys(names_gone("periods"))) if edited.periods else edited


def copied_rows(case: Case, items: Collection[Item], *, both_ends: bool = True) -> list[Row]:
    """The items, with the assets at their buses and the lines between those, or else all that touch them.

    A market comes with its demand charges.
    """
    buses = {case.buses[index].name for table, index in items if table == "buses"}
    chosen = {*items, *_at_buses(case, buses, both_ends=both_ends)}
    chosen |= _charges_of(case, chosen)
    return [row for table in TABLES for index, row in enumerate(case.rows(table)) if (table, index) in chosen]


def paste_rows(case: Case, rows: Collection[Row], onto_bus: str | None = None) -> tuple[Case, list[Item]]:
    """Add copies. Assets whose bus is not among them go to `onto_bus` if it is given.

    A copy that refers to a row that is copied with it, such as its bus or its market, refers to that row's copy.
    """
    if onto_bus and not any(isinstance(row, Bus) for row in rows):
        rows = [row.replace(bus=onto_bus) if "bus" in type(row).model_fields else row for row in rows]
    case, items = add_rows(case, rows)
    renamed: dict[str, dict[str, str]] = {}
    for row, (table, index) in zip(rows, items, strict=True):
        for kind in _kinds_of_name(table):
            if kind != "candidate" or not isinstance(row, Bus) or row.substation_capex_per_mw:
                renamed.setdefault(kind, {})[row.name] = case.rows(table)[index].name
    tables = {table: list(case.rows(table)) for table, _ in items}
    for (table, index), (kind, names) in itertools.product(items, renamed.items()):
        tables[table][index] = _pointed_at(tables[table][index], kind, names)
    case = named_columns.copy_to(case.replace(**tables), renamed.get("candidate", {}), renamed.get("fuel", {}))
    # What came along with a bus or a market is not selected.
    buses = [item for item in items if item[0] == "buses"]
    unless_alone = [item for item in items if item[0] != "demand_charges" or "market" not in renamed]
    return _with_stages_in_order(case, buses or unless_alone)


def _with_stages_in_order(case: Case, items: list[Item]) -> tuple[Case, list[Item]]:
    """If any of the items is a stage, sort the stages by year, and say where the items then are."""
    years = [stage.year for stage in case.stages]
    if None in years or all(table != "stages" for table, _ in items):
        return case, items
    order = sorted(range(len(years)), key=lambda index: years[index] or 0)
    moved = [(table, order.index(index) if table == "stages" else index) for table, index in items]
    return case.replace(stages=[case.stages[index] for index in order]), moved
