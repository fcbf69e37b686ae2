"""The integer phase: the master MILP proposes integers, and the Benders loop fits the continuous sizes to them."""

import logging
import math
from dataclasses import replace

import numpy as np

from solver.arrays import Floats
from solver.engine.backends import Request, Solution
from solver.engine.benders import batches, in_out, mean_subproblems
from solver.engine.benders.decomposition import Box, Decomposition
from solver.engine.benders.iterates import Iterate
from solver.engine.benders.nodes import FixedIntegersNode, RootNode
from solver.engine.benders.state import BendersState
from solver.messages import Message
from solver.tuning import engine as tuning

logger = logging.getLogger(__name__)


def close_gap(state: BendersState, relaxed: Iterate) -> None:
    """Go on from the LP relaxation's first stage, until the gap closes or the proposals or the work run out.

    Each round is solved more exactly as the gap closes.
    """
    decomposition = state.decomposition
    branches = _two_branches(decomposition, relaxed.y)
    branch_bounds = [state.lower_bound for _ in branches]
    core_point = relaxed.y
    history: list[Floats] = []
    seen: set[bytes] = set()
    rounds_done = 0
    state.start_counting_nodes()
    while state.lower_bound < math.inf and not (state.is_gap_closed or state.is_out_of_work):
        open_gap = _open_gap(state)
        request = _master_request(state, open_gap)

        # 1. Solve the master MILP, in both branches at once. The weaker of their bounds holds for every plan.
        cutoff, bound_before = _cutoff(state), state.lower_bound
        unpruned = [index for index, bound in enumerate(branch_bounds) if bound < cutoff]
        solutions = _solve_master(state, [branches[index] for index in unpruned], request)
        for index, solution in zip(unpruned, solutions, strict=True):
            branch_bounds[index] = max(branch_bounds[index], solution.bound)
        state.raise_lower_bound(min(branch_bounds))
        logger.info("The master MILP gives a lower bound of %.9g.", state.lower_bound * decomposition.scaling.money)
        proposals = [decomposition.settled(solution.x) for solution in solutions if solution.x is not None]
        if not proposals or state.is_gap_closed:
            return

        # 2. A proposal comes back only if its cuts did not rule it out.
        if all(y.tobytes() in seen for y in proposals):
            _rule_out(state, solutions)

        # 3. Fit the continuous sizes to each proposal, which adds cuts and may give a new incumbent.
        for y in proposals:
            seen.add(y.tobytes())
            history.append(y)
            _fit_sizes(state, y, open_gap)
        if state.incumbent is None:
            _check_the_relaxation(state, relaxed)

        # 4. Look for a better incumbent near the last proposals. With mean subproblems, that costs more than it saves.
        if not (state.is_gap_closed or state.master.mean_runs) and len(history) >= tuning.FEWEST_PROPOSALS_TO_CROSS:
            _crossover(state, history[-tuning.PROPOSALS_CROSSED :], request, open_gap)

        if state.is_gap_closed:
            return

        # 5. A cut from between the proposals is strong for many of them, where one from a corner is strong for few.
        core_point = (core_point + np.mean(proposals, axis=0)) / 2
        if batches.suits(decomposition):
            batches.add_cuts_at(state, core_point)
        else:
            state.evaluate(core_point, "core point")

        # 6. Where cuts hardly raise the bound, the master needs some of the operation itself.
        progress = state.lower_bound - bound_before
        is_slow = rounds_done > 0 and progress < tuning.SLOW_BOUND_SHARE * (state.upper_bound - bound_before)
        if state.master.mean_runs or (is_slow and state.incumbent):
            _refine_means(state)
        rounds_done += 1


def _check_the_relaxation(state: BendersState, relaxed: Iterate) -> None:
    """If a far higher penalty leaves even the LP relaxation as infeasible, trying design after design is pointless."""
    if relaxed.infeasibility == 0 or state.evaluator.penalty_raises < tuning.PENALTY_RAISES_BEFORE_DOUBT:
        return
    again = in_out.minimise(RootNode(state, tuning.RELAXATION_GAP), state.evaluate(relaxed.y, "higher penalty"))
    if again.infeasibility >= tuning.INFEASIBILITY_LEFT_SHARE * relaxed.infeasibility:
        raise state.evaluator.no_remedy(Message("the subproblems stayed infeasible"))


def _refine_means(state: BendersState) -> None:
    master = state.master
    if runs := mean_subproblems.finer(state.decomposition, master.mean_runs):
        master.mean_runs = runs
        logger.info("The master MILP now holds the operation of %d mean subproblems.", len(runs))


def _two_branches(decomposition: Decomposition, relaxed: Floats) -> list[Box]:
    """Branch once on the most fractional integer, to give two cores a MILP each."""
    box = decomposition.whole_box
    fractionality = np.abs(relaxed - np.rint(relaxed))
    # The 1 puts every free integer ahead of the other columns, even if none is fractional.
    column = int(np.where(decomposition.free_integers(box), 1 + fractionality, 0).argmax())
    floor = min(np.floor(relaxed[column]), box.upper[column] - 1)
    down_upper, up_lower = box.upper.copy(), box.lower.copy()
    down_upper[column] = floor
    up_lower[column] = floor + 1
    return [Box(box.lower, down_upper), Box(up_lower, box.upper)]


def _open_gap(state: BendersState) -> float:
    if state.incumbent is None or state.incumbent.cost == 0:
        return tuning.GAP_WITHOUT_INCUMBENT
    return (state.incumbent.cost - state.lower_bound) / abs(state.incumbent.cost)


def _master_request(state: BendersState, open_gap: float) -> Request:
    loosest = min(tuning.MASTER_OPEN_GAP_SHARE * open_gap, tuning.LARGEST_MASTER_GAP)
    gap = max(tuning.MASTER_GAP_SHARE * state.gap, loosest)
    return replace(state.request, gap=gap, is_small=True)


def _cutoff(state: BendersState) -> float:
    """What a proposal must cost less than to be worth finding."""
    if state.incumbent is None:
        return math.inf
    return state.incumbent.cost - tuning.CUTOFF_GAP_SHARE * state.gap * abs(state.incumbent.cost)


def _solve_master(state: BendersState, boxes: list[Box], request: Request) -> list[Solution]:
    # A node of the master counts as part of a node of the whole problem, by their numbers of non-zeros.
    node_weight = min(max(state.master.entry_count, 1) / state.decomposition.problem.linear.matrix.nnz, 1.0)
    if request.most_nodes is not None:
        request = replace(request, most_nodes=math.ceil(state.nodes_left / node_weight))
    solutions = state.master.solve_milps(boxes, request, _cutoff(state), state.pool)
    for solution in solutions:
        state.nodes_left -= node_weight * solution.nodes
        if solution.status == "out of work":
            state.nodes_left = 0
        if solution.status in ("failed", "stopped"):
            state.milp_failure = Message(
                "{solver} ended the master MILP as {status}", solver=request.solver, status=solution.status
            )
            if solution.detail:
                state.milp_failure += f" ({solution.detail})"
            logger.info("The solver %s.", state.milp_failure)
    return solutions


def _rule_out(state: BendersState, solutions: list[Solution]) -> None:
    """Cut off the master's own points. If they have their cuts already, infeasibility must be too cheap.

    Settling switches off an asset of no size. The cuts made at that point need not reach the one where it is on.
    """
    decomposition = state.decomposition
    cuts_before = state.master.cut_count
    for y in (decomposition.first_stage.rounded(each.x) for each in solutions if each.x is not None):
        if not np.allclose(y, decomposition.settled(y)):
            state.evaluate(y, "the master's own point")
    if state.master.cut_count == cuts_before:
        state.evaluator.raise_penalty(Message("the master MILP kept proposing the same investments"))


def _fit_sizes(state: BendersState, y: Floats, open_gap: float) -> None:
    gap = tuning.FIXED_INTEGERS_GAP_SHARE * state.gap
    if batches.suits(state.decomposition):
        # What costs time is to solve every subproblem, which a loose fit would have to do again later.
        node = FixedIntegersNode(state, y, gap)
        centre = batches.from_proposal(node, y)
    else:
        node = FixedIntegersNode(state, y, max(gap, tuning.FIXED_INTEGERS_OPEN_GAP_SHARE * open_gap))
        centre = state.evaluate(y, "the master's integers")
    if centre is not None:
        in_out.minimise(node, centre)


def _crossover(state: BendersState, proposals: list[Floats], request: Request, open_gap: float) -> None:
    """Solve the master with each integer between its values in the incumbent and the proposals.

    That MILP is quick, and its cuts spare slow solves of the whole master.
    """
    decomposition = state.decomposition
    integer, whole = decomposition.first_stage.integer, decomposition.whole_box
    for _ in range(tuning.MOST_CROSSOVERS):
        if state.incumbent is None or state.is_out_of_work:
            return
        parents = np.array([state.incumbent.y, *proposals])
        lower = np.where(integer, parents.min(axis=0), whole.lower)
        upper = np.where(integer, parents.max(axis=0), whole.upper)
        [solution] = _solve_master(state, [Box(lower, upper)], request)
        if solution.x is None:
            return
        logger.info("Crossover proposes integers between the incumbent and the last %d proposals.", len(proposals))
        _fit_sizes(state, decomposition.settled(solution.x), open_gap)
