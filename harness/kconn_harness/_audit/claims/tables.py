"""The tables of a claim, from a text or from records, and their columns as parts."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Final

import kconn
from kconn.internal import BLANKS, Row, SplitText, find_header, name_pair
from kconn_harness._audit.claims.given import ClaimedSet, Given, Rows
from kconn_harness._audit.claims.objects import table_of
from kconn_harness._audit.claims.parts import Column, Parts
from kconn_harness._audit.claims.words import Word, plain
from kconn_harness._audit.names import Names
from kconn_harness._export.cells import unguard

DEFAULT_NAME: Final = re.compile(r"x|(?:V|X|column_)?[0-9]+|\[,[0-9]+\]")  # of R and pandas

# The first line of a table that `--output` saves. It is a header even if its words are labels.
_OWN_HEADER: Final = re.compile(
    r"vertex,(?:subgraph|component|level,block|part|cut_vertex)(?:,name|,original_id)?\n"
    r"|source,target(?:,source_(name|original_id),target_\1)?\n"
)
_HEADINGS: Final = (Word.VERTEX, Word.GROUP, Word.BRIDGE, Word.CUT_VERTEX, Word.EDGE, Word.VALUE)


class _Absent(str):
    """The empty cell of a record that lacks the key, as opposed to one whose value is null."""


ABSENT: Final = _Absent()


def read_rows(given: Given, text: str) -> Rows:
    """Split a text into its title, header and rows."""
    names, options, exported = given.names, given.options, _OWN_HEADER.match(text) is not None
    chosen = {plain(name) for name in (options.columns or "").split(",") if not name.isdecimal()}

    def is_header(cells: list[str]) -> bool:
        words = [cell for cell in cells if cell and cell not in names]
        named = (plain(c) in chosen - {""} or any(w.names(c) for w in _HEADINGS) for c in words)
        own = cells[1:] if words and not cells[0] else cells  # after the corner above row names
        by_default = all(DEFAULT_NAME.fullmatch(c) and not c.isdigit() for c in own)
        by_pandas = cells == ["", *map(str, range(len(cells) - 1))]
        return any(named) or by_default or (by_pandas and ("" not in names or len(words) > 1))

    split = SplitText(text.encode(), names.texts, delimiters="," if exported else "\t;,| ")
    stated = False if options.format in ("sets", "membership") else exported or None
    table = find_header(split, stated, is_header)
    if not (table.rows or exported) and any(cell in names for cell in table.header):
        given.rivals.append((f"in line {table.header_line}, which was read as a header", None))
    body = split.padded[len(split.padded) - len(table.rows) :]
    rows = [Row(line, [_label(c, names, exported) for c in cells]) for line, cells in body]
    return Rows(rows, table.header, split.delimiter != BLANKS, table.title)


def _label(cell: str, names: Names, exported: bool) -> str:
    """Undo the apostrophe that keeps a label from being a formula.

    If the graph has both `=a` and `'=a`, the cell `'=a` is the first only in kconn's own table.
    """
    if not cell.startswith("'"):
        return cell
    readings = (unguard(cell), cell) if exported else (cell, unguard(cell))
    return next((label for label in (*readings, cell[1:]) if label in names.texts), cell)


def tabulated(given: Given, data: Any) -> Any:
    """Return records, or a table in any of the layouts of pandas' JSON, as `Rows`."""
    if isinstance(data, list | tuple) and data and all(isinstance(item, dict) for item in data):
        is_table = any(key not in given.names for key in data[0])
        return table_of(*_aligned(data), noun="item") if is_table else data
    if not isinstance(data, dict) or not data:
        return data
    values = list(data.values())
    if data.keys() - {"index"} == {"columns", "data"} and all(type(v) is list for v in values):
        return table_of(data["columns"], data["data"]) if _are_lists(data["data"]) else data
    if all(isinstance(value, dict) for value in values):
        keys, rows = _aligned(values)
        if _head_a_table(given, keys):
            return table_of(["", *keys], ([k, *row] for k, row in zip(data, rows, strict=True)))
        if _head_a_table(given, data):
            return table_of(["", *data], zip(keys, *rows, strict=True))
    elif _are_lists(values) and _head_a_table(given, data):
        are_flat = not any(_are_lists(value) for value in values if value)
        if are_flat and len(set(map(len, values))) == 1 < len(values):
            return table_of(data, zip(*values, strict=True))
    return data


def _are_lists(values: list[Any]) -> bool:
    return all(isinstance(value, list) for value in values)


def _head_a_table(given: Given, keys: Iterable[object]) -> bool:
    words = [key for key in keys if isinstance(key, str) and key not in given.names]
    pair = name_pair(words[:99])
    return (pair is not None and pair.certain) or any(map(Word.VERTEX.names, words))


def _aligned(records: Sequence[Mapping[Any, Any]]) -> tuple[list[Any], list[list[Any]]]:
    keys = list({key: None for record in records for key in record})
    _require_filled(len(keys), records)
    return keys, [[record.get(key, ABSENT) for key in keys] for record in records]


def _require_filled(width: int, rows: Sequence[Any]) -> None:
    if len(rows) * width > 10 * sum(map(len, rows)) + 1_000_000:
        raise kconn.InputError(f"most rows have far fewer cells than the table's {width} columns")


class Table(Parts):
    """Columns by their places from 0. Without a header, they are named by their numbers from 1."""

    def __init__(self, given: Given, data: Rows) -> None:
        rows = [cells for _, cells in data.rows]
        self.header = data.header or list(map(str, range(1, max(map(len, rows), default=0) + 1)))
        self.places = [f"{data.noun} {line}" for line, _ in data.rows]
        width = len(self.header)
        _require_filled(width, rows)
        for place, cells in zip(self.places, rows, strict=True):
            if any(cell != "" for cell in cells[width:]):
                problem = f"has {len(cells)} cells, and the table has {width} columns"
                raise kconn.InputError(f"{place} {problem}")
        self.columns = [Column(c[at] if at < len(c) else "" for c in rows) for at in range(width)]
        super().__init__(given, zip(self.header, self.columns, strict=True))
        self.has_index = self.header[:1] == [""] and all(
            cell != "" or "" in given.names for cell in self.columns[0]
        )

    def take(self, place: int) -> Column:
        """Return a column, which the caller must then judge."""
        self.left.pop(place, None)
        return self.columns[place]

    def named(self) -> list[int]:
        """Return the columns that are left, apart from the row names."""
        return [place for place, (name, _) in self.left.items() if name]

    def add_records(self, records: Sequence[Mapping[Any, Any]]) -> None:
        """Add the columns that a record for each row gives."""
        keys, rows = _aligned(records)
        columns = list(map(Column, zip(*rows, strict=True)))
        self.columns += columns
        self.add(zip(keys, columns, strict=True))

    def vertex_column(self) -> int | None:
        """Return the likeliest column that is named for vertices, and holds them if any does."""
        named = self.find(Word.VERTEX, lambda cells: all(c in self.given.names for c in cells))
        return next(iter(named or self.find(Word.VERTEX)), None)

    def chosen(self, *counts: int) -> list[Column]:
        """Take the columns that the caller has named, or numbered from 1."""
        names, places = list(map(plain, self.header)), []
        for name in map(str.strip, (self.given.options.columns or "").split(",")):
            if plain(name) in names:
                places.append(names.index(plain(name)))
            elif name.isdecimal() and len(name) < 10 and 1 <= int(name) <= len(names):
                places.append(int(name) - 1)
            else:
                raise kconn.InputError(f"the claim has no column {name!r:.40}")
        if len(places) not in counts:
            wanted = " or ".join(map(str, counts))
            raise kconn.InputError(f"--claim-columns needs {wanted} here, not {len(places)}")
        return list(map(self.take, places))

    def unclear(self, example: str) -> kconn.InputError:
        """Return the error for a table in which it is not clear which columns hold the claim."""
        columns = ", ".join(f"{name:.30}" for name in self.header[:12] if name)
        problem = f"cannot tell which of the columns {columns} hold the claim"
        cure = ", or start a title with #" * self.given.from_file
        return kconn.InputError(f"{problem}; give --claim-columns {example}{cure}")

    def lists(self, rows: Iterable[Iterable[Any]]) -> list[ClaimedSet]:
        """Return the labels that each row gives, with its place."""
        return list(map(self.given.labels, self.places, rows))
