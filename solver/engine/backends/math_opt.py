"""HiGHS and SCIP, through OR-Tools' MathOpt. Its protos are filled whole, not variable by variable."""

import math
from collections.abc import Callable, Sequence
from datetime import timedelta

import numpy as np
from ortools.math_opt import callback_pb2, model_parameters_pb2, model_pb2, parameters_pb2, result_pb2
from ortools.math_opt.core.python import solver as core
from ortools.math_opt.sparse_containers_pb2 import SparseDoubleVectorProto

from solver.arrays import Floats
from solver.engine.backends.exchange import Answer, Request
from solver.engine.backends.live import HighsReader, read_scip_log
from solver.engine.linear import LinearProblem

_SOLVER_TYPES = {"highs": parameters_pb2.SOLVER_TYPE_HIGHS, "scip": parameters_pb2.SOLVER_TYPE_GSCIP}
_LONGEST_LIMIT_S = 1e9
_MOST_FREE_FOR_SIMPLEX = 5000


def solve(problem: LinearProblem, request: Request) -> Answer:
    columns, watcher = len(problem.cost), request.watcher
    parameters = _parameters(problem, request)
    given = model_parameters_pb2.ModelSolveParametersProto()
    if request.hint is not None:
        _fill(given.solution_hints.add().variable_values, problem.rounded(request.hint))
    events = callback_pb2.CallbackRegistrationProto()
    on_event = None
    on_log: Callable[[Sequence[str]], None] = _ignore  # With no listener, HiGHS prints its banner.
    if watcher and request.solver == "highs":
        reader = HighsReader(watcher, columns)
        parameters.highs.bool_options["mip_improving_solution_save"] = True
        parameters.highs.bool_options["mip_improving_solution_report_sparse"] = True
        parameters.highs.string_options["mip_improving_solution_file"] = str(reader.points_path)
        parameters.highs.double_options["mip_min_logging_interval"] = 0.5
        on_log = reader.read_log
    elif watcher:
        events.request_registration.append(callback_pb2.CALLBACK_EVENT_MIP_SOLUTION)

        def on_event(event: callback_pb2.CallbackDataProto) -> callback_pb2.CallbackResultProto:
            watcher.on_point(_dense(event.primal_solution_vector, columns))
            return callback_pb2.CallbackResultProto()

        def on_log(lines: Sequence[str]) -> None:
            read_scip_log(lines, watcher)

    start = parameters_pb2.SolverInitializerProto()
    try:
        result = core.solve(
            _model(problem), _SOLVER_TYPES[request.solver], start, parameters, given, on_log, events, on_event, None
        )
    except Exception as failure:  # OR-Tools raises its own status type, which it does not export.
        return Answer("failed" if request.seconds_left > 0 else "stopped", detail=str(failure))
    return _answer(result, problem)


def _ignore(lines: Sequence[str]) -> None:
    """Drop a solver's log."""


def _parameters(problem: LinearProblem, request: Request) -> parameters_pb2.SolveParametersProto:
    parameters = parameters_pb2.SolveParametersProto()
    if request.seconds_left < _LONGEST_LIMIT_S:
        parameters.time_limit.FromTimedelta(timedelta(seconds=max(request.seconds_left, 0.001)))
    if problem.integer.any():
        parameters.relative_gap_tolerance = request.gap
        parameters.absolute_gap_tolerance = request.absolute_gap
    if request.solver == "highs":
        parameters.highs.int_options["threads"] = 1
        if _suits_interior_point(problem):
            parameters.highs.string_options["solver"] = "ipm"
    else:
        parameters.gscip.bool_params["misc/catchctrlc"] = False
    return parameters


def _suits_interior_point(problem: LinearProblem) -> bool:
    """Simplex is faster on long chains of steps, but slows badly on a large LP with many free variables."""
    free = np.isinf(problem.lower) & np.isinf(problem.upper)
    return not problem.integer.any() and int(free.sum()) > _MOST_FREE_FOR_SIMPLEX


def _model(problem: LinearProblem) -> model_pb2.ModelProto:
    model = model_pb2.ModelProto()
    model.variables.ids.extend(range(len(problem.cost)))
    model.variables.lower_bounds.extend(problem.lower.tolist())
    model.variables.upper_bounds.extend(problem.upper.tolist())
    model.variables.integers.extend(problem.integer.tolist())
    _fill(model.objective.linear_coefficients, problem.cost)
    model.linear_constraints.ids.extend(range(len(problem.row_lower)))
    model.linear_constraints.lower_bounds.extend(problem.row_lower.tolist())
    model.linear_constraints.upper_bounds.extend(problem.row_upper.tolist())
    entries = problem.matrix.tocoo()
    model.linear_constraint_matrix.row_ids.extend(entries.row.tolist())
    model.linear_constraint_matrix.column_ids.extend(entries.col.tolist())
    model.linear_constraint_matrix.coefficients.extend(entries.data.tolist())
    return model


def _fill(vector: SparseDoubleVectorProto, values: Floats) -> None:
    vector.ids.extend(range(len(values)))
    vector.values.extend(values.tolist())


def _dense(vector: SparseDoubleVectorProto, columns: int) -> Floats:
    x = np.zeros(columns)
    x[np.array(vector.ids, dtype=np.int64)] = np.array(vector.values)
    return x


def _answer(result: result_pb2.SolveResultProto, problem: LinearProblem) -> Answer:
    end = result.termination
    if end.reason in (result_pb2.TERMINATION_REASON_INFEASIBLE, result_pb2.TERMINATION_REASON_INFEASIBLE_OR_UNBOUNDED):
        return Answer("infeasible")
    points = [found.primal_solution for found in result.solutions if found.HasField("primal_solution")]
    x = _dense(points[0].variable_values, len(problem.cost)) if points else None
    bound = end.objective_bounds.dual_bound
    if end.reason == result_pb2.TERMINATION_REASON_OPTIMAL and x is not None:
        if problem.integer.any():
            return Answer("solved", x, bound)
        duals = _dense(result.solutions[0].dual_solution.dual_values, len(problem.row_lower))
        return Answer("solved", x, float(problem.cost @ x), duals=duals)
    if end.reason in (result_pb2.TERMINATION_REASON_FEASIBLE, result_pb2.TERMINATION_REASON_NO_SOLUTION_FOUND):
        # The objective of an LP that was cut short bounds nothing.
        return Answer("stopped", x, bound if problem.integer.any() else -math.inf)
    return Answer("failed", detail=f"{result_pb2.TerminationReasonProto.Name(end.reason)} {end.detail}".strip())
