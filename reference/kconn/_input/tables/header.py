"""What stands above the rows of a table: a title, a header, or neither."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from kconn._errors import LineError
from kconn._input.tables.cells import NUMBER, Column, is_word
from kconn._input.tables.names import name_pair, named_ends
from kconn._input.tables.rows import BLANKS, TOP_ROWS, Row, SplitText

# The names that R, Polars and people give to columns that they have no better name for.
_STOCK_NAMES = re.compile(r"(v|x|var|col|column|field)[_ ]?[01] \1[_ ]?[12]")
_ELLIPSES = {"", "..", "...", "…", "·", "⋮"}


@dataclass
class Table:
    """The parts of a table. Rows lack any empty cells at their ends."""

    title: list[Row]
    header: list[str]  # empty if there is none; a column of row names has the name ""
    header_line: int  # or 0
    rows: list[Row]
    width: int  # of most rows
    doubt: str = ""  # what else the header may mean

    @property
    def has_row_names(self) -> bool:
        """Whether the first column names the rows, as pandas and R write it."""
        return self.header[:1] == [""] and all(cells[0] for _, cells in self.rows)


def find_header(
    text: SplitText,
    stated: bool | None = None,
    recognise: Callable[[list[str]], bool] = lambda cells: False,
) -> Table:
    """Part the rows into title, header and body. `stated` says whether there is a header.

    A header has a rule below it, names the ends of edges, has words above numbers, leaves its
    corner empty, or is a row that the caller can `recognise`.
    """
    rows = text.rows
    if not rows:
        return Table([], [], 0, [], 0)
    for line, cells in rows:
        if len(cells) > 1 and _ELLIPSES.issuperset(cells) and cells[-1] not in text.labels:
            raise LineError("stands for rows that were not printed; save the whole table", line)
    width = Counter(len(cells) for _, cells in reversed(rows)).most_common(1)[0][0]
    span = None if stated is False else _ruled_header(text) or _header_row(text, width, recognise)
    if span is None and (stated or (stated is None and _has_plain_header(text, width))):
        span = 0, 1
    if span is None:
        top = 0 if text.labels else _count_title_rows(rows, width)
        table = Table(rows[:top], [], 0, rows[top:], width)
    else:
        line, names = rows[span[0]]
        table = Table(rows[: span[0]], names, line, rows[span[1] :], width)
    if stated is not False:
        _find_row_names(text, table)
    if text.complete:
        text.require_rows(len(table.rows))
    return table


def appears_elsewhere(cells: list[str], others: list[Row]) -> bool:
    """Tell whether one of the cells is in another row too, as a label may be but a title is not."""
    own = set(cells) - {""}
    return any(not own.isdisjoint(row) for _, row in others if row != cells)


def _ruled_header(text: SplitText) -> tuple[int, int] | None:
    """Return the place of a printed table's header, and that of the first row below its rule."""
    previous = None
    for rule in text.rules:
        below = sum(line < rule for line, _ in text.rows[: TOP_ROWS + 1])
        framed = previous is not None and below - previous <= 3  # the others give the types
        start = previous if previous is not None and framed else below - 1
        if 0 <= start < below and (previous is None or below < len(text.rows)):
            names = text.rows[start].cells
            if len(names) > 1 or (text.labels and text.rows[-1].cells[1:] == []):
                return start, below
        previous = below
    return None


def _header_row(
    text: SplitText, width: int, recognise: Callable[[list[str]], bool]
) -> tuple[int, int] | None:
    """Find a header that has only a title above it."""
    for at, (line, cells) in enumerate(text.rows[:TOP_ROWS]):
        above, below = text.rows[:at], text.rows[at + 1 :]
        if text.labels and cells[0] and all(cell in text.labels for cell in cells if cell):
            return None
        named = recognise(cells) or _names_ends(cells, below, width)
        if not (named or _differs_from(cells, below)):
            continue
        set_apart = at > 0 and above[-1].line < line - 1
        if all(_is_title(row, below, width, set_apart) for _, row in above):
            return at, at + 1
        pair = name_pair(cells)
        if named and pair and pair.certain and not (pair.stem or appears_elsewhere(cells, above)):
            problem = "looks like a header, but what is above it looks like data"
            raise LineError(f"{problem}; move it to the top, or start a title with #", line)
    return None


def _names_ends(cells: list[str], below: list[Row], width: int) -> bool:
    """Tell whether a row names the two ends, rather than having vertices with such names."""
    pair = name_pair(cells)
    if pair is None or (len(cells) != width and below and named_ends(below[0].cells)):
        return False
    tail, head = cells[pair.tail], cells[pair.head]
    if not (pair.certain or pair.stem.endswith("id") or (not pair.stem and len(tail) > 2)):
        return False  # such as `a b`, or two genes
    others = [row for row in below if row.cells != cells]
    if tail[:-1] == head[:-1] and any(c.startswith(tail[:-1]) for _, row in others for c in row):
        return False  # node1 node2, above node3 node4
    return not appears_elsewhere([tail, head], others)


def _differs_from(cells: list[str], below: list[Row]) -> bool:
    """Tell whether a row has words where the rows below have numbers, or leaves a corner empty."""
    if len(cells) < 2 or not below:
        return False
    if not cells[0] and all(cells[1:]) and all(row[0] for _, row in below):  # an index's column
        return len(cells) > 2 or Column([row for _, row in below], 0).distinct
    if any(map(NUMBER.fullmatch, cells)) or (cells[0] and not cells[1]):
        return False
    return _has_word_above_numbers(cells, below, 0) and not appears_elsewhere(cells[:2], below)


def _has_plain_header(text: SplitText, width: int) -> bool:
    """Recognise a first row of usual names, or of the numbers that pandas puts above words."""
    (_, cells), below = text.rows[0], text.rows[1:]
    if named_ends(cells) and _has_word_above_numbers(cells, below, 2):
        return True  # though a vertex is named like a column
    if not below or appears_elsewhere(cells[:2], below) or cells[0] in text.labels:
        return False
    ends = {cell for _, row in below for cell in row[:2]}
    if cells == list(map(str, range(width))) and text.delimiter != BLANKS:
        return len(below) > 1 and 2 * sum(map(bool, map(NUMBER.fullmatch, ends))) < len(ends)
    series = re.compile(re.escape(cells[0][:-1]) + r"\d+")
    names = " ".join(cells[:2]).lower()
    return bool(_STOCK_NAMES.fullmatch(names)) and not any(map(series.fullmatch, ends))


def _has_word_above_numbers(cells: list[str], below: list[Row], start: int) -> bool:
    body = [row for _, row in below if row != cells]
    words = (place for place in range(start, len(cells)) if is_word(cells[place]))
    return any(Column(body, place).kind != "word" for place in words)


def _count_title_rows(rows: list[Row], width: int) -> int:
    """Count the rows of a title above a table that has no header. A lone word is no title."""
    for count in range(1, min(len(rows), TOP_ROWS)):
        (line, cells), body = rows[count - 1], rows[count:]
        if len(cells) == width or not _is_title(cells, body, width, set_apart=False):
            break
        set_apart = body[0].line > line + 1 or _starts_with_numbers(body)
        if set_apart and len(" ".join(cells).split()) > 1 and not appears_elsewhere(cells, body):
            return count
    return 0


def _is_title(cells: list[str], body: list[Row], width: int, set_apart: bool) -> bool:
    if len(cells) == 1:
        return True
    if all(map(NUMBER.fullmatch, cells[:2])) or appears_elsewhere(cells[:1], body):
        return False
    return set_apart or len(cells) != width or _starts_with_numbers(body)


def _starts_with_numbers(body: list[Row]) -> bool:
    return Column([cells for _, cells in body], 0).kind != "word"


def _find_row_names(text: SplitText, table: Table) -> None:
    """Deal with a header that is one field short, as R and pandas write it above row names."""
    line, names, body = table.header_line, table.header, table.rows
    if not names:
        (line, names), body = body[0], body[1:]
        if any(map(NUMBER.fullmatch, names[:2])) or appears_elsewhere(names, body):
            return
    rows = [cells for _, cells in body]
    narrowest = 2 if text.labels else 3
    if max(map(len, rows), default=0) != len(names) + 1 or min(map(len, rows)) < narrowest:
        return
    first = Column(rows, 0)
    # R puts the names of rows in quotes, even numbers, and pandas indents the header.
    quoted = first.kind == "whole" and text.is_quoted(0, body[0].line)
    indented = text.texts[line].startswith(" ") and not text.texts[body[0].line].startswith(" ")
    named: bool | None = first.distinct
    if named and not (quoted or indented):
        named = first.is_index() or bool(table.header) if text.labels else _are_row_names(rows)
    if named:
        table.header, table.header_line, table.rows = ["", *names], line, body
    elif named is None and table.header:
        table.doubt = (
            "the header is one field short; if each row starts with a name of its own, as R "
            "writes it, give --columns 2,3"
        )


def _are_row_names(rows: list[list[str]]) -> bool | None:
    """Tell row names from ends by what the next two columns hold. None means either may be."""
    first, second, third = (Column(rows, place) for place in range(3))
    if not second.is_like(third):
        return False
    if second.overlap(third) > first.overlap(second) or first.loops(second) > second.loops(third):
        return True
    if first.is_index():
        return True if not first.is_like(second) else None
    return False if first.is_like(second) else None
