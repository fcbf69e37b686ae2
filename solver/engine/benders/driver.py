"""The phases of the decomposed search, from a starting point to a proven plan."""

import logging
import math
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal

from solver.arrays import Floats
from solver.cores import cores
from solver.engine.backends import Request
from solver.engine.benders import batches, diving, in_out, integer_master, starting
from solver.engine.benders.decomposition import Decomposition
from solver.engine.benders.errors import BendersError, LooksInfeasibleError
from solver.engine.benders.iterates import Iterate
from solver.engine.benders.links import LinkedIterate, with_best_links
from solver.engine.benders.nodes import RootNode
from solver.engine.benders.optimal_duals import reused_block_duals
from solver.engine.benders.repair import Repair, Repairer
from solver.engine.benders.snapping import snapped
from solver.engine.benders.state import BendersState
from solver.engine.logs import bounds_text, phase
from solver.engine.outcome import Best, HeadStart, Listener, Outcome
from solver.engine.problem import SparseProblem
from solver.messages import Message, message_of
from solver.tuning import engine as tuning

logger = logging.getLogger(__name__)


class HandoverKind(Enum):
    """The first three are the algorithm's planned course. Only the last is a fallback."""

    AFTER_THE_DIVE = auto()
    INTEGRALITY_GAP = auto()
    LOOKS_INFEASIBLE = auto()
    FAILURE = auto()


@dataclass(frozen=True, eq=False)
class Handover:
    """What the direct search is to go on from. `cause` is a clause that can follow "because".

    `error` is the exception that ended the decomposition, if one did.
    """

    head_start: HeadStart
    cause: str
    kind: HandoverKind
    error: Exception | None = None


def search(
    problem: SparseProblem, request: Request, listener: Listener, guess: Floats | None = None
) -> Outcome | Handover:
    """Find a plan and prove it within the gap, or hand over what the direct search is to finish."""
    with ThreadPoolExecutor(cores()) as pool:
        driver = _Driver(problem, request, listener, guess, pool)
        return driver.run(driver.prove)


def dive(problem: SparseProblem, request: Request, listener: Listener, guess: Floats | None) -> Outcome | Handover:
    """Find a first plan and the LP relaxation's bound. It is meant to hand over, unless those two happen to meet."""
    with ThreadPoolExecutor(cores()) as pool:
        driver = _Driver(problem, request, listener, guess, pool)
        return driver.run(driver.dive)


class _Driver:
    def __init__(
        self,
        problem: SparseProblem,
        request: Request,
        listener: Listener,
        guess: Floats | None,
        pool: ThreadPoolExecutor,
    ) -> None:
        self._problem = problem
        self._request = request
        self._listener = listener
        self._guess = guess
        with phase(logger, "Decomposing"):
            self._decomposition = decomposition = Decomposition(problem)
        logger.info(
            "There are %d subproblems. The master has %d columns, with %d free integers and %d linking variables.",
            len(decomposition.subproblems),
            len(decomposition.first_columns),
            decomposition.free_integers(decomposition.whole_box).sum(),
            decomposition.is_linking.sum(),
        )
        self._state = BendersState(decomposition, request, pool, self._show_progress, listener.on_bound)
        self._repairer = Repairer(self._state)
        self._final = Best()
        self._polished: LinkedIterate | None = None
        self._last_repair: tuple[Iterate, Repair] | None = None
        self._repair_ran_out = False
        # What is shown on the way depends on timing. It steers nothing, so that runs repeat.
        self._shown = Best()
        self._last_offered: Iterate | None = None
        self._next_showing = time.monotonic() + tuning.SHOW_PLAN_EVERY_S

    def run(self, phases: Callable[[], Outcome | Handover]) -> Outcome | Handover:
        try:
            return phases()
        except BendersError as error:
            # The high penalties of a problem with no plan can also defeat a solver.
            has_signs = isinstance(error, LooksInfeasibleError) or self._state.evaluator.penalty_raises > 0
            looks_infeasible = has_signs and self._state.incumbent is None
            kind = HandoverKind.LOOKS_INFEASIBLE if looks_infeasible else HandoverKind.FAILURE
            return self._give_up(message_of(error), kind, error)
        except MemoryError:
            raise  # The direct search would need more still.
        except Exception as error:
            cause = Message("it met an unexpected error ({error})", error=repr(error))
            return self._give_up(cause, HandoverKind.FAILURE, error)
        finally:
            self._state.log_work()

    def prove(self) -> Outcome | Handover:
        """Repair can cost more than the gap leaves. Each further attempt repairs better, or leaves more room for it."""
        centre = starting.first_centre(self._state, self._guess, self._relaxation_gap)
        centre = self._converge(centre)
        if outcome := self._conclude(Repair.ALL_PAIRS_AT_ONCE):
            return outcome
        if outcome := self._conclude(Repair.PAIR_BY_PAIR):
            return outcome
        if self._state.is_out_of_work:
            return self._outcome("out of work", self._final.x, self._bound)

        self._state.aim_at(tuning.TIGHTER_BENDERS_GAP_SHARE)
        self._converge(centre)
        if outcome := self._conclude(Repair.PAIR_BY_PAIR):
            return outcome
        if outcome := self._conclude(Repair.BLOCK_MILP):
            return outcome
        # A gap of 0 cannot be aimed at. The least that can is then enough.
        if self._final.is_within(self._state.smallest_gap, self._bound):
            return self._outcome("finished", self._final.x, self._bound)
        if (self._repair_ran_out or self._state.is_out_of_work) and self._request.seconds_left > 0:
            return self._outcome("out of work", self._final.x, self._bound)
        return self._give_up(*self._why_the_gap_is_open())

    def dive(self) -> Outcome | Handover:
        state = self._state
        centre = starting.first_centre(state, self._guess, tuning.RELAXATION_GAP)
        starting.try_warm_start(state, self._guess)
        centre = self._solve_relaxation(centre, tuning.RELAXATION_GAP)
        with phase(logger, "The dive"):
            diving.dive(state, centre)
        if state.incumbent is None and state.lower_bound < math.inf:
            return self._give_up(Message("the dive found no plan"), HandoverKind.AFTER_THE_DIVE)
        if outcome := self._conclude(Repair.ALL_PAIRS_AT_ONCE):
            return outcome
        return self._give_up(Message("the dive did not close the gap"), HandoverKind.AFTER_THE_DIVE)

    def _give_up(self, cause: str, kind: HandoverKind, error: Exception | None = None) -> Outcome | Handover:
        """Hand over to the direct search, or end with the best plan if there is no time for that."""
        bound = self._bound if math.isfinite(self._bound) else -math.inf
        if self._request.seconds_left > 0:
            return Handover(HeadStart(self._final.x, bound), cause, kind, error)
        if unoffered := self._unoffered_incumbent():
            self._offer(unoffered, self._shown, Repair.ALL_PAIRS_AT_ONCE)
        best = min(self._final, self._shown, key=lambda each: each.cost)
        return self._outcome("out of time", best.x, bound)

    @property
    def _bound(self) -> float:
        """In the problem's own money."""
        return self._state.lower_bound * self._decomposition.scaling.money

    @property
    def _relaxation_gap(self) -> float:
        if not self._decomposition.first_stage.has_free_integers:
            return self._state.gap
        is_by_batch = batches.suits(self._decomposition)
        return max(self._state.gap, tuning.RELAXATION_GAP_BY_BATCH if is_by_batch else tuning.RELAXATION_GAP)

    def _converge(self, centre: Iterate) -> Iterate:
        """Bring the incumbent and the lower bound within the state's gap. Returns the LP relaxation's last centre."""
        state = self._state
        if not self._decomposition.first_stage.has_free_integers:
            return self._solve_relaxation(centre, self._relaxation_gap)
        if state.incumbent is None:
            starting.try_warm_start(state, self._guess)
            centre = self._solve_relaxation(centre, self._relaxation_gap)
        with phase(logger, "The integer phase"):
            integer_master.close_gap(state, centre)
        return centre

    def _solve_relaxation(self, centre: Iterate, gap: float) -> Iterate:
        with phase(logger, "The LP relaxation"):
            return in_out.minimise(RootNode(self._state, gap), centre)

    def _conclude(self, repair: Repair) -> Outcome | None:
        """Make a plan of the incumbent. Returns how the search ends, or None if the plan is not within the gap."""
        state = self._state
        if state.incumbent is None:
            if state.lower_bound == math.inf:
                return self._outcome("infeasible", None, math.inf)
            if state.is_out_of_work:
                return self._outcome("out of work", None, self._bound)
            raise BendersError(state.milp_failure or Message("it found no feasible iterate with whole integers"))
        if state.lower_bound == math.inf:
            raise BendersError(Message("the master became infeasible after a feasible iterate had been found"))
        if self._request.seconds_left <= 0:
            raise BendersError(Message("the time ran out"))

        if self._polished is None or self._polished.iterate is not state.incumbent:
            state.incumbent = snapped(state, state.incumbent)
            self._polished = with_best_links(state, state.incumbent)
        state.incumbent = incumbent = self._polished.iterate
        if self._last_repair != (incumbent, repair):
            self._last_repair = (incumbent, repair)
            with phase(logger, f"Repair by {repair.value}"):
                self._offer(incumbent, self._final, repair)
            self._repair_ran_out = self._repairer.ran_out_of_work
        logger.info("After repair: %s.", bounds_text(self._bound, self._final.cost))
        if not self._final.is_within(self._request.gap, self._bound):
            return None
        duals = reused_block_duals(state, self._polished, self._final.cost)
        return self._outcome("finished", self._final.x, self._bound, duals)

    def _why_the_gap_is_open(self) -> tuple[str, HandoverKind]:
        state = self._state
        if not state.is_gap_closed:
            return state.milp_failure or Message("its iterates stopped short of the gap"), HandoverKind.FAILURE
        if not self._decomposition.relaxes_operation:
            return Message("its best iterate gave no plan within the gap"), HandoverKind.FAILURE
        if self._final.x is None:
            cause = Message("its best iterate cannot be operated with the integers and either-or rules that it relaxes")
        else:
            cause = Message("the integers and either-or rules of operation, which it relaxes, left a gap")
        return cause, HandoverKind.INTEGRALITY_GAP

    def _outcome(
        self,
        status: Literal["finished", "out of time", "out of work", "infeasible"],
        x: Floats | None,
        bound: float,
        block_duals: Floats | None = None,
    ) -> Outcome:
        solver = self._request.solver if self._decomposition.first_stage.has_free_integers else "glop"
        cuts = self._state.master.saved_cuts() if status == "finished" else None
        return Outcome(status, x, bound, solver=solver, block_duals=block_duals, method="decomposed", cuts=cuts)

    def _unoffered_incumbent(self) -> Iterate | None:
        incumbent = self._state.incumbent
        return None if incumbent is self._last_offered else incumbent

    def _show_progress(self) -> None:
        began = time.monotonic()
        unoffered = self._unoffered_incumbent()
        if unoffered is None or began < self._next_showing:
            return
        self._offer(unoffered, self._shown, Repair.ALL_PAIRS_AT_ONCE)
        ended = time.monotonic()
        self._next_showing = ended + max(tuning.SHOW_PLAN_EVERY_S, tuning.SEARCH_TIME_A_SHOWING * (ended - began))

    def _offer(self, iterate: Iterate, best: Best, repair: Repair) -> None:
        self._last_offered = iterate
        best.offer(self._problem, self._repairer.repaired(iterate, repair), self._listener)
