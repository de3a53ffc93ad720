"""What the compiled readers share: a cursor over lines of fields, and a numbering of labels."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._errors import InputError

NEWLINE: Final = 10
SPACE: Final = 32
HASH: Final = 35
PERCENT: Final = 37
ZERO: Final = 48
NINE: Final = 57
WORD: Final = -1  # the value of a field that is not a whole number
_DIGITS: Final = 18  # so many fit 64 bits


def is_space(byte: i64) -> bool:
    """Tell whether a byte is ASCII white space."""
    return byte <= SPACE and (byte == SPACE or 9 <= byte <= 13)


@final
class Cursor:
    """A position in the `data` of a `Source`, whose last byte is a line feed.

    Blanks part the fields, and so does `delimiter`.
    """

    def __init__(self, name: str, data: bytes, position: i64 = 0, delimiter: i64 = SPACE) -> None:
        self.name: Final = name
        self.data: Final = data
        self.size: Final[i64] = len(data)
        self.delimiter: Final = delimiter
        self.position = position
        self.begin = position  # of the field that was read last

    def peek(self) -> i64:
        """Pass any blanks, and return the next byte of this line."""
        byte: i64 = self.data[self.position]
        while byte == self.delimiter or (byte != NEWLINE and is_space(byte)):
            self.position += 1
            byte = self.data[self.position]
        return byte

    def next_line(self) -> None:
        """Move to the start of the next line."""
        position = self.position
        while self.data[position] != NEWLINE:
            position += 1
        self.position = position + 1

    def next_record(self, comment: i64, other_comment: i64) -> bool:
        """Pass blank lines and those that start with either byte. Tell whether a line is left."""
        while self.position < self.size:
            byte = self.peek()
            if byte != NEWLINE and byte != comment and byte != other_comment:
                return True
            self.next_line()
        return False

    def field(self) -> i64:
        """Read the field that starts here, and return its value or `WORD`."""
        position = self.begin = self.position
        value: i64 = 0
        byte: i64 = self.data[position]
        while ZERO <= byte <= NINE and position - self.begin < _DIGITS:
            value = 10 * value + byte - ZERO
            position += 1
            byte = self.data[position]
        while byte != self.delimiter and not is_space(byte):
            value = WORD
            position += 1
            byte = self.data[position]
        self.position = position
        return value

    def vertex(self, count: i64) -> i64:
        """Read a number from 1 to `count`, and return it counted from 0."""
        if self.peek() == NEWLINE:
            raise self.error("a vertex is missing, so the line is cut off or incomplete")
        value = self.field()
        if not 1 <= value <= count:
            raise self.error(f"{self.shown()} is not a vertex: the header allows 1 to {count}")
        return value - 1

    def text(self) -> str:
        """Return the field that was read last."""
        return self.data[self.begin : self.position].decode()

    def shown(self) -> str:
        """Return the field that was read last, as a message quotes it."""
        return repr(self.text()[:40])

    def line(self, position: i64) -> int:
        """Return the number of the line that holds a position, in linear time."""
        return self.data.count(b"\n", 0, min(position, self.size - 1)) + 1

    def error(self, problem: str) -> Exception:
        """Return an error that names the file and the current line."""
        error: Exception = InputError(f"{self.name}, line {self.line(self.position)}: {problem}")
        return error


@final
class LabelCodes:
    """Gives each label a code, and in the end a number.

    A small whole number without leading zeros is its own code, and needs no Python object. The
    i-th other label has the code -1 - i.
    """

    def __init__(self, cursor: Cursor) -> None:
        self.cursor: Final = cursor
        self.bound: Final[i64] = min(2**20 + cursor.size // 2, 2**30)  # keeps the table linear
        self.largest: i64 = NONE
        self.words: Final[dict[bytes, int]] = {}

    def code(self, value: i64) -> i64:
        """Return the code of the field that the cursor has just read, given its value."""
        cursor = self.cursor
        if 0 <= value < self.bound and (
            cursor.data[cursor.begin] != ZERO or cursor.position == cursor.begin + 1
        ):
            if value > self.largest:
                self.largest = value
            return value
        return self.word(cursor.data[cursor.begin : cursor.position])

    def word(self, label: bytes) -> i64:
        """Return the code of a label that is not its own code."""
        index: i64 = self.words.setdefault(label, len(self.words))
        return -1 - index

    def number(self, arrays: list[Ints]) -> list[str]:
        """Replace the codes in the arrays by positions among the labels, and return those.

        The labels are in the order of their names if there are no `words`.
        """
        table = filled(self.largest + 1, NONE)
        for codes in arrays:
            for i in range(codes.size):
                if codes[i] >= 0:
                    table[codes[i]] = 0
        values = empty()
        for value in range(table.size):
            if table[value] != NONE:
                table[value] = values.size
                values.push(value)
        for codes in arrays:
            for i in range(codes.size):
                code = codes[i]
                codes[i] = table[code] if code >= 0 else values.size - 1 - code
        return [str(values[i]) for i in range(values.size)] + [w.decode() for w in self.words]
