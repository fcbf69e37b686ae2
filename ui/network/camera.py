"""Which part of the diagram is in view."""

import math
from dataclasses import dataclass, field

import numpy as np

from solver.arrays import Floats

FINEST_GRID_PX = 14


@dataclass
class Camera:
    """A point of the diagram is at `point x zoom + origin_px` on screen."""

    zoom: float = 1.0
    origin_px: Floats = field(default_factory=lambda: np.zeros(2))
    _fitting_zoom: float = 1.0

    def to_screen(self, points: Floats) -> Floats:
        return points * self.zoom + self.origin_px

    def to_diagram(self, points_px: Floats) -> Floats:
        return (points_px - self.origin_px) / self.zoom

    def look_at(self, point: Floats, at_px: Floats) -> None:
        self.origin_px = at_px - point * self.zoom

    def zoom_by(self, factor: float, still_px: Floats) -> None:
        still = self.to_diagram(still_px)
        self.zoom = float(np.clip(self.zoom * factor, self._fitting_zoom / 20, self._fitting_zoom * 2000))
        self.look_at(still, still_px)

    def fit(self, points: Floats, size_px: Floats, margin_px: Floats) -> None:
        low, high = (points.min(axis=0), points.max(axis=0)) if len(points) else np.zeros((2, 2))
        room_px = np.maximum(size_px - 2 * margin_px, size_px / 3)
        self.zoom = self._fitting_zoom = 1 / (float(((high - low) / room_px).max()) or 1.0)
        self.look_at((low + high) / 2, size_px / 2)

    @property
    def grid(self) -> float:
        """A round spacing that suits the zoom, since a case's positions may be in any unit."""
        finest = FINEST_GRID_PX / self.zoom
        decade = 10.0 ** math.floor(math.log10(finest))
        return next(decade * step for step in (1, 2, 5, 10) if decade * step >= finest * (1 - 1e-9))

    def snapped(self, point: Floats) -> Floats:
        return np.asarray(np.round(np.round(point / self.grid) * self.grid, 12) + 0.0)
