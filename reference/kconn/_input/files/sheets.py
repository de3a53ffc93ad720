"""Excel workbooks and Parquet files. A library reads each, and the table goes on as CSV."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from kconn._errors import InputError, listed, quoted
from kconn._input.files import limits
from kconn._input.files.source import Source, join_pieces
from kconn._input.tables.cells import FAILED_FORMULA
from kconn._input.tables.names import named_ends
from kconn._input.tables.rows import TOP_ROWS

_NEEDS_QUOTES = re.compile(r'^\s*[#%]|[",\n\r]')


def read_workbook(name: str, packed: bytes, wanted: str | None) -> Source:
    """Read the wanted sheet, or else the first that names the ends, or else the first of all."""
    with _library(name, "an Excel workbook", "excel"):
        import openpyxl

        book = openpyxl.load_workbook(io.BytesIO(packed), read_only=True, data_only=True)
        tops = {}
        for sheet in sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
            sheet.reset_dimensions()  # which some writers state wrongly
            tops[sheet.title] = list(islice(filter(any, _cells(sheet)), TOP_ROWS))
        if wanted is not None and wanted not in tops:
            sheets = listed(map(quoted, tops))
            raise InputError(f"{name}: no sheet is named {wanted!r}; the sheets are {sheets}")
        filled = [title for title, rows in tops.items() if rows] or list(tops)
        likely = [title for title in filled if any(map(named_ends, tops[title]))] or filled
        title = wanted or likely[0]
        lines = (",".join(cells).encode() + b"\n" for cells in _cells(book[title]))
        source = _as_source(name, "xlsx", lines, len(packed))
    source.notices.append(f"of the workbook, the sheet {quoted(title)} was read")
    source.name_unused("the sheets", set(book.sheetnames) - {title})
    if wanted is None and likely[1:]:
        source.doubt(f"the edges may be in the sheet {quoted(likely[1])}; --sheet chooses one")
    return source


def read_parquet(name: str, packed: bytes) -> Source:
    """Read every column but those of lists, records or bytes, whose cells are left empty."""
    with _library(name, "a Parquet file", "parquet"):
        import pyarrow
        from pyarrow import csv, parquet

        def as_csv(batch: Any, header: bool) -> bytes:
            flat = [c if _is_flat(c.type) else pyarrow.nulls(len(c)) for c in batch.columns]
            text = io.BytesIO()
            table = pyarrow.table(flat, names=batch.schema.names)
            csv.write_csv(table, text, csv.WriteOptions(include_header=header))
            return text.getvalue()

        file = parquet.ParquetFile(pyarrow.BufferReader(packed))
        rows = (as_csv(batch, header=False) for batch in file.iter_batches(2**12))
        header = as_csv(file.schema_arrow.empty_table(), header=True)
        return _as_source(name, "parquet", chain([header], rows), len(packed))


def _is_flat(kind: Any) -> bool:
    return not re.search("binary|list|struct|map|union|extension", str(kind))


def _cells(sheet: Any) -> Iterator[list[str]]:
    """Yield each row as CSV spells its cells. A formula that has failed leaves its cell empty."""
    for row in sheet.iter_rows(values_only=True):
        texts = ("" if value is None else str(value) for value in row)
        cells = ("" if FAILED_FORMULA.fullmatch(text) else text for text in texts)
        yield ['"' + c.replace('"', '""') + '"' if _NEEDS_QUOTES.search(c) else c for c in cells]


def _as_source(name: str, format: str, pieces: Iterator[bytes], packed: int) -> Source:
    text, most = io.BytesIO(), limits.UNPACKED_BYTES + limits.UNPACKED_RATIO * packed
    for piece in pieces:
        if text.tell() + text.write(piece) > most:
            raise limits.compression_bomb(name)
    source = join_pieces(name, [text.getvalue()])
    source.converted_from = format
    return source


@contextmanager
def _library(name: str, kind: str, extra: str) -> Iterator[None]:
    """Turn the absence of a library, and whatever it raises for a bad file, into `InputError`."""
    try:
        with warnings.catch_warnings(action="ignore"):  # they are about styles and the like
            yield
    except ImportError:
        advice = f"to read it, run `pip install 'kconn[{extra}]'`"
        raise InputError(f"{name}: this is {kind}; {advice}") from None
    except (InputError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:200]
        raise InputError(f"{name}: is damaged, and cannot be read as {kind}: {cause}") from None
