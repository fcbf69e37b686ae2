"""The cheapest operation of given investments, block by block, with every complementarity pair kept.

Each point that a search proposes goes through here. So a plan never rests on a solver's integer
tolerance, or on a rule that the search had relaxed.
"""

import itertools
import math
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property

import numpy as np

from solver.arrays import Floats
from solver.cores import cores
from solver.engine.backends import Request, solve_linear
from solver.engine.complementarity import Complementarity
from solver.engine.duals import block_duals
from solver.engine.linear import LinearProblem
from solver.engine.outcome import GRACE_S
from solver.engine.parts import OperationPart, split
from solver.engine.problem import INVESTMENT, SparseProblem
from solver.tuning import engine as tuning


class Dispatcher:
    """Splits a problem by its marks once, then completes any number of points.

    `ran_out_of_work` says whether, in the last completion, a block's MILP ended at its limit on nodes.
    """

    def __init__(self, problem: SparseProblem) -> None:
        self._problem = problem
        self.ran_out_of_work = False
        self._investments = np.flatnonzero(problem.block == INVESTMENT)

    @cached_property
    def _blocks(self) -> list[OperationPart]:
        problem = self._problem
        row_block = problem.row_block.copy()
        row_block[problem.recourse_costs.rows] = INVESTMENT
        return split(problem.linear, problem.complementarity, problem.block, row_block, len(problem.block_weights))

    def complete(
        self,
        proposed: Floats,
        request: Request,
        *,
        is_cheapest: bool = False,
        abandon: Callable[[], bool] = lambda: False,
    ) -> Floats | None:
        """A point with the proposed investments that keeps every rule, or None if there is none in time.

        If the proposed operation `is_cheapest` already, a block whose operation keeps the rules is not solved again.
        """
        problem = self._problem
        x = problem.linear.rounded(proposed[: len(problem.block)])
        problem.settle(x)
        if is_cheapest and (whole := self._as_proposed(x, proposed)) is not None:
            self.ran_out_of_work = False
            return whole
        investments = x[self._investments]
        has_failed, ran_out = threading.Event(), threading.Event()

        def operate(block: OperationPart) -> None:
            linear = block.given(investments)
            given = x[block.columns]
            is_usable = linear.holds(given) and not block.complementarity.broken(given, linear.tolerance).any()
            if is_usable and is_cheapest and np.allclose(given, proposed[block.columns], rtol=0, atol=linear.tolerance):
                return
            fresh = None
            if not (has_failed.is_set() or abandon()):
                fresh = _cheapest_operation(linear, block.complementarity, request, ran_out)
            if fresh is None:
                if not is_usable:
                    has_failed.set()
            elif not (is_usable and _is_cheaper(linear, given, fresh)):
                x[block.columns] = fresh

        with ThreadPoolExecutor(cores()) as pool:
            list(pool.map(operate, self._blocks))
        self.ran_out_of_work = ran_out.is_set()
        problem.close(x)
        if has_failed.is_set() or abandon() or not problem.holds(x):
            return None
        return x

    def _as_proposed(self, settled: Floats, proposed: Floats) -> Floats | None:
        """The completed point, if no block needs a change. Then the problem need not be split at all."""
        problem, x = self._problem, settled.copy()
        tolerance = problem.linear.tolerance
        moved = np.abs(x - proposed[: len(x)])[problem.block != INVESTMENT]
        if moved.max(initial=0) > tolerance or problem.complementarity.broken(x, tolerance).any():
            return None
        problem.close(x)
        return x if problem.holds(x) else None

    def duals(self, x: Floats, first_duals: Floats, request: Request) -> Floats | None:
        """The unweighted dual of each row of operation at a completed point, or None if there is no time.

        A budget variable is not held. Its row is dualised, at the price that the first stage's duals give it.
        """
        problem = self._problem
        is_budget = problem.is_budget_variable[self._investments]
        column_prices = -(first_duals @ problem.linear.matrix)
        budget_prices = column_prices[self._investments]

        def duals_of(block: OperationPart, weight: float) -> Floats | None:
            linear = block.given(x[self._investments])
            if weight > 0:
                budget_terms = block.coupling[:, is_budget[block.coupled]]
                multipliers = -(budget_terms @ budget_prices[block.coupled][is_budget[block.coupled]]) / weight
                has_budget = np.diff(budget_terms.indptr) > 0
                row_upper = np.where(has_budget, np.inf, linear.row_upper)
                linear = replace(linear, cost=linear.cost + multipliers @ linear.matrix, row_upper=row_upper)
            return block_duals(linear, block.complementarity, x[block.columns], request)

        with ThreadPoolExecutor(cores()) as pool:
            found = list(pool.map(duals_of, self._blocks, problem.weights_with_risk(first_duals)))
        duals = np.zeros(len(first_duals))
        for block, own_duals in zip(self._blocks, found, strict=True):
            if own_duals is None:
                return None
            duals[block.rows] = own_duals
        return duals


def dispatch_request(problem: SparseProblem, x: Floats, request: Request) -> Request:
    """How exactly to operate a final point: all blocks together use up a small share of the gap."""
    gap = tuning.DISPATCH_GAP_SHARE * request.gap
    cost = problem.weighted.cost @ x[: len(problem.block)]
    total_weight = problem.block_weights.sum()
    absolute_gap = gap * abs(cost) / total_weight if total_weight else 0.0
    return Request("highs", gap, absolute_gap, request.deadline + GRACE_S, most_nodes=block_node_limit(request))


def block_node_limit(request: Request) -> int | None:
    """Each block has a limit of its own, so that the order in which the threads reach them changes nothing."""
    if request.most_nodes is None:
        return None
    return math.ceil(tuning.BLOCK_NODE_SHARE * request.most_nodes)


def _is_cheaper(linear: LinearProblem, x: Floats, other: Floats) -> bool:
    other_cost = linear.cost @ other
    return bool(linear.cost @ x < other_cost - tuning.SAME_COST * abs(other_cost))


def made_exact(problem: LinearProblem, x: Floats, request: Request) -> Floats | None:
    """`x` with whole integers, and the other variables moved to suit if they must be."""
    rounded = problem.rounded(x)
    if problem.holds(rounded):
        return rounded
    solution = solve_linear(problem.with_integers_fixed(x), request)
    if solution.status != "solved" or solution.x is None:
        return None
    return problem.rounded(solution.x)


def _cheapest_operation(
    linear: LinearProblem, pairs: Complementarity, request: Request, ran_out: threading.Event
) -> Floats | None:
    """Solve one block, adding binaries in rounds to the pairs that break their rule.

    A round that reaches the limit on nodes sets `ran_out`, and its best point stands for its optimum.
    """
    linear = pairs.with_tie_break(linear)
    enforced = pairs.none()
    for rounds_done in itertools.count():
        relaxation = pairs.enforce(linear, enforced)
        solution = solve_linear(relaxation, request)
        if solution.status == "out of work":
            ran_out.set()
        if solution.x is None:
            break
        x = made_exact(relaxation, solution.x, request)
        if x is None:
            break
        broken = pairs.broken(x, linear.tolerance)
        if not broken.any():
            return x[: len(linear.cost)]
        if not (broken & ~enforced).any():
            break
        enforced = pairs.widened(enforced, broken, rounds_done)
    return None
