"""What bridges and cut vertices share: dominator trees are their proof, and show their cuts."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from collections.abc import Set as AbstractSet
from functools import cached_property

from kconn._engine.dominators.low_high import low_high_order
from kconn._engine.dominators.strong_cuts import component_roots
from kconn._engine.dominators.trees import DominatorForest, dominator_forest
from kconn._engine.writer import Writer
from kconn._input.graph import Graph
from kconn._questions.answer import Answer, Item, Progress
from kconn._questions.cuts import NumberedCut
from kconn._questions.question import Question


class DominatorAnswer(Answer[Item]):
    """An answer that is read off one dominator tree for each strong component and direction."""

    def __init__(self, graph: Graph, question: Question, forests: list[DominatorForest]) -> None:
        super().__init__(graph, question)
        self._forests = forests

    def _fields(self) -> dict[str, object]:
        return {}

    def _write_proof(self, writer: Writer) -> None:
        for forest in self._forests:
            order, depths = low_high_order(forest)
            writer.write(b',\n"out":{"order":' if forest.outward else b',\n"in":{"order":')
            writer.numbers(order, 0, order.size)
            writer.write(b',\n"depths":')
            writer.numbers(depths, 0, depths.size)
            writer.write(b"}")
        if not self.graph.directed:
            writer.write(b',\n"in":null')

    @cached_property
    def _roots(self) -> dict[bool, list[int]]:
        return {forest.outward: forest.roots().to_list() for forest in self._forests}

    def _tree(self, forest: DominatorForest, v: int) -> range:
        """Return the nodes of the tree that holds a vertex."""
        roots = self._roots[forest.outward]
        root = roots[bisect_right(roots, forest.node[v]) - 1]
        return range(root, root + forest.size[root])

    def _component(self, v: int) -> AbstractSet[int]:
        """Return the strongly connected component of a vertex."""
        return _Vertices(self._forests[0], self._tree(self._forests[0], v))

    def _cut_above(self, forest: DominatorForest, node: int, by_vertex: bool) -> NumberedCut:
        """Return by its smaller side the cut between a subtree and the rest of its tree.

        If `by_vertex`, the top of the subtree is the separator.
        """
        v, end = forest.vertex[node], node + forest.size[node]
        tree, separator = self._tree(forest, v), {v} if by_vertex else set()
        below = _Vertices(forest, range(node + len(separator), end))
        above = _Vertices(forest, range(tree.start, node), range(end, tree.stop))
        if len(below) <= len(above):
            return NumberedCut(not forest.outward, below, separator, _Vertices(forest, tree))
        return NumberedCut(forest.outward, above, separator, _Vertices(forest, tree))


def dominator_forests(graph: Graph, progress: Progress) -> list[DominatorForest]:
    """Return the trees of the strong components, and in a digraph those of their reverses too."""
    digraph = graph._numbered.digraph
    forests: list[DominatorForest] = []
    for outward, roots in zip(digraph.directions(), component_roots(digraph), strict=True):
        progress(0.1 + 0.4 * len(forests))
        forests.append(dominator_forest(digraph, outward, roots))
    progress(0.9)
    return forests


class _Vertices(AbstractSet[int]):
    """The vertices in some ranges of nodes. It copies nothing, so a large set costs no time."""

    def __init__(self, forest: DominatorForest, *ranges: range) -> None:
        self._forest, self._ranges = forest, ranges

    def __contains__(self, v: object) -> bool:
        if not (isinstance(v, int) and 0 <= v < self._forest.node.size):
            return False
        return any(self._forest.node[v] in nodes for nodes in self._ranges)

    def __iter__(self) -> Iterator[int]:
        for nodes in self._ranges:
            yield from self._forest.vertex.view()[nodes.start : nodes.stop]

    def __len__(self) -> int:
        return sum(map(len, self._ranges))

    @classmethod
    def _from_iterable(cls, vertices: Iterable[Item]) -> frozenset[Item]:
        """Make the results of `&`, `|` and `-`."""
        return frozenset(vertices)
