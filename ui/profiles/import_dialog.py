"""Imports time series from a CSV file or a workbook."""

import zoneinfo
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from io_excel.reading.own_units.price_series import headed_scale
from io_excel.series import Hints, SeriesFile, add_series, gaps, read_series
from io_excel.series.zones import fixed_name
from solver.case import Case
from solver.case.editing import profile_edits
from solver.case.editing.price_series import unit_of_series
from solver.case.problems import EditError
from solver.messages import Message
from ui.common import theme
from ui.common.language import localised, power_unit, tr
from ui.common.threads import Task
from ui.document.document import Document
from ui.profiles.preview_dialog import Preview, PreviewDialog, hours_of

_AS_FOUND = Message("As the file says")
_OFFSETS_H = sorted([*range(-12, 15), -3.5, 3.5, 4.5, 5.5, 5.75, 6.5, 9.5])
_SCALINGS: dict[str, str] = {
    Message("As they are"): "",
    Message("Divided by their peak"): "peak",
    Message("Prices for each kWh"): "kWh",
}
_FILLS: dict[str, str] = {
    Message("Leave blank"): "blank",
    Message("A straight line"): "line",
    Message("The nearest day's values"): "day",
    Message("Zero"): "zero",
}
_STEPS_H: dict[str, float | None] = {
    Message("As in the file"): None,
    Message("15 minutes"): 0.25,
    Message("30 minutes"): 0.5,
    Message("1 hour"): 1.0,
    Message("3 hours"): 3.0,
    Message("1 day"): 24.0,
}
_PER_MWH = Message(
    "'{key}' is a price, and these values are read for each MWh. If they are for each kWh, say so under Values."
)
_ENCODINGS = ("utf-8", "cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1256", "gb18030", "shift_jis")


class ImportDialog(PreviewDialog):
    def __init__(self, document: Document, path: Path, parent: QWidget) -> None:
        super().__init__(document, tr("Import {file}", file=path.name), parent, 430)
        self._path = path
        self._read: tuple[Hints, SeriesFile] | None = None
        self.about = theme.label(wrap=True, bold=True)
        self.columns = QTableWidget(0, 2)
        self.columns.setAccessibleName(tr("Columns"))
        self.columns.setHorizontalHeaderLabels([tr("Column to take"), tr("Name in the case")])
        self.columns.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.columns.verticalHeader().hide()
        self.columns.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.columns.setWordWrap(False)
        self.columns.itemChanged.connect(self.refresh)
        self.form.addRow(self.about)
        self.form.addRow(self.columns)
        self.scale = self.choice(tr("&Values"), _SCALINGS)
        self.fill = self.choice(tr("&Gaps"), _FILLS)
        self.year = self.choice(tr("&Year"), {tr("All, or the case's own"): None})
        self.step = self.choice(tr("&Step, if the case has none"), _STEPS_H)
        fixed = {fixed_name(each): each for each in _OFFSETS_H}
        named = sorted(zone for zone in zoneinfo.available_timezones() if "/" in zone and not zone.startswith("Etc"))
        self.zone = self.choice(tr("The file's time &zone"), dict.fromkeys([_AS_FOUND, *fixed, *named]), editable=True)
        own_h = document.case.settings.utc_offset_h
        self.case_zone = self.choice(
            tr("The &case's time zone"), {tr("From the file") if own_h is None else fixed_name(own_h): own_h} | fixed
        )
        self.stamps = self.choice(
            tr("A stamp &marks"), {_AS_FOUND: None, tr("Its step's start"): "start", tr("Its step's end"): "end"}
        )
        self.dates = self.choice(tr("&Dates"), {_AS_FOUND: None, tr("Day first"): "dmy", tr("Month first"): "mdy"})
        self.mark = self.choice(tr("Decimal mar&k"), {_AS_FOUND: None, tr("Point"): ".", tr("Comma"): ","})
        self.encoding = self.choice(tr("&Encoding"), {_AS_FOUND: None} | {name: name for name in _ENCODINGS})
        self.sheet = self.choice(tr("S&heet"), {tr("The longest"): None})
        self.form.setRowVisible(self.sheet, False)
        self.refresh()

    def work(self) -> Task:
        zone = self.zone.currentText().strip()
        hints = Hints(
            zone=None if zone in ("", localised(_AS_FOUND)) else zone,
            stamps=self.stamps.currentData(),
            dates=self.dates.currentData(),
            decimal_mark=self.mark.currentData(),
            encoding=self.encoding.currentData(),
            sheet=self.sheet.currentData(),
        )
        if self._read is None or self._read[0] != hints:
            return Task(lambda: (hints, read_series(self._path, hints)))
        names, scaling = self._chosen(), self.scale.currentData()
        file = _per_mwh(self._read[1]) if scaling == "kWh" else self._read[1]
        case = self.document.case.with_settings(utc_offset_h=self.case_zone.currentData())
        options: dict[str, Any] = {
            "fill": self.fill.currentData(),
            "year": self.year.currentData(),
            "step_hours": self.step.currentData(),
        }
        up = tr("Price ({unit})", unit=f"{case.settings.currency}/kWh") if scaling == "kWh" else ""
        is_in_kilo = power_unit() == "kW"
        if not names:
            raise EditError(Message("Tick the columns to take."))

        def make() -> Preview:
            fitted = add_series(case, file, names, **options)
            unfilled = add_series(
                case, file, names, year=options["year"], step_hours=options["step_hours"]
            ).case.profiles.series
            keys = [key if key in unfilled else profile_edits.checked_name(case, key) for key in names.values()]
            notes: list[str] = [
                Message("This replaces the series '{key}'.", key=key) for key in keys if key in case.profiles.series
            ]
            edited = _normalised(fitted.case, keys, notes) if scaling == "peak" else fitted.case
            unstated = [key for key, column in zip(keys, names, strict=True) if not (scaling or headed_scale(column))]
            notes += [_PER_MWH.filled(key=key) for key in unstated if is_in_kilo and unit_of_series(case, key)]
            holes = [(gap.first, gap.steps) for gap in gaps(np.sum([unfilled[key] for key in keys], axis=0))]
            series = {key: edited.profiles.series[key] / (1000 if scaling == "kWh" else 1) for key in keys}
            return Preview(edited, series, hours_of(edited), (*notes, *reversed(fitted.notes)), holes, up)

        return Task(make)

    def take(self, preview: Preview | tuple[Hints, SeriesFile]) -> None:
        if isinstance(preview, Preview):
            super().take(preview)
            return
        self._read, file, chosen = preview, preview[1], self._chosen()
        span = tr("{count:,} rows with no dates", count=len(file))
        if file.start_min is not None:
            zone = "" if file.utc_offset_h is None else f" {fixed_name(file.utc_offset_h)}"
            span = tr(
                "{count:,} steps of {step_min} minutes, from {start}{zone}",
                count=len(file),
                step_min=file.step_min,
                start=file.step_label(0),
                zone=zone,
            )
        self.about.setText(f"{file.source}: {span}" if file.source else span)
        chosen = {column: name for column, name in chosen.items() if column in file.columns}
        self.columns.setRowCount(len(file.columns))
        for row, column in enumerate(file.columns):
            tick = QTableWidgetItem(column)
            tick.setToolTip(theme.tooltip(column))
            tick.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
            tick.setCheckState(
                Qt.CheckState.Checked if column in chosen or not (chosen or row) else Qt.CheckState.Unchecked
            )
            self.columns.setItem(row, 0, tick)
            self.columns.setItem(row, 1, QTableWidgetItem(chosen.get(column, column)))
        _offer(self.year, file.years)
        _offer(self.sheet, file.sheets)
        self.form.setRowVisible(self.sheet, len(file.sheets) > 1)
        self.refresh()

    def _chosen(self) -> dict[str, str]:
        rows = ((self.columns.item(row, 0), self.columns.item(row, 1)) for row in range(self.columns.rowCount()))
        return {
            tick.text(): name.text().strip()
            for tick, name in rows
            if tick and name and tick.checkState() == Qt.CheckState.Checked
        }


def _offer(box: QComboBox, values: list[int] | tuple[str, ...]) -> None:
    for value in values:
        if box.findText(str(value)) < 0:
            box.addItem(str(value), value)


def _per_mwh(file: SeriesFile) -> SeriesFile:
    """A column whose heading states its unit has been converted in reading."""
    columns = {name: values * (1 if headed_scale(name) else 1000) for name, values in file.columns.items()}
    return replace(file, columns=columns)


def _normalised(case: Case, keys: list[str], notes: list[str]) -> Case:
    for key in keys:
        peak = profile_edits.peak_of(case, key)
        notes.append(
            Message(
                "'{key}' is divided by its peak of {peak:.6g}. "
                "If that is a power, enter it with its unit as the size of what uses it.",
                key=key,
                peak=peak,
            )
        )
        case = profile_edits.set_series(case, key, case.profiles.series[key] / peak)
    return case
