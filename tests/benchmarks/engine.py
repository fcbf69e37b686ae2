"""Time to a proven plan: alone, beside other programs, or beside another checkout. It needs Linux.

    python -m tests.benchmarks.engine [CASE...] [--quick] [--peers PYTHON] [--against CHECKOUT]

The programs take turns, so a change in the machine's load falls on all. It exits with 1 if any two costs disagree.
"""

import argparse
import itertools
import shutil
import statistics
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from io_excel import read_case, write_case
from io_excel.exchange import write_pypsa
from solver import Case, Profiles
from tests.benchmarks import cases, runs
from tests.known_answers import answers
from tests.support.solving import SHARED
from tests.support.tiny import two_buses

OURS, OURS_EXACT, OTHER_CHECKOUT = "Gridwright", "Gridwright at a gap of 1e-6", "the other checkout"
PEER_TIME_LIMIT_S = 600
SMOKE_DAYS = 2


@dataclass(frozen=True)
class Benchmark:
    """`make` takes a seed, and `days` for a smoke test. Each of `peers` adds a program to the `contenders`."""

    make: Callable[..., Case]
    peers: tuple[Callable[..., dict], ...] = ()
    is_quick: bool = False


def pypsa_on_export(python, case, workbook):
    folder = workbook.with_name("pypsa")
    write_pypsa(case, folder)
    solve = partial(runs.peer, python, runs.PEERS / "pypsa_on_export.py", folder, max(len(case.periods), 1))
    methods = ("ipm-no-crossover", "ipm", "simplex")
    return {"PyPSA on our export": {method: partial(solve, method, PEER_TIME_LIMIT_S) for method in methods}}


def highs_on_mps(python, case, workbook):
    """HiGHS gets the same gap and time limit as we do."""
    model, settings = runs.write_model(case, workbook.with_suffix(".mps")), case.settings
    arguments = (model, settings.mip_gap, settings.time_limit_s or PEER_TIME_LIMIT_S)
    return {"HiGHS on our MPS file": {"": partial(runs.peer, python, runs.PEERS / "highs_alone.py", *arguments)}}


def pypsa_yardstick(python, _case, workbook):
    solve = partial(runs.peer, python, runs.YARDSTICKS / "with_pypsa.py", workbook)
    return {"PyPSA by the yardstick": {method: partial(solve, method) for method in ("ipm", "simplex")}}


def textbook_yardstick(python, _case, workbook):
    if not runs.YARDSTICKS.is_dir():
        return {}
    return {"the textbook MILP": {"": partial(runs.peer, python, runs.YARDSTICKS / "textbook.py", workbook)}}


def textbook_lp_yardstick(python, _case, workbook):
    """Without the binaries of storage, which these cases do not need."""
    if not runs.YARDSTICKS.is_dir():
        return {}
    solve = partial(runs.peer, python, runs.YARDSTICKS / "textbook.py", workbook, "binaries=no")
    return {"the textbook LP": {"": solve}}


def sibling(case, seed):
    """The case with its profiles shifted and roughened, each capex moved by up to a fifth, and a longer horizon."""
    rng, series = np.random.default_rng(seed), {}
    for name, values in case.profiles.series.items():
        roughened = np.roll(values, 24 * seed) * rng.uniform(0.92, 1.04, len(values))
        series[name] = roughened.clip(max=values.max())
    tables = {}
    for table in ("generators", "storage", "lines"):
        tables[table] = []
        for row in case.rows(table):
            factor = rng.uniform(0.8, 1.2)
            capex = {name: value * factor for name, value in vars(row).items() if "capex" in name}
            tables[table].append(row.replace(**capex))
    case = case.replace(profiles=Profiles(**{**vars(case.profiles), "series": series}), **tables)
    years = case.settings.horizon_years
    return case.with_settings(horizon_years=years + 1 if years else 0)


def from_workbook(path, **settings):
    """Seed 0 is the workbook's own case, and any other its sibling. It cannot be made shorter."""

    def make(seed, days=None):
        case = read_case(path).with_settings(**settings)
        return sibling(case, seed) if seed else case

    return make


def growth(periods, scenarios):
    def make(seed, days=periods):
        return cases.national_stochastic(seed, days=days, periods=days, scenarios=scenarios)

    return make


BENCHMARKS = {
    "tiny": Benchmark(lambda seed, days=None: two_buses(), is_quick=True),
    **{
        name: Benchmark(from_workbook(answers.workbook(name)), (highs_on_mps, textbook_yardstick), is_quick=True)
        for name in ("four_microgrids_stochastic", "garver_microgrids_stochastic")
    },
    "national": Benchmark(cases.national, (pypsa_on_export,), is_quick=True),
    "grid": Benchmark(cases.grid, (pypsa_on_export,), is_quick=True),
    "island": Benchmark(cases.island, (pypsa_on_export,), is_quick=True),
    "national_stochastic": Benchmark(cases.national_stochastic),
    "grid_expansion": Benchmark(cases.grid_expansion, (highs_on_mps,)),
    "investor": Benchmark(cases.investor, (highs_on_mps,)),
    "national_lifetime": Benchmark(cases.national_lifetime, (textbook_lp_yardstick,)),
    "island_lifetime": Benchmark(cases.island_lifetime),
    "grid_lifetime": Benchmark(cases.grid_lifetime),
    "growth_base": Benchmark(growth(periods=12, scenarios=1)),
    "growth_scenarios": Benchmark(growth(periods=12, scenarios=10), is_quick=True),
    "growth_periods": Benchmark(growth(periods=120, scenarios=1)),
}
if SHARED.is_dir():
    for _name, _settings, _peers in (
        ("national_3", {}, (pypsa_yardstick,)),
        ("rts_existing_lines", {}, (pypsa_yardstick,)),
        ("island_year", {}, (pypsa_yardstick,)),
        ("national_5", {}, ()),
        ("rts_expansion", {"mip_gap": 0.005, "time_limit_s": 180}, ()),
        ("investor", {"mip_gap": 0.015, "time_limit_s": 300}, ()),
    ):
        _make = from_workbook(SHARED / "cases" / "large" / f"{_name}.xlsx", **_settings)
        BENCHMARKS[f"shared/{_name}"] = Benchmark(_make, _peers)
    for _name, _peers in (
        ("national", (textbook_lp_yardstick,)),
        ("island", (pypsa_yardstick,)),
        ("island_every_year", ()),
        *((f"mixed_{number}", (textbook_yardstick,)) for number in range(1, 9)),
    ):
        _make = from_workbook(SHARED / "cases" / "lifetime" / f"{_name}.xlsx")
        BENCHMARKS[f"shared/lifetime/{_name}"] = Benchmark(_make, _peers)
    _make = from_workbook(SHARED / "cases" / "microgrid" / "river_village.xlsx")
    BENCHMARKS["shared/microgrid/river_village"] = Benchmark(_make, (textbook_lp_yardstick,))
    for _name, _settings, _peers in (
        ("garver", {}, (textbook_yardstick,)),
        ("rts_area", {}, (pypsa_yardstick,)),
        ("rts", {}, ()),
        ("ieee24", {"time_limit_s": 300}, ()),
    ):
        _make = from_workbook(SHARED / "cases" / "secure" / f"{_name}.xlsx", **_settings)
        BENCHMARKS[f"shared/secure/{_name}"] = Benchmark(_make, _peers)


def contenders(benchmark, case, workbook, asked):
    """By program and then by method, a function that solves the case once."""
    found = {OURS: {"": partial(runs.gridwright, workbook)}}
    if asked.against:
        found[OTHER_CHECKOUT] = {"": partial(runs.gridwright, workbook, checkout=asked.against)}
    for peer in benchmark.peers if asked.peers else ():
        if peer in (pypsa_on_export, pypsa_yardstick, textbook_lp_yardstick):
            # These cannot stop an LP at a gap, so we are also timed at the smallest gap that we accept.
            found[OURS_EXACT] = {"": partial(runs.gridwright, workbook, "mip_gap=1e-6")}
        found |= peer(asked.peers, case, workbook)
    return found


def take_turns(programs, rounds):
    """Each program's answers. The first round tries all of its methods, and the others repeat its quickest."""
    solvers, found = {}, {}
    for program, methods in programs.items():
        tried = {method: solve() for method, solve in methods.items()}
        best = min(tried, key=lambda method: (tried[method]["status"] != "optimal", tried[method]["seconds"]))
        name = f"{program}, {best}" if best else program
        solvers[name], found[name] = methods[best], [tried[best]]
    order = list(solvers)
    for _ in range(rounds - 1):
        order.reverse()  # So that none always goes first.
        for name in order:
            found[name].append(solvers[name]())
    return found


def median(answers_of_one, key):
    return statistics.median(answer[key] for answer in answers_of_one)


def verdict(ours, theirs):
    """Whether the costs agree, and that in words. A program that ran out of time with no plan contradicts nothing."""
    if all(each["objective"] is None and "time" in each["status"] for each in theirs):
        return True, "no plan in that time"
    for one, other in itertools.product(ours, theirs):
        if not runs.costs_agree(one, other):
            costs = (f"{each['objective']} (bound {each['bound']})" for each in (one, other))
            return False, f"COSTS DISAGREE: {' against '.join(costs)}"
    return True, f"costs agree, {abs(theirs[-1]['objective'] / ours[-1]['objective'] - 1):.0e} apart"


def report(found):
    """Print a line for each program, and return whether all costs agree."""
    ours, all_agree = found[OURS], True
    for name, theirs in found.items():
        seconds, times = median(theirs, "seconds"), [answer["seconds"] for answer in theirs]
        statuses = "/".join(sorted({answer["status"] for answer in theirs}))
        parts = [f"  {name:40}{seconds:7.2f} s ({min(times):.2f} to {max(times):.2f})", statuses]
        if "cpu_s" in theirs[0]:
            gap = theirs[-1]["gap"]
            parts.append("no gap" if gap is None else f"gap {gap:.3%}")
            parts.append(f"whole command {median(theirs, 'wall_s'):.2f} s, CPU {median(theirs, 'cpu_s'):.2f} s")
            parts.append(f"{median(theirs, 'memory_mb'):.0f} MB")
        if name != OURS:
            parts.append(f"{seconds / median(ours, 'seconds'):.2f}x our time")
        if name == OTHER_CHECKOUT:
            parts.append(f"{median(theirs, 'cpu_s') / median(ours, 'cpu_s'):.2f}x our CPU")
        if name.startswith(("PyPSA", "the textbook LP")):
            parts.append(f"{seconds / median(found[OURS_EXACT], 'seconds'):.2f}x our time at 1e-6")
        agrees, words = verdict([*found.get(OURS_EXACT, ()), *ours], theirs)
        if name != OURS or not agrees:
            parts.append(words)
        all_agree = all_agree and agrees
        print("; ".join(parts), flush=True)
    return all_agree


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"all by default: {', '.join(BENCHMARKS)}")
    parser.add_argument(
        "--quick", action="store_true", help="run the cases that solve in seconds, and any that are named"
    )
    parser.add_argument("--peers", metavar="PYTHON", help="a Python that has pypsa, highspy and openpyxl")
    parser.add_argument("--against", metavar="CHECKOUT", type=Path, help="another checkout of Gridwright")
    parser.add_argument("--runs", type=int, default=3, help="how many runs each median is of")
    parser.add_argument("--seed", type=int, default=0, help="another seed gives other cases of the same shapes")
    parser.add_argument("--smoke", action="store_true", help=f"give the made cases only {SMOKE_DAYS} days")
    asked = parser.parse_intermixed_args()
    if unknown := [name for name in asked.cases if name not in BENCHMARKS]:
        parser.error(f"there is no case {unknown[0]}. Choose from {', '.join(BENCHMARKS)}.")
    if asked.against and not (asked.against / "main.py").is_file():
        parser.error(f"{asked.against} has no main.py. Name the root of a checkout.")
    if asked.peers and not shutil.which(asked.peers):
        parser.error(f"{asked.peers} is no program. Name the python of an environment that has the peers.")
    if asked.quick:
        asked.cases = [name for name, each in BENCHMARKS.items() if each.is_quick or name in asked.cases]
    return asked


def warm_up(checkouts):
    """An untimed solve, so that no checkout's first timed one pays for compiling its modules."""
    with tempfile.TemporaryDirectory() as scratch:
        write_case(two_buses(), workbook := Path(scratch, "case.xlsx"))
        for checkout in checkouts:
            runs.gridwright(workbook, checkout=checkout)


def main():
    asked, disagreeing = parse_arguments(), []
    warm_up([runs.ROOT, asked.against] if asked.against else [runs.ROOT])
    for name in asked.cases or BENCHMARKS:
        benchmark = BENCHMARKS[name]
        case = benchmark.make(asked.seed, days=SMOKE_DAYS) if asked.smoke else benchmark.make(asked.seed)
        print(f"{name}, at a gap of {case.settings.mip_gap:.2%}", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            # The yardsticks read only the headings in MW.
            write_case(case.with_settings(display_units="MW"), workbook := Path(scratch, "case.xlsx"))
            if not report(take_turns(contenders(benchmark, case, workbook, asked), asked.runs)):
                disagreeing.append(name)
    if disagreeing:
        sys.exit(f"The costs disagree on {', '.join(disagreeing)}.")


if __name__ == "__main__":
    main()
