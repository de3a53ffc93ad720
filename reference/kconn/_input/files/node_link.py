"""Node-link JSON: a list of nodes and a list of links.

It has no one specification. This reads the forms of NetworkX, D3, Cytoscape, graphology, vis.js,
the JSON Graph Format and netsJSON. Each key is removed as it is used, and those left are named.
"""

import json
from typing import Any

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import DYNAMIC_NOTICE, EdgeCollector, ParsedGraph
from kconn._input.files.source import Source

_END_KEYS = (("source", "target"), ("from", "to"), ("n1", "n2"))
_ID_KEYS = ("id", "key", "name")
_INNER_KEYS = ("data", "attributes", "metadata")  # objects that hold more fields of an item
_DIRECTED = {"directed": True, "undirected": False, "arc": True, "edge": False}

Fields = dict[str, Any]


class _Verbatim(str):
    """A JSON number, or other text that keeps its spelling."""

    def __repr__(self) -> str:
        return str(self)


def read_node_link(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph. Links refer to nodes by id, or else by place in the list."""
    graph = _first_graph(source, _load(source))
    # NetworkX writes an edge's attributes beside its ends, whatever they are called.
    by_networkx = "multigraph" in graph
    default, edges = _direction(graph), EdgeCollector(options)
    links = [_fields(source, "link", *item) for item in enumerate(_links(source, graph), start=1)]
    ends = [_ends(source, place, own) for place, (own, _) in enumerate(links, start=1)]
    ids = _declare(source, edges, _nodes(graph), ends, by_networkx) if "nodes" in graph else None
    stated = False
    for (own, attributes), (tail, head) in zip(links, ends, strict=True):
        directed = default if by_networkx else _own_direction(own, default, "info" in graph)
        stated = stated or directed is not None
        if ids is not None:
            tail, head = ids[tail], ids[head]
        edges.add_edge(str(tail), str(head), directed is False)
        edges.edge_attributes.update(own, attributes)
        if options.weights is not None:
            weight = own.get(options.weights, attributes.get(options.weights))
            edges.add_weight(None if weight is None else _text(weight) or "a list or an object")
    if _object(graph.get("info")).get("temporal") is True:
        source.doubt(DYNAMIC_NOTICE)
    empty: Any = (False, {}, [])
    source.name_unused("the keys", (k for k, v in graph.items() if k != "nodes" and v not in empty))
    return edges.graph(stated or default)


def _load(source: Source) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> Fields:
        fields = dict(pairs)
        if len(fields) < len(pairs):
            raise source.error("a JSON object has the same key twice")
        return fields

    numbers: Any = dict.fromkeys(("parse_int", "parse_float", "parse_constant"), _Verbatim)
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
    """Return the fields of the graph, among them any list of nodes and the list of links."""
    graph = _object(document)
    if isinstance(document, list) and document:
        first = _object(document[0])
        if any(key in first for key, _ in _END_KEYS):
            return {"links": document}  # records, as pandas writes them
        is_element = _object(first.get("data")).keys() & {"id", "source"}
        graph = {"elements" if is_element else "graphs": document}
    if isinstance(graph.get("graphs"), list) and graph["graphs"]:
        first, *others = graph.pop("graphs")
        graph |= _object(first)
        source.count_graphs(1 + len(others))
    for key in "graph", "elements":
        if not graph.keys() & {"nodes", "links", "edges"} and isinstance(graph.get(key), dict):
            graph |= graph.pop(key)
    if isinstance(graph.get("elements"), list) and not graph.keys() & {"links", "edges"}:
        for item in graph.pop("elements"):  # Cytoscape.js may have nodes and edges in one list
            has_ends = _object(_object(item).get("data")).keys() >= {"source", "target"}
            is_edge = _object(item).pop("group", "edges" if has_ends else "") == "edges"
            graph.setdefault("edges", [])
            graph.setdefault("edges" if is_edge else "nodes", []).append(item)
    return graph


def _nodes(graph: Fields) -> list[Any]:
    nodes = graph["nodes"]
    if isinstance(nodes, dict):  # by id
        return [_object(fields) | {"id": key} for key, fields in nodes.items()]
    if not isinstance(nodes, list):
        return []
    return [node if isinstance(node, dict) else {"id": node} for node in nodes]


def _links(source: Source, graph: Fields) -> list[Any]:
    if "hyperedges" in graph:
        raise source.error("kconn cannot read hyperedges; write the graph out as plain edges")
    lists = [graph.pop(key) for key in ("links", "edges") if key in graph]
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


def _fields(source: Source, kind: str, place: int, item: Any) -> tuple[Fields, Fields]:
    """Return an item's own fields, among which are its id or its ends, and its plain attributes."""
    if not isinstance(item, dict):
        raise source.error(f"{kind} {place} is not a JSON object")
    inner: Fields = {}
    for key in _INNER_KEYS:
        if isinstance(item.get(key), dict):
            inner = item.pop(key) | inner
    needed = _ID_KEYS[:2] if kind == "node" else [key for key, _ in _END_KEYS]
    return (inner | item, {}) if item.keys().isdisjoint(needed) else (item, inner)


def _text(value: Any) -> str | None:
    """Spell a value as Python does, for NetworkX writes a tuple as a list."""
    if not isinstance(value, list):
        return str(value) if isinstance(value, bool) else value if isinstance(value, str) else None
    parts = []
    waiting: list[Any] = [value]
    while waiting:
        item = waiting.pop()
        if isinstance(item, dict):
            return None
        if isinstance(item, list):
            inside = [piece for part in item for piece in (_Verbatim(", "), part)][1:]
            waiting += [_Verbatim(",)" if len(item) == 1 else ")"), *reversed(inside)]
        parts.append("(" if isinstance(item, list) else repr(item))
    return "".join(parts)


def _ends(source: Source, place: int, link: Fields) -> tuple[str, str]:
    for keys in _END_KEYS:
        if keys[0] in link and keys[1] in link:
            # D3 replaces each end by its node once it has drawn the graph.
            ends = (link.pop(key) for key in keys)
            tail, head = (_text(end.get("id") if isinstance(end, dict) else end) for end in ends)
            if tail is not None and head is not None:
                return tail, head
    raise source.error(f"link {place} needs a source and a target, each a string or a number")


def _declare(
    source: Source,
    edges: EdgeCollector,
    items: list[Any],
    ends: list[tuple[str, str]],
    by_networkx: bool,
) -> dict[str, str]:
    """Add the vertices, and return the label for each way in which a link refers to one."""
    nodes = [_fields(source, "node", *item) for item in enumerate(items, start=1)]
    used = {end for pair in ends for end in pair}
    keys = [key for key in _ID_KEYS if all(_text(own.get(key)) is not None for own, _ in nodes)]
    if not keys and any("id" in own for own, _ in nodes):
        raise source.error("some nodes have an id, but not all")
    places = list(map(str, range(len(nodes))))
    choices = [[_text(own[key]) or "" for own, _ in nodes] for key in keys] or [places]
    ids = next((ids for ids in choices if used <= set(ids)), choices[0])
    numeric = all(isinstance(end, _Verbatim) for end in used)
    if numeric and keys[:1] == ["name"]:  # D3 refers to such nodes by place, and NetworkX by name
        if used <= set(ids) & set(places) and ids != places:
            source.doubt("the links may give the names of nodes or their places; give each an id")
        if not (used <= set(ids) and (by_networkx or not used <= set(places))):
            ids = places
    by_place = numeric and not used <= set(ids) and not any(isinstance(v, _Verbatim) for v in ids)
    if by_place and ids is not places:
        source.notices.append("links were read as places in the list of nodes, from 0")
    for (own, attributes), label in zip(nodes, map(str, ids), strict=True):
        if label in edges.number:
            raise source.error(f"several nodes have the id {label[:40]!r}")
        vertex = edges.add_vertex(label)
        for key, value in (attributes | own).items():
            edges.set_attribute(vertex, key, str(_text(value) or ""))
    labels = dict(zip(places if by_place else ids, edges.number, strict=True))
    if unknown := used - labels.keys():
        raise source.error(f"a link refers to, but no node has, the id {str(min(unknown))[:40]!r}")
    return labels


def _direction(graph: Fields) -> bool | None:
    for fields in graph, _object(graph.get("info")):
        if isinstance(fields.get("directed"), bool):
            return bool(fields.pop("directed"))
    kind = _text(_object(graph.get("options")).get("type"))
    return True if kind == "mixed" else _DIRECTED.get(kind or "")


def _own_direction(link: Fields, default: bool | None, by_type: bool) -> bool | None:
    if isinstance(link.get("directed"), bool):
        return bool(link.pop("directed"))
    if link.get("undirected") is True:
        return not link.pop("undirected")
    if by_type and _text(link.get("type")) in _DIRECTED:  # as in netsJSON
        return _DIRECTED[link.pop("type")]
    return default
