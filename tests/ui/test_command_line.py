import contextlib
import errno
import json
import os
import signal
import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from io_excel import CaseFile, read_case, write_case
from io_excel.persistence import drafts, files
from solver.run.process import SolverProcess
from solver.studies import running
from tests.support.solving import solve_here
from tests.support.staged_town import BASE_NPC, NPC, staged_town
from tests.support.tiny import load, never_proven, plant, tiny, two_buses
from tests.support.workbooks import COST, make_book, rows_of, saved
from ui.cli import commands, run, sweeping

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


@pytest.fixture
def solved_case(tmp_path):
    write_case(two_buses(), tmp_path / "case.xlsx", solve_here(two_buses()))
    return tmp_path / "case.xlsx"


@pytest.fixture
def stopped_at_once(monkeypatch):
    """As if Ctrl+C came with the start of the solve."""
    (stop := threading.Event()).set()
    monkeypatch.setattr(commands, "stop_on_interrupt", lambda: contextlib.nullcontext(stop))


@pytest.mark.parametrize("source", ["case.xlsx", "other.xlsx"])
@pytest.mark.parametrize("command", [["solve"], ["sweep", "--vary", "co2_price=1,2"]])
def test_a_stop_before_the_first_plan_leaves_the_saved_one(gridwright, solved_case, stopped_at_once, command, source):
    write_case(two_buses().with_settings(co2_price=5), solved_case.with_name("other.xlsx"))
    before = solved_case.read_bytes()
    status, _, errors = gridwright(*command, solved_case.with_name(source), "--out", solved_case)
    assert status == 1 and "is unchanged" in errors
    assert solved_case.read_bytes() == before


def test_a_crash_or_a_worse_plan_leaves_the_saved_one(gridwright, solved_case, monkeypatch):
    before, solve = solved_case.read_bytes(), SolverProcess.solve

    def crash(self, case, **options):
        os.kill(self.pid, signal.SIGTERM)
        return solve(self, case, **options)

    dearer = solve_here(two_buses().with_row("storage", "battery", max_new_mwh=0))
    for ending, wanted in ((crash, 1), (lambda _, case, **__: replace(dearer, case=case, status="feasible"), 0)):
        monkeypatch.setattr(SolverProcess, "solve", ending)
        status, _, errors = gridwright("solve", solved_case, "--out", solved_case)
        assert status == wanted and "earlier plan is kept" in errors
        assert solved_case.read_bytes() == before


def test_a_stop_before_the_first_plan_leaves_the_last_report(gridwright, tmp_path, stopped_at_once):
    write_case(two_buses(), tmp_path / "case.xlsx")
    (pdf := tmp_path / "report.pdf").write_bytes(b"last week's")
    assert gridwright("report", tmp_path / "case.xlsx", pdf)[0] == 1
    assert pdf.read_bytes() == b"last week's"


SAVING = {
    "solve": ["--out", "out.xlsx"],
    "sweep": ["--vary", "co2_price=1", "--out", "out.xlsx"],
    "reduce": ["out.xlsx", "--days", "1", "--method", "average"],
    "convert": ["out.xlsx"],
    "report": ["out.pdf"],
}


@pytest.fixture(params=SAVING)
def saving_command(request, tmp_path, monkeypatch):
    """A command's arguments, and the file that it is to replace."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(drafts, "RETRY_WAITS_S", ())
    write_case(tiny(load(1, profile="load"), plant("oil", existing_mw=1), series={"load": [1] * 48}), "case.xlsx")
    (target := Path(next(each for each in SAVING[request.param] if each.startswith("out.")))).write_bytes(b"theirs")
    return [request.param, "case.xlsx", *SAVING[request.param]], target


def test_a_target_that_is_open_is_refused_before_the_work(gridwright, saving_command, monkeypatch):
    arguments, target = saving_command
    monkeypatch.setattr(files, "PROGRAMS_HOLD_FILES", False)
    (lock := Path(f"~${target}")).touch()
    status, text, errors = gridwright(*arguments)
    assert (status, text) == (2, "") and f"delete the lock file '{lock}'" in errors
    assert sorted(os.listdir()) == ["case.xlsx", target.name, lock.name] and target.read_bytes() == b"theirs"


def test_a_save_that_fails_after_the_work_keeps_a_copy(gridwright, dressed, saving_command, monkeypatch):
    (arguments, target), swap = saving_command, drafts._swap

    def held(draft, path):
        if path.name == target.name:
            raise PermissionError(errno.EACCES, "held")
        swap(draft, path)

    monkeypatch.setattr(drafts, "_swap", held)
    (taken := target.with_stem("out (2)")).write_bytes(b"theirs")
    status, _, errors = gridwright(*arguments)
    copy = target.with_stem("out (3)").absolute()
    assert status == 2 and f"kept in '{copy}'" in errors
    assert target.read_bytes() == taken.read_bytes() == b"theirs"
    if copy.suffix == ".pdf":
        assert copy.read_bytes().startswith(b"%PDF")
    else:
        kept = CaseFile.open(copy)
        assert kept.case.generators[0].name == "oil"
        assert (bool(kept.saved_result()), bool(kept.saved_studies())) == ("solve" in arguments, "sweep" in arguments)


def test_with_a_full_disk_the_copy_goes_to_the_home_folder(gridwright, solved_case, tmp_path, monkeypatch):
    (home := tmp_path / "home").mkdir()
    write = drafts.write_and_swap

    def full(path, data):
        if path.parent != home:
            raise OSError(errno.ENOSPC, "full")
        write(path, data)

    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(home))
    monkeypatch.setattr(drafts, "write_and_swap", full)
    status, _, errors = gridwright("solve", solved_case, "--out", tmp_path / "plan.xlsx")
    assert status == 2 and "disk is full" in errors and str(home / "plan (2).xlsx") in errors
    assert CaseFile.open(home / "plan (2).xlsx").saved_result().objective == approx(250)


def test_where_the_layout_cannot_hold_a_setting_the_copy_is_a_new_workbook(gridwright, solved_case, monkeypatch):
    def refuse(*_):
        raise files.LayoutError("Its cells are merged.")

    monkeypatch.setattr(CaseFile, "_confirm", refuse)
    status, _, errors = gridwright("solve", solved_case, "--out", solved_case, "--set", "co2_price=5")
    kept = CaseFile.open(solved_case.with_stem("case (2)")).saved_result()
    assert status == 2 and "case (2).xlsx" in errors
    assert (kept.objective, kept.case.settings.co2_price) == (approx(250), 5)


def test_a_stopped_sweep_goes_on_in_the_case_and_never_replaces_a_fuller_one(gridwright, solved_case, monkeypatch):
    arguments = ("sweep", solved_case, "--vary", "Storage.capex_per_mwh=10,20,30", "--out", solved_case)
    monkeypatch.setattr(running, "cores", lambda: 1)

    def costs_saved(*, is_stopped):
        monkeypatch.setattr(
            sweeping, "tell", lambda _, at: is_stopped and at >= 0 and signal.raise_signal(signal.SIGINT)
        )
        gridwright(*arguments)
        (run,) = CaseFile.open(solved_case).saved_studies()
        return [point.plan.objective for point in run.points if point.plan]

    assert 0 < len(costs_saved(is_stopped=True)) < 3
    assert costs_saved(is_stopped=False) == costs_saved(is_stopped=True) == approx([170, 210, 250])


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it needs a disk that is always full")
@pytest.mark.parametrize("arguments", [["solve", "--json", "--out", "plan.xlsx"], ["check"], ["why", "--help"]])
def test_output_to_a_full_disk_is_status_2_in_plain_words(solved_case, tmp_path, arguments):
    with open("/dev/full", "w") as full:
        done = subprocess.run([*MAIN, *arguments, solved_case], stdout=full, stderr=subprocess.PIPE, cwd=tmp_path)
    assert done.returncode == 2 and b"the disk is full" in done.stderr.splitlines()[-1]
    assert b"Traceback" not in done.stderr
    assert (tmp_path / "plan.xlsx").exists() == ("--out" in arguments)


_INTERRUPTED_WHILE_LOADING = """
import signal, sys, time
import main

class Library:
    def find_spec(self, name, *_):
        if name == loading:
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                raise ImportError("As compiled libraries do.") from None
            time.sleep(0.1)

loading = sys.argv.pop(1)
sys.meta_path.insert(0, Library())
main.main()
"""


@pytest.mark.parametrize(("library", "command"), [("typer", "check"), ("numpy", "solve")])
def test_ctrl_c_during_start_up_is_status_130_in_plain_words(tmp_path, library, command):
    write_case(never_proven(), tmp_path / "case.xlsx")
    program = [sys.executable, "-c", _INTERRUPTED_WHILE_LOADING, library, command, tmp_path / "case.xlsx"]
    done = subprocess.run(program, capture_output=True, text=True, cwd=Path(MAIN[1]).parent)
    assert (done.returncode, done.stderr) == (130, "Stopped by Ctrl+C.\n")


_INTERRUPTED_IN_A_FINALISER = """
import signal, time
import main, ui.cli

class Garbage:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)

def work():
    Garbage()
    for _ in range(600):
        time.sleep(0.05)

ui.cli.run = work
main.main()
"""


def test_a_ctrl_c_that_python_drops_still_ends_the_command():
    program = [sys.executable, "-c", _INTERRUPTED_IN_A_FINALISER]
    done = subprocess.run(program, capture_output=True, text=True, cwd=Path(MAIN[1]).parent)
    assert (done.returncode, done.stderr) == (130, "Stopped by Ctrl+C.\n")


def test_the_log_goes_to_its_file(gridwright, tmp_path):
    status, printed, _ = gridwright("solve", saved(make_book(), tmp_path), "--json", "--log", tmp_path / "solve.log")
    answer = json.loads(printed)
    assert (status, answer["method"], answer["fallbacks"]) == (0, "direct", [])
    assert "== Searching" in (tmp_path / "solve.log").read_text()


@pytest.mark.parametrize("name", ["no folder/solve.log", ".", "case"])
def test_a_log_that_cannot_be_written_is_refused_before_the_solve(gridwright, tmp_path, name):
    case = Path(saved(make_book(), tmp_path))
    before = case.read_bytes()
    status, printed, errors = gridwright("solve", case, "--log", case if name == "case" else tmp_path / name)
    assert (status, printed, case.read_bytes()) == (2, "", before)
    assert "The log cannot go to" in errors


def test_the_model_is_written_with_the_settings_given_and_before_the_solve(gridwright, tmp_path, monkeypatch):
    write_case(two_buses(), case := tmp_path / "case.xlsx")
    model, solve, seen = tmp_path / "model.mps", SolverProcess.solve, []

    def read_first(*arguments, **options):
        seen.append(model.read_text())
        return solve(*arguments, **options)

    monkeypatch.setattr(SolverProcess, "solve", read_first)
    status, printed, errors = gridwright("solve", case, "--json", "--set", "budget=999", "--write-model", model)
    assert (status, json.loads(printed)["objective"]) == (0, pytest.approx(250))
    assert " L capex_budget\n" in seen[0] and seen[0].endswith("ENDATA\n")
    assert f"Wrote the model to {model}" in errors


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["no folder/model.mps"], "does not exist"),
        (["model.lp"], "must end in .mps"),
        (["folder.mps"], "it is a folder"),
        (["x" * 300 + ".mps"], "The model cannot go to"),
        (["case.xlsx"], "the case itself"),
        (["model.mps", "--log", "model.mps"], "cannot both go to"),
        (["model.mps", "--set", "network=ac"], "Set network to dc"),
    ],
)
def test_a_model_that_cannot_be_written_is_refused_before_the_solve(gridwright, tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    write_case(tiny(load(1), plant("gas", existing_mw=2)), case := tmp_path / "case.xlsx")
    Path("folder.mps").mkdir()
    before = case.read_bytes()
    status, printed, errors = gridwright("solve", case, "--json", "--write-model", *options)
    assert (status, json.loads(printed)["status"], case.read_bytes()) == (2, "invalid", before)
    assert words in errors
    assert sorted(os.listdir()) == ["case.xlsx", "folder.mps"]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no device that acts as a full disk")
def test_a_log_on_a_full_disk_does_not_end_the_solve(gridwright, tmp_path):
    status, printed, errors = gridwright("solve", saved(make_book(), tmp_path), "--json", "--log", "/dev/full")
    assert (status, json.loads(printed)["status"], errors.count("ends early")) == (0, "optimal", 1)


@pytest.fixture
def town(tmp_path):
    write_case(staged_town(), path := tmp_path / "town.xlsx")
    return path


def test_a_staged_plan_is_printed_with_its_dates_and_what_to_pay_first(gridwright, town):
    status, text, _ = gridwright("solve", town, "--set", "hourly_years=2031,2033")
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert status == 0
    assert {f"Net present cost {NPC:,.0f} USD", "Investment at the start 1,200,000 USD"} <= set(lines)
    assert [line for line in lines if line.startswith("20")] == [
        "2030 Buy Engine Thermal generator A 1 MW 1,200,000",
        "2032 Buy Engine Thermal generator A 1 MW 600,000",
        "2033 Retire Spare Thermal generator A 1 MW",
        "2033 Renew Engine Thermal generator A 1 MW 600,000",
        "2031 1 8,760 0 0 876,000",
        "2033 2 17,520 0 0 1,752,000",
    ]


def test_a_staged_case_takes_its_settings_and_writes_its_model_and_its_years(gridwright, town, tmp_path):
    """With no salvage, the credit of 600,000 * 0.4096 is lost."""
    out, model = tmp_path / "plan.xlsx", tmp_path / "model.mps"
    settings = [part for each in ("salvage=none", "year_step=2", "hourly_years=2031") for part in ("--set", each)]
    status, printed, _ = gridwright("solve", town, "--json", "--out", out, "--write-model", model, *settings)
    answer = json.loads(printed)
    assert status == 0 and answer["objective"] == approx(NPC + 245_760)
    assert answer["build_by_year"] == {"2030": {"Engine": approx(1)}, "2032": {"Engine": approx(1)}}
    assert list(answer["by_year"]) == ["2030", "2031", "2032", "2033"]
    assert answer["finance"]["npv"] == approx(BASE_NPC - NPC - 245_760)
    assert [row[0] for row in rows_of(out, "Result dispatch")] == ["year", "2030-2031"]
    assert "2032" in model.read_text()


def test_convert_writes_other_hourly_years_of_a_saved_plan(gridwright, tmp_path):
    write_case(staged_town(), path := tmp_path / "plan.xlsx", solve_here(staged_town()))
    assert gridwright("convert", path, path, "--set", "hourly_years=2031")[0] == 0
    assert [row[0] for row in rows_of(path, "Result dispatch")] == ["year", 2031]
