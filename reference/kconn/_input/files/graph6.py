"""graph6, sparse6 and digraph6, the formats of nauty: one graph to a line, on vertices 0 to n - 1.

A line of sparse6 that starts with `;` lists the edges that differ from the graph before it. A line
that starts with `+` is the older digraph6 of GAP, which gives the matrix by columns.
"""

import io
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from kconn._engine import ints
from kconn._errors import InputError
from kconn._input.files import limits, scan_graph6
from kconn._input.files.building import build_graph
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph
from kconn._input.files.scan_graph6 import OFFSET
from kconn._input.files.source import Source, join_pieces
from kconn._input.files.unpack import chunks, display_name
from kconn._input.graph import Graph
from kconn._input.lines import filled_lines

_HEADER = re.compile(rb">>(?:graph|sparse|digraph)6<<")
_LINE = re.compile(rb"([:;&+]?)([?-~]*)")
_ORDER = re.compile(rb"~~([?-~]{6})|~([?-}][?-~]{2})|([?-}])")
_FORMATS = {b"": "graph6", b":": "sparse6", b";": "sparse6", b"&": "digraph6", b"+": "digraph6"}


class _Decoder:
    """Decodes the lines of one file in turn."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._number = 0
        self._previous: tuple[int, ints.Ints, ints.Ints] | None = None  # if it was undirected

    def graphs(self, lines: Iterable[tuple[int, bytes]]) -> Iterator[tuple[str, ParsedGraph]]:
        """Yield the format and the graph of each line that holds one."""
        for self._number, text in lines:
            if line := _content(text):
                found = _LINE.fullmatch(line)
                if found is None:
                    raise self._error("is not graph6, sparse6 or digraph6")
                yield _FORMATS[found[1]], self._decode(found[1], found[2])

    def _decode(self, mark: bytes, data: bytes) -> ParsedGraph:
        directed = _FORMATS[mark] == "digraph6"
        if mark == b";":
            n, tails, heads = self._changed(data)
        else:
            n, data = self._order(data, dense=mark != b":", directed=directed)
            if mark == b":":
                tails, heads = scan_graph6.edge_sequence(data, n)
            else:
                tails, heads = scan_graph6.matrix(data, n, directed)
            if mark == b"+":
                tails, heads = heads, tails
        self._previous = None if directed else (n, tails.copy(), heads.copy())
        labels = list(map(str, range(n)))
        return ParsedGraph(labels, tails, heads, directed, in_order=True, symmetric=not directed)

    def _order(self, data: bytes, dense: bool, directed: bool) -> tuple[int, bytes]:
        """Split off the number of vertices, and check the rest against it."""
        found = _ORDER.match(data)
        if found is None:
            raise self._error("is cut off within the number of vertices")
        n, rest = _value(found), data[found.end() :]
        if dense and len(rest) != _matrix_bytes(n, directed):
            raise self._error(
                f"{n:,} vertices need {_matrix_bytes(n, directed):,} characters after their "
                f"number, but there are {len(rest):,}: the line is cut off or damaged"
            )
        if n > limits.FREE_VERTICES + len(rest):
            raise self._error(f"claims {n:,} vertices, over the limit for a line of this size")
        if 6 * len(rest) > limits.EDGES:
            raise self._error(f"has room for more than the limit of {limits.EDGES:,} edges")
        return n, rest

    def _changed(self, data: bytes) -> tuple[int, ints.Ints, ints.Ints]:
        if self._previous is None:
            raise self._error("lists changes, but no undirected graph comes before it")
        n, *ends = self._previous
        times: Counter[tuple[int, int]] = Counter()
        for tails, heads in ends, scan_graph6.edge_sequence(data, n):
            times.update(zip(tails.view(), heads.view(), strict=True))
        edges = [edge for edge, count in times.items() if count % 2]
        return n, ints.from_values(u for u, _ in edges), ints.from_values(v for _, v in edges)

    def _error(self, problem: str) -> InputError:
        return InputError(f"{self._name}, line {self._number}: {problem}")


def read_graph6(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph of a file in any of the three formats."""
    lines = ((number, text.encode()) for number, text in filled_lines(source.data))
    first = next(_Decoder(source.name).graphs(lines), None)
    if first is None:
        raise source.error("holds no graph")
    count = sum(1 for _, line in filled_lines(source.data) if _content(line.encode()))
    source.count_graphs(count)
    return first[1]


def read_stream(path: str | os.PathLike[str], multigraph: bool = False) -> Iterator[Graph]:
    """Yield every graph of a file, or of standard input for `-`, as soon as its line arrives.

    Memory does not grow with the number of graphs. A bad line raises `InputError` in its turn.
    """
    path = os.fspath(path)
    name = display_name(path)
    for format, parsed in _Decoder(name).graphs(enumerate(_lines(path), start=1)):
        graph = build_graph(Source(name, b""), parsed, ReadOptions(parsed.directed, multigraph))
        graph.format = format
        yield graph


def recognise(data: bytes, named: bool) -> str | None:
    """Return which of the three formats a text is in, if any.

    Without a header or a name to say so, the first line must be of exactly the right length.
    """
    first = next(filter(None, map(_content, io.BytesIO(data.lstrip()))), b"")
    found = _LINE.fullmatch(first)
    if named or _HEADER.match(data):
        return _FORMATS[found[1] if found else b""]
    order = _ORDER.match(found[2]) if found else None
    if found is None or order is None or found[1] == b";":
        return None
    directed = _FORMATS[found[1]] == "digraph6"
    fits = len(found[2]) - order.end() == _matrix_bytes(_value(order), directed)
    alone = not re.search(rb"\S[ \t,]+\S", data[: len(first) + 4096])  # not a title above a table
    return _FORMATS[found[1]] if alone and (fits or found[1] == b":") else None


def _lines(path: str) -> Iterator[bytes]:
    """Yield lines as they arrive. Only a file that nauty did not write is read whole."""
    name, pieces = display_name(path), chunks(path)
    head = next(filter(None, pieces), b"")
    if not re.fullmatch(rb"[!-~\n]*", head):
        yield from io.BytesIO(join_pieces(name, chain([head], pieces)).data)
        return
    pending = bytearray()
    for piece in chain([head], pieces):
        complete, found, rest = piece.rpartition(b"\n")
        if found:
            yield from bytes(pending + complete).split(b"\n")
            pending.clear()
        pending += rest
        if 6 * len(pending) > limits.EDGES:
            raise InputError(f"{name}: a line has room for over {limits.EDGES:,} edges")
    yield bytes(pending)


def _content(line: bytes) -> bytes:
    line = line.strip()
    header = _HEADER.match(line)
    return line[header.end() :] if header else line


def _value(order: re.Match[bytes]) -> int:
    digits = order[1] or order[2] or order[3]
    return sum((byte - OFFSET) << 6 * place for place, byte in enumerate(reversed(digits)))


def _matrix_bytes(n: int, directed: bool) -> int:
    return ((n * n if directed else n * (n - 1) // 2) + 5) // 6
