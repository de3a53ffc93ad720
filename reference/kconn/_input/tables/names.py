"""What the names of columns say. Two names that differ only in a marker are a pair of ends."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

_HEADS = "target|tgt|trg|destination|dest|dst|sink"
# The markers of a tail and of a head, likeliest first. In front of a name, these mark only ends.
_END_MARKERS = [
    *(("source|src", _HEADS), ("from", "to"), ("origin|orig", _HEADS)),
    ("sender|tail|citing", "receiver|recipient|head|cited"),
]
# These are as good if the rest of the name is a word for a vertex, as in `node1` and `node2`.
_VERTEX_MARKERS = [("1", "2"), ("a", "b"), ("start", "end")]
_OTHER_MARKERS = [
    *(("0", "1"), ("u", "v"), ("i", "j"), ("l", "r"), ("f", "t"), ("s", "t"), ("hv", "lv")),
    *(("left", "right"), ("first", "second"), ("parent", "child"), ("ego", "alter")),
    *(("upstream", "downstream"), ("subject", "object"), ("von", "nach"), ("(?<=.)x", "(?<=.)y")),
]
_VERTEX = r"node|vertex|id|user|person|protein|gene|author|name|bus|station|\D*interactor"
_VERTEX_STEM = re.compile(rf"(?:{_VERTEX}|uniqueid|recordid)(?:id)*")
_EDGE_ID = re.compile(r"(?:edge|link|row)?(?:[fg]?id|index|idx|no|nr|number)|edge|row|unnamed0")
_VALUE = re.compile(
    r".*(?:weight|value|(?<!ac)count|time|timestamp|(?<!candi)date|year|rating|score|cost"
    r"|capacity|probability|length|distance)s?|w|t"
)
# A pair with such a stem holds one value for each end, or else the bounds of one value.
_VALUE_STEM = re.compile(r"x|y|z|lat|lon|lng|age|feature|attr|val|valid|day|month")
_LETTER = re.compile("[A-Za-z]")
_KIND = re.compile(r".*(?:type|kind|relation|relationship|interaction|predicate)")


class NamePair(NamedTuple):
    """Two columns whose names differ only in a marker, and the part that they share."""

    tail: int
    head: int
    stem: str
    certain: bool  # whether such names stand for vertices
    usual: bool  # whether they are the usual names of the ends, which nothing else outranks


def name_pair(header: Sequence[str]) -> NamePair | None:
    """Return the pair of names that is likeliest to be the ends, such as `bus0` and `bus1`."""
    if "_start" in header and "_end" in header:  # as Neo4j exports them
        return NamePair(header.index("_start"), header.index("_end"), "", certain=True, usual=True)
    return _name_pair(tuple(map(_key, header))) if any(map(_LETTER.search, header)) else None


@lru_cache(maxsize=32)  # each row at the top of a table is asked about several times
def _name_pair(keys: tuple[str, ...]) -> NamePair | None:
    ranked = []
    for rank, markers in enumerate([*_END_MARKERS, *_VERTEX_MARKERS, *_OTHER_MARKERS]):
        tails, heads = (_stems(keys, marker) for marker in markers)
        for stem in tails.keys() & heads.keys():
            tail, head = tails[stem], heads[stem]
            vertices = bool(_VERTEX_STEM.fullmatch(stem))
            values = bool(_VALUE.fullmatch(stem) or _VALUE_STEM.fullmatch(stem))
            leading = markers in _END_MARKERS and keys[tail].endswith(stem) and not values
            usual = leading or (vertices and markers not in _OTHER_MARKERS)
            if usual or not (stem + "3" in keys or (values and markers not in _END_MARKERS)):
                pair = NamePair(tail, head, stem, certain=usual or vertices, usual=usual)
                order = min(rank, len(_END_MARKERS)), stem not in ("", "id")
                ranked.append(((not usual, not pair.certain, values, order), pair))
    return min(ranked)[1] if ranked else None


def named_ends(header: Sequence[str]) -> tuple[int, int] | None:
    """Return the columns whose names say for certain that they hold vertices."""
    pair = name_pair(header)
    return (pair.tail, pair.head) if pair and pair.certain else None


def names_an_id(name: str) -> bool:
    """Tell whether a name is usual for a column that identifies each row."""
    return bool(_EDGE_ID.fullmatch(_key(name)))


def names_a_value(name: str) -> bool:
    """Tell whether a name is usual for a column of weights or times."""
    return bool(_VALUE.fullmatch(_key(name)))


def names_a_kind(name: str) -> bool:
    """Tell whether a name is usual for a column that gives the kind of each edge."""
    return bool(_KIND.fullmatch(_key(name)))


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name[:80]).lower()


def _stems(keys: Sequence[str], marker: str) -> dict[str, int]:
    """Return the first column for each stem that has this marker in front of it or behind it."""
    pattern = re.compile(rf"(?:{marker})(\D*)|(\D*?)(?:{marker})(id|name)?")
    matches = reversed(list(enumerate(map(pattern.fullmatch, keys))))
    return {"".join(found.groups("")): place for place, found in matches if found}
