"""The maximal k-connected subgraphs: one set of labels a line."""

from collections.abc import Iterator

import kconn
from kconn.internal import numbers
from kconn_harness._export.model import Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness._questions.vertex_sets.printing import count_in_words, export_sets, in_labels
from kconn_harness.labels import line


def fields(answer: kconn.Result, listed: Listed) -> Fields:
    """List the subgraphs."""
    return {"subgraphs": [listed(subgraph.vertices) for subgraph in answer]}


def oracle_fields(
    graph: kconn.Graph, question: kconn.Question, found: list[frozenset[int]]
) -> Fields:
    """List an oracle's subgraphs."""
    return {"subgraphs": in_labels(graph, found)}


def lines(fields: Fields) -> Iterator[str]:
    """Yield each subgraph."""
    return map(line, fields["subgraphs"])


def headline(question: kconn.Question, fields: Fields) -> str:
    """Count the subgraphs."""
    noun = f"maximal {question.k}-{question.connectivity}-connected subgraph"
    return count_in_words(fields["subgraphs"], noun)


def export(answer: kconn.Result) -> Export:
    """Give each vertex its subgraphs."""
    return export_sets(answer, list(map(numbers, answer)), "subgraph")
