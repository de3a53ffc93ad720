"""DIMACS and PACE: a line `p PROBLEM n m`, then one edge to a line.

DIMACS starts each arc with `a` and each undirected edge with `e`. PACE gives just the two ends.
"""

import re

from kconn._errors import listed
from kconn._input.files import scan_lines
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph, numbered_labels, weight_column
from kconn._input.files.scan import NEWLINE, Cursor
from kconn._input.files.source import Source

_COMMENT = ord("c")
_PROBLEM = re.compile(rb"p[ \t]+(\S+)((?:[ \t]+\d{1,18}){2,4})[ \t]*\n")
_UNDIRECTED_PROBLEMS = (b"edge", b"edges", b"col", b"cut")
_TERMINAL = re.compile(rb"\n[ \t]*n[ \t]+(\d{1,18})[ \t]+([st])\b")
_CAPACITY = 3  # in a minimum-cost flow, this column follows the ends and the lower bound
_NOT_GRAPHS = {b"cnf": "a SAT formula", b"wcnf": "a SAT formula", b"hs": "a hypergraph"}


def read_dimacs(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a file of the DIMACS challenges: colouring, cliques, flows or shortest paths."""
    cursor, problem, n, m = _header(source)
    column = weight_column(source, options)
    first = re.search(rb"\n[ \t]*a\b(.*)", source.data) if problem == b"min" else None
    if first and len(first[1].split()) > 4 and not (options.weights or "0").isdecimal():
        column = _CAPACITY
    body = scan_lines.EdgeLines(column)
    tags = scan_lines.tagged_edges(cursor, body, n)
    _name_other_lines(source, tags)
    parsed = _parsed(source, n, body, directed=problem not in _UNDIRECTED_PROBLEMS)
    if body.tails.size and problem != b"cut":  # which starts each undirected edge with `a`
        parsed.directed = True
        parsed.mark_undirected(body.undirected)
    parsed.check_weights(source, options.weights)
    if not parsed.directed and body.tails.size == 2 * m > 0 and parsed.join_opposite_arcs():
        source.notices.append("each edge is listed both ways and, as in the header, counted once")
    source.require_count("edges", m, parsed.tails.size)
    return parsed


def read_pace(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read an undirected graph of the PACE challenges."""
    cursor, _, n, m = _header(source)
    body = scan_lines.EdgeLines(weight_column(source, options))
    scan_lines.numbered_edges(cursor, body, _COMMENT, n, n, 0)
    source.require_count("edges", m, body.tails.size)
    return _parsed(source, n, body, directed=False)


def _name_other_lines(source: Source, tags: set[str]) -> None:
    """Name the lines that give no edge. Those of a flow problem give its source and its sink."""
    source.name_unused("lines that start with", tags)
    found = _TERMINAL.findall(source.data) if "n" in tags else []
    sources, sinks = ([v.decode() for v, role in found if role == end] for end in (b"s", b"t"))
    if sources and sinks:
        source.notices.append(
            f"the file names the source {listed(sources)} and the sink {listed(sinks)}, which "
            f"count only if you ask for them, as in --between {sources[0]} {sinks[0]}"
        )


def _header(source: Source) -> tuple[Cursor, bytes, int, int]:
    """Return a cursor after the problem line, the problem, and the counts."""
    cursor = Cursor(source.name, source.data)
    cursor.next_record(_COMMENT, _COMMENT)
    found = _PROBLEM.match(source.data, cursor.position)
    if found is None:
        raise cursor.error("expected a problem line, such as `p edge VERTICES EDGES`")
    if found[1] in _NOT_GRAPHS:
        raise cursor.error(f"this is {_NOT_GRAPHS[found[1]]}, not a graph")
    counts = list(map(int, found[2].split()))
    sides = 2 if found[1] == b"ocr" else 1  # PACE 2024 counts two sides apart
    has_cutwidth = sides == 2 and len(counts) == 4
    if len(counts) != sides + 1 + has_cutwidth:
        raise cursor.error("the problem line must have two counts: vertices and edges")
    n = sum(counts[:sides])
    source.check_vertex_limit(n, cursor.line(cursor.position))
    cursor.next_line()
    if has_cutwidth:
        _pass_order(cursor, n)
        source.leave_unused("the cutwidth and its order")
    return cursor, found[1], n, counts[sides]


def _pass_order(cursor: Cursor, n: int) -> None:
    """Pass the order of the vertices that attains the cutwidth: one vertex to a line."""
    for _ in range(n):
        if not cursor.next_record(_COMMENT, _COMMENT):
            raise cursor.error("the file is cut off within the order of the vertices")
        cursor.vertex(n)
        if cursor.peek() != NEWLINE:
            raise cursor.error(f"after a cutwidth, each of {n:,} lines must hold one vertex")


def _parsed(source: Source, n: int, body: scan_lines.EdgeLines, directed: bool) -> ParsedGraph:
    source.leave_columns(body.widest, body.weight_column)
    labels, weights = numbered_labels(n), body.wanted_weights()
    return ParsedGraph(labels, body.tails, body.heads, directed, in_order=True, weights=weights)
