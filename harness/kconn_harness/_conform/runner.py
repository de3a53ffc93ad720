"""The entry point of conformance testing."""

import os
import shlex
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Final

import kconn
from kconn_harness._conform import failures, limits, storage, workers
from kconn_harness._conform.judge import Settings
from kconn_harness._conform.process import require_posix
from kconn_harness._conform.program import Command, Target, as_program
from kconn_harness._conform.results import Failure, Outcome
from kconn_harness._conform.run import Run
from kconn_harness._suite import tiers
from kconn_harness._suite.case import Case
from kconn_harness._suite.support import Support

SHRINK_SECONDS: Final = 30.0
_MAX_SAVED: Final = 1_000  # cases, besides one for each group of failures
_BATCH_ADVICE: Final = "; in batch mode, print the line `end` after each answer and flush"


class RunInterrupted(KeyboardInterrupt):
    """Ctrl-C during a run. It carries what the run had found by then."""

    def __init__(self, run: Run) -> None:
        super().__init__()
        self.run = run


def conform(
    program: Target,
    cases: Iterable[Case] | None = None,
    *,
    support: Support | None = None,
    batch: bool = False,
    timeout: float | None = None,
    known_failures: Iterable[str] = (),
    max_failures: int | None = None,
    max_timeouts: int | None = None,
    shrink_seconds: float = SHRINK_SECONDS,
    save: str | os.PathLike[str] | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Callable[[Outcome], None] | None = None,
    python: str | None = None,
    function: str | None = None,
) -> Run:
    """Put cases to a program, and judge its answers.

    `program` is a command as a list of arguments, the name of an adapter, "module:function", or a
    function of `(n, edges, k, connectivity, directed)` that returns the answer or raises
    `NotImplementedError`. A function runs in a forked process, so that it can hang or crash.

    `cases` are by default those of the newest suite for subgraphs, or those of version 1 if
    `known_failures` are given. `timeout` is the seconds for each case. Without it, a large case
    that takes too long is only "slow". `shrink_seconds` is the time for all shrinking. Failing
    cases are written to the folder `save` as they come. `progress` is called with each outcome.
    The other arguments are the options of `kconn conform`.

    >>> everything = lambda n, edges, k, connectivity, directed: [range(n)]
    >>> run = conform(everything, tiers.cases(only=["trap/two-triangles/*-edge"]))
    >>> run.verdict, run.failures[0].case.text()
    ('fail', '2 0 1 edge undirected\\n')
    """
    require_posix()
    _require_positive(
        timeout=timeout, jobs=jobs, max_timeouts=max_timeouts, max_failures=max_failures
    )
    if isinstance(known_failures, str):
        raise kconn.InputError("known_failures must be a collection of case ids")
    if jobs > 1 and scheduler is not None:
        raise kconn.InputError("give a number of jobs or a scheduler, not both")
    tested = as_program(program, batch, scheduler is not None, python, function)
    known = frozenset(known_failures)
    if cases is None:
        cases = tiers.cases(suite=1 if known else tiers.NEWEST_SUITE)
    if max_timeouts is None and not isinstance(cases, Sized):
        max_timeouts = limits.MAX_TIMEOUTS  # a stream may have one group only, and no end
    settings = Settings(tested, support or Support(), timeout, known, max_failures, max_timeouts)
    session = _Session(settings, None if save is None else Path(save))
    try:
        session.judge(cases, jobs, scheduler, progress)
        return session.result(shrink_seconds)
    except KeyboardInterrupt:
        run = replace(session.result(None), stopped="the run was interrupted", interrupted=True)
        raise RunInterrupted(run) from None


def _require_positive(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not value > 0:
            raise kconn.InputError(f"{name} must be more than 0, not {value:g}")


class _Session:
    """The outcomes of a run so far."""

    def __init__(self, settings: Settings, folder: Path | None) -> None:
        self._settings, self._folder = settings, folder
        self._limit = limits.FailureLimit(settings.max_failures, settings.max_timeouts)
        self._history = limits.TimeoutHistory()
        self._outcomes: list[Outcome] = []
        self._suite, self._offered, self._saved = 1, 0, 0

    def judge(
        self,
        cases: Iterable[Case],
        jobs: int,
        scheduler: str | None,
        progress: Callable[[Outcome], None] | None,
    ) -> None:
        """Collect the outcomes, and save each failing case at once."""
        work = self._settings, self._counted(cases), self._history
        if scheduler is not None:
            source = workers.on_cluster(*work, scheduler)
        else:
            source = workers.in_pool(*work, jobs) if jobs > 1 else Settings.outcomes(*work)
        with closing(source):
            for outcome in source:
                self._outcomes.append(outcome)
                self._history.record(outcome)
                has_room = self._saved < _MAX_SAVED
                if self._folder and outcome.case and outcome.is_reported and has_room:
                    storage.save_case(self._folder, outcome.case, outcome)
                    self._saved += 1
                if progress is not None:
                    progress(outcome)
                if self._limit.stops_at(outcome):
                    break

    def result(self, shrink_seconds: float | None) -> Run:
        """Group the failures, and shrink them unless the time is None."""
        outcomes = self._with_advice()
        found = failures.group(self._settings, outcomes, shrink_seconds)
        if self._folder is not None:
            found = [self._with_replay(failure, self._folder) for failure in found]
        name = self._settings.program.name
        return Run(name, tuple(outcomes), tuple(found), self._why_stopped(), self._suite)

    def _counted(self, cases: Iterable[Case]) -> Iterator[Case]:
        for case in cases:
            self._suite = max(self._suite, case.suite)
            self._offered += 1
            yield case

    def _why_stopped(self) -> str | None:
        left_out = self._offered - len(self._outcomes)
        if self._limit.reason or not left_out:
            return self._limit.reason
        groups = ", ".join(self._history.abandoned_groups())
        return f"after time-outs, the rest of these groups was not run: {groups}"

    def _with_advice(self) -> list[Outcome]:
        """Explain batch mode to a program that has not closed a single answer."""
        program = self._settings.program
        answered = any(outcome.verdict in ("pass", "wrong") for outcome in self._outcomes)
        if answered or not (program.batch and isinstance(program.runnable, Command)):
            return self._outcomes
        return [
            replace(o, detail=o.detail + _BATCH_ADVICE)
            if o.verdict == "time-out" or o.detail.startswith("exited")
            else o
            for o in self._outcomes
        ]

    def _with_replay(self, failure: Failure, folder: Path) -> Failure:
        suffix = ".shrunk" if failure.case != failure.outcomes[0].case else ""
        path = storage.save_case(folder, failure.case, failure.outcome, suffix)
        flags, timeout = self._settings.program.flags, self._settings.timeout
        if not flags:
            return failure
        limit = () if timeout is None else ("--timeout", f"{timeout:g}")
        words = "kconn", "conform", "--replay", str(path), *limit, *flags
        return replace(failure, replay=shlex.join(words))
