"""Puts labels in place of the column names that a template has in its own words.

The library's sentences name columns, as a workbook's user needs: "Lower unit_mw." The window has no such headings.
"""

import re
from collections.abc import Callable
from functools import cache

from solver.case import TABLES, Profiles, Settings
from solver.case.schema import Column, Record, columns

_RECORDS: tuple[type[Record], ...] = (Settings, *TABLES.values())
_SLOT = re.compile(r"(\{[^{}]*\})")
# A word that stands alone, and is not part of `fuel:NAME`, `Storage.build`, `budget = 1` or `Perfiles (Profiles)`.
_WORD = re.compile(r"(?<![\w.('\]-])[A-Za-z]\w*(?![\w'-]|[:.]\w|\[| [*=])")
_SETTING_AND_CHOICES = re.compile(
    r"\b(costing|network|unit_commitment)( (?:is not|is|set to|to|no es|no sea|es|está en|en|a) )"
    r"(\w+)(?:( or | o )(\w+))?"
)
# A sentence with one of these, or with a column that is not ours, is about a file, whose columns must be spelt out.
_ABOUT_A_FILE = re.compile(r"format_version|formato? 2|\b[Hh]ead(ed|ing|ings)?\b")
# In English these read as ordinary words, but a translation has them as foreign ones.
_ENGLISH_WORDS = "build requires renew seasonal growth price fuel height seed weekday insolation network costing budget"


@cache
def _fields(sheet: str) -> dict[str, Column]:
    """By name. Where tables differ on what a name means, `sheet` decides, and else the first."""
    records = sorted(_RECORDS, key=lambda record: record.sheet != sheet)
    return {name: column for record in reversed(records) for name, column in columns(record).items()}


def with_labels(english: str, translated: str, translate: Callable[[str], str], sheet: str = "") -> str:
    """The translated template, with a label for each column and choice. `sheet` is the table that it is about."""
    fields = _fields(sheet)
    if _ABOUT_A_FILE.search(english) or set(re.findall(r"\w+_\w+", _SLOT.sub("", english))) - fields.keys():
        return translated
    others = {} if translated == english else _foreign_words(translate, fields)

    def quoted(label: str) -> str:
        return f"'{translate(label)}'"

    def setting(found: re.Match[str]) -> str:
        column, choices = fields[found[1]], fields[found[1]].about.choices
        if found[3] not in choices:
            return found[0]
        second = found[4] + quoted(choices[found[5]]) if found[5] in choices else (found[4] or "") + (found[5] or "")
        return quoted(column.label) + found[2] + quoted(choices[found[3]]) + second

    def word(found: re.Match[str]) -> str:
        name = found[0]
        return (
            quoted(fields[name].label) if name in fields and ("_" in name or name == "kv") else others.get(name, name)
        )

    parts = _SLOT.split(translated)
    parts[::2] = [_WORD.sub(word, _SETTING_AND_CHOICES.sub(setting, part)) for part in parts[::2]]
    return "".join(parts)


def _foreign_words(translate: Callable[[str], str], fields: dict[str, Column]) -> dict[str, str]:
    labels = {name: str(fields[name].label) for name in _ENGLISH_WORDS.split()} | {"yes": "Yes"}
    labels |= {**fields["costing"].about.choices, "thermal": "Thermal"}
    labels |= {"period": "Period", "timestamp": "Date and time", "hours": "Duration"}
    sheets = (Profiles.sheet, *(record.sheet for record in _RECORDS))
    return {name: f"'{translate(label)}'" for name, label in labels.items()} | {
        name: translate(name) for name in sheets
    }
