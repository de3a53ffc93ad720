"""What the rest of the harness needs of a question."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, TypeVar

import kconn
from kconn.internal import Answer, Progress

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._export.model import Export
    from kconn_harness._questions.protocol import AnswerForm

AnswerType = TypeVar("AnswerType", bound=Answer[object])
Fields = dict[str, Any]  # an answer in the graph's labels, as `--json` has it
Listed = Callable[[Iterable[Hashable]], object]  # it puts a list of labels or numbers into a field
Solver = Callable[[kconn.Graph, int, Progress], Answer[object]]  # with a seed, and unchecked


class Request(NamedTuple):
    """What a command is asked. Without a solver, the question's default method answers it."""

    question: kconn.Question
    solver: Solver | None = None


class Entry(ABC, Generic[AnswerType]):
    """A question's entry in the table. Most commands load all entries, so each imports little."""

    command_name: ClassVar[str]
    answer_noun: ClassVar[str] = "answer"
    takes_between: ClassVar[bool] = False  # whether it can be asked about two vertices
    has_version_1: ClassVar[bool] = False  # whether version 1 of each format holds it, unweighted
    refusal_of_edge: ClassVar[str | None] = None  # the error for --edge, if that makes no sense

    # For the suite and the conformance runner:
    definition: ClassVar[str]  # the question and the lines of its answer, for an exported suite
    in_words: ClassVar[str] = "{kind} connectivity"  # the question, as a report names it
    is_nested: ClassVar[bool] = False  # whether a right answer can list each vertex many times
    max_dense_k: ClassVar[int | None] = None  # the largest k to ask of a dense graph, by vertices

    @abstractmethod
    def command(self, *args: Any, **kwargs: Any) -> Request:
        """Take the command's own options, each annotated with a name from the module `options`.

        The docstring is the help, which lists keyword-only parameters after the shared options.
        """

    @abstractmethod
    def fields(self, answer: AnswerType, listed: Listed) -> Fields:
        """Return the fields of an answer of the solver."""

    @abstractmethod
    def oracle_fields(self, graph: kconn.Graph, found: Any) -> Fields:
        """Return the fields of an answer of an oracle."""

    @abstractmethod
    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield the plain output."""

    @abstractmethod
    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Sum the answer up in a few words. Any remark follows a semicolon."""

    @abstractmethod
    def export(self, answer: AnswerType) -> Export:
        """Return what `--output` saves."""

    @abstractmethod
    def drawer(self, answer: AnswerType) -> GraphDrawer:
        """Return what draws the graph with this answer."""

    @abstractmethod
    def judge(self, truth: AnswerType) -> BaseJudge[Any, Any]:
        """Return the judge of claims, given the checked answer."""

    @abstractmethod
    def protocol(self) -> AnswerForm[Any]:
        """Return the form of an answer in the conformance protocol."""

    def explain(self, answer: AnswerType, u: str, v: str) -> Iterator[str]:
        """Return the lines of `kconn explain`, which asks only the default question."""
        raise NotImplementedError
