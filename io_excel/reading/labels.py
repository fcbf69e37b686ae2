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


def keys_of(label: str, *, also_in_spanish: bool) -> set[str]:
    return {as_key(label), as_key(in_spanish(label) if also_in_spanish else label)}


def choice_labelled(text: str, column: Column) -> str | None:
    """The choice that the window calls so, in either language."""
    labelled = (
        each for each in column.choices if as_key(text) in keys_of(column.choice_label(each), also_in_spanish=True)
    )
    return next(labelled, None)


def in_spanish(label: str) -> str:
    return _spanish().get(label, label)


@cache
def _spanish() -> dict[str, str]:
    messages = etree.parse(str(_CATALOGUE)).iter("message")
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}
