"""Every value that is not the author's passes through here, so that none is assumed without being listed."""

import math
from dataclasses import dataclass
from typing import Any, TypeVar

from solver.case.assumed import AssumedValue
from solver.case.editing import catalogue, profile_edits
from solver.case.provenance import as_recorded
from solver.case.schema import Column, Record, columns
from solver.case.settings import Settings
from solver.guided.answers import Answers, Figure
from solver.messages import Notation, render

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Assumption:
    """`key` is a field of `Answers`, or else what `Answers.replaced` takes. `column` has the label and the unit.

    `value` is what is assumed, which the case does not use if it `is_replaced`. `source` may be the word "assumed".
    """

    key: str
    subject: str
    column: Column
    value: Figure
    source: str
    is_replaced: bool


@dataclass(frozen=True)
class Guess:
    """`asked` is the field of `Answers` that replaces it, if the form asks for it."""

    value: Figure
    source: str = catalogue.ASSUMED
    asked: str = ""


class Ledger:
    def __init__(self, answers: Answers, notation: Notation) -> None:
        self.answers, self._notation = answers, notation
        self.assumptions: dict[str, Assumption] = {}
        self.entries: list[AssumedValue] = []
        self._names: set[str] = set()

    def written(self, text: str) -> str:
        """In the author's language, as the plain string that a case holds."""
        return str.__str__(render(text, self._notation))

    def free_name(self, text: str) -> str:
        """A name that no other generator, store or line has."""
        self._names.add(name := profile_edits.free_name(self.written(text), self._names))
        return name

    def from_usd(self, amount: float) -> float:
        return amount if self.answers.is_in_dollars else float(f"{amount * (self.answers.per_usd or 1):.4g}")

    def value(self, subject: str, guess: Guess, key: str = "", column: Column | None = None) -> Any:
        """The author's own value, or else the guess."""
        if guess.asked:
            key, column = guess.asked, columns(Answers)[guess.asked]
        if column is None:
            raise TypeError("A guess that the form does not ask for needs a key and a column.")
        own = getattr(self.answers, key) if guess.asked else dict(self.answers.replaced).get(key)
        is_replaced = own not in (None, ())
        self.assumptions.setdefault(key, Assumption(key, subject, column, guess.value, guess.source, is_replaced))
        return own if is_replaced else guess.value

    def filled(self, role: str, subject: str, record: R, **guesses: Guess | Figure) -> R:
        """The record with these fields assumed. Records of one `role`, such as each site's PV, share assumptions."""
        for field, given in guesses.items():
            guess = given if isinstance(given, Guess) else Guess(given)
            key, column = guess.asked or f"{role}.{field}", columns(type(record))[field]
            value = self.value(subject, guess, key, column)
            record = record.replace(**{field: (value,) if column.kind == "numbers" and _is_one(value) else value})
            self.record(record, field, key)
        return record

    def record(self, record: Record, field: str, key: str) -> None:
        """Note in the case that the assumption `key` gave this field its value, unless the author replaced it."""
        item = "" if isinstance(record, Settings) else vars(record)["name"]
        self.record_value(type(record), item, field, getattr(record, field), key)

    def record_value(self, table: type[Record], item: str, field: str, value: object, key: str) -> None:
        if (assumption := self.assumptions[key]).is_replaced:
            return
        name = f"{item or self.written(assumption.subject)}: {self.written(columns(table)[field].label)}"
        self.entries.append(
            AssumedValue(
                name=profile_edits.free_name(name, {entry.name for entry in self.entries}),
                in_sheet=table.sheet,
                item=item,
                field=field,
                value=as_recorded(value),
                source="" if assumption.source == catalogue.ASSUMED else self.written(assumption.source),
            )
        )


def _is_one(value: Figure) -> bool:
    return not isinstance(value, tuple)


def round_up(size: float) -> float:
    """The next round size, such as 20, 30 or 50."""
    if size <= 0:
        return 0.0
    decade = 10.0 ** math.floor(math.log10(size))
    return float(f"{next(step for step in (1, 1.5, 2, 3, 5, 7.5, 10) if step * decade >= size * 0.999) * decade:.3g}")
