"""What a run finds: plain data. Other modules turn it into text, JSON and JUnit XML."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Final, Literal, get_args

from kconn_harness._auditor.report import Audit
from kconn_harness._suite.case import Case, Extent

Verdict = Literal[
    "pass", "wrong", "malformed", "crash", "time-out", "unsupported", "harness-error", "slow"
]

FAULTS: Final = ("wrong", "malformed", "crash", "time-out")  # the verdicts against the program
JUDGED: Final = ("pass", *FAULTS)


@dataclass(frozen=True)
class Outcome:
    """The verdict on one case. From `detail` to `log`, it is empty if it passed or was declined."""

    id: str
    tags: tuple[str, ...]
    verdict: Verdict
    seconds: float = 0.0
    known: bool = False  # whether the case is listed as a known failure
    detail: str = ""
    kinds: tuple[str, ...] = ()  # of the findings on a wrong answer
    case: Case | None = field(default=None, repr=False)
    answer: Any = field(default=(), repr=False)  # the program's, if it is wrong
    log: str = field(default="", repr=False)  # both ends of the program's stderr
    extent: Extent | None = field(default=None, repr=False)  # of the case, if it was judged

    @property
    def unexpected(self) -> bool:
        """Whether this is a fault that is not listed, or a pass that is."""
        return self.verdict == "pass" if self.known else self.verdict in FAULTS

    @property
    def is_reported(self) -> bool:
        """Whether it belongs to a `Failure`: it is a fault that is not listed, or kconn's own."""
        return self.verdict == "harness-error" or (self.verdict in FAULTS and not self.known)


@dataclass(frozen=True)
class Failure:
    """Outcomes that look like one bug, and the smallest known case that shows it."""

    outcomes: tuple[Outcome, ...] = field(repr=False)  # first the one that was shrunk
    case: Case  # shrunk, if the verdict is "wrong"
    outcome: Outcome  # on that case
    audit: Audit | None = field(default=None, repr=False)  # of a wrong answer to that case
    minimal: bool = False  # whether shrinking ended by itself, within its budget
    repeatable: bool = True  # whether a new process gave a wrong answer to that case again
    replay: str | None = None  # a shell command


@dataclass(frozen=True)
class RunRecord:
    """All that a run has found. It is true if the program conforms."""

    program: str
    outcomes: tuple[Outcome, ...] = field(repr=False)
    failures: tuple[Failure, ...]  # without the known ones
    stopped: str | None = None  # why some cases were not run
    suite: int = 1  # the newest version that any case comes from
    interrupted: bool = False

    @property
    def counts(self) -> dict[str, int]:
        """The number of cases with each verdict. Version 1 counts "slow" only if a case was."""
        counts = Counter(outcome.verdict for outcome in self.outcomes)
        shown = (v for v in get_args(Verdict) if v != "slow" or self.suite > 1 or counts[v])
        return {verdict: counts[verdict] for verdict in shown}

    @property
    def judged(self) -> int:
        """The number of cases that the program passed or failed."""
        return sum(outcome.verdict in JUDGED for outcome in self.outcomes)

    @property
    def largest(self) -> Extent:
        """The largest k, size, degree, multiplicity and weight of any judged case."""
        extents = [outcome.extent for outcome in self.outcomes if outcome.extent is not None]
        return Extent(*map(max, zip(*extents, strict=True)))

    @property
    def verdict(self) -> Literal["pass", "fail", "none"]:
        """It is "none" if nothing failed, but kconn did, or no case or not every case was tried."""
        if any(outcome.unexpected for outcome in self.outcomes):
            return "fail"
        whole = not self.interrupted and not self.counts["harness-error"]
        return "pass" if self.judged and whole else "none"

    def __bool__(self) -> bool:
        return self.verdict == "pass"
