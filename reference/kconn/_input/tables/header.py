"""What stands above the rows of a table: a title, a header, or neither."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from kconn._errors import LineError
from kconn._input.tables.cells import NUMBER, Column, is_word
from kconn._input.tables.names import NamePair, name_pair, named_ends
from kconn._input.tables.rows import BLANKS, TOP_ROWS, Row, SplitText

# The names that R, Polars and people give to columns that they have no better name for.
_STOCK_NAMES = re.compile(
    r"(v|x|var|col|column|field)[_ ]?[01] \1[_ ]?[12]|parent child|child parent"
)
_USUAL_NAMES = ("source target", "from to", "src dst")
_SPELLED_OUT = re.compile(r"[a-z]{3}.*|.+[ _].+")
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
    verdict = _is_plain_header(text, width) if span is None and stated is None else bool(stated)
    if span is None and verdict is False:
        top = 0 if text.labels else _count_title_rows(rows, width)
        table = Table(rows[:top], [], 0, rows[top:], width)
    else:
        at, below = span or (0, 1)
        table = Table(rows[:at], rows[at].cells, rows[at].line, rows[below:], width)
        if verdict is None:
            table.doubt = f"line {table.header_line} may be an edge; if so, give --no-header"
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
        if not named and (cells[0] in text.labels or not _differs_from(cells, below)):
            continue
        set_apart = at > 0 and above[-1].line < line - 1
        if all(_is_title(row, below, width, set_apart) for _, row in above):
            return at, at + 1
        pair = name_pair(cells)
        if named and pair and pair.usual and not (pair.stem or appears_elsewhere(cells, above)):
            problem = "looks like a header, but what is above it looks like data"
            raise LineError(f"{problem}; move it to the top, or start a title with #", line)
    return None


def _names_ends(cells: list[str], below: list[Row], width: int) -> bool:
    """Tell whether a row names the two ends, rather than having vertices with such names."""
    pair = name_pair(cells)
    if not (pair and pair.usual) or (len(cells) != width and below and named_ends(below[0].cells)):
        return False
    return not _has_relatives(cells, pair, below)


def _has_relatives(cells: list[str], pair: NamePair, below: list[Row]) -> bool:
    """Tell whether two names recur below, or start a series such as node1, node2, node3."""
    tail, head = cells[pair.tail], cells[pair.head]
    series = tail[:-1] if tail[:-1] == head[:-1] else "\0"
    others = (cell for _, row in below if row != cells for cell in row)
    return any(cell in (tail, head) or cell.startswith(series) for cell in others)


def _differs_from(cells: list[str], below: list[Row]) -> bool:
    """Tell whether a row has words where the rows below have numbers, or leaves a corner empty."""
    if len(cells) < 2 or not below:
        return False
    if not cells[0] and all(cells[1:]) and all(row[0] for _, row in below):  # an index's column
        return len(cells) > 2 or Column([row for _, row in below], 0).distinct
    if any(map(NUMBER.fullmatch, cells)) or (cells[0] and not cells[1]):
        return False
    return _has_word_above_numbers(cells, below, 0) and not appears_elsewhere(cells[:2], below)


def _is_plain_header(text: SplitText, width: int) -> bool | None:
    """Judge a first row that could be an edge too. None means that a header is only likelier."""
    (_, cells), below = text.rows[0], text.rows[1:]
    if not below or len(cells) < 2 or cells[0] in text.labels:
        return False
    ends = {cell for _, row in below for cell in row[:2]}
    if cells == list(map(str, range(width))) and text.delimiter != BLANKS:  # as pandas writes it
        if len(below) > 1 and 2 * sum(map(is_word, ends)) > len(ends) and ends.isdisjoint("01"):
            return True
        values = [cell for _, row in below for cell in row[2:3]]
        odd_value = (
            width > 2
            and values[1:]
            and all(not cell.isdecimal() or len(cell) > 3 for cell in values)
        )
        likely = odd_value or width > 4 or (len(below) > 1 and min(map(len, ends)) > 2)
        return None if likely else False
    names = " ".join(cells[:2]).lower()
    if named_ends(cells) and _has_word_above_numbers(cells, below, 2):
        return True  # though a vertex is named like a column
    if names in _USUAL_NAMES:
        return None if not ends.issuperset(cells[:2]) else False
    if _STOCK_NAMES.fullmatch(names):
        series = re.compile(re.escape(cells[0][:-1]) + r"\d+")
        return not any(map(series.fullmatch, ends))
    pair = name_pair(cells)
    if pair is None or _has_relatives(cells, pair, below):
        return False
    if pair.certain or _SPELLED_OUT.fullmatch(cells[pair.tail]):  # unlike `a b`, or two genes
        return True if text.delimiter != BLANKS and (pair.certain or pair.stem) else None
    return False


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
    first, second, third = (Column(rows, place) for place in range(3))
    surplus = max(map(len, rows), default=0) - len(names)
    if surplus < 1 or not first.distinct or len(names) < (1 if text.labels else 2):
        return
    # R puts the names of rows in quotes, even numbers, and pandas indents the header.
    quoted = first.kind == "whole" and text.is_quoted(0, body[0].line)
    indented = text.texts[line].startswith(" ") and not text.texts[body[0].line].startswith(" ")
    shared, shifted = first.overlap(second), second.overlap(third)
    if surplus > 1 or any(len(row) <= len(names) for row in rows):
        named = bool(table.header) and first.is_index() and not first.is_like(second)
    elif text.labels:
        named = first.is_index() or bool(table.header)
    else:
        is_ring = second.distinct and shared > min(2 * shifted, 0.9) and not first.loops(second)
        numbered = first.is_index() and not is_ring and (table.header or not first.is_like(second))
        named = second.is_like(third) and bool(numbered or shifted > shared)
        named |= first.is_index() and len(table.header) > 2  # the values have their name already
        if named and first.is_like(second) and not (quoted or indented) and shifted <= shared:
            table.doubt = "the header is one field short, so column 1 was read as names of rows"
    if named or (surplus == 1 and (quoted or indented)):
        table.header, table.header_line, table.rows = ["", *names], line, body
        table.width = len(table.header)
