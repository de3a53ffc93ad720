"""Sets from the rows of a file: one set a row, a table of vertex and group, or a vector."""

from typing import Any

import kconn
from kconn.internal import Row, is_missing
from kconn_harness._audit.claims import groups, literals
from kconn_harness._audit.claims.given import ClaimedSet, Given, Keyed, Rows, as_number
from kconn_harness._audit.claims.tables import DEFAULT_NAME, Table
from kconn_harness._audit.claims.words import Word

Sets = list[ClaimedSet]


def sets_from_rows(given: Given, data: Rows, pairs_overlap: bool) -> Sets | Keyed:
    """Return the sets, or else keys with their lists if the cells hold lists."""
    rows, format = data.rows, given.options.format
    if format == "membership":
        cells = [cell for row in rows for cell in row.cells[data.header[:1] == [""] :]]
        return groups.from_vector(given, cells)
    if format == "sets" or not (rows or data.header):
        return _one_set_a_row(given, rows)
    if given.options.columns is not None:
        table = Table(given, data)
        vertices, own = table.chosen(2)
        table.set_aside(table.named())
        return _memberships(table, vertices, own)
    if data.header:
        return _from_table(Table(given, data), data, pairs_overlap)
    if format == "table" or _is_plain_table(given, data, pairs_overlap):
        return _plain_table(given, rows)
    vector = _vector(given, rows)
    return _one_set_a_row(given, rows) if vector is None else groups.from_vector(given, vector)


def _from_table(table: Table, data: Rows, pairs_overlap: bool) -> Sets | Keyed:
    """Read a table by the names of its columns. If one has a known name, the other may be clear."""
    given, columns = table.given, table.named()
    lists = [at for at in columns if _lists(given, table.columns[at])]
    vertex = lists[0] if len(lists) == 1 else table.vertex_column()
    named = [at for at in table.find(Word.GROUP) or table.find(Word.GEPHI_GROUP) if at != vertex]
    if vertex is None and len(columns) == 1 and not table.find(Word.EDGE):
        own = table.take(columns[0])
        if not table.has_index:
            return groups.from_vector(given, own)
        return groups.from_index(given, list(zip(table.take(0), own, strict=True)))
    if vertex is None and all(DEFAULT_NAME.fullmatch(table.header[at]) for at in columns):
        cells = zip(data.rows, *map(table.take, columns), strict=True)
        return _from_matrix(given, [Row(row.line, own) for row, *own in cells], pairs_overlap)
    others = [at for at in columns if at not in (vertex, *named[:1])]
    if vertex is None and table.has_index and named and None in map(as_number, table.columns[0]):
        vertex = 0
    elif vertex is None and named and len(others) == 1 and not table.find(Word.EDGE):
        own = table.columns[others[0]]  # if they repeat, the row names may be the vertices
        vertex = others[0] if len(set(map(str, own))) == len(own) or not table.has_index else None
    elif vertex is None and len(columns) == 2 and not table.has_index and not named:
        if given.options.format == "table" or _is_plain_table(given, data, pairs_overlap):
            given.warnings.append("the claim is read as a table of vertex and group")
            vertex, named = 0, [1]
    elif not named:
        unlikely = table.find(Word.VERTEX) + table.find(Word.REMARK) if others[1:] else []
        named = [at for at in others if at not in unlikely] or [0] * table.has_index
    if vertex in lists and len(named) != 1:
        return table.lists(_lists(given, table.take(vertex or 0)))
    if vertex is None or not named or (named[1:] and not table.find(Word.GROUP)):
        raise table.unclear("VERTEX,GROUP")
    if table.header[named[0]] == given.question.name[:-1]:  # as kconn heads it
        table.set_aside(at for at in others if at != vertex)
    return _memberships(table, table.take(vertex), table.take(named[0]))


def _from_matrix(given: Given, rows: list[Row], pairs_overlap: bool) -> Sets | Keyed:
    """Read columns that have no names of their own. A short set is padded with gaps."""
    if _is_plain_table(given, Rows(rows), pairs_overlap):
        table = Table(given, Rows(rows))
        return _memberships(table, table.take(0), table.take(1))
    for line, cells in rows:
        if gap := [cell for cell in cells if is_missing(str(cell)) and cell in given.names]:
            raise kconn.InputError(f"line {line}: {gap[0]!r} could be a vertex or a gap")
    return [given.labels(f"line {n}", (c for c in row if not given.is_gap(c))) for n, row in rows]


def _memberships(table: Table, vertices: list[Any], own: list[Any]) -> Sets | Keyed:
    """Read a column of vertices and a column of their groups. Either may hold lists."""
    given = table.given
    for keys, values in (vertices, own), (own, vertices):
        if lists := _lists(given, values):
            return Keyed(list(zip(keys, lists, strict=True)))
    table.lists([vertex] for vertex in vertices)
    if "" in vertices and "" not in given.names:
        raise kconn.InputError(f"{table.places[vertices.index('')]} has no vertex")
    return groups.from_pairs(given, zip(vertices, own, strict=True), as_text=True)


def _lists(given: Given, cells: list[Any]) -> list[Any]:
    """Return a column in which each cell is a list or a set, or is one as pandas prints it."""
    names = given.names
    are_lists = (given.is_list(c) or literals.starts_like_one(str(c), names) for c in cells)
    if not all(are_lists) or any(cell in names for cell in cells):
        return []
    return [literals.parse_cell(cell, names) for cell in cells]


def _is_plain_table(given: Given, data: Rows, pairs_overlap: bool) -> bool:
    """Tell two columns with no known header from sets of two, or refuse what could be either."""
    rows, names = [list(map(str, row.cells)) for row in data.rows], given.names
    if max(map(len, rows), default=0) != 2:
        return False
    pairs = [cells for cells in rows if len(cells) == 2 and not is_missing(cells[1])]
    own_groups = {group for _, group in pairs}
    is_no_set = any(u == v for u, v in pairs) or not all(group in names for group in own_groups)
    is_table = is_no_set or (len(own_groups) < len(pairs) and not pairs_overlap)
    if not data.delimited:  # as kconn prints sets, so only a row for each vertex is a table
        vertices = {names.find(cells[0]) for cells in rows if len(cells) == 2} - {None}
        has_gaps = any(len(cells) == 2 and given.is_gap(cells[1]) for cells in rows)
        return (is_table or has_gaps) and len(vertices) == len(names.graph.vertices)
    if not is_table:
        raise kconn.InputError(
            "two columns could be pairs or a table; add the header vertex,subgraph "
            "or give --claim-format sets or table"
        )
    return True


def _plain_table(given: Given, rows: list[Row]) -> Sets | Keyed:
    """Read the columns vertex and group, below any title and header."""
    top = next((i for i, row in enumerate(rows) if row.cells[0] in given.names), 0)
    # A row like the others, with a vertex that is unknown, is a finding and not a header.
    used = {cell for row in rows[top:] for cell in row.cells[1:] if cell}
    while top and (rows[top - 1].cells[0].isdigit() or used & set(rows[top - 1].cells[1:])):
        top -= 1
    # As a row, `0,1` would give vertex 0 a second group, in a table in which no other has one.
    below = [row.cells[0] for row in rows[top + 1 :]]
    is_odd = "0" not in given.names or ("0" in below and len(set(below)) == len(below))
    if rows[top].cells == ["0", "1"] and is_odd:
        raise kconn.InputError(
            f"line {rows[top].line} could be a row, or the header that pandas writes by default; "
            "put the header vertex,subgraph above it or in its place"
        )
    given.unjudged += (f"line {row.line}" for row in rows[:top])
    given.notices.append("the claim is read as a table of vertex and group")
    table = Table(given, Rows(rows[top:], ["vertex", "group"]))
    return _memberships(table, table.take(0), table.take(1))


def _vector(given: Given, rows: list[Row]) -> list[str] | None:
    """Return one row or one column of groups, if it cannot be meant as sets."""
    names, n = given.names, len(given.names.graph.vertices)
    is_column = all(len(row.cells) == 1 for row in rows)
    if not is_column and (len(rows) > 1 or len(rows[0].cells) != n):
        return None
    cells = [cell for row in rows for cell in row.cells]
    could_be_a_header = cells[0] == "0" or (as_number(cells[0]) is None and cells[0] not in names)
    if is_column and len(cells) == n + 1 and could_be_a_header:
        given.unjudged.append(f"line {rows[0].line}")
        return cells[1:]
    if len(set(cells)) < len(cells):
        return cells
    are_groups = all(as_number(cell) is not None or is_missing(cell) for cell in cells)
    is_vector = is_column and len(cells) == n and are_groups
    return cells if is_vector and not all(cell in names for cell in cells) else None


def _one_set_a_row(given: Given, rows: list[Row]) -> Sets:
    known = given.names.texts
    if given.may_have_a_title(rows):
        given.rivals.append(
            ("sets below a title; start that with #", Rows(rows[1:], delimited=False))
        )
    if len(rows) > len(known) / 2 and all(len(row.cells) == 2 for row in rows):
        given.warnings.append("each line is read as a set; for a table, give --claim-format table")
    return [ClaimedSet(f"line {n}", tuple(c for c in row if c or c in known)) for n, row in rows]
