"""Format 2 is read only where a workbook says so, written only where a case needs it, and reached without loss."""

import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.table import Table
from pytest import approx

from io_excel import CaseFile, read_case, write_case
from io_excel.xlsx import stale_values
from io_excel.xlsx.package import Package
from solver.case import Stage
from solver.case.editing import profile_edits
from tests.support.solving import solve_here
from tests.support.staged_workbooks import OWN, STAGED, book_with_own_names, staged_book
from tests.support.tiny import load, plant, tiny
from tests.support.workbooks import COST, make_book, rows_of, saved

LATER = {"year_step", "salvage", "hourly_years", "max_unserved_share", "earliest_year", "build_year", "retire_year"}
LATER |= {"renew", "degradation", "fixed_om_per_mw", "fixed_om_per_mwh", "in_base_case", "Stages"}
LATER |= {"Fuels", "Demand charges", "fuel_per_mwh", "requires", "sell_price", "flexible_share", "display_units"}
FORMAT_2 = {"Settings!A9": "format_version", "Settings!B9": 2}


def version_of(path):
    return {name: value for name, value, *_ in rows_of(path, "Settings")}.get("format_version", 1)


def names_in(path):
    book = openpyxl.load_workbook(path)
    return {
        *book.sheetnames,
        *(cell for sheet in book if sheet.title != "Guide" for row in sheet.values for cell in row),
    }


def staged(case):
    """With two stages, and what that needs."""
    case = case.with_settings(costing="lifetime", horizon_years=2, discount_rate=0.1)
    return case.with_row("generators", "gas", lifetime_years=2).replace(stages=[Stage(year=0), Stage(year=1)])


# Format 1


def test_a_format_1_workbook_with_its_own_sheets_stages_and_fuels_keeps_its_answer(tmp_path):
    opened = CaseFile.open(saved(book_with_own_names(), tmp_path))
    result = solve_here(opened.case)
    assert result.objective == approx(COST)
    places = ["Stages", "Fuels", "Settings!A4", "Generators!G1", "Generators!H1", "Profiles!C1"]
    assert [(each.severity, each.where) for each in opened.problems] == [("warning", place) for place in places]
    assert all("format_version is 2" in each.message for each in opened.problems)
    assert "set format_version to 2" in opened.problems[0].remedy

    opened.with_settings(mip_gap=0.01).save(opened.path, result)
    assert version_of(opened.path) == 1 and opened.losses == ()
    assert rows_of(opened.path, "Fuels") == [tuple(row) for row in OWN["Fuels"]]
    assert CaseFile.open(opened.path).case == opened.case.with_settings(mip_gap=0.01)


def test_an_own_chart_named_stages_does_not_keep_the_case_from_opening(tmp_path):
    book, chart = make_book(), BarChart()
    chart.add_data(Reference(book["Profiles"], 2, 1, 2, 3))
    book.create_chartsheet("Stages").add_chart(chart)
    opened = CaseFile.open(saved(book, tmp_path))
    assert [(each.severity, each.where) for each in opened.problems] == [("warning", "Stages")]
    assert read_case(opened.with_case(staged(opened.case)).save(opened.path).path) == staged(opened.case)


def test_lifetime_costing_in_format_1_is_an_error_and_not_another_costing(tmp_path):
    problems = CaseFile.open(saved(staged_book({"Settings!B2": 1}), tmp_path)).problems
    assert problems[0].is_error and problems[0].where == "Settings!B3" and "format_version to 2" in problems[0].remedy


def test_a_case_that_uses_nothing_of_format_2_is_written_with_nothing_of_it(tmp_path):
    case = tiny(load(1), plant("diesel", existing_mw=1), format_version=2)
    write_case(case, tmp_path / "written.xlsx")
    CaseFile.new(case).save(tmp_path / "new.xlsx")
    CaseFile.new(case.with_settings(costing="lifetime")).with_case(case).save(tmp_path / "changed.xlsx")
    for path in tmp_path.iterdir():
        assert version_of(path) == 1 and not names_in(path) & LATER and read_case(path) == case


def test_a_new_case_that_comes_to_need_format_2_gets_all_its_sheets_and_columns(tmp_path):
    CaseFile.new(tiny(load(1))).with_settings(costing="lifetime").save(tmp_path / "new.xlsx")
    assert version_of(tmp_path / "new.xlsx") == 2 and names_in(tmp_path / "new.xlsx") >= LATER


@pytest.mark.parametrize(
    "change",
    [
        lambda case: case.with_settings(costing="lifetime"),
        lambda case: case.with_settings(max_unserved_share=0),
        lambda case: case.with_row("generators", "gas", fixed_om_per_mw=1),
        lambda case: case.with_row("lines", "tie", in_base_case=True),
        lambda case: case.replace(stages=[Stage(year=0)]),
    ],
)
@pytest.mark.parametrize("settings", [{}, {"Settings": None}])
def test_the_first_use_upgrades_a_workbook_and_the_end_of_the_last_takes_it_back(change, settings, tmp_path):
    opened = CaseFile.open(saved(make_book(**settings), tmp_path))
    edited = opened.with_case(change(opened.case))
    assert edited.case.settings.format_version == 2 and edited.losses == ()
    upgraded = CaseFile.open(edited.save(opened.path).path)
    assert version_of(opened.path) == 2 and upgraded.case == change(opened.case)

    back = CaseFile.open(upgraded.with_case(opened.case).save(opened.path).path)
    assert version_of(opened.path) == 1 and back.case == opened.case and back.problems == opened.problems
    assert back.with_case(change(back.case)).losses == ()


def test_a_format_that_the_user_typed_stays(tmp_path):
    opened = CaseFile.open(saved(make_book(FORMAT_2), tmp_path))
    assert version_of(opened.with_settings(mip_gap=0.01).save(opened.path).path) == 2
    assert version_of(opened.with_settings(format_version=1).save(tmp_path / "copy.xlsx").path) == 1


def test_a_format_that_is_too_old_for_the_case_is_not_written(tmp_path):
    opened = CaseFile.open(saved(staged_book(), tmp_path))
    assert version_of(opened.with_settings(format_version=1).save(opened.path).path) == 2


def test_a_newer_format_stays_refused_after_an_edit(tmp_path):
    opened = CaseFile.open(saved(staged_book({"Settings!B2": 3}), tmp_path))
    edited = opened.with_case(opened.case.replace(stages=()).with_settings(costing="horizon"))
    assert edited.problems[0].where == "Settings!B2" and version_of(edited.save(opened.path).path) == 3


# The upgrade


def test_an_upgrade_names_the_users_own_work_first_and_keeps_it_apart(tmp_path):
    opened = CaseFile.open(saved(book_with_own_names(), tmp_path))
    edited = opened.with_case(staged(opened.case))
    (notice,) = edited.losses
    new_names = ["My_Stages", "My_Fuels", "my_salvage", "my_retire_year", "my_Outage", "my_month"]
    assert all(f"'{name}'" in notice for name in new_names)
    assert all(f"'{name}'" in each.message for name, each in zip(new_names, edited.problems, strict=True))

    assert edited.save(opened.path).losses == ()
    again = CaseFile.open(opened.path)
    assert again.case == edited.case == profile_edits.rename_series(staged(opened.case), "month", "my_month")
    assert again.problems == ()
    assert rows_of(opened.path, "My_Stages") == [("year", "build", "demand"), (2030, "no", 3), (2025, "permits", None)]
    assert [row[6:8] for row in rows_of(opened.path, "Generators")[:2]] == [
        ("my_retire_year", "my_Outage"),
        (1, "in May"),
    ]
    assert ("my_salvage", 5000) in rows_of(opened.path, "Settings")


def test_an_upgrade_that_is_taken_back_leaves_no_trace(tmp_path):
    opened = CaseFile.open(saved(book_with_own_names(), tmp_path))
    before = {title: rows_of(opened.path, title) for title in openpyxl.load_workbook(opened.path).sheetnames}
    opened.with_case(staged(opened.case)).save(opened.path).with_edits_of(opened).save(opened.path)
    assert {title: rows_of(opened.path, title) for title in openpyxl.load_workbook(opened.path).sheetnames} == before


def test_a_new_name_is_one_that_is_free(tmp_path):
    book = book_with_own_names({"Generators!I1": "My retire year"}, My_Stages=[["mine"]])
    opened = CaseFile.open(saved(book, tmp_path))
    opened.with_case(staged(opened.case)).save(opened.path)
    assert rows_of(opened.path, "My_Stages") == [("mine",)] and rows_of(opened.path, "My_my_Stages")[1][0] == 2030
    assert rows_of(opened.path, "Generators")[0][6] == "my_my_retire_year"


def test_an_asset_follows_its_series_named_month(tmp_path):
    opened = CaseFile.open(saved(make_book({"Profiles!B1": "month", "Demands!D2": "month"}), tmp_path))
    edited = opened.with_case(opened.case.with_row("generators", "diesel", fixed_om_per_mw=1000))
    again = CaseFile.open(edited.save(opened.path).path)
    assert again.problems == () and solve_here(again.case).objective == approx(COST + 5 * 1000)


FORMULAS = {
    "=Fuels!B2*2": "=My_Fuels!B2*2",
    "=SUM('Stages'!A2:A3,fuels!B:B)": "=SUM('My_Stages'!A2:A3,My_fuels!B:B)",
    "=SUM(Stages:Fuels!B2)": "=SUM(My_Stages:My_Fuels!B2)",
    '=IF(Fuels!B2<1,"See Fuels!","")': '=IF(My_Fuels!B2<1,"See Fuels!","")',
    "=Biofuels!A1&[1]Fuels!A1": "=Biofuels!A1&[1]Fuels!A1",
    '=INDIRECT("Fuels!B"&2)': '=INDIRECT("My_Fuels!B"&2)',
    "=SUM(Units[retire_year],Other[retire_year])": "=SUM(Units[my_retire_year],Other[retire_year])",
    "=Units[[#This Row],[bus]:[Outage]]": "=Units[[#This Row],[bus]:[my_Outage]]",
}


def test_formulas_charts_names_links_and_tables_follow_what_is_renamed(tmp_path):
    book, chart = book_with_own_names(Notes=[[formula] for formula in FORMULAS]), BarChart()
    notes = book["Notes"]
    chart.add_data(Reference(book["Fuels"], 2, 1, 2, 2))
    notes.add_chart(chart)
    notes.add_data_validation(DataValidation("list", "Fuels!$A$2:$A$9", sqref="B1"))
    notes["C1"].hyperlink = Hyperlink("C1", location="Stages!A1")
    book.defined_names["price"] = DefinedName("price", attr_text="Fuels!$B$2")
    book["Generators"].add_table(Table(displayName="Units", ref="A1:H3"))
    opened = CaseFile.open(saved(book, tmp_path))
    opened.with_case(staged(opened.case)).save(opened.path)

    book = openpyxl.load_workbook(opened.path)
    assert [cell.value for cell in book["Notes"]["A"]] == list(FORMULAS.values())
    assert book.defined_names["price"].attr_text == "My_Fuels!$B$2"
    assert book["Notes"].data_validations.dataValidation[0].formula1 == "My_Fuels!$A$2:$A$9"
    assert book["Notes"]["C1"].hyperlink.location == "My_Stages!A1"
    assert book["Generators"].tables["Units"].column_names == [cell.value for cell in book["Generators"][1]]
    assert b"'My_Fuels'!$B$1:$B$2" in zipfile.ZipFile(opened.path).read("xl/charts/chart1.xml")


def test_a_stale_formula_on_a_renamed_sheet_stays_stale(tmp_path):
    opened = CaseFile.open(saved(book_with_own_names({"Fuels!C2": "=Generators!D2"}), tmp_path))
    opened.with_case(opened.case.with_row("generators", "diesel", variable_cost=90)).save(opened.path)
    CaseFile.open(opened.path).with_settings(max_unserved_share=0).save(opened.path)
    assert stale_values.noted(Package(opened.path.read_bytes())) == {"my_fuels": {(2, 2)}}


def test_setting_the_format_to_2_has_the_names_read_and_can_be_undone(tmp_path):
    meant = read_case(saved(staged_book(), tmp_path, "meant.xlsx"))
    settings = [row for row in STAGED["Settings"] if row[0] != "format_version"]
    opened = CaseFile.open(saved(staged_book(Settings=settings), tmp_path))
    edited = opened.with_settings(mip_gap=0.01)
    for switched in (
        edited.with_settings(format_version=2),
        edited.with_case(edited.case.with_settings(format_version=2)),
    ):
        assert switched.case == meant.with_settings(mip_gap=0.01) and switched.problems == () == switched.losses
        assert read_case(switched.save(tmp_path / "copy.xlsx").path) == switched.case
        assert not switched.has_edits_of(edited) and switched.with_edits_of(opened).problems == opened.problems


# Security

ROWS = {
    "Storage": [["name", "bus", "existing_mwh", "discharge_rate"], ["battery", "A", 1, 1]],
    "Markets": [["name", "bus", "price", "max_buy_mw"], ["grid", "A", 90, 1]],
}


@pytest.mark.parametrize(
    ("sheet", "name", "cell", "value"),
    [
        ("Settings", "security", "preventive", "preventive"),
        ("Settings", "emergency_rating", 1.2, 1.2),
        ("Lines", "outage", "no", False),
        ("Lines", "uprate", "yes", True),
        ("Markets", "outage", "yes", True),
    ],
)
def test_security_is_read_only_in_format_2(sheet, name, cell, value, tmp_path):
    is_setting = sheet == "Settings"
    cells = {"Settings!A4": name, "Settings!B4": cell} if is_setting else {f"{sheet}!J1": name, f"{sheet}!J2": cell}

    def opened(more):
        file = CaseFile.open(saved(make_book(more | cells, **ROWS), tmp_path))
        return file, file.case.settings if is_setting else file.case.rows(sheet.lower())[0]

    assert getattr(opened(FORMAT_2)[1], name) == value
    in_format_1, record = opened({})
    assert not record.is_set(name)
    assert any(
        "only where format_version is 2" in each.message and name in each.message for each in in_format_1.problems
    )
