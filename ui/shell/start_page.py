"""What the window shows with no case open: the kinds of new case, the examples, and recent workbooks."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

import resources
from ui.common import recent, theme
from ui.common.language import localised, tr
from ui.common.widgets import Paper, Scrolling
from ui.guided.kinds import BLANK, KINDS, NewCase

_WIDTH_PX = 1080
_CARDS_ACROSS = 3
_RECENT_IN_VIEW = 4
# Reads on light and on dark, so an icon need not be made again when the theme changes.
_ICON_BLUE = "#2f7fd6"


class StartPage(Scrolling):
    """`guide` asks for the form of a kind of study, and `create_case` for a blank page."""

    guide = Signal(object)
    chosen = Signal(Path)
    browse = Signal()
    create_case = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.kind_buttons = {kind: _new_card(new, partial(self.guide.emit, kind)) for kind, new in KINDS.items()}
        self.new_button = _new_card(BLANK, self.create_case.emit)
        kinds = QHBoxLayout()
        kinds.setSpacing(10)
        for button in (*self.kind_buttons.values(), self.new_button):
            kinds.addWidget(button, 1)
        self.example_buttons = {
            name: _Card(example.title, example.sentence, partial(self.chosen.emit, example.path))
            for name, example in resources.EXAMPLES.items()
        }
        cards = QGridLayout()
        cards.setSpacing(10)
        for index, button in enumerate(self.example_buttons.values()):
            cards.addWidget(button, *divmod(index, _CARDS_ACROSS))
            cards.setColumnStretch(index % _CARDS_ACROSS, 1)
        self._recent = QListWidget()
        self._recent.setFrameShape(QFrame.Shape.NoFrame)
        self._recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for chosen in (self._recent.itemActivated, self._recent.itemClicked):
            chosen.connect(lambda item: self.chosen.emit(Path(item.text())))
        self._recent_heading = theme.label(tr("Recent"), scale=1.2, bold=True)

        column = QWidget(maximumWidth=_WIDTH_PX)
        layout = QVBoxLayout(column)
        layout.setSpacing(10)
        layout.setContentsMargins(9, 0, 9, 0)
        layout.addLayout(self._masthead())
        layout.addWidget(theme.label(tr("Start a new case"), scale=1.2, bold=True))
        layout.addLayout(kinds)
        layout.addWidget(self._recent_heading)
        layout.addWidget(self._recent)
        layout.addWidget(theme.label(tr("Start from an example"), scale=1.2, bold=True))
        layout.addLayout(cards)
        layout.addWidget(theme.label(localised(resources.EXAMPLES_NOTE), quiet=True, wrap=True))
        layout.addStretch(1)
        page = Paper()
        QHBoxLayout(page).addWidget(column)
        self.setWidget(page)
        self.refresh()

    def refresh(self) -> None:
        self._recent.clear()
        for path in recent.paths():
            self._recent.addItem(QListWidgetItem(theme.icon("file-table-outline"), str(path)))
        rows = min(self._recent.count(), _RECENT_IN_VIEW)
        self._recent.setFixedHeight(max(rows * self._recent.sizeHintForRow(0), 0) + 2)
        for widget in (self._recent, self._recent_heading):
            widget.setVisible(self._recent.count() > 0)

    def _masthead(self) -> QHBoxLayout:
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(theme.label("Gridwright", scale=2.2, bold=True))
        words.addWidget(
            theme.label(tr("Which generators, batteries and lines to build, at the least cost."), quiet=True)
        )
        browse = QPushButton(theme.icon("folder-open-outline"), tr(" Open…"))
        browse.clicked.connect(self.browse)
        row = QHBoxLayout()
        row.addWidget(QLabel(pixmap=QIcon(str(resources.APPLICATION_ICON)).pixmap(64, 64)))
        row.addLayout(words, 1)
        browse.setMinimumSize(120, 36)
        row.addWidget(browse)
        return row


class _Card(QPushButton):
    """A button with a title and a sentence. Unlike a plain one, it is as high as its wrapped text needs."""

    def __init__(self, title: str, sentence: str, act: Callable[[], None]) -> None:
        super().__init__(autoDefault=True)
        self.setObjectName("card")
        self.setAccessibleName(localised(title))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred))
        self.clicked.connect(lambda: act())
        self.lines = QVBoxLayout(self)
        self.lines.setContentsMargins(12, 8, 12, 8)
        self.lines.setSpacing(3)
        self.lines.addWidget(theme.label(localised(title), scale=1.1, bold=True, wrap=True))
        self.lines.addWidget(theme.label(localised(sentence), quiet=True, wrap=True))
        self.lines.addStretch()

    def sizeHint(self) -> QSize:
        return self.lines.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self.lines.minimumSize()


def _new_card(new: NewCase, act: Callable[[], None]) -> _Card:
    card = _Card(new.title, new.sentence, act)
    card.lines.insertWidget(0, QLabel(pixmap=theme.icon(new.icon, _ICON_BLUE).pixmap(28, 28)))
    return card
