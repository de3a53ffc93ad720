"""A growable array of 64-bit integers, for weights and their sums. It is the twin of `Ints`."""

from collections.abc import Iterable
from typing import Final, final

from librt.vecs import append, vec
from mypy_extensions import i64, mypyc_attr

WEIGHT_LIMIT: Final = 2**62  # all weights together stay below this, so that no sum overflows


@final
@mypyc_attr(acyclic=True)
class Longs:
    """An array that can be appended to."""

    def __init__(self, items: vec[i64]) -> None:
        self.items = items

    def __getitem__(self, i: i64) -> i64:
        return self.items[i]

    def __setitem__(self, i: i64, value: i64) -> None:
        self.items[i] = value

    def __reduce__(self) -> tuple[object, ...]:
        return from_values, (self.to_list(),)

    @property
    def size(self) -> i64:
        """The number of items."""
        return len(self.items)

    def push(self, value: i64) -> None:
        """Append an item."""
        self.items = append(self.items, value)

    def copy(self) -> "Longs":
        """Return a copy."""
        return Longs(self.items[:])

    def to_list(self) -> list[int]:
        """Return the items as Python integers."""
        return [self[i] for i in range(self.size)]

    def view(self) -> memoryview:
        """Return a read-only sequence of the items that shares their memory."""
        return memoryview(self.items)


def empty() -> Longs:
    """Return an empty array."""
    return Longs(vec[i64]())


def filled(size: i64, value: i64) -> Longs:
    """Return an array of equal items."""
    return Longs(vec[i64]([value] * size))


def from_values(values: Iterable[int]) -> Longs:
    """Return an array of these integers."""
    made = empty()
    for value in values:
        made.push(value)
    return made
