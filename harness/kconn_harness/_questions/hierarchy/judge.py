"""A claim of the hierarchy: the maximal k-connected subgraphs for every k."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import kconn
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.blocks import UNSTATED, ClaimedBlock, read_blocks
from kconn_harness._audit.claims.given import Given
from kconn_harness._audit.finding import Finding, Labels, braces
from kconn_harness._audit.set_findings import SetFindings
from kconn_harness._audit.sets import Index, Members, sets_of
from kconn_harness._audit.witnesses import describe_cut

Blocks = list[ClaimedBlock]


class Judge(BaseJudge[kconn.Hierarchy, Blocks]):
    """A claim lists each block once, with its largest k, or else at every k where it is maximal."""

    kinds = ("too-small", "not-connected", "not-maximal", "wrong-connectivity", "wrong-parent")

    def read(self, given: Given) -> Blocks:
        """Read blocks in any of their forms."""
        return read_blocks(given)

    def lists(self, claim: Blocks) -> Iterable[Labels]:
        """Yield the vertices of each block."""
        return (block.vertices.labels for block in claim)

    def findings(self, claim: Blocks) -> Iterator[Finding]:
        """Yield the faults of spelling, then those of the sets, their levels and their parents."""
        report = SetFindings(self)
        levels: dict[Members, set[int]] = {}  # the k at which the claim has each set
        sets: list[Members | None] = []
        for block in claim:
            members = yield from report.take(block.vertices, may_repeat=True)
            counts = len(members) > 1 and not self._is_disconnected_root(members, block)
            sets.append(members if counts else None)
            if counts:
                if members in levels and (block.connectivity in levels[members] or block.once):
                    yield report.repeated(block.vertices, members)
                levels.setdefault(members, set()).add(block.connectivity)
        for members, ks in levels.items():
            yield from self._judge_set(members, min(ks), max(ks), report)
        near = Index(members for members in levels if members not in self._blocks)
        for members, true in self._blocks.items():
            if members not in levels:
                noun = f"{report.connected(true.connectivity)} block"
                yield report.missing(members, near.nearest(members), noun)
        if not claim or claim[0].once:
            yield from self._judge_parents(claim, sets, report)
        elif any(len(ks) > 1 for ks in levels.values()):
            yield from self._skipped_levels(levels, report)

    def hints(self, claim: Blocks, findings: Sequence[Finding]) -> Iterator[str]:
        """Try the stricter questions unless some set is less connected than the claim says."""
        overrated = any(f.cut or f.kind == "too-small" for f in findings)
        overrated |= any(f.kind == "wrong-connectivity" and not f.witness for f in findings)
        if not overrated:
            yield from self.hints_from_neighbours(claim, "stricter")
            return
        index = Index(frozenset(self.numbers(labels)) for labels in self.lists(claim))
        if all(any(index.around(members)) for members in self._blocks):
            yield from self.hints_from_neighbours(claim, "laxer")

    def _judge_set(
        self, members: Members, lowest: int, highest: int, report: SetFindings
    ) -> Iterator[Finding]:
        true = self._blocks.get(members)
        if true is None:
            k = max(highest, 1)
            yield report.below(members, k) or self._not_maximal(members, k, report)
            return
        if highest != true.connectivity:
            name, actual = report.name(members), true.connectivity
            message = (
                f"{name} has {self.question.connectivity} connectivity {actual}, not {highest}"
            )
            if highest < actual:
                labels = report.labels(members)
                yield Finding("wrong-connectivity", message, labels, labels)
            elif below := report.below(members, actual + 1):
                size = f"it has only {len(members):,} vertices"
                message += f": {describe_cut(below.cut, self.graph) if below.cut else size}"
                yield replace(below, kind="wrong-connectivity", message=message)
            else:
                raise kconn.InternalError(f"{name} has no cut of the size of its connectivity")
        if lowest < highest and lowest < self._lowest_k(true):
            if true.parent is None:
                message = f"{report.name(members)} is listed for k = 0, and levels start at 1"
                labels = report.labels(members)
                yield Finding("wrong-connectivity", message, labels, labels)
            else:
                yield self._not_maximal(members, max(lowest, 1), report)

    def _not_maximal(self, members: Members, k: int, report: SetFindings) -> Finding:
        for larger in self._index.around(members):
            if len(larger) > len(members) and self._blocks[larger].connectivity >= k:
                return report.not_maximal(members, larger, f"{report.connected(k)} set")
        raise kconn.InternalError(f"{report.name(members)} has no cut, yet is in no block")

    def _skipped_levels(
        self, levels: dict[Members, set[int]], report: SetFindings
    ) -> Iterator[Finding]:
        """A claim that repeats one block at a lower k must have each block at every k."""
        for members, ks in levels.items():
            if true := self._blocks.get(members):
                own = range(self._lowest_k(true), min(true.connectivity, max(ks)))
                if skipped := next((k for k in own if k not in ks), None):
                    message = f"{report.name(members)} is not listed for k = {skipped}"
                    yield Finding("missing", message, (), report.labels(members))

    def _judge_parents(
        self, claim: Blocks, sets: list[Members | None], report: SetFindings
    ) -> Iterator[Finding]:
        """Judge the parents among the true blocks. A wrong or missing set has its own finding."""
        for block, members in zip(claim, sets, strict=True):
            if block.parent == UNSTATED or members is None or members not in self._blocks:
                continue
            place = self._blocks[members].parent
            true = None if place is None else self._sets[place]
            named = None if block.parent is None else sets[block.parent]
            if named is None and block.parent is not None:  # a single vertex, or the whole graph
                is_root = len(claim[block.parent].vertices.labels) == len(self.graph.vertices)
                named = None if is_root else frozenset()
            if named != true and (true is None or true in report.places):
                witness = () if true is None else report.labels(true)
                around = f"the smallest block around it is {braces(witness)}"
                said = "no parent" if block.parent is None else None
                said = said or f"the parent {claim[block.parent or 0].vertices.place}"
                message = f"{report.name(members)} has {said}, but "
                message += around if witness else "no block is around it"
                yield Finding("wrong-parent", message, report.labels(members), witness)

    def _is_disconnected_root(self, members: Members, block: ClaimedBlock) -> bool:
        """igraph starts its tree with the whole graph, even if that has connectivity 0."""
        whole = len(members) == len(self.graph.vertices)
        return block.connectivity == 0 and whole and members not in self._blocks

    def _lowest_k(self, block: kconn.Block) -> int:
        return 1 if block.parent is None else self.truth.blocks[block.parent].connectivity + 1

    @cached_property
    def _sets(self) -> list[Members]:
        return sets_of(self.truth)

    @cached_property
    def _blocks(self) -> dict[Members, kconn.Block]:
        return dict(zip(self._sets, self.truth.blocks, strict=True))

    @cached_property
    def _index(self) -> Index:
        return Index(self._sets)
