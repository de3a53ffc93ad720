"""What the answers to all questions share: the certificate, and its check."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from typing import Generic, TypeVar, get_args

import kconn_check
from kconn._arguments import one_of, positive, vertex_pair
from kconn._collector import collector_paused, with_collector
from kconn._engine.proof import no_progress
from kconn._engine.writer import Writer
from kconn._errors import InputError, InternalError, warn
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.question import Kind, Question, QuestionName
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
    question: QuestionName | None = None,
    between: tuple[Hashable, Hashable] | None = None,
    whole_graph: bool = False,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
) -> kconn_check.Verdict:
    """Run the independent checker on any graph that `solve` takes.

    Return what the certificate proves, or raise `kconn_check.CheckError`. A certificate states its
    own question. Each of `question`, `k`, `connectivity` and `between` that is given must agree
    with it, and `whole_graph` refuses a proof about two vertices. `between` is two labels.

    Components have a k too. Given `k` and no `question`, a proof of components is accepted with an
    `InputWarning`.
    """
    if not isinstance(certificate, Certificate):
        raise InputError("expected a Certificate; read a file with kconn.Certificate.load")
    one_of("connectivity", connectivity or "edge", get_args(Kind))
    if question is not None:
        one_of("question", question, get_args(QuestionName))
    if between is not None and whole_graph:
        raise InputError("give between or whole_graph, not both")
    k = None if k is None else positive("k", k)
    source = as_graph(graph, directed, multigraph, weights)
    plain, ends = source.plain(), None if between is None else _names_of(source, between)
    with collector_paused():
        verdict = kconn_check.check(
            plain,
            certificate,
            k=k,
            connectivity=connectivity,
            question=question,
            between=ends,
            whole_graph=whole_graph,
        )
    if k is not None and question is None and verdict.question != "subgraphs":
        warn([f"this is a proof of {verdict.question}, not of subgraphs; give question="])
    return verdict


def verify(answer: AnyAnswer) -> AnyAnswer:
    """Mark an answer as verified, once the checker has derived the same one."""
    graph, asked = answer.graph, answer.question
    try:
        verdict = check(graph, answer.certificate, asked.k, asked.connectivity, question=asked.name)
    except kconn_check.CheckError as error:
        raise InternalError(f"the checker refused kconn's own certificate: {error}") from error
    if not answer._is_proved_by(verdict):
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


def _names_of(graph: Graph, between: tuple[Hashable, Hashable]) -> tuple[str, str]:
    """Return the names that a certificate has for two labels."""
    u, v = graph._numbered.pair(*vertex_pair("between", between))
    return graph._numbered.names[u], graph._numbered.names[v]


def _json_list(names: list[str]) -> bytes:
    """Return what `json.dumps` would, several times faster where no name needs an escape."""
    joined = '","'.join(names)
    if names and joined.isascii():
        text = joined.encode()
        if len(text.translate(None, _NEEDS_NO_ESCAPE)) == 2 * (len(names) - 1):
            return b'["' + text + b'"]'
    return json.dumps(names, separators=(",", ":")).encode()
