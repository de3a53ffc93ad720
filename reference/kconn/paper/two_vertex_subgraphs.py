"""Algorithm 2VCS (section 4.2): the maximal 2-vertex-connected subgraphs of a digraph.

It is 2ECS with a vertex in the place of an arc. That vertex may belong to a subgraph on either side
of the cut, so each side keeps a copy of it. Components of fewer than three vertices are dropped
where they arise, so the paper's two tests of the size do not appear here.

It takes O(m^(3/2)) scans, which is the paper's running time. The dominator trees add a factor of
log n to the time.
"""

from kconn.paper.cuts.strong_cuts import strong_articulation_point
from kconn.paper.local_vertex_cut import one_vertex_out
from kconn.paper.support.parts import Part
from kconn.paper.support.shrinking import ShrinkingPart
from kconn.paper.support.splitting import remove_cut


def two_vcs(part: Part) -> list[Part]:
    """Run 2VCS(G, L) on a strongly connected part, and return its recursive calls."""
    delta = part.delta
    point = strong_articulation_point(part)
    if point is None:
        part.report_as_subgraph()
        return []
    graph = ShrinkingPart(part)
    while graph.worklist.size > 0 and graph.m > 2 * delta:
        u = graph.worklist.extract()
        found = one_vertex_out(graph.forward(), u, delta)
        if found is None and graph.directed:
            found = one_vertex_out(graph.reverse(), u, delta)
        if found is not None:
            graph.cut_off(found)  # this includes split(x, N)
    calls: list[Part] = []
    for component in graph.strong_components():
        if component is not part:  # an unchanged graph still has the point from above
            point = strong_articulation_point(component)
        if point is None:
            component.report_as_subgraph()
        else:
            calls += remove_cut(component, point)  # this includes split(v, N)
    return calls
