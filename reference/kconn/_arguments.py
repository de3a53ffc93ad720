"""Checks of the arguments that callers pass. Each returns the value, or raises `InputError`."""

import operator
from collections.abc import Hashable, Sequence
from typing import Any

from kconn._errors import InputError


def integer(name: str, value: Any) -> int:
    """Return the value as an `int`. A NumPy integer will do, and a `bool` will not."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{name} must be an integer, not {value!r}")
    return operator.index(value)


def positive(name: str, value: Any) -> int:
    """Return the value as an `int` of at least 1."""
    number = integer(name, value)
    if number < 1:
        raise InputError(f"{name} must be at least 1, not {number}")
    return number


def one_of(name: str, value: str, choices: Sequence[str]) -> str:
    """Return the value if it is one of the choices."""
    if value not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {value!r}")
    return value


def vertex_pair(name: str, value: Any) -> tuple[Hashable, Hashable]:
    """Return a tuple or a list of two labels as a tuple."""
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise InputError(f"{name} must be a pair of vertices, not {value!r:.60}")
    return value[0], value[1]


def valid_seed(seed: Any) -> int:
    """Return any integer as a seed that fits in 63 bits."""
    return integer("seed", seed) % 2**63
