"""Adjacency lists: each line has a vertex and then its neighbours, as in `a b c` or `a: b, c`."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from kconn._input.files import table
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.recognise import NETWORKX_LISTS
from kconn._input.files.source import Source
from kconn._input.files.table_shapes import has_colons
from kconn._input.files.table_warnings import about_lists
from kconn._input.lines import filled_lines
from kconn._input.tables.rows import BLANKS, COMMENT_MARKS, attribute

_FIELD = re.compile(r"\([^()]*+\)(?!\S)|\S+", re.ASCII)  # NetworkX writes a tuple as it prints
_KEY = re.compile(r"(?:^|, )'([^']*)': ")


def read_adjacency_lists(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the lists as arcs. If each edge is on the lines of both its ends, it is one edge."""
    if top := re.match(NETWORKX_LISTS + rb".*\n", source.data):
        return _read_networkx(source, options, top.end())
    parsed = _collect(_rows(source)).graph(None)
    for doubt in about_lists(parsed):
        source.doubt(doubt)
    if parsed.tails.size and parsed.join_opposite_arcs():
        source.notices.append("each edge is on the lines of both its ends, so it is undirected")
    return parsed


def _rows(source: Source) -> Iterator[tuple[int, list[str]]]:
    text = table.split(source)
    top = "".join(text.top_lines)
    if has_colons(text):
        for line, written in filled_lines(source.data):
            if not written.lstrip().startswith(COMMENT_MARKS):
                vertex, colon, rest = f"{written} ".partition(": ")
                if not colon:
                    raise source.error("has no colon after its vertex, unlike the others", line)
                neighbours = rest.split("," if "," in top else None)
                yield line, [cell.strip() for cell in (vertex, *neighbours)]
        return
    if text.delimiter == BLANKS and BLANKS not in top:  # most rows may have a single cell
        text.delimiter = next((mark for mark in "\t;,|" if mark in top), BLANKS)
    yield from text


def _collect(rows: Iterable[tuple[int, list[str]]]) -> EdgeCollector:
    edges = EdgeCollector(ReadOptions())
    for _, cells in rows:
        vertex, *neighbours = filter(None, cells)
        edges.add_vertex(vertex)
        for neighbour in neighbours:
            edges.add_edge(vertex, neighbour)
    return edges


def _read_networkx(source: Source, options: ReadOptions, start: int) -> ParsedGraph:
    """Read what NetworkX writes. It quotes nothing, but gives each vertex one line of its own."""
    above = source.data.count(b"\n", 0, start)
    text = source.data[start:].decode()
    lines = [row for row in filled_lines(source.data) if row[0] > above]
    marks = [mark for mark in "\t,;| " if mark in text] or [" "]
    for mark in sorted(marks, key=text.count, reverse=True):
        rows = [(number, _split(line, mark)) for number, line in lines]
        owners = {cells[0] for _, cells in rows if cells}
        named = {cell for _, cells in rows for cell in cells}
        if len(owners) == len(rows) == len(named):
            return _collect(rows).graph(None)
        if found := _multiline(lines, mark, options):
            return found.graph(None)
    raise source.error(
        "in NetworkX's adjacency lists each vertex has one line, but not here: the file is cut "
        "off, or names hold the delimiter; write it again with another `delimiter`, or as GraphML"
    )


def _split(line: str, mark: str) -> list[str]:
    cells = _FIELD.findall(line) if mark == " " else map(str.strip, line.split(mark))
    return list(filter(None, cells))


def _multiline(
    lines: list[tuple[int, str]], mark: str, options: ReadOptions
) -> EdgeCollector | None:
    """Read lines `vertex degree`, each above one line `neighbour {attributes}` for each edge."""
    edges, owners, rest = EdgeCollector(options), 0, iter(lines)
    for _, line in rest:
        vertex, _, degree = line.strip().rpartition(mark)
        if not (vertex and re.fullmatch(r"[0-9]{1,9}", degree)):
            return None
        edges.add_vertex(vertex)
        owners += 1
        neighbours = list(islice(rest, int(degree)))
        if len(neighbours) < int(degree):
            return None
        for number, text in neighbours:
            neighbour, found, attributes = text.strip().partition(mark + "{")
            if not found:
                return None
            edges.add_edge(vertex, neighbour)
            edges.add_weight(attribute(attributes, options.weights), number)
            edges.edge_attributes.update(_KEY.findall(attributes))
    return edges if owners == len(edges.number) else None
