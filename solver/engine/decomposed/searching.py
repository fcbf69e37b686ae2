"""The decomposed search, from a first guess to a proven plan."""

import contextlib
import math
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from solver.arrays import Floats, Ints
from solver.engine import start
from solver.engine.backends import Request
from solver.engine.decomposed.master import Master
from solver.engine.decomposed.piece import NoAnswerError
from solver.engine.decomposed.split import Split
from solver.engine.decomposed.trials import Trial, Trials
from solver.engine.operation import Operator, cores, operating
from solver.engine.outcome import ACCURACY, GRACE_S, Best, Listener, Outcome, Unheard
from solver.engine.problem import SparseProblem

# Shares of the user's gap for the search: at first, and if keeping the rules that it leaves out used up the rest.
SEARCH_SHARES = (0.9, 0.3)
# A pick of integers is fitted to this share of the gap, since a better plan is cheaper to find than a better bound.
FITTING_SHARE = 0.15
SAMPLE_PIECES = 12
# Gaps at which to leave a sample for all pieces, and fractions for whole numbers.
SAMPLE_GAP = 3e-3
RELAXED_GAP = 2e-3
DIVE_GAP = 1.5e-3
NEARLY_WHOLE = 0.02
# A share of the largest size.
NEAR_A_BOUND = 0.02
# How much of the way to the master's answer a trial goes.
FIRST_STRIDE, SHORTEST_STRIDE = 0.25, 0.15
MOST_STEPS = 300
MOST_PENALTY_RAISES = 8
OFFER_EVERY_S = 2.0


def search(
    problem: SparseProblem,
    request: Request,
    listener: Listener,
    guess: Floats | None = None,
    *,
    only_dive: bool = False,
) -> Outcome:
    """Its outcome is `finished` only within the gap. A `failed` one leaves its best point and bound to go on from."""
    with ThreadPoolExecutor(cores()) as pool:
        return _Search(problem, request, listener, pool).run(guess, only_dive)


def first_duals(problem: SparseProblem, x: Floats, request: Request) -> Floats | None:
    """Those of the first stage's rows at the optimum of a problem with no free integers, if that is as cheap as `x`."""
    with ThreadPoolExecutor(cores()) as pool, contextlib.suppress(NoAnswerError):
        return _Search(problem, request, Unheard(), pool).duals_at_optimum(x)
    return None


class _Search:
    def __init__(self, problem: SparseProblem, request: Request, listener: Listener, pool: ThreadPoolExecutor) -> None:
        self._problem, self._request, self._listener = problem, request, listener
        self._split = split = Split(problem)
        self._trials = Trials(split, pool, request.deadline)
        self._everything: Ints = np.arange(len(split.pieces))
        self._gap = SEARCH_SHARES[0] * max(request.gap, 5 * ACCURACY)
        self._bound, self._raises = -math.inf, 0
        self._incumbent: Trial | None = None
        self._offered: Trial | None = None
        # What is shown on the way depends on timing. It steers nothing, so that runs repeat.
        self._shown, self._final, self._next_offer = Best(), Best(), time.monotonic() + OFFER_EVERY_S
        self._operator: Operator | None = None

    def run(self, guess: Floats | None, only_dive: bool) -> Outcome:
        request, final, money = self._request, self._final, self._split.scaling.money
        solver = request.solver if self._split.own.has_free_integers else "glop"
        with contextlib.suppress(NoAnswerError):
            centre = self._begin(guess)
            for share, effort in zip((*SEARCH_SHARES, 0), (0, 1, 2), strict=True):
                if only_dive and not effort:
                    self._dive(centre, guess)
                elif only_dive:
                    break
                elif share:
                    self._gap = share * max(request.gap, 5 * ACCURACY)
                    centre = self._converge(centre, guess)
                if self._bound == math.inf and self._incumbent is None:
                    return Outcome("infeasible", None, math.inf, solver=solver)
                if self._incumbent is None or self._bound == math.inf or request.seconds_left <= 0:
                    break
                self._incumbent = self._tidied(self._incumbent)
                self._offer(self._incumbent, final, effort)
                if final.is_within(request.gap, self._bound * money):
                    return Outcome(
                        "finished", final.x, self._bound * money, "", solver, self._block_duals(self._incumbent)
                    )
        bound = self._bound * money if math.isfinite(self._bound) else -math.inf
        if request.seconds_left > 0:
            return Outcome("failed", final.x, bound, solver=solver)
        if self._incumbent and self._incumbent is not self._offered:
            self._offer(self._incumbent, self._shown, 0)
        return Outcome("out of time", min(final, self._shown, key=lambda best: best.cost).x, bound, solver=solver)

    def duals_at_optimum(self, x: Floats) -> Floats | None:
        split, own = self._split, self._split.own
        self._next_offer = math.inf
        self._converge(self._begin(x), None)
        found = self._master.relaxed(own.lower, own.upper, self._request.deadline)
        if found is None or not self._is_beaten(found.cost):
            return None
        duals = np.zeros(len(split.scaling.row))
        duals[split.rows] = found.duals
        return duals * split.scaling.money / split.scaling.row

    def _begin(self, guess: Floats | None) -> Trial:
        """Try a first guess on all pieces. Where they are many, a sample of them improves it first."""
        split, own = self._split, self._split.own
        # With nothing better known, each size is a quarter of the largest demand.
        limits = np.concatenate([piece.linear.row_lower for piece in split.pieces])
        wanted = np.minimum(
            own.lower + np.abs(limits[np.isfinite(limits)]).max(initial=1.0) / 4, (own.lower + own.upper) / 2
        )
        y = self._nearest(np.where(own.integer, np.nan, wanted) if guess is None else self._scaled(guess), whole=False)
        sample, weights = self._sample()
        centre = self._trials.run(y, sample, weights)
        self._master = Master(split, np.array([reply.cost for reply in centre.replies]), centre.cost)
        self._master.add_cuts(y, sample, centre.replies)
        if len(sample) == len(split.pieces):
            self._keep(centre)
            return centre
        self._master.weigh(weights)
        centre = self._descend(centre, own.lower, own.upper, SAMPLE_GAP, weights)
        self._master.weigh(split.weights)
        return self._try(centre.y)

    def _scaled(self, x: Floats) -> Floats:
        return np.asarray((x / self._split.scaling.column)[self._split.first])

    def _nearest(self, wanted: Floats, *, whole: bool) -> Floats:
        own = self._split.own
        ruled = np.flatnonzero(~np.isin(self._split.rows, self._problem.tallies.rows))
        y = start.nearest(replace(own.part(ruled), integer=own.integer & whole), wanted, self._request.deadline)
        if y is None:
            raise NoAnswerError
        return self._split.settled(y) if whole or not own.has_free_integers else y

    def _sample(self) -> tuple[Ints, Floats]:
        """A few pieces that stand for all, with their weights, where only investments join them."""
        split, count = self._split, len(self._split.pieces)
        if count < 3 * SAMPLE_PIECES or split.is_seam.any() or self._problem.is_allowance.any():
            return self._everything, split.weights
        # Steps of the golden ratio spread over scenarios and periods alike, whatever their counts.
        sample = np.unique((np.arange(SAMPLE_PIECES) * 0.6180339887 % 1 * count).astype(np.int64))
        weights = np.zeros(count)
        weights[sample] = split.weights[sample] * split.weights.sum() / (split.weights[sample].sum() or 1.0)
        return sample, weights

    def _converge(self, centre: Trial, guess: Floats | None) -> Trial:
        own = self._split.own
        if not own.has_free_integers:
            return self._descend(centre, own.lower, own.upper, self._gap)
        if self._incumbent is None:
            if guess is not None:
                self._try(self._nearest(self._scaled(guess), whole=True))
            centre = self._descend(centre, own.lower, own.upper, max(self._gap, RELAXED_GAP))
        self._choose_integers(centre.y)
        return centre

    def _try(self, y: Floats, pieces: Ints | None = None, weights: Floats | None = None) -> Trial:
        pieces = self._everything if pieces is None else pieces
        trial = self._trials.run(y, pieces, self._split.weights if weights is None else weights)
        self._master.add_cuts(y, pieces, trial.replies)
        if weights is None:
            self._keep(trial)
        return trial

    def _keep(self, trial: Trial) -> None:
        integers = trial.y[self._split.own.integer]
        is_plan = trial.is_feasible and np.array_equal(integers, np.rint(integers))
        if is_plan and (self._incumbent is None or trial.cost < self._incumbent.cost):
            self._incumbent = trial
        if self._incumbent and self._incumbent is not self._offered and (began := time.monotonic()) >= self._next_offer:
            self._offer(self._incumbent, self._shown, 0)
            self._next_offer = time.monotonic() + max(OFFER_EVERY_S, 10 * (time.monotonic() - began))

    def _is_beaten(self, bound: float, share: float = 1.0) -> bool:
        """Whether nothing above the bound is worth finding, to within a share of the gap."""
        return self._incumbent is not None and self._incumbent.cost - bound <= share * self._gap * abs(
            self._incumbent.cost
        )

    def _descend(
        self,
        centre: Trial,
        lower: Floats,
        upper: Floats,
        gap: float,
        weights: Floats | None = None,
        *,
        is_dive: bool = False,
    ) -> Trial:
        """Minimise within bounds, and return the best trial. `weights` are those of a sample, which proves nothing.

        Each trial lies part of the way from the best so far to the master's answer, which alone would swing wildly.
        """
        master, own, deadline, stride = self._master, self._split.own, self._request.deadline, FIRST_STRIDE
        needs_plan = weights is None and not (own.integer & (lower < upper)).any()
        margins, prices = np.zeros((2, len(own.row_lower)))
        for _ in range(MOST_STEPS):
            found = master.relaxed(lower, upper, deadline)
            if weights is None and lower is own.lower:
                self._raise_bound(found.cost if found else math.inf)
            if found is None or (
                weights is None
                and not is_dive
                and self._is_beaten(found.cost, 1.0 if lower is own.lower else FITTING_SHARE)
            ):
                return centre
            prices = np.maximum(prices / 2, 2 * np.abs(found.duals))
            merit = centre.cost + prices @ centre.excess
            is_close = merit - found.cost <= gap * abs(merit) + ACCURACY
            if is_close and (centre.is_feasible or not needs_plan):
                return centre
            if is_close and centre.breach:
                self._raise_penalty()
                centre = self._try(centre.y)
                merit = centre.cost + prices @ centre.excess
            # Cuts understate costs, so a limit on those is approached from outside unless it is tightened.
            aim = (master.relaxed(lower, upper, deadline, margins) if margins.any() else None) or found
            y = centre.y + (1.0 if is_close else stride) * (aim.y - centre.y)
            trial = self._try(self._split.settled(y) if needs_plan else y, centre.pieces, weights)
            margins = np.where(trial.excess > 0, 2 * trial.excess, margins / 2)
            gain, hoped = merit - trial.cost - prices @ trial.excess, stride * (merit - aim.cost)
            centre = trial if gain > 0 else centre
            stride = float(
                np.clip(stride * (1.5 if gain > 0.8 * hoped else 0.7 if gain < 0 else 1), SHORTEST_STRIDE, 1)
            )
        raise NoAnswerError

    def _raise_penalty(self) -> None:
        self._raises += 1
        self._trials.penalty *= 4
        if self._raises > MOST_PENALTY_RAISES:
            raise NoAnswerError

    def _choose_integers(self, core: Floats) -> None:
        """The master picks whole numbers, and the rest is fitted to each pick, more exactly as the gap closes.

        It searches two halves at once, either side of the integer that the relaxation leaves most in doubt.
        """
        own, seen = self._split.own, set()
        doubt = np.where(own.integer & (own.lower < own.upper), 1 + np.abs(core - np.rint(core)), 0)
        column = int(doubt.argmax())
        middle = min(np.floor(core[column]), own.upper[column] - 1)
        halves = [(column, own.lower[column], middle), (column, middle + 1, own.upper[column])]
        bounds = [self._bound] * 2
        while self._bound < math.inf and not self._is_beaten(self._bound):
            best = self._incumbent.cost if self._incumbent else math.inf
            open_gap = (best - self._bound) / abs(best) if self._incumbent and best else 0.1
            request = replace(self._request, gap=max(self._gap / 2, min(open_gap / 4, 0.01)), is_small=True)
            cutoff = best - 0.999 * self._gap * abs(best) if self._incumbent else best
            live = [half for half in range(2) if bounds[half] < cutoff]
            answers = self._master.whole_numbers([halves[half] for half in live], request, cutoff, self._trials.pool)
            for half, answer in zip(live, answers, strict=True):
                bounds[half] = max(bounds[half], answer.bound)
            self._raise_bound(min(bounds))
            picks = [self._split.settled(answer.x) for answer in answers if answer.x is not None]
            if not picks or self._is_beaten(self._bound):
                return
            if all(y.tobytes() in seen for y in picks):
                self._raise_penalty()
            for y in picks:
                seen.add(y.tobytes())
                lower, upper = np.where(own.integer, y, own.lower), np.where(own.integer, y, own.upper)
                self._descend(self._try(y), lower, upper, max(FITTING_SHARE * self._gap, open_gap / 20))
            # A cut from between the picks holds well for many picks, where one from a corner holds for few.
            self._try(core := (core + np.mean(picks, axis=0)) / 2)

    def _dive(self, centre: Trial, guess: Floats | None) -> None:
        """Round the relaxation's integers a few at a time, and fit the rest again after each rounding."""
        own, deadline = self._split.own, self._request.deadline
        if guess is not None:
            self._try(self._nearest(self._scaled(guess), whole=True))
        centre = self._descend(centre, own.lower, own.upper, RELAXED_GAP)
        lower, upper = own.lower.copy(), own.upper.copy()

        def fitted(lower: Floats, upper: Floats) -> tuple[Trial, Floats, Floats] | None:
            if (found := self._master.relaxed(lower, upper, deadline)) is None:
                return None
            is_last = not (own.integer & (lower < upper)).any()
            first = self._try(self._split.settled(found.y) if is_last else found.y)
            return self._descend(first, lower, upper, DIVE_GAP / (3 if is_last else 1), is_dive=True), lower, upper

        # Rounding all up at once gives a plan to show and to keep, long before the dive ends.
        up = np.ceil(centre.y - NEARLY_WHOLE) + 0.0
        fitted(np.where(own.integer, up, lower), np.where(own.integer, up, upper))
        while not self._is_beaten(self._bound) and (is_open := own.integer & (lower < upper)).any():
            whole, fraction = np.rint(centre.y), centre.y - np.floor(centre.y)
            is_settled = is_open & (np.abs(centre.y - whole) < NEARLY_WHOLE)
            lower, upper = np.where(is_settled, whole, lower), np.where(is_settled, whole, upper)
            doubtful = np.flatnonzero(is_open & ~is_settled)
            chosen = np.isin(
                np.arange(len(whole)), doubtful[np.argsort(-fraction[doubtful])[: max(len(doubtful) // 10, 1)]]
            )
            # Several at once are only rounded up. One alone is tried both ways.
            ways = [np.ceil(centre.y), np.floor(centre.y)][: 1 + (chosen.sum() == 1)]
            tried = [
                found for to in ways if (found := fitted(np.where(chosen, to, lower), np.where(chosen, to, upper)))
            ]
            if not tried:
                return
            centre, lower, upper = min(tried, key=lambda found: found[0].cost)

    def _tidied(self, best: Trial) -> Trial:
        """Short strides only approach a bound, and would leave a plan with 0.4 MW of many things.

        So what the master puts at a bound, and is near it, goes there, if the plan stays within the gap.
        """
        own = self._split.own
        lower, upper = np.where(own.integer, best.y, own.lower), np.where(own.integer, best.y, own.upper)
        if (found := self._master.relaxed(lower, upper, self._request.deadline)) is None:
            return best
        reach = NEAR_A_BOUND * np.abs(best.y[own.cost > 0]).max(initial=0)
        is_near = ((found.y <= lower) | (found.y >= upper)) & (np.abs(found.y - best.y) <= reach)
        if np.array_equal(y := np.where(is_near, found.y, best.y), best.y):
            return best
        ruled = own.part(np.flatnonzero(~np.isin(self._split.rows, self._problem.tallies.rows)))
        boxed = replace(ruled, lower=np.where(is_near, y, lower), upper=np.where(is_near, y, upper))
        if (nearest := y if ruled.holds(y) else start.nearest(boxed, y, self._request.deadline)) is None:
            return best
        allowed = max(best.cost, self._bound + self._gap * abs(best.cost))
        with contextlib.suppress(NoAnswerError):
            tidy = self._try(self._split.settled(nearest))
            if not tidy.is_feasible or tidy.cost > allowed:
                tidy = self._descend(tidy, boxed.lower, boxed.upper, self._gap / 3, is_dive=True)
            if tidy.is_feasible and tidy.cost <= allowed:
                return tidy
        return best

    def _raise_bound(self, bound: float) -> None:
        if bound > self._bound:
            self._bound = bound
            if math.isfinite(bound):
                self._listener.on_bound(bound * self._split.scaling.money)

    def _offer(self, trial: Trial, best: Best, effort: int) -> None:
        """Make the trial keep every rule: by a quick dive, by a careful one, or by a search in each block."""
        split, problem, deadline = self._split, self._problem, self._request.deadline + GRACE_S
        self._offered, self._operator = trial, self._operator or Operator(problem)
        operations = self._trials.each(
            lambda index: split.pieces[index].operation(trial.replies[index], deadline, one_by_one=effort == 1),
            self._everything.tolist(),
        )
        x = split.whole_point(trial.y, operations)
        # Seams leave a block that weighs nothing free to run as it likes.
        is_cheapest = effort < 2 and bool(split.weights.all() or not split.is_seam.any())
        best.offer(
            problem,
            self._operator.complete(x, operating(problem, x, self._request), is_cheapest=is_cheapest),
            self._listener,
        )

    def _block_duals(self, trial: Trial) -> Floats | None:
        """The pieces' duals are the blocks' own, if nothing else joins them and the rules cost nothing."""
        split, problem, scaling = self._split, self._problem, self._split.scaling
        is_exact = abs(self._final.cost - trial.cost * scaling.money) <= ACCURACY * abs(self._final.cost)
        if (
            not is_exact
            or split.is_seam.any()
            or problem.is_allowance.any()
            or problem.linear.integer.sum() > split.own.integer.sum()
        ):
            return None
        duals = np.zeros(len(scaling.row))
        for piece, reply in zip(split.pieces, trial.replies, strict=True):
            duals[piece.rows] = reply.duals
        return duals * scaling.money / scaling.row
