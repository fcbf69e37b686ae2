"""Cases and plans for the controller and the ride-through."""

import numpy as np

from solver import Fuel, Market, Plan, Timeline
from solver.results.plan import Costs, Dispatch, RunningAccount, accounts_of
from tests.support.tiny import load, plant, store, tiny


def village():
    """A flat 2 MW for eight hours, from one 5 MW set and a battery that starts at 3 MWh of its 10."""
    fuel = {"fuel": "diesel", "fuel_per_mwh": 250, "fuel_per_h": 100}
    return tiny(
        load(2, profile="load", unserved_cost=9000),
        plant("set", existing_mw=5, unit_mw=5, unit_min_mw=1, start_cost=30, **fuel),
        store(existing_mwh=10, discharge_rate=1, charge_efficiency=0.8, min_soc=0.1, initial_soc=0.3),
        Fuel(name="diesel", unit="l", price=2),
        series={"load": [1] * 8},
        unit_commitment="integer",
    )


def sunny_village():
    """1 MW for a dark hour and two sunny ones. The plan burns 250 l in the first, and leaves the battery empty.

    Cycle charging runs the 4 MW set flat out in that hour, to charge the battery, which is 1,000 l.
    """
    return tiny(
        load(1, unserved_cost=9000),
        plant("set", existing_mw=4, fuel="diesel", fuel_per_mwh=250),
        plant("PV", technology="solar", profile="sun", existing_mw=5),
        store(existing_mwh=5, discharge_rate=1, initial_soc=0),
        Fuel(name="diesel", unit="l", price=2),
        series={"sun": [0, 1, 1]},
    )


def factory(on=(1, 1, 1, 0)):
    """1 MW for four hours. The plan fills its 2 MWh battery in the two cheap ones, and empties it in the others."""
    return tiny(
        load(1, unserved_cost=9000),
        Market(name="grid", bus="A", price_profile="price", max_buy_mw=2, availability_profile="on"),
        store(existing_mwh=2, discharge_rate=0.5, initial_soc=0),
        series={"price": [10, 10, 90, 90], "on": on},
    )


def as_built(case, energy_mwh=0.0, sizes=None):
    """A plan that no solver made. It adds `sizes`, and its stores hold `energy_mwh` at the end of each step."""
    timeline, sizes = Timeline(case), sizes or {}

    def nothing(rows):
        return np.zeros((len(rows), len(timeline.scenarios), timeline.steps))

    tables = {"generation": case.generators, "unserved": case.demands, "flow": case.lines}
    tables |= dict.fromkeys(("bought", "sold"), case.markets)
    tables |= dict.fromkeys(("charge", "discharge", "spill"), case.storage)
    running = dict.fromkeys(accounts_of(RunningAccount, case), 0 * timeline.probabilities)
    return Plan(
        new_size={asset.name: sizes.get(asset.name, 0.0) for asset in case.assets},
        new_power_mw={each.name: sizes.get(each.name, 0.0) * (each.discharge_rate or 0.3) for each in case.storage},
        dispatch=Dispatch(
            **{f"{name}_mw": nothing(rows) for name, rows in tables.items()},
            energy_mwh=nothing(case.storage) + energy_mwh,
            online_units=nothing(case.generators),
        ),
        costs=Costs.of({}, {}, running, timeline.probabilities),
    )
