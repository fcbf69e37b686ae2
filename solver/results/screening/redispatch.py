"""Whether a redispatch can relieve an outage: a small LP for each moment, with rows only for the lines that bind."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from solver.arrays import Floats, Ints
from solver.tuning import run as tuning


@dataclass(frozen=True, eq=False)
class Redispatch:
    """Each row is a line's flow or an island's surplus, which must end within plus and minus its `limit_mw`.

    `start_mw` is [row, moment], before anything is moved. `sensitivity` is [row, control]. `up_mw` and `down_mw` are
    [control, moment]: how far each can move.
    """

    start_mw: Floats
    limit_mw: Floats
    sensitivity: Floats
    up_mw: Floats
    down_mw: Floats

    def least_excess_mw(self, tolerance_mw: float) -> Floats:
        """[moment]: the least that the rows together stay beyond their limits."""
        moments = np.arange(self.start_mw.shape[1])
        batches = np.split(moments, moments[tuning.MOMENTS_AN_LP :: tuning.MOMENTS_AN_LP])
        return np.concatenate([self._of_batch(batch, tolerance_mw) for batch in batches])

    def _of_batch(self, moments: Ints, tolerance_mw: float) -> Floats:
        """Add the rows that the last answer broke, until it breaks none, or shows that some excess must stay."""
        limit_mw = self.limit_mw[:, None]
        is_held = (self.limit_mw == 0) & self.sensitivity.any(axis=1)
        is_held |= (np.abs(self.start_mw[:, moments]) > limit_mw).any(axis=1)
        least_mw, still_open = np.zeros(len(moments)), np.arange(len(moments))
        while len(still_open):
            chosen = moments[still_open]
            moves_mw = self._best_moves_mw(np.flatnonzero(is_held), chosen, tolerance_mw)
            excess_mw = np.maximum(np.abs(self.start_mw[:, chosen] + self.sensitivity @ moves_mw) - limit_mw, 0)
            least_mw[still_open] = excess_mw[is_held].sum(axis=0)
            is_broken = (excess_mw > tolerance_mw) & ~is_held[:, None] & (least_mw[still_open] <= tolerance_mw)
            is_held |= is_broken.any(axis=1)
            still_open = still_open[is_broken.any(axis=0)]
        return least_mw

    def _best_moves_mw(self, rows: Ints, moments: Ints, tolerance_mw: float) -> Floats:
        """[control, moment]. The moments share nothing, and are in one LP only to save calls."""
        from scipy.optimize import Bounds, LinearConstraint, milp  # Late, as it takes a third of a second to load.

        unit_mw = tolerance_mw / tuning.SCREENING_TOLERANCE_IN_LP_UNITS
        controls, sensitivity, slack = len(self.up_mw), self.sensitivity[rows], np.eye(len(rows))
        one_moment = sparse.csr_array(np.hstack([sensitivity, -sensitivity, slack, -slack]))
        cost = np.repeat([tuning.WEIGHT_OF_MOVING, 1.0], [2 * controls, 2 * len(rows)])
        unlimited = np.full((2 * len(rows), len(moments)), np.inf)
        upper = np.vstack([self.up_mw[:, moments], self.down_mw[:, moments], unlimited]).T / unit_mw
        start, limit = self.start_mw[np.ix_(rows, moments)].T / unit_mw, self.limit_mw[rows] / unit_mw
        matrix = sparse.kron(sparse.eye_array(len(moments)), one_moment, format="csc")
        found = milp(
            np.tile(cost, len(moments)),
            constraints=LinearConstraint(matrix, (-limit - start).ravel(), (limit - start).ravel()),
            bounds=Bounds(0, upper.ravel()),
            options={"presolve": False},
        )
        if found.x is None:
            raise ArithmeticError(f"The LP of a redispatch has no answer: {found.message}")
        by_moment = found.x.reshape(len(moments), -1).T * unit_mw
        return np.asarray(by_moment[:controls] - by_moment[controls : 2 * controls])
