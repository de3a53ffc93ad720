"""METIS: a line `n m [fmt [ncon]]`, then the neighbours of each vertex on a line of their own.

The digits of `fmt` announce vertex sizes, `ncon` vertex weights, and edge weights. A blank line
is an isolated vertex, and each edge is on the lines of both its ends. PACE 2022 uses the same
layout for a digraph: a line lists the heads of its vertex's arcs, and m counts arcs.
"""

import re
from contextlib import suppress
from typing import NamedTuple

from kconn._engine import properties
from kconn._errors import InputError
from kconn._input.files import scan_lines
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph, numbered_labels, weight_column
from kconn._input.files.scan import PERCENT, Cursor
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source

_HEADER = re.compile(
    rb"(\d{1,18})[ \t]+(\d{1,18})(?:[ \t]+([01]{1,3})(?:[ \t]+(\d{1,9}))?)?[ \t]*\n"
)
_SAMPLE_ARCS = 20_000
_CONVINCING_ARCS = 8
_ALSO_METIS = "the file is also valid METIS; --format metis reads it as that"


class _Header(NamedTuple):
    n: int
    m: int
    vertex_numbers: int  # before the neighbours on each line
    weighted: bool


def read_metis(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a graph. Files of many kinds are named `.graph`, and errors say so."""
    try:
        return _read(source, options)
    except InputError as error:
        raise InputError(f"{error} (read as METIS; see --format)") from None


def _read(source: Source, options: ReadOptions) -> ParsedGraph:
    cursor, header = _start(source)
    if header is None:
        raise cursor.error("expected a METIS header: VERTICES EDGES [FMT [NCON]]")
    n, m = header.n, header.m
    source.check_vertex_limit(n, cursor.line(cursor.position - 1))
    body = scan_lines.EdgeLines(weight_column(source, options, 3), EdgeWeights(listed_twice=True))
    scan_lines.adjacency_lists(cursor, body, n, *header[2:], most=len(source.data))
    if cursor.next_record(PERCENT, PERCENT):
        raise cursor.error(f"the header promises {n:,} vertices, but more lines follow theirs")
    parsed = ParsedGraph(numbered_labels(n), body.tails, body.heads, True, in_order=True)
    parsed.weights = body.wanted_weights()
    parsed.check_weights(source, options.weights)
    if header.vertex_numbers:
        source.leave_unused("the weights of the vertices")
    if header.weighted and parsed.weights is None:
        source.leave_unused("the weights of the edges")
    once = properties.each_edge_once(body.tails, body.heads)
    unmatched = properties.unmatched_listing(n, body.tails, body.heads)
    lists_edges = once.size == m and unmatched is None
    lists_arcs = not lists_edges and body.tails.size == m
    if body.rows < n and (lists_edges or (lists_arcs and options.directed)):
        # Editors drop final blank lines.
        source.notices.append(f"the lines end at vertex {body.rows:,}; the others list nothing")
    else:
        source.require_count("vertices, each with a line", n, body.rows)
    if lists_arcs and (options.directed or unmatched is not None):
        source.notices.append("the header counts arcs, so each line lists the arcs from its vertex")
        return parsed
    if unmatched is not None:
        u, v = unmatched
        raise source.error(f"vertex {u + 1} lists {v + 1} more often than {v + 1} lists {u + 1}")
    source.require_count("edges", m, once.size)
    if parsed.weights is not None:
        unmatched = properties.unmatched_listing(n, body.tails, body.heads, parsed.weights.values)
        if unmatched is not None:
            u, v = unmatched
            raise source.error(f"vertices {u + 1} and {v + 1} give their edge different weights")
    parsed.keep_edges(once)
    parsed.directed, parsed.symmetric = False, True
    return parsed


def resembles(source: Source) -> bool:
    """Tell by content alone whether a file of numbers is METIS, whole or cut off.

    Its first vertices must list each other, and it must not be as good an edge list.
    """
    cursor, header = _start(source)
    if header is None or header.n < 2:
        return False
    start, body = cursor.position, scan_lines.EdgeLines()
    with suppress(InputError):
        scan_lines.adjacency_lists(cursor, body, header.n, *header[2:], most=_SAMPLE_ARCS)
    lines = source.data[source.data.rfind(b"\n", 0, start - 1) + 1 : cursor.position].splitlines()
    widths = {len(line.split()) for line in set(lines) if not line.startswith(b"%")}
    ended = body.rows == header.n and not cursor.next_record(PERCENT, PERCENT)
    if _lists_arcs(source, start, header):  # the digraphs of PACE 2022
        if len(widths - {0}) > 1:
            return True
        source.doubt(_ALSO_METIS)
        return False
    listed = zip(body.tails.view(), body.heads.view(), strict=True)
    arcs = {(u, v) for u, v in listed if u != v and max(u, v) < body.rows}
    if any((v, u) not in arcs for u, v in arcs):
        return False
    whole = body.rows == header.n and len(arcs) == body.tails.size == 2 * header.m
    if not (whole and ended) and len(arcs) < _CONVINCING_ARCS:
        return False
    if whole and widths <= {0, 2}:
        source.doubt(_ALSO_METIS)
        return False
    return whole or len(widths - {0}) > 1


def _lists_arcs(source: Source, start: int, header: _Header) -> bool:
    """Tell whether the file has exactly the lines and the arcs that its header counts."""
    cursor, body = Cursor(source.name, source.data, start), scan_lines.EdgeLines()
    try:
        scan_lines.adjacency_lists(cursor, body, header.n, *header[2:], most=header.m)
    except InputError:
        return False
    counted = body.rows == header.n and body.tails.size == header.m > 0
    return counted and not cursor.next_record(PERCENT, PERCENT)


def has_header(source: Source) -> bool:
    """Tell whether the first line could be a METIS header."""
    return _start(source)[1] is not None


def _start(source: Source) -> tuple[Cursor, _Header | None]:
    """Return the header, and a cursor on the line after it."""
    cursor = Cursor(source.name, source.data)
    cursor.next_record(PERCENT, PERCENT)
    found = _HEADER.match(source.data, cursor.position)
    if found is None:
        return cursor, None
    cursor.next_line()
    sizes, weights, edge_weights = (digit == ord("1") for digit in (found[3] or b"").zfill(3))
    numbers = sizes + weights * (int(found[4] or 0) or 1)
    return cursor, _Header(int(found[1]), int(found[2]), numbers, edge_weights)
