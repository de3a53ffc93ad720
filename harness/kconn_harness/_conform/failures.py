"""Group the outcomes that look like one bug, and find the smallest case for each group."""

import re
import time
from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace

from kconn_harness._auditor.audit import audit_of
from kconn_harness._conform.judge import Judge, Settings
from kconn_harness._conform.results import Failure, Outcome
from kconn_harness._conform.shrink import Shrinker
from kconn_harness._suite.case import Case
from kconn_harness._suite.variant import Variant

_Failed = tuple[Case, Outcome]


def group(settings: Settings, outcomes: Iterable[Outcome], seconds: float | None) -> list[Failure]:
    """Return the failures, the commonest first. Each may shrink for half of the time left.

    If `seconds` is None, the program is not run again at all.
    """
    alike: dict[object, list[_Failed]] = {}
    for outcome in outcomes:
        if outcome.case is not None and outcome.is_reported:
            alike.setdefault(_symptom(outcome.case, outcome), []).append((outcome.case, outcome))
    deadline = time.monotonic() + (seconds or 0)
    found: dict[object, Failure] = {}
    for symptom, failed in sorted(alike.items(), key=lambda item: -len(item[1])):
        failed.sort(key=lambda pair: (pair[0].directed, pair[0].n, len(pair[0].edges)))
        while failed:
            budget = None if seconds is None else (deadline - time.monotonic()) / 2
            failure = _explain(settings, *failed[0], budget)
            members = tuple(outcome for case, outcome in failed if _explains(failure, case))
            failed = [pair for pair in failed if not _explains(failure, pair[0])]
            key = symptom if failure.audit is None else failure.case.text()
            first = found.get(key, failure)
            found[key] = replace(first, outcomes=first.outcomes + members)
    return sorted(found.values(), key=lambda failure: -len(failure.outcomes))


def _symptom(case: Case, outcome: Outcome) -> object:
    if outcome.verdict == "wrong":
        return Variant.of(case), case.connectivity, outcome.kinds[0]
    # The status and the name of the error, without numbers or quoted text.
    return outcome.verdict, *re.sub(r"""\d[\d,]*|['"].*""", "", outcome.detail).split(":")[:2]


def _explains(failure: Failure, case: Case) -> bool:
    """A fault that needs a loop or a parallel edge does not explain the cases that have none."""
    small = failure.case
    return failure.audit is None or (
        case.has_loops >= small.has_loops and case.has_parallel_edges >= small.has_parallel_edges
    )


def _explain(settings: Settings, case: Case, outcome: Outcome, seconds: float | None) -> Failure:
    """Shrink and audit a wrong answer. The failure has no outcomes yet."""
    failure = Failure((), case, outcome)
    if outcome.verdict != "wrong":
        return failure
    if seconds is not None:
        failure = _shrunk(settings, case, outcome, seconds)
    case, answer = failure.case, failure.outcome.answer
    audit = audit_of(case.solve(), case.form.claim(answer))
    if isinstance(answer, tuple) and case.form.matches(answer, (), case.n):
        audit = replace(audit, hints=())  # an empty answer is right for most questions here
    return replace(failure, audit=audit)


def _shrunk(settings: Settings, case: Case, outcome: Outcome, seconds: float) -> Failure:
    kind, smallest = outcome.kinds[0], outcome
    with closing(Judge(settings)) as judge:

        def fails(candidate: Case) -> bool:
            nonlocal smallest
            trial = judge.judge(candidate)
            smallest = trial if kind in trial.kinds else smallest
            return smallest is trial

        shrinker = Shrinker(case, fails, seconds)
        minimal = shrinker.run()
        judge.close()
        repeatable = fails(shrinker.case)
    return Failure((), shrinker.case, smallest, None, minimal, repeatable)
