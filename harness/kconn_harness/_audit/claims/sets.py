"""Read a claim that is a list of vertex sets, from any of its forms."""

from collections.abc import Hashable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

import kconn
from kconn_harness._audit.claims import groups
from kconn_harness._audit.claims.blocks import read_blocks
from kconn_harness._audit.claims.given import (
    ClaimedSet,
    Given,
    Keyed,
    PrintedSet,
    Rows,
    as_number,
    is_hashable,
    pairs_of,
    shown,
)
from kconn_harness._audit.claims.parts import Parts, unwrap
from kconn_harness._audit.claims.set_rows import sets_from_rows
from kconn_harness._audit.claims.tables import tabulated
from kconn_harness._audit.claims.words import Word
from kconn_harness._audit.sets import Index

Sets = list[ClaimedSet]


def read_sets(given: Given, pairs_overlap: bool) -> Sets:
    """Return the sets, or raise `InputError` if the data has no meaning or more than one.

    `pairs_overlap` says whether a true answer can have many sets of two that share a vertex.
    """
    data = given.data
    blocks = data.get("blocks") if isinstance(data, Mapping) else None
    if isinstance(blocks, list | tuple) and all(isinstance(block, Mapping) for block in blocks):
        return _level_of_blocks(given)
    if (
        isinstance(data, tuple)
        and len(data) == 2
        and as_number(data[0]) is not None
        and given.is_list(data[1])
    ):
        is_count = not any(map(given.is_list, data[1]))  # as SciPy has it
        parts, data = Parts(given, [("count" if is_count else "item 1", data[0])]), data[1]
    else:
        data, parts = unwrap(
            given, Word.SETS, lambda v: given.is_list(v) or isinstance(v, Keyed | Rows)
        )
    if isinstance(data, Mapping) and data.get("format") == "kconn-answer":
        raise kconn.InputError("this answers another question; name that with --question")
    sets = _sets(given, tabulated(given, data), pairs_overlap)
    grouped = [own for own in sets if own.place != groups.UNGROUPED]
    parts.require_count(grouped, [own for own in sets if len(own.labels) > 1])
    return sets


def _sets(given: Given, data: Any, pairs_overlap: bool) -> Sets:
    if isinstance(data, Rows):
        data = sets_from_rows(given, data, pairs_overlap)
        if not isinstance(data, Keyed):
            return list(data)
    if (pairs := pairs_of(data)) is not None:
        return _from_pairs(given, pairs, indexed=isinstance(data, Keyed))
    if isinstance(data, str | bytes) or not isinstance(data, Iterable):
        wanted = "sets of vertices, a mapping from vertex to group, or a path"
        raise kconn.InputError(f"a claim must be {wanted}, not {type(data).__name__}")
    items = list(data)
    if items and not any(_is_set(given, item) for item in items):
        return _from_flat_list(given, data, items)
    return _numbered(given, items)


def _is_set(given: Given, item: object) -> bool:
    """Even a tuple that is a vertex is a set here, if all its items are vertices."""
    if isinstance(item, tuple | frozenset) and all(label in given.names for label in item):
        return True
    return given.is_list(item)


def _numbered(given: Given, sets: Iterable[object]) -> Sets:
    return [given.labels(f"set {number}", item) for number, item in enumerate(sets, start=1)]


def _from_flat_list(given: Given, data: object, items: list[Any]) -> Sets:
    """Read a membership vector, or the one set that a loop has printed."""
    is_unordered = isinstance(data, AbstractSet | PrintedSet)
    if given.options.format == "membership" and not is_unordered:
        return groups.from_vector(given, items)
    vertices = {given.names.find(item) if item in given.names else None for item in items}
    could_be_a_set = None not in vertices and len(vertices) == len(items)
    if len(items) == len(given.names.graph.vertices) and not is_unordered:
        if could_be_a_set and len(items) > 1 and isinstance(data, list | tuple | range):
            raise kconn.InputError(
                "this list could be one set of all the vertices, or a membership vector that puts "
                "each alone; put it inside another list, or give --claim-format membership"
            )
        return groups.from_vector(given, items)
    if given.from_file and (is_unordered or could_be_a_set):
        return _numbered(given, [items])
    if is_unordered or could_be_a_set:
        raise kconn.InputError(f"set 1 is not a list of vertices: {shown(items[0])}")
    return groups.from_vector(given, items)


def _from_pairs(given: Given, pairs: list[tuple[Hashable, Any]], indexed: bool) -> Sets:
    """The values tell the form: single groups, lists of members, or lists of sets for each k."""
    if _are_names_of_groups(given, pairs):
        return groups.from_index(given, pairs) if indexed else groups.from_pairs(given, pairs)
    for key, value in pairs:
        if not _is_set(given, value):
            raise kconn.InputError(f"{shown(key)} has no list, as the others have: {shown(value)}")
    lists = [(key, list(value)) for key, value in pairs]
    if any(given.is_list(item) for _, items in lists for item in items):
        return _level_of_dict(given, lists)
    if len({key for key, _ in lists}) < len(lists) and given.from_file:
        raise kconn.InputError("several sets have the same key; if that is k, give only one k")
    sets = [given.labels(f"group {key}", items) for key, items in lists]
    if len(lists) < len(given.names.graph.vertices) or any(k not in given.names for k, _ in lists):
        return sets
    turned = groups.from_pairs(given, ((v, group) for v, own in lists for group in own or [None]))
    if not all(label in given.names for _, labels in sets for label in labels):
        given.notices.append("the claim is read as a mapping from each vertex to its groups")
        return turned
    if _family(given, turned) != _family(given, sets):
        raise kconn.InputError(
            "this mapping could go from each vertex to its groups, or from each group to its "
            "members; give a list of sets"
        )
    return sets


def _are_names_of_groups(given: Given, pairs: list[tuple[Hashable, Any]]) -> bool:
    """Tell single groups from lists. A tuple or a frozenset can be either."""
    lists = [value for _, value in pairs if given.is_list(value)]
    if not lists:
        return True
    if not all(isinstance(value, tuple | frozenset) and is_hashable(value) for value in lists):
        return False
    if any(key not in given.names for key, _ in pairs):
        return False
    some_repeat = len(set(filter(None, lists))) < sum(map(bool, lists))
    return some_repeat or not any(
        item in given.names or given.is_list(item) for s in lists for item in s
    )


def _family(given: Given, sets: Sets) -> set[frozenset[int | None]]:
    return {frozenset(map(given.names.find, labels)) for _, labels in sets if len(labels) > 1}


def _level_of_dict(given: Given, levels: list[tuple[Hashable, list[Any]]]) -> Sets:
    """Take the sets for k from a dict such as `k_components` returns."""
    k, by_k = given.question.required_k, {as_number(key): sets for key, sets in levels}
    if not all(isinstance(key, int) for key in by_k) or len(by_k) < len(levels):
        raise kconn.InputError("a mapping to lists of sets must have each k once as a key")
    if k not in by_k and any(key is not None and key > k for key in by_k):
        raise kconn.InputError(f"the mapping has sets for a larger k, but no key {k}")
    given.unjudged.append(f"any sets that are not for k = {k}")
    return _numbered(given, by_k.get(k, ()))


def _level_of_blocks(given: Given) -> Sets:
    """Take the outermost blocks that reach k from a hierarchy."""
    k = given.question.required_k
    blocks = [block.vertices for block in read_blocks(given) if block.connectivity >= k]
    numbers: dict[Hashable, int] = {}
    sets = [frozenset(numbers.setdefault(v, len(numbers)) for v in b.labels) for b in blocks]
    index = Index(sets)
    given.unjudged.append(f"all of the hierarchy but its sets for k = {k}")
    return [
        block
        for block, members in zip(blocks, sets, strict=True)
        if members and not any(len(other) > len(members) for other in index.around(members))
    ]
