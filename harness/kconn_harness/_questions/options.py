"""The options of the questions' commands. Typer is slow to import, so only the program does."""

from dataclasses import dataclass
from typing import Annotated

import typer

import kconn
from kconn.internal import Kind as KindName
from kconn.internal import Method

K = Annotated[int, typer.Option("-k", metavar="K", min=1, help="The connectivity, from 1.")]
Between = Annotated[
    tuple[str, str] | None,
    typer.Option("--between", metavar="U V", help="Ask for the connectivity from vertex U to V."),
]
MethodOption = Annotated[
    Method, typer.Option(help="The algorithm: the fastest, the paper's, or its baseline.")
]
Delta = Annotated[
    int | None,
    typer.Option(metavar="N", min=1, help="The size of a local search, for --method paper."),
]


@dataclass(frozen=True)
class Kind:
    """The choice between edge and vertex connectivity."""

    edge: Annotated[bool, typer.Option("--edge", help="Use edge connectivity, the default.")] = (
        False
    )
    vertex: Annotated[bool, typer.Option("--vertex", help="Use vertex connectivity.")] = False

    def __post_init__(self) -> None:
        if self.edge and self.vertex:
            raise kconn.InputError("give --vertex or --edge, not both")

    @property
    def connectivity(self) -> KindName:
        """The kind that is chosen."""
        return "vertex" if self.vertex else "edge"
