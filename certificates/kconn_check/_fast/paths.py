"""The rules for paths: they follow arcs, end where they must, and are disjoint."""

from typing import Final

from kconn_check._fast.arrays import NONE, Marks, Stack, i32, i64, vec, zeros
from kconn_check._fast.graph import Arcs, Digraph
from kconn_check._fast.reader import Reader
from kconn_check.checker import MalformedError, RejectedError


class Ranks:
    """A set of vertices in an order. Ranks only grow, and those from `base` on are in the set."""

    def __init__(self, n: i64) -> None:
        self.rank: Final = zeros(n)
        self.base: i64 = 1
        self.size: i64 = 0

    def clear(self) -> None:
        """Start another set."""
        self.base += self.size
        self.size = 0

    def has(self, v: i64) -> bool:
        """Tell whether a vertex is in the set."""
        return self.rank[v] >= self.base

    def precedes(self, u: i64, v: i64) -> bool:
        """Tell whether u is in the set, and comes before v."""
        return self.base <= self.rank[u] < self.rank[v]

    def append(self, v: i64) -> None:
        """Put a vertex at the end of the order."""
        self.rank[v] = self.base + self.size
        self.size += 1


class Paths:
    """Some paths from one vertex. Path p visits `steps[bounds[p] : bounds[p + 1]]`."""

    def __init__(self, graph: Digraph, reader: Reader) -> None:
        self.graph: Final = graph
        self.reader: Final = reader
        self.count: i64 = 0
        self.steps: Final = Stack()
        self.bounds: Final = Stack()
        self.amounts: Final = Stack()  # only if the graph is weighted
        self.marks: Final = Marks(graph.n)
        # Each arc that these paths use has a slot in `used`, and its load beside that in `loads`.
        self.slots = vec[i32]()
        self.used: Final = Stack()
        self.loads: Final = Stack()

    def read(self) -> None:
        """Read a list of paths."""
        reader = self.reader
        self.count = self.steps.size = self.bounds.size = self.amounts.size = 0
        self.bounds.push(0)
        reader.enter()
        while reader.more():
            reader.enter()
            if reader.weighted:
                if not reader.more() or (amount := reader.integer()) < 1:
                    reason = "a path does not begin with an amount of at least 1"
                    raise MalformedError("range", reader.place(), reason)
                self.amounts.push(amount)
            reader.more_vertices(self.steps)
            self.bounds.push(self.steps.size)
            self.count += 1

    def amount(self, path: i64) -> i64:
        """Return how many paths one stands for."""
        return self.amounts.items[path] if self.reader.weighted else i64(1)

    def end(self, path: i64) -> i64:
        """Return the last vertex of a path, after `follow`."""
        return self.steps.items[self.bounds.items[path + 1] - 1]

    def follow(self, arcs: Arcs, start: i64, inside: Ranks | None) -> None:
        """Require each path to follow arcs from `start`, inside a set if one is given."""
        for path in range(self.count):
            u, begin, end = start, self.bounds.items[path], self.bounds.items[path + 1]
            if begin == end:
                raise RejectedError("path-empty", self.reader.place(), "a path has no edge")
            for step in range(begin, end):
                v = self.steps.items[step]
                if inside is not None and not inside.has(v):
                    reason = f"{self.show(v)} is outside the subgraph"
                    raise RejectedError("path-inside", self.reader.place(), reason)
                if arcs.find(u, v) == NONE:
                    reason = f"no edge for the step {self.show(u)} {self.show(v)}"
                    raise RejectedError("path-edge", self.reader.place(), reason)
                u = v

    def require_count(self, k: i64) -> None:
        """Require k paths, where a path counts as much as it carries."""
        lacking = k
        for path in range(self.count):
            if lacking >= 0:  # which rules out an overflow
                lacking -= self.amount(path)
        if lacking != 0:
            reason = f"has too {'few' if lacking > 0 else 'many'} paths"
            raise RejectedError("path-count", self.reader.place(), reason)

    def require_end(self, end: i64) -> None:
        """Require that every path ends at this vertex."""
        for path in range(self.count):
            if self.end(path) != end:
                reason = f"a path may not end at {self.show(self.end(path))}"
                raise RejectedError("path-end", self.reader.place(), reason)

    def require_vertex_disjoint(self, *, shared_end: bool) -> None:
        """Require that no vertex is listed twice, apart from the ends if they may be shared."""
        self.marks.clear()
        for path in range(self.count):
            end = self.bounds.items[path + 1]
            self._require_unused(self.bounds.items[path], end - 1 if shared_end else end)

    def _require_unused(self, begin: i64, end: i64) -> None:
        for step in range(begin, end):
            if not self.marks.add(self.steps.items[step]):
                reason = f"{self.show(self.steps.items[step])} is used twice"
                raise RejectedError("shared-vertex", self.reader.place(), reason)

    def require_edge_disjoint(self, arcs: Arcs, start: i64) -> None:
        """Require that no arc carries more than its weight, after `follow`."""
        self.marks.clear()
        if not self.reader.weighted and self.marks.add_all(self.steps):
            return  # no vertex is entered twice, so no arc is used twice
        if len(self.slots) == 0:
            self.slots = vec[i32]([0] * len(arcs.heads))
        self.used.size = self.loads.size = 0
        for path in range(self.count):
            u = start
            for step in range(self.bounds.items[path], self.bounds.items[path + 1]):
                v = self.steps.items[step]
                arc = arcs.find(u, v)
                slot = i64(self.slots[arc])
                if slot >= self.used.size or self.used.items[slot] != arc:  # left by other paths
                    slot = self.used.size
                    self.slots[arc] = i32(slot)
                    self.used.push(arc)
                    self.loads.push(0)
                self.loads.items[slot] += self.amount(path)
                if self.loads.items[slot] > arcs.weight(arc):
                    reason = f"too many uses of {self.show(u)} {self.show(v)}"
                    raise RejectedError("shared-edge", self.reader.place(), reason)
                u = v

    def require_between(self, arcs: Arcs, u: i64, v: i64, k: i64, by_vertex: bool) -> None:
        """Require k disjoint paths from u to v that are not mere walks, after `follow`."""
        self.require_count(k)
        self.require_end(v)
        direct: i64 = 0
        for path in range(self.count):
            begin, end = self.bounds.items[path], self.bounds.items[path + 1]
            self.marks.clear()
            self.marks.add(u)
            self._require_unused(begin, end)
            if end - begin == 1:
                direct += 1
        if not by_vertex:
            self.require_edge_disjoint(arcs, u)
        elif direct > 1:
            reason = f"too many uses of {self.show(u)} {self.show(v)}"
            raise RejectedError("shared-edge", self.reader.place(), reason)
        else:
            self.require_vertex_disjoint(shared_end=True)

    def show(self, v: i64) -> str:
        """Name a vertex in a message."""
        return f"{self.graph.name(v)!r:.40}"
