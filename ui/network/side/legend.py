"""The diagram's key. It lists only what the diagram shows."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from solver.case import Generator
from solver.case.assets import Row
from solver.case.validation.labels import kind_of_row
from solver.messages import Message
from solver.results.presentation.wording import POWER_NAMES
from ui.common import theme
from ui.common.language import localised, number, tr
from ui.network import labels, styles
from ui.network.diagram import Diagram
from ui.network.operation import Moment
from ui.network.picture import ARROW_PX, draw_triangles
from ui.network.service import state_of
from ui.network.styles import BADGE_PX, BANDS, LOADINGS, State

SAMPLE_PX = 30
_MIDDLE = QPointF(SAMPLE_PX / 2, BADGE_PX / 2)
_DOT_PX = 4.5
_WRAPPED = int(Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextWordWrap)

Sample = Callable[[QPainter], None]


class Legend(QWidget):
    """`entries` are its texts, with their samples. A heading has none."""

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[tuple[str, Sample | None]] = []
        self._rows: list[tuple[QRect, QFont]] = []
        self._of_diagram: tuple[Diagram, dict[str, Sample], dict[str, Sample]] | None = None

    def show_diagram(self, diagram: Diagram, moment: Moment) -> None:
        if self._of_diagram is None or self._of_diagram[0] is not diagram:
            self._of_diagram = (diagram, _links(diagram), _badges(diagram))
        (_, links, badges), (low, high) = self._of_diagram, moment.price_range
        prices = {number(low + at * (high - low)): partial(_patch, styles.price_colour(at)) for at in (1, 0.5, 0)}
        marks: dict[str, Sample] = {tr("Bus with lost load"): _lost} if moment.lost else {}
        if moment.failed:
            marks[tr("Out of service")] = partial(styles.draw_cross, at=_MIDDLE, radius_px=styles.CROSS_PX - 1)
        if moment.overloaded:
            marks[tr("Overloaded")] = partial(_band, styles.OVERLOAD_PX)
        marks |= {
            localised(state.value): partial(_build_marks, state)
            for state in (State.BUILT, State.LATER)
            if state in diagram.building.values() or diagram.in_state(state).any()
        }
        sections: dict[str, dict[str, Sample]] = {
            tr("Marks"): marks,
            f"{moment.measure} ({moment.unit})": dict(prices) if moment.price else {},
            tr("Peak loading") if moment.is_year else tr("Flow and loading"): {
                localised(text): partial(_arrow, colour, size) for colour, size, text in LOADINGS if moment.flow_mw
            },
            tr("Hours a year at the limit"): {
                localised(text): partial(_band, width_px)
                for _, width_px, text in BANDS
                if moment.is_year and moment.full_h
            },
            tr("Links"): links,
            tr("At buses"): badges,
            tr("Regions"): {name: partial(_patch, colour) for name, colour in diagram.region_colours.items()},
        }
        before = [text for text, _ in self.entries]
        self.entries = [(localised(diagram.year.name), None)] if diagram.year and diagram.year.name else []
        self.entries += [
            entry for title, found in sections.items() if found for entry in ((title, None), *found.items())
        ]
        if before != [text for text, _ in self.entries]:
            self._lay_out()
            self.update()

    def _lay_out(self) -> None:
        """Where each text goes. A long one takes more lines."""
        plain, bold = QFont(self.font()), QFont(self.font())
        bold.setBold(True)
        self._rows, top_px = [], 2
        for text, sample in self.entries:
            font, left_px = (plain, SAMPLE_PX + 6) if sample else (bold, 0)
            box = QRect(left_px, top_px, self.width() - left_px, BADGE_PX)
            box.setHeight(max(QFontMetrics(font).boundingRect(box, _WRAPPED, text).height(), BADGE_PX))
            top_px += box.height() + 1
            self._rows.append((box, font))
        self.setMinimumHeight(top_px)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.paper())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for (text, sample), (box, font) in zip(self.entries, self._rows, strict=True):
                if box.top() > event.rect().bottom():
                    break
                painter.setFont(font)
                painter.setPen(theme.ink())
                painter.drawText(box, _WRAPPED, text)
                if sample:
                    painter.translate(0, box.top())
                    sample(painter)
                    painter.translate(0, -box.top())


def _links(diagram: Diagram) -> dict[str, Sample]:
    return {
        localised(kind) + ", " + (tr("Built") if state is State.BUILT else localised(state.value)).lower(): partial(
            _link, state, kind == "DC"
        )
        for kind in (Message("AC"), Message("DC"))
        for state in reversed(State)
        if (state, kind == "DC") in diagram.kinds
    }


def _badges(diagram: Diagram) -> dict[str, Sample]:
    rows = [diagram.case.rows(table)[index] for items in diagram.at_bus for table, index in items]
    of_each_kind = {styles.symbol_of(row): row for row in rows}.values()
    kinds = {
        POWER_NAMES[row.technology] if isinstance(row, Generator) else kind_of_row(row): row for row in of_each_kind
    }
    shown: dict[str, tuple[Row, State]] = {name: (row, State.EXISTING) for name, row in sorted(kinds.items())}
    examples = {state_of(row, diagram.service): row for row in reversed(rows)}
    for state in (State.LATER, State.GONE, State.PASSED_OVER, State.CANDIDATE):
        if state in examples:
            shown[state.value] = (examples[state], state)
    return {localised(name): partial(_badge, styles.symbol_of(row), how) for name, (row, how) in shown.items()}


def _badge(symbol: styles.Symbol, state: State, painter: QPainter) -> None:
    picture = labels.badge(symbol, state, painter.device().devicePixelRatioF())
    painter.drawPixmap((SAMPLE_PX - BADGE_PX) // 2, 0, picture)


def _link(state: State, is_dc: bool, painter: QPainter) -> None:
    for pen in styles.link_pens(state, is_dc=is_dc):
        painter.setPen(pen)
        painter.drawLine(QLineF(0, _MIDDLE.y(), SAMPLE_PX, _MIDDLE.y()))


def _band(width_px: float, painter: QPainter) -> None:
    painter.setPen(styles.band_pen(width_px))
    painter.drawLine(QLineF(0, _MIDDLE.y(), SAMPLE_PX, _MIDDLE.y()))
    _link(State.EXISTING, False, painter)


def _arrow(colour: str, size: float, painter: QPainter) -> None:
    draw_triangles(painter, size * ARROW_PX + _MIDDLE.toTuple(), styles.seen(colour))


def _build_marks(state: State, painter: QPainter) -> None:
    """That of a bus, and that of a line."""
    bus = QPointF(_DOT_PX + styles.RING_PX, _MIDDLE.y())
    styles.draw_dot(painter, bus, _DOT_PX, theme.ink())
    styles.draw_ring(painter, bus, _DOT_PX + styles.RING_PX, state)
    styles.draw_diamond(painter, QPointF(SAMPLE_PX - styles.DIAMOND_PX + 2, _MIDDLE.y()), styles.DIAMOND_PX, state)


def _lost(painter: QPainter) -> None:
    styles.draw_square(painter, _MIDDLE, _DOT_PX + styles.SQUARE_PX)
    styles.draw_dot(painter, _MIDDLE, _DOT_PX, theme.ink())


def _patch(colour: QColor, painter: QPainter) -> None:
    painter.setPen(styles.faint())
    painter.setBrush(colour)
    painter.drawRect(QRectF(0.5, 2.5, SAMPLE_PX - 1, BADGE_PX - 5))
