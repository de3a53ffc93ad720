"""JSON, and the lists, tuples, sets, dicts and arrays that Python, Java or Mathematica print.

Nothing is evaluated. A number is a label, so it keeps its spelling and becomes a string.
"""

import json
import re
import sys
from dataclasses import dataclass, field
from typing import Any, Final

import kconn
from kconn_harness._audit.claims.given import PrintedSet
from kconn_harness._audit.names import Names

MOST_DEPTH: Final = 32  # of brackets inside brackets

ARROW: Final = r"<->|->|--|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5]"
_QUOTED: Final = r""""(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'"""
_TOKEN: Final = re.compile(
    rf"""\s*+(?:
        (?P<open>(?:Undirected|Directed)Edge\[|[\[{{]|(?:[A-Za-z_][\w.]{{0,40}}+)?\()
      | (?P<close>[\]}})])
      | (?P<mark>[,;:])
      | (?P<string>{_QUOTED})
      | (?P<word><class\ '[\w.]++'>|\\\[\w++\]|[^\s\[\]{{}}(),;:"']++)
    )""",
    re.VERBOSE,
)
_ESCAPE: Final = re.compile(
    r"\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|[uU]\{([0-9a-fA-F]{1,8})\}"
    r"|([0-7]{1,3})|(.))"
)
_ESCAPED: Final = dict(zip("abfnrtv\\'\"`/", "\a\b\f\n\r\t\v\\'\"`/", strict=True))
_WORDS: Final[dict[str, object]] = {
    **dict.fromkeys(("None", "null", "nan", "NaN", "<NA>")),
    **dict.fromkeys(("True", "true", "np.True_"), True),
    **dict.fromkeys(("False", "false", "np.False_"), False),
}
# The calls that only wrap a value: np.int64(3), frozenset({1, 2}), array([0, 1], dtype=int32).
_WRAPPERS: Final = (
    r"(?:frozen)?set|list|tuple|defaultdict|OrderedDict|dict_(?:values|keys)|array"
    r"|(?:Node|(?:Out)?(?:Multi)?Edge(?:Data)?)View|EdgeList|(?:np|numpy)\.\w+"
)
_WRAPPER: Final = re.compile(rf"(?:{_WRAPPERS})\(|\w+Edge\[")
_START: Final = re.compile(rf"\s*+(?:([\[{{])|(?:{_WRAPPERS})?\()")
_CLOSERS: Final = {"[": "]", "{": "}", "(": ")"}
_LONGEST_TUPLE_LABEL: Final = 200


class _SyntaxError(Exception):
    pass


@dataclass
class _Open:
    """A bracket that is not yet closed."""

    opener: str
    start: int
    items: list[Any] = field(default_factory=list)
    commas: int = 0
    colons: list[int] = field(default_factory=list)  # how many items came before each


def starts_like_one(text: str, names: Names) -> bool:
    """Tell a printed value from a line whose first label starts with a parenthesis."""
    start = _START.match(text)
    if start is None or start[1]:
        return start is not None
    first_line = text.lstrip().partition("\n")[0]
    return not any(first_line.partition(mark)[0].strip() in names.texts for mark in " \t,;")


def parse(text: str, names: Names, first_line: int = 1) -> Any:
    """Return the one value of a text, or a list of its values if it has several."""
    try:
        return json.loads(
            text,
            parse_int=str,
            parse_float=str,
            parse_constant=lambda word: _WORDS.get(word, word),
            object_pairs_hook=_as_dict,
        )
    except _SyntaxError as error:
        raise kconn.InputError(str(error)) from None
    except (json.JSONDecodeError, RecursionError):
        values = _values(text, names, first_line)
    return values[0] if len(values) == 1 else values


def parse_cell(cell: Any, names: Names) -> Any:
    """Return the list or set that has been printed into a cell, or else the cell."""
    is_printed = isinstance(cell, str) and cell not in names and starts_like_one(cell, names)
    return parse(cell, names) if is_printed else cell


def unquote(string: str) -> str:
    """Return the text of a quoted string of Python, JSON or R."""
    if "\\" not in string:
        return string[1:-1]
    try:
        decoded: str = json.loads(string, strict=False)
    except ValueError:
        return _ESCAPE.sub(_unescape, string[1:-1])
    return decoded


def _unescape(escape: re.Match[str]) -> str:
    if escape[6] is not None:
        return _ESCAPED.get(escape[6], escape[0])
    code = int(escape[5], 8) if escape[5] else int(escape[escape.lastindex or 0], 16)
    return chr(code) if code <= sys.maxunicode else escape[0]


def _values(text: str, names: Names, first_line: int) -> list[Any]:
    stack, at, end = [_Open("", 0)], 0, len(text.rstrip())
    try:
        while at < end:
            token = _TOKEN.match(text, at)
            if token is None:
                at += len(text[at:]) - len(text[at:].lstrip())
                raise _SyntaxError("a quote is not closed")
            kind = token.lastgroup or ""
            at = token.start(kind)
            _take(stack, kind, token, names)
            at = token.end()
        if len(stack) > 1:
            at = stack[-1].start
            raise _SyntaxError(f"this {stack[-1].opener[-1]} is not closed")
    except _SyntaxError as error:
        line, column = first_line + text.count("\n", 0, at), at - text.rfind("\n", 0, at)
        problem = f"is neither JSON nor a printed Python value at line {line}, column {column}"
        raise kconn.InputError(f"{problem}: {error}") from None
    return stack[0].items


def _take(stack: list[_Open], kind: str, token: re.Match[str], names: Names) -> None:
    inner, word = stack[-1], token[kind]
    if kind == "string":
        inner.items.append(unquote(word))
    elif kind == "word":
        if word == "..." and word not in names.texts:
            raise _SyntaxError("the printing has left out some items")
        if len(stack) == 1:
            raise _SyntaxError(f"{word!r:.40} stands outside all brackets")
        inner.items.append(_WORDS.get(word, word))
    elif word in (",", ";"):
        inner.commas += 1
    elif word == ":":
        if inner.opener not in ("{", "("):
            raise _SyntaxError("a colon stands outside a dict")
        inner.colons.append(len(inner.items))
    elif kind == "open":
        if len(word) > 1 and not _WRAPPER.fullmatch(word):
            raise _SyntaxError(f"kconn does not know {word}...)")
        if len(stack) > MOST_DEPTH:
            raise _SyntaxError("it is nested too deeply to be a claim")
        stack.append(_Open(word, token.start(kind)))
    else:
        if _CLOSERS.get(inner.opener[-1:]) != word:
            raise _SyntaxError(f"this {word} closes nothing")
        stack.pop()
        # A file's vertex may be called "(0, 1)", after the tuple that it once was.
        short = token.end() - inner.start <= _LONGEST_TUPLE_LABEL
        spelling = (
            token.string[inner.start : token.end()] if inner.opener == "(" and short else None
        )
        is_label = spelling in names.texts and len(stack) > 1
        stack[-1].items.append(spelling if is_label else _closed(inner))


def _closed(bracket: _Open) -> Any:
    items, opener = _with_edges(bracket.items), bracket.opener
    if len(opener) > 1 and opener[-1] == "(":
        items = [
            item for item in items if item is not None and not _is(r"dtype=.*|<class .*", item)
        ]
        if len(items) > 1:
            raise _SyntaxError(f"{opener}...) holds more than one value")
        return items[0] if items else PrintedSet()
    if opener == "(" and bracket.colons == [1] and len(items) == 2:  # an edge of JGraphT
        return tuple(items)
    entries = len(bracket.colons) or len(items)
    if 0 < bracket.commas < entries - 1:
        raise _SyntaxError("a comma is missing, or a name with a space has no quotes")
    if bracket.colons:
        if bracket.colons != list(range(1, len(items) + 1, 2)) or len(items) % 2:
            raise _SyntaxError("a dict needs one value for each key")
        return _as_dict(list(zip(items[::2], items[1::2], strict=True)))
    if opener == "{":
        return PrintedSet(items) if items else {}
    return items if opener == "[" else tuple(items)


def _with_edges(items: list[Any]) -> list[Any]:
    """Join the two ends on either side of an arrow."""
    if len(items) % 3 or not all(_is(ARROW, item) for item in items[1::3]):
        return items
    return list(zip(items[::3], items[2::3], strict=True))


def _is(pattern: str, item: object) -> bool:
    return isinstance(item, str) and re.fullmatch(pattern, item) is not None


def _as_dict(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    try:
        fields = dict(pairs)
    except TypeError:
        raise _SyntaxError("a key of a dict is itself a list or a set") from None
    if len(fields) < len(pairs):
        raise _SyntaxError("an object has the same key twice")
    return fields
