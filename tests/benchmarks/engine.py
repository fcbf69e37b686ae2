"""Time to a proven plan, side by side with the shared yardsticks.

Run from the checkout: python -m tests.benchmarks.engine PYTHON_WITH_PYPSA [--runs N] [--sibling SEED] [CASE...]
Peak memory is read on Linux only.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from io_excel import read_case, write_case
from solver import Profiles, Scenario
from tests.support.solving import SHARED
from tests.support.tiny import two_buses

ROOT = Path(__file__).parents[2]
PYPSA = (("with_pypsa.py", "simplex"), ("with_pypsa.py", "ipm"))
# The case, its settings, the yardsticks of which the quickest counts, and the floor of the ratio.
TABLE = (
    ("small/four_microgrids_stochastic", {}, (("textbook.py",),), 10),
    ("small/garver_microgrids_stochastic", {}, (("textbook.py",),), 10),
    ("large/national_3", {}, PYPSA, 4),
    ("large/rts_existing_lines", {}, PYPSA, 4),
    ("large/island_year", {}, PYPSA, 3),
    ("large/national_5", {}, (), None),
    ("large/rts_expansion", {"mip_gap": 0.005, "time_limit_s": 180}, (), None),
    ("large/investor", {"mip_gap": 0.015, "time_limit_s": 300}, (), None),
)
_MEASURED = """
import resource, runpy, sys
try:
    runpy.run_path(sys.argv.pop(1), run_name="__main__")
finally:
    both = (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    print(sum(resource.getrusage(who).ru_maxrss for who in both), file=sys.stderr)
"""


def sibling(case, seed):
    """The case with its profiles shifted and roughened, each capex moved by up to a fifth, and a longer horizon."""
    rng, profiles = np.random.default_rng(seed), case.profiles
    series = {
        name: (np.roll(values, 24 * seed) * rng.uniform(0.92, 1.04, len(values))).clip(max=values.max())
        for name, values in profiles.series.items()
    }
    tables = {
        table: [
            row.replace(**{name: value * factor for name, value in vars(row).items() if "capex" in name})
            for row, factor in zip(case.rows(table), rng.uniform(0.8, 1.2, len(case.rows(table))), strict=True)
        ]
        for table in ("generators", "storage", "lines")
    }
    years = case.settings.horizon_years
    return case.replace(profiles=Profiles(**{**vars(profiles), "series": series}), **tables).with_settings(
        horizon_years=years and years + 1
    )


def ours(path):
    began, command = time.perf_counter(), [sys.executable, "-c", _MEASURED, ROOT / "main.py", "solve", path, "--json"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    return json.loads(done.stdout) | {"wall": time.perf_counter() - began, "mb": int(done.stderr.split()[-1]) / 1024}


def theirs(python, path, script, *arguments):
    done = subprocess.run([python, SHARED / "yardsticks" / script, path, *arguments], capture_output=True, text=True)
    return json.loads(done.stdout[done.stdout.rindex("\n{") if "\n{" in done.stdout else 0 :])


def median(runs, key):
    return statistics.median(run[key] for run in runs)


def row(name, path, asked, yardsticks=(), floor=None):
    runs, others = [], {each: [] for each in yardsticks}
    for _ in range(asked.runs):
        runs.append(ours(path))
        for each, found in others.items():
            found.append(theirs(asked.python, path, *each))
        # Only the quickest yardstick is run again.
        others = dict(sorted(others.items(), key=lambda pair: median(pair[1], "seconds"))[:1])
    seconds, last = median(runs, "seconds"), runs[-1]
    text = (
        f"{name:36}{seconds:7.1f} s{median(runs, 'mb'):6.0f} MB  {last['status']:9}gap {100 * (last['gap'] or 0):.3f}%"
    )
    for each, found in others.items():
        ratio, differs = median(found, "seconds") / seconds, abs(last["objective"] / found[0]["objective"] - 1)
        text += (
            f"  {ratio:5.1f}x {' '.join(each)} ({median(found, 'seconds'):.1f} s, floor {floor}x, costs differ by "
            f"{differs:.0e})"
        )
    print(text, flush=True)
    return runs


def growth(folder, asked):
    """One scenario of the national case against ten, and its twelve days against ten times as many."""
    case = read_case(SHARED / "cases" / "large" / "national_5_days.xlsx")
    one = case.replace(scenarios=[Scenario(name="only", probability=1)])
    copies = [sibling(one, seed).profiles for seed in range(10)]
    longer = one.replace(
        periods=[
            each.replace(name=f"{each.name} {n}", weight=each.weight / 10) for n in range(10) for each in one.periods
        ],
        profiles=Profiles(
            {name: np.concatenate([each.series[name] for each in copies]) for name in one.profiles.series},
            period=[f"{name} {n}" for n in range(10) for name in one.profiles.period],
        ),
    )
    for name, each in (
        ("growth: 12 days", one),
        ("growth: 10 x the scenarios", case),
        ("growth: 10 x the periods", longer),
    ):
        write_case(each, folder / "growth.xlsx")
        row(name, folder / "growth.xlsx", asked)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python")
    parser.add_argument("cases", nargs="*", help="names from the table, and 'growth' and 'tiny'")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--sibling", type=int)
    asked = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "case.xlsx")
        for name, settings, yardsticks, floor in TABLE:
            if Path(name).name in asked.cases or not asked.cases:
                case = read_case(SHARED / "cases" / f"{name}.xlsx").with_settings(**settings)
                write_case(sibling(case, asked.sibling) if asked.sibling else case, path)
                row(Path(name).name, path, asked, yardsticks, floor)
        if "growth" in asked.cases or not asked.cases:
            growth(Path(scratch), asked)
        if "tiny" in asked.cases or not asked.cases:
            write_case(two_buses(), path)
            print(f"{'the whole command on a tiny case':36}{median([ours(path) for _ in range(5)], 'wall'):7.2f} s")


if __name__ == "__main__":
    main()
