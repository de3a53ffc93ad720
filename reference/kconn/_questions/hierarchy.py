"""The maximal k-connected subgraphs for every k at once, as a tree of blocks."""

from collections import Counter
from collections.abc import Hashable
from functools import cached_property

import kconn_check
from kconn._arguments import positive, valid_seed
from kconn._engine.hierarchy import chains
from kconn._engine.hierarchy.edge_tree import edge_tree
from kconn._engine.hierarchy.tree import Tree, empty_tree
from kconn._engine.hierarchy.vertex_tree import vertex_tree
from kconn._engine.ints import NONE, pick
from kconn._engine.proof import Ticker, Witness
from kconn._engine.writer import Writer
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Answer, Progress, answered
from kconn._questions.question import Kind, Question
from kconn._questions.vertex_set import VertexSet


class Block(VertexSet):
    """A set that is a maximal k-connected subgraph for some k. Iterating gives its vertices."""

    connectivity: int  # the largest such k
    parent: int | None  # the place in `Hierarchy.blocks` of the smallest block around it

    def __init__(self, graph: Graph, tree: Tree, number: int) -> None:
        super().__init__(graph)
        self._tree, self._number = tree, number
        self.connectivity, self.parent = int(tree.blocks[number].connectivity), None

    def __len__(self) -> int:
        return int(self._tree.blocks[self._number].size)

    def __repr__(self) -> str:
        return super().__repr__().replace(" of ", f" of connectivity {self.connectivity} and ", 1)

    @cached_property
    def _numbers(self) -> list[int]:
        return sorted(self._tree.members(self._number).view())


class Hierarchy(Answer[Block]):
    """The blocks of a graph, with their proof. Made by `kconn.hierarchy`."""

    def __init__(
        self, graph: Graph, question: Question, tree: Tree, witnesses: list[Witness]
    ) -> None:
        super().__init__(graph, question)
        self.connectivity = question.connectivity
        self._tree, self._witnesses = tree, witnesses

    @cached_property
    def blocks(self) -> tuple[Block, ...]:
        """The blocks, each followed by those inside it. Of siblings the largest comes first."""
        children: dict[int, list[Block]] = {}
        for number, block in enumerate(self._tree.blocks):
            children.setdefault(block.parent, []).append(Block(self.graph, self._tree, number))
        listed: list[Block] = []
        waiting = _smallest_first(children.get(NONE, []))
        while waiting:
            listed.append(waiting.pop())
            for child in _smallest_first(children.get(listed[-1]._number, [])):
                child.parent = len(listed) - 1
                waiting.append(child)
        return tuple(listed)

    def subgraphs(self, k: int) -> tuple[Block, ...]:
        """Return the maximal k-connected subgraphs for one k, in the order of `blocks`."""
        k = positive("k", k)
        return tuple(
            block
            for block in self.blocks
            if block.connectivity >= k
            and (block.parent is None or self.blocks[block.parent].connectivity < k)
        )

    def levels(self) -> dict[Hashable, int]:
        """Map each vertex to the highest k at which it is in a subgraph, or else to 0."""
        levels = [0] * len(self.graph.vertices)
        for block in self._tree.blocks:
            for v in block.own.view():
                levels[v] = max(levels[v], int(block.connectivity))
        return dict(zip(self.graph.vertices, levels, strict=True))

    def __repr__(self) -> str:
        highest = max((block.connectivity for block in self._tree.blocks), default=0)
        count = len(self._tree.blocks)
        return f"<Hierarchy: {count} blocks of {self.connectivity} connectivity up to {highest}>"

    def _items(self) -> tuple[Block, ...]:
        return self.blocks

    def _fields(self) -> dict[str, object]:
        return {"connectivity": self.connectivity}

    def _write_proof(self, writer: Writer) -> None:
        tree = self._tree
        writer.write(b',\n"splits":')
        writer.splits(tree.splits, 0, tree.end_of_splits(NONE))
        writer.write(b',\n"blocks":[')
        for number, (block, witness) in enumerate(zip(tree.blocks, self._witnesses, strict=True)):
            writer.new_line(number == 0)
            head = b"null" if block.head == NONE else b"%d" % block.head
            fields = block.piece, block.connectivity, head
            writer.write(b'{"piece":%d,"connectivity":%d,"head":%b,"vertices":' % fields)
            writer.witness(witness, block.connectivity)
            writer.write(b',"splits":')
            writer.splits(tree.splits, block.first_split, tree.end_of_splits(number))
            writer.write(b"}")
        writer.write(b"]")

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        names = self.graph._numbered.names
        found = [
            (block.connectivity, pick(names, own.members()), *_places(block.head, block.parent))
            for block, own in zip(self._tree.blocks, self._witnesses, strict=True)
        ]
        return list(verdict.answer) == found


def hierarchy(
    graph: object,
    connectivity: Kind = "edge",
    *,
    check: bool = True,
    seed: int = 0,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
) -> Hierarchy:
    """Return each set that is a maximal k-connected subgraph for some k, with a proof.

    The arguments are those of `solve`. Each block is listed once, with the largest such k.

    >>> k4_and_tail = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (3, 4)]
    >>> tree = hierarchy(k4_and_tail, directed=False)
    >>> [(block.connectivity, block.vertices, block.parent) for block in tree]
    [(1, (0, 1, 2, 3, 4), None), (3, (0, 1, 2, 3), 0)]
    >>> tree.levels()
    {0: 3, 1: 3, 2: 3, 3: 3, 4: 1}
    """
    question, seed = Question("hierarchy", connectivity), valid_seed(seed)
    source = as_graph(graph, directed, multigraph, weights)
    return answered(answer, source, question, check, seed, progress)


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> Hierarchy:
    """Find the tree, and then the fans of its blocks."""
    digraph = graph._numbered.digraph_for(question.connectivity)
    if digraph.n < 2:
        return Hierarchy(graph, question, empty_tree(), [])
    find_tree = vertex_tree if question.by_vertex else edge_tree
    tree = find_tree(digraph, seed, Ticker(digraph.n, lambda share: progress(0.8 * share)))
    ticker = Ticker(digraph.n, lambda share: progress(0.8 + 0.2 * share))
    witnesses = chains.witnesses(digraph, tree, question.by_vertex, seed, ticker)
    return Hierarchy(graph, question, tree, witnesses)


def _places(*numbers: int) -> list[int | None]:
    return [None if number == NONE else number for number in numbers]


def _smallest_first(siblings: list[Block]) -> list[Block]:
    """Sort for a stack. Only blocks of equal size have their vertices listed and compared."""
    sizes = Counter(map(len, siblings))
    return sorted(
        siblings,
        key=lambda block: (-len(block), block._numbers if sizes[len(block)] > 1 else []),
        reverse=True,
    )
