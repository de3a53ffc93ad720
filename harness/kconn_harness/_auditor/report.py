"""What an audit returns: plain data, which can print itself as text, as JSON or in a notebook."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import Any

import kconn
from kconn_check.checker import describe
from kconn_harness._audit.finding import FINDINGS_SHOWN, Finding, Labels, braces, some
from kconn_harness._auditor import report_json
from kconn_harness._questions.report import report
from kconn_harness._questions.table import QUESTIONS
from kconn_harness.labels import counted

__all__ = ["Audit", "Finding", "braces"]


@dataclass(frozen=True)
class Audit:
    """The verdict on a claim. It is true if the claim is right, and prints as a report."""

    claim: tuple[Labels, ...] = field(repr=False)  # its sets, edges or paths, in the graph's labels
    truth: Any  # the checked answer, such as a `kconn.Result`, with its graph and certificate
    findings: tuple[Finding, ...]  # sorted by kind
    hints: tuple[str, ...] = ()  # the neighbouring questions that the claim does answer
    notices: tuple[str, ...] = ()  # what was assumed in reading the claim
    confirmed_by: str | None = None  # the oracle that found the same answer
    not_judged: tuple[str, ...] = ()  # the parts of the claim that the verdict does not cover
    warnings: tuple[str, ...] = ()  # those of the notices that tell of a possible misreading

    @property
    def graph(self) -> kconn.Graph:
        """The graph that the claim is about."""
        graph: kconn.Graph = self.truth.graph
        return graph

    @property
    def question(self) -> kconn.Question:
        """The question that the claim should answer."""
        question: kconn.Question = self.truth.question
        return question

    @property
    def right(self) -> bool:
        """Whether the claim is exactly the answer."""
        return not self.findings

    def __bool__(self) -> bool:
        return self.right

    def __str__(self) -> str:
        return "\n".join([self._verdict(), *self._details()])

    def to_json(self, version: int | None = None) -> dict[str, Any]:
        """Return the whole report as `kconn audit --json` prints it.

        By default it has version 1 wherever that can hold it in reasonable space, and else 2.
        """
        body = report_json.body(self.truth, self.findings, version)
        extras: dict[str, Any] = {"confirmed_by": self.confirmed_by}
        extras |= {"not_judged": list(self.not_judged)} if self.not_judged else {}
        return body | extras | {"hints": list(self.hints), "notices": list(self.notices)}

    def _repr_html_(self) -> str:
        lines = [*self._details(), *(f"notice: {notice}" for notice in self.notices)]
        items = "".join(f"<li>{escape(line.strip())}</li>" for line in lines)
        word, _, fact = self._verdict().partition(":")
        return f"<p><strong>{word}:</strong>{escape(fact)}</p>" + (items and f"<ul>{items}</ul>")

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _verdict(self) -> str:
        graph = self.graph
        kind = describe(graph.directed, graph.multigraph, graph.weighted)
        fact = f"this {kind} has {report(self.truth).headline().rsplit('; the ', 1)[0]}"
        if self.right:
            return f"right: {fact}, as claimed"
        return f"wrong: {counted(len(self.findings), 'finding')}; {fact}"

    def _details(self) -> Iterator[str]:
        total, shown = Counter(finding.kind for finding in self.findings), Counter[str]()
        for finding in self.findings:
            shown[finding.kind] += 1
            if shown[finding.kind] <= FINDINGS_SHOWN:
                yield f"  {finding}"
            elif shown[finding.kind] == total[finding.kind]:
                yield f"  {finding.kind}: {total[finding.kind] - FINDINGS_SHOWN:,} more"
        if self.not_judged:
            yield f"not judged: {some(self.not_judged, len(self.not_judged))}"
        yield from (f"hint: {hint}" for hint in self.hints)
        if self.confirmed_by:
            answer = QUESTIONS[self.question.name].answer_noun
            yield f"second opinion: {self.confirmed_by} finds the same {answer} as kconn"
