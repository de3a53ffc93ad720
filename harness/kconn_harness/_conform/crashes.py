"""Find the cause of a crash in a program's log."""

import re
import signal
from typing import Final

_HEADLINE_LENGTH: Final = 200
_END_LENGTH: Final = 4_096  # how much of each end of a log is kept

# Python names the exception after the indented lines of its last traceback.
_PYTHON: Final = re.compile(r"^Traceback \(most recent call last\):\n(?:[ \t].*\n)*(.+)", re.M)
# The others name it first. Of these patterns, the first that occurs at all is taken.
_OTHERS: Final = [
    re.compile(pattern, re.M)
    for pattern in (
        r'^Exception in thread "[^"\n]*" (.+)',  # Java
        r"^(terminate called .*(?:\n +what\(\):.*)?)",  # C++
        r"^thread .{1,80} (panicked at .*(?:(?<=:)\n.*)?)",  # Rust
        r"^((?:panic|fatal error): .+)",  # Go
        r"^(?:Uncaught |Unhandled exception\. )?([\w.$]*(?:Error|Exception)\b(?:[: ].*)?)$",  # Node
        r"(Assertion\b.{1,300} failed|ERROR: \w+Sanitizer.*|^(?:ERROR|Error|error)\b.*)",
    )
]


def describe(status: int, log: str) -> str:
    """Describe a crash by its status, and its exception or else the log's last line."""
    death = (
        f"signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"exit status {status}"
    )
    words = exception_in(log)
    return f"{death}: {words}" if words else death


def exception_in(log: str) -> str:
    """Return the line that names the exception, or else the last line."""
    others = (match[1] for pattern in _OTHERS if (match := pattern.search(log)))
    tracebacks = _PYTHON.findall(log)
    found = tracebacks[-1] if tracebacks else next(others, log.strip().rpartition("\n")[2])
    return " ".join(found.split())[:_HEADLINE_LENGTH]


def both_ends(log: str) -> str:
    """Return a log, without its middle if it is long."""
    if len(log) <= 2 * _END_LENGTH:
        return log
    return f"{log[:_END_LENGTH]}\n[...]\n{log[-_END_LENGTH:]}"
