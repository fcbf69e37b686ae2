"""Collects variables and rows, a whole array at a time, into a `SparseProblem`."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from solver.arrays import Floats, Ints
from solver.engine.either_or import EitherOr
from solver.engine.linear import LinearProblem
from solver.engine.problem import INVESTMENT, SparseProblem

# A coefficient and the columns that it multiplies; the two broadcast.
Term = tuple[ArrayLike, Ints]


class _Table:
    """Columns of equal length that grow by broadcast arrays."""

    def __init__(self, *dtypes: type) -> None:
        self._parts: list[list[NDArray[Any]]] = [[np.empty(0, dtype)] for dtype in dtypes]
        self.count = 0

    def append(self, *arrays: ArrayLike) -> Ints:
        """Add entries, and return their numbers in the arrays' common shape."""
        shaped = np.broadcast_arrays(*arrays)
        for parts, array in zip(self._parts, shaped, strict=True):
            parts.append(array.astype(parts[0].dtype).ravel())
        self.count += shaped[0].size
        return np.arange(self.count - shaped[0].size, self.count).reshape(shaped[0].shape)

    def columns(self) -> list[NDArray[Any]]:
        return [np.concatenate(parts) for parts in self._parts]


class Builder:
    """`blocks` gives the block of each [scenario, step]. Operation is always [item, scenario, step]."""

    def __init__(self, blocks: Ints, block_weights: Floats, unit: float) -> None:
        self._blocks = blocks
        self._block_weights = block_weights
        self._unit = unit
        self._variables = _Table(float, float, bool, np.int64)
        self._rows = _Table(float, float)
        self._entries = _Table(np.int64, np.int64, float)
        self._pairs = _Table(np.int64, np.int64, float, np.int64)
        self._paired_items = 0
        self._settlers: list[Callable[[Floats], None]] = []

    def investment(self, lower: ArrayLike, upper: ArrayLike, *, integer: bool = False) -> Ints:
        """Variables that are chosen once, in the shape of their bounds."""
        return self._variables.append(lower, upper, integer, INVESTMENT)

    def operation(self, count: int, lower: ArrayLike, upper: ArrayLike) -> Ints:
        """Variables for `count` items in every scenario and step."""
        return self._variables.append(lower, upper, False, np.broadcast_to(self._blocks, (count, *self._blocks.shape)))

    def rows(self, lower: ArrayLike, upper: ArrayLike, *terms: Term, where: ArrayLike = True) -> Ints:
        """Rows `lower <= sum of terms <= upper`, one for each element of the broadcast shape in `where`."""
        parts = [lower, upper, where, *(part for term in terms for part in term)]
        lowers, uppers, chosen, *rest = np.broadcast_arrays(*parts)
        rows = np.full(chosen.shape, -1, dtype=np.int64)
        rows[chosen] = self._rows.append(lowers[chosen], uppers[chosen])
        for coefficient, columns in zip(rest[::2], rest[1::2], strict=True):
            self.add(rows[chosen], (coefficient[chosen], columns[chosen]))
        return rows

    def at_most(self, limit: ArrayLike, *terms: Term, where: ArrayLike = True) -> Ints:
        return self.rows(-np.inf, limit, *terms, where=where)

    def equal(self, value: ArrayLike, *terms: Term, where: ArrayLike = True) -> Ints:
        return self.rows(value, value, *terms, where=where)

    def add(self, rows: Ints, term: Term) -> None:
        """Add a term to rows that exist. Several columns may broadcast into one row."""
        self._entries.append(rows, term[1], term[0])

    def either_or(self, first: Ints, second: Ints, least: ArrayLike = 0.0) -> None:
        """In each step at most one of the two is above zero, and then it is at least `least`."""
        items = self._paired_items + np.arange(len(first)).reshape(-1, 1, 1)
        self._pairs.append(first, second, least, items * len(self._block_weights) + self._blocks)
        self._paired_items += len(first)

    def on_settle(self, settle: Callable[[Floats], None]) -> None:
        """Register a step of `SparseProblem.settle`. The steps run in this order, after rounding."""
        self._settlers.append(settle)

    def finish(self, costs: list[Term]) -> SparseProblem:
        lower, upper, integer, block = self._variables.columns()
        rows, columns, values = self._entries.columns()
        matrix = sparse.csr_array((values, (rows, columns)), shape=(self._rows.count, len(lower)))
        matrix.eliminate_zeros()
        cost = np.zeros(len(lower))
        for coefficient, paid_on in costs:
            coefficients, paid_on = np.broadcast_arrays(coefficient, paid_on)
            np.add.at(cost, paid_on, coefficients)
        row_lower, row_upper = self._rows.columns()
        linear = LinearProblem(cost, lower, upper, integer, matrix, row_lower, row_upper, self._unit)
        return SparseProblem(linear, block, self._block_weights, EitherOr(*self._pairs.columns()), self._settle)

    def _settle(self, x: Floats) -> None:
        for settle in self._settlers:
            settle(x)
