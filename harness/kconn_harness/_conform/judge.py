"""Put cases to a program, and give the verdicts."""

import time
from collections.abc import Generator, Iterable
from contextlib import closing
from copy import deepcopy
from dataclasses import dataclass, replace

import kconn
from kconn_harness._auditor.audit import findings_of
from kconn_harness._conform import crashes, limits, protocol
from kconn_harness._conform.process import Process, Reply
from kconn_harness._conform.program import Program, Runnable, launch
from kconn_harness._conform.results import JUDGED, Outcome, Verdict
from kconn_harness._questions.protocol import MalformedReplyError
from kconn_harness._suite.case import Case
from kconn_harness._suite.support import Support


@dataclass(frozen=True)
class Settings:
    """All that a worker needs in order to judge cases."""

    program: Program
    support: Support
    timeout: float | None  # the user's limit, if there is one
    known: frozenset[str]
    max_failures: int | None
    max_timeouts: int | None

    def outcomes(
        self, cases: Iterable[Case], history: limits.TimeoutHistory
    ) -> Generator[Outcome, None, None]:
        """Judge cases in this process. Closing the iterator ends the program."""
        history = deepcopy(history)
        with closing(Judge(self)) as judge:
            for case in cases:
                if self.max_timeouts is None and history.is_abandoned(case):
                    continue
                outcome = judge.judge(case, presumed_slow=history.would_be_slow(case))
                history.record(outcome)
                yield outcome


class Judge:
    """Runs a program on cases. It keeps a batch program alive while that follows the protocol."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._seconds = settings.timeout or limits.TIMEOUT
        self._processes: dict[int | str, Process] = {}  # one for each function of an adapter

    def close(self) -> None:
        """End the program, so that any further case gets a new process."""
        while self._processes:
            self._processes.popitem()[1].kill()

    def judge(self, case: Case, presumed_slow: bool = False) -> Outcome:
        """Return the verdict. A failure of kconn's own is never put down to the program."""
        try:
            outcome = self._verdict_on(case, presumed_slow)
        except MemoryError:
            raise
        except Exception as error:
            outcome = _with_case(case, "harness-error", f"{type(error).__name__}: {error}")
        if outcome.verdict in ("malformed", "harness-error"):
            self.close()
        return replace(outcome, known=case.id in self._settings.known)

    def _verdict_on(self, case: Case, presumed_slow: bool) -> Outcome:
        program, support = self._settings.program, self._settings.support
        runnable = program.runnable_for(case, any_size=support.max_vertices is not None)
        if runnable is None or case not in support:
            return Outcome(case.id, case.tags, "unsupported")
        if presumed_slow:
            reason = "not run, because a smaller case of its group was slow"
            return Outcome(case.id, case.tags, "slow", detail=reason)
        reply, seconds = self._exchange(runnable, case)
        outcome = self._by_ending(case, reply) or _by_output(case, reply.output)
        return replace(
            outcome,
            seconds=seconds,
            log=crashes.both_ends(reply.log) if outcome.case else "",
            extent=case.extent() if outcome.verdict in JUDGED else None,
        )

    def _exchange(self, runnable: Runnable, case: Case) -> tuple[Reply, float]:
        key = repr(runnable) if self._settings.program.library else 0
        request, began = case.text().encode(), time.monotonic()
        if key not in self._processes or not self._processes[key].alive:
            self._processes[key], greeting = launch(runnable)
            if greeting is not None:
                if greeting.ending != "closed":
                    cause = crashes.exception_in(greeting.log)
                    raise kconn.InputError(f"the function could not be loaded: {cause}")
                began = time.monotonic()
        batch, limit = self._settings.program.batch, protocol.output_limit(case)
        reply = self._processes[key].exchange(request, batch, self._seconds, limit)
        return reply, time.monotonic() - began

    def _by_ending(self, case: Case, reply: Reply) -> Outcome | None:
        """Return the verdict, if it does not depend on what was printed."""
        if reply.ending == "time-out":
            fails = self._settings.timeout is not None or limits.is_small(case)
            detail = f"no answer in {self._seconds:g} seconds"
            return _with_case(case, "time-out" if fails else "slow", detail)
        if reply.ending == "flood":
            detail = f"printed over {protocol.output_limit(case):,} bytes"
            return _with_case(case, "malformed", detail)
        if reply.status == protocol.UNSUPPORTED_STATUS:
            return Outcome(case.id, case.tags, "unsupported")
        if reply.status:
            return _with_case(case, "crash", crashes.describe(reply.status, reply.log))
        if self._settings.program.batch and not protocol.CLOSING.search(reply.output):
            return _with_case(case, "malformed", "exited in the middle of a batch")
        return None


def _by_output(case: Case, output: bytes) -> Outcome:
    try:
        answer = protocol.parse_reply(case, output)
    except MalformedReplyError as error:
        return _with_case(case, "malformed", str(error))
    if answer is None:
        return Outcome(case.id, case.tags, "unsupported")
    if case.form.matches(answer, case.answer, case.n):
        return Outcome(case.id, case.tags, "pass")
    truth = case.solve()
    try:
        findings = findings_of(truth, case.form.claim(answer))
    except kconn.InputError as error:
        return _with_case(case, "malformed", str(error))
    if not findings:
        return Outcome(case.id, case.tags, "pass")
    kinds = tuple(dict.fromkeys(finding.kind for finding in findings))
    return replace(_with_case(case, "wrong", str(findings[0])), kinds=kinds, answer=answer)


def _with_case(case: Case, verdict: Verdict, detail: str) -> Outcome:
    return Outcome(case.id, case.tags, verdict, detail=detail, case=case)
