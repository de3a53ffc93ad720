"""End every process that a run has started, however the run ends.

This changes the state of the whole process, so the library function `conform` does without it.
"""

import ctypes
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Final, NoReturn

from kconn_harness._conform.process import require_posix

_PR_SET_CHILD_SUBREAPER: Final = 36


@contextmanager
def no_process_left_behind() -> Iterator[None]:
    """Treat termination like Ctrl-C. On Linux, also adopt and end the daemons of a program."""
    require_posix()
    stops = [n for n in (signal.SIGTERM, signal.SIGHUP) if signal.getsignal(n) != signal.SIG_IGN]
    handlers = {number: signal.signal(number, _interrupt) for number in stops}
    spared = _children()
    _adopt_orphans(True)
    try:
        yield
    finally:
        while strays := _children() - spared:
            for pid in strays:
                with suppress(OSError):
                    os.kill(pid, signal.SIGKILL)
                    os.waitpid(pid, 0)
            spared |= strays
        _adopt_orphans(False)
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _interrupt(*_: object) -> NoReturn:
    raise KeyboardInterrupt


def _adopt_orphans(adopt: bool) -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (adopt, 0, 0, 0)))


def _children() -> set[int]:
    found = set()
    for status in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, IndexError):  # the process has just ended
            parent = status.read_bytes().rpartition(b")")[2].split()[1]
            if int(parent) == os.getpid():
                found.add(int(status.parent.name))
    return found
