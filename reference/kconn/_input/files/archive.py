"""Files that hold the data in a container: zip archives, Excel workbooks and Parquet files."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator

from kconn._errors import InputError
from kconn._input.files import limits, sheets
from kconn._input.files.source import Source, join_pieces

_BLOCK = 2**16
_HIDDEN = re.compile(r"(?i:\..*|thumbs\.db)")
_DOCUMENT = re.compile(
    r"(?i:(?:readme|licen[cs]e|copying)(?!s).*(?<!\.[ct]sv)|citation(?:\.txt)?|.*\.(?:cff|bib|md))"
)
_FAULTS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError)


def open_container(name: str, packed: bytes, sheet: str | None) -> Source:
    """Return a table as CSV, or else the one file of an archive, apart from a README or such."""
    if packed.startswith(b"PAR1"):
        return sheets.read_parquet(name, packed)
    try:
        archive = zipfile.ZipFile(io.BytesIO(packed))
    except (*_FAULTS, NotImplementedError):
        raise InputError(f"{name}: the zip data is cut off or damaged; get it again") from None
    names = archive.namelist()
    if "xl/workbook.xml" in names:
        for member in archive.infolist():
            _check(name, member, len(packed))
        return sheets.read_workbook(name, packed, sheet)
    if {"[Content_Types].xml", "content.xml"}.intersection(names):
        raise InputError(f"{name}: this is a spreadsheet or a document; save it as .xlsx or CSV")
    if any(member.endswith(".npy") for member in names):
        raise InputError(f"{name}: this holds NumPy arrays; load it, and pass it to kconn.solve")
    files = [(m, base) for m in archive.infolist() if (base := posixpath.basename(m.filename))]
    visible = [(member, base) for member, base in files if not _HIDDEN.fullmatch(base)]
    members = [member for member, base in visible if not _DOCUMENT.fullmatch(base)]
    if len(members) != 1:
        shown = "".join(f", {member.filename[-60:]!r}" for member in members[:4])
        raise InputError(
            f"{name}: this zip archive holds {len(members):,} files of data{shown}; "
            "unpack it, and give kconn one of them"
        )
    inside = "".join(filter(str.isprintable, members[0].filename[-100:]))
    _check(name, members[0], len(packed))
    source = join_pieces(f"{name}:{inside}", _content(name, archive, members[0]))
    source.notices.insert(0, f"of the archive, {inside!r} was read")
    source.name_unused("the members", (base for m, base in files if m is not members[0]))
    return source


def _check(name: str, member: zipfile.ZipInfo, packed: int) -> None:
    if member.file_size > limits.UNPACKED_BYTES + limits.UNPACKED_RATIO * packed:
        raise limits.compression_bomb(name)
    # `zipfile` keeps only these two methods from unpacking more than it is asked for.
    methods = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
    if member.flag_bits & 1 or member.compress_type not in methods:
        raise InputError(f"{name}: the zip is encrypted or not packed by deflate; unpack it first")


def _content(name: str, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    try:
        with archive.open(member) as file:
            yield from iter(lambda: file.read(_BLOCK), b"")
    except (*_FAULTS, NotImplementedError):
        raise InputError(f"{name}: the zip data is damaged; get the file again") from None
