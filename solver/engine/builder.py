"""Collects variables and rows, a whole array at a time, into a `SparseProblem`."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from solver.arrays import Bools, Floats, Ints
from solver.engine.axes import per_item
from solver.engine.complementarity import Complementarity
from solver.engine.families import NOTHING, Allows, Axis, Batch, Families, Family
from solver.engine.linear import LinearProblem
from solver.engine.problem import INVESTMENT, RecourseCosts, Role, SparseProblem

# A coefficient and the columns that it multiplies; the two broadcast.
Term = tuple[ArrayLike, Ints]

NO_FAMILY = Family()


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
        self._parts = [parts if len(parts) == 1 else [np.concatenate(parts)] for parts in self._parts]
        return [parts[0] for parts in self._parts]


class Builder:
    """`blocks` gives the block of each [scenario, step], and `subproblems` a finer division, with its `siblings`.

    Operation is always [item, scenario, step], and `time_axes` label the last two. Whatever is added says which
    tightenings it allows, by its `family` or by `allows`. What does not say allows none.
    """

    def __init__(
        self,
        blocks: Ints,
        block_weights: Floats,
        unit: float,
        subproblems: Ints | None = None,
        time_axes: tuple[Axis, Axis] | None = None,
        siblings: Ints | None = None,
    ) -> None:
        self._siblings = siblings
        self._blocks = blocks
        self._subproblems = blocks if subproblems is None else subproblems
        self._block_weights = block_weights
        self._unit = unit
        self._time_axes = time_axes or tuple(range(1, length + 1) for length in blocks.shape)
        self._variables = _Table(float, float, bool, np.int64, np.int64, np.int64)
        self._rows = _Table(float, float)
        self._entries = _Table(np.int64, np.int64, float)
        self._column_batches: list[Batch] = []
        self._row_batches: list[Batch] = []
        self._declarations: set[Allows] = set()
        self._pairs = _Table(np.int64, np.int64, float, np.int64)
        self._paired_items = 0
        self._recourse_costs = _Table(np.int64, np.int64, float)
        self._valid_inequalities = _Table(np.int64)
        self._priced = _Table(np.int64)
        self._after_rounding: list[Callable[[Floats], None]] = []
        self._after_recourse_costs: list[Callable[[Floats], None]] = []

    def investment(
        self,
        lower: ArrayLike,
        upper: ArrayLike,
        *,
        integer: bool = False,
        role: Role = Role.SIZE,
        family: Family = NO_FAMILY,
    ) -> Ints:
        """First-stage variables, in the shape of their bounds."""
        columns = self._variables.append(lower, upper, integer, INVESTMENT, INVESTMENT, role)
        self._record(self._column_batches, Batch(family, columns.size, columns.shape))
        return columns

    def operation(
        self, count: int, lower: ArrayLike, upper: ArrayLike, *, integer: bool = False, family: Family = NO_FAMILY
    ) -> Ints:
        """Second-stage variables, for `count` items in every scenario and step."""
        blocks = np.broadcast_to(self._blocks, (count, *self._blocks.shape))
        columns = self._variables.append(lower, upper, integer, blocks, self._subproblems, Role.OPERATION)
        self._record(self._column_batches, Batch(family, columns.size, columns.shape))
        return columns

    def operation_at(
        self, moments: tuple[Ints, Ints], count: int, lower: ArrayLike, upper: ArrayLike, *, family: Family = NO_FAMILY
    ) -> Ints:
        """Second-stage variables as [item, moment], for only some pairs of a scenario and a step."""
        blocks = np.broadcast_to(self._blocks[moments], (count, len(moments[0])))
        columns = self._variables.append(lower, upper, False, blocks, self._subproblems[moments], Role.OPERATION)
        self._record(self._column_batches, Batch(family, columns.size, columns.shape))
        return columns

    def is_operation(self) -> Bools:
        """For each column so far, whether it belongs to a block."""
        _, _, _, block, *_ = self._variables.columns()
        return np.asarray(block != INVESTMENT)

    def bounds_of(self, columns: Ints) -> tuple[Floats, Floats]:
        lower, upper, *_ = self._variables.columns()
        return lower[columns], upper[columns]

    def rows(
        self, lower: ArrayLike, upper: ArrayLike, *terms: Term, where: ArrayLike = True, family: Family = NO_FAMILY
    ) -> Ints:
        """Rows `lower <= sum of terms <= upper`, one for each element of the broadcast shape in `where`.

        Their numbers are returned in that shape, with -1 where there is no row.
        """
        parts = [lower, upper, where, *(part for term in terms for part in term)]
        lowers, uppers, chosen, *rest = np.broadcast_arrays(*parts)
        added = self._rows.append(lowers[chosen], uppers[chosen])
        for coefficient, columns in zip(rest[::2], rest[1::2], strict=True):
            self._entries.append(added, columns[chosen], coefficient[chosen])
        self._record(self._row_batches, Batch(family, added.size, chosen.shape, where))
        rows = np.full(chosen.shape, -1, dtype=np.int64)
        rows[chosen] = added
        return rows

    def at_most(self, limit: ArrayLike, *terms: Term, where: ArrayLike = True, family: Family = NO_FAMILY) -> Ints:
        """Rows `sum of terms <= limit`."""
        return self.rows(-np.inf, limit, *terms, where=where, family=family)

    def at_least(self, limit: ArrayLike, *terms: Term, where: ArrayLike = True, family: Family = NO_FAMILY) -> Ints:
        """Rows `sum of terms >= limit`."""
        return self.rows(limit, np.inf, *terms, where=where, family=family)

    def equal(self, value: ArrayLike, *terms: Term, where: ArrayLike = True, family: Family = NO_FAMILY) -> Ints:
        """Rows `sum of terms = value`."""
        return self.rows(value, value, *terms, where=where, family=family)

    def add(self, rows: Ints, term: Term, *, allows: Allows = NOTHING) -> None:
        """Add a term to rows that exist. Several columns may broadcast into one row, which then holds their sum."""
        coefficient, columns = term
        if self._entries.append(rows, columns, coefficient).size:
            self.declare(allows)

    def complementarity(self, first: Ints, second: Ints, minimum: ArrayLike = 0.0, *, allows: Allows = NOTHING) -> None:
        """In each step at most one of the two is above zero, and then it is at least `minimum`."""
        items = self._paired_items + per_item(np.arange(len(first)))
        if self._pairs.append(first, second, minimum, items * len(self._block_weights) + self._blocks).size:
            self.declare(allows)
        self._paired_items += len(first)

    def _record(self, batches: list[Batch], batch: Batch) -> None:
        if batch.count:
            batches.append(batch)
            self.declare(batch.family.allows)

    def declare(self, allows: Allows) -> None:
        """Something has been added under which only these tightenings stay valid."""
        self._declarations.add(allows)

    def allows(self, tightening: str) -> bool:
        """Whether all that has been added so far allows it."""
        return all(tightening in declaration for declaration in self._declarations)

    def after_rounding(self, step: Callable[[Floats], None]) -> None:
        """Register a step of `SparseProblem.settle`. The steps run in this order, once the integers are whole."""
        self._after_rounding.append(step)

    def mark_recourse_costs(self, rows: Ints, columns: Ints, money: Floats) -> None:
        """Say which rows and budget variables count each subproblem's own cost. See `RecourseCosts`."""
        self._recourse_costs.append(rows, columns, money)

    def after_recourse_costs(self, step: Callable[[Floats], None]) -> None:
        """Register a step of `RecourseCosts.close`."""
        self._after_recourse_costs.append(step)

    def mark_valid_inequalities(self, rows: Ints) -> None:
        """Say that rows only speed the search. Some optimum keeps them, and a point that does not is still feasible."""
        self._valid_inequalities.append(rows[rows >= 0])

    def mark_priced(self, rows: Ints) -> None:
        """Say that the rows' duals are wanted."""
        self._priced.append(rows)

    def finish(self, costs: list[Term], *, with_recourse_costs: bool = True) -> SparseProblem:
        """Recourse costs count the costs that they were made for. Under others, they are plain budget variables."""
        lower, upper, integer, block, subproblem, role = self._variables.columns()
        rows, columns, values = self._entries.columns()
        matrix = sparse.csr_array((values, (rows, columns)), shape=(self._rows.count, len(lower)))
        matrix.eliminate_zeros()
        cost = np.zeros(len(lower))
        for coefficient, paid_on in costs:
            coefficients, paid_on = np.broadcast_arrays(coefficient, paid_on)
            np.add.at(cost, paid_on, coefficients)
        row_lower, row_upper = self._rows.columns()
        return SparseProblem(
            LinearProblem(cost, lower, upper, integer, matrix, row_lower, row_upper, self._unit),
            block,
            subproblem,
            self._block_weights,
            role,
            Complementarity(*self._pairs.columns()),
            self._finish_recourse_costs(with_recourse_costs),
            self._valid_inequalities.columns()[0],
            self._priced.columns()[0],
            partial(_run_all, self._after_rounding),
            Families(tuple(self._row_batches), tuple(self._column_batches), self._time_axes),
            self._siblings,
        )

    def _finish_recourse_costs(self, are_wanted: bool) -> RecourseCosts:
        rows, columns, money = self._recourse_costs.columns()
        if not are_wanted:
            return RecourseCosts(rows[:0], columns[:0], money[:0], partial(_run_all, []))
        return RecourseCosts(rows, columns, money, partial(_run_all, self._after_recourse_costs))


def _run_all(steps: list[Callable[[Floats], None]], x: Floats) -> None:
    for step in steps:
        step(x)
