"""The lines of a text, at a cost in Python only for those that hold anything."""

from collections.abc import Iterator
from itertools import chain, compress, repeat

_BLOCK = 2**14


def filled_lines(data: bytes, blanks: str | None = None) -> Iterator[tuple[int, str]]:
    """Yield each line that is not blank, with its number from 1 and without its line feed.

    A blank line has only white space of any kind, or only `blanks` if those are given.
    """
    return chain.from_iterable(
        _filled(block.decode().split("\n"), first, blanks)
        for first, _, block in _blocks(data)
        if not block.isspace()
    )


def line_start(data: bytes, line: int) -> int:
    """Return where a line starts, or else the end of the text."""
    for first, start, block in _blocks(data):
        if line - first < block.count(b"\n"):
            return start + len(block) - len(block.split(b"\n", line - first)[-1])
    return len(data)


def _filled(lines: list[str], first: int, blanks: str | None) -> Iterator[tuple[int, str]]:
    return compress(enumerate(lines, first), map(str.strip, lines, repeat(blanks)))


def _blocks(data: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Yield blocks of whole lines, each with the number of its first line and its position."""
    line, start = 1, 0
    while start < len(data):
        block = data[start : data.find(b"\n", start + _BLOCK) + 1 or len(data)]
        yield line, start, block
        line, start = line + block.count(b"\n"), start + len(block)
