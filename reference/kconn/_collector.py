"""Turn off garbage collection for kconn's own work, but never for a caller's callback.

Solving and checking allocate up to millions of objects that have no cycles, and collections would
only slow them down. The collector belongs to the whole process, so pauses and callbacks are counted
over all threads: it is off while there is a pause and no callback is running. If the caller has
turned it off, it stays off.
"""

import gc
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager


class _Collector:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._pauses = 0
        self._callbacks = 0
        self._turned_off = False  # by kconn, and not by the caller

    @contextmanager
    def counting(self, pauses: int = 0, callbacks: int = 0) -> Iterator[None]:
        self._add(pauses, callbacks)
        try:
            yield
        finally:
            self._add(-pauses, -callbacks)

    def _add(self, pauses: int, callbacks: int) -> None:
        with self._lock:
            self._pauses += pauses
            self._callbacks += callbacks
            if self._pauses > 0 and self._callbacks == 0:
                self._turned_off = self._turned_off or gc.isenabled()
                gc.disable()
            elif self._turned_off:
                self._turned_off = False
                gc.enable()


_COLLECTOR = _Collector()


def collector_paused() -> AbstractContextManager[None]:
    """Return a context in which the collector is off. Such contexts may be nested."""
    return _COLLECTOR.counting(pauses=1)


def with_collector(callback: Callable[[float], None]) -> Callable[[float], None]:
    """Wrap a caller's callback, so that every pause is lifted while it runs."""
    return _COLLECTOR.counting(callbacks=1)(callback)
