"""The page of `kconn solve`: the subgraphs with their fans, and the splits between them."""

import kconn
from kconn.internal import split_count
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page
from kconn_harness._questions.subgraphs.drawer import SubgraphDrawer
from kconn_harness._questions.subgraphs.splits import split_choices
from kconn_harness._questions.vertex_sets.page import add_sets, subgraph_promise


def drawer_for(answer: kconn.Result) -> SubgraphDrawer:
    """Draw the subgraphs as regions."""
    return SubgraphDrawer(answer)


def add_answer(page: Page, answer: kconn.Result, drawer: SubgraphDrawer) -> list[Choice]:
    """Add the lists of subgraphs and splits."""
    advice = "Choose a vertex to see its paths, or a split to see its cut."
    listed = add_sets(
        page, drawer, subgraph_promise(answer.graph, answer.connectivity, answer.k), advice, 0.8
    )
    footnote = "These cut off the most; the certificate has them all."
    page.add("splits", split_count(answer), split_choices(drawer), footnote)
    return listed
