"""HiGHS and SCIP, through OR-Tools' MathOpt. Its protos are filled whole, not variable by variable."""

import logging
import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import timedelta
from functools import partial

import numpy as np
from ortools.math_opt import callback_pb2, model_parameters_pb2, parameters_pb2, result_pb2
from ortools.math_opt.core.python import solver as core

from solver.engine.backends import protos
from solver.engine.backends.exchange import Request, Solution, Watcher
from solver.engine.backends.live import HighsReader, read_scip_log
from solver.engine.linear import LinearProblem
from solver.engine.logs import solver_output
from solver.tuning import engine as tuning

_SOLVER_TYPES = {"highs": parameters_pb2.SOLVER_TYPE_HIGHS, "scip": parameters_pb2.SOLVER_TYPE_GSCIP}
_COSTLY_AT_THE_ROOT = (
    "mip_allow_restart",
    *(f"mip_heuristic_run_{name}" for name in ("rins", "rens", "root_reduced_cost", "feasibility_jump")),
)
_LARGEST_NODE_LIMIT = 2**31 - 1  # HiGHS holds it in 32 bits.

_LogReader = Callable[[Sequence[str]], None]
_PointCallback = Callable[[callback_pb2.CallbackDataProto], callback_pb2.CallbackResultProto]


def solve(problem: LinearProblem, request: Request) -> Solution:
    column_count = len(problem.cost)
    parameters = _parameters(problem, request)
    model_parameters = model_parameters_pb2.ModelSolveParametersProto()
    if request.hint is not None:
        hint = model_parameters.solution_hints.add().variable_values
        protos.fill(hint, ids=np.arange(column_count), values=problem.rounded(request.hint))

    log_readers: list[_LogReader] = []
    events = callback_pb2.CallbackRegistrationProto()
    on_event = None
    if request.logs_output and solver_output.isEnabledFor(logging.INFO):
        log_readers.append(_log_output)
    if request.watcher and request.solver == "highs":
        log_readers.append(_watch_highs(parameters, request.watcher, column_count))
    elif request.watcher:
        log_readers.append(partial(read_scip_log, watcher=request.watcher))
        events.request_registration.append(callback_pb2.CALLBACK_EVENT_MIP_SOLUTION)
        on_event = _scip_point_callback(request.watcher, column_count)

    def on_log(lines: Sequence[str]) -> None:
        """It is given even when nobody reads the log, since HiGHS would otherwise print its banner."""
        for read in log_readers:
            read(lines)

    try:
        result = core.solve(
            protos.model(problem),
            _SOLVER_TYPES[request.solver],
            parameters_pb2.SolverInitializerProto(),
            parameters,
            model_parameters,
            on_log,
            events,
            on_event,
            None,
        )
    except Exception as failure:  # OR-Tools raises its own status type, which it does not export.
        return Solution("failed" if request.seconds_left > 0 else "stopped", detail=str(failure), solver=request.solver)
    return replace(_solution(result, problem), solver=request.solver, nodes=result.solve_stats.node_count)


def _log_output(lines: Sequence[str]) -> None:
    for line in lines:
        if line.strip():
            solver_output.info("%s", line.rstrip())


def _watch_highs(parameters: parameters_pb2.SolveParametersProto, watcher: Watcher, column_count: int) -> _LogReader:
    """Have HiGHS write each better point to a file, which is read whenever it logs."""
    reader = HighsReader(watcher, column_count)
    parameters.highs.bool_options["mip_improving_solution_save"] = True
    parameters.highs.bool_options["mip_improving_solution_report_sparse"] = True
    parameters.highs.string_options["mip_improving_solution_file"] = str(reader.points_path)
    parameters.highs.double_options["mip_min_logging_interval"] = tuning.HIGHS_LOG_INTERVAL_S
    return reader.read_log


def _scip_point_callback(watcher: Watcher, column_count: int) -> _PointCallback:
    def on_event(event: callback_pb2.CallbackDataProto) -> callback_pb2.CallbackResultProto:
        watcher.on_point(protos.dense(event.primal_solution_vector, column_count))
        return callback_pb2.CallbackResultProto()

    return on_event


def _parameters(problem: LinearProblem, request: Request) -> parameters_pb2.SolveParametersProto:
    parameters = parameters_pb2.SolveParametersProto()
    if request.seconds_left < protos.LONGEST_LIMIT_S:
        parameters.time_limit.FromTimedelta(timedelta(seconds=max(request.seconds_left, 0.001)))
    if problem.integer.any():
        parameters.relative_gap_tolerance = request.gap
        parameters.absolute_gap_tolerance = request.absolute_gap
        if request.most_nodes:
            parameters.node_limit = min(request.most_nodes, _LARGEST_NODE_LIMIT)
    if request.solver == "highs":
        parameters.highs.int_options["threads"] = 1
        has_few_nodes = request.most_nodes is not None and request.most_nodes < tuning.FEWEST_NODES_FOR_HEURISTICS
        if request.is_small or has_few_nodes:
            parameters.highs.double_options["mip_heuristic_effort"] = 0.0
            for name in _COSTLY_AT_THE_ROOT:
                parameters.highs.bool_options[name] = False
        if _suits_interior_point(problem):
            parameters.highs.string_options["solver"] = "ipm"
    else:
        parameters.gscip.bool_params["misc/catchctrlc"] = False
        if request.most_cut_rounds is not None:
            for name in ("separating/maxroundsroot", "separating/maxrounds"):
                parameters.gscip.int_params[name] = request.most_cut_rounds
    return parameters


def _suits_interior_point(problem: LinearProblem) -> bool:
    """Simplex is faster on long chains of steps, but slows badly on a large LP with many free variables."""
    free = np.isinf(problem.lower) & np.isinf(problem.upper)
    return not problem.integer.any() and int(free.sum()) > tuning.MOST_FREE_COLUMNS_FOR_SIMPLEX


def _solution(result: result_pb2.SolveResultProto, problem: LinearProblem) -> Solution:
    end = result.termination
    if end.reason in protos.INFEASIBLE:
        return Solution("infeasible")
    points = [found.primal_solution for found in result.solutions if found.HasField("primal_solution")]
    x = protos.dense(points[0].variable_values, len(problem.cost)) if points else None
    bound = end.objective_bounds.dual_bound
    if end.reason == result_pb2.TERMINATION_REASON_OPTIMAL and x is not None:
        if problem.integer.any():
            return Solution("solved", x, bound)
        duals = protos.dense(result.solutions[0].dual_solution.dual_values, len(problem.row_lower))
        return Solution("solved", x, float(problem.cost @ x), duals=duals)
    if end.reason in (result_pb2.TERMINATION_REASON_FEASIBLE, result_pb2.TERMINATION_REASON_NO_SOLUTION_FOUND):
        if end.limit == result_pb2.LIMIT_NODE:
            return Solution("out of work", x, bound)
        # The objective of an LP that was cut short bounds nothing.
        return Solution("stopped", x, bound if problem.integer.any() else -math.inf)
    return Solution("failed", detail=protos.ending(end))
