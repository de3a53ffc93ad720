"""The plain checker: it accepts a certificate only if that proves the exact answer to a question.

This file checks every question and every version, and needs nothing but the standard library:

    python checker.py GRAPH.json CERTIFICATE [--question NAME] [-k K] [--edge | --vertex]

Parsing comes first, and turns JSON into plain values. Then each rule of docs/certificate.md and
docs/certificates/ is one function of the same name. Each question's `prove_` function applies
those rules and returns the answer. The specification argues why that answer must be right.
"""

import argparse
import gzip
import io
import json
import sys
import zlib
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import comb
from typing import Any, NamedTuple

Vertex = str  # its name, since a certificate could choose numbers that collide in a hash table
Arcs = dict[Vertex, dict[Vertex, int]]  # arcs[u][v] is the weight of the arc from u to v
Paths = list[tuple[int, list[Vertex]]]  # each path is its number of copies, and all its vertices
Fields = dict[str, Any]  # a JSON object

MALFORMED = ("file", "size", "json", "format", "version", "fields", "type", "range", "repeat")
# A gzip file may unpack to this many bytes, plus this multiple of its own size.
UNPACKED_BYTES, UNPACKED_RATIO = 16 * 2**20, 32


class CheckError(Exception):
    """The certificate was not accepted. `rule` names the rule, and `place` where it broke."""

    def __init__(self, rule: str, place: str, reason: str) -> None:
        self.rule, self.place, self.reason = self.args = rule, place, reason

    def __str__(self) -> str:
        return f"{self.place}: {self.reason} [{self.rule}]"


class MalformedError(CheckError):
    """The input does not have the form of a certificate, or of a graph."""


class RejectedError(CheckError):
    """The certificate is well formed, but is no proof for this graph and question."""


def require(condition: bool, rule: str, reason: str, place: str = "") -> None:
    """Refuse the certificate unless a condition holds."""
    if not condition:
        raise (MalformedError if rule in MALFORMED else RejectedError)(rule, place, reason)


@contextmanager
def at(place: str) -> Iterator[None]:
    """Give this place to any refusal in the block that has none."""
    try:
        yield
    except CheckError as error:
        raise type(error)(error.rule, error.place or place, error.reason) from None


@dataclass(frozen=True)
class Graph:
    """Vertex i is called names[i]. Edge j goes from tails[j] to heads[j], and weighs weights[j]."""

    names: Sequence[str]
    tails: Sequence[int]
    heads: Sequence[int]
    directed: bool
    multigraph: bool = False
    weights: Sequence[int] | None = None


@dataclass(frozen=True)
class Verdict:
    """What a certificate has proved: `subgraphs` for that question, and `answer` for any other."""

    k: int | Any  # None if the question has none
    connectivity: str
    directed: bool
    multigraph: bool
    subgraphs: list[list[str]] | Any
    weighted: bool = False
    question: str = "subgraphs"
    answer: Any = None
    summary: str = ""  # the answer in words

    def __str__(self) -> str:
        noun = f"maximal {self.k}-{self.connectivity}-connected subgraph"
        summary = self.summary or exactly(self.subgraphs, noun)
        graph = describe(self.directed, self.multigraph, self.weighted)
        return f"accepted: this {graph} has {summary}"


class Setting(NamedTuple):
    """The caller's graph, and the kind of connectivity. Every proof is about these."""

    names: list[Vertex]  # in the certificate's order
    position: dict[Vertex, int]  # in that list
    arcs: dict[str, Arcs]  # "out" is the graph, and "in" is its reverse
    directed: bool
    weighted: bool
    by_vertex: bool

    def in_order(self, vertices: Collection[Vertex]) -> list[Vertex]:
        """List some vertices in the certificate's order."""
        return sorted(vertices, key=lambda v: self.position[v])


# Parsing. The whole text is read as JSON, and each part is parsed before a rule sees it.

FIELDS = {
    "subgraphs": "k connectivity splits subgraphs",
    "connectivity": "connectivity value between cut",  # and its paths
    "hierarchy": "connectivity splits blocks",
    "components": "k connectivity parts splits components",
    "bridges": "out in",
    "cut-vertices": "out in",
}


def read_file(path: str) -> bytes:
    """Return the bytes of a file, unpacked if it is gzip."""
    try:
        with open(path, "rb") as file:
            data = file.read()
        if not data.startswith(b"\x1f\x8b"):
            return data
        limit, unpacked = UNPACKED_BYTES + UNPACKED_RATIO * len(data), io.BytesIO()
        with gzip.open(io.BytesIO(data)) as stream:
            while unpacked.write(stream.read(2**20)):
                reason = f"unpacks to over {limit} bytes; if you trust it, gunzip it first"
                require(unpacked.tell() <= limit, "size", reason, path)
        return unpacked.getvalue()
    except (OSError, EOFError, zlib.error) as error:
        if str(error).startswith("Error -4 "):  # zlib's way to say that memory ran out
            raise MemoryError from None
        raise MalformedError("file", path, f"cannot be read: {error}") from None


def parse_json(text: bytes, what: str) -> Fields:
    """Return the fields of a JSON object. Any other JSON value has none."""

    def no_key_twice(pairs: list[tuple[str, Any]]) -> Fields:
        if len(dict(pairs)) < len(pairs):
            raise ValueError("an object has the same key twice")
        return dict(pairs)

    try:
        document = json.loads(text.decode("utf-8"), object_pairs_hook=no_key_twice)
    except RecursionError:
        raise MalformedError("size", what, "is nested too deeply") from None
    except ValueError as error:
        raise MalformedError("json", what, f"is not valid JSON: {error}") from None
    return document if type(document) is dict else {}


def typed(value: object, kind: type, place: str = "") -> Any:
    """Return a value of exactly this type: `true` and `1.0` are not integers."""
    if type(value) is not kind:
        require(False, "type", f"expected {kind.__name__}, found {type(value).__name__}", place)
    return value


def parse_object(value: Any, keys: str, place: str = "") -> Fields:
    """Parse an object that has exactly these keys."""
    for odd in sorted(typed(value, dict, place).keys() ^ keys.split()):
        require(False, "fields", f"the field {odd!r:.40} is missing or unknown", place)
    return dict(value)


def parse_vertices(value: object, names: Sequence[Any]) -> list[Any]:
    """Parse a list of positions in `names`, and return what stands there."""
    for v in (positions := typed(value, list)):
        if not 0 <= typed(v, int) < len(names):
            require(False, "range", f"{v!s:.20} is not the number of a vertex")
    return [names[v] for v in positions]


def parse_by_vertex(value: object, vertices: list[Vertex]) -> dict[Vertex, int]:
    """Parse a list with one number from 0 to n - 1 for each of the n vertices."""
    numbers = parse_vertices(value, range(len(vertices)))
    require(len(numbers) == len(vertices), "fields", "needs one number for each vertex")
    return dict(zip(vertices, numbers, strict=False))


def distinct(vertices: Sequence[Vertex], place: str = "") -> set[Vertex]:
    """Return the set of a list that has no repeat."""
    require(len(set(vertices)) == len(vertices), "repeat", "lists a vertex twice", place)
    return set(vertices)


def bounded(weights: Sequence[int]) -> Sequence[int]:
    """Return weights from 0 that sum to less than 2^62."""
    for index, total in enumerate(accumulate(weights)):
        reason = "is negative, or brings the sum of the weights to 2^62"
        require(weights[index] >= 0 and total < 2**62, "range", reason, f"weight {index}")
    return weights


def parse_version(fields: Fields, what: str) -> Any:
    """Return the version of a file of the format `kconn-<what>`."""
    reason = f'does not say "format": "kconn-{what}"'
    require(fields.get("format") == f"kconn-{what}", "format", reason, what)
    version = typed(fields.get("version"), int, "version")
    reason = f"has version {version!r:.20}; this checker reads up to version 2"
    require(version in (1, 2), "version", reason, what)
    return version


def parse_common(fields: Fields, own_keys: str, what: str) -> None:
    """Parse the fields that a graph and a certificate share, and require exactly these others."""
    parse_object(fields, f"format version directed multigraph vertices {own_keys}", what)
    typed(fields["directed"], bool, "directed")
    typed(fields["multigraph"], bool, "multigraph")
    for name in typed(fields["vertices"], list, "vertices"):
        typed(name, str, "vertices")


def parse_graph(text: bytes) -> Graph:
    """Parse the plain graph format. Its version 2 has weights."""
    fields = parse_json(text, "graph")
    weighted = parse_version(fields, "graph") == 2
    parse_common(fields, "edges weights" if weighted else "edges", "graph")
    names, edges, weights = fields["vertices"], typed(fields["edges"], list, "edges"), None
    for index, edge in enumerate(edges):
        with at(f"edge {index}"):
            require(len(parse_vertices(edge, names)) == 2, "fields", "is not a pair")
    if weighted:
        listed = typed(fields["weights"], list, "weights")
        require(len(listed) == len(edges), "fields", "there must be one for each edge", "weights")
        weights = bounded([typed(weight, int, f"weight {i}") for i, weight in enumerate(listed)])
    tails, heads = [u for u, _ in edges], [v for _, v in edges]
    return Graph(names, tails, heads, fields["directed"], fields["multigraph"], weights)


def parse_header(fields: Fields) -> Fields:
    """Parse a certificate's header. Fill in what its version or its question leaves unsaid."""
    name, keys = "subgraphs", ""
    if parse_version(fields, "certificate") == 2:
        name, keys = typed(fields.get("question"), str, "question"), "question weighted"
        require(name in FIELDS, "range", f"{name!r:.40} is not a known question", "question")
    if name == "connectivity":
        keys += " order out in" if fields.get("between") is None else " paths"
    parse_common(fields, f"{FIELDS[name]} {keys}", "certificate")
    weighted = typed(fields.get("weighted", False), bool, "weighted")
    require(typed(fields.get("k", 1), int, "k") >= 1, "range", "must be at least 1", "k")
    kind = fields.get("connectivity", "vertex" if name == "cut-vertices" else "edge")
    with at("connectivity" if "connectivity" in fields else "weighted"):
        require(kind in ("edge", "vertex"), "range", 'must be "edge" or "vertex"')
        require(kind == "edge" or not weighted, "range", "weights count only for edges")
    if name == "subgraphs":
        typed(fields["splits"], list, "splits")
        typed(fields["subgraphs"], list, "subgraphs")
    return {"question": name, "k": None, "connectivity": kind, "weighted": weighted} | fields


def parse_split(value: object, names: list[Vertex], *, nesting: bool = False) -> list[Any]:
    """Parse a split from left to right. With `nesting`, it also lists the splits that it nests."""
    shape = 'is not [piece, "out" or "in", side, separator' + (", nested]" if nesting else "]")
    parts, length = typed(value, list), 5 if nesting else 4
    piece = [typed(part, int) for part in parts[:1]]
    require(parts[1:2] in (["out"], ["in"]), "fields", shape)
    cut = [distinct(parse_vertices(part, names)) for part in parts[2:4]]
    nested = [[typed(split, int) for split in typed(part, list)] for part in parts[4:length]]
    require(len(parts) == length, "fields", shape)
    return [*piece, parts[1], *cut, *nested]


def parse_paths(value: object, start: Vertex, graph: Setting) -> Paths:
    """Parse paths that list the vertices after `start`, and in a weighted graph an amount first."""
    paths = []
    for path in typed(value, list):
        numbers = typed(path, list) if graph.weighted else [1, *typed(path, list)]
        reason = "a path does not begin with an amount of at least 1"
        require(numbers != [] and typed(numbers[0], int) >= 1, "range", reason)
        paths.append((numbers[0], [start, *parse_vertices(numbers[1:], graph.names)]))
    return paths


def build_arcs(graph: Graph) -> dict[str, Arcs]:
    """Return the arcs of the graph and of its reverse. Loops and edges of weight 0 are left out."""
    weights = [1] * len(graph.tails) if graph.weights is None else bounded(graph.weights)
    if not len(graph.tails) == len(graph.heads) == len(weights):
        raise ValueError("the graph's tails, heads and weights differ in length")
    out: Arcs = {v: {} for v in graph.names}
    into: Arcs = {v: {} for v in graph.names} if graph.directed else out
    for tail, head, weight in zip(graph.tails, graph.heads, weights, strict=False):
        reason = f"the edge {tail} {head} has no such end"
        require(0 <= tail < len(out) and 0 <= head < len(out), "range", reason, "graph")
        u, v = graph.names[tail], graph.names[head]
        if u != v and weight > 0:
            earlier = out[u].get(v, 0)
            out[u][v] = into[v][u] = earlier + weight if graph.multigraph else max(earlier, weight)
    return {"out": out, "in": into}


# The rules for the header.


def same_question(key: str, asked: object, answered: object) -> None:
    """A part of the question is as the caller asked, if the caller did."""
    reason = f"asked for {asked}, but the certificate is for {answered!s:.90}"
    require(asked is None or asked == answered, "same-question", reason, key)


def same_kind(graph: Graph, header: Fields) -> None:
    """The certificate speaks of this kind of graph."""
    actual = describe(graph.directed, graph.multigraph, graph.weights is not None)
    stated = describe(header["directed"], header["multigraph"], header["weighted"])
    require(actual == stated, "same-kind", f"is read as: {actual}; certified as: {stated}", "graph")


def same_vertices(graph: Sequence[Vertex], certificate: Sequence[Vertex]) -> None:
    """The graph and the certificate list the same names, once each."""
    for odd in sorted(distinct(graph, "graph") ^ distinct(certificate, "vertices")):
        reason = f"{odd!r:.40} is in only one of the graph and the certificate"
        require(False, "same-vertices", reason, "vertices")


def check_header(
    graph: Graph, header: Fields, k: int | None, connectivity: str | None, question: str | None
) -> None:
    """Check that the certificate is for the caller's question and kind of graph."""
    same_question("question", question, header["question"])
    same_question("k", k, header["k"] or header["question"])
    same_question("connectivity", connectivity, header["connectivity"])
    same_kind(graph, header)


# The rules for splits. No k-connected set lies on both sides of a split.


@dataclass
class Piece:
    """A set in which k-connected sets are still sought. It is emptied once it is reported."""

    vertices: set[Vertex]
    k: int
    block: int | None = None  # in the hierarchy, the block that encloses it


def large_enough(graph: Setting, vertices: set[Vertex], k: int) -> bool:
    """Tell whether a set has enough vertices to be k-connected."""
    return len(vertices) > (k if graph.by_vertex else 1)


def open_piece(graph: Setting, pieces: list[Piece], number: int) -> Piece:
    """The number is that of a piece that is large enough to matter."""
    piece = pieces[number] if 0 <= number < len(pieces) else Piece(set(), 1)
    require(large_enough(graph, piece.vertices, piece.k), "open-piece", "names no open piece")
    return piece


def split_subsets(piece: set[Vertex], side: set[Vertex], separator: set[Vertex]) -> None:
    """The side and the separator are disjoint subsets of the piece."""
    reason = "side and separator are not disjoint subsets of the piece"
    require(side | separator <= piece and not side & separator, "split-subsets", reason)


def smaller_side(side: set[Vertex], rest: set[Vertex]) -> None:
    """The side is the smaller part. So a vertex is in O(log n) sides, which bounds the time."""
    reason = "the side is empty, or larger than the rest"
    require(0 < len(side) <= len(rest), "smaller-side", reason)


def separator_size(separator: set[Vertex], allowed: range) -> None:
    """The separator has an allowed number of vertices."""
    reason = f"the separator has too {'few' if len(separator) < allowed.start else 'many'} vertices"
    require(len(separator) in allowed, "separator-size", reason)


def cut_size(weight: int, allowed: range) -> None:
    """The arcs that cross the cut have an allowed weight."""
    reason = f"too {'few' if weight < allowed.start else 'many'} edges cross the cut: {weight}"
    require(weight in allowed, "cut-size", reason)


def whole_piece(piece: set[Vertex], order: list[Vertex], others: int = 0) -> None:
    """An order lists the vertices of the piece, apart from so many others."""
    whole = distinct(order) <= piece and len(order) + others == len(piece)
    require(whole, "whole-piece", "its vertices are not those of its piece")


def piece_left(graph: Setting, pieces: list[Piece]) -> None:
    """In the end no piece is open."""
    for number, piece in enumerate(pieces):
        is_open = large_enough(graph, piece.vertices, piece.k)
        require(not is_open, "piece-left", "is not split or reported", f"piece {number}")


def crossing(arcs: Arcs, side: set[Vertex], rest: set[Vertex]) -> int:
    """Return the weight of the arcs from the side to the rest."""
    return sum(arcs[u][v] for u in side for v in arcs[u].keys() & rest)


def check_splits(graph: Setting, pieces: list[Piece], splits: object) -> None:
    """Check each split and carry it out."""
    for split in typed(splits, list):
        with at(f"split {len(pieces)}"):
            number, direction, side, separator = parse_split(split, graph.names)
            piece = open_piece(graph, pieces, number)
            split_subsets(piece.vertices, side, separator)
            piece.vertices -= side | separator  # which leaves the rest
            smaller_side(side, piece.vertices)
            separator_size(separator, range(piece.k if graph.by_vertex else 1))
            weight = crossing(graph.arcs[direction], side, piece.vertices)
            cut_size(weight, range(1 if graph.by_vertex else piece.k))
            piece.vertices |= separator
            pieces.append(Piece(side | separator, piece.k, piece.block))


# The rules for fans. A set is k-connected if each vertex has k disjoint paths to earlier ones.


def fan_count(fans: object, needed: int) -> None:
    """There are just as many links and fans as the order calls for."""
    count = len(typed(fans, list))
    require(count == needed, "fan-count", f"has {count} fans and needs {needed}")


def path_count(paths: Paths, k: int) -> None:
    """There are k paths."""
    count = sum(amount for amount, _ in paths)
    require(count == k, "path-count", f"has too {'few' if count < k else 'many'} paths")


def path_empty(path: list[Vertex]) -> None:
    """A path has an arc."""
    require(len(path) > 1, "path-empty", "a path has no edge")


def path_inside(v: Vertex, inside: Collection[Vertex]) -> None:
    """A step stays inside the subgraph."""
    require(v in inside, "path-inside", f"{v!r:.40} is outside the subgraph")


def path_edge(arcs: Arcs, u: Vertex, v: Vertex) -> None:
    """A step follows an arc."""
    require(v in arcs[u], "path-edge", f"no edge for the step {u!r:.40} {v!r:.40}")


def path_end(paths: Paths, ends: Collection[Vertex]) -> None:
    """Each path ends at one of these vertices."""
    for _, path in paths:
        require(path[-1] in ends, "path-end", f"a path may not end at {path[-1]!r:.40}")


def shared_edge(paths: Paths, capacity: Callable[[Vertex, Vertex], int]) -> None:
    """No arc is used more often than it may be."""
    load: Counter[tuple[Vertex, Vertex]] = Counter()
    for amount, path in paths:
        for u, v in pairwise(path):
            load[u, v] += amount
            reason = f"too many uses of {u!r:.40} {v!r:.40}"
            require(load[u, v] <= capacity(u, v), "shared-edge", reason)


def shared_vertex(vertices: list[Vertex]) -> None:
    """No vertex is used twice."""
    used: set[Vertex] = set()
    for v in vertices:
        require(v not in used, "shared-vertex", f"{v!r:.40} is used twice")
        used.add(v)


def follow(arcs: Arcs, paths: Paths, inside: Collection[Vertex]) -> Paths:
    """Check that the paths are walks inside a set, and return them."""
    for _, path in paths:
        path_empty(path)
        for u, v in pairwise(path):
            path_inside(v, inside)
            path_edge(arcs, u, v)
    return paths


def check_link(paths: Paths, end: Vertex, k: int) -> None:
    """Check that the walks are one arc to `end`, or k walks to it that share no inner vertex."""
    if [path[1:] for _, path in paths] != [[end]]:
        path_count(paths, k)
        path_end(paths, [end])
        shared_vertex([v for _, path in paths for v in path[1:-1]])


def check_between(graph: Setting, arcs: Arcs, paths: Paths, end: Vertex, k: int) -> None:
    """Check that the walks are k disjoint paths to `end`, none of which comes back to a vertex."""
    path_count(paths, k)
    path_end(paths, [end])
    for _, path in paths:
        shared_vertex(path)
    if graph.by_vertex:
        shared_edge([(amount, path) for amount, path in paths if path[1:] == [end]], lambda *_: 1)
        shared_vertex([v for _, path in paths for v in path[1:-1]])
    else:
        shared_edge(paths, lambda u, v: arcs[u][v])


def check_fan(graph: Setting, arcs: Arcs, paths: Paths, ends: set[Vertex], k: int) -> None:
    """Check that the walks are k disjoint ones, to any of the ends."""
    path_count(paths, k)
    path_end(paths, ends)
    if graph.by_vertex:
        shared_vertex([v for _, path in paths for v in path[1:]])
    else:
        shared_edge(paths, lambda u, v: arcs[u][v])


def check_order(
    graph: Setting,
    order: list[Vertex],
    k: int,
    fans: Fields,
    place: str,
    *,
    head: Collection[Vertex] = (),
    component: bool = False,
) -> None:
    """Check the links and fans of an order, which may go on from a `head` that is k-connected.

    The paths of a `component` may pass through any vertex, and one arc is no link there.
    """
    inside = graph.arcs["out"] if component else distinct([*head, *order], place)
    anchors = [] if head else order[: k if graph.by_vertex else 1]
    others = order[len(anchors) :]
    for direction, arcs in graph.arcs.items():
        if direction == "in" and not graph.directed:
            anchors = others = []  # the paths of "out", turned round, serve here too
        with at(f"{place}, {direction}"):
            fan_count(fans[direction], comb(len(anchors), 2) + len(others))
        listed, earlier = enumerate(fans[direction]), {*head, *anchors}
        links = [(v, u) for i, v in enumerate(anchors) for u in anchors[:i]]
        for (v, u), (index, link) in zip(links, listed, strict=False):
            with at(f"{place}, {direction} fan {index}"):
                paths = follow(arcs, parse_paths(link, v, graph), inside)
                if component:
                    check_between(graph, arcs, paths, u, k)
                else:
                    check_link(paths, u, k)
        for v, (index, fan) in zip(others, listed, strict=False):
            with at(f"{place}, {direction} fan {index}"):
                check_fan(graph, arcs, follow(arcs, parse_paths(fan, v, graph), inside), earlier, k)
            earlier.add(v)


def check_reports(
    graph: Setting, pieces: list[Piece], reports: list[Any], k: int, *, component: bool
) -> list[list[Vertex]]:
    """Check that each open piece is reported once, with its fans. Return the pieces' orders."""
    orders = []
    for index, report in enumerate(reports):
        with at(place := f"{'component' if component else 'subgraph'} {index}"):
            fields = parse_object(report, "piece vertices out in")
            order = parse_vertices(fields["vertices"], graph.names)
            piece = open_piece(graph, pieces, typed(fields["piece"], int))
            whole_piece(piece.vertices, order)
        check_order(graph, order, k, fields, place, component=component)
        piece.vertices.clear()
        orders.append(order)
    piece_left(graph, pieces)
    return orders


def prove_subgraphs(graph: Setting, fields: Fields) -> list[list[Vertex]]:
    """Return the maximal k-connected subgraphs: the pieces that are left after the splits."""
    pieces = [Piece(set(graph.names), fields["k"])]
    check_splits(graph, pieces, fields["splits"])
    return check_reports(graph, pieces, fields["subgraphs"], fields["k"], component=False)


# Connectivity. A cut shows that the value is not too low, and paths that it is not too high.


class Connectivity(NamedTuple):
    """The value, and a smallest cut. Its `side` and `separator` are empty if there is none."""

    value: int
    between: tuple[str, str] | None
    side: list[str]
    separator: list[str]


def cut_missing(graph: Setting, value: int) -> None:
    """Without a cut, the graph has too few vertices for any larger value."""
    n = len(graph.names)
    largest = value == 0 if n < 2 else graph.by_vertex and value == n - 1
    require(largest, "cut-missing", "this value needs a cut")


def cut_sides(side: set[Vertex], rest: set[Vertex], pair: list[Vertex]) -> None:
    """The cut parts some two vertices, and those of the pair if there is one."""
    require(bool(side and rest), "cut-sides", "the side or the rest is empty")
    reason = "the first vertex is not in the side, or the second is not in the rest"
    require(not pair or (pair[0] in side and pair[1] in rest), "cut-sides", reason)


def check_cut(graph: Setting, cut: object, value: int, pair: list[Vertex]) -> list[list[Vertex]]:
    """Check a cut of the whole graph whose size is `value`. Return its side and its separator."""
    fields, arcs, lists = parse_object(cut, "side separator"), graph.arcs["out"], []
    for key in ("side", "separator"):
        lists.append(parse_vertices(fields[key], graph.names))
        distinct(lists[-1])
    side, separator = map(set, lists)
    split_subsets(set(graph.names), side, separator)
    rest = set(graph.names) - side - separator
    cut_sides(side, rest, pair)
    vertices, weight = (value, 0) if graph.by_vertex else (0, value)
    if graph.by_vertex and pair and pair[1] in arcs[pair[0]]:  # that arc is one of the paths
        vertices, weight = value - 1, arcs[pair[0]][pair[1]]
    separator_size(separator, range(vertices, vertices + 1))
    cut_size(crossing(arcs, side, rest), range(weight, weight + 1))
    return lists


def prove_connectivity(graph: Setting, fields: Fields) -> Connectivity:
    """Return the connectivity of the graph, or from one vertex to another."""
    value, arcs, pair = typed(fields["value"], int, "value"), graph.arcs["out"], []
    require(value >= 0, "range", "must not be negative", "value")
    if fields["between"] is not None:
        with at("between"):
            pair = parse_vertices(fields["between"], graph.names)
            require(len(pair) == 2, "fields", "is not a pair")
            distinct(pair)
    with at("cut"):
        cut: list[list[Vertex]] = [[], []]
        if fields["cut"] is None and not pair:
            cut_missing(graph, value)
        else:
            cut = check_cut(graph, fields["cut"], value, pair)
    if pair:
        with at("paths"):
            paths = follow(arcs, parse_paths(fields["paths"], pair[0], graph), arcs)
            check_between(graph, arcs, paths, pair[1], value)
        return Connectivity(value, (pair[0], pair[1]), *cut)
    with at("order"):
        order = parse_vertices(fields["order"], graph.names)
        reason = "must list every vertex, or none for value 0"
        require(len(order) == (len(graph.names) if value else 0), "whole-piece", reason)
    check_order(graph, order, value, fields, "order")
    return Connectivity(value, None, *cut)


# The hierarchy. One sequence of splits serves every k, and each block has fans for its own k.


class Block(NamedTuple):
    """A block holds `vertices` and all that its `head` holds. Head and parent are list places."""

    connectivity: int
    vertices: list[str]
    head: int | None
    parent: int | None


def block_level(piece: Piece, connectivity: int) -> None:
    """A block is more strongly connected than its parent."""
    require(connectivity >= piece.k, "block-level", "its connectivity does not exceed its parent's")


def block_size(graph: Setting, piece: Piece, connectivity: int, sets: list[set[Vertex]]) -> None:
    """A block is large enough for its connectivity, and smaller than its parent."""
    reason = "it has too few vertices for its connectivity"
    require(large_enough(graph, piece.vertices, connectivity), "block-size", reason)
    smaller = piece.block is None or piece.vertices != sets[piece.block]
    require(smaller, "block-size", "it has all the vertices of its parent")


def block_head(blocks: list[Block]) -> None:
    """The head of a block is one of its children."""
    for index, (_, _, head, _) in enumerate(blocks):
        child = head is None or (0 <= head < len(blocks) and blocks[head].parent == index)
        require(child, "block-head", "its head is not a child of it", f"block {index}")


def prove_hierarchy(graph: Setting, fields: Fields) -> list[Block]:
    """Return the blocks. Their tree is checked from the top, and their fans from the inside."""
    pieces = [Piece(set(graph.names), 1)]
    check_splits(graph, pieces, typed(fields["splits"], list, "splits"))
    blocks: list[Block] = []
    sets: list[set[Vertex]] = []
    for index, listed in enumerate(typed(fields["blocks"], list, "blocks")):
        with at(f"block {index}"):
            own = parse_object(listed, "piece connectivity head vertices out in splits")
            head = None if own["head"] is None else typed(own["head"], int)
            order, k = parse_vertices(own["vertices"], graph.names), typed(own["connectivity"], int)
            piece = open_piece(graph, pieces, typed(own["piece"], int))
            block_level(piece, k)
            block_size(graph, piece, k, sets)
            unlisted = len(piece.vertices) - len(order)  # the head must make these up, below
            whole_piece(piece.vertices, order, 0 if head is None else unlisted)
            blocks.append(Block(k, order, head, piece.block))
            sets.append(set(piece.vertices))
            piece.k, piece.block = k + 1, index
            check_splits(graph, pieces, own["splits"])
    piece_left(graph, pieces)
    block_head(blocks)
    waiting = [index for index, block in enumerate(blocks) if block.head is None][::-1]
    while waiting:
        k, order, head, parent = blocks[index := waiting.pop()]
        inner, place = set() if head is None else sets[head], f"block {index}"
        with at(place):
            whole_piece(sets[index], order, len(inner))
        check_order(graph, order, k, fields["blocks"][index], place, head=inner)
        if parent is not None and blocks[parent].head == index:
            waiting.append(parent)
    return blocks


# Components. Cuts of the whole graph divide the pieces, and fans join what is left.


class NestedSplit(NamedTuple):
    """What a later split must know of one that it nests."""

    piece: int
    direction: str
    separator: set[Vertex]
    crossing: set[tuple[Vertex, Vertex]]


def part_order(graph: Setting, part: dict[Vertex, int]) -> None:
    """No arc leads to a lower part, so no cycle leaves a part."""
    for u in graph.names:
        ordered = all(part[u] <= part[v] for v in graph.arcs["out"][u])
        require(ordered, "part-order", f"an edge from {u!r:.40} leads to a lower part")


def nested_split(splits: dict[int, NestedSplit], nested: int, direction: str) -> None:
    """A nested split is an earlier one of the same direction."""
    reason = "a nested split is not an earlier one of the same direction"
    require(nested in splits and splits[nested].direction == direction, "nested-split", reason)


def nested_piece(splits: dict[int, NestedSplit], nested: int, piece: int) -> None:
    """A nested split divided this piece, or earlier on the piece that this one came from."""
    inherited = nested < piece and splits[nested].piece == splits[piece].piece
    reason = "a nested side may hold vertices of the piece"
    require(splits[nested].piece == piece or inherited, "nested-piece", reason)


def nested_separator(separator: set[Vertex], covered: Callable[[Vertex], bool]) -> None:
    """The separator of a nested split is covered."""
    reason = "a vertex of a nested separator is left out"
    require(all(map(covered, separator)), "nested-separator", reason)


class NestedSplits:
    """The splits so far, by number, with the homes and roots that the specification defines."""

    def __init__(self, graph: Setting, k: int, part: dict[Vertex, int]) -> None:
        self.graph, self.k, self.part = graph, k, part
        self.splits: dict[int, NestedSplit] = {}
        self.home: dict[tuple[str, Vertex], int] = {}  # by direction and vertex
        self.above: dict[int, int] = {}  # for a split that is nested, one nearer to its root

    def root(self, split: int) -> int:
        """Go from a split to the first that nested it, and so on. This halves the way there."""
        while split in self.above:
            self.above[split] = self.above.get(self.above[split], self.above[split])
            split = self.above[split]
        return split

    def check(self, pieces: list[Piece], split: object) -> None:
        """Check a split and carry it out."""
        graph, splits, part = self.graph, self.splits, self.part
        number, direction, side, separator, listed = parse_split(split, graph.names, nesting=True)
        cut, arcs, nested = distinct([*side, *separator]), graph.arcs[direction], set()
        require(0 <= number < len(pieces), "open-piece", "names no piece")
        for earlier in listed:
            nested_split(splits, earlier, direction)
            nested_piece(splits, earlier, number)
            require(earlier not in nested, "repeat", "nests a split twice")
            nested.add(earlier)

        def covered(v: Vertex) -> bool:
            home = self.home.get((direction, v))
            return v in cut or (home is not None and (home in nested or self.root(home) in nested))

        separator_size(separator, range(self.k if graph.by_vertex else 1))
        leaving = {(u, v) for u in side for v in arcs[u] if part[u] == part[v]}
        for earlier in nested:
            nested_separator(splits[earlier].separator, covered)
            leaving |= splits[earlier].crossing
        crossing = {(u, v) for u, v in leaving if not covered(v)}
        weight = sum(1 if graph.by_vertex else arcs[u][v] for u, v in crossing)
        cut_size(weight, range(self.k - len(separator)))

        splits[len(pieces)] = NestedSplit(number, direction, separator, crossing)
        self.home |= {(direction, v): len(pieces) for v in side}
        self.above |= {earlier: len(pieces) for earlier in nested if earlier not in self.above}
        pieces.append(Piece(cut & pieces[number].vertices, 1))
        pieces[number].vertices -= side


def prove_components(graph: Setting, fields: Fields) -> list[list[Vertex]]:
    """Return the components: the reported sets that lie in no larger one, each once."""
    with at("parts"):
        part = parse_by_vertex(fields["parts"], graph.names)
        part_order(graph, part)
    pieces = [Piece(set(), 1) for _ in graph.names]  # with k = 1, any two vertices are open
    for v in graph.names:
        pieces[part[v]].vertices.add(v)
    splits = NestedSplits(graph, fields["k"], part)
    for split in typed(fields["splits"], list, "splits"):
        with at(f"split {len(pieces)}"):
            splits.check(pieces, split)
    reports = typed(fields["components"], list, "components")
    orders = check_reports(graph, pieces, reports, fields["k"], component=True)
    sets = dict.fromkeys(map(frozenset, orders))
    holders: dict[Vertex, list[frozenset[Vertex]]] = {v: [] for v in graph.names}
    for members in sets:
        for v in members:
            holders[v].append(members)
    largest = [s for s in sets if not any(s < t for t in min((holders[v] for v in s), key=len))]
    return [graph.in_order(members) for members in largest]


# Bridges and cut vertices. Both are read off the dominator trees of the strong components.


class Forest(NamedTuple):
    """Trees in preorder, so that each subtree takes consecutive places."""

    place: dict[Vertex, int]
    subtree: dict[Vertex, range]
    parent: dict[Vertex, Vertex]  # a root has none
    root: dict[Vertex, Vertex]


def parse_forest(value: object, names: list[Vertex], key: str) -> Forest:
    """Parse an order and its depths, and make the trees from them."""
    fields = parse_object(value, "order depths", key)
    with at(f"{key}, order"):
        order = [names[v] for v in parse_by_vertex(fields["order"], names).values()]
        distinct(order)
    parent, root, size = {}, {}, dict.fromkeys(order, 1)
    ancestors: list[Vertex] = []
    with at(f"{key}, depths"):
        for i, (v, depth) in enumerate(parse_by_vertex(fields["depths"], order).items()):
            reason = f"the depth {depth} at place {i} leaves its vertex without a parent"
            require(depth <= len(ancestors), "range", reason)
            del ancestors[depth:]
            if ancestors:
                parent[v] = ancestors[-1]
            ancestors.append(v)
            root[v] = ancestors[0]
    for v in reversed(parent):
        size[parent[v]] += size[v]
    subtree = {v: range(i, i + size[v]) for i, v in enumerate(order)}
    return Forest({v: i for i, v in enumerate(order)}, subtree, parent, root)


def tree_parent(forest: Forest, v: Vertex, tails: list[Vertex]) -> None:
    """Each arc to v comes from the subtree of its parent, or for a root from its own tree."""
    above = forest.parent.get(v, v)
    for u in tails:
        reason = f"an edge from {u!r:.40} to {v!r:.40} bypasses {above!r:.40}"
        require(forest.place[u] in forest.subtree[above], "tree-parent", reason)


def tree_low(forest: Forest, v: Vertex, tails: list[Vertex]) -> None:
    """Some arc to v comes from an earlier vertex."""
    low = any(forest.place[u] < forest.place[v] for u in tails)
    require(low, "tree-low", f"{v!r:.40} has no edge from an earlier vertex")


def tree_high(forest: Forest, v: Vertex, tails: list[Vertex]) -> None:
    """Some arc to v comes from its parent, or from a vertex after its subtree."""
    high = any(u == forest.parent[v] or forest.place[u] >= forest.subtree[v].stop for u in tails)
    require(high, "tree-high", f"{v!r:.40} has no edge from its parent or from after its subtree")


def tree_roots(graph: Setting, out: Forest, into: Forest) -> None:
    """Each vertex has the same root in both forests."""
    for v in graph.names:
        reason = f"{v!r:.40} has different roots in the two forests"
        require(out.root[v] == into.root[v], "tree-roots", reason, "in")


def check_forest(graph: Setting, value: object, key: str, reverse: Arcs) -> Forest:
    """Check the dominator trees of one direction, given the arcs of the other."""
    forest = parse_forest(value, graph.names, key)
    with at(key):
        for v, root in forest.root.items():
            tails = [u for u in reverse[v] if forest.place[u] < forest.subtree[root].stop]
            tree_parent(forest, v, graph.in_order(tails))
            if v != root:
                tree_low(forest, v, tails)
                tree_high(forest, v, tails)
    return forest


def check_forests(graph: Setting, fields: Fields) -> tuple[Forest, Forest]:
    """Return the dominator trees of the graph and of its reverse."""
    out = check_forest(graph, fields["out"], "out", graph.arcs["in"])
    if not graph.directed:
        require(fields["in"] is None, "type", "must be null for an undirected graph", "in")
        return out, out
    into = check_forest(graph, fields["in"], "in", graph.arcs["out"])
    tree_roots(graph, out, into)
    return out, into


def only_ways_in(forest: Forest, reverse: Arcs) -> Iterator[tuple[Vertex, Vertex]]:
    """Yield each arc of weight 1 without which its tree's root does not reach its head."""
    for v, parent in forest.parent.items():
        tails = [u for u in reverse[v] if forest.root[u] == forest.root[v]]
        if sum(reverse[v][u] for u in tails if forest.place[u] not in forest.subtree[v]) == 1:
            yield parent, v


def prove_bridges(graph: Setting, fields: Fields) -> list[tuple[Vertex, Vertex]]:
    """Return the bridges. In an undirected graph both arcs are found, and one is listed."""
    out, into = check_forests(graph, fields)
    found = set(only_ways_in(out, graph.arcs["in"]))
    found |= {(v, u) for u, v in only_ways_in(into, graph.arcs["out"])}
    pairs = sorted((graph.position[u], graph.position[v]) for u, v in found)
    return [(graph.names[u], graph.names[v]) for u, v in pairs if graph.directed or u < v]


def reach(arcs: Arcs, start: Vertex, forest: Forest, places: range) -> set[Vertex]:
    """Return the vertices that a search finds within these places of a forest."""
    found, waiting = {start}, [start]
    while waiting:
        new = [v for v in arcs[waiting.pop()] if v not in found and forest.place[v] in places]
        found.update(new)
        waiting += new
    return found


def prove_cut_vertices(graph: Setting, fields: Fields) -> list[Vertex]:
    """Return the inner vertices of the trees, and each root without which its tree falls apart."""
    out, into = check_forests(graph, fields)
    found = {v for forest in (out, into) for v in forest.parent if len(forest.subtree[v]) > 1}
    for root, child in pairwise(out.place):
        if out.root[child] == root:
            rest = out.subtree[root][1:]
            if any(len(reach(arcs, child, out, rest)) < len(rest) for arcs in graph.arcs.values()):
                found.add(root)
    return [v for v in graph.names if v in found]


# The verdict.

PROOFS: dict[str, Callable[[Setting, Fields], Any]] = {
    "subgraphs": prove_subgraphs,
    "connectivity": prove_connectivity,
    "hierarchy": prove_hierarchy,
    "components": prove_components,
    "bridges": prove_bridges,
    "cut-vertices": prove_cut_vertices,
}


def check(
    graph: Graph,
    text: bytes,
    k: int | None = None,
    connectivity: str | None = None,
    question: str | None = None,
) -> Verdict:
    """Return what a certificate proves, or raise a `CheckError`. It must answer what is asked."""
    fields = parse_header(parse_json(text, "certificate"))
    check_header(graph, fields, k, connectivity, question)
    same_vertices(graph.names, fields["vertices"])
    names, by_vertex = fields["vertices"], fields["connectivity"] == "vertex"
    position, arcs = {v: i for i, v in enumerate(names)}, build_arcs(graph)
    setting = Setting(names, position, arcs, graph.directed, fields["weighted"], by_vertex)
    return conclude(fields, PROOFS[fields["question"]](setting, fields))


def check_scope(verdict: Verdict, between: Sequence[str] | None, whole_graph: bool) -> Verdict:
    """Return a verdict that is about these two vertices, or the whole graph, if that is asked."""
    arrange, whole = list if verdict.directed else sorted, "the whole graph"
    pair = arrange(verdict.answer.between or ()) if verdict.question == "connectivity" else []
    same_question("between", None if between is None else arrange(between), pair or whole)
    same_question("between", whole if whole_graph else None, pair or whole)
    return verdict


def conclude(header: Fields, answer: Any) -> Verdict:
    """Make the verdict for an answer that has been proved."""
    k, kind, strong = header["k"], header["connectivity"], "strong " if header["directed"] else ""
    about = k, kind, header["directed"], header["multigraph"]
    match header["question"]:
        case "subgraphs":
            return Verdict(*about, answer, header["weighted"])
        case "connectivity":
            ends = " from {!r:.40} to {!r:.40}".format(*answer.between) if answer.between else ""
            summary = f"{kind} connectivity {answer.value}{ends}"
        case "hierarchy":
            summary = f"{exactly(answer, 'block')} in its {kind} hierarchy"
        case "components":
            summary = exactly(answer, f"{k}-{kind}-connected component")
        case "bridges":
            summary = exactly(answer, f"{strong}bridge")
        case "cut-vertices":
            summary = exactly(answer, f"{strong}cut vertex", f"{strong}cut vertices")
    return Verdict(*about, None, header["weighted"], header["question"], answer, summary)


def exactly(items: Collection[object], noun: str, plural: str = "") -> str:
    """Say how many there are."""
    return f"exactly {len(items)} {noun if len(items) == 1 else plural or noun + 's'}"


def describe(directed: bool, multigraph: bool, weighted: bool = False) -> str:
    """Name a kind of graph."""
    kind = f"{'directed' if directed else 'undirected'} {'multigraph' if multigraph else 'graph'}"
    return f"weighted {kind}" if weighted else kind


class KeepLast(argparse.Action):
    """Store the value of an option, and warn if that drops another."""

    def __call__(self, _: object, asked: object, value: object, option: object = None) -> None:
        """Take one use of the option."""
        if getattr(asked, self.dest) not in (None, value):
            print(f"warning: {option} is given twice, and the last one counts", file=sys.stderr)
        setattr(asked, self.dest, value)


def main(
    arguments: list[str],
    check: Callable[..., Verdict] = check,
    parse_graph: Callable[[bytes], Graph] = parse_graph,
) -> int:
    """Run as a program. Exit 0 if accepted, 1 if rejected, 2 if unreadable, 3 for no verdict."""
    parser = argparse.ArgumentParser(description="Check a kconn certificate against a graph.")
    parser.add_argument("graph", help="a graph in the plain format that `kconn convert` writes")
    parser.add_argument("certificate")
    parser.add_argument("--question", action=KeepLast, choices=FIELDS, help="require this question")
    parser.add_argument("-k", action=KeepLast, type=int, help="require this k")
    kinds, scopes = parser.add_mutually_exclusive_group(), parser.add_mutually_exclusive_group()
    for kind in ("edge", "vertex"):
        kinds.add_argument(f"--{kind}", dest="kind", action="store_const", const=kind)
    scopes.add_argument(
        "--between", action=KeepLast, nargs=2, metavar="V", help="require this pair"
    )
    scopes.add_argument("--whole-graph", action="store_true", help="refuse any two vertices")
    asked = parser.parse_args(arguments)
    try:
        graph = parse_graph(read_file(asked.graph))
        verdict = check(graph, read_file(asked.certificate), asked.k, asked.kind, asked.question)
        status, line = 0, str(check_scope(verdict, asked.between, asked.whole_graph))
        if asked.k and not asked.question and verdict.question != "subgraphs":
            warning = f"this is a proof of {verdict.question}, not of subgraphs; give --question"
            print(f"warning: {warning}", file=sys.stderr)
    except RejectedError as rejection:
        status, line = 1, f"rejected: {rejection}"
    except MalformedError as error:
        status, line = 2, f"error: {error}"
    except MemoryError:  # there may be no room to print until this block has ended
        status, line = 3, "error: out of memory"
    print(line, file=sys.stdout if status < 2 else sys.stderr)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
