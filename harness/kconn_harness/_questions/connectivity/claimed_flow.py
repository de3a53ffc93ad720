"""Judge a claimed flow arc by arc: it must fit the edges, be conserved, and be the largest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.edges import Edges, Pair
from kconn_harness._audit.finding import Finding, route
from kconn_harness._questions.connectivity.claim import Arc
from kconn_harness._questions.connectivity.claimed_paths import describe_paths
from kconn_harness.labels import quote

_Judge = BaseJudge[kconn.Connectivity, Any]


def judge_flow(judge: _Judge, edges: Edges, claimed: Sequence[Arc]) -> Iterator[Finding]:
    """Yield the faults of arcs and vertices or, if there are none, a value that is too small."""
    truth, graph, by_vertex = judge.truth, judge.graph, judge.question.by_vertex
    labels = tuple(dict.fromkeys(label for arc in claimed for label in arc[:2]))
    if unknown := judge.unknown_vertices("the flow", labels):
        yield unknown
        return
    source, target = numbered(graph).pair(*judge.question.between or ())
    entering, leaving, faults = Counter[int](), Counter[int](), []
    for (u, v), amount in _amounts(judge, claimed).items():
        leaving[u] += amount
        entering[v] += amount
        room = min(edges.capacity(u, v), 1) if by_vertex else edges.capacity(u, v)
        if not 0 <= amount <= room:
            edge = graph.vertices[u], graph.vertices[v]
            problem = edges.absence(u, v) or f"can carry from 0 to {room:,}"
            message = f"the flow puts {amount:,} on {route(edge, True)}, which {problem}"
            faults.append(Finding("not-a-flow", message, edge, edge, edges=(edge,)))
    for v in sorted((entering.keys() | leaving.keys()) - {source, target}):
        if entering[v] != leaving[v] or (by_vertex and entering[v] > 1):
            own = judge.labels([v])
            message = f"{entering[v]:,} enters {quote(own[0])} and {leaving[v]:,} leaves it"
            limit = ", but a vertex can carry only 1" * (entering[v] == leaving[v])
            faults.append(Finding("not-a-flow", message + limit, own, own))
    yield from faults
    value = leaving[source] - entering[source]
    value = value if graph.directed else abs(value)
    if not faults and value < truth.value:
        message = f"the flow has the value {value:,}, but {describe_paths(truth)}"
        yield Finding("flow-too-small", message, paths=truth.paths)
    elif not faults and value > truth.value:
        raise kconn.InternalError("a claim has a larger flow than the checked answer")


def _amounts(judge: _Judge, claimed: Sequence[Arc]) -> Counter[Pair]:
    """A negative amount mirrors the opposite arc as in SciPy, or runs backwards as in igraph."""
    stated, amounts = Counter[Pair](), Counter[Pair]()
    for tail, head, amount in claimed:
        u, v = judge.numbers((tail, head))
        stated[u, v] += amount
    for (u, v), amount in stated.items():
        if amount < 0 and not stated[v, u] and not judge.graph.directed:
            amounts[v, u] = -amount
        elif amount > 0 or (amount < 0 and stated[v, u] != -amount):
            amounts[u, v] = amount
    return amounts
