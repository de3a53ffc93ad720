"""The bytes of a file or a pipe, unpacked as they arrive if they are gzip, bzip2 or xz."""

import sys
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import Any

from kconn._errors import InputError
from kconn._input.files import limits

_BLOCK = 2**16
_MAGIC_BYTES = 10
_GZIP_CONTAINER = 31  # zlib's `wbits`
_ZLIB_OUT_OF_MEMORY = "Error -4 "


def display_name(path: str) -> str:
    """Return what messages call the file."""
    return "stdin" if path == "-" else path


def chunks(path: str) -> Iterator[bytes]:
    """Yield the content in pieces. Compression is recognised by content, never by name."""
    blocks = _blocks(path)
    head = b""
    while len(head) < _MAGIC_BYTES and not head.endswith(b"\n") and (block := next(blocks, b"")):
        head += block
    kind = _compression(head)
    if kind is None:
        yield from chain([head], blocks)
    else:
        yield from _unpacked(display_name(path), kind, chain([head], blocks))


def _blocks(path: str) -> Iterator[bytes]:
    try:
        if path != "-":
            with open(path, "rb") as file:
                yield from iter(lambda: file.read1(_BLOCK), b"")
        elif sys.stdin is None:
            raise OSError("it is closed")
        else:
            pipe: Any = sys.stdin.buffer
            yield from iter(lambda: pipe.read1(_BLOCK), b"")
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{display_name(path)}: cannot be read: {cause}") from None


def _compression(head: bytes) -> str | None:
    if head.startswith(b"\x1f\x8b"):
        return "gzip"
    if head.startswith(b"\xfd7zXZ\0"):
        return "xz"
    if head.startswith(b"BZh") and head[4:10] in (b"1AY&SY", b"\x17rE8P\x90"):
        return "bzip2"
    return None


def _decompressor(kind: str) -> tuple[Any, type[Exception]]:
    """Return a new decompressor, and the error that it raises."""
    if kind == "gzip":
        return zlib.decompressobj(_GZIP_CONTAINER), zlib.error
    if kind == "bzip2":
        import bz2

        return bz2.BZ2Decompressor(), OSError
    import lzma

    return lzma.LZMADecompressor(memlimit=limits.XZ_DICTIONARY_BYTES), lzma.LZMAError


def _unpacked(name: str, kind: str, blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Unpack one stream or several in a row, and stop a bomb wherever in the file it lies."""
    stream, failure = _decompressor(kind)
    credit = limits.UNPACKED_BYTES
    for block in blocks:
        credit = min(credit, limits.UNPACKED_BYTES) + limits.UNPACKED_RATIO * len(block)
        while block := block.lstrip(b"\0") if stream.eof else block:  # streams may be padded
            if stream.eof:
                stream, _ = _decompressor(kind)
            try:
                chunk = stream.decompress(block, credit + 1)
            except failure as error:
                if str(error).startswith(_ZLIB_OUT_OF_MEMORY):
                    raise MemoryError from None
                problem = f"the {kind} data is damaged ({error}); get the file again"
                raise InputError(f"{name}: {problem}") from None
            credit -= len(chunk)
            if credit < 0:
                raise limits.compression_bomb(name)
            yield chunk
            block = stream.unused_data
    if not stream.eof:
        raise InputError(f"{name}: the {kind} data is cut off; get the file again")
