"""Warnings about a table: what is odd about it, but is no proof that it has been misread."""

import re
import unicodedata
from collections.abc import Iterator

from kconn._engine.ints import NONE
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._input.files.parsed_graph import ParsedGraph
from kconn._input.files.scan_weights import whole_number
from kconn._input.files.source import Source
from kconn._input.files.table_layout import Layout
from kconn._input.tables.header import appears_elsewhere
from kconn._input.tables.names import named_ends
from kconn._input.tables.rows import BLANKS, SplitText

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_QUOTE_IT = "put a label that starts with # or % in quotes"
_TIGHT_COMMENT = re.compile(rb"[#%][^\s#%].*")


def about_widths(layout: Layout, uneven_line: int, widest: int) -> Iterator[str]:
    """Point out rows that are wider than the header or, without one, differ in width."""
    advice = "if a label holds a delimiter, put it in quotes"
    if uneven_line and not layout.header:
        problem = f"line {uneven_line} differs from those above in its number of fields"
        yield f"{problem}: {advice}; for adjacency lists, give --format adjlist"
    elif layout.header and widest > len(layout.header):
        yield f"some rows have more fields than the header: {advice}"


def about_first_row(text: SplitText, layout: Layout, parsed: ParsedGraph) -> Iterator[str]:
    """Point out a first edge that may be a header, a title or a pair of counts."""
    rows, delimiter = [row for row in text.rows if row.line >= layout.first_line], text.delimiter
    if layout.header or len(rows) < 2 or len(rows[0].cells) <= max(layout.tail, layout.head):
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
    elif all(row[:2] == ends for _, row in rows) and len(cells) > 2 and delimiter == BLANKS:
        yield "all rows start alike; if a label holds a delimiter, put it in quotes"
    elif named_ends(cells) or (
        (delimiter != BLANKS or rows[1].line > line + 1) and not appears_elsewhere(ends, rows)
    ):
        yield f"{edge}; if it is a header or a title, give --header or start it with #"


def about_comments(
    source: Source, start: int, delimiter: str, header: list[str], parsed: ParsedGraph
) -> Iterator[str]:
    """Point out a comment that may be an edge, as between two hashtags. Edges begin at `start`."""
    data = source.data
    late = data.find(b"#", start) >= 0 or data.find(b"%", start) >= 0
    labels: set[str] = set()
    first, quotes, counted = -1, 0, start
    for found in _TIGHT_COMMENT.finditer(data, 0, len(data) if late else start):
        at = found.start()
        quotes += data.count(b'"', counted, at)
        counted = max(start, at)
        in_a_cell = quotes % 2 and delimiter != BLANKS
        if in_a_cell or data[data.rfind(b"\n", 0, at) + 1 : at].strip():
            continue
        counted = max(start, found.end())
        cells = [c.strip(' "') for c in found[0].decode().split(delimiter.strip(BLANKS) or None)]
        if not (parsed.in_order and (at >= start or not any(map(str.isdigit, cells[:2])))):
            labels = labels or set(parsed.labels)  # which plain numbers seldom need
        if cells[1:] and (cells[0] in labels or cells[0] in header[1:]):
            problem = f"looks like a comment, but {cells[0][:40]!r} is a vertex; {_QUOTE_IT}"
            raise source.error(problem, data.count(b"\n", 0, at) + 1)
        if first < 0 and (at >= start or not labels.isdisjoint(cells[:2])):
            first = at
    if first >= 0:
        line = data.count(b"\n", 0, first) + 1
        yield f"line {line} was read as a comment; {_QUOTE_IT}"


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
