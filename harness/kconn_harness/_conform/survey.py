"""The runs of all the functions of an adapter, as a table of function against verdict."""

from collections.abc import Iterator, Sequence
from typing import Any, Final, Literal, NamedTuple

from kconn_harness._adapters.catalogue import Offer
from kconn_harness._conform import json_report, reports
from kconn_harness._conform.results import FAULTS, Failure, RunRecord
from kconn_harness.labels import printable

_COLUMNS: Final = ("function", "question", "verdict", "judged", "failed", "slow", "declined")
_EDGES_SHOWN: Final = 20
_FAILURES_SHOWN: Final = 4  # of each function


class Entry(NamedTuple):
    """One function, asked one question."""

    offer: Offer
    run: RunRecord


def verdict(entries: Sequence[Entry]) -> Literal["pass", "fail", "none"]:
    """A function that was given no case counts for nothing, but one must have passed."""
    runs = [run for _, run in entries]
    if any(run.verdict == "fail" for run in runs):
        return "fail"
    broken = any(run.interrupted or run.counts["harness-error"] for run in runs)
    return "pass" if any(runs) and not broken else "none"


def text_lines(entries: Sequence[Entry]) -> Iterator[str]:
    """Yield the smallest case of each failure, and then the table."""
    for offer, run in entries:
        if run.failures:
            yield printable(f"{run.program}, {offer.variant}:")
            yield from (printable(f"  {_summary(f)}") for f in run.failures[:_FAILURES_SHOWN])
            yield ""
    rows = [_COLUMNS, *map(_cells, entries)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        pairs = enumerate(zip(row, widths, strict=True))
        yield "  ".join(cell.ljust(n) if i < 3 else cell.rjust(n) for i, (cell, n) in pairs)


def as_json(entries: Sequence[Entry]) -> dict[str, Any]:
    """Return the whole report of each function."""
    functions = [
        {
            "function": offer.name,
            "question": offer.variant.question,
            "between": offer.variant.between,
            "weighted": offer.variant.weighted,
            "convention": offer.convention,
            "report": json_report.as_json(run),
        }
        for offer, run in entries
    ]
    table = {"format": "kconn-conformance-table", "version": 1}
    return table | {"verdict": verdict(entries), "functions": functions}


def _cells(entry: Entry) -> tuple[str, ...]:
    offer, run = entry
    counts = run.counts
    failed = sum(counts[verdict] for verdict in FAULTS)
    numbers = run.judged, failed, counts.get("slow", 0), counts["unsupported"]
    return offer.name, str(offer.variant), run.verdict.upper(), *(f"{n:,}" for n in numbers)


def _summary(failure: Failure) -> str:
    case = failure.case
    graph = f"{len(case.edges):,} edges"
    if 0 < len(case.edges) <= _EDGES_SHOWN:
        graph = reports.edges_in_words(case)
    text = f"{reports.headline(failure)}: n = {case.n}, {graph}, {reports.question_in_words(case)}"
    if failure.audit is None:
        return text
    answers = (reports.answer_in_words(case, a) for a in (failure.outcome.answer, case.answer))
    return "{}; answered {}; expected {}".format(text, *answers)
