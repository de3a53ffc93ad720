"""A cursor that reads the values of a JSON text as the rules ask for them."""

import json
from bisect import bisect_left
from typing import Any, Final

from kconn_check._fast.arrays import HUGE, NONE, Marks, Stack, i64, zeros
from kconn_check._fast.syntax import (
    CLOSE_LIST,
    COMMA,
    NINE,
    OPEN_LIST,
    OPEN_OBJECT,
    QUOTE,
    SPACE,
    ZERO,
    Field,
    Record,
    blanks_end,
    parse_json,
    plain_integer,
    scalar_end,
    string_end,
)
from kconn_check.checker import MalformedError, parse_object, typed


def numeral_code(code: i64, letter: i64) -> i64:
    """Extend the code of a name by a letter. No two names have the same code, other than NONE.

    The code reads a short string of digits in base ten, with the digits worth 1 to 10.
    """
    if ZERO <= letter <= NINE and 0 <= code < 2**32:
        return 10 * code + letter - ZERO + 1
    return NONE


class Reader:
    """A cursor in a graph or a certificate. Every value passes one of its methods.

    The cursor is at the start of a value, or else `more` is called next.
    """

    def __init__(self, text: bytes, what: str) -> None:
        records = parse_json(text, what)
        self.text: Final = text
        self.at: i64 = 0
        self.label = what  # with `index`, if that is not NONE, the place that an error names
        self.index: i64 = NONE
        self.n: i64 = 0
        self.codes = zeros(0)  # the `numeral_code` of each name
        self.weighted = False
        self.records: Final = records
        self.begins: Final = [int(record.begin) for record in records]
        is_object = text[blanks_end(text, 0)] == OPEN_OBJECT
        self.fields: Final[dict[str, Field]] = records[0].fields if is_object else {}

    def header(self) -> dict[str, Any]:
        """Return the `value` of each of the file's own fields, and read the names.

        The list of names seems empty, unless it shows the first name that is not a string.
        """
        header = {key: self.get(key) for key in self.fields}
        if header.get("vertices") == []:
            self.n = self.enter_field(self.fields["vertices"], "vertices")
            self.codes = zeros(self.n)
            for v in range(self.n):
                self.more()
                if self.text[self.at] != QUOTE:
                    return header | {"vertices": [self.value()]}
                self.codes[v] = self._name()
        return header

    def _name(self) -> i64:
        text, at = self.text, self.at + 1
        code: i64 = 0
        while (byte := text[at]) != QUOTE and code != NONE:
            code = numeral_code(code, byte)
            at += 1
        self.at = string_end(text, self.at) if code == NONE else at + 1
        return code

    def names(self) -> list[str]:
        """Return the names of the vertices."""
        begin = self.fields["vertices"].begin
        self.at = begin + 1
        while self.more():
            self.at = string_end(self.text, self.at)
        names: list[str] = json.loads(self.text[begin : self.at].decode("utf-8"))
        return names

    def place(self) -> str:
        """Say where the cursor is."""
        return self.label if self.index == NONE else f"{self.label} {self.index}"

    def go(self, field: Field, label: str) -> None:
        """Move to a field."""
        self.at, self.label, self.index = field.begin, label, NONE

    def get(self, key: str) -> object:
        """Return the `value` of one of the file's own fields."""
        self.go(self.fields[key], key)
        return self.value()

    def value(self) -> object:
        """Read a string, number or word. A list or an object is not read, and seems empty."""
        text, begin = self.text, self.at
        if text[begin] == OPEN_LIST or text[begin] == OPEN_OBJECT:
            return [] if text[begin] == OPEN_LIST else {}
        self.at = string_end(text, begin) if text[begin] == QUOTE else scalar_end(text, begin)
        return json.loads(text[begin : self.at].decode("utf-8"))

    def skip(self, word: bytes) -> bool:
        """Move past these bytes if they come next."""
        size: i64 = len(word)
        for i in range(size):
            if self.text[self.at + i] != word[i]:
                return False
        self.at += size
        return True

    def integer(self) -> i64:
        """Read an integer. A negative one is read as NONE, and none as more than HUGE."""
        value, self.at = plain_integer(self.text, self.at)
        if value == NONE:
            other: int = typed(self.value(), int, self.place())
            value = max(NONE, min(other, HUGE))
        return value

    def vertex(self) -> i64:
        """Read the number of a vertex."""
        begin = self.at
        v = self.integer()
        if not 0 <= v < self.n:
            reason = f"{self.text[begin : self.at].decode():.20} is not the number of a vertex"
            raise MalformedError("range", self.place(), reason)
        return v

    def enter(self) -> None:
        """Move into a list."""
        if self.text[self.at] != OPEN_LIST:
            typed(self.value(), list, self.place())
        self.at += 1

    def enter_field(self, field: Field, label: str) -> i64:
        """Move into a list that is a field, and return its length."""
        self.go(field, label)
        self.enter()
        return 0 if self.text[blanks_end(self.text, self.at)] == CLOSE_LIST else field.commas + 1

    def more(self) -> bool:
        """Move to the next item of a list. If there is none, move out of the list."""
        at = self.at
        while (byte := self.text[at]) == COMMA or byte <= SPACE:
            at += 1
        self.at = at + 1 if byte == CLOSE_LIST else at
        return byte != CLOSE_LIST

    def vertices(self, into: Stack) -> None:
        """Read a list of vertices."""
        into.size = 0
        self.enter()
        self.more_vertices(into)

    def more_vertices(self, into: Stack) -> None:
        """Append the remaining vertices of a list, and move out of it."""
        while self.more():
            v, end = plain_integer(self.text, self.at)
            if 0 <= v < self.n:
                self.at = end
            else:
                v = self.vertex()
            into.push(v)

    def one_for_each_vertex(self, field: Field, label: str, into: Stack) -> None:
        """Read a list of n numbers, each from 0 to n - 1."""
        self.go(field, label)
        self.vertices(into)
        if into.size != self.n:
            raise MalformedError("fields", label, "needs one number for each vertex")

    def mark_distinct(self, vertices: Stack, marks: Marks) -> None:
        """Make `marks` the set of a list that was just read, which must have no repeat."""
        marks.clear()
        if not marks.add_all(vertices):
            raise MalformedError("repeat", self.place(), "lists a vertex twice")

    def record(self, keys: str) -> Record:
        """Return the object at the cursor, which must have exactly these keys."""
        if self.text[self.at] != OPEN_OBJECT:
            typed(self.value(), dict, self.place())
        record = self.records[bisect_left(self.begins, self.at)]
        if record.fields.keys() != set(keys.split()):
            parse_object(record.fields, keys, self.place())
        return record
