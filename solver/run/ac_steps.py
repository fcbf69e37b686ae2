"""The single steps of the successive linearisation in `power_flow_check.py`."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from solver.arrays import Bools, Floats
from solver.case import Case
from solver.case.limits import without_limits
from solver.engine import method
from solver.engine.backends import Request
from solver.engine.outcome import Unheard
from solver.engine.problem import INVESTMENT, SparseProblem
from solver.formulation.ac.linearisation import Flows, LinearisationPoint
from solver.formulation.diagnosis.elastic import ElasticRelaxation
from solver.results.analysis import ac_findings
from solver.results.plan import AcCheck
from solver.run.incumbent import Incumbent
from solver.run.rounds import fitted
from solver.tuning import run as tuning


def design_columns(problem: SparseProblem) -> Bools:
    """The first stage's integers that are free to choose."""
    linear = problem.linear
    return np.asarray(linear.integer & (problem.block == INVESTMENT) & (linear.lower < linear.upper))


def first_node_limit(problem: SparseProblem) -> int:
    """The nodes of a small problem are cheap, so it gets more of them."""
    times_smaller = tuning.ENTRIES_AT_FIRST_NODE_LIMIT / max(int(problem.linear.matrix.nnz), 1)
    return round(tuning.FIRST_NODE_LIMIT * max(times_smaller, 1.0))


def with_fixed(problem: SparseProblem, x: Floats, *, design: bool, operation: bool) -> SparseProblem:
    """With the integers of the design, or those of the operation with its directions, or both, fixed as in `x`."""
    linear, is_design, x = problem.linear, design_columns(problem), fitted(x, problem)
    is_fixed = np.zeros_like(is_design)
    if design:
        is_fixed |= is_design
    if operation:
        is_fixed |= linear.integer & ~is_design
        every_pair = ~problem.complementarity.none()
        linear = problem.complementarity.held_to(linear, every_pair, x)
    lower, upper = np.where(is_fixed, x, linear.lower), np.where(is_fixed, x, linear.upper)
    return replace(problem, linear=replace(linear, lower=lower, upper=upper))


def backed_off(point: LinearisationPoint, case: Case, found: Incumbent, flow: AcCheck) -> LinearisationPoint:
    """Constraint back-off: keep further from each limit that the power flow passes, by the linear model's error."""
    excess = ac_findings.Excess.of(case, flow)
    too_hopeful_pu = np.nan_to_num(found.plan.dispatch.voltage_pu - flow.voltage_pu)
    above_minimum_pu = _worst_step(np.where(excess.low_pu > 0, tuning.BACK_OFF * too_hopeful_pu, 0))
    below_maximum_pu = _worst_step(np.where(excess.high_pu > 0, -tuning.BACK_OFF * too_hopeful_pu, 0))
    margins = np.maximum(point.margins[0], above_minimum_pu), np.maximum(point.margins[1], below_maximum_pu)

    overload = _worst_step(np.where(excess.loading < tuning.LARGEST_OVERLOAD_TO_BACK_OFF, excess.loading, 0))
    headroom = point.headroom + tuning.BACK_OFF * found.formulation.ac.of_circuits(overload)
    return replace(point, margins=margins, headroom=headroom)


def _worst_step(amounts: Floats) -> Floats:
    """[item, 1, 1] from [item, scenario, step]."""
    return np.asarray(amounts.max(axis=(1, 2), keepdims=True, initial=0))


def least_imbalance(
    case: Case, point: LinearisationPoint, request: Request, scratch: Path
) -> tuple[Flows, bool] | None:
    """The flows of the elastic relaxation about a point, and whether every bus balances in them."""
    elastic = ElasticRelaxation(without_limits(case).with_settings(cvar_weight=0), point)
    x = method.search(elastic.problem, replace(request, gap=tuning.FIRST_SIZING_GAP), Unheard(), scratch).x
    if x is None:
        return None
    return elastic.formulation.flows(x), elastic.is_balanced(x)
