"""Judging on several cores or machines. Outcomes come back in the order of the cases."""

import multiprocessing
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import closing
from copy import deepcopy
from itertools import islice
from multiprocessing.synchronize import Event
from typing import Final

import kconn
from kconn_harness._conform.judge import Settings
from kconn_harness._conform.limits import FailureLimit, TimeoutHistory
from kconn_harness._conform.results import Outcome
from kconn_harness._suite.case import Case

Outcomes = Generator[Outcome, None, None]
Submit = Callable[[list[Case]], Future[list[Outcome]]]

_CHUNK: Final = 32  # cases in one task, which one process of a batch program serves
_CONNECT_SECONDS: Final = 10

_pool: tuple[Settings, Event]  # set in each process of a pool, which inherits it without pickling


class _Task:
    """A chunk of cases. It is no list or dataclass, which Dask would take apart."""

    def __init__(self, settings: Settings, cases: list[Case], history: TimeoutHistory) -> None:
        self._settings, self._cases, self._history = settings, cases, history

    def __call__(self, cancelled: Callable[[], bool] = bool) -> list[Outcome]:
        limit, done = FailureLimit(self._settings.max_failures, self._settings.max_timeouts), []
        with closing(self._settings.outcomes(self._cases, self._history)) as outcomes:
            for outcome in outcomes:
                done.append(outcome)
                if limit.stops_at(outcome) or cancelled():
                    break
        return done


def in_pool(
    settings: Settings, cases: Iterable[Case], history: TimeoutHistory, jobs: int
) -> Outcomes:
    """Judge in a pool of processes. Each task starts from the history as the caller has it then."""
    context = multiprocessing.get_context("fork")
    cancelled = context.Event()
    pool = ProcessPoolExecutor(jobs, context, _join_pool, (settings, cancelled))
    try:
        yield from _gather(
            lambda chunk: pool.submit(_work_in_pool, chunk, deepcopy(history)), cases, 2 * jobs
        )
    finally:
        cancelled.set()
        pool.shutdown(cancel_futures=True)


def on_cluster(
    settings: Settings, cases: Iterable[Case], history: TimeoutHistory, address: str
) -> Outcomes:
    """Judge on the workers of a Dask scheduler, each of which has kconn and the program."""
    try:
        from distributed import Client
    except ImportError:
        raise kconn.InputError("a scheduler needs Dask: install kconn's extra `dask`") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise kconn.InputError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            raise kconn.InputError(f"the Dask scheduler at {address} has no worker")
        executor = client.get_executor(pure=False)
        try:
            yield from _gather(
                lambda chunk: executor.submit(_Task(settings, chunk, deepcopy(history))),
                cases,
                2 * threads,
            )
        finally:
            executor.shutdown(wait=False)


def _join_pool(settings: Settings, cancelled: Event) -> None:
    global _pool
    _pool = settings, cancelled
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _work_in_pool(cases: list[Case], history: TimeoutHistory) -> list[Outcome]:
    """Ctrl-C ends a task and its program. An idle process ignores it, and ends with its pool."""
    settings, cancelled = _pool
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return [] if cancelled.is_set() else _Task(settings, cases, history)(cancelled.is_set)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


def _gather(submit: Submit, cases: Iterable[Case], window: int) -> Outcomes:
    """Keep a few chunks under way, so that an endless stream of cases is never held whole."""
    source = iter(cases)
    waiting: deque[tuple[list[Case], Future[list[Outcome]]]] = deque()
    while True:
        while len(waiting) < window and (chunk := list(islice(source, _CHUNK))):
            waiting.append((chunk, _submitted(submit, chunk)))
        if not waiting:
            return
        chunk, future = waiting.popleft()
        try:
            done = future.result()
        except MemoryError:
            raise
        except Exception as error:
            detail = f"a worker failed: {type(error).__name__}: {error}"
            done = [Outcome(c.id, c.tags, "harness-error", detail=detail, case=c) for c in chunk]
        yield from done


def _submitted(submit: Submit, chunk: list[Case]) -> Future[list[Outcome]]:
    """A pool that has lost a process refuses new work. That fails the chunk, not the report."""
    try:
        return submit(chunk)
    except RuntimeError as error:
        failed: Future[list[Outcome]] = Future()
        failed.set_exception(error)
        return failed
