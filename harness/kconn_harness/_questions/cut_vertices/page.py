"""The page of `kconn cut-vertices`."""

import kconn
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page
from kconn_harness._questions.cut_vertices.printing import by_number
from kconn_harness._questions.single_cuts.page import Names, add_single_cuts


def drawer_for(answer: kconn.CutVertices) -> GraphDrawer:
    """Draw the plain graph."""
    return GraphDrawer(answer.graph)


def add_answer(page: Page, answer: kconn.CutVertices, drawer: GraphDrawer) -> list[Choice]:
    """Add the list of cut vertices."""
    items = [(v,) for v in by_number(answer)]
    return add_single_cuts(page, answer, drawer, items, Names("cut vertex", "cut vertices"))
