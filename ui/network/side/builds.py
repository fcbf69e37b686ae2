"""The list of all that a plan builds, in every year. The diagram may have room for no more than a mark."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from solver.case import Asset, Bus
from solver.results.analysis import summary
from ui.common import theme
from ui.common.language import localised, tr
from ui.document.shown_year import ShownYear, year_in_words
from ui.network import styles
from ui.network.service import Service
from ui.network.side.figures import size_in_words

_SIZED_TABLES = ("lines", "generators", "storage", "capacitors", "buses")


class BuildList(QListWidget):
    """A row for each purchase, earliest first. `chosen` gives the table and the name of the one that is picked."""

    chosen = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[tuple[str, str]] = []
        self.setAccessibleName(tr("What the plan builds"))
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setAlternatingRowColors(True)
        self.currentRowChanged.connect(self._choose)
        self.itemClicked.connect(lambda entry: self._choose(self.row(entry)))

    def _choose(self, at: int) -> None:
        if 0 <= at < len(self._rows):
            self.chosen.emit(*self._rows[at])

    def show_plan(self, year: ShownYear) -> None:
        service, self._rows = Service(year), []
        self.clear()
        rows = (
            (table, row)
            for table in _SIZED_TABLES
            for row in year.whole_case.rows(table)
            if isinstance(row, Asset | Bus)
        )
        purchases = [(bought, table, row) for table, row in rows for bought in service.vintages(row)]
        for bought, table, row in sorted(purchases, key=lambda purchase: purchase[0].year):
            size = "+" + size_in_words(bought.size, row.size_unit or "MW", bought.power_mw)
            if year.horizon.is_lifetime:
                size = tr("{size} in {year}", size=size, year=year_in_words(bought.year))
            name = tr("Substation") if isinstance(row, Bus) else row.name
            icon, colour = styles.symbol_of(row)
            text = f"{name} ({localised(summary.place_of(row))})\n{size}"
            self.addItem(QListWidgetItem(theme.icon(icon, styles.seen(colour)), text))
            self._rows.append((table, row.name))
        if not purchases:
            self.addItem(tr("The plan builds nothing."))
