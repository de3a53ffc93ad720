"""The pairwise k-connected components."""

from collections.abc import Hashable
from functools import cached_property
from typing import Final

import kconn_check
from kconn._engine.components.output import maximal_sets
from kconn._engine.components.solver import Solver, TooManyPiecesError
from kconn._engine.ints import Ints
from kconn._engine.proof import Proof
from kconn._engine.writer import Writer
from kconn._errors import InputError
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Answer, Progress, answered
from kconn._questions.question import Kind, Question
from kconn._questions.subgraphs import new_proof

# The most pieces that kconn will prove. There are at most 2^(k - 2) for each vertex.
PIECES: Final = 10_000
PIECES_PER_VERTEX: Final = 16


class Components(Answer[tuple[Hashable, ...]]):
    """The k-connected components of a graph, with their proof. Made by `kconn.components`."""

    def __init__(
        self, graph: Graph, question: Question, proof: Proof, parts: Ints, nested: Ints
    ) -> None:
        super().__init__(graph, question)
        self.k = question.required_k
        self.connectivity: str = question.connectivity
        self._proof, self._parts, self._nested = proof, parts, nested

    @cached_property
    def components(self) -> tuple[tuple[Hashable, ...], ...]:
        """The components, largest first, each in the order of `Graph.vertices`."""
        return tuple(map(self.graph._numbered.labels, self._numbers))

    def __repr__(self) -> str:
        count = len(self._numbers)
        return f"<Components: {count} {self.k}-{self.connectivity}-connected components>"

    @cached_property
    def _numbers(self) -> list[list[int]]:
        return maximal_sets(self._proof)

    def _items(self) -> tuple[tuple[Hashable, ...], ...]:
        return self.components

    def _fields(self) -> dict[str, object]:
        return {"k": self.k, "connectivity": self.connectivity}

    def _write_proof(self, writer: Writer) -> None:
        writer.write(b',\n"parts":')
        writer.numbers(self._parts, 0, self._parts.size)
        writer.write(b',\n"splits":')
        writer.splits(self._proof.splits, 0, self._proof.splits.log.size, self._nested)
        writer.write(b',\n"components":')
        writer.subgraphs(self._proof.witnesses, self._proof.k)

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        names = self.graph._numbered.names
        found = [list(map(names.__getitem__, numbers)) for numbers in self._numbers]
        return sorted(verdict.answer) == sorted(found)


def components(
    graph: object,
    k: int,
    connectivity: Kind = "edge",
    *,
    check: bool = True,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
) -> Components:
    """Return the maximal sets in which each vertex has k disjoint paths to each other one.

    The paths share no edge, or no inner vertex, and may pass through the whole graph. A set has
    at least two vertices. The other arguments are those of `solve`.

    In a diamond three paths join 0 and 2, though no subgraph is 3-edge-connected:

    >>> components([(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)], 3, directed=False).components
    ((0, 2),)

    The time is near-linear on real graphs; docs/components-method.md says where it is not. Vertex
    components overlap, and from k = 7 on there can be so many that this raises `InputError`.
    """
    question = Question("components", connectivity, k)
    source = as_graph(graph, directed, multigraph, weights)
    return answered(answer, source, question, check, 0, progress)


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> Components:
    """Find the components. The method makes no random choice, so it ignores the seed."""
    proof = new_proof(graph, question, progress)
    limit = PIECES + PIECES_PER_VERTEX * len(graph.vertices)
    solver = Solver(graph._numbered.digraph_for(question.connectivity), proof, limit)
    try:
        solver.run()
    except TooManyPiecesError:
        raise InputError(
            f"the {question.k}-vertex-connected components overlap too much to be listed: "
            f"their proof needs more than {limit:,} sets; try a smaller k, or subgraphs"
        ) from None
    return Components(graph, question, proof, solver.parts.part_of, solver.sides.nested)
