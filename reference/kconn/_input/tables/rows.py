"""A text as rows of cells: its delimiter, quotes and comments, and the frame of a printed table."""

import csv
import json
import re
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import dropwhile, islice
from typing import NamedTuple

from kconn._errors import LineError
from kconn._input.lines import filled_lines
from kconn._input.tables.cells import FAILED_FORMULA, SAMPLE_ROWS

BLANKS = " "  # as a delimiter, this stands for any run of spaces and tabs
COMMENT_MARKS = ("#", "%")
TOP_ROWS = 10  # a header is among so many rows

_ASCII_BLANKS = " \t\v\f"  # as for the compiled scan, to which any other space is a label
_SAMPLE_CELLS = 2**20
_GROUP = r'"(?:[^"\\]|\\.|"")*+"|\([^()]*+\)'
_FIELD = re.compile(rf"(?:{_GROUP})(?!\S)|\S+", re.ASCII)
# Text whose characters are no delimiters: comments, and what quotes or brackets enclose.
_OPAQUE = re.compile(
    r'(?P<comment>^ *[#%].*| # .*)|(?<![^\s,;|])(?:"[^"]*+")++|\([^()\n]*+\)|\{[^{}\n]*+\}',
    re.MULTILINE,
)
_RULE = re.compile(r"(?=.*(?:--|==|──|══))[-=+:|,;\s─-╿]+")
_BARS = str.maketrans("│┆┃║", "||||")
_ROW_COUNT = re.compile(rb"\n(?:[(\[](\d{1,18}) rows?\b.*[)\]]|(\d{1,18}) rows? in set.*)\s*\Z")


class Row(NamedTuple):
    """The cells of a row, and the number of its first line."""

    line: int
    cells: list[str]


class SplitText:
    """A text in UTF-8, split at the delimiter that it shows. Bad quotes raise `LineError`.

    `delimiters` are those that it may have; the last is taken if no other fits. `labels` are the
    vertices, if they are known. A cell that is one of them is never trimmed or taken for a comment.
    With `sample`, only the first rows are listed, each of at most so many characters, and iterating
    gives all of them.
    """

    def __init__(
        self,
        data: bytes,
        labels: Collection[str] = (),
        *,
        delimiters: str = "\t;,| ",
        expected: str | None = None,
        sample: int = 0,
    ) -> None:
        footer = _ROW_COUNT.search(data, max(0, len(data) - 200))
        self.data = data[: footer.start() + 1] if footer else data
        self.stated_rows = int(footer[1] or footer[2]) if footer else None  # as in `(4 rows)`
        self.labels = labels
        top = islice(filled_lines(self.data, _ASCII_BLANKS), TOP_ROWS + 1)
        self.rules = [line for line, text in top if _RULE.fullmatch(text)]  # of a printed table
        self.written = ""  # the first line of the row that was split last
        self.top_lines = self._masked_top_lines(sample)
        self.delimiter = self._find_delimiter(delimiters, expected)
        self.padded: list[Row] = []  # with any empty cells at their ends
        self.texts: dict[int, str] = {}  # the first line of each row at the top, by its number
        self.complete = True  # whether all rows are listed
        cells = 0
        for row in map(Row._make, self):
            if len(self.padded) < SAMPLE_ROWS and cells <= _SAMPLE_CELLS:
                self.texts[row.line] = self.written
            elif sample:
                self.complete = False
                break
            self.padded.append(row)
            cells += len(row.cells)
        self.rows = [Row(line, without_empty_end(row)) for line, row in self.padded]

    def __iter__(self) -> Iterator[tuple[int, list[str]]]:
        """Yield the line and the trimmed cells of each row that is no comment and is not blank."""
        return self._split_at_blanks() if self.delimiter == BLANKS else self._split_as_csv()

    def is_quoted(self, column: int, line: int | None = None) -> bool:
        """Tell whether a cell stands in quotes: of a row at the top, or of the one split last."""
        text = self.written if line is None else self.texts[line]
        masked = re.sub(_GROUP, lambda found: found[0][0], text)
        cells = masked.split(None if self.delimiter == BLANKS else self.delimiter)
        return column < len(cells) and cells[column].strip().startswith('"')

    def require_rows(self, found: int) -> None:
        """Refuse a table that contradicts the count at its foot."""
        if self.stated_rows not in (None, found):
            problem = f"counts {self.stated_rows:,} rows, but the table has {found:,}"
            raise LineError(f"{problem}; save the whole table", self.data.count(b"\n") + 1)

    def _lines(self) -> Iterator[tuple[int, str]]:
        lines = filled_lines(self.data, _ASCII_BLANKS)
        if self.data.startswith(b"sep="):  # a hint for Excel
            next(lines)
        if not self.rules:
            return lines
        return ((line, text.translate(_BARS)) for line, text in lines if not _RULE.fullmatch(text))

    def _masked_top_lines(self, longest: int) -> list[str]:
        """Return the first lines that are no comments, with a ? for whatever hides delimiters."""
        lines = dropwhile(lambda row: row[1].startswith(COMMENT_MARKS), self._lines())
        top = list(islice(lines, SAMPLE_ROWS))
        for line, text in top:
            if 0 < longest < len(text):
                raise LineError(f"has over {longest:,} characters, so this is no edge list", line)
        text = "\n".join(text[:_SAMPLE_CELLS] for _, text in top)
        masked = _OPAQUE.sub(lambda found: "" if found["comment"] else "?", text)
        return [line.strip(" ") for line in masked.split("\n") if line.strip()]

    def _find_delimiter(self, choices: str, expected: str | None) -> str:
        """Return the choice that gives the most labels, and then splits the lines most evenly."""
        lines, scores = self.top_lines, {}
        has_blanks = any(BLANKS in line for line in lines)
        for mark in choices:
            counts = Counter(line.count(mark) for line in lines if mark in line)
            fits = mark != BLANKS and bool(counts)
            if has_blanks or not self.labels:
                fits = fits and 2 * counts.total() >= len(lines)
            if fits and BLANKS in choices and mark != expected and _blanks_do_better(lines, mark):
                fits = False
            if fits:
                ends = "".join("".join(line.split(mark, 2)[:2]) for line in lines)
                clean = not any(other in ends for other in "\t;,")
                scores[mark] = self._count_labels(mark), max(counts.values()), mark == "\t", clean
            elif counts or mark == choices[-1]:
                scores[mark] = self._count_labels(mark), 0, False, mark == choices[-1]
        return max(scores, key=scores.__getitem__)

    def _count_labels(self, mark: str) -> int:
        rows = (line.split(mark.strip(BLANKS) or None) for line in self.top_lines)
        return sum(c.strip() in self.labels for row in rows for c in row) if self.labels else 0

    def _split_at_blanks(self) -> Iterator[tuple[int, list[str]]]:
        for line, text in self._lines():
            self.written, fields = text, _FIELD.findall(text)
            if not fields or fields[0].startswith(COMMENT_MARKS):
                continue
            cells: list[str] = []
            for place, field in enumerate(fields):
                if field[0] == '"':
                    cells.append(self._unquoted(field, line))
                elif field[0] == "#" and not self.labels and (field == "#" or place > 1):
                    break
                elif field[0] == "(" and self.labels and field.split()[0] in self.labels:
                    cells += field.split()
                elif field[0] == "{" and place > 1 and self._is_attributes(field):
                    cells.append(" ".join(fields[place:]))
                    break
                else:
                    cells.append(field)
            if any(cells) or "" in self.labels:
                yield line, cells

    def _is_attributes(self, field: str) -> bool:
        return is_attributes(field) and field not in self.labels

    def _unquoted(self, field: str, line: int) -> str:
        """Undo the escapes of CSV, or those of JSON or of R if that gives a label."""
        if not re.fullmatch(_GROUP, field):
            raise LineError("a quote is not closed, or text follows it without a space", line)
        if "\\" in field and self.labels:
            with suppress(ValueError):
                if (label := json.loads(field, strict=False)) in self.labels:
                    return str(label)
            if (label := field[1:-1].replace('\\"', '"')) in self.labels:
                return label
        return re.sub(r'\\(["\\])|"(")', r"\1\2", field[1:-1])

    def _split_as_csv(self) -> Iterator[tuple[int, list[str]]]:
        first = last = 0  # the lines of the row that is being read; `first` is 0 between rows

        def lines() -> Iterator[str]:
            """Keep comments from the `csv` module, for a quote in one would swallow rows."""
            nonlocal first, last
            for line, text in self._lines():
                if first:
                    text = "\n" * (line - last) + text
                elif text.lstrip(" ").startswith(COMMENT_MARKS) and self._is_comment(text):
                    continue
                else:
                    first, self.written = line, text
                last = line
                yield text

        reader = self._csv_reader(lines())
        while True:
            first = 0
            try:
                cells = next(reader, None)
            except csv.Error as error:
                cells = self._split_loosely(error, first, last)
            if cells is None:
                return
            trimmed = list(map(self._trimmed if self.labels else str.strip, cells))
            if any(trimmed[1:]) or (trimmed[0] and not self._is_comment(trimmed[0])):
                yield first, trimmed

    def _trimmed(self, cell: str) -> str:
        """Keep a label whole, also behind the apostrophe that hides it from a spreadsheet."""
        is_label = cell in self.labels or cell.removeprefix("'") in self.labels
        return cell if is_label else cell.strip()

    def _is_comment(self, text: str) -> bool:
        """Where the labels are known, neither one of them nor an error such as #REF! is one."""
        cell = text.partition(self.delimiter)[0].strip()
        is_cell = cell in self.labels or (self.labels and FAILED_FORMULA.fullmatch(cell))
        return cell.startswith(COMMENT_MARKS) and not is_cell

    def _csv_reader(self, lines: Iterator[str]) -> Iterator[list[str]]:
        skip = self._skips_spaces
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=skip, strict=True)

    @cached_property
    def _skips_spaces(self) -> bool:
        """A label may start with a space, so spaces are skipped only to reach a quote."""
        return not self.labels or re.search(rb'(?m)(?:^|[,;|\t]) +"', self.data) is not None

    def _split_loosely(self, error: csv.Error, first: int, last: int) -> list[str]:
        """Split a row again, allowing spaces after closing quotes and R's \\", or else give up."""
        if first == last:
            text = re.sub(rf'" +(?=[{self.delimiter}]|$)', '"', self.written).replace('\\"', '""')
            with suppress(csv.Error):
                return next(self._csv_reader(iter([text])))
        if "limit" in str(error):
            problem = f"or a cell has over {csv.field_size_limit():,} characters"
            raise LineError(f"a quote is not closed, {problem}", first)
        problem = "where its cell ends, so the file is cut off or damaged"
        raise LineError(f"a quote is not closed {problem}", first)


def _blanks_do_better(lines: list[str], mark: str) -> bool:
    """Tell whether the ends are parted by blanks, though most lines hold `mark`."""
    if all(re.match(r"\s*\d+\s+\d+(?!\S)", line) for line in lines):
        spaced = mark == "\t" and any(" " in line for line in lines)  # tabs may part later cells
        return not (spaced and all(re.match(r"\d+\t\d+\t", line) for line in lines))
    fields = [line.split() for line in lines]
    even = len(set(map(len, fields))) == 1
    if mark == "\t":  # tabs that only align, or that alternate with spaces
        return even and len({line.count(mark) for line in lines}) > 1
    if not even or len(fields[0]) < 3:
        return False
    return not any(mark in row[0] + row[1] or mark == row[2][0] for row in fields)


def without_empty_end(cells: list[str]) -> list[str]:
    """Return a row without the empty cells at its end, which spreadsheets add and editors drop."""
    width = len(cells)
    while width > 1 and not cells[width - 1]:
        width -= 1
    return cells[:width]


def is_attributes(cell: str) -> bool:
    """Tell whether a cell starts the dictionary that NetworkX writes after the ends of an edge."""
    return cell.startswith(("{'", '{"', "{}"))


def attribute(dictionary: str, name: str | None) -> str | None:
    """Return a value from the attributes that NetworkX writes, such as `{'weight': 3}`."""
    key = re.escape(repr(name)[1:-1])
    found = re.search(rf"""(?:^|[{{,])\s*['"]{key}['"]:\s*(?:np\.\w+\()?([^,)}}]*)""", dictionary)
    return None if found is None else found[1].strip()


def before_attributes(cells: list[str]) -> list[str]:
    """Return a row without the dictionary that NetworkX writes at its end."""
    if not cells[-1].endswith("}"):
        return cells
    starts = (i for i, cell in enumerate(cells) if i > 1 and is_attributes(cell))
    return cells[: next(starts, None)]
