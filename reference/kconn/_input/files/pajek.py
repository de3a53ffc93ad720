"""Pajek: `*Vertices n`, then sections of arcs and edges, as pairs, as lists or as a matrix.

A vertex is named by its number, and has a `label`. An edge without a weight has the weight 1.
"""

import re

from kconn._errors import InputError
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import (
    DYNAMIC_NOTICE,
    EdgeCollector,
    ParsedGraph,
    numbered_labels,
    weight_column,
)
from kconn._input.files.source import Source
from kconn._input.lines import filled_lines

_EDGE_SECTIONS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")
# A project file also has these, each with a `*Vertices` of its own.
_OTHER_OBJECTS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
_LABEL = re.compile(r'\s*\S+\s+(?:"([^"]*)"(?!\S)|([^\s"]\S*))')
_NUMBER = re.compile(r"[-+]?\.?\d")
_TIMES = re.compile(rb"\s\[[\d,*\- ]+\][ \t]*\n")
_CHARACTER = re.compile(r"&#(\d{1,4});")


def read_pajek(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first network. Several relations make one graph together."""
    return _Reader(source, options).read()


class _Reader:
    def __init__(self, source: Source, options: ReadOptions) -> None:
        weight_column(source, options, 3)
        self._source, self._options = source, options
        self._edges = EdgeCollector(options, default_weight=1)
        self._labels: list[str] = []
        self._first_mode = 0  # the number of vertices on the first side of a two-mode network
        self._networks = 0
        self._section = ""  # or nothing, where lines are passed over
        self._sections: set[str] = set()
        self._relations: set[str] = set()
        self._matrix: list[tuple[int, list[str]]] = []  # the lines of the one that is being read
        self._line = 0

    def read(self) -> ParsedGraph:
        source = self._source
        for self._line, text in filled_lines(source.data):
            fields = text.split()
            if fields[0].startswith("%"):
                continue
            if fields[0].startswith("*"):
                self._begin_section(fields)
            elif self._section == "*vertices":
                self._vertex_line(text, fields)
            elif self._section == "*matrix":
                self._matrix.append((self._line, fields))
            elif self._section in _EDGE_SECTIONS:
                self._edge_line(fields)
            elif not self._networks:
                source.leave_unused("the lines above *Vertices")
        self._end_matrix()
        if not self._networks:
            raise source.error("has no line `*Vertices N`, so it is cut off or is not Pajek")
        self._give_notices()
        has_arcs = len(self._edges.tails) > 0 or not self._sections & {"*edges", "*edgeslist"}
        return self._edges.graph(has_arcs)

    def _give_notices(self) -> None:
        source = self._source
        if not self._sections:
            source.doubt("the file has no *Arcs or *Edges, so it may be cut off")
        if len(self._relations) > 1:
            source.doubt(f"the file has {len(self._relations)} relations; all were read as edges")
        if _TIMES.search(source.data):
            source.doubt(DYNAMIC_NOTICE)
        source.count_graphs(self._networks)

    def _begin_section(self, fields: list[str]) -> None:
        self._end_matrix()
        keyword, previous = fields[0].lower(), self._section
        self._section = ""
        if keyword in _OTHER_OBJECTS:
            self._section = keyword
            self._source.name_unused("the sections", fields[:1])
        elif keyword == "*vertices" and previous in _OTHER_OBJECTS:
            return
        elif keyword == "*vertices":
            self._networks += 1
            if self._networks == 1:
                self._section = keyword
                self._count_vertices(fields[1:3])
        elif keyword in _EDGE_SECTIONS:
            if not self._networks:
                raise self._error(f"{fields[0]} comes before *Vertices")
            if self._networks == 1:
                self._section = keyword
                self._sections.add(keyword)
                self._relations.update(field for field in fields[1:2] if field.startswith(":"))
        elif keyword != "*network" and not self._networks:
            self._source.name_unused("the sections", fields[:1])
        elif keyword != "*network":
            raise self._error(f"kconn cannot read a section {fields[0][:40]!r}; save it as *Arcs")

    def _count_vertices(self, counts: list[str]) -> None:
        numbers = [int(count) for count in counts if re.fullmatch(r"[0-9]{1,18}", count)]
        if not numbers or numbers[-1] > numbers[0]:
            raise self._error("expected `*Vertices N`, or `*Vertices N N1` with N1 at most N")
        self._source.check_vertex_limit(numbers[0], self._line)
        self._first_mode = numbers[1] if numbers[1:] else 0
        self._labels = numbered_labels(numbers[0])
        self._edges.number = {label: v for v, label in enumerate(self._labels)}

    def _vertex(self, field: str) -> str:
        label = field.lstrip("0")
        if label not in self._edges.number:
            allowed = f"the header allows 1 to {len(self._labels)}"
            raise self._error(f"{field[:40]!r} is not a vertex: {allowed}")
        return label

    def _vertex_line(self, text: str, fields: list[str]) -> None:
        vertex = self._edges.number[self._vertex(fields[0])]
        found = _LABEL.match(text)
        if found is not None:
            label = _CHARACTER.sub(lambda code: chr(int(code[1])), found[1] or found[2] or "")
            self._edges.set_attribute(vertex, "label", label)
        if text[found.end() :].strip() if found else fields[1:]:
            self._source.leave_unused("the fields after the labels of vertices")
        if found is None and fields[1:] and self._options.labels == "label":
            raise self._error("a quote is not closed, or text follows it without a space")

    def _edge_line(self, fields: list[str]) -> None:
        if fields[0].endswith(":"):  # the line names its relation
            self._relations.add(":" + fields.pop(0)[:-1])
        undirected = self._section.startswith("*edges")
        if self._section.endswith("list"):
            tail, *heads = (self._vertex(field.removeprefix("-")) for field in fields or [""])
            for head in heads:
                self._add(tail, head, undirected, None)
        elif len(fields) < 2:
            raise self._error("a vertex is missing, so the line is cut off or incomplete")
        else:
            # Drawing parameters, such as `c Red`, may follow the ends at once.
            is_weight = len(fields) == 3 or (len(fields) > 3 and _NUMBER.match(fields[2]))
            weight = fields[2] if is_weight and not fields[2].startswith("[") else None
            self._add(self._vertex(fields[0]), self._vertex(fields[1]), undirected, weight)
            if fields[2 + (weight is not None) :]:
                self._source.leave_unused("the fields after the weights of edges")

    def _end_matrix(self) -> None:
        """Read the entries, which may be wrapped. Like igraph, pass over any end of a long row."""
        if self._section != "*matrix":
            return
        rows, columns = self._first_mode or len(self._labels), len(self._labels) - self._first_mode
        lines, self._matrix, end = self._matrix, [], self._line
        widths = [len(fields) for _, fields in lines]
        if len(lines) == rows > 0 and min(widths) >= columns < max(widths):
            self._source.doubt(
                f"the matrix has entries beyond column {columns}, which were not read"
            )
            lines = [(line, fields[:columns]) for line, fields in lines]
        found = sum(len(fields) for _, fields in lines)
        self._source.require_count("entries in the matrix", rows * columns, found)
        entries = ((line, field) for line, fields in lines for field in fields)
        for entry, (line, field) in enumerate(entries):
            self._line = line
            try:
                is_edge = float(field) != 0
            except ValueError:
                raise self._error(f"the entry {field[:40]!r} is not a number") from None
            if is_edge:
                row, column = divmod(entry, columns)
                head = self._labels[self._first_mode + column]
                self._add(self._labels[row], head, self._first_mode > 0, field)
        self._line = end

    def _add(self, tail: str, head: str, undirected: bool, weight: str | None) -> None:
        self._edges.add_edge(tail, head, undirected)
        self._edges.add_weight(weight, self._line)
        if weight not in (None, "1", "1.0") and self._options.weights is None:
            self._source.leave_unused("the weights of the edges")

    def _error(self, problem: str) -> InputError:
        return self._source.error(problem, self._line)
