"""The changes that a study makes to a case, and their spelling.

budget = 1e6; 2e6                      a setting
Storage.capex_per_mwh *= 0.5; 1; 2     a column of every row, by factors
Generators[solar, Diesel].build = 0    of the rows with these names or technologies; * stands for any text
Stages[2035].capex:PV *= 0.5; 1        a stage's name is its year
Storage.capex_per_kwh = 300; 350       in another unit, which is converted at once
scenario = dry     period = winter     resolution = 12x1
"""

import fnmatch
import math
import re
from dataclasses import dataclass
from typing import Any

from solver.case import MODEL_TABLES, Case, Settings, Stage
from solver.case.assets import Asset, Buildable, Row
from solver.case.editing import edits
from solver.case.problems import EditError, did_you_mean
from solver.case.schema import Column, columns
from solver.case.stages import CAPEX_COLUMNS, STAGE_SETTINGS
from solver.case.validation.stages import is_pinned
from solver.messages import Message, either
from solver.studies import pinning, views
from solver.studies.typed_units import in_schema_units

_CHANGE = re.compile(r"(?P<target>[^=\[]+(?:\[.*\][^=]*?)?)\s*(?P<how>\*?=)(?P<values>.*)", re.DOTALL)
_TARGET = re.compile(r"(?P<sheet>[^.\[]+?)\s*(?:\[(?P<rows>.*)\])?\.(?P<column>.+)")
# The start of a change such as Stages.capex:PV = 1, whose colon ends no name.
_NAMED_COLUMN = re.compile(r"(Stages|Scenarios)(\[.*\])?\.\w+", re.IGNORECASE)
_TABLE_OF_SHEET = {row_type.sheet.casefold().replace(" ", "_"): table for table, row_type in MODEL_TABLES.items()}
VIEWS = {"scenario": views.in_scenario, "period": views.in_period, "resolution": views.at_resolution}
BUILD = "build"


def split(text: str, mark: str) -> list[str]:
    """The parts between marks that stand outside brackets."""
    return [part.strip() for part in re.split(rf"{re.escape(mark)}(?![^\[]*\])", text) if part.strip()]


@dataclass(frozen=True)
class Axis:
    """Something to change, and its values or factors as they were typed."""

    target: str
    values: tuple[str, ...]
    by_factors: bool = False

    @classmethod
    def parse(cls, text: str) -> "Axis":
        """Commas separate the values, unless semicolons do. Raises `EditError`."""
        if (found := _CHANGE.fullmatch(text.strip())) is None:
            raise EditError(
                Message("'{text}' does not say what to change to what. Write it as in budget = 1e6; 2e6.", text=text)
            )
        target, listed = found["target"].strip(), found["values"]
        values = [part.strip() for part in listed.split(";" if ";" in listed else ",")]
        values = values[:-1] if listed.strip().endswith(";") else values
        axis = cls(target.removesuffix("*").strip(), tuple(values), found["how"] == "*=" or target.endswith("*"))
        return axis._in_schema_units()

    def _in_schema_units(self) -> "Axis":
        found = _TARGET.fullmatch(self.target)
        typed = found["column"] if found else self.target
        table = MODEL_TABLES.get(_TABLE_OF_SHEET.get(_folded(found["sheet"]), "")) if found else Settings
        if table is None:
            return self
        name, values = in_schema_units(_folded(typed), self.values, columns(table), number_of)
        target = self.target if name == _folded(typed) else self.target.removesuffix(typed) + name
        return Axis(target, self.values if self.by_factors else values, self.by_factors)

    def __str__(self) -> str:
        listed = "; ".join(self.values)
        return (
            f"{self.target} {'*=' if self.by_factors else '='} "
            f"{listed}{';' * (len(self.values) == 1 and ',' in listed)}"
        )

    @property
    def title(self) -> str:
        return Message("{target} (factor)", target=self.target) if self.by_factors else self.target

    def mention(self, column: Column) -> str:
        """In a sentence: as it was spelt, and in the window by its label."""
        return either(workbook=self.target, window=Message("'{label}'", label=column.label))

    @property
    def view(self) -> str | None:
        return name if (name := _folded(self.target)) in VIEWS else None

    @property
    def listed_rows(self) -> str | None:
        """What stands in the brackets."""
        return found["rows"] if (found := _TARGET.fullmatch(self.target)) else None

    def is_a_size_in(self, case: Case) -> bool:
        """Whether it pins the new size of some assets. Raises `EditError`."""
        table, column = self.column_in(case) or (None, None)
        row_type = MODEL_TABLES.get(table or "", Row)
        return bool(column and issubclass(row_type, Buildable) and column.name == row_type.size_column(BUILD))

    def rows_in(self, case: Case) -> list[Row]:
        """Those that it changes, of which a setting and a view have none. Raises `EditError`."""
        table, _ = self.column_in(case) or (None, None)
        if table is None:
            return []
        rows = case.rows(table)
        return [rows[index] for index in _chosen(rows, self.listed_rows, MODEL_TABLES[table].sheet)]

    def apply(self, case: Case, value: str) -> Case:
        """Raises `EditError` for a name that the case does not have, or a value of the wrong kind."""
        if (cell := self.column_in(case)) is None:
            return VIEWS[_folded(self.target)](case, value)
        table, column = cell
        if table is None:
            old = getattr(case.settings, column.name)
            return case.with_settings(**{column.name: self._changed(old, column, value, may_be_blank=False)})
        rows, sheet = case.rows(table), MODEL_TABLES[table].sheet
        if not rows and (len(self.values) > 1 or table == "stages"):
            raise EditError(Message("{sheet} has no row to change. Add one, or vary something else.", sheet=sheet))
        old = {index: _in_effect(case, rows[index], column.name) for index in _chosen(rows, self.listed_rows, sheet)}
        if self.by_factors and old and not any(old.values()):
            raise EditError(
                Message(
                    "{target} is blank or 0 in every row, so factors change nothing. Give values instead.",
                    target=self.mention(column),
                )
            )
        new = {index: self._changed(each, column, value, may_be_blank=True) for index, each in old.items()}
        changed = edits.set_fields(case, table, {index: {column.name: each} for index, each in new.items()})
        for index, each in new.items():
            row = changed.rows(table)[index]
            if isinstance(row, Asset) and column.name in (row.size_column(BUILD), "build_mw"):
                changed = _undated(changed, row) if each is None else _without_stage_pins(changed, row, column.name)
        return changed

    def column_in(self, case: Case) -> tuple[str | None, Column] | None:
        """The table, which is None for a setting, and the column. None for a view. Raises `EditError`."""
        name = _folded(self.target)
        if name in VIEWS and not self.by_factors:
            return None
        if (found := _TARGET.fullmatch(self.target)) is None:
            if name not in columns(Settings):
                hint = did_you_mean(name, [*columns(Settings), *VIEWS])
                raise EditError(
                    Message(
                        "There is no setting '{target}'. {hint}For a column, write Sheet.column.",
                        target=self.target,
                        hint=hint,
                    )
                )
            return None, columns(Settings)[name]
        if (table := _TABLE_OF_SHEET.get(_folded(found["sheet"]))) is None:
            sheets = [row_type.sheet for row_type in MODEL_TABLES.values()]
            raise EditError(
                Message(
                    "There is no sheet '{sheet}'. The sheets are {names}.",
                    sheet=found["sheet"],
                    names=", ".join(sheets),
                )
            )
        row_type, name = MODEL_TABLES[table], found["column"].strip()
        if _folded(name) == BUILD and issubclass(row_type, Buildable):
            name = row_type.size_column(BUILD)
        fields = {each.name: each for each in edits.fields_of(case, table, every_name=True) if each.name != "name"}
        alike = (column for heading, column in fields.items() if _folded(heading) == _folded(name))
        if (column := fields.get(name) or next(alike, None)) is None:
            raise EditError(
                Message(
                    "{sheet} has no column '{name}'. {hint}Correct the name.",
                    sheet=row_type.sheet,
                    name=name,
                    hint=did_you_mean(name, fields),
                )
            )
        return table, column

    def _changed(self, old: Any, column: Column, text: str, *, may_be_blank: bool) -> Any:
        if not self.by_factors:
            return _value(text, column, self.target)
        factor = number_of(text)
        if factor is None or column.kind not in ("number", "numbers") or not (old or may_be_blank):
            raise EditError(
                Message(
                    "{target} cannot be multiplied by '{text}'. Both must be numbers, and it must not be 0.",
                    target=self.mention(column),
                    text=text,
                )
            )
        return tuple(size * factor for size in old) if isinstance(old, tuple) else old and old * factor


def _in_effect(case: Case, row: Row, column: str) -> Any:
    """A cell's value, or what a blank cell of a stage stands for."""
    value = edits.value_of(row, column)
    if value is not None or not isinstance(row, Stage):
        return value
    if column.startswith(CAPEX_COLUMNS.prefix):
        name = column.removeprefix(CAPEX_COLUMNS.prefix)
        return next((row.capex_factor(asset) for asset in case.assets if asset.name == name), 1.0)
    return getattr(case.settings, column) if column in STAGE_SETTINGS else None


def _without_stage_pins(case: Case, row: Asset, column: str) -> Case:
    """A row's own pin takes the place of the stages' pins, and a store that is not built gets no rating."""
    fields = ["pins"] if column == row.size_column(BUILD) else ["power_pins"]
    return pinning.without_stage_pins(case, [row.name], fields + ["power_pins"] * (row.sizing.build == 0))


def _undated(case: Case, row: Asset) -> Case:
    """A build_year goes with the last pin that it dates."""
    if row.build_year is not None and not is_pinned(row):
        return case.with_row(edits.table_of(row), row.name, build_year=None)
    return case


def _folded(text: str) -> str:
    return text.strip().casefold().replace(" ", "_")


def _chosen(rows: tuple[Row, ...], listed: str | None, sheet: str) -> list[int]:
    def matching(word: str) -> list[int]:
        named = [index for index, row in enumerate(rows) if row.name == word]
        pattern = word.casefold().replace("[", "[[]")
        return named or [
            index
            for index, row in enumerate(rows)
            for text in (row.name, getattr(row, "technology", None) or getattr(row, "kind", ""))
            if fnmatch.fnmatchcase(text.casefold(), pattern)
        ]

    if listed is None:
        return list(range(len(rows)))
    words = [listed] if matching(listed) else [word.strip() for word in listed.split(",")]
    for word in words:
        if not matching(word):
            hint = did_you_mean(word, [row.name for row in rows])
            raise EditError(
                Message(
                    "No row of {sheet} has the name or the technology '{word}'. {hint}Correct it.",
                    sheet=sheet,
                    word=word,
                    hint=hint,
                )
            )
    return sorted({index for word in words for index in matching(word)})


def number_of(text: str) -> float | None:
    """None for what is no number, and for 1,234, which could be either."""
    try:
        value = float(text.removesuffix("%").replace(",", "."))
    except ValueError:
        return None
    is_usable = math.isfinite(value) and not re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text)
    return value / (100 if text.endswith("%") else 1) if is_usable else None


def _value(text: str, column: Column, target: str) -> Any:
    if not text:
        return column.default
    if column.kind == "text":
        return text
    if column.kind in ("choice", "flag"):
        options: dict[str, Any] = {each: each for each in column.choices} or {"yes": True, "no": False}
        if text.casefold() not in options:
            raise EditError(
                Message(
                    "{target} cannot be '{text}'. Choose from {names}.",
                    target=target,
                    text=text,
                    names=", ".join(options),
                )
            )
        return options[text.casefold()]
    if (value := number_of(text)) is None:
        raise EditError(
            Message(
                "{target} cannot be '{text}'. Give a number, with no mark between thousands.", target=target, text=text
            )
        )
    return (value,) if column.kind == "numbers" else value


@dataclass(frozen=True)
class Variant:
    """A name and its changes, spelt `Name: change & change`."""

    name: str
    changes: str = ""

    @classmethod
    def parse(cls, text: str) -> "Variant":
        name, _, changes = text.partition(":")
        if "=" in name or _NAMED_COLUMN.fullmatch(name.strip()):
            raise EditError(
                Message("The variant '{text}' has no name. Write it as in Lines only: Generators.build = 0.", text=text)
            )
        return cls(name.strip(), changes.strip())

    def __str__(self) -> str:
        return f"{self.name}: {self.changes}".strip()

    @property
    def axes(self) -> list[Axis]:
        return list(map(Axis.parse, split(self.changes, "&")))

    def apply(self, case: Case) -> Case:
        for axis in self.axes:
            case = axis.apply(case, ",".join(axis.values))
        return case
