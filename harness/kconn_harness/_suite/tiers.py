"""The suite. Within one version no case may change: a test pins the digest of each tier."""

import hashlib
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cache
from typing import Final, Literal, get_args

import kconn
from kconn.internal import QuestionName, one_of
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._suite import version1, version2
from kconn_harness._suite.case import Case
from kconn_harness._suite.variant import PLAIN, Variant

Tier = Literal["default", "extended", "large"]

NEWEST_SUITE: Final = 2


def cases(
    tier: Tier = "default",
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    suite: int | None = None,
    question: QuestionName = DEFAULT_QUESTION,
    between: bool = False,
    weighted: bool = False,
) -> tuple[Case, ...]:
    """Return a tier of the suite, small graphs first. Each tier includes those before it.

    `only` and `skip` hold tags, and shell patterns for ids or their leading parts. `suite` is the
    version. By default it is 1, whose cases are quick, unless the question needs version 2.
    `between` asks for the connectivity of two vertices, and `weighted` gives each edge a weight.
    """
    one_of("tier", tier, get_args(Tier))
    variant = Variant(question, between, weighted)
    return tuple(select(tier_of(version_for(variant, suite), tier, variant), only, skip))


def version_for(variant: Variant, suite: int | None) -> int:
    """Return the version that was asked for, or else the oldest that has the question."""
    oldest = 1 if variant == PLAIN else 2
    if suite is None:
        return oldest
    if suite not in range(1, NEWEST_SUITE + 1):
        raise kconn.InputError(f"the suite has the versions 1 and 2, not {suite!r}")
    if suite < oldest:
        raise kconn.InputError("version 1 of the suite asks only for subgraphs, without weights")
    return suite


@cache
def tier_of(suite: int, tier: Tier, variant: Variant) -> tuple[Case, ...]:
    """Return all cases of a tier, in the order in which they are run."""
    if suite > 1:
        return tuple(sorted(version2.cases(tier, variant), key=lambda case: case.size))
    if tier == "default":
        found = [*version1.default()]
    else:
        large = version1.large() if tier == "large" else ()
        found = [*tier_of(1, "default", PLAIN), *version1.extended(), *large]
    return tuple(sorted(found, key=lambda case: case.n))


def select(source: Iterable[Case], only: Iterable[str], skip: Iterable[str]) -> Iterator[Case]:
    """Yield the cases that match one of `only`, if it has any, and none of `skip`."""
    wanted, unwanted = ([p] if isinstance(p, str) else list(p) for p in (only, skip))
    for case in source:
        if (not wanted or _matches(case, wanted)) and not _matches(case, unwanted):
            yield case


def digest(source: Iterable[Case]) -> str:
    """Hash the ids, tags and questions of some cases. Their answers follow from those."""
    sha = hashlib.sha256()
    for case in source:
        sha.update(f"{case.id} {' '.join(case.tags)}\n{case.text()}".encode())
    return sha.hexdigest()


def _matches(case: Case, patterns: list[str]) -> bool:
    return any(
        p in case.tags or fnmatchcase(case.id, p) or fnmatchcase(case.id, f"{p.rstrip('/')}/*")
        for p in patterns
    )
