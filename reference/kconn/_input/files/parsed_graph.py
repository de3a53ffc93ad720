"""A graph as its file states it, and what the readers share in making one."""

from array import array
from dataclasses import dataclass, field

from kconn._engine import ints, longs
from kconn._engine.ints import NONE, Ints
from kconn._input.files import limits
from kconn._input.files.options import ReadOptions
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source
from kconn._input.weights import edge_name

WEIGHTS_SET_ASIDE = "weights were set aside"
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
            raise source.error(f"--weights asks for {asked!r}, but no edge has such a value")
        if self.weights.fault is not None:
            edge, line, problem = self.weights.fault
            name = edge_name(self.labels, self.tails[edge], self.heads[edge])
            raise source.error(f"{name} {problem}", line)

    def keep_edges(self, positions: Ints) -> None:
        """Keep the edges at these positions. The weights must have been checked."""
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
        self.weights = None if options.weights is None else EdgeWeights(default_weight)
        self.attributes: VertexAttributes = {}
        self._kept = {*NAME_ATTRIBUTES, options.labels}

    def add_vertex(self, label: str) -> int:
        """Return the position of a vertex, which may be new."""
        return self.number.setdefault(label, len(self.number))

    def add_edge(self, tail: str, head: str, undirected: bool = False) -> None:
        """Append an edge, and its ends if they are new."""
        if undirected:
            self.undirected.append(len(self.tails))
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


def check_vertex_limit(source: Source, count: int, line: int) -> None:
    """Refuse a header whose vertices would take memory out of all proportion to the file."""
    limit = min(limits.FREE_VERTICES + len(source.data), ints.LARGEST - 1)
    if count > limit:
        problem = f"claims {count:,} vertices, over the limit of {limit:,} for a file of this size"
        raise source.error(problem, line)


def require_count(source: Source, things: str, promised: int, found: int) -> None:
    """Refuse a body that contradicts its header."""
    if found != promised:
        cause = "it is cut off" if found < promised else "it has been added to"
        raise source.error(
            f"the header promises {promised:,} {things}, but the file has {found:,}: "
            f"{cause}, or the header is wrong; get the file again, or correct the header"
        )


def numbered_labels(count: int, prefix: str = "") -> list[str]:
    """Return the labels of vertices that a format counts from 1."""
    return [f"{prefix}{number}" for number in range(1, count + 1)]


def several_graphs_notice(count: int) -> str:
    """Say that a file has more graphs than the one that was read."""
    return f"the file holds {count:,} graphs; only the first was read"


DYNAMIC_NOTICE = "the graph changes over time; every edge that it ever has was read"
