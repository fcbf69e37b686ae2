"""The diagram's key. It lists only what the diagram shows."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPixmap
from PySide6.QtWidgets import QFormLayout, QLabel

from solver.case import Case, Generator, Storage
from solver.results.wording import POWER_NAMES
from ui import theme
from ui.network.items import LinkItem
from ui.network.scene import region_colours
from ui.network.styles import BADGE_PX, AtBus, State, draw_badge, draw_link, symbol_of
from ui.widgets import Paper

_SAMPLE_WIDTH_PX = 36


class Legend(Paper):
    def __init__(self, case: Case, links: list[LinkItem], *, is_solved: bool) -> None:
        super().__init__()
        self._layout = QFormLayout(self)
        self._layout.setVerticalSpacing(3)
        drawn = {(link.state, link.line.kind) for link in links}
        path = QPainterPath(QPointF(0, BADGE_PX / 2))
        path.lineTo(_SAMPLE_WIDTH_PX, BADGE_PX / 2)
        self._section(
            "Links",
            {
                f"{kind.upper()}, {state.value.lower()}": partial(draw_link, path=path, state=state, is_dc=kind == "dc")
                for kind in ("ac", "dc")
                for state in State
                if (state, kind) in drawn
            },
        )
        box = QRectF((_SAMPLE_WIDTH_PX - BADGE_PX) / 2, 0, BADGE_PX, BADGE_PX)
        rows: list[AtBus] = [*case.demands, *case.generators, *case.storage, *case.markets]
        symbols = {
            POWER_NAMES[row.technology] if isinstance(row, Generator) else type(row).__name__: symbol_of(row)
            for row in rows
        }
        badges = {
            name: partial(draw_badge, box=box, symbol=symbol, state=State.EXISTING) for name, symbol in symbols.items()
        }
        if candidate := next(
            (row for row in rows if isinstance(row, Generator | Storage) and not row.sizing.existing), None
        ):
            state = State.PASSED_OVER if is_solved else State.CANDIDATE
            badges[f"Outlined: {state.value.lower()}"] = partial(
                draw_badge, box=box, symbol=symbol_of(candidate), state=state
            )
        self._section("At buses", badges)
        self._section(
            "Regions", {name: partial(_draw_patch, colour=colour) for name, colour in region_colours(case).items()}
        )

    def _section(self, heading: str, entries: "dict[str, partial[None]]") -> None:
        if entries:
            title = theme.label(heading, bold=True)
            title.setContentsMargins(0, 6, 0, 0)
            self._layout.addRow(title)
        for text, draw in entries.items():
            self._layout.addRow(self._sample(draw), theme.label(text, wrap=len(text) > 24))

    def _sample(self, draw: Callable[[QPainter], None]) -> QLabel:
        ratio = self.devicePixelRatioF()
        picture = QPixmap(round(_SAMPLE_WIDTH_PX * ratio), round(BADGE_PX * ratio))
        picture.setDevicePixelRatio(ratio)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw(painter)
        return QLabel(pixmap=picture)


def _draw_patch(painter: QPainter, colour: QColor) -> None:
    painter.fillRect(QRectF(0, 2, _SAMPLE_WIDTH_PX, BADGE_PX - 4), colour)
