"""Judge claimed paths by what they do: join the two vertices, share nothing, and be the most."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import ClaimedSet
from kconn_harness._audit.edges import Edges, Pair
from kconn_harness._audit.finding import Finding, route, some
from kconn_harness.labels import counted, quote

_Judge = BaseJudge[kconn.Connectivity, Any]
_Path = tuple[str, list[int], int]  # its place in the claim, its vertices, and what it carries


def judge_paths(
    judge: _Judge, claimed: Sequence[ClaimedSet], amounts: Sequence[int]
) -> Iterator[Finding]:
    """Yield the faults of single paths, then their overlaps, and then a lack of paths."""
    truth, edges = judge.truth, Edges(judge.graph)
    paths: list[_Path] = []
    faults = 0
    for (place, labels), amount in zip(claimed, amounts, strict=True):
        path = judge.numbers(labels)
        if fault := judge.unknown_vertices(place, labels) or _not_a_path(judge, edges, place, path):
            faults += 1
            yield fault
        else:
            paths.append((place, path, amount))
    for fault in _overlaps(judge, edges, paths):
        faults += 1
        yield fault
    total = sum(amounts)
    if total < truth.value:
        size = f"paths that carry {total:,}" if judge.graph.weighted else counted(total, "path")
        message = f"the claim has {size}, but {describe_paths(truth)}"
        yield Finding("too-few-paths", message, paths=truth.paths)
    elif total > truth.value and not faults:
        raise kconn.InternalError("a claim has more disjoint paths than the checked answer")


def describe_paths(truth: kconn.Connectivity) -> str:
    """Say how many disjoint paths there are, and name the first."""
    graph, verb = truth.graph, "is" if truth.value == 1 else "are"
    size = f"there {verb} {counted(truth.value, f'{truth.connectivity}-disjoint path')}"
    if graph.weighted:
        size = f"there are paths that carry {truth.value:,}"
    names = (route(path, graph.directed) for path in truth.paths)
    return f"{size} ({some(names, len(truth.paths))})"


def _not_a_path(judge: _Judge, edges: Edges, place: str, path: list[int]) -> Finding | None:
    """A walk that comes back to a vertex passes, since leaving out its cycles gives a path."""
    graph, labels = judge.graph, judge.labels(path)
    u, v = numbered(graph).pair(*judge.question.between or ())
    name, ends = f"{place} ({route(labels, graph.directed)})", path[:1] + path[-1:]
    if ends != [u, v] and (graph.directed or ends != [v, u]):
        wanted = judge.labels([u, v])
        message = f"{name} does not lead from {quote(wanted[0])} to {quote(wanted[1])}"
        return Finding("not-a-path", message, labels, wanted)
    for step in pairwise(path):
        if absence := edges.absence(*step):
            ends_of_step = judge.labels(step)
            message = (
                f"{name} takes the step {route(ends_of_step, graph.directed)}, which {absence}"
            )
            return Finding("not-a-path", message, labels, ends_of_step)
    return None


def _overlaps(judge: _Judge, edges: Edges, paths: list[_Path]) -> Iterator[Finding]:
    """Yield one finding for each path that takes more than the earlier ones have left."""
    graph, by_vertex = judge.graph, judge.question.by_vertex
    loads = Counter[Pair]()
    edge_users: dict[Pair, str] = {}
    vertex_users: dict[int, str] = {}
    for place, path, amount in paths:
        fault, labels = None, judge.labels(path)
        inner = dict.fromkeys(v for v in path if by_vertex and v not in (path[0], path[-1]))
        for v in inner:
            if fault is None and v in vertex_users:
                shared = judge.labels([v])
                message = f"{vertex_users[v]} and {place} share the vertex {quote(shared[0])}"
                fault = Finding("paths-overlap", message, labels, shared)
            vertex_users.setdefault(v, place)
        for key in dict.fromkeys(edges.key(*step) for step in pairwise(path)):
            loads[key] += amount
            room = 1 if by_vertex else edges.capacity(*key)
            if fault is None and loads[key] > room:
                u, v = key
                edge = graph.vertices[u], graph.vertices[v]
                users = f"{edge_users[key]} and {place} share" if key in edge_users else None
                message = f"{users or f'{place} overloads'} the edge {route(edge, graph.directed)}"
                if graph.weighted or room > 1 or amount > 1:
                    message += f", which can carry {room:,} and is given {loads[key]:,}"
                fault = Finding("paths-overlap", message, labels, edge, edges=(edge,))
            edge_users.setdefault(key, place)
        if fault is not None:
            yield fault
