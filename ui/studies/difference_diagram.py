"""The network of one plan, with what it builds beyond another and what it leaves out, on screen and in a PDF."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solver.case import Asset, Case, Line
from solver.messages import Quantity
from solver.results.plan import Plan
from solver.studies.pinning import purchases
from ui.common.language import tr
from ui.common.theme import mix
from ui.document.layout import bus_positions

SAME, MORE, LESS, MOVED = "#2f74c0", "#009988", "#ee7733", "#9970c0"
# Sizes that differ by less than this share are the same to the eye.
_SAME_SHARE = 0.005
_MOST_NAMED_BUSES = 40


def differs(size: float, other: float) -> bool:
    return not math.isclose(size, other, rel_tol=_SAME_SHARE)


@dataclass(frozen=True)
class BuildChange:
    """`text` is empty where the two plans build the same."""

    asset: Asset
    colour: str
    text: str


def build_changes(case: Case, plan: Plan, first: Plan) -> list[BuildChange]:
    """For each asset that either builds."""
    ours, theirs = ({(each.name, each.year): each.size for each in purchases(case, one)} for one in (plan, first))
    moved = {key[0] for key in ours.keys() ^ theirs.keys()}
    changes = []
    for asset in case.assets:
        size, before = plan.new_size[asset.name], first.new_size[asset.name]
        apart = Quantity(abs(size - before), asset.size_unit)
        if differs(size, before) and size > before:
            changes.append(BuildChange(asset, MORE, tr("{name}: {size} more", name=asset.name, size=apart)))
        elif differs(size, before):
            changes.append(BuildChange(asset, LESS, tr("{name}: {size} less", name=asset.name, size=apart)))
        elif asset.name in moved:
            changes.append(BuildChange(asset, MOVED, tr("{name}: in other years", name=asset.name)))
        elif size > 0:
            built = tr("{name} +{size}", name=asset.name, size=Quantity(size, asset.size_unit))
            changes.append(BuildChange(asset, SAME, built if plan is first else ""))
    return changes


class DifferenceDiagram:
    """All sizes follow from the painter's font. `unlabelled` counts the changes whose labels found no room."""

    def __init__(self, painter: QPainter, ink: QColor, paper: QColor) -> None:
        self._painter, self._ink, self._paper = painter, ink, paper
        self._line = float(painter.fontMetrics().height())
        self._taken: list[QRectF] = []
        self.unlabelled = 0

    def paint(self, box: QRectF, case: Case, plan: Plan, first: Plan) -> None:
        painter, line = self._painter, self._line
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._box = box.adjusted(0, 1.5 * line, 0, -line)
        self._key(box)
        points, changes = self._points(case), build_changes(case, plan, first)
        painter.setPen(QPen(mix(self._ink, self._paper, 0.4), line / 14))
        for row in (each for each in case.lines if each.existing_mw):
            painter.drawLine(QLineF(points[row.from_bus], points[row.to_bus]))
        wanted = self._new_lines(changes, plan, points) + self._rings(changes, points)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._ink)
        for point in points.values():
            painter.drawEllipse(point, line / 5, line / 5)
            self._taken.append(QRectF(point.x() - line / 2, point.y() - line / 2, line, line))
        self.unlabelled = sum(not self._label(at, each.text, QColor(each.colour)) for at, each in wanted if each.text)
        for name, point in points.items() if len(points) <= _MOST_NAMED_BUSES else ():
            self._label(point, name, None)
        if self.unlabelled:
            painter.setPen(self._ink)
            note = tr("Changes with no room for a label: {count}. The table has them all.", count=self.unlabelled)
            painter.drawText(box, Qt.AlignmentFlag.AlignBottom, note)
        painter.restore()

    def _key(self, box: QRectF) -> None:
        painter, line, x = self._painter, self._line, box.left()
        painter.setPen(self._ink)
        for name, colour in (
            (tr("As in plan 1"), SAME),
            (tr("More"), MORE),
            (tr("Less"), LESS),
            (tr("Other years"), MOVED),
        ):
            painter.fillRect(QRectF(x, box.top() + 0.35 * line, line, 0.3 * line), QColor(colour))
            painter.drawText(QRectF(x + 1.3 * line, box.top(), box.width(), line), Qt.AlignmentFlag.AlignLeft, name)
            x += painter.fontMetrics().horizontalAdvance(name) + 2.3 * line

    def _points(self, case: Case) -> dict[str, QPointF]:
        positions = bus_positions(case)
        spots = np.array([positions[bus.name] for bus in case.buses], dtype=float)
        spots -= (spots.min(axis=0) + spots.max(axis=0)) / 2
        room = np.array([self._box.width() / 2 - 5 * self._line, self._box.height() / 2 - 1.5 * self._line])
        spots *= room / np.maximum(np.abs(spots).max(axis=0), 1e-9)
        return {
            bus.name: self._box.center() + QPointF(*spot) for bus, spot in zip(case.buses, spots.tolist(), strict=True)
        }

    def _new_lines(
        self, changes: list[BuildChange], plan: Plan, points: dict[str, QPointF]
    ) -> list[tuple[QPointF, BuildChange]]:
        """Each lies beside the others of its corridor. One that this plan does not build at all is dashed."""
        beside, wanted = defaultdict[tuple[str, str], int](int), []
        for change in changes:
            if isinstance(row := change.asset, Line):
                start, end = sorted((row.from_bus, row.to_bus))
                beside[start, end] += 1
                route = QLineF(points[start], points[end])
                normal = route.normalVector()
                aside = beside[start, end] * self._line / 4 / (route.length() or 1)
                route.translate(aside * normal.dx(), aside * normal.dy())
                style = Qt.PenStyle.SolidLine if plan.new_size[row.name] else Qt.PenStyle.DashLine
                self._painter.setPen(
                    QPen(QColor(change.colour), self._line / (8 if change.colour == SAME else 5), style)
                )
                self._painter.drawLine(route)
                wanted.append((route.center(), change))
        return wanted

    def _rings(self, changes: list[BuildChange], points: dict[str, QPointF]) -> list[tuple[QPointF, BuildChange]]:
        """A bus's ring has an arc for each asset."""
        at_bus, radius = defaultdict[str, list[BuildChange]](list), self._line / 2
        for change in changes:
            if not isinstance(change.asset, Line):
                at_bus[change.asset.bus].append(change)
        for bus, own in at_bus.items():
            ring, arc = (
                QRectF(points[bus] - QPointF(radius, radius), points[bus] + QPointF(radius, radius)),
                5760 // len(own),
            )
            for number, change in enumerate(own):
                self._painter.setPen(QPen(QColor(change.colour), self._line / 5))
                self._painter.drawArc(ring, number * arc, arc)
        return [(points[bus], change) for bus, own in at_bus.items() for change in own]

    def _label(self, at: QPointF, text: str, colour: QColor | None) -> bool:
        """In the nearest free place, if there is one. A change has a frame of its colour, and a leader to it."""
        painter, line = self._painter, self._line
        width, height = painter.fontMetrics().horizontalAdvance(text) + line / 2, 1.15 * line
        shifts = [(0.0, 0.0)] + [(side, row) for row in (0, -1, 1, -2, 2, -3, 3) for side in (1, -1, 0)]
        for side, row in shifts if colour else shifts[:10]:
            frame = QRectF(0, 0, width, height)
            frame.moveCenter(at + QPointF(side * (width / 2 + 0.8 * line), row * (height + line / 8)))
            if self._box.contains(frame) and not any(map(frame.intersects, self._taken)):
                self._taken.append(frame)
                if colour:
                    painter.setPen(QPen(colour, line / 14))
                    nearest = np.clip(at.toTuple(), frame.topLeft().toTuple(), frame.bottomRight().toTuple())
                    painter.drawLine(QLineF(at, QPointF(*nearest.tolist())))
                    painter.setBrush(mix(colour, self._paper, 0.12))
                    painter.drawRoundedRect(frame, line / 6, line / 6)
                painter.setPen(self._ink)
                painter.drawText(frame, Qt.AlignmentFlag.AlignCenter, text)
                return True
        return False
