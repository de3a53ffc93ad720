"""Connectivity, of the graph or between two vertices: a cut bounds it above, and paths below.

docs/certificates/connectivity.md has the format and the proof.
"""

from kconn_check._fast.arrays import NONE, Stack, i64
from kconn_check._fast.cuts import Cut, everything
from kconn_check._fast.fans import Order
from kconn_check._fast.graph import Digraph
from kconn_check._fast.paths import Paths
from kconn_check._fast.reader import Reader
from kconn_check.checker import Connectivity, MalformedError, RejectedError


def prove(graph: Digraph, reader: Reader, _: i64, by_vertex: bool) -> Connectivity:
    """Check the cut and then the paths."""
    reader.go(reader.fields["value"], "value")
    value = reader.integer()
    if value < 0:
        raise MalformedError("range", "value", "must not be negative")
    cut = Cut(graph, reader)
    between: tuple[str, str] | None = None
    if reader.get("between") is None:
        require_cut_of_graph(cut, value, by_vertex)
        require_fans(graph, reader, value, by_vertex)
    else:
        u, v = read_pair(reader)
        require_cut_between(cut, u, v, value, by_vertex)
        paths = Paths(graph, reader)
        reader.go(reader.fields["paths"], "paths")
        paths.read()
        paths.follow(graph.forward, u, None)
        paths.require_between(graph.forward, u, v, value, by_vertex)
        between = graph.name(u), graph.name(v)
    return Connectivity(value, between, graph.names(cut.side), graph.names(cut.separator))


def read_pair(reader: Reader) -> tuple[i64, i64]:
    """Read the two vertices."""
    ends = Stack()
    reader.go(reader.fields["between"], "between")
    reader.vertices(ends)
    if ends.size != 2:
        raise MalformedError("fields", "between", "is not a pair")
    if ends.items[0] == ends.items[1]:
        raise MalformedError("repeat", "between", "lists a vertex twice")
    return ends.items[0], ends.items[1]


def read_cut(cut: Cut) -> i64:
    """Read a cut of the whole graph, and return the weight of the arcs that cross it."""
    reader, whole = cut.reader, everything(cut.graph.n, 0)
    reader.go(reader.fields["cut"], "cut")
    record = reader.record("side separator")
    reader.go(record.fields["side"], "cut")
    cut.read(cut.side)
    reader.go(record.fields["separator"], "cut")
    cut.read(cut.separator)
    cut.take_from(whole)
    if whole.size == 0 or cut.side.size == 0:
        raise RejectedError("cut-sides", "cut", "the side or the rest is empty")
    return cut.crossing(cut.graph.forward, whole)


def require_size(cut: Cut, vertices: i64, crossing: i64, edges: i64) -> None:
    """Require a separator of this many vertices, and that the crossing arcs weigh `edges`."""
    if cut.separator.size != vertices:
        amount = "few" if cut.separator.size < vertices else "many"
        raise RejectedError("separator-size", "cut", f"the separator has too {amount} vertices")
    if crossing != edges:
        reason = f"too {'few' if crossing < edges else 'many'} edges cross the cut: {crossing}"
        raise RejectedError("cut-size", "cut", reason)


def require_cut_of_graph(cut: Cut, value: i64, by_vertex: bool) -> None:
    """Require evidence that the connectivity is at most `value`."""
    n = cut.graph.n
    if cut.reader.get("cut") is None:
        if not (value == 0 if n < 2 else by_vertex and value == n - 1):
            raise RejectedError("cut-missing", "cut", "this value needs a cut")
    elif by_vertex:
        require_size(cut, value, read_cut(cut), 0)
    else:
        require_size(cut, 0, read_cut(cut), value)


def require_fans(graph: Digraph, reader: Reader, value: i64, by_vertex: bool) -> None:
    """Require that the graph is `value`-connected. The cut has shown that it is large enough."""
    vertices = Stack()
    reader.go(reader.fields["order"], "order")
    reader.vertices(vertices)
    if vertices.size != (graph.n if value > 0 else 0):
        raise RejectedError("whole-piece", "order", "must list every vertex, or none for value 0")
    Order(graph, reader, by_vertex).prove(vertices, value, reader.fields, "order")


def require_cut_between(cut: Cut, u: i64, v: i64, value: i64, by_vertex: bool) -> None:
    """Require a cut of size `value` that every path from u to v must use."""
    crossing, arcs = read_cut(cut), cut.graph.forward
    side, separator = cut.side.items[: cut.side.size], cut.separator.items[: cut.separator.size]
    if u not in side or v in side or v in separator:
        reason = "the first vertex is not in the side, or the second is not in the rest"
        raise RejectedError("cut-sides", "cut", reason)
    if not by_vertex:
        require_size(cut, 0, crossing, value)
    elif (direct := arcs.find(u, v)) == NONE:
        require_size(cut, value, crossing, 0)
    else:
        require_size(cut, value - 1, crossing, arcs.weight(direct))
