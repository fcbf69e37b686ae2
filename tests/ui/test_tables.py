"""The tables, the inspector, the profiles and the list of problems."""

import numpy as np
import pytest
from PySide6.QtWidgets import QApplication
from pytest import approx

from io_excel import CaseFile
from solver.case import TABLES, Place, Settings
from solver.case.problems import EditError
from solver.case.schema import columns
from solver.case.stages import Stage
from tests.support.tiny import line, load, plant, tiny, two_buses
from tests.support.workbooks import make_book, saved
from ui.common import cell_text


def go(user, sheet, row, column):
    user.show(user.window.tables).go_to(Place(sheet, row, column))


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.press("Ctrl+V")


def test_typing_edits_a_cell_and_the_last_row_adds_one(user):
    user.open(two_buses())
    go(user, "Generators", 0, "existing_mw")
    user.type("12,5\n7\n3\n")
    assert [unit.existing_mw for unit in user.case.generators] == [12.5, 7, 3]
    assert user.case.generators[2].name == "Generator 1"


def test_a_block_from_excel_with_decimal_commas_pastes_as_one_step(user):
    user.open(two_buses())
    go(user, "Demands", 0, "name")
    paste(user, 'mill\tA\t1,250\r\n"a ""big"" farm"\tB\t0,5\r\n')
    assert [(each.name, each.peak_mw) for each in user.case.demands] == [("mill", 1.25), ('a "big" farm', 0.5)]
    user.press("Ctrl+C")
    assert QApplication.clipboard().text() == 'mill\tA\t1.25\n"a ""big"" farm"\tB\t0.5\n'
    user.press("Ctrl+Z")
    assert user.case == two_buses()


def test_a_block_with_headings_goes_to_those_columns(user):
    user.open(two_buses())
    go(user, "Generators", 0, "bus")
    paste(user, "variable_cost\texisting_mw\n1\t2\n3\t4\n")
    assert [(unit.variable_cost, unit.existing_mw) for unit in user.case.generators] == [(1, 2), (3, 4)]


@pytest.mark.parametrize(
    ("text", "says"), [("1\nmuch\n", "row 2"), ("1,250\n2\n", "1250 or 1.250"), ("1\t" * 99, "columns")]
)
def test_a_bad_block_changes_nothing_and_says_why(user, window, text, says):
    user.open(two_buses())
    go(user, "Generators", 0, "existing_mw")
    paste(user, text)
    assert user.case == two_buses() and says in window.notice.text()


@pytest.mark.parametrize("mark", [".", ","])
def test_shown_numbers_read_back_exactly_under_either_decimal_mark(monkeypatch, mark):
    monkeypatch.setattr(cell_text, "system_mark", lambda: mark)
    rng, fields = np.random.default_rng(0), columns(TABLES["generators"])
    cost, sizes = (cell_text.FieldText(fields[name]) for name in ("variable_cost", "options_mw"))
    values = [round(rng.normal() * 10.0 ** rng.integers(-4, 9), rng.integers(0, 9)) for _ in range(500)]
    for value in (*values, 1.25, 1.234, 1e-7, 1.5e22):
        assert cost.read(cost.text(value)) == value
    assert sizes.read(sizes.text((1.5, 2.125))) == (1.5, 2.125)
    with pytest.raises(EditError, match="could be 1234"):
        cost.read("1,234" if mark == "." else "1.234")


def test_edits_under_a_sort_and_a_filter_land_on_the_rows_that_are_shown(user, window):
    user.open(
        tiny(*(plant(name, existing_mw=mw) for name, mw in (("oil 1", 9), ("gas", 5), ("oil 2", 1), ("oil 3", 4))))
    )
    go(user, "Generators", 0, "existing_mw")
    user.press("Ctrl+Shift+L", "Ctrl+F")
    user.type("oil")
    go_to = window.tables.view.go_to
    go_to(2, 3)
    user.press("Shift+Down", "Ctrl+D")
    assert [unit.existing_mw for unit in user.case.generators] == [9, 5, 1, 1]
    user.press("Ctrl+-")
    assert [unit.name for unit in user.case.generators] == ["oil 1", "gas"]


def test_every_field_of_the_schema_is_in_its_table_and_in_the_inspector(user, window):
    named = [row_type(name=table) for table, row_type in TABLES.items() if row_type is not Stage]
    user.open(tiny(*named, Stage(year=2030)))
    tables = user.show(window.tables)
    assert list(window.inspector.fields).count("mip_gap") and set(window.inspector.fields) == set(columns(Settings))
    go(user, "Generators", 0, "name")
    assert "pf_supply" not in [column.name for column in tables.view.grid.columns]
    tables.shows_all.setChecked(True)
    for row_type in TABLES.values():
        go(user, row_type.sheet, 0, next(iter(columns(row_type))))
        of_the_listed_fuel = {"fuel:fuels"} if row_type.sheet in ("Scenarios", "Stages") else set()
        assert (
            {column.name for column in tables.view.grid.columns}
            == set(window.inspector.fields)
            == set(columns(row_type)) | of_the_listed_fuel
        )


def test_settings_scenarios_and_fuels_are_edited_in_tables(user):
    user.open(tiny(plant("gas", fuel="LNG")))
    go(user, "Settings", None, "discount_rate")
    user.type("7%\n")
    go(user, "Scenarios", 0, "name")
    paste(user, "name\tprobability\tfuel:LNG\ndear\t0.25\t2\ncheap\t0.75\t\n")
    assert user.case.settings.discount_rate == approx(0.07)
    assert [(each.name, each.fuel_factor("LNG")) for each in user.case.scenarios] == [("dear", 2), ("cheap", 1)]


def test_a_value_that_is_still_being_typed_is_solved_and_saved(user, window):
    user.open(two_buses())
    go(user, "Lines", 0, "fixed_capex")
    user.type("60")
    user.press("F5", wait=True)
    assert window.document.current_result.objective == approx(260)
    go(user, "Lines", 0, "fixed_capex")
    user.type("70")
    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).case.lines[0].fixed_capex == 70


def test_a_value_that_is_refused_stops_the_solve(user, window):
    user.open(two_buses())
    go(user, "Lines", 0, "fixed_capex")
    user.type("6o")
    user.press("F5", wait=True)
    assert window.document.result is None and "'6o'" in window.notice.text()


def test_half_typed_text_goes_to_what_was_selected_when_it_was_typed(user, window):
    user.open(two_buses())
    user.click("A")
    window.inspector.focus_field("kv")
    user.type("33")
    user.click("B")
    assert [bus.kv for bus in user.case.buses] == [33, None]


def test_problems_follow_typing_and_a_click_goes_to_the_cause(user, window):
    user.open(two_buses())
    go(user, "Lines", 0, "x_pu")
    user.press("Del", wait=True)
    table = window.problems.table
    assert "no reactance" in table.row_texts(0)[2]
    user.show(window.network)
    window.document.select([])
    user.click((300, 8), widget=table.viewport())
    user.type("0.2")
    user.wait(lambda: "error" not in window.problems.windowTitle())
    assert user.case.lines[0].x_pu == 0.2


def test_the_topology_is_among_the_problems(user, window):
    ring = [line(ends, existing_mw=1, x_pu=None if ends == "CA" else 1) for ends in ("AB", "BC", "CA")]
    island = (line("EF", existing_mw=1, x_pu=1), load(1, "E"), load(1, "F"))
    user.open(tiny(plant("gas", existing_mw=9), *ring, load(1, "D"), *island, buses="ABCDEF"))
    text = " ".join(problem.message for problem in window.document.problems)
    assert "on a loop" in text and "'D'" in text and "island" in text


def test_retyping_an_unreadable_cell_mends_it_in_the_workbook(user, window, tmp_path):
    saved(make_book({"Generators!D2": "cheap"}), tmp_path)
    user.open()
    go(user, "Generators", 0, "variable_cost")
    user.type("0\n")
    user.press("Ctrl+S", wait=True)
    assert not window.document.problems and not CaseFile.open(user.path).has_errors


def test_a_profile_is_pasted_scaled_normalised_renamed_and_deleted(user, window):
    user.open(two_buses())
    page = user.show(window.profiles)
    page.setFocus()
    paste(user, "town\r\n1,5\r\n6\r\n")
    page.scale("2")
    assert user.case.profiles.series["town"].tolist() == [3, 12] == page.figure.series[0].values.tolist()
    user.press("Ctrl+Shift+K")
    assert user.case.profiles.series["town"].tolist() == [0.25, 1]
    user.press("Del")
    page.rename("roof")
    assert list(user.case.profiles.series) == ["roof"] and user.case.generators[0].profile == "roof"
    paste(user, "1\n2\n3\n")
    assert user.case.profiles.series["roof"].tolist() == [1, 2, 3]
    paste(user, "other\n1\n2\n")
    assert "has 3 steps" in window.notice.text()


def test_a_year_replaces_the_typical_day_and_gets_a_heat_map(user, window):
    user.press("Ctrl+Shift+N")
    page = user.show(window.profiles)
    page.add_typical("typical sun")
    assert "not measured" in page.about.text() and page.heat_map.isHidden()
    page.setFocus()
    paste(user, "meter\n" + "\n".join(map(str, range(8760))))
    assert page.heat_map.isVisible() and page.heat_map.picture.image[2, 5] == 53
    assert user.case.profiles.series["typical sun"][24 * 300 + 12] == 0.72


def test_arrows_and_enter_end_an_entry_as_in_excel(user):
    user.open(tiny(load(1), buses="ABC"))
    go(user, "Demands", 0, "bus")
    user.type("C")
    user.press("Right")
    user.type("4")
    user.press("Down", "Left", "Left")
    for name in ("Pump", "Shop", "Kiln"):
        user.type(name)
        user.press("Return", wait=True)
    go(user, "Demands", 1, "bus")
    user.type("C")
    user.press("Down")
    rows = [(each.name, each.bus, each.peak_mw) for each in user.case.demands]
    assert rows == [("load A", "C", 4), ("Pump", "C", None), ("Shop", "", None), ("Kiln", "", None)]


def test_the_cursor_and_the_inspector_follow_a_row_through_sorting_deleting_and_undoing(user, window):
    user.open(tiny(*(plant(name, existing_mw=mw) for name, mw in zip("abcd", (9, 5, 1, 7), strict=True))))
    go(user, "Generators", 0, "existing_mw")
    user.press("Ctrl+Shift+L")
    paste(user, "8")
    assert user.case.generators[0].existing_mw == 8 and window.inspector.title.text() == "Generator a"
    user.press("Up", "Up", "Ctrl+-")
    paste(user, "6")
    assert {unit.name: unit.existing_mw for unit in user.case.generators} == {"a": 8, "c": 1, "d": 6}
    user.press("Ctrl+Z", "Ctrl+Z")
    assert [window.tables.view.grid.text(row, 0) for row in range(4)] == list("cbda")


@pytest.mark.parametrize("ending", ["00\n", "Esc"])
def test_no_part_of_a_number_that_is_refused_or_escaped_stays(user, window, ending):
    user.open(two_buses())
    user.click("A")
    window.inspector.focus_field("kv")
    user.type("1,5")
    user.wait(lambda: user.case.buses[0].kv == 1.5)
    user.press(ending) if ending == "Esc" else user.type(ending)
    assert user.case == two_buses() and not window.document.undo_stack.canUndo()


def test_in_the_inspector_a_second_entry_replaces_the_first_and_undo_works(user, window):
    user.open(two_buses())
    user.click("A")
    window.inspector.focus_field("kv")
    user.type("12\n5\n")
    assert user.case.buses[0].kv == 5
    user.press("Ctrl+Z")
    assert user.case.buses[0].kv == 12


def test_the_profile_tools_act_on_the_column_that_looks_selected(user, window):
    user.open(tiny(series={"sun": [1, 2], "wind": [3, 4]}))
    window.go_to(Place("Profiles", 0, "wind"))
    window.profiles.scale("2")
    assert [values.tolist() for values in user.case.profiles.series.values()] == [[1, 2], [6, 8]]


def test_the_heat_maps_scale_shows_the_values_as_they_are_each_time_that_it_is_drawn(user, window):
    user.open(tiny(series={"sun": np.linspace(0.3, 0.9, 240)}))
    page = user.show(window.profiles)
    page.refresh()
    axis = page.heat_map._bar.axis
    assert axis.tickStrings([0.5], axis.autoSIPrefixScale * axis.scale, 0.1) == ["0.5"]


@pytest.mark.parametrize("text", ["mill\tA\t2\n", "name\tbus\nmill\tA\n", "mill"])
@pytest.mark.parametrize("is_sorted", [False, True])
def test_a_paste_with_no_cell_selected_adds_rows(user, window, text, is_sorted):
    user.open(two_buses())
    user.show(window.tables).sheets.setCurrentRow(list(TABLES).index("demands"))
    window.tables.view.setFocus()
    if is_sorted:
        user.press("Ctrl+Shift+L")
    paste(user, text)
    assert user.case.demands[0] == two_buses().demands[0]
    assert [each.name for each in user.case.demands] == ["load B", "mill"]
    assert window.tables.view.selected_rows() == [1]


def test_a_paste_into_the_settings_with_no_cell_selected_is_refused(user, window):
    user.open(two_buses())
    user.show(window.tables).sheets.setCurrentRow(len(TABLES))
    window.tables.view.setFocus()
    paste(user, "name\tMine\n")
    assert user.case == two_buses() and "Select the cell" in window.notice.text()
