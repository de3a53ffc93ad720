"""The words by which a claim calls the vertices: their labels, or others that a hint tries."""

import re
from collections import Counter
from collections.abc import Hashable, Mapping
from decimal import Decimal
from functools import cached_property
from typing import Final
from unicodedata import normalize

import kconn
from kconn.internal import given_order, numbered

# pandas writes 7 as 7.0 in a column with gaps, and R writes 100000 as 1e+05.
_WHOLE_FLOAT: Final = re.compile(
    r"-?[0-9]{1,15}\.0+|[0-9](?:\.[0-9]{1,14})?[eE]\+(?:0[0-9]|1[0-4])"
)
_WHOLE: Final = re.compile(r"-?[0-9]{1,18}")


class Names:
    """Finds a vertex by its label or its text, so that 7, "7" and 7.0 are the same vertex."""

    def __init__(self, graph: kconn.Graph) -> None:
        self.graph = graph
        self._numbered = numbered(graph)

    @property
    def texts(self) -> Mapping[str, int]:
        """The number of the vertex that each text stands for."""
        return self._numbered.by_name

    def find(self, label: Hashable) -> int | None:
        """Return the number of a vertex, if the graph has it."""
        v = self._find_exactly(label)
        if v is None and _WHOLE_FLOAT.fullmatch(text := str(label)):
            number = Decimal(text)
            return self._find_exactly(int(number)) if number == int(number) else None
        return v

    def __contains__(self, label: object) -> bool:
        try:
            return isinstance(label, Hashable) and self.find(label) is not None
        except TypeError:  # a tuple that holds a list
            return False

    def looks_like_a_vertex(self, label: Hashable) -> bool:
        """Tell whether the graph has this label in another Unicode spelling."""
        return normalize("NFKC", str(label)) in self._spellings

    def _find_exactly(self, label: Hashable) -> int | None:
        return self._numbered.find(label)

    @cached_property
    def _spellings(self) -> set[str]:
        return {normalize("NFKC", text) for text in self.texts}


class OtherNames(Names):
    """Finds each vertex by another text. One that several vertices have finds none."""

    def __init__(self, graph: kconn.Graph, texts: Mapping[int, str]) -> None:
        super().__init__(graph)
        uses = Counter(texts.values())
        self._texts = {text: v for v, text in texts.items() if uses[text] == 1}

    @property
    def texts(self) -> Mapping[str, int]:
        """The number of the vertex that each text stands for."""
        return self._texts

    def _find_exactly(self, label: Hashable) -> int | None:
        return self._texts.get(str(label))


class IndexedNames(Names):
    """Also finds a vertex by its index in igraph. No label of the graph may be a number."""

    def __init__(self, graph: kconn.Graph) -> None:
        super().__init__(graph)
        self._by_index = dict(enumerate(given_order(graph)))

    def _find_exactly(self, label: Hashable) -> int | None:
        return self._by_index.get(label) if type(label) is int else self._numbered.find(label)


class ShiftedNames(Names):
    """Adds a constant to each number before it looks for the vertex."""

    def __init__(self, graph: kconn.Graph, shift: int) -> None:
        super().__init__(graph)
        self._shift = shift

    def _find_exactly(self, label: Hashable) -> int | None:
        number = whole_number(label)
        return None if number is None else self._numbered.find(number + self._shift)


def whole_number(label: object) -> int | None:
    """Return the whole number that a label is or spells, if any."""
    text = str(label)
    return int(text) if _WHOLE.fullmatch(text) else None
