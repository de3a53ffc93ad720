"""What GraphML and GEXF share: a stream of elements from expat, within limits, and declared ids."""

import re
from abc import ABC, abstractmethod
from typing import ClassVar
from xml.parsers import expat

from kconn._errors import InputError
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.source import Source

FLATTENED = "nested graphs were flattened; a group stays a vertex of its own"

_BLOCK = 2**24
_DEEPEST = 10_000
_NO_MEMORY = expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]

Attributes = dict[str, str]


class XmlReader(ABC):
    """Collects the first graph of a file. A subclass knows the elements of its format."""

    ROOT: ClassVar[str]
    # The elements that matter, by parent. All others are passed over with what they contain.
    CHILDREN: ClassVar[dict[str, set[str]]]
    # The XML attributes that are read, of the elements that hold the graph. The others are named.
    ATTRIBUTES: ClassVar[dict[str, set[str]]]

    def __init__(self, source: Source, options: ReadOptions, edges: EdgeCollector) -> None:
        self.source, self.options, self.edges = source, options, edges
        self.graphs = 0
        self.notices: dict[str, None] = {}
        self._nodes: set[str] = set()
        self._passed: set[str] = set()  # the elements that were passed over
        self._met: dict[str, set[str]] = {tag: set() for tag in self.ATTRIBUTES}
        self._open: list[str] = []  # the elements around this place; "" for one passed over
        # XML allows nothing before its declaration, but editors put blank lines there.
        self._offset = len(re.findall(rb"\A\s*", source.data)[0])
        self._lines_above = source.data.count(b"\n", 0, self._offset)
        self.parser = expat.ParserCreate("UTF-8")  # whatever it declares, it has been recoded
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.EntityDeclHandler = self._refuse_entity
        self.parser.AttlistDeclHandler = self._refuse_entity

    @abstractmethod
    def start(self, tag: str, attributes: Attributes, parent: str) -> bool:
        """Take the start of an element, and tell whether its content matters."""

    @abstractmethod
    def end(self, tag: str) -> None:
        """Take the end of an element. The tag is empty if it was passed over."""

    def pass_over(self, tag: str, attributes: Attributes, parent: str) -> None:
        """Take the start of any other element."""
        if parent and tag in ("node", "edge"):
            home = next(name for name, children in self.CHILDREN.items() if tag in children)
            raise self.error(f"<{tag}> must lie directly in a <{home}>")
        if parent:
            self._passed.add(tag)

    @abstractmethod
    def direction(self) -> bool | None:
        """Return the direction of the edges that were not marked as undirected."""

    def read(self) -> ParsedGraph:
        """Read the whole file."""
        self._parse()
        if not self.graphs:
            raise self.source.error("has no <graph> element")
        missing = next((label for label in self.edges.number if label not in self._nodes), None)
        if missing is not None:
            raise self.source.error(f"an edge refers to, but no node has, the id {missing[:40]!r}")
        self.source.notices += self.notices
        self.source.name_unused("the elements", self._passed)
        for tag, names in self._met.items():
            self.source.name_unused(f"<{tag}> attributes", names - self.ATTRIBUTES[tag])
        self.source.count_graphs(self.graphs)
        return self.edges.graph(self.direction())

    def declare(self, attributes: Attributes) -> int:
        """Add the vertex of a <node>, and return its position."""
        label = attributes.get("id")
        if label is None:
            raise self.error("a node has no id")
        if label in self._nodes:
            raise self.error(f"several nodes have the id {label[:40]!r}")
        self._nodes.add(label)
        return self.edges.add_vertex(label)

    def ends(self, attributes: Attributes) -> tuple[str, str]:
        """Return the ends of an <edge>."""
        if "source" not in attributes or "target" not in attributes:
            raise self.error("an edge needs a source and a target")
        return attributes["source"], attributes["target"]

    def choice(
        self, attributes: Attributes, name: str, choices: dict[str, bool], default: bool | None
    ) -> bool | None:
        """Return what an attribute means that has a few allowed values."""
        if name not in attributes:
            return default
        choice = choices.get(attributes[name].strip().lower())
        if choice is None:
            raise self.error(f"{name} is {attributes[name][:40]!r}, not {' or '.join(choices)}")
        return choice

    @property
    def line(self) -> int:
        """The line that is being read."""
        return self._lines_above + self.parser.CurrentLineNumber

    def error(self, problem: str) -> InputError:
        """Return an error that names the file and the line."""
        return self.source.error(problem, min(self.line, self.source.data.count(b"\n")))

    def _parse(self) -> None:
        data = memoryview(self.source.data)
        try:
            for begin in range(self._offset, len(data), _BLOCK):
                self.parser.Parse(data[begin : begin + _BLOCK], False)
            self.parser.Parse(b"", True)
        except expat.ExpatError as error:
            if error.code == _NO_MEMORY:
                raise MemoryError from None
            problem = f"the XML is not well formed: {expat.ErrorString(error.code)}"
            if not re.search(rb"</(?:\w+:)?%b\s*>" % self.ROOT.encode(), data[-_BLOCK:]):
                problem = f"</{self.ROOT}> is missing, so the file is cut off; get it again"
            raise self.error(problem) from None

    def _start(self, name: str, attributes: Attributes) -> None:
        tag = name.rpartition(":")[2]
        if not self._open:
            if tag != self.ROOT:
                raise self.error(f"this is XML with the root <{name[:40]}>; export it as GraphML")
        elif len(self._open) > _DEEPEST:
            raise self.error(f"elements are nested more than {_DEEPEST:,} deep")
        elif tag not in self.CHILDREN.get(parent := self._open[-1], ()):
            self.pass_over(tag, attributes, parent if parent in self.CHILDREN else "")
            tag = ""
        elif not self.start(tag, attributes, parent):
            tag = ""
        elif tag in self._met:
            self._met[tag].update(attributes)
        self._open.append(tag)

    def _end(self, name: str) -> None:
        self.end(self._open.pop())

    def _refuse_entity(self, *_: object) -> None:
        raise self.error(
            "the DOCTYPE declares entities or defaults, as an XML bomb does; "
            "if you trust it, expand them with `xmllint --noent --dtdattr --dropdtd`"
        )
