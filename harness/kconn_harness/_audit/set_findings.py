"""The findings about vertex sets, for subgraphs, components and the blocks of the hierarchy.

Many findings may be about one large set, so none may cost more than the smaller of its two sets.
"""

from collections import Counter
from collections.abc import Generator
from itertools import islice
from typing import Any

from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import ClaimedSet
from kconn_harness._audit.finding import NAMED, Finding, Labels, braces
from kconn_harness._audit.sets import Members
from kconn_harness._audit.witnesses import describe_cut
from kconn_harness.labels import counted


class SetFindings:
    """Words the findings about the sets of one claim."""

    def __init__(self, judge: BaseJudge[Any, Any]) -> None:
        self._judge = judge
        self._sorted: dict[Members, tuple[list[int], Labels]] = {}
        self.places: dict[Members, str] = {}  # the claim's sets of two or more known vertices

    def take(
        self, claimed: ClaimedSet, may_repeat: bool = False
    ) -> Generator[Finding, None, Members]:
        """Add a set to the claim, yield the faults of its spelling, and return its vertices."""
        judge, place = self._judge, claimed.place
        known = judge.numbers(claimed.labels)
        members = frozenset(known)
        if len(known) < len(claimed.labels) and (
            unknown := judge.unknown_vertices(place, claimed.labels)
        ):
            yield unknown
        if len(members) < 2:
            return members
        if len(members) < len(known):
            twice = judge.labels(sorted(v for v, n in Counter(known).items() if n > 1))
            message = f"{place} names {braces(twice)} more than once"
            yield Finding("listed-twice", message, judge.in_own_labels(claimed.labels), twice)
        if members in self.places and not may_repeat:
            yield self.repeated(claimed, members)
        self.places.setdefault(members, place)
        return members

    def repeated(self, claimed: ClaimedSet, members: Members) -> Finding:
        """Report a set that the claim has listed before."""
        message = f"{claimed.place} repeats {self.name(members)}"
        given = self._judge.in_own_labels(claimed.labels)
        return Finding("listed-twice", message, given, self.labels(members))

    def below(self, members: Members, k: int) -> Finding | None:
        """Show that a set's own subgraph is not k-connected, unless it is."""
        claimed, name, connected = self.labels(members), self.name(members), self.connected(k)
        if self._judge.question.by_vertex and len(members) <= k:
            size = counted(len(members), "vertex", "vertices")
            message = f"{name} has {size}, and a {connected} graph has more than {k}"
            return Finding("too-small", message, claimed)
        cut = self._judge.witnesses.cut_inside(members, k)
        if cut is None:
            return None
        message = f"{name} is not {connected}: {describe_cut(cut, self._judge.graph)}"
        return Finding("not-connected", message, claimed, cut=cut)

    def not_maximal(self, members: Members, larger: Members, noun: str) -> Finding:
        """Report a set that lies inside one of the true answer."""
        added = self._difference(larger, members)
        message = f"{self.name(members)} lies in a larger {noun}, which also has {added}"
        return Finding("not-maximal", message, self.labels(members), self.labels(larger))

    def missing(self, members: Members, nearest: Members | None, noun: str) -> Finding:
        """Report a set of the true answer, and how the most similar wrong set differs from it."""
        witness = self.labels(members)
        message = f"the {noun} {braces(witness)} is not listed"
        if nearest is None:
            return Finding("missing", message, (), witness)
        changes = ("lacks", members, nearest), ("adds", nearest, members)
        words = (f"{verb} {self._difference(a, b)}" for verb, a, b in changes if not a <= b)
        message += f"; {self.places[nearest]} {' and '.join(words)}"
        return Finding("missing", message, self.labels(nearest), witness)

    def connected(self, k: int) -> str:
        """Return a word such as "3-edge-connected"."""
        return f"{k}-{self._judge.question.connectivity}-connected"

    def labels(self, members: Members) -> Labels:
        """Return the labels of a set, as the same tuple each time."""
        return self._in_order(members)[1]

    def name(self, members: Members) -> str:
        """Name a claimed set by its place and its first vertices."""
        return f"{self.places[members]} {braces(self.labels(members))}"

    def _in_order(self, members: Members) -> tuple[list[int], Labels]:
        if members not in self._sorted:
            order = sorted(members)
            self._sorted[members] = order, self._judge.labels(order)
        return self._sorted[members]

    def _difference(self, these: Members, those: Members) -> str:
        first = islice((v for v in self._in_order(these)[0] if v not in those), NAMED)
        return braces(self._judge.labels(first), len(these) - len(these & those))
