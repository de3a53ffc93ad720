"""Algorithm 2ECS (section 3.2): the maximal 2-edge-connected subgraphs of a digraph.

The list L holds each vertex that has lost an arc since the last search from it. Once L is empty,
every strong bridge has more than delta arcs on both sides, so the recursion is
O(m / delta + delta) deep. There are O(m) local searches, each of which takes O(delta) time.

With delta = sqrt(m) that is O(m^(3/2)), the paper's running time. Here it bounds the scans, and
the dominator trees add a factor of log n to the time.
"""

from kconn.paper.cuts.strong_cuts import strong_bridge
from kconn.paper.local_edge_cut import one_edge_out
from kconn.paper.support.parts import Part
from kconn.paper.support.shrinking import ShrinkingPart
from kconn.paper.support.splitting import remove_cut


def two_ecs(part: Part) -> list[Part]:
    """Run 2ECS(G, L) on a strongly connected part, and return its recursive calls."""
    delta = part.delta
    bridge = strong_bridge(part)
    if bridge is None:
        part.report_as_subgraph()
        return []
    graph = ShrinkingPart(part)
    while graph.worklist.size > 0 and graph.m > 2 * delta:
        u = graph.worklist.extract()
        found = one_edge_out(graph.forward(), u, delta)
        if found is None and graph.directed:
            found = one_edge_out(graph.reverse(), u, delta)
        if found is not None:
            graph.cut_off(found)
    calls: list[Part] = []
    for component in graph.strong_components():
        if component is not part:  # an unchanged graph still has the bridge from above
            bridge = strong_bridge(component)
        if bridge is None:
            component.report_as_subgraph()
        else:
            calls += remove_cut(component, bridge)
    return calls
