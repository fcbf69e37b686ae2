"""Planning in stages, in the window."""

import datetime
import threading
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QLocale, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QLabel
from pytest import approx

from io_excel import CaseFile
from solver import Bus, Period, check
from solver.case import Place, Stage
from solver.case.editing import catalogue
from solver.results.presentation.colours import POWER_COLOURS
from tests.support.feeders import GRID
from tests.support.solving import solve_here
from tests.support.staged_village import village
from tests.support.tiny import line, load, plant, tiny, two_buses
from ui.charts.columns import Columns, Layer
from ui.charts.painting import ChartPainter
from ui.common import cell_text
from ui.data.stages_dialog import HourlyYearsDialog, StagesDialog
from ui.network import descriptions
from ui.network.styles import State
from ui.results import digest
from ui.results import page as results_page
from ui.results.network import ac_views
from ui.results.page import ResultsPage
from ui.results.plan_view import PlanView


@pytest.fixture(scope="module")
def solved():
    return solve_here(village())


@pytest.fixture
def results(user, window, solved):
    window.document.begin(CaseFile.new(solved.case), {"A": (0, 0), "B": (1, 0)}, solved)
    return window.results


def series(view):
    return {each.name: each.values.round(6).tolist() for each in view.figure.series}


def rows_of(table):
    return [table.row_texts(row) for row in range(table.rowCount())]


def copied():
    return cell_text.block_from(QApplication.clipboard().text())


def headings(window):
    return [column.name for column in window.tables.view.grid.columns]


def choose(menu, *path):
    menu.aboutToShow.emit()
    entry = next(each for each in menu.actions() if each.text().replace("&", "") == path[0])
    choose(entry.menu(), *path[1:]) if path[1:] else entry.trigger()


def test_a_new_case_plans_over_a_lifetime_and_the_catalogue_fits_it(user, window):
    user.press("Ctrl+Shift+N", wait=True)
    fields = window.inspector.fields
    assert fields["costing"].editor.currentText() == "Lifetime (NPC)"
    assert [fields[name].editor.text() for name in ("horizon_years", "discount_rate")] == ["20", "8%"]
    assert user.case.stages == (Stage(year=datetime.date.today().year),)
    assert not window.isWindowModified()
    assert window.problems.windowTitle() == "Problems: none"
    user.press("F5", wait=True)
    assert window.notice.text().startswith("There is nothing to solve yet.")

    case = user.case.replace(buses=[Bus(name="A", kv=11)], demands=[load(1, unserved_cost=900)])
    for technology in catalogue.CATALOGUE:
        if technology.source and hasattr(technology.row, "bus"):
            added = catalogue.add_at_buses(case, technology, ["A"])[0]
            assert check(added) == check(added.replace(stages=()).with_settings(costing="annualised"))


def test_stages_are_set_up_in_one_step_that_is_undone_in_one(user, window):
    before = two_buses().with_row("generators", "diesel", retire_year=7).with_settings(discount_rate=0.07125)
    user.open(before)
    before = user.case
    user.press("Ctrl+G")
    dialog = window.findChild(StagesDialog)
    for box, value in ((dialog.first_year, 2030), (dialog.horizon, 12), (dialog.every, 5), (dialog.year_step, 3)):
        box.setValue(value)
    assert dialog.first_year.text() == "2030"
    assert dialog.outcome.text().startswith("The plan may build in 2030, 2035, 2040. The last year is 2041. ")
    assert "lifetime costing" in dialog.notes.text() and "year 0 becomes 2030" in dialog.notes.text()
    assert user.case == before
    dialog.accept()
    settings = user.case.settings
    assert (settings.costing, settings.horizon_years, settings.year_step) == ("lifetime", 12, 3)
    assert settings.discount_rate == 0.07125
    assert [stage.year for stage in user.case.stages] == [2030, 2035, 2040]
    assert user.case.generators[1].retire_year == 2037
    assert window.document.undo_stack.count() == 1
    window.document.undo_stack.undo()
    assert user.case == before


def test_columns_of_stages_are_added_filled_saved_and_removed(user, window):
    user.open(village().with_row("storage", "battery", discharge_rate=None))
    window.go_to(Place("Stages", 0, "year"))
    tools, grid = window.tables.stage_tools, window.tables.view.grid
    assert [grid.text(row, 0) for row in (0, 1)] == ["2030", "2032"]
    assert [grid.headerData(row, Qt.Orientation.Vertical) for row in range(3)] == ["2030", "2032", "new"]
    for kind, name, text in (
        ("Factor on the Capex of", "battery", "0.8"),
        ("Factor on the Price of a Fuel", "oil", "1.5"),
        ("Pinned Size of", "PV", "0"),
        ("Pinned Rating of", "battery", "2"),
    ):
        choose(tools.add_menu, kind, name)
        user.type(f"{text}\n")
    first = Stage(year=2030, capex_factors={"battery": 0.8}, fuels={"oil": 1.5}, pins={"PV": 0})
    assert user.case.stages[0] == first.replace(power_pins={"battery": 2})

    window.go_to(Place("Stages", 0, "power:battery"))
    user.press("Del")
    assert user.case.stages[0] == first and "power:battery" in headings(window)
    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).case.stages == user.case.stages
    choose(tools.remove_menu, "Capital cost factor: solar")
    assert "capex:solar" not in headings(window) and user.case.stages[1].capex_factors == (("AB", 0.5),)
    user.press("Ctrl+Z")
    assert "capex:solar" in headings(window)


def test_a_pasted_block_brings_its_columns_and_stages_can_be_put_in_order(user, window):
    user.open(village())
    window.go_to(Place("Stages", 0, "year"))
    window.tables.view.clearSelection()
    QApplication.clipboard().setText("year\tcapex:battery\n2031\t0.9\n")
    user.press("Ctrl+V", wait=True)
    assert user.case.stages[2] == Stage(year=2031, capex_factors={"battery": 0.9})

    problem = window.document.problems[0]
    user.show(window.network)
    window.problems.chosen.emit(problem.place)
    at = window.tables.view.currentIndex()
    assert (window.page, window.tables.view.grid.sheet, at.data()) == (window.tables, "Stages", "2031")
    user.click_on(window.tables.stage_tools.sort)
    user.wait()
    assert [stage.year for stage in user.case.stages] == [2030, 2031, 2032]
    assert window.tables.stage_tools.sort.isHidden() and not window.document.file.has_errors


def test_a_column_that_names_nothing_is_reached_from_problems(user, window):
    user.open(village().with_row("stages", "2032", capex_factors={"wnid": 0.5}))
    window.problems.chosen.emit(window.document.problems[0].place)
    assert headings(window)[window.tables.view.currentIndex().column()] == "capex:wnid"


def test_lifetime_fields_show_only_under_lifetime_costing(user, window):
    def shown():
        window.document.select([("generators", 0)])
        for heading in window.inspector.form.headings.values():
            heading.more.setChecked(True)
        return {name for name, field in window.inspector.fields.items() if field.isVisible()}

    lifetime_only = {"earliest_year", "retire_year", "renew", "degradation"}
    both = {"existing_mw": 1, "max_new_mw": 1}
    user.open(tiny(plant("set", **both)))
    assert "fixed_om_per_mw" in shown() and not lifetime_only & shown()
    user.open(tiny(plant("set", **both), costing="lifetime", horizon_years=5))
    assert lifetime_only <= shown()


def test_the_summary_and_the_schedule_say_when(user, results):
    summary = user.show(results, results.summary)
    assert summary.figures["Net present cost"].text() == "560"
    assert summary.decision.text() == "Invest 20 USD in 2030, and 420 USD later."
    assert [(row[0], row[1], row[4]) for row in rows_of(summary.build_table)] == [
        ("2030", "hired", "20"),
        ("2032", "PV", "300"),
        ("2032", "battery", "90"),
        ("2032", "AB", "30"),
    ]
    schedule = user.show(results, results.schedule)
    assert [(*row[:3], row[6]) for row in rows_of(schedule.table)] == [
        ("2030", "Buy", "hired", "20"),
        ("2032", "Retire", "diesel", ""),
        ("2032", "End of life", "hired", ""),
        ("2032", "Buy", "PV", "300"),
        ("2032", "Buy", "battery", "90"),
        ("2032", "Buy", "AB", "30"),
        ("2033", "Renew", "battery", "90"),
    ]
    assert schedule.note.text() == "To pay at the start: 20 USD. Later purchases: 420 USD. Renewals: 90 USD."
    schedule.choice.setCurrentText("Renewals")
    schedule.copy_numbers()
    assert copied()[1:] == [
        ["2033", "Renew", "battery", "Storage", "B", "3", "MWh", "3", "90", "First bought in 2032"],
    ]


def test_capacity_energy_and_cash_flow_by_year(user, results):
    capacity = user.show(results, results.capacity)
    assert series(capacity) == {
        "Solar": [0, 0, 6, 6],
        "Thermal": [1.5, 1.5, 0, 0],
        "Storage": [0, 0, 3, 3],
        "Peak demand": [1, 1, 3, 3],
    }
    assert rows_of(capacity.table)[1] == ["Thermal (MW)", "1.5", "1.5", "0", "0"]
    capacity.choice.setCurrentText("Size of each store")
    capacity.figure.copy_numbers()
    assert copied() == [["Year", "battery (MWh)"], ["2030", "0"], ["2031", "0"], ["2032", "3"], ["2033", "3"]]
    assert series(user.show(results, results.energy)) == {
        "Solar": [0, 0, 6, 6],
        "Thermal": [2, 2, 0, 0],
        "Storage discharge": [0, 0, 3, 3],
        "Storage charge": [0, 0, -3, -3],
        "Demand": [2, 2, 6, 6],
    }

    finance = user.show(results, results.finance)
    if finance.solve_base.isVisible():
        finance.solve_base.click()
        user.wait()
    # The base case burns diesel for 20 a year, until it retires.
    assert series(finance) == {
        "Running costs saved": [0, 5, 5, 0, 0],
        "Investment": [-20, 0, -420, 0, 0],
        "Renewals": [0, 0, 0, -90, 0],
        "Sum so far": [-20, -15, -430, -520, -520],
    }
    user.click_on(finance.as_table)
    assert finance.flow_table.isVisible() and not finance.chart.isVisible()
    assert rows_of(finance.flow_table)[2] == ["2032", "5", "-420", "0", "-415", "-430", "-435", "-20"]
    finance.figure.copy_numbers()
    assert [row[0] for row in copied()[1::4]] == ["Start of year 2030", "Start of year 2034"]


def test_one_year_control_drives_the_diagram_and_the_hourly_charts(user, window, results):
    def drawn():
        diagram = user.show(window.network).editor.diagram
        labels = [descriptions.bus_tag(diagram, bus, user.canvas.moment).contents[0] for bus in (0, 1)]
        (link,) = (state for state in State if diagram.in_state(state).any())
        built = [(text, state) for label in labels for _, text, state in label.built]
        return link, built, [state for _, state in labels[1].badges], user.canvas.moment.flow_mw

    later = [("+6 MW in 2032", State.LATER), ("+0.5 MW", State.BUILT), ("+3 MWh in 2032", State.LATER)]
    assert drawn() == (State.LATER, later, [State.EXISTING] * 2, {})
    assert window.year_choice.isVisible() and window.network.legend.entries[0][0] == "Year 2030"
    assert series(user.show(results, results.balance)) == {"Demand": [1, 1], "Thermal": [1, 1]}
    assert series(user.show(results, results.storage)) == {}
    assert "Year 2030: No storage is in service." in [label.text() for label in results.storage.findChildren(QLabel)]

    user.press("Alt+Right", "Alt+Right")
    assert window.year_choice.box.currentText() == "2032"
    assert series(results.storage)["State at step's end"] == [100, 0]
    assert series(user.show(results, results.flows))["Flow"] == [6, 0]
    assert series(user.show(results, results.balance))["Demand"] == [3, 3]
    for view in (results.balance, results.storage, results.flows, results.prices):
        user.show(results, view).figure.copy_numbers()
        assert copied()[1][0].startswith("Year 2032: ")
    assert results.prices.chart.plot.getAxis("bottom").labelText == "Year 2032: Time (h)"
    built = [("+6 MW", State.BUILT), ("+3 MWh", State.BUILT)]
    assert drawn() == (State.BUILT, built, [State.EXISTING, State.GONE, State.GONE], {0: approx(6)})
    tip = descriptions.tooltip(window.network.editor.diagram, ("buses", 1), user.canvas.moment)
    tip = QTextDocumentFragment.fromHtml(tip).toPlainText().replace("\xa0", " ")
    assert "1 MW retired" in tip and "the plan builds 3 MWh in 2032" in tip


def test_the_year_control_shows_only_where_it_acts(user, window, results):
    for pages, is_shown in (
        ((results, results.balance), True),
        ((results, results.summary), False),
        ((results, results.capacity), False),
        ((window.tables,), False),
        ((window.network,), True),
    ):
        user.show(*pages)
        assert window.year_choice.isVisible() == is_shown
    window.document.edit("", lambda case: case.with_settings(horizon_years=3))
    assert not window.year_choice.isVisible() and window.network.editor.diagram.plan is None

    one_group = solve_here(village(year_step=4).replace(stages=[Stage(year=2030)]))
    for result, name in ((one_group, "Each year of 2030-2033: Time (h)"), (solve_here(two_buses()), "Time (h)")):
        window.document.begin(CaseFile.new(result.case), {"A": (0, 0), "B": (1, 0)}, result)
        user.show(results, results.balance)
        assert not window.year_choice.isVisible()
        assert results.balance.chart.plot.getAxis("bottom").labelText == name
    assert not results.tabs.isTabVisible(results.tabs.indexOf(results.schedule))


def test_the_year_outlasts_a_solve_that_shortens_the_horizon(user, window, results):
    window.document.show_year(2033)
    shorter = solve_here(village(horizon_years=3))
    window.document.edit("", lambda _: shorter.case)
    window.document.set_result(shorter)
    assert series(user.show(results, results.balance))["Demand"] == [3, 3]
    assert window.year_choice.box.currentText() == "2032"


def test_a_page_of_its_own_has_its_own_control(user, window, results, qtbot):
    page = ResultsPage(window.document)
    page.show()
    page.tabs.setCurrentWidget(page.balance)
    assert page.year_choice.isVisible()
    page.year_choice.slider.setValue(3)
    assert series(page.balance)["Demand"] == [3, 3]
    page.close()
    page.deleteLater()


def test_every_view_draws_every_year_and_the_totals_are_worked_out_once(user, window, results, monkeypatch):
    calls, by_year = [], digest.by_year
    monkeypatch.setattr(digest, "by_year", lambda *solved: calls.append(1) or by_year(*solved))
    user.show(results)
    shown = [results.tabs.widget(at) for at in range(results.tabs.count()) if results.tabs.isTabVisible(at)]
    for year in range(2030, 2034):
        window.document.show_year(year)
        for view in (view for view in shown if isinstance(view, PlanView)):
            user.show(results, view)
            for choice in range(view.choice.count()):
                view.choice.setCurrentIndex(choice)
                assert view.figure.series
    assert len(calls) == 1


def test_a_large_plan_is_added_up_off_the_window_and_the_latest_result_wins(user, window, results, solved, monkeypatch):
    may_end, threads = threading.Event(), []

    def held(result):
        threads.append(threading.current_thread())
        may_end.wait(20)
        return digest.digest_of(result)

    shorter = solve_here(village(horizon_years=3))
    monkeypatch.setattr(digest, "MOST_VALUES_AT_ONCE", 0)
    monkeypatch.setattr(results_page, "digest_of", held)
    user.show(results)
    window.document.set_result(shorter)
    assert window.is_busy and not results.tabs.isVisible()
    may_end.set()
    user.wait()
    assert results.summary.figures["Net present cost"].text() == "470"  # With no renewal of the battery.
    assert len(threads) == 2 and threading.main_thread() not in threads

    # A plan of the same solve stays in view.
    window.document.set_result(replace(shorter))
    assert results.tabs.isVisible()
    user.wait()


def test_a_power_flow_over_many_years_can_be_stopped(user, window, results, monkeypatch):
    started, may_go_on, run = [], threading.Event(), ac_views.power_flow
    monkeypatch.setattr(ac_views, "power_flow", lambda *year: (started.append(1), may_go_on.wait(20), run(*year))[2])
    view = user.show(results, results.voltages)
    view.run.click()
    user.wait(lambda: view.note.text() == "Running the power flow of 2030…")
    view.run.click()
    may_go_on.set()
    user.wait()
    assert (len(started), window.document.result.plan.ac_check, view.run.text()) == (1, None, "Run the Power Flow")


def test_the_power_flow_runs_on_every_year_of_a_staged_plan(user, window):
    """Over a resistance alone, V (1 - V) = P r. That gives 0.99 pu for 0.99 MW, and 0.9 pu for 9 MW."""
    rows = (load(0.99, "B", power_factor=1), line("AB", r_pu=0.01, x_pu=1e-5, existing_mw=20), GRID)
    stages = (Stage(year=2030), Stage(year=2031, demand=9 / 0.99))
    user.open(tiny(*rows, *stages, buses="AB", base_mva=1, costing="lifetime", horizon_years=2))
    user.press("F5", wait=True)
    view = user.show(window.results, window.results.voltages)
    user.click_on(view.run)
    user.wait()
    view.choice.setCurrentText("B")
    assert series(view)["Power flow"] == approx([0.99], abs=1e-4)
    assert view.findings.text().startswith("Over all the years:") and "2031" in view.findings.text()
    user.press("Alt+Right")
    assert series(view)["Power flow"] == approx([0.9], abs=1e-4)
    assert series(user.show(window.results, window.results.losses))["Losses"] == approx([1.0], abs=1e-3)


def test_a_power_flow_is_kept_if_the_prices_come_while_it_runs(user, window):
    rows = (load(1, "B"), line("AB", r_pu=0.01, x_pu=0.01, existing_mw=20), GRID, Period(name="day", weight=1))
    result = solve_here(tiny(*rows, buses="AB"))
    early = replace(result, plan=replace(result.plan, prices=None))
    window.document.begin(CaseFile.new(result.case), {"A": (0, 0), "B": (1, 0)}, early)
    user.show(window.results, window.results.voltages).run.click()
    window.document.set_result(result)
    user.wait()
    assert window.document.result.plan.ac_check and window.document.result.plan.prices


def test_the_plan_is_pinned_stage_by_stage(user, window):
    """At 100 a MW, PV in 2030 saves more than it costs, so it is bought twice: 1 MW for the day, and then 5 more."""
    user.open(village().with_row("generators", "diesel", variable_cost=100).with_row("generators", "hired", build_mw=0))
    window.document.edit("", lambda case: case.with_row("storage", "battery", earliest_year=2032))
    user.press("F5", wait=True)
    free = window.document.result
    diagram = user.show(window.network).editor.diagram
    label = descriptions.bus_tag(diagram, 0, user.canvas.moment).contents[0]
    assert [text for _, text, _ in label.built] == ["+1 MW", "+5 MW in 2032"]
    window.menus.pin.trigger()
    assert [dict(stage.pins)["PV"] for stage in user.case.stages] == approx([1, 5])
    user.press("F5", wait=True)
    assert window.document.current_result.objective == approx(free.objective)


def test_the_years_of_the_hourly_sheets_are_picked_after_the_solve(user, window, solved):
    user.open(village(), solved)
    window.menus.hourly_years.trigger()
    dialog = window.findChild(HourlyYearsDialog)
    items = [dialog.years.item(row) for row in range(dialog.years.count())]
    assert [item.text() for item in items if item.checkState() == Qt.CheckState.Checked] == ["2030", "2032", "2033"]
    for item in items:
        item.setCheckState(Qt.CheckState.Checked if item.text() == "2031" else Qt.CheckState.Unchecked)
    dialog.accept()
    assert user.case.settings.hourly_years == "2031" and window.document.current_result
    window.files.save()
    user.wait()
    header, *rows = openpyxl.load_workbook(user.path)["Result balance"].values
    assert {str(row[header.index("year")]) for row in rows} == {"2031"}

    window.document.edit("", lambda case: case.with_settings(year_step=0))
    window.menus.hourly_years.trigger()
    assert window.notice.text().startswith("Mend the horizon")


def test_a_year_has_no_thousands_mark_in_any_locale(user, window, results):
    before = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        texts = []
        for view in (results.summary, results.schedule, results.capacity, results.finance, results.balance):
            user.show(results, view)
            texts += [label.text() for label in view.findChildren(QLabel)]
        for table in (results.summary.build_table, results.schedule.table):
            texts += [text for row in rows_of(table) for text in row]
    finally:
        QLocale.setDefault(before)
    assert "2032" in texts and not [text for text in texts if "2.03" in text or "2,03" in text]


def test_columns_are_painted_on_their_side_of_zero(qapp):
    solar, charge = POWER_COLOURS["solar"], POWER_COLOURS["charge"]
    bars = [Layer("up", np.array([3.0, 0.0]), solar), Layer("down", np.array([0.0, -1.0]), charge)]
    image = QImage(400, 300, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        chart = Columns(title="", names=["2030", "2031"], bars=bars)
        ChartPainter(painter, QColor("black"), QColor("white")).paint(chart, QRectF(image.rect()))
    up, down = (
        [y for y in range(30, 300) if image.pixelColor(x, y).name() == colour]
        for x, colour in ((130, solar), (290, charge))
    )
    assert len(up) / len(down) == approx(3, rel=0.05) and min(down) - max(up) == approx(1, abs=2)
