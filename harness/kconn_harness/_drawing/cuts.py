"""A cut as a drawing: a split of a certificate, a smallest cut, or a witness of the audit.

To find the edges of a cut takes a scan of its side, so a caller that knows them passes them on.
"""

from itertools import islice
from typing import Final

from kconn.internal import NumberedCut, numbered
from kconn_harness._drawing.drawer import GraphDrawer, interleaved
from kconn_harness._drawing.model import Drawing, Pane
from kconn_harness.labels import counted

_DRAWN: Final = 45  # vertices on each side of a cut in a large graph
_NAMED: Final = 12

Edges = list[tuple[int, int]]


def crossing(drawer: GraphDrawer, cut: NumberedCut) -> Edges:
    """Return the edges of the cut, each from its tail to its head."""
    return cut.edges(numbered(drawer.graph))


def draw_cut(drawer: GraphDrawer, cut: NumberedCut, edges: Edges | None = None) -> Drawing:
    """Draw the whole graph if it is small, and else both sides of the cut where they meet."""
    if drawer.whole is not None:
        return drawer.whole
    edges = crossing(drawer, cut) if edges is None else edges
    seeds = [*sorted(cut.separator), *(v for edge in edges for v in edge)]
    seeds = list(dict.fromkeys(seeds))[: 2 * _DRAWN] or _contact(drawer, cut)
    side = drawer.near(seeds, _DRAWN, cut.side) or drawer.near([min(cut.side)], _DRAWN, cut.side)
    rest = drawer.near(seeds, _DRAWN, cut) or drawer.near(islice(cut, 1), _DRAWN, cut)
    # A drawing with too many edges loses its last vertices, and must keep some of each part.
    first = [*side[:1], *rest[:1], *seeds[:_DRAWN]]
    return drawer.draw([*first, *interleaved(seeds[_DRAWN:], side, rest)])


def cut_pane(
    drawer: GraphDrawer,
    cut: NumberedCut,
    drawing: Drawing,
    title: str = "",
    edges: Edges | None = None,
) -> Pane:
    """Bring out the three sets and the edges between them."""
    roles = "".join(
        "s" if v in cut.side else "x" if v in cut.separator else "r" if v in cut else "."
        for v in drawing.ids
    )
    places = drawing.places()
    pairs = dict.fromkeys(crossing(drawer, cut) if edges is None else edges)
    drawn = [(places[u], places[v]) for u, v in pairs if u in places and v in places]
    return Pane(drawing, title, roles=roles, cut=drawn)


def describe(drawer: GraphDrawer, cut: NumberedCut, edges: Edges) -> tuple[str, str]:
    """Say what holds the two sides together, in a few words and in a sentence."""
    graph = drawer.graph
    ends = ("side", "rest") if cut.outward else ("rest", "side")
    way = ("from the {} to the {}" if graph.directed else "between the {} and the {}").format(*ends)
    links = _first([drawer.walk_in_words(edge) for edge in edges[:_NAMED]], len(edges))
    if cut.separator:
        names = list(map(drawer.label, sorted(cut.separator)[:_NAMED]))
        at = f"{'vertex' if len(names) == 1 else 'vertices'} {_first(names, len(cut.separator))}"
        at += f" and the edge {links}" if edges else ""
        return f"at {at}", f"Without {at}, no path leads {way}."
    if not edges:
        return "with no edge", f"No edge leads {way}."
    size = counted(len(edges), "edge")
    if graph.weighted:
        weight = sum(numbered(graph).capacity(*edge) for edge in edges)
        size += f" of {'total ' * (len(edges) > 1)}weight {weight:,}"
    return f"at {size}", f"Only {size} {'leads' if len(edges) == 1 else 'lead'} {way}: {links}."


def _contact(drawer: GraphDrawer, cut: NumberedCut) -> list[int]:
    """Return the ends of an edge between side and rest, in either direction, if there is one."""
    return next(([u, v] for u in sorted(cut.side) for v in drawer.neighbours(u) if v in cut), [])


def _first(names: list[str], total: int) -> str:
    return ", ".join(names) + (f" and {total - len(names):,} more" if total > len(names) else "")
