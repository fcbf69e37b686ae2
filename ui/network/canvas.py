"""The diagram's widget: it draws the picture, and turns the mouse into gestures."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QLineEdit, QToolTip, QWidget

from solver.arrays import Floats
from solver.case import TABLES
from solver.case.editing.edits import Item
from solver.messages import Message
from ui.common import theme
from ui.common.language import localised, tr
from ui.network import descriptions, labels
from ui.network.camera import Camera
from ui.network.editor import Editor
from ui.network.gestures import DragAssets, DragBuses, Gesture, Pan, PutWaiting, RubberBand
from ui.network.operation import Moment
from ui.network.picture import MANY_BUSES, Picture, polygon
from ui.network.tagging import place_tags

ZOOM_STEP = 1.25
_SETTLE_MS = 90
_EMPTY = Message(
    "Double-click to add a bus.\n"
    "Then add demands, generators and storage at it, from the buttons above.\n"
    "Drag from one bus to another to add a link."
)
_CENTRED = int(Qt.AlignmentFlag.AlignCenter) | int(Qt.TextFlag.TextWordWrap)
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_TABLE_OF_SHEET = {row_type.sheet: table for table, row_type in TABLES.items()}


def _array(point: QPoint | QPointF) -> Floats:
    return np.array([point.x(), point.y()], dtype=float)


class NameBox(QLineEdit):
    """Renames in place. Enter or a click elsewhere takes the name, and Escape drops it."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.setModified(False)
            self.editingFinished.emit()
        else:
            super().keyPressEvent(event)


class Canvas(QWidget):
    hinted = Signal(object)
    wants_menu = Signal(QPoint)

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self.editor, self.camera, self.moment = editor, Camera(), Moment()
        self.gesture: Gesture | None = None
        self._document = document = editor.document
        self._tags: list[labels.Tag] = []
        self._tagged: tuple[object, object] | None = None
        self._is_fitted = True
        self._is_space_down = False
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self.relabel)
        self.name_box = NameBox(self)
        self.name_box.hide()
        self.name_box.editingFinished.connect(self.commit)
        self._renamed: Item | None = None
        self.setAccessibleName(tr("Network diagram"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(300, 160)
        document.opened.connect(self.fit)
        document.changed.connect(self._drop_unfinished)
        for signal in (
            document.changed,
            document.result_changed,
            document.selection_changed,
            document.problems_changed,
        ):
            signal.connect(self._repaint)
        editor.waiting_changed.connect(self._show_waiting)
        theme.changes.changed.connect(self._restyle)

    @property
    def size_px(self) -> Floats:
        return np.array([self.width(), self.height()], dtype=float)

    def picture(self) -> Picture:
        diagram = self.editor.diagram
        points = self.gesture.shown(diagram.points) if self.gesture and self.gesture.is_drag else diagram.points
        return Picture(diagram, self.moment if diagram.plan else Moment(), self.camera.to_screen(points), self.size_px)

    def tags(self) -> list[labels.Tag]:
        """They keep their places while the view moves, and find new ones once it rests."""
        if self._tagged is None or self._tagged[0] is not self.editor.diagram or self._tagged[1] is not self.moment:
            buses = self.editor.selected_buses
            self._tags = place_tags(self.picture(), buses if len(buses) == 1 else ())
            self._tagged = (self.editor.diagram, self.moment)
        return self._tags

    def relabel(self) -> None:
        self._tagged = None
        self.update()

    def show_moment(self, moment: Moment) -> None:
        self.moment = moment
        self.update()

    def fit(self) -> None:
        points = self.editor.diagram.points
        # Room round the outer buses for their labels.
        self.camera.fit(points, self.size_px, np.array((150.0, 85.0) if len(points) < MANY_BUSES else (50.0, 34.0)))
        self._is_fitted = len(points) > 0
        self.relabel()

    def zoom_by(self, factor: float, still_px: Floats | None = None) -> None:
        self.commit()
        self.camera.zoom_by(factor, self.size_px / 2 if still_px is None else still_px)
        self._view_moved()

    def reveal(self, item: Item) -> None:
        """Select an item, and bring it into view."""
        self._document.select([item])
        if buses := self.editor.diagram.buses_of(item):
            point = self.editor.diagram.points[buses].mean(axis=0)
            if (np.abs(self.camera.to_screen(point) - self.size_px / 2) > self.size_px / 2 - 20).any():
                self.camera.look_at(point, self.size_px / 2)
                self._is_fitted = False
        self.relabel()

    def add_bus_at(self, at_px: Floats) -> None:
        self.editor.add_bus(self.camera.snapped(self.camera.to_diagram(at_px)))

    def rename(self) -> None:
        if len(self._document.selection) != 1:
            return
        self.reveal(item := self._document.selection[0])
        buses = self.editor.diagram.buses_of(item)
        at_px = self.picture().points_px[buses].mean(axis=0) if buses else self.size_px / 2
        self.name_box.resize(170, self.name_box.sizeHint().height())
        self.name_box.move(*np.clip(at_px + 9, 0, self.size_px - (170, self.name_box.height())).astype(int).tolist())
        self.name_box.setText(self._document.case.rows(item[0])[item[1]].name)
        self.name_box.selectAll()
        self.name_box.show()
        self.name_box.setFocus()
        self._renamed = item

    def commit(self) -> None:
        item, self._renamed = self._renamed, None
        if item:
            if self.name_box.hasFocus():
                self.setFocus()
            self.name_box.hide()
            if self.name_box.isModified():
                self.editor.rename(item, self.name_box.text())

    def _drop_unfinished(self) -> None:
        """They address rows by position, which an undo in the middle may have changed."""
        self.name_box.setModified(False)
        self.commit()
        self._end_gesture()
        # The user's own drawing stays where it is when a panel opens.
        self._is_fitted = self._is_fitted and self._document.undo_stack.count() == 0

    def _end_gesture(self) -> Gesture | None:
        gesture, self.gesture = self.gesture, None
        if gesture:
            self.hinted.emit("")
            self.update()
        return gesture

    def _view_moved(self) -> None:
        self._is_fitted = False
        self._settling.start()
        self.update()

    def _repaint(self) -> None:
        self.update()

    def _show_waiting(self) -> None:
        self.setCursor(Qt.CursorShape.CrossCursor if self.editor.waiting else Qt.CursorShape.ArrowCursor)
        if self.editor.waiting:
            self.setFocus()  # For Escape.
        self.update()

    def _put_waiting(self, item: Item | None, at_px: Floats) -> None:
        """At the bus that was clicked, or else at a new one."""
        editor, before = self.editor, self._document.selection
        if item is None:
            self.add_bus_at(at_px)
            self._document.select(before)
            editor.put_at(len(self._document.case.buses) - 1)
        elif item[0] != "lines":
            editor.put_at(editor.diagram.buses_of(item)[0])

    def _restyle(self) -> None:
        labels.forget_pictures()
        self.editor.redraw()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        document, dragging = self._document, self.gesture if self.gesture and self.gesture.is_drag else None
        errors = (problem.place for problem in document.problems if problem.is_error)
        faulty = [
            (_TABLE_OF_SHEET[at.sheet], at.row) for at in errors if at.row is not None and at.sheet in _TABLE_OF_SHEET
        ]
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.paper())
            if isinstance(dragging, DragBuses) or not document.case.buses:
                self._draw_grid(painter)
            if not document.case.buses:
                painter.setPen(theme.muted())
                painter.drawText(self.rect(), _CENTRED, localised(_EMPTY))
            self.picture().draw(painter, self.tags(), document.selection, faulty)
            if dragging:
                dragging.draw(painter)
            if prompt := self.editor.prompt:
                self._draw_prompt(painter, localised(prompt))

    def _draw_prompt(self, painter: QPainter, text: str) -> None:
        """Along the lower edge. It is painted, since a widget that came and went would shift the diagram."""
        height_px = self.fontMetrics().boundingRect(self.rect(), _CENTRED, text).height() + 8
        strip = QRect(0, self.height() - height_px, self.width(), height_px)
        if self.editor.waiting:
            painter.fillRect(strip, theme.tint(theme.accent(), 0.2))
        painter.setPen(theme.ink() if self.editor.waiting else theme.muted())
        painter.drawText(strip, _CENTRED, text)

    def _draw_grid(self, painter: QPainter) -> None:
        step_px = 2 * self.camera.grid * self.camera.zoom
        across, down = map(np.arange, self.camera.origin_px % step_px, self.size_px, (step_px, step_px))
        painter.setPen(QPen(theme.tint(theme.ink(), 0.3), 1))
        painter.drawPoints(polygon(np.dstack(np.meshgrid(across, down)).reshape(-1, 2)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.commit()
        if self.gesture:
            return
        document, editor, picture, at_px = self._document, self.editor, self.picture(), _array(event.position())
        item, is_adding = picture.item_at(at_px, self.tags()), bool(event.modifiers() & _ADDING)
        before = document.selection

        def click() -> None:
            chosen = [item] if item else []
            document.select(
                [each for each in (*before, *chosen) if each != item or item not in before] if is_adding else chosen
            )
            if item and item[0] == "buses" and picture.diagram.bus_near(picture.points_px, at_px) is not None:
                self.relabel()

        def open_menu() -> None:
            if item not in before:
                click()
            self.wants_menu.emit(at_px_point)

        at_px_point = event.position().toPoint()
        if event.button() != Qt.MouseButton.LeftButton or self._is_space_down:
            is_right = event.button() == Qt.MouseButton.RightButton
            self.gesture = Pan(editor, picture, at_px, open_menu if is_right else lambda: None, self.camera)
        elif editor.waiting:
            self.gesture = PutWaiting(editor, picture, at_px, lambda: self._put_waiting(item, at_px))
        elif item is None or item[0] == "lines":
            self.gesture = band = RubberBand(editor, picture, at_px, click)
            band.kept = before if is_adding else ()
        else:
            if item not in before:
                document.select([*before, item] if is_adding else [item])
            if item[0] == "buses":
                buses = list(dict.fromkeys([item[1], *editor.selected_buses]))
                self.gesture = DragBuses(editor, picture, at_px, click, self.camera, buses)
            else:
                self.gesture = DragAssets(editor, picture, at_px, click)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if gesture := self.gesture:
            gesture.move(_array(event.position()))
            if gesture.is_drag:
                self.hinted.emit(gesture.hint)
                self._view_moved() if isinstance(gesture, Pan) else self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        if gesture := self._end_gesture():
            (gesture.finish if gesture.is_drag else gesture.on_click)()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        at_px = _array(event.position())
        if event.button() != Qt.MouseButton.LeftButton or event.modifiers() & _ADDING:
            self.mousePressEvent(event)
        elif item := self.picture().item_at(at_px, self.tags()):
            self._document.select([item])
            self.rename()
        else:
            self.add_bus_at(at_px)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.gesture:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), _array(event.position()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The mouse's comes from the release of a right click, since a right drag pans."""
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.wants_menu.emit(self.rect().center())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._is_space_down = True
        elif event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
        elif gesture := self._end_gesture():
            gesture.cancel()
        elif self.editor.waiting:
            self.editor.wait_with(None)
        else:
            self._document.select([])

    def event(self, event: QEvent) -> bool:
        is_space_up = (
            isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyRelease and not event.isAutoRepeat()
        )
        if is_space_up or event.type() == QEvent.Type.FocusOut:
            self._is_space_down = False
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            picture = self.picture()
            item = picture.item_at(_array(event.pos()), self.tags())
            QToolTip.showText(
                event.globalPos(), descriptions.tooltip(picture.diagram, item, picture.moment) if item else "", self
            )
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit() if self._is_fitted else self.relabel()
