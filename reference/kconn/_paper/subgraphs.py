"""Algorithms 2ECS (section 3.2), 2VCS (4.2) and kECS (5.2), and the undirected variant (5.3).

They are one scheme, and differ in the local search, the cut search and delta:

    2ECS    1EdgeOut      a strong bridge                O(m^(3/2))
    2VCS    1VertexOut    a strong articulation point    O(m^(3/2))
    kECS    kEOut         a cut of fewer than k edges    O(m^(3/2) log n)

The list L holds each vertex that has lost an arc since it was last searched from. Once L is empty,
every small cut has more than delta arcs on both sides, so the recursion is O(m / delta + delta)
deep. There are O(m) local searches, each in O(delta) time. The bounds are the paper's.
For k = 2 they hold here for scans, and the dominator trees add a factor of log n to the time.
"""

from math import isqrt
from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.solver import certify
from kconn._engine.ints import NONE
from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.local_search import LocalSearch
from kconn._paper.parts import Part, whole_graph
from kconn._paper.shrinking import ShrinkingGraph, Worklist
from kconn._paper.small_cut import small_cut
from kconn._paper.splitting import Splitter, remove_cut, separate_components


@final
class Decomposition:
    """One run. The recursive calls wait on a stack, as they go deeper than Python's would."""

    def __init__(self, search: LocalSearch, seed: i64) -> None:
        self.search: Final = search
        self.counter: Final[WorkCounter] = search.counter
        self.seed: Final = seed
        self.calls: Final[list[Part]] = []

    def decompose(self, graph: Digraph, delta: i64) -> None:
        """Find and prove the maximal k-connected subgraphs of any digraph."""
        self.calls.extend(separate_components(whole_graph(graph, delta), self.counter))
        while self.calls:
            self._call(self.calls.pop())

    def _call(self, part: Part) -> None:
        """Run the body of the algorithm on a strongly connected graph G and its list L."""
        cut = self._cut_or_report(part)
        if cut is None:
            return
        parts = self._split_locally(part)
        if parts is None:  # G is unchanged, so it is still strongly connected and has this cut
            self.calls.extend(remove_cut(part, cut, self.counter))
            return
        for each in parts:
            for component in separate_components(each, self.counter):
                cut = self._cut_or_report(component)
                if cut is not None:
                    self.calls.extend(remove_cut(component, cut, self.counter))

    def _cut_or_report(self, part: Part) -> Cut | None:
        """Return a small cut. A part that has none is a subgraph, and gets its witness."""
        cut = small_cut(part.graph, self.counter, self.seed)
        if cut is None:
            certify(part.graph, part.piece, self.counter.proof, self.seed)
        return cut

    def _split_locally(self, part: Part) -> list[Part] | None:
        """Run the while loop. Return the parts that G falls into, or None if it stays whole."""
        # A graph with more arcs than a local search can return is never returned whole.
        if part.graph.m <= self.search.largest(part.delta) and not self._lower_delta(part):
            return None
        largest_local_set = self.search.largest(part.delta)
        graph = ShrinkingGraph(part.graph, self.search.spare)
        splitter, worklist = Splitter(part, self.counter), _take_list(part)
        u = worklist.extract()
        while u != NONE and graph.m > largest_local_set:
            cut = self._search_from(graph, u, part)
            if cut is not None:
                graph.remove(cut.side, worklist)  # x loses arcs too, so it joins L
                splitter.split_off(cut, graph.members)
                self.counter.local_splits += 1
            u = worklist.extract()
        self.counter.count_global(2 * part.graph.m - graph.m)  # the copy and the deletions
        if graph.members.size == part.graph.n:
            return None
        parts = splitter.finish(graph.members)
        for each in parts:  # every arc that they lack has been through L already
            each.set_list(False)
        return parts

    def _lower_delta(self, part: Part) -> bool:
        """Start afresh on a small part, with its own delta, if the undirected bound needs that.

        The pseudocode leaves such a part to the basic algorithm. For k > 3 each of its rounds pays
        for Gabow's algorithm, and all small parts together could take m sqrt(n) log n time.
        """
        if part.graph.directed or self.counter.proof.k <= 3:
            return False
        delta: i64 = default_delta(part.graph, False)
        if part.graph.m <= self.search.largest(delta):
            return False
        part.delta = delta
        part.set_list(True)
        return True

    def _search_from(self, graph: ShrinkingGraph, u: i64, part: Part) -> Cut | None:
        self.counter.local_searches += 1
        cut = self.search.find(graph.out, u, part.delta)
        if cut is None and part.graph.directed:
            self.counter.local_searches += 1
            cut = self.search.find(graph.into, u, part.delta)
        return cut


def default_delta(graph: Digraph, by_vertex: bool) -> int:
    """Return sqrt(m), or m / sqrt(n) for edge connectivity in an undirected graph."""
    n, m = int(graph.n), int(graph.m)
    return max(1, isqrt(m if graph.directed or by_vertex else m * m // max(1, n)))


def _take_list(part: Part) -> Worklist:
    worklist = Worklist(part.graph.n)
    for v in range(part.graph.n):
        if part.listed[v] == 1:
            worklist.add(v)
    part.set_list(False)
    return worklist
