"""The list of a page whose answer is a list of sets: subgraphs or components."""

from itertools import chain

from kconn_harness._drawing.charts import size_chart
from kconn_harness._drawing.drawer import DRAWN_PART, DRAWN_WHOLE, GraphDrawer, located
from kconn_harness._drawing.model import Choice, Drawing, Pane
from kconn_harness._drawing.page import Page
from kconn_harness.labels import counted


def add_sets(
    page: Page, drawer: GraphDrawer, promise: str, advice: str, share: float = 1.0
) -> list[Choice]:
    """Add the list of sets, and for a large graph their chart. `promise` is true of each set."""
    sizes = list(map(len, drawer.members.values()))
    if sizes and drawer.whole is None:
        page.remarks.append(_coverage(drawer))
        page.chart = size_chart(sizes, f"{drawer.noun.capitalize()}s by their number of vertices")
    footnote = "These are the largest; the command's output has them all."
    overview = drawer.overview([_coverage(drawer), advice])
    choices = chain(overview, (_choice(drawer, number, promise) for number in drawer.members))
    return page.add(f"{drawer.noun}s", len(sizes), choices, footnote, share)


def _coverage(drawer: GraphDrawer) -> str:
    """Say how many vertices are in a set, in several, and in none."""
    n, inside = len(drawer.graph.vertices), len(drawer.homes)
    shared = sum(len(own) > 1 for own in drawer.homes.values())
    several = f", {shared:,} of them in more than one" if shared else ""
    vertices = counted(inside, "vertex", "vertices")
    return f"In a {drawer.noun}: {vertices}{several}. In none: {n - inside:,}."


def _choice(drawer: GraphDrawer, number: int, promise: str) -> Choice:
    members = drawer.members[number]
    drawing = drawer.whole or _draw_part(drawer, number)
    drawn = located(drawing.places(), members)
    size = f"{len(members):,} vertices"
    if shared := sum(len(drawer.homes[v]) > 1 for v in members):
        size += f", {shared:,} shared"
    sentences = [promise, f"Vertices: {drawer.in_words(members)}."]
    title = f"{len(drawn):,} of its {len(members):,} vertices" if len(drawn) < len(members) else ""
    panes = [Pane(drawing, title, focus=drawn)]
    name = f"{drawer.noun.capitalize()} {number:,}"
    return Choice(name, size, panes, sentences, drawer.colours[number])


def _draw_part(drawer: GraphDrawer, number: int) -> Drawing:
    """Draw a set of a large graph, or some of it, and a few of its neighbours."""
    members = drawer.members[number]
    inside = sorted(members)
    if len(inside) > DRAWN_WHOLE:
        start = next((v for v in inside if len(drawer.homes[v]) > 1), inside[0])
        inside = drawer.near([start], DRAWN_PART, members)
    drawing = drawer.draw([*inside, *drawer.around(inside, members)], [number])
    drawer.add_paths(drawing, number)
    return drawing


def subgraph_promise(drawer: GraphDrawer, connectivity: str, k: int) -> str:
    """Say what it means that a set is a maximal k-connected subgraph."""
    graph, connected = drawer.graph, drawer.connected
    if k == 1:
        return f"It is {connected}, and no set that contains it is."
    lost = counted(k - 1, connectivity, "edges" if connectivity == "edge" else "vertices")
    lost = f"edges of total weight {k - 1:,} or less" if graph.weighted else lost
    return f"It stays {connected} after the loss of any {lost}, and no set that contains it does."
