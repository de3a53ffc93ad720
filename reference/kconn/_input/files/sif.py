"""Cytoscape's SIF: each line has a vertex, a kind of edge, and the vertices that it leads to."""

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.source import Source
from kconn._input.files.table_warnings import about_lists
from kconn._input.lines import filled_lines


def read_sif(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read it as Cytoscape does: tabs part the fields if there is any, and else spaces do.

    A line may hold a vertex alone. An edge that is repeated with the same kind counts once.
    """
    edges = EdgeCollector(ReadOptions())
    delimiter = b"\t" if b"\t" in source.data else None
    seen: set[tuple[str, str, str]] = set()
    for line, text in filled_lines(source.data):
        fields = [
            field for part in text.encode().split(delimiter) if (field := part.strip().decode())
        ]
        if len(fields) == 2:
            raise source.error("has two fields, but SIF needs a vertex, a kind and a vertex", line)
        edges.add_vertex(fields[0])
        for head in fields[2:]:
            if (edge := (fields[0], fields[1], head)) not in seen:
                seen.add(edge)
                edges.add_edge(fields[0], head)
    kinds = {kind for _, kind, _ in seen}
    source.name_unused("the kinds of edge", kinds)
    if both := kinds & edges.number.keys():
        source.doubt(f"{min(both)[:40]!r} is both a kind of edge and a vertex; is this SIF?")
    parsed = edges.graph(None)
    for doubt in about_lists(parsed):
        source.doubt(doubt)
    return parsed
