"""A good first plan for a large design problem.

Its whole numbers are chosen twice, each time on a few blocks. The best of both designs is then
chosen on more blocks, and the continuous sizes on all.
"""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from solver.arrays import Floats, Ints
from solver.engine import decomposed
from solver.engine.backends import Request, solve_linear
from solver.engine.outcome import Unheard
from solver.engine.problem import INVESTMENT, SparseProblem

SAMPLE_BLOCKS = 2
MERGING_BLOCKS = 6
FEWEST_COLUMNS = 20_000
SAMPLE_GAP = 0.004
MOST_NODES = 200
SHARE_OF_TIME = 0.4


def first_plan(problem: SparseProblem, request: Request) -> Floats | None:
    """None if the problem is too small to gain by it, or if no plan comes of it."""
    linear, count, is_first = problem.linear, len(problem.block_weights), problem.block == INVESTMENT
    is_choice = is_first & linear.integer & (linear.lower < linear.upper)
    if count < MERGING_BLOCKS or len(is_first) < FEWEST_COLUMNS or problem.is_allowance.any() or not is_choice.any():
        return None
    asked = Request(
        "highs", SAMPLE_GAP, deadline=time.monotonic() + SHARE_OF_TIME * request.seconds_left, most_nodes=MOST_NODES
    )

    def spread(blocks: int, offset: float) -> Ints:
        return ((np.arange(blocks) + offset) * count // blocks).astype(np.int64)

    def on_sample(blocks: Ints, upper: Floats, *, whole: bool) -> Floats | None:
        kept, weights = np.append(blocks, INVESTMENT), problem.block_weights
        columns = np.flatnonzero(np.isin(problem.block, kept))
        sample = replace(problem.weighted, upper=upper, integer=is_choice & whole)
        sample = sample.part(np.flatnonzero(np.isin(problem.row_block, kept)), columns)
        stretch = np.where(is_first[columns], 1, weights.sum() / (weights[blocks].sum() or 1.0))
        if (found := solve_linear(replace(sample, cost=sample.cost * stretch), asked).x) is None:
            return None
        x = np.zeros(len(is_first))
        x[columns] = found
        return x

    def only_those_in(x: Floats) -> Floats:
        return np.where(is_choice & (x < linear.lower + 1e-6), linear.lower, linear.upper)

    def design(blocks: Ints) -> Floats | None:
        # What the relaxation leaves out altogether is seldom in a good plan.
        relaxed = on_sample(blocks, linear.upper, whole=False)
        return None if relaxed is None else on_sample(blocks, only_those_in(relaxed), whole=True)

    with ThreadPoolExecutor(2) as pool:
        designs = [x for x in pool.map(design, (spread(SAMPLE_BLOCKS, at) for at in (0.25, 0.75))) if x is not None]
    if not designs:
        return None
    merged = on_sample(spread(MERGING_BLOCKS, 0.5), only_those_in(np.max(designs, axis=0)), whole=True)
    x = designs[0] if merged is None else merged
    held = replace(replace(linear, integer=is_choice).with_integers_fixed(x), integer=linear.integer)
    exact = replace(request, gap=max(request.gap / 10, SAMPLE_GAP / 10))
    return decomposed.search(replace(problem, linear=held), exact, Unheard(), np.where(is_first, x, np.nan)).x
