"""The k-connected components: one set of labels a line."""

from collections.abc import Iterator

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness._questions.vertex_sets.printing import count_in_words, export_sets, in_labels
from kconn_harness.labels import line


def fields(answer: kconn.Components, listed: Listed) -> Fields:
    """List the components."""
    return {"components": list(map(listed, answer.components))}


def oracle_fields(
    graph: kconn.Graph, question: kconn.Question, found: list[frozenset[int]]
) -> Fields:
    """List an oracle's components."""
    return {"components": in_labels(graph, found)}


def lines(fields: Fields) -> Iterator[str]:
    """Yield each component."""
    return map(line, fields["components"])


def headline(question: kconn.Question, fields: Fields) -> str:
    """Count the components."""
    noun = f"pairwise {question.k}-{question.connectivity}-connected component"
    return count_in_words(fields["components"], noun)


def export(answer: kconn.Components) -> Export:
    """Give each vertex its components."""
    return export_sets(answer, by_number(answer), "component")


def by_number(answer: kconn.Components) -> list[list[int]]:
    """Return the vertices of each component by their numbers."""
    number = numbered(answer.graph).by_label
    return [[number[label] for label in members] for members in answer]
