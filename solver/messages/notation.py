"""How a reader wants texts written: the language, the marks in numbers, and kW or MW."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

_NUMBER = re.compile(r"(?<![\w.,])\d+(?:,\d{3})*(?:\.\d+)?")
_IN_KILO = {"MW": "kW", "MWh": "kWh", "MVA": "kVA", "Mvar": "kvar", "Mvarh": "kvarh"}


def _in_english(template: str) -> str:
    return template


@dataclass(frozen=True)
class Notation:
    """The default is that of the library and of workbooks.

    `translate` gives a template in the reader's language. Each of the `contractions` is the word before a slot, the
    first word of the message in that slot, and the one word that the language makes of the two. With `labels_fields`
    the reader sees the window, and not a workbook, which decides between the two wordings of `either`.
    """

    translate: Callable[[str], str] = _in_english
    decimal_mark: str = "."
    group_mark: str = ","
    power_unit: Literal["MW", "kW"] = "MW"
    contractions: tuple[tuple[str, str, str], ...] = ()
    labels_fields: bool = False

    def with_marks(self, digits: str) -> str:
        """A number as Python writes it, with the reader's marks."""
        if (self.decimal_mark, self.group_mark) == (".", ","):
            return digits
        return digits.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})

    def with_marks_in(self, words: str) -> str:
        """The fixed text of a template, whose own numbers, as in `multiply it by 1,000`, have English marks."""
        if (self.decimal_mark, self.group_mark) == (".", ","):
            return words
        return _NUMBER.sub(lambda found: self.with_marks(found[0]), words)


ENGLISH = Notation()


def in_notation(unit: str, notation: Notation) -> tuple[str, float]:
    """A unit such as `$/MW/km` as the reader wants it, and the factor that takes a value from the one to the other."""
    if notation.power_unit == "MW":
        return unit, 1.0
    if unit == "t/MWh":
        return "kg/kWh", 1.0
    above, *below = unit.split("/")
    thousands = (above in _IN_KILO) - sum(part in _IN_KILO for part in below)
    return "/".join(_IN_KILO.get(part, part) for part in (above, *below)), 1000.0**thousands
