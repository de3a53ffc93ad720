"""`kconn explain`."""

from typing import Annotated

import typer

import kconn
from kconn.internal import ask, verify
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.options import K, Kind
from kconn_harness._questions.table import QUESTIONS
from kconn_harness.cli import options
from kconn_harness.cli.console import ProgressBar, emit


def command(
    path: options.GraphFile,
    u: Annotated[str, typer.Argument(metavar="U", help="The label of a vertex.")],
    v: Annotated[str, typer.Argument(metavar="V", help="The label of another.")],
    k: K,
    kind: Kind,
    reading: options.Reading,
) -> None:
    """Show why two vertices are in the same k-connected subgraph, or why they are not.

    If they are, the output has k disjoint paths between them. If not, it has the cuts that
    separate them.

    Example:
        kconn explain examples/islands.txt Ash Gull -k 2 --vertex
    """
    question = kconn.Question(DEFAULT_QUESTION, kind.connectivity, k)
    with ProgressBar() as bar:
        graph = reading.load(path, question)
        bar.stage("solving")
        answer = ask(graph, question, check=False, progress=bar.update)
        lines = QUESTIONS[question.name].explain(answer, u, v)
        bar.stage("checking")
        verify(answer)
    emit("".join(f"{text}\n" for text in lines))
