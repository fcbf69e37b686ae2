"""Colours, icons and text styles. Each technology has one colour everywhere."""

import html
from functools import cache

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QLabel

from solver.case import Problem

GOOD, CAUTION, BAD = "#1b8a5a", "#c77700", "#d7191c"
# The least contrast that the Web Content Accessibility Guidelines ask of text, and of lines and icons.
TEXT_CONTRAST, MARK_CONTRAST = 4.5, 3.0
# Reads on light and on dark, so an icon need not be made again when the theme changes.
_ICON_GREY = "#737c87"

THEMES = ("system", "light", "dark")
# Window, paper, ink and selection.
_LIGHT = ("#f3f4f6", "#ffffff", "#1c2127", "#0b5cad")
_DARK = ("#292d33", "#1d2025", "#e4e7eb", "#2f74c0")


class _Changes(QObject):
    changed = Signal()


changes = _Changes()


def apply(application: QApplication, name: str) -> None:
    """Dress the application in one of `THEMES`."""
    hints, schemes = application.styleHints(), {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    is_dark = schemes.get(name, hints.colorScheme()) == Qt.ColorScheme.Dark
    window, base, text, selection = map(QColor, _DARK if is_dark else _LIGHT)
    palette, role = QPalette(window, window), QPalette.ColorRole
    words = (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)
    colours = {role.Base: base, role.ToolTipBase: base, role.Highlight: selection, role.Accent: selection}
    colours |= {role.HighlightedText: QColor("white"), role.AlternateBase: mix(text, base, 0.035)}
    for each, colour in {**colours, **dict.fromkeys(words, text), role.PlaceholderText: mix(text, base, 0.5)}.items():
        palette.setColor(each, colour)
    for each in words:
        palette.setColor(QPalette.ColorGroup.Disabled, each, mix(text, window, 0.4))
    application.setPalette(palette)
    application.setStyleSheet(_style_sheet())
    changes.changed.emit()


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
    return mix(QColor(colour), paper(), strength)


def mix(top: QColor, base: QColor, strength: float) -> QColor:
    pairs = ((top.redF(), base.redF()), (top.greenF(), base.greenF()), (top.blueF(), base.blueF()))
    return QColor.fromRgbF(*(strength * over + (1 - strength) * under for over, under in pairs))


def muted() -> QColor:
    return tint(ink(), 0.68)


def _luminance(colour: QColor) -> float:
    red, green, blue = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4
        for part in (colour.redF(), colour.greenF(), colour.blueF())
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(one: QColor, other: QColor) -> float:
    """From 1 for colours that are equally bright, to 21 for black on white."""
    darker, lighter = sorted((_luminance(one), _luminance(other)))
    return (lighter + 0.05) / (darker + 0.05)


def legible(colour: QColor | str, least: float = TEXT_CONTRAST, on: QColor | None = None) -> QColor:
    """The colour, made just so much darker or lighter that it has that contrast, by default with the paper."""
    return QColor(_legible(QColor(colour).name(), least, (on or paper()).name()))


@cache
def _legible(colour: str, least: float, ground: str) -> str:
    extreme = QColor("white" if QColor(ground).lightness() < 128 else "black")
    steps = (mix(extreme, QColor(colour), step / 50).name() for step in range(51))
    return next((each for each in steps if contrast(QColor(each), QColor(ground)) >= least), extreme.name())


def problem_colour(problem: Problem) -> QColor:
    return legible(BAD if problem.is_error else CAUTION)


def series_colours() -> list[QColor]:
    """For series that are no technology."""
    return [accent(), *map(QColor, ("#ee7733", "#009988", "#cc3377", "#999933", "#66ccee", "#9970c0", "#888888"))]


def icon(name: str, colour: QColor | str | None = None) -> QIcon:
    """An icon of Material Design, by its name."""
    return _icon(name, QColor(colour or _ICON_GREY).name())


@cache
def _icon(name: str, colour: str) -> QIcon:
    import qtawesome  # Slow to load, and the command line has no need of it.

    # Its own grey for a disabled icon is brighter than ours on a dark ground.
    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=colour, color_disabled=(_ICON_GREY, 90))
    return made


def label(text: str = "", *, scale: float = 1.0, bold: bool = False, quiet: bool = False, wrap: bool = False) -> QLabel:
    """A label that shows its text as typed, never as markup."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    font = made.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    made.setFont(font)
    made.setProperty("quiet", quiet)
    return made


def tooltip(title: str, *lines: str) -> str:
    """A tooltip in which users' names show as typed."""
    return "<br>".join(f"<nobr>{line}</nobr>" for line in (f"<b>{html.escape(title)}</b>", *map(html.escape, lines)))


def _style_sheet() -> str:
    line, edge = tint(ink(), 0.16).name(), tint(ink(), 0.32).name()
    return f"""
        QToolBar {{ border: none; border-bottom: 1px solid {line}; padding: 3px; spacing: 3px; }}
        QToolBar QToolButton {{ padding: 4px 8px; }}
        QTabBar::tab {{ padding: 7px 18px; border: none; border-bottom: 2px solid transparent; }}
        ResultsPage QTabBar::tab {{ padding: 7px 10px; }}
        SidePanel QTabBar::tab {{ padding: 5px 5px; }}
        QTabBar::tab:selected {{ border-bottom-color: {accent().name()}; color: {accent().name()}; }}
        QTabBar::tab:focus {{ background: {tint(accent(), 0.1).name()}; }}
        QTabWidget::pane {{ border: none; border-top: 1px solid {line}; }}
        QTableView, QListView {{ border: 1px solid {line}; gridline-color: {line}; }}
        TextTable::item {{ padding: 0 4px; }}
        TextTable::item:selected {{ background: {_palette_colour(QPalette.ColorRole.Highlight).name()}; color: white; }}
        QListWidget::item {{ padding: 3px 2px; }}
        Page QLineEdit, Field QLineEdit, AnswerEdit {{ border: 1px solid {edge}; border-radius: 3px; padding: 2px; }}
        Page QLineEdit:focus, Field QLineEdit:focus, AnswerEdit:focus {{ border-color: {accent().name()}; }}
        QToolButton#kind:checked {{ border: 2px solid {accent().name()}; border-radius: 4px; }}
        Page QComboBox QLineEdit {{ border: none; padding: 0; }}
        QCheckBox::indicator:unchecked {{ border: 1px solid {edge}; background: {paper().name()}; }}
        QMenu {{ border: 1px solid {edge}; }}
        QToolButton::menu-indicator {{ image: none; }}
        QHeaderView::section {{ background: {tint(ink(), 0.05).name()}; border: none; padding: 4px 6px; }}
        QLabel[quiet="true"] {{ color: {muted().name()}; }}
        Banner {{ background: {tint(CAUTION, 0.2).name()}; }}
        Paper {{ background: {paper().name()}; }}
        Card, #card {{ background: {tint(ink(), 0.035).name()}; border: 1px solid {line}; border-radius: 6px; }}
        QPushButton#card:hover, QPushButton#card:focus {{ border-color: {accent().name()}; }}
    """
