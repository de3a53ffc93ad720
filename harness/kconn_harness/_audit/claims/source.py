"""Where a claim comes from: a Python object, or a file whose form is told from its content."""

import os
import re
from collections.abc import Callable, Mapping
from typing import Any, Final, TypeVar, get_args

import kconn
from kconn.internal import SplitText, load_text, one_of
from kconn_harness._audit.claims import literals, printed
from kconn_harness._audit.claims.given import ClaimFormat, ClaimOptions, Given, Keyed, Rows
from kconn_harness._audit.claims.objects import as_data
from kconn_harness._audit.claims.parts import Parts, account
from kconn_harness._audit.claims.tables import read_rows, tabulated
from kconn_harness._audit.names import Names

Claim = TypeVar("Claim")

_COMMENTS: Final = re.compile(r"(?:\s*+(?:#|%|//).*\n)*+")
_MARKDOWN: Final = re.compile(r"\A(\s*+)```\w*+(\n.*)```\s*+\Z", re.DOTALL)
_KEY: Final = r"""([^\[{(\n"']{1,80}?)"""
_KEY_AND_LITERAL: Final = re.compile(rf"{_KEY}(?:\s*+[:=]\s*+|\s++)([\w.]*+[\[{{(].*[\]}})])")
_KEY_AND_WORDS: Final = re.compile(rf"{_KEY}(?::| =)(?:\s++(.*))?")


class ClaimSource:
    """Holds a claim, which can then be read under any names for the vertices."""

    def __init__(self, claim: object, graph: kconn.Graph, options: ClaimOptions) -> None:
        one_of("the claim's format", options.format or "sets", get_args(ClaimFormat))
        self.options = options
        self._file = load_text(claim) if isinstance(claim, str | os.PathLike) else None
        self._data = None if self._file else as_data(claim, graph)

    def read(
        self, question: kconn.Question, names: Names, reader: Callable[[Given], Claim]
    ) -> tuple[Claim, Given]:
        """Return what a question's reader makes of the claim, and the account of that reading."""
        file = self._file
        given = Given(self._data, question, names, self.options, from_file=file is not None)
        if file is None:
            return read_data(given, reader), given
        text = _MARKDOWN.sub(r"\1\2", file.data.decode())
        try:
            given.data = parse(given, text)
            claim = read_data(given, reader)
        except kconn.InputError as error:
            raise self.error(str(error)) from None
        if not text.strip():
            given.warnings.append(f"{file.name} is empty, so it claims that there is none")
        for notice in file.notices:
            notes = given.warnings if notice in file.warnings else given.notices
            notes.append(f"{file.name}: {notice}")
        return claim, given

    def error(self, problem: str) -> kconn.InputError:
        """Return an error that names the file, if there is one."""
        return self._file.error(problem) if self._file else kconn.InputError(problem)


def read_data(given: Given, reader: Callable[[Given], Claim]) -> Claim:
    """Read plain data, and account for all that the reader leaves."""
    data = given.data = tabulated(given, given.data)
    if isinstance(data, Mapping) and given.from_file:
        if data.get("format") == "kconn-certificate":
            raise kconn.InputError("this is a certificate; give it to `kconn check`")
        if data.get("format") == "kconn-audit" or data.keys() >= {"findings", "verdict"}:
            raise kconn.InputError("this is the report of an audit, not a claim")
    if isinstance(data, Rows):
        Parts(given, ((f"line {line}", " ".join(cells)) for line, cells in data.title))
    elif given.options.columns is not None:
        raise kconn.InputError("--claim-columns is for a table, and this claim is not one")
    claim = reader(given)
    account(given)
    return claim


def parse(given: Given, text: str) -> Any:
    """Return the data that a text holds. Every line of the text ends in a line feed."""
    names, format = given.names, given.options.format
    if format not in ("sets", "table"):
        uncommented = _COMMENTS.sub(lambda top: "\n" * top[0].count("\n"), text, count=1)
        if format != "json" and (data := printed.parse(text, names)) is not None:
            return data
        if format == "json" or literals.starts_like_one(uncommented, names):
            return literals.parse(uncommented, names)
        if keyed := _keyed_lines(text, names):
            return keyed
    return read_rows(given, text)


def _keyed_lines(text: str, names: Names) -> Keyed | None:
    """Read lines such as `Set 1: {0, 1}` or `side: 0 1`, if all lines are like that."""
    values: dict[int, tuple[str, Any]] = {}
    for number, line in enumerate(map(str.strip, text.split("\n")), start=1):
        if not line or line.startswith(("#", "%")):
            continue
        match = _KEY_AND_LITERAL.fullmatch(line)
        is_literal = match and not (match[2] in names.texts or line.split()[-1] in names.texts)
        if match and is_literal and literals.starts_like_one(match[2], names):
            values[number] = match[1], literals.parse(match[2], names, number)
            continue
        match = _KEY_AND_WORDS.fullmatch(line)
        starts = (line.partition(mark)[0] for mark in ",;\t ")
        if match is None or any(":" in start and start in names.texts for start in starts):
            return None
        rows = SplitText((match[2] or "").encode(), names.texts).rows
        words = [word for row in rows for word in row.cells]
        values[number] = match[1], words[0] if len(words) == 1 else tuple(words)
    return Keyed(list(values.values()), list(values)) if values else None
