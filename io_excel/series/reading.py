"""A file's series on a regular clock with no daylight saving. What is missing is NaN."""

import contextlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import numpy as np

from io_excel import limits
from io_excel.persistence.text_files import refusal
from io_excel.reading import values
from io_excel.reading.own_units import price_series
from io_excel.saving.consequences import listed
from io_excel.series import sources, zones
from io_excel.series.stamps import DAY_MIN, Order, StampReader, Stamps, label
from io_excel.series.table import MISSING, SeriesTable, read_table
from io_excel.xlsx.cell_values import Uncomputed
from solver.arrays import Floats, Ints
from solver.case import Profiles
from solver.case.editing.profile_edits import free_name
from solver.messages import Message

_MISSING_NUMBERS = (-999, -999.9, -999.99, -9999, -9999.9, -9900, -99999)
_MAYBE_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")
# A stamp this near to a step, as a share of it, is a logger's jitter.
_JITTER = 0.1


@dataclass(frozen=True, kw_only=True)
class Hints:
    """What a file may leave open. `zone` is that of its stamps, such as UTC, UTC-5 or Europe/Madrid."""

    zone: str | None = None
    dates: Order | None = None
    stamps: Literal["start", "end"] | None = None
    decimal_mark: Literal[".", ","] | None = None
    encoding: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class SeriesFile:
    """The first step begins `start_min` minutes after 1970, on a clock that is `utc_offset_h` ahead of UTC.

    With no stamps, `start_min` is None; with no known zone, the offset is. `site` may have `latitude`,
    `longitude` and `altitude_m`, and `roles` names the columns of weather.
    """

    name: str
    columns: Mapping[str, Floats]
    source: str = ""
    start_min: int | None = None
    step_min: int = 60
    utc_offset_h: float | None = None
    site: Mapping[str, float] = field(default_factory=dict)
    roles: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def years(self) -> list[int]:
        """The calendar years of which it has more than a day, or else its only one."""
        if self.start_min is None:
            return []
        first, last = self.start_min, self.start_min + self.step_min * len(self) - 1
        margin = DAY_MIN if last - first > 3 * DAY_MIN else 0
        return list(range(int(label(first + margin)[:4]), int(label(last - margin)[:4]) + 1))

    def step_label(self, step: int) -> str:
        return (
            Message("row {step}", step=step + 1)
            if self.start_min is None
            else label(self.start_min + step * self.step_min)
        )


def read_series(path: str | os.PathLike[str], hints: Hints | None = None) -> SeriesFile:
    """Raises `CaseError`, with the line, for what cannot be read or could be read in two ways."""
    hints = hints or Hints()
    table = read_table(Path(path), hints.sheet, hints.encoding, hints.decimal_mark)
    source, notes = sources.recognise(table), table.notes
    stamps = StampReader(table.name, table.lines, hints.dates).read(table.headings, table.columns)
    columns = _numbers(table, stamps.columns if stamps else set(), source, hints.decimal_mark)
    if source.output and source.output[0] in columns and source.output[2] > 0:
        heading, name, size = source.output
        columns = {name: columns[heading] / size, **columns}
        notes.append(
            Message("The series '{name}' is {heading} as a share of the plant's size.", name=name, heading=heading)
        )
    start_min, step_min, offset_h = None, 60, None
    if stamps is None:
        notes.append(Message("The file has no dates, so its rows are taken as steps, in order."))
    else:
        minutes, offset_h = _standard_time(table, stamps, hints.zone or source.zone)
        marks_ends = hints.stamps == "end" if hints.stamps else (source.marks_ends or stamps.marks_ends or None)
        start_min, step_min, columns = _regular(table, minutes, columns, marks_ends)
        if stamps.is_typical_year:
            notes.append(Message("The file is of no one year, and is dated {year}.", year=label(start_min)[:4]))
    return SeriesFile(
        name=table.name,
        columns=columns,
        source=source.name,
        start_min=start_min,
        step_min=step_min,
        utc_offset_h=offset_h,
        site=source.site,
        roles=sources.roles(list(columns)),
        notes=tuple(notes),
        sheets=table.sheets,
    )


def _numbers(table: SeriesTable, of_time: set[int], source: sources.Source, mark: str | None) -> dict[str, Floats]:
    others = [at for at in range(len(table.columns)) if at not in of_time]
    every = max(len(table.lines) // 2000, 1)
    sample = [cell for at in others for cell in table.columns[at][::every] if isinstance(cell, str)]
    mark = mark or values.decimal_mark(sample)
    if mark is None and table.separator == ";" and (doubtful := next(filter(_MAYBE_GROUPED.fullmatch, sample), None)):
        message = Message(
            "'{text}' could be {whole}, or have three decimals.", text=doubtful, whole=doubtful.replace(".", "")
        )
        raise refusal(table.name, None, message, Message("Give the decimal mark."))
    columns: dict[str, Floats] = {}
    skipped = []
    for at in others:
        heading = " ".join(table.headings[at].replace("@", " at ").split()) or f"column {at + 1}"
        numbers = None if source.is_flag and source.is_flag.search(heading) else _column(table, at, heading, mark)
        if numbers is None:
            skipped += [heading] * any(not values.is_blank(cell) for cell in table.columns[at])
        else:
            taken = {
                *columns,
                *(heading for name in (*Profiles.label_columns, "hours") if name == values.folded(heading)),
            }
            columns[free_name(heading, taken)] = _per_mwh(table, heading, numbers)
    if skipped:
        table.notes.append(Message("Not read, as they hold no values: {names}.", names=listed(skipped)))
    if not columns:
        raise refusal(
            table.name, None, Message("It has no column of numbers."), Message("Choose a file with a column of values.")
        )
    return columns


def _per_mwh(table: SeriesTable, heading: str, numbers: Floats) -> Floats:
    """A case holds its prices for each MWh, whatever the name of their series says."""
    scale = price_series.headed_scale(heading)
    if scale is None or scale.factor == 1:
        return numbers
    table.notes.append(Message("'{heading}' is read as a price, in the unit that it states.", heading=heading))
    return np.array([scale.to_schema(each) for each in numbers.tolist()])


def _column(table: SeriesTable, at: int, heading: str, mark: str | None) -> Floats | None:
    """None if most of it is no number."""
    cells, numbers = table.columns[at], None
    with contextlib.suppress(ValueError, TypeError, OverflowError):
        numbers = None if mark == "," else np.array(cells, dtype=float)
    if numbers is None:
        faults: list[str]
        numbers, faults = np.full(len(cells), np.nan), []
        for row, cell in enumerate(cells):
            if isinstance(cell, Uncomputed) or values.as_text(cell).casefold() not in MISSING:
                try:
                    numbers[row] = values.number(values.settled(cell, mark))
                except values.BadValueError as bad:
                    if "could be" in bad.fault:
                        raise refusal(
                            table.name,
                            table.lines[row],
                            Message("The value {fault}.", fault=bad.fault),
                            Message("Give the decimal mark."),
                        ) from None
                    faults.append(
                        Message("line {line} ({text})", line=table.lines[row], text=values.as_text(cell)[:20])
                    )
        if len(faults) > np.isfinite(numbers).sum():
            return None
        table.notes.extend(
            [Message("In '{heading}', what is no number is a gap: {names}.", heading=heading, names=listed(faults))]
            if faults
            else []
        )
    is_marked = np.isin(numbers, _MISSING_NUMBERS)
    if (
        is_marked.any()
        and (note := Message("A value of {value:g} is taken as missing.", value=numbers[is_marked][0]))
        not in table.notes
    ):
        table.notes.append(note)
    numbers[is_marked | ~np.isfinite(numbers)] = np.nan
    return numbers if np.isfinite(numbers).any() else None


def _standard_time(table: SeriesTable, stamps: Stamps, zone: str | None) -> tuple[Ints, float | None]:
    # Of two equal stamps, the earlier comes first, unless the file runs backwards.
    way = -1 if stamps.minutes[0] > stamps.minutes[-1] else 1
    minutes = stamps.minutes[::way]
    if stamps.offsets_min is not None:
        offsets, standard = stamps.offsets_min[::way], int(stamps.offsets_min.min())
    elif zone is None:
        offsets, standard = zones.saving_of(minutes), 0
    else:
        try:
            offsets, standard = zones.offsets_in(zone, minutes)
        except zones.ZoneError as failure:
            line = None if failure.row is None else table.lines[::way][failure.row]
            raise refusal(table.name, line, *failure.args) from None
    if (offsets != standard).any():
        table.notes.append(Message("The stamps follow daylight saving, which is taken out."))
    is_known = zone is not None or stamps.offsets_min is not None
    return (minutes - offsets + standard)[::way], standard / 60 if is_known else None


def _regular(
    table: SeriesTable, minutes: Ints, columns: dict[str, Floats], marks_ends: bool | None
) -> tuple[int, int, dict[str, Floats]]:
    order = np.argsort(minutes, kind="stable")
    minutes, numbers = minutes[order], np.array(list(columns.values()))[:, order]
    jumps, counts = np.unique(np.diff(minutes)[np.diff(minutes) > 0], return_counts=True)
    step, start = int(jumps[counts.argmax()]) if len(jumps) else 60, int(minutes[0])
    is_monthly = step >= 28 * DAY_MIN and all(label(each).endswith("-01 00:00") for each in minutes)
    step = DAY_MIN if is_monthly else step
    slots = np.rint((minutes - start) / step).astype(np.int64)
    if (off := np.abs(minutes - start - slots * step) > _JITTER * step).any():
        message = Message("Most steps are {step} minutes long, and this stamp lies between two.", step=step)
        raise refusal(
            table.name, table.lines[order[off.argmax()]], message, Message("Split the file where its step changes.")
        )
    repeats = np.flatnonzero(np.diff(slots) == 0) + 1
    for row in repeats:
        if not np.array_equal(numbers[:, row], numbers[:, row - 1], equal_nan=True):
            remedy = Message(
                "If the clock follows daylight saving, give its time zone. If not, delete one of the rows."
            )
            raise refusal(
                table.name,
                table.lines[order[row]],
                Message("{stamp} comes twice, with different values.", stamp=label(minutes[row])),
                remedy,
            )
    table.notes.extend(
        [Message("{count} rows that repeat another are dropped.", count=len(repeats))] if len(repeats) else []
    )
    if (slots[-1] + 1) * len(numbers) > limits.MOST_CELLS or slots[-1] > 1000 + 100 * len(slots):
        line = table.lines[order[np.diff(slots).argmax() + 1]]
        raise refusal(
            table.name,
            line,
            Message("This stamp is far from the one before it."),
            Message("Correct the one that is wrong."),
        )
    regular = np.full((len(numbers), slots[-1] + 1), np.nan)
    regular[:, slots] = numbers
    if is_monthly:
        months = minutes.astype("datetime64[m]").astype("datetime64[M]")
        lengths = ((months + 1).astype("datetime64[D]") - months.astype("datetime64[D]")).astype(np.int64)
        regular = np.full((len(numbers), slots[-1] + lengths[-1]), np.nan)
        for slot, length, of_month in zip(slots, lengths, numbers.T, strict=True):
            regular[:, slot : slot + length] = of_month[:, None]
    if marks_ends is None:
        marks_ends = step < DAY_MIN and start % DAY_MIN == step and minutes[-1] % DAY_MIN == 0
    if marks_ends:
        table.notes.append(Message("Each stamp is taken as the end of its step."))
        start -= step
    if DAY_MIN % step == 0 and start % step and start % step != step / 2 and step <= 60:
        table.notes.append(
            Message("Stamps at {start} minutes past a step's start stand for that step.", start=start % step)
        )
    start -= start % step if DAY_MIN % step == 0 and step <= 60 else 0
    return start, step, dict(zip(columns, regular, strict=True))
