"""The Studies tab: the case's studies, running them, and their results."""

import threading
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QMenu,
    QProgressBar,
    QSizePolicy,
    QVBoxLayout,
)

from io_excel import CaseFile
from io_excel.persistence.journal import run_resumable
from solver.case import Case, CaseError, Study
from solver.case.editing import profile_edits
from solver.case.problems import EditError
from solver.messages import Message, joined, message_of
from solver.results.plan import Plan
from solver.results.result import Result
from solver.studies.compare.combinations import BASE_CASE, is_forced
from solver.studies.definitions import definition_lines
from solver.studies.points import Point, StudyRun, sizes_as_text
from solver.studies.presets import presets
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner, Page, add_action, button_for, menu_button
from ui.document.document import Document
from ui.document.solving import HAS_ERRORS
from ui.studies.alternatives_view import AlternativesView
from ui.studies.point_window import PointWindow
from ui.studies.run_view import RunView
from ui.studies.setup.alternatives_dialog import AlternativesDialog
from ui.studies.setup.compare_dialog import CompareDialog
from ui.studies.setup.named_dialog import NamedStudyDialog
from ui.studies.setup.study_dialog import StudyDialog, title_of

_LIST_WIDTH_PX = 190
_MOST_LINES = 6
_DIALOGS: dict[str, type[NamedStudyDialog]] = {"compare": CompareDialog, "alternatives": AlternativesDialog}


class _Running(Task):
    progressed = Signal(object)

    def __init__(self, file: CaseFile, study: Study, known: list[Result], cluster: str) -> None:
        self._stop = stop = threading.Event()

        def tell(run: StudyRun, index: int) -> None:
            if index >= 0 and run.shares_its_result(index):
                return  # Many come at once, and none adds a row.
            run.work_out_figures()
            self.progressed.emit(run)

        def work() -> StudyRun:
            if file.has_errors:
                raise CaseError(file.problems)
            return run_resumable(file.case, study, tell, stop, known=known, cluster=cluster or None)[0]

        super().__init__(work)

    def stop(self) -> None:
        self._stop.set()


class StudiesPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.runner = document, TaskRunner(self)
        self._wanted: str | None = None
        self.names, self.view, self.banner = QListWidget(), RunView(), Banner()
        self.alternatives = AlternativesView()
        self.names.setAccessibleName(tr("Studies"))
        self.names.setFixedWidth(_LIST_WIDTH_PX)
        self.names.setWordWrap(True)
        self.names.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusProxy(self.names)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedHeight(6)
        self.status, self._empty = theme.label(quiet=True, wrap=True), theme.label(scale=1.2, quiet=True, wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.cluster = QLineEdit(placeholderText=tr("Dask cluster (optional)"))
        self.cluster.hide()
        self.cluster.textChanged.connect(self.cluster.show)
        self.cluster.setFixedWidth(_LIST_WIDTH_PX)
        self.cluster.setToolTip(tr("A scheduler's address on a trusted network, such as tcp://server:8786"))
        self.status.setFixedWidth(_LIST_WIDTH_PX)
        left = QVBoxLayout()
        for part in (self.names, self.status, self.cluster):
            left.addWidget(part)
        layout = QGridLayout(self)
        layout.addLayout(self._tools(), 0, 0, 1, 2)
        layout.addLayout(left, 1, 0, 5, 1)
        for row, widget in enumerate((self.progress, self.banner, self.view, self.alternatives, self._empty), 1):
            layout.addWidget(widget, row, 1)
        layout.setColumnStretch(1, 1)
        for widget in (self.view, self.alternatives, self._empty):
            widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.names.currentRowChanged.connect(self._show_study)
        self.names.itemActivated.connect(lambda _: self.edit())
        for view in (self.view, self.alternatives):
            view.opened.connect(self._open)
            document.units_changed.connect(view.forget)
        for signal in (document.changed, document.studies_changed, self.runner.changed):
            signal.connect(self.invalidate)

    def _tools(self) -> QHBoxLayout:
        self.new_menu = QMenu(tr("New"), self)
        self.new_menu.aboutToShow.connect(self._list_new)
        self.run_action = add_action(self, tr("Run"), "Ctrl+Return", self.run, "play")
        self.stop_action = add_action(self, tr("Stop"), "", self.runner.stop, "stop")
        self._on_study = [
            add_action(self, tr("Set Up…"), "F2", self.edit, "tune"),
            add_action(self.names, tr("Delete"), "Del", self.delete, "delete-outline"),
        ]
        self._on_point = [
            add_action(self, tr("Open Plan"), "", lambda: self._open(self._view.chosen), "open-in-new"),
            add_action(self, tr("Pin Its Plan"), "", lambda: self.pin(self._point_plan()), "pin-outline"),
        ]
        self.compare_action = add_action(self, tr("Compare…"), "", self.compare, "podium")
        self.alternatives_action = add_action(self, tr("Alternatives…"), "", self.find_alternatives, "source-fork")
        tools = QHBoxLayout()
        tools.addWidget(button_for(self.compare_action))
        tools.addWidget(button_for(self.alternatives_action))
        tools.addWidget(menu_button(self.new_menu, "plus"))
        set_up, delete = self._on_study
        open_plan, pin = self._on_point
        for action in (self.run_action, self.stop_action, set_up, delete, open_plan, pin):
            tools.addWidget(button_for(action, with_text=action not in (delete, pin)))
        tools.addStretch()
        return tools

    def _list_new(self) -> None:
        menu, result = self.new_menu, self._document.current_result
        menu.clear()
        for kind in ("sweep", "tornado", "variants", "compare", "alternatives"):
            menu.addAction(f"{title_of(kind)}…", partial(self.set_up, Study(name=title_of(kind), kind=kind), None))
        menu.addAction(tr("Pin the Plan and Run It Elsewhere…"), lambda: self.pin(result.plan if result else None))
        menu.addSection(tr("Ready to run"))
        for study in presets(self._document.case, localised):
            menu.addAction(study.name, partial(self.add, study))
        menu.addSeparator()
        menu.addAction(tr("Run Studies on a Cluster…"), self._ask_for_cluster)

    def _ask_for_cluster(self) -> None:
        self.cluster.show()
        self.cluster.setFocus()

    def edit_actions(self) -> list[QAction]:
        return [self.run_action, *self._on_study]

    @property
    def study(self) -> Study | None:
        return next(iter(self._document.case.studies[max(self.names.currentRow(), 0) :]), None)

    @property
    def _view(self) -> RunView | AlternativesView:
        return self.alternatives if self.alternatives.run else self.view

    def refresh(self) -> None:
        names, row = [study.name for study in self._document.case.studies], self.names.currentRow()
        row, self._wanted = names.index(self._wanted) if self._wanted in names else row, None
        self.names.blockSignals(True)
        self.names.clear()
        self.names.addItems(names)
        self.names.setCurrentRow(min(max(row, 0), len(names) - 1))
        self.names.blockSignals(False)
        self._show_study()

    def _show_study(self) -> None:
        study, is_running = self.study, self.runner.task is not None
        run = self._document.study_runs.get(study.name) if study else None
        found = run.neighbourhood if run else None
        self.view.show_run(None if found else run)
        self.alternatives.show_run(run if found else None)
        self._empty.setVisible(run is None)
        self._empty.setText(localised(self._advice(study)) if run is None else "")
        is_stale = run is not None and not run.is_of(self._document.case)
        if run and run.outdated:
            self.banner.say(joined((*run.outdated, Message("Press Run."))))
        else:
            self.banner.say(
                Message("Out of date: the case or the study has changed since. Press Run.") if is_stale else ""
            )
        is_ranked = run is not None and run.study.kind == "compare"
        counted = [point for point in run.points if not (is_ranked and point.place == (BASE_CASE,))] if run else []
        if is_ranked and run and run.is_finished:
            counted = [point for point in counted if not is_forced(point.place)]
        done = sum(bool(point.result or point.failure) for point in counted)
        is_ranked &= not any(is_forced(point.place) for point in counted)
        status = Message("{done} of {count} combinations") if is_ranked else Message("{done} of {count} points")
        self.status.setText(localised(status.filled(done=done, count=len(counted))) if run else "")
        if is_running and run and not run.is_finished:
            self.status.setText(tr("Solving: {progress}", progress=self.status.text()))
        if found:
            doing = Message("Solve {number}: {activity}", number=found.solves + 1, activity=found.activity)
            self.status.setText(localised(doing) if is_running and found.activity else "")
        self.progress.setVisible(is_running)
        self.progress.setRange(0, 0 if found else len(counted))
        self.progress.setValue(done)
        self.compare_action.setEnabled(not is_running)
        self.alternatives_action.setEnabled(not is_running)
        self.run_action.setEnabled(study is not None and not is_running)
        self.stop_action.setEnabled(is_running)
        for action in self._on_study:
            action.setEnabled(study is not None and not is_running)
        for action in self._on_point:
            action.setEnabled(run is not None)

    def _advice(self, study: Study | None) -> str:
        if study is None:
            return Message(
                "Press Compare to rank the best plan of each combination of kinds of asset. "
                "For a what-if or a sensitivity analysis, variants and other studies, press New."
            )
        lines = definition_lines(self._document.case, study)[:_MOST_LINES]
        return joined([*lines, Message("Press Run to solve every point of this study.")], "\n\n")

    def compare(self) -> None:
        self._set_up_one(Study(name=title_of("compare"), kind="compare"))

    def what_if(self) -> None:
        if not self._refuses_as_busy():
            self.set_up(Study(name=title_of("sweep"), kind="sweep"), None)

    def _refuses_as_busy(self) -> bool:
        if self.runner.task:
            self._document.noticed.emit(Message("A study is running. Wait for it, or press Stop in Studies."))
        return self.runner.task is not None

    def find_alternatives(self) -> None:
        self._set_up_one(Study(name=title_of("alternatives"), kind="alternatives"))

    def _set_up_one(self, new: Study) -> None:
        """The chosen study if it is of that kind, or else the case's first that is, or else the new one."""
        if self._refuses_as_busy():
            return
        studies = self._document.case.studies
        study = next((each for each in (self.study, *studies) if each and each.kind == new.kind), None)
        self.set_up(study or new, studies.index(study) if study else None)

    def add(self, study: Study, index: int | None = None) -> None:
        """Put it in the case, in place of the one at `index`, and run it."""

        def change(case: Case) -> Case:
            at = len(case.studies) if index is None else index
            return case.replace(studies=[*case.studies[:at], named, *case.studies[at + 1 :]])

        named = self._with_free_name(study) if index is None else study
        self._wanted = named.name
        if self._document.edit(Message("Set up the study"), change):
            self.run(named)

    def _with_free_name(self, study: Study) -> Study:
        return study.replace(
            name=profile_edits.free_name(study.name, [each.name for each in self._document.case.studies])
        )

    def set_up(self, study: Study, index: int | None) -> None:
        kind = _DIALOGS.get(study.kind, StudyDialog)
        dialog = kind(self._document.case, self._with_free_name(study) if index is None else study, self)
        dialog.accepted.connect(lambda: self.add(dialog.study, index))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def edit(self) -> None:
        if self.study and not self.runner.task:
            self.set_up(self.study, self.names.currentRow())

    def delete(self) -> None:
        gone = self.study
        self._document.edit(
            Message("Delete the study"),
            lambda case: case.replace(studies=[each for each in case.studies if each is not gone]),
        )

    def _point_plan(self) -> Plan | None:
        return self._view.chosen[1].plan if self._view.chosen else None

    def pin(self, plan: Plan | None) -> None:
        if plan is None:
            self._document.noticed.emit(
                Message("There is no plan to pin. Solve the case, or choose a point that has one.")
            )
        else:
            self.set_up(Study(name=tr("A pinned plan"), kind="replay", plan=sizes_as_text(plan)), None)

    def run(self, study: Study | None = None) -> None:
        if (study := study or self.study) and not self.runner.task:
            self._document.noticed.emit("")
            earlier = self._document.study_runs.get(study.name)
            known = [point.result for point in earlier.points if point.result] if earlier else []
            if solved := self._document.current_result:
                known.insert(0, solved)  # A point that is the case itself then has the very plan that Results shows.
            task = _Running(self._document.file, study, known, self.cluster.text().strip())
            task.progressed.connect(self._take_progress)
            self.runner.start(task, self._take_run, self._refuse)

    def _adopt_own_plan(self, run: StudyRun) -> None:
        """A point may be the case itself, which need not be solved again. Alternatives only look like it."""
        case = self._document.case
        if run.study.kind != "alternatives" and self._document.current_result is None:
            proven = (point.result for point in run.points if point.result and point.result.status == "optimal")
            if own := next((result for result in proven if result.is_current_for(case)), None):
                self._document.set_result(own.retitled(case))

    def _take_run(self, run: StudyRun) -> None:
        self._document.set_study_run(run)
        self._adopt_own_plan(run)
        if failure := next((point.failure for point in reversed(run.points) if point.failure), None):
            self._document.noticed.emit(failure)

    def _take_progress(self, run: StudyRun) -> None:
        if self.runner.task:
            self._document.set_study_run(run)

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, CaseError | EditError):
            raise failure
        self._document.noticed.emit(HAS_ERRORS if isinstance(failure, CaseError) else message_of(failure))

    def _open(self, chosen: tuple[str, Point] | None) -> None:
        if (run := self._view.run) and chosen and (result := chosen[1].result):
            # A point is shown in the units of the open case, whatever they were when it was solved.
            units = self._document.case.settings.display_units
            result = replace(result, case=result.case.with_settings(display_units=units))
            title = f"{run.study.name}: {localised(chosen[0])}"
            PointWindow(title, result, CaseFile.new(Case()).with_case(result.case), self).open()
