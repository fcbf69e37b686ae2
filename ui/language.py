"""The window's language and number format.

The library speaks English only, so that a workbook is the same in every language. Its sentences are translated as they
are shown, by finding the pattern that each was made from. In a translation, `{0}` is a part that is copied, such as a
user's name, and `{0:t}` is one that is translated in turn.
"""

import re
from collections import deque
from functools import lru_cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

import resources
from solver.results import wording

LANGUAGES = {"en": "English", "es": "Español"}
CONTEXT = "Gridwright"
# A .qm file cannot list its messages, so this one holds the sources of all patterns.
PATTERNS, BETWEEN_PATTERNS = "(patterns)", "\n\n--\n\n"
SLOT = re.compile(r"\{(\d+)(:t)?\}")
_SENTENCE_END = re.compile(r"((?<=[.?…])\s+|\n+)")
_NUMBER = re.compile(r"'[^']*'|(?<![\w.,])\d[\d,]*(?:\.\d+)?(?![\w]|[.,]\d)")
_MOST_SENTENCES_IN_A_MESSAGE = 4


class _State:
    code = "en"
    translators: tuple[QTranslator, ...] = ()
    patterns: tuple[tuple[str, re.Pattern[str], str], ...] = ()
    lately: deque[str] = deque(maxlen=8)  # noqa: RUF012
    # What had words but no translation, for the tests.
    misses: set[str] = set()  # noqa: RUF012


def chosen() -> str:
    """The user's choice, or else the system's language if it is one of ours."""
    wanted = [str(QSettings().value("language", "")), *(name[:2] for name in QLocale.system().uiLanguages())]
    return next((code for code in wanted if code in LANGUAGES), "en")


def current() -> str:
    return _State.code


def misses() -> set[str]:
    return _State.misses


def use(code: str) -> None:
    """Call it before any window is made."""
    for old in _State.translators:
        QCoreApplication.removeTranslator(old)
    _State.code, _State.translators, _State.patterns = code, (), ()
    _translated.cache_clear()
    _State.lately.clear()
    if code != "en":
        ours, qts = QTranslator(), QTranslator()
        ours.load(str(resources.FOLDER / "translations" / f"gridwright_{code}.qm"))
        qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        QCoreApplication.installTranslator(qts)
        _State.translators = (ours, qts)
        sources = sorted(_lookup(PATTERNS).split(BETWEEN_PATTERNS), key=lambda each: -len(SLOT.sub("", each)))
        _State.patterns = tuple(map(_compiled, sources))


def _compiled(source: str) -> tuple[str, re.Pattern[str], str]:
    parts = re.split(r"\{\d+\}", source)
    # A part never runs over the end of a sentence, unless it is a quoted name.
    part = r"((?:'[^'\n]*'|(?![.?] [A-Z'])[^\n])*?)"
    return max(parts, key=len), re.compile(part.join(map(re.escape, parts))), source


def _lookup(source: str) -> str:
    return _State.translators[0].translate(CONTEXT, source) or ""


@lru_cache(maxsize=4096)
def _translated(text: str) -> str | None:
    if not re.search(r"[^\W\d_]{2}", text):
        return text
    if (bare := text.strip()) != text:
        return None if (found := _translated(bare)) is None else text.replace(bare, found)
    if found := _lookup(text):
        return found
    for clue, pattern, source in _State.patterns:
        if clue in text and (parts := pattern.fullmatch(text)):
            return SLOT.sub(lambda slot, parts=parts: _part(parts[int(slot[1]) + 1], slot[2]), _lookup(source))  # type: ignore[misc]
    return None


def _part(text: str, is_translated: str | None) -> str:
    return _in_language(text) if is_translated else text


def tr(text: str) -> str:
    """A text of the window, in its language. Of several sentences, each is translated that can be."""
    return _noted(_in_language(text))


def _in_language(text: str) -> str:
    if _State.code == "en":
        return text
    pieces, shown, at = _SENTENCE_END.split(text), [], 0
    while at < len(pieces):
        ends = [len(pieces), *range(min(at + 2 * _MOST_SENTENCES_IN_A_MESSAGE - 1, len(pieces)), at, -2)]
        tries = ((end, _translated("".join(pieces[at:end]))) for end in ends)
        end, found = next(((end, found) for end, found in tries if found is not None), (at + 1, None))
        if found is None:
            _State.misses.add(pieces[at])
        shown += [pieces[at] if found is None else found, *pieces[end : end + 1]]
        at = end + 1
    return "".join(shown)


def _noted(text: str) -> str:
    _State.lately.append(text)
    return text


def known(text: str) -> str:
    """The user's own text; but that of one of our examples is translated."""
    return (_State.code != "en" and _lookup(text)) or text


def local(text: str) -> str:
    """With each number, but for those in quotes, in the system's format."""
    locale = QLocale()
    if locale.decimalPoint() == "." and locale.groupSeparator() == ",":
        return text
    marks = str.maketrans({".": locale.decimalPoint(), ",": locale.groupSeparator()})
    return _NUMBER.sub(lambda found: found[0] if found[0][0] == "'" else _with_marks(found[0], marks), text)


def _with_marks(number_text: str, marks: dict[int, str]) -> str:
    bare = number_text.rstrip(",")
    return bare.translate(marks) + number_text[len(bare) :]


def said(text: str) -> str:
    """A text of the library, in the window's language and number format. One that `tr` has just made is left alone."""
    return text if text in _State.lately else _noted(local(_in_language(text)))


def number(value: float) -> str:
    return local(wording.number(value))
