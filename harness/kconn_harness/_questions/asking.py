"""The options of a command that takes any question."""

from dataclasses import dataclass
from typing import Annotated

import typer

import kconn
from kconn.internal import TAKES_K, QuestionName
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.options import Between, Kind
from kconn_harness._questions.table import QUESTIONS

QuestionOption = Annotated[
    QuestionName, typer.Option("--question", metavar="NAME", help="The question.")
]
OptionalK = Annotated[
    int | None,
    typer.Option("-k", metavar="K", min=1, help=f"The connectivity, for {' and '.join(TAKES_K)}."),
]


@dataclass(frozen=True, kw_only=True)
class Asking:
    """A question's name, and every option that some question has."""

    name: QuestionOption = DEFAULT_QUESTION
    k: OptionalK = None
    kind: Kind
    between: Between = None

    def question(self) -> kconn.Question:
        """Return the question, or raise `InputError` if an option is missing or does not fit."""
        if self.k is None and self.name in TAKES_K:
            raise kconn.InputError(f"the question {self.name} needs -k")
        if self.kind.edge and (refusal := QUESTIONS[self.name].refusal_of_edge):
            raise kconn.InputError(refusal)
        return kconn.Question(self.name, self.kind.connectivity, self.k, self.between)
