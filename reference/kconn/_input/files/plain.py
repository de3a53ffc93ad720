"""The checker's own JSON graph format, which docs/certificate.md specifies."""

import json

from kconn._engine import ints, longs
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source
from kconn._input.graph import Graph
from kconn_check import MalformedError
from kconn_check.internal import parse_graph


def read_json(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read it with the checker's parser, so that the two cannot disagree about a file."""
    try:
        graph = parse_graph(source.data)
    except MalformedError as error:
        raise source.error(_diagnosis(source.data, error)) from None
    if len(set(graph.names)) != len(graph.names):
        raise source.error("two vertices have the same name")
    ends = ints.from_values(graph.tails), ints.from_values(graph.heads)
    parsed = ParsedGraph(list(graph.names), *ends, graph.directed, multigraph=graph.multigraph)
    if graph.weights is not None:  # the checker always uses them, so they need no asking for
        parsed.weights = EdgeWeights()
        parsed.weights.values = longs.from_values(graph.weights)
        parsed.weights.given = len(graph.weights)
    return parsed


def encode(graph: Graph) -> bytes:
    """Write the edges as they were given, so that the checker sets aside loops and repeats."""
    plain = graph.plain()
    fields = {
        "format": "kconn-graph",
        "version": 1 if plain.weights is None else 2,
        "directed": plain.directed,
        "multigraph": plain.multigraph,
        "vertices": plain.names,
    }
    opening = json.dumps(fields, separators=(",", ":")).removesuffix("}")
    edges = ",".join(map("[{},{}]".format, plain.tails, plain.heads))
    weights = "" if plain.weights is None else f',"weights":[{",".join(map(str, plain.weights))}]'
    return f'{opening},"edges":[{edges}]{weights}}}\n'.encode()


def _diagnosis(data: bytes, error: MalformedError) -> str:
    if b'"kconn-certificate"' in data[:200]:
        return "this is a certificate, not a graph; the graph comes first on the command line"
    if error.rule == "format":
        return "this is JSON, but not a graph with `nodes` and `links`; export the edges as CSV"
    return f"the file is cut off or damaged: {error}" if error.rule == "json" else str(error)
