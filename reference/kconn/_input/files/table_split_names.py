"""Names that hold the delimiter and have no quotes, so that their rows split wrongly."""

import re
from collections import Counter

from kconn._errors import InputError
from kconn._input.columns import MISSING, NUMBER, Column
from kconn._input.files.source import Source
from kconn._input.files.table_header import Header
from kconn._input.files.table_rows import BLANKS, Sample, before_attributes

_NAME_PART = re.compile(r"[^\W\d][^=]*")  # unlike a date, or an attribute such as colour=red


def refuse_without_header(source: Source, sample: Sample, header: Header) -> None:
    """Refuse rows whose further fields seem to be parts of names that hold the delimiter."""
    if all(len(cells) < 3 or "".join(cells).isdigit() for _, cells in header.body):
        return
    rows = [(line, before_attributes(cells), cells) for line, cells in header.body]
    ends = {cell for _, cells, _ in rows for cell in cells[:2]}
    ragged = len({len(cells) for _, cells, _ in rows}) > 1
    lone_pairs = _lone_pairs([cells for _, cells, _ in rows])
    for line, cells, whole in rows:
        if len(cells) > 2 and len(cells) < len(whole):
            raise _split_name(source, sample, line, f"{len(cells)} fields before its attributes")
        if ragged and any(_is_word(cell) and cell in ends for cell in cells[2:]):
            raise _split_name(source, sample, line, "a vertex among its further fields")
        if sample.delimiter != BLANKS or not any(map(_is_word, cells[:2])):
            continue
        if ragged and any(map(_NAME_PART.fullmatch, filter(_is_word, cells[2:]))):
            raise _split_name(source, sample, line, "further words that other lines lack")
        if tuple(cells[:2]) in lone_pairs and any(map(_is_word, cells[2:3])):
            raise _split_name(source, sample, line, "two words that always come together")


def _lone_pairs(rows: list[list[str]]) -> set[tuple[str, ...]]:
    """Return the pairs of ends that are repeated, and whose ends are in no other pair."""
    pairs = Counter(tuple(cells[:2]) for cells in rows)
    degrees = Counter(end for pair in pairs for end in pair)
    repeated = (pair for pair, count in pairs.items() if count > 1)
    return {pair for pair in repeated if all(degrees[end] == 1 for end in pair)}


def refuse_below_header(source: Source, sample: Sample, header: Header) -> None:
    """Refuse rows that blanks or a # have split in a way that their header does not allow."""
    numbered = bool(header.body) and Column([cells for _, cells in header.body], 0).is_index()
    for line, cells in header.body:
        if len(before_attributes(cells)) > len(header.names) + 1 and _is_word(cells[2]):
            raise _split_name(source, sample, line, "more fields than the header")
        if numbered and len(cells) == 2 and re.search(r"\s#\S", sample.text_of(line)):
            problem = "has a # that may start a label; put such labels in quotes"
            raise source.error(f"{problem}, or a space after the mark of a comment", line)


def _is_word(cell: str) -> bool:
    return cell.lower() not in MISSING and not NUMBER.fullmatch(cell)


def _split_name(source: Source, sample: Sample, line: int, what: str) -> InputError:
    mark = "a space" if sample.delimiter == BLANKS else "the delimiter"
    return source.error(
        f"has {what}, so a name may hold {mark}; put such names in quotes or part the fields "
        "by tabs, or else give --columns 1,2 or --format adjlist",
        line,
    )
