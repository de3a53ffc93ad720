"""Hints for a claim that calls the vertices by other names than the graph does."""

from collections.abc import Iterator
from typing import Any

import kconn
from kconn.internal import given_order, other_names
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.source import ClaimSource
from kconn_harness._audit.names import OtherNames, ShiftedNames, whole_number

_Judge = BaseJudge[Any, Any]


def hints(judge: _Judge, source: ClaimSource, claim: object, has_unknown: bool) -> Iterator[str]:
    """Try the names that were set aside, numbers that are off by one, and positions."""
    if hint := other_names_hint(judge, source, only_if_right=not has_unknown):
        yield hint
        return
    if any(whole_number(labels[0]) is None for labels in judge.lists(claim) if labels):
        return
    for shift, cure in (-1, "1 is taken from each"), (1, "1 is added to each"):
        shifted = judge.with_names(ShiftedNames(judge.graph, shift))
        if _knows_all(shifted, claim):
            if shifted.accepts(claim):
                yield f"the claim's numbers are off by one: it is right if {cure}"
                return
            if has_unknown:
                yield f"the claim's numbers may be off by one: all are vertices if {cure}"
                return
    order = given_order(judge.graph)
    for start in 0, 1:
        places = OtherNames(judge.graph, {v: str(i) for i, v in enumerate(order, start)})
        if _knows_all(placed := judge.with_names(places), claim) and placed.accepts(claim):
            yield (
                "the claim is right if its numbers are not labels, but positions "
                f"from {start} in the order in which the graph gives its vertices"
            )
            return


def other_names_hint(judge: _Judge, source: ClaimSource, only_if_right: bool = False) -> str | None:
    """Tell whether the claim fits the names that were set aside in reading the graph."""
    other = other_names(judge.graph)
    if other is None:
        return None
    texts = {v: name for v, name in enumerate(other.names) if name is not None}
    renamed = judge.with_names(OtherNames(judge.graph, texts))
    try:
        claim, _ = source.read(judge.question, renamed.names, renamed.read)
    except kconn.InputError:
        return None
    if not _knows_all(renamed, claim) or not any(renamed.lists(claim)):
        return None
    cure = f"with --labels {other.attribute}" if other.attribute != "id" else "without --labels"
    fits = f"the claim calls the vertices by their attribute {other.attribute!r}"
    if renamed.accepts(claim):
        return f"{fits}, and it is right if the graph is read {cure}"
    return None if only_if_right else f"{fits}; read the graph {cure}"


def _knows_all(judge: _Judge, claim: object) -> bool:
    find = judge.names.find
    return all(find(label) is not None for labels in judge.lists(claim) for label in labels)
