"""Sets up a study of alternatives: the share, how many plans, and the ranges."""

from typing import Any

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QFormLayout, QSpinBox, QWidget

from solver.case import Case, Horizon, Study
from solver.case.problems import EditError
from solver.case.validation import faults
from solver.messages import message_of
from solver.studies import points
from solver.studies.alternatives.asking import MOST_PLANS, AlternativesAsked
from ui.common import theme
from ui.common.language import tr
from ui.studies.setup.named_dialog import NamedStudyDialog

FIRST_ASKED = AlternativesAsked(most=5, distinct=True, ranges="candidate")
_WIDTH_PX = 620


def _choice(chosen: object, items: dict[Any, str]) -> QComboBox:
    box = QComboBox()
    for value, text in items.items():
        box.addItem(text, value)
    box.setCurrentIndex(list(items).index(chosen) if chosen in items else 0)
    return box


class AlternativesDialog(NamedStudyDialog):
    def __init__(self, case: Case, study: Study, parent: QWidget) -> None:
        super().__init__(case, study, parent)
        self.setWindowTitle(tr("Alternatives"))
        asked = self._asked()
        self.within = QDoubleSpinBox(suffix=" %", decimals=2, maximum=100)
        self.within.setValue(100 * asked.within)
        self.most = QSpinBox(minimum=1, maximum=MOST_PLANS)
        self.most.setValue(asked.most)
        ways = {True: tr("In which candidates they build"), False: tr("Also in how many, or in which year")}
        self.distinct = _choice(asked.distinct, ways)
        subjects = {"candidate": tr("Of each candidate"), "technology": tr("Of each technology"), None: tr("None")}
        self.ranges = _choice(asked.ranges, subjects)
        years = Horizon(case).stage_years[:-1] if case.stages and not faults(case) else ()
        until = {year: tr("What is bought up to {year}", year=year) for year in years}
        self.year = _choice(asked.year, {None: tr("What is bought in all stages"), **until})

        form = QFormLayout(self)
        advice = tr(
            "Find other plans that cost almost the same as the best, and the least and the most that such plans build. "
            "Each plan takes a solve or more, and each range about ten. Stop keeps what has been found."
        )
        form.addRow(theme.label(advice, wrap=True))
        form.addRow(tr("&Extra cost, at most"), self.within)
        form.addRow(tr("&Plans, at most"), self.most)
        form.addRow(tr("Plans &differ"), self.distinct)
        form.addRow(tr("&Ranges"), self.ranges)
        form.addRow(tr("Ranges &count"), self.year)
        form.setRowVisible(self.year, bool(years))
        form.addRow(tr("&Name"), self.name)
        form.addRow(self.refusal)
        form.addRow(self.buttons)
        self.ranges.currentIndexChanged.connect(self._follow)
        self._follow()
        self.setMinimumWidth(_WIDTH_PX)

    def _asked(self) -> AlternativesAsked:
        """A study that cannot be read starts afresh, and the dialog says why."""
        try:
            return AlternativesAsked.parse(self.study.vary) if self.study.vary else FIRST_ASKED
        except EditError as refusal:
            self.refusal.say(message_of(refusal))
            return FIRST_ASKED

    def _follow(self) -> None:
        self.year.setEnabled(self.ranges.currentData() is not None)

    def entered(self) -> Study:
        asked = AlternativesAsked(
            within=self.within.value() / 100,
            most=self.most.value(),
            distinct=self.distinct.currentData(),
            ranges=self.ranges.currentData(),
            year=self.year.currentData() if self.year.isEnabled() else None,
        )
        study = self.study.replace(vary=str(asked))
        points.jobs_of(self.case, study)
        return study
