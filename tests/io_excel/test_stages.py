"""Stages and the other names of lifetime costing, read from a workbook and written into one."""

import openpyxl
import pytest

from io_excel import CaseFile, read_case, write_case
from solver import Bus, Capacitor, Market, Scenario
from solver.case import MODEL_TABLES, Settings, Stage, formats
from solver.case.editing import edits
from solver.case.schema import columns
from tests.support.microgrid_workbooks import every_field
from tests.support.staged_cases import staged_case
from tests.support.staged_workbooks import STAGED, staged_book
from tests.support.tiny import line, load, plant, store, tiny
from tests.support.workbooks import SHEETS, make_book, rows_of, saved

STAGES = (
    Stage(year=2030, capex_factors={"gas": 1}),
    Stage(year=2036, capex_factors={"gas": 0.5}, fuels={"oil": 1.25}),
)


@pytest.fixture
def opened(tmp_path):
    return CaseFile.open(saved(staged_book(), tmp_path))


def saved_again(opened, case):
    """The path of the edited workbook, which must hold the case."""
    path = opened.with_case(case).save(opened.path).path
    assert read_case(path) == case
    return path


def with_every_new_field():
    dated = {"in_base_case": True, "earliest_year": 2031, "build_year": 2035}
    plants = {**dated, "retire_year": 2040, "renew": False}
    stage = Stage(
        year=2035,
        build=False,
        co2_price=0,
        co2_cap_t=9,
        min_renewable_share=0,
        budget=1e6,
        max_unserved_share=0.1,
        demand=1.1,
        solar=0.9,
        wind=0.8,
        hydro=0.7,
        price=-1,
        fuels={"oil": 1},
        capex_factors={"PV (east)": 1, "solar": 0.5},
        pins={"PV (east)": 0, "battery": 1 / 3},
        power_pins={"battery": 2},
    )
    return tiny(
        *(Bus(name="A", earliest_year=2030), Bus(name="B"), load(1), Stage(year=2030), stage),
        plant("PV (east)", technology="solar", fuel="oil", degradation=0.005, fixed_om_per_mw=9e3, **plants),
        plant("spare", outage=True),
        Market(name="grid", bus="A", outage=True),
        store(fixed_om_per_mwh=700, outage=True, **plants),
        line("AB", outage=False, emergency_rating=1.3, uprate=True, **dated),
        Capacitor(name="bank", bus="A", **dated),
        costing="lifetime",
        year_step=5,
        salvage="none",
        hourly_years="2030",
        security="corrective",
        emergency_rating=1.1,
        max_unserved_share=0,
    )


def test_this_sample_and_the_microgrids_state_every_new_field_between_them():
    cases = with_every_new_field(), every_field()
    tables = [(kind, [row for case in cases for row in case.rows(table)]) for table, kind in MODEL_TABLES.items()]
    for row_type, rows in [(Settings, [case.settings for case in cases]), *tables]:
        old = formats.columns_in(row_type, 1) if row_type.since_format == 1 else {}
        for name in columns(row_type).keys() - old.keys():
            assert any(row.is_set(name) for row in rows), name


def test_every_new_field_is_read_back_from_a_new_workbook_and_from_an_edited_one(tmp_path):
    case = with_every_new_field()
    write_case(case, tmp_path / "new.xlsx")
    assert read_case(tmp_path / "new.xlsx") == case
    assert "name" not in rows_of(tmp_path / "new.xlsx", "Stages")[0]
    saved_again(CaseFile.open(saved(make_book(), tmp_path)), case)


@pytest.mark.parametrize("seed", range(6))
def test_a_random_staged_case_is_read_back_and_can_be_edited_into_another(seed, tmp_path):
    first, second = staged_case(seed), staged_case(seed + 100)
    write_case(first, tmp_path / "case.xlsx")
    opened = CaseFile.open(tmp_path / "case.xlsx")
    assert opened.case == first
    written = read_case(opened.with_case(second).save(opened.path).path)
    assert written.in_order() == second.in_order() and written.stages == second.stages


def test_a_staged_workbook_is_read_without_a_problem(opened):
    assert opened.case.stages == STAGES and opened.problems == ()


@pytest.mark.parametrize(
    "rows",
    [
        [["Year", "Capex : GAS", "FUEL: Oil"], ["2030", "1"], [2036.0, "50%", "1,25"]],
        [["The stages"], [], ["year", "capex:gas", "fuel:oil"], ["year", "-", "-"], [2030, 1], [], [2036, 0.5, 1.25]],
        [["Año", "Inversión:gas", "Combustible:oil"], [2030, 1], [2036, 0.5, 1.25]],
    ],
)
def test_stages_are_read_however_they_are_spelt(rows, tmp_path):
    opened = CaseFile.open(saved(staged_book(Stages=rows), tmp_path))
    assert opened.case.stages == STAGES and opened.problems == ()


def test_a_spanish_workbook_has_stages_and_is_edited_in_its_own_columns(tmp_path):
    sheets = {
        "Ajustes": [["versión_formato", 2], ["costeo", "ciclo de vida"], ["valor residual", "anualidad"]],
        "Barras": [["nombre"], ["A"]],
        "Generadores": [["nombre", "barra", "Año de retiro", "reponer"], ["gas", "A", 2040, "no"]],
        "Etapas": [["año", "construir", "construir:gas", "presupuesto"], [2030, "sí", 2], [2035, "no", None, 9]],
    }
    opened = CaseFile.open(saved(make_book(**dict.fromkeys(SHEETS), **sheets), tmp_path))
    case = opened.case
    assert (case.settings.costing, case.settings.salvage) == ("lifetime", "annuity")
    assert case.generators == (plant("gas", retire_year=2040, renew=False),)
    assert case.stages == (Stage(year=2030, pins={"gas": 2}), Stage(year=2035, build=False, budget=9))
    path = saved_again(opened, edits.set_fields(case, "stages", {1: {"build:gas": 1}}))
    assert rows_of(path, "Etapas") == [tuple(sheets["Etapas"][0]), (2030, "sí", 2, None), (2035, "no", 1, 9)]


def test_the_unit_of_a_pin_is_checked(tmp_path):
    right = CaseFile.open(saved(staged_book({"Stages!E1": "build:gas (MW)", "Stages!E2": 3}), tmp_path))
    assert right.case.stages[0].pins == (("gas", 3),) and right.problems == ()
    (problem,) = CaseFile.open(saved(staged_book({"Stages!E1": "build:gas (kWh)", "Stages!E2": 3}), tmp_path)).problems
    assert problem.is_error and problem.where == "Stages!E1" and "must be in MW" in problem.message


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("capex_diesel", "capex:diesel"),
        ("Diesel capex", "capex:diesel"),
        ("capx:diesel", "capex:diesel"),
        ("build gas", "build:gas"),
        ("capex", "capex:NAME"),
        ("budjet", "budget"),
    ],
)
def test_a_heading_that_is_nearly_one_of_ours_gets_a_warning(heading, meant, tmp_path):
    (problem,) = CaseFile.open(saved(staged_book({"Stages!E1": heading, "Stages!E2": 0.5}), tmp_path)).problems
    assert problem.where == "Stages!E1" and f"'{meant}'" in problem.message


@pytest.mark.parametrize(
    ("cells", "where", "words"),
    [
        ({"Stages!A3": 2029}, "Stages!A3", "out of order"),
        ({"Stages!A3": 2040}, "Stages!A3", "beyond the horizon"),
        ({"Stages!A3": None}, "Stages!A3", "no year"),
        ({"Stages!A3": "2036-2039"}, "Stages!A3", "not a number"),
        ({"Stages!A2": "now", "Stages!B2": None}, "Stages!A2", "not a number"),
        ({"Stages!B3": -1}, "Stages!B3", "too low"),
        ({"Stages!B1": "capex:gass"}, "Stages!B1", "Did you mean 'gas'?"),
        ({"Stages!E1": "build:gas", "Stages!E3": 5}, "Stages!E3", "at most 4 MW"),
        ({"Generators!G3": None}, "Generators!G3", "no lifetime_years"),
        (
            {"Generators!I1": "build_mw", "Generators!I3": 1, "Generators!J1": "build_year", "Generators!J3": 2035},
            "Generators!J3",
            "2030, 2036",
        ),
    ],
)
def test_bad_input_is_one_error_at_its_cell(cells, where, words, tmp_path):
    (problem,) = [each for each in CaseFile.open(saved(staged_book(cells), tmp_path)).problems if each.is_error]
    assert problem.where == where and words in problem.text


def test_a_stage_that_is_inserted_moves_the_later_ones_down_and_the_user_is_told_of_their_notes(opened):
    case, _ = edits.paste_rows(opened.case, [Stage(year=2033, capex_factors={"gas": 0.75})])
    assert opened.with_case(case).losses == (
        "The stages move down, so your own cells and comments in Stages row 3 now stand beside another.",
    )
    rows = rows_of(saved_again(opened, case), "Stages")
    assert [row[:3] for row in rows[1:]] == [(2030, 1, None), (2033, 0.75, None), (2036, 0.5, 1.25)]


def test_a_stage_keeps_its_row_and_its_note_when_its_year_changes_or_another_is_deleted(opened):
    case = edits.delete_items(edits.set_fields(opened.case, "stages", {1: {"year": 2037}}), [("stages", 0)])
    assert opened.with_case(case).losses == ()
    assert rows_of(saved_again(opened, case), "Stages")[1:] == [(None,) * 4, (2037, 0.5, 1.25, "after the pipeline")]


def test_stages_that_are_swapped_are_saved_so(opened):
    saved_again(opened, opened.case.replace(stages=STAGES[::-1]))


def test_a_renamed_asset_or_fuel_renames_its_column_in_place(opened):
    case = edits.set_fields(opened.case, "generators", {0: {"fuel": "HFO"}, 1: {"name": "CCGT"}})
    rows = rows_of(saved_again(opened, case), "Stages")
    assert rows == [("year", "capex:CCGT", "fuel:HFO", "note"), (2030, 1, None, None), tuple(STAGED["Stages"][2])]


def test_a_column_in_one_of_excels_tables_is_emptied_and_its_heir_joins_the_table(tmp_path):
    book = staged_book()
    book["Stages"].add_table(openpyxl.worksheet.table.Table(displayName="Steps", ref="A1:D3"))
    opened = CaseFile.open(saved(book, tmp_path))
    path = saved_again(opened, edits.set_fields(opened.case, "generators", {1: {"name": "CCGT"}}))
    assert openpyxl.load_workbook(path)["Stages"].tables["Steps"].ref == "A1:E3"
    assert CaseFile.open(path).problems == ()


def test_a_factor_of_1_that_is_typed_survives_an_edit_of_its_neighbour(tmp_path):
    scenarios = [["name", "probability", "fuel:oil", "fuel:peat"], ["one", 1, 1, 2]]
    opened = CaseFile.open(saved(staged_book(Scenarios=scenarios), tmp_path))
    case = edits.set_fields(opened.case, "scenarios", {0: {"fuel:peat": 3}})
    assert read_case(saved_again(opened, case)).scenarios == (
        Scenario(name="one", probability=1, fuels={"oil": 1, "peat": 3}),
    )
