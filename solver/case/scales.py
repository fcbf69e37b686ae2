"""Units as people write them, such as `USD/kW-month`, and the exact factors between them and the schema's own."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from solver.case.digits import LAST_DIGIT
from solver.case.schema import Column
from solver.case.unit_words import CENTS, CURRENCY_SIGNS, spellings

MONEY = "$"
# What fuels are bought by, under each spelling. A fuel's unit is never converted.
_FUEL_UNITS = {
    **{
        spelling: unit
        for units in ("unit l ml gal m3 bbl scf mcf", "t kg g lb", "therm btu mmbtu kj mj gj kwh mwh")
        for unit in units.split()
        for spelling in spellings(unit)
    },
    **dict.fromkeys(("nm3", "sm3"), "m3"),
}
_THOUSANDTH = Fraction(1, 1000)
_PREFIXES = {"": _THOUSANDTH**2, "k": _THOUSANDTH, "M": Fraction(1), "G": Fraction(1000)}
_ELECTRICAL = {"W": "MW", "Wp": "MW", "We": "MW", "Wh": "MWh", "VA": "MVA", "var": "Mvar", "varh": "Mvarh"}


@dataclass(frozen=True)
class _Word:
    """One word of a unit. It is `size` times the schema's `base`."""

    spelling: str
    base: str
    size: Fraction = Fraction(1)


_WORDS = {
    **{
        (prefix + unit).casefold(): _Word(prefix + unit, base, size)
        for prefix, size in _PREFIXES.items()
        for unit, base in _ELECTRICAL.items()
    },
    **{
        spelling: _Word(unit, base, Fraction(size))
        for unit, base, size in (
            ("g", "t", "1e-6"),
            ("kg", "t", "1e-3"),
            ("t", "t", "1"),
            ("kt", "t", "1e3"),
            ("m", "km", "1e-3"),
            ("km", "km", "1"),
            ("mi", "km", "1.609344"),
            ("h", "h", "1"),
            ("month", "month", "1"),
            ("year", "year", "1"),
            ("ohm", "ohm", "1"),
        )
        for spelling in spellings(unit)
    },
}
_MULTIPLES = {"k": 10**3, "thousand": 10**3, "m": 10**6, "million": 10**6}


@dataclass(frozen=True)
class Scale:
    """A number in `unit`, times `factor`, is in the schema's unit. In `unit`, `$` stands for the currency.

    `per_factor` is the part of the factor that comes from below the stroke. `currency` is one that the unit names
    and the case does not have, and `fuel_unit` the word that stands for a fuel's own unit.
    """

    unit: str
    factor: Fraction = Fraction(1)
    per_factor: Fraction = Fraction(1)
    currency: str = ""
    fuel_unit: str = ""

    def to_schema(self, typed: float) -> float:
        """The decimal as it was typed is converted, and rounded once. So 45 kW is the same as a typed 0.045 MW."""
        return float(Fraction(repr(float(typed))) * self.factor) if math.isfinite(typed) else typed

    def from_schema(self, value: float) -> float:
        """The number to type. It reads back as the value itself, or within the last of a spreadsheet's 15 digits."""
        if not math.isfinite(value) or self.factor == 1:
            return value
        exact = float(Fraction(repr(float(value))) / self.factor)
        if math.isclose(short := float(f"{exact:.12g}"), exact, rel_tol=LAST_DIGIT / 20):
            return short
        near = (exact, math.nextafter(exact, math.inf), math.nextafter(exact, -math.inf))
        return next((each for each in near if self.to_schema(each) == value), exact)


@lru_cache(maxsize=4096)
def scale_of(stated: str, unit: str, currency: str = "") -> Scale | None:
    """How a `stated` unit relates to a `unit` of the schema, or None if it measures something else.

    Money and a fuel's unit may be left out before the stroke, as in `per kW`, and so may the year of `$/MW/year`.
    """
    (above, below), (own_above, *own_below) = _split(stated), unit.split("/")
    if len(own_below) == 2 and own_below[-1] == "year" and len(below) == 1:
        below.append("year")
    if len(below) != len(own_below) or not (above or below):
        return None
    top = _money(above, currency) if own_above == MONEY else _part("".join(above), own_above)
    parts = [part for part in map(_part, below, own_below) if part]
    if top is None or len(parts) != len(below):
        return None
    per_factor = 1 / math.prod((part.factor for part in parts), start=Fraction(1))
    spelt = "/".join(part.unit for part in (top, *parts))
    fuel_unit = "".join(part.fuel_unit for part in (top, *parts))
    return Scale(spelt, top.factor * per_factor, per_factor, top.currency, fuel_unit)


def is_its_money(stated: str, scale: Scale, currency: str) -> bool:
    """Whether a bare `$` or `cents` only repeats the money of a scale such as `$/kW`."""
    money = scale_of(stated, MONEY, currency)
    return bool(money and not money.currency and scale.unit.partition("/")[0] == money.unit)


def _split(stated: str) -> tuple[list[str], list[str]]:
    """The words before the first stroke, and those after it."""
    text = re.sub(r"(?i)co2(-?eq?)?", " ", unicodedata.normalize("NFKC", stated).replace("_", " "))
    text = re.sub(r"(?i)(?<=\b[kmg]) (?=w|va)|(?<=w)[ ·-](?=h\b)", "", text)  # As in `k W` and `kW-h`.
    above, _, below = re.sub(r"(?i)\b(per|por|al)\b|(?<= )an?(?= )", "/", text).partition("/")
    return re.findall(r"[^\s·*()-]+", above), re.findall(r"[^\s·*()/.-]+", below)


def _part(stated: str, own: str) -> Scale | None:
    if own in ("unit", "units"):
        return Scale(stated or own, fuel_unit=stated) if not stated or stated.casefold() in _FUEL_UNITS else None
    word, own_word = _WORDS.get(stated.casefold()), _WORDS.get(own.casefold())
    if word is None or own_word is None or word.base != own_word.base:
        return None
    return Scale(word.spelling, word.size / own_word.size)


def _money(words: list[str], currency: str) -> Scale | None:
    own = {"", MONEY, "money", "currency", currency.casefold(), CURRENCY_SIGNS.get(currency.upper(), "")}
    own |= {"us$", "us"} if currency.upper() == "USD" else set()
    common = {name.casefold() for pair in CURRENCY_SIGNS.items() for name in pair} | {"us$", "us"}
    text = "".join(words)
    lower = text.casefold()
    readings = [(lower, MONEY, Fraction(1))]
    for cents in CENTS:
        # C$ is the Canadian dollar.
        if lower != "c$" and (lower.startswith(cents) or lower.endswith(cents)):
            rest = lower.removeprefix(cents) if lower.startswith(cents) else lower.removesuffix(cents)
            readings.append((rest, "cents", Fraction(1, 100)))
    for word, size in _MULTIPLES.items():
        if lower.startswith(word) and lower != word:
            readings.append((lower.removeprefix(word), ("k" if size == 10**3 else "M") + MONEY, Fraction(size)))
    for known in (own, common):
        for name, spelling, factor in readings:
            if name in known:
                return Scale(spelling, factor, currency="" if known is own or not currency else name.upper())
    # Any other currency is known by its three capitals.
    is_code = re.fullmatch("[A-Z]{3}", text) and lower not in _WORDS
    return Scale(MONEY, currency=text if currency else "") if is_code else None


def are_other_fuel_units(first: str, second: str) -> bool:
    """Whether both are known units of fuel, and not the same one."""
    known = {_FUEL_UNITS.get(unicodedata.normalize("NFKC", each).casefold(), "unit") for each in (first, second)}
    return len(known - {"unit"}) == 2


def fields_named(name: str, schema: Mapping[str, Column], currency: str) -> Iterator[tuple[str, Scale]]:
    """The fields that a name such as `capex_per_kwh` means, each with the scale of its unit."""
    for field, column in schema.items():
        stem = f"{split_name(field)[0]}_"
        scale = scale_of(name.removeprefix(stem), column.about.unit, currency) if name.startswith(stem) else None
        if scale and not scale.currency:
            yield field, scale


def split_name(name: str) -> tuple[str, str]:
    """A column's name as what it measures and its unit: `capex_per_mw_km` is `capex` and `per_mw_km`."""
    found = re.fullmatch(r"(.+?)_((?:mw|mwh|mva|mvar|t|kg|km|ohm|per|por)(?:_.+)?)", name)
    return (found[1], found[2]) if found else (name, "")
