"""Saving and loading. No verdict depends on this module."""

import os
import shutil
import signal
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from kconn_check import checker
from kconn_check._fast.reader import Reader

_GZIP_CONTAINER = 31  # zlib's `wbits` for a gzip header with no name and no time
_MOST_LINKS = 40  # as many symbolic links as Linux follows
_TERMINATIONS = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]


@dataclass(frozen=True)
class Certificate:
    """A certificate as its JSON text, so that what is checked is exactly what is saved."""

    text: bytes = field(repr=False)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Certificate":
        """Read a plain or gzip file. Raise `MalformedError` if it holds no certificate."""
        text = checker.read_file(os.fspath(path))
        checker.parse_header(Reader(text, "certificate").header())
        return cls(text)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the certificate whole or not at all, as gzip if the name ends in `.gz`."""
        write_file(path, self.text)


def write_file(path: str | os.PathLike[str], data: bytes) -> None:
    """Write a file whole or not at all, as gzip if its name ends in `.gz`."""
    with replacing(path) as file:
        file.write(_pack(data) if os.fspath(path).endswith(".gz") else data)


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open a scratch file that takes the place of `path` only if the block ends normally.

    A file that is replaced keeps its permissions. A device or a pipe is written directly, and a
    name such as /dev/stdout continues the stream that is already open.
    """
    try:
        if (descriptor := descriptor_named(path)) is not None:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            with open(descriptor, "wb", closefd=False) as file:
                yield file
        elif os.path.exists(path) and not os.path.isfile(path):
            with open(path, "wb") as file:
                yield file
        else:
            target = Path(os.path.realpath(path))
            with scratch_beside(target) as scratch:
                with _create_like(target, scratch) as file:
                    yield file
                scratch.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def descriptor_named(path: str | os.PathLike[str]) -> int | None:
    """Return the file descriptor that a name such as /dev/stdout or /dev/fd/3 stands for."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        if name.isdecimal() and os.path.realpath(folder) == os.path.realpath("/dev/fd"):
            return int(name) if os.path.exists(path) else None
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return None


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """Give an unused name in the target's folder, and remove whatever has it after the block.

    It is also removed if SIGTERM or SIGHUP is about to end the process.
    """
    scratch = target.with_name(f".kconn-{os.urandom(8).hex()}.tmp")

    def remove() -> None:
        shutil.rmtree(scratch, ignore_errors=True)
        with suppress(OSError):
            scratch.unlink()

    def terminate(number: int, _: object) -> None:
        remove()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    handled = []
    try:
        with suppress(ValueError):  # only the main thread may handle signals
            for number in _TERMINATIONS:
                if signal.getsignal(number) == signal.SIG_DFL:
                    signal.signal(number, terminate)
                    handled.append(number)
        yield scratch
    finally:
        remove()
        for number in handled:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _create_like(target: Path, scratch: Path) -> Iterator[BinaryIO]:
    """Open a new file that is never more widely readable than the target, if that exists."""
    old = target.stat() if os.path.lexists(target) else None
    mode = 0o666 if old is None else 0o600
    with open(scratch, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        if old is not None:
            if sys.platform != "win32":
                for owner, group in (-1, old.st_gid), (old.st_uid, -1):
                    with suppress(OSError):  # only some users may give a file away
                        os.chown(scratch, owner, group)
            with suppress(OSError):  # some file systems have no permissions
                shutil.copystat(target, scratch)
                os.utime(scratch)
        yield file


def _pack(data: bytes) -> bytes:
    packed = zlib.compress(data, level=1, wbits=_GZIP_CONTAINER)
    if len(data) <= checker.UNPACKED_BYTES + checker.UNPACKED_RATIO * len(packed):
        return packed
    # The checker would take this for a gzip bomb. Huffman coding alone shrinks at most 8-fold.
    packer = zlib.compressobj(wbits=_GZIP_CONTAINER, strategy=zlib.Z_HUFFMAN_ONLY)
    return packer.compress(data) + packer.flush()
