"""A run as text for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, Final

from kconn_harness._conform.results import FAULTS, Failure, RunRecord
from kconn_harness._questions.table import QUESTIONS
from kconn_harness._suite.case import Case
from kconn_harness.labels import counted, printable

_FAILURES_SHOWN: Final = 4  # in full; the others get a line each
_EDGES_SHOWN: Final = 60
_ITEMS_SHOWN: Final = 5  # of sets and ids
_LOG_LINES_SHOWN: Final = 2  # of each end


def text_lines(run: RunRecord) -> Iterator[str]:
    """Yield the failures and then the verdict, which thus stays on the screen."""
    for number, failure in enumerate(run.failures[:_FAILURES_SHOWN], start=1):
        yield printable(f"{number}. {headline(failure)}")
        yield from (printable(f"   {text}") for text in evidence_lines(failure))
        yield ""
    others = run.failures[_FAILURES_SHOWN:]
    for number, failure in enumerate(others[:_ITEMS_SHOWN], start=_FAILURES_SHOWN + 1):
        yield printable(f"{number}. {headline(failure)}, such as {failure.outcomes[0].id}")
    if len(others) > _ITEMS_SHOWN:
        yield f"and {counted(len(others) - _ITEMS_SHOWN, 'more group')}; --json has them all"
    if passes := [o.id for o in run.outcomes if o.known and o.unexpected]:
        yield printable(f"passed, though listed as known failures: {_first(passes, ', ')}")
    if slow := [o.id for o in run.outcomes if o.verdict == "slow" and o.case is not None]:
        yield printable(f"slow, so not judged: {_first(slow, ', ')}")
        if spared := run.counts["slow"] - len(slow):
            yield f"also counted as slow: {counted(spared, 'larger case')} of those groups, not run"
    if run.stopped:
        yield printable(f"stopped early: {run.stopped}")
    if run.judged:
        yield f"covered: {coverage(run)}"
    yield printable(_summary(run))


def coverage(run: RunRecord) -> str:
    """Say how many cases were judged, and how far they reached."""
    counts, largest = run.counts, run.largest
    cases = f"{counted(run.judged, 'case')} judged, {counts['unsupported']:,} declined"
    reach = [
        f"k = {largest.k:,}" if largest.k else "",
        counted(largest.vertices, "vertex", "vertices"),
        counted(largest.edges, "edge"),
        f"degree {largest.degree:,}",
        f"{largest.multiplicity:,} parallel edges" if largest.multiplicity > 1 else "",
        f"weight {largest.weight:,}" if largest.weight else "",
    ]
    return f"{cases}, {counts.get('slow', 0):,} slow; up to {', '.join(filter(None, reach))}"


def describe_case(case: Case) -> Iterator[str]:
    """Yield the question, and the edges if they are few."""
    size = f"{counted(case.n, 'vertex', 'vertices')}, {counted(len(case.edges), 'edge')}"
    direction = "directed" if case.directed else "undirected"
    yield f"case:     {size}, {direction}, {question_in_words(case)}"
    if 0 < len(case.edges) <= _EDGES_SHOWN:
        yield f"edges:    {edges_in_words(case)}"


def question_in_words(case: Case) -> str:
    """Return the question, such as "edge connectivity, k = 2" for subgraphs."""
    pair = " from {} to {}".format(*case.between) if case.between else ""
    k = f", k = {case.k}" if case.k else ""
    return QUESTIONS[case.question].in_words.format(kind=case.connectivity) + pair + k


def edges_in_words(case: Case) -> str:
    """Return the edges, such as "0-1 1-2", or "0->1(5)" for an arc of weight 5."""
    link = "->" if case.directed else "-"
    edges = case.arguments()[1]
    return " ".join(f"{u}{link}{v}" + "".join(f"({w})" for w in weight) for u, v, *weight in edges)


def answer_in_words(case: Case, answer: Any) -> str:
    """Return the first few parts of an answer."""
    return _first(case.form.items(answer), " ") or "nothing"


def headline(failure: Failure) -> str:
    """Say what a group of failures has in common."""
    first = failure.outcomes[0]
    what = f"{first.kinds[0]}, by {failure.case.connectivity}" if first.kinds else first.detail
    return f"{first.verdict} on {counted(len(failure.outcomes), 'case')} ({what})"


def evidence_lines(failure: Failure) -> Iterator[str]:
    """Yield the smallest case of a group, what went wrong on it, and how to run it again."""
    origin, case = failure.outcomes[0], failure.case
    how = "" if case == origin.case else ", shrunk"
    if failure.audit is not None:
        how += ", minimal" if failure.minimal else ", perhaps not minimal"
    yield f"from:     {origin.id}{how}"
    if tags := Counter(tag for outcome in failure.outcomes for tag in outcome.tags):
        yield f"tags:     {', '.join(f'{tag} {count}' for tag, count in tags.most_common(4))}"
    yield from describe_case(case)
    if failure.audit is not None:
        yield f"answered: {answer_in_words(case, failure.outcome.answer)}"
        yield f"expected: {answer_in_words(case, case.answer)}"
        yield from (text.strip() for text in str(failure.audit).split("\n")[1:])
    else:
        yield from log_lines(failure.outcome.log)
    if not failure.repeatable:
        yield "note:     a new process answered this case rightly, so the fault comes and goes"
    if failure.replay:
        yield f"replay:   {failure.replay}"


def log_lines(log: str) -> Iterator[str]:
    """Yield the first and the last lines of a program's stderr."""
    lines = log.strip().splitlines()
    if len(lines) > 2 * _LOG_LINES_SHOWN + 1:
        lines[_LOG_LINES_SHOWN:-_LOG_LINES_SHOWN] = ["[...]"]
    return (f"stderr:   {text.expandtabs(4):.200}" for text in lines)


def _first(items: Sequence[str], joint: str) -> str:
    more = len(items) - _ITEMS_SHOWN
    return joint.join(items[:_ITEMS_SHOWN]) + (f" and {more:,} more" if more > 0 else "")


def why_no_verdict(run: RunRecord) -> str:
    """Say why a run that found no fault is no pass."""
    if run.interrupted:
        return "the run was interrupted"
    return "kconn could not judge" if run.counts["harness-error"] else "no case was judged"


def _summary(run: RunRecord) -> str:
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in run.counts.items() if count)
    known = sum(outcome.known and outcome.verdict in FAULTS for outcome in run.outcomes)
    tally = f"{run.program}: {counts or 'no case'}"
    if known:
        tally += f" ({counted(known, 'known failure')})"
    if run.verdict != "none":
        return f"{run.verdict.upper()}: {tally}"
    return f"NO VERDICT, {why_no_verdict(run)}: {tally}"
