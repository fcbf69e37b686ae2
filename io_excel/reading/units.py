"""The unit that a heading states, and the many spellings of a column's own."""

import re
from collections.abc import Collection

from io_excel.reading.values import as_text, folded
from solver.case.schema import Column
from solver.case.unit_words import CURRENCY_SIGNS
from solver.messages import Message

_BRACKETED = re.compile(r"(.+?)\s*[(\[](.*)[)\]]", re.DOTALL)
_SPELLINGS = (
    (r"^per\b", "money/"),
    (r"\bper\b(?! ?(unit|cent))", "/"),
    (r"[\s·*()_-]|\.(?=u)|(?<=u)\.", ""),
    (r"^(percent|percentage|pct)", "%"),
    (r"co[2₂](eq?)?", ""),
    (r"ω|ohms", "ohm"),
    (r"^(tonnes?|tons?)", "t"),
    (r"hours?$|hrs?$", "h"),
    (r"(?<![a-z])(years?|yrs?|y|a)$", "year"),
    (r"/?(months?|mo|mes)$", "/month"),
    (r"(?<=/)(año|ano)$", "year"),
    (r"^(°|deg|degree)[ne]?$", "degrees"),
    (r"^(perunit|fraction|share|01|0to1)(?=/|$)", "pu"),
    (r"(?<=^pu)/(year|h)$|(?<=^%)/(year|h)$", ""),
)
_LOOKS_LIKE_A_UNIT = re.compile(
    r"[/%$€£¥₹]|^([kmg]?(w|wh|va|var|v|t|g|m)|mi|miles?|min|s|h|days?|months?|[km]?[a-z]{3})$"
)


def split_unit(heading: object) -> tuple[str, str | None]:
    """`Peak MW (MW)` is `peak_mw` and `MW`."""
    found = _BRACKETED.fullmatch(as_text(heading))
    return (folded(found[1]), found[2].strip()) if found else (folded(heading), None)


def column_named(heading: object, schema: Collection[str]) -> tuple[str, str | None]:
    """As `split_unit`, and `Peak (MW)` is `peak_mw` too, as is `Capex (USD/MW)` for `capex_per_mw`."""
    name, unit = split_unit(heading)
    if unit and name not in schema:
        top, _, below = _plain(unit, "").partition("/")
        below = below.replace("/", "_")
        fuller = (f"{name}_{top}_per_{below}", f"{name}_per_{below}") if below else (f"{name}_{top}",)
        name = next((each for each in fuller if each in schema), name)
    return name, unit


def _plain(unit: str, currency: str) -> str:
    text = unit.casefold()
    for pattern, instead in _SPELLINGS:
        text = re.sub(pattern, instead, text)
    for sign in filter(None, (currency.casefold(), CURRENCY_SIGNS.get(currency.upper()), "currency", "$")):
        text = "money" + text.removeprefix(sign) if text.partition("/")[0] == sign else text
    return text


def is_percent(stated: str | None, column: Column) -> bool:
    return stated is not None and column.about.unit == "share" and _plain(stated, "") == "%"


def unit_fault(stated: str | None, column: Column, currency: str) -> str | None:
    """Why a unit in a heading's brackets cannot be accepted, if it cannot."""
    unit = column.about.unit
    if not stated or not unit or is_percent(stated, column) or _plain(stated, currency) in ("", _plain(unit, currency)):
        return None
    if _plain(stated, currency) in ("optional", "required") or _is_in_units_of_a_fuel(stated, unit, currency):
        return None
    wanted = Message("a fraction") if unit == "share" else Message("in {unit}", unit=unit.replace("$", currency))
    return Message("is headed '{stated}', but must be {wanted}", stated=stated, wanted=wanted)


def _is_in_units_of_a_fuel(stated: str, unit: str, currency: str) -> bool:
    """Whether a heading names the fuel's own unit, as `USD/l` does for `$/unit`, and `m3/h` for `units/h`."""
    # The row says what it is for, so `USD` alone will do too.
    pattern, count = re.subn("/unit$", "(/[a-záó]+[3³]?)?", re.escape(_plain(unit, currency)))
    if not count:
        pattern, count = re.subn("^units", "[a-záó]+[3³]?", pattern)
    return bool(count and re.fullmatch(pattern, _plain(stated, currency)))


def looks_like_a_unit(cell: object) -> bool:
    text = _plain(as_text(cell).strip("[]"), "")
    return (
        isinstance(cell, str)
        and not re.search(r"\d", text.replace("m3", "m"))
        and (text in ("", "pu", "year", "degrees", "money", "cents", "mvar") or bool(_LOOKS_LIKE_A_UNIT.search(text)))
    )


def shown_unit(column: Column) -> str:
    """The unit to show beside a heading that does not end in it. Money is left unnamed, as the currency may change."""
    unit = column.about.unit.replace("$/", "per ").replace("$", "money")
    return "" if column.name.endswith(folded(unit.replace("/", " per ").replace("W per ", "W "))) else unit
