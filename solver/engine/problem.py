"""A two-stage problem: investments, and blocks of operation that only the investments join."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from solver.arrays import Floats, Ints
from solver.engine.either_or import EitherOr
from solver.engine.linear import LinearProblem

INVESTMENT = -1


@dataclass(frozen=True, eq=False)
class SparseProblem:
    """`block` marks each column as an `INVESTMENT` or with the number of its scenario and period.

    The costs in `linear` are unweighted, so that a block whose weight is 0 still has a cheapest
    operation. `settle` turns a solver's nearly whole investments into exact ones, in place.
    """

    linear: LinearProblem
    block: Ints
    block_weights: Floats
    either_or: EitherOr
    settle: Callable[[Floats], None]

    @cached_property
    def weighted(self) -> LinearProblem:
        """The problem as one whole, with the objective's costs."""
        weights = np.where(self.block == INVESTMENT, 1.0, self.block_weights[self.block])
        return replace(self.linear, cost=self.linear.cost * weights)

    @cached_property
    def row_block(self) -> Ints:
        """The block of each row's operation, or `INVESTMENT` for a row that has none."""
        entries = self.linear.matrix.tocoo()
        marks = self.block[entries.col]
        found = np.full(entries.shape[0], INVESTMENT, dtype=np.int64)
        np.maximum.at(found, entries.row, marks)
        if ((marks != INVESTMENT) & (marks != found[entries.row])).any():
            raise ValueError("A row joins two blocks of operation.")
        return found
