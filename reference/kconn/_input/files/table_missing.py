"""Rows of a table in which an end is empty, or is a mark for a missing value such as NA."""

from functools import cached_property

from kconn._input.columns import NUMBER
from kconn._input.files.parsed_graph import EdgeCollector
from kconn._input.files.source import Source
from kconn._input.files.table_layout import Layout
from kconn._input.files.table_rows import is_quoted

_NEVER_NAMES = {"\\N", "#N/A", "<NA>"}
MARKS = frozenset({"", "NA", "N/A", "NaN", "nan", "NULL", "null", "None", *_NEVER_NAMES})

_CHOICE = "give --missing skip to leave such edges out"


class MissingEnds:
    """Decides about each such row. NA may be Namibia, so it takes evidence to call it missing."""

    def __init__(self, source: Source, delimiter: str, layout: Layout, choice: str | None) -> None:
        self._source, self._delimiter, self._layout = source, delimiter, layout
        self._choice = choice
        self._first: tuple[int, int, str] | None = None  # the line, column and mark
        self._skipped = self._without_ends = 0

    def skips(self, line: int, cells: list[str], edges: EdgeCollector) -> bool:
        """Tell whether to leave out a row in which an end is among `MARKS`."""
        ends = self._layout.tail, self._layout.head
        if self._layout.named and not any(cells[column] for column in ends):
            self._without_ends += 1  # a graph database exports its vertices in such rows
            return True
        absent = [column for column in ends if self._is_absent(line, column, cells[column])]
        if absent and self._choice == "skip":
            for column in set(ends) - set(absent):
                edges.add_vertex(cells[column])
            self._skipped += 1
            return True
        for column in absent:
            if not cells[column]:
                problem = f"column {column + 1} is empty, but it holds an end of the edge"
                raise self._source.error(f"{problem}; {_CHOICE}", line)
            self._first = self._first or (line, column, cells[column])
        return False

    def conclude(self, edges: EdgeCollector) -> None:
        """Refuse a mark that differs in kind from the labels, and point out any other."""
        source = self._source
        if self._without_ends:
            source.doubt(
                f"rows with neither end ({self._without_ends:,}) were set aside; "
                "if they list vertices, the isolated ones are lost"
            )
        if self._skipped:
            source.notices.append(f"edges with a missing end ({self._skipped:,}) were left out")
        if self._first is None or self._choice == "keep":
            return
        line, column, mark = self._first
        others = [label for label in edges.number if label not in MARKS]
        numeric = bool(others) and all(map(NUMBER.fullmatch, others))
        if mark in _NEVER_NAMES or numeric or self._labels_are_quoted(column, others):
            problem = f"{mark} stands for a missing end; {_CHOICE}"
            raise source.error(f"{problem}, or --missing keep if it is a vertex", line)
        source.doubt(f"{mark!r} on line {line} was read as a vertex; if it is none, {_CHOICE}")

    def _is_absent(self, line: int, column: int, cell: str) -> bool:
        return cell in MARKS and not (cell and self._quoted(line, column))

    def _labels_are_quoted(self, column: int, others: list[str]) -> bool:
        """Tell whether even a label that needs no quotes has them, as where R wrote the file."""
        plain = next(filter(str.isalnum, others), None)
        if plain is not None:
            return f'"{plain}"'.encode() in self._source.data
        return self._quoted(self._layout.first_line, column)

    def _quoted(self, line: int, column: int) -> bool:
        if not self._lines:
            return False
        return is_quoted(self._lines[line - 1].decode(), self._delimiter, column)

    @cached_property
    def _lines(self) -> list[bytes]:
        """The lines of a file that has quotes."""
        return self._source.data.split(b"\n") if b'"' in self._source.data else []
