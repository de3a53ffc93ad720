"""The page of `kconn bridges`."""

import kconn
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page
from kconn_harness._questions.bridges.printing import by_number
from kconn_harness._questions.single_cuts.page import Names, add_single_cuts


def drawer_for(answer: kconn.Bridges) -> GraphDrawer:
    """Draw the plain graph."""
    return GraphDrawer(answer.graph)


def add_answer(page: Page, answer: kconn.Bridges, drawer: GraphDrawer) -> list[Choice]:
    """Add the list of bridges."""
    return add_single_cuts(page, answer, drawer, by_number(answer), Names("bridge", "bridges"))
