"""The JSON report of an audit, in its two versions.

Version 1 is for the subgraphs of a graph without weights, and gives every finding its sets in
full. Version 2 serves every question, and lists a long set only in the first finding that has it.
"""

import math
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Final

import kconn
from kconn.internal import Answer
from kconn_harness._audit.finding import NAMED, Finding, Labels
from kconn_harness._questions.report import answer_fields
from kconn_harness._questions.table import is_version_1

# Version 1 is the default while its findings list no more vertices than this in all, or than this
# many times what version 2 lists.
_FEW_VERTICES: Final = 10_000
_MOST_GROWTH: Final = 10


def body(truth: Answer[object], findings: Sequence[Finding], version: int | None) -> dict[str, Any]:
    """Return the report on the graph, the question, the findings and the true answer."""
    graph, question = truth.graph, truth.question
    has_version_1 = is_version_1(question.name, graph.weighted)
    if version not in (None, 1, 2):
        raise kconn.InputError(f"the report's version must be 1 or 2, not {version!r}")
    if version == 1 and not has_version_1:
        raise kconn.InputError("version 1 of the report is only for subgraphs without weights")
    version = version or (1 if has_version_1 and not _repeats_much(findings) else 2)
    stated: dict[str, Any] = {
        "format": "kconn-audit",
        "version": version,
        "verdict": "wrong" if findings else "right",
        "k": question.k,
        "connectivity": question.connectivity,
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "vertices": len(graph.vertices),
        "edges": graph.edge_count,
        "verified": truth.verified,
    }
    if version == 1:
        stated["findings"] = list(map(_in_version_1, findings))
    else:
        between = None if question.between is None else _labels(question.between)
        stated |= {"question": question.name, "between": between, "weighted": graph.weighted}
        stated["findings"] = _in_version_2(findings)
    return stated | answer_fields(truth, _labels)


def _repeats_much(findings: Sequence[Finding]) -> bool:
    """Tell whether version 1 would list large sets, or bundles of parallel edges, over and over."""
    if any(finding.cut and finding.cut.weights for finding in findings):
        return True
    sets = [labels for finding in findings for labels in (finding.claimed, finding.witness)]
    once = sum({id(labels): len(labels) for labels in sets if len(labels) > NAMED}.values())
    once += sum(len(labels) for labels in sets if len(labels) <= NAMED)
    return sum(map(len, sets)) > max(_FEW_VERTICES, _MOST_GROWTH * once)


def _in_version_1(finding: Finding) -> dict[str, Any]:
    cut = None if finding.cut is None else _cut(finding.cut)
    if cut is not None and (counts := cut.pop("weights")):
        cut["edges"] = [e for e, n in zip(cut["edges"], counts, strict=True) for _ in range(n)]
    return {
        "kind": finding.kind,
        "message": finding.message,
        "claimed": _labels(finding.claimed),
        "witness": _labels(finding.witness),
        "cut": cut,
    }


def _in_version_2(findings: Sequence[Finding]) -> list[dict[str, Any]]:
    first_use: dict[int, dict[str, Any]] = {}  # of each long tuple, by its identity
    entries = []
    for place, finding in enumerate(findings):
        entry: dict[str, Any] = {"kind": finding.kind, "message": finding.message}
        for key, labels in ("claimed", finding.claimed), ("witness", finding.witness):
            if id(labels) in first_use:
                entry |= {key: [], f"{key}_as_in": first_use[id(labels)]}
                continue
            entry[key] = _labels(labels)
            if len(labels) > NAMED:
                first_use[id(labels)] = {"finding": place, "field": key}
        entry["cut"] = None if finding.cut is None else _cut(finding.cut)
        entries.append(entry | {"paths": _lists(finding.paths), "edges": _lists(finding.edges)})
    return entries


def _cut(cut: kconn.Split) -> dict[str, Any]:
    return {
        "direction": cut.direction,
        "side": _labels(cut.side),
        "separator": _labels(cut.separator),
        "rest": _labels(cut.rest),
        "edges": _lists(cut.edges),
        "weights": list(cut.weights),
    }


def _lists(lists: Iterable[Iterable[Hashable]]) -> list[list[Any]]:
    return list(map(_labels, lists))


def _labels(labels: Labels | Iterable[Hashable]) -> list[Any]:
    return [label if type(label) in (str, int) else _plain(label) for label in labels]


def _plain(label: Any) -> Any:
    """Return a label as JSON can hold it. NumPy's become Python's, and unknown ones their text."""
    if type(label).__module__ == "numpy":
        label = label.item()
    if isinstance(label, tuple):
        return tuple(_labels(label))
    if isinstance(label, float) and not math.isfinite(label):
        return str(label)
    return label if label is None or isinstance(label, str | int | float) else str(label)
