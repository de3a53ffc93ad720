"""What `--output` saves of an answer, whatever the question and the format."""

from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from kconn.internal import Answer, other_names

Row = tuple[tuple[int, ...], tuple[object, ...]]  # its vertices by number, and its other cells


class Attribute(NamedTuple):
    """A property that is computed from a vertex's number, or from the two ends of an edge."""

    name: str
    type: Literal["boolean", "int", "long", "string"]  # as GraphML names it
    value: Callable[..., object]


class Export(NamedTuple):
    """An answer as a table, and as attributes of the graph's vertices and edges."""

    answer: Answer[object]
    vertex_columns: Sequence[str]  # the table's first columns, which hold labels
    other_columns: Sequence[str]
    rows: Iterable[Row]
    of_vertices: Sequence[Attribute] = ()
    of_edges: Sequence[Attribute] = ()

    def other_names(self) -> tuple[str, list[str]] | None:
        """Return the names that were set aside in reading the graph, and what to call them."""
        other = other_names(self.answer.graph)
        if other is None:
            return None
        return "original_id" if other.attribute == "id" else "name", [n or "" for n in other.names]


def as_text(value: object) -> str:
    """Spell a value as both GraphML and the readers of CSV expect."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def memberships(sets: Iterable[Iterable[int]]) -> dict[int, list[int]]:
    """Return the sets of each vertex that has any, numbered from 1 in the order of the output."""
    found: dict[int, list[int]] = {}
    for number, members in enumerate(sets, start=1):
        for v in members:
            found.setdefault(v, []).append(number)
    return found
