"""The hierarchy: one sequence of splits serves every k, and a block has fans for its own k only.

A piece's `owner` is the block that encloses it, and its `k` is one more than that block's
connectivity. docs/certificates/hierarchy.md has the format and the proof.
"""

from kconn_check._fast.arrays import HUGE, NONE, Stack, i64
from kconn_check._fast.cuts import Pieces, too_small
from kconn_check._fast.fans import Order
from kconn_check._fast.graph import Digraph
from kconn_check._fast.reader import Reader
from kconn_check._fast.syntax import (
    Field,
)
from kconn_check.checker import (
    Block,
    RejectedError,
)


class Claim:
    """A block whose place in the tree has been checked, but not yet its fans."""

    def __init__(self, fields: dict[str, Field], k: i64, size: i64, head: i64, parent: i64) -> None:
        self.fields = fields
        self.k = k
        self.size = size
        self.head = head
        self.parent = parent
        self.names: list[str] = []

    def block(self) -> Block:
        """Return what the verdict says of it."""
        head = None if self.head == NONE else int(self.head)
        return Block(self.k, self.names, head, None if self.parent == NONE else int(self.parent))


def prove(graph: Digraph, reader: Reader, _: i64, by_vertex: bool) -> list[Block]:
    """Check the tree from the top down, and then the fans from the inside out."""
    pieces, vertices = Pieces(graph, reader, 1, by_vertex), Stack()
    pieces.split_all(reader.fields["splits"], "splits")
    claims: list[Claim] = []
    reader.enter_field(reader.fields["blocks"], "blocks")
    while reader.more():
        claims.append(enclose(pieces, claims, vertices))
    pieces.require_none_open()

    for index, claim in enumerate(claims):
        head = claim.head
        if head != NONE and not (head < len(claims) and claims[head].parent == index):
            raise RejectedError("block-head", f"block {index}", "its head is not a child of it")
    order = Order(graph, reader, by_vertex)
    for index, claim in enumerate(claims):
        if claim.head == NONE:
            prove_chain(order, claims, index, vertices)
    return [claim.block() for claim in claims]


def enclose(pieces: Pieces, claims: list[Claim], vertices: Stack) -> Claim:
    """Read the next block, make it enclose its piece, and carry out its splits."""
    reader, place = pieces.reader, f"block {len(claims)}"
    reader.label, reader.index = place, NONE
    record = reader.record("piece connectivity head vertices out in splits")
    head = read_head(reader, record.fields["head"], place)
    reader.go(record.fields["vertices"], place)
    reader.vertices(vertices)
    reader.go(record.fields["connectivity"], place)
    k = reader.integer()
    reader.go(record.fields["piece"], place)
    piece = pieces.open_piece(reader.integer())

    if k < piece.k:
        raise RejectedError("block-level", place, "its connectivity does not exceed its parent's")
    if too_small(piece.size, k, pieces.by_vertex):
        raise RejectedError("block-size", place, "it has too few vertices for its connectivity")
    if piece.owner != NONE and piece.size == claims[piece.owner].size:
        raise RejectedError("block-size", place, "it has all the vertices of its parent")
    # That the head makes up the difference is checked with the fans.
    pieces.require_whole(piece, vertices, i64(0) if head == NONE else piece.size - vertices.size)

    claim = Claim(record.fields, k, piece.size, head, piece.owner)
    piece.k, piece.owner = k + 1, len(claims)
    pieces.split_all(record.fields["splits"], place)
    reader.at = record.end
    return claim


def read_head(reader: Reader, field: Field, place: str) -> i64:
    """Read null as NONE, or else the place of a block. No block has the place HUGE."""
    reader.go(field, place)
    if reader.skip(b"null"):
        return NONE
    head = reader.integer()
    return i64(HUGE) if head == NONE else head


def prove_chain(order: Order, claims: list[Claim], index: i64, vertices: Stack) -> None:
    """Check the fans of a block with no head, then of the block whose head it is, and so on."""
    order.ranks.clear()
    while True:
        claim, place = claims[index], f"block {index}"
        order.reader.go(claim.fields["vertices"], place)
        order.reader.vertices(vertices)
        if order.ranks.size + vertices.size != claim.size:
            raise RejectedError("whole-piece", place, "its vertices are not those of its piece")
        order.prove(vertices, claim.k, claim.fields, place)
        claim.names = order.graph.names(vertices)
        if claim.parent == NONE or claims[claim.parent].head != index:
            return
        index = claim.parent
