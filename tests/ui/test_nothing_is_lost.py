"""Undo, closing and recovery."""

import random
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from io_excel import CaseFile, write_case
from solver.case import TABLES
from solver.case.editing import catalogue, edits, profile_edits
from tests.support.random_cases import random_case
from tests.support.tiny import two_buses
from ui.common import file_dialogs
from ui.document import layout, recovery


def random_edit(rng, window):
    document, editor, case = window.document, window.network.editor, window.document.case
    items = [(table, index) for table in TABLES for index in range(len(case.rows(table)))]
    document.select(rng.sample(items, min(len(items), rng.randint(1, 3))))
    key, word = rng.choice([*case.profiles.series] or [""]), rng.choice(["A", "x", "=1+1", "0", "2,5", "", "yes"])
    tables = window.tables
    tables.sheets.setCurrentRow(rng.randrange(tables.sheets.count()))
    tables.refresh()
    grid = tables.view.grid
    cell = (rng.randrange(grid.rowCount()), rng.randrange(grid.columnCount()))
    document.select(rng.sample(items, min(len(items), rng.randint(1, 3))))
    choices = [
        lambda: editor.add_bus(np.array([rng.randint(-9, 9), rng.randint(-9, 9)], dtype=float)),
        lambda: editor.add(rng.choice(catalogue.CATALOGUE)),
        lambda: editor.add(rng.choice(catalogue.CATALOGUE)),
        lambda: editor.move_buses(editor.selected_buses, np.array([1.0, 2.0])),
        lambda: editor.set_layout(layout.automatic(case)),
        lambda: editor.duplicate(1.0),
        lambda: (editor.cut(), editor.paste(1.0)),
        editor.delete,
        lambda: items and editor.rename(rng.choice(items), word),
        lambda: grid.enter("Type", {cell: word}),
        lambda: grid.enter("Type", {cell: str(rng.random())}),
        lambda: key and document.edit("Scale", lambda case: profile_edits.scale_series(case, key, 0.5)),
        lambda: key and document.edit("Rename", lambda case: profile_edits.rename_series(case, key, word)),
        lambda: key and document.edit("Delete", lambda case: profile_edits.delete_series(case, [key])),
    ]
    rng.choice(choices)()


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_are_all_undone_and_all_redone_and_saved(user, window, seed):
    user.open(random_case(seed))
    rng, stack, cases = random.Random(seed), window.document.undo_stack, {0: user.case}
    for _ in range(40):
        user.show(rng.choice([window.network, window.tables, window.profiles]))
        random_edit(rng, window)
        cases[stack.index()] = user.case
        window.repaint()
    last = user.case
    assert stack.count() > 15 and last != cases[0]
    user.show(window.network).setFocus()
    while stack.canUndo():
        user.press("Ctrl+Z")
        assert user.case == cases.get(stack.index(), user.case)
    assert user.case == cases[0] and not window.isWindowModified()
    user.press(*["Ctrl+Y"] * stack.count())
    assert user.case == last
    user.press("Ctrl+S", wait=True)
    write_case(last, user.path.with_name("clean.xlsx"))
    assert CaseFile.open(user.path).case.in_order() == CaseFile.open(user.path.with_name("clean.xlsx")).case.in_order()


def test_an_edit_that_is_undone_after_a_save_is_unsaved_again(user, window):
    user.open(two_buses())
    user.click("B")
    user.press("Del", "Ctrl+S", wait=True)
    user.press("Ctrl+Z")
    assert window.isWindowModified()
    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).case == two_buses()


@pytest.mark.parametrize("keys", ["Ctrl+Q", "Ctrl+W", "Ctrl+Shift+N"])
def test_leaving_asks_about_unsaved_edits(user, window, monkeypatch, keys):
    answers = ["cancel", "save"]
    monkeypatch.setattr(file_dialogs, "ask_about_unsaved", lambda *_: answers.pop(0))
    user.open(two_buses())
    user.click("B")
    user.press("Del", keys, wait=True)
    assert len(user.case.buses) == 1 and window.isVisible()
    user.press(keys, wait=True)
    assert len(CaseFile.open(user.path).case.buses) == 1


_DOOMED = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from ui.common import folders
from ui.shell.main_window import MainWindow

folders.data = lambda: Path(sys.argv[1])
application, window = QApplication(), MainWindow()
window.files.load(Path(sys.argv[2]), lambda: window.network.editor.rename(("buses", 1), "Town"))
application.exec()
"""


@pytest.mark.parametrize("workbook_is_gone", [False, True])
def test_a_killed_process_offers_its_edits_at_the_next_start(user, window, tmp_path, monkeypatch, workbook_is_gone):
    write_case(two_buses(), user.path)
    command = [sys.executable, "-c", _DOOMED, tmp_path / "data", user.path]
    with subprocess.Popen(command, cwd=Path(__file__).parents[2]) as doomed:
        try:
            user.wait(lambda: any(tmp_path.glob("data/recovery/*/case")))
            assert recovery.lost_work() == [], "the work of a running window is not lost"
        finally:
            doomed.kill()
    if workbook_is_gone:
        user.path.unlink()
    answers = ["later", "recover"]
    monkeypatch.setattr(file_dialogs, "ask_to_recover", lambda _, name, when: name == "case.xlsx" and answers.pop(0))
    for _ in range(2):
        window.start(None)
        user.wait()
    assert user.case == edits.set_fields(two_buses(), "buses", {1: {"name": "Town"}})
    assert window.isWindowModified() and window.document.file.path == (None if workbook_is_gone else user.path)
    assert list(tmp_path.glob("data/recovery/*")) == [window.recovery.folder]


def test_a_window_that_ends_well_leaves_no_copy(user, window, tmp_path):
    user.open(two_buses())
    user.click("B")
    user.press("Del")
    user.wait(lambda: any(tmp_path.glob("data/recovery/*/case")))
    user.press("Ctrl+S", wait=True)
    window.close()
    assert not any(tmp_path.glob("data/recovery/*"))
