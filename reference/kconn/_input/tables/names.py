"""What the names of columns say. Two names that differ only in a marker are a pair of ends."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_HEADS = "target|tgt|trg|destination|dest|dst|sink"
# The markers of a tail and of a head, likeliest first. These mean nothing but the ends.
_END_MARKERS = [
    *(("source|src", _HEADS), ("from", "to"), ("origin", _HEADS)),
    ("sender|tail|citing", "receiver|recipient|head|cited"),
]
# These mark other pairs too, such as `start_year` and `end_year`.
_OTHER_MARKERS = [
    *(("0", "1"), ("1", "2"), ("a", "b"), ("u", "v"), ("i", "j"), ("l", "r"), ("f", "t")),
    *(("start", "end"), ("left", "right"), ("parent", "child"), ("ego", "alter")),
    *(("subject", "object"), ("von", "nach"), ("(?<=.)x", "(?<=.)y")),
]
_VERTEX = r"node|vertex|id|user|person|protein|gene|author|name|bus|station|\D*interactor"
_VERTEX_STEM = re.compile(rf"(?:{_VERTEX}|unique|record)(?:id)*")
_EDGE_ID = re.compile(r"(?:edge|link|row)?(?:[fg]?id|index|idx|no|nr|number)|edge|row|unnamed0")
_VALUE = re.compile(
    r".*(?:weight|value|count(?!r|y)|time|date|year|rating|score|cost|capacity|probability).*"
    r"|w|t|type|kind|relation|relationship|interaction|predicate"
)
# A pair with such a stem holds two values of an edge, or one value for each of its ends.
_VALUE_STEM = re.compile(r"x|y|z|lat|lon|lng|age|feature|attr|val|valid|edat|day|month|port")


class NamePair(NamedTuple):
    """Two columns whose names differ only in a marker, and the part that they share."""

    tail: int
    head: int
    stem: str
    certain: bool  # whether such names mean nothing but the ends


def name_pair(header: Sequence[str]) -> NamePair | None:
    """Return the pair of names that is likeliest to be the ends, such as `bus0` and `bus1`."""
    if "_start" in header and "_end" in header:  # as Neo4j exports them
        return NamePair(header.index("_start"), header.index("_end"), "", certain=True)
    keys = list(map(_key, header))
    ranked = []
    for rank, markers in enumerate([*_END_MARKERS, *_OTHER_MARKERS]):
        tails, heads = (_stems(keys, marker) for marker in markers)
        for stem in tails.keys() & heads.keys():
            if _VALUE.fullmatch(stem) or _VALUE_STEM.fullmatch(stem):
                continue
            certain = markers in _END_MARKERS or bool(_VERTEX_STEM.fullmatch(stem))
            if certain or stem + "3" not in keys:  # V1, V2, V3 are a series, and no pair
                order = not certain, min(rank, len(_END_MARKERS)), stem not in ("", "id")
                ranked.append((order, NamePair(tails[stem], heads[stem], stem, certain)))
    return min(ranked)[1] if ranked else None


def named_ends(header: Sequence[str]) -> tuple[int, int] | None:
    """Return the columns whose names say for certain that they hold the ends."""
    pair = name_pair(header)
    return (pair.tail, pair.head) if pair and pair.certain else None


def names_an_id(name: str) -> bool:
    """Tell whether a name is usual for a column that identifies each row."""
    return bool(_EDGE_ID.fullmatch(_key(name)))


def names_a_value(name: str) -> bool:
    """Tell whether a name is usual for a column that says something about each edge."""
    return bool(_VALUE.fullmatch(_key(name)))


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name[:80]).lower()


def _stems(keys: list[str], marker: str) -> dict[str, int]:
    """Return the first column for each stem that has this marker in front of it or behind it."""
    pattern = re.compile(rf"(?:{marker})(\D*)|(\D*?)(?:{marker})(id|name)?")
    matches = reversed(list(enumerate(map(pattern.fullmatch, keys))))
    return {"".join(found.groups("")): place for place, found in matches if found}
