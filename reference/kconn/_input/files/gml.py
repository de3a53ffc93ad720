"""GML. A vertex is named by its `id`, and a graph is undirected unless it says `directed 1`."""

import html
import re

from kconn._engine import ints
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import NAME_ATTRIBUTES, ParsedGraph
from kconn._input.files.scan import Cursor
from kconn._input.files.scan_gml import GmlScanner, not_declared_once
from kconn._input.files.source import Source

_ENTITY = re.compile(r"&#?\w{1,32};")


def read_gml(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph. Edges may repeat, and may come before their nodes."""
    name_keys = {*NAME_ATTRIBUTES, options.labels or ""}
    gml = GmlScanner(Cursor(source.name, source.data), name_keys, (options.weights or "").encode())
    gml.scan()
    if not gml.graphs:
        raise source.error("has no `graph [ ... ]`, so it is cut off or is not GML")
    labels = gml.labels.number([gml.nodes, gml.tails, gml.heads])
    wrong = not_declared_once(len(labels), gml.nodes)
    if wrong is not None:
        problem = "several nodes have" if wrong[1] else "an edge refers to, but no node has,"
        raise source.error(f"{problem} the id {labels[wrong[0]][:40]!r}")
    if gml.labels.words:
        labels = list(map(_without_entities, labels))
        if len(set(labels)) != len(labels):
            raise source.error("two nodes have the same id once entities such as &amp; are decoded")
    if spaced := [key for key in gml.other_keys if key.strip() != key]:
        raise source.error(
            f"the key {min(spaced)[:40]!a} has an unusual space; make it a plain one"
        )
    source.name_unused("the keys", gml.other_keys)
    if gml.overruled and b"Gephi" not in source.data[:200]:
        source.doubt(
            "the `directed` of some edges overrules that of the graph, as Gephi means it; "
            "if it is only an attribute, rename it"
        )
    source.count_graphs(gml.graphs)
    parsed = ParsedGraph(labels, gml.tails, gml.heads, gml.directed or gml.tails.size > 0)
    parsed.mark_undirected(gml.undirected)
    parsed.weights = gml.weights if options.weights else None
    parsed.edge_attributes = gml.edge_keys
    parsed.attributes = {
        key: {v: _without_entities(text) for v, text in texts.items()}
        for key, texts in gml.attributes.items()
    }
    if gml.labels.words or gml.nodes.to_list() != list(range(len(labels))):
        _renumber(parsed, gml.nodes)
    else:
        parsed.in_order = True
    return parsed


def _renumber(parsed: ParsedGraph, nodes: ints.Ints) -> None:
    """Put the vertices in the order in which the file declares them."""
    place = ints.inverse(nodes)
    parsed.labels = [parsed.labels[v] for v in nodes.view()]
    parsed.tails, parsed.heads = ints.gather(place, parsed.tails), ints.gather(place, parsed.heads)


def _without_entities(text: str) -> str:
    return _ENTITY.sub(lambda found: html.unescape(found[0]), text) if "&" in text else text
