"""What the two questions share whose answer is a list of sets: subgraphs and components."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence

import kconn
from kconn.internal import Answer, numbered
from kconn_harness._export.model import Attribute, Export, Row, memberships
from kconn_harness.labels import counted

Sets = Sequence[Collection[Hashable]]


def in_labels(graph: kconn.Graph, found: Iterable[frozenset[int]]) -> Sets:
    """Return an oracle's sets in the graph's labels."""
    return [numbered(graph).labels(sorted(members)) for members in found]


def count_in_words(sets: Sets, noun: str) -> str:
    """Count the sets, and give the size of the largest."""
    found = counted(len(sets), noun)
    return f"{found}; the largest has {max(map(len, sets)):,} vertices" if sets else found


def export_sets(answer: Answer[object], sets: Sequence[Sequence[int]], noun: str) -> Export:
    """Give the table a row for each membership, and then one for each vertex that has none."""
    homes = memberships(sets)
    as_sets = {v: set(own) for v, own in homes.items()}

    def rows() -> Iterator[Row]:
        for number, members in enumerate(sets, start=1):
            yield from (((v,), (number,)) for v in members)
        yield from (((v,), ("",)) for v in range(len(answer.graph.vertices)) if v not in homes)

    def common(u: int, v: int) -> int:
        return min(as_sets[u] & as_sets[v], default=0) if u in homes and v in homes else 0

    of_vertices = [
        Attribute(noun, "int", lambda v: homes.get(v, [0])[0]),
        Attribute(f"{noun}s", "string", lambda v: " ".join(map(str, homes.get(v, [0])))),
        Attribute("memberships", "int", lambda v: len(homes.get(v, ()))),
    ]
    return Export(answer, ["vertex"], [noun], rows(), of_vertices, [Attribute(noun, "int", common)])
