"""The basic algorithm (sections 3.2, 4.2 and 5.2), which the paper improves on.

It removes one small cut and recurses on the strongly connected components that are left. The
recursion is O(n) deep, and each level searches at most the whole graph for cuts. With a linear cut
search that is O(m n) time, and a chain of small blocks does take that long.
"""

from kconn.paper.cuts.small_cut import small_cut
from kconn.paper.support.parts import Part
from kconn.paper.support.splitting import remove_cut


def basic(part: Part) -> list[Part]:
    """Run one round on a strongly connected part, for either kind and any k. Return its calls."""
    cut = small_cut(part)
    if cut is None:
        part.report_as_subgraph()
        return []
    return remove_cut(part, cut)
