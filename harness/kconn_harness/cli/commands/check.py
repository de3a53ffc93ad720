"""`kconn check`."""

from typing import Annotated

import typer

import kconn
import kconn_check
from kconn.internal import QuestionName, collector_paused
from kconn_check.checker import read_file
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.options import Kind
from kconn_harness.cli import options
from kconn_harness.cli.console import ProgressBar, emit
from kconn_harness.labels import printable


def command(
    path: options.GraphFile,
    certificate: Annotated[
        str, typer.Argument(metavar="CERTIFICATE", help="A certificate, plain or compressed.")
    ],
    *,
    question: Annotated[
        QuestionName | None, typer.Option(help="Require an answer to this question.")
    ] = None,
    k: Annotated[int | None, typer.Option("-k", metavar="K", min=1, help="Require this k.")] = None,
    edge: Annotated[
        bool, typer.Option("--edge", help="Require edge connectivity, as -k alone does.")
    ] = False,
    vertex: Annotated[bool, typer.Option("--vertex", help="Require vertex connectivity.")] = False,
    between: Annotated[
        tuple[str, str] | None,
        typer.Option(metavar="U V", help="Require the connectivity from vertex U to V."),
    ] = None,
    whole_graph: Annotated[
        bool, typer.Option("--whole-graph", help="Refuse a proof that is about two vertices.")
    ] = False,
    reading: options.Reading,
) -> None:
    """Check a saved certificate against a graph, with the independent checker.

    The certificate may answer any question, and the verdict says which. Read the graph with the
    same options as when the certificate was made. With -k and no --question, the certificate must
    be one of `kconn solve`.

    Example:
        kconn solve examples/islands.txt -k 2 --certificate proof.json
        kconn check examples/islands.txt proof.json
    """
    # `-k 3` asks the same here as in `solve`: for subgraphs, and by default for edge connectivity.
    kind = Kind(edge, vertex).connectivity if vertex or edge or k is not None else None
    question = question or (None if k is None else DEFAULT_QUESTION)
    if between and whole_graph:
        raise kconn.InputError("give --between or --whole-graph, not both")
    with ProgressBar() as bar:
        proof = kconn.Certificate(read_file(certificate))
        graph = reading.load(path).plain()
        bar.stage("checking")
        with collector_paused():
            verdict = kconn_check.check(
                graph,
                proof,
                k=k,
                connectivity=kind,
                question=question,
                between=between,
                whole_graph=whole_graph,
            )
    emit(printable(str(verdict)) + "\n")
