"""Data frames, through Narwhals: one edge to a row, or else an adjacency matrix."""

from typing import Any

from kconn._errors import InputError
from kconn._input.objects import arrays, records
from kconn._input.objects.edge_list import EdgeList
from kconn._input.tables.cells import SAMPLE_ROWS
from kconn._input.tables.names import named_ends
from kconn._input.tables.squares import could_be_edges, is_adjacency

_LIBRARIES = {"pandas", "polars", "pyarrow", "narwhals", "modin", "cudf", "dask"}
_IF_EDGES = 'if it lists edges, name two columns "source" and "target"'


def as_frame(source: object) -> Any:
    """Return a data frame as Narwhals wraps it, or None for any other object."""
    if not any(kind.__module__.partition(".")[0] in _LIBRARIES for kind in type(source).__mro__):
        return None
    import narwhals

    try:
        frame: Any = narwhals.from_native(source, pass_through=True)
    except narwhals.exceptions.NarwhalsError as error:
        raise InputError(f"the data frame cannot be read: {' '.join(str(error).split())}") from None
    if isinstance(frame, narwhals.LazyFrame):
        return frame.collect()
    return frame if isinstance(frame, narwhals.DataFrame) else None


def add_frame(edges: EdgeList, frame: Any) -> None:
    """Read a frame whose rows are named like its columns as a matrix, and others as edges."""
    names = frame.columns
    index = getattr(frame.to_native(), "index", None)  # only pandas and its like have one
    numeric = [kind.is_numeric() or str(kind) == "Boolean" for kind in frame.schema.values()]
    if all(numeric) and index is not None and _name_the_same(list(index[: len(names) + 1]), names):
        arrays.add_dense_matrix(edges, frame.to_native().loc[names].to_numpy(), names)
    elif len(frame) == len(names) - 1 and _has_names_in_front(frame, numeric):
        labels = frame[:, 0].to_list()
        arrays.add_dense_matrix(edges, frame[:, labels].to_numpy(), labels)
    elif named_ends(list(map(str, names))):
        _add_edges(edges, frame)
    elif all(numeric) and _is_matrix(edges, frame, index):
        arrays.add_dense_matrix(edges, frame.to_numpy(), names)
    elif index is not None and (index.nlevels > 1 or named_ends([*map(str, index.names + names)])):
        raise InputError("the ends may be in the index of this frame; call reset_index() first")
    else:
        _add_edges(edges, frame)


def _add_edges(edges: EdgeList, frame: Any) -> None:
    chosen = records.choose_columns(edges, frame.columns, frame.head(SAMPLE_ROWS).rows())
    records.add_chosen(edges, {name: frame.get_column(name).to_list() for name in chosen})


def _name_the_same(rows: list[Any], columns: list[Any]) -> bool:
    """Tell whether rows and columns have the same names, other than those that pandas gives."""
    same = len(rows) == len(columns) and set(rows) == set(columns)
    return same and columns != list(range(len(columns)))


def _has_names_in_front(frame: Any, numeric: list[bool]) -> bool:
    """Tell whether the first column names the others, as in a matrix that was read from CSV."""
    if numeric[0] or not all(numeric[1:]):
        return False
    return _name_the_same(frame[:, 0].to_list(), frame.columns[1:])


def _is_matrix(edges: EdgeList, frame: Any, index: Any) -> bool:
    """Judge a frame of numbers by its shape and content. Refuse it if they leave that open."""
    rows, columns = frame.shape
    if min(rows, columns) < 3:
        return False
    top = [[cell or 0 for cell in row] for row in frame.head(100).rows()]
    if rows != columns:
        if columns > 3 and all(cell in (0, 1) for row in top for cell in row):
            raise InputError(f"an adjacency matrix must be square, not {frame.shape}; {_IF_EDGES}")
        return False
    like_an_array = frame.columns == list(range(columns)) and rows > 3
    verdict = like_an_array or is_adjacency(top, columns)
    if verdict is None:
        advice = f"if so, pass scipy.sparse.coo_array(frame), and {_IF_EDGES}"
        problem = f"this square frame may be an adjacency matrix; {advice}"
        if not could_be_edges(top):
            raise InputError(problem)
        edges.warnings.append(problem)
    if verdict and index is not None and list(index) != list(range(rows)):
        raise InputError(f"the rows and columns of this matrix have different names; {_IF_EDGES}")
    return bool(verdict)
