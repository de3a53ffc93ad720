"""Whether a table really lists one edge to a row, with the ends in its first two columns.

Each test looks only at the first rows. What is clear is read. Where two readings are plausible
the file is refused, with the option that settles it. Faint evidence gets a notice.
"""

import re

from kconn._input.columns import NUMBER, Column, has_row_names, other_reading
from kconn._input.files import table_split_names
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source
from kconn._input.files.table_header import Header, appears_elsewhere
from kconn._input.files.table_rows import BLANKS, Row, Sample, before_attributes, is_quoted
from kconn._input.files.table_shapes import SHAPES

_USUAL_ENDS = (["source", "target"], ["from", "to"], ["src", "dst"])
_AS_EDGES = "if it does list edges, say where their ends are, as in --columns 1,2"


def other_format(source: Source, sample: Sample, options: ReadOptions) -> str | None:
    """Return the format of a file that only looks like a table of edges."""
    if options.columns is not None or not sample.rows:
        return None
    for test in SHAPES:
        shape = test(source, sample, options)
        if shape is None:
            continue
        if shape.strength == "clear" and options.format != "edgelist":
            return shape.format
        advice = f"give --format {shape.format}" if shape.format else shape.advice
        if shape.strength != "faint":
            raise source.error(f"this looks like {shape.name}; {advice} ({_AS_EDGES})")
        source.doubt(f"the rows were read as edges; if this is {shape.name}, {advice}")
    return None


def settle_first_row(source: Source, sample: Sample, header: Header, options: ReadOptions) -> None:
    """Deal with a header that is one field short, and a first row that may be a header."""
    if not header.names and options.header is None and len(header.body) > 1:
        (line, first), below = header.body[0], header.body[1:]
        rows = [cells for _, cells in below]
        words = not any(map(NUMBER.fullmatch, first[:2])) and not appears_elsewhere(first, below)
        if words and _one_wider(first, rows) and _has_row_names(sample, line, below):
            header.names, header.line, header.body = first, line, below
        elif _may_be_header(first, rows, sample.delimiter, words):
            problem = "may be a header or an edge; give --header or --no-header"
            raise source.error(f"{' '.join(first[:2])[:60]!r} {problem}", line)
    rows = [cells for _, cells in header.body]
    if header.line and sample.delimiter == BLANKS and options.columns is None:
        table_split_names.refuse_below_header(source, sample, header)
    if header.line and _one_wider(header.names, rows):
        named = _has_row_names(sample, header.line, header.body)
        if named is None and options.columns is None:
            raise source.error(
                "the header is one field short; give --columns 2,3 if each row starts with a "
                "name of its own, as R writes it, and else --columns 1,2",
                header.line,
            )
        if named:
            header.names = ["", *header.names]


def choose_ends(
    source: Source, sample: Sample, header: Header, weight: int | None
) -> tuple[int, int]:
    """Return the first two columns that hold anything, unless the rows speak for others."""
    table = [header.names] if header.names else [cells for _, cells in header.body]
    start = min(next(i for i, cell in enumerate(cells) if cell) for cells in table)
    rows = [before_attributes(cells) for _, cells in header.body if cells != header.names]
    if not header.names and sample.has_r_row_names:
        source.notices.append("column 1 numbers the rows")
        return 1, 2
    if not header.names:
        table_split_names.refuse_without_header(source, sample, header)
    full = [cells for cells in rows if len(cells) >= header.width] or rows
    width = min(map(len, full), default=0)
    places = [place for place in range(start, max(width, start + 3)) if place != weight]
    tail, head = places[:2]
    reading = other_reading(header.names, full, [place for place in places if place < width])
    if reading is None:
        return tail, head
    if reading.strength == "clear":
        source.notices.append(reading.reason)
        return reading.ends
    others = "--columns {},{}".format(*(end + 1 for end in reading.ends))
    problem = f"columns {tail + 1} and {head + 1} of {width} may not be the ends: {reading.reason}"
    if reading.strength == "faint":
        source.doubt(f"{problem}; {others} reads the others")
        return tail, head
    sif = ", or --format sif" if reading.ends == (0, 2) and not header.names else ""
    raise source.error(f"{problem}; give {others}{sif}, or else --columns {tail + 1},{head + 1}")


def _one_wider(names: list[str], rows: list[list[str]]) -> bool:
    widths = set(map(len, rows))
    return len(names) > 1 and max(widths, default=0) == len(names) + 1 and min(widths) > 2


def _has_row_names(sample: Sample, header_line: int, body: list[Row]) -> bool | None:
    """R puts the names of rows in quotes, even numbers, and pandas indents the header."""
    rows = [cells for _, cells in body]
    first, text = Column(rows, 0), sample.text_of(body[0][0])
    quoted = is_quoted(text, sample.delimiter, 0) and first.kind == "whole"
    indented = sample.text_of(header_line).startswith(" ") and not text.startswith(" ")
    return True if first.distinct and (quoted or indented) else has_row_names(rows)


def _may_be_header(first: list[str], rows: list[list[str]], delimiter: str, words: bool) -> bool:
    """Tell whether a first row that was not recognised as a header is a doubtful edge too."""
    if [cell.lower() for cell in first[:2]] in _USUAL_ENDS:  # and a vertex has such a name
        return True
    if delimiter == BLANKS or len(rows) < 2:
        return False
    if len(first) < 2 or first != list(map(str, range(len(first)))):
        return words and len(rows) > 2 and _stands_out(first, rows)
    # This is the header that pandas writes by default, and a common first edge as well.
    ends = {cell for cells in rows for cell in cells[:2]}
    values = [cell for cells in rows for cell in cells[2:3]]
    odd_value = bool(values) and all(not cell.isdecimal() or len(cell) > 3 for cell in values)
    return ends.isdisjoint("012") or odd_value or len(first) > 4


def _stands_out(first: list[str], rows: list[list[str]]) -> bool:
    """Tell whether two words are spelled unlike any label below them, as `a b` above `Ann Bob`."""
    if len(first) < 2 or not all(re.fullmatch(r"[^\W\d][\w .-]*", cell) for cell in first[:2]):
        return False
    patterns = {_pattern(cell) for cells in rows for cell in cells[:2]}
    return len(patterns) <= 2 and patterns.isdisjoint(map(_pattern, first[:2]))


def _pattern(cell: str) -> tuple[bool, bool, bool]:
    return cell[:1].isupper(), cell.isupper(), any(map(str.isdigit, cell))
