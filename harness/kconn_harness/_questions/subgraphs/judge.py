"""A claim of the maximal k-connected subgraphs."""

from collections.abc import Iterator
from typing import Final

import kconn
from kconn.internal import verify
from kconn_harness._audit.finding import Finding
from kconn_harness._audit.set_findings import SetFindings
from kconn_harness._audit.sets import Family, Members
from kconn_harness._questions.vertex_sets.judge import SetsJudge

# Components can take quadratic time, which a mere hint must not cost on a large graph.
_MOST_EDGES_FOR_COMPONENTS: Final = 100_000


class Judge(SetsJudge):
    """A wrong set has a small cut of its own, or lies in a larger subgraph."""

    noun = "subgraph"

    def refute(self, members: Members, report: SetFindings) -> Finding:
        """Show why a set that is not in the answer is not."""
        k = self.question.required_k
        if finding := report.below(members, k):
            return finding
        larger = next(self.index.around(members), None)
        if larger is None:
            raise kconn.InternalError(f"{report.name(members)} has no cut, yet is in no subgraph")
        return report.not_maximal(members, larger, f"{report.connected(k)} set")

    def sibling_hints(self, family: Family, laxer: bool) -> Iterator[str]:
        """Recognise the components, also without those too small to be vertex subgraphs."""
        if not laxer or self.graph.edge_count > _MOST_EDGES_FOR_COMPONENTS:
            return
        k, sibling = self.question.required_k, self.sibling("components")
        if sibling and family in (sibling[1], {s for s in sibling[1] if len(s) > k}):
            verify(sibling[0])
            yield (
                f"the claim is the {k}-{self.question.connectivity}-connected components, "
                "whose paths may leave the set; that is the question `components`"
            )
