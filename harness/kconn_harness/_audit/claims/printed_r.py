"""What R prints for vectors, named vectors, lists, and igraph's sequences of vertices or edges."""

import re
from collections.abc import Callable
from typing import Any, Final

import kconn
from kconn_harness._audit.claims.given import Keyed, Pairs, PrintedVector
from kconn_harness._audit.claims.literals import unquote
from kconn_harness._audit.names import Names

Lines = list[tuple[int, str]]  # those that are not blank, each with its number

_STEP: Final = re.compile(r"\[\[\d{1,9}\]\]|\$`(?:[^`\\]|\\.)*+`|\$[\w.]++")
_HEADING: Final = re.compile(rf"(?:{_STEP.pattern})++")
_ITEMS: Final = re.compile(r" *+\[(\d{1,9})\] ++([^\s\[].*)")
_ITEM: Final = re.compile(r'"(?:[^"\\]|\\.)*+"(?!\S)|\S++')
_NOTHING: Final = re.compile(r"(?:integer|numeric|character|factor)\(0\)|NULL|(?:named )?list\(\)")
_SEQUENCE: Final = re.compile(r"\+ (\d{1,9})/(?:\d+|\?) (vertex|vertices|edges?)\b.*:")
_LEFT_OUT: Final = re.compile(r" *\[ reached .*omitted|\+ \.\.\. omitted")
_ARROW: Final = re.compile(r"--|->")
_PADDING: Final = re.compile(r" ++(?:(--|->) *+)?|(--|->) ++")
_GROUP: Final = re.compile(r"-?[0-9]+|NA|<NA>|TRUE|FALSE")


def require_names(names: Names, printer: str, is_safe: Callable[[str], bool]) -> None:
    """Raise `InputError` if the graph has a name that this form would not show unmistakably."""
    for name in names.texts:
        if not name.isalnum() and not (name.isprintable() and is_safe(name)):
            raise kconn.InputError(
                f"{printer} shows names without quotes, so the vertex {name!r:.60} could be "
                "misread; save the claim as CSV or JSON"
            )


def shortened(line: int) -> kconn.InputError:
    """Return the error for a form that does not show all of the claim."""
    return kconn.InputError(f"line {line}: the printing has left out a part; save it as CSV")


def parse(lines: Lines, names: Names) -> Any:
    """Return the data of a printed object of R, or None if the text is not one."""
    for number, line in lines[-3:]:
        if _LEFT_OUT.match(line):
            raise shortened(number)
    lines = [(n, line) for n, line in lines if not line.startswith("Levels:")]
    first = lines[0][1].rstrip() if lines else ""
    if first in names.texts or not lines:
        return None
    if len(lines) > 1 and _HEADING.fullmatch(first):
        return _list(lines, names)
    if _starts_a_vector(first):
        return _vector(lines)
    return _named_vector(lines, names) if _has_a_group_for_each_vertex(lines, names) else None


def _list(lines: Lines, names: Names) -> Any:
    """Return a list, or a dict for a list with names. Its members may be such lists too."""
    members: dict[str, dict[str, Lines]] = {}  # a member's own lines are under the step ""
    below: Lines = []
    for number, line in lines:
        if not _HEADING.fullmatch(line.rstrip()):
            below.append((number, line))
            continue
        outer, inner, *deeper = [*_STEP.findall(line), ""]
        member = members.setdefault(outer, {})
        if deeper[1:] or inner in member or member.get("") or (member and not inner):
            raise kconn.InputError(f"line {number}: this member is repeated, or nested too deeply")
        member[inner] = below = []
    values = {}
    for outer, member in members.items():
        own = member.pop("", [])
        inside = {step: _member(below, names) for step, below in member.items()}
        values[outer] = _by_steps(inside) if inside else _member(own, names)
    return _by_steps(values)


def _by_steps(members: dict[str, Any]) -> Any:
    if all(step.startswith("[") for step in members):
        return list(members.values())
    return {unquote(s[1:]) if s.startswith("$`") else s[1:]: value for s, value in members.items()}


def _member(lines: Lines, names: Names) -> Any:
    is_vector = not lines or _starts_a_vector(lines[0][1].rstrip())
    return _vector(lines) if is_vector else _named_vector(lines, names)


def _starts_a_vector(line: str) -> bool:
    return any(pattern.fullmatch(line) for pattern in (_ITEMS, _SEQUENCE, _NOTHING))


def _vector(lines: Lines) -> list[Any]:
    first = lines[0][1].rstrip() if lines else "NULL"
    if _NOTHING.fullmatch(first) and len(lines) <= 1:
        return []
    sequence = _SEQUENCE.fullmatch(first)
    of_edges = sequence is not None and sequence[2].startswith("edge")
    cells: list[str] = []
    for number, line in lines[sequence is not None :]:
        if _LEFT_OUT.match(line):
            raise shortened(number)
        items = _ITEMS.fullmatch(line.rstrip())
        if items is None or int(items[1]) != len(cells) + 1:
            raise kconn.InputError(f"line {number} does not go on with item {len(cells) + 1}")
        text = _PADDING.sub(lambda gap: gap[1] or gap[2] or " ", items[2]) if of_edges else items[2]
        cells += _ITEM.findall(text)
    if sequence is None:
        return PrintedVector(None if c == "NA" else unquote(c) if c[0] == '"' else c for c in cells)
    if len(cells) != int(sequence[1]):
        problem = f"line {lines[0][0]} counts {sequence[1]} items, and {len(cells)} follow it"
        raise kconn.InputError(f"{problem}; if names have spaces, save the claim as CSV or JSON")
    return [tuple(_ARROW.split(cell)) for cell in cells] if of_edges else cells


def _has_a_group_for_each_vertex(lines: Lines, names: Names) -> bool:
    """Tell a named vector from sets: its lines come in pairs, and each ends in a blank."""
    if len(lines) % 2 or not all(line.endswith(" ") for _, line in lines):
        return False
    values = [cell for _, line in lines[1::2] for cell in line.split()]
    return len(values) == len(names.graph.vertices) and all(map(_GROUP.fullmatch, values))


def _named_vector(lines: Lines, names: Names) -> Keyed:
    """Read lines of names above lines of values. All columns have one width."""
    require_names(names, "R", lambda name: name == name.strip() and name != "" and "\\" not in name)
    pairs: Pairs = []
    for place in range(0, len(lines), 2):
        number, above = lines[place]
        below = lines[place + 1][1] if place + 1 < len(lines) else ""
        keys, values = above.split(), below.split()
        if len(keys) != len(values) and values and len(above) == len(below):
            width = len(below) // len(values)
            keys = [above[at : at + width].strip() for at in range(0, len(above), width)]
        if len(keys) != len(values):
            raise kconn.InputError(f"line {number} does not have a value below each name")
        pairs += zip(keys, values, strict=True)
    return Keyed(pairs)
