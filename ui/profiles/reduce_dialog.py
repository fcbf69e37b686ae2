"""Chooses representative periods, and shows how far they are from the full year."""

import numpy as np
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from solver.messages import Message
from solver.profiles.reduction.errors import CURVE_POINTS
from solver.run.process import Session
from solver.studies.definitions import CALENDAR_LABELS
from solver.studies.reduction import Reduction, reduce
from ui.common import theme
from ui.common.language import localised, number, tr
from ui.common.threads import SolvingTask, Task
from ui.common.widgets import TextTable
from ui.document.document import Document
from ui.profiles.preview_dialog import Preview, PreviewDialog

_METHODS: dict[str, str] = {
    Message("Days chosen by trial plans (recommended)"): "auto",
    Message("Days by k-means, Euclidean"): "euclidean",
    Message("Days by k-means, DTW"): "dtw",
    Message("Days by k-means, soft-DTW"): "soft-dtw",
    **{label: name for name, label in CALENDAR_LABELS.items()},
}
_WITH_DAYS = 4
_KEY = Message(
    "The blue curve is the full year's, and the other that of the periods. The full year stays in the workbook."
)


class ReduceDialog(PreviewDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, tr("Choose representative periods"), parent, 470)
        self.reduction: Reduction | None = None
        self.method: QComboBox = self.choice(tr("&Method"), _METHODS)
        self.days = QSpinBox(minimum=1, maximum=365, value=12)
        self.days.setKeyboardTracking(False)
        self.days.valueChanged.connect(self.refresh)
        self.errors = TextTable()
        self.errors.setAccessibleName(tr("Errors"))
        self.errors.itemSelectionChanged.connect(self._show_curves)
        self.form.addRow(tr("&Days"), self.days)
        self.form.addRow(theme.label(tr("Error of each series"), bold=True))
        self.form.addRow(self.errors)
        self.form.addRow(theme.label(localised(_KEY), quiet=True, wrap=True))
        self.refresh()

    def work(self) -> Task:
        case, days, method = self.document.case, self.days.value(), self.method.currentData()
        self.days.setEnabled(self.method.currentIndex() < _WITH_DAYS)
        self.reduction = None
        self.errors.setRowCount(0)

        def work(solver: Session) -> Reduction:
            return reduce(case, days, method, solver=solver, on_progress=task.progressed.emit)

        task = SolvingTask(work)
        task.progressed.connect(self._show_progress)
        return task

    def _show_progress(self, text: str) -> None:
        self.status.setText(localised(text))

    def take(self, preview: Preview | Reduction) -> None:
        if isinstance(preview, Reduction):
            self.reduction = preview
            rows = [
                (each.name, number(each.energy, "+z.1%"), number(each.peak, "+z.1%"), number(each.duration, ".1%"))
                for each in preview.errors
            ]
            self.errors.fill((tr("Series"), ">" + tr("Energy"), ">" + tr("Peak"), ">" + tr("Duration curve")), rows)
            self.errors.selectRow(0)
            self._show_curves()

    def _show_curves(self) -> None:
        if found := self.reduction:
            chosen = found.errors[max(self.errors.currentRow(), 0) :][:1]
            curves = {name: getattr(each, name) for each in chosen for name in ("full_curve", "reduced_curve")}
            size = Message("The case gets {count:,} steps.", count=len(found.case.profiles))
            hours, up = np.full(CURVE_POINTS, 8760 / CURVE_POINTS), chosen[0].name if chosen else ""
            super().take(Preview(found.case, curves, hours, (size, *found.notes), up=up, is_duration=True))
