"""The rules for fans: each vertex of an order has k disjoint paths to earlier ones."""

from typing import Final

from kconn_check._fast.arrays import Stack, i64
from kconn_check._fast.graph import Arcs, Digraph
from kconn_check._fast.paths import Paths, Ranks
from kconn_check._fast.reader import Reader
from kconn_check._fast.syntax import Field
from kconn_check.checker import MalformedError, RejectedError


class Order:
    """A set that is proved k-connected one vertex after another, each by paths to earlier ones.

    The paths of a `component` may pass through any vertex, and one arc is no link there.
    """

    def __init__(
        self, graph: Digraph, reader: Reader, by_vertex: bool, *, component: bool = False
    ) -> None:
        self.graph: Final = graph
        self.reader: Final = reader
        self.by_vertex: Final = by_vertex
        self.component: Final = component
        self.paths: Final = Paths(graph, reader)
        self.ranks: Final = Ranks(graph.n)

    def prove(self, order: Stack, k: i64, fields: dict[str, Field], place: str) -> None:
        """Extend the set, and check the fields "out" and "in", which show it to be k-connected.

        The set must be empty or k-connected before. The order alone says which fans are needed.
        """
        anchors = min(k if self.by_vertex else i64(1), order.size) if self.ranks.size == 0 else 0
        for i in range(order.size):
            if self.ranks.has(order.items[i]):
                raise MalformedError("repeat", place, "lists a vertex twice")
            self.ranks.append(order.items[i])
        needed = anchors * (anchors - 1) // 2 + order.size - anchors
        for key, arcs in ("out", self.graph.forward), ("in", self.graph.backward):
            if key == "in" and not self.graph.directed:
                self.enter_fans(fields[key], 0, f"{place}, {key}")
            else:
                self.enter_fans(fields[key], needed, f"{place}, {key}")
                self.check_links(arcs, order, anchors, k)
                self.check_fans(arcs, order, anchors, k)

    def enter_fans(self, field: Field, needed: i64, place: str) -> None:
        """Move into a list that must have this many links and fans."""
        count = self.reader.enter_field(field, place)
        if count != needed:
            raise RejectedError("fan-count", place, f"has {count} fans and needs {needed}")
        self.reader.label = f"{place} fan"

    def read_walks(self, arcs: Arcs, start: i64) -> Paths:
        """Read the next link or fan, and require that it follows arcs."""
        self.reader.more()
        self.reader.index += 1
        self.paths.read()
        self.paths.follow(arcs, start, None if self.component else self.ranks)
        return self.paths

    def check_links(self, arcs: Arcs, order: Stack, anchors: i64, k: i64) -> None:
        """Require a link from each anchor to each one before it."""
        for i in range(anchors):
            for j in range(i):
                start, end = order.items[i], order.items[j]
                paths = self.read_walks(arcs, start)
                if self.component:
                    paths.require_between(arcs, start, end, k, self.by_vertex)
                elif paths.steps.size != 1 or paths.end(0) != end:  # one arc is a link
                    paths.require_count(k)
                    paths.require_end(end)
                    paths.require_vertex_disjoint(shared_end=True)

    def check_fans(self, arcs: Arcs, order: Stack, anchors: i64, k: i64) -> None:
        """Require k disjoint paths from each vertex after the anchors to earlier ones."""
        for i in range(anchors, order.size):
            start = order.items[i]
            paths = self.read_walks(arcs, start)
            paths.require_count(k)
            for path in range(paths.count):
                if not self.ranks.precedes(paths.end(path), start):
                    reason = f"a path may not end at {paths.show(paths.end(path))}"
                    raise RejectedError("path-end", self.reader.place(), reason)
            if self.by_vertex:
                paths.require_vertex_disjoint(shared_end=False)
            else:
                paths.require_edge_disjoint(arcs, start)
