"""`kconn hierarchy`."""

import kconn
from kconn_harness._questions.entry import Request
from kconn_harness._questions.options import Kind


def command(kind: Kind) -> Request:
    """Find the maximal k-connected subgraphs for every k, as a tree of blocks.

    A block is a set that is a maximal k-connected subgraph for some k. Each line of the output has
    the largest such k and then the vertices of one block. The blocks inside it follow, indented.

    Example:
        kconn hierarchy examples/islands.txt --vertex
    """
    return Request(kconn.Question("hierarchy", kind.connectivity))
