"""The basic algorithm that the paper improves on: remove one cut, recompute, repeat.

There are O(n) rounds, each of which searches at most the whole graph for a cut. With a linear cut
search that is O(m n) time, and an onion needs it.
"""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.solver import certify
from kconn._paper.counter import WorkCounter
from kconn._paper.parts import whole_graph
from kconn._paper.small_cut import small_cut
from kconn._paper.splitting import remove_cut, separate_components


def basic(graph: Digraph, counter: WorkCounter, seed: i64) -> None:
    """Find and prove the maximal k-connected subgraphs, of either kind and for any k."""
    parts = separate_components(whole_graph(graph), counter)
    while parts:
        part = parts.pop()
        cut = small_cut(part.graph, counter, seed)
        if cut is None:
            certify(part.graph, part.piece, counter.proof, seed)
        else:
            parts += remove_cut(part, cut, counter)
