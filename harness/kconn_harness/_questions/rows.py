"""The lines of a reply, as words."""

import re
from typing import Final, NamedTuple

_NUMBER: Final = re.compile(rb"-?\d{1,19}")


class MalformedReplyError(Exception):
    """A program printed something that the protocol does not allow."""


class Row(NamedTuple):
    """A line that is not blank, with its number."""

    number: int
    text: bytes

    def integers(self, meaning: str = "a vertex") -> tuple[int, ...]:
        """Return the line's words, which must all be integers."""
        words = self.text.split()
        for word in words:
            if not _NUMBER.fullmatch(word):
                found = word[:40].decode(errors="replace")
                raise self.error(f"has {found!r} in place of {meaning}")
        return tuple(map(int, words))

    def integer(self, meaning: str) -> int:
        """Return the line's only word, which must be an integer."""
        found = self.integers(meaning)
        if len(found) != 1:
            raise self.error(f"has {len(found)} numbers in place of {meaning}")
        return found[0]

    def at_colon(self, form: str) -> tuple["Row", "Row"]:
        """Return what stands before and after the line's colon."""
        key, colon, rest = self.text.partition(b":")
        if not colon:
            raise self.error(f"does not have the form {form}")
        return Row(self.number, key), Row(self.number, rest)

    def error(self, problem: str) -> MalformedReplyError:
        """Return an error that names this line."""
        return MalformedReplyError(f"line {self.number} {problem}")
