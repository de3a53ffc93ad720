"""The arguments that the commands share. Each dataclass is a group of options."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import typer

import kconn
from kconn.internal import FORMATS, display_name, warnings_about
from kconn_check.checker import describe
from kconn_harness.cli.console import say
from kconn_harness.labels import counted

GraphFile = Annotated[str, typer.Argument(metavar="GRAPH", help="A graph file, or - for stdin.")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Html = Annotated[
    str | None, typer.Option("--html", metavar="FILE", help="Save a page that draws the result.")
]


def _reading(name: str, help: str, metavar: str | None = None) -> Any:
    return typer.Option(name, help=help, metavar=metavar, rich_help_panel="Reading the graph")


@dataclass(frozen=True)
class Reading:
    """How to read a graph file."""

    directed: Annotated[
        bool,
        _reading(
            "--directed", "Each edge goes one way. This is the default if the file does not say."
        ),
    ] = False
    undirected: Annotated[bool, _reading("--undirected", "Each edge goes both ways.")] = False
    multigraph: Annotated[
        bool, _reading("--multigraph", "Count repeated edges. By default they are merged.")
    ] = False
    format: Annotated[
        str | None,
        _reading(
            "--format",
            f"The file's format. By default it is detected. The formats are {', '.join(FORMATS)}.",
            "NAME",
        ),
    ] = None
    columns: Annotated[
        str | None,
        _reading("--columns", "The columns of an edge's ends, by name or by number from 1.", "A,B"),
    ] = None
    weights: Annotated[
        str | None,
        _reading(
            "--weights",
            "Take whole-number weights from this column (a name or a number) or attribute. "
            "An edge of weight w counts as w parallel edges.",
            "COLUMN",
        ),
    ] = None
    labels: Annotated[
        str | None,
        _reading("--labels", "Name the vertices by this attribute, not by their ids.", "ATTRIBUTE"),
    ] = None
    header: Annotated[
        bool | None,
        _reading(
            "--header/--no-header",
            "Say whether a table's first row is a header. By default that is detected.",
        ),
    ] = None
    missing: Annotated[
        Literal["skip", "keep"] | None,
        _reading(
            "--missing",
            "For an end such as NA in a table, skip its edge or keep it as a vertex.",
            "ACTION",
        ),
    ] = None
    sheet: Annotated[
        str | None, _reading("--sheet", "The sheet of an Excel workbook to read.", "NAME")
    ] = None
    strict: Annotated[
        bool, _reading("--strict", "Treat each warning about the input as an error.")
    ] = False

    def __post_init__(self) -> None:
        if self.directed and self.undirected:
            raise kconn.InputError("give --directed or --undirected, not both")

    def read(self, path: str) -> kconn.Graph:
        """Read the graph."""
        directed = self.directed if self.directed or self.undirected else None
        graph = kconn.read_graph(
            path,
            directed,
            self.multigraph,
            format=self.format,
            columns=self.columns,
            weights=self.weights,
            labels=self.labels,
            header=self.header,
            missing=self.missing,
            sheet=self.sheet,
        )
        self.refuse_if_strict(path, warnings_about(graph))
        return graph

    def refuse_if_strict(self, path: str, warnings: Sequence[str]) -> None:
        """With --strict, turn the warnings about a file into one error."""
        if self.strict and warnings:
            listed = "; also, ".join(warnings)
            raise kconn.InputError(f"{display_name(path)}: {listed} (an error with --strict)")

    def load(self, path: str, question: kconn.Question | None = None) -> kconn.Graph:
        """Read the graph for a question, and say on stderr how it was read."""
        if self.weights is not None and question is not None and question.by_vertex:
            raise kconn.InputError("--weights counts only for edge connectivity and bridges")
        graph = self.read(path)
        say(f"read {'stdin' if path == '-' else path} as {graph.format}: {_summary(graph)}")
        for notice in graph.notices:
            say(f"{notice_kind(graph, notice)}: {notice}")
        if graph.weighted and question is not None:
            say("notice: an edge of weight w counts as w parallel edges")
        return graph


def notice_kind(graph: kconn.Graph, notice: str) -> str:
    """Tell a warning, which says that the graph may have been misread, from a plain notice."""
    return "warning" if notice in warnings_about(graph) else "notice"


def _summary(graph: kconn.Graph) -> str:
    """Say what a graph holds and what was set aside."""
    return (
        f"{describe(graph.directed, graph.multigraph, graph.weighted)}, "
        f"{counted(len(graph.vertices), 'vertex', 'vertices')}, "
        f"{counted(graph.edge_count, 'edge')}; "
        f"set aside {counted(graph.loops, 'loop')} and {counted(graph.repeats, 'repeat')}"
    )
