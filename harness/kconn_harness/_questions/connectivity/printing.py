"""A connectivity: its value, a smallest cut and any paths, as lines of a key and labels."""

from collections.abc import Hashable, Iterator, Sequence
from typing import TYPE_CHECKING, Final

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness.labels import line, quote

if TYPE_CHECKING:
    import kconn_oracles

_PARTS: Final = ("side", "separator", "rest")


def fields(answer: kconn.Connectivity, listed: Listed) -> Fields:
    """Give the value and the cut, and the paths if two vertices were asked about."""
    cut = answer.cut
    found: Fields = {"value": answer.value, "cut": None}
    if cut is not None:
        parts = list(map(listed, (cut.side, cut.separator, cut.rest)))
        found["cut"] = _cut(answer.graph, parts, cut.edges, listed)
    if answer.question.between is not None:
        found |= {"paths": list(map(listed, answer.paths)), "amounts": listed(answer.amounts)}
    return found


def oracle_fields(
    graph: kconn.Graph, question: kconn.Question, found: "kconn_oracles.Connectivity"
) -> Fields:
    """Give an oracle's value and cut. It finds no paths."""
    cut, labels = found.cut, numbered(graph).labels
    if cut is None:
        return {"value": found.value, "cut": None}
    parts = [labels(sorted(part)) for part in (cut.side, cut.separator, cut.rest)]
    return {"value": found.value, "cut": _cut(graph, parts, list(map(labels, cut.arcs)), tuple)}


def _cut(
    graph: kconn.Graph,
    parts: Sequence[object],
    edges: Sequence[tuple[Hashable, ...]],
    listed: Listed,
) -> Fields:
    weights = {"weights": [graph.weight(*edge) for edge in edges]} if graph.weighted else {}
    return dict(zip(_PARTS, parts, strict=True)) | {"edges": list(map(listed, edges))} | weights


def lines(fields: Fields) -> Iterator[str]:
    """Yield the value, what the cut removes, the smaller part that it leaves, and each path."""
    yield f"value: {fields['value']}"
    cut = fields["cut"]
    if cut is None:
        return

    def listed(key: str, items: Sequence[Sequence[Hashable]], weights: list[int]) -> Iterator[str]:
        for i, item in enumerate(items):
            yield f"{key}{f' of weight {weights[i]}' if 'weights' in cut else ''}: {line(item)}"

    yield from (f"vertex: {quote(v)}" for v in cut["separator"])
    yield from listed("edge", cut["edges"], cut.get("weights"))
    smaller = "side" if len(cut["side"]) <= len(cut["rest"]) else "rest"
    yield f"{smaller}: {line(cut[smaller])}"
    yield from listed("path", fields.get("paths", ()), fields.get("amounts", []))


def headline(question: kconn.Question, fields: Fields) -> str:
    """State the value."""
    pair = (
        " from vertex {} to vertex {}".format(*map(quote, question.between))
        if question.between
        else ""
    )
    return f"{question.connectivity} connectivity {fields['value']:,}{pair}"


def export(answer: kconn.Connectivity) -> Export:
    """Give each vertex its part of the cut, and mark the edges that cross."""
    graph, number = answer.graph, numbered(answer.graph).by_label
    parts, crossing = [""] * len(graph.vertices), set()
    if answer.cut is not None:
        for part in _PARTS:
            for label in getattr(answer.cut, part):
                parts[number[label]] = part
        crossing = {(number[u], number[v]) for u, v in answer.cut.edges}

    def crosses(u: int, v: int) -> bool:
        return (u, v) in crossing or (not graph.directed and (v, u) in crossing)

    rows = (((v,), (part,)) for v, part in enumerate(parts))
    of_vertices = [Attribute("part", "string", parts.__getitem__)]
    return Export(
        answer, ["vertex"], ["part"], rows, of_vertices, [Attribute("cut", "boolean", crosses)]
    )
