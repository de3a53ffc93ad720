"""One strong bridge or one strong articulation point of a strongly connected graph.

Each takes O(m log n) time, for the dominator trees of the graph and of its reverse.
"""

from mypy_extensions import i64

from kconn._engine.dominators.strong_cuts import is_entered_by_bridge
from kconn._engine.dominators.trees import DominatorForest, dominator_forest
from kconn._engine.ints import empty, filled
from kconn._engine.proof import Cut
from kconn._engine.strong_components import strong_components
from kconn.paper.support.parts import Part


def strong_bridge(part: Part) -> Cut | None:
    """Return a side of one strong bridge, if there is one: all that its head dominates."""
    graph = part.graph
    for outward in graph.directions():
        tree = _dominator_tree(part, outward)
        for node in range(1, graph.n):
            part.counter.count_global(graph.arcs(not outward).degree(tree.vertex[node]))
            if is_entered_by_bridge(graph, tree, node):
                return Cut(not outward, tree.dominated(node), empty())
    return None


def strong_articulation_point(part: Part) -> Cut | None:
    """Return a strong articulation point x with a sink component of the graph without x.

    2VCS takes any component, but one that is neither sink nor source may have no arc to or from x.
    """
    separator = filled(1, _some_dominator(part))
    components = strong_components(part.graph, separator)
    part.counter.count_global(part.graph.m)
    if components.count <= 1:
        return None
    return Cut(outward=True, side=components.members(0), separator=separator)


def _some_dominator(part: Part) -> i64:
    """Return a vertex that dominates another: the root, vertex 0, only if there is no other."""
    for outward in part.graph.directions():
        tree = _dominator_tree(part, outward)
        for node in range(1, part.graph.n):
            if tree.size[node] > 1:
                return tree.vertex[node]
    return 0


def _dominator_tree(part: Part, outward: bool) -> DominatorForest:
    part.counter.count_global(2 * part.graph.m)
    return dominator_forest(part.graph, outward, filled(1, 0))
