"""`kconn cut-vertices`."""

import kconn
from kconn_harness._questions.entry import Request


def command() -> Request:
    """Find the vertices whose removal disconnects a part of the graph.

    A vertex is a cut vertex, or articulation point, if the graph has more connected components
    without it. In a directed graph these are the strongly connected components. Each line of the
    output has one cut vertex.

    Example:
        kconn cut-vertices examples/islands.txt
    """
    return Request(kconn.Question("cut-vertices"))
