"""Which two columns hold the ends of the edges: by their names, or else by what they contain.

Files and data frames share this. Cells are text, and columns count from 0.
"""

import re
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

SAMPLE_ROWS = 1000  # the evidence comes from so many rows at the top
NUMBER = re.compile(r"[-+]?\.?\d[\d.,\xa0\u202f]*+(?:[eE][-+]?\d+)?")
MISSING = {"", "-", "na", "n/a", "#n/a", "nan", "inf", "null", "none", "\\n"}

_HEADS = "target|tgt|trg|destination|dest|dst|sink"
_KINDS = r"node|vertex|id|user|person|protein|gene|author|name|\D*interactor"
# The names of the two ends, likeliest first. Both must have the same group, as in src_id, dst_id.
_END_NAMES = [
    (r"(?:source|src)(\D*)", rf"(?:{_HEADS})(\D*)"),
    (r"from(\D*)", r"to(\D*)"),
    (r"origin(\D*)", rf"(?:{_HEADS})(\D*)"),
    (rf"({_KINDS})(?:id)?[1a](?:id)?", rf"({_KINDS})(?:id)?[2b](?:id)?"),
    (r"(?:start|tail)(node|vertex|id|nodeid)", r"(?:end|head)(node|vertex|id|nodeid)"),
    (r"(?:sender|tail|citing)()", r"(?:receiver|recipient|head|cited)()"),
]
_ROW_ID_NAMES = re.compile(r"(?:edge|link|row)?(?:id|index|idx|no|nr|number)|edge|row|unnamed0")
_VALUE_NAMES = re.compile(
    r".*(?:weight|value|count|time|date|year|rating|score|cost|capacity).*|w|t"
)
_ARROWS = {"->", "-->", "=>", "--", "-", "→"}
_WIDEST = 12  # columns beyond these are not considered as ends
_MANY_ROWS = 20


# What is clear is read. What is plausible is refused, and what is faint gets a warning.
Strength = Literal["clear", "plausible", "faint"]


class Reading(NamedTuple):
    """Other ends than the first two columns, and the evidence for them."""

    ends: tuple[int, int]
    reason: str
    strength: Strength


class Column:
    """The cells of one column."""

    def __init__(self, rows: Sequence[Sequence[str]], place: int) -> None:
        self.cells = [row[place] for row in rows]
        self.values = set(self.cells)
        self.distinct = len(self.values) == len(self.cells)
        self.kind: Literal["whole", "fraction", "word"] = "whole"
        if not _are_whole(self.values):
            self.values = {cell for cell in self.values if cell.lower() not in MISSING}
            if not _are_whole(self.values):
                numeric = self.values and all(map(NUMBER.fullmatch, self.values))
                self.kind = "fraction" if numeric else "word"

    def overlap(self, other: "Column") -> float:
        """Return the share of all their values that two columns have in common."""
        return len(self.values & other.values) / (len(self.values | other.values) or 1)

    def loops(self, other: "Column") -> float:
        """Return the share of the rows in which two columns agree."""
        return sum(map(str.__eq__, self.cells, other.cells)) / len(self.cells)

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


def named_ends(header: Sequence[str]) -> tuple[int, int] | None:
    """Return the columns whose names say that they hold the ends."""
    if "_start" in header and "_end" in header:  # as Neo4j exports them
        return header.index("_start"), header.index("_end")
    keys = [_key(name[:80]) for name in header]
    for patterns in _END_NAMES:
        tails, heads = (
            {
                found[1]: i
                for i, key in reversed(list(enumerate(keys)))
                if (found := re.fullmatch(pattern, key))
            }
            for pattern in patterns
        )
        shared = tails.keys() & heads.keys()
        if shared:
            group = min(shared, key=lambda group: (group not in ("", "id"), tails[group]))
            return tails[group], heads[group]
    return None


def other_reading(
    header: Sequence[str], rows: Sequence[Sequence[str]], places: Sequence[int]
) -> Reading | None:
    """Look for evidence against the first two of `places` as the ends. All rows must have them."""
    names = [_key(header[place][:80]) if place < len(header) else "" for place in places[:_WIDEST]]
    kept = [i for i, name in enumerate(names) if i < 2 or not _VALUE_NAMES.fullmatch(name)]
    if len(kept) < 3 or not rows:
        return None
    columns = [Column(rows, places[i]) for i in kept]
    first = f"column {places[0] + 1}"
    reading: Reading | None
    if _ROW_ID_NAMES.fullmatch(names[0]) and columns[0].distinct and _alike(*columns[1:3]):
        meet = columns[1].overlap(columns[2]) > columns[0].overlap(columns[1])
        reading = Reading((1, 2), f"{first} numbers the rows", "clear" if meet else "plausible")
    elif set(columns[1].cells) <= _ARROWS:
        reading = Reading((0, 2), f"column {places[1] + 1} holds only arrows", "clear")
    else:
        reading = _running_number(first, columns)
        if reading is None or reading.strength == "faint":
            reading = _ends_that_never_meet(columns) or reading
    if reading is None:
        return None
    tail, head = (places[kept[end]] for end in reading.ends)
    return reading._replace(ends=(tail, head))


def has_row_names(rows: Sequence[Sequence[str]]) -> bool | None:
    """Tell whether rows that are one field wider than their header start with a name of their own.

    R writes them so. Otherwise the header leaves out the last column. None means either may be.
    """
    first, second, third = (Column(rows, place) for place in range(3))
    if not first.distinct:
        return False
    if second.overlap(third) > first.overlap(second) or first.loops(second) > second.loops(third):
        return True if _alike(second, third) or not _alike(first, second) else None
    if first.is_index() and not _alike(first, second):
        return True if _alike(second, third) else None
    if not _alike(second, third):
        return False
    if first.is_index():
        return None if len(third.values) > 1 or not first.overlap(second) else False
    return None if not _alike(first, second) else False


def _are_whole(values: set[str]) -> bool:
    digits = "".join(values)
    return digits.isascii() and digits.isdigit() and "" not in values and max(map(len, values)) < 19


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name).lower()


def _alike(one: Column, other: Column) -> bool:
    return one.kind == other.kind or one.overlap(other) > 0


def _running_number(name: str, columns: list[Column]) -> Reading | None:
    """Tell `row u v` from a `u v weight` in which each vertex has one edge, as in a ring."""
    first, second, third = columns[:3]
    if not first.counts_rows():
        return None
    strength: Strength | None = None
    if second.kind == "word" and _alike(second, third):
        strength = "clear" if second.overlap(third) > first.overlap(second) else "plausible"
    elif _alike(second, third):
        strength = _evidence_in_numbers(first, second, third)
    elif third.kind == "word" and not _is_closed(first, second):
        strength = "plausible" if 2 * len(third.values) > len(third.cells) > 2 else None
    if strength is None and first.is_index() and (columns[3:] or not _is_closed(first, second)):
        strength = "faint"
    return strength and Reading((1, 2), f"{name} is a running number", strength)


def _evidence_in_numbers(first: Column, second: Column, third: Column) -> Strength | None:
    if first.loops(second) > max(second.loops(third), 0.3):
        return "plausible"
    if len(third.values) == 1:
        return None
    as_given, shifted = first.overlap(second), second.overlap(third)
    steps = [v - u for u, v in zip(first.numbers(), second.numbers(), strict=False)]
    is_path = 2 * steps.count(1) > len(steps)  # or a ring
    is_tree = _is_closed(first, second) and all(step < 0 for step in steps)
    is_permutation = as_given > 0.9 > shifted
    suspect = shifted > as_given or _could_be_vertices(second, third)
    if suspect and len(first.cells) > 2 and not (is_path or is_tree or is_permutation):
        return "plausible"
    fits = 2 * len(third.values) >= len(second.values) and _is_closed(first, third)
    return "faint" if fits or (shifted and not is_path) or shifted >= max(as_given, 0.3) else None


def _is_closed(running: Column, other: Column) -> bool:
    """Tell whether a column stays in the range of a running number, as if both held vertices."""
    numbers, values = running.numbers(), other.numbers()
    return bool(values) and numbers[0] - 1 <= min(values) and max(values) <= numbers[-1] + 2


def _could_be_vertices(second: Column, third: Column) -> bool:
    """Tell whether many numbers are too varied for weights, and too small and mixed for times."""
    values = third.numbers()
    if len(values) < _MANY_ROWS or values == sorted(values):
        return False
    return 5 * len(third.values) >= 4 * len(second.values) and 2 * min(values) < max(values)


def _ends_that_never_meet(columns: list[Column]) -> Reading | None:
    """Look for two columns that share their values, where the first two share none.

    That alone is no fault, for the graph may be bipartite. So numbers, which may be weights that
    happen to equal vertices, must agree closely.
    """
    first, second = columns[:2]
    if first.overlap(second) or len(first.cells) < 2:
        return None
    best, found = 0.0, None
    for (i, one), (j, other) in combinations(enumerate(columns), 2):
        overlap = one.overlap(other)
        if overlap <= best or "fraction" in (one.kind, other.kind) or one.loops(other) > 0.3:
            continue
        if one.kind == "word":
            convincing = i < 2 or overlap >= 0.3
        elif first.kind == second.kind == "whole":
            convincing = overlap >= 0.7 and len(one.values) >= 5 and not one.loops(other)
        else:
            passed = second if i == 0 else first
            few = passed.kind == "word" and len(passed.values) < min(
                len(one.values), len(other.values)
            )
            convincing = overlap >= 0.7 or (j == 2 and (few or passed.kind == "fraction"))
        if convincing and j > 1:
            best, found = overlap, (i, j)
    if found is None:
        return None
    return Reading(found, "they have no value in common", "plausible")
