"""The command `kconn connectivity`, which prints a value, a smallest cut and any paths."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Final

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Entry, Fields, Listed, Request
from kconn_harness.labels import line, quote

if TYPE_CHECKING:
    import kconn_oracles
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.options import Between, Kind
    from kconn_harness._questions.protocol import AnswerForm

_PARTS: Final = ("side", "separator", "rest")

Walks = Sequence[tuple[Hashable, ...]]  # edges or paths


class ConnectivityEntry(Entry[kconn.Connectivity]):
    """The connectivity."""

    command_name = "connectivity"
    takes_between = True
    definition = """\
The answer is the largest k for which the graph is k-connected. If the first line has `between S T`,
it is the largest number of disjoint paths from S to T. ID.out has this number after `value:`, then
a smallest cut (`vertex:` and `edge:` lines) and the paths (`path:` or `path of weight W:` lines).
Other cuts and paths may be right too, so compare only the number."""

    def command(self, kind: Kind, between: Between = None) -> Request:
        """Find the connectivity of the graph or of two vertices, and a smallest cut.

        The connectivity is the fewest edges whose removal disconnects the graph, or the fewest
        vertices with --vertex. The output has this value, the edges or vertices of one such cut,
        and the smaller of the two parts that it leaves. With --between, the cut separates U from V,
        and the output also has as many disjoint paths from U to V as the value says.

        Example:
            kconn connectivity examples/islands.txt --between Ash Gull
        """
        return Request(kconn.Question("connectivity", kind.connectivity, between=between))

    def fields(self, answer: kconn.Connectivity, listed: Listed) -> Fields:
        """Give the value and the cut, and the paths if two vertices were asked about."""
        cut = answer.cut
        found: Fields = {"value": answer.value, "cut": None}
        if cut is not None:
            parts = list(map(listed, (cut.side, cut.separator, cut.rest)))
            found["cut"] = _cut(answer.graph, parts, cut.edges, listed)
        if answer.question.between is not None:
            found |= {"paths": list(map(listed, answer.paths)), "amounts": listed(answer.amounts)}
        return found

    def oracle_fields(self, graph: kconn.Graph, found: kconn_oracles.Connectivity) -> Fields:
        """Give an oracle's value and cut. It finds no paths."""
        cut, labels = found.cut, numbered(graph).labels
        if cut is None:
            return {"value": found.value, "cut": None}
        parts = [labels(sorted(part)) for part in (cut.side, cut.separator, cut.rest)]
        return {"value": found.value, "cut": _cut(graph, parts, list(map(labels, cut.arcs)), tuple)}

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield the value, what the cut removes, the smaller part that it leaves, and each path."""
        yield f"value: {fields['value']}"
        cut = fields["cut"]
        if cut is None:
            return
        yield from (f"vertex: {quote(v)}" for v in cut["separator"])
        yield from _walks("edge", cut["edges"], cut.get("weights"))
        smaller = "side" if len(cut["side"]) <= len(cut["rest"]) else "rest"
        yield f"{smaller}: {line(cut[smaller])}"
        amounts = fields.get("amounts") if "weights" in cut else None
        yield from _walks("path", fields.get("paths", ()), amounts)

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """State the value."""
        ends = list(map(quote, question.between or ()))
        pair = " from vertex {} to vertex {}".format(*ends) if ends else ""
        return f"{question.connectivity} connectivity {fields['value']:,}{pair}"

    def export(self, answer: kconn.Connectivity) -> Export:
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
        of_edges = [Attribute("cut", "boolean", crosses)]
        return Export(answer, ["vertex"], ["part"], rows, of_vertices, of_edges)

    def drawer(self, answer: kconn.Connectivity) -> GraphDrawer:
        from kconn_harness._questions.connectivity.page import ConnectivityDrawer

        return ConnectivityDrawer(answer)

    def judge(self, truth: kconn.Connectivity) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.connectivity.judge import Judge

        return Judge(truth)

    def protocol(self) -> AnswerForm[Any]:
        from kconn_harness._questions.connectivity.protocol import ConnectivityForm

        return ConnectivityForm()


def _cut(graph: kconn.Graph, parts: Sequence[object], edges: Walks, listed: Listed) -> Fields:
    weights = {"weights": [graph.weight(*edge) for edge in edges]} if graph.weighted else {}
    return dict(zip(_PARTS, parts, strict=True)) | {"edges": list(map(listed, edges))} | weights


def _walks(key: str, walks: Walks, weights: Sequence[int] | None) -> Iterator[str]:
    for i, walk in enumerate(walks):
        yield f"{key} of weight {weights[i]}: {line(walk)}" if weights else f"{key}: {line(walk)}"
