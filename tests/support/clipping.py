"""Finds text that is cut off or elided, and widgets that need more room than a small laptop's window has.

Show a page or a dialog, then `assert clipped(widget) == []`. Each finding names the widget and its text.
"""

from contextlib import ExitStack
from unittest.mock import patch

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFontMetrics, QFontMetricsF
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QScrollArea,
    QStackedWidget,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QTableView,
    QWidget,
)

SMALL_WINDOW_PX = (1100, 700)
# A size hint holds a little padding, which may go before any letter does.
_PADDING_PX = 2
_HEADING_MARGINS_PX = 12
_ENDLESS_PX = 100_000


def clipped(root, room_px=SMALL_WINDOW_PX):
    """All that is in view within a widget and cannot be read whole. What a scroll bar reaches is not clipped."""
    for _ in range(3):  # A layout that changes asks its parent's to follow, one event later.
        QApplication.processEvents()
    window, found = root.window(), []
    least = window.minimumSizeHint().expandedTo(window.minimumSize())
    if least.width() > room_px[0] or least.height() > room_px[1]:
        found.append(f"{type(window).__name__} cannot be smaller than {least.width()}x{least.height()}")
    for widget in (root, *root.findChildren(QWidget)):
        if widget.isVisible() and widget.window() is window:
            faults = [fault for kind, check in _CHECKS if isinstance(widget, kind) for fault in check(widget)]
            found += [f"{_path(widget)}: {fault}" for fault in faults]
    return list(dict.fromkeys(found + _elided_as_painted(root)))


def _path(widget):
    """The widget's class, after the nearest two of ours that hold it."""
    names, parent = [type(widget).__name__], widget.parentWidget()
    while parent and len(names) < 3:
        names += [type(parent).__name__] * type(parent).__module__.startswith("ui.")
        parent = parent.parentWidget()
    return " > ".join(reversed(names))


def _short_of(text, needed_px, room_px):
    if text and needed_px > room_px + _PADDING_PX:
        yield f"{text!r} needs {needed_px} px and has {room_px}"


def _label(label):
    text = label.text()
    if not label.wordWrap():
        yield from _short_of(text, label.minimumSizeHint().width(), label.width())
        yield from _short_of(text, label.minimumSizeHint().height(), label.height())
        return
    if label.textFormat() == Qt.TextFormat.PlainText:
        wrapped = label.fontMetrics().boundingRect(0, 0, label.width(), _ENDLESS_PX, Qt.TextFlag.TextWordWrap, text)
        yield from _short_of(text, wrapped.width(), label.width())
    yield from _short_of(text, label.heightForWidth(label.width()), label.height())


def _button(button):
    if button.objectName() == "qt_toolbar_ext_button":
        yield "the tool bar hides some of its buttons"
    elif not button.layout():
        yield from _short_of(button.text(), button.sizeHint().width(), button.width())


def _combo_box(box):
    option = QStyleOptionComboBox()
    box.initStyleOption(option)
    field = box.style().subControlRect(
        QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, box
    )
    yield from _short_of(box.currentText(), box.fontMetrics().horizontalAdvance(box.currentText()), field.width())


def _line_edit(edit):
    """What is typed may be of any length, and scrolls. A placeholder does not."""
    if not edit.text():
        hint = edit.placeholderText()
        yield from _short_of(hint, edit.fontMetrics().horizontalAdvance(hint), edit.width() - 10)


def _tabs(bar):
    for index in filter(bar.isTabVisible, range(bar.count())):
        box = bar.tabRect(index)
        yield from _short_of(bar.tabText(index), bar.tabSizeHint(index).width(), box.width())
        if not bar.rect().adjusted(-_PADDING_PX, -_PADDING_PX, _PADDING_PX, _PADDING_PX).contains(box):
            yield f"the tab {bar.tabText(index)!r} is out of view"


def _headings(header):
    if header.orientation() == Qt.Orientation.Horizontal and header.model():
        for section in (each for each in range(header.count()) if not header.isSectionHidden(each)):
            text = str(header.model().headerData(section, Qt.Orientation.Horizontal) or "")
            wraps = Qt.TextFlag.TextWordWrap & int(header.defaultAlignment())
            room_px = header.sectionSize(section) - _HEADING_MARGINS_PX
            needed = header.fontMetrics().boundingRect(0, 0, room_px, _ENDLESS_PX, wraps, text)
            yield from _short_of(text, needed.width(), room_px)
            yield from _short_of(text, needed.height(), header.height())


def _cells(table):
    """Those of the rows in view. A cell may wrap if its row is high enough."""
    model, metrics = table.model(), table.fontMetrics()
    if not (model and model.rowCount()):
        return
    last = table.rowAt(table.viewport().height() - 1)
    for row in range(max(table.rowAt(0), 0), model.rowCount() if last < 0 else last + 1):
        for column in range(model.columnCount()):
            index = model.index(row, column)
            text, box = index.data(), table.visualRect(index)
            if isinstance(text, str) and text and not box.isEmpty():
                wrap = Qt.TextFlag.TextWordWrap if table.wordWrap() else 0
                needed = metrics.boundingRect(0, 0, box.width() - 6, _ENDLESS_PX, wrap, text)
                if needed.width() > box.width() - 6 + _PADDING_PX or needed.height() > box.height() + _PADDING_PX:
                    yield f"the cell {text!r} does not fit {box.width()}x{box.height()} px"


def _scrolled(area):
    is_fixed = area.horizontalScrollBarPolicy() == Qt.ScrollBarPolicy.ScrollBarAlwaysOff
    if area.widget() and is_fixed:
        yield from _short_of("its content", area.widget().width(), area.viewport().width())


def _squeezed(widget):
    """A layout that has less than its least makes its widgets overlap. A stack's least counts its hidden pages."""
    is_exempt = widget.isWindow() or isinstance(widget, QAbstractScrollArea | QStackedWidget)
    if (layout := widget.layout()) and not is_exempt:
        least = layout.minimumSize() - QSize(_PADDING_PX, _PADDING_PX)
        if least.width() > widget.width() or (least.height() > widget.height() and not layout.hasHeightForWidth()):
            yield f"needs {least.width()}x{least.height()} px and has {widget.width()}x{widget.height()}"


_CHECKS = (
    (QLabel, _label),
    (QAbstractButton, _button),
    (QComboBox, _combo_box),
    (QLineEdit, _line_edit),
    (QTabBar, _tabs),
    (QHeaderView, _headings),
    (QTableView, _cells),
    (QScrollArea, _scrolled),
    (QWidget, _squeezed),
)


def _elided_as_painted(root):
    """The texts that our own painting shortens, such as a chart's."""
    found = []

    def watched(elide):
        def elided_text(metrics, text, *arguments):
            if (shown := elide(metrics, text, *arguments)) != text:
                found.append(f"{type(root).__name__}: {text!r} is painted as {shown!r}")
            return shown

        return elided_text

    with ExitStack() as patches:
        for kind in (QFontMetrics, QFontMetricsF):
            patches.enter_context(patch.object(kind, "elidedText", watched(kind.elidedText)))
        root.grab()
    return found
