"""`kconn components`."""

import kconn
from kconn_harness._questions.entry import Request
from kconn_harness._questions.options import K, Kind


def command(k: K, kind: Kind) -> Request:
    """Find the k-connected components, whose paths may use the whole graph.

    A component is a maximal set in which each vertex has k disjoint paths to each other one. The
    paths share no edge, or no inner vertex with --vertex. They may leave the set, which those of
    `kconn solve` may not. Each line of the output lists the vertices of one component.

    Example:
        kconn components examples/islands.txt -k 2
    """
    return Request(kconn.Question("components", kind.connectivity, k))
