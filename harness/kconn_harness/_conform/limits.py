"""When a run saves time: which cases it leaves out after time-outs, and when it stops."""

from dataclasses import dataclass, field
from typing import Final

from kconn_harness._conform.results import Outcome
from kconn_harness._suite.case import Case

TIMEOUT: Final = 10.0  # seconds for a case, unless the user sets a limit
MAX_TIMEOUTS: Final = 3
_MAX_HARNESS_ERRORS: Final = 5
# Even a program that lists every smallest cut finishes a case of this size, unless it hangs.
_SMALL_SIZE: Final = 100


def is_small(case: Case) -> bool:
    """Tell whether a time-out on this case fails the program, even with no limit from the user."""
    return case.size <= _SMALL_SIZE


class FailureLimit:
    """Says when a run has failed so often that it stops."""

    def __init__(self, max_failures: int | None, max_timeouts: int | None) -> None:
        self._limits = max_failures, max_timeouts, _MAX_HARNESS_ERRORS
        self._counts = {"failures": 0, "time-outs": 0, "harness errors": 0}
        self.reason: str | None = None

    def stops_at(self, outcome: Outcome) -> bool:
        """Count an outcome, and tell whether it is to be the last."""
        fault = outcome.unexpected and not outcome.known
        self._counts["failures"] += fault
        self._counts["time-outs"] += fault and outcome.verdict == "time-out"
        self._counts["harness errors"] += outcome.verdict == "harness-error"
        for (name, count), limit in zip(self._counts.items(), self._limits, strict=True):
            if count == limit:
                self.reason = f"the limit on {name} was reached"
        return self.reason is not None


@dataclass
class TimeoutHistory:
    """The time-outs so far. They make kconn skip cases of their own group, and of no other."""

    slow_sizes: dict[tuple[str, str], int] = field(default_factory=dict)  # by group and kind
    hung_groups: list[str] = field(default_factory=list)  # one entry for each failing time-out

    def record(self, outcome: Outcome) -> None:
        """Take note of an outcome."""
        case = outcome.case
        if case is not None and outcome.verdict == "slow":
            key = _group(case), case.connectivity
            self.slow_sizes[key] = min(case.size, self.slow_sizes.get(key, case.size))
        elif case is not None and outcome.verdict == "time-out" and not outcome.known:
            self.hung_groups.append(_group(case))

    def would_be_slow(self, case: Case) -> bool:
        """Tell whether a case of the same group and kind was slow, though it was no larger."""
        slow_size = self.slow_sizes.get((_group(case), case.connectivity))
        return slow_size is not None and case.size >= slow_size and not is_small(case)

    def abandoned_groups(self) -> list[str]:
        """Return the groups whose remaining cases are not run, once there were a few time-outs."""
        return sorted(set(self.hung_groups)) if len(self.hung_groups) >= MAX_TIMEOUTS else []

    def is_abandoned(self, case: Case) -> bool:
        """Tell whether a case belongs to such a group."""
        return _group(case) in self.abandoned_groups()


def _group(case: Case) -> str:
    return case.id.partition("/")[0]
