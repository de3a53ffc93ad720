"""Rows of a table in which an end is empty, or is a mark for a missing value such as NA."""

from kconn._errors import listed, quoted
from kconn._input.files.parsed_graph import EdgeCollector
from kconn._input.files.source import Source
from kconn._input.files.table_layout import Layout
from kconn._input.tables.cells import MISSING_MARKS, NUMBER
from kconn._input.tables.rows import SplitText

_NEVER_NAMES = {"\\N", "#N/A", "<NA>"}
_CHOICE = "give --missing skip to leave such edges out"


class MissingEnds:
    """Decides about each such row. NA may be Namibia, so it takes evidence to call it missing."""

    def __init__(self, source: Source, text: SplitText, layout: Layout, choice: str | None) -> None:
        self._source, self._text, self._layout, self._choice = source, text, layout, choice
        self._first: tuple[int, str] | None = None  # the line and the mark
        self._other_ends: dict[str, None] = {}  # of the edges that were left out
        self._skipped = self._without_ends = 0

    def skips(self, line: int, cells: list[str]) -> bool:
        """Tell whether to leave out the row that was split last, in which an end is a mark."""
        ends = self._layout.tail, self._layout.head
        if self._layout.named and not any(cells[column] for column in ends):
            self._without_ends += 1  # a graph database exports its vertices in such rows
            return True
        marks = (column for column in ends if cells[column] in MISSING_MARKS)
        absent = [c for c in marks if not (cells[c] and self._text.is_quoted(c))]
        if absent and self._choice == "skip":
            self._other_ends |= {cells[column]: None for column in ends if column not in absent}
            self._skipped += 1
            return True
        for column in absent:
            if not cells[column]:
                problem = f"column {column + 1} is empty, but it holds an end of the edge"
                raise self._source.error(f"{problem}; {_CHOICE}", line)
            self._first = self._first or (line, cells[column])
        return False

    def conclude(self, edges: EdgeCollector) -> None:
        """Say what was left out. Refuse a mark that differs in kind from the labels."""
        source = self._source
        if self._without_ends:
            source.doubt(
                f"rows with neither end ({self._without_ends:,}) were set aside; "
                "if they list vertices, the isolated ones are lost"
            )
        if self._skipped:
            source.notices.append(f"edges with a missing end ({self._skipped:,}) were left out")
        if alone := [label for label in self._other_ends if label not in edges.number]:
            source.doubt(
                f"{listed(map(quoted, alone))} occurs only in those rows, and was kept as an "
                "isolated vertex; if it is a total or a note, delete its row"
            )
        for label in alone:
            edges.add_vertex(label)
        if self._first is None or self._choice == "keep":
            return
        line, mark = self._first
        others = [label for label in edges.number if label not in MISSING_MARKS]
        numeric = bool(others) and all(map(NUMBER.fullmatch, others))
        # R puts even a label that needs no quotes in them.
        plain = next(filter(str.isalnum, others), "")
        if mark in _NEVER_NAMES or numeric or (plain and f'"{plain}"'.encode() in source.data):
            problem = f"{mark} stands for a missing end; {_CHOICE}"
            raise source.error(f"{problem}, or --missing keep if it is a vertex", line)
        source.doubt(f"{mark!r} on line {line} was read as a vertex; if it is none, {_CHOICE}")
