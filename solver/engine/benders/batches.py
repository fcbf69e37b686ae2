"""Benders by batch: an LP over many subproblems, with only a few of them solved at each point.

Most points need not be costed exactly, since a few subproblems show that they are not the optimum. All are solved only
at a point that may close the gap, and now and then so that there is a plan to show.
"""

import logging
import math

import numpy as np

from solver.arrays import Floats, Ints
from solver.engine.benders.decomposition import Decomposition
from solver.engine.benders.iterates import GOLDEN_RATIO, Iterate, SubproblemSample
from solver.engine.benders.nodes import BendersNode, FixedIntegersNode, RootNode
from solver.engine.benders.state import BendersState
from solver.engine.logs import phase
from solver.engine.outcome import ACCURACY
from solver.tuning import engine as tuning

logger = logging.getLogger(__name__)


class _Queue:
    """Which subproblems to solve next: those that the master lately got most wrong, and those that waited longest."""

    def __init__(self, decomposition: Decomposition) -> None:
        self._weights = decomposition.weights
        count = len(self._weights)
        # Where the years are many, each of a batch speaks for more of them.
        one_of_each_set = len(decomposition.sibling_sets) / count
        self.share = min(max(one_of_each_set, tuning.SMALLEST_BATCH_SHARE), tuning.LARGEST_BATCH_SHARE)
        self._batch_size = math.ceil(self.share * count)
        self.has_siblings = len(decomposition.sibling_sets) < count
        self._errors: Floats = np.zeros(count)
        self._turns_taken = 0
        # The fractions set the order of a round, so that each batch is spread over the year and over the siblings.
        self._last_turn: Floats = np.zeros(count)
        for number, siblings in enumerate(decomposition.sibling_sets):
            each_batch = np.arange(len(siblings)) * max(self.share, 1 / len(siblings))
            self._last_turn[siblings] = (each_batch + number * GOLDEN_RATIO) % 1

    def first_sample(self) -> SubproblemSample:
        batch = self.batches(favours_errors=False)[0]
        self.note(batch, np.zeros(len(batch)))
        return SubproblemSample.standing_for_all(batch, self._weights)

    def batches(self, *, favours_errors: bool) -> list[Ints]:
        """All the subproblems, with the most urgent first."""
        urgency = self._last_turn.copy()
        if favours_errors:
            worst = np.argsort(-self._errors, kind="stable")[: int(tuning.WORST_SHARE_OF_A_BATCH * self._batch_size)]
            urgency[worst[self._errors[worst] > 0]] = -1
        order = np.argsort(urgency, kind="stable")
        return [np.sort(order[start : start + self._batch_size]) for start in range(0, len(order), self._batch_size)]

    def note(self, batch: Ints, errors: Floats) -> None:
        self._turns_taken += 1
        self._last_turn[batch] = self._turns_taken + self._last_turn[batch] % 1
        self._errors[batch] = np.maximum(errors, tuning.ERROR_DECAY * self._errors[batch])


def suits(decomposition: Decomposition) -> bool:
    count = len(decomposition.parts)
    # A point's risk is known only once every subproblem has been solved at it.
    has_risk = len(decomposition.problem.recourse_costs.rows) > 0
    # With no siblings to share cuts, a sample does as well, and with fewer pivots.
    suits_a_sample = len(decomposition.sibling_sets) == count and decomposition.is_joined_by_investments_only
    return count >= tuning.FEWEST_SUBPROBLEMS_FOR_BATCHES and not has_risk and not suits_a_sample


def from_afar(node: RootNode, y: Floats) -> Iterate:
    """Begin with no master, at a rough guess."""
    state, queue = node.state, _Queue(node.state.decomposition)
    with phase(logger, "Benders by batch"):
        first = queue.first_sample()
        state.share_cuts(y, first.indices, state.evaluate_first(y, first).cuts)
        return _minimise(node, queue, y, best=None) or node.evaluate(y)


def from_nearby(node: RootNode, centre: Iterate) -> Iterate:
    """Go on from an iterate about which the master has cuts."""
    with phase(logger, "Benders by batch"):
        return _minimise(node, _Queue(node.state.decomposition), centre.y, centre) or centre


def from_proposal(node: FixedIntegersNode, y: Floats) -> Iterate | None:
    """Fit the sizes to the master's integers. None if a few batches show that they cannot beat the incumbent."""
    queue = _Queue(node.state.decomposition)
    batch = queue.batches(favours_errors=False)[0]
    queue.note(batch, node.state.evaluate_batch(y, batch, shares_cuts=True))
    return _minimise(node, queue, y, best=None)


def add_cuts_at(state: BendersState, y: Floats) -> None:
    """At a point whose cost is not wanted, one batch and the cuts that it shares will do."""
    state.evaluate_batch(y, _Queue(state.decomposition).batches(favours_errors=False)[0], shares_cuts=True)


def _minimise(node: BendersNode, queue: _Queue, y: Floats, best: Iterate | None) -> Iterate | None:
    """Returns the best iterate at which all subproblems were solved, or None if the node was pruned before any.

    As a rule that closes the node's gap. What is left of it, or of infeasibility, is for the in-out loop.
    """
    state, had_plan = node.state, best is not None
    is_far = best is None
    first_plan, plan_interval, most_steps = (
        round(passes / queue.share)
        for passes in (tuning.PASSES_BEFORE_A_PLAN, tuning.PASSES_BETWEEN_PLANS, tuning.MOST_PASSES_BY_BATCH)
    )
    for count in range(1, most_steps + 1):
        # 1. Solve the master. Its optimum is a lower bound, since every cut is valid.
        optimum = state.master.solve_lp(node.box, state.request.deadline)
        node.on_bound(math.inf if optimum is None else optimum.cost)
        if optimum is None or node.can_prune(optimum.cost) or (best and _gap(best.cost, optimum.cost) <= node.gap):
            return best

        # 2. Go part of the way to that optimum, or all of it from nearby.
        y = y + tuning.BATCH_STEP_SIZE * (optimum.y - y)
        if _gap(state.master.estimated_cost(y), optimum.cost) < tuning.NEAR_GAP_FACTOR * node.gap:
            y = optimum.y
        y = node.settled(y)

        # 3. Solve batches there, until they show that the point is not within the gap.
        cost = state.master.estimated_cost(y)
        for batch in queue.batches(favours_errors=not (is_far and queue.has_siblings)):
            errors = state.evaluate_batch(y, batch, shares_cuts=is_far)
            queue.note(batch, errors)
            cost += float(errors.sum())
            # Once a batch has shared its cuts here, those of the next add little.
            is_far = False
            if _gap(cost, optimum.cost) > node.gap:
                break
        is_far = _gap(cost, optimum.cost) > tuning.SHARED_CUTS_GAP
        has_converged = _gap(cost, optimum.cost) <= node.gap

        # 4. Cost the whole point, if it is within the gap or a plan is due. Those just solved are not solved again.
        is_plan_due = not had_plan and count % plan_interval == first_plan
        if has_converged or is_plan_due:
            iterate = node.evaluate(y)
            if best is None or iterate.cost < best.cost:
                best = iterate
        if has_converged:
            break
    return best or node.evaluate(y)


def _gap(cost: float, bound: float) -> float:
    return (cost - bound - ACCURACY) / (abs(cost) or ACCURACY)
