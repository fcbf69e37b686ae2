"""Charts with their key, which reads the step under the mouse, and the ways to take them elsewhere."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from io_excel import SaveError
from io_excel.persistence.files import write_file
from solver.messages import message_of
from ui.charts.time_chart import Series, TimeChart
from ui.common import cell_text, file_dialogs, theme
from ui.common.language import number, tr
from ui.common.widgets import Paper, add_action, menu_button

_KEY_WIDTH_PX = 250
MOST_SERIES_IN_KEY = 20


class ChartStack(Paper):
    """Put charts in `charts`. The ones that `follow` the steps share the key."""

    def __init__(self) -> None:
        super().__init__()
        self.charts = QGridLayout()
        self.series: Sequence[Series] = ()
        self.readings: dict[str, QLabel] = {}
        self.step_heading = tr("Step")
        self._steps = 0
        self._name_step: Callable[[int], str] = str
        self._moment = theme.label(bold=True, wrap=True)
        self._key = QGridLayout()
        self._key.setColumnStretch(1, 1)
        self._key.setVerticalSpacing(4)
        self._side = side = QWidget()
        side.setFixedWidth(_KEY_WIDTH_PX)
        self._beside = beside = QVBoxLayout(side)
        beside.addWidget(self._moment)
        beside.addLayout(self._key)
        beside.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self.charts, 1)
        layout.addWidget(side)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        add_action(self, tr("Copy &Picture"), "Ctrl+Shift+C", lambda: QApplication.clipboard().setPixmap(self.grab()))
        add_action(self, tr("Copy &Numbers"), "Ctrl+C", self.copy_numbers)
        add_action(self, tr("&Save Picture…"), "Ctrl+E", self._ask_to_save)
        for action in self.actions()[::2]:  # One figure is in view at a time, so these need no click on it first.
            action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)

    def follow(self, *charts: TimeChart) -> None:
        for chart in charts:
            chart.hovered.connect(self.read_step)
            for other in (other for other in charts if other is not chart):
                chart.hovered.connect(other.mark_step)

    def export_button(self) -> QToolButton:
        menu = QMenu(tr("Export"), self)
        menu.addActions(self.actions())
        return menu_button(menu, "export-variant")

    def add_below_key(self, width_px: int, first: QWidget, *others: QWidget) -> None:
        """The first takes the room that is left."""
        self._side.setFixedWidth(width_px)
        self._beside.takeAt(self._beside.count() - 1)
        for widget in (first, *others):
            self._beside.addWidget(widget, int(widget is first))

    def show_key(self, is_shown: bool) -> None:
        self._side.setVisible(is_shown)

    def show_series(self, series: Sequence[Series], name_step: Callable[[int], str]) -> None:
        while (item := self._key.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        self.series, self._name_step = [each.in_display_units() for each in series], name_step
        self._steps = len(series[0].values) if series else 0
        self.readings = {each.name: theme.label() for each in series[:MOST_SERIES_IN_KEY]}
        for row, each in enumerate(series[:MOST_SERIES_IN_KEY]):
            swatch = QPixmap(12, 12)
            swatch.fill(QColor(each.colour))
            self._key.addWidget(QLabel(pixmap=swatch), row, 0)
            self._key.addWidget(theme.label(each.name, wrap=True), row, 1)
            self._key.addWidget(self.readings[each.name], row, 2, Qt.AlignmentFlag.AlignRight)
        self.read_step(0)

    def read_step(self, step: int) -> None:
        self._moment.setText(self._name_step(step) if step < self._steps else "")
        for each in self.series[:MOST_SERIES_IN_KEY] if step < self._steps else ():
            value = each.values[step]
            self.readings[each.name].setText(f"{number(value)} {each.unit}" if math.isfinite(value) else tr("blank"))

    def copy_numbers(self) -> None:
        header = [
            self.step_heading,
            *(f"{each.name} ({each.unit})" if each.unit else each.name for each in self.series),
        ]
        rows = (
            [self._name_step(step), *(cell_text.show(each.values[step], exact=False) for each in self.series)]
            for step in range(self._steps)
        )
        QApplication.clipboard().setText(cell_text.block_text([header, *rows]))

    def save_picture(self, path: Path) -> None:
        """As SVG if the name says so, and else as PNG at twice the screen's detail."""
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        if path.suffix.casefold() == ".svg":
            drawing = QSvgGenerator()
            drawing.setOutputDevice(buffer)
            drawing.setViewBox(self.rect())
            drawing.setResolution(self.logicalDpiX())
            with QPainter(drawing) as painter:
                self.render(painter, QPoint())
        else:
            picture = QPixmap(self.size() * 2)
            picture.setDevicePixelRatio(2)
            self.render(picture)
            picture.save(buffer, "PNG")
        write_file(path, bytes(buffer.data().data()))

    def _ask_to_save(self) -> None:
        suggested = str(file_dialogs.usual_folder() / "chart")
        name, kind = QFileDialog.getSaveFileName(
            self, tr("Save the chart"), suggested, tr("PNG picture (*.png);;SVG drawing (*.svg)")
        )
        if path := file_dialogs.with_suffix(
            self, name, ".svg" if "svg" in f"{Path(name).suffix or kind}".casefold() else ".png"
        ):
            try:
                self.save_picture(path)
            except SaveError as refusal:
                file_dialogs.tell(self, message_of(refusal))
