"""Follows docs/tutorial.md in the window, and saves the manual's pictures. Run: python -m build_spec.screenshots

It needs no display. It prints the figures that the tutorial quotes, and keeps the case and the report in a folder if
one is named.
"""

import gc
import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar
from unittest.mock import patch

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QWidget

import resources
from io_excel.persistence import journal
from ui.common import file_dialogs, folders, language
from ui.guided.assumptions_dialog import AssumptionsDialog
from ui.guided.new_dialog import NewCaseDialog
from ui.report.dialog import ReportDialog
from ui.shell.application import apply_theme
from ui.shell.main_window import MainWindow
from ui.studies.setup.compare_dialog import CompareDialog

DOCS = Path(__file__).resolve().parents[1] / "docs"
# What the manual's own window has room for.
MOST_WIDTH_PX = 850
WINDOW_PX = (1180, 640)
PATIENCE_S = 900
FORM_PX = (1020, 560)
ANSWERS = {
    "growth": "4",
    "fuel_per_mwh": "0.3",
    "fuel_price": "1.30",
    "solar_capex_per_mw": "900",
    "battery_capex_per_mwh": "350",
    "line_capex_per_km": "14000",
    "line_km": "38",
    "grid_price": "0.11",
    "horizon_years": "20",
    "discount_rate": "10",
    "name": "Hill village",
}

D = TypeVar("D", bound=QDialog)


class Reader:
    """Someone at the window, with the tutorial."""

    def __init__(self) -> None:
        self.window = MainWindow()
        self.window.add_chart_pages()
        self.window.resize(*WINDOW_PX)
        self.window.show()
        self.wait()

    def wait(self, is_done: Callable[[], bool] = lambda: True) -> None:
        began = time.monotonic()
        while time.monotonic() < began + 0.3 or self.window.is_busy or not is_done():
            QApplication.processEvents()
            time.sleep(0.01)
            if time.monotonic() > began + PATIENCE_S:
                raise TimeoutError("The window did not finish a step of the tutorial.")

    def press(self, shortcut: str) -> None:
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)
        QTest.keySequence(self.window.windowHandle(), QKeySequence(shortcut))
        self.wait()

    def type_into(self, editor: QWidget, text: str) -> None:
        editor.setFocus()
        QTest.keySequence(editor, QKeySequence("Ctrl+A"))
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Tab)

    def dialog(self, kind: type[D]) -> D:
        """The one that has just opened."""
        found = self.window.findChildren(kind)[-1]
        self.wait(found.isActiveWindow)
        return found

    def show(self, page: QWidget) -> None:
        self.window.tabs.setCurrentWidget(page)
        self.wait()

    def picture(self, name: str, widget: QWidget | None = None) -> None:
        self.wait()
        image = (widget or self.window).grab().toImage()
        if image.width() > MOST_WIDTH_PX:
            image = image.scaledToWidth(MOST_WIDTH_PX, Qt.TransformationMode.SmoothTransformation)
        image.convertToFormat(QImage.Format.Format_RGB888).save(str(DOCS / f"{name}.png"))


def answer(reader: Reader) -> None:
    reader.window.start_page.kind_buttons["off_grid"].click()
    dialog = reader.dialog(NewCaseDialog)
    dialog.resize(*FORM_PX)
    questions = dialog.form.questions
    reader.type_into(questions.site["demand"], "45")
    reader.type_into(questions.site["thermal_mw"], "60")
    for name, text in ANSWERS.items():
        reader.type_into(questions.fields[name], text)
    dialog.form.setCurrentWidget(dialog.form.assumed)
    reader.type_into(dialog.form.assumed.editors["first_year"], "2030")
    dialog.form.setCurrentIndex(0)
    reader.picture("tutorial-form", dialog)
    print(dialog.form.tabText(1))
    dialog.ok.click()
    reader.wait(lambda: reader.window.document.is_open)
    print(*reader.window.document.problems)


def solve(reader: Reader) -> None:
    results = reader.window.results
    reader.press("F5")
    if (result := reader.window.document.current_result) is None or result.plan is None:
        raise RuntimeError("The tutorial's case has no plan.")
    print(result.status, result.objective, result.plan.vintages, *result.warnings)
    reader.picture("tutorial-plan")
    results.tabs.setCurrentWidget(results.finance)
    reader.wait()
    print(*map(results.finance.measures.row_texts, range(results.finance.measures.rowCount())))
    results.tabs.setCurrentWidget(results.year)
    results.year.run.click()
    reader.wait()
    print(results.year.answer.text())


def compare(reader: Reader) -> None:
    reader.press("F8")
    QTest.keyClick(reader.dialog(CompareDialog).windowHandle(), Qt.Key.Key_Return)
    reader.picture("tutorial-compare")
    table = reader.window.studies.view.points
    print(*map(table.row_texts, range(table.rowCount())), sep="\n")


def hand_over(reader: Reader, folder: Path) -> None:
    report = folder / "village.pdf"
    with (
        patch.object(QFileDialog, "getSaveFileName", return_value=(str(report), "")),
        patch.object(QDesktopServices, "openUrl"),
    ):
        reader.press("Ctrl+P")
        dialog = reader.dialog(ReportDialog)
        reader.type_into(dialog.client, "The village council")
        QTest.keyClick(dialog.windowHandle(), Qt.Key.Key_Return)
        reader.wait(report.exists)
    with patch.object(file_dialogs, "ask_save_as", return_value=folder / "village.xlsx"):
        reader.press("Ctrl+S")


def change_an_assumption(reader: Reader) -> None:
    reader.window.menus.assumptions.trigger()
    dialog = reader.dialog(AssumptionsDialog)
    dialog.resize(*FORM_PX)
    editor = dialog.list.editors["Battery.lifetime_years.storage"]
    reader.type_into(editor, "15")
    dialog.list.ensureWidgetVisible(editor, 0, 80)
    reader.picture("tutorial-assumptions", dialog)
    dialog.ok.click()
    reader.wait()
    reader.press("F5")
    if (result := reader.window.document.current_result) and result.plan:
        print(result.objective, result.plan.costs.penalties, result.plan.build_by_year)
    reader.press("Ctrl+S")


def show_an_example(reader: Reader) -> None:
    reader.window.resize(1240, 740)
    reader.window.open(resources.EXAMPLES["four_microgrids_stochastic"].path)
    reader.wait()
    reader.press("F5")
    reader.show(reader.window.network)
    reader.window.statusBar().clearMessage()
    reader.picture("window")


def main() -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    gc.disable()  # As in the program, no Qt object may be collected on another thread.
    with (
        tempfile.TemporaryDirectory() as scratch,
        patch.object(folders, "data", return_value=Path(scratch, "data")),
        patch.object(journal, "journals_folder", return_value=Path(scratch, "studies")),
    ):
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, scratch)
        application = QApplication(sys.argv[:1])
        apply_theme(application)
        language.use("en")
        reader = Reader()
        for step in (answer, solve, compare):
            step(reader)
        hand_over(reader, Path(sys.argv[1] if sys.argv[1:] else scratch))
        change_an_assumption(reader)
        show_an_example(reader)
        reader.window.document.begin(None, {}, None)
        reader.window.close()


if __name__ == "__main__":
    main()
