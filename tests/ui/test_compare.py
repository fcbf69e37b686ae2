"""Compare and variants, with the mouse and the keys, and Compare on the command line."""

import json

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from pytest import approx

import resources
from io_excel import CaseFile, read_case, write_case
from solver import Study
from solver.studies.changes import Axis
from tests.solver.studies.test_compare import village
from tests.solver.studies.test_studies import here  # noqa: F401
from tests.ui.test_studies_and_report import gridwright, journals  # noqa: F401
from ui.studies.point_window import PointWindow
from ui.studies.setup.compare_dialog import CompareDialog
from ui.studies.setup.likely_changes import likely_table
from ui.studies.setup.study_dialog import StudyDialog

pytestmark = pytest.mark.usefixtures("here")
LEFT = Qt.MouseButton.LeftButton


def cells(table, heading):
    headings = [" ".join(table.horizontalHeaderItem(at).text().split()) for at in range(table.columnCount())]
    return [table.row_texts(row)[headings.index(heading)] for row in range(table.rowCount())]


def test_kinds_are_ticked_and_ranked_and_a_row_opens_in_the_units_of_the_case(user, window):
    user.open(village())
    user.press("F8")
    page = window.studies
    dialog = page.findChild(CompareDialog)
    assert "3 kinds make 8 combinations" in dialog.count.text()
    QTest.mouseClick(wind := dialog.rows["wind"].tick, LEFT, pos=QPoint(6, wind.height() // 2))
    assert "2 kinds make 4 combinations" in dialog.count.text()
    QTest.mouseClick(dialog.run, LEFT)
    assert window.menus.stop.isEnabled()
    user.wait(lambda: not window.is_busy and page.status.text() == "4 of 4 combinations")
    table = page.view.points
    assert cells(table, "Combination") == ["1. Solar + Storage", "2. Solar", "3. Nothing new"]
    assert (
        cells(table, "NPC (USD)") == ["128", "135", "150"]
        and "Never built: Wind" in page.view.definitions.toPlainText()
    )

    assert window.document.result is None  # No combination was the whole case, since wind was left out.

    window.document.edit("Units", lambda case: case.with_settings(display_units="kW"))
    assert cells(table, "Solar (kW)") == ["2,000", "1,000", "0"] and not page.banner.text()
    table.activated.emit(table.model().index(1, 2))
    point = page.findChild(PointWindow)
    assert point.windowTitle() == "Comparison: Solar" and point.solved.plan.base_case.costs.money == approx(150)
    assert point.solved.case.settings.display_units == "kW"
    point.reject()


def test_a_comparison_of_every_kind_gives_results_its_best_plan(user, window):
    user.open(village())
    user.press("F8")
    window.studies.findChild(CompareDialog).accept()
    user.wait(lambda: not window.is_busy and window.document.current_result is not None)
    plan = window.document.current_result.plan
    assert (plan.objective, plan.base_case.costs.money) == approx((128, 150))


def test_a_what_if_opens_on_the_price_of_fuel_and_each_table_on_its_likeliest_field(qtbot, monkeypatch):
    qtbot.addWidget(dialog := StudyDialog(village(), Study(name="What if"), None))
    (row,) = dialog.axes.rows
    QTest.keyClicks(row.value.editor, "1.30, 1.80")
    assert Axis.parse(dialog.entered().vary) == Axis("Fuels.price", ("1.3", "1.8"))
    for table, field in (("generators", "capex_per_mw"), ("storage", "capex_per_mwh"), ("settings", "discount_rate")):
        row.table.setCurrentIndex(row.table.findData(table))
        assert row.field.currentData() == field
    assert likely_table(village().with_row("fuels", "diesel", price=0)) == "generators"

    monkeypatch.setattr("ui.common.language.current", lambda: "es")
    row.table.setCurrentIndex(row.table.findData("fuels"))
    QTest.keyClicks(row.value.editor, "1,80")
    assert row.axis().values == ("0.4", "1.8")


def test_a_new_case_is_offered_its_title_as_the_name_of_its_file(window, monkeypatch):
    offered = []
    monkeypatch.setattr("ui.common.file_dialogs.ask_save_as", lambda _, path: offered.append(path.name))
    window.statusBar().showMessage("Saved to another.xlsx")
    window.document.begin(CaseFile.new(village(name="Plan 2.1: north/south")), {"A": (0, 0)}, None)
    window.files.save_as()
    assert offered == ["Plan 2.1 north south.xlsx"] and not window.statusBar().currentMessage()


def test_a_variant_is_made_by_clicking_and_says_what_it_changes(user, window):
    user.open(village(display_units="kW"))
    page = user.show(window.studies)
    page.new_menu.aboutToShow.emit()
    next(action for action in page.new_menu.actions() if action.text() == "Variants…").trigger()
    dialog = page.findChild(StudyDialog)
    _, without = dialog.variants
    without.rows[0].table.setCurrentText("Storage")
    assert without.sentence.text() == "No new capacity is built for battery."

    QTest.mouseClick(dialog.add_variant, LEFT)
    small = dialog.variants[-1]
    (row,) = small.rows
    row.rows.setCurrentText("PV")
    row.action.setCurrentText("Fix the size at")
    QTest.keyClicks(row.value.editor, "much")
    dialog.accept()
    assert "much" in small.sentence.text() and "much" in dialog.refusal.text() and not user.case.studies
    row.value.editor.clear()
    QTest.keyClicks(row.value.editor, "500")
    assert small.sentence.text() == "The new size of PV is fixed at 500 kW."
    QTest.mouseClick(dialog.run, LEFT)
    user.wait(lambda: not window.is_busy and page.status.text() == "3 of 3 points")
    assert (
        user.case.studies[0].vary
        == "As it is: | Without Storage: Storage.build = 0 | Variant 3: Generators[PV].build = 0.5"
    )
    # Half a MW of PV costs 30, and saves a quarter of the 150 for fuel.
    assert cells(page.view.points, "NPC (USD)") == ["128", "135", "142.5"]


def test_a_study_that_was_written_as_text_comes_through_the_dialog_unchanged(qtbot):
    for example in ("river_village", "weak_ring"):
        case = read_case(resources.EXAMPLES[example].path)
        for study in case.studies:
            qtbot.addWidget(dialog := StudyDialog(case, study, None))
            assert dialog.entered() == study and not dialog.refusal.text()


def test_a_choice_is_picked_by_its_label_and_kept_by_its_name(qtbot):
    qtbot.addWidget(dialog := StudyDialog(village(), Study(name="Models", kind="variants"), None))
    (row,) = dialog.variants[1].rows
    for table, field, label, spelt in (
        ("settings", "network", "AC, with voltages", "network = ac"),
        ("storage", "renew", "No", "Storage.renew = no"),
        ("demands", "profile", "sun", "Demands.profile = sun"),
    ):
        row.table.setCurrentIndex(row.table.findData(table))
        row.action.setCurrentText("Set to")
        row.field.setCurrentIndex(row.field.findData(field))
        row.value.editor.setCurrentText(label)
        assert dialog.entered().vary.endswith(spelt) and dialog.variants[1].sentence.text().endswith(f" {label}.")


def test_the_command_line_prints_the_ranking_and_saves_it_as_a_sheet(gridwright):  # noqa: F811
    write_case(village(display_units="kW"), "case.xlsx")
    status, printed, _ = gridwright("sweep case.xlsx --kind solar --always storage --out ranked.xlsx --json")
    rows = json.loads(printed)
    assert status == 0 and [(row["rank"], row["label"]) for row in rows] == [(1, "Solar + Storage"), (2, "Nothing new")]
    assert (rows[0]["figures"]["Solar (MW)"], rows[0]["finance"]["base_npc"]) == approx((2, 150))
    sheet = [row[1:] for row in openpyxl.load_workbook("ranked.xlsx")["Result studies"].values]
    at = next(at for at, row in enumerate(sheet) if row[0] == "Combination")
    assert dict(zip(sheet[at], sheet[at + 1], strict=True))["Solar (kW)"] == approx(2000)

    status, printed, _ = gridwright("sweep case.xlsx --compare")
    assert status == 0 and "LCOE (USD/kWh)" in printed and "2. Solar " in printed
    assert (
        gridwright("sweep case.xlsx --compare --vary budget=1")[0] == gridwright("sweep case.xlsx --kind sun")[0] == 2
    )
