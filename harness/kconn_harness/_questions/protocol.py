"""What the conformance runner needs of a question: how to read a reply, and to compare it."""

import re
from abc import ABC, abstractmethod
from typing import Any, Final, Generic, NamedTuple, TypeVar

_NUMBER: Final = re.compile(rb"-?\d{1,19}")

Reply = TypeVar("Reply")  # an answer as plain data, as a tested function returns it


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


class AnswerForm(ABC, Generic[Reply]):
    """The form of a question's answers. By default an answer is a list in any order."""

    @abstractmethod
    def expected(self, truth: Any) -> Reply:
        """Return kconn's checked result as an answer."""

    @abstractmethod
    def parse(self, rows: list[Row]) -> Reply:
        """Return the answer that a program printed, or raise `MalformedReplyError`."""

    @abstractmethod
    def lines(self, answer: Reply) -> list[str]:
        """Return an answer as a program prints it."""

    def items(self, answer: Reply) -> list[str]:
        """Return the parts of an answer as a report shows them."""
        return self.lines(answer)

    def claim(self, answer: Any) -> object:
        """Return an answer as the audit takes it."""
        return answer

    def matches(self, answer: Any, expected: Any, n: int) -> bool:
        """Tell whether a comparison shows the answer right. If not, the audit decides."""
        return sorted(answer) == sorted(expected)

    def connectivity_in(self, expected: Reply) -> int:
        """Return the largest connectivity that the answer states, or 0 if it states none."""
        return 0
