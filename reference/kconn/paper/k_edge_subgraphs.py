"""Algorithm kECS (section 5.2): the maximal k-edge-connected subgraphs, for a constant k > 2.

It is 2ECS with a cut of fewer than k arcs in the place of a strong bridge. Finding such a cut takes
O(m log n) time, so with delta = sqrt(m) the running time is O(m^(3/2) log n).

The variant for undirected graphs (section 5.3) has a faster cut search and delta = m / sqrt(n).
It takes O(m sqrt(n)) time for k = 3, and O((m + n log n) sqrt(n)) for a larger k.
"""

from mypy_extensions import i64

from kconn.paper.cuts.small_cut import small_edge_cut
from kconn.paper.local_k_edge_cut import k_edge_out, largest_set
from kconn.paper.support.parts import Part, default_delta
from kconn.paper.support.shrinking import ShrinkingPart
from kconn.paper.support.splitting import remove_cut


def k_ecs(part: Part) -> list[Part]:
    """Run kECS(G, L) on a strongly connected part, and return its recursive calls."""
    _lower_delta_if_small(part)
    k, delta = part.k, part.delta
    cut = small_edge_cut(part)
    if cut is None:
        part.report_as_subgraph()
        return []
    graph = ShrinkingPart(part)
    while graph.worklist.size > 0 and graph.m > largest_set(k, delta):
        u = graph.worklist.extract()
        found = k_edge_out(graph.forward(), u, delta, k)
        if found is None and graph.directed:
            found = k_edge_out(graph.reverse(), u, delta, k)
        if found is not None:
            graph.cut_off(found)
    calls: list[Part] = []
    for component in graph.strong_components():
        if component is not part:  # an unchanged graph still has the cut from above
            cut = small_edge_cut(component)
        if cut is None:
            component.report_as_subgraph()
        else:
            calls += remove_cut(component, cut)
    return calls


def _lower_delta_if_small(part: Part) -> None:
    """Give an undirected part that is too small for local searches its own delta, and L = V.

    The pseudocode leaves such a part to the basic algorithm. For k > 3 each round of that runs
    Gabow's algorithm, and all small parts together could take m sqrt(n) log n time.
    """
    if part.graph.directed or part.k <= 3:
        return
    own_delta: i64 = default_delta(part.graph, by_vertex=False)
    if largest_set(part.k, own_delta) < part.graph.m <= largest_set(part.k, part.delta):
        part.delta = own_delta
        part.set_list(everything=True)
