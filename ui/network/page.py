"""The Network tab: the diagram with its tools, the panel beside it and the plan's slider."""

from functools import partial

import numpy as np
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QGridLayout, QMenu, QToolButton

from solver.case.editing import catalogue
from solver.messages import Message
from ui.common import theme
from ui.common.language import description, localised, tr
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Page, add_action, button_for, menu_button
from ui.document import layout
from ui.document.document import Document
from ui.network import walking
from ui.network.after_outage import OutageBanner
from ui.network.canvas import ZOOM_STEP, Canvas
from ui.network.editor import Editor
from ui.network.propose import ProposeLinks
from ui.network.side.panel import SidePanel
from ui.network.step_bar import StepBar
from ui.network.styles import symbol_of
from ui.network.tools import ToolRow

_DIRECTIONS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}
_KINDS = {
    "Demands": Message("&Demand"),
    "Generators": Message("&Generator"),
    "Storage": Message("&Storage"),
    "Lines": Message("&Link"),
}


class NetworkPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.editor = Editor(document, self)
        self.canvas, self.side, self.steps = Canvas(self.editor), SidePanel(document), StepBar()
        self.legend, self.search = self.side.legend, self.side.search
        self.runner, self.outage = TaskRunner(self), OutageBanner(document)
        self._leave_outage = add_action(self, "", "Esc", self.outage.forget)
        self.description = theme.label(quiet=True, wrap=True)
        self._bus_goes_px: QPoint | None = None
        self._add_actions()
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 4, 4, 4)
        grid.setSpacing(4)
        grid.addWidget(self._tools(), 0, 0, 1, 2)
        grid.addWidget(self.description, 1, 0, 1, 2)
        grid.addWidget(self.canvas, 2, 0)
        grid.addWidget(self.side, 2, 1)
        grid.addWidget(self.steps, 3, 0, 1, 2)
        grid.addWidget(self.outage, 4, 0, 1, 2)
        grid.setRowStretch(2, 1)
        self.setFocusProxy(self.canvas)
        self.search.textEdited.connect(lambda _: self._find(0))
        self.search.returnPressed.connect(lambda: self._find(1))
        self.side.wants_item.connect(self.canvas.reveal)
        self.canvas.wants_menu.connect(self._open_menu)
        for signal in (
            document.changed,
            document.result_changed,
            document.year_changed,
            self.steps.changed,
            self.outage.changed,
            theme.changes.changed,
        ):
            signal.connect(self.invalidate)

    def _add_actions(self) -> None:
        canvas, editor, action = self.canvas, self.editor, partial(add_action, self.canvas)
        self.add_menu, self.layout_menu = QMenu(tr("&Add"), self), QMenu(tr("La&yout"), self)
        self.add_bus_action = action(tr("&Bus"), "Ins", self._add_bus, "record-circle-outline")
        self.add_menu.addAction(self.add_bus_action)
        self.kind_menus = {sheet: self.add_menu.addMenu(localised(title)) for sheet, title in _KINDS.items()}
        self._other_menu = self.add_menu.addMenu(tr("&Other"))
        for technology in catalogue.CATALOGUE:
            row, menu = technology.row, self.kind_menus.get(technology.row.sheet, self._other_menu)
            # What follows the tab stands in the menu's right-hand column.
            entry = menu.addAction(
                theme.icon(*symbol_of(row)),
                f"{localised(technology.title)}\t{localised(catalogue.headline(technology))}",
            )
            entry.setToolTip(
                theme.tooltip(localised(technology.title), *map(localised, catalogue.provenance(technology)))
            )
            entry.triggered.connect(lambda _=False, technology=technology: editor.add(technology))
            menu.setToolTipsVisible(True)
        self.kind_menus["Lines"].addSeparator()
        self.kind_menus["Lines"].addAction(action(tr("Like the &Selected Link"), "", editor.link_like_selected))
        self.kind_menus["Lines"].addAction(
            action(tr("&Propose Links…"), "Ctrl+Shift+L", self._propose, "vector-polyline")
        )
        self.layout_menu.addAction(action(tr("&Automatic"), "", self.lay_out_automatically))
        self.layout_menu.addAction(action(tr("By &Latitude and Longitude"), "", self.lay_out_geographically))
        self._edits = [
            action(tr("Cu&t"), "Ctrl+X", editor.cut),
            action(tr("&Copy"), "Ctrl+C", editor.copy),
            action(tr("&Paste"), "Ctrl+V", lambda: editor.paste(3 * canvas.camera.grid)),
            action(tr("D&uplicate"), "Ctrl+D", lambda: editor.duplicate(3 * canvas.camera.grid)),
            action(tr("&Delete"), "Del", editor.delete),
            action(tr("Re&name"), "F2", canvas.rename),
            action(tr("&Link the Selected Buses"), "Ctrl+L", lambda: editor.add(editor.link_technology)),
            action(tr("Select &All"), "Ctrl+A", lambda: self._document.select(walking.every_item(editor.diagram))),
            action(tr("Select the Ne&xt Item"), "PgDown", partial(self._walk, 1)),
            action(tr("Select the Pre&vious Item"), "PgUp", partial(self._walk, -1)),
            add_action(self, tr("&Find"), "Ctrl+F", self._begin_search),
        ]
        self.view_actions = [
            action(tr("Zoom &In"), "Ctrl++", lambda: canvas.zoom_by(ZOOM_STEP), "magnify-plus-outline"),
            action(tr("Zoom &Out"), "Ctrl+-", lambda: canvas.zoom_by(1 / ZOOM_STEP), "magnify-minus-outline"),
            action(tr("&Fit the Network"), "Ctrl+0", canvas.fit, "fit-to-screen-outline"),
            action(tr("&Legend and Results"), "", lambda: self.side.setVisible(self.side.isHidden()), "map-legend"),
        ]
        self.view_actions[0].setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        add_action(self.search, "", "Esc", canvas.setFocus)
        for key, direction in _DIRECTIONS.items():
            action("", key, partial(self._step, direction, extend=False))
            action("", f"Shift+{key}", partial(self._step, direction, extend=True))
            action("", f"Ctrl+{key}", partial(self._nudge, direction))

    def _tools(self) -> ToolRow:
        icons = ("home-city", "flash", "battery-high", "transmission-tower", "dots-horizontal", "graph-outline")
        menus = (*self.kind_menus.values(), self._other_menu, self.layout_menu)
        self.buttons: dict[str, QToolButton] = {"Bus": button_for(self.add_bus_action)}
        self.buttons |= {
            menu.menuAction().iconText(): menu_button(menu, icon) for menu, icon in zip(menus, icons, strict=True)
        }
        *adding, lay_out = self.buttons.values()
        lay_out.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        return ToolRow(adding, [lay_out, *(button_for(action, with_text=False) for action in self.view_actions)])

    def refresh(self) -> None:
        diagram, settings = self.editor.diagram, self._document.case.settings
        self.description.setText(description(settings.description))
        self.description.setVisible(bool(settings.description))
        self.steps.show_year(self._document.shown_year)
        after_outage = self.outage.moment(diagram)
        self._leave_outage.setEnabled(after_outage is not None)
        self.steps.setVisible(diagram.year is not None and after_outage is None)
        self.side.show_extent(self.steps.extent)
        self.canvas.show_moment(after_outage or self.steps.moment(diagram))
        self.legend.show_diagram(diagram, self.canvas.moment)

    @property
    def follows_year(self) -> bool:
        return self._document.current_result is not None

    def commit(self) -> None:
        self.canvas.commit()

    def edit_actions(self) -> list[QAction]:
        return self._edits

    def lay_out_automatically(self) -> None:
        case = self._document.case
        self.runner.start(Task(lambda: layout.automatic(case)), self._set_layout)

    def lay_out_geographically(self) -> None:
        case = self._document.case
        if len(set((known := layout.geographic(case)).values())) < 2:
            self._document.noticed.emit(
                Message("Give at least two buses a latitude and a longitude first, in the Buses table.")
            )
        else:
            self._set_layout(layout.completed(case, known))

    def _set_layout(self, positions: layout.Positions) -> None:
        self.editor.set_layout(positions)
        self.canvas.fit()

    def _add_bus(self) -> None:
        """Where the menu was opened, or else in the first free place from the middle of the view."""
        canvas, picture = self.canvas, self.canvas.picture()
        if self._bus_goes_px is not None:
            canvas.add_bus_at(np.array([self._bus_goes_px.x(), self._bus_goes_px.y()], dtype=float))
            return
        spots_px = canvas.size_px * [(x, y) for y in (0.5, 0.2, 0.8, 0.35, 0.65) for x in (0.5, 0.25, 0.75, 0.1, 0.9)]
        clear_px = np.linalg.norm(spots_px[:, None] - picture.points_px, axis=2).min(axis=1, initial=100.0)
        # On a line, it would look connected.
        clear_px = np.minimum(
            clear_px,
            [3 * picture.diagram.gaps_to_lines_px(picture.points_px, at).min(initial=100.0) for at in spots_px],
        )
        canvas.add_bus_at(spots_px[clear_px.argmax()])
        canvas.setFocus()

    def _open_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.addActions(self.add_menu.actions())
        menu.addSeparator()
        menu.addActions(self._edits[:6])
        self._bus_goes_px = at
        menu.exec(self.canvas.mapToGlobal(at))
        self._bus_goes_px = None
        menu.deleteLater()

    def _propose(self) -> None:
        dialog = ProposeLinks(self.editor, self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()

    def _begin_search(self) -> None:
        self.side.show()
        self.search.setFocus()
        self.search.selectAll()

    def _find(self, step: int) -> None:
        found = walking.matches(self.editor.diagram, self.search.text()) if self.search.text().strip() else []
        if item := walking.after(found, self._document.selection if step else ()):
            self.canvas.reveal(item)
        self.canvas.hinted.emit(
            tr("{count} found. Enter goes to the next.", count=len(found)) if found else tr("No name holds that text.")
        )

    def _walk(self, step: int) -> None:
        if item := walking.after(walking.every_item(self.editor.diagram), self._document.selection, step):
            self.canvas.reveal(item)

    def _step(self, direction: tuple[int, int], *, extend: bool) -> None:
        diagram, before = self.editor.diagram, self._document.selection
        start = next(iter(diagram.buses_of(before[-1])), None) if before else None
        if (bus := walking.bus_towards(diagram, start, direction)) is not None:
            self.canvas.reveal(item := ("buses", bus))
            if extend:
                self._document.select([*(each for each in before if each != item), item])

    def _nudge(self, direction: tuple[int, int]) -> None:
        if buses := self.editor.selected_buses:
            self.editor.move_buses(buses, np.array(direction) * self.canvas.camera.grid)
