"""Flat arrays of machine integers, and the containers that are built on them."""

from typing import Final

# mypyc compiles these to flat arrays of machine integers. Lists of `int` behave the same.
try:
    from librt.vecs import vec as vec
    from mypy_extensions import i32 as i32
    from mypy_extensions import i64 as i64
except ImportError:
    globals().update(vec={int: list}, i32=int, i64=int)

# All the weights of a graph sum to less, so any larger number can be read as this one.
HUGE: Final = 2**62
NONE: Final = -1


def zeros(size: i64) -> vec[i64]:
    """Return an array of zeros."""
    return vec[i64]([0] * size)


class Stack:
    """A list of integers that keeps its memory when it is emptied. It holds `items[:size]`."""

    def __init__(self) -> None:
        self.items = zeros(4)
        self.size: i64 = 0

    def push(self, value: i64) -> None:
        """Append an item."""
        if self.size == len(self.items):
            self._grow()
        self.items[self.size] = value
        self.size += 1

    def _grow(self) -> None:
        larger = zeros(2 * self.size)
        for i in range(self.size):
            larger[i] = self.items[i]
        self.items = larger


def search(items: vec[i32], begin: i64, end: i64, value: i64) -> i64:
    """Return the position of a value in the sorted `items[begin:end]`, or NONE."""
    size = end - begin
    while size > 1:
        half = size >> 1
        begin += half * i64(i64(items[begin + half]) <= value)  # no branch to mispredict
        size -= half
    if size == 1 and i64(items[begin]) == value:
        return begin
    return NONE


class Marks:
    """A set of vertices that is emptied in constant time."""

    def __init__(self, n: i64) -> None:
        self.stamps: Final = zeros(n)
        self.now: i64 = 1

    def clear(self) -> None:
        """Empty the set."""
        self.now += 1

    def has(self, v: i64) -> bool:
        """Tell whether a vertex is in the set."""
        return self.stamps[v] == self.now

    def add(self, v: i64) -> bool:
        """Add a vertex, and tell whether it is new."""
        new = self.stamps[v] != self.now
        self.stamps[v] = self.now
        return new

    def add_all(self, vertices: Stack) -> bool:
        """Add some vertices, and tell whether each was new."""
        new = True
        for i in range(vertices.size):
            new &= self.add(vertices.items[i])
        return new
