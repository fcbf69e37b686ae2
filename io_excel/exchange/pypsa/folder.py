"""The tables of a PyPSA CSV folder. It notes what is asked of them, so that all else can be listed as unread."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from io_excel.persistence.text_files import from_plain_text, read_text, refusal, split_rows
from io_excel.reading import values
from solver.arrays import Floats
from solver.messages import Message

_TRUE, _FALSE = ("true", "1", "1.0"), ("false", "0", "0.0")
# Results of an earlier solve, and labels.
_NO_LOSS = (
    "p q p0 p1 q0 q1 p_dispatch p_store state_of_charge e spill marginal_price v_ang v_mag_pu status start_up "
    "shut_down "
    "type carrier unit location control generator sub_network country color nice_name x_pu r_pu g_pu b_pu x_pu_eff "
    "r_pu_eff v_nom geometry mu"
)


class Sheet:
    """One CSV file. Its first column names the rows."""

    def __init__(self, path: Path) -> None:
        self.name, self.asked = path.name, set[str]()
        text = read_text(path)[0] if path.is_file() else ""
        top = text.partition("\n")[0]
        separator = max(",;\t", key=top.count)
        self._mark = "," if separator != "," and "," in text.partition("\n")[2] else "."
        rows = [(line, row) for line, row in split_rows(text, separator, self.name) if any(map(str.strip, row))]
        self.headings = [from_plain_text(cell.strip()) for cell in rows[0][1]] if rows else []
        self._rows = rows[1:]
        self._at = {heading: at for at, heading in enumerate(self.headings)}
        for line, row in self._rows:
            if any(row[len(self.headings) :]):
                raise refusal(
                    self.name,
                    line,
                    Message("This row has more cells than the header."),
                    Message("Remove or quote a separator."),
                )

    def __len__(self) -> int:
        return len(self._rows)

    def text(self, row: int, column: str) -> str:
        self.asked.add(column)
        cells, at = self._rows[row][1], self._at.get(column, len(self.headings))
        return from_plain_text(cells[at].strip()) if at < len(cells) else ""

    def number(self, row: int, column: str, default: float) -> float:
        text = self.text(row, column)
        if text.casefold() in ("", "nan"):
            return default
        if text.casefold() in ("inf", "-inf"):
            return float(text)
        try:
            return values.number(values.settled(text, self._mark))
        except values.BadValueError as bad:
            raise self.bad(row, Message("The {column} {fault}.", column=column, fault=bad.fault), bad.remedy) from None

    def column(self, name: str, default: float) -> Floats:
        found = np.array([self.number(row, name, default) for row in range(len(self))])
        if not np.isfinite(found).all():
            raise self.bad(
                int(np.isfinite(found).argmin()),
                Message("The {name} is missing or infinite.", name=name),
                Message("Enter a number."),
            )
        return found

    def bad(self, row: int, message: str, remedy: str) -> Exception:
        return refusal(self.name, self._rows[row][0], message, remedy)

    def unread(self) -> Iterator[str]:
        for heading in self.headings[1:]:
            is_read = heading in self.asked or _is_no_loss(heading)
            if not is_read and any(self.text(row, heading) for row in range(len(self))):
                yield heading


def _is_no_loss(attribute: str) -> bool:
    return attribute in _NO_LOSS.split() or attribute.endswith("_opt") or attribute.startswith("mu_")


class Item:
    """A row of a component's table."""

    def __init__(self, folder: "Folder", kind: str, row: int) -> None:
        self._folder, self._kind, self._sheet, self._row = folder, kind, folder.sheet(kind), row
        self._varying: dict[str, Floats] = {}
        self.name = self.text("name" if "name" in self._sheet.headings else self._sheet.headings[0])

    def text(self, column: str) -> str:
        return self._sheet.text(self._row, column)

    def number(self, column: str, default: float = 0.0) -> float:
        return self._sheet.number(self._row, column, default)

    def bad(self, message: str, remedy: str) -> Exception:
        return self._sheet.bad(self._row, message, remedy)

    def flag(self, column: str, *, default: bool = False) -> bool:
        text = self.text(column).casefold()
        if text and text not in (*_TRUE, *_FALSE):
            message = Message("The {column} is '{text}'.", column=column, text=text)
            raise self.bad(message, Message("Enter True or False."))
        return text in _TRUE if text else default

    def series(self, column: str, default: float = 0.0) -> Floats:
        """The value in each snapshot, whether it varies or not."""
        static, steps = self.number(column, default), self._folder.steps
        varying = self._folder.sheet(f"{self._kind}-{column}")
        if self.name not in varying.headings[1:]:
            return np.full(steps, static)
        if len(varying) != steps:
            message = Message("It has {count} rows, and snapshots.csv has {steps}.", count=len(varying), steps=steps)
            raise refusal(varying.name, None, message, Message("Export the network again."))
        if column not in self._varying:
            self._varying[column] = varying.column(self.name, math.nan)
        return self._varying[column]


class Folder:
    def __init__(self, path: Path) -> None:
        self._path, self._sheets = path, dict[str, Sheet]()
        self.steps = max(len(self.sheet("snapshots")), 1)

    def sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            self._sheets[name] = Sheet(self._path / f"{name}.csv")
        return self._sheets[name]

    def items(self, kind: str) -> list[Item]:
        return [Item(self, kind, row) for row in range(len(self.sheet(kind)))]

    def unread(self) -> Iterator[str]:
        """The files and columns that hold something and were never asked for."""
        for path in sorted(self._path.glob("*.csv")):
            if path.stem in ("network", "sub_networks", "shapes") or _is_no_loss(path.stem.partition("-")[2] or "-"):
                continue
            if path.stem not in self._sheets:
                yield from [path.name] if len(Sheet(path)) else []
            elif "-" not in path.stem and path.stem not in ("carriers", "line_types"):
                yield from (
                    Message("{column} in {file}", column=heading, file=path.name)
                    for heading in self._sheets[path.stem].unread()
                )
