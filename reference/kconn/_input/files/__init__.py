"""Graph files. docs/formats.md says how each format is read.

`source` turns a file into clean text and `recognise` names its format. That format's module, which
is imported only then, makes a `ParsedGraph`, and `building` applies the caller's options. The
loops over every byte are in the `scan` modules, which are compiled.
"""

import os
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, Literal

from kconn._errors import InputError, LineError, warn
from kconn._input.graph import Graph

if TYPE_CHECKING:
    from kconn._input.files.options import ReadOptions
    from kconn._input.files.parsed_graph import ParsedGraph
    from kconn._input.files.source import Source

_TABLES = ("edgelist", "csv", "tsv")
_READERS = {
    "konect": "konect.read_konect",
    "dimacs": "dimacs.read_dimacs",
    "pace": "dimacs.read_pace",
    "metis": "metis.read_metis",
    "mtx": "mtx.read_mtx",
    "graphml": "graphml.read_graphml",
    "gml": "gml.read_gml",
    "graph6": "graph6.read_graph6",
    "sparse6": "graph6.read_graph6",
    "digraph6": "graph6.read_graph6",
    "json": "plain.read_json",
    "nodelink": "node_link.read_node_link",
    "gexf": "gexf.read_gexf",
    "pajek": "pajek.read_pajek",
    "dot": "dot.read_dot",
    "sif": "sif.read_sif",
    "tgf": "tgf.read_tgf",
    "adjlist": "adjacency_lists.read_adjacency_lists",
    "matrix": "matrix.read_matrix",
}
_SHOW_TRUNCATION = ("graphml", "gml", "graph6", "digraph6", "json", "nodelink", "gexf", "dot")
_CONTAINER_MARKS = (b"PK\x03\x04", b"PK\x05\x06", b"PAR1\x15")
FORMATS = (*_TABLES, *_READERS)


def read_graph(
    path: str | os.PathLike[str],
    directed: bool | None = None,
    multigraph: bool = False,
    *,
    format: str | None = None,
    columns: str | None = None,
    weights: str | int | None = None,
    labels: str | None = None,
    header: bool | None = None,
    missing: Literal["skip", "keep"] | None = None,
    sheet: str | None = None,
) -> Graph:
    """Read a graph file, or standard input for `-`. It may be compressed. Labels are strings.

    Direction comes from `directed`, else from the file, else the graph is directed. `format`
    overrides recognition. `weights` names the column or attribute that gives each edge a whole
    number; a column may be given by its number from 1. `labels` names the attribute that vertices
    are called by, in place of their ids.

    Four arguments are for tables. `columns` picks the ends, by name or by number, as in `"3,5"`.
    `header` says whether the first row is a header. `missing` says what to do with an end such as
    NA: "skip" its edge, or "keep" it as a label. `sheet` names the sheet of a workbook.

    The graph's `notices` say what was assumed or set aside, and those that suggest a misreading
    are also issued as an `InputWarning`. A file that cannot be read, or that could be read in two
    ways, raises `InputError`, whose message names the cause and the place.
    """
    from kconn._input.files.options import ReadOptions

    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
    if missing not in (None, "skip", "keep"):
        raise InputError(f"missing must be skip or keep, not {missing!r}")
    if isinstance(weights, bool):
        weights = "weight" if weights else None
    column = None if weights is None else str(weights)
    options = ReadOptions(directed, multigraph, format, columns, column, labels, header, missing)
    source = load(path, sheet)
    if sheet is not None and source.converted_from != "xlsx":
        raise source.error("--sheet is for Excel workbooks, and this is none")
    if source.converted_from == "parquet" and header is None:
        options = options._replace(header=True)
    graph = parse(source, options)
    warn(f"{source.name}: {doubt}" for doubt in source.warnings)
    return graph


def load(path: str | os.PathLike[str], sheet: str | None = None) -> "Source":
    """Read a file, or standard input for `-`, as text. A workbook or a Parquet file becomes CSV."""
    from kconn._input.files.source import join_pieces, joined
    from kconn._input.files.unpack import chunks, display_name

    name, pieces = display_name(os.fspath(path)), chunks(os.fspath(path))
    head = next(filter(None, pieces), b"")
    if head.startswith(_CONTAINER_MARKS):
        from kconn._input.files.archive import open_container

        return open_container(name, joined(name, chain([head], pieces))[0].getvalue(), sheet)
    return join_pieces(name, chain([head], pieces))


def parse(source: "Source", options: "ReadOptions") -> Graph:
    """Do as `read_graph` does, for a text that has been loaded. This uses the text up."""
    from kconn._input.files.building import build_graph

    try:
        format, parsed = _read(source, options)
    except LineError as error:
        raise source.error(error.problem, error.line) from None
    source.data = b""  # so that the text and the finished graph are never in memory together
    if options.weights is not None and parsed.weights is None:
        raise source.error(f"this is {format}, and it has no weights for --weights to take")
    if source.unterminated and format not in _SHOW_TRUNCATION:
        source.doubt("the last line has no line end, so it may be cut off")
    graph = build_graph(source, parsed, options)
    graph.format = format
    return graph


def _read(source: "Source", options: "ReadOptions") -> tuple[str, "ParsedGraph"]:
    from kconn._input.files.recognise import kind_of_json, recognise

    format = options.format or ("csv" if source.converted_from else recognise(source, options))
    if format is None or format in _TABLES:
        from kconn._input.files import table, table_shapes

        text = table.split(source, format)
        other = table_shapes.other_format(source, text, options)
        if other is None:
            kind = format or {" ": "edgelist", "\t": "tsv"}.get(text.delimiter, "csv")
            return source.converted_from or kind, table.read_table(source, text, options)
        format = other
    elif format == "json":
        format = kind_of_json(source)
    header = None if format == "matrix" else options.header
    given = {"columns": options.columns, "header": header, "missing": options.missing}
    for option, value in given.items():
        if value is not None:
            raise source.error(f"this is {format}; --{option} is for --format edgelist, csv or tsv")
    module, reader = _READERS[format].split(".")
    return format, getattr(import_module(f"{__name__}.{module}"), reader)(source, options)
