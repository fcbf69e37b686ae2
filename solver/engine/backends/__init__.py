"""SCIP, CBC and HiGHS behind one function. Only this package imports OR-Tools."""

from dataclasses import replace

import numpy as np

from solver.engine.backends import cbc, math_opt
from solver.engine.backends.exchange import Answer, Request, SolverName, Watcher
from solver.engine.backends.scaling import Scaling
from solver.engine.linear import LinearProblem

__all__ = ["Answer", "Request", "SolverName", "Watcher", "solve_linear"]


def solve_linear(problem: LinearProblem, request: Request) -> Answer:
    """Solve a problem whose cost is bounded below. All that goes in and out is in the problem's own units."""
    if request.seconds_left <= 0:
        return Answer("stopped")
    if not (problem.lower < problem.upper).any():
        x = problem.lower.copy()
        return Answer("solved", x, float(problem.cost @ x)) if problem.holds(x) else Answer("infeasible")
    if not problem.has_free_integers:
        problem = replace(problem, integer=np.zeros_like(problem.integer))
        request = replace(request, hint=None, watcher=None)
    scaling = Scaling(problem)
    backend = cbc.solve if request.solver == "cbc" else math_opt.solve
    return scaling.answer(backend(scaling.problem, scaling.request(request)))
