"""Arrays: an adjacency matrix, one edge to a row, or one edge to a column."""

import sys
from collections.abc import Hashable, Sequence
from numbers import Real
from typing import Any, Literal

from kconn._errors import InputError
from kconn._input.objects.edge_list import EdgeList

Layout = Literal["matrix", "rows", "columns"]

_SETTLE = {
    "matrix": "scipy.sparse.coo_array(A) for an adjacency matrix",
    "rows": "list(map(tuple, A)) for one edge in each row",
    "columns": "list(zip(*A)) for one edge in each column",
}


def add_sparse_matrix(edges: EdgeList, matrix: Any) -> None:
    """Read each stored entry as an edge, even a zero, as `scipy.sparse.csgraph` does."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    if edges.wanted is not None:
        entries.sum_duplicates()
    if matrix.format in ("bsr", "dia"):  # these pad their blocks and diagonals with zeros
        entries.eliminate_zeros()
    zeros = int(((entries.data == 0) & (entries.row != entries.col)).sum())
    if zeros and edges.wanted is None:
        edges.warnings.append(
            f"stored zeros ({zeros:,}) were kept as edges; eliminate_zeros() drops them"
        )
    _add_entries(edges, range(matrix.shape[0]), entries.row, entries.col, entries.data)


def add_array(edges: EdgeList, source: Any) -> None:
    """Read a NumPy array, or anything that converts to one."""
    array = sys.modules["numpy"].asarray(source)
    if array.ndim == 1 or not array.size:
        edges.add_edges(array.tolist() if array.size else [])
        return
    if array.ndim != 2:
        raise InputError(f"expected an array of two dimensions, not of shape {array.shape}")
    numeric = array.dtype.kind in "biuf"
    small = array.tolist() if max(array.shape) <= 3 else []
    layout = layout_of(edges, array.shape, numeric, small)
    masked = hasattr(source, "filled") and source.mask.any()
    if layout == "matrix":
        add_dense_matrix(edges, source.filled(0) if masked else array)
        return
    if masked:
        raise InputError("the array has masked entries; drop those edges")
    columns = array if layout == "columns" else array.T
    weights = columns[2].tolist() if len(columns) == 3 else None
    if weights and edges.wanted is None:
        edges.notices.append("not used: column 3")
    if array.dtype.kind in "iu":
        _add_integer_ends(edges, columns[:2], weights)
    else:
        # Weights may be what made the whole array one of floats.
        ends = [as_whole(column.tolist()) if weights else column.tolist() for column in columns[:2]]
        edges.add_columns(ends[0], ends[1], weights)


def add_dense_matrix(edges: EdgeList, matrix: Any, labels: Sequence[Hashable] = ()) -> None:
    """Read each entry of a square NumPy array that is not zero as an edge."""
    try:
        matrix = matrix.astype(float) if matrix.dtype.kind == "O" else matrix
    except TypeError:  # a column of pandas that may hold NA
        raise InputError("the matrix has a missing entry; use 0 for no edge") from None
    rows, columns = matrix.nonzero()
    _add_entries(edges, labels or range(len(matrix)), rows, columns, matrix[rows, columns])


def layout_of(edges: EdgeList, shape: tuple[int, int], numeric: bool, small: list[Any]) -> Layout:
    """Tell how an array holds its edges, or refuse it. `small` is its content, up to 3 by 3."""
    rows, columns = shape
    if rows == columns and numeric and rows not in (2, 3):
        return "matrix"
    if columns not in (2, 3):
        if rows == 2:
            return "columns"
        raise InputError(
            f"an array of shape {shape} is no graph; expected (m, 2) or (2, m) for edges, "
            "(m, 3) for weighted edges, or a square of numbers for an adjacency matrix"
        )
    if rows not in (2, columns):
        return "rows"
    if columns == 2:
        return _two_by_two(edges, small, numeric)
    layouts = _small_layouts(small, numeric, edges.wanted is not None)
    if len(layouts) > 1:
        ways = ", or ".join(_SETTLE[layout] for layout in layouts)
        raise InputError(f"an array A of shape {shape} can be read in several ways; pass {ways}")
    return layouts[0]


def _two_by_two(edges: EdgeList, rows: list[Any], numeric: bool) -> Layout:
    """One edge to a row is the convention, unless only a matrix can hold such values."""
    cells = [*rows[0], *rows[1]]
    if numeric and (edges.wanted is not None or all(type(cell) is bool for cell in cells)):
        return "matrix"
    if cells != [0, 1, 1, 0] and (numeric or cells[1] != cells[2]):  # or all readings agree
        edges.warnings.append(
            "the 2 by 2 array A was read as one edge in each row; otherwise pass "
            f"{_SETTLE['columns']}, or {_SETTLE['matrix']}"
        )
    return "rows"


def as_whole(values: list[Any]) -> list[Any]:
    """Return a list in which 3.0 has become 3."""
    return [int(v) if isinstance(v, float) and v.is_integer() else v for v in values]


def is_number(value: object) -> bool:
    """Tell whether a value may be an entry of a matrix."""
    return isinstance(value, Real) or type(value).__name__ in ("bool", "bool_")


def without_nan(entry: tuple[Hashable, Hashable, Any]) -> tuple[Hashable, Hashable, Any]:
    """Return an entry of a matrix with its row and column, or refuse it."""
    u, v, value = entry
    if value != value:
        raise InputError(f"entry ({u!r:.40}, {v!r:.40}) of the matrix is NaN; use 0 for no edge")
    return entry


def _small_layouts(rows: list[Any], numeric: bool, weighted: bool) -> list[Layout]:
    """List the readings of a 2 by 3 or 3 by 3 array that are plausible and differ."""
    cells = [cell for row in rows for cell in row]
    if len(rows) == 3:
        if not numeric:
            return ["rows"]
        hollow = not any(row[i] for i, row in enumerate(rows))
        if hollow or set(cells) <= {0, 1} or any(cell % 1 for row in rows for cell in row[:2]):
            return ["matrix"]
        return ["rows"] if any(row[2] % 1 for row in rows) else ["rows", "matrix"]
    kinds = [{type(cell) for cell in as_whole(list(column))} for column in zip(*rows, strict=True)]
    return ["rows"] if weighted or kinds[2] != kinds[0] else ["rows", "columns"]


def _add_integer_ends(edges: EdgeList, ends: Any, weights: list[Any] | None) -> None:
    """Add edges without making a Python object for each end."""
    labels, places = sys.modules["numpy"].unique(ends.ravel(), return_inverse=True)
    if edges.weights is not None:
        if weights is None:
            raise InputError("the array has no weights; they need a third column")
        edges.weights += weights
    _add_places(edges, labels.tolist(), *places.reshape(2, -1))


def _add_entries(
    edges: EdgeList, labels: Sequence[Hashable], rows: Any, columns: Any, values: Any
) -> None:
    for entry in (values != values).nonzero()[0][:1]:
        without_nan((labels[rows[entry]], labels[columns[entry]], values[entry]))
    edges.is_matrix = True
    if edges.weights is not None:
        edges.weights += values.tolist()
    elif (values != 1).any():
        edges.notices.append("not used: the values of the entries")
    _add_places(edges, labels, rows, columns)


def _add_places(edges: EdgeList, labels: Sequence[Hashable], tails: Any, heads: Any) -> None:
    numbers = sys.modules["numpy"].array(edges.add_vertices(labels), dtype="intc")
    edges.tails.frombytes(numbers[tails].tobytes())
    edges.heads.frombytes(numbers[heads].tobytes())
