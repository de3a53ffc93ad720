"""Node-link JSON: a list of nodes and a list of links.

It has no one specification. This reads the forms of NetworkX, D3, Cytoscape, graphology, vis.js,
the JSON Graph Format and netsJSON.
"""

import json
from typing import Any

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import (
    DYNAMIC_NOTICE,
    WEIGHTS_SET_ASIDE,
    EdgeCollector,
    ParsedGraph,
    several_graphs_notice,
)
from kconn._input.files.source import Source

_END_KEYS = (("source", "target"), ("from", "to"), ("n1", "n2"))
_ID_KEYS = ("id", "key", "name")
_INNER_KEYS = ("data", "attributes", "metadata")  # objects that hold more fields of an item
_DIRECTED = {"directed": True, "undirected": False, "arc": True, "edge": False}

Fields = dict[str, Any]


class _Number(str):
    """A JSON number, which keeps its spelling."""


def read_node_link(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph. Links refer to nodes by id, or else by place in the list."""
    graph = _first_graph(source, _load(source))
    nodes = [_fields(source, "node", *item) for item in enumerate(_nodes(graph), start=1)]
    links = [_fields(source, "link", *item) for item in enumerate(_links(source, graph), start=1)]
    ends = [_ends(source, *item) for item in enumerate(links, start=1)]
    edges = EdgeCollector(options)
    ids = _declare(source, edges, nodes, ends) if "nodes" in graph else None
    default, stated = _direction(graph), False
    for link, (tail, head) in zip(links, ends, strict=True):
        directed = _own_direction(link, default)
        stated = stated or directed is not None
        if ids is not None:
            tail, head = ids[tail], ids[head]
        edges.add_edge(str(tail), str(head), directed is False)
        if options.weights is not None:
            weight = link.get(options.weights)
            edges.add_weight(None if weight is None else _text(weight) or "a list or an object")
    if options.weights is None and any("weight" in link or "value" in link for link in links):
        source.notices.append(WEIGHTS_SET_ASIDE)
    if _object(graph.get("info")).get("temporal") is True:
        source.doubt(DYNAMIC_NOTICE)
    return edges.graph(stated or default)


def _load(source: Source) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> Fields:
        fields = dict(pairs)
        if len(fields) < len(pairs):
            raise source.error("a JSON object has the same key twice")
        return fields

    numbers: Any = dict.fromkeys(("parse_int", "parse_float", "parse_constant"), _Number)
    try:
        return json.loads(source.data.decode(), object_pairs_hook=without_repeats, **numbers)
    except json.JSONDecodeError as error:
        problem = f"the JSON is cut off or damaged at column {error.colno}: {error.msg}"
        raise source.error(problem, min(error.lineno, source.data.count(b"\n"))) from None
    except RecursionError:
        raise source.error("the JSON is nested too deeply") from None


def _object(value: Any) -> Fields:
    return value if isinstance(value, dict) else {}


def _first_graph(source: Source, document: Any) -> Fields:
    graph = _object(document)
    if isinstance(document, list) and document and "source" in _object(document[0]):
        return {"links": document}  # records, as pandas writes them
    graphs = document if isinstance(document, list) else graph.get("graphs")
    if isinstance(graphs, list) and graphs:
        graph = _object(graphs[0])
        if len(graphs) > 1:
            source.doubt(several_graphs_notice(len(graphs)))
    if graph.keys() & {"nodes", "links", "edges"}:
        return graph
    return graph | _object(graph.get("graph")) | _object(graph.get("elements"))


def _nodes(graph: Fields) -> list[Any]:
    nodes = graph.get("nodes")
    if isinstance(nodes, dict):  # by id
        return [_object(fields) | {"id": key} for key, fields in nodes.items()]
    if not isinstance(nodes, list):
        return []
    return [node if isinstance(node, dict) else {"id": node} for node in nodes]


def _links(source: Source, graph: Fields) -> list[Any]:
    if "hyperedges" in graph:
        raise source.error("kconn cannot read hyperedges; write the graph out as plain edges")
    lists = [graph[key] for key in ("links", "edges") if key in graph]
    if len(lists) != 1 or not isinstance(lists[0], list):
        raise source.error(
            "node-link JSON needs one list named `links` or `edges`; "
            "in NetworkX, write it with node_link_data"
        )
    return [
        {"source": link[0], "target": link[1]}
        if isinstance(link, list) and len(link) == 2
        else link
        for link in lists[0]
    ]


def _fields(source: Source, kind: str, place: int, item: Any) -> Fields:
    if not isinstance(item, dict):
        raise source.error(f"{kind} {place} is not a JSON object")
    for key in _INNER_KEYS:
        if isinstance(item.get(key), dict):
            item = item.pop(key) | item
    return _object(item)


def _text(value: Any) -> str | None:
    """Spell a value as Python does, for NetworkX writes a tuple as a list."""
    if isinstance(value, str | bool):
        return str(value) if isinstance(value, bool) else value
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        parts = [part if isinstance(part, _Number) else repr(part) for part in value]
        return f"({', '.join(parts)}{',' if len(parts) == 1 else ''})"
    return None


def _ends(source: Source, place: int, link: Fields) -> tuple[str, str]:
    for keys in _END_KEYS:
        if keys[0] in link and keys[1] in link:
            # D3 replaces each end by its node once it has drawn the graph.
            ends = (link[key] for key in keys)
            tail, head = (_text(end.get("id") if isinstance(end, dict) else end) for end in ends)
            if tail is not None and head is not None:
                return tail, head
    raise source.error(f"link {place} needs a source and a target, each a string or a number")


def _declare(
    source: Source, edges: EdgeCollector, nodes: list[Fields], ends: list[tuple[str, str]]
) -> dict[str, str]:
    """Add the vertices, and return the label for each way in which a link refers to one."""
    used = {end for pair in ends for end in pair}
    numeric = all(isinstance(end, _Number) for end in used)
    keys = [key for key in _ID_KEYS if all(_text(node.get(key)) is not None for node in nodes)]
    if not keys and any("id" in node for node in nodes):
        raise source.error("some nodes have an id, but not all")
    places = list(map(str, range(len(nodes))))
    ids = places
    if keys and not (keys[0] == "name" and numeric):
        ids = [_text(node[keys[0]]) or "" for node in nodes]
    by_place = numeric and not used <= set(ids) and not any(isinstance(v, _Number) for v in ids)
    if by_place and ids is not places:
        source.notices.append("links were read as places in the list of nodes, from 0")
    for node, label in zip(nodes, map(str, ids), strict=True):
        if label in edges.number:
            raise source.error(f"several nodes have the id {label[:40]!r}")
        vertex = edges.add_vertex(label)
        for key, value in node.items():
            edges.set_attribute(vertex, key, str(_text(value) or ""))
    labels = dict(zip(places if by_place else ids, edges.number, strict=True))
    if unknown := used - labels.keys():
        raise source.error(f"a link refers to, but no node has, the id {min(unknown)[:40]!r}")
    return labels


def _direction(graph: Fields) -> bool | None:
    for fields in graph, _object(graph.get("info")):
        if isinstance(fields.get("directed"), bool):
            return bool(fields["directed"])
    kind = _text(_object(graph.get("options")).get("type"))
    return True if kind == "mixed" else _DIRECTED.get(kind or "")


def _own_direction(link: Fields, default: bool | None) -> bool | None:
    if isinstance(link.get("directed"), bool):
        return bool(link["directed"])
    if link.get("undirected") is True:
        return False
    return _DIRECTED.get(_text(link.get("type")) or "", default) if "n1" in link else default
