"""What can be asked about a graph."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Final, Literal, get_args

from kconn._arguments import one_of, positive, vertex_pair
from kconn._errors import InputError

Kind = Literal["edge", "vertex"]
QuestionName = Literal[
    "subgraphs", "hierarchy", "components", "connectivity", "bridges", "cut-vertices"
]

TAKES_K: Final = ("subgraphs", "components")
FIXED_KIND: Final[dict[str, Kind]] = {"bridges": "edge", "cut-vertices": "vertex"}


@dataclass(frozen=True)
class Question:
    """A question without its graph. One that makes no sense raises `InputError`.

    >>> Question("subgraphs", "vertex", k=3).by_vertex
    True
    """

    name: QuestionName
    connectivity: Kind = "edge"
    k: int | None = None  # for subgraphs and components
    between: tuple[Hashable, Hashable] | None = None  # for the connectivity of two vertices

    def __post_init__(self) -> None:
        one_of("question", self.name, get_args(QuestionName))
        if self.name in TAKES_K:
            object.__setattr__(self, "k", positive("k", self.k))
        elif self.k is not None:
            raise InputError(f"the question {self.name} takes no k")
        one_of("connectivity", self.connectivity, get_args(Kind))
        if self.name == "bridges" and self.by_vertex:
            raise InputError("bridges are edges; for vertices, ask for cut-vertices")
        object.__setattr__(self, "connectivity", FIXED_KIND.get(self.name, self.connectivity))
        if self.between is not None:
            if self.name != "connectivity":
                raise InputError(f"the question {self.name} is not about two vertices")
            object.__setattr__(self, "between", vertex_pair("between", self.between))

    @property
    def by_vertex(self) -> bool:
        """Whether the question is about vertex connectivity."""
        return self.connectivity == "vertex"

    @property
    def required_k(self) -> int:
        """The k of a question that has one."""
        if self.k is None:
            raise InputError(f"the question {self.name} has no k")
        return self.k
