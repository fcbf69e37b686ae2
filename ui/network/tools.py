"""The row of buttons above the diagram."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLayout, QToolButton, QWidget

_Style = Qt.ToolButtonStyle
_FROM_WIDEST = (_Style.ToolButtonTextBesideIcon, _Style.ToolButtonTextOnly, _Style.ToolButtonIconOnly)


class ToolRow(QWidget):
    """Where room is short, the named buttons lose their icons, and then their names. None is ever cut off."""

    def __init__(self, named: Sequence[QToolButton], plain: Sequence[QToolButton]) -> None:
        super().__init__()
        self._named, self._row = named, QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(2)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        for button in (*named, *plain):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The menus reach them, and the keys stay with the diagram.
            button.setToolTip(button.toolTip() or button.text().removesuffix(" ▾"))
            self._row.addWidget(button)
        self._row.insertStretch(len(named))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self._row.minimumSize().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        for style in _FROM_WIDEST:
            for button in self._named:
                button.setToolButtonStyle(style)
            if self._row.sizeHint().width() <= self.width():
                break
