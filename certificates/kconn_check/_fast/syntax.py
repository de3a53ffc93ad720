"""One pass over a text, which makes sure that it is JSON and finds its objects."""

import json
import re
from typing import Final

from kconn_check._fast.arrays import NONE, i64
from kconn_check.checker import MalformedError

MOST_DEPTH: Final = 1000
MOST_DIGITS: Final = 4300
SPACE: Final = 32  # the other blanks of JSON are smaller
QUOTE: Final = 34
COMMA: Final = 44
ZERO: Final = 48
NINE: Final = 57
COLON: Final = 58
OPEN_LIST: Final = 91
BACKSLASH: Final = 92
CLOSE_LIST: Final = 93
OPEN_OBJECT: Final = 123
CLOSE_OBJECT: Final = 125
# Any value but a string, a list or an object. As in Python's `json`, NaN is a float.
SCALAR: Final = re.compile(
    rb"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?|true|false|null|NaN|-?Infinity"
)


class Field:
    """Where a value of an object begins. If it is a list, `commas` part its items."""

    def __init__(self, begin: i64) -> None:
        self.begin = begin
        self.commas: i64 = 0


class Record:
    """A JSON object. `lists` are open around it, inside the object that holds it."""

    def __init__(self, begin: i64, lists: i64) -> None:
        self.begin = begin
        self.end = begin
        self.lists = lists
        self.fields: dict[str, Field] = {}


def is_blank(byte: i64) -> bool:
    """Tell whether a byte is a space, a tab or a line end."""
    return byte in (SPACE, 9, 10, 13)


def blanks_end(text: bytes, at: i64) -> i64:
    """Skip blanks."""
    while is_blank(text[at]):
        at += 1
    return at


def string_end(text: bytes, begin: i64) -> i64:
    """Skip a string. One with an escape, or with anything but printable ASCII, must decode."""
    at, plain = begin + 1, True
    while (byte := text[at]) != QUOTE:
        if byte == BACKSLASH or not SPACE <= byte < 128:
            plain = False
            if byte == BACKSLASH:
                at += 1
        at += 1
    if not plain:
        json.loads(text[begin : at + 1].decode("utf-8"))
    return at + 1


def scalar_end(text: bytes, at: i64) -> i64:
    """Skip a number, or a word such as `true`."""
    found = SCALAR.match(text, at)
    if found is None or (found.lastindex == 1 and len(found[1]) > MOST_DIGITS):
        raise ValueError(f"no value at byte {at}")
    return found.end()


def plain_integer(text: bytes, begin: i64) -> tuple[i64, i64]:
    """Return a number of 1 to 18 digits, with no sign or fraction, and its end; or else NONE."""
    at: i64 = begin
    value: i64 = 0
    byte: i64 = text[at]
    while ZERO <= byte <= NINE and at < begin + 18:
        value = 10 * value + byte - ZERO
        at += 1
        byte = text[at]
    ended = byte in (COMMA, CLOSE_LIST)
    if ended and (at == begin + 1 or (at > begin and text[begin] != ZERO)):
        return value, at
    return i64(NONE), begin


def add_field(text: bytes, at: i64, record: Record) -> Field:
    """Read a key and its colon."""
    at = blanks_end(text, at)
    if text[at] != QUOTE:
        raise ValueError(f"no key at byte {at}")
    end = string_end(text, at)
    key = text[at + 1 : end - 1].decode("utf-8")
    if "\\" in key:
        key = json.loads(f'"{key}"')
    if key in record.fields:
        raise ValueError("an object has the same key twice")
    at = blanks_end(text, end)
    if text[at] != COLON:
        raise ValueError(f"no colon at byte {at}")
    field = record.fields[key] = Field(blanks_end(text, at + 1))
    return field


def find_records(text: bytes, what: str) -> list[Record]:
    """List the objects of a JSON text as they begin. Raise ValueError or IndexError if it is none.

    The loop starts where a value begins, and its second half ends where the next one does.
    """
    records: list[Record] = []
    holders: list[tuple[Record, Field]] = []  # the open objects, each with the field around it
    field = Field(0)
    lists: i64 = 0  # that are open inside the innermost object
    at: i64 = 0
    while True:
        byte: i64 = text[at]
        if byte in (OPEN_LIST, OPEN_OBJECT):
            if lists + len(holders) >= MOST_DEPTH:
                raise MalformedError("size", what, "is nested too deeply")
            if byte == OPEN_LIST:
                lists += 1
                at = blanks_end(text, at + 1)
                if text[at] != CLOSE_LIST:
                    continue
            else:
                records.append(Record(at, lists))
                holders.append((records[-1], field))
                lists = 0
                at = blanks_end(text, at + 1)
                if text[at] != CLOSE_OBJECT:
                    field = add_field(text, at, records[-1])
                    at = field.begin
                    continue
        elif byte == QUOTE:
            at = string_end(text, at)
        elif is_blank(byte):
            at += 1
            continue
        else:
            end = plain_integer(text, at)[1] if lists > 0 else at
            at = end if end > at else scalar_end(text, at)

        while lists > 0 or holders:
            byte = text[at]
            at += 1
            if byte == COMMA and lists > 0:
                if lists == 1:
                    field.commas += 1
                break
            if byte == CLOSE_LIST and lists > 0:
                lists -= 1
            elif byte == COMMA:
                field = add_field(text, at, holders[-1][0])
                at = field.begin
                break
            elif byte == CLOSE_OBJECT and lists == 0:
                record, field = holders.pop()
                record.end, lists = at, record.lists
            elif not is_blank(byte):
                raise ValueError(f"no comma or closing bracket at byte {at - 1}")
        else:
            if text[at:].strip(b" \t\n\r"):
                raise ValueError(f"more follows at byte {at}")
            return records


def parse_json(text: bytes, what: str) -> list[Record]:
    """Require that a text is JSON, and list its objects."""
    try:
        return find_records(text, what)
    except MemoryError:
        pass  # its traceback holds all that was read, and leaves no room to report it
    except (ValueError, IndexError) as error:
        reason = "it ends too early" if isinstance(error, IndexError) else str(error)
        raise MalformedError("json", what, f"is not valid JSON: {reason}") from None
    raise MemoryError
