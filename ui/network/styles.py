"""How links, assets and marks look in each state, for the diagram and its legend alike."""

from enum import Enum

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solver.case import Generator
from solver.case.assets import Row
from solver.messages import Message
from solver.results.presentation.colours import POWER_COLOURS
from ui.common import theme

# An icon's name and colour.
Symbol = tuple[str, str]

BADGE_PX = 20
# How far the ring of a build, and the square of lost load, reach beyond a bus's dot.
RING_PX, SQUARE_PX = 4.0, 6.0
DIAMOND_PX = 7.5
# How far the cross on what has failed reaches, and the width of the band under an overloaded line.
CROSS_PX, OVERLOAD_PX = 10.0, 10.0
_GENERATOR_ICONS = {"thermal": "fire", "solar": "solar-power-variant", "wind": "wind-turbine", "hydro": "water"}
_SYMBOLS = {
    "Demands": ("home-city", "#66727f"),
    "Storage": ("battery-high", POWER_COLOURS["discharge"]),
    "Markets": ("swap-horizontal", POWER_COLOURS["purchases"]),
    "Capacitors": ("sine-wave", "#7466b8"),
    "Lines": ("transmission-tower", "#737c87"),
    "Buses": ("record-circle-outline", "#737c87"),
}
# How strongly a region is tinted, and the factor of a colour's contrast with the paper that this may take away.
REGION_TINT, _TINT_LOSS = 0.16, 1.45
HEAVY_LOADING = 0.7
# The colour, the size and the name of the arrow of a light, a heavy and a full line. Size tells them apart too.
LOADINGS = (
    ("#56b4e9", 0.85, Message("Below 70%")),
    ("#e69f00", 1.1, Message("70% or more")),
    (theme.BAD, 1.35, Message("Full")),
)
# The hours a year at its limit from which a line has a band of each width.
BANDS = (
    (0.0, 4.5, Message("Under 100 h")),
    (100.0, 7.0, Message("100 to 1,000 h")),
    (1000.0, 10.0, Message("1,000 h or more")),
)


class State(Enum):
    """In the order in which they are drawn, from below."""

    PASSED_OVER = Message("Not built")
    GONE = Message("Retired")
    CANDIDATE = Message("Candidate")
    LATER = Message("Built later")
    EXISTING = Message("Existing")
    BUILT = Message("Built by the plan")


def seen(colour: QColor | str) -> QColor:
    """The colour, as strong as it must be to show on the paper and on any region, in this theme."""
    return theme.legible(colour, theme.MARK_CONTRAST * _TINT_LOSS)


def faint() -> QColor:
    """The faintest grey that can still be seen."""
    return seen(theme.tint(theme.ink(), 0.3))


def link_pens(state: State, *, is_dc: bool, is_thin: bool = False) -> list[QPen]:
    """What is in service is solid, what may be built is dashed, and what is not is dotted. A DC link is a double line.

    Pens of one pixel are many times quicker, so a crowded diagram is thin.
    """
    is_planned, is_out = state in (State.BUILT, State.LATER), state in (State.PASSED_OVER, State.GONE)
    colour = theme.accent() if is_planned else faint() if is_out else theme.tint(theme.ink(), 0.7)
    width_px = {State.BUILT: 3.5, State.LATER: 2.0, State.EXISTING: 1.8}.get(state, 1.3)
    if is_thin:
        width_px = 2.5 if state is State.BUILT else 1.0
    pens = []
    for stroke, stroke_px in [(colour, 2 * width_px + 2), (theme.paper(), 2.2)] if is_dc else [(colour, width_px)]:
        pens.append(pen := QPen(stroke, stroke_px, c=Qt.PenCapStyle.FlatCap))
        pen.setCosmetic(True)
        if state not in (State.EXISTING, State.BUILT):
            pen.setDashPattern([(2.5 if is_out else 7) / stroke_px, 5 / stroke_px])
    return pens


def band_pen(width_px: float) -> QPen:
    """It lies under a line that reaches its limit."""
    return QPen(seen(theme.BAD), width_px, c=Qt.PenCapStyle.FlatCap)


def symbol_of(row: Row) -> Symbol:
    if isinstance(row, Generator):
        return _GENERATOR_ICONS[row.technology], POWER_COLOURS[row.technology]
    return _SYMBOLS[row.sheet]


def draw_badge(painter: QPainter, box: QRectF, symbol: Symbol, state: State) -> None:
    """An asset's icon: filled if it is in service, outlined if it is not, and grey if it is not built or is gone."""
    name, colour = symbol
    own = faint() if state in (State.PASSED_OVER, State.GONE) else seen(colour)
    if state in (State.EXISTING, State.BUILT):
        painter.setPen(QPen(own, 1))
        painter.setBrush(fill := QColor(colour))
        glyph = max(QColor("#111111"), QColor("white"), key=lambda each: theme.contrast(each, fill))
    else:
        painter.setPen(QPen(theme.accent() if state is State.LATER else own, 1, Qt.PenStyle.DashLine))
        painter.setBrush(theme.paper())
        glyph = own
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
    theme.icon(name, glyph).paint(painter, box.adjusted(2, 2, -2, -2).toRect())
    if state is State.GONE:
        painter.setPen(QPen(theme.muted(), 1.5))
        painter.drawLine(box.bottomLeft() + QPointF(2, -2), box.topRight() + QPointF(-2, 2))


def draw_dot(painter: QPainter, at: QPointF, radius_px: float, colour: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawEllipse(at, radius_px, radius_px)


def draw_ring(painter: QPainter, at: QPointF, radius_px: float, state: State) -> None:
    """Round a bus at which the plan builds. It is broken until something there is in service."""
    pen = QPen(theme.accent(), 2.4, c=Qt.PenCapStyle.FlatCap)
    if state is not State.BUILT:
        pen.setDashPattern([1.6, 1.1])
    painter.setBrush(Qt.BrushStyle.NoBrush)
    # A rim of paper parts it from the square of lost load.
    for each in (QPen(theme.paper(), 4), pen):
        painter.setPen(each)
        painter.drawEllipse(at, radius_px - 1.2, radius_px - 1.2)


def draw_diamond(painter: QPainter, at: QPointF, radius_px: float, state: State) -> None:
    """On a line that the plan builds, which may be too short to show between its buses. It is hollow until then."""

    def corners(reach_px: float) -> list[QPointF]:
        return [at + QPointF(x * reach_px, y * reach_px) for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1))]

    painter.setPen(Qt.PenStyle.NoPen)
    # A rim of paper parts it from the band of a full line.
    layers = [(theme.paper(), radius_px + 1), (theme.accent(), radius_px - 0.5)]
    for colour, reach_px in layers + [(theme.paper(), radius_px - 3)] * (state is not State.BUILT):
        painter.setBrush(colour)
        painter.drawPolygon(corners(reach_px))


def draw_square(painter: QPainter, at: QPointF, radius_px: float) -> None:
    """Behind a bus that loses load. A rim of paper parts it from the bands of full lines."""
    painter.setPen(QPen(theme.paper(), 1.5))
    painter.setBrush(seen(theme.BAD))
    painter.drawRect(QRectF(at, at).adjusted(-radius_px, -radius_px, radius_px, radius_px))


def draw_cross(painter: QPainter, at: QPointF, radius_px: float) -> None:
    """On what an outage takes out. A rim of paper parts it from what lies below."""
    reach_px = radius_px - 3
    for colour, width_px in ((theme.paper(), 7.0), (theme.ink(), 3.5)):
        painter.setPen(QPen(colour, width_px, c=Qt.PenCapStyle.RoundCap))
        for corner in (QPointF(reach_px, reach_px), QPointF(reach_px, -reach_px)):
            painter.drawLine(at - corner, at + corner)


def price_colour(share: float) -> QColor:
    """From blue for the cheapest through yellow to red for the dearest, which colour-blind eyes can order.

    It is always drawn within a rim of ink, so it need not stand out from the paper.
    """
    low, middle, high = QColor("#3b6fb6"), QColor("#f5d76e"), QColor("#b2182b")
    return theme.mix(middle, low, 2 * share) if share < 0.5 else theme.mix(high, middle, 2 * share - 1)
