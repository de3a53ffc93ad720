"""`kconn bridges`."""

import kconn
from kconn_harness._questions.entry import Request


def command() -> Request:
    """Find the edges whose removal disconnects a part of the graph.

    An edge is a bridge if the graph has more connected components without it. In a directed graph
    these are the strongly connected components. Each line of the output has the ends of one bridge.

    Example:
        kconn bridges examples/islands.txt
    """
    return Request(kconn.Question("bridges"))
