"""Subgraphs: if every piece that is left after the splits is k-connected, they are the answer."""

from kconn_check._fast.arrays import NONE, Stack, i64
from kconn_check._fast.cuts import Piece, Pieces
from kconn_check._fast.fans import Order
from kconn_check._fast.graph import Digraph
from kconn_check._fast.reader import Reader


def prove(graph: Digraph, reader: Reader, k: i64, by_vertex: bool) -> list[list[str]]:
    """Check the splits and then the fans, and return the subgraphs."""
    pieces = Pieces(graph, reader, k, by_vertex)
    pieces.split_all(reader.fields["splits"], "splits")
    order, vertices = Order(graph, reader, by_vertex), Stack()
    subgraphs: list[list[str]] = []
    reader.enter_field(reader.fields["subgraphs"], "subgraphs")
    while reader.more():
        check_report(pieces, order, k, f"subgraph {len(subgraphs)}", vertices)
        subgraphs.append(graph.names(vertices))
    pieces.require_none_open()
    return subgraphs


def check_report(pieces: Pieces, order: Order, k: i64, place: str, vertices: Stack) -> Piece:
    """Check the subgraph or component at the cursor. Read its `vertices`, and close its piece."""
    reader = pieces.reader
    reader.label, reader.index = place, NONE
    record = reader.record("piece vertices out in")
    reader.go(record.fields["vertices"], place)
    reader.vertices(vertices)
    reader.go(record.fields["piece"], place)
    number = reader.integer()
    piece = pieces.open_piece(number)
    pieces.require_whole(piece, vertices, 0)
    order.ranks.clear()
    order.prove(vertices, k, record.fields, place)
    pieces.pieces[number] = None
    reader.at = record.end
    return piece
