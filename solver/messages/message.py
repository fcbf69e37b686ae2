"""A text that keeps its template and its arguments, and the one function that writes it for a reader."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from numbers import Integral, Real
from string import Formatter
from typing import Any, Self

from solver.messages.notation import ENGLISH, Notation
from solver.messages.numbers import formatted
from solver.messages.quantities import Quantity

Argument = str | int | float | Quantity


class Message(str):
    """A string in English, made from a template with named slots, such as `"{bus} is {short} short."`.

    What fills a slot is written by its type:

    - a `Message`, or an exception that holds one, is translated in turn;
    - a `Quantity` is written with its unit;
    - a number takes the slot's format, as in `{value:g}`. With none, an int is plain and a float has four digits;
    - any other string, or a path, is a name, and is never changed.

    `+` and `joined` keep the parts. Any other operation on strings gives plain English.
    """

    template: str
    arguments: Mapping[str, Argument]

    def __new__(cls, template: str, /, **arguments: object) -> Self:
        typed = {name: _typed(value) for name, value in arguments.items()}
        message = super().__new__(cls, _filled(template, typed, ENGLISH) if typed else template)
        message.template = str(template)
        message.arguments = typed
        return message

    def filled(self, **arguments: object) -> "Message":
        """With more of its slots filled, for a template that is written far from where its values are known."""
        return Message(self.template, **self.arguments, **arguments)

    def __add__(self, other: str) -> "Message":
        return joined([self, other], "") if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return joined([other, self], "") if isinstance(other, str) else NotImplemented

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), dict(self.arguments)

    def __getstate__(self) -> None:
        """Pickling and copying need nothing more than the arguments of `__new__`."""


def plural(one: str, many: str, /, *, count: float, **arguments: object) -> Message:
    """The template that suits the count, which also fills the slot `count`."""
    return Message(one if count == 1 else many, count=count, **arguments)


def joined(parts: Iterable[object], separator: str = " ") -> Message:
    """Like `separator.join`, but each part keeps its type, and blank ones are left out."""
    kept = {f"_{at}": part for at, part in enumerate(parts) if part != ""}
    between = separator.replace("{", "{{").replace("}", "}}")
    return Message(between.join(f"{{{name}}}" for name in kept), **kept)


def as_message(value: float | Quantity) -> Message:
    """A number or a quantity on its own, as in the cell of a table."""
    return Message("{value}", value=value)


def capitalised(text: str) -> Message:
    """With a capital first letter in any language, for a phrase that opens a sentence."""
    return Message("{text:capital}", text=text)


def either(*, workbook: str, window: str) -> Message:
    """Two wordings: a workbook has column names, fractions and MW, and the window labels, per cent and maybe kW."""
    return Message("{workbook:workbook}{window:window}", workbook=workbook, window=window)


def message_of(failure: BaseException) -> str:
    """What an exception says. `str(failure)` is the same in English, but has lost the template."""
    said = failure.__str__()
    held = (each for each in failure.args if isinstance(each, Message) and each == said)
    return next(held, said)


def render(text: str, notation: Notation) -> str:
    """A message as its reader wants it. Any other string is given back as it is."""
    if not isinstance(text, Message):
        return text
    template = notation.translate(text.template) if has_words(text.template) else text.template
    return _filled(template, text.arguments, notation) if text.arguments else notation.with_marks_in(template)


@lru_cache(maxsize=4096)
def has_words(template: str) -> bool:
    """Whether there is anything to translate, which there is not in a template such as `{name}: {size}`."""
    return any(letter.isalpha() for letter in re.sub(r"\{[^{}]*\}", "", template))


@lru_cache(maxsize=4096)
def pieces(template: str) -> tuple[tuple[str, str | None, str], ...]:
    """Each stretch of fixed text, with the name and the format of the slot that follows it, if one does."""
    return tuple((before, slot, spec or "") for before, slot, spec, _ in Formatter().parse(template))


def _typed(value: object) -> Argument:
    if isinstance(value, str | Quantity):
        return value
    if isinstance(value, BaseException):
        return message_of(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return float(value)
    return str(value)


def _filled(template: str, arguments: Mapping[str, Argument], notation: Notation) -> str:
    text = ""
    for before, slot, spec in pieces(template):
        text += notation.with_marks_in(before)
        if slot is None:
            continue
        if slot not in arguments:
            text += f"{{{slot}}}"
            continue
        part = _written(arguments[slot], spec, notation)
        text = _contracted(text, part, notation) if isinstance(arguments[slot], Message) else text + part
    return text


def _written(value: Argument, spec: str, notation: Notation) -> str:
    if spec == ("workbook" if notation.labels_fields else "window"):
        return ""
    if isinstance(value, str):
        text = str(value if notation is ENGLISH else render(value, notation))
        return text[:1].upper() + text[1:] if spec == "capital" else text
    if isinstance(value, Quantity):
        return value.written(spec, notation)
    if not spec and isinstance(value, int):
        return str(value)
    return notation.with_marks(formatted(value, spec))


def _contracted(before: str, after: str, notation: Notation) -> str:
    for last, first, both in notation.contractions:
        if f" {before}".endswith(f" {last} ") and after.startswith(f"{first} "):
            return before.removesuffix(f"{last} ") + both + after.removeprefix(first)
    return before + after
