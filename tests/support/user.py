"""Drives the window with the events that a mouse and a keyboard send, through the window system's own path."""

import numpy as np
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from io_excel import write_case

PATIENCE_MS = 40_000
LEFT = Qt.MouseButton.LeftButton
PLAIN, CTRL = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ControlModifier


class User:
    def __init__(self, window, qtbot, folder):
        self.window, self.qtbot, self.path = window, qtbot, folder / "case.xlsx"
        self.canvas = window.network.canvas

    @property
    def case(self):
        return self.window.document.case

    def wait(self, until=None):
        self.qtbot.waitUntil(until or (lambda: not self.window.is_busy), timeout=PATIENCE_MS)

    def open(self, case=None, result=None):
        if case:
            write_case(case, self.path, result)
        self.window.open(self.path)
        self.wait()

    def show(self, *pages):
        self.window.tabs.setCurrentWidget(pages[0])
        if len(pages) > 1:
            pages[0].tabs.setCurrentWidget(pages[1])
        QApplication.processEvents()
        return pages[-1]

    def press(self, *shortcuts, wait=False):
        for shortcut in shortcuts:
            keys = QKeySequence(shortcut)[0]
            QTest.keyClick(self.window.windowHandle(), keys.key(), keys.keyboardModifiers())
        if wait:
            self.wait()

    def type(self, text):
        """A line break is Enter."""
        for index, part in enumerate(text.split("\n")):
            if index:
                self.press("Return")
            for letter in part:
                QTest.keyClick(QApplication.focusWidget(), letter)

    def _at(self, where, widget=None):
        """A bus's name, or a point of the widget, as a point of the window."""
        if isinstance(where, str):
            where = self.canvas.picture().points_px[self.case.bus_index[where]]
        point = where if isinstance(where, QPoint) else QPoint(*np.round(where).astype(int).tolist())
        return (widget or self.canvas).mapTo(self.window, point)

    def click(self, where, modifier=PLAIN, widget=None, button=LEFT):
        QTest.mouseClick(self.window.windowHandle(), button, modifier, self._at(where, widget))

    def click_on(self, widget):
        self.click(widget.rect().center(), widget=widget)

    def double_click(self, where):
        QTest.mouseDClick(self.window.windowHandle(), LEFT, PLAIN, self._at(where))

    def drag(self, start, end, *, button=LEFT, meanwhile=None):
        handle, start, end = self.window.windowHandle(), self._at(start), self._at(end)
        QTest.mousePress(handle, button, PLAIN, start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(handle, point)
            self.canvas.repaint()
        if meanwhile:
            self.press(meanwhile)
        QTest.mouseRelease(handle, button, PLAIN, end)

    def add(self, kind, name):
        """Click a button above the diagram, and then an entry of its menu."""
        button = self.window.network.buttons[kind]
        menu = button.menu()
        entry = next(action for action in menu.actions() if action.text().partition("\t")[0] == name)
        QTimer.singleShot(0, lambda: QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(entry).center()))
        QTest.mouseClick(button, LEFT)
        self.wait(menu.isHidden)
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def fill(self, **fields):
        """Type into the inspector."""
        for name, text in fields.items():
            self.window.inspector.focus_field(name)
            self.press("Ctrl+A", "Backspace")
            self.type(f"{text}\n")

    def solve_until_there_is_a_gap(self):
        self.press("F5")
        self.wait(lambda: self.window.progress.gap.text().endswith("%"))
