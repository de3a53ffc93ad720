"""What one run asks, and how a case for subgraphs becomes a case for it."""

from collections import Counter
from dataclasses import dataclass, replace
from random import Random
from typing import Final, get_args

import kconn
from kconn.internal import FIXED_KIND, TAKES_K, Kind, QuestionName, one_of
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.table import QUESTIONS
from kconn_harness._suite.case import KINDS, Case
from kconn_harness._suite.edges import Edge, bundle_of

_FEW_VERTICES: Final = 12  # up to here, each edge gets a weight of its own


@dataclass(frozen=True)
class Variant:
    """A question, and the form of its cases. All cases of one variant have the same fields."""

    question: QuestionName = DEFAULT_QUESTION
    between: bool = False
    weighted: bool = False

    def __post_init__(self) -> None:
        one_of("question", self.question, get_args(QuestionName))
        if self.between and not QUESTIONS[self.question].takes_between:
            raise kconn.InputError("only the question connectivity is asked between two vertices")
        if not self.kinds():
            raise kconn.InputError(f"weights count only for edges, so {self.question} has none")

    def __str__(self) -> str:
        return self.question + " between" * self.between + " weighted" * self.weighted

    @classmethod
    def of(cls, case: Case) -> "Variant":
        """Return the variant that a case belongs to."""
        return cls(case.question, case.between is not None, case.weights is not None)

    def flags(self) -> list[str]:
        """Return the options that select it."""
        options = ["--between"] * self.between + ["--weighted"] * self.weighted
        return ["--question", self.question] * (self.question != DEFAULT_QUESTION) + options

    def kinds(self) -> list[Kind]:
        """Return the kinds of connectivity for which it makes sense."""
        kinds = [FIXED_KIND[self.question]] if self.question in FIXED_KIND else KINDS
        return [kind for kind in kinds if kind == "edge" or not self.weighted]

    def is_too_costly(self, case: Case) -> bool:
        """Tell whether the proof of this question would take too long on a case's graph."""
        limit = QUESTIONS[self.question].max_dense_k
        is_dense = case.connectivity == "vertex" and len(case.edges) > 10 * case.n
        return is_dense and limit is not None and case.k > limit

    def case_from(self, case: Case, between: Edge | None, random: Random) -> Case:
        """Ask this question about the graph of a case for subgraphs. The id stays."""
        if self.weighted and case.weights is None:
            case = _with_weights(case, random)
        return replace(
            case,
            k=case.k if self.question in TAKES_K else 0,
            connectivity=FIXED_KIND.get(self.question, case.connectivity),
            question=self.question,
            between=between,
        )


PLAIN: Final = Variant()  # all that version 1 of the suite asks


def _with_weights(case: Case, random: Random) -> Case:
    """Give a small graph random weights, and a larger one such weights that its cuts stay."""
    if case.n <= _FEW_VERTICES and len(case.edges) <= 5 * _FEW_VERTICES:
        weights = tuple(random.choice((0, 1, 1, 1, 2, 2, 2, 3, 3, 5)) for _ in case.edges)
        tags = (*case.tags, "zero-weight") if 0 in weights else case.tags
        return replace(case, k=2 * case.k - 1, connectivity="edge", weights=weights, tags=tags)
    bundles = Counter(bundle_of(edge, case.directed) for edge in case.edges)
    unit = 1 if case.has_parallel_edges else 3
    return replace(
        case,
        edges=tuple(bundles),
        k=unit * (case.k - 1) + 1,
        connectivity="edge",
        weights=tuple(unit * count for count in bundles.values()),
    )
