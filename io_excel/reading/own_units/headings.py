"""Which field a heading means, and in which unit: `peak_mw`, `peak_kw`, `Peak (kW)` or `Peak demand (kW)`."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from io_excel.reading import labels
from io_excel.reading.spanish import Translated
from io_excel.reading.units import column_named, is_percent, split_unit, unit_fault
from io_excel.reading.values import as_text
from solver.case import Case
from solver.case.scales import Scale, is_its_money, scale_of, split_name
from solver.case.schema import Column, NamedColumns
from solver.case.stages import BUILD_COLUMNS
from solver.messages import Message, Notation, in_notation

# What else people call a field, where the unit tells it from its neighbours.
_OTHER_STEMS = {
    "capex_per_mw": ("capital_cost",),
    "capex_per_mw_km": ("capital_cost",),
    "fixed_capex_per_km": ("capex", "capital_cost", "inversion"),
    "fuel_per_mwh": ("consumo",),
    "fuel_per_h": ("fuel_use", "consumo"),
}
IN_KILO = Notation(power_unit="kW")


@dataclass(frozen=True)
class Heading:
    """A heading that means the field `name`, or that is just folded into `name` if it means none.

    It is known `by` the field's name, as in the first format; by another unit; or by the field's label.
    `stated` is the unit in its brackets, and `named` the one that its own words end in, as `per_kw` of `capex_per_kw`.
    """

    text: str
    name: str
    stated: str | None = None
    named: str = ""
    by: Literal["name", "unit", "label"] = "name"


class Headings:
    """The headings that the columns of one sheet, or the settings, may have.

    `spanish_names` are given for a sheet in Spanish, each with the name that it stands for.
    """

    def __init__(
        self, schema: Mapping[str, Column], currency: str, spanish_names: Mapping[str, str] | None = None
    ) -> None:
        self._schema, self._currency, self._spanish_names = dict(schema), currency, spanish_names

    def meaning(self, cell: object, unit_below: str | None = None) -> Heading:
        """`unit_below` is what a row of units says under it."""
        text = as_text(cell.typed if isinstance(cell, Translated) else cell)
        (name, stated), typed = column_named(cell, self._schema), split_unit(cell)[0]
        column = self._schema.get(name)
        # Beside the fuel's name, `Fuel (l/kWh)` is its use.
        if column and (column.kind != "text" or not stated):
            return Heading(text, name, stated, split_name(name)[1] if typed == name else "")
        if isinstance(cell, str) and (found := next(self._by_other_words(text, stated, unit_below), None)):
            return found
        return Heading(text, name, stated)

    def _by_other_words(self, text: str, stated: str | None, unit_below: str | None) -> Iterator[Heading]:
        key, unit = labels.as_key(split_unit(text)[0]), stated or unit_below
        words = key.split("_")
        for at in range(1, len(words)):
            stem, named = "_".join(words[:at]), "_".join(words[at:])
            for name in (*self._by_stem.get(stem, ()), *self._by_label.get(stem, ())):
                if scale_of(named, self._schema[name].about.unit, self._currency) and key not in self._by_label:
                    yield Heading(text, name, stated, named, "unit")
        for name in (*self._by_stem.get(key, ()), *self._by_label.get(key, ())):
            if unit and scale_of(unit, self._schema[name].about.unit, self._currency):
                yield Heading(text, name, stated, by="unit")
        yield from (Heading(text, name, stated, by="label") for name in self._by_label.get(key, ()))
        # A label may have brackets of its own, as `Cell temperature (NOCT)` does.
        label, _, after = text.partition(")")
        if labels.as_key(label) != key:
            unit = after.strip(" ()[]") or None
            yield from (Heading(text, name, unit, by="label") for name in self._by_label.get(labels.as_key(label), ()))

    @cached_property
    def _by_stem(self) -> dict[str, list[str]]:
        names = [*((name, name) for name in self._schema), *(self._spanish_names or {}).items()]
        names += [(stem, name) for name, stems in _OTHER_STEMS.items() for stem in stems]
        found: dict[str, list[str]] = {}
        for spelling, name in names:
            if name in self._schema:
                found.setdefault(split_name(spelling)[0], []).append(name)
        return found

    @cached_property
    def _by_label(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, column in self._schema.items():
            for key in labels.keys_of(column.label, also_in_spanish=self._spanish_names is not None):
                found.setdefault(key, []).append(name)
        return found


@dataclass(frozen=True)
class HeadedUnit:
    """`fault` completes a sentence that begins with the heading. `is_missing` tells that kW and MW would both fit."""

    scale: Scale | None
    fault: str | None = None
    is_missing: bool = False

    @property
    def converts(self) -> bool:
        return self.scale is not None and self.scale.factor != 1


def unit_of(heading: Heading, below: str | None, column: Column, currency: str) -> HeadedUnit:
    """The unit of the numbers under a heading. `below` is its cell in a row of units."""

    def spelt(unit: str) -> str:
        return unit.replace("$", currency)

    unit = column.about.unit
    named = scale_of(heading.named, unit, currency) if heading.named else None
    found = None
    for stated in filter(None, (heading.stated, below)):
        scale = scale_of(stated, unit, currency)
        if (so_far := found or named) and is_its_money(stated, so_far, currency) and stated is below:
            continue
        if scale is None or scale.currency:
            wanted = (
                replace(column, about=replace(column.about, unit=named.unit)) if named and named.factor != 1 else column
            )
            if fault := unit_fault(stated, wanted, currency):
                return HeadedUnit(scale or so_far, fault)
        elif (found and found.factor != scale.factor) or (named and not _agree(heading.named, named, scale)):
            first = so_far or scale
            fault = Message(
                "is headed '{stated}', but by the rest of its heading it must be in {unit}",
                stated=stated,
                unit=spelt(first.unit),
            )
            return HeadedUnit(first, fault)
        else:
            found = scale
    if named and named.currency:
        return HeadedUnit(named, unit_fault(named.unit.replace("$", named.currency), column, currency))
    kilo, factor = in_notation(unit, IN_KILO)
    if heading.by != "name" and not (found or named) and factor != 1:
        fault = Message("does not say whether it is in {first} or {second}", first=spelt(kilo), second=spelt(unit))
        return HeadedUnit(None, fault, is_missing=True)
    return HeadedUnit(found or named)


def set_apart(heading: Heading, others: Collection[Heading], column: Column, currency: str) -> Heading | None:
    """None for a heading such as `peak_mw (2020)` beside `peak_mw`, which is the user's own in every format."""
    rivals = [other for other in others if other.name == heading.name and other is not heading]
    scale = scale_of(heading.stated or "", column.about.unit, currency)
    if heading.stated is None or not rivals:
        return heading
    if heading.by != "name":
        return heading if scale or is_percent(heading.stated, column) else None
    if any(other.stated is None and other.by == "name" for other in rivals):
        return replace(heading, named="", by="unit") if scale and scale.factor != 1 else None
    return heading


def pin_unit(case: Case, kind: NamedColumns, owner: str) -> str:
    """The unit of a column such as `build:PV`. It is blank for a factor, and where no asset has the name."""
    assets = (*case.generators, *case.storage, *case.lines, *case.capacitors)
    size_unit = next((asset.size_unit for asset in assets if asset.name == owner), "")
    return size_unit if kind is BUILD_COLUMNS or not size_unit else kind.about.unit


def _agree(words: str, named: Scale, stated: Scale) -> bool:
    """`capex_per_kw` leaves open whether it is in cents or in thousands."""
    leaves_money_open = words.startswith(("per_", "por_"))
    return named.per_factor == stated.per_factor if leaves_money_open else named.factor == stated.factor
