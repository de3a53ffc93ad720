"""Name the parts of a claim about the connectivity by their shapes, where it has no keys."""

import re
from collections.abc import Mapping
from typing import Any, Final

import kconn
from kconn.internal import name_pair
from kconn_harness._audit.claims import groups
from kconn_harness._audit.claims.given import Given, Keyed, Pairs, Rows, as_number, pairs_of
from kconn_harness._audit.claims.tables import Table
from kconn_harness._audit.claims.words import Word

_LINE_KEY: Final = re.compile(r"(vertex|side|rest)|(?i:(edge|path)(?: \d+)?)(?: of weight (\S+))?")
_ALIKE: Final = ("side", "edges"), ("edges", "sides", "cuts", "paths")  # parts of one shape


def named_parts(given: Given, data: Any) -> Pairs:
    """Return the parts of a whole claim under names that its reader knows."""
    if isinstance(data, Rows):
        return _from_table(given, data) if data.header else _from_rows(given, data)
    if isinstance(data, Keyed) and data.lines:
        return _from_lines(data.pairs)
    if pairs := pairs_of(data):
        is_named = any(
            k in ("value", "cut") or not (k in given.names or given.is_list(k)) for k, _ in pairs
        )
        return pairs if is_named else _with_rivals(given, [(_role(given, data), data)])
    if as_number(data) is not None or not given.is_list(data):
        return [("value", data)]
    items = list(data)
    value = as_number(items[0]) if items[1:] and all(map(given.is_list, items[1:])) else None
    if value is None or (given.question.by_vertex and _ends_in(given, items[-1]) == 2):
        return _with_rivals(given, [(_role(given, data), data)])
    flat = [item for item in items[1:] if _is_flat(given, item)]
    others = [item for item in items[1:] if not _is_flat(given, item)] + (
        [flat] if flat[1:] else flat
    )
    return _with_rivals(given, [("value", value), *((_role(given, o, value), o) for o in others)])


def parts_of_cut(given: Given, cut: Any) -> Pairs:
    """Return the parts of what a claim calls its cut."""
    pairs = pairs_of(cut)
    if pairs is not None and not any(given.is_list(key) for key, _ in pairs):
        if not any(given.is_list(value) for _, value in pairs):
            raise kconn.InputError('a cut needs any of "edges", "separator", "side" and "rest"')
        return [pair for pair in pairs if pair[1] is not None]
    if pairs is not None or isinstance(cut, Rows):
        return [("edges", cut)]
    lists = [item for item in cut if given.is_list(item)]
    vertices = [item for item in cut if not given.is_list(item)]
    if len(lists) == 2 and not vertices and _are_sides(given, lists, None):
        return [("sides", lists)]
    could_be_ids = (
        given.from_file or given.options.igraph or not all(v in given.names for v in vertices)
    )
    if could_be_ids and not given.question.by_vertex:
        return [("edges", cut)]
    role, rival = ("cuts", lists) if given.question.by_vertex else ("side", vertices)
    given.rivals += [(f'"{role}" under the name "cut"', {role: rival})] * bool(rival)
    return [("separator", vertices), ("edges", lists)]


def _with_rivals(given: Given, parts: Pairs) -> Pairs:
    for place, (role, data) in enumerate(parts):
        family = () if role == "value" else _ALIKE[not _is_flat(given, data)]
        for other in (other for other in family if other != role and role in family):
            rival = Keyed([*parts[:place], (other, data), *parts[place + 1 :]])
            given.rivals.append((f'"{other}" and not "{role}"; give it under that key', rival))
    return parts


def _role(given: Given, data: Any, value: object = None) -> str:
    """Return the likeliest name for one collection, which may follow a value."""
    question = given.question
    if pairs := pairs_of(data):
        is_by_edge = any(given.is_list(key) or isinstance(own, Mapping) for key, own in pairs)
        return "sides" if not is_by_edge else "flow" if question.between else "edges"
    items = list(data)
    if _is_flat(given, items):
        return _role_of_flat_list(given, data, as_number(value))
    if not all(map(given.is_list, items)):
        return "cut"
    if all(isinstance(item, Mapping) for item in items):
        return "edges" if name_pair(list(map(str, items[0]))) and "side" not in items[0] else "cuts"
    lists = list(map(list, items))
    if any(own and given.is_list(own[0]) for own in lists):
        return "cuts"
    if len(lists) == 2 and _are_sides(given, items, value):
        return "sides"
    are_tuples = all(isinstance(item, tuple) for item in items)
    are_pairs = all(len(own) == 2 for own in lists)
    if question.by_vertex and not any(_ends_in(given, own) for own in lists):
        return "edges" if are_pairs and are_tuples else "cuts"
    joins_the_ends = any(_ends_in(given, own[:1] + own[-1:]) == 2 for own in lists)
    has_labels = are_tuples or not all(own[-1] in given.names for own in lists if own)
    is_labelled = has_labels and not joins_the_ends and all(len(own) in (3, 4) for own in lists)
    return "paths" if question.between and not (are_pairs or is_labelled) else "edges"


def _role_of_flat_list(given: Given, data: Any, value: Any) -> str:
    items = list(data)
    if len(items) == len(given.names.graph.vertices) > 2 >= len(set(map(str, items))):
        return "sides"
    if given.question.by_vertex:
        return "separator"
    are_ids = given.options.igraph and len(items) <= (value or len(items))
    are_texts = not any(item in given.names or as_number(item) is not None for item in items)
    if are_ids or are_texts or (value is None and isinstance(data, tuple) and len(items) == 2):
        return "edges"
    if value is None:
        raise kconn.InputError(
            "a list of vertices or of edge ids is no cut for edge connectivity; give --vertex, or "
            'the two ends of each edge, or one side of the cut as {"side": [...]}'
        )
    return "side"


def _are_sides(given: Given, items: list[Any], value: Any) -> bool:
    """Tell the sides of a cut from two edges, two paths, or two cuts of vertices."""
    (first, second), graph = map(list, items), given.names.graph
    if not all(label in given.names for label in first + second):
        return False
    missing = len(graph.vertices) - len(set(map(given.names.find, first + second)))
    if given.question.by_vertex:
        near = (
            graph.weight(u, v) for u in first[:9] for v in second[:9] if len(first) == len(second)
        )
        return missing <= (value or 0) and not any(near)
    is_partition = not missing and len(first + second) == len(graph.vertices)
    if len(first) == len(second) == 2:
        return is_partition and not all(isinstance(item, tuple) for item in items)
    return is_partition or (
        value is not None
        and not any(isinstance(i, tuple) or _ends_in(given, i) == 2 for i in items)
    )


def _is_flat(given: Given, data: Any) -> bool:
    return pairs_of(data) is None and not any(map(given.is_list, data))


def _ends_in(given: Given, labels: Any) -> int:
    found = {given.names.find(label) for label in labels if label in given.names}
    return len(found & set(map(given.names.find, given.question.between or ())))


def _from_table(given: Given, data: Rows) -> Pairs:
    def has(word: Word) -> bool:
        return any(map(word.names, data.header))

    pair = name_pair(data.header)
    ends = [cells[at] for _, cells in data.rows[:1] for at in (pair or ())[:2] if at < len(cells)]
    if has(Word.VALUE) and len(data.rows) == 1 and _ends_in(given, ends) == len(ends):
        table = Table(given, data)
        return [(name, table.take(at)[0]) for at, (name, _) in list(table.left.items()) if name]
    if has(Word.VERTEX) and not (pair and pair.certain) and (has(Word.GROUP) or has(Word.PATHS)):
        table = Table(given, data)
        vertices, own = (
            table.first(Word.VERTEX),
            table.first(Word.PATHS if has(Word.PATHS) else Word.GROUP),
        )
        pairs = list(zip(vertices or (), own or (), strict=False))
        if not has(Word.PATHS):
            return [("sides", Keyed(pairs))]
        return [("paths", [path.labels for path in groups.from_pairs(given, pairs)])]
    if given.question.by_vertex and pair is None:
        return [("separator", data)]
    return [("flow" if has(Word.FLOW) else "edges", data)]


def _from_rows(given: Given, data: Rows) -> Pairs:
    """Read a number, or one edge, path or cut a line. A number may stand above those."""
    rows = [[cell for cell in cells if cell or cell in given.names] for _, cells in data.rows]
    if not rows:
        raise kconn.InputError("is empty, and claims nothing about the connectivity")
    value = rows[0][0] if len(rows[0]) == 1 and as_number(rows[0][0]) is not None else None
    if value is not None and not rows[1:]:
        return [("value", value)]
    if not given.question.by_vertex or any(_ends_in(given, row) for row in rows):
        above = [("value", value)] if value is not None and any(row[1:] for row in rows) else []
        rows = rows[len(above) :]
        role = _role(given, rows)
        return _with_rivals(given, [*above, (role, list(map(tuple, rows)))])
    cells = [cell for row in rows for cell in row]
    given.rivals.append(('one cut a line; list them under "cuts"', {"cuts": rows}))
    given.rivals.append(("a value above a cut", {"value": cells[0], "separator": cells[1:]}))
    are_cuts = rows[1:] and len(set(map(len, rows))) == 1 < len(rows[0])
    given.rivals += [("one cut; put it on one line", {"separator": cells})] * bool(are_cuts)
    return [("cuts", rows) if are_cuts else ("separator", cells)]


def _from_lines(lines: Pairs) -> Pairs:
    """Gather the lines that `kconn connectivity` repeats, such as `edge: a b`."""
    gathered: dict[str, list[Any]] = {}
    for key, value in lines:
        if match := _LINE_KEY.fullmatch(key):
            labels = [value] if isinstance(value, str) else list(value)
            name = "separator" if key == "vertex" else match[1] or f"{match[2].lower()}s"
            gathered.setdefault(name, []).extend(labels if match[1] else [labels])
            if match[3]:
                gathered.setdefault("weights" if name == "edges" else "amounts", []).append(
                    match[3]
                )
    return [*gathered.items(), *(line for line in lines if not _LINE_KEY.fullmatch(line[0]))]
