import os
import subprocess
import sys
from pathlib import Path

from solver.run import child
from tests.support.tiny import two_buses
from ui.cli import self_test

MAIN = Path(__file__).resolve().parents[2] / "main.py"


def test_it_passes_from_any_folder_and_leaves_the_users_settings_alone(tmp_path):
    homes = {f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CONFIG", "DATA")}
    done = subprocess.run(
        [sys.executable, MAIN, "self-test"], cwd=tmp_path, env=os.environ | homes, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout.count(" ok\n")) == (0, 13), done.stdout + done.stderr
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_a_wrong_answer_fails_it_and_the_other_checks_still_run(monkeypatch, capsys):
    every = self_test.checks(Path())
    monkeypatch.setattr(self_test, "checks", lambda _: {name: every[name] for name in ("Solver highs", "AC check")})
    monkeypatch.setitem(self_test.KNOWN_COSTS, "four_microgrids", 102_800_000)
    monkeypatch.setattr(self_test.gc, "disable", lambda: None)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    assert self_test.run() == 1
    first, second, _ = capsys.readouterr().out.splitlines()
    assert "FAILED" in first and "not 102800000" in first and second.endswith("ok")


def test_an_installed_window_solves_through_the_console_program(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", "/Mis programas/gridwright-window.exe")
    assert child.command() == [str(Path("/Mis programas/gridwright.exe")), child.AS_WORKER]


def test_the_entry_point_can_be_the_solving_process(monkeypatch):
    from solver import solve

    monkeypatch.setattr(child, "command", lambda: [sys.executable, str(MAIN), child.AS_WORKER])
    assert round(solve(two_buses()).objective) == 250
