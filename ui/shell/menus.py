"""The window's menus and toolbar."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QObject, QSettings, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QMessageBox

import resources
from solver import __version__
from solver.case.editing import stage_edits
from solver.messages import Message
from ui.common import language, recent, theme
from ui.common.language import known, localised, tr
from ui.common.widgets import Page, add_action
from ui.data.inspector import Inspector
from ui.data.stages_dialog import HourlyYearsDialog, StagesDialog
from ui.document.document import Document
from ui.document.files import Files
from ui.document.solving import Solving
from ui.guided.starter import Starter
from ui.network.page import NetworkPage
from ui.report.action import Reporter
from ui.results.year_choice import YearChoice
from ui.shell.log_window import LogWindow
from ui.shell.problems_panel import ProblemsPanel
from ui.shell.setting_menu import SettingMenu

_ABOUT = Message("Gridwright {version}\n\nLeast-cost planning of generators, storage and lines.", version=__version__)
_KEYS = Message(
    "Double-click: add a bus, or rename what is there\n"
    "Drag from a bus: link it to another, or move it\n"
    "Drag on empty space: select; with the right or middle button or Space: pan\n"
    "Wheel: zoom\n"
    "Escape: cancel\n\n"
    "Arrows: go from bus to bus; with Shift, select more; with Ctrl, move\n"
    "Page Down, Page Up: go through assets and links too\n"
    "F6: go between the page, the inspector and Problems"
)


class WindowParts(Protocol):
    """What the menus act on."""

    document: Document
    files: Files
    starter: Starter
    solving: Solving
    reporter: Reporter
    network: NetworkPage
    inspector: Inspector
    problems: ProblemsPanel
    log: LogWindow
    year_choice: YearChoice

    @property
    def page(self) -> Page: ...

    def commit(self) -> bool: ...

    def open(self, path: Path) -> None: ...

    def import_series(self, path: Path | None = None) -> None: ...

    def solve(self) -> None: ...

    def compare(self) -> None: ...

    def find_alternatives(self) -> None: ...
    def what_if(self) -> None: ...

    def stop(self) -> None: ...

    @property
    def runs_a_study(self) -> bool: ...

    def show_manual(self) -> None: ...

    def speak(self, code: str) -> None: ...


class Menus(QObject):
    def __init__(self, window: QMainWindow, parts: WindowParts) -> None:
        super().__init__(window)
        self._window, self._parts = window, parts
        files, stack = parts.files, parts.document.undo_stack
        self.new = self._action(tr("&New…"), "Ctrl+N", parts.starter.new, "file-outline")
        self.blank = self._action(tr("New &Blank Page"), "Ctrl+Shift+N", files.new)
        self.open = self._action(tr("&Open…"), "Ctrl+O", files.browse, "folder-open-outline")
        self.reload = self._action(tr("Re&load"), "Ctrl+R", files.reload)
        self.save = self._action(tr("&Save"), "Ctrl+S", self._committed(files.save), "content-save-outline")
        self.save_as = self._action(tr("Save &As…"), "Ctrl+Shift+S", self._committed(files.save_as))
        self.export = self._action(tr("Export to &PyPSA…"), "", self._committed(files.export_pypsa))
        self.export_mps = self._action(tr("Export to &MPS…"), "", self._committed(files.export_mps))
        self.close = self._action(tr("&Close"), "Ctrl+W", files.close)
        self.undo = self._action(tr("&Undo"), "Ctrl+Z", self._committed(stack.undo), "undo")
        self.redo = self._action(tr("&Redo"), "Ctrl+Y", stack.redo, "redo")
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.solve = self._action(tr("&Solve"), "F5", parts.solve)
        self.stop = self._action(tr("S&top"), "Shift+F5", parts.stop)
        self.compare = self._action(tr("&Compare…"), "F8", self._committed(parts.compare), "podium")
        self.report = self._action(tr("&Report…"), "Ctrl+P", self._committed(parts.reporter.report), "file-pdf-box")
        self.what_if = self._action(tr("&What If (Sensitivity)…"), "", self._committed(parts.what_if))
        self.alternatives = self._action(tr("Alternati&ves…"), "F9", self._committed(parts.find_alternatives))
        self.log = self._action(tr("Solve &Log"), "F7", parts.log.present)
        self.stages = self._action(tr("Sta&ges…"), "Ctrl+G", self._committed(self._set_up_stages), "stairs")
        self.assumptions = self._action(
            tr("&Assumptions…"), "", self._committed(parts.starter.show_assumptions), "format-list-checks"
        )
        self.hourly_years = self._action(tr("&Years of the Hourly Sheets…"), "", self._committed(self._pick_years))
        self.pin = self._action(tr("&Pin the Plan in the Case"), "", self._committed(self._pin), "pin-outline")
        self.solve.setIcon(theme.icon("play", theme.GOOD))
        self.stop.setIcon(theme.icon("stop", theme.BAD))
        self.problems = self._action(tr("&Problems"), "", lambda: parts.document.problems_changed.emit())
        self.problems.setCheckable(True)
        self.problems.setChecked(True)
        stack.indexChanged.connect(self.show_state)
        self._fill_menu_bar()

        toolbar = window.addToolBar(Message("Main"))
        toolbar.setMovable(False)
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for group in ([self.new, self.open, self.save], [self.undo, self.redo]):
            toolbar.addActions(group)
            toolbar.addSeparator()
        toolbar.addActions([self.assumptions, self.stages, self.solve, self.stop, self.compare, self.report])
        # These are known by their icons, and in Spanish their names would push the last buttons off a small screen.
        for action in (self.undo, self.redo):
            action.setPriority(QAction.Priority.LowPriority)

    def _action(self, text: str, keys: str, act: Callable[[], object], icon: str = "") -> QAction:
        action = add_action(self._window, text, keys, act, icon)
        action.setIconText(action.iconText())
        action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)
        return action

    def _committed(self, act: Callable[[], None]) -> Callable[[], None]:
        """The act, once what is being typed is entered. If that is refused, the reason shows instead."""
        return lambda: act() if self._parts.commit() else None

    def _fill_menu_bar(self) -> None:
        window, parts, bar = self._window, self._parts, self._window.menuBar()
        file_menu = bar.addMenu(tr("&File"))
        file_menu.addActions([self.new, self.blank, self.open])
        recent_menu = file_menu.addMenu(tr("Open &Recent"))
        recent_menu.aboutToShow.connect(partial(self._list_recent, recent_menu))
        examples = file_menu.addMenu(tr("Open &Example"))
        for example in resources.EXAMPLES.values():
            examples.addAction(localised(example.title), partial(parts.open, example.path))
        file_menu.addActions([self.reload, self.save, self.save_as, self.close])
        file_menu.addSeparator()
        imports = file_menu.addMenu(tr("&Import"))
        imports.addAction(tr("&MATPOWER Case…"), parts.files.import_matpower)
        imports.addAction(tr("&PyPSA Folder…"), parts.files.import_pypsa)
        imports.addAction(tr("&Time Series…"), lambda: parts.import_series())
        file_menu.addActions([self.export, self.export_mps])
        file_menu.addSeparator()
        file_menu.addAction(self._action(tr("E&xit"), "Ctrl+Q", window.close))
        self.edit_menu = bar.addMenu(tr("&Edit"))
        self.edit_menu.aboutToShow.connect(self._list_edits)
        bar.addMenu(parts.network.add_menu)
        view = bar.addMenu(tr("&View"))
        view.addActions(parts.network.view_actions)
        view.addMenu(parts.network.layout_menu)
        view.addSeparator()
        view.addActions([parts.year_choice.earlier, parts.year_choice.later])
        view.addSeparator()
        view.addActions([self.problems, self._action(tr("&Next Panel"), "F6", self._next_panel)])
        self.units = SettingMenu(tr("&Units"), "display_units", parts.document, parts.commit, view)
        view.addMenu(self.units)
        themes, group = view.addMenu(tr("&Theme")), QActionGroup(self)
        for name in theme.THEMES:
            choice = group.addAction(themes.addAction("&" + known(name.capitalize()), partial(_choose_theme, name)))
            choice.setCheckable(True)
            choice.setChecked(name == QSettings().value("theme", "system"))
        languages, spoken = view.addMenu(tr("&Language / Idioma")), QActionGroup(self)
        for code, name in language.LANGUAGES.items():
            choice = spoken.addAction(languages.addAction(name, partial(parts.speak, code)))
            choice.setCheckable(True)
            choice.setChecked(code == language.current())
        plan_menu = bar.addMenu(tr("&Plan"))
        plan_menu.addActions(
            [self.solve, self.stop, self.compare, self.what_if, self.alternatives, self.report, self.log]
        )
        plan_menu.addSeparator()
        plan_menu.addActions([self.assumptions, self.stages, self.hourly_years, self.pin])
        self.security = SettingMenu(tr("&N-1 Security"), "security", parts.document, parts.commit, plan_menu)
        plan_menu.insertMenu(self.hourly_years, self.security)
        help_menu = bar.addMenu(tr("&Help"))
        help_menu.addAction(self._action(tr("M&anual"), "F1", parts.show_manual))
        help_menu.addAction(
            self._action(
                tr("&Mouse and Keys"), "", lambda: QMessageBox.about(window, tr("The diagram"), localised(_KEYS))
            )
        )
        help_menu.addAction(tr("&About Gridwright"), lambda: QMessageBox.about(window, "Gridwright", localised(_ABOUT)))

    def show_state(self) -> None:
        parts, document = self._parts, self._parts.document
        is_solving, stack = parts.solving.runner.task is not None, document.undo_stack
        for action in (self.save, self.save_as, self.export, self.export_mps, self.close, self.report, self.log):
            action.setEnabled(document.is_open)
        self.stages.setEnabled(document.is_open)
        self.compare.setEnabled(document.is_open)
        self.what_if.setEnabled(document.is_open)
        self.alternatives.setEnabled(document.is_open)
        self.assumptions.setVisible(bool(document.case.assumed_values))
        self.hourly_years.setEnabled(document.case.settings.costing == "lifetime")
        self.pin.setEnabled(bool(document.current_result and document.current_result.plan))
        self.reload.setEnabled(document.file.path is not None)
        self.solve.setEnabled(document.is_open and not is_solving)
        self.stop.setEnabled(is_solving or parts.runs_a_study)
        for action, verb, text in (
            (self.undo, tr("&Undo"), stack.undoText()),
            (self.redo, tr("&Redo"), stack.redoText()),
        ):
            action.setEnabled(bool(text))
            action.setText(f"{verb} {text.replace('&', '&&')}".strip())
        network = parts.network
        for action in (network.add_menu.menuAction(), network.layout_menu.menuAction(), *network.view_actions):
            action.setEnabled(document.is_open and parts.page is network)

    def _set_up_stages(self) -> None:
        StagesDialog(self._parts.document, self._window).open()

    def _pick_years(self) -> None:
        document = self._parts.document
        if stage_edits.has_years(document.case):
            HourlyYearsDialog(document, self._window).open()
        else:
            document.noticed.emit(Message("Mend the horizon and the stages first. Problems lists what is wrong."))

    def _pin(self) -> None:
        from solver.studies.pinning import pinned

        document = self._parts.document
        plan = document.current_result.plan if document.current_result else None
        if plan and document.edit(Message("Pin the plan"), lambda case: pinned(case, plan)):
            document.noticed.emit(Message("Every size is now pinned. Change any of them in Data, and solve again."))

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in recent.paths():
            menu.addAction(str(path).replace("&", "&&"), partial(self._parts.open, path))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def _list_edits(self) -> None:
        for action in self.edit_menu.actions():
            self.edit_menu.removeAction(action)
        self.edit_menu.addActions([self.undo, self.redo])
        if self._parts.document.is_open:
            self.edit_menu.addSeparator()
            self.edit_menu.addActions(self._parts.page.edit_actions())

    def _next_panel(self) -> None:
        window, parts = self._window, self._parts
        panels = [panel for panel in (parts.page, parts.inspector, parts.problems) if panel.isVisible()]
        current = next((at for at, panel in enumerate(panels) if panel.isAncestorOf(window.focusWidget())), -1)
        if panels:
            panels[(current + 1) % len(panels)].setFocus()


def _choose_theme(name: str) -> None:
    QSettings().setValue("theme", name)
    if isinstance(application := QApplication.instance(), QApplication):
        theme.apply(application, name)
