"""An LP that stays alive in GLOP, so that each solve starts from the last one's basis."""

import math
import time
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import Any, Literal

import numpy as np
from ortools.math_opt import callback_pb2, model_parameters_pb2, model_update_pb2, parameters_pb2, result_pb2
from ortools.math_opt.core.python import solver as core
from scipy import sparse

from solver.arrays import Floats
from solver.engine.backends import protos
from solver.engine.linear import LinearProblem

_NO_EVENTS = callback_pb2.CallbackRegistrationProto()
# GLOP's own limit on pivots is none, and it has been seen to cycle.
_MOST_PIVOTS_A_ROW = 50


@dataclass(frozen=True, eq=False)
class Vertex:
    """The end of a solve. Its arrays are read only when they are asked for."""

    status: Literal["solved", "stopped", "infeasible", "failed"]
    _found: Any = None
    _size: tuple[int, int] = (0, 0)

    @property
    def cost(self) -> float:
        return float(self._found.primal_solution.objective_value)

    @cached_property
    def x(self) -> Floats:
        return protos.dense(self._found.primal_solution.variable_values, self._size[1])

    @cached_property
    def duals(self) -> Floats:
        return protos.dense(self._found.dual_solution.dual_values, self._size[0])

    @cached_property
    def reduced_costs(self) -> Floats:
        return protos.dense(self._found.dual_solution.reduced_costs, self._size[1])


class WarmLp:
    """It takes a problem that is already scaled, and ignores its integers."""

    def __init__(self, problem: LinearProblem, *, rescale: bool = False) -> None:
        self._rescale = rescale
        self._start(problem)

    def _start(self, problem: LinearProblem) -> None:
        self.problem = problem
        model = protos.model(problem, relaxed=True)
        self._glop = core.new(parameters_pb2.SOLVER_TYPE_GLOP, model, parameters_pb2.SolverInitializerProto())

    def solve(self, problem: LinearProblem, deadline: float = math.inf, like: Vertex | None = None) -> Vertex:
        """The problem may differ from the last in bounds and costs, and by rows at its end.

        `like` is the vertex of another LP of this shape, to start from.
        """
        self._update(problem)
        found = self._run(deadline, like, is_careful=False)
        if found.status == "failed":
            self._start(problem)
            found = self._run(deadline, None, is_careful=True)
        return found

    def _update(self, new: LinearProblem) -> None:
        old, update = self.problem, model_update_pb2.ModelUpdateProto()
        rows = len(old.row_lower)
        for vector, before, after in (
            (update.variable_updates.lower_bounds, old.lower, new.lower),
            (update.variable_updates.upper_bounds, old.upper, new.upper),
            (update.linear_constraint_updates.lower_bounds, old.row_lower, new.row_lower[:rows]),
            (update.linear_constraint_updates.upper_bounds, old.row_upper, new.row_upper[:rows]),
            (update.objective_updates.linear_coefficients, old.cost, new.cost),
        ):
            if len(changed := np.flatnonzero(before != after)):
                protos.fill(vector, ids=changed, values=after[changed])
        if len(new.row_lower) > rows:
            added = sparse.coo_array(new.matrix[rows:])
            ids = np.arange(rows, len(new.row_lower))
            protos.fill(
                update.new_linear_constraints,
                ids=ids,
                lower_bounds=new.row_lower[rows:],
                upper_bounds=new.row_upper[rows:],
            )
            protos.fill(
                update.linear_constraint_matrix_updates,
                row_ids=added.row + rows,
                column_ids=added.col,
                coefficients=added.data,
            )
        if self._glop.update(update):
            self.problem = new
        else:
            self._start(new)

    def _run(self, deadline: float, like: Vertex | None, *, is_careful: bool) -> Vertex:
        rows, columns = size = self.problem.matrix.shape
        parameters = parameters_pb2.SolveParametersProto(iteration_limit=1000 + _MOST_PIVOTS_A_ROW * (rows + columns))
        if (left_s := deadline - time.monotonic()) <= 0:
            return Vertex("stopped")
        if math.isfinite(left_s):
            parameters.time_limit.FromTimedelta(timedelta(seconds=min(left_s, 1e9)))
        glop = parameters.glop
        glop.use_preprocessing, glop.use_dual_simplex = is_careful, not is_careful
        glop.use_scaling = is_careful or self._rescale
        given = model_parameters_pb2.ModelSolveParametersProto()
        if like is not None:
            given.initial_basis.CopyFrom(like._found.basis)
            glop.allow_simplex_algorithm_change = True
        try:
            result = self._glop.solve(parameters, given, None, _NO_EVENTS, None, None)
        except Exception:  # OR-Tools raises its own status type, which it does not export.
            return Vertex("failed")
        reason = result.termination.reason
        if reason == result_pb2.TERMINATION_REASON_OPTIMAL:
            return Vertex("solved", result.solutions[0], size)
        if reason in protos.INFEASIBLE:
            return Vertex("infeasible")
        return Vertex("stopped" if time.monotonic() >= deadline else "failed")
