"""A page that is filled with choices for as long as it has room."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Final
from xml.etree.ElementTree import Element

from kconn_harness._drawing.model import Choice, Drawing, Tone, plain_text

# A page stays under 5 MB. The rest is for the scripts and the head, whose texts are cut short.
ROOM: Final = 4_000_000
_MOST_CHOICES: Final = 1_000  # in one list
_MARKUP_BYTES: Final = 200  # around the title and the summary of a choice


@dataclass
class Section:
    """A list of choices."""

    name: str
    total: int  # how many things of this kind there are, whether listed or not
    choices: list[Choice]
    footnote: str  # where to find those that are not listed
    diagram: Element | None = None  # stands above the drawings; `data-choice` marks what to click


@dataclass
class Page:
    """The verdict, and the lists of choices below it."""

    tone: Tone
    verdict: str
    headline: str
    facts: list[str]
    remarks: list[str] = field(default_factory=list)  # hints and notices
    chart: Element | None = None
    appendix: Element | None = None
    sections: list[Section] = field(default_factory=list)
    first: Choice | None = None  # what is chosen at the start, if not the first of all
    drawings: dict[Drawing, int] = field(default_factory=dict)  # each with its number
    room: int = ROOM

    def add(
        self, name: str, total: int, choices: Iterable[Choice], footnote: str, share: float = 1.0
    ) -> list[Choice]:
        """List choices until they have used this share of the room left, and return those."""
        section, reserved = Section(name, total, [], footnote), self.room * (1 - share)
        for choice in map(_as_plain_text, islice(choices, _MOST_CHOICES)):
            new = dict.fromkeys(p.drawing for p in choice.panes if p.drawing not in self.drawings)
            cost = len(as_json([choice, *map(vars, new)], self.drawings | dict.fromkeys(new, 0)))
            cost += len(as_json([choice.title, choice.summary], {})) + _MARKUP_BYTES
            if self.room - cost < reserved:
                break
            self.room -= cost
            for drawing in new:
                self.drawings[drawing] = len(self.drawings)
            section.choices.append(choice)
        if section.choices:
            self.sections.append(section)
        return section.choices


def as_json(value: object, drawings: dict[Drawing, int]) -> str:
    """Return JSON in which a drawing is its number, and which no label can turn into markup."""

    def fields(item: object) -> object:
        return drawings[item] if isinstance(item, Drawing) else vars(item)

    text = json.dumps(value, default=fields, separators=(",", ":"))
    return text.replace("<", r"\u003c").replace(">", r"\u003e").replace("&", r"\u0026")


def _as_plain_text(choice: Choice) -> Choice:
    return replace(
        choice,
        title=plain_text(choice.title, 200),
        summary=plain_text(choice.summary, 200),
        sentences=list(map(plain_text, choice.sentences)),
        listing=list(map(plain_text, choice.listing)),
    )
