"""The bit strings of graph6, digraph6 and sparse6: six bits to a byte, offset by 63."""

from typing import Final

from mypy_extensions import i64

from kconn._engine.ints import Ints, empty

OFFSET: Final = 63


def _bit(data: bytes, index: i64) -> i64:
    byte: i64 = data[index // 6]
    return ((byte - OFFSET) >> (5 - index % 6)) & 1


def matrix(data: bytes, n: i64, directed: bool) -> tuple[Ints, Ints]:
    """Decode a whole adjacency matrix by rows, or else its upper triangle by columns."""
    outer, inner = empty(), empty()
    index: i64 = 0
    for v in range(n):
        for w in range(n if directed else v):
            if _bit(data, index):
                outer.push(v)
                inner.push(w)
            index += 1
    return (outer, inner) if directed else (inner, outer)


def edge_sequence(data: bytes, n: i64) -> tuple[Ints, Ints]:
    """Decode sparse6: pairs of a bit that steps to the next vertex, and a vertex number."""
    tails, heads = empty(), empty()
    width: i64 = 0
    while (n - 1) >> width > 0:
        width += 1
    size: i64 = 6 * len(data)
    index: i64 = 0
    v: i64 = 0
    while index + width < size:
        v += _bit(data, index)
        x: i64 = 0
        for place in range(index + 1, index + 1 + width):
            x = 2 * x + _bit(data, place)
        index += width + 1
        if x > v:
            v = x
        elif v < n:
            tails.push(x)
            heads.push(v)
    return tails, heads
