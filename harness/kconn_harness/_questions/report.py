"""An answer as the commands present it, whatever its question.

An answer of the solver and one of an oracle both become the same fields, which are those of
`--json`. All text is made from these fields, so the two are printed alike.
"""

from collections.abc import Iterator
from typing import Any, Final, NamedTuple

import kconn
from kconn.internal import Answer
from kconn_harness._oracles import ask_oracle
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness._questions.table import QUESTIONS, is_version_1

REPORT_VERSION: Final = 2


class Report(NamedTuple):
    """An answer as the commands print it."""

    graph: kconn.Graph
    question: kconn.Question
    verified: bool
    fields: Fields

    def lines(self) -> Iterator[str]:
        """Yield the plain output."""
        return QUESTIONS[self.question.name].lines(self.fields)

    def headline(self) -> str:
        """Sum the answer up in a few words."""
        return QUESTIONS[self.question.name].headline(self.question, self.fields)

    def to_json(self) -> Fields:
        """Return the object that `--json` prints. Give `json.dumps` the option `default=list`."""
        graph, question = self.graph, self.question
        stated = {
            "format": "kconn-answer",
            "version": REPORT_VERSION,
            "question": question.name,
            "k": question.k,
            "connectivity": question.connectivity,
            "between": question.between,
            "directed": graph.directed,
            "multigraph": graph.multigraph,
            "weighted": graph.weighted,
            "vertices": len(graph.vertices),
            "edges": graph.edge_count,
            "verified": self.verified,
        }
        if is_version_1(question.name, graph.weighted):  # which has fewer fields
            stated |= dict.fromkeys(("format", "version", "question", "weighted"))
        return {key: value for key, value in stated.items() if value is not None} | self.fields


def report(answer: Answer[object]) -> Report:
    """Present an answer of the solver."""
    return Report(answer.graph, answer.question, answer.verified, answer_fields(answer))


def answer_fields(answer: Answer[object], listed: Listed = lambda labels: labels) -> Fields:
    """Return the fields that hold an answer. Each of their lists goes through `listed`."""
    return QUESTIONS[answer.question.name].fields(answer, listed)


def oracle_report(graph: kconn.Graph, question: kconn.Question, using: str, **more: Any) -> Report:
    """Ask an oracle with any more arguments of `ask_oracle`, and present its answer."""
    found = ask_oracle(graph, question, using, **more)
    return Report(graph, question, False, QUESTIONS[question.name].oracle_fields(graph, found))
