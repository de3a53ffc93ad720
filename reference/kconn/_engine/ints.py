"""The main container of the compiled code: a growable array of 32-bit integers.

mypyc inlines its methods, so `a[i]` costs a load and a bounds check. Values are `i64` outside
the array, because that is the type of an index.
"""

from array import array
from collections.abc import Iterable
from typing import Any, Final, final

from librt.vecs import extend, vec
from mypy_extensions import i32, i64, mypyc_attr

NONE: Final = -1
LARGEST: Final = 2_147_483_647


@final
@mypyc_attr(acyclic=True)  # so the garbage collector need not track it
class Ints:
    """An array that is also a stack. Its items are `items[:size]`; the rest is spare room."""

    def __init__(self, items: vec[i32], spare: i64 = 0) -> None:
        self.items = items
        self.size: i64 = len(items) - spare

    def __getitem__(self, i: i64) -> i64:
        return i64(self.items[i])

    def __setitem__(self, i: i64, value: i64) -> None:
        self.items[i] = i32(value)

    def push(self, value: i64) -> None:
        """Append an item."""
        size = self.size
        if size == len(self.items):
            self._grow()
        self.items[size] = i32(value)
        self.size = size + 1

    def lengthen(self, count: i64) -> i64:
        """Append items that the caller will set, and return the position of the first."""
        size = self.size
        while size + count > len(self.items):
            self._grow()
        self.size = size + count
        return size

    def extend(self, more: "Ints") -> None:
        """Append the items of another array."""
        for i in range(more.size):
            self.push(more[i])

    def pop(self) -> i64:
        """Remove and return the last item."""
        self.size -= 1
        return i64(self.items[self.size])

    def clear(self) -> None:
        """Remove all items, in constant time."""
        self.size = 0

    def reverse_from(self, begin: i64) -> None:
        """Reverse the items from position `begin` on."""
        end = self.size - 1
        while begin < end:
            self[begin], self[end] = self[end], self[begin]
            begin += 1
            end -= 1

    def copy(self) -> "Ints":
        """Return a copy that has no spare room."""
        return Ints(self.items[: self.size])

    def sorted(self) -> "Ints":
        """Return a sorted copy."""
        return from_values(sorted(self.to_list()))

    def to_list(self) -> list[int]:
        """Return the items as Python integers."""
        return [self[i] for i in range(self.size)]

    def view(self) -> memoryview:
        """Return a read-only sequence of the items that shares their memory."""
        return memoryview(self.items)[: self.size]

    def __reduce__(self) -> tuple[object, ...]:
        return from_buffer, (array("i", self.view().tobytes()),)

    def _grow(self) -> None:
        """Add a little room. The `vec` has more in reserve, which costs nothing until used."""
        room = min(self.size + 16, 2048)
        if len(self.items) + room > LARGEST:
            raise MemoryError("an array has outgrown 32-bit positions")
        self.items = extend(self.items, vec[i32]([0] * room))


def empty(room: i64 = 0) -> Ints:
    """Return an empty array with room for this many items."""
    if room <= 1024:
        return Ints(vec[i32]([0] * room), spare=room)
    # A `vec` made from a buffer leaves its reserve untouched, so that costs no real memory.
    return Ints(vec[i32](memoryview(b"").cast("i"), capacity=room))


def filled(size: i64, value: i64) -> Ints:
    """Return an array of equal items."""
    return Ints(vec[i32]([i32(value)] * size))


def counting(size: i64) -> Ints:
    """Return 0, 1, ..., size - 1."""
    made = filled(size, 0)
    for i in range(size):
        made[i] = i
    return made


def from_values(values: Iterable[int]) -> Ints:
    """Return an array of these integers."""
    made = empty()
    for value in values:
        made.push(value)
    return made


def from_buffer(buffer: Any) -> Ints:
    """Return a copy of a buffer of 32-bit integers, such as a NumPy array."""
    return Ints(vec[i32](buffer))


def gather(table: Ints, positions: Ints) -> Ints:
    """Return table[p] for each p in positions."""
    made = filled(positions.size, 0)
    for i in range(positions.size):
        made[i] = table[positions[i]]
    return made


def pick(names: list[str], positions: Ints) -> list[str]:
    """Return names[p] for each p in positions."""
    return [names[positions[i]] for i in range(positions.size)]


def inverse(permutation: Ints) -> Ints:
    """Return the position of each number in a permutation."""
    made = filled(permutation.size, 0)
    for i in range(permutation.size):
        made[permutation[i]] = i
    return made


def is_compiled() -> bool:
    """Tell whether the core runs as machine code."""
    return not __file__.endswith(".py")
