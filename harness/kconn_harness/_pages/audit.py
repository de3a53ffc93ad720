"""The page of `kconn audit`: each finding shows the claim beside the truth."""

from collections.abc import Iterator
from typing import Final

from kconn_harness._auditor.report import Audit, Finding
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page
from kconn_harness._pages.answers import answer_in_words, file_name, graph_facts
from kconn_harness._pages.findings import Contrast
from kconn_harness._pages.markup import render
from kconn_harness.labels import counted

_LISTED: Final = 60  # findings of each kind


def audit_page(audit: Audit, source: str, claim: str) -> bytes:
    """Return the page for an audit. `source` and `claim` are the paths of its two files."""
    contrast, answer = Contrast(audit), answer_in_words(audit.truth)
    facts = [f"claim: {file_name(claim)}", *graph_facts(audit.graph, source)]
    if audit.right:
        judged = "all that was judged" if audit.not_judged else "the claim"
        page = Page("good", f"Right: {judged} is exactly the answer", answer, facts)
    else:
        verdict = f"Wrong: {counted(len(audit.findings), 'finding')}"
        page = Page("bad", verdict, f"The graph has {answer}, but not as claimed", facts)
    page.facts.append(f"true answer {'' if audit.truth.verified else 'not '}checked")
    if audit.confirmed_by:
        page.facts.append(f"confirmed by {audit.confirmed_by}")
    if audit.not_judged:
        page.remarks.append(f"Not judged: {', '.join(audit.not_judged)}")
    page.remarks += (f"Hint: {hint}" for hint in audit.hints)
    page.remarks += (f"Notice: {notice}" for notice in (*audit.graph.notices, *audit.notices))
    footnote = "kconn audit --json has them all."
    listed = page.add(
        "findings", len(audit.findings), _findings(contrast, audit), footnote, share=0.5
    )
    titles = [choice.title for choice in listed]
    listed.sort(key=lambda choice: titles.index(choice.title))  # each kind together
    contrast.drawer.add_answer(page)
    return render(page)


def _findings(contrast: Contrast, audit: Audit) -> Iterator[Choice]:
    if audit.findings and contrast.shows_all_sets and contrast.drawer.whole is not None:
        sets = counted(len(audit.claim), "set")
        sentences = [f"The claim lists {sets}. Choose a finding to see its witness."]
        yield Choice("Whole claim", sets, contrast.overview(), sentences, overview=True)
    by_kind: dict[str, list[Finding]] = {}
    for finding in audit.findings:
        by_kind.setdefault(finding.kind, []).append(finding)
    for turn in range(_LISTED):  # so that every kind is shown before the room is used up
        for finding in (alike[turn] for alike in by_kind.values() if turn < len(alike)):
            title, message = finding.kind.replace("-", " ").capitalize(), finding.message
            sentence = f"{message[0].upper()}{message[1:]}."
            yield Choice(title, message, contrast.panes(finding), [sentence])
