"""The least load that must be shed after an outage, once all that can move has moved. It is an LP for each moment."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from solver.arrays import Floats, Ints
from solver.tuning import outage_check as tuning


@dataclass(frozen=True, eq=False)
class Relief:
    """Each row is a line's flow or an island's surplus, which should end within plus and minus its `limit_mw`.

    A lever is a source's rise, a source's fall, or the shedding of a bus's load. `start_mw` is [row, moment],
    `sensitivity` is [row, lever], and `room_mw` is [lever, moment].
    """

    start_mw: Floats
    limit_mw: Floats
    sensitivity: Floats
    room_mw: Floats
    cost: Floats

    def best_use_mw(self, tolerance_mw: float) -> Floats:
        """[lever, moment]. Rows join the LP only once an answer has broken them."""
        limit_mw, used_mw = self.limit_mw[:, None], np.zeros(self.room_mw.shape)
        is_held = (self.limit_mw == 0) & self.sensitivity.any(axis=1)
        is_held |= (np.abs(self.start_mw) > limit_mw + tolerance_mw).any(axis=1)
        moments = np.arange(self.start_mw.shape[1])
        while len(moments):
            used_mw[:, moments] = self._solved(np.flatnonzero(is_held), moments, tolerance_mw)
            after_mw = self.start_mw[:, moments] + self.sensitivity @ used_mw[:, moments]
            is_broken = (np.abs(after_mw) > limit_mw + tolerance_mw) & ~is_held[:, None]
            is_held |= is_broken.any(axis=1)
            moments = moments[is_broken.any(axis=0)]
        return used_mw

    def _solved(self, rows: Ints, moments: Ints, tolerance_mw: float) -> Floats:
        """The moments share nothing, and are in one LP only to save calls."""
        from scipy.optimize import Bounds, LinearConstraint, milp  # Late, as it takes a third of a second to load.

        unit_mw, excess = tolerance_mw / tuning.TOLERANCE_IN_LP_UNITS, np.eye(len(rows))
        one_moment = sparse.csr_array(np.hstack([self.sensitivity[rows], excess, -excess]))
        cost = np.append(self.cost, np.full(2 * len(rows), tuning.COST_OF_AN_EXCESS))
        upper = np.vstack([self.room_mw[:, moments], np.full((2 * len(rows), len(moments)), np.inf)]).T / unit_mw
        start, limit = self.start_mw[np.ix_(rows, moments)].T / unit_mw, self.limit_mw[rows] / unit_mw
        # SciPy's time goes by the number of columns, and about half of the levers have no room.
        has_room = upper.ravel() > 0
        matrix = sparse.kron(sparse.eye_array(len(moments)), one_moment, format="csc")[:, has_room]
        found = milp(
            np.tile(cost, len(moments))[has_room],
            constraints=LinearConstraint(matrix, (-limit - start).ravel(), (limit - start).ravel()),
            bounds=Bounds(0, upper.ravel()[has_room]),
            options={"presolve": False},
        )
        if found.x is None:
            raise ArithmeticError(f"The LP of the load to shed has no answer: {found.message}")
        used = np.zeros(len(has_room))
        used[has_room] = found.x.clip(min=0)
        return used.reshape(len(moments), -1).T[: len(self.cost)] * unit_mw
