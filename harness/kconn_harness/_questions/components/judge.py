"""A claim of the pairwise k-connected components."""

from collections.abc import Iterator

import kconn
from kconn.internal import verify
from kconn_harness._audit.finding import Finding
from kconn_harness._audit.set_findings import SetFindings
from kconn_harness._audit.sets import Family, Members
from kconn_harness._audit.witnesses import describe_cut
from kconn_harness._questions.vertex_sets.judge import SetsJudge
from kconn_harness.labels import quote


class Judge(SetsJudge):
    """A wrong set holds two vertices that share no component, or lies in a larger component."""

    noun = "component"
    pairs_overlap = True

    def refute(self, members: Members, report: SetFindings) -> Finding:
        """Show why a set that is not in the answer is not."""
        k, pair = self.question.required_k, self.index.parted_pair(members)
        if pair is None:
            larger = next(self.index.around(members))
            return report.not_maximal(members, larger, f"{report.connected(k)} component")
        cut, pair = None, (min(pair), max(pair))
        if self.witnesses.may_search("not-connected"):
            cut, pair = self._cut_between(*pair)
        u, v = map(quote, self.labels(pair))
        message = f"{report.name(members)} holds {u} and {v}, which are not {report.connected(k)}"
        if cut is not None:
            message += f": {describe_cut(cut, self.graph, 'the graph')}"
        return Finding("not-connected", message, report.labels(members), self.labels(pair), cut)

    def sibling_hints(self, family: Family, laxer: bool) -> Iterator[str]:
        """Recognise the maximal subgraphs."""
        sibling = None if laxer else self.sibling("subgraphs")
        if sibling and sibling[1] == family:
            verify(sibling[0])
            yield (
                f"the claim is the maximal {self.question.k}-{self.question.connectivity}-"
                "connected subgraphs, whose paths stay inside the set; that is the question "
                "`subgraphs`"
            )

    def _cut_between(self, u: int, v: int) -> tuple[kconn.Split | None, tuple[int, int]]:
        """Return a cut below k, and the pair in the order in which that parts it."""
        for pair in (u, v), (v, u):
            found = self.witnesses.between(*pair)
            if found.value < self.question.required_k:
                return found.cut, pair
        raise kconn.InternalError("two vertices have k paths each way, yet share no component")
