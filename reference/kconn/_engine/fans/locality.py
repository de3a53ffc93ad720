"""Renumbering a piece, so that neighbours lie close together in memory.

The copy costs about two passes over the graph, so it is made only if searches will need many more.
"""

from typing import Final

from mypy_extensions import i64

from kconn._engine.fans.piece import Piece
from kconn._engine.fans.search import REMOVED
from kconn._engine.ints import Ints, empty, filled

CACHED: Final = 30_000  # up to this many vertices, the arrays fit in a processor's cache anyway
NEAR: Final = 1_000  # vertices whose numbers differ by less share pages of memory


def is_worth_renumbering(piece: Piece) -> bool:
    """Is a peeled piece large and scattered, and so sparse that most vertices need a search?"""
    if piece.size <= CACHED or not piece.is_open():
        return False
    out = piece.graph.out
    arcs: i64 = 0
    scattered: i64 = 0
    for v in range(piece.graph.n):
        if piece.rank[v] != REMOVED:
            arcs += min(piece.out_degree[v], out.degree(v))
            if not -NEAR < out.heads[out.first[v]] - v < NEAR:
                scattered += 1
    return (
        arcs <= (min(piece.proof.k, out.heads.size // piece.size) + 1) * piece.size
        and 2 * scattered > piece.size
    )


def breadth_first(piece: Piece) -> Ints:
    """List the vertices of the piece as breadth-first searches meet them."""
    arcs, order, listed = piece.graph.out, empty(piece.size), filled(piece.graph.n, 0)
    for root in range(piece.graph.n):
        if listed[root] == 1 or piece.rank[root] == REMOVED:
            continue
        at, listed[root] = order.size, 1
        order.push(root)
        while at < order.size:
            for arc in range(arcs.first[order[at]], arcs.first[order[at] + 1]):
                w = arcs.heads[arc]
                if listed[w] == 0 and piece.rank[w] != REMOVED:
                    listed[w] = 1
                    order.push(w)
            at += 1
    return order
