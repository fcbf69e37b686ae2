"""Every page fits a small laptop's window in Spanish, whose texts are the longer."""

import pytest
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QTabWidget, QWidget

from io_excel import CaseFile
from solver.results.presentation.charts import Lines
from tests.support.clipping import SMALL_WINDOW_PX, clipped
from tests.support.solving import solve_here
from tests.support.staged_village import village
from ui.charts.painted import PaintedChart
from ui.common import language
from ui.common.widgets import TextTable
from ui.document.layout import bus_positions

LONG = "A text that is far too long for the room that it is given"


@pytest.fixture
def spanish(dressed):
    """Ask for it before the window."""
    language.use("es")
    yield
    language.use("en")


def test_each_kind_of_clipping_is_found(dressed, qtbot):
    qtbot.addWidget(page := QWidget())
    row, box, table, tabs, chart = QHBoxLayout(page), QComboBox(), TextTable(), QTabWidget(), PaintedChart()
    box.addItem(LONG)
    table.fill([LONG], [[LONG]])
    tabs.addTab(QWidget(), LONG)
    chart.show_chart(Lines(title="", across=LONG))
    for widget in (QLabel(LONG), QPushButton(LONG), box, table, tabs, chart):
        widget.setFixedSize(190, 150)
        row.addWidget(widget)
    page.show()
    found = "\n".join(clipped(page))
    for fault in ("smaller than", "QLabel", "QPushButton", "QComboBox", "QHeaderView", "cell", "QTabBar", "painted"):
        assert fault in found
    for widget in page.findChildren(QWidget):
        widget.setFixedWidth(900) if widget.parent() is page else None
    assert [each for each in clipped(page, (9000, 700)) if "smaller than" not in each] == []


def test_a_tables_filling_column_is_never_squeezed_out(dressed, qtbot):
    qtbot.addWidget(table := TextTable())
    table.fill(["Name", "Note"], [["Existing diesel", LONG]])
    table.show()
    for width_px in (900, 300, 900):
        table.resize(width_px, 100)
        assert clipped(table) == [] and table.horizontalScrollBar().isVisible() == (width_px == 300)


def test_nothing_is_clipped_on_any_page(spanish, user, window):
    window.resize(*SMALL_WINDOW_PX)
    found = clipped(window)
    result = solve_here(village())
    window.document.begin(CaseFile.new(result.case), bus_positions(result.case), result)

    def look_through(tabs):
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
            user.wait()
            found.extend(clipped(window))
            if inner := next((each for each in tabs.widget(index).findChildren(QTabWidget) if each.isVisible()), None):
                look_through(inner)

    look_through(window.tabs)
    user.show(window.network)
    window.document.show_year(2032)
    for table in ("buses", "lines", "generators", "storage", "demands"):
        window.document.select([(table, 0)])
        found += clipped(window)
    assert not found, "\n".join(dict.fromkeys(found))
    assert window.size().toTuple() == SMALL_WINDOW_PX
