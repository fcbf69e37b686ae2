"""The tables, the inspector and the problems in labels, per cent and display units."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from solver import check
from solver.case import TABLES, Market, Place, Settings, Stage
from solver.case.problems import EditError
from solver.case.schema import columns
from solver.case.tariffs import Fuel
from solver.messages import Message
from solver.messages.storing import restored, templates_of
from tests.support.tiny import load, plant, tiny
from ui.common import language
from ui.common.cell_text import FieldText
from ui.common.language import localised
from ui.data.pasted_headings import named_by
from ui.profiles.import_dialog import ImportDialog
from ui.profiles.pasted_series import pasted_series

PV = {"technology": "solar", "max_new_mw": 0.5, "capex_per_mw": 900_000, "lifetime_years": 25}
COLUMN_NAME = re.compile(r"\b[a-z0-9]+_\w+")


def site(*more, **settings):
    rows = (load(0.045), plant("PV", **PV), plant("set", existing_mw=1 / 3, fuel="diesel", fuel_per_mwh=300), *more)
    return tiny(*rows, Fuel(name="diesel", unit="l", price=1.3), display_units="kW", **settings)


def shown(window):
    return {name for name, field in window.inspector.fields.items() if field.isVisible()}


def answer(user, box, label):
    box.setFocus()
    box.setCurrentText(label)
    box.activated.emit(box.currentIndex())


def paste(user, place, text=None):
    user.show(user.window.tables).go_to(Place(*place))
    if text:
        QApplication.clipboard().setText(text)
    user.press("Ctrl+V")


def test_the_inspector_asks_what_a_thing_is_and_how_it_is_sized(user, window):
    user.open(site())
    window.document.select([("generators", 0)])
    questions, start = window.inspector.questions, user.case
    assert (questions.role.currentText(), questions.way.currentText()) == ("Candidate", "Any size")
    assert {"max_new_mw", "capex_per_mw"} <= shown(window)
    assert not {"existing_mw", "options_mw", "module_mw", "build_mw", "fuel", "fixed_capex", "outage"} & shown(window)
    user.click_on(window.inspector.form.headings["Costs"].more)
    assert "fixed_capex" in shown(window)

    questions.way.setFocus()
    user.press("Down")
    assert user.case == start and "module_mw" in shown(window) and "'Module size'" in questions.note.text()
    user.fill(module_mw="0.01 MW")
    assert user.case.generators[0].module_mw == 0.01 and questions.note.isHidden()
    assert window.inspector.fields["module_mw"].editor.text() == "10"
    user.fill(module_mw="")
    assert questions.way.currentText() == "In modules"

    answer(user, questions.role, "Existing")
    assert user.case.generators[0] == plant("PV", technology="solar") and not questions.way.isVisible()
    assert "Largest new size (500 kW); Capital cost (900 USD/kW); Lifetime (25 years)" in window.notice.text()
    assert "existing_mw" in shown(window) and "capex_per_mw" not in shown(window)
    user.press("Ctrl+Z")
    assert user.case == start and questions.role.currentText() == "Candidate"
    answer(user, questions.role, "Existing")
    answer(user, questions.role, "Candidate")
    assert user.case == start

    window.document.select([("generators", 0), ("generators", 1)])
    assert questions.role.currentIndex() == -1 and {"existing_mw", "max_new_mw"} <= shown(window)


def test_a_field_with_a_value_or_a_problem_is_never_folded_away(user, window):
    user.open(site(plant("old", existing_mw=1, must_run=0.2, unit_mw=1), plant("blank")))
    window.document.select([("generators", 2)])
    assert {"must_run", "unit_mw"} <= shown(window)
    window.document.select([("generators", 3)])
    assert window.inspector.questions.role.currentIndex() == -1
    assert "existing_mw" in shown(window) and not {"must_run", "unit_mw", "max_new_mw"} & shown(window)


def test_a_table_in_kilowatts(user, window):
    user.open(site(Stage(year=2030, pins={"PV": 0.1}), costing="lifetime", horizon_years=2))
    start, tables = user.case, user.show(window.tables)
    tables.go_to(Place("Generators", 1, "existing_mw"))
    grid, at = tables.view.grid, tables.view.currentIndex()
    assert (grid.headerData(at.column(), Qt.Orientation.Horizontal), at.data()) == ("Existing size\nkW", "333.3333333")
    assert "existing_mw" in grid.headerData(at.column(), Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole)
    user.press("F2", "Return")
    assert user.case is start

    tables.go_to(Place("Generators", 1, "existing_mw"))
    user.press("Ctrl+C")
    window.menus.units.actions()[0].trigger()
    assert at.data() == "0.3333333333"
    paste(user, ("Generators", 0, "existing_mw"))
    assert user.case.generators[0].existing_mw == 1 / 3
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.case == start and at.data() == "333.3333333"

    paste(user, ("Generators", 0, "existing_mw"), "20\n60\n")
    assert [unit.existing_mw for unit in user.case.generators] == [0.02, 0.06] and "in kW" in window.notice.text()
    paste(user, ("Generators", 0, "name"), "existing_mw\tom_share\tTechnology\n2\t0.02\tWind\n")
    assert user.case.generators[0] == plant("PV", **PV).replace(existing_mw=2, om_share=0.02, technology="wind")
    paste(user, ("Generators", 0, "om_share"), "0.02\n0.03\n")
    assert "could be 0.02% or 2%" in window.notice.text() and user.case.generators[1].om_share == 0

    tables.go_to(Place("Stages", 0, "build:PV"))
    user.type("150\n")
    user.wait(lambda: user.case.stages[0].pins == (("PV", 0.15),))


@pytest.mark.parametrize(
    ("heading", "name", "stored"),
    [
        ("capex_per_mw", "capex_per_mw", 5),
        ("capex_per_kw", "capex_per_mw", 5000),
        ("Capital cost", "capex_per_mw", 5000),
        ("Capital cost (USD/MW)", "capex_per_mw", 5),
        ("Capex (USD/kW)", "capex_per_mw", 5000),
        ("variable_cost (per MWh)", "variable_cost", 5),
        ("Variable cost (USD/kWh)", "variable_cost", 5000),
        ("Fuel use (l/kWh)", "fuel_per_mwh", 5000),
        ("om_share (%)", "om_share", 0.05),
        ("om_share (share)", "om_share", 5),
        ("Must-run share", "must_run", 0.05),
        ("Lifetime (years)", "lifetime_years", 5),
        ("variable_cost", "", "has no unit"),
        ("Capital cost (EUR/kW)", "", "cannot be converted"),
        ("existing_mw (kW)", "", "must be in MW"),
        ("Name", "", "the same column"),
    ],
)
def test_a_pasted_heading_gives_its_column_and_its_unit(heading, name, stored):
    fields = [FieldText(column, power_unit="kW") for column in columns(TABLES["generators"]).values()]
    if not name:
        with pytest.raises(EditError, match=stored):
            named_by(["name", heading], fields)
        return
    _, found = named_by(["name", heading], fields)
    assert (fields[found.at].column.name, fields[found.at].read("5", factor=found.factor)) == (name, stored)


def test_a_pasted_price_series_is_in_the_unit_that_is_shown_or_stated():
    language.use_power_unit("kW")
    case = tiny(Market(name="grid", bus="A", price_profile="spot"), series={"spot": [1, 2], "sun": [0, 1]})
    assert pasted_series("0.11\n0.07\n", case, "spot").values == [110, 70]
    assert pasted_series("spot (USD/MWh)\n110\n70\n", case, "spot").values == [110, 70]
    assert pasted_series("0.11\n0.07\n", case, "sun").values == [0.11, 0.07]
    new = pasted_series("sales (USD/kWh)\n0.11\n0.07\n", case, "sun")
    assert (new.key, new.values) == ("sales", [110, 70]) and new.note


def test_a_problem_has_a_wording_for_the_workbook_and_one_for_the_window(qapp):
    language.use_power_unit("kW")
    faulty = plant("bad", max_new_mw=0.01, module_mw=0.03, om_share=2, capex_per_mw=900, lifetime_years=5, unit_mw=1)
    problems = {each.place.column: each.text for each in check(site(faulty))}
    assert problems["om_share"] == (
        "The om_share of generator 'bad' is 2, which is too high. Enter a number that is at least 0 and at most 1. "
        "Shares are fractions: for 2%, enter 0.02."
    )
    saved = {name: restored(text, templates_of([text])) for name, text in problems.items()}
    texts = {name: localised(text) for name, text in saved.items()}
    assert texts["om_share"].endswith(
        "is 200%, which is too high. Enter a number that is at least 0% and at most 100%."
    )
    assert "of 30 kW fits in 10 kW. 'Largest new size' is a size in kW" in texts["max_new_mw"]
    assert not [text for text in texts.values() if COLUMN_NAME.search(text) or "MW" in text]


def test_a_column_name_is_labelled_unless_it_is_a_users_name_or_must_be_typed(qapp):
    assert localised(Message("Lower unit_mw of {name}.", name="peak_mw")) == "Lower 'Size of one unit' of peak_mw."
    assert localised(Message("Set network to transport.")) == "Set 'Network model' to 'Line limits only'."
    assert localised(Message("Enter existing_mw."), "Storage") == "Enter 'Existing power'."
    for kept in (
        "Write Demands.peak_mw *= 1.1.",
        "Set format_version to 2.",
        "An overnight_cost needs a discount_rate.",
    ):
        assert localised(Message(kept)) == kept


def test_no_help_has_a_column_name_or_a_unit_that_may_not_be_the_one_shown(qapp):
    records = (*(each for table, each in TABLES.items() if table not in ("studies", "assumed_values")), Settings)
    helps = [localised(column.about.help, record.sheet) for record in records for column in columns(record).values()]
    assert not [text for text in helps if COLUMN_NAME.search(text) or "MW" in text]


def test_imported_prices_for_each_kwh_and_a_series_that_becomes_a_price(user, window, tmp_path):
    user.open(site(Market(name="grid", bus="A", price=90, max_buy_mw=1), series={"flat": [1.0] * 24}))
    (path := tmp_path / "prices.csv").write_text("spot\n" + "0.25\n" * 24)
    window.import_series(path)
    dialog = window.findChild(ImportDialog)
    dialog.scale.setCurrentText("Prices for each kWh")
    user.wait(lambda: dialog.ok.isEnabled() and not dialog.is_busy)
    dialog.accept()
    assert user.case.profiles.series["spot"].tolist() == [250] * 24

    window.document.edit("Use it", lambda case: case.with_row("markets", "grid", price_profile="spot"))
    assert "'spot' averages 0.25 USD/kWh" in window.notice.text()
    window.go_to(Place("Profiles", 3, "spot"))
    assert window.profiles.table.currentIndex().data() == "0.25" and "0.25 USD/kWh" in window.profiles.about.text()
