"""Judge other people's answers: `audit` one result, or `conform` a whole implementation.

Every start of the command line imports this package, so each name is loaded on first use.
"""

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


def __getattr__(name: str) -> object:
    home: object
    match name:
        case "audit":
            from kconn_harness._auditor import audit as home
        case "Audit" | "Finding":
            from kconn_harness._auditor import report as home
        case "Failure" | "Outcome":
            from kconn_harness._conform import results as home
        case "Run":
            from kconn_harness._conform import run as home
        case "conform":
            from kconn_harness._conform import runner as home
        case "Case":
            from kconn_harness._suite import case as home
        case "Support":
            from kconn_harness._suite import support as home
        case "cases":
            from kconn_harness._suite import tiers as home
        case _:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(home, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
