"""The groups of options of `kconn conform` and `kconn suite`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any

import typer

import kconn
from kconn_harness._conform import protocol, runner
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.asking import QuestionOption
from kconn_harness._suite import tiers
from kconn_harness._suite.case import Case
from kconn_harness._suite.random_cases import random_cases
from kconn_harness._suite.streams import stream_cases
from kconn_harness._suite.support import Support
from kconn_harness._suite.variant import Variant


def _panel(title: str) -> Callable[..., Any]:
    def option(names: str, metavar: str | None, help: str, **limits: Any) -> Any:
        return typer.Option(
            *names.split(), metavar=metavar, help=help, rich_help_panel=title, **limits
        )

    return option


_takes = _panel("What the program supports")
_choice = _panel("Choosing cases")
_running = _panel("Running")
_reporting = _panel("Reporting")


@dataclass(frozen=True)
class QuestionOptions:
    """The question that the cases ask."""

    question: QuestionOption = DEFAULT_QUESTION
    between: Annotated[
        bool, typer.Option("--between", help="Ask for the connectivity of two vertices.")
    ] = False
    weighted: Annotated[
        bool, typer.Option("--weighted", "--weights", help="Give each edge a weight.")
    ] = False

    def variant(self) -> Variant:
        """Return the question, or raise `InputError` if the options do not fit together."""
        return Variant(self.question, self.between, self.weighted)


@dataclass(frozen=True)
class SupportOptions:
    """The cases that the program takes."""

    edge: Annotated[bool, _takes("--edge", None, "Only edge connectivity.")] = False
    vertex: Annotated[bool, _takes("--vertex", None, "Only vertex connectivity.")] = False
    directed: Annotated[bool, _takes("--directed", None, "Only directed graphs.")] = False
    undirected: Annotated[bool, _takes("--undirected", None, "Only undirected graphs.")] = False
    k: Annotated[str, _takes("-k", "RANGE", "Only these k, such as 2, 2-4 or 2-.")] = "1-"
    max_directed_k: Annotated[
        int | None,
        _takes("--max-directed-k", "K", "For a larger k, only undirected graphs.", min=1),
    ] = None
    no_loops: Annotated[bool, _takes("--no-loops", None, "No loops.")] = False
    no_parallel: Annotated[bool, _takes("--no-parallel", None, "No repeated edges.")] = False
    no_isolated: Annotated[
        bool, _takes("--no-isolated", None, "No vertex without a neighbour.")
    ] = False
    connected: Annotated[
        bool, _takes("--connected", None, "Only connected graphs, or strongly connected digraphs.")
    ] = False
    min_vertices: Annotated[int, _takes("--min-vertices", "N", "At least N vertices.", min=0)] = 0
    max_vertices: Annotated[
        int | None, _takes("--max-vertices", "N", "At most N vertices.", min=0)
    ] = None
    max_edges: Annotated[int | None, _takes("--max-edges", "M", "At most M edges.", min=0)] = None
    max_total_weight: Annotated[
        int | None, _takes("--max-total-weight", "W", "Weights that add up to at most W.", min=0)
    ] = None

    def support(self) -> Support:
        """Return what the options say. Both of two opposite options mean the same as neither."""
        match = re.fullmatch(r"(\d{1,9})(-(\d{1,9})?)?", self.k)
        if match is None:
            raise kconn.InputError(
                f"-k takes a number or a range, such as 2, 2-4 or 2-, not {self.k}"
            )
        high = match[3] if match[2] else match[1]
        return Support(
            connectivity=None if self.edge == self.vertex else "edge" if self.edge else "vertex",
            directed=None if self.directed == self.undirected else self.directed,
            min_k=int(match[1]),
            max_k=None if high is None else int(high),
            max_directed_k=self.max_directed_k,
            loops=not self.no_loops,
            parallel=not self.no_parallel,
            isolated=not self.no_isolated,
            disconnected=not self.connected,
            min_vertices=self.min_vertices,
            max_vertices=self.max_vertices,
            max_edges=self.max_edges,
            max_total_weight=self.max_total_weight,
        )


@dataclass(frozen=True)
class SuiteOptions:
    """A part of the suite."""

    suite: Annotated[
        int | None, _choice("--suite", "VERSION", "The suite's version: 1, or 2, the default.")
    ] = None
    tier: Annotated[tiers.Tier, _choice("--tier", "TIER", "Each includes those before it.")] = (
        "default"
    )
    only: Annotated[
        list[str] | None,
        _choice(
            "--only", "PATTERN", "Take only the cases with this tag or id. It may be repeated."
        ),
    ] = None
    skip: Annotated[
        list[str] | None,
        _choice(
            "--skip", "PATTERN", "Leave out the cases with this tag or id. It may be repeated."
        ),
    ] = None

    def version(self, variant: Variant) -> int:
        """Return the version of the suite, or raise `InputError` if it lacks the question."""
        return tiers.version_for(variant, tiers.NEWEST_SUITE if self.suite is None else self.suite)

    def cases(self, variant: Variant) -> list[Case]:
        """Return the chosen cases of the suite."""
        return list(self.selected(tiers.tier_of(self.version(variant), self.tier, variant)))

    def selected(self, cases: Iterable[Case]) -> Iterable[Case]:
        """Apply `--only` and `--skip`."""
        return tiers.select(cases, self.only or (), self.skip or ())


@dataclass(frozen=True, kw_only=True)
class CaseOptions:
    """Where the cases come from: the suite, or something in its place."""

    choosing: SuiteOptions
    random: Annotated[
        float | None, _choice("--random", "SECONDS", "Draw random cases for this long.", min=0)
    ] = None
    seed: Annotated[int, _choice("--seed", "N", "The seed of --random.")] = 0
    graphs: Annotated[
        str | None, _choice("--graphs", "FILE", "Use a graph6, sparse6 or digraph6 stream, or -.")
    ] = None
    replay: Annotated[str | None, _choice("--replay", "FILE", "Run saved cases, or -.")] = None

    def __post_init__(self) -> None:
        given = [self.random, self.graphs, self.replay]
        if (self.choosing.tier != "default") + sum(other is not None for other in given) > 1:
            raise kconn.InputError("give only one of --tier, --random, --graphs and --replay")

    def with_default_suite(self, suite: int) -> "CaseOptions":
        """Return a copy with this version of the suite, unless `--suite` was given."""
        if self.choosing.suite is not None:
            return self
        return replace(self, choosing=replace(self.choosing, suite=suite))

    def cases(self, variant: Variant, support: Support) -> Iterable[Case]:
        """Return the cases: as a list if their number is known."""
        choosing, suite = self.choosing, self.choosing.version(variant)
        if self.random is not None:
            return choosing.selected(random_cases(self.random, self.seed, support, suite, variant))
        if self.graphs is not None:
            return choosing.selected(stream_cases(self.graphs, support, variant))
        if self.replay is not None:
            name = "stdin" if self.replay == "-" else "_".join(Path(self.replay).stem.split())
            saved = protocol.read_cases(self.replay, f"replay/{name.removeprefix('replay_')}")
            return list(choosing.selected(saved))
        return choosing.cases(variant)


@dataclass(frozen=True)
class RunOptions:
    """How the program is run. The names are those of the arguments of `conform`."""

    python: Annotated[
        str | None,
        _running("--python", "PATH", "Run the adapter in this Python. It needs no kconn."),
    ] = None
    batch: Annotated[bool, _running("--batch", None, "Keep one process for many cases.")] = False
    timeout: Annotated[
        float | None,
        _running(
            "--timeout",
            "SECONDS",
            "Fail any case that takes longer. Without this option, a small case fails after 10 "
            "seconds, and a large one is only reported as slow.",
        ),
    ] = None
    max_failures: Annotated[
        int | None, _running("--max-failures", "N", "Stop after this many failures.", min=1)
    ] = None
    max_timeouts: Annotated[
        int | None, _running("--max-timeouts", "N", "Stop after this many time-outs.", min=1)
    ] = None
    shrink_seconds: Annotated[
        float, _running("--shrink-seconds", "SECONDS", "The time for all shrinking.", min=0)
    ] = runner.SHRINK_SECONDS
    jobs: Annotated[int, _running("--jobs", "N", "Use this many processes.", min=1)] = 1
    scheduler: Annotated[
        str | None, _running("--scheduler", "ADDRESS", "Use the workers of a Dask scheduler.")
    ] = None


@dataclass(frozen=True)
class ReportOptions:
    """What is read and written besides the report."""

    save: Annotated[str, _reporting("--save", "FOLDER", "Save failing cases here.")] = (
        "kconn-failures"
    )
    known_failures: Annotated[
        str | None, _reporting("--known-failures", "FILE", "Expect the listed cases to fail.")
    ] = None
    write_known_failures: Annotated[
        str | None, _reporting("--write-known-failures", "FILE", "List the cases that failed.")
    ] = None
    junit: Annotated[str | None, _reporting("--junit", "FILE", "Write JUnit XML.")] = None
    html: Annotated[str | None, _reporting("--html", "FILE", "Save a page of the run.")] = None
    as_json: Annotated[bool, _reporting("--json", None, "Print the report as JSON.")] = False
