"""The dialog that adds candidate links between the buses within a distance."""

import numpy as np
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QDoubleSpinBox, QFormLayout, QWidget

from solver.case import Line, topology
from solver.case.editing import catalogue
from solver.messages import plural
from ui.common import theme
from ui.common.language import localised, tr
from ui.network.editor import Editor

# More than this many is a slip of the finger, and could never be solved.
MOST_PROPOSED = 5000


class ProposeLinks(QDialog):
    def __init__(self, editor: Editor, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Propose links"))
        self._editor, self._case = editor, editor.document.case
        self._technologies = [
            each for each in catalogue.CATALOGUE if isinstance(each.row, Line) and each is not catalogue.INVERTER
        ]
        # The user's own kind of link, after Like the Selected Link.
        self._technologies += [editor.link_technology] * (editor.link_technology not in self._technologies)
        drawn = np.array([(bus.x, bus.y) for bus in self._case.buses], dtype=float).reshape(-1, 2)
        self._distances_km = [
            topology.great_circle_km(self._case.buses),
            np.linalg.norm(drawn[:, None] - drawn, axis=2),
        ]
        self.measure, self.kind = QComboBox(), QComboBox()
        self.measure.addItems([tr("Latitude and longitude"), tr("x and y, taken as km")])
        self.kind.addItems([localised(each.title) for each in self._technologies])
        self.kind.setCurrentIndex(self._technologies.index(editor.link_technology))
        self.within_km = QDoubleSpinBox(suffix=" km", decimals=2, maximum=50_000)
        self.outcome = theme.label(wrap=True)
        self.outcome.setMinimumSize(380, 3 * self.fontMetrics().lineSpacing())
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        form = QFormLayout(self)
        form.addRow(tr("Between buses &within"), self.within_km)
        form.addRow(tr("&Distances from"), self.measure)
        form.addRow(tr("&Kind of link"), self.kind)
        form.addRow(self.outcome)
        form.addRow(self._buttons)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.measure.currentIndexChanged.connect(self._suggest)
        self.within_km.valueChanged.connect(self._count)
        self._suggest()

    def _suggest(self) -> None:
        """The distance at which every bus reaches its nearest neighbour."""
        distances_km = self._distances_km[self.measure.currentIndex()]
        nearest_km = np.where(distances_km > 0, distances_km, np.inf).min(axis=1, initial=np.inf)
        self.within_km.setValue(nearest_km[np.isfinite(nearest_km)].max(initial=0.0) + 0.005)
        self._count()

    def _pairs(self) -> list[tuple[int, int]]:
        return topology.unlinked_pairs(
            self._case, self._distances_km[self.measure.currentIndex()], self.within_km.value()
        )

    def _count(self) -> None:
        distances_km, pairs = self._distances_km[self.measure.currentIndex()], self._pairs()
        missing = int(np.isnan(distances_km.diagonal()).sum())
        total_km = sum(distances_km[pair] for pair in pairs)
        text = localised(
            plural(
                "This adds {count:,} candidate, {total_km} km in straight lines.",
                "This adds {count:,} candidates, {total_km} km in straight lines.",
                count=len(pairs),
                total_km=float(total_km),
            )
        )
        text += tr(" At most {limit:,} can be added at once.", limit=MOST_PROPOSED) * (len(pairs) > MOST_PROPOSED)
        text += tr(
            " {missing} of the {count} buses have no such position, and are left out.",
            missing=missing,
            count=len(distances_km),
        ) * bool(missing)
        if missing >= len(distances_km) - 1:
            text = tr(
                "Too few buses have such a position. Enter them in the Buses table, or take distances from another."
            )
        self.outcome.setText(text + " " + tr("Buses that already have a link between them get no other."))
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(0 < len(pairs) <= MOST_PROPOSED)

    def accept(self) -> None:
        super().accept()
        self._editor.link_technology = self._technologies[self.kind.currentIndex()]
        self._editor.add_links(self._pairs(), self._distances_km[self.measure.currentIndex()])
