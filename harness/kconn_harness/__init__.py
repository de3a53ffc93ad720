"""Judge other people's answers: `audit` one result, or `conform` a whole implementation.

Every start of the command line imports this package, so each name is loaded on first use.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kconn_harness._auditor.audit import audit
    from kconn_harness._auditor.report import Audit, Finding
    from kconn_harness._conform.results import Failure, Outcome
    from kconn_harness._conform.run import Run
    from kconn_harness._conform.runner import conform
    from kconn_harness._suite.case import Case
    from kconn_harness._suite.support import Support
    from kconn_harness._suite.tiers import cases

__all__ = [
    "Audit",
    "Case",
    "Failure",
    "Finding",
    "Outcome",
    "Run",
    "Support",
    "audit",
    "cases",
    "conform",
]

_HOMES = {
    "Audit": "_auditor.report",
    "Case": "_suite.case",
    "Failure": "_conform.results",
    "Finding": "_auditor.report",
    "Outcome": "_conform.results",
    "Run": "_conform.run",
    "Support": "_suite.support",
    "audit": "_auditor.audit",
    "cases": "_suite.tiers",
    "conform": "_conform.runner",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(_import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
