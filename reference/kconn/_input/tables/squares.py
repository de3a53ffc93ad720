"""Whether a square of numbers is an adjacency matrix. Files and data frames share this."""

from collections.abc import Sequence

Block = Sequence[Sequence[float]]


def is_adjacency(block: Block, size: int) -> bool | None:
    """Judge the top rows of a square, of size 3 or more. None means that it may be either."""
    cells = [number for row in block for number in row]
    hollow, symmetric = is_hollow(block), is_symmetric(block)
    if set(cells) <= {0, 1} or (hollow and (symmetric or size > 3)):
        return True
    zeros = 3 * cells.count(0) >= len(cells) and (size > 3 or symmetric)
    fractions = any(row[0] % 1 for row in block)
    # A table of edges is seldom six columns wide and exactly as long.
    return None if hollow or zeros or fractions or size > (3 if symmetric else 5) else False


def is_hollow(block: Block) -> bool:
    """Tell whether the diagonal holds only zeros."""
    return not any(row[i] for i, row in enumerate(block))


def is_symmetric(block: Block) -> bool:
    """Tell whether the top rows of a matrix agree with its first columns."""
    return all(row[j] == block[j][i] for i, row in enumerate(block) for j in range(i))


def could_be_edges(rows: Sequence[Sequence[object]]) -> bool:
    """Tell whether the first two columns could list edges: few loops or repeats, no fraction."""
    pairs = [tuple(str(cell).removesuffix(".0") for cell in row[:2]) for row in rows]
    edges = {pair for pair in pairs if len(set(pair)) == 2}
    return 4 * len(edges) > 3 * len(pairs) and not any("." in end for p in pairs for end in p)
