"""The list of splits: the half of the certificate that shows the subgraphs to be maximal."""

import heapq
from collections.abc import Iterator
from typing import Final

import kconn
from kconn.internal import NumberedCut, splits
from kconn_harness._drawing.cuts import crossing, cut_pane, describe, draw_cut
from kconn_harness._drawing.model import Choice
from kconn_harness._questions.vertex_sets.page import SetsDrawer
from kconn_harness.labels import counted

_LISTED: Final = 100  # splits of a large graph


def split_choices(drawer: SetsDrawer[kconn.Result]) -> Iterator[Choice]:
    """Yield all splits of a small graph in order, or the largest splits of a large one."""
    if drawer.whole is not None:
        yield from (_choice(drawer, number, cut) for number, cut in splits(drawer.answer))
        return
    sizes = ((-len(cut.side), number) for number, cut in splits(drawer.answer))
    ranks = {number: rank for rank, (_, number) in enumerate(heapq.nsmallest(_LISTED, sizes))}
    found = {ranks[i]: _choice(drawer, i, cut) for i, cut in splits(drawer.answer) if i in ranks}
    yield from (found[rank] for rank in sorted(found))


def _choice(drawer: SetsDrawer[kconn.Result], number: int, cut: NumberedCut) -> Choice:
    result, size = drawer.answer, len(cut.piece)
    edges = crossing(drawer, cut)
    drawing = draw_cut(drawer, cut, edges)
    brief, bottleneck = describe(drawer, cut, edges)
    side = counted(len(cut.side), "vertex", "vertices")
    piece = f"the {size:,} that earlier splits left in its piece"
    piece = f"the graph's {size:,}" if size == len(drawer.graph.vertices) else piece
    sentences = [
        f"The side has {side} of {piece}. {bottleneck}",
        f"So no {result.k}-{result.connectivity}-connected subgraph has vertices in both.",
    ]
    trivial = result.k if result.question.by_vertex else 1
    halves = [cut.side | cut.separator]
    if size - len(cut.side) <= trivial:
        halves.append(cut.piece - cut.side)
    dropped = {v for half in halves if len(half) <= trivial for v in half}
    drops = [v for v in drawing.ids if v in dropped]
    panes = [cut_pane(drawer, cut, drawing, edges=edges)]
    if len(cut.side) == 1:
        side = f"vertex {drawer.label(min(cut.side))}"
    return Choice(f"Split {number:,}", f"cuts off {side} {brief}", panes, sentences, drops=drops)
