"""The diagram's view: zoom at the cursor, drag to pan, fit."""

from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QFrame, QGraphicsView

from ui import theme
from ui.network.scene import NetworkScene

ZOOM_RANGE = (0.1, 200.0)
ZOOM_STEP = 1.25
# Room round the outer buses for their labels.
_MARGIN_PX = (150, 105)
_SETTLE_MS = 60


class NetworkView(QGraphicsView):
    def __init__(self) -> None:
        super().__init__()
        self.network: NetworkScene | None = None
        self._is_fitted = True
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self.place_tags)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setBackgroundBrush(theme.paper())
        self.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for text, keys, icon, act in (
            ("Zoom &In", "Ctrl++", "magnify-plus-outline", lambda: self.zoom_by(ZOOM_STEP)),
            ("Zoom &Out", "Ctrl+-", "magnify-minus-outline", lambda: self.zoom_by(1 / ZOOM_STEP)),
            ("&Fit the Network", "Ctrl+0", "fit-to-screen-outline", lambda: self.fit()),
        ):
            action = QAction(theme.icon(icon), text, self, shortcut=QKeySequence(keys))
            action.triggered.connect(act)
            self.addAction(action)

    def show_scene(self, scene: NetworkScene) -> None:
        """Replace the scene, and keep looking at the same place."""
        old, self.network = self.network, scene
        centre = self.mapToScene(self.viewport().rect().center())
        self.setScene(scene)
        if old:
            old.deleteLater()
        self._set_zoom(self.transform().m11())
        self.centerOn(centre)
        self.place_tags()

    def fit(self) -> None:
        if self.network:
            box, room = self.network.network_rect, self.viewport().size()
            across = (room.width() - 2 * _MARGIN_PX[0]) / max(box.width(), 1)
            self._set_zoom(min(across, (room.height() - 2 * _MARGIN_PX[1]) / max(box.height(), 1)))
            self.centerOn(box.center())
            self._is_fitted = True

    def zoom_by(self, factor: float, at: QPointF | None = None) -> None:
        """Zoom, and keep a point of the viewport still: by default its centre."""
        centre = QPointF(self.viewport().rect().center())
        at = centre if at is None else at
        still = self.mapToScene(at.toPoint())
        self._set_zoom(self.transform().m11() * factor)
        self.centerOn(still + (centre - at) / self.transform().m11())
        self._is_fitted = False

    def place_tags(self) -> None:
        if self.network:
            self.network.place_tags(self.transform().m11(), self.mapToScene(self.viewport().rect()).boundingRect())

    def _set_zoom(self, zoom: float) -> None:
        zoom = min(max(zoom, ZOOM_RANGE[0]), ZOOM_RANGE[1])
        self.setTransform(QTransform.fromScale(zoom, zoom))
        if self.network:
            self.network.set_zoom(zoom)
        self._settling.start()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._is_fitted:
            self.fit()
