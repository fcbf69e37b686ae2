"""The window's language and number format.

The library's texts are `Message`s: English strings that keep their templates, so that a workbook is the same in every
language. As one is shown, its template is looked up in the catalogue, and filled in the reader's notation.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, partial
from typing import Literal, Self

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

import resources
from solver.messages import Message, Notation, in_notation, render
from solver.messages.numbers import formatted
from ui.common.field_labels import with_labels

LANGUAGES = {"en": "English", "es": "Español"}
CONTEXT = "Gridwright"
_CONTRACTIONS = {"es": (("de", "el", "del"), ("a", "el", "al"))}
_LONGEST_LABEL = 120
# A report is written on a thread of its own, and its marks must not reach the window.
_MARKS: ContextVar[tuple[str, str] | None] = ContextVar("marks", default=None)


class Shown(str):
    """A text in the window's language. It keeps its message, so that it is never translated twice."""

    message: Message

    def __new__(cls, message: Message, sheet: str = "") -> Self:
        shown = super().__new__(cls, render(message, notation(sheet)))
        shown.message = message
        return shown

    def __getnewargs__(self) -> tuple[Message]:
        return (self.message,)


class _InUse:
    code = "en"
    power_unit: Literal["MW", "kW"] = "MW"
    translators: tuple[QTranslator, ...] = ()
    misses: set[str] = set()  # noqa: RUF012


def chosen() -> str:
    """The user's choice, or else the system's language if it is one of ours."""
    wanted = [str(QSettings().value("language", "")), *(name[:2] for name in QLocale.system().uiLanguages())]
    return next((code for code in wanted if code in LANGUAGES), "en")


def current() -> str:
    return _InUse.code


def misses() -> set[str]:
    """For the tests: the templates that had no translation, and the sentences that had lost their templates."""
    return _InUse.misses


def use(code: str) -> None:
    """Call it before any window is made."""
    for old in _InUse.translators:
        QCoreApplication.removeTranslator(old)
    _InUse.code, _InUse.translators = code, ()
    _with_labels.cache_clear()
    if code != "en":
        ours, qts = QTranslator(), QTranslator()
        ours.load(str(resources.FOLDER / "translations" / f"gridwright_{code}.qm"))
        qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        QCoreApplication.installTranslator(qts)
        _InUse.translators = (ours, qts)


def use_power_unit(unit: Literal["MW", "kW"]) -> None:
    """The display units of the case that is shown."""
    _InUse.power_unit = unit


def power_unit() -> Literal["MW", "kW"]:
    return _InUse.power_unit


def shown_unit(unit: str) -> tuple[str, float]:
    """A unit of the case as it is shown, and the factor on its values, for an axis or a heading."""
    return in_notation(unit, Notation(power_unit=_InUse.power_unit))


@contextmanager
def with_marks(marks: tuple[str, str] | None) -> Iterator[None]:
    """The decimal and the group mark for this thread meanwhile. None is the system's."""
    token = _MARKS.set(marks)
    try:
        yield
    finally:
        _MARKS.reset(token)


def notation(sheet: str = "") -> Notation:
    """The window's language and display units, with the system's marks in numbers, and fields by their labels."""
    locale = QLocale()
    decimal_mark, group_mark = _MARKS.get() or (locale.decimalPoint(), locale.groupSeparator())
    return Notation(
        translate=partial(_translated, sheet=sheet),
        decimal_mark=decimal_mark,
        group_mark=group_mark,
        power_unit=_InUse.power_unit,
        contractions=_CONTRACTIONS.get(_InUse.code, ()),
        labels_fields=True,
    )


def _lookup(source: str) -> str:
    return (_InUse.translators[0].translate(CONTEXT, source) or "") if _InUse.translators else source


def _translated(template: str, sheet: str = "") -> str:
    """The catalogue holds each template without the spaces around it."""
    bare = template.strip()
    if found := _lookup(bare):
        return template.replace(bare, _with_labels(bare, found, sheet))
    _InUse.misses.add(bare)
    return template


@lru_cache(maxsize=4096)
def _with_labels(english: str, translated: str, sheet: str) -> str:
    return with_labels(english, translated, lambda label: _lookup(str(label)) or label, sheet)


def tr(template: str, /, **arguments: object) -> str:
    """A text of the window, in its language. The template is a literal, so that the catalogue can list it."""
    return Shown(Message(template, **arguments))


def localised(text: str, sheet: str = "") -> str:
    """A message in the window's language and number format. A plain string is a name, and stays as it is.

    `sheet` is the table that it is about, since `existing_mw` is a store's power and a generator's size.
    """
    if isinstance(text, Shown):
        return Shown(text.message, sheet)
    if isinstance(text, Message):
        return Shown(text, sheet)
    if _InUse.code != "en" and text.endswith((".", "?")):
        _InUse.misses.add(text)
    return text


def known(text: str) -> str:
    """A label that may be one of our words, such as a sheet's name, or a thing such as a year or an encoding."""
    if isinstance(text, Message | Shown):
        return localised(text)
    return (text and _lookup(text)) or text


def description(text: str | None) -> str:
    """The user's own; but that of one of our examples is translated."""
    return known(text) if text and len(text) > _LONGEST_LABEL else text or ""


def number(value: float, spec: str = "") -> str:
    """With the system's marks: to four significant digits, or in a format of Python's."""
    return notation().with_marks(formatted(value, spec))
