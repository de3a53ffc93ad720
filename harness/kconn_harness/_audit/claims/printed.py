"""What igraph, pandas and R print on a console.

These forms are made for the eye. They may leave out rows and show names without quotes, so each
is refused unless it shows the whole claim, and shows every name of the graph unmistakably.
"""

import re
from typing import Any, Final

import kconn
from kconn.internal import Row
from kconn_harness._audit.claims import literals, printed_r
from kconn_harness._audit.claims.given import Keyed, Pairs, Rows
from kconn_harness._audit.claims.printed_r import Lines, require_names, shortened
from kconn_harness._audit.names import Names

_IGRAPH_TITLE: Final = re.compile(
    r"(?:Clustering with \d+ elements and|Cover with) (\d{1,9}) clusters"
)
_IGRAPH_SET: Final = re.compile(r"\[ *\d+\] ?(.*)")
_SERIES_FOOTER: Final = re.compile(r"(?:Name: .*, )?(Length: \d+, )?dtype: \S+")
_EMPTY: Final = re.compile(r"Series\(\[\], |Empty DataFrame$|.*<0 rows>")
_FRAME_FOOTER: Final = re.compile(r"\[\d+ rows x \d+ columns\]")
_GAP: Final = re.compile(r"\s{2,}")


def parse(text: str, names: Names) -> Any:
    """Return the data of a printed object, or None if the text is not one."""
    lines = [(n, line) for n, line in enumerate(text.split("\n"), start=1) if line.strip()]
    if not lines:
        return None
    if title := _IGRAPH_TITLE.fullmatch(lines[0][1].strip()):
        return _clustering(lines[1:], int(title[1]), names)
    if any(_EMPTY.match(line) for _, line in lines[:2]):
        return []
    if lines[-1][1].startswith("Categories ("):
        lines.pop()
    if lines and (footer := _SERIES_FOOTER.fullmatch(lines[-1][1].strip())):
        if footer[1]:
            raise shortened(lines[-1][0])
        return _series(lines[:-1], names)
    if lines and _FRAME_FOOTER.fullmatch(lines[-1][1].strip()):
        raise shortened(lines[-1][0])
    data = printed_r.parse(lines, names)
    return _frame(lines, names) if data is None else data


def _clustering(lines: Lines, count: int, names: Names) -> list[list[str]]:
    """igraph breaks its lines anywhere, so names are compared without their blanks."""
    by_letters = {"".join(name.split()): name for name in names.texts}
    has_twins = len(by_letters) < len(names.texts)
    require_names(names, "igraph", lambda name: not ("," in name or has_twins or not name.strip()))
    texts: list[list[str]] = []
    for number, line in lines:
        if start := _IGRAPH_SET.fullmatch(line):
            texts.append([start[1]])
        elif texts and line[0] == " ":
            texts[-1].append(line)
        else:
            raise kconn.InputError(f"line {number} is no part of a cluster of igraph")
    if len(texts) != count:
        raise kconn.InputError(f"the title counts {count} clusters, and {len(texts)} follow it")
    sets = ([cell.strip() for cell in " ".join(text).split(",") if cell.strip()] for text in texts)
    return [[by_letters.get("".join(cell.split()), cell) for cell in cells] for cells in sets]


def _series(lines: Lines, names: Names) -> Keyed:
    require_names(names, "pandas", lambda name: name == " ".join(name.split()) and bool(name))
    pairs: Pairs = []
    for number, line in lines:
        cells = _GAP.split(line.strip())
        if len(cells) == 1 and number == lines[0][0]:
            continue  # the name of the index
        if len(cells) != 2:
            raise kconn.InputError(f"line {number} is not an index and a value; save it as CSV")
        key, value = cells
        if any(cell.endswith("...") and cell not in names for cell in cells):
            raise shortened(number)
        if value[0] in "[{(" and value not in names:
            require_names(names, "pandas", lambda name: not re.search(r"""[][{}(),;:'"\s]""", name))
            pairs.append((key, literals.parse(value, names)))
        else:
            pairs.append((key, value))
    return Keyed(pairs)


def _frame(lines: Lines, names: Names) -> Rows | None:
    """Read a data frame or a matrix: its header starts with a blank, above the row names."""
    if len(lines) < 2 or not lines[0][1].startswith(" ") or lines[1][1].startswith("---"):
        return None
    header, *rows = (Row(number, line.split()) for number, line in lines)
    rows = rows[len(rows[0].cells) == 1 :]  # the name of the index
    width = len(header.cells)
    aligned = len({len(line) for _, line in lines}) == 1 and lines[0][1].startswith("  ")
    has_default_names = aligned and header.cells == list(map(str, range(width)))
    has_words = not any(map(str.isdecimal, header.cells))
    is_no_set = not all(cell in names for cell in header.cells)
    has_row_names = any(len(row.cells) > width for row in rows) or "" in names.texts
    if not has_row_names or not (has_default_names or (has_words and (is_no_set or aligned))):
        return None
    require_names(
        names, "a printed table", lambda name: name.split() == [name] and "\\" not in name
    )
    for row in rows:
        if len(row.cells) != width + 1:
            problem = f"has {len(row.cells)} cells, and the printed table has {width + 1} columns"
            raise kconn.InputError(f"line {row.line} {problem}; save it as CSV")
        if any(cell.endswith("...") and cell not in names for cell in row.cells):
            raise shortened(row.line)
    return Rows(rows, ["", *header.cells])
