"""The engine on problems that have nothing to do with power."""

import itertools
import math
import time
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import sparse

from solver.engine import direct
from solver.engine.backends import Request, Watcher, math_opt, solve_linear
from solver.engine.backends.live import HighsReader, read_scip_log
from solver.engine.builder import Builder
from solver.engine.complementarity import Complementarity
from solver.engine.families import each_step, once
from solver.engine.linear import LinearProblem
from tests.support.random_cases import random_case
from tests.support.solving import SOLVERS, solve_here


def knapsack(items, sacks, seed=0):
    rng = np.random.default_rng(seed)
    weights = rng.integers(1, 1000, (sacks, items)).astype(float)
    cost = -(weights.mean(axis=0) + 500 * rng.random(items))
    bounds = (np.zeros(items), np.ones(items), np.ones(items, dtype=bool))
    return LinearProblem(cost, *bounds, sparse.csr_array(weights), np.full(sacks, -np.inf), weights.sum(axis=1) / 2)


def brute_force(problem):
    points = np.array(list(itertools.product((0, 1), repeat=len(problem.cost))))
    return (points @ problem.cost)[(problem.matrix @ points.T <= problem.row_upper[:, None]).all(axis=0)].min()


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("money", [1e-9, 1, 1e9])
@pytest.mark.parametrize("gap", [0, 0.05])
def test_the_optimum_lies_between_bound_and_point_at_any_scale_of_cost(solver, money, gap):
    problem = knapsack(14, 4)
    problem = replace(problem, cost=problem.cost * money)
    least, answer = brute_force(problem), solve_linear(problem, Request(solver, gap=gap))
    assert (answer.status, answer.solver) == ("solved", solver)
    assert answer.bound <= least * (1 - 1e-9)
    assert least * (1 + 1e-9) <= problem.cost @ answer.x <= least * (1 - gap - 1e-9)


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_watcher_hears_of_points_and_bounds_before_the_deadline_ends_the_search(solver, tmp_path):
    problem, points, bounds = knapsack(250, 30), [], []
    answer = solve_linear(
        problem, Request(solver, deadline=time.monotonic() + 3, watcher=Watcher(points.append, bounds.append, tmp_path))
    )
    assert answer.status == "stopped"
    assert any(problem.holds(x) and problem.cost @ x < 0 for x in points)
    relaxed = solve_linear(replace(problem, integer=~problem.integer), Request("highs")).bound
    assert relaxed * (1 + 1e-5) <= max(bounds) <= answer.bound < problem.cost @ answer.x


def test_bounds_from_logs_are_rounded_down(tmp_path):
    bounds = []
    watcher = Watcher(print, bounds.append, tmp_path)
    HighsReader(watcher, 1).read_log(
        [
            " z     0     0     0   0.00%   -inf          0            Large      0    0    0       0   0.0s",
            " L  1234k   62     1  12.50%   1080.46125    1189.31818   0.99%   1098   12  172    6112   2.3s",
            "  Gap               0.691% (tolerance: 0.01%)",
        ]
    )
    read_scip_log(
        ["r 0.2s|     1 |     0 |   436 |-1.080553e+05 |-1.067471e+05 |   1.23%| unknown", "presolving:"], watcher
    )
    assert bounds == approx([1080.46124, -108055.4], rel=1e-12)


def test_a_half_written_point_is_left_until_it_is_whole(tmp_path):
    points = []
    reader = HighsReader(Watcher(points.append, print, tmp_path), 20)
    record = b"Objective 1\n# Columns -2\n 1.5 0\n 7 12\n"
    for length in range(len(record) + 1):
        reader.points_path.write_bytes(record[:length])
        reader.read_log([])
    assert [(x[0], x[12], x.sum()) for x in points] == [(1.5, 7, 8.5)]


@pytest.mark.parametrize("least", [0, 2])
def test_the_binaries_allow_just_what_the_rule_allows(least):
    pair = Complementarity(np.array([0]), np.array([1]), np.array([float(least)]), np.array([0]))
    free = LinearProblem(
        np.zeros(2),
        np.zeros(2),
        np.array([5.0, 3.0]),
        np.zeros(2, bool),
        sparse.csr_array((0, 2)),
        np.zeros(0),
        np.zeros(0),
    )
    strict = pair.enforce(free, ~pair.none())
    for first, second in itertools.product((0, 1, 2, 5), (0, 1, 3)):
        allowed = min(first, second) == 0 and not 0 < max(first, second) < least
        x = np.array([first, second], dtype=float)
        assert pair.broken(x, 1e-6).item() != allowed
        switches = itertools.product((0, 1), repeat=len(strict.cost) - 2)
        assert any(strict.holds(np.append(x, each)) for each in switches) == allowed
        assert strict.holds(pair.with_switches(x, ~pair.none(), 1e-6)) == allowed


class Deaf:
    def accept(self, x):
        return True

    def on_bound(self, bound):
        assert math.isfinite(bound)


def test_a_binary_that_is_only_nearly_zero_is_branched_on(tmp_path, monkeypatch):
    """Minimise 7y + 2z with x + z >= 5 and x <= 1e9 y, with a solver that takes y = 5e-9 for 0."""
    builder = Builder(np.zeros((1, 1), dtype=np.int64), np.ones(1), 1.0)
    y, x, z = builder.investment(0, 1, integer=True), builder.operation(1, 0, 1e9), builder.operation(1, 0, 9)
    builder.at_most(-5, (-1, x), (-1, z))
    builder.at_most(0, (1, x), (-1e9, y))

    def sloppy(problem, request):
        return solve_linear(replace(problem, integer=np.zeros(3, bool)), request)

    monkeypatch.setattr(direct, "solve_linear", sloppy)
    outcome = direct.search(builder.finish([(7, y), (2, z)]), Request("highs"), Deaf(), tmp_path)
    assert (outcome.status, outcome.x[y], outcome.bound) == ("finished", 1, approx(7))


def test_a_row_that_joins_two_blocks_is_refused():
    builder = Builder(np.array([[0, 1]]), np.ones(2), 1.0)
    power = builder.operation(1, 0, 1)
    builder.at_most(1, (1, power), family=each_step("rating", "plant"))
    builder.add(builder.at_most(1, family=once("yearly")), (1, power))
    with pytest.raises(ValueError, match="family 'yearly' joins two blocks"):
        _ = builder.finish([]).row_block


def test_the_second_look_is_limited_in_cuts_as_well_as_in_nodes(monkeypatch):
    """With no limit on cuts, SCIP stayed at the root of this case for most of a minute."""
    asked, parameters_of = [], math_opt._parameters

    def recorded(problem, request):
        asked.append(parameters_of(problem, request))
        return asked[-1]

    monkeypatch.setattr(math_opt, "_parameters", recorded)
    assert solve_here(random_case(0), prices=False).status == "optimal"
    looks = [each for each in asked if each.HasField("gscip")]
    assert looks
    assert all(
        each.node_limit and 0 <= each.gscip.int_params.get("separating/maxroundsroot", -1) < 10 for each in looks
    )
