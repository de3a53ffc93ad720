"""A claim as plain data, before a question gives it a meaning."""

import reprlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from typing import Any, Final, Literal, NamedTuple, TypeGuard

import kconn
from kconn.internal import Row, is_missing
from kconn_harness._audit.names import Names

ClaimFormat = Literal["sets", "json", "table", "membership"]
Pairs = list[tuple[Any, Any]]

_MOST_DIGITS: Final = 30  # of a number in a claim


class ClaimedSet(NamedTuple):
    """Labels as they were given, and where: "line 3", "set 3" or "group a"."""

    place: str
    labels: tuple[Hashable, ...]


class ClaimOptions(NamedTuple):
    """What the caller says about reading a claim."""

    format: ClaimFormat | None = None
    columns: str | None = None  # of a table, with commas between them
    ignore: Sequence[str] = ()  # the parts to set aside
    igraph: bool = False  # whether the graph is one of igraph, whose ids a claim may then use


@dataclass(frozen=True)
class Rows:
    """The lines of a file or a table. Below a header, a column of row names is called ""."""

    rows: list[Row]
    header: Sequence[str] = ()
    delimited: bool = True  # and not parted by blanks
    title: Sequence[Row] = ()
    noun: str = "line"


@dataclass(frozen=True)
class Keyed:
    """Values under keys that may repeat: a Series, a named vector, or lines such as `k: a b`."""

    pairs: Pairs
    lines: Sequence[int] = ()


class PrintedSet(list[Any]):
    """What stood between braces. It has no order, but keeps its repeats."""


class PrintedVector(list[Any]):
    """A vector as R prints it, which is also how R prints a single number."""


@dataclass
class Given:
    """The data of a claim, and all that its meaning may depend on."""

    data: Any  # Python's own values, `Rows` or `Keyed`
    question: kconn.Question
    names: Names
    options: ClaimOptions
    from_file: bool = False
    notices: list[str] = field(default_factory=list)  # what was assumed in reading it
    warnings: list[str] = field(default_factory=list)  # what may have been misread
    unread: list[dict[int, tuple[str, Any]]] = field(default_factory=list)  # see `Parts`
    unjudged: list[str] = field(default_factory=list)
    # Other meanings that the claim may have, each as words and as data, if there are such data.
    rivals: list[tuple[str, Any]] = field(default_factory=list)

    def is_list(self, value: object) -> TypeGuard[Iterable[Any]]:
        """Tell a collection from a label. A tuple is a label if the graph has it as a vertex."""
        if isinstance(value, str | bytes | int) or not isinstance(value, Iterable):
            return False
        return not isinstance(value, tuple | frozenset) or value not in self.names

    def labels(self, place: str, value: object) -> ClaimedSet:
        """Return a collection of labels, or raise `InputError`."""
        has_values = isinstance(value, dict) and any(v is not None for v in value.values())
        if isinstance(value, Iterable) and not isinstance(value, str | bytes) and not has_values:
            labels = tuple(value)
            are_texts = not self.from_file or all(isinstance(v, str | tuple) for v in labels)
            if are_texts and is_hashable(labels):
                return ClaimedSet(place, labels)
        raise kconn.InputError(f"{place} is not a list of vertices: {shown(value)}")

    def may_have_a_title(self, rows: Sequence[Row]) -> bool:
        """Tell whether the first of several rows has neither a vertex nor a number."""
        return len(rows) > 1 and not any(c in self.names or as_number(c) for c in rows[0].cells)

    def is_gap(self, cell: object) -> bool:
        """Tell whether a cell is empty or holds a mark such as NA that is no vertex."""
        return cell is None or (
            isinstance(cell, str) and is_missing(cell) and cell not in self.names
        )


def is_hashable(value: object) -> bool:
    """Tell whether a value can be a label. A tuple cannot if it holds a list."""
    try:
        hash(value)
    except TypeError:
        return False
    return True


def pairs_of(data: object) -> Pairs | None:
    """Return the keys and values of any data that has keys."""
    if isinstance(data, Keyed):
        return data.pairs
    return list(data.items()) if isinstance(data, Mapping) else None


def unboxed(value: Any) -> Any:
    """Return the single value that R has printed as a vector."""
    return value[0] if isinstance(value, PrintedVector) and len(value) == 1 else value


def as_number(value: object) -> int | Decimal | None:
    """Return a number or its text exactly, as an `int` if it is whole. Anything else gives None."""
    value = unboxed(value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return None
    try:
        number = Decimal(str(value))
    except (InvalidOperation, ValueError):
        return None
    if not number.is_finite() or abs(number.adjusted()) > _MOST_DIGITS:
        return None
    return int(number) if number == int(number) else number


def as_count(what: str, value: object, least: int = 0) -> int:
    """Return a whole number, or raise `InputError`."""
    number = as_number(value)
    if not isinstance(number, int) or number < least:
        raise kconn.InputError(f"{what} must be a whole number from {least}, not {shown(value)}")
    return number


def shown(value: object) -> str:
    """Quote the start of a value in a message."""
    return reprlib.repr(list(value) if isinstance(value, list) else value)
