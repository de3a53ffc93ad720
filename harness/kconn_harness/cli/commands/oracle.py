"""`kconn oracle`."""

from typing import Annotated

import typer

import kconn
from kconn_harness._oracles import Using
from kconn_harness._questions.asking import Asking
from kconn_harness._questions.report import oracle_report
from kconn_harness.cli import options
from kconn_harness.cli.answering import print_report
from kconn_harness.cli.console import say
from kconn_harness.cli.outputs import Outputs
from kconn_oracles import NoVerdictError, brute, smt

_TIMEOUT = 60.0
_USING = (
    f"The oracle. z3 takes up to {smt.MAX_VERTICES:,} vertices and {smt.MAX_EDGES:,} edges, "
    f"and brute force up to {brute.MAX_VERTICES} vertices."
)


def command(
    path: options.GraphFile,
    asking: Asking,
    reading: options.Reading,
    using: Annotated[Using, typer.Option(help=_USING)] = "z3",
    as_json: options.Json = False,
    timeout: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            help=f"The time limit for z3, or inf for none. Default: {_TIMEOUT:g}.",
        ),
    ] = None,
    smtlib: Annotated[
        str | None, typer.Option(metavar="FILE", help="Save z3's queries as an SMT-LIB script.")
    ] = None,
) -> None:
    """Answer a question about a small graph by z3 or brute force, without the solver.

    The output has the same form as that of the question's own command, so the two can be compared.

    Example:
        kconn oracle examples/islands.txt --question components -k 2 --using brute
    """
    if using == "brute" and (timeout is not None or smtlib is not None):
        raise kconn.InputError("--timeout and --smtlib need --using z3")
    if timeout is not None and not timeout > 0:
        raise kconn.InputError(f"--timeout must be more than 0 seconds, not {timeout:g}")
    question = asking.question()
    queries: list[str] = []
    log = None if smtlib is None else queries.append
    with Outputs({"--smtlib": smtlib}, [path]) as outputs:
        graph = reading.load(path, question)
        try:
            report = oracle_report(graph, question, using, timeout=timeout or _TIMEOUT, log=log)
        except (NoVerdictError, KeyboardInterrupt):
            _save(outputs, queries)  # after a time-out, the last is the one to try elsewhere
            raise
        _save(outputs, queries)
        print_report(outputs, report, as_json)
        say(f"found by {'brute force' if using == 'brute' else 'z3'}, with no certificate")


def _save(outputs: Outputs, queries: list[str]) -> None:
    if outputs.save("--smtlib", "queries", lambda: "".join(queries).encode()):
        say("in the queries, vertex i is the graph's i-th in sorted order, from 0")
