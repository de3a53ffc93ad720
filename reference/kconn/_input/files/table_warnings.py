"""Notices about a table: what is odd about it, but is no proof that it has been misread."""

import re
import unicodedata
from collections.abc import Iterator

from kconn._engine.ints import NONE
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._input.files.parsed_graph import ParsedGraph
from kconn._input.files.scan_weights import whole_number
from kconn._input.files.source import Source
from kconn._input.files.table_header import appears_elsewhere
from kconn._input.files.table_layout import Layout
from kconn._input.files.table_rows import BLANKS, Row

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_QUOTE_IT = "put a label that starts with # or % in quotes"
_TIGHT_COMMENT = re.compile(rb"^[ \t]*[#%][^\s#%].*", re.MULTILINE)


def about_columns(layout: Layout, widest: int) -> Iterator[str]:
    """Say which columns were read, if there are others."""
    weighted = layout.weight is not None or layout.weight_key is not None
    if widest > 2 + weighted:
        tail, head = (
            repr(layout.header[column][:40]) if column < len(layout.header) else column + 1
            for column in (layout.tail, layout.head)
        )
        yield (
            f"the ends are columns {tail} and {head} of {widest} (--columns chooses others); "
            f"{'' if weighted else 'weights and '}other data were set aside"
        )


def about_ragged_rows(layout: Layout, uneven_line: int) -> Iterator[str]:
    """Point out the first row of another width, where no header says which width is right."""
    if uneven_line and not layout.header:
        yield (
            f"line {uneven_line} differs from those above in its number of fields: if a label "
            "holds a delimiter, put it in quotes; for adjacency lists, give --format adjlist"
        )


def about_first_row(
    rows: list[Row], delimiter: str, layout: Layout, parsed: ParsedGraph
) -> Iterator[str]:
    """Point out a first edge that may be a header, a title or a pair of counts."""
    if layout.header or len(rows) < 2 or len(rows[0][1]) <= max(layout.tail, layout.head):
        return
    line, cells = rows[0]
    ends = [cells[layout.tail], cells[layout.head]]
    n, edge = len(parsed.labels), f"line {line} was read as an edge"
    if delimiter != BLANKS and cells == list(map(str, range(len(cells)))):
        yield f"{edge}; if it is the header that pandas writes by default, give --header"
    elif any(end.isdigit() for end in ends):
        # If the cells are counts, they may themselves have added two vertices.
        if (
            n > 3
            and cells[-1] == str(parsed.tails.size - 1)
            and cells[0] in map(str, range(n - 2, n + 1))
        ):
            yield f"{edge}; if it gives the numbers of vertices and edges, start it with #"
    elif (delimiter != BLANKS or rows[1][0] > line + 1) and not appears_elsewhere(ends, rows):
        yield f"{edge}; if it is a header or a title, give --header or start it with #"


def about_comments(
    source: Source, start: int, delimiter: str, width: int, parsed: ParsedGraph
) -> Iterator[str]:
    """Point out a comment that may be an edge, as between two hashtags. Edges begin at `start`."""
    data = source.data
    late = data.find(b"#", start) >= 0 or data.find(b"%", start) >= 0
    labels: set[str] | None = None
    first, quotes, counted = -1, 0, start
    for found in _TIGHT_COMMENT.finditer(data, 0, len(data) if late else start):
        quotes += data.count(b'"', counted, found.start())
        if quotes % 2 and delimiter != BLANKS:  # the line continues a cell
            counted = found.start()
            continue
        counted = max(start, found.end())
        cells = _cells(found[0].decode(), delimiter)
        fields = cells[:2]
        if parsed.in_order and (found.start() >= start or not any(map(str.isdigit, fields))):
            mentioned = False  # all labels are numbers, so they need no set
        else:
            labels = set(parsed.labels) if labels is None else labels
            mentioned = not labels.isdisjoint(fields)
            if (vertex := _vertex_in_comment(cells, labels, width)) is not None:
                problem = f"looks like a comment, but {vertex[:40]!r} is a vertex; {_QUOTE_IT}"
                line = data.count(b"\n", 0, found.start()) + 1
                raise source.error(f"{problem}, or a space after the mark of a comment", line)
        if first < 0 and (mentioned or found.start() >= start):
            first = found.start()
    if first >= 0:
        line = data.count(b"\n", 0, first) + 1
        yield f"line {line} was read as a comment; {_QUOTE_IT}"


def _cells(line: str, delimiter: str) -> list[str]:
    """Split a comment roughly as if it were a row."""
    line = re.sub(r"""\{['"].*""", "{}", line)
    return [cell.strip().strip('"') for cell in line.split(delimiter.strip(BLANKS) or None)]


def _vertex_in_comment(cells: list[str], labels: set[str], width: int) -> str | None:
    """Return a vertex that makes a line an edge as plausibly as a comment.

    That is not so for an edge that was commented out, or for a count such as `#nodes 5`.
    """
    if len(cells) < 2 or cells[0] in labels:
        return cells[0] if cells[1:] else None
    is_comment = cells[0][1:] in labels or cells[1].isdecimal() or len(cells) != width
    return cells[1] if cells[1] in labels and not is_comment else None


def about_labels(parsed: ParsedGraph) -> Iterator[str]:
    """Point out two spellings of what may be one label, or else a stray word among numbers."""
    if parsed.in_order:  # all are whole numbers, written in the one plain way
        return
    twins = _twins(parsed.labels)
    words = [label for label in parsed.labels if not label.removeprefix("-").isdigit()]
    if twins:
        yield f"{twins[0][:40]!a} and {twins[1][:40]!a} look alike, but are different vertices"
    elif 0 < 4 * len(words) <= len(parsed.labels):
        yield f"{words[0][:40]!r} was read as a vertex, though most labels are whole numbers"


def about_lists(parsed: ParsedGraph) -> Iterator[str]:
    """Point out odd labels where a line may hold a vertex alone, so that a title reads as one."""
    yield from about_labels(parsed)
    linked = 0 in parsed.tails.view() or 0 in parsed.heads.view()
    if parsed.tails.size and not linked and not parsed.labels[0].isalnum():
        yield f"{parsed.labels[0][:40]!r} was read as a vertex; if it is a title, delete it"


def _twins(labels: list[str]) -> tuple[str, str] | None:
    respelled: dict[str, str] = {}
    for label in labels:
        plain = _plain_spelling(label)
        if plain != label and respelled.setdefault(plain, label) != label:
            return respelled[plain], label
    return next(((label, respelled[label]) for label in labels if label in respelled), None)


def _plain_spelling(label: str) -> str:
    if label.isalnum() and label.isascii() and label[0] != "0":
        return label
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFKC", label)).split())
    number = whole_number(text) if len(text) <= 40 else NONE
    return str(number) if 0 <= number < WEIGHT_LIMIT else text
