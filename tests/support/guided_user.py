"""Fills in a dialog with the events that a mouse and a keyboard send, through the window system's own path."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QScrollArea


def _handle():
    return (QApplication.activeModalWidget() or QApplication.activeWindow()).windowHandle()


def click(widget, point=None):
    """A check box is clicked on its box, since the room beside its text takes no clicks."""
    QApplication.processEvents()
    window = widget.window()
    for area in window.findChildren(QScrollArea):
        if area.isAncestorOf(widget):
            middle = widget.mapTo(area.widget(), widget.rect().center())
            area.ensureVisible(middle.x(), middle.y(), widget.width(), widget.height())
    assert widget.isVisible() and widget.isEnabled()
    point = point or (QPoint(6, widget.height() // 2) if isinstance(widget, QCheckBox) else widget.rect().center())
    QTest.mouseClick(window.windowHandle(), Qt.MouseButton.LeftButton, pos=widget.mapTo(window, point))


def click_tab(tabs, index):
    click(tabs.tabBar(), tabs.tabBar().tabRect(index).center())


def press(*shortcuts):
    for shortcut in shortcuts:
        keys = QKeySequence(shortcut)[0]
        QTest.keyClick(_handle(), keys.key(), keys.keyboardModifiers())


def write(text):
    for letter in text:
        QTest.keyClick(_handle(), letter)


def fill(editor, text):
    click(editor)
    assert editor.hasFocus()
    press("Ctrl+A", "Backspace")
    write(text)
