"""Matrix Market. Entry (i, j) is an edge from i to j, and a rectangular matrix is bipartite."""

import re

from kconn._input.files import scan_lines
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph, numbered_labels, weight_column
from kconn._input.files.scan import PERCENT, WORD, Cursor
from kconn._input.files.source import Source

_BANNER = re.compile(
    rb"\s*%%?\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+"
    rb"(pattern|real|double|(?:unsigned-)?integer|complex)"
    rb"\s+(general|symmetric|skew-symmetric|hermitian)\b",
    re.IGNORECASE,
)
_SIZE = re.compile(rb"(?:\d{1,18}(?!\d)[ \t]*){2,3}\n")
_BIPARTITE = "a rectangular matrix is bipartite: rows r1, r2, ... and columns c1, ..."
_VALUES = {"pattern": 0, "complex": 2}  # numbers in an entry, where that is not one


def read_mtx(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a matrix. One that stores a single triangle is undirected."""
    banner = _BANNER.match(source.data)
    if banner is None:
        example = "%%MatrixMarket matrix coordinate real general"
        found = source.data[:80].partition(b"\n")[0].decode(errors="ignore")
        raise source.error(f"expected a Matrix Market banner like `{example}`, not {found!r}", 1)
    storage, kind, symmetry = (word.decode().lower() for word in banner.groups())
    cursor = Cursor(source.name, source.data)
    rows, columns, *entries = _size(cursor, 3 if storage == "coordinate" else 2)
    if rows != columns and symmetry != "general":
        raise cursor.error(f"a {symmetry} matrix must be square")
    shift = 0 if rows == columns else rows
    source.check_vertex_limit(shift + columns, cursor.line(cursor.position))
    cursor.next_line()
    values = _VALUES.get(kind, 1)
    body = scan_lines.EdgeLines(weight_column(source, options, 3))
    weights = body.wanted_weights()
    if weights is not None and (kind == "complex" or symmetry == "skew-symmetric"):
        raise source.error(f"the entries of a {kind} {symmetry} matrix are no weights", 1)
    if entries:
        scan_lines.matrix_entries(cursor, body, rows, columns, shift, values)
        source.require_count("entries", entries[0], body.tails.size)
    else:
        _dense(source, cursor, body, (rows, columns), symmetry, values or 1)
    if entries:
        source.leave_columns(body.widest, body.weight_column)
    elif weights is None:
        source.leave_unused("the values of the entries")
    if body.zeros and weights is None:
        source.doubt(f"stored zeros ({body.zeros:,}) were kept as edges")
    if rows == columns:
        labels, directed = numbered_labels(rows), symmetry == "general"
    else:
        labels, directed = numbered_labels(rows, "r") + numbered_labels(columns, "c"), False
        source.notices.append(_BIPARTITE)
    parsed = ParsedGraph(labels, body.tails, body.heads, directed, weights=weights)
    parsed.in_order, parsed.symmetric = rows == columns, symmetry != "general"
    return parsed


def _size(cursor: Cursor, counts: int) -> list[int]:
    cursor.next_record(PERCENT, PERCENT)
    found = _SIZE.match(cursor.data, cursor.position)
    if found is None or len(found[0].split()) != counts:
        wanted = " ".join(["ROWS", "COLUMNS", "ENTRIES"][:counts])
        raise cursor.error(f"expected the size, `{wanted}`; the file is cut off or damaged")
    return [int(count) for count in found[0].split()]


def _dense(
    source: Source,
    cursor: Cursor,
    body: scan_lines.EdgeLines,
    shape: tuple[int, int],
    symmetry: str,
    values: int,
) -> None:
    """Read the array format, which lists every entry, so that only its zeros can mean no edge."""
    rows, columns = shape
    gap = int(symmetry == "skew-symmetric")  # which stores no diagonal
    entries = rows * columns if symmetry == "general" else (rows - gap) * (rows - gap + 1) // 2
    found, weights = 0, body.wanted_weights()
    for column in range(columns):
        for row in range(0 if symmetry == "general" else column + gap, rows):
            is_edge = False
            for _ in range(values):
                if not cursor.next_record(PERCENT, PERCENT):
                    source.require_count("numbers", entries * values, found)
                value, found = cursor.field(), found + 1
                is_edge |= value > 0 if value != WORD else _is_nonzero(cursor)
            if is_edge:
                body.add(row, column + (0 if rows == columns else rows))
                if weights is not None:
                    weights.add_field(cursor, value)
    while cursor.next_record(PERCENT, PERCENT):
        cursor.field()
        found += 1
    source.require_count("numbers", entries * values, found)
    source.notices.append("the matrix is dense, so its zeros were not read as edges")


def _is_nonzero(cursor: Cursor) -> bool:
    try:
        return float(cursor.text().lower().replace("d", "e")) != 0
    except ValueError:
        raise cursor.error(f"the entry {cursor.shown()} is not a number") from None
