"""Cases for the outage check, and power flows of each circuit's loss that use no distribution factor."""

import random

import numpy as np
from scipy.optimize import linprog

from solver import Market, Period, Scenario
from tests.support.tiny import line, load, plant, tiny


def triangle(**settings):
    """A sends C 9 MW for 100 h and 3 MW for 300 h: two thirds by AC, and a third by way of B. Each line holds 7."""
    return tiny(
        plant("cheap", existing_mw=20, variable_cost=1),
        plant("dear", "C", existing_mw=1.5, variable_cost=50),
        load(9, "C", profile="load"),
        *(line(ends, x_pu=0.1, existing_mw=7) for ends in ("AB", "BC", "AC")),
        Period(name="day", weight=100),
        buses="ABC",
        series={"load": [1, 1 / 3]},
        hours=[1, 3],
        **settings,
    )


def meshed(seed):
    """Six buses on a tree with some loops, with unlike parallel circuits, uprating, a DC link and two scenarios."""
    rng, names = random.Random(f"outages {seed}"), "ABCDEF"
    ends = [rng.choice(names[:at]) + names[at] for at in range(1, 6)] + ["".join(rng.sample(names, 2)) for _ in "123"]
    lines = []
    for number, pair in enumerate(ends):
        added_mw = rng.choice([3, 6])
        built = rng.choice(
            [{}, {}, {"module_mw": added_mw, "build_mw": 2 * added_mw}, {"build_mw": added_mw, "uprate": True}]
        )
        existing = {} if "module_mw" in built and rng.random() < 0.4 else {"existing_mw": rng.choice([4, 8])}
        fields = {"emergency_rating": rng.choice([None, None, 1.4]), "outage": rng.choice([None] * 6 + [False])}
        lines.append(line(pair, name=f"{pair}{number}", x_pu=rng.uniform(0.1, 0.4), **existing, **built, **fields))
    return tiny(
        *lines,
        line("AF", name="link", kind="dc", existing_mw=2, loss=0.05, outage=True),
        plant("base", existing_mw=14, variable_cost=5, outage=True),
        plant("peak", rng.choice("CDE"), existing_mw=4, variable_cost=30, outage=rng.random() < 0.5),
        Market(name="grid", bus="B", price=20, max_buy_mw=5, outage=True),
        *(load(rng.uniform(2, 5), bus, profile="load", unserved_cost=500) for bus in "CDEF"),
        Scenario(name="low", probability=0.75, demand=0.7),
        Scenario(name="high", probability=0.25),
        buses=names,
        series={"load": [1, 0.5]},
        hours=[2, 5],
        emergency_rating=rng.choice([1, 1.15]),
    )


def circuits_of(case, plan):
    """Each AC circuit in service, as its line and its emergency rating."""
    found = []
    for row in (each for each in case.lines if each.kind == "ac"):
        new_mw, factor = plan.new_size[row.name], row.emergency_rating or case.settings.emergency_rating
        ratings = [row.existing_mw + new_mw * row.uprate] if row.existing_mw else []
        ratings += [row.module_mw] * round(new_mw / row.module_mw) if row.module_mw else []
        found += [(row, factor * rating) for rating in ratings]
    return found


def _network(case, circuits):
    """[circuit, bus] incidence, and each circuit's flow for a unit of each angle."""
    leaves = np.array(
        [[(bus.name == row.from_bus) - (bus.name == row.to_bus) for bus in case.buses] for row, _ in circuits]
    )
    return leaves, leaves / np.array([[row.x_pu] for row, _ in circuits])


def dc_flows_mw(case, circuits, given_mw):
    """Each circuit's flow, or None if some part of the network cannot balance."""
    leaves, per_angle = _network(case, circuits)
    flow_mw = per_angle @ np.linalg.lstsq(leaves.T @ per_angle, given_mw, rcond=1e-9)[0]
    return flow_mw if np.allclose(leaves.T @ flow_mw, given_mw, atol=1e-5) else None


def least_shed_mw(case, circuits, served_mw, lost=None):
    """An LP in the angles, of a case like `meshed`."""

    def at(bus):
        return np.array([float(each.name == bus) for each in case.buses])

    sources = [(at(row.bus), row.existing_mw) for row in case.generators if row.name != lost]
    sources += [(at(row.bus), row.max_buy_mw) for row in case.markets if row.name != lost]
    for row in (each for each in case.lines if each.kind == "dc" and each.name != lost):
        ways = ((row.from_bus, row.to_bus), (row.to_bus, row.from_bus))
        sources += [((1 - row.loss) * at(end) - at(start), row.existing_mw) for start, end in ways]
    (leaves, per_angle), buses = _network(case, circuits), len(case.buses)
    flows = np.hstack([np.zeros((len(circuits), len(sources) + buses)), per_angle])
    found = linprog(
        [0] * len(sources) + [1] * buses + [0] * buses,
        A_ub=np.vstack([flows, -flows]),
        b_ub=[rating for _, rating in circuits] * 2,
        A_eq=np.hstack([np.array([gives for gives, _ in sources]).T, np.eye(buses), -leaves.T @ per_angle]),
        b_eq=served_mw,
        bounds=[(0, most) for most in (*(size for _, size in sources), *served_mw)] + [(None, None)] * buses,
    )
    return found.fun
