"""Dicts, and iterables of tuples, lists or records."""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set, Sized
from itertools import chain, islice
from typing import Any

from kconn._errors import InputError, listed, quoted
from kconn._input.objects import arrays
from kconn._input.objects.edge_list import EdgeList
from kconn._input.tables.cells import SAMPLE_ROWS
from kconn._input.tables.ends import choose_ends
from kconn._input.tables.names import name_pair, named_ends


def add_columns(edges: EdgeList, columns: Mapping[Any, Sequence[Any]]) -> None:
    """Read a table that is given as lists by name."""
    sample = list(zip(*(column[:SAMPLE_ROWS] for column in columns.values()), strict=False))
    add_chosen(
        edges, {name: columns[name] for name in choose_columns(edges, list(columns), sample)}
    )


def add_mapping(edges: EdgeList, mapping: Mapping[Any, Any]) -> None:
    """Read a dict from vertex to neighbours, from edge to its data, or from name to column."""
    nested = all(map(_is_collection, mapping.values()))
    if _has_edges_for_keys(mapping):
        edges.multigraph = len(next(iter(mapping))) == 3  # whose third item is a key
        edges.add_edges((*edge[:2], value) for edge, value in mapping.items())
    elif "nodes" in mapping and not {"links", "edges"}.isdisjoint(mapping):
        raise InputError("this dict is node-link data; pass its list of edges, with `vertices=`")
    elif not nested:
        vertex, value = next(item for item in mapping.items() if not _is_collection(item[1]))
        raise InputError(f"the neighbours of {vertex!r:.40} must be a list, not {value!r:.40}")
    elif _is_table(mapping):
        add_columns(edges, {name: list(column) for name, column in mapping.items()})
    else:
        if _may_be_table(mapping):
            edges.warnings.append(
                "the dict was read as the neighbours of each key; if its values are columns, "
                'name them "source" and "target"'
            )
        edges.add_vertices(mapping)
        for u, heads in mapping.items():
            pairs = heads.items() if isinstance(heads, Mapping) else ((v, None) for v in heads)
            edges.add_edges((u, v, weight) for v, weight in pairs)


def add_rows(edges: EdgeList, source: Iterable[Any]) -> None:
    """Read pairs, triples or records. A list of lists is read as an array of its shape."""
    rest = iter(source)
    try:
        first = next(rest)
    except StopIteration:
        return
    rows = chain([first], rest)
    fields = getattr(first, "_fields", ())
    if isinstance(first, Mapping):
        _add_records(edges, list(first), list(rows))
    elif len(fields) > 2 or named_ends(fields):
        _add_records(edges, list(fields), [row._asdict() for row in rows])
    elif isinstance(first, list) and isinstance(source, Sequence):
        _add_lists(edges, source)
    elif hasattr(first, "tolist") and getattr(first, "ndim", 0) == 1:  # the rows of an array
        _add_lists(edges, [row.tolist() if hasattr(row, "tolist") else row for row in rows])
    elif isinstance(first, tuple | list) and len(first) == 3:
        _add_triples(edges, rows)
    else:
        edges.add_edges(rows)


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _has_edges_for_keys(mapping: Mapping[Any, Any]) -> bool:
    """Tell `dict(G.edges)` from the neighbours of vertices that are tuples, as in a grid."""
    if {len(key) if isinstance(key, tuple) else 0 for key in mapping} not in ({2}, {3}):
        return False
    values = list(mapping.values())
    if not all(map(_is_collection, values)):
        return True
    if not all(isinstance(value, Mapping) for value in values):
        return False
    items = [item for value in values for item in value.items()]
    names = all(isinstance(name, str) for name, _ in items)
    return names and not (items and all(isinstance(data, Mapping) for _, data in items))


def _is_table(mapping: Mapping[Any, Any]) -> bool:
    """Tell `{"source": [...], "target": [...]}` from a network with vertices of those names."""
    return len(mapping) <= SAMPLE_ROWS and _has_columns(mapping) and bool(named_ends(list(mapping)))


def _may_be_table(mapping: Mapping[Any, Any]) -> bool:
    return len(mapping) in (2, 3) and _has_columns(mapping) and min(map(len, mapping.values())) > 1


def _has_columns(mapping: Mapping[Any, Any]) -> bool:
    """Tell whether the keys are words that no value holds, and the values have one length."""
    columns = list(mapping.values())
    if not all(isinstance(name, str) for name in mapping):
        return False
    if not all(
        isinstance(cells, Sized) and not isinstance(cells, Mapping | Set) for cells in columns
    ):
        return False
    if len(set(map(len, columns))) > 1:
        return False
    return not any(isinstance(cell, str) and cell in mapping for cell in chain(*columns))


def _add_triples(edges: EdgeList, triples: Iterable[Any]) -> None:
    """Read triples, unless their first two items do not seem to be the ends."""
    rest = iter(triples)
    top = list(islice(rest, SAMPLE_ROWS))
    plain = (row for row in top if isinstance(row, tuple | list) and len(row) == 3)
    cells = [list(map(str, row)) for row in plain if not isinstance(row[2], Mapping | None)]
    if edges.wanted is None:
        ends = choose_ends([], cells, range(3))
        if ends.undecided or ends.columns != (0, 1):
            raise InputError("the first two items of these triples may not be the ends; pass pairs")
        edges.notices.append("not used: the third item of each triple")
    edges.add_edges(chain(top, rest))


def _add_lists(edges: EdgeList, rows: Sequence[Any]) -> None:
    width = len(rows[0])
    if width == 2 or not all(isinstance(row, list) and len(row) == width for row in rows):
        if len({len(row) for row in rows if isinstance(row, list)}) > 1:
            raise InputError(
                "these lists differ in length; for neighbours, pass dict(enumerate(A))"
            )
        edges.add_edges(rows)
        return
    numeric = len(rows) == width and all(arrays.is_number(cell) for row in rows for cell in row)
    small = list(rows) if max(len(rows), width) <= 3 else []
    layout = arrays.layout_of(edges, (len(rows), width), numeric, small)
    if layout == "matrix":
        edges.is_matrix = True
        edges.add_vertices(range(width))
        entries = ((u, v, cell) for u, row in enumerate(rows) for v, cell in enumerate(row) if cell)
        edges.add_edges(map(arrays.without_nan, entries))
    elif layout == "rows":
        _add_triples(edges, rows)
    else:
        edges.add_edges(zip(*rows, strict=True))


def _add_records(edges: EdgeList, names: list[Any], records: list[Any]) -> None:
    for place, record in enumerate(records):
        if not isinstance(record, Mapping):
            raise InputError(f"edge {place} is no record, unlike the first: {record!r:.60}")
    names = [name for name in names if name != "Index" or len(names) < 3]  # from `itertuples`
    sample = [[record.get(name) for name in names] for record in records[:SAMPLE_ROWS]]
    chosen = choose_columns(edges, names, sample)
    add_chosen(edges, {name: [record.get(name) for record in records] for name in chosen})


def choose_columns(
    edges: EdgeList, names: list[Any], sample: Sequence[Sequence[Any]]
) -> list[Hashable]:
    """Return the names of the columns of the tails, the heads and any weights."""
    weights = [] if edges.wanted is None else [edges.attribute]
    if edges.wanted is True and len(names) == 3 and "weight" not in names:
        pair = (name_pair(list(map(str, names))) or (0, 1))[:2]
        weights = [name for place, name in enumerate(names) if place not in pair]
    if weights and weights[0] not in names:
        raise InputError(f"no column is named {weights[0]!r}; the columns are {names!r:.200}")
    places = [place for place, name in enumerate(names) if name not in weights]
    if len(places) < 2:
        raise InputError(f"edges need two columns for their ends, but these are {names!r:.200}")
    ends = choose_ends(list(map(str, names)), [list(map(str, row)) for row in sample], places)
    chosen = [*(names[end] for end in ends.columns), *weights]
    described = f"{quoted(chosen[0])} and {quoted(chosen[1])}"
    if ends.rival is not None:
        advice = 'select the two columns, or name them "source" and "target"'
        problem = f"{described} may not be the ends: {ends.reason}; {advice}"
        if ends.undecided:
            raise InputError(problem)
        edges.warnings.append(problem)
    if unused := listed(quoted(name) for name in names if name not in chosen):
        edges.notices.append(f"the ends are columns {described}; not used: {unused}")
    edges.is_table = True
    return chosen


def add_chosen(edges: EdgeList, columns: Mapping[Hashable, Sequence[Any]]) -> None:
    """Add the edges from the columns that `choose_columns` has named."""
    tails, heads, *weights = map(list, columns.values())
    edges.add_columns(tails, heads, weights[0] if weights else None)
