"""The dialogs that set up the stages in one step, and that pick the years of the hourly sheets."""

import datetime
import itertools
import math

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from solver.case import Case, Horizon, Settings
from solver.case.editing import stage_edits
from solver.case.editing.stage_edits import StagedCase
from solver.case.schema import columns
from solver.messages import Message, joined, plural
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Banner
from ui.document.document import Document

USUAL_YEARS_BETWEEN_STAGES = 5
_LAST_FIRST_YEAR = 9000
_WIDTH_PX = 480
_BUTTONS = QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel


def _buttons_of(dialog: QDialog) -> QDialogButtonBox:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    buttons = QDialogButtonBox(_BUTTONS)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def _years_between(case: Case) -> int:
    """The shortest time between two stages that build."""
    years = sorted({round(stage.year) for stage in case.stages if stage.build and stage.year is not None})
    return min((later - year for year, later in itertools.pairwise(years)), default=USUAL_YEARS_BETWEEN_STAGES)


def _years_box(years: float) -> QSpinBox:
    def name_unit() -> None:
        box.setSuffix(" " + (tr("year") if box.value() == 1 else tr("years")))

    most_years = round(columns(Settings)["horizon_years"].about.upper or 0)
    box = QSpinBox(minimum=1, maximum=most_years, value=math.ceil(min(max(years, 1), most_years)))
    # Not at each keystroke, since a new suffix moves the caret.
    box.editingFinished.connect(name_unit)
    name_unit()
    return box


class StagesDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up stages"))
        self._document = document
        case, settings = document.case, document.case.settings

        self.every = _years_box(_years_between(case))
        self.horizon = _years_box(settings.horizon_years or stage_edits.FIRST_HORIZON_YEARS)
        self.year_step = _years_box(settings.year_step)
        self.first_year = QSpinBox(maximum=_LAST_FIRST_YEAR)
        first_year = stage_edits.first_year_of(case) if case.stages else datetime.date.today().year
        self.first_year.setValue(min(max(first_year, 0), _LAST_FIRST_YEAR))
        self.rate = QDoubleSpinBox(maximum=100, decimals=2, singleStep=0.5, suffix=" %")
        self.rate.setValue(100 * settings.discount_rate)
        self._first_percent = self.rate.value()
        self.outcome, self.notes = theme.label(wrap=True), Banner()
        self.outcome.setMinimumWidth(_WIDTH_PX)
        form = QFormLayout(self)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)
        for title, box in (
            (tr("&Build every"), self.every),
            (tr("&First year"), self.first_year),
            (tr("&Horizon"), self.horizon),
            (tr("Real discount &rate"), self.rate),
            (tr("Run the years in &groups of"), self.year_step),
        ):
            form.addRow(title, box)
            box.valueChanged.connect(self._preview)
        for widget in (self.outcome, self.notes, _buttons_of(self)):
            form.addRow(widget)
        self._preview()
        self.every.selectAll()

    def _staged(self, case: Case) -> StagedCase:
        case = case.with_settings(year_step=self.year_step.value())
        # The box rounds, so a rate that is left alone keeps its digits.
        if self.rate.value() != self._first_percent:
            case = case.with_settings(discount_rate=round(self.rate.value() / 100, 6))
        return stage_edits.set_up_stages(
            case, first_year=self.first_year.value(), horizon_years=self.horizon.value(), every_years=self.every.value()
        )

    def _preview(self) -> None:
        before = self._document.case
        staged = self._staged(before)
        horizon, settings = Horizon(staged.case), staged.case.settings
        building = [year for year, stage in zip(horizon.stage_years, horizon.stages, strict=True) if stage.build]
        sentences = [
            Message("The plan may build in {years}.", years=stage_edits.years_text(building)) if building else "",
            Message("The last year is {year}.", year=str(horizon.years[-1])),
            plural(
                "That makes {count} group of years.", "That makes {count} groups of years.", count=len(horizon.groups)
            ),
            Message("A group is run at its highest demand, which overstates the running cost where demand grows.")
            if settings.year_step > 1
            else Message("Larger groups solve sooner, and are less exact."),
        ]
        self.outcome.setText(localised(joined(sentences)))
        notes = list(staged.notes)
        if before.settings.costing != "lifetime":
            notes.insert(0, Message("The case changes to lifetime costing, whose cost is the net present cost."))
        if not settings.discount_rate:
            notes.append(Message("At a rate of 0, money that is paid later counts as much as money paid now."))
        self.notes.say(joined(notes, "\n"))

    def accept(self) -> None:
        self._document.edit(Message("Set up stages"), lambda case: (self._staged(case).case, []))
        super().accept()


class HourlyYearsDialog(QDialog):
    """For a case under lifetime costing."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Years of the hourly sheets"))
        self._document = document
        case = document.case
        self._usual = Horizon(case.with_settings(hourly_years="")).hourly_years
        self._all = Horizon(case).years
        self.years = QListWidget()
        self.years.setAccessibleName(tr("Years"))
        for year in self._all:
            QListWidgetItem(str(year), self.years)
        self._tick(Horizon(case).hourly_years)
        buttons = _buttons_of(self)
        buttons.addButton(QDialogButtonBox.StandardButton.RestoreDefaults).clicked.connect(
            lambda: self._tick(self._usual)
        )
        ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.years.itemChanged.connect(lambda: ok.setEnabled(bool(self._ticked())))
        hint = tr("The workbook gets every year's totals, and hourly sheets for the years that are ticked.")
        layout = QVBoxLayout(self)
        for widget in (theme.label(hint, wrap=True), self.years, buttons):
            layout.addWidget(widget)
        self.resize(360, 460)

    def _tick(self, years: list[int]) -> None:
        for row, year in enumerate(self._all):
            self.years.item(row).setCheckState(Qt.CheckState.Checked if year in years else Qt.CheckState.Unchecked)

    def _ticked(self) -> list[int]:
        states = (self.years.item(row).checkState() for row in range(len(self._all)))
        return [year for year, state in zip(self._all, states, strict=True) if state == Qt.CheckState.Checked]

    def accept(self) -> None:
        """The usual years are left blank, so that they follow the stages."""
        text = "" if self._ticked() == self._usual else stage_edits.years_text(self._ticked())
        self._document.edit(
            Message("Change {column}", column=Settings.column("hourly_years").label),
            lambda case: case.with_settings(hourly_years=text),
        )
        super().accept()
