"""The cheapest operation of given investments, block by block, with every either-or rule kept.

Each point that a search proposes goes through here. So a plan never rests on a solver's integer
tolerance, or on a rule that the search had left out.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from solver.arrays import Floats, Ints
from solver.engine.backends import Request, solve_linear
from solver.engine.duals import block_duals
from solver.engine.either_or import EitherOr
from solver.engine.linear import LinearProblem
from solver.engine.problem import INVESTMENT, SparseProblem

# A share of the typical cost on each paired variable. Where using both sides is free, it stops that.
TIE_BREAK = 1e-6


@dataclass(frozen=True, eq=False)
class _Block:
    columns: Ints
    rows: Ints
    unshifted: LinearProblem
    investment_terms: sparse.csr_array
    either_or: EitherOr

    def given(self, investments: Floats) -> LinearProblem:
        shift = self.investment_terms @ investments
        return replace(
            self.unshifted, row_lower=self.unshifted.row_lower - shift, row_upper=self.unshifted.row_upper - shift
        )


def _members(marks: Ints, blocks: int) -> list[Ints]:
    """The positions that each block marks."""
    order = np.argsort(marks, kind="stable")
    return np.split(order, np.searchsorted(marks[order], np.arange(blocks)))[1:]


class Operator:
    """Splits a problem by its marks once, then completes any number of points."""

    def __init__(self, problem: SparseProblem) -> None:
        self._problem = problem
        self._investments = np.flatnonzero(problem.block == INVESTMENT)
        whole, count = problem.linear, len(problem.block_weights)
        renumbered = np.zeros(len(whole.cost), dtype=np.int64)
        marks = (problem.block, problem.row_block, problem.block[problem.either_or.first])
        self._blocks = []
        for columns, rows, pairs in zip(*(_members(mark, count) for mark in marks), strict=True):
            renumbered[columns] = np.arange(len(columns))
            matrix = whole.matrix[rows]
            linear = LinearProblem(
                whole.cost[columns],
                whole.lower[columns],
                whole.upper[columns],
                whole.integer[columns],
                matrix[:, columns],
                whole.row_lower[rows],
                whole.row_upper[rows],
                whole.unit,
            )
            self._blocks.append(
                _Block(columns, rows, linear, matrix[:, self._investments], problem.either_or.subset(pairs, renumbered))
            )

    def complete(
        self, proposed: Floats, request: Request, *, is_lp_optimum: bool = False, abandon: Callable[[], bool] = bool
    ) -> Floats | None:
        """A point with the proposed investments that keeps every rule, or None if there is none in time."""
        problem = self._problem
        x = problem.linear.rounded(proposed[: len(problem.block)])
        problem.settle(x)
        for block, weight in zip(self._blocks, problem.block_weights, strict=True):
            if abandon():
                return None
            linear, own = block.given(x[self._investments]), x[block.columns]
            usable = linear.holds(own) and not block.either_or.broken(own, linear.tolerance).any()
            if usable and is_lp_optimum and weight > 0:
                continue
            fresh = _cheapest(linear, block.either_or, request)
            if fresh is None and not usable:
                return None
            if fresh is not None and not (usable and _is_cheaper(linear.cost @ own, linear.cost @ fresh)):
                x[block.columns] = fresh
        return x if problem.linear.holds(x) else None

    def duals(self, x: Floats, request: Request) -> Floats | None:
        """The unweighted dual of each row of operation at a completed point, or None if there is no time."""
        duals = np.zeros(len(self._problem.linear.row_lower))
        for block in self._blocks:
            found = block_duals(block.given(x[self._investments]), block.either_or, x[block.columns], request)
            if found is None:
                return None
            duals[block.rows] = found
        return duals


def _is_cheaper(cost: Floats, other: Floats) -> bool:
    return bool(cost < other - 1e-9 * abs(other))


def made_exact(problem: LinearProblem, x: Floats, request: Request) -> Floats | None:
    """`x` with whole integers, and the other variables moved to suit if they must be."""
    whole = problem.rounded(x)
    if problem.holds(whole):
        return whole
    answer = solve_linear(problem.with_integers_fixed(x), request)
    return problem.rounded(answer.x) if answer.status == "solved" and answer.x is not None else None


def _cheapest(linear: LinearProblem, either_or: EitherOr, request: Request) -> Floats | None:
    cost = linear.cost.copy()
    cost[np.append(either_or.first, either_or.second)] += TIE_BREAK * linear.typical_cost
    linear = replace(linear, cost=cost)
    enforced = either_or.none()
    for rounds_done in itertools.count():
        strict = either_or.enforce(linear, enforced)
        found = solve_linear(strict, request).x
        x = None if found is None else made_exact(strict, found, request)
        if x is None:
            break
        broken = either_or.broken(x, linear.tolerance)
        if not broken.any():
            return x[: len(cost)]
        if not (broken & ~enforced).any():
            break
        enforced = either_or.widened(enforced, broken, rounds_done)
    return None
