"""Read a claim that gives sets of vertices, each with its connectivity."""

from collections.abc import Iterable
from typing import Any, Final, NamedTuple

import kconn
from kconn_harness._audit.claims import literals
from kconn_harness._audit.claims.given import (
    ClaimedSet,
    Given,
    Keyed,
    Rows,
    as_count,
    pairs_of,
    shown,
)
from kconn_harness._audit.claims.parts import unwrap
from kconn_harness._audit.claims.tables import ABSENT, Table, tabulated
from kconn_harness._audit.claims.words import Word

UNSTATED: Final = -1

_FORMS: Final = (
    "a hierarchy must be lines such as `3: a b c d`, pairs of a connectivity and a set, "
    'a mapping from each k to its sets, or an object with "blocks"'
)


class ClaimedBlock(NamedTuple):
    """A set, and a k at which it is said to be a maximal k-connected subgraph."""

    vertices: ClaimedSet
    connectivity: int
    once: bool = True  # whether this form lists each set once, and so with its largest k
    parent: int | None = UNSTATED  # its place in the claim


def read_blocks(given: Given) -> list[ClaimedBlock]:
    """Return the blocks, or raise `InputError`."""
    data = tabulated(given, unwrap(given, Word.BLOCKS, given.is_list)[0])
    if isinstance(data, Rows):
        return list(_from_table(Table(given, data))) if data.rows or data.header else []
    if isinstance(data, Keyed) and data.lines and all(type(v) is not list for _, v in data.pairs):
        lines = zip(data.lines, data.pairs, strict=True)
        return [_block(given, f"line {line}", pair) for line, pair in lines]
    if (pairs := pairs_of(data)) is not None:
        return [block for k, sets in pairs for block in _level(given, k, sets)]
    if not given.is_list(data):
        raise kconn.InputError(f"{_FORMS}, not {shown(data)}")
    items = list(data)
    if given.from_file and len(items) == 2 and isinstance(items[0], str):
        items = [items]  # a loop has printed a single pair
    return [_block(given, f"block {n}", item) for n, item in enumerate(items, start=1)]


def _level(given: Given, key: object, value: Any) -> Iterable[ClaimedBlock]:
    """Read the sets of one k, or a single set."""
    k = as_count("each key of a hierarchy", key)
    if not given.is_list(value):
        raise kconn.InputError(f"k = {k} has no list of sets: {shown(value)}")
    items = list(value)
    sets = items if not items or any(map(given.is_list, items)) else [items]
    for number, members in enumerate(sets, start=1):
        yield ClaimedBlock(given.labels(f"set {number} for k = {k}", members), k, once=False)


def _block(given: Given, place: str, item: Any) -> ClaimedBlock:
    if isinstance(item, kconn.Block):
        return ClaimedBlock(ClaimedSet(place, item.vertices), item.connectivity)
    if not isinstance(item, list | tuple) or len(item) != 2 or given.is_list(item[0]):
        raise kconn.InputError(f"{place} is {shown(item)}, but {_FORMS}")
    members = given.labels(
        place, [item[1]] if given.from_file and item[1] in given.names else item[1]
    )
    return ClaimedBlock(members, as_count(f"the connectivity of {place}", item[0]))


def _from_table(table: Table) -> Iterable[ClaimedBlock]:
    given, count = table.given, len(table.places)
    levels, sets = table.first(Word.LEVEL), table.first(Word.MEMBERS)
    if levels is None or sets is None:
        raise kconn.InputError(f"these rows do not give the blocks; {_FORMS}")
    parents = table.first(Word.PARENT) or [ABSENT] * count
    for number, (k, members, parent) in enumerate(zip(levels, sets, parents, strict=True), 1):
        block = _block(given, f"block {number}", (k, literals.parse_cell(members, given.names)))
        if parent is not ABSENT:
            place = (
                None if given.is_gap(parent) else as_count(f"the parent of block {number}", parent)
            )
            if place is not None and place >= count:
                raise kconn.InputError("each parent must be a place in the list, from 0")
            block = block._replace(parent=place)
        yield block
