import gc
import threading

import pytest
from PySide6.QtCore import QSettings

from ui.application import dress
from ui.main_window import MainWindow


@pytest.fixture
def window(qapp, qtbot, tmp_path):
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "settings"))
    dress(qapp)
    gc.disable()  # As in the program, Qt's objects are collected on the window's thread only.
    threads = set(threading.enumerate())
    window = MainWindow()
    window.resize(1366, 768)
    with qtbot.waitActive(window):
        window.show()
    yield window
    window.document.finish_work()
    window.document.is_modified = False
    window.close()
    window.deleteLater()
    qtbot.wait(1)
    gc.collect()
    gc.enable()
    left = {thread for thread in threading.enumerate() if not isinstance(thread, threading._DummyThread)} - threads
    assert not left
