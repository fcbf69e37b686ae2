"""A Newton-Raphson power flow of one island, with buses that hold their voltage within reactive limits (PV buses).

power-grid-model has no such buses. All is in per unit, and arrays are [step, bus]. The steps are solved together, as
one block-diagonal system.
"""

from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from solver.arrays import Bools, Floats, Ints

Phasors = NDArray[np.complex128]

# A bus's mode: it holds its set voltage, or its sources are at one of their reactive limits.
HOLDING, AT_MOST, AT_LEAST = 0, 1, -1
MOST_ITERATIONS, MOST_SWITCHINGS = 15, 20
# Mismatches as shares of the step's largest power: solved, and near enough to judge the reactive limits.
SOLVED, NEARLY_SOLVED = 1e-9, 1e-3
# A mismatch cannot be worked out more finely than this share of its bus's admittance.
ROUNDING = 1e-14
# The most that one iteration moves a voltage, in pu.
LONGEST_MOVE_PU = 0.25
# A flow whose mismatch has grown in this many iterations has no solution nearby.
MOST_SETBACKS = 3
# With every source at a limit, a voltage may rise without end, until the Jacobian is singular.
RUNAWAY_PU = 3.0
# Keeps one step with a singular Jacobian from stopping the others. It does not move a solution.
_DIAGONAL = 1e-10
_VOLTAGE_DUST_PU = 1e-7


def _factorised(matrix: sparse.csc_array, **options: Any) -> Any:
    from scipy.sparse.linalg import splu  # It takes a tenth of a second to load, and most solves never need it.

    return splu(matrix, **options)


@dataclass(frozen=True, eq=False)
class Schedule:
    """What each bus is to do. `fixed` is its power, less the reactive output of its sources."""

    fixed: Phasors
    shunt: Floats
    least_q: Floats
    most_q: Floats
    set_pu: Floats

    def of_steps(self, steps: Ints) -> Self:
        return type(self)(*(getattr(self, each.name)[steps] for each in fields(self)))


@dataclass(frozen=True, eq=False)
class FlowSolution:
    """`extra` is the power that each bus gives beyond `fixed`: its sources' Q, and at the slack also P.

    `unlimited_q` is that Q before any limit was applied. It is NaN where even that flow has no solution.
    """

    volts: Phasors
    extra: Phasors
    mode: Ints
    is_solved: Bools
    unlimited_q: Floats

    def take(self, steps: Ints, other: "FlowSolution") -> None:
        """Take over the other's rows that are solved. `steps` says which steps its rows are."""
        for name in ("volts", "extra", "mode", "is_solved"):
            getattr(self, name)[steps[other.is_solved]] = getattr(other, name)[other.is_solved]


class Newton:
    def __init__(self, admittance: sparse.csr_array, slack: int) -> None:
        self._admittance, self.slack = admittance, slack
        self._rounding = ROUNDING * np.abs(admittance.diagonal())
        count = admittance.shape[0]
        pattern = sparse.csc_array(abs(admittance) + sparse.eye_array(count))
        self._rows, self._columns = sparse.coo_array(pattern).coords
        self._entries = np.asarray(admittance[self._rows, self._columns])
        self._own = np.flatnonzero(self._rows == self._columns)
        # Every step has the same pattern, so an order of the buses that keeps the factors sparse is found once.
        dominant = sparse.csc_array(pattern + sparse.diags_array(pattern.sum(axis=0)))
        self._place = _factorised(dominant, permc_spec="MMD_AT_PLUS_A").perm_c
        rows, columns = 2 * self._place[self._rows], 2 * self._place[self._columns]
        rows = np.concatenate([rows, rows, rows + 1, rows + 1])
        columns = np.concatenate([columns, columns + 1, columns, columns + 1])
        self._entry_order = np.lexsort((rows, columns))
        self._block_rows, self._column_sizes = rows[self._entry_order], np.bincount(columns)

    def solve(self, schedule: Schedule, volts: Phasors, mode: Ints) -> FlowSolution:
        """Iterate from `volts` and `mode`. The slack keeps its mode, so while it holds, its Q has no limit."""
        steps = len(volts)
        found = FlowSolution(
            volts.copy(), np.zeros_like(volts), mode.copy(), np.zeros(steps, dtype=bool), np.full(volts.shape, np.nan)
        )
        iterations, setbacks, switchings = np.zeros((3, steps), dtype=np.int64)
        last_error = np.full(steps, np.inf)
        active = np.arange(steps)
        while len(active):
            now, volts, mode = schedule.of_steps(active), found.volts[active], found.mode[active]
            volts = np.where(mode == HOLDING, now.set_pu * volts / np.abs(volts), volts)
            power = volts * np.conj((self._admittance @ volts.T).T + 1j * now.shunt * volts)
            extra = power - now.fixed
            scale = np.abs(power).max(axis=1, keepdims=True) + np.abs(now.fixed).max(axis=1, keepdims=True) + 1e-6
            error = ((np.abs(self._mismatch(now, extra, mode)) - self._rounding) / scale).max(axis=1)

            is_near = error < NEARLY_SOLVED
            is_first = is_near & (switchings[active] == 0)
            found.unlimited_q[active[is_first]] = extra.imag[is_first]
            new_mode = np.where(is_near[:, None], self._modes(now, volts, extra.imag, mode), mode)
            has_switched = (new_mode != mode).any(axis=1)
            found.volts[active], found.extra[active], found.mode[active] = volts, extra, new_mode
            found.is_solved[active] = (error < SOLVED) & ~has_switched

            switchings[active] += has_switched
            iterations[active] = np.where(has_switched, 0, iterations[active] + 1)
            setbacks[active] = np.where(has_switched, 0, setbacks[active] + (error > last_error[active]))
            last_error[active] = np.where(has_switched, np.inf, error)
            is_lost = (iterations > MOST_ITERATIONS) | (setbacks >= MOST_SETBACKS) | (switchings > MOST_SWITCHINGS)
            goes_on = ~(found.is_solved | is_lost)[active] & (np.abs(volts).min(axis=1) > 0.01)
            goes_on &= np.abs(volts).max(axis=1) < RUNAWAY_PU
            active = active[goes_on]
            if len(active):
                found.volts[active] = self._moved(
                    schedule.of_steps(active), volts[goes_on], power[goes_on], new_mode[goes_on]
                )
        return found

    def _mismatch(self, schedule: Schedule, extra: Phasors, mode: Ints) -> Phasors:
        limit_q = np.where(mode == AT_MOST, schedule.most_q, schedule.least_q)
        missing_q = np.where(mode == HOLDING, 0.0, limit_q - extra.imag)
        missing_p = -extra.real
        missing_p[:, self.slack] = 0
        return np.asarray(missing_p + 1j * missing_q)

    def _modes(self, schedule: Schedule, volts: Phasors, given_q: Floats, mode: Ints) -> Ints:
        """A bus stops holding at a limit, and holds again when its voltage has crossed the set one."""
        new_mode = mode.copy()
        new_mode[(mode == HOLDING) & (given_q > schedule.most_q)] = AT_MOST
        new_mode[(mode == HOLDING) & (given_q < schedule.least_q)] = AT_LEAST
        new_mode[has_crossed(schedule, volts, mode) & (schedule.least_q < schedule.most_q)] = HOLDING
        new_mode[:, self.slack] = mode[:, self.slack]
        return new_mode

    def _moved(self, schedule: Schedule, volts: Phasors, power: Phasors, mode: Ints) -> Phasors:
        """One iteration. The unknowns are each bus's angle, and the change of its voltage as a share."""
        mismatch, magnitude = self._mismatch(schedule, power - schedule.fixed, mode), np.abs(volts)
        wanted = np.empty((*volts.shape, 2))
        wanted[:, self._place, 0] = mismatch.real
        wanted[:, self._place, 1] = np.where(mode == HOLDING, schedule.set_pu / magnitude - 1, mismatch.imag)
        jacobian = self._jacobian(schedule, volts, power, mode)
        factors = _factorised(jacobian, permc_spec="NATURAL", diag_pivot_thresh=0.01, relax=1, panel_size=1)
        move = factors.solve(wanted.ravel()).reshape(wanted.shape)[:, self._place]
        turn, rise = move[..., 0], move[..., 1]
        damping = LONGEST_MOVE_PU / np.abs(rise).max(axis=1, keepdims=True).clip(min=LONGEST_MOVE_PU)
        return np.asarray(volts * (1 + damping * rise) * np.exp(1j * damping * turn))

    def _jacobian(self, schedule: Schedule, volts: Phasors, power: Phasors, mode: Ints) -> sparse.csc_array:
        rows, own = self._rows, self._own
        by_voltage = volts[:, rows] * np.conj(self._entries * volts[:, self._columns])
        by_voltage[:, own] -= 1j * schedule.shunt * np.abs(volts) ** 2
        by_angle = -1j * by_voltage
        by_angle[:, own] += 1j * power + _DIAGONAL
        by_voltage[:, own] += power + 1j * _DIAGONAL
        # The slack's row of P holds its angle instead, and a holding bus's row of Q holds its voltage.
        is_slack, is_holding, is_own = rows == self.slack, mode[:, rows] == HOLDING, rows == self._columns
        quarters = [
            np.where(is_slack, is_own, by_angle.real),
            np.where(is_slack, 0, by_voltage.real),
            np.where(is_holding, 0, by_angle.imag),
            np.where(is_holding, is_own, by_voltage.imag),
        ]
        steps, size = len(volts), len(self._column_sizes)
        values = np.hstack(quarters)[:, self._entry_order].ravel()
        indices = (self._block_rows + size * np.arange(steps)[:, None]).ravel()
        starts = np.append(0, np.cumsum(np.tile(self._column_sizes, steps)))
        return sparse.csc_array((values, indices, starts), shape=(steps * size, steps * size))


def has_crossed(schedule: Schedule, volts: Phasors, mode: Ints) -> Bools:
    """Where a bus gives its most and is above its set voltage, or its least and is below. It would back off."""
    return np.asarray(mode * (np.abs(volts) - schedule.set_pu) > _VOLTAGE_DUST_PU)
