"""The pairwise k-connected components, which are sets of vertices as subgraphs are."""

from typing import cast

import kconn
from kconn_harness._questions.subgraphs.protocol import (
    Sets,
    claim,
    connectivity_in,
    is_plainly_right,
    items,
    lines,
    parse,
)

__all__ = [
    "DEFINITION",
    "claim",
    "connectivity_in",
    "expected",
    "is_plainly_right",
    "items",
    "lines",
    "parse",
]

DEFINITION = """\
The answer is the maximal sets in which k disjoint paths of the whole graph lead from each vertex to
each other one, one set on each line. Compare answers as sets of sets, without the sets of one
vertex."""


def expected(truth: kconn.Components) -> Sets:
    """Return each component sorted, the largest first."""
    return cast(Sets, truth.components)
