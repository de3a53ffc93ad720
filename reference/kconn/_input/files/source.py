"""A file as clean text. This is the one place that deals with encodings and line ends."""

import codecs
import io
import os
import re
from collections.abc import Iterable

from kconn._engine import ints
from kconn._errors import InputError, quoted
from kconn._input.files import limits, unsupported

_MARKS = {  # UTF-32 comes first, because its mark starts with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_XML_ENCODING = rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]+)"""
_BLOCK = 2**20
_SAVE_AGAIN = "save the file as UTF-8"


class Source:
    """The text of a file, and the notices that reading it has given so far.

    `data` is valid UTF-8 with no byte-order mark and no NUL. Every line ends in a line feed,
    the last one too, so a scan within a line needs no other bound.
    """

    def __init__(self, name: str, raw: bytes) -> None:
        self.name = name
        self.notices: list[str] = []
        self.warnings: list[str] = []  # those notices that suggest a misreading
        self.unused: dict[str, dict[str, None]] = {}  # for each kind of part, the names
        self.converted_from: str | None = None  # the format of a table that was turned into CSV
        unsupported.refuse_binary(name, raw)
        data = _line_feeds(self._as_utf8(raw)).removesuffix(b"\x1a")  # the end-of-file mark of DOS
        if b"\0" in data:
            problem = "holds NUL bytes, so it is damaged or is not text"
            raise self.error(problem, data.count(b"\n", 0, data.index(b"\0")) + 1)
        if not data.isascii():  # each of several joined files may bring its own mark
            data = data.removeprefix(codecs.BOM_UTF8).replace(b"\n" + codecs.BOM_UTF8, b"\n")
        self.unterminated = bool(data) and not data.endswith(b"\n")
        self.data = data + b"\n" if self.unterminated else data

    @property
    def suffix(self) -> str:
        """The extension of the name in lower case, apart from one for compression."""
        return os.path.splitext(re.sub(r"\.(gz|xz|bz2)$", "", self.name.lower()))[1]

    def doubt(self, notice: str) -> None:
        """Add a notice which says that the file may have been misread."""
        self.notices.append(notice)
        self.warnings.append(notice)

    def leave_unused(self, kind: str, names: Iterable[str] = ()) -> None:
        """Record parts of the file that the graph does not hold. The summary will name them."""
        self.unused.setdefault(kind, {}).update(dict.fromkeys(names))

    def name_unused(self, kind: str, names: Iterable[str]) -> None:
        """Do as `leave_unused` does for names from the file, if there are any."""
        if shown := sorted(map(quoted, names)):
            self.leave_unused(kind, shown)

    def leave_columns(self, widest: int, weights: int) -> None:
        """Name the columns after the two ends of a line, apart from that of the weights."""
        if unused := [str(c + 1) for c in range(2, min(widest, 100)) if c != weights]:
            self.leave_unused("column" if len(unused) == 1 else "columns", unused)

    def count_graphs(self, count: int) -> None:
        """Warn if the file has more graphs than the one that was read."""
        if count > 1:
            self.doubt(f"the file holds {count:,} graphs; only the first was read")

    def check_vertex_limit(self, count: int, line: int) -> None:
        """Refuse a header whose vertices would take memory out of all proportion to the file."""
        limit = min(limits.FREE_VERTICES + len(self.data), ints.LARGEST - 1)
        if count > limit:
            problem = f"claims {count:,} vertices, over the limit of {limit:,}"
            raise self.error(f"{problem} for a file of this size", line)

    def require_count(self, things: str, promised: int, found: int) -> None:
        """Refuse a body that contradicts its header."""
        if found != promised:
            cause = "it is cut off" if found < promised else "it has been added to"
            raise self.error(
                f"the header promises {promised:,} {things}, but the file has {found:,}: "
                f"{cause}, or the header is wrong; get the file again, or correct the header"
            )

    def error(self, problem: str, line: int = 0) -> InputError:
        """Return an error that names the file and, if given, the line."""
        return InputError(f"{self.name}{f', line {line}' if line else ''}: {problem}")

    def _as_utf8(self, raw: bytes) -> bytes:
        encoding = _wide_encoding(raw)
        if encoding is not None:
            return self._recoded(raw, encoding)
        start = len(raw) if raw.isascii() else 0
        while start < len(raw):  # in blocks of whole lines, since a `str` may be four times as big
            end = raw.find(b"\n", start + _BLOCK) + 1 or len(raw)
            try:
                raw[start:end].decode()
            except UnicodeDecodeError as error:
                return self._from_code_page(raw, start + error.start)
            start = end
        return raw

    def _from_code_page(self, raw: bytes, first_bad: int) -> bytes:
        """Decode as the file declares, or else as Windows-1252, which keeps labels distinct."""
        declared = re.match(_XML_ENCODING, raw)
        if declared and not declared[1].lower().startswith(b"utf"):
            return self._recoded(raw, declared[1].decode())
        line = _line_feeds(raw[:first_bad]).count(b"\n") + 1
        if not raw.decode(errors="ignore").isascii():
            cause = "the file is cut off, mixes encodings or is in an East Asian code page"
            raise self.error(f"byte {raw[first_bad]:#x} is not UTF-8: {cause}; {_SAVE_AGAIN}", line)
        self.doubt(
            f"line {line} is not UTF-8, so the file was read as Windows-1252; "
            f"if labels look wrong, {_SAVE_AGAIN}"
        )
        return self._recoded(raw, "windows-1252")

    def _recoded(self, raw: bytes, encoding: str) -> bytes:
        try:
            return raw.decode(encoding).encode()
        except (LookupError, UnicodeError) as error:
            place = f" at byte {error.start:,}" if isinstance(error, UnicodeDecodeError) else ""
            problem = f"is not UTF-8, and cannot be read as {encoding}{place}"
            raise self.error(f"{problem}: it is cut off, or else {_SAVE_AGAIN}") from None


def join_pieces(name: str, pieces: Iterable[bytes]) -> Source:
    """Join the pieces of a file. ASCII text gets its line ends in place, so it is never copied."""
    raw, is_ascii, has_returns = joined(name, pieces)
    if is_ascii and has_returns:
        _convert_line_ends(raw)
    raw.seek(max(0, raw.seek(0, os.SEEK_END) - 1))
    unterminated = raw.read().isalnum() and is_ascii
    if unterminated:
        raw.write(b"\n")
    source = Source(name, raw.getvalue())
    source.unterminated |= unterminated
    return source


def joined(name: str, pieces: Iterable[bytes]) -> tuple[io.BytesIO, bool, bool]:
    """Return the bytes, whether they are ASCII text, and whether they hold a carriage return."""
    raw, is_ascii, has_returns = io.BytesIO(), True, False
    for piece in pieces:
        raw.write(piece)
        is_ascii = is_ascii and piece.isascii() and b"\0" not in piece
        has_returns = has_returns or b"\r" in piece
        if raw.tell() > limits.TEXT_BYTES:
            raise InputError(f"{name}: is over the limit of {limits.TEXT_BYTES:,} bytes")
    return raw, is_ascii, has_returns


def _convert_line_ends(raw: io.BytesIO) -> None:
    read = written = raw.seek(0)
    while block := raw.read(_BLOCK) + raw.readline():
        read += len(block)
        raw.seek(written)
        written += raw.write(_line_feeds(block))
        raw.seek(read)
    raw.truncate(written)


def _wide_encoding(raw: bytes) -> str | None:
    """Recognise UTF-16 and UTF-32 by their marks, and UTF-16 also by where its NULs lie."""
    for mark, encoding in _MARKS.items():
        if raw.startswith(mark):
            return encoding
    even, odd = raw[0:4096:2], raw[1:4096:2]
    for high, low, encoding in (odd, even, "utf-16-le"), (even, odd, "utf-16-be"):
        if high.count(0) > len(high) // 4 + 8 * low.count(0):
            return encoding
    return None


def _line_feeds(data: bytes) -> bytes:
    if b"\r" not in data:
        return data
    without = data.replace(b"\r", b"")
    if len(data) - len(without) == data.count(b"\r\n"):  # the common case, in half the time
        return without
    # CR CR LF is what CRLF becomes when Windows writes it as text.
    return data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
