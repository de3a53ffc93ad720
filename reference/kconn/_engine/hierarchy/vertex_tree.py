"""The blocks of vertex connectivity, from the top down.

Blocks overlap, so none can be contracted. Each is solved for one more than its connectivity.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph, Inducer
from kconn._engine.fans.connectivity import WholeConnectivity
from kconn._engine.fans.solver import Solver
from kconn._engine.hierarchy.tree import Tree, empty_tree
from kconn._engine.ints import NONE, Ints, counting, empty, filled, gather
from kconn._engine.proof import Cut, Proof, Ticker


def vertex_tree(graph: Digraph, seed: i64, ticker: Ticker) -> Tree:
    """Return the blocks of vertex connectivity. The graph has two vertices or more."""
    builder, inducer = _Builder(seed, ticker), Inducer(graph)
    builder.divide(NONE, graph, builder.solve(graph, 1))
    tree = builder.tree
    for number, block in enumerate(tree.blocks):  # the list grows on the way
        inside = inducer.induce(builder.waiting.pop(number))
        least = 1 if block.parent == NONE else tree.blocks[block.parent].connectivity + 1
        proof = builder.solve(inside, least + 1)
        if proof.splits.count == 0 and proof.witnesses:  # the block lasts for several levels
            quiet = Ticker(1, ticker.report_again)
            whole = WholeConnectivity(inside, by_vertex=True, seed=seed, ticker=quiet)
            proof = builder.solve(inside, whole.value + 1)
        block.connectivity, block.first_split = proof.k - 1, tree.splits.log.size
        builder.divide(number, inside, proof)
        builder.settled += block.own.size
    return tree


@final
class _Builder:
    def __init__(self, seed: i64, ticker: Ticker) -> None:
        self.seed: Final = seed
        self.ticker: Final = ticker
        self.tree: Final = empty_tree()
        self.waiting: Final[dict[int, Ints]] = {}  # the sorted vertices of blocks not yet divided
        self.settled: i64 = 0

    def solve(self, graph: Digraph, k: i64) -> Proof:
        """Find the subgraphs for one k, in the graph's own numbers."""
        self.ticker.tick(self.settled)
        proof = Proof(graph.n, k, by_vertex=True, report=self.ticker.report_again)
        Solver(proof, self.seed).decompose(Digraph(graph.out, graph.into, counting(graph.n)))
        return proof

    def divide(self, number: i64, graph: Digraph, proof: Proof) -> None:
        """Copy a block's splits and children into the tree, and note its own vertices."""
        tree, ids = self.tree, graph.ids
        piece, offset = 0 if number == NONE else tree.blocks[number].piece, tree.splits.count
        at: i64 = 0
        while at < proof.splits.log.size:
            cut, old = proof.splits.cut_at(at), proof.splits.piece_at(at)
            renamed = Cut(cut.outward, gather(ids, cut.side), gather(ids, cut.separator))
            tree.splits.record(piece if old == 0 else offset + old, renamed)
            at = proof.splits.after(at)
        in_head = empty()
        for witness in proof.witnesses:
            members = witness.members().sorted()
            own_piece = piece if witness.piece == 0 else offset + witness.piece
            child = tree.add(number, own_piece, members.size)
            self.waiting[child] = gather(ids, members)
            if number != NONE and tree.blocks[number].head == child:
                in_head = members
        if number == NONE:
            return
        own = filled(graph.n, 1)
        for i in range(in_head.size):
            own[in_head[i]] = 0
        for v in range(own.size):
            if own[v] == 1:
                tree.blocks[number].own.push(ids[v])
