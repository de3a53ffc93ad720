"""Read a list of edges or of vertices, or a table of them with a flag on each row."""

import re
from collections.abc import Hashable, Iterable
from typing import Any, Final

import kconn
from kconn.internal import Row, edge_ids, given_edges, name_pair, numbered
from kconn_harness._audit.claims import literals
from kconn_harness._audit.claims.given import (
    ClaimedSet,
    Given,
    Keyed,
    Rows,
    as_number,
    pairs_of,
    shown,
)
from kconn_harness._audit.claims.parts import as_flag, unwrap
from kconn_harness._audit.claims.tables import Table, tabulated
from kconn_harness._audit.claims.words import Word

Items = list[ClaimedSet]

_LINK: Final = re.compile(rf"\s*+(?:{literals.ARROW}|\|)\s*+|\s++-\s++|\s++|(?<=\w)-")
_ITEM: Final = "item"  # the one column of a list


def read_list(given: Given, word: Word, of_edges: bool) -> Items:
    """Return each edge or vertex of a claim, which it may have under a key or flag in a column."""
    data, parts = unwrap(given, word, lambda value: not isinstance(value, bool))
    items = edges_in(given, data, word)[0] if of_edges else vertices_in(given, data, word)
    parts.require_count(items)
    return items


def edges_in(given: Given, data: Any, flag: Word, label: str = "label") -> tuple[Items, Table]:
    """Return pairs of labels, and a table of what else their rows hold, such as a third item."""
    rows = _rows(given, tabulated(given, data), of_edges=True)
    table = Table(given, rows)
    flags, pair = None, name_pair(table.header)
    columns = table.named()
    if given.options.columns is not None:
        tails, heads, flags = [*table.chosen(2, 3), None][:3]
        edges = table.lists(zip(tails or (), heads or (), strict=True))
    elif pair is not None:
        edges = table.lists(zip(table.take(pair.tail), table.take(pair.head), strict=True))
    elif found := table.find(Word.EDGE) or columns * (len(columns) == 1):
        edges = _whole_edges(table, found[0], label)
    elif len(columns) == 2:
        edges = table.lists(zip(*map(table.take, columns), strict=True))
        given.warnings += _doubt_of_header(table.header)
    else:
        raise table.unclear("TAIL,HEAD")
    tails_known, heads_known = (any(e.labels[at] in given.names for e in edges) for at in (0, 1))
    if len(edges) > 1 and tails_known != heads_known:
        given.rivals.append(("in other columns, as one has no vertex; give --claim-columns", None))
    everything = given.names.graph.edge_count
    return _flagged(table, edges, flags or table.first(flag), everything), table


def vertices_in(given: Given, data: Any, flag: Word) -> Items:
    """Return lists of one label."""
    table = Table(given, _rows(given, tabulated(given, data), of_edges=False))
    flags, vertex = None, table.vertex_column()
    columns = table.named()
    if given.options.columns is not None:
        cells, flags = [*table.chosen(1, 2), None][:2]
    elif len(columns) == 1 and _is_mask(given, table.columns[columns[0]]):
        if not table.has_index:
            raise kconn.InputError("a list of true and false names no vertices; list the vertices")
        cells, flags = table.take(0), table.take(columns[0])
    elif found := [vertex] if vertex is not None else table.find(flag) or columns:
        if vertex is None and len(found) > 1:
            raise table.unclear("VERTEX")
        cells = table.take(found[0])
    else:
        raise table.unclear("VERTEX")
    alone = (c if given.is_list(c) and len(list(c)) == 1 else [c] for c in cells or ())
    everything = len(given.names.graph.vertices)
    return _flagged(table, table.lists(alone), flags or table.first(flag), everything)


def _rows(given: Given, data: Any, of_edges: bool) -> Rows:
    """Give every form a header. What has none becomes one column of edges or of vertices."""
    if isinstance(data, Rows):
        has_header = data.header or (given.options.columns and data.rows)
        return data if has_header else _below_a_header(given, data, of_edges)
    noun, pairs = "edge" if of_edges else _ITEM, pairs_of(data) or []
    has_lists = isinstance(data, Keyed) and any(given.is_list(v) and v for _, v in pairs)
    if of_edges and pairs and not has_lists and all(_ends(given, key)[1:] for key, _ in pairs):
        data, pairs = [(*_ends(given, key), value) for key, value in pairs], []
    if (isinstance(data, Keyed) and pairs) or (pairs and _is_mask(given, [v for _, v in pairs])):
        rows = [Row(n, list(pair)) for n, pair in enumerate(pairs, start=1)]
        return Rows(rows, ["", _ITEM], noun=noun)
    is_edge = of_edges and isinstance(data, tuple) and not given.options.igraph and data[1:]
    if (is_edge and not any(map(given.is_list, data[:2]))) or (
        given.from_file and type(data) is str
    ):
        data = [data]  # the only one
    if pairs or isinstance(data, str | bytes) or not isinstance(data, Iterable):
        wanted = "pairs of vertices" if of_edges else "vertices"
        raise kconn.InputError(f"this claim must be a list of {wanted}, not {shown(data)}")
    return Rows([Row(n, [item]) for n, item in enumerate(data, start=1)], [_ITEM], noun=noun)


def _below_a_header(given: Given, data: Rows, of_edges: bool) -> Rows:
    rows = [Row(n, [cell for cell in cells if not given.is_gap(cell)]) for n, cells in data.rows]
    if given.may_have_a_title(rows):
        given.rivals.append(("a list below a header; start that with #", Rows(rows[1:])))
    if of_edges:
        if data.delimited and rows and rows[0].cells == ["0", "1"]:
            given.warnings.append("0,1 is read as an edge, and not as the default header of pandas")
        items: list[Any] = [cells[0] if len(cells) == 1 else tuple(cells) for _, cells in rows]
        return Rows([Row(r.line, [item]) for r, item in zip(rows, items, strict=True)], [_ITEM])
    if rows[1:] and any(cells[1:] for _, cells in rows):
        if all(len(c) == 2 for _, c in rows) and _is_mask(given, [c[1] for _, c in rows]):
            return Rows(rows, ["", _ITEM])
        given.warnings.append("each cell is read as a vertex; for a table, give --claim-columns")
    return Rows([Row(line, [cell]) for line, cells in rows for cell in cells], [_ITEM])


def _doubt_of_header(header: Iterable[str]) -> list[str]:
    names = [name for name in header if name and not re.fullmatch(r"\W*\w?\d\W*", name)]
    return [f"{','.join(names):.60} is read as a header"] if names else []


def _ends(given: Given, item: Any) -> list[Any]:
    """Return the items of an edge, which may be a text such as `a -- b` or `(a, b)`."""
    if isinstance(item, str) and item not in given.names:
        item = literals.parse_cell(item, given.names)
        item = _LINK.split(item) if isinstance(item, str) else item
    items = list(item) if isinstance(item, Iterable) and not isinstance(item, str) else [item]
    has_link = len(items) > 2 and items[1] not in given.names and _LINK.fullmatch(f" {items[1]} ")
    return items[:1] + items[1 + bool(has_link) :]


def _whole_edges(table: Table, place: int, label: str) -> Items:
    """Read a column in which each cell is an edge: its ends and any labels, or else its id."""
    given, name, cells = table.given, table.header[place], table.take(place)
    edges = [_ends(given, cell) for cell in cells]
    if edges and all(len(items) == 1 for items in edges):
        return table.lists(_by_id(given, [str(items[0]) for items in edges], name))
    records = []
    for where, cell, items in zip(table.places, cells, edges, strict=True):
        extras = [literals.parse_cell(item, given.names) for item in items[2:]]
        is_set = not isinstance(cell, tuple | str) and all(item in given.names for item in extras)
        record = extras.pop() if extras and isinstance(extras[-1], dict) else {}
        if len(items) < 2 or len(extras) > 1 or (extras and is_set and label == "label"):
            raise kconn.InputError(f"{where} is not a pair of vertices: {shown(cell)}")
        is_flag = extras and str(extras[0]).casefold() in ("true", "false")
        records.append({"flag" if is_flag else label: extra for extra in extras} | record)
    table.add_records(records)
    return table.lists(items[:2] for items in edges)


def _by_id(given: Given, ids: list[str], heading: str) -> list[tuple[Hashable, ...]]:
    """Return the ends of edges by their ids, where it is sure how those are counted."""
    graph, known = given.names.graph, None
    if given.options.igraph and not given.from_file:
        known = {str(own): ends for own, ends in enumerate(given_edges(graph) or ())}
    elif (column := edge_ids(graph)) and len({own for own, _, _ in column[1]}) == len(column[1]):
        is_sure = heading != _ITEM or all(as_number(own) is None for own in ids)
        known = {own: (u, v) for own, u, v in column[1]} if is_sure else None
    if known is None:
        raise kconn.InputError(
            f"{shown(ids)} is not a list of pairs of vertices; if these are edge ids, kconn cannot "
            "be sure how they are counted, so give the two ends of each edge"
        )
    if unknown := [own for own in ids if own not in known]:
        raise kconn.InputError(f"{unknown[0]!r:.40} is no pair of vertices, and no edge id")
    given.notices.append("the edges are read by their ids")
    return [numbered(graph).labels(known[own]) for own in ids]


def _is_mask(given: Given, cells: list[Any]) -> bool:
    """Tell flags from vertices. Those that could be either repeat."""
    texts = [str(cell) for cell in cells if not given.is_gap(cell) or as_flag(cell)]
    if not texts or None in map(as_flag, texts):
        return False
    words = (text for text in texts if len(text) > 1 and as_number(text) is None)
    return any(word not in given.names for word in words) or len(texts) > 2 >= len(set(texts))


def _flagged(table: Table, items: Items, flags: list[Any] | None, everything: int) -> Items:
    """Keep the rows that say yes. One that says no to the same item is kept as a repeat."""
    given = table.given
    if given.options.columns is not None:
        table.set_aside(table.named())
    if flags is None:
        varied = (name for name, cells in table.left.values() if len(set(map(str, cells))) > 1)
        answers = (name for name in varied if name and not Word.FLOW.names(name))
        if len(items) >= everything and (name := next(answers, None)):
            whole = f"a whole table, with its answer in {name!r:.40}; give --claim-columns"
            given.rivals.append((whole, None))
        return items
    said: dict[bool, Items] = {True: [], False: []}
    for item, cell in zip(items, flags, strict=True):
        if as_flag(cell) is None and not given.is_gap(cell):
            raise kconn.InputError(f"{item.place}: {shown(cell)} is neither true nor false")
        said[bool(as_flag(cell))].append(item)
    if unknown := [p for p, labels in said[False] if not all(v in given.names for v in labels)]:
        given.warnings.append(f"{unknown[0]} says no to something that the graph does not have")
    kind = tuple if given.names.graph.directed else frozenset
    listed = {kind(map(given.names.find, item.labels)) for item in said[True]}
    return said[True] + [i for i in said[False] if kind(map(given.names.find, i.labels)) in listed]
