"""Properties of a graph that bear on how it should be read. Each takes O(n + m) time."""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph, build
from kconn._engine.ints import Ints, empty
from kconn._engine.longs import Longs


def is_acyclic(graph: Digraph) -> bool:
    """Tell whether removing sources, one after another, removes every vertex."""
    waiting = graph.into.degrees()
    sources = empty()
    for v in range(graph.n):
        if waiting[v] == 0:
            sources.push(v)
    removed: i64 = 0
    while sources.size:
        v = sources.pop()
        removed += 1
        for arc in range(graph.out.first[v], graph.out.first[v + 1]):
            w = graph.out.heads[arc]
            waiting[w] -= 1
            if waiting[w] == 0:
                sources.push(w)
    return removed == graph.n


def unmatched_arc(graph: Digraph) -> tuple[int, int] | None:
    """Return an arc that occurs more often than its reverse or weighs otherwise, if any."""
    out, into = graph.out, graph.into
    for v in range(graph.n):
        arc, back = out.first[v], into.first[v]
        end, back_end = out.first[v + 1], into.first[v + 1]
        while arc < end and back < back_end and out.heads[arc] == into.heads[back]:
            if out.weight(arc) != into.weight(back):
                return v, out.heads[arc]
            arc += 1
            back += 1
        if arc < end and (back == back_end or out.heads[arc] < into.heads[back]):
            return v, out.heads[arc]
        if back < back_end:
            return into.heads[back], v
    return None


def unmatched_listing(
    n: i64, tails: Ints, heads: Ints, weights: Longs | None = None
) -> tuple[int, int] | None:
    """Return an edge that is listed more often one way than the other, if there is one."""
    return unmatched_arc(build(n, tails, heads, directed=True, merge=False, weights=weights))


def add_reverses(tails: Ints, heads: Ints, weights: Longs | None, positions: Ints) -> None:
    """Append the reverse of the edge at each position, unless it is a loop."""
    for i in range(positions.size):
        tail, head = tails[positions[i]], heads[positions[i]]
        if tail != head:
            tails.push(head)
            heads.push(tail)
            if weights is not None:
                weights.push(weights[positions[i]])


def each_edge_once(tails: Ints, heads: Ints) -> Ints:
    """Return the arcs that do not lead to a lower number: each edge once, if both are listed."""
    positions = empty(tails.size // 2)
    for arc in range(tails.size):
        if tails[arc] <= heads[arc]:
            positions.push(arc)
    return positions
