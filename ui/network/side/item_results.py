"""The results of the selected item."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLabel, QVBoxLayout

from ui.charts.painted import PaintedChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Paper, Scrolling
from ui.network.operation import Extent
from ui.network.side.figures import Figures, ItemFigures

_CHART_PX = 140
_SMALLER = 0.92
_WIDEST_PX = 200


class ItemResults(Scrolling):
    """`shown` holds the figures that are in view."""

    def __init__(self) -> None:
        super().__init__()
        self.shown: ItemFigures | None = None
        self._figures: Figures | None = None
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def forget(self) -> None:
        """Let go of the plan, which may be large."""
        self.shown = self._figures = None

    def show_item(self, extent: Extent, table: str, name: str) -> None:
        """With no table, it asks for a selection."""
        if self._figures is None or self._figures.extent is not extent:
            self._figures = Figures(extent)
        self.shown = shown = self._figures.of(table, name) if table else None
        sheet = Paper()
        column = QVBoxLayout(sheet)
        column.setContentsMargins(2, 4, 2, 2)
        column.setSpacing(3)
        if table:
            column.addWidget(theme.label(name, bold=True, wrap=True))
        if shown is None:
            missing = tr("The last solve had nothing of this name.")
            column.addWidget(_small(missing if table else tr("Select one item in the diagram to see its results.")))
        else:
            column.addWidget(_small(shown.kind, quiet=True))
            column.addLayout(_form(shown.purchases))
            column.addSpacing(4)
            column.addWidget(_small(tr("In one year"), bold=True))
            if extent.name:
                column.addWidget(_small(localised(extent.name), quiet=True))
            column.addLayout(_form(shown.of_year))
            if shown.chart:
                chart, title = PaintedChart(), _small(shown.chart.title, bold=True)
                chart.setFont(theme.label(scale=0.85).font())
                chart.setFixedHeight(_CHART_PX)
                chart.setAccessibleName(shown.chart.title)
                chart.show_chart(shown.chart)
                column.addSpacing(4)
                column.addWidget(title)
                column.addWidget(chart)
        column.addStretch()
        self.setWidget(sheet)


def _small(text: str, *, bold: bool = False, quiet: bool = False) -> QLabel:
    return theme.label(text, scale=_SMALLER, bold=bold, quiet=quiet, wrap=True)


def _form(figures: list[tuple[str, str]]) -> QVBoxLayout:
    """Each amount stands to the right of its name, or below it if both are long."""
    rows = QVBoxLayout()
    rows.setSpacing(1)
    for name, amount in figures:
        row, value = QFormLayout(), theme.label(amount, scale=_SMALLER)
        row.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        row.setVerticalSpacing(0)
        value.setAlignment(Qt.AlignmentFlag.AlignRight)
        value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        label = theme.label(name, scale=_SMALLER, quiet=True)
        for each in (label, value):
            each.setWordWrap(each.sizeHint().width() > _WIDEST_PX)
        row.addRow(label, value)
        rows.addLayout(row)
    return rows
