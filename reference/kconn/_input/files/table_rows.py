"""A table as rows of cells: which character separates them, and how quotes group them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import dropwhile, islice

from kconn._input.columns import SAMPLE_ROWS, Column
from kconn._input.files import limits
from kconn._input.files.source import Source

BLANKS = " "  # as a delimiter, this stands for any run of spaces and tabs

Row = tuple[int, list[str]]  # the number of its first line, and its cells

COMMENT_MARKS = ("#", "%")
_GROUP = r'"(?:[^"\\]|\\.|"")*+"|\([^()]*+\)'
_FIELD = re.compile(rf"(?:{_GROUP})(?!\S)|\S+", re.ASCII)
# Text whose characters are no delimiters: comments, and what quotes or brackets enclose.
_OPAQUE = re.compile(
    r'(?P<comment>^ *[#%].*| # .*)|(?<![^\s,;|])(?:"[^"]*+")++|\([^()\n]*+\)|\{[^{}\n]*+\}',
    re.MULTILINE,
)
_TWO_NUMBERS = re.compile(r"\s*\d+\s+\d+(?!\S)")
_TWO_TABS = re.compile(r"\d+\t\d+\t")
_SUFFIXES = {".csv": ",", ".tsv": "\t", ".tab": "\t"}
# The delimiters that each kind of table may have. The last is taken if no other fits.
_DELIMITERS = {"edgelist": " ", "csv": ";\t|,", "tsv": "\t", None: "\t;,| "}
_SAMPLE_CELLS = 2**20
_OWNER = re.compile(r"[^\s,;:]+:(?!\S)(?!.*: )")


class Sample:
    """The first rows of a table, from which everything about it is worked out."""

    def __init__(self, source: Source, format: str | None) -> None:
        self._lines = _sample_lines(source)
        self.delimiter = _find_delimiter(source, self._lines, _DELIMITERS[format])
        self.format = format or {" ": "edgelist", "\t": "tsv"}.get(self.delimiter, "csv")
        self.padded: list[Row] = []  # with any empty cells at their ends
        self.complete = True  # whether these are all the rows
        cells = 0
        for row in rows(source, self.delimiter):
            if len(self.padded) == SAMPLE_ROWS or cells > _SAMPLE_CELLS:
                self.complete = False
                break
            self.padded.append(row)
            cells += len(row[1])
        self.rows = [(line, without_empty_end(row)) for line, row in self.padded]
        last = self.rows[-1][0] if self.rows else 0
        self._written = list(islice(io.BytesIO(source.data), last))

    def text_of(self, line: int) -> str:
        """Return one of the first lines as it is written."""
        return self._written[line - 1].decode()

    @property
    def has_r_row_names(self) -> bool:
        """Whether the rows count from "1", in quotes that the numbers after it do not have."""
        line, cells = self.rows[0]
        quoted = [is_quoted(self.text_of(line), self.delimiter, column) for column in (0, 1)]
        if len(cells) < 3 or cells[0] != "1" or quoted != [True, False]:
            return False
        return Column([cells for _, cells in self.rows], 0).is_index()

    @property
    def has_colons(self) -> bool:
        """Whether each line starts with a name and a colon, as in `a: b c`."""
        return bool(self._lines) and all(map(_OWNER.match, self._lines))

    @property
    def has_commas(self) -> bool:
        """Whether any line holds a comma."""
        return any("," in line for line in self._lines)

    @property
    def any_delimiter(self) -> str:
        """The delimiter of a table in which most rows may have a single cell."""
        text = "".join(self._lines)
        if self.delimiter != BLANKS or BLANKS in text:
            return self.delimiter
        return next((mark for mark in "\t;,|" if mark in text), BLANKS)


def _find_delimiter(source: Source, sample: list[str], choices: str) -> str:
    """Return the one of `choices` that splits the first lines most evenly, else the last one."""
    named = _SUFFIXES.get(source.suffix)
    scores = {}
    for mark in choices.replace(BLANKS, ""):
        counts = Counter(line.count(mark) for line in sample if mark in line)
        if not counts or 2 * counts.total() < len(sample):
            continue
        if BLANKS in choices and mark != named and _blanks_do_better(sample, mark):
            continue
        ends = "".join("".join(line.split(mark, 2)[:2]) for line in sample)
        clean = not any(other in ends for other in "\t;,")
        scores[mark] = max(counts.values()), mark == "\t", clean
    return max(scores, key=scores.__getitem__, default=choices[-1])


def _sample_lines(source: Source) -> list[str]:
    """Return the first lines that hold anything, with an x for whatever hides delimiters."""
    lines = filter(bytes.strip, io.BytesIO(source.data))
    lines_below = dropwhile(lambda line: line.startswith((b"#", b"%")), lines)
    first_lines = list(islice(lines_below, SAMPLE_ROWS))
    if any(len(line) > limits.ROW_BYTES for line in first_lines):
        raise source.error(f"has a line of over {limits.ROW_BYTES:,} bytes, so it is no edge list")
    text = b"".join(first_lines).decode()
    masked = _OPAQUE.sub(lambda found: "" if found["comment"] else "x", text)
    return [line.strip(" ") for line in masked.split("\n") if line.strip()]


def _blanks_do_better(sample: list[str], mark: str) -> bool:
    """Tell whether the ends are parted by blanks, though most lines hold `mark`."""
    if all(map(_TWO_NUMBERS.match, sample)):  # unless tabs part later cells that hold spaces
        spaced = mark == "\t" and any(" " in line for line in sample)
        return not (spaced and all(map(_TWO_TABS.match, sample)))
    if mark == "\t":  # tabs that only align, or that alternate with spaces
        aligned = len({line.count(mark) for line in sample}) > 1
        even = len({len(line.split()) for line in sample}) == 1
        return aligned and even
    fields = [line.split() for line in sample]
    if len(set(map(len, fields))) > 1 or len(fields[0]) < 3:
        return False
    return not any(mark in row[0] + row[1] or mark == row[2][0] for row in fields)


def rows(source: Source, delimiter: str) -> Iterator[Row]:
    """Yield the rows, with their cells trimmed, apart from comments and blank ones."""
    found = _split_at_blanks(source) if delimiter == BLANKS else _Delimited(source, delimiter)
    for line, cells in found:
        if line == 1 and source.data.startswith(b"sep="):  # a hint for Excel
            continue
        if any(cells[1:]) or (any(cells) and not cells[0].startswith(COMMENT_MARKS)):
            yield line, cells


def without_empty_end(cells: list[str]) -> list[str]:
    """Return a row without the empty cells at its end, which spreadsheets add and editors drop."""
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return cells[:width]


def is_attributes(cell: str) -> bool:
    """Tell whether a cell starts the dictionary that NetworkX writes after the ends of an edge."""
    return cell.startswith(("{'", '{"', "{}"))


def before_attributes(cells: list[str]) -> list[str]:
    """Return a row without the dictionary that NetworkX writes at its end."""
    if not cells[-1].endswith("}"):
        return cells
    starts = (i for i, cell in enumerate(cells) if i > 1 and is_attributes(cell))
    return cells[: next(starts, None)]


def attribute(dictionary: str, name: str | None) -> str | None:
    """Return a value from the attributes that NetworkX writes, such as `{'weight': 3}`."""
    key = re.escape(repr(name)[1:-1])
    found = re.search(rf"""(?:^|[{{,])\s*['"]{key}['"]:\s*(?:np\.\w+\()?([^,)}}]*)""", dictionary)
    return None if found is None else found[1].strip()


def is_quoted(line: str, delimiter: str, column: int) -> bool:
    """Tell whether a cell stands in quotes on its line."""
    masked = re.sub(r'"(?:[^"\\]|\\.|"")*+"|\([^()]*+\)', lambda found: found[0][0], line)
    cells = masked.split(None if delimiter == BLANKS else delimiter)
    return column < len(cells) and cells[column].strip().startswith('"')


def _split_at_blanks(source: Source) -> Iterator[Row]:
    for number, line in enumerate(io.BytesIO(source.data), start=1):
        fields = _FIELD.findall(line.decode())
        if not fields or fields[0].startswith(COMMENT_MARKS):
            continue
        cells: list[str] = []
        for field in fields:
            if field == "#" or (len(cells) > 1 and field.startswith("#")):
                break
            cells.append(_unquoted(source, field, number) if field[0] == '"' else field)
            if len(cells) > 2 and is_attributes(field):
                cells[-1] = " ".join(fields[len(cells) - 1 :])
                break
        yield number, cells


def _unquoted(source: Source, field: str, line: int) -> str:
    if not re.fullmatch(_GROUP, field):
        raise source.error("a quote is not closed, or text follows it without a space", line)
    return re.sub(r'\\(["\\])|"(")', r"\1\2", field[1:-1])


class _Delimited:
    """Feeds the `csv` module, but keeps comments from it: a quote in one would swallow rows."""

    def __init__(self, source: Source, delimiter: str) -> None:
        self._source = source
        self._delimiter = delimiter
        self._first_line = 0  # of the row that is being read, or 0 between rows
        self._line, self._text = 0, ""  # the line that was fed last

    def __iter__(self) -> Iterator[Row]:
        reader = self._reader(self._lines())
        while True:
            self._first_line = 0
            try:
                cells = next(reader, None)
            except csv.Error as error:
                cells = self._loose_row(error)
            if cells is None:
                return
            yield self._first_line, list(map(str.strip, cells))

    def _reader(self, lines: Iterator[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)

    def _lines(self) -> Iterator[str]:
        for number, line in enumerate(io.BytesIO(self._source.data), start=1):
            self._line, self._text = number, line.decode()
            if not self._first_line:
                if self._text.lstrip(" ").startswith(COMMENT_MARKS):
                    continue
                self._first_line = self._line
            yield self._text

    def _loose_row(self, error: csv.Error) -> list[str]:
        """Read a row again, allowing spaces after closing quotes and R's \\", or else give up."""
        if self._line == self._first_line:
            text = re.sub(rf'" +(?=[{self._delimiter}\n])', '"', self._text).replace('\\"', '""')
            try:
                return next(self._reader(iter([text])))
            except csv.Error:
                pass
        problem = "a quote is not closed where its cell ends, so the file is cut off or damaged"
        if "limit" in str(error):
            problem = (
                f"a quote is not closed, or a cell has over {csv.field_size_limit():,} characters"
            )
        raise self._source.error(problem, self._first_line)
