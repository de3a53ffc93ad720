"""One fault of a claim, and the way its message names vertices and edges."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Final

import kconn
from kconn_harness.labels import line, quote

Labels = tuple[Hashable, ...]
Edge = tuple[Hashable, Hashable]

NAMED: Final = 12  # the most vertices or edges of one list that a message names
FINDINGS_SHOWN: Final = 3  # of each kind, in the text of a report


@dataclass(frozen=True)
class Finding:
    """One fault of a claim, with its witness. docs/audit.md gives the fields of each kind.

    `claimed` is the set at fault or, for a missing set, the wrong set that is most like it, if
    any. `witness` holds the unknown or repeated vertices, the larger set or the missing set.
    A set that is not connected has a `cut`. Findings about one large set share its tuple.
    """

    kind: str
    message: str
    claimed: Labels = ()
    witness: Labels = ()
    cut: kconn.Split | None = None
    paths: tuple[Labels, ...] = ()  # paths of the graph that refute the claim
    edges: tuple[Edge, ...] = ()  # the edges that are at fault, or are missing

    def __str__(self) -> str:
        return f"{self.kind}: {self.message}"


def braces(labels: Sequence[Hashable], total: int | None = None) -> str:
    """Write a set, or its start and its size. Give the `total` if `labels` is only its start."""
    return f"{{{line(labels[:NAMED])}{_more(len(labels) if total is None else total)}}}"


def route(labels: Sequence[Hashable], directed: bool) -> str:
    """Write an edge or a path. A long path loses its middle."""
    link, half = " -> " if directed else " - ", NAMED // 2
    if len(labels) <= NAMED:
        return link.join(map(quote, labels))
    return link.join([*map(quote, labels[:half]), "...", *map(quote, labels[-half:])])


def some(texts: Iterable[str], total: int) -> str:
    """Join the first few of a number of texts, and count the others."""
    return ", ".join(islice(texts, NAMED)) + _more(total)


def _more(total: int) -> str:
    return f" and {total - NAMED:,} more" if total > NAMED else ""
