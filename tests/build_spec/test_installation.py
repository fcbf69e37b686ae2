import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from pytest import approx

from tests.support.workbooks import COST, make_book, saved

ROOT = Path(__file__).resolve().parents[2]
PACKAGES = ("solver", "io_excel", "ui", "resources")


def shipped(folder):
    files = (path for package in PACKAGES for path in (folder / package).rglob("*") if path.is_file())
    return {path.relative_to(folder) for path in files if "__pycache__" not in path.parts}


def test_the_wheel_holds_every_file_and_solves_outside_the_checkout(tmp_path):
    source, site, work = tmp_path / "source", tmp_path / "site é", tmp_path / "work"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist"))
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", site, source], check=True
    )
    assert shipped(site) == shipped(ROOT)

    work.mkdir()
    (work / "solver.py").write_text("raise SystemExit('a file of the user has shadowed the package')")
    program, environment = shutil.which("gridwright", path=site / "bin"), {**os.environ, "PYTHONPATH": str(site)}
    done = subprocess.run(
        [program, "solve", saved(make_book(), work), "--json"], cwd=work, env=environment, capture_output=True
    )
    assert json.loads(done.stdout)["objective"] == approx(COST)
