"""Cut vertices: the inner vertices of the dominator trees, and the roots that fail a search.

docs/certificates/bridges.md has the format and the proof.
"""

from kconn_check._fast.arrays import Marks, Stack, i64
from kconn_check._fast.graph import Arcs, Digraph
from kconn_check._fast.reader import Reader
from kconn_check._fast.rules.dominators import Forest, read_forests


def prove(graph: Digraph, reader: Reader, _k: i64, _kind: bool) -> list[str]:
    """Check the trees, and return the cut vertices in the order of the names."""
    forests, found = read_forests(graph, reader), Marks(graph.n)
    for forest in forests:
        for i in range(graph.n):
            if forest.parent[i] != i and forest.end[i] > i + 1:
                found.add(forest.order.items[i])
    add_cut_roots(forests[0], graph.forward, found)
    if graph.directed:
        add_cut_roots(forests[0], graph.backward, found)
    return [graph.name(v) for v in range(graph.n) if found.has(v)]


def add_cut_roots(forest: Forest, arcs: Arcs, found: Marks) -> None:
    """Add each root without which the second vertex of its tree does not reach all the others."""
    seen, reached = Marks(forest.graph.n), Stack()
    for root in range(forest.graph.n):
        end = forest.end[root]
        if forest.parent[root] != root or end == root + 1:
            continue
        reached.size = 0
        done: i64 = 0
        reached.push(forest.order.items[root + 1])
        seen.add_all(reached)
        while done < reached.size:
            u = reached.items[done]
            done += 1
            for arc in range(arcs.first[u], arcs.end[u]):
                v = i64(arcs.heads[arc])
                if not seen.has(v) and root < i64(forest.place[v]) < end:
                    seen.add(v)
                    reached.push(v)
        if reached.size < end - root - 1:
            found.add(forest.order.items[root])
