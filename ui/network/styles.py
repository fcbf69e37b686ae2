"""How links and assets look in each state, for the diagram and its legend alike."""

from enum import Enum

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from solver.case import Asset, Demand, Generator, Market, Storage
from solver.results.plan import Plan
from solver.results.wording import number
from ui import theme

AtBus = Generator | Storage | Demand | Market

BADGE_PX = 20
_GENERATOR_ICONS = {"thermal": "fire", "solar": "solar-power-variant", "wind": "wind-turbine", "hydro": "water"}


class State(Enum):
    EXISTING = "Existing"
    CANDIDATE = "Candidate"
    BUILT = "Built by the plan"
    PASSED_OVER = "Not built"


def state_of(asset: Asset, plan: Plan | None) -> State:
    if plan and (plan.new_size[asset.name] > 0 or plan.new_power_mw.get(asset.name, 0) > 0):
        return State.BUILT
    if asset.sizing.existing > 0:
        return State.EXISTING
    return State.PASSED_OVER if plan else State.CANDIDATE


def describe(asset: Asset, plan: Plan | None) -> str:
    """What exists, what may be added and what the plan adds."""
    sizing, unit = asset.sizing, asset.size_unit
    parts = [f"{number(sizing.existing)} {unit} existing"] if sizing.existing else []
    parts += [f"up to {number(sizing.most_new)} {unit} new"] if sizing.most_new > 0 else []
    if plan and sizing.most_new > 0:
        parts.append(f"the plan builds {number(plan.new_size[asset.name])} {unit}")
    return ", ".join(parts) or "no size"


def _state_colour(state: State) -> QColor:
    strengths = {State.EXISTING: 0.7, State.CANDIDATE: 0.55, State.PASSED_OVER: 0.22}
    return theme.accent() if state is State.BUILT else theme.tint(theme.ink(), strengths[state])


def draw_link(painter: QPainter, path: QPainterPath, state: State, *, is_dc: bool) -> None:
    """What is in service is solid and a candidate dashed. A DC link is a double line."""
    width_px = {State.BUILT: 3.5, State.EXISTING: 1.8}.get(state, 1.3)
    strokes = (
        [(_state_colour(state), 2 * width_px + 2), (theme.paper(), 2.2)]
        if is_dc
        else [(_state_colour(state), width_px)]
    )
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, stroke_px in strokes:
        pen = QPen(colour, stroke_px, c=Qt.PenCapStyle.FlatCap)
        pen.setCosmetic(True)
        if state in (State.CANDIDATE, State.PASSED_OVER):
            pen.setDashPattern([7 / stroke_px, 5 / stroke_px])
        painter.setPen(pen)
        painter.drawPath(path)


def symbol_of(row: AtBus) -> tuple[str, str]:
    """The icon's name and colour."""
    if isinstance(row, Generator):
        return _GENERATOR_ICONS[row.technology], theme.POWER_COLOURS[row.technology]
    if isinstance(row, Storage):
        return "battery-high", theme.POWER_COLOURS["discharge"]
    return (
        ("home-city", "#4a5560") if isinstance(row, Demand) else ("swap-horizontal", theme.POWER_COLOURS["purchases"])
    )


def draw_badge(painter: QPainter, box: QRectF, symbol: tuple[str, str], state: State) -> None:
    """An asset's icon: filled if it is in service, outlined if it is a candidate."""
    name, colour = symbol
    in_service = state in (State.EXISTING, State.BUILT)
    own = theme.tint(colour, 0.35) if state is State.PASSED_OVER else QColor(colour)
    painter.setPen(Qt.PenStyle.NoPen if in_service else QPen(own, 1, Qt.PenStyle.DashLine))
    painter.setBrush(own if in_service else theme.paper())
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
    on_fill = "#222222" if own.lightness() > 125 and own.saturation() > 100 else "#ffffff"
    theme.icon(name, on_fill if in_service else own).paint(painter, box.adjusted(2, 2, -2, -2).toRect())
