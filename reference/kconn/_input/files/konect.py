"""KONECT: an edge list under `% sym|asym|bip WEIGHTS` and, mostly, `% edges left right`."""

import re
from itertools import chain, repeat

from kconn._engine import ints
from kconn._input.files import limits, scan_lines
from kconn._input.files.options import FIRST_VALUE, ReadOptions
from kconn._input.files.parsed_graph import ParsedGraph, numbered_labels, weight_column
from kconn._input.files.scan import PERCENT, Cursor, LabelCodes
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source
from kconn._input.lines import filled_lines

_HEADER = re.compile(
    rb"\s*%\s*(sym|asym|bip)\b[ \t]*(\S*).*\n"
    rb"(?:\s*%[ \t]*(\d{1,18})[ \t]+(\d{1,18})[ \t]+(\d{1,18})[ \t]*\n)?"
)
_SIDES = "the graph is bipartite: the left side is L1, L2, ... and the right side R1, R2, ..."


def read_konect(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read an `out.*` file. In a bipartite one, both sides count from 1."""
    header = _HEADER.match(source.data)
    if header is None:
        raise source.error("expected a KONECT header: % sym, % asym or % bip", 1)
    cursor = Cursor(source.name, source.data, header.end())
    bipartite, directed = header[1] == b"bip", header[1] == b"asym"
    counts_edges = header[2] == b"positive" and options.multigraph and options.weights is None
    column = FIRST_VALUE if counts_edges else weight_column(source, options)
    body = scan_lines.EdgeLines(column, EdgeWeights(default=1))
    if header[3] is None:
        labels, in_order = _uncounted(cursor, body, bipartite)
    else:
        edges, left, right = map(int, header.groups()[2:])
        shift = left if bipartite else 0
        left, right = (left, right) if bipartite else (max(left, right),) * 2
        source.check_vertex_limit(shift + right, cursor.line(cursor.position - 1))
        scan_lines.numbered_edges(cursor, body, PERCENT, left, right, shift)
        source.require_count("edges", edges, body.tails.size)
        labels = (
            numbered_labels(left, "L") + numbered_labels(right, "R")
            if bipartite
            else numbered_labels(left)
        )
        in_order = not bipartite
    if bipartite:
        source.notices.append(_SIDES)
    parsed = ParsedGraph(labels, body.tails, body.heads, directed, in_order)
    parsed.weights = body.wanted_weights()
    if header[2] == b"dynamic":
        _replay(source, parsed)
        return parsed
    source.leave_columns(body.widest, column)
    if counts_edges:
        _repeat_edges(source, parsed, body.weights)
    elif header[2] == b"positive" and body.widest > 2 and options.weights is None:
        source.notices.append("--multigraph reads column 3 as the number of parallel edges")
    return parsed


def _repeat_edges(source: Source, parsed: ParsedGraph, counts: EdgeWeights) -> None:
    """List each edge as often as its third column says."""
    if counts.given:
        parsed.check_weights(source, None)
    parsed.weights = None
    total, limit = sum(counts.values.view()), limits.FREE_EDGES + len(source.data)
    if total > min(limit, limits.EDGES):
        raise source.error(f"column 3 counts {total:,} edges, too many to list; add --weights 3")
    if counts.given:
        repeated = map(repeat, range(parsed.tails.size), counts.values.view())
        parsed.keep_edges(ints.from_values(chain.from_iterable(repeated)))
        source.notices.append("column 3 was read as the number of parallel edges")


def _replay(source: Source, parsed: ParsedGraph) -> None:
    """Keep the edges whose last event adds them. An event is +1 or -1, and then its time."""
    if parsed.weights is not None:
        raise source.error("in a dynamic network column 3 adds or removes an edge; it is no weight")
    rows = ((line, text.encode().split()) for line, text in filled_lines(source.data))
    events = ((line, fields[2:]) for line, fields in rows if fields[0][0] not in b"%#")
    last: dict[tuple[int, int], tuple[float, int, bool]] = {}
    for edge, (line, values) in enumerate(events):
        try:
            adds = {1.0: True, -1.0: False}[float(values[0])]
            event = float(values[1]) if values[1:] else 0.0, edge, adds
        except (LookupError, ValueError):
            raise source.error("expected +1 or -1 after the ends, then a time", line) from None
        u, v = parsed.tails[edge], parsed.heads[edge]
        pair = (u, v) if parsed.directed or u < v else (v, u)
        last[pair] = max(event, last.get(pair, event))
    parsed.keep_edges(ints.from_values(edge for _, edge, adds in last.values() if adds))
    source.doubt("the graph changes over time; it was read as it is after the last change")


def _uncounted(
    cursor: Cursor, body: scan_lines.EdgeLines, bipartite: bool
) -> tuple[list[str], bool]:
    """Read the edges where no counts are given, so that the vertices are those that occur."""
    codes = LabelCodes(cursor)
    scan_lines.labelled_edges(cursor, body, codes, 0, 1)
    labels = codes.number([body.tails, body.heads])
    if not bipartite:
        return labels, not codes.words
    sides: list[str] = []
    for prefix, ends in ("L", body.tails), ("R", body.heads):
        place = {v: i for i, v in enumerate(set(ends.view()), start=len(sides))}
        sides += [prefix + labels[v] for v in place]
        for edge in range(ends.size):
            ends[edge] = place[ends[edge]]
    return sides, False
