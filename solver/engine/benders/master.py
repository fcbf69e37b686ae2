"""The master problem: the first stage, with each subproblem's cost estimated from below by its cuts."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from scipy import sparse

from solver.arrays import Floats, Ints
from solver.engine.backends import Request, Solution, solve_linear
from solver.engine.backends.warm import Vertex, WarmLp
from solver.engine.benders.decomposition import Box, Decomposition
from solver.engine.benders.errors import BendersError
from solver.engine.benders.iterates import Iterate
from solver.engine.benders.mean_subproblems import with_means
from solver.engine.benders.subproblem import Minorant
from solver.engine.linear import LinearProblem
from solver.engine.outcome import CutPool
from solver.messages import Message
from solver.tuning import engine as tuning


@dataclass(frozen=True, eq=False)
class MasterOptimum:
    """Of the master's LP relaxation. `duals` are those of the first stage's own rows."""

    y: Floats
    cost: float
    duals: Floats
    cut_duals: Floats


class Master:
    """Its columns are the first stage y, and then an estimate theta of each subproblem's cost.

    Its rows are the first stage's own, and then the cuts. The first iterate sets the scale of its money.
    """

    def __init__(self, decomposition: Decomposition, first: Iterate) -> None:
        self._decomposition = decomposition
        self._y_count = len(decomposition.first_columns)
        self._own_row_count = len(decomposition.first_rows)
        typical_cost = float(np.abs([cut.cost for cut in first.cuts]).mean())
        self._theta_unit = (typical_cost or 1.0) / tuning.SCALED_SUBPROBLEM_COST
        self._objective_unit = (abs(first.cost) or 1.0) / tuning.SCALED_MASTER_COST
        self._problem = self._without_cuts()
        self._lp = WarmLp(self._problem, rescale=True)
        self.highs_retries = 0
        # The subproblems that each mean subproblem of the MILP stands for. See `mean_subproblems.py`.
        self.mean_runs: list[list[int]] = []
        # For each cut, its subproblem and the duals of that one's priced rows.
        self._cut_subproblem: Ints = np.zeros(0, dtype=np.int64)
        self._cut_prices: list[Floats] = []
        self.set_weights(decomposition.weights)

    def _without_cuts(self) -> LinearProblem:
        decomposition = self._decomposition
        recourse, scaling = decomposition.problem.recourse_costs, decomposition.scaling
        # Where the first stage has a row for a subproblem's recourse cost, theta stands in it for the operation.
        coefficients = self._theta_unit * scaling.money / recourse.money / scaling.row[recourse.rows]
        rows = np.searchsorted(decomposition.first_rows, recourse.rows)
        theta_terms = sparse.csr_array(
            (coefficients, (rows, np.arange(len(rows)))), shape=(self._own_row_count, len(decomposition.subproblems))
        )
        theta_lower = np.array([each.linear.least_cost for each in decomposition.parts]) / self._theta_unit
        first_stage = replace(decomposition.first_stage, cost=decomposition.first_stage.cost / self._objective_unit)
        return first_stage.with_columns(theta_terms, cost=0.0, lower=theta_lower, upper=np.inf)

    @property
    def cut_count(self) -> int:
        return len(self._cut_subproblem)

    @property
    def entry_count(self) -> int:
        return int(self._problem.matrix.nnz)

    def set_weights(self, weights: Floats) -> None:
        """What each subproblem's cost counts for in the objective."""
        cost = np.append(self._problem.cost[: self._y_count], weights * self._theta_unit / self._objective_unit)
        self._problem = replace(self._problem, cost=cost)

    def add_cuts(self, y: Floats, subproblems: Ints, cuts: Sequence[Minorant]) -> None:
        """Add those of the cuts made at y that raise their subproblem's estimate there."""
        costs = np.array([cut.cost for cut in cuts]) / self._theta_unit
        tolerance = tuning.CUT_TOLERANCE * (np.abs(costs) + tuning.SCALED_SUBPROBLEM_COST)
        is_violated = costs > self._estimates(y)[subproblems] + tolerance
        if is_violated.any():
            self._add(y, subproblems[is_violated], list(compress(cuts, is_violated)))

    def _add(self, y: Floats, subproblems: Ints, cuts: Sequence[Minorant]) -> None:
        decomposition, count = self._decomposition, len(cuts)
        # The row, column and slope of each term. One of no slope is left out at once, as its column may have no bound.
        row = np.repeat(np.arange(count), [len(cut.slope) for cut in cuts])
        column = np.concatenate([decomposition.parts[index].coupled for index in subproblems.tolist()])
        slope = np.concatenate([cut.slope for cut in cuts]) / self._theta_unit
        row, column, slope = (each[slope != 0] for each in (row, column, slope))

        # A term too small to matter is replaced by the least that it can be, so the cut still holds.
        lower, upper = decomposition.whole_box.lower[column], decomposition.whole_box.upper[column]
        is_tiny = np.abs(slope) * (upper - lower) < tuning.CUT_TOLERANCE * tuning.SCALED_SUBPROBLEM_COST
        least_terms = np.minimum(slope * (lower - y[column]), slope * (upper - y[column]))
        constants = np.bincount(row, np.where(is_tiny, least_terms, -slope * y[column]), count)

        # theta - slope @ z >= cost - slope @ y, for every first stage z.
        values = np.append(-slope[~is_tiny], np.ones(count))
        places = np.append(row[~is_tiny], np.arange(count)), np.append(column[~is_tiny], self._y_count + subproblems)
        rows = sparse.csr_array((values, places), shape=(count, len(self._problem.cost)))
        costs = np.array([cut.cost for cut in cuts]) / self._theta_unit
        self._problem = self._problem.with_rows(rows, costs + constants, np.inf)

        self._cut_subproblem = np.append(self._cut_subproblem, subproblems)
        for index, cut in zip(subproblems.tolist(), cuts, strict=True):
            self._cut_prices.append(cut.duals[decomposition.priced_rows[index]])

    def saved_cuts(self) -> CutPool:
        own = self._own_row_count
        rows = self._problem.matrix[own:], self._problem.row_lower[own:]
        return CutPool(self._decomposition.problem, *rows, self._theta_unit, self._cut_subproblem, self._cut_prices)

    def take_over(self, cuts: CutPool) -> None:
        """Add the cuts of an earlier search, on a problem of which this one is a restriction."""
        factor = cuts.theta_unit / self._theta_unit
        terms = cuts.terms.copy()
        terms.data[terms.indices < self._y_count] *= factor
        self._problem = self._problem.with_rows(terms, factor * cuts.lower, np.inf)
        self._cut_subproblem = np.append(self._cut_subproblem, cuts.subproblems)
        self._cut_prices += cuts.prices

    def subproblem_costs(self, y: Floats) -> Floats:
        """The least that the cuts so far allow each subproblem to cost at y."""
        return self._estimates(y) * self._theta_unit

    def estimated_cost(self, y: Floats) -> float:
        return float(self._problem.cost @ np.append(y, self._estimates(y))) * self._objective_unit

    def _estimates(self, y: Floats) -> Floats:
        """The least theta of each subproblem that the cuts so far allow at y."""
        problem = self._problem
        estimates = problem.lower[self._y_count :].copy()
        needed = problem.row_lower - problem.matrix @ np.append(y, np.zeros(len(estimates)))
        np.maximum.at(estimates, self._cut_subproblem, needed[self._own_row_count :])
        return estimates

    def _within(self, problem: LinearProblem, box: Box) -> LinearProblem:
        lower = np.append(box.lower, problem.lower[self._y_count :])
        upper = np.append(box.upper, problem.upper[self._y_count :])
        return replace(problem, lower=lower, upper=upper)

    def solve_lp(self, box: Box, deadline: float, margins: Floats | float = 0.0) -> MasterOptimum | None:
        """The LP relaxation's optimum, or None if it is infeasible. `margins` tighten the first stage's own rows."""
        problem = self._within(self._problem, box)
        row_upper = problem.row_upper.copy()
        row_upper[: self._own_row_count] -= margins
        problem = replace(problem, row_upper=row_upper, integer=np.zeros_like(problem.integer))

        found: Vertex | Solution = self._lp.solve(problem, deadline)
        if found.status != "solved":
            # Nearly parallel cuts can defeat GLOP, and its word that there is no point would end the search.
            self.highs_retries += 1
            found = solve_linear(problem, Request("highs", deadline=deadline))
        if found.status == "infeasible":
            return None
        if found.status != "solved" or found.x is None or found.duals is None:
            raise BendersError(
                Message("neither GLOP nor HiGHS solved the master LP ({detail})", detail=found.detail or found.status)
            )

        duals = found.duals * self._objective_unit
        return MasterOptimum(
            y=found.x[: self._y_count].clip(box.lower, box.upper),
            cost=float(problem.cost @ found.x) * self._objective_unit,
            duals=duals[: self._own_row_count],
            cut_duals=duals[self._own_row_count :] / self._theta_unit,
        )

    def solve_milps(
        self, boxes: Sequence[Box], request: Request, cutoff: float, pool: ThreadPoolExecutor
    ) -> list[Solution]:
        """Within each box, the best first stage with whole integers whose estimated cost is below the cutoff."""
        problem = self._problem
        if self.mean_runs:
            problem = with_means(problem, self._decomposition, self.mean_runs, self._theta_unit)
        if np.isfinite(cutoff):
            # At the objective's own scale, a dear line's cost would be taken for a huge big-M.
            scale = tuning.SCALED_CUTOFF / tuning.SCALED_MASTER_COST
            terms = sparse.csr_array(scale * problem.cost[None])
            problem = problem.with_rows(terms, -np.inf, scale * cutoff / self._objective_unit)

        def solve(box: Box) -> Solution:
            found = solve_linear(self._within(problem, box), request)
            y = None if found.x is None else found.x[: self._y_count]
            if found.status == "infeasible":
                return replace(found, x=y, bound=cutoff)
            return replace(found, x=y, bound=min(found.bound * self._objective_unit, cutoff))

        return list(pool.map(solve, boxes))

    def whole_duals(self, optimum: MasterOptimum) -> Floats:
        """Duals of the whole problem, for the first stage's rows and the priced ones.

        A subproblem's are those behind its cuts, weighted by the cuts' duals, as in Dantzig-Wolfe on the dual LP.
        """
        decomposition = self._decomposition
        duals = np.zeros(len(decomposition.scaling.row))
        duals[decomposition.first_rows] = optimum.duals
        for cut in np.flatnonzero(optimum.cut_duals).tolist():
            index = self._cut_subproblem[cut]
            rows = decomposition.parts[index].rows[decomposition.priced_rows[index]]
            duals[rows] += optimum.cut_duals[cut] * self._cut_prices[cut]
        return duals
