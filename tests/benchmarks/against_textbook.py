"""Solves seeded random cases with each solver, and with a peer.

The peer is `textbook.py`, an independent model, where ../shared is present. Elsewhere it is HiGHS alone on our MPS
file, which checks the search and not the formulation.

Run from the checkout: python -m tests.benchmarks.against_textbook PYTHON [FIRST_SEED] [COUNT] [--staged | --microgrid]
With --secure, each case also gets N-1 security, emergency ratings and uprated lines.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

from io_excel import write_case
from solver import Period, Profiles
from solver.case import Horizon
from solver.case.settings import RESERVE_SETTINGS
from solver.run.protocol import OUT_OF_TIME
from tests.benchmarks import runs
from tests.support.microgrid_cases import microgrid_case, microgrid_features
from tests.support.random_cases import advanced_case, random_case
from tests.support.secure_cases import secured, security_features
from tests.support.solving import SOLVERS, solve_here
from tests.support.staged_cases import features_of, seasonal_case, staged_case

TOLERANCE = 5e-6
LIMIT_S = 10
PEER_GAP, PEER_LIMIT_S = 1e-7, 20
# Of a staged case, over all its scenarios and groups of years.
MOST_STEPS = 18


def common_ground(case):
    """The case without what textbook.py leaves out or reads otherwise. Tests worked by hand cover those."""

    def plain(store):
        if store.inflow_profile:  # It can spill more than the inflow, and gives a reservoir no minimum power.
            store = store.replace(charge_rate=0, min_power_mw=0)
        if store.discharge_rate is None:  # It adds a rating with no fixed cost, even where building is forbidden.
            store = store.replace(fixed_capex=0, **({} if store.build_mwh else {"build_mwh": None, "build_year": None}))
        return store

    def exact(row):  # It rounds five lives of 0.8 years to just short of four years, and so misses a stage's prices.
        return row.replace(lifetime_years=0.75) if row.lifetime_years == 0.8 else row

    # It has no minimum up or down times, and its substations do not count AC lines.
    units = [unit.replace(min_up_h=0, min_down_h=0) for unit in case.generators]
    on_ac = {bus for line in case.lines if case.obeys_kirchhoff(line) for bus in (line.from_bus, line.to_bus)}
    buses = [bus.replace(substation_capex_per_mw=0) if bus.name in on_ac else bus for bus in case.buses]
    stages = [
        stage.replace(capex_factors=[pair for pair in stage.capex_factors if pair[0] not in on_ac])
        for stage in case.stages
    ]
    if not case.demands:  # It then holds no reserve, though one is asked for.
        case = case.with_settings(**dict.fromkeys(RESERVE_SETTINGS))
    profiles = case.profiles
    series = {name: values for name, values in profiles.series.items() if "@" not in name}
    case = case.replace(
        lines=[exact(line.replace(tap=1)) for line in case.lines],
        generators=map(exact, units),
        buses=map(exact, buses),
        stages=stages,
        storage=[exact(plain(store)) for store in case.storage],
        profiles=Profiles(series, period=profiles.period, hours=profiles.hours),
    )
    # It has no column for a rating that is added on its own, by which a store also counts as built.
    rated = {store.name for store in case.storage if store.discharge_rate is None}
    tied = {row.name for row in (*case.assets, *case.substations)} - rated

    def untied(row):
        return row if {row.name, row.requires} <= tied else row.replace(requires=None)

    return case.replace(
        **{table: map(untied, case.rows(table)) for table in ("buses", "generators", "storage", "lines")}
    )


def in_one_period(case):
    """textbook.py has no seasonal storage, so it gets the year of a `seasonal_case` step by step."""
    if not any(store.seasonal for store in case.storage):
        return case
    profiles = Profiles(case.profiles.series, period=["year"] * len(case.profiles), hours=case.profiles.hours)
    return case.replace(profiles=profiles, periods=[Period(name="year", weight=1)])


@contextmanager
def textbook(python, folder):
    command = [python, runs.PEERS / "textbook_in_turn.py", runs.YARDSTICKS / "textbook.py", PEER_GAP, PEER_LIMIT_S]
    with subprocess.Popen(list(map(str, command)), stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as peer:

        def solve(case):
            write_case(in_one_period(case), path := folder / "case.xlsx")
            print(path, file=peer.stdin, flush=True)
            return json.loads(peer.stdout.readline())

        yield solve


@contextmanager
def highs_alone(python, folder):
    def solve(case):
        model = runs.write_model(case, folder / "model.mps")
        return runs.peer(python, runs.PEERS / "highs_alone.py", model, PEER_GAP, PEER_LIMIT_S)

    yield solve


def verdict(ours, theirs):
    """`unproven` is for a side that ran out of time, with nothing that the other refutes."""
    if ours.fallbacks:
        return "fell back"
    if ours.status not in ("optimal", "infeasible") and OUT_OF_TIME not in ours.explanation:
        return "differs"
    their_status = theirs["status"].lower()
    if ours.status == their_status == "infeasible":
        return "agrees"
    our_range = _range(ours.status, ours.bound, ours.objective)
    their_range = _range(their_status, theirs.get("bound"), theirs.get("objective"))
    lowest, highest = max(our_range[0], their_range[0]), min(our_range[1], their_range[1])
    if lowest > highest + TOLERANCE * max(abs(highest), 1):
        return "differs"
    if ours.status == their_status == "optimal":
        return "agrees" if abs(ours.objective - theirs["objective"]) <= TOLERANCE * max(abs(highest), 1) else "differs"
    return "unproven"


def _range(status, bound, objective):
    """Where the least cost lies. That of an infeasible case is infinite."""
    if status == "infeasible":
        return math.inf, math.inf
    return -math.inf if bound is None else bound, math.inf if objective is None else objective


def case_of(seed, is_staged):
    if is_staged:
        return made_quick((seasonal_case if seed % 5 == 4 else staged_case)(seed))
    return (advanced_case if seed % 4 else random_case)(seed)


def made_quick(case):
    """The years multiply the either-or binaries. So a year keeps only its last steps, and those rules seldom bind."""
    years_run = len(Horizon(case).groups) * max(len(case.scenarios), 1)
    kept, profiles = slice(-max(MOST_STEPS // years_run, 3), None), case.profiles
    series = {name: abs(values[kept]) for name, values in profiles.series.items()}
    return case.replace(
        profiles=Profiles(series, period=profiles.period[kept], hours=profiles.hours[kept]),
        periods=[period for period in case.periods if period.name in profiles.period[kept]],
        storage=[store.replace(min_power_mw=0) for store in case.storage],
    )


def our_results(case, only=None, limit_s=LIMIT_S):
    """One method or solver may hand over to another. `verdict` looks for the fallbacks that are failures."""
    ways = [*({"solver": solver, "method": "direct"} for solver in SOLVERS), {"method": "decomposed"}]
    ways = ways if only is None else [ways[index] for index in only]
    return [solve_here(case, **way, prices=False, time_limit_s=limit_s, may_fall_back=True) for way in ways]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", help="a Python that has highspy")
    parser.add_argument("first", nargs="?", type=int, default=0, help="the first seed")
    parser.add_argument("count", nargs="?", type=int, default=300)
    parser.add_argument("--staged", action="store_true", help="cases under lifetime costing")
    parser.add_argument("--microgrid", action="store_true", help="cases with fuels, tariffs and flexible demand")
    parser.add_argument("--secure", action="store_true", help="add N-1 security to the cases")
    parser.add_argument("--quick", action="store_true", help="HiGHS only, and decomposed too on every fourth seed")
    parser.add_argument("--seconds", type=float, default=LIMIT_S, help="the limit of each of our solves")
    asked = parser.parse_args()

    has_textbook = runs.YARDSTICKS.is_dir()
    peer_name, peer = ("textbook.py", textbook) if has_textbook else ("HiGHS on our MPS file", highs_alone)
    solves, covered = Counter(), Counter()
    agreeing = infeasible = 0
    with tempfile.TemporaryDirectory() as folder, peer(asked.python, Path(folder)) as solve_by_peer:
        for seed in range(asked.first, asked.first + asked.count):
            case = microgrid_case(seed) if asked.microgrid else case_of(seed, asked.staged)
            if asked.secure:
                case = secured(case, seed)
            if has_textbook:
                case = common_ground(case)
            only = ([0] if seed % 4 != 1 else [0, -1]) if asked.quick else None
            theirs, ours = solve_by_peer(case), our_results(case, only, asked.seconds)
            verdicts = [verdict(result, theirs) for result in ours]
            solves.update(verdicts)
            print(f"seed {seed}: {theirs['status']} {theirs.get('objective')}; {', '.join(verdicts)}", flush=True)
            for result, found in zip(ours, verdicts, strict=True):
                if found != "agrees":
                    print(f"  {result.solver} {result.method}: {result.status} {result.objective}", *result.fallbacks)
            if "agrees" in verdicts and "differs" not in verdicts:
                agreeing += 1
                infeasible += theirs.get("objective") is None
                plan = ours[verdicts.index("agrees")].plan
                if plan and asked.secure:
                    covered.update(security_features(case, plan))
                elif plan and (asked.staged or asked.microgrid):
                    covered.update((microgrid_features if asked.microgrid else features_of)(case, plan))
    for feature, count in covered.items():
        print(f"{count:5} agreeing plans have {feature}")
    print(f"{agreeing} of {asked.count} cases agree with {peer_name}, and {infeasible} of those are infeasible.")
    print("Our solves:", ", ".join(f"{found} {count}" for found, count in solves.items()))
    return 1 if solves["differs"] or solves["fell back"] else 0


if __name__ == "__main__":
    sys.exit(main())
