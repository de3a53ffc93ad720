"""kconn turns off garbage collection for its own work, and never for a caller's callback."""

import gc
from concurrent.futures import ThreadPoolExecutor
from typing import get_args

import pytest

import kconn
from kconn.internal import TAKES_K, QuestionName, ask, collector_paused

CYCLE = kconn.Graph([(v, (v + 1) % 1100) for v in range(1100)], directed=False)


def states_seen(call, *arguments, **options):
    """Return whether the collector was on, in the calls of `progress`."""
    seen = set()
    call(CYCLE, *arguments, progress=lambda _: seen.add(gc.isenabled()), **options)
    return seen


@pytest.mark.parametrize("name", get_args(QuestionName))
def test_progress_runs_with_the_collector_on_even_inside_a_pause(name):
    question = kconn.Question(name, k=2 if name in TAKES_K else None)
    assert states_seen(ask, question) == {True}
    with collector_paused():
        assert states_seen(ask, question) == {True}
        assert not gc.isenabled()
    assert gc.isenabled()


def test_the_papers_methods_too():
    assert states_seen(kconn.solve, 2, method="paper") == {True}


def test_a_pause_in_another_thread_does_not_reach_the_callback():
    with collector_paused(), ThreadPoolExecutor(1) as thread:
        assert thread.submit(states_seen, kconn.bridges).result() == {True}
        assert not gc.isenabled()
    assert gc.isenabled()


def test_a_callback_that_raises_leaves_the_collector_on_and_pauses_working():
    with pytest.raises(ZeroDivisionError):
        kconn.bridges(CYCLE, progress=lambda _: 1 / 0)
    assert gc.isenabled()
    with collector_paused():
        assert not gc.isenabled()


def test_a_collector_that_the_caller_turned_off_stays_off():
    gc.disable()
    try:
        assert states_seen(kconn.bridges) == {False}
        assert not gc.isenabled()
    finally:
        gc.enable()
