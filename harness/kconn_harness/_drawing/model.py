"""What a page holds. The scripts get these classes as JSON, field for field.

Inside a drawing and its panes, a vertex is its position in `Drawing.labels`.
"""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Final, Literal

from kconn_harness.labels import printable

COLOURS: Final = 6  # the classes c0 to c5 of the style sheet
SHADES: Final = range(10, 16)  # the classes c10 to c15, from the lowest level to the highest

_LABEL_LENGTH: Final = 100
_TEXT_LENGTH: Final = 2_000

Paths = list[list[int]]
Tone = Literal["good", "bad", "unsure"]


@dataclass(frozen=True)
class Region:
    """The drawn part of a set of the answer, or of a claimed set that is none."""

    vertices: list[int]
    number: int = 0  # of the set, from 1; a wrong set has none
    colour: int = COLOURS  # the class c6 is for faults


@dataclass(frozen=True)
class Fan:
    """The k paths of a vertex in one set. There are none if they are too long to show."""

    vertex: int
    subgraph: int  # the number of the set
    place: int  # in the certificate's order of a subgraph, from 1
    anchor: bool  # whether the paths are only an example, which joins it to one vertex
    paths: list[Paths]  # from the vertex and, in a directed graph, to it
    amounts: list[list[str]]  # what each path carries, if the graph is weighted


@dataclass(eq=False)
class Drawing:
    """An induced subgraph of the input, with what is known of its vertices.

    Weights and k are text, since JavaScript would round a large number.
    """

    noun: str  # what the sets of the answer are, such as "subgraph", if it has sets
    directed: bool
    whole: bool  # whether it is the whole graph
    ids: list[int]  # the number of each drawn vertex in the graph
    labels: list[str]  # of the drawn vertices, then of others that lie on paths
    heads: list[list[int]]  # of the edges from each drawn vertex; an undirected one is listed once
    memberships: list[int]  # how many sets each drawn vertex is in
    regions: list[Region]
    weights: list[list[str]] | None = None  # of the edges in `heads`
    fans: list[Fan] = field(default_factory=list)
    k: str = ""  # of the fans
    connectivity: str = "edge"
    levels: list[str] | None = None  # in a hierarchy, the highest connectivity of each vertex
    shades: list[int] | None = None  # the colour of that level, or 0 for level 0
    scale: dict[int, str] | None = None  # the levels that each of those colours stands for
    loops: list[int] = field(default_factory=list)  # drawn only for a case, where they can matter

    def places(self) -> dict[int, int]:
        """Return the position in the drawing of each vertex of the graph that it has."""
        return {v: place for place, v in enumerate(self.ids)}


@dataclass(frozen=True)
class Pane:
    """A drawing, and what to bring out in it."""

    drawing: Drawing
    title: str = ""
    regions: list[Region] | None = None  # in place of the drawing's own
    focus: list[int] | None = None  # the vertices that are not faded
    ringed: list[int] = field(default_factory=list)  # such as where a claim differs from the truth
    roles: str = ""  # a letter for each vertex: a key of LOOKS in picture.js
    cut: list[tuple[int, int]] = field(default_factory=list)
    paths: Paths | None = None
    amounts: list[str] = field(default_factory=list)  # what each path carries, with weights
    outlines: list[Region] = field(default_factory=list)  # regions that colour no vertex
    legend: dict[str, str] = field(default_factory=dict)  # other words for a role, "cut", "ringed"


@dataclass(frozen=True)
class Choice:
    """An entry in a list of the page, and what choosing it shows."""

    title: str
    summary: str  # beside the title, in the list
    panes: list[Pane]
    sentences: list[str]
    colour: int | None = None
    overview: bool = False  # whether it shows all the things of its list at once
    listing: list[str] = field(default_factory=list)  # lines in a fixed-width font
    drops: list[int] = field(default_factory=list)  # the ids that a split leaves in a tiny piece
    about: list[int] = field(default_factory=list)  # the ids for which a click leads here
    depth: int = 0  # in a list that is a tree


def label_text(label: Hashable) -> str:
    """Return a label as a drawing shows it."""
    return plain_text(str(label), _LABEL_LENGTH)


def plain_text(text: str, length: int = _TEXT_LENGTH) -> str:
    """Cut a text short, and make visible the characters that could reorder or hide others."""
    return printable(text[:length]) + "…" * (len(text) > length)
