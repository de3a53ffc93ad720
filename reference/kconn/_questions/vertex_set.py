"""A set of vertices in an answer."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator
from functools import cached_property

from kconn._input.graph import Graph

_SHOWN = 8


class VertexSet(ABC):
    """It has `len`, `in` and iteration. The labels are looked up on first use."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph

    @cached_property
    def vertices(self) -> tuple[Hashable, ...]:
        """The vertices, in the order of `Graph.vertices`."""
        return self._graph._numbered.labels(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.vertices)

    def __contains__(self, label: object) -> bool:
        return self._graph._numbered.find(label) in self._number_set

    def __repr__(self) -> str:
        shown = ", ".join(map(repr, self._graph._numbered.labels(self._numbers[:_SHOWN])))
        more = ", ..." if len(self) > _SHOWN else ""
        return f"<{type(self).__name__} of {len(self)} vertices: {shown}{more}>"

    @cached_property
    @abstractmethod
    def _numbers(self) -> list[int]:
        """The vertices by number, sorted."""

    @cached_property
    def _number_set(self) -> frozenset[int]:
        return frozenset(self._numbers)
