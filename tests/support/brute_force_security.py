"""The least cost of a `small_grid`, by trying every combination of circuits against every outage.

It shares nothing with the product but the case. Each combination is one LP with every outage written out, and no big-M.
"""

import itertools
import math

import numpy as np
from scipy.optimize import linprog


def least_cost(case):
    choices = [range(round(row.max_new_mw / row.module_mw) + 1 if row.module_mw else 1) for row in case.lines]
    designs = [
        (sum(n * row.fixed_capex for n, row in zip(counts, case.lines, strict=True)), counts)
        for counts in itertools.product(*choices)
    ]
    best = math.inf
    for capex, counts in sorted(designs):
        if capex < best:
            best = min(best, capex + _running_cost(case, _circuits(case, counts)))
    return best


def _circuits(case, counts):
    """Each as its line and its rating."""
    found = []
    for row, count in zip(case.lines, counts, strict=True):
        ratings = [row.existing_mw] * bool(row.existing_mw) + [row.module_mw] * count
        found += [(row, rating) for rating in ([sum(ratings)] if row.uprate else ratings)]
    return found


def _running_cost(case, circuits):
    """The states are the intact one, and each outage's circuits with its lost plant."""
    states = [(circuits, None)]
    if case.settings.security != "none":
        may_fail = (k for k, (row, _) in enumerate(circuits) if row.outage is not False)
        states += [(circuits[:k] + circuits[k + 1 :], None) for k in may_fail]
    if is_corrective := case.settings.security == "corrective":
        states += [(circuits, unit) for unit in case.generators if unit.outage]

    # The columns are what is shed, and for each state the plants' outputs and the angles.
    demands, units, buses = len(case.demands), len(case.generators), len(case.buses)
    count = demands + len(states) * (units + buses)
    bounds = [(0, 0 if each.unserved_cost is None else each.peak_mw) for each in case.demands]
    balances, loads, flows, limits = [], [], [], []
    for number, (serving, lost) in enumerate(states):
        first = demands + number * (units + buses)
        bounds += [(0, 0 if unit is lost else unit.existing_mw) for unit in case.generators] + [(None, None)] * buses
        balance, load = np.zeros((buses, count)), np.zeros(buses)
        for index, demand in enumerate(case.demands):
            balance[case.bus_index[demand.bus], index] = 1
            load[case.bus_index[demand.bus]] += demand.peak_mw
        for index, unit in enumerate(case.generators):
            balance[case.bus_index[unit.bus], (first if is_corrective else demands) + index] = 1
        for row, rating in serving:
            start, end, flow = case.bus_index[row.from_bus], case.bus_index[row.to_bus], np.zeros(count)
            flow[[first + units + start, first + units + end]] = 1 / row.x_pu, -1 / row.x_pu
            balance[start] -= flow
            balance[end] += flow
            flows += [flow, -flow]
            limits += [rating * ((row.emergency_rating or case.settings.emergency_rating) if number else 1)] * 2
        balances.append(balance)
        loads.append(load)
    cost = np.zeros(count)
    cost[: demands + units] = [each.unserved_cost or 0 for each in case.demands] + [
        each.variable_cost for each in case.generators
    ]
    found = linprog(cost, np.reshape(flows, (-1, count)), limits, np.vstack(balances), np.concatenate(loads), bounds)
    assert found.status in (0, 2), found.message
    return found.fun if found.status == 0 else math.inf


def every_cost(case):
    """The cost of each combination that has a plan, by each line's number of new circuits."""
    choices = [range(round(row.max_new_mw / row.module_mw) + 1 if row.module_mw else 1) for row in case.lines]
    costs = {
        counts: np.dot(counts, [row.fixed_capex for row in case.lines]) + _running_cost(case, _circuits(case, counts))
        for counts in itertools.product(*choices)
    }
    return {counts: cost for counts, cost in costs.items() if cost < math.inf}
