"""The integer-level interface for `kconn_harness`. It may change in any release.

Everything that the harness needs beyond the public names is named here, and import-linter
refuses the rest. Vertices are numbers: vertex v is `graph.vertices[v]`.
"""

from array import array
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet

from kconn._arguments import one_of, positive
from kconn._collector import collector_paused
from kconn._engine import ints
from kconn._engine.digraph import Inducer
from kconn._engine.fans.solver import find_cut
from kconn._engine.ints import is_compiled
from kconn._input.files import FORMATS
from kconn._input.files import load as load_text
from kconn._input.files.graph6 import read_stream as read_graph6_stream
from kconn._input.files.plain import encode as plain_json
from kconn._input.files.unpack import display_name
from kconn._input.graph import Graph, OtherNames
from kconn._input.interop import as_graph
from kconn._input.numbered import NumberedGraph
from kconn._input.tables.cells import is_missing
from kconn._input.tables.header import find_header
from kconn._input.tables.names import name_pair
from kconn._input.tables.rows import BLANKS, Row, SplitText
from kconn._questions import ask
from kconn._questions.answer import Answer, Progress, verify
from kconn._questions.bridges import Bridges
from kconn._questions.cut_vertices import CutVertices
from kconn._questions.cuts import NumberedCut
from kconn._questions.hierarchy import Block
from kconn._questions.paths import Carrying, PathFinder, from_source
from kconn._questions.question import FIXED_KIND, TAKES_K, Kind, Question, QuestionName
from kconn._questions.subgraphs import Method, Result, Subgraph, new_proof
from kconn._questions.vertex_set import VertexSet

__all__ = [
    "BLANKS",
    "FIXED_KIND",
    "FORMATS",
    "TAKES_K",
    "Answer",
    "Carrying",
    "Fans",
    "Kind",
    "Method",
    "NumberedCut",
    "NumberedGraph",
    "OtherNames",
    "PathFinder",
    "Progress",
    "QuestionName",
    "Row",
    "SplitText",
    "Subsets",
    "VertexSet",
    "as_graph",
    "ask",
    "collector_paused",
    "cut_at",
    "display_name",
    "edge_ids",
    "find_header",
    "given_edges",
    "given_order",
    "graph_from_arrays",
    "graph_from_numbers",
    "is_compiled",
    "is_missing",
    "load_text",
    "name_pair",
    "numbered",
    "numbers",
    "one_of",
    "other_names",
    "own_numbers",
    "plain_json",
    "positive",
    "read_graph6_stream",
    "reread",
    "split_count",
    "splits",
    "strong_component",
    "verify",
    "warnings_about",
]


def numbered(graph: Graph) -> NumberedGraph:
    """Return the graph by vertex number."""
    return graph._numbered


def numbers(members: VertexSet) -> list[int]:
    """Return the sorted vertices of a subgraph, block or component. Do not change the list."""
    return members._numbers


def own_numbers(block: Block) -> list[int]:
    """Return the vertices of a block that are not in its largest child, without listing those."""
    return sorted(block._tree.blocks[block._number].own.view())


def given_order(graph: Graph) -> list[int]:
    """Return the vertices in the order in which their file or Python object declares them."""
    return list(map(graph._numbered.by_name.__getitem__, graph._as_given[0]))


def given_edges(graph: Graph) -> list[tuple[int, int]] | None:
    """Return the edges as their file or object lists them, with loops, repeats and weights of 0.

    Return None if some that it lists were left out, so that a place in the list would mislead.
    """
    _, tails, heads, _ = graph._as_given
    if graph._listed is None:
        return None
    number = given_order(graph)
    return [(number[tails[edge]], number[heads[edge]]) for edge in range(graph._listed)]


def edge_ids(graph: Graph) -> tuple[str, list[tuple[str, int, int]]] | None:
    """Return the name of a table's column of ids, and the id, tail and head of each of its rows."""
    if graph._edge_ids is None:
        return None
    (_, tails, heads, _), number = graph._as_given, given_order(graph)
    ids = enumerate(graph._edge_ids.cells())
    return graph._edge_ids.column, [(own, number[tails[i]], number[heads[i]]) for i, own in ids]


def warnings_about(graph: Graph) -> tuple[str, ...]:
    """Return those of the graph's notices that suggest a misreading."""
    return graph._warnings


def other_names(graph: Graph) -> OtherNames | None:
    """Return the names that were set aside in reading a file, by vertex."""
    if graph._other_names is None:
        return None
    names: list[str | None] = [None] * len(graph.vertices)
    for v, name in zip(given_order(graph), graph._other_names.names, strict=True):
        names[v] = name
    return graph._other_names._replace(names=names)


def graph_from_numbers(
    labels: Sequence[Hashable],
    edges: Collection[tuple[int, int]],
    *,
    directed: bool,
    multigraph: bool,
    weights: Sequence[int] | None = None,
) -> Graph:
    """Build a graph from distinct labels, and edges as positions among them."""
    tails, heads = (ints.from_values(edge[end] for edge in edges) for end in (0, 1))
    return Graph._from_indices(
        labels, tails, heads, directed=directed, multigraph=multigraph, weights=weights
    )


def graph_from_arrays(
    n: int,
    tails: "array[int]",
    heads: "array[int]",
    *,
    directed: bool,
    multigraph: bool,
    weights: Iterable[int] | None = None,
) -> Graph:
    """Build a graph whose labels are 0 to n - 1, from the ends of its edges as C ints."""
    ends = ints.from_buffer(tails), ints.from_buffer(heads)
    return Graph._from_indices(
        range(n), *ends, directed=directed, multigraph=multigraph, weights=weights, in_order=True
    )


def reread(graph: Graph, *, directed: bool, multigraph: bool, weighted: bool = False) -> Graph:
    """Return the edges as they were given as another kind of graph, with the same numbers."""
    names, tails, heads, weights = graph._as_given
    kept = weights.view() if weighted and weights is not None else None
    return Graph._from_indices(
        names, tails, heads, directed=directed, multigraph=multigraph, weights=kept
    )


def split_count(result: Result) -> int:
    """Count the splits of the certificate."""
    return int(result._proof.splits.count)


def splits(result: Result) -> Iterator[tuple[int, NumberedCut]]:
    """Yield each split with its number. Its piece is valid until the next split is asked for."""
    return result._splits()


def cut_at(answer: Bridges | CutVertices, *item: int) -> NumberedCut | None:
    """Return by its smaller side the cut at an edge or a vertex, if that is in the answer.

    Its piece is the strong component. Its sets are views, so a large one costs no time.
    """
    return answer._numbered_cut(*item)


def strong_component(answer: Bridges | CutVertices, v: int) -> AbstractSet[int]:
    """Return a view of the strongly connected component of a vertex, in O(log n) time."""
    return answer._component(v)


class Fans:
    """The fans of one subgraph, each read off the proof when it is asked for."""

    def __init__(self, subgraph: Subgraph) -> None:
        self._graph, self._witness = subgraph._graph._numbered, subgraph._witness
        self._starts = [self._witness.starts(fans) for fans in self._witness.fans]
        self.order = self._witness.members().to_list()
        self.anchors = int(self._witness.anchors)  # so many vertices at the front have no fan

    def at(self, place: int) -> Iterator[Carrying]:
        """Yield the paths from `order[place]` and then, in a directed graph, those to it."""
        for fans, starts in zip(self._witness.fans, self._starts, strict=True):
            walks = fans.paths(starts[starts.size - len(self.order) + place], self._witness.ids)
            paths = from_source(self._graph, self.order[place], walks)
            yield paths if fans.outward else [(path[::-1], amount) for path, amount in paths]


class Subsets:
    """Looks at many sets of vertices of one graph, each at a cost that is local to the set."""

    def __init__(self, graph: Graph, connectivity: Kind) -> None:
        self._graph, self._connectivity = graph, connectivity
        self._inducer = Inducer(graph._numbered.digraph_for(connectivity))

    def edges(self, members: Sequence[int]) -> list[list[tuple[int, int]]]:
        """For each member, list the places of its heads in the set, with each arc's weight."""
        arcs = self._inducer.induce(ints.from_values(members)).out
        return [
            [(arcs.heads[arc], arcs.weight(arc)) for arc in range(arcs.first[u], arcs.first[u + 1])]
            for u in range(len(members))
        ]

    def small_cut(self, members: frozenset[int], k: int) -> NumberedCut | None:
        """Return a cut below k by its smaller side, if there is one. The set is not too small."""
        proof = new_proof(self._graph, Question("subgraphs", self._connectivity, k))
        cut = find_cut(self._inducer.induce(ints.from_values(sorted(members))), proof, 0)
        return None if cut is None else NumberedCut.of(cut, members)
