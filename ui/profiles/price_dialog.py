"""Makes P25, P50 and P75 price scenarios from a file of past prices."""

from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from io_excel.reading.own_units.price_series import headed_scale
from io_excel.series import SeriesFile, read_series
from solver.case.editing import profile_edits
from solver.case.problems import EditError
from solver.case.profiles import split_series_key
from solver.messages import Message
from solver.profiles.synthesis.making import make_price_scenarios
from ui.common import theme
from ui.common.language import localised, power_unit, shown_unit, tr
from ui.common.threads import Task
from ui.document.document import Document
from ui.profiles.preview_dialog import Preview, PreviewDialog, hours_of

_HOW = Message(
    "Each day of the year is drawn 1,000 times from the history's days of the same kind and season. "
    "P25, P50 and P75 are percentiles of those draws, hour by hour."
)


class PriceDialog(PreviewDialog):
    def __init__(self, document: Document, path: Path, parent: QWidget) -> None:
        super().__init__(document, tr("Make price scenarios"), parent)
        self._path = path
        self._file: SeriesFile | None = None
        self.name = QLineEdit(profile_edits.free_name("price", document.case.profiles.series))
        self.name.textEdited.connect(self.refresh)
        self.form.addRow(theme.label(localised(_HOW), wrap=True))
        self.column = self.choice(tr("&Column"), {})
        currency = document.case.settings.currency
        self.unit = self.choice(tr("The file's &unit"), {f"{currency}/MWh": 1, f"{currency}/kWh": 1000})
        self.unit.setCurrentIndex(power_unit() == "kW")
        self.form.addRow(tr("&Name in the case"), self.name)
        self.refresh()

    def take(self, preview: Preview | SeriesFile) -> None:
        if isinstance(preview, Preview):
            super().take(preview)
        else:
            self._file = preview
            self.column.addItems(list(preview.columns))

    def work(self) -> Task:
        if (file := self._file) is None:
            return Task(lambda: read_series(self._path))
        if file.start_min is None:
            raise EditError(
                Message("{file} has no dates. Choose a history with a time stamp in each row.", file=file.name)
            )
        case, name, history = self.document.case, self.name.text().strip(), file.columns[self.column.currentText()]
        # A heading that states its unit has been converted in reading.
        has_unit = headed_scale(self.column.currentText()) is not None
        self.unit.setEnabled(not has_unit)
        history = history * (1 if has_unit else self.unit.currentData())
        unit, factor = shown_unit(f"{case.settings.currency}/MWh")
        up = tr("Price ({unit})", unit=unit)
        own_h = case.settings.utc_offset_h
        ahead_min = 0 if own_h is None or file.utc_offset_h is None else 60 * (own_h - file.utc_offset_h)
        start = file.step_label(round(ahead_min / file.step_min))

        def make() -> Preview:
            made = make_price_scenarios(case, name, history, start, file.step_min / 60)
            series = {
                key: each * factor
                for key, each in made.case.profiles.series.items()
                if split_series_key(key)[0] == name
            }
            return Preview(made.case, series, hours_of(made.case), (*made.notes, *file.notes), up=up)

        return Task(make)
