"""Other formats that look like a table of edges.

Each test returns the format if the rows fit nothing else. It refuses a file that is no likelier
to list edges than not, and warns if that is merely possible.
"""

import re

from kconn._errors import InputError
from kconn._input.files import matrix
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source
from kconn._input.lines import filled_lines
from kconn._input.tables.cells import NUMBER, Column
from kconn._input.tables.header import appears_elsewhere
from kconn._input.tables.names import named_ends, names_an_id
from kconn._input.tables.rows import SplitText, is_attributes
from kconn._input.tables.squares import could_be_edges, is_adjacency, is_hollow, is_symmetric

_CYTOSCAPE_KINDS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}
_OWNER = re.compile(r"[^\s,;:]+:(?!\S)(?!.*: )")
_HEAD_BYTES = 2**16


def other_format(source: Source, text: SplitText, options: ReadOptions) -> str | None:
    """Return the format of a file that only looks like a table of edges."""
    if options.columns is not None or not text.rows:
        return None
    found = (
        _tgf(source) or _lgl(source, text) or _matrix(source, text, options.header) or _sif(text)
    )
    if found is None and options.weights is None and not options.header:
        found = _adjacency_lists(source, text)
    if found is not None and options.format == "edgelist":
        _suspect(source, f"--format {found}", refuse=False)
        return None
    return found


def has_colons(text: SplitText) -> bool:
    """Tell whether each line starts with a name and a colon, as in `a: b c`."""
    return bool(text.top_lines) and all(map(_OWNER.match, text.top_lines))


def _suspect(source: Source, advice: str, *, refuse: bool, name: str = "another format") -> None:
    if refuse:
        raise _refusal(source, name, advice)
    source.doubt(f"the rows were read as edges; if this is {name}, give {advice}")


def _refusal(source: Source, name: str, advice: str) -> InputError:
    as_edges = "if it does list edges, give --columns 1,2"
    return source.error(f"this looks like {name}; give {advice} ({as_edges})")


def _tgf(source: Source) -> str | None:
    """Look for a line `#` between a list of ids and edges among those ids."""
    data = source.data
    start = len(re.findall(rb"\A(?>\s+|[#%][^\n]*)*+", data)[0])
    mark = data.find(b"#", start)
    if mark < 0 or not (divider := re.compile(rb"\n[ \t]*#[ \t]*\n").search(data, start)):
        return None
    nodes = [line.split() for _, line in filled_lines(data[start : divider.start()])]
    lines = data[divider.end() : divider.end() + _HEAD_BYTES].decode(errors="ignore").split("\n")
    ids, ends = {row[0] for row in nodes}, {end for line in lines[:-1] for end in line.split()[:2]}
    if len(ids) < len(nodes) or not ends <= ids:
        return None
    if any(len(row) < 2 for row in nodes):
        return "tgf"
    if ends and not any(row[1] != row[0] and row[1] in ids for row in nodes):
        return "tgf"
    _suspect(source, "--format tgf", refuse=False, name="TGF")
    return None


def _lgl(source: Source, text: SplitText) -> str | None:
    """Look for lines `# vertex`, each above that vertex's neighbours and their weights."""
    head = source.data[: source.data.rfind(b"\n", 0, _HEAD_BYTES) + 1]
    if text.delimiter != " " or not re.fullmatch(
        rb"(?:# \S+\n(?:[^\s#]\S*(?: [-+.\deE]+)?\n)*+)++", head
    ):
        return None
    owners, groups = zip(*re.findall(rb"(?m)^# (\S+)\n((?:[^#].*\n)*)", head), strict=True)
    lists = [[line.split() for line in group.splitlines()] for group in groups]
    for owner, rows in zip(owners, lists, strict=True):
        if len({owner, *(row[0] for row in rows)}) <= len(rows):
            return None
    rows = [row for group in lists for row in group]
    names, values = {row[0] for row in rows}, {b"".join(row[1:]) for row in rows}
    is_title = all(map(bytes.isdigit, names)) and not all(map(bytes.isdigit, owners))
    nested = not names.isdisjoint(owners) or (len(owners) > 1 and names.isdisjoint(values))
    certain = source.suffix == ".lgl" or not all(map(bytes.isdigit, values))
    if certain or not is_title:
        _suspect(source, "kconn its GraphML or NCOL", refuse=certain or nested, name="LGL")
    return None


def _matrix(source: Source, text: SplitText, header: bool | None) -> str | None:
    """Look for a square block of numbers, or for what is left of one."""
    rows = [cells for _, cells in text.padded]
    names_ends = any(named_ends(cells[:100]) for cells in rows[:2])
    square = next(matrix.squares(text, header), None) if len(rows[-1]) > 1 else None
    verdict = square is not None and _is_adjacency(square, rows[0])
    if square and verdict and (square.size > 3 or not names_ends):  # a vertex may be named "to"
        return "matrix"
    if not names_ends and verdict is None and square is not None:
        edges = [row for row in rows[bool(square.column_names) :] if len(row) > 1]
        refuse = not could_be_edges(edges) or bool(square.row_names) or is_hollow(square.block)
        _suspect(source, "--format matrix", refuse=refuse, name="an adjacency matrix")
    elif not names_ends and _is_broken_matrix(rows):
        advice = "a whole square of numbers, and start any title with #"
        raise _refusal(source, "an adjacency matrix that is cut off or damaged", advice)
    return None


def _is_adjacency(square: matrix.Square, first_row: list[str]) -> bool | None:
    block, size, names = square.block, square.size, square.column_names
    counted = names in ([str(i + first) for i in range(size)] for first in (0, 1))
    if names and not counted and all(map(NUMBER.fullmatch, names)) and names != square.row_names:
        # The first row is an edge, unless it is the numbers of the vertices.
        fits = size > 2 and len(set(names)) == size and not square.row_names and is_hollow(block)
        return None if fits else False
    like_pandas = counted and "0" in first_row and size < 4  # its default header above edges
    if (
        size > 1
        and square.row_names
        and set(square.row_names) <= set(names) - {""}
        and not like_pandas
    ):
        return True
    if size < 3 or len(set(square.row_names)) < len(square.row_names):
        return False
    verdict = is_adjacency(block, size)
    return None if verdict and square.row_names and not (names or is_symmetric(block)) else verdict


def _is_broken_matrix(rows: list[list[str]]) -> bool:
    """Tell whether wide rows are named like the columns, or are mostly zeros and ones."""
    body = [row for row in rows[1:] if len(row) == len(rows[-1]) > 3]
    cells = [matrix.value(cell) for row in body for cell in row[1:]]
    if len(body) < 2 or 4 * cells.count(None) > len(cells):
        return False
    own = {row[0] or row[1] for row in body}
    if len(own) > 2 and any(own <= set(row[1:]) for row in rows[:10] if not row[0]):
        return True
    bits = 10 * (cells.count(0) + cells.count(1)) >= 9 * len(cells)
    return not could_be_edges([row[not row[0] :] for row in body]) and (
        bits or 3 * cells.count(0) > len(cells) > 2 * len(body) ** 2 / 3
    )


def _sif(text: SplitText) -> str | None:
    """Look for Cytoscape's own kinds of edge in the second column."""
    rows = [cells for _, cells in text.rows if len(cells) > 1]
    kinds = {cells[1] for cells in rows}
    if not (kinds and kinds <= _CYTOSCAPE_KINDS and text.delimiter in " \t"):
        return None
    fits = all(cells[2:] and kinds.isdisjoint([cells[0], *cells[2:]]) for cells in rows)
    return "sif" if fits else None


def _adjacency_lists(source: Source, text: SplitText) -> str | None:
    """Look for rows that each start with another vertex, and go on with vertices alone."""
    rows = text.rows
    if len({cells[0] for _, cells in rows}) < len(rows) or len(rows) < 2:
        return None
    if has_colons(text):
        return "adjlist"
    titled = len(rows[0].cells) > 1 and not appears_elsewhere(rows[0].cells, rows)
    one_short = {len(cells) - 1 for _, cells in rows[1:]} == {len(rows[0].cells)}
    if (
        any(named_ends(c[:100]) for _, c in rows[:2])
        or not rows[0].cells[0]
        or (titled and one_short)
    ):
        return None
    lists = {cells[0]: cells[1:] for _, cells in rows[titled:]}
    further = [cell for row in lists.values() for cell in row[1:]]
    widths = set(map(len, lists.values()))
    if (
        not further
        or any(map(is_attributes, further))
        or text.is_quoted(0, rows[-1].line) > (text.is_quoted(1, rows[-1].line))
    ):
        return None
    arcs = [(vertex, cell) for vertex, row in lists.items() for cell in row]
    if names_an_id(rows[0].cells[0]) and lists.keys().isdisjoint(v for _, v in arcs):
        return None
    simple = len(set(arcs)) == len(arcs) and all(u != v for u, v in arcs)
    numeric = Column([further], 0).kind != "word"
    closed = {cell for _, cell in arcs} <= lists.keys()
    mutual = {(v, u) for u, v in arcs} == set(arcs) and (simple or widths != {2})
    tiny = numeric and widths == {2} and len(lists) == 3  # or a triangle with weights
    if closed and (mutual or 0 in widths) and not (tiny or titled):
        return "adjlist"
    vertices = lists.keys() | {row[0] for row in lists.values() if row}
    known = sum(cell in vertices for cell in further) / len(further)
    if (mutual and simple) or (simple and known > 0.5 and not (numeric and widths == {2})):
        refuse = len(widths) > 2 or (known == 1 and not numeric and (titled or len(widths) > 1))
        advice = "--format adjlist" + (", and start its header with #" if titled else "")
        _suspect(
            source,
            advice,
            refuse=refuse and bool(widths - {1, 2} or not numeric),
            name="a file of adjacency lists",
        )
    return None
