"""What is typed into a field, in its display units."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import Qt

from solver.case import TABLES, Case, Generator, Settings
from solver.case.problems import EditError
from solver.case.scales import scale_of
from solver.case.schema import columns
from solver.case.tariffs import Fuel
from ui.common import cell_text, language, typed_units
from ui.common.cell_text import FieldText, shown_value
from ui.common.quantity_edit import QuantityEdit

NUMBERS = [
    column
    for record in (*TABLES.values(), Settings)
    for column in columns(record).values()
    if column.kind in ("number", "numbers")
]


def field(place, power_unit="kW", **more):
    table, name = place.split(".")
    return FieldText(columns(TABLES.get(table, Settings))[name], power_unit=power_unit, **more)


@pytest.mark.parametrize(
    ("place", "typed", "stored"),
    [
        ("demands.peak_mw", "45", 0.045),
        ("demands.peak_mw", "45 kW", 0.045),
        ("demands.peak_mw", "45KW", 0.045),
        ("demands.peak_mw", "0.045 MW", 0.045),
        ("demands.peak_mw", "0,045 MW", 0.045),
        ("demands.peak_mw", "4.5e4 W", 0.045),
        ("demands.peak_mw", "=(40 + 5) kW", 0.045),
        ("demands.peak_mw", "3 x 15", 0.045),
        ("demands.peak_mw", "100*1.1^2", 0.121),
        ("demands.growth", "4", 0.04),
        ("demands.growth", "4 %", 0.04),
        ("demands.growth", "4% a year", 0.04),
        ("demands.growth", "-1.1%/año", -0.011),
        ("demands.growth", "0.04%", 0.0004),
        ("demands.growth", "0", 0),
        ("generators.degradation", "0.5", 0.005),
        ("generators.om_share", "1", 0.01),
        ("generators.capex_per_mw", "900", 900_000),
        ("generators.capex_per_mw", "900 USD/kW", 900_000),
        ("generators.capex_per_mw", "$900/kWp", 900_000),
        ("generators.capex_per_mw", "USD 0.9 per W", 900_000),
        ("generators.capex_per_mw", "900/kW", 900_000),
        ("generators.capex_per_mw", "0.9 MUSD/MW", 900_000),
        ("generators.variable_cost", "1.3*0.3", 390),
        ("generators.variable_cost", "1,3*0,3 USD/kWh", 390),
        ("generators.variable_cost", "11 c/kWh", 110),
        ("generators.fuel_per_mwh", "0.3 l/kWh", 300),
        ("generators.co2_t_per_mwh", "800 gCO2/kWh", 0.8),
        ("generators.fixed_om_per_mw", "20 USD/kW", 20_000),
        ("generators.fixed_om_per_mw", "2 USD/kW-month", 24_000),
        ("generators.options_mw", "30; 60", (0.03, 0.06)),
        ("generators.options_mw", "30, 60", (0.03, 0.06)),
        ("generators.options_mw", "1.30,1.80 MW", (1.3, 1.8)),
        ("generators.options_mw", "1,5, 2,5 MW", (1.5, 2.5)),
        ("generators.options_mw", "1; 2 MW", (1, 2)),
        ("generators.options_mw", "500 kW; 2 MW", (0.5, 2)),
        ("storage.capex_per_mwh", "350 USD/kWh", 350_000),
        ("storage.discharge_rate", "1/4", 0.25),
        ("lines.fixed_capex_per_km", "14 000 USD/km", 14_000),
        ("lines.fixed_capex_per_km", "14,000 USD/km", 14_000),
        ("lines.length_km", "800 m", 0.8),
        ("fuels.price", "1.30 USD/l", 1.3),
        ("scenarios.demand", "110%", 1.1),
        ("settings.step_hours", "15 min", 0.25),
        ("settings.horizon_years", "20 years", 20),
        ("solar_recipes.temperature_coefficient", "-0.35", -0.0035),
        ("solar_recipes.insolation", "5.2 kWh/m2/day", (5.2,)),
        ("settings.network", "Linear power flow", "dc"),
        ("settings.network", "DC", "dc"),
        ("generators.renew", "no", False),
    ],
)
def test_what_is_typed_is_stored_exactly_in_the_cases_units(place, typed, stored):
    assert field(place).read(typed) == stored


@pytest.mark.parametrize(
    ("place", "typed", "said"),
    [
        ("demands.peak_mw", "45 kWh", "'Peak demand' is '45 kWh', which cannot be converted to kW. Enter it in kW."),
        ("demands.peak_mw", "165 kWh/day", "cannot be converted"),
        ("demands.peak_mw", "45 kVA", "cannot be converted"),
        ("demands.peak_mw", "45k", "cannot be converted"),
        ("demands.peak_mw", "5%", "cannot be converted"),
        ("demands.peak_mw", "45 kW + 5 kW", "cannot be converted"),
        ("demands.peak_mw", "kW", "not a number"),
        ("demands.peak_mw", "1/2/2030", "not a number"),
        ("demands.peak_mw", "1/0", "not a number"),
        ("demands.peak_mw", "9^9^9", "not a number"),
        ("demands.peak_mw", "1e300*1e300", "not a number"),
        ("demands.peak_mw", "2 3", "not a number"),
        ("demands.peak_mw", "1,234 kW", "could be 1234 or 1.234"),
        ("demands.growth", "0.04", "could be 0.04% or 4%"),
        ("storage.charge_efficiency", "0.95", "could be 0.95% or 95%"),
        ("storage.charge_efficiency", "1", "could be 1% or 100%"),
        ("storage.self_discharge", "2%/month", "cannot be converted"),
        ("storage.capex_per_mwh", "350 USD/kW", "Enter it in USD/kWh."),
        ("generators.capex_per_mw", "900 EUR/kW", "cannot be converted"),
        ("generators.capex_per_mw", "900 USD", "cannot be converted"),
        ("generators.lifetime_years", "15000 h", "Enter it in years."),
        ("generators.options_mw", "2,3", "one value or two"),
        ("generators.options_mw", "30 60", "Separate the values with semicolons"),
        ("generators.options_mw", ";", "not a number"),
        ("generators.fuel_per_mwh", "3 kWh/l", "cannot be converted"),
        ("solar_recipes.temperature_coefficient", "-0.004", "could be"),
        ("settings.network", "mesh", "Linear power flow; Line limits only"),
    ],
)
def test_what_could_be_misread_is_refused(place, typed, said):
    with pytest.raises(EditError) as refusal:
        field(place).read(typed)
    assert said in str(refusal.value)


def test_in_spanish_a_point_that_may_group_thousands_is_asked_about(monkeypatch):
    price = field("lines.fixed_capex_per_km")
    assert price.read("1.300") == 1.3
    monkeypatch.setattr("ui.common.language.current", lambda: "es")
    for typed, said in (("14.000", "Enter 14000 or 14."), ("1.300 USD/km", "Enter 1300 or 1.3.")):
        with pytest.raises(EditError, match=said):
            price.read(typed)
    assert price.read(price.text(1.125)) == 1.125


@pytest.mark.parametrize(
    ("stated", "own", "factor"), [("céntimos/kWh", "$/MWh", 10), ("toneladas/kWh", "t/MWh", 1000), ("$/tons", "$/t", 1)]
)
def test_the_window_and_a_workbook_know_the_same_words_for_units(stated, own, factor):
    assert typed_units.factor_between(stated, own, "MXN") == scale_of(stated, own, "MXN").factor == factor


def test_money_and_fuel_are_in_the_cases_own_units():
    assert field("generators.capex_per_mw", currency="EUR").read("900 €/kW") == 900_000
    assert field("generators.fuel_per_mwh", fuel_unit="kg").read("250 g/kWh") == 250
    for wrong, typed in (
        (field("generators.capex_per_mw", currency="KES"), "900 $/kW"),
        (field("generators.capex_per_mw", currency="k$"), "900 $/kW"),
        (field("generators.fuel_per_mwh", fuel_unit="gal"), "0.3 l/kWh"),
        (field("generators.fuel_per_mwh", fuel_unit=None), "0.3 l/kWh"),
    ):
        with pytest.raises(EditError):
            wrong.read(typed)


@given(
    st.sampled_from(NUMBERS),
    st.floats(-1e12, 1e12),
    st.sampled_from(("MW", "kW")),
    st.sampled_from(".,"),
)
def test_what_is_shown_reads_back_to_the_last_bit(column, number, power_unit, mark):
    shown, value = FieldText(column, power_unit=power_unit), number if column.kind == "number" else (number, 0.045)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cell_text, "system_mark", lambda: mark)
        assert shown.read(shown.text(value)) == value


@pytest.mark.parametrize("power_unit", ["MW", "kW"])
def test_every_field_takes_the_unit_that_it_shows(power_unit):
    for column in NUMBERS:
        shown = FieldText(column, power_unit=power_unit, fuel_unit="l")
        assert shown.read(f"7 {shown.unit}") == shown.read("7"), column.name


def test_values_for_the_eye():
    language.use_power_unit("kW")
    diesel = Generator(name="G", fuel="diesel")
    case, fields = Case(fuels=[Fuel(name="diesel", unit="l")]), columns(Generator)
    stated = {"existing_mw": 0.07362, "variable_cost": 110, "fuel_per_mwh": 300, "om_share": 0.07}
    stated |= {"fixed_capex": 14000, "options_mw": (0.03, 1.5), "earliest_year": 2030, "renew": True, "unit_mw": None}
    assert [shown_value(value, fields[name], case, [diesel]) for name, value in stated.items()] == [
        *("73.62 kW", "0.11 USD/kWh", "0.3 l/kWh", "7%", "14,000 USD", "30; 1,500 kW", "2030", "Yes", ""),
    ]


def test_an_editor_keeps_a_value_that_was_not_touched(qtbot):
    edit = QuantityEdit(field("demands.peak_mw"), 1 / 3)
    qtbot.addWidget(edit)
    qtbot.keyClick(edit, Qt.Key.Key_Return)
    assert (edit.text(), edit.unit, edit.value()) == ("333.3333333", "kW", 1 / 3)
    edit.selectAll()
    qtbot.keyClicks(edit, "0.045 MW")
    qtbot.keyClick(edit, Qt.Key.Key_Return)
    assert (edit.text(), edit.value()) == ("45", 0.045)
    edit.set_field(replace(edit.field, power_unit="MW"))
    assert (edit.text(), edit.unit) == ("0.045", "MW")
    edit.setText("45 kWh")
    assert edit.fault() == "'Peak demand' is '45 kWh', which cannot be converted to MW. Enter it in MW."
