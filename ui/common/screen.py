"""The size of a window that must fit the screen."""

from PySide6.QtWidgets import QWidget

# A window's frame and title are not known until it is shown. This is the most that they usually take.
FRAME_PX = (16, 48)


def fit_to_screen(window: QWidget, size_px: tuple[int, int]) -> None:
    """As large as wanted, or as there is room for beside the task bar."""
    room = (window.parentWidget() or window).screen().availableSize()
    window.resize(min(size_px[0], room.width() - FRAME_PX[0]), min(size_px[1], room.height() - FRAME_PX[1]))
