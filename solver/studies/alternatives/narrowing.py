"""Finds how far a size can be pushed before the least cost passes a ceiling.

The least cost of the plans that reach a size never falls as that size grows. So its root is bracketed, and found by the
secant method, with bisection where that stalls, as at a jump. The least size is the most of its negative.
"""

import math

# Chosen, and not measured: how far a trial may go beyond all that has been reached, and how many there may be.
FIRST_GROWTH, MOST_GROWTH, MOST_TRIALS = 2.0, 30.0, 30
# Past a trial that the gap left undecided, further ones at these multiples of the tolerance look for a proof.
STEPS_TO_A_PROOF = (1, 4)


class Narrowing:
    """`reached` is the size of a plan within the ceiling, and no such plan passes `bound`.

    The search starts from the least-cost plan's size, whose cost is `room` below the ceiling. All sizes are multiples
    of `step`, unless that is 0. `typical` is a size of the right order, and a size under `token` is nothing.
    """

    def __init__(
        self, start: float, room: float, limit: float, *, step: float, precision: float, typical: float, token: float
    ) -> None:
        self.reached, self.bound, self.has_ruled_out = start, limit, False
        self._start, self._limit, self._step = start, limit, step
        self._precision, self._typical, self._token = precision, typical, token
        # Each trial's size, and by how much its least cost is above the ceiling.
        self._excess = {start: -room}
        self._failed = math.inf
        self._trials, self._has_stalled = 0, False

    @property
    def tolerance(self) -> float:
        return max(self._precision * max(abs(self._start), abs(self.reached)), self._token)

    @property
    def is_proven(self) -> bool:
        return self.bound - self.reached <= 2 * self.tolerance

    def note(self, size: float, excess: float | None, *, is_within: bool, is_ruled_out: bool) -> None:
        """What a trial showed. It has no `excess` if it found no plan."""
        nearest = min(map(abs, self._excess.values()))
        self._has_stalled = excess is None or abs(excess) > nearest / 2
        self._trials += 1
        if excess is not None:
            self._excess[size] = excess
        if not is_within:
            self._failed = min(self._failed, size)
        if is_ruled_out:
            self.has_ruled_out = True
            self.bound = min(self.bound, 0.0 if size == self._token else size - self._step)

    def next_size(self) -> float | None:
        """The size to try next, or None at the end."""
        if self._trials >= MOST_TRIALS or self.bound - self.reached < self._token / 10:
            return None
        if self.reached == 0 and self._failed > (smallest := self._step or self._token):
            return smallest
        if self._failed == math.inf:
            return self._allowed(self._beyond())
        if self._failed - self.reached > max(self.tolerance, 1.5 * self._step):
            return self._allowed(self._between())
        further = (self._failed + times * max(self.tolerance, self._step) for times in STEPS_TO_A_PROOF)
        untried = (size for size in map(self._on_a_step, further) if size not in self._excess and size <= self.bound)
        return None if self.is_proven or self._failed not in self._excess else next(untried, None)

    def _beyond(self) -> float:
        if self._limit <= 0:
            return self._limit
        scale = max(self.reached, self._typical)
        if len(self._excess) < 2 or self.reached <= self._token * FIRST_GROWTH:
            return FIRST_GROWTH * scale
        return min(self._secant(*sorted(self._excess)[-2:]), MOST_GROWTH * scale)

    def _between(self) -> float:
        nearest = sorted(self._excess, key=lambda size: abs(self._excess[size]))[:2]
        ends = [max(size for size in self._excess if size <= self.reached + self._token), self._failed]
        is_first = self._trials == 1 or self._excess.keys() == {0, self._token, self._failed}
        for pair in (nearest, ends) if is_first or not self._has_stalled else ():
            is_known = len(pair) == 2 and set(pair) <= self._excess.keys()
            if is_known and self.reached - self.tolerance < (size := self._secant(*pair)) < self._failed:
                return size
        return _round_middle(self.reached, self._failed)

    def _secant(self, one: float, other: float) -> float:
        slope = (self._excess[other] - self._excess[one]) / (other - one)
        return one - self._excess[one] / slope if slope > 0 else math.inf

    def _allowed(self, size: float) -> float:
        """Clearly past what is reached, and short of what has failed."""
        size = max(size, self.reached + max(0.99 * self.tolerance, self._step))
        return self._on_a_step(min(size, self._failed - self._step, self._limit))

    def _on_a_step(self, size: float) -> float:
        return round(size / self._step) * self._step if self._step else size


def _round_middle(low: float, high: float) -> float:
    """The roundest number in the middle half. Jumps tend to lie at the round numbers that users type."""
    middle, quarter = (low + high) / 2, (high - low) / 4
    rounded = (round(middle, digits) for digits in range(-12, 16))
    return next((each for each in rounded if abs(each - middle) <= quarter), middle)
