"""What the rest of the harness needs of a question."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

import kconn
from kconn.internal import Answer, Progress

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._drawing.model import Choice
    from kconn_harness._drawing.page import Page
    from kconn_harness._export.model import Export
    from kconn_harness._questions.rows import Row

Fields = dict[str, Any]
Listed = Callable[[Iterable[Hashable]], object]  # it puts a list of labels or numbers into a field
Solver = Callable[[kconn.Graph, int, Progress], Answer[object]]  # with a seed, and unchecked


class Entry(ABC):
    """A question's entry in the table. Each method imports one module of its folder."""

    command_name: ClassVar[str]
    answer_noun: ClassVar[str] = "answer"
    has_version_1: ClassVar[bool] = False  # whether version 1 of each format holds it, unweighted
    refusal_of_edge: ClassVar[str | None] = None  # the error for --edge, if that makes no sense

    @abstractmethod
    def command(self) -> Callable[..., Request]:
        """Return a function whose parameters are the command's own options.

        Its docstring is the help, which lists keyword-only parameters after the shared options.
        """

    @abstractmethod
    def printing(self) -> Printing:
        """Return what prints and exports an answer."""

    @abstractmethod
    def page(self) -> QuestionPage:
        """Return what draws an answer."""

    @abstractmethod
    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        """Return the judge of claims, given the checked answer."""

    @abstractmethod
    def protocol(self) -> AnswerForm:
        """Return the form of an answer in the conformance protocol."""


class Request(NamedTuple):
    """What a command is asked. Without a solver, the question's default method answers it."""

    question: kconn.Question
    solver: Solver | None = None


class Printing(Protocol):
    """The module `printing` of a question."""

    def fields(self, answer: Any, listed: Listed) -> Fields:
        """Return an answer of the solver in the graph's labels, as `--json` has it."""

    def oracle_fields(self, graph: kconn.Graph, question: kconn.Question, found: Any) -> Fields:
        """Do the same for an answer of an oracle."""

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield the plain output."""

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Sum the answer up in a few words. Any remark follows a semicolon."""

    def export(self, answer: Any) -> Export:
        """Return what `--output` saves."""


class QuestionPage(Protocol):
    """The module `page` of a question."""

    def drawer_for(self, answer: Any) -> GraphDrawer:
        """Return what draws the graph with this answer."""

    def add_answer(self, page: Page, answer: Any, drawer: Any) -> list[Choice]:
        """Add the answer's lists, chart and remarks to a page, and return the first list."""


class AnswerForm(Protocol):
    """The module `protocol` of a question. An answer is plain data, as a function returns it."""

    DEFINITION: str  # the question and the lines of its answer, for an exported suite

    def expected(self, truth: Any) -> Any:
        """Return kconn's checked result as an answer."""

    def parse(self, rows: list[Row]) -> Any:
        """Return the answer that a program printed, or raise `MalformedReplyError`."""

    def lines(self, answer: Any) -> list[str]:
        """Return an answer as a program prints it."""

    def items(self, answer: Any) -> list[str]:
        """Return the parts of an answer as a report shows them."""

    def claim(self, answer: Any) -> object:
        """Return an answer as the audit takes it."""

    def is_plainly_right(self, answer: Any, expected: Any, n: int) -> bool:
        """Tell whether a comparison shows the answer right. If not, the audit decides."""

    def connectivity_in(self, expected: Any) -> int:
        """Return the largest connectivity that the answer states, or 0 if it states none."""
