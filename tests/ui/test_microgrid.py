import shutil
import subprocess

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialogButtonBox
from pytest import approx

from solver import Fuel, Generator, Period, Profiles
from solver.case import Place
from solver.case.editing import catalogue
from tests.support.microgrid_workbooks import every_field
from tests.support.small_site import small_site
from tests.support.solving import solve_here
from tests.support.tiny import load, plant, tiny
from ui.data.fuel_curve_dialog import FuelCurveDialog
from ui.network import descriptions
from ui.profiles.tariff_dialog import TariffDialog
from ui.report.plan_charts import PlanCharts
from ui.report.writing import write_report
from ui.shell.start_page import StartPage


def inspect(user, table, name):
    user.show(user.window.network)
    user.window.document.select([(table, [row.name for row in user.case.rows(table)].index(name))])
    return user.window.inspector.fields


def offered(field):
    return [field.editor.itemText(at) for at in range(field.editor.count())]


def cell(user, sheet, row, column):
    user.window.go_to(Place(sheet, row, column))
    view = user.window.tables.view
    return view.grid, view.currentIndex()


def test_names_and_flags_are_chosen_from_lists(user):
    user.open(every_field())
    user.window.inspector.shows_all.setChecked(True)
    fields = inspect(user, "generators", "PV")
    assert offered(fields["requires"]) == ["", "battery", "inverter", "BA", "B"]
    assert offered(fields["cost_profile"]) == ["", "sun", "rate", "up"]
    assert offered(fields["renewable"]) == ["", "No", "Yes"] and fields["renewable"].editor.currentText() == "No"
    fields["renewable"].editor.textActivated.emit("")
    assert user.case.generators[2].renewable is None

    fields = inspect(user, "generators", "straw")
    assert fields["fuel_per_mwh"].editor.unit == "units/kWh"
    fields["fuel"].suggestions.actions()[0].trigger()
    assert user.case.generators[1].fuel == "diesel" and fields["fuel_per_mwh"].editor.unit == "l/kWh"
    user.fill(fuel="straw")
    assert user.case.generators[1].fuel == "straw"

    grid, at = cell(user, "Demand charges", 0, "market")
    assert grid.choices_at(at.row(), at.column()) == ["grid", "mill"]
    assert grid.setData(at, "mill") and user.case.demand_charges[0].market == "mill"


def test_units_are_the_fuels_own_while_all_rows_share_them(user):
    user.open(small_site())
    grid, at = cell(user, "Fuels", 0, "price")
    assert grid.headerData(at.column(), Qt.Orientation.Horizontal) == "Price\nUSD/l"
    assert grid.enter("Paste", {(1, 0): "wood", (1, 1): "kg", (1, 2): "0.1"})
    assert user.case.fuels[1] == Fuel(name="wood", unit="kg", price=0.1)
    assert grid.headerData(at.column(), Qt.Orientation.Horizontal) == "Price\nUSD/unit"
    assert "USD/kg" in grid.index(1, at.column()).data(Qt.ItemDataRole.ToolTipRole)


def test_a_problem_of_a_fuel_leads_to_its_cell(user, window):
    user.open(small_site().with_row("fuels", "diesel", price=None))
    window.go_to(next(problem.place for problem in window.document.problems if problem.is_error))
    view = window.tables.view
    assert (view.grid.sheet, view.grid.columns[view.currentIndex().column()].name) == ("Fuels", "price")


def test_the_diagram_says_what_is_new_of_a_market_and_a_demand(user, window):
    user.open(every_field())
    said = descriptions.tooltip(window.network.editor.diagram, ("buses", 0), descriptions.Moment())
    for words in (
        "20% may move",
        "1,000 kW sold at 0.04 USD/kWh",
        "blackouts as in",
        "demand charges",
        "only with inverter",
    ):
        assert words in said


def fuel_dialog(user, name):
    inspect(user, "generators", name)
    user.window.inspector.fuel_curve.click()
    dialog = user.window.findChild(FuelCurveDialog)
    user.wait(dialog.isActiveWindow)
    return dialog, dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)


def test_a_data_sheet_is_pasted_fitted_and_undone_in_one_step(user, window, qtbot):
    user.open(tiny(load(0.04), plant("set", existing_mw=0.1, variable_cost=300)))
    before = user.case
    dialog, ok = fuel_dialog(user, "set")
    assert dialog.rated_kw.text() == "100" and not ok.isEnabled() and not dialog.clears.isHidden()
    QApplication.clipboard().setText("25%\t50%\t75%\t100%\n9.5\t15\t21.5\t28\n")
    qtbot.keyClick(dialog.points, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert "price" in dialog.notes.text() and not ok.isEnabled()
    qtbot.keyClicks(dialog.fuel_fields["price"], "1.3")
    assert "3 l/h at no load, and 248 l/MWh" in dialog.outcome.text() and "3.2%, at 25%" in dialog.outcome.text()
    assert "counts 288 l/MWh at every load" in dialog.outcome.text()
    dialog.counting.setCurrentIndex(dialog.counting.findData("integer"))
    dialog.least_load.setValue(30)
    assert "'Unit commitment' becomes 'Whole units'" in dialog.notes.text() and user.case == before
    dialog.grab()
    ok.click()
    fitted = {"fuel": "diesel", "fuel_per_mwh": 248, "fuel_per_h": 3, "unit_mw": 0.1, "unit_min_mw": 0.03}
    assert user.case.generators == (Generator(name="set", bus="A", existing_mw=0.1, **fitted),)
    assert user.case.fuels == (catalogue.DIESEL.replace(price=1.3),) and user.case.settings.unit_commitment == "integer"
    window.document.undo_stack.undo()
    assert user.case == before


@pytest.mark.parametrize(("text", "words"), [("much", "Fuel"), ("5", "above 100%"), ("-1", "above 0")])
def test_a_bad_point_says_why_and_cannot_be_accepted(user, text, words):
    user.open(small_site())
    dialog, ok = fuel_dialog(user, "sets")
    dialog.points.put(3, 1, text)
    assert words in dialog.notes.text() and not ok.isEnabled()
    dialog.points.put(3, 1, "560")
    assert "One point" in dialog.notes.text() and ok.isEnabled()
    dialog.reject()
    assert user.case == small_site()


def test_enter_steps_down_the_points_and_does_not_accept(user, qtbot, qtlog):
    user.open(small_site())
    dialog, _ = fuel_dialog(user, "sets")
    for litres in ("160", "290"):
        qtbot.keyClick(dialog.points, litres[0])
        qtbot.keyClicks(QApplication.focusWidget(), litres[1:])
        qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
        user.wait(lambda: dialog.points.state() != dialog.points.State.EditingState)
    assert dialog.isVisible() and dialog.points.points() == [(0.25, 160), (0.5, 290)]
    assert not [record for record in qtlog.records if "commitData" in record.message]
    dialog.reject()


def test_a_markets_inspector_opens_its_tariff(user, window):
    user.open(small_site())
    inspect(user, "markets", "grid")
    window.inspector.tariff.click()
    window.findChild(TariffDialog).reject()
    assert user.case == small_site()


@pytest.mark.parametrize("size", [(1366, 768), (1100, 700)])
def test_the_start_page_holds_every_card_whole(window, qtbot, size):
    window.resize(*size)
    QApplication.processEvents()
    cards = window.findChild(StartPage).example_buttons
    assert window.size().toTuple() == size and list(cards)[:2] == ["river_village", "weak_grid_factory"]
    for card in cards.values():
        assert card.visibleRegion().boundingRect() == card.rect()
        assert card.layout().totalHeightForWidth(card.width()) <= card.height()


def test_an_inverter_at_one_bus_brings_its_dc_bus(user, window):
    user.open(small_site())
    user.show(window.network)
    user.add("Link", "Inverter")
    assert [(line.name, line.from_bus, line.to_bus) for line in user.case.lines] == [("Inverter", "A DC", "A")]
    assert window.network.editor.link_technology is catalogue.AC_LINE
    window.document.undo_stack.undo()
    assert user.case == small_site()


def test_the_results_show_the_generators_the_moved_demand_and_the_blackout(user, window):
    user.open(small_site(), solve_here(small_site(), mip_gap=0))
    view = user.show(window.results, window.results.generators)
    assert view.table.row_texts(0) == ["sets", "300", "79,000 l of diesel", "200", "200", "197.5", "Whole units"]
    assert view.choice.currentText() == "Fuel: diesel" and "Start-up cost" in view.caveats.text()
    series = {each.name: each.values for each in user.show(window.results, window.results.balance).figure.series}
    assert series["Demand"] == approx([2, 1, 3, 1]) and series["Before moving"] == approx([1, 1, 4, 1])
    assert series["Blackout"].tolist() == [0, 0, 1, 0]


def test_a_long_year_gets_a_chart_of_its_longest_blackout(qapp):
    case = small_site(unit_commitment="off")
    series = {name: [values[0]] * 1000 for name, values in case.profiles.series.items()}
    series["up"][300:302], series["up"][800:805] = [0] * 2, [0] * 5
    case = case.replace(profiles=Profiles(series))
    (shade,) = PlanCharts(case, solve_here(case, prices=False).plan).longest_blackout().shades
    assert shade.across[:-1][shade.values > 0].tolist() == [800, 801, 802, 803, 804]


def test_days_that_stand_side_by_side_are_named_and_are_not_called_a_week(qapp):
    days = [f"day {day}" for day in range(40)]
    case = tiny(load(1), plant("set", existing_mw=1), *(Period(name=day, weight=9) for day in days))
    case = case.replace(profiles=Profiles({"flat": [1] * 960}, period=[day for day in days for _ in range(24)]))
    charts = PlanCharts(case, solve_here(case, prices=False).plan)
    assert charts.joins_periods and [name for _, name in charts.balance().ticks] == days[:7]


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="it reads the report with pdftotext")
def test_the_report_has_the_generators_the_fuels_and_the_prices(qapp, tmp_path):
    write_report(tmp_path / "plan.pdf", solve_here(small_site(), mip_gap=0))
    text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "plan.pdf", "-"], text=True)
    for words in ("79,000 l of diesel", "Demand before moving", "CO2 emissions", "50 to 90 USD/MWh, mean 80"):
        assert words in text
