"""The plain labels of the fields, in English and in Spanish, which may head a column as its name does."""

import re
from functools import cache

from lxml import etree

import resources
from io_excel.reading.spanish_names import plain
from solver.case.schema import Column

_CATALOGUE = resources.FOLDER / "translations" / "gridwright_es.ts"


def as_key(text: str) -> str:
    """Without capitals, accents and punctuation, and with underscores between the words."""
    return re.sub(r"[\W_]+", "_", plain(text)).strip("_")


def keys_of(column: Column, *, in_spanish: bool) -> set[str]:
    return set(map(as_key, _in_languages(column.label, in_spanish=in_spanish)))


def choice_labelled(text: str, column: Column) -> str | None:
    """The choice that the window calls so, in either language."""
    for in_spanish in (False, True):
        for choice in column.choices:
            if as_key(text) in map(as_key, _in_languages(column.choice_label(choice), in_spanish=in_spanish)):
                return choice
    return None


def _in_languages(label: str, *, in_spanish: bool) -> list[str]:
    return [label, _spanish().get(label, label)] if in_spanish else [label]


@cache
def _spanish() -> dict[str, str]:
    messages = etree.parse(str(_CATALOGUE)).iter("message")
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}
