"""The output of a question whose answer is a list of sets: one set of labels a line."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export, Row, memberships
from kconn_harness._questions.entry import AnswerType, Entry, Fields, Listed
from kconn_harness.labels import counted, line

if TYPE_CHECKING:
    from kconn_harness._questions.protocol import AnswerForm


class SetsEntry(Entry[AnswerType]):
    """What the entries of subgraphs and components share."""

    noun: ClassVar[str]  # for one set; its plural is the answer's field
    adjective: ClassVar[str]  # before "k-connected"

    @abstractmethod
    def by_number(self, answer: AnswerType) -> list[list[int]]:
        """Return the vertices of each set by their numbers."""

    def fields(self, answer: Any, listed: Listed) -> Fields:
        """List the sets."""
        return {f"{self.noun}s": [listed(tuple(members)) for members in answer]}

    def oracle_fields(self, graph: kconn.Graph, found: list[frozenset[int]]) -> Fields:
        """List an oracle's sets."""
        return {f"{self.noun}s": [numbered(graph).labels(sorted(members)) for members in found]}

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield each set."""
        return map(line, fields[f"{self.noun}s"])

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Count the sets, and give the size of the largest."""
        sets, kind = fields[f"{self.noun}s"], f"{question.k}-{question.connectivity}-connected"
        count = counted(len(sets), f"{self.adjective} {kind} {self.noun}")
        return f"{count}; the largest has {max(map(len, sets)):,} vertices" if sets else count

    def export(self, answer: AnswerType) -> Export:
        """Give the table a row for each membership, and then one for each vertex that has none."""
        sets, noun = self.by_number(answer), self.noun
        homes = memberships(sets)
        as_sets = {v: set(own) for v, own in homes.items()}

        def rows() -> Iterator[Row]:
            for number, members in enumerate(sets, start=1):
                yield from (((v,), (number,)) for v in members)
            yield from (((v,), ("",)) for v in range(len(answer.graph.vertices)) if v not in homes)

        def common(u: int, v: int) -> int:
            return min(as_sets[u] & as_sets[v], default=0) if u in homes and v in homes else 0

        of_vertices = [
            Attribute(noun, "int", lambda v: homes.get(v, [0])[0]),
            Attribute(f"{noun}s", "string", lambda v: " ".join(map(str, homes.get(v, [0])))),
            Attribute("memberships", "int", lambda v: len(homes.get(v, ()))),
        ]
        of_edges = [Attribute(noun, "int", common)]
        return Export(answer, ["vertex"], [noun], rows(), of_vertices, of_edges)

    def protocol(self) -> AnswerForm[Any]:
        from kconn_harness._questions.vertex_sets.protocol import SetsForm

        return SetsForm()
