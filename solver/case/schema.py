"""How a field is declared. Validation, workbooks and the reference page all read these."""

import types
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Annotated, Any, ClassVar, Literal, Self, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict

from solver.messages import Message, Quantity, either

Kind = Literal["text", "number", "numbers", "flag", "choice"]
Feature = Literal["commitment", "reserves", "ac", "lifetime"]


@dataclass(frozen=True)
class About:
    """What a field's type and default do not say.

    In `unit`, `$` is the case's currency and `{U}` the table's unit of size. A value may equal `lower` and `upper`,
    but not `above` and `below`. Ranges are checked by validation and not on construction, so that a half-finished case
    can be held and saved. `group` is the inspector's heading for a field whose feature, unit and kind suggest the wrong
    one. A workbook's column or setting is read only from the format `since_format` on.

    The window and the report call the field by its `label`, which has no unit, and each choice as `choices` says.
    """

    help: str
    unit: str = ""
    lower: float | None = None
    above: float | None = None
    upper: float | None = None
    below: float | None = None
    required: bool = False
    refers_to: Literal["bus", "profile", "market", "candidate"] | None = None
    feature: Feature | None = None
    group: str = ""
    since_format: int = 1
    label: str = ""
    choices: Mapping[str, str] = field(default_factory=dict, hash=False)

    def labelled(self, label: str) -> "About":
        """For one of several fields that differ in nothing else."""
        return replace(self, label=label)


@dataclass(frozen=True)
class Column:
    """One field, as everything that is driven by the schema sees it."""

    name: str
    kind: Kind
    default: Any
    choices: tuple[str, ...]
    about: About

    @property
    def label(self) -> Message:
        """Its plain name. A column that is not of the schema, such as a series, may have only its own."""
        label = self.about.label
        if isinstance(label, Message):
            return label
        return Message(label) if label else Message("{name}", name=self.name)

    @cached_property
    def mention(self) -> Message:
        """The field in a sentence: by its column name, and in the window by its label."""
        return either(workbook=self.name, window=Message("'{label}'", label=self.label))

    def as_entered(self, value: float, currency: str = "") -> Message:
        """A value in a sentence: as a workbook's cell has it, and in the window as its field shows it."""
        unit = self.about.unit
        amount = Quantity(value, {"share": "%"}.get(unit, unit), currency)
        if unit == "1/°C":
            amount = Quantity(100 * value, "%/°C")
        elif unit in ("", "years", "degrees") or "unit" in unit or ("$" in unit and not currency):
            amount = amount.without_unit()
        return either(workbook=Message("{value:g}", value=value), window=Message("{value:g}", value=amount))

    def choice_label(self, value: str | bool) -> Message:
        """The plain name of one of its choices, or of a flag's value."""
        if isinstance(value, bool):
            return Message("Yes") if value else Message("No")
        label = self.about.choices.get(value)
        return Message(label) if label else Message("{name}", name=value)


@dataclass(frozen=True)
class NamedColumns:
    """Columns such as `fuel:NAME`, one for each name. The row's `field` holds those that are filled in."""

    prefix: str
    field: str
    about: About
    default: float | None = None

    def column(self, name: str) -> Column:
        about = replace(self.about, help=Message(self.about.help), label=Message(self.about.label, name=name))
        return Column(self.prefix + name, "number", self.default, (), about)


NamedValues = Annotated[
    tuple[tuple[str, float], ...], BeforeValidator(lambda given: tuple(sorted(dict(given).items())))
]


class Record(BaseModel):
    """An immutable row of a table, or the settings."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    sheet: ClassVar[str]
    size_unit: ClassVar[str] = ""
    since_format: ClassVar[int] = 1
    named_columns: ClassVar[tuple[NamedColumns, ...]] = ()

    def replace(self, **changes: object) -> Self:
        """A copy with some fields changed."""
        return self.model_validate({**self.__dict__, **changes})

    @classmethod
    def column(cls, name: str) -> Column:
        """A declared field, or a named column such as `fuel:NAME`."""
        kind = next((kind for kind in cls.named_columns if name.startswith(kind.prefix)), None)
        return kind.column(name.removeprefix(kind.prefix)) if kind else columns(cls)[name]

    def as_entered(self, field: str, currency: str = "") -> Message:
        return self.column(field).as_entered(getattr(self, field), currency)

    def is_set(self, field: str) -> bool:
        """Whether a field holds anything but its default."""
        return bool(getattr(self, field) != columns(type(self))[field].default)


@cache
def columns(table: type[Record]) -> dict[str, Column]:
    """The table's declared fields by name, in order."""
    found = {}
    for name, declared in table.model_fields.items():
        for about in (item for item in declared.metadata if isinstance(item, About)):
            kind, choices = _kind(declared.annotation)
            unit = about.unit.replace("{U}", table.size_unit)
            worded = replace(about, help=Message(about.help), unit=unit, label=about.label and Message(about.label))
            found[name] = Column(name, kind, declared.default, choices, worded)
    return found


def table_label(table: type[Record]) -> Message:
    """The table's plain name, which in English is its sheet's."""
    return Message(table.sheet)


def _kind(annotation: Any) -> tuple[Kind, tuple[str, ...]]:
    if get_origin(annotation) in (Union, types.UnionType):
        annotation = get_args(annotation)[0]
    if get_origin(annotation) is Literal:
        return "choice", get_args(annotation)
    kinds: dict[type, Kind] = {str: "text", float: "number", bool: "flag", tuple: "numbers"}
    return kinds[get_origin(annotation) or annotation], ()
