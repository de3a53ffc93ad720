"""`kconn info`."""

import json
from itertools import islice
from typing import Any

import kconn
from kconn.internal import numbered
from kconn_check.checker import describe
from kconn_harness.cli import options
from kconn_harness.cli.console import emit
from kconn_harness.labels import line, printable

_EDGES_SHOWN = 3


def command(
    path: options.GraphFile, reading: options.Reading, as_json: options.Json = False
) -> None:
    """Show how a graph file is read: its format, its counts, and what was assumed or set aside.

    Example:
        kconn info examples/islands.txt
    """
    graph = reading.read(path)
    facts = _facts(graph)
    emit(json.dumps(facts) + "\n" if as_json else _as_text(graph, facts))


def _facts(graph: kconn.Graph) -> dict[str, Any]:
    arcs = numbered(graph).digraph
    degrees = zip(arcs.out.degrees().view(), arcs.into.degrees().view(), strict=True)
    return {
        "format": graph.format,
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "vertices": len(graph.vertices),
        "isolated": sum(pair == (0, 0) for pair in degrees),
        "edges": graph.edge_count,
        **({"weight": graph.total_weight} if graph.weighted else {}),
        "loops": graph.loops,
        "repeats": graph.repeats,
        "sample": list(islice(graph.edges(), _EDGES_SHOWN)),
        "notices": graph.notices,
    }


def _as_text(graph: kconn.Graph, facts: dict[str, Any]) -> str:
    counts = ("vertices", "isolated", "edges", "weight", "loops", "repeats")
    rows = [
        ("format", facts["format"]),
        ("kind", describe(facts["directed"], facts["multigraph"], "weight" in facts)),
        *((name, f"{facts[name]:,}") for name in counts if name in facts),
        *(("sample", line(edge)) for edge in facts["sample"]),
        *((options.notice_kind(graph, notice), printable(notice)) for notice in graph.notices),
    ]
    return "".join(f"{name:10}{value}\n" for name, value in rows)
