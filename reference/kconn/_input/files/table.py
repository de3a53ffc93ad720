"""Edge lists, CSV and TSV: one edge to a row, with its ends in two of the columns."""

import re
from functools import partial
from itertools import chain
from typing import NamedTuple

from kconn._engine.ints import NONE
from kconn._input.files import limits, scan_lines, table_warnings
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.scan import Cursor, LabelCodes
from kconn._input.files.source import Source
from kconn._input.files.table_layout import DIRECTION_COLUMNS, Layout, find_layout
from kconn._input.files.table_missing import MissingEnds
from kconn._input.graph import EdgeIds
from kconn._input.lines import line_start
from kconn._input.tables.cells import MISSING_MARKS
from kconn._input.tables.rows import BLANKS, SplitText, attribute, without_empty_end

_SNAP_DIRECTION = re.compile(rb'\n"?#\s*(un)?directed\b', re.IGNORECASE)
_SNAP_COUNTS = re.compile(rb"#\s*Nodes:\s*(\d{1,18})\s+Edges:\s*(\d{1,18})\b")
_SUFFIXES = {".csv": ",", ".tsv": "\t", ".tab": "\t"}
# The delimiters that each kind of table may have. The last is taken if no other fits.
_DELIMITERS = {"edgelist": " ", "csv": ";\t|,", "tsv": "\t", None: "\t;,| "}


class _Rows(NamedTuple):
    graph: ParsedGraph
    widest: int  # the most cells in a row
    uneven: int  # the first line of another width, or 0


def split(source: Source, format: str | None = None) -> SplitText:
    """Split the first rows of a file, from which everything about it is worked out."""
    delimiters = "," if source.converted_from else _DELIMITERS[format]
    expected = _SUFFIXES.get(source.suffix)
    return SplitText(source.data, delimiters=delimiters, expected=expected, sample=limits.ROW_BYTES)


def read_table(source: Source, text: SplitText, options: ReadOptions) -> ParsedGraph:
    """Read a table, and name the columns that were used and those that were not."""
    if not text.rows:
        parsed, start = EdgeCollector(options).graph(None), len(text.data)
    else:
        layout = find_layout(source, text, options)
        start = line_start(text.data, layout.first_line)
        plain = options.missing is None and _is_plain(text, start, layout)
        scanned = _scan(source, text, start, layout) if plain else None
        parsed, widest, uneven = scanned or _parse(source, text, layout, options)
        _name_columns(source, layout, widest)
        for doubt in chain(
            table_warnings.about_widths(layout, uneven, widest),
            table_warnings.about_first_row(text, layout, parsed) if options.header is None else (),
            table_warnings.about_comments(source, start, text.delimiter, layout.header, parsed),
            table_warnings.about_labels(parsed),
        ):
            source.doubt(doubt)
    if not parsed.labels:
        source.notices.append("the file lists no edge")
    _apply_snap_comments(source, b"\n" + text.data[:start], parsed)
    return parsed


def _name_columns(source: Source, layout: Layout, widest: int) -> None:
    used = {"the weights": layout.weight, "the directions": layout.direction}
    columns = range(max(widest, len(layout.header)))
    if layout.header or len(columns) > 2:
        others = (f", {what} {layout.name(c)}" for what, c in used.items() if c is not None)
        ends = f"{layout.name(layout.tail)} and {layout.name(layout.head)}"
        source.notices.append(f"the ends are columns {ends}{''.join(others)}")
    unused = [c for c in columns if c not in (layout.tail, layout.head, *used.values())]
    if layout.weight_key is not None:
        source.leave_unused("edge attributes other than", [repr(layout.weight_key)])
    elif unused:
        source.leave_unused("column" if len(unused) == 1 else "columns", map(layout.name, unused))


def _is_plain(text: SplitText, start: int, layout: Layout) -> bool:
    """Tell whether splitting at blanks gives the cells, so that the compiled scan may do it."""
    data, delimiter = text.data, text.delimiter
    if layout.direction is not None or layout.weight_key is not None:
        return False
    if text.rules or text.stated_rows is not None:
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


def _scan(source: Source, text: SplitText, start: int, layout: Layout) -> _Rows | None:
    """Read the edges with the compiled scan. Return None if some row needs a closer look."""
    cursor = Cursor(source.name, text.data, start, ord(text.delimiter))
    codes = LabelCodes(cursor)
    body = scan_lines.EdgeLines(NONE if layout.weight is None else layout.weight)
    scan_lines.labelled_edges(cursor, body, codes, layout.tail, layout.head)
    if layout.header and (body.uneven != NONE or body.widest != layout.width):
        return None
    if any(mark.encode() in codes.words for mark in MISSING_MARKS):
        return None
    labels = codes.number([body.tails, body.heads])
    parsed = ParsedGraph(labels, body.tails, body.heads, None, in_order=not codes.words)
    parsed.weights = body.wanted_weights()
    if (column := layout.id) is not None:  # few callers need the ids, so they are split on demand
        rows = partial(_cells_below, text, layout.first_line, column)
        parsed.ids = EdgeIds(layout.header[column], rows)
    return _Rows(parsed, body.widest, 0 if body.uneven == NONE else cursor.line(body.uneven))


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _cells_below(text: SplitText, first_line: int, column: int) -> list[str]:
    return [_cell(cells, column) for line, cells in text if line >= first_line]


def _parse(source: Source, text: SplitText, layout: Layout, options: ReadOptions) -> _Rows:
    """Read the edges of any table."""
    edges, ids = EdgeCollector(options), []
    missing = MissingEnds(source, text, layout, options.missing)
    needed = max(layout.tail, layout.head) + 1
    widest = uneven = count = 0
    width = 0  # of the row before, with any empty cells
    for line, padded in text:
        cells = padded if padded[-1] else without_empty_end(padded)
        if line < layout.first_line or cells == layout.header:
            continue
        count += 1
        if len(cells) > widest:
            widest = len(cells)
            if layout.header and widest > max(len(layout.header), layout.width):
                problem = f"has {widest} fields, but the header has {len(layout.header)}"
                advice = "put a label that holds the delimiter in quotes"
                raise source.error(f"{problem}; {advice}", line)
        if len(padded) != width:
            uneven, width = uneven or (line if width else 0), len(padded)
        if len(padded) < needed:
            problem = scan_lines.too_few_fields(len(cells), needed, repr(cells[0][:40]))
            raise source.error(problem, line)
        tail, head = padded[layout.tail], padded[layout.head]
        if (tail in MISSING_MARKS or head in MISSING_MARKS) and missing.skips(line, padded):
            continue
        kind = "arc" if layout.direction is None else _direction(source, layout, line, cells)
        edges.add_edge(tail, head, kind != "arc", kind == "both")
        if layout.weight is not None:
            edges.add_weight(_cell(cells, layout.weight), line)
        elif layout.weight_key is not None:
            edges.add_weight(attribute(text.delimiter.join(cells[2:]), layout.weight_key), line)
        if layout.id is not None:
            ids.append(_cell(cells, layout.id))
    if source.unterminated and uneven == source.data.count(b"\n") and width < len(layout.header):
        raise source.error("the last row ends early, so the file is cut off; get it again", uneven)
    text.require_rows(count)
    missing.conclude(edges)
    parsed = edges.graph(None if layout.direction is None else True)
    parsed.as_listed = count == parsed.tails.size
    if layout.id is not None:
        parsed.ids = EdgeIds(layout.header[layout.id], ids.copy)
    return _Rows(parsed, widest, uneven)


def _direction(source: Source, layout: Layout, line: int, cells: list[str]) -> str:
    column = layout.direction or 0
    name, cell = layout.header[column], _cell(cells, column)
    values = DIRECTION_COLUMNS[name.lower()]
    if cell.lower() not in values:
        problem = f"column {name!r} must give the direction ({', '.join(values)})"
        raise source.error(f"{problem}, but it has {cell[:40]!r}", line)
    return values[cell.lower()]


def _apply_snap_comments(source: Source, top: bytes, parsed: ParsedGraph) -> None:
    """Take the direction from the comments above the edges, and compare their counts."""
    direction = _SNAP_DIRECTION.search(top) if b"#" in top else None
    if direction and parsed.directed is None:
        parsed.directed = not direction[1]
    counts = _SNAP_COUNTS.search(top)
    if counts and (int(counts[1]), int(counts[2])) != (len(parsed.labels), parsed.tails.size):
        source.doubt(
            f"a comment gives {int(counts[1]):,} nodes and {int(counts[2]):,} edges, but the file "
            f"has {len(parsed.labels):,} and {parsed.tails.size:,}; it may be cut off or edited"
        )
