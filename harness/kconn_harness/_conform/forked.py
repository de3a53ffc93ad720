"""A Python function as a batch program, in a forked process that can be timed and killed."""

import os
import signal
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NoReturn

from kconn_harness._adapters import serve

# It takes `Case.arguments()`, and returns the answer or raises NotImplementedError.
Function = Callable[..., Any]


class Forked:
    """A process that serves cases with a function or its name. It is used like a `Popen`."""

    def __init__(self, function: Function | str, stdin: int, stdout: int, stderr: int) -> None:
        self._status: int | None = None
        self.pid = os.fork()
        if self.pid == 0:
            _run_child(function, stdin, stdout, stderr)

    def poll(self) -> int | None:
        """Return the exit status, or minus the fatal signal, or None while it runs."""
        if self._status is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            self._status = os.waitstatus_to_exitcode(status) if pid else None
        return self._status

    def wait(self) -> int:
        """Wait for the end."""
        if self._status is None:
            self._status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return self._status


def _run_child(function: Function | str, stdin: int, stdout: int, stderr: int) -> NoReturn:
    try:
        os.setsid()
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            signal.signal(number, signal.SIG_DFL)
        _close_writers_of(stdin)
        os.dup2(stderr, 2)
        serve.run(function, stdin, stdout)
    finally:
        os._exit(1)


def _close_writers_of(pipe: int) -> None:
    """Close our copy of the parent's end, so that the input ends if the parent dies."""
    import fcntl  # not at the top, so that `kconn --help` works where there is none

    for descriptor in map(int, os.listdir("/dev/fd")):
        with suppress(OSError):
            writes = fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_WRONLY
            if writes and os.path.sameopenfile(descriptor, pipe):
                os.close(descriptor)
