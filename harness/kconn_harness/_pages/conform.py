"""The page of `kconn conform`: each failure shows its smallest case. It holds no timings."""

from collections import Counter
from collections.abc import Iterator
from typing import Final
from xml.etree.ElementTree import Element

from kconn_harness._conform import reports
from kconn_harness._conform.results import FAULTS, Failure, RunRecord
from kconn_harness._drawing.charts import Bar, bar_chart
from kconn_harness._drawing.drawer import located
from kconn_harness._drawing.elements import tag
from kconn_harness._drawing.model import Choice, Pane, Tone, plain_text
from kconn_harness._drawing.page import Page
from kconn_harness._pages.answers import drawer_for
from kconn_harness._pages.findings import Contrast
from kconn_harness._pages.markup import render
from kconn_harness.labels import counted

_VERDICTS: Final[dict[str, tuple[Tone, str]]] = {
    "pass": ("good", "Pass"),
    "fail": ("bad", "Fail"),
    "none": ("unsure", "No verdict"),
}
_STYLES: Final = {
    "pass": "good",
    "unsupported": "neutral",
    "slow": "neutral",
    "harness-error": "unsure",
} | dict.fromkeys(FAULTS, "bad")
_FAMILIES: Final = 100  # rows of the table
_DRAWN: Final = 100  # vertices of a large case that has no audit


def conform_page(run: RunRecord) -> bytes:
    """Return the page for a conformance run."""
    counts = {verdict: count for verdict, count in run.counts.items() if count}
    facts = [run.program, counted(len(run.outcomes), "case")]
    if known := sum(outcome.known and outcome.verdict in FAULTS for outcome in run.outcomes):
        facts.append(counted(known, "known failure"))
    page = Page(*_VERDICTS[run.verdict], _headline(run), facts)
    if run.judged:
        page.remarks.append(f"Covered: {reports.coverage(run)}")
    if run.stopped:
        page.remarks.append(f"Stopped early: {run.stopped}")
    if passes := [outcome.id for outcome in run.outcomes if outcome.known and outcome.unexpected]:
        page.remarks.append(f"Passed, though listed as known failures: {', '.join(passes)}")
    if counts:
        bars = [Bar(verdict, count, _STYLES[verdict]) for verdict, count in counts.items()]
        page.chart = bar_chart("Cases by their verdict", bars)
        page.appendix = _families(run, list(counts))
    choices = map(_choice, run.failures)
    page.add("failures", len(run.failures), choices, "kconn conform --json has them all.")
    return render(page)


def _headline(run: RunRecord) -> str:
    counts = run.counts
    faults = sum(counts[verdict] for verdict in FAULTS)
    judged = counted(faults + counts["pass"], "judged case")
    if run.interrupted and not faults:
        return f"The run was interrupted after {judged}"
    if run.verdict == "none":
        if errors := counts["harness-error"]:
            return f"kconn could not judge {counted(errors, 'case')}"
        return "No case was judged"
    verb = f"failed {faults:,} of" if faults else "passed"
    return f"The program {verb} {judged}"


def _choice(failure: Failure) -> Choice:
    case, first = failure.case, failure.outcomes[0]
    title = f"{first.verdict.capitalize()} on {counted(len(failure.outcomes), 'case')}"
    summary = f"{first.kinds[0]}, by {case.connectivity}" if first.kinds else first.detail
    panes = _panes(failure)
    for drawing in (pane.drawing for pane in panes):
        drawing.loops = located(drawing.places(), {u for u, v in case.edges if u == v})
    sentence = f"{first.verdict.capitalize()}: {failure.outcome.detail}"
    return Choice(title, summary, panes, [sentence], listing=list(reports.evidence_lines(failure)))


def _panes(failure: Failure) -> list[Pane]:
    if failure.audit is not None:
        return Contrast(failure.audit).overview()
    if failure.outcome.verdict == "harness-error" or not failure.case.n:
        return []  # solving the case may be what failed
    drawer = drawer_for(failure.case.solve())
    if drawer.whole is not None:
        return [Pane(drawer.whole, "The case, and its true answer")]
    start = min(drawer.homes, default=0)
    return [Pane(drawer.draw(drawer.near([start], _DRAWN, range(failure.case.n))))]


def _families(run: RunRecord, verdicts: list[str]) -> Element:
    """Tabulate the verdicts by the first part of the cases' ids."""
    families: dict[str, Counter[str]] = {}
    for outcome in run.outcomes:
        families.setdefault(outcome.id.partition("/")[0], Counter())[outcome.verdict] += 1
    head = tag("tr", *(tag("th", name, scope="col") for name in ["family", *verdicts]))
    rows = [
        tag("tr", tag("th", plain_text(name, 100), scope="row"), *_cells(counts, verdicts))
        for name, counts in list(families.items())[:_FAMILIES]
    ]
    title = "Cases by family" + (f": the first {_FAMILIES}" if len(families) > _FAMILIES else "")
    table = tag("table", tag("thead", head), tag("tbody", *rows))
    return tag("section", tag("h2", title), table, id="appendix")


def _cells(counts: Counter[str], verdicts: list[str]) -> Iterator[Element]:
    for verdict in verdicts:
        yield tag("td", f"{counts[verdict]:,}" if counts[verdict] else "", class_=_STYLES[verdict])
