"""The page of any answer. What it lists comes from its question's folder."""

import os

import kconn
from kconn.internal import Answer, display_name
from kconn_check.checker import describe
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.page import Page
from kconn_harness._pages.markup import render
from kconn_harness._questions.report import report
from kconn_harness._questions.table import QUESTIONS
from kconn_harness.labels import counted


def answer_page(answer: Answer[object], source: str) -> bytes:
    """Return the page for an answer. `source` is the path of the graph."""
    headline, facts = answer_in_words(answer), graph_facts(answer.graph, source)
    if answer.verified:
        page = Page("good", "Proved: the checker accepted the certificate", headline, facts)
    else:
        verdict = "Not checked: the checker did not see the certificate"
        page = Page("unsure", verdict, headline, facts)
    page.remarks += (f"Notice: {notice}" for notice in answer.graph.notices)
    choices = drawer_for(answer).add_answer(page)
    # A pane has a title if it draws only some of what it is about, which makes a poor start.
    page.first = next((c for c in choices if c.panes and not c.panes[0].title), None)
    return render(page)


def drawer_for(answer: Answer[object]) -> GraphDrawer:
    """Return what draws the graph with this answer."""
    return QUESTIONS[answer.question.name].drawer(answer)


def answer_in_words(answer: Answer[object]) -> str:
    """Sum an answer up for a heading."""
    words = report(answer).headline()
    words = words if answer.question.between else words.partition(";")[0]
    return words[0].upper() + words[1:]


def file_name(path: str) -> str:
    """Name a file without its folder, which a page that is passed on should not give away."""
    return os.path.basename(display_name(path))


def graph_facts(graph: kconn.Graph, source: str) -> list[str]:
    """Say how the graph was read."""
    size = counted(len(graph.vertices), "vertex", "vertices"), counted(graph.edge_count, "edge")
    facts = [file_name(source), describe(graph.directed, graph.multigraph, graph.weighted), *size]
    counts = {"loop": graph.loops, "repeat": graph.repeats}
    aside = [counted(count, noun) for noun, count in counts.items() if count]
    return [*facts, f"set aside {' and '.join(aside)}"] if aside else facts
