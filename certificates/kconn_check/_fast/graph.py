"""The graph, built from the edges as given. Its vertices have the certificate's numbers."""

from array import array
from collections.abc import Sequence
from typing import Final

from kconn_check._fast.arrays import HUGE, NONE, Stack, i32, i64, search, vec, zeros
from kconn_check._fast.reader import Reader, numeral_code
from kconn_check.checker import Graph, MalformedError, parse_common, parse_version, same_vertices


def parse_graph(text: bytes) -> Graph:
    """Parse the plain graph format. Its version 2 has weights."""
    reader = Reader(text, "graph")
    header = reader.header()
    weighted = parse_version(header, "graph") == 2
    parse_common(header, "edges weights" if weighted else "edges", "graph")
    tails, heads, ends = array("i"), array("i"), Stack()
    reader.enter_field(reader.fields["edges"], "edges")
    reader.label = "edge"
    while reader.more():
        reader.index += 1
        reader.vertices(ends)
        if ends.size != 2:
            raise MalformedError("fields", reader.place(), "is not a pair")
        tails.append(ends.items[0])
        heads.append(ends.items[1])
    weights = array("q") if weighted else None
    if weights is not None:
        if reader.enter_field(reader.fields["weights"], "weights") != len(tails):
            raise MalformedError("fields", "weights", "there must be one for each edge")
        reader.label = "weight"
        while reader.more():
            reader.index += 1
            weights.append(reader.integer())
        bound_weights(vec[i64](weights))
    return Graph(reader.names(), tails, heads, header["directed"], header["multigraph"], weights)


def match_numerals(names: tuple[str, ...], codes: vec[i64]) -> vec[i32]:
    """Do as `match_names` with no hashing, if the names are small numbers. Else return nothing."""
    size: i64 = 4 * len(codes)
    listed = vec[i32]([NONE] * size)
    for v in range(len(codes)):
        if 0 <= codes[v] < size:
            listed[codes[v]] = i32(v)
    numbers = vec[i32]([NONE] * len(codes))
    v = 0
    for name in names:
        code: i64 = 0
        for i in range(i64(len(name))):
            code = numeral_code(code, ord(name[i]))
        if not 0 <= code < size or listed[code] == NONE:
            return vec[i32]()
        numbers[v], listed[code] = listed[code], NONE
        v += 1
    return numbers if v == len(codes) else vec[i32]()


def match_names(names: Sequence[str], listed: Sequence[str]) -> vec[i32]:
    """Return the position in `listed` of each of the graph's names."""
    same_vertices(names, listed)
    position = {name: v for v, name in enumerate(listed)}
    return vec[i32]([i32(position[name]) for name in names])


def bound_weights(weights: vec[i64]) -> None:
    """Require weights from 0 that sum to less than HUGE, so that no sum of them overflows."""
    room: i64 = HUGE
    for edge in range(len(weights)):
        if not 0 <= weights[edge] < room:
            reason = "is negative, or brings the sum of the weights to 2^62"
            raise MalformedError("range", f"weight {edge}", reason)
        room -= weights[edge]


class Arcs:
    """The arcs that leave u go to the sorted `heads[first[u] : end[u]]`, each head once."""

    def __init__(self, first: vec[i64], end: vec[i64], heads: vec[i32], weights: vec[i64]) -> None:
        self.first: Final = first
        self.end: Final = end
        self.heads: Final = heads
        self.weights: Final = weights  # empty if each is 1

    def weight(self, arc: i64) -> i64:
        """Return how many parallel edges an arc stands for."""
        return self.weights[arc] if len(self.weights) > 0 else i64(1)

    def find(self, u: i64, v: i64) -> i64:
        """Return the arc from u to v, or NONE."""
        return search(self.heads, self.first[u], self.end[u], v)


def unsorted_reverse(graph: Graph, numbers: vec[i32]) -> Arcs:
    """List the tails of the edges into each vertex, and leave room after them for its own edges.

    An undirected edge leads to its larger end. Loops and edges of weight 0 are left out.
    """
    n: i64 = len(numbers)
    weighted, directed = graph.weights is not None, graph.directed
    try:
        tails, heads = vec[i32](graph.tails), vec[i32](graph.heads)
        weights = zeros(0) if graph.weights is None else vec[i64](graph.weights)
    except OverflowError:
        raise MalformedError("range", "graph", "an end or a weight is too large") from None
    if len(heads) != len(tails) or (weighted and len(weights) != len(tails)):
        raise ValueError("the graph's tails, heads and weights differ in length")
    bound_weights(weights)
    middle = zeros(n + 1)  # at first, how far each is from the one before it
    for edge in range(len(tails)):
        u, v = i64(tails[edge]), i64(heads[edge])
        if not (0 <= u < n and 0 <= v < n):
            raise MalformedError("range", "graph", f"the edge {u} {v} has no such end")
        u, v = i64(numbers[u]), i64(numbers[v])
        if not directed:
            u, v = min(u, v), max(u, v)
        tails[edge], heads[edge] = i32(u), i32(v)
        middle[v] += 1
        middle[u + 1] += 1
    for v in range(n):
        middle[v + 1] += middle[v]
    counted = weighted or graph.multigraph
    first, ends = middle[:], vec[i32]([0] * middle[n])
    counts = zeros(middle[n] if counted else 0)
    for edge in range(len(tails)):
        u, v, weight = i64(tails[edge]), i64(heads[edge]), weights[edge] if weighted else i64(1)
        if u != v and weight > 0:
            arc = first[v] - 1
            ends[arc], first[v] = i32(u), arc
            if counted:
                counts[arc] = weight
    return Arcs(first, middle, ends, counts)


def build_arcs(graph: Graph, numbers: vec[i32]) -> tuple[Arcs, Arcs]:
    """Return the arcs of the graph and of its reverse. Reversing lists in turn sorts them.

    One array holds, for each vertex v, the tails of the arcs into it from `first[v]` to
    `middle[v]`, and the heads of the arcs out of it from there to `end[v]`.
    """
    reverse = unsorted_reverse(graph, numbers)
    first, middle, ends, weights = reverse.first, reverse.end, reverse.heads, reverse.weights
    end, counted, multigraph = middle[:], len(weights) > 0, graph.multigraph
    for v in range(len(numbers)):
        for arc in range(first[v], middle[v]):
            u = i64(ends[arc])
            new = end[u]
            ends[new], end[u] = i32(v), new + 1
            if counted:
                weights[new] = weights[arc]
        first[v] = middle[v]
    for u in range(len(numbers) - 1, -1, -1):
        last, v = middle[u] - 1, i64(NONE)
        for arc in range(middle[u], end[u]):
            repeat = i64(ends[arc]) == v  # the repeats of an edge now follow it, and are merged
            if not repeat:
                last, v = last + 1, i64(ends[arc])
                first[v] -= 1
                ends[last], ends[first[v]] = i32(v), i32(u)
            if counted:
                old, more = weights[last] if repeat else i64(0), weights[arc]
                weights[last] = weights[first[v]] = old + more if multigraph else max(old, more)
        end[u] = last + 1
    if graph.directed:
        return Arcs(middle, end, ends, weights), reverse
    return Arcs(first, end, ends, weights), Arcs(first, end, ends, weights)


class Digraph:
    """The graph and its reverse. Vertex i of the caller's graph is vertex `numbers[i]` here."""

    def __init__(self, graph: Graph, numbers: vec[i32]) -> None:
        forward, backward = build_arcs(graph, numbers)
        self.forward: Final = forward
        self.backward: Final = backward
        self.directed: Final = graph.directed
        self.n: Final[i64] = len(numbers)
        given = vec[i32]([0] * len(numbers))
        for i in range(len(numbers)):
            given[i64(numbers[i])] = i32(i)
        self._given: Final = given
        self._names: Final = tuple(graph.names)

    def name(self, v: i64) -> str:
        """Return the name of a vertex."""
        return self._names[i64(self._given[v])]

    def names(self, vertices: Stack) -> list[str]:
        """Return the names of some vertices."""
        return [self.name(vertices.items[i]) for i in range(vertices.size)]


def bind(graph: Graph, reader: Reader) -> Digraph:
    """Build the caller's graph, provided that the certificate has its names."""
    numbers = match_numerals(tuple(graph.names), reader.codes)
    if len(numbers) == 0:
        numbers = match_names(graph.names, reader.names())
    return Digraph(graph, numbers)
