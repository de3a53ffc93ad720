"""What the answers to all questions share: the certificate, and its check."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Generic, TypeVar, get_args

import kconn_check
from kconn._arguments import one_of, positive
from kconn._collector import collector_paused, with_collector
from kconn._engine.proof import no_progress
from kconn._engine.writer import Writer
from kconn._errors import InputError, InternalError
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.question import Kind, Question
from kconn_check import Certificate

Item = TypeVar("Item", covariant=True)
Progress = Callable[[float], None]

_SHOWN = 8  # items in a summary
_NEEDS_NO_ESCAPE = bytes(byte for byte in range(32, 127) if byte not in b'"\\')


class Answer(ABC, Generic[Item]):
    """The answer to a question about a graph, with its proof. Iterating gives its items."""

    def __init__(self, graph: Graph, question: Question) -> None:
        self.graph = graph
        self.question = question
        self.verified = False  # whether the checker has accepted the certificate

    @cached_property
    def certificate(self) -> Certificate:
        """The proof, in the format that `kconn_check` checks."""
        graph, writer = self.graph, Writer(self.graph.weighted)
        header = {"format": "kconn-certificate", "version": self._version}
        if self._version > 1:
            header |= {"question": self.question.name, "weighted": graph.weighted}
        header |= self._fields() | {"directed": graph.directed, "multigraph": graph.multigraph}
        writer.write(json.dumps(header, separators=(",", ":")).encode().removesuffix(b"}"))
        writer.write(b',"vertices":')
        writer.write(_json_list(graph._numbered.names))
        self._write_proof(writer)
        return Certificate(writer.finish())

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items())

    def __len__(self) -> int:
        return len(self._items())

    def _repr_html_(self) -> str:
        """Give a notebook a short summary: what was found, whether it is proved, and a sample."""
        import html
        import textwrap

        status = "The checker accepted its proof." if self.verified else "It has not been checked."
        lines = [textwrap.shorten(repr(item), 120) for item in self._items()[:_SHOWN]]
        if len(self) > _SHOWN:
            lines.append(f"... and {len(self) - _SHOWN:,} more")
        items = "".join(f"<li>{html.escape(line)}</li>" for line in lines)
        return f"<p><b>{html.escape(repr(self)[1:-1])}.</b> {status}</p><ul>{items}</ul>"

    @property
    def _version(self) -> int:
        return 2

    @abstractmethod
    def _items(self) -> tuple[Item, ...]:
        """Return what iteration gives."""

    @abstractmethod
    def _fields(self) -> dict[str, object]:
        """Return the certificate's short fields, such as k."""

    @abstractmethod
    def _write_proof(self, writer: Writer) -> None:
        """Write the certificate's long fields, each with a comma before it."""

    @abstractmethod
    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        """Tell whether the checker has derived this very answer."""


AnyAnswer = TypeVar("AnyAnswer", bound=Answer[object])


def check(
    graph: object,
    certificate: Certificate,
    k: int | None = None,
    connectivity: Kind | None = None,
    *,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
) -> kconn_check.Verdict:
    """Run the independent checker on any graph that `solve` takes.

    Return what the certificate proves, or raise `kconn_check.CheckError`. If `k` or
    `connectivity` is given, the certificate must answer that question.
    """
    if not isinstance(certificate, Certificate):
        raise InputError("expected a Certificate; read a file with kconn.Certificate.load")
    one_of("connectivity", connectivity or "edge", get_args(Kind))
    k = None if k is None else positive("k", k)
    plain = as_graph(graph, directed, multigraph, weights).plain()
    with collector_paused():
        return kconn_check.check(plain, certificate, k=k, connectivity=connectivity)


def verify(answer: AnyAnswer) -> AnyAnswer:
    """Mark an answer as verified, once the checker has derived the same one."""
    try:
        verdict = check(answer.graph, answer.certificate, answer.question.k)
    except kconn_check.CheckError as error:
        raise InternalError(f"the checker refused kconn's own certificate: {error}") from error
    asked = answer.question.name, answer.question.connectivity
    if (verdict.question, verdict.connectivity) != asked or not answer._is_proved_by(verdict):
        raise InternalError("the certificate proves another answer than the one found")
    answer.verified = True
    return answer


def answered(
    solver: Callable[[Graph, Question, int, Progress], AnyAnswer],
    graph: Graph,
    question: Question,
    checked: bool,
    seed: int = 0,
    progress: Progress | None = None,
) -> AnyAnswer:
    """Run one question's solver, and have its proof checked if asked."""
    if graph.weighted and question.by_vertex:
        raise InputError("weights count only for edge connectivity; read the graph without them")
    report = no_progress if progress is None else with_collector(progress)
    with collector_paused():
        answer = solver(graph, question, seed, report)
        return verify(answer) if checked else answer


def _json_list(names: list[str]) -> bytes:
    """Return what `json.dumps` would, several times faster where no name needs an escape."""
    joined = '","'.join(names)
    if names and joined.isascii():
        text = joined.encode()
        if len(text.translate(None, _NEEDS_NO_ESCAPE)) == 2 * (len(names) - 1):
            return b'["' + text + b'"]'
    return json.dumps(names, separators=(",", ":")).encode()
