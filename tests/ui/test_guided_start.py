"""The form of New, by mouse and keys."""

import gc
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QWidget

from solver.case.provenance import assumed_sources
from tests.support.clipping import clipped
from tests.support.guided_user import click, click_tab, fill, press, write
from tests.support.user import PATIENCE_MS
from ui.common import file_dialogs, language
from ui.common.screen import fit_to_screen
from ui.common.threads import TaskRunner
from ui.guided.kinds import KINDS
from ui.guided.new_dialog import NewCaseDialog
from ui.shell.main_window import FIRST_SIZE_PX

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def dialog(qtbot, dressed):
    """With no main window, which takes longer to make than all else that a test of the form needs."""
    gc.disable()  # As in the program, Qt's objects are collected on the window's thread only.
    qtbot.addWidget(parent := QWidget())
    dialog = NewCaseDialog(parent, runner := TaskRunner(parent))
    dialog.choose("transmission")
    with qtbot.waitActive(dialog):
        dialog.open()
    yield dialog
    runner.finish()
    dialog.reject()
    gc.enable()


def made_by(dialog, qtbot):
    with qtbot.waitSignal(dialog.made, timeout=PATIENCE_MS) as made:
        press("Ctrl+Return")
    return made.args[0].file


def begin(user, kind):
    click(user.window.start_page.kind_buttons[kind])
    dialog = user.window.starter.dialog
    user.wait(dialog.isActiveWindow)
    return dialog


def make(user):
    press("Ctrl+Return")
    user.wait(lambda: user.window.document.is_open and not user.window.is_busy)


def test_a_bad_answer_is_marked_at_its_field_and_nothing_typed_is_lost(user):
    dialog = begin(user, "off_grid")
    questions = dialog.form.questions
    demand, growth, price = questions.site["demand"], questions.fields["growth"], questions.fields["grid_price"]
    assert demand.hasFocus() and not demand.fault_label.isVisible()
    fields = [editor for editor in questions.editors().values() if editor.isVisible()]
    places = [editor.mapTo(questions, QPoint()) for editor in fields]
    fill(questions.fields["line_capex_per_km"], "350.000")
    fill(growth, "400%")
    fill(questions.site["thermal_mw"], "60 km")
    fill(price, "110")
    click(dialog.ok)
    assert demand.hasFocus() and demand.fault_label.text() == "Demand today: Enter today's demand."
    assert "at most 25%" in growth.fault_label.text() and "far above" in price.fault_label.text()
    assert "Enter it in kW" in questions.site["thermal_mw"].fault_label.text()
    assert questions.ticks["line"].isChecked() and questions.fields["line_km"].fault_label.isVisible()
    assert "decimal mark" in questions.fields["line_capex_per_km"].fault_label.text()
    write("45")
    user.wait(demand.fault_label.isHidden)
    assert [editor.mapTo(questions, QPoint()).y() for editor in fields] == [place.y() for place in places]
    assert questions.base_note.text().endswith("against buying only diesel sets.")
    click(questions.ticks["thermal"])
    user.wait(lambda: questions.base_note.text().endswith("against building nothing."))
    press("Escape")
    assert not user.window.document.is_open
    assert begin(user, "off_grid").form.questions is questions
    assert (demand.text(), growth.text(), questions.site["thermal_mw"].text()) == ("45", "400%", "60 km")
    click(dialog.kind_buttons["grid_tied"])
    assert dialog.form.questions.site["demand"].text() == "45"
    user.window.statusBar().showMessage("Saved to another.xlsx")
    click(dialog.blank_button)
    user.wait()
    assert user.window.statusBar().currentMessage() == ""
    assert user.window.document.is_blank and user.window.problems.windowTitle() == "Problems: none"
    assert "Double-click" in user.window.problems.table.row_texts(0)[2]


def test_assumptions_are_changed_before_the_case_is_made_and_after(user, monkeypatch):
    dialog = begin(user, "off_grid")
    form = dialog.form
    write("0.5 MW")
    click_tab(form, 1)
    listed = form.assumed.editors
    assert listed["battery.lifetime_years"].text() == "10" and listed["new_diesel.module_mw"].text() == "300"
    for key, text in {
        "battery.lifetime_years": "12",
        "fuel_price": "1.5",
        "days": "4",
        "battery.min_soc": "150%",
    }.items():
        fill(listed[key], text)
    click(dialog.ok)
    assert listed["battery.min_soc"].hasFocus() and "at most 100%" in listed["battery.min_soc"].fault_label.text()
    press("Ctrl+A", "Backspace", "Return")
    assert listed["battery.min_soc"].text() == "20%" and form.questions.fields["fuel_price"].text() == "1.5"
    make(user)
    case = user.case
    assert (case.storage[0].lifetime_years, case.fuels[0].price, len(case.periods)) == (12, 1.5, 4)
    assert ("Storage", "Battery", "lifetime_years") not in assumed_sources(case)
    assert user.window.document.problems == ()

    user.window.menus.assumptions.trigger()
    later = QApplication.activeModalWidget()
    user.wait(later.isActiveWindow)
    fill(later.list.editors["Battery.min_soc.storage"], "30%")
    fill(later.list.editors["Solar resource.losses.solar_recipes"], "57%")
    click(later.ok)
    user.wait(lambda: user.case is not case and not user.window.is_busy)
    sun_before, sun = (each.full_year.series["Solar resource"].sum() for each in (case, user.case))
    assert user.case.storage[0].min_soc == 0.3 and sun == pytest.approx(sun_before / 2, rel=0.01)
    user.window.document.undo_stack.undo()
    assert user.case == case

    asked = []
    monkeypatch.setattr(file_dialogs, "ask_about_unsaved", lambda *_: asked.append(True) or "cancel")
    user.window.files.close()
    assert asked and user.window.document.is_open


def test_lines_keep_their_areas_when_one_is_removed(dialog, qtbot):
    questions = dialog.form.questions
    sites, links = questions.sites, questions.links
    click(sites.add_button)
    click(links.add_button)
    for cells, name, peak in zip(sites.rows, ("North", "Coast", "Mine"), ("100", "0.4 GW", "250"), strict=True):
        fill(cells["name"], name)
        press("Return")
        write(peak)
    fill(links.rows[1]["length_km"], "80")
    fill(links.rows[1]["existing_mw"], "200")
    click(links.rows[1]["may_build"])
    fill(sites.rows[1]["hydro_mw"], "700")
    for name, text in {"hydro_share": "60", "kv": "220", "growth": "3", "most_thermal_mw": "150"}.items():
        fill(questions.fields[name], text)
    sites.remove_row(0)
    qtbot.waitUntil(lambda: "669.5 MW in all" in questions.growth_note.text().replace("\xa0", " "))
    click(questions.secure)
    file = made_by(dialog, qtbot)
    assert [(each.bus, each.peak_mw) for each in file.case.demands] == [("Coast", 400), ("Mine", 250)]
    assert [(each.from_bus, each.to_bus, each.length_km) for each in file.case.lines] == [("Coast", "Mine", 80)]
    assert (file.case.lines[0].max_new_mw, file.case.buses[0].kv) == (None, 220)
    assert [(unit.existing_mw, unit.max_new_mw) for unit in file.case.generators] == [(0, 150), (700, None), (0, 150)]
    assert (file.case.settings.display_units, file.case.settings.security) == ("MW", "preventive")
    assert [each.place.column for each in file.problems] == ["outage"]


@pytest.fixture
def spanish(dressed):
    language.use("es")
    language.misses().clear()
    yield
    language.use("en")


def test_every_form_fits_a_small_screen_in_spanish_and_names_its_case_so(spanish, dialog, qtbot):
    dialog.resize(1080, 660)
    for kind in reversed(KINDS):
        click(dialog.kind_buttons[kind])
        for index, page in ((1, dialog.form.assumed), (0, dialog.form.scrolling)):
            click_tab(dialog.form, index)
            assert clipped(dialog) == [] and page.horizontalScrollBar().maximum() == 0, kind
    assert language.misses() == set()
    fill(dialog.form.questions.site["demand"], "20")
    click(dialog.form.questions.ticks["solar"])
    file = made_by(dialog, qtbot)
    assert [row.name for row in (*file.case.buses, *file.case.generators)] == ["Sitio", "Diésel nuevo"]


def test_a_window_leaves_room_for_its_frame(qtbot):
    qtbot.addWidget(window := QWidget())
    fit_to_screen(window, FIRST_SIZE_PX)
    room = window.screen().availableSize()
    assert window.width() < room.width() and window.height() <= room.height() - 30


def test_the_start_page_does_not_wait_for_what_makes_a_year():
    script = "import sys, ui.shell.main_window; print({'scipy.signal', 'scipy.optimize', 'pvlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "set()"
