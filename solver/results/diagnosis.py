"""Sentences that say why a case has no plan."""

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Timeline

MOST_BUSES_NAMED = 8

_SHORT_REMEDY = "Allow more generation, storage or line capacity to reach it, or give its demand an unserved_cost."
_SURPLUS_REMEDY = "Lower must_run, or allow more storage, sales or line capacity to take it."


def explain_imbalance(case: Case, short_mw: Floats, *, is_least: bool) -> list[str]:
    """Name the worst step of each bus. `short_mw` is [bus, scenario, step], and a surplus is negative."""
    timeline = Timeline(case)
    sentences = []
    for amount_mw, verb, remedy in (
        (short_mw, "is {} MW short", _SHORT_REMEDY),
        (-short_mw, "has {} MW too much", _SURPLUS_REMEDY),
    ):
        worst_mw = amount_mw.max(axis=(1, 2))
        buses = [bus for bus in np.argsort(-worst_mw, kind="stable") if worst_mw[bus] > 0]
        for bus in buses[:MOST_BUSES_NAMED]:
            scenario, step = np.unravel_index(amount_mw[bus].argmax(), amount_mw[bus].shape)
            others = int((amount_mw[bus] > 0).sum()) - 1
            more = f", the worst of {others + 1} steps" if others else ""
            how = verb.format(np.format_float_positional(worst_mw[bus], precision=4, fractional=False, trim="-"))
            sentences.append(
                f"{case.buses[bus].name} {how} in {timeline.describe(int(scenario), int(step))}{more}. {remedy}"
            )
        if len(buses) > MOST_BUSES_NAMED:
            sentences.append(f"The same holds, by less, at {len(buses) - MOST_BUSES_NAMED} more buses.")
    if sentences and not is_least:
        sentences.append("These amounts are from the best attempt that there was time for; smaller ones may do.")
    return sentences


def explain_storage(case: Case) -> list[str]:
    """For a case that no extra supply or demand can mend: a store cannot keep its own limits."""
    leaking = [store.name for store in case.storage if store.self_discharge and (store.min_soc or store.initial_soc)]
    return [
        f"Storage '{name}' may be unable to make up for its self_discharge. "
        "Let it charge faster, or lower its min_soc, initial_soc or min_power_mw."
        for name in leaking
    ]
