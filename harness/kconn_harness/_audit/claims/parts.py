"""The account of a claim: each key and column is judged, named as not judged, or refused."""

import re
from collections.abc import Callable, Iterable, Sized
from typing import Any, Final

import kconn
from kconn.internal import name_pair
from kconn_harness._audit.claims.given import Given, as_number, pairs_of, unboxed
from kconn_harness._audit.claims.words import Word
from kconn_harness.labels import quote

_YES, _NO = ("true", "t", "yes", "y", "x", "1", "1.0"), ("false", "f", "no", "n", "0", "0.0")
_ANSWERS: Final = (Word.SETS, Word.BLOCKS, Word.BRIDGE, Word.CUT_VERTEX)
_OF_AN_ANSWER: Final = re.compile(r"(?i)cut|bridge|articul|separat|side|partit|path|flow|edge")
_MOST_VALUES: Final = 1_000_000  # in one part that is searched for vertices


class Column(list[Any]):
    """The cells of a column. Its numbers are more likely to be measures than vertices."""


class Parts:
    """The keys of an object or the columns of a table. `given` sees those that are not taken."""

    def __init__(self, given: Given, pairs: Iterable[tuple[object, Any]]) -> None:
        self.given = given
        self.left: dict[int, tuple[str, Any]] = {}
        self._count = 0
        given.unread.append(self.left)
        self.add(pairs)

    def add(self, pairs: Iterable[tuple[object, Any]]) -> None:
        """Give each part the next place, unless the caller has set it aside."""
        for name, value in pairs:
            if str(name) in self.given.options.ignore:
                self.given.unjudged.append(quote(name))
            else:
                self.left[self._count] = str(name), value
            self._count += 1

    def find(self, word: Word, fits: Callable[[Any], object] = lambda value: True) -> list[int]:
        """Return the places of the parts with such a name and such a value, the likeliest first."""
        found = [at for at, (name, value) in self.left.items() if word.names(name) and fits(value)]
        return sorted(found, key=lambda at: word.rank(self.left[at][0]) or 0)

    def take(self, place: int) -> Any:
        """Return a part, which the caller must then judge."""
        return self.left.pop(place)[1]

    def first(self, word: Word, fits: Callable[[Any], object] = lambda value: True) -> Any:
        """Take the likeliest part with such a name and such a value, or return None."""
        return next(map(self.take, self.find(word, fits)), None)

    def set_aside(self, places: Iterable[int]) -> None:
        """Name some parts as not judged, whatever they hold."""
        self.given.unjudged += [quote(self.left.pop(at)[0]) for at in list(places)]

    def require_count(self, *lists: Sized) -> None:
        """Compare any count that the claim states with the length of one of these lists."""
        count = as_number(self.first(Word.COUNT, lambda value: as_number(value) is not None))
        if count is not None and all(count != len(own) for own in lists):
            raise kconn.InputError(f"the claim counts {count:,} and lists {len(lists[0]):,}")


def unwrap(given: Given, word: Word, fits: Callable[[Any], object]) -> tuple[Any, Parts]:
    """Return what a claim has under a key such as "bridges", or else all of it, and its parts."""
    pairs = pairs_of(given.data) or []
    keys = [key for key, value in pairs if word.names(key) and fits(value)]
    if not keys or len(set(keys)) < len(keys):
        return given.data, Parts(given, [])
    parts = Parts(given, pairs)
    places = parts.find(word, fits)
    own = [at for at in places if parts.left[at][0] == given.question.name] or places
    if not own:
        raise kconn.InputError(f"without {quote(keys[0])} there is no claim")
    others = (at for at, (name, _) in parts.left.items() if _answers_another(name, word, given))
    parts.set_aside(at for at in others if at != own[0])
    return parts.take(own[0]), parts


def as_flag(cell: object) -> bool | None:
    """Return what a cell such as True, no or 1 says."""
    text = str(cell).casefold()
    return True if text in _YES else False if text in _NO else None


def account(given: Given) -> None:
    """Name the parts that the reader has left, and refuse those that could be an answer."""
    facts, refused = _facts(given), []
    for name, value in (part for parts in given.unread for part in parts.values()):
        is_echo = name in facts and (name == "between" or not given.is_list(value))
        if is_echo and _spelled(value) == _spelled(facts[name]):
            continue
        if is_echo and name in ("question", "k", "connectivity", "between", "source", "target"):
            given.warnings.append(f"the claim states another {name} than the one that was asked")
        if not name and isinstance(value, Column):
            are_numbers = all(
                given.is_gap(cell) or str(cell).strip("[,]").isdecimal() for cell in value
            )
            given.unjudged += [] if are_numbers else ["the column without a name"]
        elif not is_echo and _could_be_an_answer(given, name, value):
            refused.append(name)
        elif not isinstance(value, Column) or not all(map(given.is_gap, value)):
            given.unjudged.append(quote(name))
    if refused:
        names = ",".join(list(dict.fromkeys(refused))[:12])
        raise kconn.InputError(
            f"kconn does not understand {names!r:.200}, which could be a part of the answer; "
            f"to judge the claim without it, give --claim-ignore {quote(names):.200}"
        )
    if absent := [name for name in given.options.ignore if quote(name) not in given.unjudged]:
        raise kconn.InputError(f"the claim has no part {absent[0]!r:.40} to set aside")


def _answers_another(name: str, word: Word, given: Given) -> bool:
    if word.names(name):  # of several lists of sets, that under kconn's own key is the claim
        keys = (key for key, _ in pairs_of(given.data) or ())
        return word is Word.SETS and any(key == given.question.name != name for key in keys)
    return any(other.names(name) for other in _ANSWERS)


def _facts(given: Given) -> dict[str, object]:
    """Return what kconn's own JSON says about the question and the graph."""
    graph, question = given.names.graph, given.question
    facts: dict[str, object] = {"format": "kconn-answer", "version": 2, "verified": True}
    facts |= {key: getattr(graph, key) for key in ("directed", "multigraph", "weighted")}
    facts |= {key: getattr(question, key) for key in ("k", "connectivity", "between")}
    facts |= zip(("source", "target"), question.between or (), strict=False)
    sizes = {"vertices": len(graph.vertices), "edges": graph.edge_count}
    return facts | sizes | {"question": question.name}


def _spelled(value: object) -> list[str]:
    return list(map(str, value if isinstance(value, list | tuple) else [value]))


def _could_be_an_answer(given: Given, name: str, value: object) -> bool:
    """Search a part for vertices, edges and flags. A single number is no sign of any."""
    names, pending = given.names, [(name, value)]
    for name, part in pending:
        part = unboxed(part)
        if len(pending) > _MOST_VALUES:
            return True
        if Word.REMARK.names(name) or as_number(part) is not None:
            continue
        if isinstance(part, Column):
            found = _could_be_the_answer(given, name, part)
            pending += (("", cell) for cell in part)
        elif pairs := pairs_of(part):
            keys = [str(key) for key, _ in pairs]
            found = name_pair(keys[:99]) is not None or 2 * sum(k in names for k in keys) > len(
                keys
            )
            pending += zip(keys, (value for _, value in pairs), strict=True)
        elif given.is_list(part):
            items = list(part)
            found = any(
                item in names or str(item).casefold() in ("true", "false") for item in items
            )
            found = found or _OF_AN_ANSWER.search(name) is not None
            pending += (("", item) for item in items)
        else:
            words = re.findall(r"[\w.]+", part) if isinstance(part, str) else []
            found = not isinstance(part, bool) and part in names
            found = found or (bool(words) and all(word in names for word in words))
            found = found or _denies(name, part)
        if found:
            return True
    return False


def _denies(name: str, value: object) -> bool:
    """Tell whether a value takes an item back, as `bridge: false` and "not a bridge" do."""
    negated = re.fullmatch(r"(?i)no[nt]?(.*)", value) if isinstance(value, str) else None
    subject = name if as_flag(value) is False else negated[1] if negated else ""
    return any(word.names(subject) for word in (*_ANSWERS, Word.CUT))


def _could_be_the_answer(given: Given, name: str, column: Column) -> bool:
    """Tell whether a column could give groups or a value, or say no to some of its rows."""
    if any(word.names(name) for word in (Word.GROUP, Word.GEPHI_GROUP, Word.FLOW, Word.CUT)):
        return True
    cells = set(map(str, column))
    marks = {cell for cell in cells if any(w.names(cell) for w in (*_ANSWERS, Word.CUT))}
    flags = {as_flag(cell) for cell in cells if not given.is_gap(cell)}
    if flags and None not in flags:
        return not all(map(as_flag, cells)) or _OF_AN_ANSWER.search(name) is not None
    return bool(marks) and marks != cells
