"""Weights as callers give them: each is checked, and an error names its edge."""

from collections.abc import Hashable, Iterable, Sequence
from operator import countOf
from typing import Any

from kconn._engine import longs
from kconn._engine.ints import Ints
from kconn._engine.longs import WEIGHT_LIMIT, Longs
from kconn._errors import InputError
from kconn._input.numbered import NumberedGraph


def valid_weights(
    given: Iterable[Any] | Longs, labels: Sequence[Hashable], tails: Ints, heads: Ints
) -> Longs:
    """Return one whole number from 0 for each edge, or raise `InputError`."""
    if isinstance(given, Longs):  # from a file, whose reader has checked each one
        if sum(given.view()) < WEIGHT_LIMIT:
            return given
        given = given.view()
    values, weights, total = list(given), longs.empty(), 0
    require_one_each(values, tails.size)
    for edge, value in enumerate(values):
        weight = value if type(value) is int else _whole(value)
        if weight is None or weight < 0:
            problem = f"has weight {value!r:.40}, but weights must be whole numbers from 0"
        elif (total := total + weight) >= WEIGHT_LIMIT:
            problem = "brings the sum of all weights to 2^62 or more, which would overflow"
        else:
            weights.push(weight)
            continue
        raise InputError(f"{edge_name(labels, tails[edge], heads[edge])} {problem}")
    return weights


def zero_weights(weights: Longs) -> tuple[str, ...]:
    """Return a notice about the edges that do not count for their weight, if there are any."""
    count = countOf(weights.view(), 0)
    return (f"edges of weight 0 ({count:,}) were left out",) if count else ()


def require_one_each(weights: Sequence[Any], edges: int) -> None:
    """Raise `InputError` unless there are as many weights as edges."""
    if len(weights) != edges:
        raise InputError(f"there are {len(weights):,} weights for {edges:,} edges")


def count_weighted_repeats(graph: NumberedGraph, tails: Ints, heads: Ints, weights: Longs) -> int:
    """Count the repeats that a graph has set aside. Raise `InputError` if one weighs otherwise."""
    counted = 0
    for u, v, weight in zip(tails.view(), heads.view(), weights.view(), strict=True):
        if u != v and weight > 0:
            counted += 1
            kept = graph.capacity(u, v)
            if kept == weight and not graph.directed:
                kept = graph.capacity(v, u)
            if kept != weight:
                raise InputError(
                    f"{edge_name(graph.vertices, u, v)} has the two weights {kept} and {weight}; "
                    "read the graph as a multigraph (--multigraph) to add them"
                )
    return counted - int(graph.digraph.m) // (1 if graph.directed else 2)


def _whole(value: Any) -> int | None:
    """Return a number such as 3.0 as an `int`, and None for anything else."""
    try:
        return int(value) if int(value) == value else None
    except (TypeError, ValueError, OverflowError):
        return None


def edge_name(labels: Sequence[Hashable], u: int, v: int) -> str:
    """Name an edge for a message."""
    return f"the edge ({labels[u]!r:.40}, {labels[v]!r:.40})"
