"""The one command behind `solve` and its like: read, answer, check, print and save."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from inspect import Parameter, Signature, signature
from typing import Annotated

import typer

from kconn.internal import Answer, ask, verify
from kconn_harness._questions import options as question_options
from kconn_harness._questions.entry import Request
from kconn_harness._questions.report import Report, report
from kconn_harness._questions.table import QUESTIONS
from kconn_harness.cli import options
from kconn_harness.cli.console import ProgressBar, say
from kconn_harness.cli.outputs import Outputs


@dataclass(frozen=True)
class Answering:
    """The options of every command that answers a question with a proof."""

    as_json: options.Json = False
    certificate: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="Save the proof, compressed if the name ends in .gz."),
    ] = None
    output: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Save the answer as a table (FILE.csv), or as a graph with attributes "
            "(FILE.graphml).",
        ),
    ] = None
    html: options.Html = None
    no_check: Annotated[bool, typer.Option("--no-check", help="Do not check the proof.")] = False
    seed: Annotated[
        int, typer.Option(metavar="N", help="Vary the solver's random choices, and so its proof.")
    ] = 0


def question_command(request: Callable[..., Request]) -> Callable[..., None]:
    """Return the whole command, given a function of the question's own options."""

    def command(
        path: options.GraphFile, answering: Answering, reading: options.Reading, **own: object
    ) -> None:
        _answer(path, request(**own), answering, reading)

    path, *shared, _ = signature(command).parameters.values()
    own = signature(request, locals=vars(question_options), eval_str=True)
    listed = [path, *own.parameters.values()]
    before = [option for option in listed if option.kind != Parameter.KEYWORD_ONLY]
    ordered = [*before, *shared, *listed[len(before) :]]
    command.__dict__["__signature__"] = Signature(
        [option.replace(kind=Parameter.KEYWORD_ONLY) for option in ordered]
    )
    command.__doc__ = request.__doc__
    return command


def _answer(path: str, request: Request, answering: Answering, reading: options.Reading) -> None:
    certificate, output = answering.certificate, answering.output
    files = {"--certificate": certificate, "--output": output, "--html": answering.html}
    with Outputs(files, [path]) as outputs:
        if output is not None:
            from kconn_harness._export.files import exporter

            exporter(output)  # refuses an unknown format before the work
        answer = _find(path, request, answering, reading)
        saved = outputs.save("--certificate", None, lambda: answer.certificate.text)
        print_report(outputs, report(answer), answering.as_json)
        verdict = "accepted by the checker" if answer.verified else "not checked"
        say(f"certificate {verdict}" + (f", saved to {certificate}" if saved else ""))
        outputs.save("--output", "answer", lambda: _exported(answer, output or ""))
        outputs.save("--html", "page", lambda: _page(answer, path))


def print_report(outputs: Outputs, report: Report, as_json: bool) -> None:
    """Print an answer as lines or as one JSON object, and sum it up on stderr."""
    if as_json:
        outputs.print(json.dumps(report.to_json(), default=list) + "\n")
    else:
        outputs.print(f"{text}\n" for text in report.lines())
    say(report.headline())


def _find(
    path: str, request: Request, answering: Answering, reading: options.Reading
) -> Answer[object]:
    question, solver = request
    with ProgressBar() as bar:
        graph = reading.load(path, question)
        bar.stage("solving")
        if solver is None:
            answer = ask(graph, question, check=False, seed=answering.seed, progress=bar.update)
        else:
            answer = solver(graph, answering.seed, bar.update)
        if not answering.no_check:
            bar.stage("checking")
            verify(answer)
    return answer


def _exported(answer: Answer[object], path: str) -> bytes:
    from kconn_harness._export.files import exporter

    notices: list[str] = []
    content = exporter(path)(QUESTIONS[answer.question.name].export(answer), notices)
    for notice in notices:
        say(f"notice: {notice}")
    return content


def _page(answer: Answer[object], path: str) -> bytes:
    from kconn_harness._pages.answers import answer_page

    return answer_page(answer, path)
