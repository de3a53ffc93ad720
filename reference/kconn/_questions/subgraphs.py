"""The maximal k-connected subgraphs. Labels are attached only to what the caller asks for."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, get_args

import kconn_check
from kconn._arguments import one_of, positive
from kconn._engine.fans.solver import Solver
from kconn._engine.ints import pick
from kconn._engine.proof import Proof, Witness, no_progress
from kconn._engine.writer import Writer
from kconn._errors import InputError, InternalError
from kconn._input.graph import Graph
from kconn._questions.answer import Answer, Progress
from kconn._questions.cuts import NumberedCut, Split, replay
from kconn._questions.paths import Carrying, PathFinder, amounts_of, from_source
from kconn._questions.question import Question
from kconn._questions.vertex_set import VertexSet

Method = Literal["auto", "paper", "basic"]
Path = tuple[Hashable, ...]


@dataclass(frozen=True)
class Fan:
    """Disjoint paths from `vertex` to earlier vertices of its subgraph, or from those to it."""

    vertex: Hashable
    direction: str  # "out" or "in"
    paths: tuple[Path, ...]  # each from its first vertex to its last, along the edges
    amounts: tuple[int, ...] = ()  # what each path carries, if the graph is weighted


class Subgraph(VertexSet):
    """A maximal k-connected subgraph. Iterating over it gives its vertices."""

    def __init__(self, graph: Graph, witness: Witness) -> None:
        super().__init__(graph)
        self._witness = witness

    @cached_property
    def witnesses(self) -> tuple[Fan, ...]:
        """The fans that prove the subgraph k-connected, in the order of the certificate."""
        graph, witness, found = self._graph, self._witness, []
        order, anchors = witness.members().to_list(), int(witness.anchors)
        owners = [v for i, v in enumerate(order[:anchors]) for _ in range(i)] + order[anchors:]
        for fans in witness.fans:
            for v, start in zip(owners, witness.starts(fans).to_list(), strict=True):
                paths = from_source(graph._numbered, v, fans.paths(start, witness.ids))
                direction, step = ("out", 1) if fans.outward else ("in", -1)
                along = tuple(graph._numbered.labels(path[::step]) for path, _ in paths)
                amounts = amounts_of(paths) if graph.weighted else ()
                found.append(Fan(graph.vertices[v], direction, along, amounts))
        return tuple(found)

    def __len__(self) -> int:
        return int(self._witness.order.size)

    @cached_property
    def _numbers(self) -> list[int]:
        return sorted(self._witness.members().view())


class Result(Answer[Subgraph]):
    """The maximal k-connected subgraphs of a graph, with their proof. Made by `kconn.solve`."""

    def __init__(self, graph: Graph, question: Question, proof: Proof) -> None:
        super().__init__(graph, question)
        self.k = question.required_k
        self.connectivity: str = question.connectivity
        self._proof = proof

    @cached_property
    def subgraphs(self) -> tuple[Subgraph, ...]:
        """The subgraphs, largest first, in an order that depends on neither seed nor method."""
        found = [Subgraph(self.graph, witness) for witness in self._proof.witnesses]
        return tuple(sorted(found, key=lambda subgraph: (-len(subgraph), subgraph._numbers)))

    def common_subgraph(self, u: Hashable, v: Hashable) -> Subgraph | None:
        """Return the first subgraph that holds both vertices, if there is one."""
        graph = self.graph._numbered
        ends = graph.labels([graph.number(u), graph.number(v)])
        return next((s for s in self.subgraphs if ends[0] in s and ends[1] in s), None)

    def paths(self, u: Hashable, v: Hashable) -> tuple[Path, ...]:
        """Return k disjoint paths from u to v inside their common subgraph, in O(k m) time.

        Raise `InputError` if the two are equal or share no subgraph. In a weighted graph a path
        may stand for several, and `amounts` says for how many.
        """
        return tuple(self.graph._numbered.labels(path) for path, _ in self._paths(u, v))

    def amounts(self, u: Hashable, v: Hashable) -> tuple[int, ...]:
        """Return what each of `paths(u, v)` carries. The amounts add up to k."""
        return amounts_of(self._paths(u, v))

    def separation(self, u: Hashable, v: Hashable) -> tuple[Split, ...]:
        """Return the splits that part two vertices, in time linear in graph and certificate.

        There is none if the whole graph is too small. Raise `InputError` if the two are equal or
        share a subgraph.
        """
        graph = self.graph._numbered
        pair = set(graph.pair(u, v))
        if self.common_subgraph(u, v) is not None:
            raise InputError(f"{u!r} and {v!r} share a subgraph; `paths` shows why")
        return tuple(
            cut.labelled(graph, number) for number, cut in self._splits() if self._parts(cut, pair)
        )

    def __bool__(self) -> bool:
        """A result is true even if it has no subgraph."""
        return True

    def __repr__(self) -> str:
        count = len(self._proof.witnesses)
        return f"<Result: {count} maximal {self.k}-{self.connectivity}-connected subgraphs>"

    def _paths(self, u: Hashable, v: Hashable) -> Carrying:
        pair = self.graph._numbered.pair(u, v)
        subgraph = self.common_subgraph(u, v)
        if subgraph is None:
            raise InputError(f"{u!r} and {v!r} share no subgraph; `separation` shows why")
        finder = PathFinder(self.graph._numbered, self.connectivity)
        paths = finder.between(subgraph._numbers, *pair, self.k)
        if paths is None:
            raise InternalError("a subgraph is not k-connected")
        return paths

    def _splits(self) -> Iterator[tuple[int, NumberedCut]]:
        return replay(self._proof.splits, self._proof.n, self._proof.largest_trivial_size)

    def _parts(self, cut: NumberedCut, pair: set[int]) -> bool:
        """Tell whether a piece holds the pair, and no open piece that comes of its split does."""
        if not pair <= cut.piece:
            return False
        trivial = self._proof.largest_trivial_size - len(cut.separator)
        in_new_piece = len(cut.side) > trivial and not any(v in cut for v in pair)
        in_old_piece = len(cut) > trivial and pair.isdisjoint(cut.side)
        return not in_new_piece and not in_old_piece

    @property
    def _version(self) -> int:
        return 2 if self.graph.weighted else 1  # other people's checkers read version 1

    def _items(self) -> tuple[Subgraph, ...]:
        return self.subgraphs

    def _fields(self) -> dict[str, object]:
        return {"k": self.k, "connectivity": self.connectivity}

    def _write_proof(self, writer: Writer) -> None:
        writer.write(b',\n"splits":')
        writer.splits(self._proof.splits, 0, self._proof.splits.log.size)
        writer.write(b',\n"subgraphs":')
        writer.subgraphs(self._proof.witnesses, self._proof.k)

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        names = self.graph._numbered.names
        found = [pick(names, witness.members()) for witness in self._proof.witnesses]
        return verdict.subgraphs == found


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> Result:
    """Solve by the default method."""
    proof = new_proof(graph, question, progress)
    Solver(proof, seed).decompose(graph._numbered.digraph_for(question.connectivity))
    return Result(graph, question, proof)


def new_proof(graph: Graph, question: Question, progress: Progress = no_progress) -> Proof:
    """Start a proof. Every k above n and the total weight acts the same, so k is capped."""
    n = len(graph.vertices)
    k = min(question.required_k, max(n, graph.total_weight) + 1)
    return Proof(n, k, question.by_vertex, progress)


def valid_method(method: str, delta: Any) -> int | None:
    """Return delta as the methods take it, or raise `InputError`."""
    one_of("method", method, get_args(Method))
    if delta is not None and method != "paper":
        raise InputError(f'delta is a setting of the method "paper", not of "{method}"')
    return None if delta is None else positive("delta", delta)
