"""The marks of other formats that look like a table of edges. `table_evidence` acts on them."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from kconn._input.columns import MISSING, NUMBER, Strength, named_ends
from kconn._input.files import matrix
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source
from kconn._input.files.table_header import appears_elsewhere
from kconn._input.files.table_rows import Sample, is_attributes
from kconn._input.squares import is_hollow, is_symmetric, matrix_evidence

_CYTOSCAPE_KINDS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}
_LONE_HASH = re.compile(rb"^[ \t]*#[ \t]*\n", re.MULTILINE)
_TOP_COMMENTS = re.compile(rb"(?>\s+|[#%][^\n]*)*+")
_LGL_VERTEX = re.compile(r"^# (\S+)\n", re.MULTILINE)
_HEAD_BYTES = 2**16
_TOP_ROWS = 10


class Shape(NamedTuple):
    """What a file may be, and either its format or what to do about it."""

    name: str
    strength: Strength
    format: str | None
    advice: str = ""


def _tgf(source: Source, sample: Sample, options: ReadOptions) -> Shape | None:
    """Look for a line `#` between a list of ids and edges among those ids."""
    data = source.data
    start = found.end() if (found := _TOP_COMMENTS.match(data)) else 0
    mark = data.find(b"#", start)
    divider = None if mark < 0 else _LONE_HASH.search(data, data.rfind(b"\n", 0, mark) + 1)
    if divider is None:
        return None
    nodes = [line.split() for line in data[start : divider.start()].splitlines() if line.strip()]
    lines = data[divider.end() : divider.end() + _HEAD_BYTES].split(b"\n")[:-1]
    ids, ends = {row[0] for row in nodes}, {end for line in lines for end in line.split()[:2]}
    if len(ids) < len(nodes) or not ends <= ids:
        return None
    as_edges = all(len(row) > 1 for row in nodes)
    if as_edges and any(row[1] != row[0] and row[1] in ids for row in nodes):
        return Shape("TGF", "plausible" if ends else "faint", "tgf")
    return Shape("TGF", "clear" if ends or not as_edges else "plausible", "tgf")


def _lgl(source: Source, sample: Sample, options: ReadOptions) -> Shape | None:
    """Look for lines `# vertex`, each above that vertex's neighbours and their weights."""
    if not source.data.startswith(b"# "):
        return None
    head = source.data[: source.data.rfind(b"\n", 0, _HEAD_BYTES) + 1].decode()
    above, *parts = _LGL_VERTEX.split(head)
    owners = parts[::2]
    groups = [[line.split() for line in text.splitlines() if line.strip()] for text in parts[1::2]]
    rows = [row for group in groups for row in group]
    if above or not all(len(row) < 3 and all(map(NUMBER.fullmatch, row[1:])) for row in rows):
        return None
    listed = [{row[0] for row in group} for group in groups]
    if any(
        len(names) < len(group) or owner in names
        for owner, names, group in zip(owners, listed, groups, strict=True)
    ):
        return None
    names = set().union(*listed)
    advice = "save it from igraph as GraphML or NCOL"
    if (
        source.suffix == ".lgl"
        or not names.isdisjoint(owners)
        or min(map(len, rows), default=2) < 2
    ):
        return Shape("LGL", "plausible", None, advice)
    titles = all(map(str.isdecimal, names)) and not all(map(str.isdecimal, owners))
    return None if titles else Shape("LGL", "faint", None, advice)


def _matrix(source: Source, sample: Sample, options: ReadOptions) -> Shape | None:
    """Look for a square block of numbers."""
    rows = [cells for _, cells in sample.padded]
    if len(rows[-1]) < 2:
        return None
    named = named_ends(rows[0][:100])  # which may be so by chance, in a matrix of many vertices
    square = next(matrix.squares(sample, options.header), None)
    strength = None if square is None else _matrix_strength(square, rows[0])
    if square and strength and (not named or (strength == "clear" and square.size > 3)):
        return Shape("an adjacency matrix", strength, "matrix")
    if _is_nearly_a_matrix(sample, bool(named)):
        advice = (
            "it is not a square of numbers, so it may be cut off; correct any other entries, and "
            "start any title with #"
        )
        return Shape("an adjacency matrix", "plausible", None, advice)
    return None


def _is_nearly_a_matrix(sample: Sample, names_ends: bool) -> bool:
    """Look for a matrix that lacks rows, lies below a title, or has entries that are no numbers."""
    rows = [cells for _, cells in sample.padded]
    if not any(row[0] for row in rows):  # the table starts in the second column of its sheet
        rows = [row[1:] for row in rows]
    width = len(rows[-1])
    body = [row for row in rows[1:] if len(row) == width and row[0]]
    if width < 4 or len(body) < 2:
        return False
    values = [[matrix.value(cell) for cell in row[1:]] for row in body]
    if not _mostly(entry is not None for row in values for entry in row):
        return False
    own = {row[0] for row in body}
    headers = [set(row) for row in rows[:_TOP_ROWS] if not row[0] or not NUMBER.fullmatch(row[-1])]
    if len(own) == len(body) > 2 and any(_mostly(name in h for name in own) for h in headers):
        return True
    if names_ends:
        return False
    bits = all(_mostly(row[column] in (0, 1, None) for row in values) for column in range(3))
    diagonal = (matrix.value("".join(row[i : i + 1])) for i, row in enumerate(rows))
    hollow = width > 4 and all(entry == 0 for entry in diagonal)
    below_header = (matrix.value("".join(row[i : i + 1])) for i, row in enumerate(body))
    hollow = hollow or (len(body) == width and all(entry == 0 for entry in below_header))
    square = abs(len(body) - width) < 3 and _mostly(row[0] in ("0", "1") for row in body)
    return hollow or all(entry in (0, 1) for row in values for entry in row) or (bits and square)


def _mostly(truths: Iterable[bool]) -> bool:
    found = list(truths)
    return 4 * sum(found) >= 3 * len(found)


def _matrix_strength(square: matrix.Square, first_row: list[str]) -> Strength | None:
    block, size, names = square.block, square.size, square.column_names
    counted = names in ([str(i + first) for i in range(size)] for first in (0, 1))
    if names and not counted and all(map(NUMBER.fullmatch, names)) and names != square.row_names:
        # The first row is an edge, unless it is the numbers of the vertices.
        fits = size > 2 and len(set(names)) == size and not square.row_names and is_hollow(block)
        return "plausible" if fits else None
    like_pandas = counted and "0" in first_row and size < 4  # its default header above edges
    if size > 1 and square.row_names and set(square.row_names) <= set(names) and not like_pandas:
        return "clear"
    if size < 3:
        weighted = any(number not in (0, 1) for row in block for number in row)
        fits = counted and weighted and is_hollow(block) and is_symmetric(block)
        return "plausible" if fits and square.row_names else None
    if len(set(square.row_names)) < len(square.row_names):
        return None
    strength = matrix_evidence(block, size)
    if strength and square.row_names and not names and not is_symmetric(block):
        return "plausible"
    return strength


def _sif(source: Source, sample: Sample, options: ReadOptions) -> Shape | None:
    """Look for Cytoscape's own kinds of edge in the second column."""
    rows = [cells for _, cells in sample.rows if len(cells) > 1]
    kinds = {cells[1] for cells in rows}
    if kinds and kinds <= _CYTOSCAPE_KINDS and all(len(cells) > 2 for cells in rows):
        spaced = sample.delimiter in " \t"
        if spaced and kinds.isdisjoint(cell for cells in rows for cell in (cells[0], *cells[2:])):
            return Shape("SIF", "clear", "sif")
    return None


def _adjacency_lists(source: Source, sample: Sample, options: ReadOptions) -> Shape | None:
    """Look for rows that each start with another vertex, and go on with more than one."""
    rows = sample.rows
    lists = {cells[0]: cells[1:] for _, cells in rows}
    if len(lists) < len(rows) or len(lists) < 2 or options.weights is not None or options.header:
        return None
    if sample.has_r_row_names or any(named_ends(cells[:100]) for _, cells in rows[:2]):
        return None
    has_header = len(rows[0][1]) > 1 and not appears_elsewhere(rows[0][1], rows)
    if has_header and not sample.has_colons:
        if not rows[0][1][0] or {len(cells) - 1 for _, cells in rows[1:]} == {len(rows[0][1])}:
            return None  # the header leaves out a column of row names
        del lists[rows[0][1][0]]
    strength = "clear" if sample.has_colons else _list_strength(lists, sample.complete)
    if strength == "clear" and len(lists) < len(rows):
        advice = "start its header with #, and give --format adjlist"
        return Shape("a file of adjacency lists", "plausible", None, advice)
    if strength is not None:
        return Shape("a file of adjacency lists", strength, "adjlist")
    cells = {row[0] for row in lists.values() if len(row) == 1} - lists.keys()
    parts = [re.findall(r"[^\s,;|\[\]{}']+", cell) for cell in cells]
    owners = {cells[0] for _, cells in rows}
    known = [all(part in owners for part in found) for found in parts if len(found) > 1]
    if 2 * sum(known) > len(known):
        advice = "give each neighbour a field of its own, and --format adjlist"
        return Shape("a file of adjacency lists", "plausible", None, advice)
    return None


def _list_strength(lists: dict[str, list[str]], complete: bool) -> Strength | None:
    further = [cell for row in lists.values() for cell in row[1:]]
    if not further or any(map(is_attributes, further)):
        return None
    widths = set(map(len, lists.values()))
    named = {cell for row in lists.values() for cell in row}
    numeric = all(map(NUMBER.fullmatch, further))
    loops = any(vertex in row for vertex, row in lists.items())
    repeats = any(len(set(row)) < len(row) for row in lists.values())
    if named <= lists.keys():
        arcs = {(vertex, cell) for vertex, row in lists.items() for cell in row}
        if all((v, u) in arcs for u, v in arcs) and not (widths == {2} and (loops or repeats)):
            return "faint" if numeric and widths == {2} and len(lists) == 3 else "clear"
        if 0 in widths:
            return "clear"
    if repeats or (loops and len(widths) == 1) or len(set(further)) == 1:
        return None
    vertices = lists.keys() | {row[0] for row in lists.values() if row}
    share = sum(cell in vertices for cell in further if cell.lower() not in MISSING) / len(further)
    whole = all(map(str.isdecimal, named | lists.keys()))
    if len(widths) > 1:
        many_widths = len(widths) > 3 and (whole or not complete)
        return "plausible" if share > 0.5 or many_widths else None
    if numeric and widths == {2}:
        return None  # a plain `u v weight`
    if lists.keys().isdisjoint(row[0] for row in lists.values()):
        return None  # some other pair of columns may hold the ends
    return "plausible" if share == 1 or (share > 0.5 and not numeric) else None


SHAPES: tuple[Callable[[Source, Sample, ReadOptions], Shape | None], ...] = (
    _tgf,
    _lgl,
    _matrix,
    _sif,
    _adjacency_lists,
)
