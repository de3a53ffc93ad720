"""Mutation testing: each small change to the checker's source must fail a test.

The tests are those of `MODULES`, run in this process. A mutant of checker.py runs as the plain
checker, and any other as the tuned one. A mutant meets only the tests that reach its
lines, and first those that have killed others. It stops at the first that fails.
"""

import gc
import signal
import sys
import tempfile
import time
import tomllib
from collections import Counter, defaultdict
from contextlib import redirect_stderr, redirect_stdout
from functools import cache, partial
from inspect import signature
from io import StringIO
from pathlib import Path
from warnings import catch_warnings

import pytest

from tests.campaigns.mutants import mutants
from tests.checker import test_graph, test_reading, test_rules
from tests.checker.builds import BUILDS, PATHS, load

MODULES = [test_rules, test_reading, test_graph]
PATIENCE = 0.1, 10  # a test may take these CPU seconds, plus this multiple of its usual time
SURVIVORS = Path(__file__).with_name("survivors")


def run(random, full, only=None):
    figures, unexcused, stale = Counter(), [], []
    with tempfile.TemporaryDirectory() as folder:
        prepared = cache(partial(prepare, Path(folder)))
        for name in [name for name in PATHS if not only or name in only]:
            which = "plain" if name == "checker" else "source"
            tests, reaching, limits, kills = prepared(which)
            excused, survivors, every = excuses(name), set(), list(mutants(name))
            for mutant in every if full else random.sample(every, 5):
                lines = [(str(PATHS[name]), line) for line in mutant.lines]
                met = {i for line in lines for i in reaching[line]} or range(len(tests))
                order = sorted(met, key=lambda i: (-kills[mutant.scope, i], -kills[i], i))
                change, code = mutant.make()
                mutated = partial(load, which, **{name: code})
                outcome, killer = fate(mutated, {i: (tests[i], limits[i]) for i in order})
                kills.update([killer, (mutant.scope, killer)])
                if outcome == "survived":
                    survivors.add(change)
                    outcome = f"survived, and changed {excused.get(change)}"
                figures.update([f"{name}: mutants", f"{name}: {outcome}"])
            unexcused += [f"{name}: {change}" for change in sorted(survivors - set(excused))]
            stale += [f"{name}: {change}" for change in sorted(set(excused) - survivors) if full]
    gc.unfreeze()
    report = ["Kill these with a test, or list them in survivors/:", *unexcused]
    assert not unexcused + stale, "\n".join([*report, "These no longer survive:", *stale])
    return figures


def excuses(name):
    """Return the effect of each known survivor in one file."""
    path = SURVIVORS / f"{name}.toml"
    groups = tomllib.loads(path.read_text(encoding="utf-8"))["survivors"] if path.exists() else []
    return {change: group["effect"] for group in groups for change in group["changes"]}


def prepare(folder, which):
    """Return the tests of a build, their coverage and time limits, and a count of their kills."""
    tests = list(collect(folder, which))
    reaching, limits = coverage(tests, BUILDS[which])
    gc.freeze()  # or a collection of all that is loaded could pass for a time-out
    return tests, reaching, limits, Counter()


def collect(folder, which):
    """Yield each test of a build, with each of its parameters, as a function of the checker."""
    for name, test in [item for module in MODULES for item in vars(module).items()]:
        if name.startswith("test_") and (
            which != "plain" or "checker" in signature(test).parameters
        ):
            fixtures = {"tmp_path": folder} if "tmp_path" in signature(test).parameters else {}
            (mark,) = getattr(test, "pytestmark", [pytest.mark.parametrize((), [()])])
            names, rows = mark.args
            for row in rows:
                given = {names: row} if type(names) is str else dict(zip(names, row, strict=True))
                yield partial(test, **fixtures, **given)


def coverage(tests, checker):
    """Run the tests on the checker itself. Return those that reach each line, and time limits."""
    limits = []
    reaching, files, earlier = defaultdict(set), set(map(str, PATHS.values())), sys.gettrace()
    for number, test in enumerate(tests):

        def trace(frame, *_, number=number):
            if frame.f_code.co_filename not in files:
                return None
            reaching[frame.f_code.co_filename, frame.f_lineno].add(number)
            return trace

        started = time.process_time()
        sys.settrace(trace)
        try:
            test(checker)
        finally:
            sys.settrace(earlier)
        limits.append(PATIENCE[0] + PATIENCE[1] * (time.process_time() - started))
    return reaching, limits


class OutOfTime(BaseException):
    """No handler in the checker catches this."""


def fate(mutated, tests):
    """Return what becomes of a mutant, and the number of the test that kills it."""

    def interrupt(*_):
        raise OutOfTime

    signal.signal(signal.SIGPROF, interrupt)
    number = None
    try:
        with (
            redirect_stdout(StringIO()),
            redirect_stderr(StringIO()),
            catch_warnings(action="ignore"),
        ):
            checker = mutated()
            for number in tests:
                test, limit = tests[number]
                signal.setitimer(signal.ITIMER_PROF, limit)
                test(checker)
    except OutOfTime:
        return "killed by a time-out", number
    except (Exception, SystemExit, pytest.fail.Exception):
        return "killed by a test", number
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    return "survived", None
