"""Read a claim about the connectivity: a value, cuts, paths, a flow, or several of them."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any, Final

import kconn
from kconn_harness._audit.claims import groups
from kconn_harness._audit.claims.given import (
    ClaimedSet,
    Given,
    Keyed,
    Pairs,
    Rows,
    as_count,
    as_number,
    pairs_of,
    shown,
)
from kconn_harness._audit.claims.lists import edges_in, vertices_in
from kconn_harness._audit.claims.parts import Parts
from kconn_harness._audit.claims.words import Word, plain
from kconn_harness._audit.finding import Edge, Labels
from kconn_harness._questions.connectivity.claim_shapes import named_parts, parts_of_cut

Arc = tuple[Hashable, Hashable, int]  # with the amount on it

_FORMS: Final = 'a number, a cut, paths, or an object with any of "value", "cut" and "paths"'
_PARTS: Final = ("side", "separator", "rest")


@dataclass(frozen=True)
class ClaimedCut:
    """The parts of a cut that a claim gives. Its edges lead from the side to the rest."""

    side: Labels | None = None
    separator: Labels | None = None
    rest: Labels | None = None
    edges: list[Edge] | None = None
    weights: list[int] | None = None  # of each of `edges`, or how many parallel edges it stands for

    def lists(self) -> Iterator[Labels]:
        """Yield each list of labels."""
        yield from (part for part in (self.side, self.separator, self.rest) if part)
        yield from self.edges or ()


@dataclass
class ConnectivityClaim:
    """The parts that a claim gives. It has at least one."""

    values: list[int | Decimal] = field(default_factory=list)
    cuts: list[ClaimedCut] = field(default_factory=list)  # each is said to be a smallest one
    has_no_cut: bool = False  # whether it says that the graph has none
    paths: list[ClaimedSet] | None = None
    amounts: list[int] = field(default_factory=list)  # one for each path
    flow: list[Arc] | None = None


def read_connectivity(given: Given) -> ConnectivityClaim:
    """Return the parts of the claim, or raise `InputError`."""
    claim, parts = ConnectivityClaim(), Parts(given, named_parts(given, given.data))
    _take_values_and_cut(parts, claim)
    if (cuts := parts.first(Word.CUTS, given.is_list)) is not None:
        given.unjudged.append("whether the list has every smallest cut")
        for cut in list(cuts) or [None]:
            _take_values_and_cut(Parts(given, [("cut", cut)]), claim)
    _take_paths(parts, claim)
    if (flow := parts.first(Word.FLOW, _is_collection)) is not None:
        claim.flow = _flow(given, flow)
    if given.question.between is None:
        if claim.paths or claim.flow is not None:
            raise kconn.InputError("paths and flows join two vertices; give those with --between")
        claim.paths = None
    if claim == ConnectivityClaim():
        raise kconn.InputError(f"this claim must be {_FORMS}, not {shown(given.data)}")
    return claim


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable | Rows | Keyed) and not isinstance(value, str | bytes)


def _take_values_and_cut(parts: Parts, claim: ConnectivityClaim) -> None:
    given = parts.given
    _take_values(parts, claim)
    named = parts.find(Word.CUT, lambda cut: cut is None or _is_collection(cut))
    if named and (whole := parts.take(named[0])) is not None:
        parts.add(parts_of_cut(given, whole))
        _take_values(parts, claim)
    if (sides := parts.first(Word.SIDES, _is_collection)) is not None:
        parts.add(_sides(given, sides))
    if (cut := _cut(parts)) != ClaimedCut():
        claim.cuts.append(cut)
    elif named or sides is not None:
        claim.has_no_cut = True
    if stray := parts.find(Word.CUT, lambda cut: cut is not None and not _is_collection(cut)):
        name, value = parts.left[stray[0]]
        raise kconn.InputError(f'"{name}" must be a list or an object, not {shown(value)}')


def _take_values(parts: Parts, claim: ConnectivityClaim) -> None:
    """A number under a key such as `min_cut` is the value, unless it could be a vertex."""
    by_vertex = parts.given.question.by_vertex
    own = f"(?:local)?{'(?:vertex|node)' if by_vertex else 'edge'}connectivity"
    for place, (name, value) in list(parts.left.items()):
        is_size = Word.FLOW.names(name) or (
            Word.CUT.names(name) and name != "cut" and not by_vertex
        )
        is_named = is_size or Word.VALUE.names(name) or re.fullmatch(own, plain(name))
        if is_named and (number := as_number(value)) is not None:
            claim.values.append(number)
            parts.take(place)
        elif name == "value":
            raise kconn.InputError(f"this claim must be {_FORMS}, not {shown(value)}")


def _sides(given: Given, data: Any) -> Pairs:
    """Name two lists, or the groups of a mapping or a membership vector, as the parts of a cut."""
    pairs, items = pairs_of(data), list(data) if given.is_list(data) else []
    if pairs is None and len(items) == 2 and all(map(given.is_list, items)):
        return [("side", items[0]), ("rest", items[1])]
    sets = groups.from_vector(given, items) if pairs is None else groups.from_index(given, pairs)
    named = {place.removeprefix("group "): own for place, own in sets if place != groups.UNGROUPED}
    if named.keys() <= set(_PARTS):
        return [(part, list(named.get(part, ()))) for part in _PARTS if named]
    if len(named) != 2:
        raise kconn.InputError(f"a cut has two sides, and the claim gives {len(named):,}")
    first, second = (list(named[name]) for name in sorted(named))
    given.rivals.append(
        ('its sides in the other order; call one "side"', {"side": second, "rest": first})
    )
    return [("side", first), ("rest", second)]


def _cut(parts: Parts) -> ClaimedCut:
    given, graph = parts.given, parts.given.names.graph

    def labels(word: Word) -> Labels | None:
        value = parts.first(word, lambda value: _is_collection(value) or value in given.names)
        if isinstance(value, Rows):
            return tuple(item.labels[0] for item in vertices_in(given, value, Word.CUT_VERTEX))
        own = value if _is_collection(value) else [value]
        return None if value is None else given.labels(f"the {word.name.lower()}", own).labels

    cut = ClaimedCut(labels(Word.SIDE), labels(Word.SEPARATOR), labels(Word.REST))
    if (listed := parts.first(Word.CUT_EDGES, _is_collection)) is not None:
        label = "key" if graph.multigraph else "weight" if graph.weighted else "label"
        edges, table = edges_in(given, listed, Word.CUT, label)
        stated = parts.first(Word.WEIGHTS, given.is_list)
        if stated is None and label == "weight":
            stated = table.first(Word.WEIGHTS, lambda cells: None not in map(as_number, cells))
        weights = _counts("weights", stated, len(edges), "edges", least=0)
        cut = replace(cut, edges=[(u, v) for _, (u, v) in edges], weights=weights or None)
    direction = parts.first(Word.DIRECTION, lambda value: str(value) in ("in", "out"))
    return replace(cut, side=cut.rest, rest=cut.side) if direction == "in" else cut


def _counts(noun: str, stated: Any, length: int, of: str, least: int) -> list[int]:
    counts = [] if stated is None else [as_count(f"each of the {noun}", c, least) for c in stated]
    if counts and len(counts) != length:
        raise kconn.InputError(f"the claim has {length} {of} and {len(counts)} {noun}")
    return counts


def _take_paths(parts: Parts, claim: ConnectivityClaim) -> None:
    given, listed = parts.given, parts.first(Word.PATHS, parts.given.is_list)
    if listed is None:
        return
    paths = list(listed)
    paths = [paths] if paths and not any(map(_is_collection, paths)) else paths
    claim.paths = [_path(given, f"path {n}", path) for n, path in enumerate(paths, start=1)]
    amounts = _counts("amounts", parts.first(Word.AMOUNTS, given.is_list), len(paths), "paths", 1)
    if paths and not amounts and given.names.graph.weighted:
        given.warnings.append('the claim has no "amounts", so each path is taken to carry 1')
    claim.amounts = amounts or [1] * len(paths)


def _path(given: Given, place: str, path: Any) -> ClaimedSet:
    """Read the vertices of a path, or its edges if each starts where the one before it ends."""
    steps = list(path) if given.is_list(path) else []
    are_edges = all(type(s) in (list, tuple) and len(s) == 2 and given.is_list(s) for s in steps)
    if steps and are_edges and all(a[1] == b[0] for a, b in pairwise(steps)):
        path = [steps[0][0], *(head for _, head in steps)]
    return given.labels(place, path)


def _flow(given: Given, flow: Any) -> list[Arc]:
    """Read a mapping from each tail to its heads, or any list of edges with their amounts."""
    if isinstance(flow, Mapping) and all(isinstance(heads, Mapping) for heads in flow.values()):
        flow = [(u, v, amount) for u, heads in flow.items() for v, amount in heads.items()]
    edges, table = edges_in(given, flow, Word.BRIDGE, "flow")
    amounts = list(map(as_number, table.first(Word.FLOW) or ()))
    whole = [amount for amount in amounts if isinstance(amount, int)]
    if len(whole) != len(edges):
        raise kconn.InputError(
            "kconn judges a flow only if it has a whole number for each edge; "
            "to judge the claim without it, give --claim-ignore flow"
        )
    return [(u, v, amount) for (_, (u, v)), amount in zip(edges, whole, strict=True)]
