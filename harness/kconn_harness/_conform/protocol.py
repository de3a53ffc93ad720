"""The text that passes between kconn and a program. docs/conformance.md specifies it."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, Final

import kconn
from kconn.internal import load_text
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.protocol import Row
from kconn_harness._questions.table import QUESTIONS
from kconn_harness._suite.case import Case

UNSUPPORTED_STATUS: Final = 77
END: Final = b"end"
UNSUPPORTED: Final = b"unsupported"
# The line that closes a reply in batch mode.
CLOSING: Final = re.compile(rb"^[ \t]*(%b|%b)[ \t\r]*\n" % (END, UNSUPPORTED), re.MULTILINE)

_HEADER: Final = re.compile(
    r"(\d{1,7}) (\d{1,9}) (\d{1,19}) (edge|vertex) (un)?directed"
    rf"(?: ({'|'.join(QUESTIONS)})(?: between (\d{{1,7}}) (\d{{1,7}}))?( weighted)?)?"
)
_HEADER_FORM: Final = "n m k edge|vertex directed|undirected [QUESTION [between S T] [weighted]]"


def output_limit(case: Case) -> int:
    """Return how many bytes a reply may have: many times more than any right answer."""
    size = case.n + len(case.edges)
    limit = 2**16 + 64 * size
    if QUESTIONS[case.question].is_nested or (case.between and case.weights is not None):
        limit += 8 * case.n * min(size, 1_000)  # blocks, and weighted paths, can share vertices
    return limit


def parse_reply(case: Case, output: bytes) -> Any:
    """Return the answer in a reply, or None if the reply declines the case."""
    rows = [Row(i, text) for i, text in enumerate(output.split(b"\n"), 1) if text.strip()]
    if rows and rows[-1].text.strip() == UNSUPPORTED:
        return None
    if rows and rows[-1].text.strip() == END:
        rows.pop()
    return case.form.parse(rows)


def parse_cases(lines: Iterable[str], name: str) -> Iterator[Case]:
    """Read cases that follow one another."""
    rows = ((number, line.split()) for number, line in enumerate(lines, 1) if line.strip())
    for index, (number, words) in enumerate(rows, start=1):
        header = _HEADER.fullmatch(" ".join(words))
        if header is None:
            expected = f"`{_HEADER_FORM}`, with n below ten million"
            raise kconn.InputError(f"line {number}: expected {expected}")
        n, m, k = map(int, header.groups()[:3])
        weighted = header[9] is not None
        edges = [_edge(*row, weighted) for _, row in zip(range(m), rows, strict=False)]
        if len(edges) < m:
            raise kconn.InputError(f"line {number} promises {m} edges, and {len(edges)} follow")
        question: Any = header[6] or DEFAULT_QUESTION
        try:
            yield Case(
                name if index == 1 else f"{name}-{index}",
                n,
                tuple((edge[0], edge[1]) for edge in edges),
                k,
                "edge" if header[4] == "edge" else "vertex",
                not header[5],
                question=question,
                between=None if header[7] is None else (int(header[7]), int(header[8])),
                weights=tuple(edge[2] for edge in edges) if weighted else None,
            )
        except kconn.InputError as error:
            raise kconn.InputError(f"the case at line {number}: {error}") from None


def read_cases(path: str, name: str) -> list[Case]:
    """Read the cases of a file in the protocol's format."""
    source = load_text(path)
    try:
        return list(parse_cases(source.data.decode().split("\n"), name))
    except kconn.InputError as error:
        raise source.error(str(error)) from None


def _edge(number: int, words: list[str], weighted: bool) -> list[int]:
    try:
        edge = list(map(int, words))
    except ValueError:
        edge = []
    if len(edge) != 2 + weighted:
        raise kconn.InputError(f"line {number}: expected an edge `u v{' weight' * weighted}`")
    return edge
