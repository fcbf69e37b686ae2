"""The window's frame: menus, toolbar and pages, tied to the document."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMessageBox, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

import resources
from solver import __version__
from solver.results import wording
from ui import file_dialogs, recent, theme
from ui.document import Document
from ui.network.page import NetworkPage
from ui.problems_panel import ProblemsPanel
from ui.progress_panel import ProgressPanel
from ui.results.page import ResultsPage
from ui.start_page import StartPage
from ui.widgets import Banner

FIRST_SIZE_PX = (1366, 768)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.start_page = StartPage()
        self.network = NetworkPage()
        self.results = ResultsPage()
        self.problems = ProblemsPanel()
        self.progress = ProgressPanel()
        self.notice = Banner(closable=True)
        self.tabs = QTabWidget()
        self._pages = QStackedWidget()
        self._after_save: Callable[[], None] | None = None
        self._lay_out()
        self._add_actions()
        self._connect()
        self._show_state()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.network, "&Network")
        self.tabs.addTab(self.results, "&Results")
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.tabs)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.notice)
        layout.addWidget(self._pages, 1)
        layout.addWidget(self.progress)
        self.setCentralWidget(centre)
        self.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.problems)
        self.resizeDocks([self.problems], [130], Qt.Orientation.Vertical)
        self.setAcceptDrops(True)
        geometry = QSettings().value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(min(FIRST_SIZE_PX[0], room.width()), min(FIRST_SIZE_PX[1], room.height()))

    def _action(
        self, text: str, keys: str, act: Callable[[], object], icon: str = "", colour: str | None = None
    ) -> QAction:
        action = QAction(text, self, shortcut=QKeySequence(keys))
        action.setToolTip(f"{action.iconText()} ({keys})")
        if icon:
            action.setIcon(theme.icon(icon, colour))
        action.triggered.connect(lambda: act())
        return action

    def _add_actions(self) -> None:
        document, action = self.document, self._action
        self.open_action = action("&Open…", "Ctrl+O", self._browse, "folder-open-outline")
        self.reload_action = action("Re&load", "Ctrl+R", document.reload, "refresh")
        self.save_action = action("&Save", "Ctrl+S", self.save, "content-save-outline")
        self.save_as_action = action("Save &As…", "Ctrl+Shift+S", self.save_as)
        self.close_action = action("&Close", "Ctrl+W", lambda: self._leave(document.close))
        self.solve_action = action("&Solve", "F5", document.solve, "play", theme.GOOD)
        self.stop_action = action("S&top", "Shift+F5", document.stop, "stop", theme.BAD)

        file_menu = self.menuBar().addMenu("&File")
        file_menu.addAction(self.open_action)
        self._examples_menu = file_menu.addMenu("Open &Example")
        for example in resources.EXAMPLES.values():
            self._examples_menu.addAction(example.title, partial(self.open, example.path))
        file_menu.addActions([self.reload_action, self.save_action, self.save_as_action, self.close_action])
        file_menu.addSeparator()
        file_menu.addAction(action("E&xit", "Ctrl+Q", self.close))
        self.menuBar().addMenu("&View").addActions([*self.network.view.actions(), self.problems.toggleViewAction()])
        self.menuBar().addMenu("&Plan").addActions([self.solve_action, self.stop_action])
        about = f"Gridwright {__version__}\n\nLeast-cost planning of generators, storage and lines."
        self.menuBar().addMenu("&Help").addAction(
            "&About Gridwright", lambda: QMessageBox.about(self, "Gridwright", about)
        )

        toolbar = self.addToolBar("Main")
        toolbar.setMovable(False)
        toolbar.toggleViewAction().setVisible(False)
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        toolbar.addActions([self.open_action, self.reload_action, self.save_action])
        toolbar.addSeparator()
        toolbar.addActions([self.solve_action, self.stop_action])

    def _connect(self) -> None:
        document = self.document
        self.start_page.chosen.connect(self.open)
        self.start_page.browse.connect(self._browse)
        document.opened.connect(self._show_case)
        document.result_changed.connect(self._show_result)
        document.solved.connect(lambda: self.tabs.setCurrentWidget(self.results))
        document.state_changed.connect(self._show_state)
        document.progressed.connect(self.progress.show_progress)
        document.noticed.connect(self.notice.say)
        document.open_failed.connect(lambda why: file_dialogs.tell(self, why))
        document.save_failed.connect(self._offer_save_as)

    def open(self, path: Path) -> None:
        self._leave(lambda: self.document.open(path))

    def save(self, then: Callable[[], None] | None = None) -> None:
        file = self.document.file
        if file and not self.document.is_example:
            self._save_to(file.path, then)
        else:
            self.save_as(then)

    def save_as(self, then: Callable[[], None] | None = None) -> None:
        if file := self.document.file:
            folder = file_dialogs.usual_folder() if self.document.is_example else file.path.parent
            if path := file_dialogs.ask_save_as(self, folder / f"{file.path.stem}{file.suffix}"):
                self._save_to(path, then)

    def _save_to(self, path: Path, then: Callable[[], None] | None) -> None:
        def saved() -> None:
            recent.remember(path)
            self.statusBar().showMessage(f"Saved to {path}")
            if then:
                then()

        self._after_save = then
        self.document.save(path, saved)

    def _offer_save_as(self, why: str) -> None:
        if file_dialogs.ask_to_save_elsewhere(self, why):
            self.save_as(self._after_save)

    def _browse(self) -> None:
        if path := file_dialogs.ask_open(self):
            self.open(path)

    def _leave(self, then: Callable[[], None]) -> None:
        """Go on once the open case's results are saved or given up."""
        document = self.document
        document.finish_work()
        if document.file and document.is_modified:
            answer = file_dialogs.ask_about_unsaved(self, document.file.path.name)
            if answer == "save":
                self.save(then)
            if answer != "discard":
                return
        then()

    def _show_case(self) -> None:
        file = self.document.file
        if file and not self.document.is_example:
            recent.remember(file.path)
        self.notice.say("")
        self.start_page.refresh()
        self._pages.setCurrentWidget(self.tabs if file else self.start_page)
        self.problems.show_problems(file.problems if file else ())
        self._show_result()
        self.network.view.fit()
        self.tabs.setCurrentWidget(self.network)

    def _show_result(self) -> None:
        document, current = self.document, self.document.current_result
        if document.file:
            self.network.show_case(document.file.case, document.positions, current.plan if current else None)
        self.results.show_result(document.result, is_current=current is not None)

    def _show_state(self) -> None:
        document, file = self.document, self.document.file
        for action in (self.reload_action, self.save_action, self.save_as_action, self.close_action, self.solve_action):
            action.setEnabled(file is not None and document.task is None)
        for opener in (self.open_action, self._examples_menu):
            opener.setEnabled(document.task is None)
        self.stop_action.setEnabled(document.is_solving)
        if file and document.is_solving:
            self.progress.begin(wording.cost_unit(file.case), file.case.settings.mip_gap)
        else:
            self.progress.hide()
        name = f"{file.path.name}{' (example)' * document.is_example}[*] - " if file else "[*]"
        self.setWindowTitle(f"{name}Gridwright")
        self.setWindowModified(document.is_modified)
        hint = (
            "Press Solve (F5) to find the least-cost plan."
            if file and not file.has_errors and not document.current_result
            else ""
        )
        self.statusBar().showMessage(f"{document.activity}…" if document.activity else hint)

    def closeEvent(self, event: QCloseEvent) -> None:
        def quit_now() -> None:
            self.document.is_modified = False
            QTimer.singleShot(0, self, self.close)

        self.document.finish_work()
        if self.document.is_modified:
            event.ignore()
            self._leave(quit_now)
        else:
            QSettings().setValue("geometry", self.saveGeometry())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self.document.task is None and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open(next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()))
