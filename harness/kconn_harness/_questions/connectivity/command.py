"""`kconn connectivity`."""

import kconn
from kconn_harness._questions.entry import Request
from kconn_harness._questions.options import Between, Kind


def command(kind: Kind, between: Between = None) -> Request:
    """Find the connectivity of the graph or of two vertices, and a smallest cut.

    The connectivity is the fewest edges whose removal disconnects the graph, or the fewest vertices
    with --vertex. The output has this value, the edges or vertices of one such cut, and the smaller
    of the two parts that it leaves. With --between, the cut separates U from V, and the output also
    has as many disjoint paths from U to V as the value says.

    Example:
        kconn connectivity examples/islands.txt --between Ash Gull
    """
    return Request(kconn.Question("connectivity", kind.connectivity, between=between))
