"""A claim with findings gets no verdict if it may have been misread."""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import Any, Final

import kconn
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import Given, Keyed, Rows, as_number
from kconn_harness._audit.claims.source import read_data
from kconn_harness._audit.finding import braces
from kconn_harness._audit.names import Names

_SYNTAX: Final = frozenset("[]{}():=<>")


def doubt(judge: BaseJudge[Any, Any], given: Given, claim: object) -> str | None:
    """Say why the findings may come from the reading and not from the claim, if they may."""
    for words, data in given.rivals:
        if data is None:
            return f"the claim could be {words}"
        rival = Given(
            data, given.question, given.names, given.options._replace(ignore=()), given.from_file
        )
        with suppress(kconn.InputError):
            if judge.accepts(read_data(rival, judge.read)):
                return f"the claim is wrong as it was read, but right if it is {words}"
    lists = list(judge.lists(claim))
    labels = [label for own in lists for label in own]
    if given.options.format == "sets" or all(label in judge.names for label in labels):
        return None
    shapes = _Shapes(judge.names)
    is_text = given.from_file and isinstance(given.data, Rows | Keyed)
    for own in [*lists, labels] if is_text else [labels]:
        if foreign := shapes.foreign(own, is_text):
            cure = "; start a title or a remark with #" * is_text
            return f"kconn does not understand {braces(foreign)}, which are not like vertices{cure}"
    return None


class _Shapes:
    """Tells labels that might have been vertices from pieces of another kind of thing."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._marks = set("".join(names.texts))
        self._numeric = {as_number(text) is not None for text in names.texts}

    def foreign(self, labels: Sequence[Hashable], is_text: bool) -> list[Hashable]:
        """Return the labels of another shape, if they are the most or are pieces of a printing."""
        unknown = [label for label in labels if label not in self._names]
        foreign = list(filter(self._is_foreign, unknown))
        is_prose = len(unknown) == len(labels) > 1 and all(as_number(v) is None for v in labels)
        if is_text and (is_prose or any(_SYNTAX & set(str(v)) - self._marks for v in foreign)):
            return unknown
        return foreign if 2 * len(foreign) > len(labels) else []

    def _is_foreign(self, label: Hashable) -> bool:
        if as_number(label) is not None:
            return True not in self._numeric and bool(self._numeric)
        marks = {mark for mark in str(label) if not mark.isalnum()}
        return self._numeric == {True} or not marks <= self._marks
