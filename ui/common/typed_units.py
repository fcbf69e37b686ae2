"""The unit that is typed after a number, against the unit of its field."""

import re
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from solver.case.unit_words import CENTS, CURRENCY_SIGNS, spellings

# What a unit measures, and how many of the smallest of its kind it holds. Energy is no power times hours here, and a
# year no number of hours: 165 kWh/day is not a peak, and a life of 15,000 running hours is not 1.7 years.
_Measure = tuple[str, Fraction]
_PREFIXES = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9}
_SIZES = {
    "": {"%": "1/100", "pu": "1"},
    "length": {"m": "1", "km": "1000", "mi": "1609.344"},
    "area": {"m2": "1"},
    "mass": {"g": "1", "kg": "1000", "t": "1000000"},
    "volume": {"l": "1", "m3": "1000"},
    "gallon": {"gal": "1"},
    "time": {"s": "1", "min": "60", "h": "3600", "d": "86400"},
    "calendar": {"month": "1", "year": "12"},
    "angle": {"°": "1"},
    "temperature": {"°c": "1"},
    "resistance": {"ohm": "1"},
    "fuel": {"unit": "1"},
}
_WITH_PREFIXES = {"w": "w", "wp": "w", "wh": "wh", "va": "va", "var": "var", "varh": "varh", "v": "v"}
_MEASURES: dict[str, _Measure] = {
    **{
        word: (kind, Fraction(size))
        for kind, sizes in _SIZES.items()
        for unit, size in sizes.items()
        for word in spellings(unit)
    },
    **{
        prefix + word: (kind, Fraction(size))
        for word, kind in _WITH_PREFIXES.items()
        for prefix, size in _PREFIXES.items()
    },
}
_PER = re.compile(r"/|\b(?:per|por|al)\b|\ba(?= \w)")
_START_OF_UNIT = re.compile(r"(?![eE][-+]?\d|x\s*[\d(.,])(?:[^\W\d_]|[%°$€£¥₹¢])")
_SIGN_IN_FRONT = re.compile(r"([$€£¥₹]|[A-Z]{3}(?=[ \d])|US\$)\s*([-+\d.,(][^/]*?)\s*((?:/\s*[^\W\d]|per |por ).*)?")


def split_amount(text: str) -> tuple[str, str]:
    """`900 USD/kW` and `USD 900/kW` are both `900` and `USD/kW`."""
    if found := _SIGN_IN_FRONT.fullmatch(text):
        return found[2], f"{found[1]} {found[3] or ''}".strip().replace(" /", "/")
    start = _START_OF_UNIT.search(text)
    if start is None:
        return text, ""
    digits, unit = text[: start.start()].strip(), text[start.start() :]
    return (digits[:-1].strip(), "/" + unit) if digits.endswith("/") else (digits, unit)


def factor_between(typed: str, own: str, currency: str, fuel_unit: str | None = "") -> Fraction | None:
    """What takes a number from the typed unit to the field's own, or None if they measure different things.

    In `own`, `$` is the currency and `unit` the `fuel_unit`. That is blank while no fuel has one, so that any will do,
    and None where several fuels differ.
    """
    if fuel_unit and " " in fuel_unit:
        typed = typed.replace(fuel_unit, "unit")
    given, wanted = list(_parts(typed, currency)), list(_parts(own.replace("$", "money"), currency))
    if wanted[:1] == [("money", 1)] and given and all(power < 0 for _, power in given):
        given.insert(0, ("money", 1))
    # A yearly or monthly price is often quoted without its period.
    if wanted[-1:] in ([("year", -1)], [("month", -1)]) and len(given) == len(wanted) - 1:
        given.append(wanted[-1])
    if fuel_unit == "" and len(given) == len(wanted):
        given = [
            w if _is_fuel(w[0]) and _may_be_fuel(g[0]) and g[1] == w[1] else g
            for g, w in zip(given, wanted, strict=True)
        ]
    fuel_word = _spelt(fuel_unit or "unit")
    powers: Counter[str] = Counter()
    factor = Fraction(1)
    for word, power in (*given, *((word, -power) for word, power in wanted)):
        kind, size = _measure(fuel_word if _is_fuel(word) else word, currency)
        powers[kind] += power
        factor *= size**power
    return None if any(power for kind, power in powers.items() if kind) else factor


def without_period(typed: str, period: str) -> str:
    """`%/year` is `%` in a field that is yearly in any case."""
    parts = list(_parts(typed, ""))
    is_of_period = len(parts) > 1 and parts[-1][1] < 0 and _MEASURES.get(parts[-1][0]) == _MEASURES[period]
    return "/".join(word for word, _ in parts[:-1]) if is_of_period else typed


def _spelt(unit: str) -> str:
    return unit.casefold().replace("²", "2").replace("³", "3").strip()


def _parts(unit: str, currency: str) -> Iterator[tuple[str, int]]:
    """Each word, with 1 if it is above the line and -1 if below."""
    text = _spelt(unit)
    if currency.strip():
        text = re.sub(rf"^([km]?) ?{re.escape(_spelt(currency))}(?!\w)", r"\1money", text)
    above, *below = _PER.split(re.sub(r"co[2₂](eq?)?", "", text))
    for power, side in ((1, above), (-1, " ".join(below))):
        yield from ((word.rstrip("."), power) for word in re.findall(r"[^\s·*()-]+", side))


def _is_fuel(word: str) -> bool:
    return _MEASURES.get(word, ("",))[0] == "fuel"


def _may_be_fuel(word: str) -> bool:
    return word in ("kg", "t", "mmbtu", "gj") or _MEASURES.get(word, ("",))[0] in ("volume", "gallon")


def _measure(word: str, currency: str) -> _Measure:
    """A word that is not known measures a thing of its own, as a bale of straw or a foreign currency does."""
    sign = CURRENCY_SIGNS.get(currency.strip().upper(), "money")
    for prefix in ("", "k", "m"):
        if word in (prefix + "money", prefix + sign):
            return "money", Fraction(_PREFIXES[prefix])
    if word in CENTS:
        return "money", Fraction(1, 100)
    if word == "us$" and _spelt(currency) == "usd":
        return "money", Fraction(1)
    return _MEASURES.get(word, (word, Fraction(1)))
