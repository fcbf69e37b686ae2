"""Colours, icons and text styles. Each technology has one colour everywhere."""

import html
from functools import cache

import qtawesome
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QLabel

# From the palettes of Okabe and Ito and of Paul Tol, which colour-blind eyes can tell apart.
POWER_COLOURS = {
    "hydro": "#0072b2",
    "wind": "#56b4e9",
    "solar": "#f0c419",
    "thermal": "#8c7a6b",
    "discharge": "#009e73",
    "charge": "#8fd3bf",
    "purchases": "#aa4499",
    "sales": "#dcaed5",
    "imports": "#aab2bd",
    "exports": "#ccd2da",
    "losses": "#5c6570",
    "unserved": "#d7191c",
}
REGION_COLOURS = ("#4477aa", "#ccbb44", "#228833", "#aa3377", "#66ccee", "#ee7733", "#888888", "#332288")
GOOD, CAUTION, BAD = "#1b8a5a", "#c77700", "#d7191c"


def _palette_colour(role: QPalette.ColorRole) -> QColor:
    return QApplication.palette().color(role)


def paper() -> QColor:
    return _palette_colour(QPalette.ColorRole.Base)


def ink() -> QColor:
    return _palette_colour(QPalette.ColorRole.Text)


def accent() -> QColor:
    """Marks what the plan builds."""
    return QColor("#6cb4ff" if paper().lightness() < 128 else "#0b5cad")


def tint(colour: QColor | str, strength: float) -> QColor:
    """An opaque mix of a colour and the paper."""
    top, base = QColor(colour), paper()
    pairs = ((top.redF(), base.redF()), (top.greenF(), base.greenF()), (top.blueF(), base.blueF()))
    return QColor.fromRgbF(*(strength * over + (1 - strength) * under for over, under in pairs))


def muted() -> QColor:
    return tint(ink(), 0.62)


def icon(name: str, colour: QColor | str | None = None) -> QIcon:
    """An icon of Material Design, by its name."""
    return _icon(name, QColor(colour or tint(ink(), 0.8)).name())


@cache
def _icon(name: str, colour: str) -> QIcon:
    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=colour)
    return made


def label(text: str = "", *, scale: float = 1.0, bold: bool = False, quiet: bool = False, wrap: bool = False) -> QLabel:
    """A label that shows its text as typed, never as markup."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    font = made.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    made.setFont(font)
    if quiet:
        made.setStyleSheet(f"color: {muted().name()}")
    return made


def tooltip(title: str, *lines: str) -> str:
    """A tooltip in which users' names show as typed."""
    return "<br>".join(f"<nobr>{line}</nobr>" for line in (f"<b>{html.escape(title)}</b>", *map(html.escape, lines)))


def style_sheet() -> str:
    line = tint(ink(), 0.16).name()
    return f"""
        QToolBar {{ border: none; border-bottom: 1px solid {line}; padding: 3px; spacing: 3px; }}
        QToolBar QToolButton {{ padding: 4px 8px; }}
        QTabBar::tab {{ padding: 7px 18px; border: none; border-bottom: 2px solid transparent; }}
        QTabBar::tab:selected {{ border-bottom-color: {accent().name()}; color: {accent().name()}; }}
        QTabBar::tab:focus {{ background: {tint(accent(), 0.1).name()}; }}
        QTabWidget::pane {{ border: none; border-top: 1px solid {line}; }}
        QTableView {{ border: 1px solid {line}; }}
        QHeaderView::section {{ background: {tint(ink(), 0.05).name()}; border: none; padding: 4px 6px; }}
        Paper {{ background: {paper().name()}; }}
        Card, #card {{ background: {tint(ink(), 0.035).name()}; border: 1px solid {line}; border-radius: 6px; }}
        QPushButton#card:hover, QPushButton#card:focus {{ border-color: {accent().name()}; }}
    """
