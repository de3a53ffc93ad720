"""The suite as pytest parameters, and hard graphs for Hypothesis. Neither is imported until used.

from kconn_harness import testing

@testing.each_case(testing.Support(directed=False, max_vertices=1000), suite=2)
def test_my_solver(case):
    testing.assert_right(case, my_solver(*case.arguments()))
"""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

import kconn
from kconn.internal import QuestionName
from kconn_harness._auditor.audit import audit_of
from kconn_harness._conform.reports import describe_case
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._suite.case import Case
from kconn_harness._suite.random_cases import draw
from kconn_harness._suite.support import Support
from kconn_harness._suite.tiers import Tier, cases
from kconn_harness._suite.variant import Variant

if TYPE_CHECKING:
    import pytest
    from hypothesis.strategies import SearchStrategy

__all__ = ["Support", "assert_right", "each_case", "hard_graphs"]


def each_case(
    support: Support | None = None,
    tier: Tier = "default",
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    known_failures: Iterable[str] = (),
    suite: int | None = None,
    question: QuestionName = DEFAULT_QUESTION,
    between: bool = False,
    weighted: bool = False,
) -> "pytest.MarkDecorator":
    """Give a test each supported case as its parameter `case`. Known failures must fail.

    The other arguments are those of `kconn_harness.cases`.
    """
    import pytest

    offered = cases(
        tier,
        only=only,
        skip=skip,
        suite=suite,
        question=question,
        between=between,
        weighted=weighted,
    )
    chosen = [case for case in offered if case in (support or Support())]
    if not chosen:
        raise kconn.InputError("no case of the suite is both selected and supported")
    known, must_fail = set(known_failures), [pytest.mark.xfail(reason="known", strict=True)]
    parameters = [pytest.param(c, id=c.id, marks=must_fail * (c.id in known)) for c in chosen]
    return pytest.mark.parametrize("case", parameters)


def hard_graphs(
    support: Support | None = None,
    *,
    question: QuestionName = DEFAULT_QUESTION,
    between: bool = False,
    weighted: bool = False,
) -> "SearchStrategy[Case]":
    """Return a strategy of small cases: dense and sparse graphs, planted blocks and onions."""
    from hypothesis import strategies

    support = support or Support()
    drawn = partial(draw, "hypothesis", support, 1, Variant(question, between, weighted))
    return strategies.randoms(use_true_random=False).map(drawn).filter(support.__contains__)


def assert_right(case: Case, answer: object) -> None:
    """Raise `AssertionError`, with the case and its audit, unless the answer is right."""
    __tracebackhide__ = True
    verdict = audit_of(case.solve(), case.form.claim(answer))
    if not verdict.right:
        raise AssertionError("\n".join([str(verdict), *describe_case(case)]))
