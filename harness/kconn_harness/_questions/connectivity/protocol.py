"""The connectivity of a graph or of two vertices: a number, a cut, paths, or several of these."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Final

import kconn
from kconn_harness._audit.finding import braces
from kconn_harness._questions.protocol import AnswerForm, MalformedReplyError, Row
from kconn_harness.labels import line

# Any of "value", "cut", "paths" and "amounts". A cut has any of "separator", "edges" and "side".
Parts = Mapping[str, Any]


_KEYS: Final = "a number, or `value:`, `vertex:`, `edge:`, `side:` or `path:` and numbers"
_PATH: Final = re.compile(rb"path(?: of weight (\d{1,19}))?")


class ConnectivityForm(AnswerForm[Parts]):
    """The parts of an answer that a program chooses to give."""

    def expected(self, truth: kconn.Connectivity) -> Parts:
        """Return the value, with one smallest cut and one set of paths."""
        parts: dict[str, Any] = {"value": truth.value}
        if truth.cut is not None:
            parts["cut"] = {"separator": truth.cut.separator, "edges": truth.cut.edges}
        if truth.question.between is not None:
            parts["paths"] = truth.paths
            if truth.graph.weighted:
                parts["amounts"] = truth.amounts
        return parts

    def parse(self, rows: list[Row]) -> Parts:
        """Read the parts that the program gives. There must be one at least."""
        if not rows:
            raise MalformedReplyError("the reply has no value, no cut and no path")
        parts: dict[str, Any] = {}
        for row in rows:
            keyed = row if b":" in row.text else Row(row.number, b"value:" + row.text)
            key, rest = keyed.at_colon(_KEYS)
            _add(parts, b" ".join(key.text.split()), rest)
        if all(amount == 1 for amount in parts.get("amounts", ())):
            parts.pop("amounts", None)
        return parts

    def lines(self, answer: Parts) -> list[str]:
        """Write the value, the cut and the paths."""
        return [text.rstrip() for text in _lines(answer)]

    def items(self, answer: Parts) -> list[str]:
        """Show the value, the cut, and the number of paths."""
        shown = [str(answer["value"])] if "value" in answer else []
        if cut := answer.get("cut"):
            removed = [*cut.get("separator", ()), *(f"{u}-{v}" for u, v in cut.get("edges", ()))]
            shown.append(
                f"side {braces(cut['side'])}" if "side" in cut else f"cut {braces(removed)}"
            )
        if "paths" in answer:
            shown.append(f"paths {braces(['-'.join(map(str, p[:20])) for p in answer['paths']])}")
        return shown

    def claim(self, answer: Parts | int) -> object:
        """A number alone is the value."""
        return answer if isinstance(answer, Mapping) else {"value": answer}

    def matches(self, answer: Parts, expected: Parts, n: int) -> bool:
        """Only a value can be compared. Cuts and paths are judged by what they do."""
        return answer == {"value": expected["value"]}

    def connectivity_in(self, expected: Parts) -> int:
        """Return the value."""
        return int(expected["value"])


def _add(parts: dict[str, Any], key: bytes, row: Row) -> None:
    if key == b"value":
        if "value" in parts:
            raise row.error("gives a second value")
        parts["value"] = row.integer("the connectivity")
    elif key in (b"vertex", b"side"):
        name = "side" if key == b"side" else "separator"
        parts.setdefault("cut", {}).setdefault(name, []).extend(row.integers())
    elif key == b"edge":
        ends = row.integers()
        if len(ends) % 2:
            raise row.error("has an edge with only one end")
        edges = parts.setdefault("cut", {}).setdefault("edges", [])
        edges += zip(ends[::2], ends[1::2], strict=True)
    elif path := _PATH.fullmatch(key):
        paths, amounts = parts.setdefault("paths", []), parts.setdefault("amounts", [])
        if vertices := row.integers():
            paths.append(vertices)
            amounts.append(int(path[1] or 1))
    else:
        raise row.error(f"must be {_KEYS}")


def _lines(answer: Parts) -> Iterator[str]:
    if "value" in answer:
        yield f"value: {answer['value']}"
    cut = answer.get("cut", {})
    if "side" in cut:
        yield f"side: {line(cut['side'])}"
    elif cut and not any(cut.values()):
        yield "edge:"
    yield from (f"vertex: {v}" for v in cut.get("separator", ()))
    yield from (f"edge: {u} {v}" for u, v in cut.get("edges", ()))
    for place, path in enumerate(answer.get("paths", ())):
        weight = f" of weight {answer['amounts'][place]}" if "amounts" in answer else ""
        yield f"path{weight}: {line(path)}"
    if "paths" in answer and not answer["paths"]:
        yield "path:"
