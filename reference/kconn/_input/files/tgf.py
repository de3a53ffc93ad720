"""The Trivial Graph Format: lines `id label`, a line `#`, and lines `tail head label`."""

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph, weight_column
from kconn._input.files.source import Source
from kconn._input.lines import filled_lines


def read_tgf(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read a graph whose vertices are named by id. The label of an edge may be its weight."""
    if options.weights != "label":
        weight_column(source, options, 3)
    edges, in_edges = EdgeCollector(options), False
    for line, text in filled_lines(source.data):
        fields = [
            field.decode() for field in text.encode().strip().split(None, 2 if in_edges else 1)
        ]
        if fields == ["#"] and not in_edges:
            in_edges = True
        elif in_edges:
            if len(fields) < 2:
                raise source.error("a vertex is missing, so the line is cut off", line)
            for end in fields[:2]:
                if end not in edges.number:
                    problem = f"an edge refers to, but no node has, the id {end[:40]!r}"
                    raise source.error(problem, line)
            edges.add_edge(fields[0], fields[1])
            edges.add_weight("".join(fields[2:]), line)
            if fields[2:] and options.weights is None:
                edges.edge_attributes.add("label")
        else:
            if fields[0] in edges.number:
                raise source.error(f"several nodes have the id {fields[0][:40]!r}", line)
            vertex = edges.add_vertex(fields[0])
            for label in fields[1:]:
                edges.set_attribute(vertex, "label", label)
    if not in_edges:
        raise source.error("has no line `#` below the nodes, so it is cut off or is not TGF")
    return edges.graph(None)
