"""A workbook may be in kW, in cents or in labels. It is converted as it is read, and saved in its own units."""

import random
from decimal import Decimal

import openpyxl
import pytest

from io_excel import CaseFile, read_case, write_case
from io_excel.reading import labels
from io_excel.reading.own_units.headings import Headings, unit_of
from io_excel.reading.settings_reader import parse_assignments
from io_excel.reading.spanish_names import COLUMNS
from io_excel.series import read_series
from solver import Market, Profiles
from solver.case import TABLES, Settings, Stage
from solver.case.editing import edits, profile_edits
from solver.case.scales import scale_of
from solver.case.schema import columns
from solver.messages import Notation, in_notation, render
from solver.studies.changes import Axis
from tests.support import staged_village
from tests.support.microgrid_cases import microgrid_case
from tests.support.microgrid_workbooks import every_field
from tests.support.solving import solve_here
from tests.support.staged_cases import staged_case
from tests.support.workbooks import make_book, rows_of, saved

FORMAT_2 = {"Settings!A5": "format_version", "Settings!B5": 2}
VILLAGE = {
    "Settings": [
        ["setting", "value"],
        ["reserve_largest_unit_kw", 7],
        ["CO2 price (USD/kg)", 0.05],
        ["Horizon (years)", 1],
    ],
    "Buses": [["name"], ["A"]],
    "Demands": [["Name", "Bus", "Peak (kW)", "Load profile", "Growth per year (%)"], ["town", "A", 45, "load", 4]],
    "Generators": [
        ["name", "bus", "existing_kw", "Variable cost (cents/kWh)", "options_kw", "Capex (USD/kW)", "lifetime_years"],
        ["diesel", "A", 60, 39],
        ["gas", "A", None, 7, "0.7; 35", 900, 20],
    ],
    "Markets": [["name", "bus", "max_buy_w", "price_profile"], ["grid", "A", 9000, "spot"]],
    "Profiles": [["step", "load", "spot (USD/kWh)"], [1, 0.5, 0.07], [2, 1, 0.11]],
    "Lines": None,
    "Scenarios": None,
}


def opened(folder, cells=None, **sheets):
    return CaseFile.open(saved(make_book(cells, **sheets), folder))


def village(folder, cells=None, **sheets):
    return opened(folder, cells, **VILLAGE | sheets)


def saved_with(file, case):
    path = file.with_case(case).save(file.path).path
    assert not CaseFile.open(path).has_errors
    return path


@pytest.mark.parametrize(
    ("stated", "unit", "factor"),
    [
        ("kWp", "MW", "0.001"),
        ("GWh", "MWh", "1000"),
        ("kVAr", "Mvar", "0.001"),
        ("$/Wp", "$/MW", "1000000"),
        ("US cents per kWh", "$/MWh", "10"),
        ("kUSD", "$", "1000"),
        ("million USD/MW", "$/MW", "1000000"),
        ("USD/kW-yr", "$/MW/year", "1000"),
        ("$/kW a month", "$/MW/month", "1000"),
        ("USD/(kW·km)", "$/MW/km", "1000"),
        ("gCO2/kWh", "t/MWh", "0.001"),
        ("l/kWh", "units/MWh", "1000"),
        ("Usd/K Wh", "$/MWh", "1000"),
        ("miles", "km", "1.609344"),
        *(("kVA", "MW", None), ("kWh", "MW", None), ("USD/kW", "$/MWh", None), ("USD/kW", "$/MW/month", None)),
        *(("USD/kWh", "units/MWh", None), ("$/1000 l", "$/unit", None), ("kW", "", None), ("", "$", None)),
    ],
)
def test_the_factor_of_a_unit(stated, unit, factor):
    scale = scale_of(stated, unit, "USD")
    assert (scale and scale.factor) == (factor and Decimal(factor))


def test_a_typed_decimal_is_converted_with_no_noise_and_comes_back():
    rng, kilo = random.Random(0), scale_of("kW", "MW")
    for _ in range(2000):
        typed = Decimal(rng.randrange(10 ** rng.randint(1, 14))).scaleb(-rng.randint(0, 9))
        assert kilo.to_schema(float(typed)) == float(typed / 1000)
        assert kilo.from_schema(float(typed / 1000)) == float(typed)
    assert kilo.from_schema(0.7 / 1000) == 0.7 and kilo.from_schema(0.1 + 0.2) == 300


@pytest.mark.parametrize("table", [Settings, *TABLES.values()], ids=lambda table: table.sheet)
def test_every_field_is_known_by_its_label_in_both_languages(table):
    known = Headings(columns(table), "USD", COLUMNS)
    for name, column in columns(table).items():
        unit, factor = in_notation(column.about.unit, Notation(power_unit="kW"))
        for label in (column.label, labels.in_spanish(column.label)):
            heading = known.meaning(f"{label} ({unit})" if unit else str(label))
            found = unit_of(heading, None, column, "USD")
            assert (heading.name, found.fault) == (name, None), label
            assert float(found.scale.factor if found.scale else 1) * factor == pytest.approx(1), label


def test_a_village_in_its_own_units(tmp_path):
    file = village(tmp_path)
    case, (diesel, gas) = file.case, file.case.generators
    assert file.problems == ()
    assert (case.settings.reserve_largest_unit_mw, case.settings.co2_price) == (0.007, 50)
    assert (case.demands[0].peak_mw, case.demands[0].growth, case.demands[0].profile) == (0.045, 0.04, "load")
    assert (diesel.existing_mw, diesel.variable_cost) == (0.06, 390)
    assert (gas.options_mw, gas.capex_per_mw) == ((0.0007, 0.035), 900_000)
    assert case.markets[0].max_buy_mw == 0.009 and case.profiles.series["spot"].tolist() == [70, 110]


@pytest.mark.parametrize(
    "sheets",
    [
        {
            "Demands": [
                ["name", "bus", "peak", "profile", "growth"],
                [None, None, "kW", None, "%"],
                ["town", "A", 45, "load", 4],
            ]
        },
        {"Demands": [["name", "bus", "peak_mw", "profile", "growth"], ["town", "A", "45 kW", "load", "4%"]]},
        {"Demands": [["name", "bus", "Peak demand", "profile", "growth"], ["town", "A", "45000W", "load", 0.04]]},
        {"Demands": [["Nombre", "Barra", "Pico kW", "Perfil", "Crecimiento"], ["town", "A", "45,0", "load", 0.04]]},
        {"Markets": [["name", "bus", "Max buy [GW]", "price_profile"], ["grid", "A", 9e-6, "spot"]]},
        {"Profiles": [["step", "load", "spot"], [None, "pu", "cents/kWh"], [1, 0.5, 7], [2, 1, 11]]},
        {
            "Settings": [
                ["setting", "value", "unit"],
                ["Reserve for the largest unit", 7, "kW"],
                ["co2_price", "$50/t"],
                ["Horizon", 1],
            ]
        },
        {"cells": {"Generators!E1": "options_mw", "Generators!E3": "0,7; 35 kW"}},
        {"cells": {"Generators!E3": "700 W; 0.035 MW", "Generators!D2": "$0.39/kWh", "Generators!F3": "$900"}},
    ],
)
def test_the_same_village_typed_another_way(tmp_path, sheets):
    expected, file = village(tmp_path).case, village(tmp_path, **sheets)
    assert file.case == expected and not file.has_errors
    path = saved_with(file, edited := edits.set_fields(expected, "demands", {0: {"peak_mw": 0.0071}}))
    assert read_case(path) == edited


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("Generators!C1", "existing_kw (MW)", "must be in kW"),
        ("Generators!C1", "existing_mw (kW)", "must be in MW"),
        ("Generators!C1", "existing_kw (kWh)", "must be in kW"),
        ("Generators!C1", "Existing size", "whether it is in kW or MW"),
        ("Generators!F1", "Capex (EUR/kW)", "must be in USD/"),
        ("Generators!H1", "existing_w", "two existing_mw columns"),
        ("Generators!C2", "60 kWh", "cannot be converted to MW"),
        ("Generators!C2", "1,234 kW", "1234 or 1.234"),
        ("Generators!D2", "0.39 EUR/kWh", "cannot be converted to USD/MWh"),
        ("Generators!D2", "$39", "cannot be converted to USD/MWh"),
        ("Generators!E3", "1 kW; 2; 3 kW", "not a number"),
        ("Generators!C2", -60, "The existing_kw of generator 'diesel' is -60 kW, which is too low"),
    ],
)
def test_a_unit_in_doubt_is_an_error_at_its_cell(tmp_path, cell, value, words):
    (problem,) = [each for each in village(tmp_path, {cell: value}).problems if each.is_error]
    assert problem.where == cell and words in problem.message


def test_a_row_of_units_that_contradicts_its_heading(tmp_path):
    rows = [["name", "bus", "peak_kw"], [None, None, "MW"], ["town", "A", 45]]
    assert [each.where for each in village(tmp_path, Demands=rows).problems if each.is_error] == ["Demands!C2"]


def test_a_price_series_in_unknown_money_is_not_taken_for_one_per_mwh(tmp_path):
    problems = village(tmp_path, FORMAT_2 | {"Profiles!C1": "spot (p/kWh)"}).problems
    assert [each.where for each in problems if each.is_error] == ["Profiles!C1"]


def test_a_suspect_cost_is_quoted_in_the_workbooks_unit_and_in_the_windows(tmp_path):
    (problem,) = village(tmp_path, {"Generators!F3": 0.9}).problems
    assert "Capex (USD/kW) of generator 'gas' is 0.9 USD/kW" in problem.message
    assert problem.remedy == "If you mean 900 USD/kW, enter that."
    assert "is 900 USD/MW" in render(problem.message, Notation(labels_fields=True))


def test_fuel_by_the_kwh_and_by_another_unit_than_it_is_bought_in(tmp_path):
    cells = FORMAT_2 | {"Generators!H1": "fuel", "Generators!H2": "oil", "Generators!I2": 0.3}
    fuels = [["name", "unit", "Price (cents/l)"], ["oil", "litre", 130]]
    for heading, warned in (("fuel_per_kwh", []), ("Fuel (l/kWh)", []), ("Fuel use (kg/kWh)", ["Generators!I2"])):
        file = village(tmp_path, cells | {"Generators!I1": heading}, Fuels=fuels)
        assert (file.case.generators[0].fuel_per_mwh, file.case.fuels[0].price) == (300, 1.3)
        assert [each.where for each in file.problems if each.place.column == "fuel_per_mwh"] == warned


def test_edits_go_back_under_the_users_headings_in_the_users_units(tmp_path):
    file = village(tmp_path)
    case = file.case.with_row("generators", "gas", options_mw=(0.0071, 0.08), variable_cost=83, module_mw=None)
    case = case.with_row("generators", "diesel", must_run=0.1).with_settings(reserve_largest_unit_mw=0.0007)
    case = case.replace(profiles=Profiles({"load": [0.5, 1], "spot": [70, 123]}, step=("1", "2")))
    path = saved_with(file, case)
    assert rows_of(path, "Generators") == [
        (*VILLAGE["Generators"][0], "must_run"),
        ("diesel", "A", 60, 39, None, None, None, 0.1),
        ("gas", "A", None, 8.3, "7.1; 80", 900, 20, None),
    ]
    assert rows_of(path, "Settings") == [
        ("setting", "value"),
        ("reserve_largest_unit_kw", 0.7),
        ("CO2 price (USD/kg)", 0.05),
        ("Horizon (years)", 1),
    ]
    assert rows_of(path, "Profiles") == [("step", "load", "spot (USD/kWh)"), (1, 0.5, 0.07), (2, 1, 0.123)]


def test_a_price_series_keeps_its_unit_when_it_is_renamed_or_no_longer_used(tmp_path):
    profiles = [["step", "load", "spot (USD/kWh)", "spot @ dry"], [1, 0.5, 0.07, 0.2], [2, 1, 0.11, 0.3]]
    file = village(tmp_path, Profiles=profiles, Scenarios=[["name", "probability"], ["dry", 1]])
    assert file.case.profiles.series["spot @ dry"].tolist() == [200, 300]
    path = saved_with(file, renamed := profile_edits.rename_series(file.case, "spot", "rate"))
    assert rows_of(path, "Profiles")[:2] == [("step", "load", "rate (per kWh)", "rate @ dry"), (1, 0.5, 0.07, 0.2)]
    assert read_case(path) == renamed
    unused = read_case(saved_with(CaseFile.open(path), renamed.replace(markets=[])))
    assert [each.tolist() for each in unused.profiles.series.values()] == [[0.5, 1], [70, 110], [200, 300]]


def test_a_pin_in_kw_follows_its_assets_new_name(tmp_path):
    case = staged_village.village(display_units="kW")
    case = case.replace(stages=[Stage(year=2030, pins={"PV": 0.045, "battery": 0.3}), case.stages[1]])
    write_case(case, tmp_path / "case.xlsx")
    file = CaseFile.open(tmp_path / "case.xlsx")
    path = saved_with(file, edits.set_fields(file.case, "generators", {0: {"name": "Roof"}}))
    pins = dict(zip(*rows_of(path, "Stages")[:2], strict=True))
    assert (pins["build:Roof (kW)"], pins["build:battery (kWh)"]) == (45, 300)


def test_what_we_add_to_a_kw_case_is_in_kw_and_keeps_the_workbook_in_format_2(tmp_path):
    file = opened(tmp_path)
    case = file.case.with_row("demands", "town", unserved_cost=2000).with_settings(display_units="kW")
    path = saved_with(file, case.replace(markets=[Market(name="grid", bus="A", price=110, max_buy_mw=0.05)]))
    assert rows_of(path, "Demands") == [
        ("name", "bus", "peak_mw", "profile", "unserved_cost (per kWh)"),
        ("town", "B", 4, "load", 2),
    ]
    market = dict(zip(*rows_of(path, "Markets"), strict=True))
    assert (market["price (per kWh)"], market["max_buy_kw"]) == (0.11, 50)
    file = CaseFile.open(path)
    assert read_case(saved_with(file, file.case.with_settings(display_units="MW"))).settings.format_version == 2


@pytest.mark.parametrize("is_switched", [False, True])
def test_a_new_workbook_of_a_kw_case_has_no_mw(tmp_path, is_switched):
    case = every_field()
    file = CaseFile.new(case.with_settings(display_units="MW") if is_switched else case).with_case(case)
    book = openpyxl.load_workbook(file.save(tmp_path / "new.xlsx").path)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None]
    texts = [f"{cell.value} {cell.number_format} {cell.comment.text if cell.comment else ''}" for cell in cells]
    left = [text.split()[0] for text in texts if any(unit in text.casefold() for unit in ("mw", "mva"))]
    assert left == ["A"]  # The Guide's "A heading may state another unit".
    assert rows_of(tmp_path / "new.xlsx", "Profiles")[0][-4:] == ("month", "sun", "rate (per kWh)", "up")


@pytest.mark.parametrize("seed", range(4))
def test_random_cases_come_back_from_a_kw_workbook_and_from_edits_to_it(tmp_path, seed):
    first, second = (make(seed).with_settings(display_units="kW") for make in (microgrid_case, staged_case))
    first, second = (first, second) if seed % 2 else (second, first)
    write_case(first, tmp_path / "case.xlsx")
    file = CaseFile.open(tmp_path / "case.xlsx")
    assert "peak_kw" in rows_of(file.path, "Demands")[0] and file.case.has_same_model(first)
    assert read_case(file.with_case(second).save(file.path).path).has_same_model(second)


# The first release solved each of these workbooks, and did not read the column at G1.


@pytest.mark.parametrize(
    ("heading", "value", "is_warned_of"),
    [
        ("existing_kw", 5000, False),
        ("existing_kw", 4000, True),
        ("Existing (kW)", "ask the owner", False),
        ("existing_mw (kW)", 5000, False),
        ("unit_kw", "two sets", True),
        ("Must-run share", 0.5, True),
    ],
)
def test_a_format_1_workbook_keeps_its_own_column_and_its_answer(tmp_path, heading, value, is_warned_of):
    plain, file = opened(tmp_path).case, opened(tmp_path, {"Generators!G1": heading, "Generators!G2": value})
    assert file.case == plain
    assert [(each.where, each.is_error) for each in file.problems] == [("Generators!G1", False)] * is_warned_of
    upgraded = file.with_settings(display_units="kW")
    assert f"my_{heading}" in upgraded.losses[0]
    path = upgraded.save(file.path).path
    assert rows_of(path, "Generators")[0][6] == f"my_{heading}" and read_case(path).has_same_model(plain)


def test_a_format_1_workbook_is_told_of_each_column_that_is_now_read(tmp_path):
    cells = {
        "Generators!F1": "Capex (USD/kW)",
        "Generators!F3": 20,
        "Profiles!C1": "cost (USD/kWh)",
        "Profiles!C2": 0.1,
    }
    cells |= {"Profiles!C3": 0.2}
    markets = [["name", "bus", "max_buy_mw", "price_profile"], ["grid", "A", 1, "cost"]]
    file = opened(tmp_path, cells, Markets=markets)
    assert file.case.generators[1].capex_per_mw == 20_000
    assert [each.where for each in file.problems if "may differ" in each.message] == ["Generators!F1", "Profiles!C1"]
    assert opened(tmp_path, cells | FORMAT_2, Markets=markets).problems == ()


def test_a_result_of_the_first_release_stays_current_beside_a_price_that_it_did_not_use(tmp_path):
    file = opened(tmp_path, {"Profiles!C1": "tariff (USD/kWh)", "Profiles!C2": 0.1, "Profiles!C3": 0.2})
    as_typed = Profiles({"load": [0.5, 1], "tariff (USD/kWh)": [0.1, 0.2]}, step=("1", "2"))
    file = CaseFile.open(file.save(file.path, solve_here(file.case.replace(profiles=as_typed), prices=False)).path)
    assert file.problems == () and file.saved_result().is_current_for(file.case)


def test_format_2_refuses_two_columns_for_one_field(tmp_path):
    (problem,) = opened(tmp_path, FORMAT_2 | {"Demands!E1": "peak_kw", "Demands!E2": 4000}).problems
    assert problem.is_error and problem.where == "Demands!E1" and "'peak_mw' and 'peak_kw'" in problem.message


def test_settings_and_studies_may_be_given_in_other_units():
    for text in ("reserve_largest_unit_kw=45", "reserve_largest_unit_mw=45 kW"):
        assert parse_assignments([text]) == {"reserve_largest_unit_mw": 0.045}
    assert str(Axis.parse("Storage[LFP].capex_per_kwh = 300; 350")) == "Storage[LFP].capex_per_mwh = 300000; 350000"
    assert str(Axis.parse("Markets.price_per_kwh *= 0.5; 2")) == "Markets.price *= 0.5; 2"
    assert Axis.parse("Demands.peak_mw = 45 kW; 1e-1; 3 kWh").values == ("0.045", "1e-1", "3 kWh")


def test_an_imported_price_for_each_kwh_is_converted(tmp_path):
    (tmp_path / "prices.csv").write_text("spot (USD/kWh)\n0.07\n0.11\n")
    assert read_series(tmp_path / "prices.csv").columns["spot (USD/kWh)"].tolist() == [70, 110]
