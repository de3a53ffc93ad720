"""The interface that the audit needs of each question, and the steps that all of them share."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

import kconn
from kconn.internal import Answer, ask, numbered, verify
from kconn_harness._audit.claims.given import Given
from kconn_harness._audit.finding import Finding, Labels, braces
from kconn_harness._audit.names import Names
from kconn_harness._audit.neighbours import RIGHT_ANSWER, Leaning, Neighbour, neighbours
from kconn_harness._audit.witnesses import Witnesses

Truth = TypeVar("Truth", bound=Answer[object])
Claim = TypeVar("Claim")


class BaseJudge(ABC, Generic[Truth, Claim]):
    """Judges claims against one answer. A claim keeps its own labels, and `names` finds them."""

    kinds: ClassVar[tuple[str, ...]]  # of its own findings, in the order of a report

    def __init__(self, truth: Truth, names: Names | None = None) -> None:
        self.truth = truth
        self.graph = truth.graph
        self.question = truth.question
        self.names = names or Names(truth.graph)
        self.witnesses = Witnesses(truth.graph, truth.question.connectivity)

    @abstractmethod
    def read(self, given: Given) -> Claim:
        """Return the claim that some data makes, or raise `InputError`."""

    @abstractmethod
    def lists(self, claim: Claim) -> Iterable[Labels]:
        """Yield each list of labels in a claim: its sets, edges or paths."""

    @abstractmethod
    def findings(self, claim: Claim) -> Iterator[Finding]:
        """Yield all that is wrong with a claim."""

    def in_order(self, findings: Iterable[Finding]) -> tuple[Finding, ...]:
        """Sort findings by kind: faults of spelling, the question's own, and what is missing."""
        order = ("unknown-vertex", "unknown-edge", "listed-twice", *self.kinds, "missing")
        return tuple(sorted(findings, key=lambda finding: order.index(finding.kind)))

    def accepts(self, claim: Claim) -> bool:
        """Tell whether a claim has no finding. A question may know that without a witness."""
        return next(self.findings(claim), None) is None

    def hints(self, claim: Claim, findings: Sequence[Finding]) -> Iterator[str]:
        """Name the neighbouring questions to which a wrong claim is the right answer."""
        return self.hints_from_neighbours(claim, "either")

    def signs_of_misreading(self, claim: Claim) -> Iterator[Finding]:
        """Yield what speaks against a claim that has no fault, but may have been misread."""
        return iter(())

    def with_names(self, names: Names) -> Self:
        """Return a judge for claims that call the vertices by other names."""
        return type(self)(self.truth, names)

    def hints_from_neighbours(self, claim: Claim, leaning: Leaning) -> Iterator[str]:
        """Try the neighbours that every question has."""
        others = neighbours(self.graph, self.question, leaning, empty=not claim)
        return self.hints_from(claim, others)

    def hints_from(self, claim: Claim, others: Iterable[Neighbour]) -> Iterator[str]:
        """Name those of some questions that the claim answers, once the checker agrees."""
        for words, graph, question in others:
            answer = try_to_answer(graph, question)
            if answer is not None and type(self)(cast(Truth, answer)).accepts(claim):
                verify(answer)
                yield f"{RIGHT_ANSWER} {words}"

    def numbers(self, labels: Iterable[Hashable]) -> list[int]:
        """Return the vertices with these labels, without any that the graph lacks."""
        return [v for v in map(self.names.find, labels) if v is not None]

    def labels(self, vertices: Iterable[int]) -> Labels:
        """Return the graph's labels of some vertices."""
        return numbered(self.graph).labels(vertices)

    def in_own_labels(self, labels: Labels) -> Labels:
        """Return a list of the claim in the graph's labels, with those that it lacks at the end."""
        known = self.numbers(labels)
        return self.labels(known) + (() if len(known) == len(labels) else self._unknown(labels))

    def unknown_vertices(self, place: str, labels: Labels) -> Finding | None:
        """Report the labels of a list that the graph lacks, if there are any."""
        unknown = self._unknown(labels)
        if not unknown:
            return None
        message = f"{place} names {braces(unknown)}, which the graph does not have"
        if self.names.looks_like_a_vertex(unknown[0]):
            message += " in this Unicode spelling"
        return Finding("unknown-vertex", message, self.in_own_labels(labels), unknown)

    def _unknown(self, labels: Labels) -> Labels:
        return tuple(label for label in labels if self.names.find(label) is None)


def try_to_answer(graph: kconn.Graph, question: kconn.Question) -> Answer[Any] | None:
    """Return the unchecked answer to a hint's question, unless kconn declines that question."""
    try:
        return ask(graph, question, check=False)
    except kconn.InputError:
        return None
