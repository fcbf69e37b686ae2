"""The inputs of each demand, plant, store, line and market: only those that bear on it, by label and with units."""

from collections.abc import Sequence

from solver.case import MODEL_TABLES, Bus, Case, Demand, Generator, Line, Stage, Storage
from solver.case.assets import Buildable, Row
from solver.case.case import DRAWING
from solver.case.editing import edits
from solver.case.schema import Column, table_label
from solver.case.sizing import NO_LIMIT
from solver.case.validation.features import is_candidate, is_on
from solver.messages import Message, Power
from solver.results.analysis import summary
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.report.pages import DENSE_PT, Pages
from ui.report.sections.assumed_marks import AssumedMarks
from ui.report.tables import write_table

_TABLES = (
    *("demands", "generators", "fuels", "storage", "lines", "markets", "demand_charges", "capacitors", "buses"),
    *("scenarios", "stages"),
)
# Up to this many things stand side by side, with a row for each input. More get a row each.
_MOST_SIDE_BY_SIDE = 4
# Of more lines than this that only exist, the report gives the count.
_MOST_EXISTING_LINES = 40
_NONE = "\u2013"
# The starts of the names of what applies only to a new purchase.
_OF_A_PURCHASE = (
    *("options_", "module_", "max_new_", "capex_", "fixed_capex", "om_share", "lifetime_years", "in_base_case"),
    *("earliest_year", "build_year", "renew", "requires"),
)
_IN_A_GROUPS_TITLE = ("technology", "kind")
_OF_PHYSICS = ("x_pu", "x_ohm_per_km", "tap")
# Their defaults are assumptions too.
_ALWAYS_STATED = (
    "growth",
    "unserved_cost",
    "charge_efficiency",
    "discharge_efficiency",
    "power_factor",
    "probability",
    "v_min_pu",
    "v_max_pu",
    "technology",
)


def write_inputs(pages: Pages, case: Case, marks: AssumedMarks) -> None:
    for table in _TABLES:
        rows, title = list(case.rows(table)), localised(table_label(MODEL_TABLES[table]))
        if table == "stages" and case.settings.costing != "lifetime":
            continue
        if table == "capacitors" and case.settings.network != "ac":
            continue
        fields = [each for each in edits.fields_of(case, table) if each.name not in ("name", "year", *DRAWING)]
        for label, group in _groups(rows).items():
            pages.heading(label or title, is_minor=True)
            shown = [each for each in fields if not (label and each.name in _IN_A_GROUPS_TITLE)]
            _write_group(pages, case, group, shown, marks)


def _groups(rows: Sequence[Row]) -> dict[str, list[Row]]:
    """Many assets are sorted into those that have the same kinds of input."""
    if len(rows) <= _MOST_SIDE_BY_SIDE or not isinstance(rows[0], Generator | Storage | Line):
        return {"": list(rows)} if rows else {}
    groups: dict[str, list[Row]] = {}
    for row in rows:
        if isinstance(row, Generator | Storage | Line):
            label = Message("{kind}, candidates") if is_candidate(row) else Message("{kind}, existing")
            groups.setdefault(localised(label.filled(kind=summary.kind_of(row))), []).append(row)
    return dict(sorted(groups.items()))


def _write_group(pages: Pages, case: Case, rows: Sequence[Row], fields: Sequence[Column], marks: AssumedMarks) -> None:
    existing = [row for row in rows if isinstance(row, Line) and not is_candidate(row)]
    if len(existing) > _MOST_EXISTING_LINES:
        total = Power(sum(line.existing_mw for line in existing))
        pages.text(tr("{count} lines, rated at {total} in all.", count=len(existing), total=total))
        return

    def is_stated(row: Row, column: Column) -> bool:
        return _bears_on(case, row, column) and (_says_something(row, column) or marks.is_assumed(row, column))

    stated = [each for each in fields if any(is_stated(row, each) for row in rows)]
    if not stated:
        return
    if len(rows) <= _MOST_SIDE_BY_SIDE and not isinstance(rows[0], Stage):
        lines = [
            [localised(each.label), *(_text(case, row, each) + marks.of(row, each) for row in rows)] for each in stated
        ]
        write_table(pages, ["", *(row.name for row in rows)], lines, note=marks.key())
    else:
        _write_a_row_each(pages, case, rows, stated, marks)


def _write_a_row_each(
    pages: Pages, case: Case, rows: Sequence[Row], fields: Sequence[Column], marks: AssumedMarks
) -> None:
    """What is the same for all is said once."""
    texts = {column.name: [_text(case, row, column) + marks.of(row, column) for row in rows] for column in fields}
    shared = [column for column in fields if len(set(texts[column.name])) == 1]
    headings, cells = [tr("Year") if isinstance(rows[0], Stage) else tr("Name")], [[row.name for row in rows]]
    for column in sorted((each for each in fields if each not in shared), key=_is_an_amount):
        field = FieldText.of(column, case, rows)
        is_amount, has_one_unit = _is_an_amount(column), field.fuel_unit is not None
        headings.append(">" * is_amount + (field.heading if has_one_unit else localised(column.label)))
        unit = (field.unit if field.is_share else f" {field.unit}") if field.unit and has_one_unit else ""
        cells.append([text.replace(unit, "") for text in texts[column.name]])
    pairs = ". ".join(f"{localised(column.label)}: {texts[column.name][0]}" for column in shared)
    note = " ".join(filter(None, (tr("The same for all. {inputs}.", inputs=pairs) if shared else "", marks.key())))
    if len(cells) > 1:
        lines = [line for line in zip(*cells, strict=True) if not isinstance(rows[0], Bus) or set(line[1:]) != {_NONE}]
        write_table(pages, headings, lines, points=DENSE_PT, note=note)
    else:
        pages.text(", ".join(cells[0]))
        pages.note(note)


def _is_an_amount(column: Column) -> bool:
    return column.kind in ("number", "numbers")


def _bears_on(case: Case, row: Row, column: Column) -> bool:
    name, feature = column.name, column.about.feature
    if feature and not is_on(case.settings, feature):
        return False
    if isinstance(row, Generator) and feature == "commitment":
        return case.is_committed(row)
    if isinstance(row, Line) and name in (*_OF_PHYSICS, "loss", "one_way"):
        return case.obeys_kirchhoff(row) == (name in _OF_PHYSICS)
    if isinstance(row, Bus):
        return bool(row.substation_capex_per_mw) if name.startswith(_OF_A_PURCHASE) else name != "region"
    if isinstance(row, Generator | Storage | Line) and name != "renewable" and name.startswith(_OF_A_PURCHASE):
        return is_candidate(row) or (name == "lifetime_years" and getattr(row, "lifetime_cycles", None) is not None)
    return True


def _says_something(row: Row, column: Column) -> bool:
    if isinstance(row, Stage) and column.name == "build":
        return False  # The years that may build are told in words.
    is_an_assumption = column.name in _ALWAYS_STATED
    value = edits.value_of(row, column.name)
    return bool(value != column.default) or (is_an_assumption and (value is not None or isinstance(row, Demand)))


def _text(case: Case, row: Row, column: Column) -> str:
    value = edits.value_of(row, column.name)
    if not _bears_on(case, row, column):
        return _NONE
    if column.name == "unserved_cost" and value is None:
        return tr("Must be served")
    if column.name == "availability_profile" and value is None:
        return tr("Never fails")
    if column.about.unit.startswith("M") and isinstance(value, float) and value >= NO_LIMIT:
        return tr("No limit")
    is_nothing = value == 0 and column.kind == "number" and column.default == 0 and isinstance(row, Buildable)
    return _NONE if is_nothing else FieldText.of(column, case, [row]).with_unit(value) or _NONE
