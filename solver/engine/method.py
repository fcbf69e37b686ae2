"""Chooses how to search from the problem's shape, and goes on directly where decomposition cannot finish."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np

from solver.arrays import Floats
from solver.engine import decomposed, direct, sampled, start
from solver.engine.backends import MOST_LEVERAGE, Request
from solver.engine.duals import block_duals
from solver.engine.operation import Operator, operating
from solver.engine.outcome import Listener, Outcome
from solver.engine.problem import INVESTMENT, SparseProblem

Method = Literal["auto", "direct", "decomposed"]

FEWEST_OPERATION_COLUMNS = 500
OPERATION_COLUMNS_AN_INVESTMENT = 10
# Cuts say little about a design of many fixed charges, unless the whole is too large to try.
MOST_FIXED_CHARGES = 12
MOST_COLUMNS_AS_ONE = 400_000
# A cut is carried this many `unit`s from where it was made, at most.
FURTHEST_CUT = 1e7


def decomposes(problem: SparseProblem, method: Method) -> bool:
    linear, is_first = problem.linear, problem.block == INVESTMENT
    is_open = is_first & ~problem.is_allowance & (linear.lower < linear.upper)
    is_paid = (
        is_open & (linear.cost != 0) & (np.arange(len(is_open)) < problem.tallies.columns.min(initial=len(is_open)))
    )
    is_safe = (
        linear.leverage.max(initial=0) <= MOST_LEVERAGE
        and linear.upper[is_paid].max(initial=0) <= FURTHEST_CUT * linear.unit
    )
    if method != "auto" or not is_safe or is_first.all():
        return method == "decomposed" and is_safe and not is_first.all()
    own = linear.part(problem.first_rows)
    counts = [abs(own.matrix).sign() @ (is_open & (linear.integer == whole)).astype(float) for whole in (False, True)]
    fixed_charges = ((counts[0] == 1) & (counts[1] == 1) & (own.row_lower < own.row_upper)).sum()
    # A binary that the operation itself reads, as a circuit's, is well described by cuts.
    is_read = np.zeros(len(is_open), dtype=bool)
    is_read[linear.matrix[problem.row_block != INVESTMENT].indices] = True
    fixed_charges = min(fixed_charges, (is_open & linear.integer & (linear.cost > 0)).sum())
    operation = int((~is_first).sum())
    is_large = operation >= max(FEWEST_OPERATION_COLUMNS, OPERATION_COLUMNS_AN_INVESTMENT * (is_open & is_read).sum())
    return bool(is_large and (fixed_charges <= MOST_FIXED_CHARGES or operation > MOST_COLUMNS_AS_ONE))


def search(
    problem: SparseProblem,
    request: Request,
    listener: Listener,
    scratch: Path,
    method: Method = "auto",
    guess: Floats | None = None,
) -> Outcome:
    """`guess` has investments to start from, and NaN for all else."""
    earlier = None
    if decomposes(problem, method):
        earlier = decomposed.search(problem, request, listener, guess)
        if earlier.status != "failed":
            return earlier
    elif guess is not None:
        first, x = np.flatnonzero(problem.block == INVESTMENT), np.zeros(len(guess))
        near = start.nearest(problem.linear.part(problem.first_rows, first), guess[first], request.deadline)
        if near is not None:
            x[first] = near
            earlier = Outcome("failed", Operator(problem).complete(x, operating(problem, x, request)), -np.inf)
    if earlier is None or earlier.x is None:
        earlier = Outcome("failed", sampled.first_plan(problem, request), earlier.bound if earlier else -np.inf)
    return direct.search(problem, request, listener, scratch, earlier)


def first_duals(problem: SparseProblem, x: Floats, deadline: float, method: Method) -> Floats | None:
    """The duals of the first stage's rows, with the integers held as in `x` and all else free. Other rows' are 0."""
    held, request = replace(problem, linear=problem.linear.with_integers_fixed(x)), Request("highs", deadline=deadline)
    duals = decomposed.first_duals(held, x, request) if decomposes(held, method) else None
    duals = block_duals(held.weighted, problem.either_or, x, request) if duals is None else duals
    return None if duals is None else np.where(problem.row_block == INVESTMENT, duals, 0.0)
