"""Adjacency matrices as tables of numbers. Entry (i, j), unless it is zero, is an edge from i to j.

Rows and columns may have names. Otherwise the vertices are numbered from 0.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from kconn._engine import properties
from kconn._input.files import table
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph, weight_column
from kconn._input.files.source import Source
from kconn._input.tables.cells import NUMBER, is_placeholder
from kconn._input.tables.rows import SplitText

_TRUTH = {"true": "1", "false": "0"}
_STOCK_NAME = re.compile(r"[VX]?\d+")  # what pandas and R call a row or column that has no name


@dataclass
class Square:
    """A way to see the first rows of a table as the top of a square block of numbers."""

    size: int
    column_names: list[str]  # empty if there are none
    row_names: list[str]  # likewise
    block: list[list[float]]


def value(cell: str) -> float | None:
    """Return the number in a cell. An empty one is zero, and a comma may be the decimal mark."""
    cell = _TRUTH.get(cell.lower(), cell or "0")
    try:
        return float(cell.replace(",", ".")) if NUMBER.fullmatch(cell) else None
    except ValueError:
        return None


def squares(text: SplitText, header: bool | None) -> Iterator[Square]:
    """Yield each way in which the table may be a matrix, with or without names."""
    rows = [cells for _, cells in text.padded]
    if len(rows[-1]) != len(rows) and not any(row[-1] for row in rows):
        rows = [row[:-1] for row in rows]  # each line ends in a needless delimiter
    width = max(map(len, rows))
    for has_header, has_names in (False, False), (True, True), (True, False), (False, True):
        size, body = width - has_names, rows[has_header:]
        if header not in (None, has_header) or not body or size < 1:
            continue
        if len(body) != size if text.complete else len(body) >= size:
            continue
        if any(len(row) != width for row in body) or (has_header and len(rows[0]) < size):
            continue
        if not has_header and not rows[0][0]:
            continue
        column_names = rows[0][-size:] if has_header else []
        entries = (_without_loop(row[has_names:], i) for i, row in enumerate(body))
        numbers = [[n for n in map(value, row) if n is not None] for row in entries]
        if all(len(row) == size for row in numbers):
            names = [row[0] for row in body] if has_names else []
            yield Square(size, column_names, names, numbers)


def _without_loop(entries: list[str], diagonal: int) -> list[str]:
    """Put a zero for a mark such as NA on the diagonal. Loops never count, so nothing is lost."""
    if is_placeholder(entries[diagonal]):
        entries[diagonal] = "0"
    return entries


def read_matrix(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a square matrix. A symmetric one is undirected."""
    weight_column(source, options, 3)
    text = table.split(source)
    square = next(squares(text, options.header), None) if text.rows else None
    if square is None:
        raise source.error(
            "this is no square block of numbers, with or without names for its rows and columns; "
            "it may be cut off, or hold a missing value"
        )
    if not square.column_names:
        _note_commented_names(source, text, square)
    edges, weighted, found = EdgeCollector(options), False, 0
    labels = _labels(source, square, text)
    for label in labels[1]:
        edges.add_vertex(label)
    body = islice(text, bool(square.column_names), None)
    for found, (line, cells) in enumerate(body, start=1):
        entries = cells[bool(square.row_names) :]
        if entries[square.size :] == [""]:
            entries.pop()
        if len(entries) != square.size or found > square.size:
            raise source.error(f"does not fit a square of {square.size:,} rows and columns", line)
        if labels[0][found - 1] == labels[1][found - 1]:
            entries = _without_loop(entries, found - 1)
        for head, cell in zip(labels[1], entries, strict=True):
            if cell != "0" and (number := value(cell)) != 0:
                if number is None:
                    raise source.error(f"the entry {cell[:40]!r} is not a number", line)
                edges.add_edge(labels[0][found - 1], head)
                edges.add_weight(_TRUTH.get(cell.lower(), cell), line)
                weighted = weighted or number != 1
    source.require_count("rows", square.size, found)
    if weighted and options.weights is None:
        source.leave_unused("the values of the entries")
    parsed = edges.graph(True)
    parsed.check_weights(source, options.weights)
    if parsed.join_opposite_arcs():
        source.notices.append("the matrix is symmetric, so it is undirected")
    elif properties.each_edge_once(parsed.heads, parsed.tails).size in (0, parsed.tails.size):
        parsed.directed = None  # one triangle may stand for an undirected graph
    return parsed


def _note_commented_names(source: Source, text: SplitText, square: Square) -> None:
    top = re.match(rb"([#%]\S.*)\n", source.data)
    if top and len(top[1].split(text.delimiter.strip().encode() or None)) == square.size:
        source.doubt(
            "line 1 was read as a comment; if it names the columns, put quotes around them"
        )


def _labels(source: Source, square: Square, text: SplitText) -> tuple[list[str], list[str]]:
    """Return the vertex of each row, and that of each column."""
    columns, rows = square.column_names, []
    if square.row_names:
        body = islice(text, bool(columns), None)
        rows = [cells[0] for _, cells in body]
        source.require_count("rows", square.size, len(rows))
    if rows and columns and set(rows) != set(columns):
        if all(map(_STOCK_NAME.fullmatch, columns)):
            columns = rows
        elif all(map(_STOCK_NAME.fullmatch, rows)):
            rows = columns
        else:
            raise source.error("the rows and the columns of this matrix have different names")
    columns = columns or rows or list(map(str, range(square.size)))
    if len(set(columns) - {""}) < square.size:
        raise source.error("a row or a column of this matrix has no name, or shares its name")
    return rows or columns, columns
