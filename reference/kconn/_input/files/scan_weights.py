"""The weights of a file's edges, read exactly: `3.0` and `3e2` are whole, `2.5` is not."""

import re
from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.ints import NONE
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._input.files.scan import NEWLINE, Cursor

_DECIMAL: Final = re.compile(r"([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eEdD]([-+]?\d{1,9}))?", re.ASCII)
_MOST_DIGITS: Final = 19
_TOO_HEAVY: Final = "brings the sum of all weights to 2^62 or more, which would overflow"


def whole_number(text: str) -> i64:
    """Return the value of a numeral, up to `WEIGHT_LIMIT`, or `NONE` if it is not 0, 1, 2, ..."""
    found = _DECIMAL.fullmatch(text.strip())
    if found is None:
        return NONE
    digits: str = (found[2] + found[3]).lstrip("0")
    if not digits:
        return 0
    significant = digits.rstrip("0")
    zeros = len(digits) - len(significant) - len(found[3]) + int(found[4] or "0")
    if zeros < 0 or found[1] == "-":
        return NONE
    if len(significant) + zeros > _MOST_DIGITS:
        return WEIGHT_LIMIT
    value: int = min(int(significant + "0" * zeros), WEIGHT_LIMIT)
    return value


@final
class EdgeWeights:
    """One weight for each edge. The first fault is kept until the edge's ends have their labels.

    An edge without a weight gets `default`, if the format has one. Where each edge is
    `listed_twice`, the sum may be twice as large.
    """

    def __init__(self, default: i64 = NONE, listed_twice: bool = False) -> None:
        self.values = longs.empty()
        self.given: i64 = 0  # how many edges have a weight of their own
        self.fault: tuple[int, int, str] | None = None  # the edge, its line, and what is wrong
        self._grouped = ""  # the first weight whose point may mark thousands, as in 2.000
        self._three_decimals: i64 = 0  # how many weights end like that
        self._default: Final = default
        self._room: i64 = WEIGHT_LIMIT - 1  # that the sum has left
        if listed_twice:
            self._room *= 2

    def add_field(self, cursor: Cursor, value: i64) -> None:
        """Add the field that the cursor has just read, given its value."""
        self.given += 1
        if value < 0:
            value = self._value(cursor.text())
        if not self._push(value):
            self._refuse(cursor.text(), value, cursor.line(cursor.begin))

    def add_missing(self, cursor: Cursor) -> None:
        """Add an edge whose line ends before its weight."""
        if not self._push(self._default):
            self._refuse("", self._default, cursor.line(cursor.position))

    def read(self, cursor: Cursor) -> None:
        """Add the next field of the line."""
        if cursor.peek() == NEWLINE:
            self.add_missing(cursor)
        else:
            self.add_field(cursor, cursor.field())

    def add_text(self, text: str | None, line: int) -> None:
        """Add a weight as it is written. None or nothing stands for an edge without one."""
        value = self._default
        if text:
            self.given += 1
            value = self._value(text)
        if not self._push(value):
            self._refuse(text or "", value, line)

    def doubtful_numeral(self) -> str:
        """Return a weight such as 2.000, if not all the others are written with three decimals."""
        return self._grouped if self._three_decimals < self.given else ""

    def _value(self, text: str) -> i64:
        value = whole_number(text)
        if text.endswith(".000"):
            self._three_decimals += 1
            if 0 < value < 1000 and not self._grouped:
                self._grouped = text.strip()
        return value

    def _push(self, value: i64) -> bool:
        """Append a weight, and tell whether it is other than the first fault."""
        if 0 <= value <= self._room and value < WEIGHT_LIMIT:
            self._room -= value
            self.values.push(value)
            return True
        self.values.push(0)
        return self.fault is not None

    def _refuse(self, text: str, value: i64, line: int) -> None:
        problem = f"has weight {text[:40]!r}, but weights must be whole numbers from 0"
        problem = _TOO_HEAVY if value >= 0 else problem if text else "has no weight"
        self.fault = self.values.size - 1, line, problem
