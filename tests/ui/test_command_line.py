import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from io_excel import CaseFile, read_case, write_case
from tests.support.tiny import never_proven, two_buses
from tests.support.workbooks import COST, make_book, rows_of, saved
from ui.cli import run

MAIN = [sys.executable, str(Path(__file__).resolve().parents[2] / "main.py")]
KEYS = {
    "status",
    "objective",
    "bound",
    "gap",
    "build",
    "capex",
    "unserved_mwh",
    "scenario_costs",
    "expected_cost",
    "cvar",
    "seconds",
    "explanation",
}


@pytest.fixture
def gridwright(capsys):
    def call(*arguments):
        with pytest.raises(SystemExit) as ended:
            run([str(argument) for argument in arguments])
        return (ended.value.code, *capsys.readouterr())

    return call


@pytest.mark.parametrize("solver", ["highs", "scip", "cbc"])
def test_json_is_all_that_a_real_run_prints_and_qt_is_not_loaded(tmp_path, solver):
    command = [*MAIN, "solve", saved(make_book(), tmp_path), "--json", "--set", f"solver={solver}"]
    done = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "PYTHONPROFILEIMPORTTIME": "1"})
    answer = json.loads(done.stdout)
    assert done.returncode == 0
    assert answer.keys() >= KEYS
    assert (answer["status"], answer["solver"], answer["build"], answer["capex"]) == (
        "optimal",
        solver,
        {"gas": 3},
        60000,
    )
    assert [answer[key] for key in ("objective", "expected_cost", "cvar")] == approx([COST] * 3)
    assert answer["scenario_costs"] == approx({"one": COST, "two": COST})
    assert "openpyxl" in done.stderr and "PySide6" not in done.stderr


def test_solve_prints_the_plan_and_saves_the_case_as_solved(gridwright, tmp_path):
    path, out = saved(make_book({"Generators!A3": "[red]gas[/]"}), tmp_path), tmp_path / "plan é.xlsx"
    before = path.read_bytes()
    status, text, _ = gridwright("solve", path, "--out", out, "--set", "horizon_years=2")
    assert status == 0
    assert f"{2 * COST - 60000:,}" in text and "[red]gas[/]" in text
    assert CaseFile.open(out).saved_result().case == read_case(out) == read_case(path).with_settings(horizon_years=2)
    assert path.read_bytes() == before


def test_no_plan_is_status_1_with_an_explanation(gridwright, tmp_path):
    status, text, _ = gridwright("solve", saved(make_book({"Lines!E2": 3}), tmp_path), "--json")
    answer = json.loads(text)
    assert (status, answer["status"], answer["objective"]) == (1, "infeasible", None)
    assert answer.keys() >= KEYS
    assert "B is 1 MW short in step 2" in answer["explanation"][1]


def test_bad_input_is_status_2_with_every_problem(gridwright, tmp_path):
    path = saved(make_book({"Demands!B2": "Nowhere", "Generators!D2": "cheap"}), tmp_path)
    status, text, errors = gridwright("solve", path, "--json", "--set", "mip_gpa=1")
    assert (status, json.loads(text)["status"]) == (2, "invalid")
    assert [problem["cell"] for problem in json.loads(text)["problems"]] == [None, "D2", "B2"]
    assert "Demands!B2" in errors and "Generators!D2" in errors and "Did you mean 'mip_gap'?" in errors


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--set", "mip_gap=-1"], "mip_gap"),
        (["--set", "solver=gurobi"], "scip, cbc, highs"),
        (["--set", "mip_gap"], "SETTING=VALUE"),
        (["--set", "network=hvdc"], "network"),
        (["--out", "no such folder/plan.xlsx"], "does not exist"),
    ],
)
def test_a_bad_option_is_refused_before_solving(gridwright, tmp_path, arguments, words):
    status, text, errors = gridwright("solve", saved(make_book(), tmp_path), *arguments)
    assert (status, text) == (2, "")
    assert words in errors


def test_set_overrides_a_setting_that_is_refused_or_unreadable(gridwright, tmp_path):
    path = saved(make_book({"Settings!B3": "seven", "Settings!A4": "network", "Settings!B4": "ac"}), tmp_path)
    assert gridwright("check", path)[0] == 2
    assert gridwright("check", path, "--set", "horizon_years=7", "--set", "network=")[0] == 0


def test_check_passes_a_case_with_warnings_and_lists_them(gridwright, tmp_path):
    status, text, _ = gridwright("check", saved(make_book({"Lines!F1": "loss", "Lines!F2": 0.1}), tmp_path))
    assert status == 0
    assert "warning: Lines!F2" in text and "0 errors, 1 warning" in text


@pytest.mark.parametrize("command", ["check", "solve"])
def test_what_is_no_workbook_is_status_2(gridwright, tmp_path, command):
    (tmp_path / "notes.xlsx").write_text("hello")
    for path, words in ((tmp_path / "notes.xlsx", "not an Excel workbook"), (tmp_path, "is a folder")):
        status, text, errors = gridwright(command, path)
        assert status == 2 and words in text + errors


def test_convert_keeps_a_half_finished_case_and_the_users_sheet(gridwright, tmp_path):
    path = saved(make_book({"Lines!D2": "soon"}, Notes=[["mine"]]), tmp_path)
    assert gridwright("convert", path, tmp_path / "copy.xlsx")[0] == 0
    assert rows_of(tmp_path / "copy.xlsx", "Lines") == rows_of(path, "Lines")
    assert rows_of(tmp_path / "copy.xlsx", "Notes") == [("mine",)]


@pytest.mark.parametrize("command", ["sweep", "reduce", "report", "slove"])
def test_another_command_is_refused_by_name(gridwright, command):
    status, _, errors = gridwright(command)
    assert status == 2 and command in errors


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl+C to one process")
def test_ctrl_c_keeps_and_saves_the_best_plan(tmp_path):
    write_case(never_proven(), tmp_path / "case.xlsx")
    command = [*MAIN, "solve", tmp_path / "case.xlsx", "--json", "--out", tmp_path / "plan.xlsx"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as program:
        next(line for line in program.stderr if " gap " in line)
        program.send_signal(signal.SIGINT)
        answer = json.loads(program.communicate()[0])
    assert (program.returncode, answer["status"]) == (0, "feasible")
    assert CaseFile.open(tmp_path / "plan.xlsx").saved_result().objective == answer["objective"]


def test_why_explains_a_candidate_and_names_a_near_miss(gridwright, tmp_path):
    write_case(two_buses(), path := tmp_path / "case.xlsx")
    status, output, _ = gridwright("why", path, "AB", "--json")
    # With no line, diesel serves both steps for 800.
    assert (status, json.loads(output)["extra_cost"]) == (0, approx(550))
    status, _, errors = gridwright("why", path, "batery")
    assert status == 2 and "Did you mean 'battery'" in errors


def test_the_results_are_saved_even_if_nobody_reads_the_output(tmp_path):
    write_case(two_buses(), path := tmp_path / "case.xlsx")
    with subprocess.Popen(
        [*MAIN, "solve", path, "--out", path], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as command:
        command.stdout.close()
    assert CaseFile.open(path).saved_result().objective == approx(250)
