"""What stands above the edges of a table: a title, a header, or neither."""

import re
from collections import Counter
from dataclasses import dataclass

from kconn._input.columns import MISSING, NUMBER, named_ends
from kconn._input.files.source import Source
from kconn._input.files.table_rows import BLANKS, Row, Sample

_TITLE_ROWS = 10
_RULE = re.compile(r"[+:]*+--[-+:]*")  # below a header, as in Markdown and the output of databases
# The names that R, Polars and people give to columns that they have no better name for.
_STOCK_NAMES = re.compile(
    r"(v|x|var|col|column|field)[_ ]?[01] \1[_ ]?[12]|parent child|child parent"
)


@dataclass
class Header:
    """The names of a table's columns, and the rows below them."""

    names: list[str]  # empty if there is no header
    line: int  # or 0 if there is none, or if the names come from a comment
    title_end: int  # the line below a title, or 0
    body: list[Row]
    width: int  # of most rows


def find_header(
    source: Source, sample: Sample, ends: list[str], weights: list[str], stated: bool | None
) -> Header:
    """Find the header. `ends` and `weights` are the columns that the caller has named."""
    rows = sample.rows
    width = Counter(len(cells) for _, cells in reversed(rows)).most_common(1)[0][0]
    for place, (_, cells) in enumerate(rows[1:_TITLE_ROWS] if stated is not False else []):
        if all(_RULE.fullmatch(cell) for cell in cells if cell) and len(rows[place][1]) > 1:
            line, names = rows[place]
            return Header(names, line, line if place else 0, rows[place + 2 :], width)
    at = None if stated is False else _header_row(source, rows, width, ends)
    plain = _has_plain_header(sample, width) or _names_weights(rows, weights)
    if at is None and (stated or (stated is None and plain)):
        at = 0
    top = _title_rows(rows, width) if at is None else at
    title_end = rows[top][0] if top else 0
    if at is not None:
        return Header(rows[at][1], rows[at][0], title_end, rows[at + 1 :], width)
    names = [] if stated is False else _commented_names(source, sample, width, ends + weights)
    return Header(names, 0, title_end, rows[top:], width)


def appears_elsewhere(cells: list[str], others: list[Row]) -> bool:
    """Tell whether one of the cells is in another row too, as a label may be but a title is not."""
    own = set(cells) - {""}
    return any(not own.isdisjoint(row) for _, row in others if row != cells)


def _has_plain_header(sample: Sample, width: int) -> bool:
    """Recognise a first row of usual names, or of the numbers that pandas puts above words."""
    (_, cells), below = sample.rows[0], sample.rows[1:]
    if named_ends(cells) and any(_names_numbers(i, below, cells) for i in range(2, len(cells))):
        return True  # though a vertex is named like a column
    if not below or appears_elsewhere(cells[:2], below):
        return False
    if cells == list(map(str, range(width))) and sample.delimiter != BLANKS:
        ends = {cell for _, row in below for cell in row[:2]}
        return len(below) > 1 and 2 * sum(map(bool, map(NUMBER.fullmatch, ends))) < len(ends)
    stem = cells[0][:-1]
    return bool(_STOCK_NAMES.fullmatch(" ".join(cells[:2]).lower())) and not any(
        re.fullmatch(re.escape(stem) + r"\d+", cell) for _, row in below for cell in row[:2]
    )


def _names_weights(rows: list[Row], weights: list[str]) -> bool:
    """Tell whether the first row has the name of the weights, and no weight of its own."""
    cells = [cell for cell in rows[0][1] if not cell.isdecimal()]
    found = [cell for cell in cells if cell.casefold() in map(str.casefold, weights)]
    return bool(found) and not NUMBER.fullmatch(rows[0][1][-1])


def _commented_names(source: Source, sample: Sample, width: int, wanted: list[str]) -> list[str]:
    """Return the names in a comment just above the first row, if they are wanted or name ends."""
    lines = re.match(rb"(?:[ \t]*\n|[ \t]*[#%]+(.*)\n)*", source.data[: 2**20])
    text = lines[1].decode() if lines and lines[1] else ""
    delimiter = "\t" if "\t" in text.strip() and sample.delimiter == BLANKS else sample.delimiter
    names = text.split() if delimiter == BLANKS else [n.strip(' "') for n in text.split(delimiter)]
    if len(names) != width:
        return []
    asked = {name.casefold() for name in wanted if not name.isdecimal()}
    if asked:
        return names if asked <= {name.casefold() for name in names} else []
    return names if width > 2 and named_ends(names) else []


def _header_row(source: Source, sample: list[Row], width: int, wanted: list[str]) -> int | None:
    """Return the position of the header among the rows. Whatever is above it is a title."""
    names = {name.casefold() for name in wanted if not name.isdecimal()}
    for at, (line, cells) in enumerate(sample[:_TITLE_ROWS]):
        above, below = sample[:at], sample[at + 1 :]
        has_names = bool(names) and names <= {cell.casefold() for cell in cells}
        named = has_names or _names_ends(cells, below, width)
        if not (named or _differs_from(cells, below)):
            continue
        set_apart = at > 0 and above[-1][0] < line - 1
        if all(_is_title(row, below, width, set_apart) for _, row in above):
            return at
        if named and not appears_elsewhere(cells, above):
            problem = "looks like a header, but what is above it looks like edges"
            raise source.error(f"{problem}; move it to the top, or start a title with #", line)
    return None


def _title_rows(sample: list[Row], width: int) -> int:
    """Count the rows of a title above a table that has no header. A lone word is no title."""
    for count in range(1, min(len(sample), _TITLE_ROWS)):
        (line, cells), body = sample[count - 1], sample[count:]
        if len(cells) == width or not _is_title(cells, body, width, False):
            break
        set_apart = body[0][0] > line + 1
        words = len(" ".join(cells).split())
        if (
            words > 1
            and not appears_elsewhere(cells, body)
            and (set_apart or _holds_numbers(0, body, cells))
        ):
            return count
    return 0


def _names_ends(cells: list[str], below: list[Row], width: int) -> bool:
    """Tell whether a row names the two ends, rather than having vertices with such names."""
    ends = named_ends(cells)
    if ends is None or (len(cells) != width and named_ends(below[0][1] if below else [])):
        return False
    tail, head = (cells[column] for column in ends)
    stem = tail[:-1]
    if stem == head[:-1] and any(
        cell.startswith(stem) for _, row in below for cell in row if row != cells
    ):
        return False  # node1 node2, above node3 node4
    return not appears_elsewhere([tail, head], [(line, row) for line, row in below if row != cells])


def _differs_from(cells: list[str], below: list[Row]) -> bool:
    """Tell whether a row has words where the rows below have numbers, or leaves a corner empty."""
    if len(cells) < 2 or not below:
        return False
    if not cells[0] and all(cells[1:]) and all(row[0] for _, row in below):  # an index's column
        return len(cells) > 2
    if (
        any(map(NUMBER.fullmatch, cells))
        or appears_elsewhere(cells[:2], below)
        or (cells[0] and not cells[1])
    ):
        return False
    return any(_names_numbers(column, below, cells) for column in range(len(cells)))


def _names_numbers(column: int, body: list[Row], header: list[str]) -> bool:
    cell = header[column]
    is_word = cell.lower() not in MISSING and not NUMBER.fullmatch(cell)
    return is_word and _holds_numbers(column, body, header)


def _holds_numbers(column: int, body: list[Row], header: list[str]) -> bool:
    cells = [row[column] for _, row in body if column < len(row) and row != header]
    present = [cell for cell in cells if cell.lower() not in MISSING]
    return bool(present) and all(map(NUMBER.fullmatch, present))


def _is_title(cells: list[str], body: list[Row], width: int, set_apart: bool) -> bool:
    if len(cells) == 1:
        return True
    if all(map(NUMBER.fullmatch, cells[:2])) or appears_elsewhere(cells[:1], body):
        return False
    return set_apart or len(cells) != width or _holds_numbers(0, body, cells)
