"""`kconn conform`."""

import json
import os
import shlex
import time
from collections.abc import Callable, Iterable, Sized
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import count
from typing import Annotated, Any

import typer

import kconn
from kconn_harness._adapters.catalogue import CATALOGUE
from kconn_harness._conform import junit, runner, storage, survey
from kconn_harness._conform.child_processes import no_process_left_behind
from kconn_harness._conform.program import Target, offers_of
from kconn_harness._conform.run import Run
from kconn_harness._suite.case import Case
from kconn_harness._suite.support import Support
from kconn_harness._suite.variant import PLAIN, Variant
from kconn_harness.cli.conform_options import (
    CaseOptions,
    QuestionOptions,
    ReportOptions,
    RunOptions,
    SupportOptions,
)
from kconn_harness.cli.console import INTERRUPTED, NO_VERDICT, WRONG, ProgressBar, say
from kconn_harness.cli.outputs import Outputs, program_files

_STATUS = {"pass": 0, "fail": WRONG, "none": NO_VERDICT}


def command(
    program: Annotated[
        list[str] | None, typer.Argument(metavar="-- COMMAND", help="The program to test.")
    ] = None,
    *,
    adapter: Annotated[
        str | None,
        typer.Option(metavar="NAME", help=f"Test {', '.join(CATALOGUE)}, or MODULE:FUNCTION."),
    ] = None,
    function: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Test this function of the adapter's library."),
    ] = None,
    every: Annotated[
        bool, typer.Option("--all", help="Test all the adapter's functions, and print a table.")
    ] = False,
    asking: QuestionOptions,
    supporting: SupportOptions,
    source: CaseOptions,
    running: RunOptions,
    reporting: ReportOptions,
) -> None:
    """Test a program against the suite, and shrink its wrong answers to minimal graphs.

    The program reads one case from stdin, with vertices 0 to n-1. Loops never count, and repeated
    edges are parallel edges. For subgraphs without weights, the first line has only five words.

        n m k edge|vertex directed|undirected QUESTION [between S T] [weighted]
        u v [weight]        (m lines; k is 0 if the question has none)

    It prints the answer and exits 0, or it exits 77 to decline the case.

        subgraphs, components   one set of vertices on each line
        hierarchy               K: VERTICES       for each block
        connectivity            the number, or any of these lines:
                                value: C          vertex: V       edge: U V
                                side: VERTICES    path: VERTICES
                                path of weight W: VERTICES
        bridges                 U V               for each bridge
        cut-vertices            the vertices

    With --batch it gets case after case. It follows each answer with the line `end`, or declines
    with the line `unsupported`, and flushes its output.

    Example:
        kconn conform --only trap --batch -- python3 examples/subgraphs.py
    """
    if bool(program) == (adapter is not None):
        raise kconn.InputError("give either --adapter NAME or -- COMMAND")
    files = {"--html": reporting.html, "--junit": reporting.junit}
    outputs = Outputs(
        files | {"--write-known-failures": reporting.write_known_failures},
        [source.graphs, source.replay, running.python, *program_files(program, adapter)],
        folders={"--save": reporting.save},
        updates={"--write-known-failures": reporting.known_failures},
    )
    test = _Test(program or str(adapter), supporting.support(), source, running, reporting, outputs)
    with outputs:
        raise typer.Exit((test.all if every else test.one)(asking.variant(), function))


@dataclass(frozen=True)
class _Test:
    """A program and the command's options. Each method reports, and returns the exit status."""

    target: Target
    support: Support
    source: CaseOptions
    running: RunOptions
    reporting: ReportOptions
    outputs: Outputs

    def one(self, variant: Variant, function: str | None) -> int:
        """Put one question to the program."""
        source, support, reporting = self.source, self.support, self.reporting
        known: list[str] = []
        if reporting.known_failures is not None:
            suite, known = storage.read_known(reporting.known_failures)
            source = source.with_default_suite(suite) if variant == PLAIN else source
        if source.replay is None:
            self._require_offer(variant, function)
        cases = source.cases(variant, support)
        if source.replay is not None and support.max_vertices is None:  # lift an adapter's limit
            support = replace(support, max_vertices=max((case.n for case in cases), default=0))
        run = self._run(cases, support, reporting.save, function=function, known_failures=known)
        self.outputs.print(f"{json.dumps(run.to_json()) if reporting.as_json else run}\n")
        if run.failures:
            say(f"failing cases saved in {reporting.save}")
        self.outputs.save("--junit", None, lambda: run.to_junit().encode())
        if not run.interrupted:  # half a list must not replace a whole one
            self.outputs.save("--write-known-failures", None, partial(storage.list_known, run))
        if reporting.html is not None:
            from kconn_harness._pages.conform import conform_page

            self.outputs.save("--html", "page", lambda: conform_page(run))
        return INTERRUPTED if run.interrupted else _STATUS[run.verdict]

    def all(self, variant: Variant, function: str | None) -> int:
        """Put to each function of a built-in adapter the questions that it answers."""
        self._refuse_with_all(variant)
        entries: list[survey.Entry] = []
        for offer in offers_of(str(self.target), function):
            folder = os.path.join(self.reporting.save, offer.name)
            cases = self.source.cases(offer.variant, self.support)
            run = self._run(cases, self.support, folder, function=offer.name)
            entries.append(survey.Entry(offer, run))
            if run.interrupted:
                break
        if self.reporting.as_json:
            self.outputs.print(f"{json.dumps(survey.as_json(entries))}\n")
        else:
            self.outputs.print("".join(f"{text}\n" for text in survey.text_lines(entries)))
        if any(run.failures for _, run in entries):
            say(f"failing cases saved in {self.reporting.save}")
        self.outputs.save("--junit", None, lambda: junit.as_junit(r for _, r in entries).encode())
        return INTERRUPTED if entries[-1].run.interrupted else _STATUS[survey.verdict(entries)]

    def _run(self, cases: Iterable[Case], support: Support, save: str, **more: Any) -> Run:
        with no_process_left_behind(), ProgressBar() as bar:
            bar.stage(more["function"] or "testing")
            progress = _progress(bar, cases, self.source.random)
            options = asdict(self.running) | more
            try:
                return runner.conform(
                    self.target, cases, support=support, save=save, progress=progress, **options
                )
            except runner.RunInterrupted as interruption:
                return interruption.run

    def _require_offer(self, variant: Variant, function: str | None) -> None:
        if isinstance(self.target, str) and self.target in CATALOGUE:
            offered = dict.fromkeys(offer.variant for offer in offers_of(self.target, function))
            if variant not in offered:
                ways = "; ".join(shlex.join(other.flags()) or "no --question" for other in offered)
                name = function or f"the {self.target} adapter"
                raise kconn.InputError(f"{name} does not answer {variant}; give one of: {ways}")

    def _refuse_with_all(self, variant: Variant) -> None:
        if not (isinstance(self.target, str) and self.target in CATALOGUE):
            raise kconn.InputError(f"--all needs a built-in adapter: {', '.join(CATALOGUE)}")
        if variant != PLAIN or self.source.choosing.suite == 1:
            raise kconn.InputError("--all asks every question of suite 2, so do not choose one")
        for option, value in [
            ("--graphs", self.source.graphs),
            ("--replay", self.source.replay),
            ("--known-failures", self.reporting.known_failures),
            ("--write-known-failures", self.reporting.write_known_failures),
            ("--html", self.reporting.html),
        ]:
            if value is not None:
                raise kconn.InputError(f"{option} is for one run; use --function in place of --all")


def _progress(
    bar: ProgressBar, cases: Iterable[Case], seconds: float | None
) -> Callable[..., None]:
    """Move the bar by cases where their number is known, and by the clock in random mode."""
    if isinstance(cases, Sized):
        done = count(1)
        return lambda _: bar.update(next(done) / len(cases))
    began = time.monotonic()
    return lambda _: bar.update((time.monotonic() - began) / (seconds or float("inf")))
