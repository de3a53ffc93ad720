"""What a cell or a column holds: numbers, words, or marks for a missing value."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

SAMPLE_ROWS = 1000  # the layout of a table is worked out from so many rows at its top
NUMBER = re.compile(r"[-+]?\.?\d[\d.,\xa0\u202f]*+(?:[eE][-+]?\d+)?")
FAILED_FORMULA = re.compile(r"#N/A|#[A-Z/0]+[!?]")  # as a spreadsheet shows one
MISSING_MARKS = frozenset(
    {"", "NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "#N/A", "<NA>"}
)

_MISSING_IN_ANY_CASE = {mark.lower() for mark in MISSING_MARKS}
_MANY_ROWS = 20


def is_missing(cell: str) -> bool:
    """Tell whether a cell is empty or is a mark such as NA, in any case."""
    return cell.lower() in _MISSING_IN_ANY_CASE


def is_placeholder(cell: str) -> bool:
    """Tell whether a cell is what a column of numbers has in the place of one."""
    return is_missing(cell) or cell.lower() in ("-", "inf")


def is_word(cell: str) -> bool:
    """Tell whether a cell has no place in a column of numbers."""
    return not (NUMBER.fullmatch(cell) or is_placeholder(cell))


class Column:
    """The cells of one column, in the rows that are wide enough."""

    def __init__(self, rows: Sequence[Sequence[str]], place: int) -> None:
        self.cells = [row[place] for row in rows if place < len(row)]
        self.values = set(self.cells)
        self.distinct = len(self.values) == len(self.cells)
        self.kind: Literal["whole", "fraction", "word"] = "whole"
        if not _are_whole(self.values):
            self.values = {cell for cell in self.values if not is_placeholder(cell)}
            if not _are_whole(self.values):
                numeric = self.values and all(map(NUMBER.fullmatch, self.values))
                self.kind = "fraction" if numeric else "word"

    def overlap(self, other: "Column") -> float:
        """Return the share of all their values that two columns have in common."""
        return len(self.values & other.values) / (len(self.values | other.values) or 1)

    def loops(self, other: "Column") -> float:
        """Return the share of the rows in which two columns agree."""
        return sum(map(str.__eq__, self.cells, other.cells)) / (len(self.cells) or 1)

    def is_like(self, other: "Column") -> bool:
        """Tell whether two columns could hold the same kind of thing."""
        return self.kind == other.kind or self.overlap(other) > 0

    def numbers(self) -> list[int]:
        """Return the cells as numbers if all are whole, and else nothing."""
        complete = self.kind == "whole" and self.values.issuperset(self.cells)
        return list(map(int, self.cells)) if complete else []

    def counts_rows(self) -> bool:
        """Tell whether it is a running number. A long one may have gaps."""
        if not self.distinct:
            return False
        steps = {after - before for before, after in pairwise(self.numbers())}
        return steps == {1} or (len(self.cells) >= _MANY_ROWS and min(steps, default=0) > 0)

    def is_index(self) -> bool:
        """Tell whether it counts from 0 or from 1 without gaps, as pandas and R number rows."""
        count = len(self.cells)
        return self.numbers() in (list(range(count)), list(range(1, count + 1)))


def _are_whole(values: set[str]) -> bool:
    digits = "".join(values)
    return digits.isascii() and digits.isdigit() and "" not in values and max(map(len, values)) < 19
