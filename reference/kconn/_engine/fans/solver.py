"""The default method for subgraphs, and its uses for proving one piece and for finding one cut."""

from typing import Final, final

from librt.random import Random
from mypy_extensions import i64

from kconn._engine.digraph import Digraph, Inducer
from kconn._engine.fans.locality import breadth_first, is_worth_renumbering
from kconn._engine.fans.piece import Piece, Task
from kconn._engine.fans.subgraph_prover import SubgraphProver
from kconn._engine.ints import empty, gather
from kconn._engine.proof import Cut, Proof, Splits


@final
class Solver:
    """Examines pieces one at a time, and adds what it learns to a proof."""

    def __init__(self, proof: Proof, seed: i64, first_split_only: bool = False) -> None:
        self.proof: Final = proof
        self.random: Final = Random(seed)
        self.first_split_only: Final = first_split_only
        self.greedy = True  # tests turn this off, to exercise the random order
        self.tasks: Final[list[Task]] = []  # sides that wait to be examined

    def decompose(self, graph: Digraph) -> None:
        """Find and prove all maximal k-connected subgraphs."""
        self.proof.splits = Splits(empty(5 * graph.n))  # room to drop every vertex
        self._start(graph)
        if self.tasks:
            inducer = Inducer(graph)
            while self.tasks:
                task = self.tasks.pop()
                self.examine(inducer.induce(task.members), task.number, task.greedy and self.greedy)

    def examine(self, graph: Digraph, number: i64, greedy: bool) -> None:
        """Split sides off piece `number`, until what is left is proved, too small or queued."""
        piece = Piece(graph, number, self.proof)
        piece.peel()
        self._prove(piece, greedy)

    def _start(self, graph: Digraph) -> None:
        """Examine piece 0. Only it may need renumbering, because sides are in search order."""
        piece = Piece(graph, 0, self.proof)
        piece.peel()
        if is_worth_renumbering(piece):
            self.tasks.append(Task(0, breadth_first(piece), greedy=True))
        else:
            self._prove(piece, self.greedy)

    def _prove(self, piece: Piece, greedy: bool) -> None:
        graph, number = piece.graph, piece.number
        if greedy and piece.is_open() and not (self.first_split_only and piece.has_shrunk()):
            prover = SubgraphProver(piece, self.first_split_only)
            if self._conclude(prover, prover.run_greedily()):
                return
        if not piece.is_open():
            return
        if piece.has_shrunk():
            # The random order is fast only if every arc that it scans is inside the piece, so it
            # starts from a fresh copy. Without that, the "funnel" family takes quadratic time.
            self.tasks.append(Task(number, gather(graph.ids, piece.members()), greedy=False))
        else:
            prover = SubgraphProver(
                Piece(graph.prunable_copy(), number, self.proof), self.first_split_only
            )
            self._conclude(prover, prover.run_randomly(self.random))

    def _conclude(self, prover: SubgraphProver, proved: bool) -> bool:
        self.proof.scanned += prover.builder.search.scanned
        self.tasks.extend(prover.piece.sides)
        if proved:
            self.proof.witnesses.append(prover.witness())
            self.proof.proved += prover.piece.size
        return proved


def certify(graph: Digraph, number: i64, proof: Proof, seed: i64) -> None:
    """Add the witness for piece `number`, which another method has found to be k-connected."""
    splits = proof.splits.count
    Solver(proof, seed, first_split_only=True).examine(graph, number, greedy=True)
    if proof.splits.count != splits:
        raise RuntimeError(f"piece {number} was reported, but is not k-connected")


def find_cut(graph: Digraph, proof: Proof, seed: i64) -> Cut | None:
    """Return a small cut by its smaller side, in the numbers of `graph.ids`, if there is one.

    The graph must not be too small. Only the count of scans in `proof` changes.
    """
    scratch = Proof(graph.n, proof.k, proof.by_vertex, proof.ticker.report)
    Solver(scratch, seed, first_split_only=True).examine(graph, 0, greedy=True)
    proof.scanned += scratch.scanned
    return scratch.splits.cut_at(0) if scratch.splits.count > 0 else None
