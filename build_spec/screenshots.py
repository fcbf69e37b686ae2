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
from unittest.mock import patch

from PySide6.QtCore import QPoint, QSettings, Qt
from PySide6.QtGui import QAction, QDesktopServices, QImage, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

import resources
from io_excel.persistence import journal
from solver.case import Place
from ui.common import file_dialogs, folders, language
from ui.data.stages_dialog import StagesDialog
from ui.profiles.preview_dialog import PreviewDialog
from ui.profiles.recipe_dialog import RecipeDialog
from ui.profiles.reduce_dialog import ReduceDialog
from ui.shell.application import apply_theme
from ui.shell.main_window import MainWindow
from ui.studies.setup.study_dialog import StudyDialog

DOCS = Path(__file__).resolve().parents[1] / "docs"
# What the manual's own window has room for.
MOST_WIDTH_PX = 850
WINDOW_PX = (1180, 640)
PATIENCE_S = 900
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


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

    def enter(self, text: str) -> None:
        if (editor := QApplication.focusWidget()) is None:
            raise RuntimeError(f"No field is ready for '{text}'.")
        QTest.keySequence(editor, QKeySequence("Ctrl+A"))
        QTest.keyClick(editor, Qt.Key.Key_Backspace)
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)

    def fill(self, **fields: str) -> None:
        for name, text in fields.items():
            self.window.inspector.focus_field(name)
            self.enter(text)

    def choose(self, owner: QWidget, title: str) -> None:
        """An entry of one of the owner's menus."""
        menus = [owner] if isinstance(owner, QMenu) else owner.findChildren(QMenu)
        entries: list[QAction] = [entry for menu in menus for entry in menu.actions()]
        next(each for each in entries if each.text().replace("&", "").partition("\t")[0] == title).trigger()
        self.wait()

    def add(self, title: str, **fields: str) -> None:
        self.choose(self.window.network, title)
        self.fill(**fields)

    def add_bus(self, name: str, x_px: int, y_px: int) -> None:
        at = self.window.network.canvas.mapTo(self.window, QPoint(x_px, y_px))
        QTest.mouseDClick(self.window.windowHandle(), LEFT, PLAIN, at)
        self.press("F2")
        self.enter(name)

    def drag(self, *buses: str) -> None:
        handle, canvas, case = self.window.windowHandle(), self.window.network.canvas, self.window.document.case
        points_px = canvas.picture().points_px[[case.bus_index[bus] for bus in buses]]
        start, end = (canvas.mapTo(self.window, QPoint(round(x), round(y))) for x, y in points_px)
        QTest.mousePress(handle, LEFT, PLAIN, start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(handle, point)
        QTest.mouseRelease(handle, LEFT, PLAIN, end)
        self.wait()

    def show(self, page: QWidget) -> None:
        self.window.tabs.setCurrentWidget(page)
        self.wait()

    def read_preview(self, dialog: PreviewDialog) -> None:
        self.wait(lambda: not dialog.is_busy)
        if dialog.preview is None:
            raise RuntimeError(dialog.refusal.text())
        print(*dialog.preview.notes, sep="\n")

    def picture(self, name: str, widget: QWidget | None = None) -> None:
        self.wait()
        image = (widget or self.window).grab().toImage()
        if image.width() > MOST_WIDTH_PX:
            image = image.scaledToWidth(MOST_WIDTH_PX, Qt.TransformationMode.SmoothTransformation)
        image.convertToFormat(QImage.Format.Format_RGB888).save(str(DOCS / f"{name}.png"))


def draw(reader: Reader) -> None:
    reader.press("Ctrl+Shift+N")
    reader.fill(name="Island")
    reader.add_bus("Town", 130, 170)
    reader.add("Residential demand", peak_mw="2", unserved_cost="2000", growth="0.03")
    reader.add("Other generator", name="Diesel", existing_mw="4", variable_cost="250")
    reader.add("LFP battery")
    reader.add_bus("Field", 450, 170)
    reader.add("Solar PV", max_new_mw="20")
    reader.drag("Field", "Town")
    reader.fill(length_km="8")
    reader.picture("tutorial-network")


def set_up_stages(reader: Reader) -> None:
    window = reader.window
    reader.press("Ctrl+G")
    dialog = window.findChildren(StagesDialog)[-1]
    dialog.first_year.setValue(2030)
    dialog.year_step.setValue(5)
    dialog.accept()
    window.go_to(Place("Stages"))
    tools = window.tables.stage_tools
    tools.add_menu.aboutToShow.emit()
    reader.choose(tools, "LFP")
    reader.press("Down")
    for factor in ("0.8", "0.7", "0.6"):
        QTest.keyClick(window.tables.view, Qt.Key.Key_F2)
        reader.enter(factor)
        reader.wait()
    print(*window.document.problems, *(stage.capex_factors for stage in window.document.case.stages))


def make_a_year(reader: Reader) -> None:
    page = reader.window.profiles
    reader.show(page)
    reader.choose(page, "Solar…")
    solar = page.findChildren(RecipeDialog)[-1]
    solar.resize(1100, 600)
    for name, text in (("latitude", "-5"), ("longitude", "-81")):
        QTest.keyClicks(solar.fields[name].editor, text)
    QApplication.clipboard().setText("5.5")
    QTest.keySequence(solar.tables["insolation"], QKeySequence("Ctrl+V"))
    reader.read_preview(solar)
    reader.picture("tutorial-solar", solar)
    solar.ok.click()

    reader.choose(page, "Demand…")
    reader.read_preview(demand := page.findChildren(RecipeDialog)[-1])
    demand.ok.click()
    reader.choose(page, "Choose Representative Periods…")
    reader.read_preview(days := page.findChildren(ReduceDialog)[-1])
    days.ok.click()


def solve(reader: Reader) -> None:
    results = reader.window.results
    reader.press("F5")
    if (result := reader.window.document.current_result) is None or result.plan is None:
        raise RuntimeError("The tutorial's case has no plan.")
    print(result.status, result.objective, result.plan.vintages, *result.warnings)
    reader.picture("tutorial-plan")
    results.tabs.setCurrentWidget(results.energy)
    reader.picture("tutorial-years")
    results.tabs.setCurrentWidget(results.finance)
    print(*map(results.finance.measures.row_texts, range(results.finance.measures.rowCount())))
    results.tabs.setCurrentWidget(results.year)
    results.year.run.click()
    reader.wait()
    print(results.year.answer.text())


def study(reader: Reader) -> None:
    page = reader.window.studies
    reader.show(page)
    page.new_menu.aboutToShow.emit()
    reader.choose(page.new_menu, "Sweep…")
    dialog = page.findChildren(StudyDialog)[-1]
    (row,) = dialog.axes.rows
    row.table.setCurrentText("Storage")
    row.action.setCurrentText("Try factors")
    row.field.setCurrentIndex(row.field.findData("capex_per_mwh"))
    QTest.keyClicks(row.value.editor, "0.5; 0.75; 1; 1.5; 2")
    dialog.accept()
    reader.picture("tutorial-study")
    for point in reader.window.document.study_runs["Sweep"].points:
        print(point.label, point.plan and (point.plan.objective, point.plan.build_by_year))


def hand_over(reader: Reader, folder: Path) -> None:
    with patch.object(file_dialogs, "ask_save_as", return_value=folder / "island.xlsx"):
        reader.press("Ctrl+S")
    report = folder / "island.pdf"
    with (
        patch.object(QFileDialog, "getSaveFileName", return_value=(str(report), "")),
        patch.object(QDesktopServices, "openUrl"),
    ):
        reader.press("Ctrl+P")
        reader.wait(report.exists)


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
        for step in (draw, set_up_stages, make_a_year, solve, study):
            step(reader)
        hand_over(reader, Path(sys.argv[1] if sys.argv[1:] else scratch))
        show_an_example(reader)
        reader.window.document.begin(None, {}, None)
        reader.window.close()


if __name__ == "__main__":
    main()
