"""A program's process, with limits on its time and output. Killing it kills its process group."""

import os
import selectors
import signal
import subprocess
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Final, Literal

import kconn
from kconn_harness._conform.forked import Forked
from kconn_harness._conform.protocol import CLOSING

_CHUNK: Final = 65_536
_LOG_BYTES: Final = 262_144  # how much is kept of each end of stderr
_PAUSES: Final = 0.0002, 0.05  # the shortest and longest wait before looking for an exit


def require_posix() -> None:
    """Raise `InputError` on a system that has no forks and process groups."""
    if os.name != "posix":
        raise kconn.InputError("running a program needs a POSIX system; on Windows, use WSL")


Child = subprocess.Popen[bytes] | Forked
# It starts a process in a new session, with these three descriptors as its standard streams.
Starter = Callable[[int, int, int], Child]
Ending = Literal["closed", "exit", "time-out", "flood"]


@dataclass(frozen=True)
class Reply:
    """What a process did with one case. It is "closed" by a closing line, in batch mode."""

    ending: Ending
    status: int | None
    output: bytes
    log: str


class Process:
    """A running program. Whatever it does, no call blocks for longer than it is told to."""

    def __init__(self, start: Starter) -> None:
        pipes = os.pipe(), os.pipe(), os.pipe()
        theirs = pipes[0][0], pipes[1][1], pipes[2][1]
        self._open = {pipes[0][1], pipes[1][0], pipes[2][0]}
        self._stdin, self._stdout, self._stderr = pipes[0][1], pipes[1][0], pipes[2][0]
        try:
            self._child = start(*theirs)
        except BaseException:
            self._close(*self._open)
            raise
        finally:
            for descriptor in theirs:
                os.close(descriptor)
        for descriptor in self._open:
            os.set_blocking(descriptor, False)
        self._unsent = memoryview(b"")
        self._output, self._log = bytearray(), bytearray()
        self._searched = 0  # the output before this place has no closing line
        self.alive = True

    def exchange(self, request: bytes, batch: bool, seconds: float, limit: int) -> Reply:
        """Send a case and collect the reply. The process lives on only after a closing line."""
        self._unsent, self._output, self._log = memoryview(request), bytearray(), bytearray()
        self._searched = 0
        ending = self._wait_for_ending(batch, self._clock() + seconds, limit)
        status = self._child.poll() if ending == "exit" else None
        if ending == "exit":
            self._signal()  # so that nothing it has started can keep the pipes filled
        if ending in ("exit", "closed"):
            self._drain(limit)
        if len(self._output) > limit:
            ending = "flood"
        if ending != "closed" or self._unsent:
            self.kill()
        return Reply(ending, status, bytes(self._output), self._log.decode(errors="replace"))

    def kill(self) -> None:
        """End the process and all that it has started."""
        self._signal()
        self._close(*self._open)
        self._child.wait()

    def _clock(self) -> float:
        return time.monotonic()

    def _wait_for_ending(self, batch: bool, deadline: float, limit: int) -> Ending:
        pause = _PAUSES[0]
        while True:
            exited = self._child.poll() is not None
            busy = self._transfer(0 if exited else pause, batch)
            if len(self._output) > limit:
                return "flood"
            if batch and self._has_closed():
                return "closed"
            if exited:
                return "exit"
            if self._clock() > deadline:
                return "time-out"
            pause = _PAUSES[0] if busy else min(2 * pause, _PAUSES[1])

    def _transfer(self, seconds: float, batch: bool) -> bool:
        """Wait for the pipes, and serve those that are ready. Tell whether any was."""
        with selectors.PollSelector() as selector:
            for descriptor in self._open - {self._stdin}:
                selector.register(descriptor, selectors.EVENT_READ)
            if self._unsent and self._stdin in self._open:
                selector.register(self._stdin, selectors.EVENT_WRITE)
            ready = [key.fd for key, _ in selector.select(seconds)]
        for descriptor in ready:
            if descriptor == self._stdin:
                self._send(batch)
            else:
                self._receive(descriptor)
        return bool(ready)

    def _send(self, batch: bool) -> None:
        try:
            self._unsent = self._unsent[os.write(self._stdin, self._unsent[:_CHUNK]) :]
        except BrokenPipeError:  # a program need not read its input
            self._close(self._stdin)
        if not (batch or self._unsent):
            self._close(self._stdin)

    def _receive(self, descriptor: int) -> None:
        data = os.read(descriptor, _CHUNK)
        if not data:
            self._close(descriptor)
        elif descriptor == self._stdout:
            self._output += data
        else:
            self._log += data
            del self._log[_LOG_BYTES:-_LOG_BYTES]

    def _drain(self, limit: int) -> None:
        """Take what is left in the pipes."""
        with suppress(BlockingIOError):
            while self._stdout in self._open and len(self._output) <= limit:
                self._receive(self._stdout)
        with suppress(BlockingIOError):
            if self._stderr in self._open:
                self._receive(self._stderr)

    def _has_closed(self) -> bool:
        found = CLOSING.search(self._output, self._searched)
        self._searched = max(self._searched, self._output.rfind(b"\n", self._searched) + 1)
        return found is not None

    def _signal(self) -> None:
        if self.alive:
            self.alive = False
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._child.pid, signal.SIGKILL)
            if self._child.poll() is None:  # it may not have made its group yet
                os.kill(self._child.pid, signal.SIGKILL)

    def _close(self, *descriptors: int) -> None:
        for descriptor in self._open.intersection(descriptors):
            self._open.remove(descriptor)
            os.close(descriptor)
