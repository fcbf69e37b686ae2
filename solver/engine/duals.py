"""What one more unit on each row would cost, with the investments fixed."""

from dataclasses import replace

import numpy as np

from solver.arrays import Bools, Floats
from solver.engine.backends import Request, solve_linear
from solver.engine.either_or import EitherOr
from solver.engine.linear import LinearProblem


def block_duals(linear: LinearProblem, either_or: EitherOr, x: Floats, request: Request) -> Floats | None:
    """The duals of a block's LP. Where the either-or rule costs something, its pairs keep the sides that `x` chose."""
    held, cost = either_or.none(), float(linear.cost @ x)
    while True:
        answer = solve_linear(_with_sides(linear, either_or, held, x), request)
        if answer.status != "solved" or answer.x is None:
            return None
        broken = either_or.broken(answer.x, linear.tolerance) & ~held
        if not broken.any() or answer.bound >= cost - 1e-9 * abs(cost):
            return np.zeros(len(linear.row_lower)) if answer.duals is None else answer.duals
        held |= broken


def _with_sides(linear: LinearProblem, either_or: EitherOr, held: Bools, x: Floats) -> LinearProblem:
    lower, upper = linear.lower.copy(), linear.upper.copy()
    for side in (either_or.first[held], either_or.second[held]):
        is_on = x[side] > linear.tolerance
        lower[side] = np.where(is_on, np.minimum(either_or.least[held], x[side]), 0.0)
        upper[side] = np.where(is_on, upper[side], 0.0)
    return replace(linear, lower=lower, upper=upper)
