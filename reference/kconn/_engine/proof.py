"""What every method produces: a log of splits, and a witness for each subgraph.

All of it is kept in flat arrays, with no Python object per split or path.
"""

from collections.abc import Callable
from typing import Final, final

from mypy_extensions import i32, i64

from kconn._engine import longs
from kconn._engine.ints import NONE, Ints, empty, filled, gather
from kconn._engine.longs import Longs


@final
class Cut:
    """A side with few arcs to the rest of its piece (if `outward`), or few arcs from it."""

    def __init__(self, outward: bool, side: Ints, separator: Ints) -> None:
        self.outward: Final = outward
        self.side: Final = side
        self.separator: Final = separator  # empty for edge connectivity

    def __reduce__(self) -> tuple[object, ...]:
        return Cut, (self.outward, self.side, self.separator)


@final
class Splits:
    """The splits so far, in vertex numbers of the input graph. Split i makes piece i, from 1.

    The checker demands that the piece is not too small, and that the side is not empty and has
    no more vertices than the rest.
    """

    def __init__(self, log: Ints, count: i64 = 0) -> None:
        # For each split: piece, outward, size of side, size of separator, side, separator.
        self.log: Final = log
        self.count = count

    def __reduce__(self) -> tuple[object, ...]:
        return Splits, (self.log, self.count)

    def begin(self, piece: i64, outward: bool, side: i64, separator: i64) -> None:
        """Start a split, given two sizes. The caller pushes that many vertices on `log`."""
        at, log = self.log.lengthen(4), self.log.items
        log[at], log[at + 1] = i32(piece), i32(1 if outward else 0)
        log[at + 2], log[at + 3] = i32(side), i32(separator)
        self.count += 1

    def record(self, piece: i64, cut: Cut) -> i64:
        """Split a piece, and return the number of the new piece: side and separator."""
        self.begin(piece, cut.outward, cut.side.size, cut.separator.size)
        self.log.extend(cut.side)
        self.log.extend(cut.separator)
        return self.count

    def piece_at(self, at: i64) -> i64:
        """Return the piece of the split that starts at this place in the log."""
        return self.log[at]

    def cut_at(self, at: i64) -> Cut:
        """Return the cut of the split that starts at this place in the log."""
        middle = at + 4 + self.log[at + 2]
        side, separator = self.log.items[at + 4 : middle], self.log.items[middle : self.after(at)]
        return Cut(self.log[at + 1] == 1, Ints(side), Ints(separator))

    def after(self, at: i64) -> i64:
        """Return where the next split starts."""
        return at + 4 + self.log[at + 2] + self.log[at + 3]


@final
class Fans:
    """The fans of one piece in one direction.

    A fan is a run of `steps`: the place where the run ends, then its paths. A path lists the
    vertices after its start, the last one as its complement ~w.
    """

    def __init__(
        self, outward: bool, steps: Ints, start: Ints, links: Ints, amounts: Longs
    ) -> None:
        self.outward: Final = outward
        self.steps: Final = steps
        self.start: Final = start  # where the fan of each vertex is, if it has one
        self.links: Final = links  # where the fans between anchors are, in certificate order
        # What each path carries, at the place of its last step. Empty if each carries 1.
        self.amounts: Final = amounts

    def __reduce__(self) -> tuple[object, ...]:
        return Fans, (self.outward, self.steps, self.start, self.links, self.amounts)

    def set_amount(self, amount: i64) -> None:
        """Say what the path carries that has just been pushed on `steps`."""
        while self.amounts.size < self.steps.size:
            self.amounts.push(0)
        self.amounts[self.steps.size - 1] = amount

    def amount_at(self, last_step: i64) -> i64:
        """Return what the path carries that ends at this place in `steps`."""
        return self.amounts[last_step] if self.amounts.size > 0 else 1

    def paths(self, start: i64, ids: Ints) -> list[tuple[list[int], int]]:
        """Return each path of the fan at `start` with its amount, and each vertex w as ids[w]."""
        paths: list[tuple[list[int], int]] = []
        path: list[int] = []
        for at in range(start + 1, self.steps[start]):
            path.append(ids[vertex_of(self.steps[at])])
            if self.steps[at] < 0:
                paths.append((path, self.amount_at(at)))
                path = []
        return paths


def new_fans(n: i64, outward: bool, room: i64) -> Fans:
    """Return an empty store of fans for n vertices, with room for this many steps."""
    return Fans(outward, empty(room), filled(n, NONE), empty(), longs.empty())


def vertex_of(step: i64) -> i64:
    """Return the vertex of a step, whether or not it ends a path."""
    return ~step if step < 0 else step


@final
class Witness:
    """The proof that a piece is k-connected: an order of its vertices, and their fans."""

    def __init__(self, piece: i64, ids: Ints, order: Ints, anchors: i64, fans: list[Fans]) -> None:
        self.piece: Final = piece
        self.ids: Final = ids  # from the numbers in `order` and `fans` to those of the input
        self.order: Final = order
        self.anchors: Final = anchors  # how many vertices at the front have links and no fan
        self.fans: Final = fans  # outward, then inward if the graph is directed

    def __reduce__(self) -> tuple[object, ...]:
        return Witness, (self.piece, self.ids, self.order, self.anchors, self.fans)

    def members(self) -> Ints:
        """Return the vertices in order, numbered as in the input graph."""
        return gather(self.ids, self.order)

    def starts(self, fans: Fans) -> Ints:
        """Return where the fans of one direction are, in certificate order."""
        starts = fans.links.copy() if self.anchors > 0 else empty()
        for i in range(self.anchors, self.order.size):
            starts.push(fans.start[self.order[i]])
        return starts


@final
class Ticker:
    """Reports now and then the share of work that is done.

    A report runs interpreted code, which is also what lets Ctrl-C through.
    """

    def __init__(self, total: i64, report: Callable[[float], None]) -> None:
        self.total: Final = total
        self.report: Final = report
        self._done: i64 = 0
        self._ticks: i64 = 0

    def tick(self, done: i64) -> None:
        """Call this for each small step of the work."""
        self._done = done
        self._ticks += 1
        if self._ticks & 1023 == 0:
            self.report_again(0.0)

    def report_again(self, _: float) -> None:
        """Serve as the callback of a nested run: ignore its share, and report that of the whole."""
        self.report(min(1.0, int(self._done) / int(self.total)))


@final
class Proof:
    """The question, and all that a method has established about it."""

    def __init__(self, n: i64, k: i64, by_vertex: bool, report: Callable[[float], None]) -> None:
        self.n: Final = n
        self.k: Final = k
        self.by_vertex: Final = by_vertex
        # A piece of this many vertices or fewer is too small to hold a subgraph.
        self.largest_trivial_size: Final[i64] = k if by_vertex else 1
        self.splits = Splits(empty())
        self.witnesses: Final[list[Witness]] = []
        self.scanned: i64 = 0  # arcs that the fan searches have looked at
        self.proved: i64 = 0  # vertices in witnesses
        self.ticker: Final = Ticker(n, report)

    def __reduce__(self) -> tuple[object, ...]:
        return _finished_proof, (self.n, self.k, self.by_vertex, self.splits, self.witnesses)

    def tick(self, with_fans: i64 = 0) -> None:
        """Call this for each search, with the number of vertices that have a fan but no witness."""
        self.ticker.tick(self.splits.count + self.proved + with_fans)


def no_progress(_: float) -> None:
    """Ignore a report of progress."""


def _finished_proof(
    n: i64, k: i64, by_vertex: bool, splits: Splits, witnesses: list[Witness]
) -> Proof:
    proof = Proof(n, k, by_vertex, no_progress)
    proof.splits = splits
    proof.witnesses.extend(witnesses)
    return proof
