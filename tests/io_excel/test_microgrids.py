"""Fuels, tariffs and months go into a workbook and come back the same, however they are typed."""

import datetime

import numpy as np
import openpyxl
import pytest
from pytest import approx

from io_excel import CaseFile, SaveError, read_case, write_case
from io_excel.reading.settings_reader import parse_assignments
from solver import DemandCharge, Market
from solver.case import formats
from solver.case.editing import edits, profile_edits
from solver.case.months import month_of_step
from tests.io_excel.test_formats import version_of
from tests.support.microgrid_workbooks import SITE, SITE_COST, every_field, site_book
from tests.support.solving import solve_here
from tests.support.tiny import load, tiny
from tests.support.workbooks import COST, make_book, rows_of, saved

MONTHS = list(range(1, 13))


def opened(tmp_path, cells=None, **sheets):
    return CaseFile.open(saved(site_book(cells, **sheets), tmp_path))


def test_the_typed_site_costs_what_it_does_by_hand(tmp_path):
    site = opened(tmp_path)
    assert site.problems == () and solve_here(site.case).objective == approx(SITE_COST)


def test_every_field_comes_back_from_a_new_workbook_and_from_edits(tmp_path):
    case = every_field()
    write_case(case, tmp_path / "written.xlsx")
    CaseFile.new(case).save(tmp_path / "new.xlsx")
    CaseFile.new(tiny(load(1))).with_case(case).save(tmp_path / "grown.xlsx")
    old = CaseFile.open(saved(make_book(), tmp_path))
    old.with_case(case).save(old.path)
    for path in tmp_path.iterdir():
        assert read_case(path).in_order() == case.in_order() and version_of(path) == 2
        assert not CaseFile.open(path).has_errors
    assert read_case(CaseFile.open(old.path).with_case(old.case).save(old.path).path).in_order() == old.case.in_order()
    assert version_of(old.path) == 1


@pytest.mark.parametrize("flag", ["renewable", "holds_reserve"])
def test_a_flag_goes_between_blank_yes_and_no(flag, tmp_path):
    path = opened(tmp_path).path
    for value, cell in ((False, "no"), (True, "yes"), (None, None), (False, "no")):
        site = CaseFile.open(path)
        site.with_case(edits.set_fields(site.case, "generators", {0: {flag: value}})).save(path)
        assert rows_of(path, "Generators")[1][5] == cell and getattr(read_case(path).generators[0], flag) is value


@pytest.mark.parametrize(("typed", "meant"), [("kW", "kW"), ("KW", "kW"), ("mw", "MW")])
def test_display_units_in_any_capitals(typed, meant, tmp_path):
    site = opened(tmp_path, {"Settings!A3": "display_units", "Settings!B3": typed})
    assert site.case.settings.display_units == meant == parse_assignments([f"display_units={typed}"])["display_units"]


def test_a_new_workbook_offers_the_markets_and_the_fuels_in_drop_downs(tmp_path):
    write_case(every_field(), tmp_path / "new.xlsx")
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    for title, source in (("Generators", "'Fuels'!$A$2"), ("Demand charges", "'Markets'!$A$2")):
        assert any(rule.formula1.startswith(source) for rule in book[title].data_validations.dataValidation)


@pytest.mark.parametrize(
    ("cell", "heading", "is_right"),
    [
        ("Fuels!C1", "Price (USD/l)", True),
        ("Fuels!C1", "price ($ per litre)", True),
        ("Fuels!C1", "price (USD)", True),
        ("Fuels!C1", "price (cents/l)", True),
        ("Fuels!C1", "price ($/1000 l)", False),
        ("Generators!E1", "fuel_per_mwh (l/MWh)", True),
        ("Generators!E1", "fuel_per_mwh (l/kWh)", False),
        ("Demand charges!C1", "price_per_mw_month ($/MW-month)", True),
        ("Demand charges!C1", "Price (USD/MW/month)", True),
        ("Demand charges!C1", "price_per_mw_month ($/kW/month)", False),
        ("Demand charges!C1", "price_per_mw_month ($/MW/year)", False),
    ],
)
def test_a_unit_in_a_heading_is_held_to_the_columns_own(cell, heading, is_right, tmp_path):
    site = opened(tmp_path, {cell: heading})
    assert [each.where for each in site.problems] == [cell] * (not is_right)


def test_a_fuels_factors_apply_however_its_three_places_spell_it(tmp_path):
    scenarios = [["name", "probability", "fuel:DIESEL"], ["dear", 1, 2]]
    site = opened(tmp_path, {"Generators!D2": "Diesel"}, Scenarios=scenarios)
    assert site.problems == () and solve_here(site.case).objective == approx(SITE_COST + 0.5 * 730 * 300)
    site.with_case(edits.set_fields(site.case, "scenarios", {0: {"fuel:diesel": 3}})).save(site.path)
    assert rows_of(site.path, "Scenarios") == [("name", "probability", "fuel:DIESEL"), ("dear", 1, 3)]


def test_an_own_column_named_unit_or_market_is_a_note(tmp_path):
    notes = {"Markets!E1": "unit", "Markets!E2": "MW", "Demands!E1": "market", "Demands!E2": "retail"}
    assert opened(tmp_path, notes).problems == ()


def test_a_site_in_spanish(tmp_path):
    english = opened(tmp_path).case
    names = ["enero", "Feb", "MAR", "abr.", "mayo", "jun", "jul", "ago", "setiembre", "oct", "nov", "dic"]
    spanish = {
        "Ajustes": [["ajuste", "valor"], ["versión formato", 2]],
        "Barras": [["nombre"], ["A"]],
        "Demandas": [["nombre", "barra", "pico_mw", "perfil"], SITE["Demands"][1]],
        "Generadores": [
            ["nombre", "barra", "existente_mw", "combustible", "Combustible por MWh"],
            SITE["Generators"][1],
        ],
        "Mercados": [["nombre", "barra", "precio", "compra_max_mw"], SITE["Markets"][1]],
        "Combustibles": [["Nombre", "Unidad", "Precio (USD/litro)"], ["diesel", "l", "1,2"]],
        "Cargos por demanda": [["nombre", "mercado", "precio por MW mes (USD/MW/mes)"], SITE["Demand charges"][1]],
        "Perfiles": [["Mes", "load"], *([name, row[1]] for name, row in zip(names, SITE["Profiles"][1:], strict=True))],
    }
    site = opened(tmp_path, **dict.fromkeys(SITE), **spanish)
    assert site.problems == () and site.case == english


# Months


def with_months(heading, cells):
    return [[heading, "load"], *([cell, row[1]] for cell, row in zip(cells, SITE["Profiles"][1:], strict=True))]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Month", MONTHS),
        (" MONTH (1-12)", [f"{month:02}" for month in MONTHS]),
        ("month", ["Jan", "February", "mar", "APRIL", "May", "Jun.", "July", "aug", "Sept", "oct", "Nov", "dec"]),
        ("month", [datetime.datetime(2030, month, 1) for month in MONTHS]),
    ],
)
def test_months_however_they_are_typed(heading, cells, tmp_path):
    site = opened(tmp_path, Profiles=with_months(heading, cells))
    assert site.problems == () and site.case.profiles.series["month"].tolist() == MONTHS
    edited = profile_edits.set_steps(site.case, {"load": {0: 0.6}})
    assert read_case(site.with_case(edited).save(site.path).path) == edited
    assert [row[0] for row in rows_of(site.path, "Profiles")] == [heading, *cells]


def test_a_blank_month_falls_back_on_the_timestamp(tmp_path):
    rows = [["timestamp", "month", "hours", "load"]]
    rows += [[f"2030-{month:02}-01", 7 if month == 6 else None, 730, 0.5] for month in MONTHS]
    site = opened(tmp_path, Profiles=rows)
    assert not site.has_errors and month_of_step(site.case.profiles).tolist() == [1, 2, 3, 4, 5, 7, 7, *MONTHS[7:]]
    write_case(site.case, tmp_path / "copy.xlsx")
    assert read_case(tmp_path / "copy.xlsx") == site.case


@pytest.mark.parametrize("cell", [13, 0, 2.5, "Spring", "#REF!", datetime.datetime(1900, 1, 3), None])
def test_what_is_no_month_is_an_error_at_its_cell(cell, tmp_path):
    (problem,) = opened(tmp_path, {"Profiles!A4": cell}).problems
    assert problem.is_error and problem.where == "Profiles!A4"


def test_a_misspelt_month_is_pointed_out(tmp_path):
    assert any(
        "misspelling of 'month'" in each.message for each in opened(tmp_path, {"Profiles!A1": "months"}).problems
    )


def with_a_charge(case):
    grid = Market(name="grid", bus="A", price=10, max_buy_mw=9)
    return case.replace(markets=[grid], demand_charges=[DemandCharge(name="peak", market="grid", price_per_mw_month=9)])


def own_month(tmp_path, heading, first, second):
    cells = {"Profiles!C1": heading, "Profiles!C2": first, "Profiles!C3": second}
    return CaseFile.open(saved(make_book(cells), tmp_path))


@pytest.mark.parametrize("cells", [(1, 7), (13, 14), ("Jan", "wet")])
def test_in_format_1_month_is_the_users_own(cells, tmp_path):
    old = own_month(tmp_path, "Month", *cells)
    (problem,) = old.problems
    assert problem.where == "Profiles!C1" and "set format_version to 2" in problem.remedy and not problem.is_error
    assert formats.needed_by(old.case) == 1 and solve_here(old.case).objective == approx(COST)
    assert version_of(old.with_settings(mip_gap=0.01).save(old.path).path) == 1


@pytest.mark.parametrize("heading", ["month", "Month"])
def test_an_own_column_of_true_months_is_named_at_the_upgrade_and_then_bills_the_charges(heading, tmp_path):
    old = own_month(tmp_path, heading, 1, 7)
    edited = old.with_case(with_a_charge(old.case))
    (notice,) = edited.losses
    assert "your column month of Profiles gives each step's month" in notice
    assert edited.save(old.path).losses == () and rows_of(old.path, "Profiles")[0][2] == heading
    assert read_case(old.path) == edited.case and month_of_step(edited.case.profiles).tolist() == [1, 7]


@pytest.mark.parametrize("cells", [(13, 14), (1, None), ("Jan", "wet")])
def test_any_other_is_set_aside(cells, tmp_path):
    old = own_month(tmp_path, "Month", *cells)
    edited = old.with_case(with_a_charge(old.case))
    assert "becomes 'my_Month'" in edited.losses[0] and not edited.has_errors
    assert read_case(edited.save(old.path).path) == edited.case and np.isnan(month_of_step(edited.case.profiles)).all()
    assert [row[2] for row in rows_of(old.path, "Profiles")] == ["my_Month", *cells]


def test_two_own_columns_of_months_are_both_set_aside(tmp_path):
    old = CaseFile.open(saved(make_book(Profiles=[["load", "month", "Month"], [0.5, 1, 2], [1, 3, 4]]), tmp_path))
    edited = old.with_case(with_a_charge(old.case)).save(old.path)
    assert read_case(old.path) == edited.case and "month" not in edited.case.profiles.series
    assert rows_of(old.path, "Profiles") == [("load", "my_month", "my_my_Month"), (0.5, 1, 2), (1, 3, 4)]


def test_months_that_come_with_the_tariff_are_not_set_aside(tmp_path):
    old = CaseFile.open(saved(make_book(), tmp_path))
    edited = old.with_case(profile_edits.set_series(with_a_charge(old.case), "Month", [1, 7]))
    assert edited.losses == () and month_of_step(read_case(edited.save(old.path).path).profiles).tolist() == [1, 7]


def test_a_workbook_with_months_stays_in_format_2_when_its_last_charge_goes(tmp_path):
    site = opened(tmp_path, {"Profiles!A2": "Jan"}, Fuels=None, Generators=None)
    edited = site.with_case(site.case.replace(demand_charges=())).save(site.path)
    assert version_of(site.path) == 2 and read_case(site.path) == edited.case


def test_write_case_renames_no_series(tmp_path):
    case = tiny(load(1), series={"Month": [1, 2]})
    write_case(case, tmp_path / "old.xlsx")
    assert read_case(tmp_path / "old.xlsx") == case
    with pytest.raises(SaveError, match="Rename the series"):
        write_case(with_a_charge(case), tmp_path / "new.xlsx")
