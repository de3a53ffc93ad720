"""The bridges: the two ends of one a line."""

from collections.abc import Iterator

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness.labels import counted, line


def fields(answer: kconn.Bridges, listed: Listed) -> Fields:
    """List the bridges."""
    return {"bridges": list(map(listed, answer.bridges))}


def oracle_fields(
    graph: kconn.Graph, question: kconn.Question, found: list[tuple[int, int]]
) -> Fields:
    """List an oracle's bridges."""
    return {"bridges": list(map(numbered(graph).labels, found))}


def lines(fields: Fields) -> Iterator[str]:
    """Yield each bridge."""
    return map(line, fields["bridges"])


def headline(question: kconn.Question, fields: Fields) -> str:
    """Count the bridges."""
    return counted(len(fields["bridges"]), "bridge")


def export(answer: kconn.Bridges) -> Export:
    """Give the table a row for each bridge, and mark the bridges among the graph's edges."""
    bridges = dict.fromkeys(by_number(answer))
    marked = Attribute("bridge", "boolean", lambda u, v: (u, v) in bridges)
    return Export(answer, ["source", "target"], [], ((edge, ()) for edge in bridges), [], [marked])


def by_number(answer: kconn.Bridges) -> list[tuple[int, int]]:
    """Return the ends of each bridge by their numbers."""
    number = numbered(answer.graph).by_label
    return [(number[u], number[v]) for u, v in answer]
