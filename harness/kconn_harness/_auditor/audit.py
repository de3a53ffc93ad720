"""The audit of any question: read the claim, get the checked answer, compare, and explain."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any, Final

import kconn
from kconn.internal import Answer, Kind, QuestionName, as_graph, ask, collector_paused
from kconn_harness._audit import misnaming
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import ClaimFormat
from kconn_harness._audit.claims.source import ClaimSource
from kconn_harness._audit.finding import Finding
from kconn_harness._auditor.report import Audit
from kconn_harness._oracles import Using
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.report import answer_fields, oracle_report
from kconn_harness._questions.table import QUESTIONS

Z3_SECONDS: Final = 60.0


def audit(
    graph: object,
    claim: object,
    k: int | None = None,
    connectivity: Kind = "edge",
    *,
    question: QuestionName = DEFAULT_QUESTION,
    between: tuple[Hashable, Hashable] | None = None,
    weights: str | bool | None = None,
    directed: bool | None = None,
    multigraph: bool | None = None,
    claim_format: ClaimFormat | None = None,
    claim_columns: str | None = None,
    using: Using | None = None,
    progress: Callable[[float], None] | None = None,
) -> Audit:
    """Judge whether a claim is exactly the answer to a question, by default `kconn.solve`'s.

    `graph` and the arguments of the question are as for the function of kconn that answers it.
    `claim` is what a library has returned, or the path of a file; docs/audit.md lists the forms.
    The checker has accepted the true answer and every witness. `using` asks an oracle too.

    >>> bow_tie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)]
    >>> audit(bow_tie, [{0, 1, 2}, {2, 3, 4}], 2, "vertex", directed=False).right
    True
    >>> verdict = audit(bow_tie, [range(5)], 2, "vertex", directed=False)
    >>> verdict.findings[0].kind, verdict.findings[0].cut.separator
    ('not-connected', (2,))
    >>> verdict.hints[1]
    'the claim is the right answer for edge connectivity'
    >>> print(audit(bow_tie, [(0, 1)], question="connectivity", directed=False).findings[0])
    not-a-cut: the claim is not a cut: without it the graph is still connected
    """
    asked = kconn.Question(question, connectivity, k, between)
    source = as_graph(graph, directed, multigraph, weights)
    return audit_question(source, asked, claim, claim_format, claim_columns, using, progress)


def audit_question(
    graph: kconn.Graph,
    question: kconn.Question,
    claim: object,
    claim_format: ClaimFormat | None,
    claim_columns: str | None,
    using: Using | None,
    progress: Callable[[float], None] | None,
) -> Audit:
    """Do what `audit` does, for a graph that has been read and a whole question."""
    given = _source(claim, graph, claim_format, claim_columns)
    opinion = None if using is None else oracle_report(graph, question, using, timeout=Z3_SECONDS)
    truth = ask(graph, question, progress=progress)
    with collector_paused():
        if opinion is not None and findings_of(truth, opinion.fields):
            raise kconn.InternalError(f"{using} disagrees with an answer that the checker accepted")
        return _examine(truth, given, using, may_be_misread=True)


def judge_for(truth: Answer[object]) -> BaseJudge[Any, Any]:
    """Return the judge of claims for the question that this answers."""
    return QUESTIONS[truth.question.name].judge(truth)


def findings_of(truth: Answer[object], claim: object) -> tuple[Finding, ...]:
    """Return all that is wrong with a program's claim, given the checked answer."""
    judge = judge_for(truth)
    read, _ = _source(claim, truth.graph).read(truth.question, judge.names, judge.read)
    return judge.in_order(judge.findings(read))


def audit_of(truth: Answer[object], claim: object) -> Audit:
    """Return the whole report on a program's claim, with its hints, given the checked answer."""
    return _examine(truth, _source(claim, truth.graph), None, may_be_misread=False)


def _source(
    claim: object, graph: kconn.Graph, format: ClaimFormat | None = None, columns: str | None = None
) -> ClaimSource:
    """An answer of kconn's own is read as the fields that its command prints."""
    data = answer_fields(claim) if isinstance(claim, Answer) else claim
    return ClaimSource(data, graph, format, columns)


def _examine(
    truth: Answer[object], source: ClaimSource, using: str | None, may_be_misread: bool
) -> Audit:
    judge = judge_for(truth)
    try:
        claim, notices = source.read(truth.question, judge.names, judge.read)
    except kconn.InputError as error:
        hint = misnaming.other_names_hint(judge, source)
        raise kconn.InputError(f"{error}; {hint}") if hint else error from None
    findings = judge.in_order(judge.findings(claim))
    hints = tuple(_hints(judge, source, claim, findings)) if findings else ()
    if may_be_misread and not findings:
        findings = tuple(judge.signs_of_misreading(claim))
    lists = tuple(map(judge.in_own_labels, judge.lists(claim)))
    return Audit(lists, truth, findings, hints, tuple(dict.fromkeys(notices)), using)


def _hints(
    judge: BaseJudge[Any, Any], source: ClaimSource, claim: object, findings: Sequence[Finding]
) -> Iterator[str]:
    has_unknown = findings[0].kind == "unknown-vertex"
    if not has_unknown:
        yield from judge.hints(claim, findings)
    yield from misnaming.hints(judge, source, claim, has_unknown)
