"""A graph as its file states it, and what the readers share in making one."""

from array import array
from dataclasses import dataclass, field

from kconn._engine import ints, longs, properties
from kconn._engine.ints import NONE, Ints
from kconn._errors import listed, quoted
from kconn._input.files.options import ReadOptions
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source
from kconn._input.graph import EdgeIds
from kconn._input.weights import edge_name

DYNAMIC_NOTICE = "the graph changes over time; every edge that it ever has was read"
NAME_ATTRIBUTES = ("name", "label", "lab")  # those that hold a vertex's name, likeliest first

VertexAttributes = dict[str, dict[int, str]]  # for each attribute, the text by vertex


@dataclass
class ParsedGraph:
    """Distinct labels, and edges as positions among them."""

    labels: list[str]
    tails: Ints
    heads: Ints
    directed: bool | None  # None if the file does not say, and True if it has any arc
    in_order: bool = False  # whether the labels are sorted as `Graph` keeps them
    two_way: Ints = field(default_factory=ints.empty)  # positions of edges that are two arcs
    symmetric: bool = False  # whether all are: the format cannot put one end of an edge first
    multigraph: bool = False
    weights: EdgeWeights | None = None
    attributes: VertexAttributes = field(default_factory=dict)
    edge_attributes: set[str] = field(default_factory=set)  # the names of any beside the ends
    ids: EdgeIds | None = None
    as_listed: bool = True  # whether the edges are all that the file lists, in its order

    def mark_undirected(self, positions: Ints) -> None:
        """Record which edges the file calls undirected, where it speaks of each edge."""
        if positions.size == self.tails.size > 0:
            self.directed = False
        elif positions.size:
            self.directed, self.two_way = True, positions

    def check_weights(self, source: Source, asked: str | None) -> None:
        """Refuse the first weight that cannot be used, by its edge and its line."""
        if self.weights is None:
            return
        if self.tails.size and not self.weights.given:
            others = listed(map(quoted, sorted(self.edge_attributes - {asked})))
            known = f"; they have {others}" if others else ""
            raise source.error(f"--weights asks for {asked!r}, but no edge has such a value{known}")
        if self.weights.fault is not None:
            edge, line, problem = self.weights.fault
            name = edge_name(self.labels, self.tails[edge], self.heads[edge])
            raise source.error(f"{name} {problem}", line)

    def join_opposite_arcs(self) -> bool:
        """If each arc has a reverse of its weight, make the two one edge. Tell whether they had."""
        weights = None if self.weights is None else self.weights.values
        if properties.unmatched_listing(len(self.labels), self.tails, self.heads, weights):
            return False
        self.keep_edges(properties.each_edge_once(self.tails, self.heads))
        self.directed, self.symmetric = False, True
        return True

    def keep_edges(self, positions: Ints) -> None:
        """Keep the edges at these positions. The weights must have been checked."""
        self.as_listed = False
        self.tails = ints.gather(self.tails, positions)
        self.heads = ints.gather(self.heads, positions)
        if self.weights is not None:
            kept = map(self.weights.values.__getitem__, positions.view())
            self.weights.values = longs.from_values(kept)


class EdgeCollector:
    """Numbers labels as they come, for the readers that meet them as strings."""

    def __init__(self, options: ReadOptions, default_weight: int = NONE) -> None:
        self.number: dict[str, int] = {}
        self.tails, self.heads, self.undirected = array("i"), array("i"), array("i")
        self.mutual = array("i")  # those undirected edges that the file says go both ways
        self.edge_attributes: set[str] = set()
        self.weights = None if options.weights is None else EdgeWeights(default_weight)
        self.attributes: VertexAttributes = {}
        self._kept = {*NAME_ATTRIBUTES, "id", "key", options.labels}

    def add_vertex(self, label: str) -> int:
        """Return the position of a vertex, which may be new."""
        return self.number.setdefault(label, len(self.number))

    def add_edge(
        self, tail: str, head: str, undirected: bool = False, mutual: bool = False
    ) -> None:
        """Append an edge, and its ends if they are new."""
        if undirected:
            self.undirected.append(len(self.tails))
            if mutual:
                self.mutual.append(len(self.tails))
        number = self.number
        self.tails.append(number.setdefault(tail, len(number)))
        self.heads.append(number.setdefault(head, len(number)))

    def add_weight(self, text: str | None, line: int = 0) -> None:
        """Give the next edge its weight, if weights were asked for."""
        if self.weights is not None:
            self.weights.add_text(text, line)

    def keeps(self, attribute: str) -> bool:
        """Tell whether an attribute of vertices is needed. Of the others only the name is kept."""
        return attribute in self._kept or attribute.lower() in NAME_ATTRIBUTES

    def set_attribute(self, vertex: int, attribute: str, text: str) -> None:
        """Record an attribute of a vertex."""
        texts = self.attributes.setdefault(attribute, {})
        if text and self.keeps(attribute):
            texts[vertex] = text

    def graph(self, directed: bool | None) -> ParsedGraph:
        """Return the graph. `directed` holds unless some edge is marked undirected."""
        ends = ints.from_buffer(self.tails), ints.from_buffer(self.heads)
        parsed = ParsedGraph(list(self.number), *ends, directed)
        parsed.weights, parsed.attributes = self.weights, self.attributes
        parsed.edge_attributes, parsed.two_way = self.edge_attributes, ints.from_buffer(self.mutual)
        parsed.mark_undirected(ints.from_buffer(self.undirected))
        return parsed


def weight_column(source: Source, options: ReadOptions, columns: int | None = None) -> int:
    """Return the column of the weights, or `NONE`, for a format that has no names for columns."""
    column = options.unnamed_weight_column
    if options.weights is not None and (column is None or (columns and column >= columns)):
        raise source.error(
            f"this format has no column or attribute {options.weights!r}; "
            "--weights weight, or --weights 3, takes the number that follows the two ends"
        )
    return NONE if column is None else column


def numbered_labels(count: int, prefix: str = "") -> list[str]:
    """Return the labels of vertices that a format counts from 1."""
    return [f"{prefix}{number}" for number in range(1, count + 1)]
