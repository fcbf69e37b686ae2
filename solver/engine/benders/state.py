"""What every phase of the decomposition shares: the master, the lower bound and the incumbent."""

import logging
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from solver.arrays import Floats, Ints
from solver.engine.backends import Request
from solver.engine.benders.decomposition import Decomposition
from solver.engine.benders.iterates import Evaluator, Iterate, SubproblemSample
from solver.engine.benders.master import Master
from solver.engine.benders.siblings import nearest_siblings
from solver.engine.benders.subproblem import BendersCut
from solver.engine.logs import bounds_text
from solver.engine.outcome import ACCURACY
from solver.tuning import engine as tuning

logger = logging.getLogger(__name__)


class BendersState:
    """Costs are in the solver's scale. `evaluate_first` makes the master, so it comes before all else.

    The incumbent is the cheapest feasible iterate with whole integers, and its cost is the upper bound.
    The phases aim to bring the two bounds within `gap`.

    Work is counted in nodes of the whole problem. The LP relaxation is the root, and is free. After it, an iteration
    is one node, since it solves an LP of about the whole problem's size, and a batch is its share of one.
    """

    master: Master

    def __init__(
        self,
        decomposition: Decomposition,
        request: Request,
        pool: ThreadPoolExecutor,
        on_iterate: Callable[[], None] = lambda: None,
        on_bound: Callable[[float], None] = lambda _: None,
    ) -> None:
        self.decomposition = decomposition
        self.request = request
        self.pool = pool
        self.evaluator = Evaluator(decomposition, pool, request.deadline)
        self.all_subproblems = SubproblemSample(np.arange(len(decomposition.subproblems)), decomposition.weights)
        self.lower_bound = -math.inf
        self.incumbent: Iterate | None = None
        self.iterations = 0
        self.nodes_left: float = math.inf
        # Why the master MILP last gave no answer, to report if the gap then stays open.
        self.milp_failure = ""
        self._on_iterate = on_iterate
        self._on_bound = on_bound
        self.smallest_gap = tuning.SMALLEST_BENDERS_GAP_FACTOR * ACCURACY
        self.aim_at(tuning.BENDERS_GAP_SHARE)

    def aim_at(self, share: float) -> None:
        """Aim at a share of the gap that was asked for."""
        self.gap = share * max(self.request.gap, self.smallest_gap)

    def start_counting_nodes(self) -> None:
        if self.request.most_nodes is not None:
            self.nodes_left = min(self.nodes_left, self.request.most_nodes)

    @property
    def is_out_of_work(self) -> bool:
        return self.nodes_left <= 0

    def evaluate_first(self, y: Floats, sample: SubproblemSample) -> Iterate:
        iterate = self.evaluator.evaluate(y, sample)
        self.master = Master(self.decomposition, iterate)
        self._record(y, sample, iterate, "starting point")
        return iterate

    def evaluate(self, y: Floats, purpose: str) -> Iterate:
        """One iteration: solve every subproblem at y, add their cuts, and update the incumbent."""
        return self.evaluate_on(y, self.all_subproblems, purpose)

    def evaluate_on(self, y: Floats, sample: SubproblemSample, purpose: str) -> Iterate:
        iterate = self.evaluator.evaluate(y, sample)
        self._record(y, sample, iterate, purpose)
        return iterate

    def evaluate_batch(self, y: Floats, batch: Ints, *, shares_cuts: bool) -> Floats:
        """Solve a few subproblems at y and add their cuts. Returns how far the master understated each, weighted."""
        estimates, cuts_before = self.master.subproblem_costs(y)[batch], self.master.cut_count
        cuts = self.evaluator.cuts(y, batch.tolist())
        self.master.add_cuts(y, batch, cuts)
        if shares_cuts:
            self.share_cuts(y, batch, cuts)
        self._count_iteration(
            "batch",
            f"{len(batch)} subproblems solved",
            cuts_before,
            nodes=len(batch) / len(self.all_subproblems.indices),
        )
        errors: Floats = np.maximum(np.array([cut.cost for cut in cuts]) - estimates, 0)
        return errors * self.decomposition.weights[batch]

    def share_cuts(self, y: Floats, solved: Ints, cuts: list[BendersCut]) -> None:
        """Give each of the other subproblems a cut from the duals of its nearest sibling among those solved."""
        decomposition = self.decomposition
        duals = {index: cut.duals for index, cut in zip(solved.tolist(), cuts, strict=True)}
        shared = {
            index: minorant
            for index, lender in nearest_siblings(decomposition.sibling_sets, duals.keys()).items()
            if (minorant := decomposition.subproblems[index].minorant(y, duals[lender]))
        }
        self.master.add_cuts(y, np.array(list(shared), dtype=np.int64), list(shared.values()))

    def is_complete(self, sample: SubproblemSample) -> bool:
        return len(sample.indices) == len(self.decomposition.subproblems)

    def _record(self, y: Floats, sample: SubproblemSample, iterate: Iterate, purpose: str) -> None:
        cuts_before = self.master.cut_count
        self.master.add_cuts(y, sample.indices, iterate.cuts)
        integers = iterate.y[self.decomposition.first_stage.integer]
        if not self.is_complete(sample):
            kind = "sampled"
        elif not iterate.is_feasible:
            kind = "infeasible"
        elif not np.array_equal(integers, np.rint(integers)):
            kind = "fractional"
        else:
            kind = "feasible"
        if kind == "feasible" and iterate.cost < self.upper_bound:
            self.incumbent = iterate
        cost = iterate.cost * self.decomposition.scaling.money
        self._count_iteration(purpose, f"{kind} iterate at {cost:.9g}", cuts_before)

    def _count_iteration(self, purpose: str, finding: str, cuts_before: int, nodes: float = 1) -> None:
        self.iterations += 1
        self.nodes_left -= nodes
        money = self.decomposition.scaling.money
        logger.info(
            "Iteration %d (%s): %s; %s; %d new cuts, %d in all.",
            self.iterations,
            purpose,
            bounds_text(self.lower_bound * money, self.upper_bound * money),
            finding,
            self.master.cut_count - cuts_before,
            self.master.cut_count,
        )
        self._on_iterate()

    @property
    def upper_bound(self) -> float:
        return math.inf if self.incumbent is None else self.incumbent.cost

    def raise_lower_bound(self, bound: float) -> None:
        if bound > self.lower_bound:
            self.lower_bound = bound
            if math.isfinite(bound):
                self._on_bound(bound * self.decomposition.scaling.money)

    def can_prune(self, bound: float, gap_share: float = 1.0) -> bool:
        """Whether nothing that costs the bound or more could beat the incumbent by more than a share of the gap."""
        if self.incumbent is None:
            return False
        return self.incumbent.cost - bound <= gap_share * self.gap * abs(self.incumbent.cost)

    @property
    def is_gap_closed(self) -> bool:
        return self.can_prune(self.lower_bound)

    def log_work(self) -> None:
        """Routine retries are counted here, and not logged one by one."""
        if self.iterations == 0:
            return
        lps = {lp for subproblem in self.decomposition.subproblems for lp in subproblem.live_lps}
        logger.info(
            "Benders took %d iterations, %d cuts and %d simplex pivots in the subproblems. GLOP was restarted on %d "
            "subproblem LPs, HiGHS solved %d master LPs again, and the penalty on infeasibility was raised %d times.",
            self.iterations,
            self.master.cut_count,
            sum(lp.pivots for lp in lps),
            sum(lp.restarts for lp in lps),
            self.master.highs_retries,
            self.evaluator.penalty_raises,
        )
