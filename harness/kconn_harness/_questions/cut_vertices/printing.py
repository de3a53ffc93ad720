"""The cut vertices: one a line."""

from collections.abc import Iterator

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness.labels import counted, quote


def fields(answer: kconn.CutVertices, listed: Listed) -> Fields:
    """List the cut vertices."""
    return {"cut_vertices": listed(answer.cut_vertices)}


def oracle_fields(graph: kconn.Graph, question: kconn.Question, found: list[int]) -> Fields:
    """List an oracle's cut vertices."""
    return {"cut_vertices": numbered(graph).labels(found)}


def lines(fields: Fields) -> Iterator[str]:
    """Yield each cut vertex."""
    return map(quote, fields["cut_vertices"])


def headline(question: kconn.Question, fields: Fields) -> str:
    """Count the cut vertices."""
    return counted(len(fields["cut_vertices"]), "cut vertex", "cut vertices")


def export(answer: kconn.CutVertices) -> Export:
    """Say of each vertex whether it is a cut vertex."""
    found = set(by_number(answer))
    rows = (((v,), (v in found,)) for v in range(len(answer.graph.vertices)))
    marked = Attribute("cut_vertex", "boolean", found.__contains__)
    return Export(answer, ["vertex"], ["cut_vertex"], rows, [marked])


def by_number(answer: kconn.CutVertices) -> list[int]:
    """Return the cut vertices by their numbers."""
    return list(map(numbered(answer.graph).by_label.__getitem__, answer))
