"""The window's frame: its pages and panels, tied to the document."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSettings, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from solver.case import TABLES, Place, Profiles, Settings
from solver.case.editing import edits
from solver.messages import Message
from solver.results.presentation import wording
from ui.common import language
from ui.common.language import localised, tr
from ui.common.screen import fit_to_screen
from ui.common.widgets import Banner, Page, add_action
from ui.data.inspector import WIDTH_PX, Inspector
from ui.data.page import DataPage
from ui.document.document import Document
from ui.document.files import Files
from ui.document.outside_changes import FileWatcher
from ui.document.recovery import Recovery
from ui.document.solving import Solving
from ui.guided.starter import Starter
from ui.network.page import NetworkPage
from ui.report.action import Reporter
from ui.results.year_choice import YearChoice
from ui.shell.log_window import LogWindow
from ui.shell.menus import Menus
from ui.shell.problems_panel import ProblemsPanel
from ui.shell.progress_panel import ProgressPanel
from ui.shell.start_page import StartPage

if TYPE_CHECKING:
    from solver.results.outages.snapshot import OutageSnapshot
    from ui.profiles.page import ProfilesPage
    from ui.results.page import ResultsPage
    from ui.studies.page import StudiesPage

FIRST_SIZE_PX = (1366, 768)
# Whatever the pages would like, a notice must never push the window past the edge of a laptop's screen.
_SMALLEST_PAGE_PX = (640, 300)
_PROBLEMS_HEIGHT_PX = 100


class MainWindow(QMainWindow):
    profiles: "ProfilesPage"
    results: "ResultsPage"
    studies: "StudiesPage"
    successor: "MainWindow"

    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.solving, self.recovery = Solving(document, self), Recovery(document, self)
        self.files = Files(document, self, self._finish_work)
        self.start_page, self.starter = StartPage(), Starter(document, self.files, self)
        self.network, self.tables = NetworkPage(document), DataPage(document)
        self.inspector, self.problems = Inspector(document), ProblemsPanel(document)
        self.progress, self.notice = ProgressPanel(), Banner(closable=True)
        self.watcher = FileWatcher(document, self.files.runner, self)
        self.offer = Banner(closable=True, action=add_action(self, tr("Re&load"), "", self.files.reload))
        self.log = LogWindow(document, self.solving, self)
        self.tabs, self.year_choice = QTabWidget(), YearChoice(document)
        self._pages = QStackedWidget()
        self._may_close = False
        self.reporter = Reporter(document, self.solving, self.solve, self)
        self._stoppable = [self.solving.runner, self.network.runner, self.reporter.runner, self.starter.runner]
        self._lay_out()
        self.menus = Menus(self, self)
        self._connect()
        self._show_case()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.network, tr("&Network"))
        self.tabs.addTab(self.tables, tr("&Data"))
        self.tabs.setCornerWidget(self.year_choice)
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.tabs)
        self._pages.setMinimumSize(*_SMALLEST_PAGE_PX)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        # The notice is below the pages, so that nothing shifts under the mouse when it comes and goes.
        for widget in (self._pages, self.offer, self.notice, self.progress):
            layout.addWidget(widget, int(widget is self._pages))
        self.setCentralWidget(centre)
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.problems)
        self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.inspector)
        self.resizeDocks([self.problems], [_PROBLEMS_HEIGHT_PX], Qt.Orientation.Vertical)
        self.resizeDocks([self.inspector], [WIDTH_PX], Qt.Orientation.Horizontal)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAcceptDrops(True)
        self.statusBar()  # Made at its first message, it would shift the diagram under the first click.
        geometry = QSettings().value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            fit_to_screen(self, FIRST_SIZE_PX)

    def add_chart_pages(self) -> None:
        """The charts take half a second to load, so the window first shows without them."""
        from ui.profiles.page import ProfilesPage
        from ui.results.page import ResultsPage
        from ui.studies.page import StudiesPage

        if not hasattr(self, "results"):
            self.profiles, self.results = ProfilesPage(self.document), ResultsPage(self.document, self.year_choice)
            self.studies = StudiesPage(self.document)
            self.studies.runner.changed.connect(self._show_state)
            self._stoppable += [*self.results.runners, self.studies.runner]
            self.results.year.wants_solve.connect(self.solve)
            self.results.outages.wants_diagram.connect(self._show_outage)
            self.network.outage.wants_list.connect(lambda: self.tabs.setCurrentWidget(self.results))
            self.tabs.addTab(self.profiles, tr("Pr&ofiles"))
            self.tabs.addTab(self.results, tr("&Results"))
            self.tabs.addTab(self.studies, tr("&Studies"))

    def _connect(self) -> None:
        document, files, solving = self.document, self.files, self.solving
        self.start_page.chosen.connect(self.open)
        self.start_page.browse.connect(files.browse)
        self.start_page.create_case.connect(files.new)
        self.start_page.guide.connect(self.starter.new)
        document.opened.connect(self.statusBar().clearMessage)
        document.opened.connect(self._show_case)
        document.noticed.connect(self.notice.say)
        for signal in (
            document.changed,
            document.result_changed,
            document.problems_changed,
            document.saved,
            document.studies_changed,
        ):
            signal.connect(self._show_state)
        for signal in (files.runner.changed, solving.runner.changed, self.tabs.currentChanged):
            signal.connect(self._show_state)
        for signal in (files.reported, self.reporter.reported, self.network.canvas.hinted):
            signal.connect(lambda text: self.statusBar().showMessage(localised(text)))
        self.watcher.changed.connect(self._offer_to_reload)
        solving.progressed.connect(self.progress.show_progress)
        self.recovery.recovered.connect(self.network.canvas.fit)
        solving.planned.connect(self._show_results)
        self.problems.chosen.connect(self.go_to)
        self.network.editor.wants_field.connect(self.inspector.focus_field)
        self.inspector.wants_tariff.connect(self._edit_tariff)

    @property
    def page(self) -> Page:
        page = self.tabs.currentWidget()
        return page if isinstance(page, Page) else self.network

    @property
    def is_busy(self) -> bool:
        """Whether anything is still to come from the background."""
        return (
            any(runner.task for runner in (self.files.runner, self.recovery.runner, *self._stoppable))
            or not self.document.is_checked
        )

    def start(self, path: Path | None) -> None:
        """Offer any work that an earlier run lost, and else open the workbook, if one is given."""
        self.add_chart_pages()
        if not self.recovery.offer(self, self.files) and path:
            self.open(path)

    def open(self, path: Path) -> None:
        """A case of any kind; or a table of time series, which goes into the open case or a new one."""
        if path.suffix.casefold() in (".csv", ".tsv", ".txt") and path.name not in ("buses.csv", "network.csv"):
            self.import_series(path)
        else:
            self.files.open(path)

    def import_series(self, path: Path | None = None) -> None:
        if not self.document.is_open:
            self.files.new()
        self.tabs.setCurrentWidget(self.profiles)
        self.profiles.import_file(path)

    def _offer_to_reload(self, has_changed: bool) -> None:
        self.offer.say(
            Message("Another program has changed {file}.", file=self.document.file.name) if has_changed else ""
        )

    def changeEvent(self, event: QEvent) -> None:
        # Some network drives tell of no change, so coming back from Excel is a time to look too.
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.watcher.look()
        super().changeEvent(event)

    def commit(self) -> bool:
        """Take what is typed but not yet entered, and say whether it was accepted."""
        refusals = self.document.refusals
        self.inspector.commit()
        self.page.commit()
        return self.document.refusals == refusals

    def solve(self) -> None:
        """What was changed in Excel meanwhile is read first, unless that would lose changes made here."""
        document = self.document
        if not self.commit():
            return
        self.files.runner.finish()
        has_changed = document.file.has_changed_on_disk()
        if has_changed and not document.has_unsaved_edits:
            self.files.reload(self._start_solving)
            return
        self._start_solving()
        if has_changed:
            self.notice.say(
                Message(
                    "Another program has changed {file}. This solves the case as it is here.", file=document.file.name
                )
            )

    def _start_solving(self) -> None:
        case = self.document.case
        self.progress.begin(localised(wording.cost_unit(case)), case.settings.mip_gap)
        self.solving.start()

    def go_to(self, place: Place) -> None:
        """Show a problem's cause: in the diagram if that is in view and draws it, and else in its table."""
        table = next((table for table, row_type in TABLES.items() if row_type.sheet == place.sheet), None)
        is_drawn = table is not None and (table == "buses" or bool(edits.bus_fields(table)))
        if place.sheet == Profiles.sheet:
            self.tabs.setCurrentWidget(self.profiles)
            self.profiles.go_to(place)
        elif (
            self.page is self.network and table and is_drawn and place.row in range(len(self.document.case.rows(table)))
        ):
            self.network.canvas.reveal((table, place.row or 0))
            self.inspector.focus_field(place.column)
        elif table or place.sheet == Settings.sheet:
            self.tabs.setCurrentWidget(self.tables)
            self.tables.go_to(place)

    def _show_outage(self, found: "OutageSnapshot") -> None:
        self.network.outage.show_outage(found)
        self.tabs.setCurrentWidget(self.network)
        self.network.setFocus()

    def _edit_tariff(self, market: str) -> None:
        from ui.profiles.tariff_dialog import open_tariff

        open_tariff(self.document, self, market)

    def _finish_work(self) -> None:
        self.commit()
        for runner in self._stoppable:
            runner.finish()

    def _show_case(self) -> None:
        if self.document.is_open:
            self.add_chart_pages()
        self.notice.say("")
        self.statusBar().clearMessage()
        self.start_page.refresh()
        self._pages.setCurrentWidget(self.tabs if self.document.is_open else self.start_page)
        self.tabs.setCurrentWidget(self.network)
        self._show_state()
        if self.document.is_open:
            self.network.setFocus()

    def _show_results(self) -> None:
        """A user who went on editing during the solve is not interrupted."""
        if self.document.current_result:
            self.tabs.setCurrentWidget(self.results)

    def _show_state(self) -> None:
        document, is_open = self.document, self.document.is_open
        self.menus.show_state()
        self.year_choice.set_followed(self.page.follows_year)
        self.progress.setVisible(self.solving.runner.task is not None)
        self.inspector.setVisible(is_open and self.page in (self.network, self.tables))
        # The results need the room, and an empty list tells them nothing.
        self.problems.setVisible(
            is_open
            and self.menus.problems.isChecked()
            and (bool(document.problems) or self.page not in (self.results, self.studies))
        )
        self.setWindowTitle(
            f"{localised(document.file.name)}{(' ' + tr('(example)')) * self.files.is_example}[*] - Gridwright"
            if is_open
            else "Gridwright[*]"
        )
        self.setWindowModified(document.is_modified)

    def _show_studies(self) -> None:
        self.add_chart_pages()
        self.tabs.setCurrentWidget(self.studies)

    def compare(self) -> None:
        self._show_studies()
        self.studies.compare()

    def what_if(self) -> None:
        self._show_studies()
        self.studies.what_if()

    def find_alternatives(self) -> None:
        self._show_studies()
        self.studies.find_alternatives()

    @property
    def runs_a_study(self) -> bool:
        return hasattr(self, "studies") and self.studies.runner.task is not None

    def stop(self) -> None:
        """The solve; or if none is running, the study."""
        if self.runs_a_study and not self.solving.runner.task:
            self.studies.runner.stop()
        else:
            self.solving.stop()

    def show_manual(self) -> None:
        from ui.shell.manual import Manual

        (self.findChild(Manual) or Manual(self)).show()

    def speak(self, code: str) -> None:
        """Texts are set as a window is made, so another takes this one's place, with the same work."""
        if code == language.current():
            return
        self.add_chart_pages()
        self._finish_work()
        self.files.runner.finish()
        QSettings().setValue("language", code)
        QSettings().setValue("geometry", self.saveGeometry())
        language.use(code)
        self.successor = successor = MainWindow()
        successor.add_chart_pages()
        successor.document.take_over(self.document, self.network.editor.diagram.positions)
        successor.studies.cluster.setText(self.studies.cluster.text())
        successor.show()
        successor.network.canvas.fit()  # Only now has it its size.
        successor.tabs.setCurrentIndex(self.tabs.currentIndex())
        self._may_close = True
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        def close_now() -> None:
            self._may_close = True
            QTimer.singleShot(0, self, self.close)

        self._finish_work()
        self.files.runner.finish()
        if self.document.is_modified and not self._may_close:
            event.ignore()
            self.files.leave(close_now)
            return
        self.document.begin(None, {}, None)
        self.recovery.clear()
        QSettings().setValue("geometry", self.saveGeometry())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open(next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()))
