"""Whether a square of numbers is an adjacency matrix. Files and data frames share this."""

from collections.abc import Sequence

from kconn._input.columns import Strength

_LARGE_SQUARE = 6  # a table of edges is seldom this wide and exactly as long


def matrix_evidence(block: Sequence[Sequence[float]], size: int) -> Strength | None:
    """Judge whether rows of numbers are the top of an adjacency matrix, of size 3 or more."""
    cells = [number for row in block for number in row]
    hollow, symmetric = is_hollow(block), is_symmetric(block)
    if set(cells) <= {0, 1} or (hollow and (symmetric or size > 3)):
        return "clear"
    fractions = any(row[0] % 1 for row in block)
    zeros = 3 * cells.count(0) >= len(cells) and (
        size > 3 or (symmetric and 0 in (*block[1], *block[2]))
    )
    if hollow or fractions or zeros or size >= _LARGE_SQUARE or (symmetric and size > 3):
        return "plausible"
    return None


def is_hollow(block: Sequence[Sequence[float]]) -> bool:
    """Tell whether the diagonal holds only zeros."""
    return not any(row[i] for i, row in enumerate(block))


def is_symmetric(block: Sequence[Sequence[float]]) -> bool:
    """Tell whether the top rows of a matrix agree with its first columns."""
    return all(row[j] == block[j][i] for i, row in enumerate(block) for j in range(i))
