"""The text of a certificate: JSON with one split or fan to a line. See docs/certificate.md."""

from typing import Final, final

from librt.strings import BytesWriter, write_i64_le
from mypy_extensions import i64, u8

from kconn._engine.ints import Ints, filled
from kconn._engine.proof import Fans, Splits, Witness, vertex_of

_COMMA: Final = 44
_NEWLINE: Final = 10
_OPEN: Final = 91
_CLOSE: Final = 93


def _digit_table() -> Ints:
    """Return the four digits of each number below 10,000, as the bytes of one integer."""
    table = filled(10_000, 0)
    for value in range(table.size):
        table[value] = (
            0x30303030
            + (value // 1000 | (value // 100 % 10) << 8 | (value // 10 % 10) << 16)
            + ((value % 10) << 24)
        )
    return table


_DIGITS: Final = _digit_table()


@final
class Writer:
    """Appends the parts that certificates share. Each question writes its own fields with them."""

    def __init__(self, weighted: bool) -> None:
        self.weighted: Final = weighted  # whether a path states its amount, or is repeated
        self.text: Final = BytesWriter()
        self.digits: Final = _DIGITS

    def write(self, text: bytes) -> None:
        """Append text as it is."""
        self.text.write(text)

    def number(self, value: i64) -> None:
        """Append a whole number."""
        if value >= 100_000_000:
            self.text.write(str(value).encode())
            return
        length: i64
        if value < 10_000:
            length = 4 if value >= 1000 else 3 if value >= 100 else 2 if value >= 10 else 1
            word = self.digits[value] >> (8 * (4 - length))
        else:
            high = value // 10_000
            length = 8 if high >= 1000 else 7 if high >= 100 else 6 if high >= 10 else 5
            word = (self.digits[high] | self.digits[value - 10_000 * high] << 32) >> 8 * (
                8 - length
            )
        end = len(self.text) + length
        write_i64_le(self.text, word)  # all digits at once, and the spare bytes are cut off
        self.text.truncate(end)

    def numbers(self, values: Ints, begin: i64, end: i64) -> None:
        """Append part of an array as a list."""
        self.text.append(_OPEN)
        for i in range(begin, end):
            if i > begin:
                self.text.append(_COMMA)
            self.number(values[i])
        self.text.append(_CLOSE)

    def new_line(self, first: bool) -> None:
        """Start an item of a list on a line of its own."""
        if not first:
            self.text.append(_COMMA)
        self.text.append(_NEWLINE)

    def splits(self, splits: Splits, begin: i64, end: i64, nested: Ints | None = None) -> None:
        """Append as a list the splits between two places in the log.

        A split of components ends with one more list. `nested` holds each after its length.
        """
        log, at, nested_at = splits.log, begin, i64(0)
        self.text.append(_OPEN)
        while at < end:
            middle, after = at + 4 + log[at + 2], splits.after(at)
            self.new_line(at == begin)
            self.text.append(_OPEN)
            self.number(log[at])
            self.text.write(b',"out",' if log[at + 1] == 1 else b',"in",')
            self.numbers(log, at + 4, middle)
            self.text.append(_COMMA)
            self.numbers(log, middle, after)
            if nested is not None:
                first, nested_at = nested_at + 1, nested_at + 1 + nested[nested_at]
                self.text.append(_COMMA)
                self.numbers(nested, first, nested_at)
            self.text.append(_CLOSE)
            at = after
        self.text.append(_CLOSE)

    def subgraphs(self, witnesses: list[Witness], k: i64) -> None:
        """Append a list of objects, each with a piece and its proof."""
        self.text.append(_OPEN)
        for i, witness in enumerate(witnesses):
            self.new_line(i == 0)
            self.text.write(b'{"piece":')
            self.number(witness.piece)
            self.text.write(b',"vertices":')
            self.witness(witness, k)
            self.text.write(b"}")
        self.text.append(_CLOSE)

    def witness(self, witness: Witness, k: i64) -> None:
        """Append the order as a list, and then the fields `out` and `in`."""
        self.numbers(witness.members(), 0, witness.order.size)
        for i, key in enumerate([b',"out":[', b',"in":[']):
            self.text.write(key)
            if i < len(witness.fans):
                starts = witness.starts(witness.fans[i])
                for j in range(starts.size):
                    self.new_line(j == 0)
                    self.fan(witness.fans[i], starts[j], witness.ids, k)
            self.text.append(_CLOSE)

    def fan(self, fans: Fans, start: i64, ids: Ints, k: i64) -> None:
        """Append as a list the first k paths of a fan, with each vertex w as ids[w]."""
        steps, begin = fans.steps, start + 1
        end, missing = steps[start], k
        self.text.append(_OPEN)
        while begin < end and missing > 0:
            last = begin
            while steps[last] >= 0:
                last += 1
            amount = min(fans.amount_at(last), missing)
            for _ in range(1 if self.weighted else amount):
                if missing < k:
                    self.text.append(_COMMA)
                self.text.append(_OPEN)
                if self.weighted:
                    self.number(amount)
                    self.text.append(_COMMA)
                for at in range(begin, last + 1):
                    self.number(ids[vertex_of(steps[at])])
                    self.text.append(u8(_COMMA if at < last else _CLOSE))
                missing -= amount if self.weighted else 1
            begin = last + 1
        self.text.append(_CLOSE)

    def finish(self) -> bytes:
        """Close the outer object, and return the whole text."""
        self.text.write(b"}\n")
        return self.text.getvalue()
