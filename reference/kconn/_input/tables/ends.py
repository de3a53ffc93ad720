"""Which two columns hold the ends: the header decides, and else the first two are the convention.

The cells count against that convention only where two other columns look more like the ends of
edges: they share their values, and differ within each row.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from kconn._input.tables.cells import Column
from kconn._input.tables.names import name_pair, names_a_kind, names_a_value, names_an_id

_ARROWS = {"->", "-->", "=>", "--", "-", "→"}
_WIDEST = 12  # columns beyond these are considered as ends only by their names


class Ends(NamedTuple):
    """The columns to read, and any others that may be meant."""

    columns: tuple[int, int]
    rival: tuple[int, int] | None = None
    reason: str = ""  # why there is a rival
    undecided: bool = False  # whether the rival is at least as likely, so that neither is read


def choose_ends(
    header: Sequence[str], rows: Sequence[Sequence[str]], places: Sequence[int]
) -> Ends:
    """Choose two of `places`, which are at least two, by the header and the first rows."""
    names = {place: header[place] if place < len(header) else "" for place in places}
    pair, usual = name_pair(list(names.values())), (places[0], places[1])
    paired = (places[pair.tail], places[pair.head]) if pair else usual
    if pair and pair.usual:
        return Ends(paired)
    if len(places) == 2 or (pair and set(paired) == set(usual)):
        return Ends(usual)
    columns = {p: Column(rows, p) for p in places[:_WIDEST] if not names_a_value(names[p])}
    has_id = names_an_id(names[usual[0]])
    if pair:
        first, second, tail, head = (Column(rows, place) for place in (*usual, *paired))
        named_otherwise = has_id or not columns.keys() >= set(usual)
        shared = 0 if has_id and usual[1] in paired else first.overlap(second)
        if shared and not (pair.certain and (named_otherwise or tail.overlap(head) > shared)):
            return Ends(usual, paired, "the names of two others are a pair")
        if pair.certain or named_otherwise:
            return Ends(paired)
        if tail.overlap(head) and not tail.loops(head) and names[paired[0]].lower() != "start":
            return Ends(paired, usual, "they were chosen because their names are a pair")
        return Ends(usual, paired, "the names of two others are a pair")
    columns = {p: c for p, c in columns.items() if p in usual or 10 * len(c.cells) > 9 * len(rows)}
    others = list(columns)
    if others[1:] and not set(usual) <= set(others):
        return Ends((others[0], others[1]), usual, "a column before them is named like a value")
    if len(others) < 3:
        return Ends(usual)
    if _ARROWS.issuperset(columns[usual[1]].cells):
        return Ends((usual[0], others[2]))
    by_id = _beside_an_id(columns, has_id)
    if by_id and (by_id.undecided or by_id.columns != usual):
        return by_id
    return _ends_that_meet(columns, names) or by_id or Ends(usual)


def _beside_an_id(columns: dict[int, Column], named: bool) -> Ends | None:
    """Tell `id u v` from a `u v value` in which each vertex has one edge, as in a ring."""
    (a, first), (b, second), (c, third), *further = columns.items()
    if not (first.distinct if named else first.counts_rows()):
        return None
    doubt = Ends((a, b), (b, c), f"column {a + 1} may number the rows")
    shared, shifted, rows = first.overlap(second), second.overlap(third), len(first.cells)
    if second.is_like(third) and second.loops(third) < 0.5:
        if shifted > shared and (named or second.kind == "word"):
            return Ends((b, c))
        apart = second.kind == "word" and (third.distinct or not second.distinct or rows > 5)
        if first.loops(second) > 0.5 or (apart and not first.is_like(second)):
            return Ends((b, c), (a, b), doubt.reason)
    if named:
        return doubt if shared < 1 else None
    pairs = set(zip(second.cells, third.cells, strict=False))
    simple = second.is_like(third) and len(pairs) == rows and not second.loops(third)
    if simple and third.values != {"1"} and first.is_index():
        varied = not shared and 2 * len(third.values) > len(second.values)
        likely = rows > 3 and (shifted > shared or varied)
        return doubt._replace(undecided=likely and not _is_usual_shape(first, second))
    return doubt if first.is_index() and (further or not _is_closed(first, second)) else None


def _is_closed(running: Column, other: Column) -> bool:
    """Tell whether a column stays in the range of a running number, as if both held vertices."""
    numbers, values = running.numbers(), other.numbers()
    return bool(values) and numbers[0] - 1 <= min(values) and max(values) <= numbers[-1] + 2


def _is_usual_shape(running: Column, other: Column) -> bool:
    """Tell whether the edges from a running number make a path, a tree or a permutation."""
    steps = [v - u for u, v in zip(running.numbers(), other.numbers(), strict=False)]
    return _is_closed(running, other) and (other.distinct or max(steps) < 0)


def _ends_that_meet(columns: dict[int, Column], names: dict[int, str]) -> Ends | None:
    """Look for two columns that share their values, where the first two share none.

    That alone is no fault, for the graph may be bipartite. It takes a column among the first two
    that looks like a kind or a time, too.
    """
    (a, first), (b, second), *_ = columns.items()
    shared = {
        (i, j): one.overlap(other)
        for (i, one), (j, other) in combinations(columns.items(), 2)
        if "fraction" not in (one.kind, other.kind) and one.loops(other) <= 0.3
    }
    rival = max(shared, key=shared.__getitem__, default=None)
    if first.overlap(second) or rival is None or not shared[rival]:
        return None
    passed = b if a in rival else a
    one, other = (columns[place] for place in rival)
    fewest = min(len(one.values), len(other.values))
    if names_a_kind(names[passed]) and not {a, b}.isdisjoint(rival):
        return Ends(rival)
    is_kind = columns[passed].kind == "word" and len(columns[passed].values) < fewest
    close = shared[rival] >= 0.7 and fewest >= 5 and one.kind == "word" and not one.loops(other)
    adjacent = rival[1] == list(columns)[2]
    undecided = close or (adjacent and (is_kind or columns[passed].kind == "fraction"))
    if undecided or one.kind == "word" or shared[rival] >= 0.7:
        return Ends((a, b), rival, "they have no value in common", undecided)
    return None
