"""Array types, and the two helpers that keep arrays and mappings read-only."""

from collections.abc import Iterator, Mapping
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

V = TypeVar("V")


def frozen(values: ArrayLike) -> Floats:
    """The values as an array that nobody can write to. One that is frozen already is shared."""
    if isinstance(values, np.ndarray) and values.dtype == np.float64 and _owned_by_bytes(values):
        return values
    array = np.asarray(values, dtype=np.float64)
    return np.ndarray(array.shape, np.float64, buffer=array.tobytes())


def _owned_by_bytes(array: NDArray[np.generic]) -> bool:
    return isinstance(array.base, bytes) and not array.flags.writeable


class FrozenMap(Mapping[str, V], Generic[V]):
    """A read-only mapping that, unlike `MappingProxyType`, can be sent to another process."""

    def __init__(self, items: Mapping[str, V] | None = None) -> None:
        self._items = dict(items or {})

    def __getitem__(self, key: str) -> V:
        return self._items[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __repr__(self) -> str:
        return repr(self._items)
