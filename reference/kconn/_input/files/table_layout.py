"""Which columns of a table hold the ends of the edges, their weights and their directions."""

from dataclasses import dataclass

from kconn._input.columns import named_ends
from kconn._input.files import table_evidence
from kconn._input.files.options import FIRST_VALUE, ReadOptions
from kconn._input.files.scan_lines import too_few_fields
from kconn._input.files.source import Source
from kconn._input.files.table_header import Header, find_header
from kconn._input.files.table_rows import Row, Sample, is_attributes

# Whether a value of Gephi's `Type` or Cytoscape's `directed` column says "undirected".
DIRECTION_COLUMNS = {
    "type": {"directed": False, "undirected": True, "mutual": True},
    "directed": {"true": False, "yes": False, "1": False, "false": True, "no": True, "0": True},
}


@dataclass
class Layout:
    """Columns count from 0. `header` is empty if there is none."""

    first_line: int  # of the edges; the header's line if no edge follows it
    header: list[str]
    tail: int
    head: int
    width: int  # of most rows
    named: bool  # whether the caller or the header has named the ends
    direction: int | None = None  # the column that gives each edge a direction
    weight: int | None = None  # the column of the weights
    weight_key: str | None = None  # or their name among the attributes that NetworkX writes


def find_layout(source: Source, sample: Sample, options: ReadOptions) -> Layout:
    """Work out the layout from the first rows, of which there is at least one."""
    wanted = _parse_columns(source, options.columns)
    by_key = options.weights is not None and all(
        any(map(is_attributes, cells[2:])) for _, cells in sample.rows
    )
    asked = [] if options.weights is None or by_key else [options.weights]
    header = find_header(source, sample, wanted, asked, options.header)
    table_evidence.settle_first_row(source, sample, header, options)
    names, body = header.names, header.body
    if not names and len(body[0][1]) == 1 < header.width:
        problem = too_few_fields(1, 2, repr(body[0][1][0][:40]))
        raise source.error(f"{problem}; if it is a title or a count, start it with #", body[0][0])
    weight = _weight_column(source, options, names) if asked else None
    ends = [_column(source, name, names, "--columns") for name in wanted] or named_ends(names)
    tail, head = ends or table_evidence.choose_ends(source, sample, header, weight)
    if tail == head:
        raise source.error("--columns must name two different columns")
    if weight in (tail, head):
        raise source.error(f"--weights names column {(weight or 0) + 1}, which holds an end")
    first_line = body[0][0] if body else sample.rows[-1][0] + 1
    layout = Layout(first_line, names, tail, head, header.width, bool(ends), weight=weight)
    layout.weight_key = options.weights if by_key else None
    layout.direction = _direction_column(layout, body)
    _note_header(source, header)
    return layout


def _note_header(source: Source, header: Header) -> None:
    if header.title_end:
        source.notices.append(f"what is above line {header.title_end} was set aside as a title")
    if header.line:
        source.notices.append(f"line {header.line} was read as the header")


def _parse_columns(source: Source, columns: str | None) -> list[str]:
    names = [] if columns is None else [name.strip() for name in columns.split(",")]
    if columns is not None and (len(names) != 2 or not all(names)):
        raise source.error("--columns takes two names or numbers, as in 3,5 or source,target")
    return names


def _weight_column(source: Source, options: ReadOptions, header: list[str]) -> int:
    if not header and options.unnamed_weight_column == FIRST_VALUE:
        return FIRST_VALUE
    return _column(source, options.weights or "", header, "--weights")


def _column(source: Source, name: str, header: list[str], option: str) -> int:
    if name.isdecimal():
        if len(name) > 6 or int(name) < 1:
            raise source.error(f"there is no column {name}; columns count from 1")
        return int(name) - 1
    found = [i for i, cell in enumerate(header) if cell == name]
    found = found or [i for i, cell in enumerate(header) if cell.casefold() == name.casefold()]
    if len(found) != 1:
        problem = "several columns are" if found else "no header has a column"
        raise source.error(f"{problem} named {name!r}; {option} also takes numbers from 1")
    return found[0]


def _direction_column(layout: Layout, body: list[Row]) -> int | None:
    for column, name in enumerate(layout.header):
        values = DIRECTION_COLUMNS.get(name.lower())
        if values is None or column in (layout.tail, layout.head):
            continue
        cells = (row[column].lower() for _, row in body if column < len(row))
        if name.lower() == "directed" or any(cell in values for cell in cells):
            return column
    return None
