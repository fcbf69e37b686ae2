"""What a drag does. Nothing changes until it ends, so Escape need only forget it."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from solver.arrays import Floats
from solver.case import Line
from solver.case.editing.edits import Item
from solver.messages import Message
from ui.common import theme
from ui.network.camera import Camera
from ui.network.editor import Editor
from ui.network.picture import Picture

# A press that moves less than this is a click.
DRAG_PX = 5


class Gesture:
    """`picture` is the diagram as it was when the button went down."""

    hint = ""

    def __init__(self, editor: Editor, picture: Picture, start_px: Floats, on_click: Callable[[], None]) -> None:
        self.editor, self.picture, self.on_click = editor, picture, on_click
        self.start_px = self.at_px = start_px
        self.is_drag = False

    def move(self, at_px: Floats) -> None:
        self.at_px = at_px
        self.is_drag = self.is_drag or bool(np.hypot(*(at_px - self.start_px)) >= DRAG_PX)

    def shown(self, points: Floats) -> Floats:
        """Where the buses are drawn meanwhile."""
        return points

    def draw(self, painter: QPainter) -> None:
        """What is drawn over the diagram meanwhile."""

    def finish(self) -> None:
        """The drag has ended."""

    def cancel(self) -> None:
        """Take back whatever was shown at once."""

    def _bus_under_mouse(self) -> int | None:
        return self.picture.diagram.bus_near(self.picture.points_px, self.at_px)

    def _draw_thread(self, painter: QPainter, start_px: Floats, target: int | None) -> None:
        end = QPointF(*(self.at_px if target is None else self.picture.points_px[target]).tolist())
        painter.setPen(QPen(theme.accent(), 1 if target is None else 3, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(QPointF(*start_px.tolist()), end))
        if target is not None:
            painter.setPen(QPen(theme.accent(), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(end, 12, 12)


class Pan(Gesture):
    def __init__(
        self, editor: Editor, picture: Picture, start_px: Floats, on_click: Callable[[], None], camera: Camera
    ) -> None:
        super().__init__(editor, picture, start_px, on_click)
        self._camera, self._origin_px = camera, camera.origin_px

    def move(self, at_px: Floats) -> None:
        super().move(at_px)
        if self.is_drag:
            self._camera.origin_px = self._origin_px + at_px - self.start_px

    def cancel(self) -> None:
        self._camera.origin_px = self._origin_px


class RubberBand(Gesture):
    kept: tuple[Item, ...] = ()

    def draw(self, painter: QPainter) -> None:
        fill = theme.accent()
        fill.setAlphaF(0.12)
        painter.setPen(QPen(theme.accent(), 1))
        painter.setBrush(fill)
        painter.drawRect(QRectF(QPointF(*self.start_px.tolist()), QPointF(*self.at_px.tolist())).normalized())

    def finish(self) -> None:
        within = self.picture.items_within(np.minimum(self.start_px, self.at_px), np.maximum(self.start_px, self.at_px))
        self.editor.document.select([*self.kept, *within])


class DragBuses(Gesture):
    """Moves the buses, the first of which is held. One bus that is dropped on another is linked to it instead."""

    hint = Message("Drop on another bus to add a link, or anywhere else to move. Escape cancels.")

    def __init__(
        self,
        editor: Editor,
        picture: Picture,
        start_px: Floats,
        on_click: Callable[[], None],
        camera: Camera,
        buses: list[int],
    ) -> None:
        super().__init__(editor, picture, start_px, on_click)
        self._camera, self._buses = camera, buses

    def _target(self) -> int | None:
        target = self._bus_under_mouse() if len(self._buses) == 1 else None
        return None if target == self._buses[0] else target

    def _shift(self) -> Floats:
        held = self.picture.diagram.points[self._buses[0]]
        return np.asarray(self._camera.snapped(held + (self.at_px - self.start_px) / self._camera.zoom) - held)

    def shown(self, points: Floats) -> Floats:
        moved = points.copy()
        if self._target() is None:
            moved[self._buses] += self._shift()
        return moved

    def draw(self, painter: QPainter) -> None:
        if len(self._buses) == 1:
            self._draw_thread(painter, self.picture.points_px[self._buses[0]], self._target())

    def finish(self) -> None:
        if (target := self._target()) is None:
            self.editor.move_buses(self._buses, self._shift())
        else:
            self.editor.add_links([(self._buses[0], target)])


class PutWaiting(Gesture):
    """A press while something waits for its bus. A link may be dragged from one bus to another, as ever."""

    def _link_start(self) -> int | None:
        is_link = self.editor.waiting is not None and isinstance(self.editor.waiting.row, Line)
        return self.picture.diagram.bus_near(self.picture.points_px, self.start_px) if is_link else None

    def draw(self, painter: QPainter) -> None:
        if (start := self._link_start()) is not None:
            self._draw_thread(painter, self.picture.points_px[start], self._bus_under_mouse())

    def finish(self) -> None:
        start, end = self._link_start(), self._bus_under_mouse()
        if start is None or end is None or start == end:
            self.on_click()
        else:
            self.editor.add_links([(start, end)])


class DragAssets(Gesture):
    hint = Message("Drop on a bus to connect it there. Escape cancels.")

    def draw(self, painter: QPainter) -> None:
        self._draw_thread(painter, self.start_px, self._bus_under_mouse())

    def finish(self) -> None:
        if (target := self._bus_under_mouse()) is not None:
            self.editor.move_assets(target)
