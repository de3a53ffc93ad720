"""A zip archive that holds one file of data."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator

from kconn._errors import InputError
from kconn._input.files import limits

_BLOCK = 2**16
_NO_DATA = re.compile(r"(?:\.|readme|licen[cs]e|copying|citation|thumbs\.db).*", re.IGNORECASE)
_SPREADSHEET_PARTS = {"[Content_Types].xml", "content.xml"}
_FAULTS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError)


def only_member(name: str, packed: bytes) -> tuple[str, Iterator[bytes]]:
    """Return the name of the one file, apart from a README and its like, and its content."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(packed))
    except (*_FAULTS, NotImplementedError):
        raise InputError(f"{name}: the zip data is cut off or damaged; get it again") from None
    if _SPREADSHEET_PARTS & set(archive.namelist()):
        raise InputError(f"{name}: this is a spreadsheet or a document; export the edges as CSV")
    if any(member.endswith(".npy") for member in archive.namelist()):
        raise InputError(f"{name}: this holds NumPy arrays; load it, and pass it to kconn.solve")
    members = [
        member
        for member in archive.infolist()
        if (base := posixpath.basename(member.filename)) and not _NO_DATA.fullmatch(base)
    ]
    if len(members) != 1:
        shown = "".join(f", {member.filename[-60:]!r}" for member in members[:4])
        raise InputError(
            f"{name}: this zip archive holds {len(members):,} files of data{shown}; "
            "unpack it, and give kconn one of them"
        )
    inside = "".join(filter(str.isprintable, members[0].filename[-100:]))
    return f"{name}:{inside}", _content(name, archive, members[0], len(packed))


def _content(
    name: str, archive: zipfile.ZipFile, member: zipfile.ZipInfo, packed: int
) -> Iterator[bytes]:
    if member.file_size > limits.UNPACKED_BYTES + limits.UNPACKED_RATIO * packed:
        raise limits.compression_bomb(name)
    # `zipfile` keeps only these two methods from unpacking more than it is asked for.
    if member.flag_bits & 1 or member.compress_type not in (
        zipfile.ZIP_STORED,
        zipfile.ZIP_DEFLATED,
    ):
        raise InputError(f"{name}: the zip is encrypted or not packed by deflate; unpack it first")
    try:
        with archive.open(member) as file:
            yield from iter(lambda: file.read(_BLOCK), b"")
    except (*_FAULTS, NotImplementedError):
        raise InputError(f"{name}: the zip data is damaged; get the file again") from None
