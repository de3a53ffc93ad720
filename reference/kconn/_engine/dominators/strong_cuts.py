"""Strong bridges and strong cut vertices, from dominator trees, in O(n + m) further time.

An arc or a vertex that disconnects a strongly connected graph cuts some vertex off from the root,
or cuts the root off from it. So it shows in the dominator tree of the graph or of its reverse,
unless it is the root itself (Italiano, Laura and Santaroni, 2012).
"""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph, build
from kconn._engine.dominators.trees import DominatorForest
from kconn._engine.ints import NONE, Ints, counting, empty, filled, gather
from kconn._engine.strong_components import strong_components


def component_roots(graph: Digraph) -> list[Ints]:
    """For each direction, return the roots that make one dominator tree of each component."""
    if not graph.directed:
        return [counting(graph.n)]
    sinks_first = strong_components(graph).representatives()
    sources_first = sinks_first.copy()
    sources_first.reverse_from(0)
    return [sinks_first, sources_first]


def is_entered_by_bridge(graph: Digraph, forest: DominatorForest, node: i64) -> bool:
    """Tell whether a single arc from a node's parent is the only way into the node's subtree."""
    parent = forest.parent[node]
    if parent == NONE or forest.tails[2 * node] != forest.tails[2 * node + 1]:
        return False
    reverse, v = graph.arcs(not forest.outward), forest.vertex[node]
    ways: i64 = 0
    for arc in range(reverse.first[v], reverse.first[v + 1]):
        tail = forest.node[reverse.heads[arc]]
        if forest.dominates(parent, tail) and not forest.dominates(node, tail):
            ways += reverse.weight(arc)
    return ways == 1


def strong_bridges(graph: Digraph, forests: list[DominatorForest]) -> tuple[Ints, Ints]:
    """Return the tails and heads of the bridges, sorted. An undirected one has the lower tail."""
    tails, heads = empty(), empty()
    for forest in forests:
        for node in range(graph.n):
            if is_entered_by_bridge(graph, forest, node):
                u, v = forest.vertex[forest.parent[node]], forest.vertex[node]
                as_found = forest.outward if graph.directed else u < v
                tails.push(u if as_found else v)
                heads.push(v if as_found else u)
    # Both forests may have found a bridge. Building a graph sorts the arcs and merges repeats.
    arcs = build(graph.n, tails, heads, directed=True, merge=True).out
    tails.clear()
    for v in range(graph.n):
        for _ in range(arcs.degree(v)):
            tails.push(v)
    return tails, arcs.heads


def strong_cut_vertices(forests: list[DominatorForest], cut_roots: list[int]) -> Ints:
    """Return the cut vertices, sorted. `sides_of_roots` tells which of the roots are such."""
    n = forests[0].vertex.size
    is_cut = filled(n, 0)
    for forest in forests:
        for node in range(n):
            if forest.size[node] > 1 and forest.parent[node] != NONE:
                is_cut[forest.vertex[node]] = 1
    for root in cut_roots:
        is_cut[root] = 1
    found = empty()
    for v in range(n):
        if is_cut[v] == 1:
            found.push(v)
    return found


def sides_of_roots(graph: Digraph, forest: DominatorForest) -> dict[int, Ints]:
    """Map each root that is a cut vertex to a sink among the components that it leaves behind."""
    sides: dict[int, Ints] = {}
    root_of = filled(graph.n, NONE)  # by node
    for node in range(graph.n):
        root_of[node] = node if forest.parent[node] == NONE else root_of[node - 1]
    left = strong_components(graph, gather(forest.vertex, forest.roots()))
    for component in range(left.count):
        begin, end = left.starts[component], left.starts[component + 1]
        root = root_of[forest.node[left.vertices[begin]]]
        if end - begin < forest.size[root] - 1 and forest.vertex[root] not in sides:
            sides[forest.vertex[root]] = left.members(component)
    return sides
