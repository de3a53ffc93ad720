"""The certificate format and its independent checker, on the standard library alone.

`checker.py` is the plain checker, for people to read. `check` runs its tuned twin in `_fast`.
"""

from kconn_check import checker as _checker
from kconn_check._fast import questions as _questions
from kconn_check.checker import CheckError, Graph, MalformedError, RejectedError, Verdict
from kconn_check.files import Certificate

__all__ = [
    "Certificate",
    "CheckError",
    "Graph",
    "MalformedError",
    "RejectedError",
    "Verdict",
    "check",
]


def check(
    graph: Graph,
    certificate: Certificate,
    *,
    k: int | None = None,
    connectivity: str | None = None,
    question: str | None = None,
    between: tuple[str, str] | None = None,
    whole_graph: bool = False,
) -> Verdict:
    """Return what the certificate proves about the graph, or raise a `CheckError`.

    A certificate states its own question, and each keyword that is given requires a part of it.
    `between` is two names, and `whole_graph` refuses a proof that is about two vertices.
    """
    verdict = _questions.check(graph, certificate.text, k, connectivity, question)
    return _checker.check_scope(verdict, between, whole_graph)
