"""DIMACS and PACE: a line `p PROBLEM n m`, then one edge to a line.

DIMACS starts each arc with `a` and each undirected edge with `e`. PACE gives just the two ends.
"""

import re

from kconn._engine import properties
from kconn._input.files import scan_lines
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import (
    WEIGHTS_SET_ASIDE,
    ParsedGraph,
    check_vertex_limit,
    numbered_labels,
    require_count,
    weight_column,
)
from kconn._input.files.scan import NEWLINE, Cursor
from kconn._input.files.source import Source

_COMMENT = ord("c")
_PROBLEM = re.compile(rb"p[ \t]+(\S+)((?:[ \t]+\d{1,18}){2,4})[ \t]*\n")
_UNDIRECTED_PROBLEMS = (b"edge", b"edges", b"col")
_NOT_GRAPHS = {b"cnf": "a SAT formula", b"wcnf": "a SAT formula", b"hs": "a hypergraph"}


def read_dimacs(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a file of the DIMACS challenges: colouring, cliques, flows or shortest paths."""
    cursor, problem, n, m = _header(source)
    body = scan_lines.EdgeLines(weight_column(source, options))
    scan_lines.tagged_edges(cursor, body, n)
    parsed = _parsed(source, n, body, directed=problem not in _UNDIRECTED_PROBLEMS)
    if body.tails.size:
        parsed.directed = True
        parsed.mark_undirected(body.undirected)
    parsed.check_weights(source, options.weights)
    if not parsed.directed and body.tails.size == 2 * m > 0 and _lists_both_ways(parsed):
        parsed.keep_edges(properties.each_edge_once(body.tails, body.heads))
        parsed.symmetric = True
        source.notices.append("each edge is listed both ways and, as in the header, counted once")
    require_count(source, "edges", m, parsed.tails.size)
    return parsed


def read_pace(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read an undirected graph of the PACE challenges."""
    cursor, _, n, m = _header(source)
    body = scan_lines.EdgeLines(weight_column(source, options))
    scan_lines.numbered_edges(cursor, body, _COMMENT, n, n, 0)
    require_count(source, "edges", m, body.tails.size)
    return _parsed(source, n, body, directed=False)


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
    check_vertex_limit(source, n, cursor.line(cursor.position))
    cursor.next_line()
    if has_cutwidth:
        _pass_order(cursor, n)
    return cursor, found[1], n, counts[sides]


def _pass_order(cursor: Cursor, n: int) -> None:
    """Pass the order of the vertices that attains the cutwidth: one vertex to a line."""
    for _ in range(n):
        if not cursor.next_record(_COMMENT, _COMMENT):
            raise cursor.error("the file is cut off within the order of the vertices")
        cursor.vertex(n)
        if cursor.peek() != NEWLINE:
            raise cursor.error(f"after a cutwidth, each of {n:,} lines must hold one vertex")


def _lists_both_ways(parsed: ParsedGraph) -> bool:
    weights = None if parsed.weights is None else parsed.weights.values
    n = len(parsed.labels)
    return properties.unmatched_listing(n, parsed.tails, parsed.heads, weights) is None


def _parsed(source: Source, n: int, body: scan_lines.EdgeLines, directed: bool) -> ParsedGraph:
    weights = body.wanted_weights()
    if body.widest > 2 and weights is None:
        source.notices.append(WEIGHTS_SET_ASIDE)
    labels = numbered_labels(n)
    return ParsedGraph(labels, body.tails, body.heads, directed, in_order=True, weights=weights)
