"""Edge lists, CSV and TSV: one edge to a row, with its ends in two of the columns."""

import re
from itertools import chain
from typing import NamedTuple

from kconn._engine.ints import NONE
from kconn._input.files import scan_lines, table_warnings
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.scan import Cursor, LabelCodes
from kconn._input.files.source import Source
from kconn._input.files.table_layout import DIRECTION_COLUMNS, Layout, find_layout
from kconn._input.files.table_missing import MARKS, MissingEnds
from kconn._input.files.table_rows import BLANKS, Sample, attribute, rows, without_empty_end

_SNAP_DIRECTION = re.compile(rb'^"?#\s*(un)?directed\b', re.IGNORECASE | re.MULTILINE)
_SNAP_COUNTS = re.compile(rb"#\s*Nodes:\s*(\d{1,18})\s+Edges:\s*(\d{1,18})\b")


class _Rows(NamedTuple):
    graph: ParsedGraph
    widest: int  # the most cells in a row
    uneven: int  # the first line of another width, or 0


def read_table(source: Source, sample: Sample, options: ReadOptions) -> ParsedGraph:
    """Read a table. Its layout is worked out from its first rows."""
    if not sample.rows:
        parsed, start = EdgeCollector(options).graph(None), len(source.data)
    else:
        layout, delimiter = find_layout(source, sample, options), sample.delimiter
        start = _line_start(source.data, layout.first_line)
        plain = options.missing is None and _is_plain(source.data, start, delimiter, layout)
        scanned = _scan(source, start, delimiter, layout) if plain else None
        parsed, widest, uneven = scanned or _parse(source, delimiter, layout, options)
        if options.columns is None:
            source.notices += table_warnings.about_columns(layout, widest)
        edge_rows = [row for row in sample.rows if row[0] >= layout.first_line]
        unsure = edge_rows if options.header is None else []
        for doubt in chain(
            table_warnings.about_ragged_rows(layout, uneven),
            table_warnings.about_first_row(unsure, delimiter, layout, parsed),
            table_warnings.about_comments(source, start, delimiter, layout.width, parsed),
            table_warnings.about_labels(parsed),
        ):
            source.doubt(doubt)
    if not parsed.labels:
        source.notices.append("the file lists no edge")
    _apply_snap_comments(source, start, parsed)
    return parsed


def _line_start(data: bytes, line: int) -> int:
    position = 0
    for _ in range(line - 1):
        position = data.index(b"\n", position) + 1
    return position


def _is_plain(data: bytes, start: int, delimiter: str, layout: Layout) -> bool:
    """Tell whether splitting at blanks gives the cells, so that the compiled scan may do it."""
    if layout.direction is not None or layout.weight_key is not None:
        return False
    obstacles = {'"', *layout.header[layout.tail : layout.tail + 1]}  # or a second header
    if delimiter == BLANKS:
        obstacles |= {"(", *("#{" if max(layout.tail, layout.head, layout.weight or 0) > 1 else "")}
    elif not data.isascii() or data.startswith(delimiter.encode(), start):
        return False
    else:
        obstacles |= {*" \t\v\f\x1c\x1d\x1e\x1f#{"} - {delimiter}
        obstacles |= {2 * delimiter, "\n" + delimiter}
    return all(data.find(obstacle.encode(), start) < 0 for obstacle in obstacles)


def _scan(source: Source, start: int, delimiter: str, layout: Layout) -> _Rows | None:
    """Read the edges with the compiled scan. Return None if some row needs a closer look."""
    cursor = Cursor(source.name, source.data, start, ord(delimiter))
    codes = LabelCodes(cursor)
    body = scan_lines.EdgeLines(NONE if layout.weight is None else layout.weight)
    scan_lines.labelled_edges(cursor, body, codes, layout.tail, layout.head)
    if layout.header and (body.uneven != NONE or body.widest != layout.width):
        return None
    if any(mark.encode() in codes.words for mark in MARKS):
        return None
    labels = codes.number([body.tails, body.heads])
    parsed = ParsedGraph(labels, body.tails, body.heads, None, in_order=not codes.words)
    parsed.weights = body.wanted_weights()
    return _Rows(parsed, body.widest, 0 if body.uneven == NONE else cursor.line(body.uneven))


def _parse(source: Source, delimiter: str, layout: Layout, options: ReadOptions) -> _Rows:
    """Read the edges of any table."""
    edges = EdgeCollector(options)
    missing = MissingEnds(source, delimiter, layout, options.missing)
    needed = max(layout.tail, layout.head) + 1
    widest = uneven = 0
    width = 0  # of the row before, with any empty cells
    for line, padded in rows(source, delimiter):
        cells = padded if padded[-1] else without_empty_end(padded)
        if line < layout.first_line or cells == layout.header:
            continue
        if len(cells) > widest:
            _check_width(source, layout, line, cells)
            widest = len(cells)
        if len(padded) != width:
            uneven, width = uneven or (line if width else 0), len(padded)
        if len(padded) < needed:
            problem = scan_lines.too_few_fields(len(cells), needed, repr(cells[0][:40]))
            raise source.error(problem, line)
        tail, head = padded[layout.tail], padded[layout.head]
        if (tail in MARKS or head in MARKS) and missing.skips(line, padded, edges):
            continue
        undirected = layout.direction is not None and _is_undirected(source, layout, line, cells)
        edges.add_edge(tail, head, undirected)
        if options.weights is not None:
            edges.add_weight(_weight(layout, delimiter, cells), line)
    if source.unterminated and uneven == source.data.count(b"\n") and width < len(layout.header):
        raise source.error("the last row ends early, so the file is cut off; get it again", uneven)
    missing.conclude(edges)
    return _Rows(edges.graph(None if layout.direction is None else True), widest, uneven)


def _weight(layout: Layout, delimiter: str, cells: list[str]) -> str | None:
    if layout.weight is None:
        return attribute(delimiter.join(cells[2:]), layout.weight_key)
    return cells[layout.weight] if layout.weight < len(cells) else None


def _check_width(source: Source, layout: Layout, line: int, cells: list[str]) -> None:
    if layout.header and len(cells) > max(len(layout.header), layout.width):
        problem = f"has {len(cells)} fields, but the header has {len(layout.header)}"
        raise source.error(f"{problem}; put a label that holds the delimiter in quotes", line)


def _is_undirected(source: Source, layout: Layout, line: int, cells: list[str]) -> bool:
    column = layout.direction or 0
    name, cell = layout.header[column], cells[column] if column < len(cells) else ""
    values = DIRECTION_COLUMNS[name.lower()]
    if cell.lower() not in values:
        problem = f"column {name!r} must give the direction ({', '.join(values)})"
        raise source.error(f"{problem}, but it has {cell[:40]!r}", line)
    return values[cell.lower()]


def _apply_snap_comments(source: Source, start: int, parsed: ParsedGraph) -> None:
    """Take the direction from the comments above the edges, and compare their counts."""
    direction = _SNAP_DIRECTION.search(source.data, 0, start)
    if direction and parsed.directed is None:
        parsed.directed = not direction[1]
    counts = _SNAP_COUNTS.search(source.data, 0, start)
    if counts is None:
        return
    stated = int(counts[1]), int(counts[2])
    if stated != (len(parsed.labels), parsed.tails.size):
        source.notices.append(
            f"a comment gives {stated[0]:,} nodes and {stated[1]:,} edges, but the file has "
            f"{len(parsed.labels):,} and {parsed.tails.size:,}; it may be cut off or edited"
        )
