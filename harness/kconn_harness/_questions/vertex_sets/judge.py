"""What the two questions share whose answer is a list of sets: subgraphs and components."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

import kconn
from kconn.internal import Answer, QuestionName, numbered, verify
from kconn_harness._audit.base_judge import BaseJudge, try_to_answer
from kconn_harness._audit.claims.given import ClaimedSet, Given
from kconn_harness._audit.claims.groups import UNGROUPED
from kconn_harness._audit.claims.sets import read_sets
from kconn_harness._audit.cores import core_reading, degree
from kconn_harness._audit.finding import Finding, Labels, braces
from kconn_harness._audit.neighbours import RIGHT_ANSWER
from kconn_harness._audit.set_findings import SetFindings
from kconn_harness._audit.sets import Family, Index, Members, refines, sets_of

Sets = list[ClaimedSet]


class SetsJudge(BaseJudge[Answer[Any], Sets]):
    """Compares a claim with the true sets. A set on which they agree costs only a look-up."""

    kinds = ("only-single-vertices", "too-small", "not-connected", "not-maximal")
    noun: ClassVar[str]
    pairs_overlap: ClassVar[bool] = False  # whether, for vertices, a true set can be a pair

    @abstractmethod
    def refute(self, members: Members, report: SetFindings) -> Finding:
        """Show why a set that is not in the answer is not."""

    @abstractmethod
    def sibling_hints(self, family: Family, laxer: bool) -> Iterator[str]:
        """Tell whether the claim answers the other of the two questions."""

    @cached_property
    def answer(self) -> list[Members]:
        """The true sets, largest first."""
        return sets_of(self.truth)

    @cached_property
    def index(self) -> Index:
        """Finds the true sets by their vertices."""
        return Index(self.answer)

    def read(self, given: Given) -> Sets:
        """Read sets in any of their forms."""
        return read_sets(given, self.pairs_overlap and self.question.by_vertex)

    def lists(self, claim: Sets) -> Iterable[Labels]:
        """Yield each set. A vertex with no group is none, unless the graph lacks it."""
        return (s for place, s in claim if place != UNGROUPED or s[0] not in self.names)

    def findings(self, claim: Sets) -> Iterator[Finding]:
        """Yield the faults of spelling, then the wrong sets, then the missing ones."""
        report = SetFindings(self)
        for claimed in claim:
            yield from report.take(claimed)
        true = set(self.answer)
        wrong = [members for members in report.places if members not in true]
        yield from (self.refute(members, report) for members in wrong)
        near = Index(wrong)
        for members in self.answer:
            if members not in report.places:
                yield report.missing(members, near.nearest(members), self.noun)

    def accepts(self, claim: Sets) -> bool:
        """Compare the sets, and stop at the first difference."""
        if sum(len(claimed.labels) > 1 for claimed in claim) < len(self.answer):
            return False
        unlisted = set(self.answer)
        for claimed in claim:
            known = self.numbers(claimed.labels)
            members = frozenset(known)
            if len(known) < len(claimed.labels):
                return False
            if len(members) > 1:
                if len(members) < len(known) or members not in unlisted:
                    return False
                unlisted.remove(members)
        return not unlisted

    def signs_of_misreading(self, claim: Sets) -> Iterator[Finding]:
        """Single vertices alone are more likely a misread list than a claim of no sets."""
        sets = [self.numbers(claimed.labels) for claimed in claim]
        if self.answer or all(place == UNGROUPED or not labels for place, labels in claim):
            return
        listed = [v for members in sets for v in members]
        if sorted(listed) != list(range(len(self.graph.vertices))):
            own = self.labels(listed)
            message = (
                f"no set has two vertices, yet the claim is not empty and does not list each "
                f"vertex once; it lists {braces(own)}"
            )
            yield Finding("only-single-vertices", message, own)

    def hints(self, claim: Sets, findings: Sequence[Finding]) -> Iterator[str]:
        """Try the stricter questions if each set lies in a true one, and else the laxer ones."""
        if findings[0].kind == "listed-twice":
            return
        sets = (frozenset(self.numbers(claimed.labels)) for claimed in claim)
        family, k = {members for members in sets if len(members) > 1}, self.question.required_k
        if all(finding.kind in ("not-maximal", "missing") for finding in findings):
            yield from self._other_k(family, k + 1, self._highest_k(family))
            yield from self.hints_from_neighbours(claim if family else [], "stricter")
            yield from self.sibling_hints(family, laxer=False)
        elif blocks := self._biconnected(family):
            yield blocks
        elif refines(set(self.answer), family):
            yield from self._other_k(family, 1, k - 1)
            yield from self.hints_from_neighbours(claim, "laxer")
            if core := core_reading(self.graph, k, family):
                yield f"the claim is the {core}, which bounds degrees and not cuts"
            yield from self.sibling_hints(family, laxer=True)

    def _highest_k(self, family: Family) -> int:
        """Bound the k that a claim could answer. All large k have the empty answer: try one."""
        if not family:
            return self.question.required_k + 1
        graph = numbered(self.graph)
        vertices = frozenset[int]().union(*family)
        return degree(self.graph, min(vertices, key=lambda v: len(graph.neighbours(v))))

    def _other_k(self, family: Family, low: int, high: int) -> Iterator[str]:
        """Try the nearest k of a range, then bisect: answers only get finer as k grows."""
        k = low if low > self.question.required_k else high
        while low <= high:
            other = try_to_answer(self.graph, replace(self.question, k=k))
            if other is None:
                return
            answer = set(sets_of(other))
            if answer == family:
                verify(other)
                yield f"{RIGHT_ANSWER} for k = {k}"
                return
            if refines(answer, family):
                high = k - 1
            elif refines(family, answer):
                low = k + 1
            else:
                return
            k = (low + high) // 2

    def _biconnected(self, family: Family) -> str | None:
        """Recognise the blocks of an undirected graph, with each bridge as a block of two."""
        if self.question.k != 2 or not self.question.by_vertex or self.graph.directed:
            return None
        bridges = family.difference(self.answer)
        if len(family) - len(bridges) < len(self.answer) or any(len(s) > 2 for s in bridges):
            return None
        edges = map(frozenset, set(numbered(self.graph).edges()))
        if bridges != {edge for edge in edges if not any(self.index.around(edge))}:
            return None
        return (
            "the claim is the biconnected components, which list each bridge as a block; "
            "without its sets of two it is the right answer to the question `components` "
            "for vertices at k = 2" + (", and to this one" if self.noun == "subgraph" else "")
        )

    def sibling(self, name: QuestionName) -> tuple[Answer[Any], Family] | None:
        """Return the unchecked answer to the other question, with its sets."""
        question = kconn.Question(name, self.question.connectivity, self.question.k)
        other = try_to_answer(self.graph, question)
        return None if other is None else (other, set(sets_of(other)))
