"""Which columns of a table hold the ends of the edges, their weights, directions and ids."""

import re
from dataclasses import dataclass
from itertools import takewhile

from kconn._errors import quoted
from kconn._input.files.options import FIRST_VALUE, ReadOptions
from kconn._input.files.scan_lines import too_few_fields
from kconn._input.files.source import Source
from kconn._input.tables.cells import NUMBER, Column, is_word
from kconn._input.tables.ends import choose_ends
from kconn._input.tables.header import Table, find_header
from kconn._input.tables.names import name_pair, named_ends, names_an_id
from kconn._input.tables.rows import BLANKS, SplitText, before_attributes, is_attributes

# What each value of Gephi's `Type` or Cytoscape's `directed` column says of its edge.
DIRECTION_COLUMNS = {
    "type": {"directed": "arc", "undirected": "edge", "mutual": "both"},
    "directed": dict.fromkeys(("true", "yes", "1"), "arc")
    | dict.fromkeys(("false", "no", "0"), "edge"),
}


@dataclass
class Layout:
    """Columns count from 0. `header` is empty if there is none."""

    first_line: int  # of the edges; below the last row if there is no edge
    header: list[str]
    tail: int
    head: int
    width: int  # of most rows
    named: bool  # whether the caller or the header has named the ends
    direction: int | None = None  # the column that gives each edge a direction
    weight: int | None = None  # the column of the weights
    weight_key: str | None = None  # or their name among the attributes that NetworkX writes
    id: int | None = None  # the column that identifies the edges

    def name(self, column: int) -> str:
        """Return what a message calls a column: its name in quotes, or else its number from 1."""
        name = self.header[column] if column < len(self.header) else ""
        return quoted(name) if name and self.header.count(name) == 1 else str(column + 1)


def find_layout(source: Source, text: SplitText, options: ReadOptions) -> Layout:
    """Work out the layout from the first rows, of which there is at least one."""
    wanted = [] if options.columns is None else [n.strip() for n in options.columns.split(",")]
    if options.columns is not None and (len(wanted) != 2 or not all(wanted)):
        raise source.error("--columns takes two names or numbers, as in 3,5 or source,target")
    by_key = all(any(map(is_attributes, cells[2:])) for _, cells in text.rows)
    asked = [] if options.weights is None or by_key else [options.weights]
    table = _find_table(source, text, wanted, asked, options.header)
    header, body = table.header, table.rows
    weight = None
    if asked and not header and options.unnamed_weight_column == FIRST_VALUE:
        weight = FIRST_VALUE
    elif asked:
        weight = _column(source, asked[0], header, "--weights")
    ends = [_column(source, name, header, "--columns") for name in wanted]
    tail, head = ends or _choose_ends(source, text, table, weight)
    if tail == head:
        raise source.error("--columns must name two different columns")
    if weight in (tail, head):
        raise source.error(f"--weights names column {(weight or 0) + 1}, which holds an end")
    first_line = body[0].line if body else text.data.count(b"\n") + 1
    layout = Layout(first_line, header, tail, head, table.width, bool(ends or name_pair(header)))
    layout.weight, layout.weight_key = weight, options.weights if by_key else None
    for column, name in reversed(list(enumerate(header))):
        if column in (tail, head, weight):
            continue
        cells = (row[column].lower() for _, row in body if column < len(row))
        values = DIRECTION_COLUMNS.get(name.lower(), {})
        if name.lower() == "directed" or (values and any(cell in values for cell in cells)):
            layout.direction = column
        elif names_an_id(name):
            layout.id = column
    return layout


def _find_table(
    source: Source, text: SplitText, ends: list[str], weights: list[str], stated: bool | None
) -> Table:
    """Find the header, which may also be known by the names that the caller gives, or a comment."""
    end_names, weight_names = (
        {name.casefold() for name in names if not name.isdecimal()} for names in (ends, weights)
    )

    def has_the_names(cells: list[str]) -> bool:
        names = {cell.casefold() for cell in cells}
        if end_names:
            return end_names <= names
        is_top = cells == text.rows[0].cells and not NUMBER.fullmatch(cells[-1])
        return is_top and bool(weight_names & names)

    table = find_header(text, stated, has_the_names)
    if table.title:
        source.notices.append(f"what is above line {table.title[-1].line + 1} was read as a title")
    if table.doubt and not ends:
        source.doubt(table.doubt)
    if table.header:
        source.notices.append(f"line {table.header_line} was read as the header")
    elif len(table.rows[0].cells) == 1 < table.width:
        problem = too_few_fields(1, 2, repr(table.rows[0].cells[0][:40]))
        advice = "if it is a title or a count, start it with #"
        raise source.error(f"{problem}; {advice}", table.rows[0].line)
    elif stated is not False and len(names := _commented_names(text)) == table.width:
        asked, pair = end_names | weight_names, name_pair(names) if names[2:] else None
        has_ends = pair is not None and (pair.certain or pair.stem)
        if asked <= set(map(str.casefold, names)) if asked else has_ends:
            table.header = names
    return table


def _commented_names(text: SplitText) -> list[str]:
    """Split the last of the comments at the top."""
    lines = re.match(rb"(?:\s*+[#%]+(.*)\n)*", text.data[: 2**20])
    comment = lines[1].decode() if lines and lines[1] else ""
    mark = "\t" if "\t" in comment.strip() and text.delimiter == BLANKS else text.delimiter
    return comment.split() if mark == BLANKS else [name.strip(' "') for name in comment.split(mark)]


def _choose_ends(
    source: Source, text: SplitText, table: Table, weight: int | None
) -> tuple[int, int]:
    """Choose among the columns that follow any without a name or without content."""
    rows = [before_attributes(cells) for _, cells in table.rows if cells != table.header]
    if not table.header:
        _refuse_split_names(source, table)
        quotes = [text.is_quoted(column, table.rows[0].line) for column in (0, 1)]
        by_r = quotes == [True, False] or (quotes[0] and text.delimiter == BLANKS)
        if by_r and table.width > 2 and Column(rows, 0).is_index():
            ring = all(quotes) and Column(rows, 0).overlap(Column(rows, 1))
            if not ring:
                return 1, 2  # R puts the names of its rows in quotes
    top = [table.header] if table.header else rows
    start = min(next((i for i, cell in enumerate(cells) if cell), 0) for cells in top)
    width = max(len(table.header), table.width)
    places = [place for place in range(start, width) if place != weight]
    if len(places) < 2 or (weight in (named_ends(table.header) or ())):
        return named_ends(table.header) or (start, start + 1)
    ends = choose_ends(table.header, rows, places)
    if ends.rival is not None:
        own, rival = (f"{tail + 1},{head + 1}" for tail, head in (ends.columns, ends.rival))
        if ends.undecided:
            sif = ", or --format sif" if rival == "1,3" and not table.header else ""
            problem = f"columns {own} may not be the ends: {ends.reason}"
            raise source.error(f"{problem}; give --columns {rival}{sif}, or else --columns {own}")
        source.doubt(f"columns {own} may not be the ends ({ends.reason}); try --columns {rival}")
    return ends.columns


def _refuse_split_names(source: Source, table: Table) -> None:
    """Refuse a row whose surplus fields can only be parts of names that hold the delimiter."""
    narrowest = min(len(cells) for _, cells in table.rows)
    ends = {end for _, cells in table.rows if len(cells) == narrowest for end in cells[:2]}
    bare = not any(is_word(cells[2]) for _, cells in table.rows if len(cells) == narrowest > 2)
    for line, cells in table.rows:
        fields = before_attributes(cells)
        words = takewhile(is_word, fields[2:])
        misplaced = any(word in ends or (bare and word.istitle()) for word in words)
        if len(cells) > len(fields) > 2 or (
            len(cells) > narrowest and misplaced and not ends.issuperset(cells[:2])
        ):
            raise source.error(
                f"has {len(fields)} fields, so a name may hold the delimiter; put such names in "
                "quotes, or else give --columns 1,2 or --format adjlist",
                line,
            )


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
