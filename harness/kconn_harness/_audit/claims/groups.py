"""Claims that give each vertex its group: tables, mappings and membership vectors."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Final
from unicodedata import normalize

import kconn
from kconn.internal import given_order, is_missing, numbered
from kconn_harness._audit.claims.given import ClaimedSet, Given, shown
from kconn_harness._audit.claims.objects import is_null
from kconn_harness._audit.names import whole_number
from kconn_harness.labels import counted, line, quote

UNGROUPED: Final = "a vertex with no group"  # the place of each set that stands for one

_EDGE_LISTS: Final = ("edgelist", "csv", "tsv")


def from_pairs(
    given: Given, pairs: Iterable[tuple[Hashable, Any]], as_text: bool = False
) -> list[ClaimedSet]:
    """Return the sets of (vertex, group) pairs. A group may be the text of a cell."""
    groups: dict[Hashable, list[Hashable]] = {}
    alone: list[ClaimedSet] = []
    for vertex, group in pairs:
        if as_text and isinstance(group, str):
            group = normalize("NFKC", group).strip()
            group = None if is_missing(group) else group
        if is_null(group):
            alone.append(ClaimedSet(UNGROUPED, (vertex,)))
            continue
        try:
            groups.setdefault(group, []).append(vertex)
        except TypeError:
            problem = f"the group of vertex {shown(vertex)} is a {type(group).__name__}"
            raise kconn.InputError(f"{problem}, and the others' groups are single values") from None
    if any(len(groups.get(group, ())) > 1 for group in (-1, "-1", "-1.0")):
        given.warnings.append("-1 is read as a group; for no group, leave the cell empty")
    return [ClaimedSet(f"group {quote(name)}", tuple(groups[name])) for name in groups] + alone


def from_index(given: Given, pairs: Sequence[tuple[Hashable, Any]]) -> list[ClaimedSet]:
    """Read a Series or a named vector. Row names that only count the rows name no vertices."""
    keys, n = [whole_number(key) for key, _ in pairs], len(given.names.graph.vertices)
    counts = keys in (list(range(n)), list(range(1, n + 1)))
    if counts and not all(key in given.names for key, _ in pairs):
        return from_vector(given, [group for _, group in pairs])
    return from_pairs(given, pairs, as_text=given.from_file)


def from_vector(given: Given, groups: Sequence[Any]) -> list[ClaimedSet]:
    """Read one group for each vertex, unless two orders of the vertices give different sets."""
    graph = given.names.graph
    if len(groups) != len(graph.vertices):
        size = counted(len(graph.vertices), "vertex", "vertices")
        raise kconn.InputError(
            f"a membership vector needs one group for each of the graph's {size}, and this one "
            f"has {len(groups):,}; for only some vertices, give a table of vertex and group"
        )
    order = numbered(graph).labels(given_order(graph))
    sets = from_pairs(given, zip(order, groups, strict=True), as_text=given.from_file)
    could_be_sorted = graph.format in _EDGE_LISTS or None not in map(whole_number, order)
    if could_be_sorted and order != graph.vertices:
        other = from_pairs(given, zip(graph.vertices, groups, strict=True), given.from_file)
        if _family(other) != _family(sets):
            raise kconn.InputError(
                f"a membership vector could follow the order in which the graph gives its vertices "
                f"({_start(order)}) or their sorted order ({_start(graph.vertices)}); "
                "give a table or a mapping from vertex to group"
            )
    given.notices.append(
        f"the claim is read as a membership vector, for the vertices {_start(order)} in turn"
    )
    return sets


def _family(sets: list[ClaimedSet]) -> set[frozenset[Hashable]]:
    return {frozenset(labels) for _, labels in sets if len(labels) > 1}


def _start(labels: Sequence[Hashable]) -> str:
    return line(labels[:4]) + " ..." * (len(labels) > 4)
