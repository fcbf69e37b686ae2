"""Arrays into and out of MathOpt's protos, as packed bytes. Going through Python lists costs more than a warm solve."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from ortools.math_opt import model_pb2, result_pb2

from solver.arrays import Floats
from solver.engine.linear import LinearProblem

# Every cost is bounded below, so the second is the first.
INFEASIBLE = (result_pb2.TERMINATION_REASON_INFEASIBLE, result_pb2.TERMINATION_REASON_INFEASIBLE_OR_UNBOUNDED)
_PACKED = 2
_SHIFTS = np.arange(0, 35, 7, dtype=np.int64)


def _varints(numbers: NDArray[Any]) -> bytes:
    """Each in as many bytes as the largest needs. The wire format allows the padding."""
    width = max(1, -(-int(numbers.max(initial=0)).bit_length() // 7))
    groups = (numbers[:, None] >> _SHIFTS[:width]).astype(np.uint8) & 0x7F
    groups[:, :-1] |= 0x80
    return bytes(groups.tobytes())


def fill(message: Any, **arrays: NDArray[Any]) -> None:
    """Append to repeated fields of floats, or of whole numbers that are not negative."""
    for name, values in arrays.items():
        data = values.astype("<f8").tobytes() if values.dtype.kind == "f" else _varints(values.astype(np.int64))
        tag = message.DESCRIPTOR.fields_by_name[name].number << 3 | _PACKED
        message.MergeFromString(bytes([tag]) + _varints(np.array([len(data)])) + data)


def dense(vector: Any, length: int) -> Floats:
    """A sparse vector's values by id. They are its last field, so they end its bytes."""
    count = len(vector.values)
    values = np.frombuffer(vector.SerializeToString()[-8 * count :], "<f8", count)
    if count == length:
        return values.copy()
    whole = np.zeros(length)
    whole[np.array(vector.ids, dtype=np.int64)] = values
    return whole


def model(problem: LinearProblem, *, relaxed: bool = False) -> model_pb2.ModelProto:
    made, entries = model_pb2.ModelProto(), problem.matrix.sorted_indices().tocoo()
    rows, columns = map(np.arange, problem.matrix.shape)
    integer = problem.integer & (not relaxed)
    fill(made.variables, ids=columns, lower_bounds=problem.lower, upper_bounds=problem.upper, integers=integer)
    fill(made.objective.linear_coefficients, ids=columns, values=problem.cost)
    fill(made.linear_constraints, ids=rows, lower_bounds=problem.row_lower, upper_bounds=problem.row_upper)
    fill(made.linear_constraint_matrix, row_ids=entries.row, column_ids=entries.col, coefficients=entries.data)
    return made
