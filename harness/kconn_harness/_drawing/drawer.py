"""Drawings of one graph: all of it if it is small, and else the parts that matter."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Container, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nsmallest
from itertools import chain, islice, zip_longest
from typing import Any, Final

import kconn
from kconn.internal import NumberedGraph, Subsets, numbered, other_names
from kconn_harness._drawing.model import COLOURS, Choice, Drawing, Pane, Region, label_text
from kconn_harness._drawing.page import Page
from kconn_harness._export.model import memberships
from kconn_harness.labels import counted

MOST_VERTICES: Final = 400  # of a graph that is drawn whole
MOST_EDGES: Final = 4_000  # of any drawing
_MOST_PARALLEL: Final = 8  # edges that are drawn from one vertex to another
DRAWN_WHOLE: Final = 200  # in a large graph, the size up to which a set is drawn whole
DRAWN_PART: Final = 120  # how many vertices are drawn of a larger one
_DRAWN_AROUND: Final = 24  # how many neighbours are drawn with it
_SCANNED: Final = 1_000  # neighbours of a hub, in the search for those
_NAMED: Final = 20  # vertices of a set, in a sentence
_MOST_AT_A_HUB: Final = 8  # sets that a part shows for the sake of one vertex


class GraphDrawer(ABC):
    """Draws a graph with an answer. Vertices are given by their numbers in the graph.

    `sets` are shown as coloured regions, numbered from 1, and `noun` says what they are.
    """

    answer_is_sets = False  # if so, a finding is drawn as a claimed set beside a true one
    shows_all_sets = False  # whether all sets can be drawn at once, which nested ones cannot

    def __init__(
        self, graph: kconn.Graph, sets: Iterable[Sequence[int]] = (), noun: str = ""
    ) -> None:
        self.graph, self.noun = graph, noun
        self.connected = "strongly connected" if graph.directed else "connected"
        self.members = {number: set(members) for number, members in enumerate(sets, start=1)}
        self.homes = memberships(self.members.values())
        self.colours = _colours(self.members)
        self._subsets = Subsets(graph, "edge")
        # The graph with its parallel edges as one, so that no search scans a bundle.
        self.simple = NumberedGraph(graph.vertices, [], numbered(graph).digraph_for("edge"), False)
        self._other_names = other_names(graph)

    @abstractmethod
    def add_answer(self, page: Page) -> list[Choice]:
        """Add the answer's lists, chart and remarks to a page, and return the first list."""

    def overview(self, sentences: list[str], **emphasis: Any) -> Iterator[Choice]:
        """Yield a view of the whole graph, if that is drawn. `emphasis` has fields of its pane."""
        if self.whole is not None and self.graph.vertices:
            size = counted(len(self.graph.vertices), "vertex", "vertices")
            panes = [Pane(self.whole, **emphasis)]
            yield Choice("Whole graph", size, panes, sentences, overview=True)

    @cached_property
    def whole(self) -> Drawing | None:
        """The drawing of the whole graph with all paths, if it is small enough."""
        n = len(self.graph.vertices)
        if n > MOST_VERTICES or self.graph.edge_count > MOST_EDGES:
            return None
        drawing = self.draw(range(n), self.members)
        for number in self.members:
            self.add_paths(drawing, number)
        return drawing

    def draw(self, vertices: Iterable[int], sets: Iterable[int] = ()) -> Drawing:
        """Draw as many of the first vertices as have few enough edges, with their sets."""
        ids = list(dict.fromkeys(vertices))
        while sum(map(len, rows := self._edges(ids))) > MOST_EDGES:
            del ids[len(ids) * 3 // 4 :]
        homes = [self.homes.get(v, []) for v in ids]
        shown = sorted({*sets, *(i for own in homes for i in own[:_MOST_AT_A_HUB])})
        drawing = Drawing(
            noun=self.noun,
            directed=self.graph.directed,
            whole=len(ids) == len(self.graph.vertices),
            ids=ids,
            labels=list(map(self.label, ids)),
            heads=[[v for v, _ in row] for row in rows],
            memberships=list(map(len, homes)),
            regions=[],
        )
        if self.graph.weighted:
            drawing.weights = [[f"{weight:,}" for _, weight in row] for row in rows]
        places = drawing.places()
        for number in shown:
            if inside := located(places, self.members[number]):
                drawing.regions.append(Region(inside, number, self.colours[number]))
        return drawing

    def add_paths(self, drawing: Drawing, number: int) -> None:  # noqa: B027
        """Give their paths to the drawn vertices of one set. A plain set has none."""

    def numbers(self, labels: Iterable[Hashable]) -> set[int]:
        """Return the vertices with these labels, without any that the graph lacks."""
        known = numbered(self.graph).by_label
        return {known[label] for label in labels if label in known}

    def label(self, v: int) -> str:
        """Return the label of a vertex, with any other name that its file gave it."""
        label = label_text(self.graph.vertices[v])
        other = None if self._other_names is None else self._other_names.names[v]
        return f"{label} ({label_text(other)})" if other and label_text(other) != label else label

    def walk_in_words(self, walk: Iterable[int]) -> str:
        """Name an edge or a path by its vertices."""
        return (" → " if self.graph.directed else " \N{EN DASH} ").join(map(self.label, walk))

    def in_words(self, vertices: Collection[int], total: int = 0) -> str:
        """Name the first of some vertices, and count the others. They may be part of a total."""
        names = ", ".join(map(self.label, nsmallest(_NAMED, vertices)))
        more = (total or len(vertices)) - _NAMED
        return names + (f" and {more:,} more" if more > 0 else "")

    def neighbours(self, v: int) -> Iterator[int]:
        """Yield the other ends of the edges at v, whatever their direction."""
        for outward in (True, False) if self.graph.directed else (True,):
            yield from self.simple.neighbours(v, outward)

    def near(self, seeds: Iterable[int], count: int, within: Container[int]) -> list[int]:
        """Return up to `count` vertices of a set, nearest to the seeds first."""
        queue = list(islice(seeds, count))
        found = dict.fromkeys(v for v in queue if v in within)
        for v in queue:
            for w in self.neighbours(v):
                if len(found) >= count:
                    return list(found)
                if w in within and w not in found:
                    found[w] = None
                    queue.append(w)
        return list(found)

    def around(self, inside: Iterable[int], members: Container[int]) -> list[int]:
        """Return a few vertices outside a set that are next to these vertices of it."""
        outside = (
            (w for w in islice(self.neighbours(v), _SCANNED) if w not in members) for v in inside
        )
        near = dict.fromkeys(interleaved(*(list(islice(some, 6)) for some in outside)))
        return list(islice(near, _DRAWN_AROUND))

    def _edges(self, ids: list[int]) -> list[list[tuple[int, int]]]:
        """List the edges to draw from each vertex, with their weights. Parallel ones repeat."""
        most = 1 if self.graph.weighted else _MOST_PARALLEL
        return [
            [
                (v, weight)
                for v, weight in arcs
                if self.graph.directed or u < v
                for _ in range(min(weight, most))
            ]
            for u, arcs in enumerate(self._subsets.edges(ids))
        ]


def located(places: dict[int, int], vertices: Collection[int]) -> list[int]:
    """Return the positions in a drawing of those vertices that it has."""
    if len(vertices) < len(places):
        return sorted(places[v] for v in vertices if v in places)
    return [place for v, place in places.items() if v in vertices]


def interleaved(*lists: Iterable[int]) -> list[int]:
    """Take from each list in turn, so that a drawing which is cut short keeps some of each."""
    return [v for v in chain.from_iterable(zip_longest(*lists)) if v is not None]


def _colours(sets: dict[int, set[int]]) -> dict[int, int]:
    """Take the colours in turn, but where possible not one of a set that shares a vertex."""
    colours: dict[int, int] = {}
    used_at: dict[int, int] = {}  # a bit for each colour
    for number, members in sets.items():
        used = 0
        for v in members:
            used |= used_at.get(v, 0)
        turn = [(number - 1 + step) % COLOURS for step in range(COLOURS)]
        colours[number] = next((c for c in turn if not used >> c & 1), turn[0])
        for v in members:
            used_at[v] = used_at.get(v, 0) | 1 << colours[number]
    return colours
