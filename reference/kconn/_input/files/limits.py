"""Limits on what a file may ask of the machine. docs/formats.md states them."""

from kconn._errors import InputError

TEXT_BYTES = 4 * 2**30
ROW_BYTES = 2**20  # of each row from which the layout of a table is worked out
EDGES = 2**30 - 1  # two arcs for each must fit 32-bit positions

# A vertex that only a header speaks of takes memory, but no room in the file. So a header may
# claim this many vertices, and one more for each byte of the file.
FREE_VERTICES = 4_000_000
FREE_EDGES = 16_000_000  # likewise, for the parallel edges that a count stands for

# Graphviz may take this much memory for a DOT file, and this multiple of the file's size.
DOT_BYTES = 2**29
DOT_RATIO = 200
# It may take this much CPU time, and a second more for each so many bytes.
DOT_SECONDS = 10
DOT_BYTES_A_SECOND = 50_000

# Each stretch of a compressed file may unpack to this many bytes, plus this multiple of its size.
UNPACKED_BYTES = 16 * 2**20
UNPACKED_RATIO = 200
XZ_DICTIONARY_BYTES = 300 * 2**20  # `xz -9` needs 65 MiB


def compression_bomb(name: str) -> InputError:
    """Return the error for a file that unpacks to too much."""
    return InputError(
        f"{name}: unpacks over {UNPACKED_RATIO}-fold, like a compression bomb; "
        "if you trust it, unpack it first"
    )
