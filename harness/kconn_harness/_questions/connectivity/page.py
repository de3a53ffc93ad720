"""The page of `kconn connectivity`: a smallest cut and, between two vertices, their paths."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, takewhile
from typing import Final

import kconn
from kconn.internal import Carrying, NumberedCut, numbered
from kconn_harness._drawing.cuts import cut_pane, describe, draw_cut
from kconn_harness._drawing.drawer import DRAWN_PART, DRAWN_WHOLE, GraphDrawer, located
from kconn_harness._drawing.model import Choice, Drawing, Pane
from kconn_harness._drawing.page import Page
from kconn_harness.labels import counted

_LISTED: Final = 100  # paths
_TOGETHER: Final = 24  # paths in one drawing


class ConnectivityDrawer(GraphDrawer):
    """Draws the plain graph."""

    def __init__(self, answer: kconn.Connectivity) -> None:
        super().__init__(answer.graph)
        self._answer = answer

    def add_answer(self, page: Page) -> list[Choice]:
        """Add the cut, and the list of paths."""
        answer, number = self._answer, numbered(self.graph).by_label
        choice = _no_cut(answer, self) if answer.cut is None else _cut(answer, answer.cut, self)
        listed = page.add("cut", answer.cut is not None, [choice], "")
        paths = [[number[label] for label in path] for path in answer.paths[:_LISTED]]
        choices = _paths(answer, self, list(zip(paths, answer.amounts, strict=False)))
        page.add("paths", len(answer.paths), choices, "The command's output has them all.")
        return listed


def _no_cut(answer: kconn.Connectivity, drawer: GraphDrawer) -> Choice:
    n = len(answer.graph.vertices)
    why = "A graph with fewer than two vertices has connectivity 0."
    if n > 1:
        why = (
            f"Each of the {n:,} vertices has an edge to each other one, so no removal of vertices "
            f"disconnects the graph. Its vertex connectivity is defined as {answer.value:,}."
        )
    panes = [Pane(drawer.whole or drawer.draw(range(min(n, 30))))] if n else []
    return Choice("No cut", "nothing disconnects this graph", panes, [why], overview=True)


def _cut(answer: kconn.Connectivity, split: kconn.Split, drawer: GraphDrawer) -> Choice:
    graph, between = numbered(answer.graph), answer.question.between
    side, separator = drawer.numbers(split.side), drawer.numbers(split.separator)
    cut = NumberedCut(True, side, separator, set(range(len(graph.vertices))))
    edges = [(graph.by_label[u], graph.by_label[v]) for u, v in split.edges]
    brief, bottleneck = describe(drawer, cut, edges)
    pane = cut_pane(drawer, cut, draw_cut(drawer, cut, edges), edges=edges)
    sizes = f"The side has {counted(len(side), 'vertex', 'vertices')}, and the rest {len(cut):,}."
    if between is None:
        disconnected = f"So the graph is not {drawer.connected}."
        proof = "No smaller cut exists." if answer.value else disconnected
    else:
        ends = graph.pair(*between)
        ringed = located(pane.drawing.places(), ends)
        pane = replace(pane, ringed=ringed, legend={"ringed": "asked about"})
        proof = "The side holds {} and the rest holds {}.".format(*map(drawer.label, ends))
        proof += " The paths show that no smaller cut separates them." if answer.value else ""
    return Choice("Smallest cut", brief, [pane], [f"{sizes} {bottleneck}", proof])


def _paths(answer: kconn.Connectivity, drawer: GraphDrawer, paths: Carrying) -> Iterator[Choice]:
    if not paths:
        return
    total, weighted = len(answer.paths), answer.graph.weighted
    way = f"from {drawer.label(paths[0][0][0])} to {drawer.label(paths[0][0][-1])}"
    if total > 1:
        shared = "inner vertex" if answer.question.by_vertex else "edge"
        fact = f"{total:,} paths lead {way}, and no two share an {shared}."
        if weighted:
            fact = f"{total:,} paths carry {answer.value:,} {way}, and no edge exceeds its weight."
        pane = _pane(drawer, paths[:_TOGETHER], total)
        yield Choice("All paths", way, [pane], [fact], overview=True)
    for number, (path, amount) in enumerate(paths, start=1):
        size = counted(len(path) - 1, "edge") + (f", weight {amount:,}" if weighted else "")
        pane, sentence = _pane(drawer, [(path, amount)], 1), f"It leads {way}, with {size}."
        sentence += " Only its beginning is shown here." if pane.title else ""
        yield Choice(f"Path {number:,}", size, [pane], [sentence])


def _pane(drawer: GraphDrawer, paths: Carrying, total: int) -> Pane:
    """Draw paths in a small graph, or else as many of them alone as fit."""
    while drawer.whole is None and len(paths) > 1 and len(_vertices(paths)) > DRAWN_WHOLE:
        paths = paths[:-1]
    drawing = drawer.whole or _alone(drawer, paths)
    places, (first, *_, last) = drawing.places(), paths[0][0]
    shown = [[places[v] for v in takewhile(places.__contains__, path)] for path, _ in paths]
    title = f"The {len(paths):,} shortest of {total:,} paths" if len(paths) < total else ""
    if last not in places:
        title = f"The first {len(shown[0]):,} vertices of a path"
    role = dict.fromkeys(_vertices(paths), "p") | {first: "u", last: "v"}
    roles = "".join(role.get(v, ".") for v in drawing.ids)
    amounts = [f"{amount:,}" for _, amount in paths if drawer.graph.weighted]
    return Pane(drawing, title, roles=roles, paths=shown, amounts=amounts)


def _alone(drawer: GraphDrawer, paths: Carrying) -> Drawing:
    """Draw the vertices of some paths, with no other edge than theirs."""
    ids = _vertices(paths)
    ids = ids if len(ids) <= DRAWN_WHOLE else ids[:DRAWN_PART]
    places, graph = {v: place for place, v in enumerate(ids)}, drawer.graph
    heads: list[list[int]] = [[] for _ in ids]
    for u, v in (step for path, _ in paths for step in pairwise(path)):
        if u in places and v in places and not (graph.weighted and places[v] in heads[places[u]]):
            heads[places[u]].append(places[v])
    labels = list(map(drawer.label, ids))
    drawing = Drawing("", graph.directed, False, ids, labels, heads, [0] * len(ids), [])
    if graph.weighted:
        weight = numbered(graph).capacity
        drawing.weights = [[f"{weight(u, ids[v]):,}" for v in heads[places[u]]] for u in ids]
    return drawing


def _vertices(paths: Carrying) -> list[int]:
    return list(dict.fromkeys(v for path, _ in paths for v in path))
