"""The errors that kconn raises on purpose, and its one warning."""

import sys
import warnings
from collections.abc import Iterable

_LISTED = 40


class InputError(ValueError):
    """A graph, a file or an argument cannot be used. The message names the cause and the place."""


class LineError(InputError):
    """A fault at a line of a text. Whoever knows the name of the text adds that."""

    def __init__(self, problem: str, line: int) -> None:
        super().__init__(f"line {line}: {problem}")
        self.problem, self.line = problem, line


class InternalError(RuntimeError):
    """The checker has refused kconn's own certificate. That is a bug in kconn."""


class InputWarning(UserWarning):
    """A graph was read, but perhaps not as it was meant. The message says what to change."""


def quoted(name: object) -> str:
    """Return a name from the input as a message shows it."""
    return repr(name[:40]) if isinstance(name, str) else f"{name!r:.40}"


def listed(parts: Iterable[str]) -> str:
    """Join the parts of a message with commas. Of very many, give the first and a count."""
    found = list(parts)
    more = f" and {len(found) - _LISTED:,} more" if len(found) > _LISTED else ""
    return ", ".join(found[:_LISTED]) + more


def warn(messages: Iterable[str]) -> None:
    """Issue an `InputWarning` for each message, at the line from which kconn was called."""
    for message in messages:
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__name__", "").startswith("kconn"):
            level, frame = level + 1, frame.f_back
        warnings.warn(message, InputWarning, stacklevel=level)
