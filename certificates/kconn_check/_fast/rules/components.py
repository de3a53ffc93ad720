"""Pairwise components: cuts of the whole graph divide the pieces, and fans join what is left.

docs/certificates/components.md has the format and the proof.
"""

from kconn_check._fast.arrays import Stack, i64
from kconn_check._fast.cuts import Piece
from kconn_check._fast.fans import Order
from kconn_check._fast.graph import Digraph
from kconn_check._fast.reader import Reader
from kconn_check._fast.rules.nested_splits import NestedSplits
from kconn_check._fast.rules.subgraphs import check_report


def prove(graph: Digraph, reader: Reader, k: i64, by_vertex: bool) -> list[list[str]]:
    """Check the splits and then the fans. Return the components, each in the order of the names."""
    pieces = NestedSplits(graph, reader, k, by_vertex)
    pieces.split_all(reader.fields["splits"], "splits")
    order, vertices = Order(graph, reader, by_vertex, component=True), Stack()
    proved: list[Piece] = []
    reader.enter_field(reader.fields["components"], "components")
    while reader.more():
        proved.append(check_report(pieces, order, k, f"component {len(proved)}", vertices))
    pieces.require_none_open()
    return [[graph.name(v) for v in members] for members in maximal(proved, k, by_vertex)]


def maximal(pieces: list[Piece], k: i64, by_vertex: bool) -> list[list[int]]:
    """Return the members of each piece that lies in no larger one, and in no earlier one.

    Two pieces share at most a separator, so only one of fewer than k vertices is in question.
    """
    sets = [[int(v) for i, v in enumerate(p.members) if p.present[i] == 1] for p in pieces]
    small = [i for i, members in enumerate(sets) if by_vertex and len(members) < k]
    holders: dict[int, list[int]] = {v: [] for i in small for v in sets[i]}
    for i, members in enumerate(sets):
        for v in members:
            if v in holders:
                holders[v].append(i)
    inside: set[int] = set()
    for i in small:
        for j in min([holders[v] for v in sets[i]], key=len):
            if (len(sets[j]) > len(sets[i]) or j < i) and all(pieces[j].has(v) for v in sets[i]):
                inside.add(i)
                break
    return [members for i, members in enumerate(sets) if i not in inside]
