"""GEXF, versions 1.1 to 1.3. A vertex is named by its `id`. Edges are undirected by default."""

from typing import ClassVar

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import (
    DYNAMIC_NOTICE,
    WEIGHTS_SET_ASIDE,
    EdgeCollector,
    ParsedGraph,
)
from kconn._input.files.source import Source
from kconn._input.files.xml_reader import FLATTENED, Attributes, XmlReader

_EDGE_TYPES = {"directed": True, "undirected": False, "mutual": False}
_GRAPH_TYPES = {**_EDGE_TYPES, "mixed": False}  # graphology writes "mixed"
_TIMES = {"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"}


def read_gexf(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the graph. Of one that changes over time, read all that it ever has."""
    reader = _Reader(source, options)
    parsed = reader.read()
    if reader.dynamic:
        source.doubt(DYNAMIC_NOTICE)
    return parsed


class _Reader(XmlReader):
    ROOT = "gexf"
    CHILDREN: ClassVar = {
        "gexf": {"graph"},
        "graph": {"attributes", "nodes", "edges"},
        "attributes": {"attribute"},
        "attribute": {"default"},
        "nodes": {"node"},
        "edges": {"edge"},
        "node": {"attvalues", "spells", "slices", "nodes", "edges"},
        "edge": {"attvalues", "spells", "slices"},
        "attvalues": {"attvalue"},
    }

    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(source, options, EdgeCollector(options))
        self.dynamic = False
        self._default: bool | None = False
        self._titles: dict[tuple[str, str], str] = {}  # by an attribute's class and id
        self._class = self._title = ""  # of the attribute that was declared last
        # The format gives an edge the weight 1, and any other attribute only a declared default.
        self._default_weight = "1" if options.weights == "weight" else None
        self._text: list[str] = []
        self._open_nodes: list[int] = []
        self._edge_line = 0  # or 0 outside an edge
        self._weight: str | None = None
        self._weight_is_attvalue = False

    def direction(self) -> bool | None:
        return bool(self._default or self.edges.tails)

    def start(self, tag: str, attributes: Attributes, parent: str) -> bool:
        if tag == "edge":
            self._edge(attributes)
        elif tag == "node":
            self._node(attributes)
        elif tag == "attvalue":
            self._attvalue(attributes.get("for", attributes.get("id", "")), attributes)
        elif tag == "graph":
            self.graphs += 1
            if self.graphs > 1:
                return False
            self._default = self.choice(attributes, "defaultedgetype", _GRAPH_TYPES, False)
        elif tag == "attributes":
            self._class = attributes.get("class", "node")
        elif tag == "attribute":
            key = attributes.get("id", "")
            self._title = self._titles[self._class, key] = attributes.get("title", key)
        elif tag == "default":
            if (self._class, self._title) != ("edge", self.options.weights):
                return False
            self.parser.CharacterDataHandler = self._text.append
        elif tag in ("spells", "slices"):
            self.dynamic = True
        return True

    def end(self, tag: str) -> None:
        if tag == "edge":
            self.edges.add_weight(self._weight or self._default_weight, self._edge_line)
            self._edge_line = 0
        elif tag == "node":
            self._open_nodes.pop()
        elif tag == "default":
            self._default_weight, self.parser.CharacterDataHandler = "".join(self._text), None

    def _node(self, attributes: Attributes) -> None:
        if self._open_nodes or "pid" in attributes:
            self.notices[FLATTENED] = None
        self._open_nodes.append(vertex := self.declare(attributes))
        self.edges.set_attribute(vertex, "label", attributes.get("label", ""))
        self.dynamic = self.dynamic or not _TIMES.isdisjoint(attributes)

    def _edge(self, attributes: Attributes) -> None:
        directed = self.choice(attributes, "type", _EDGE_TYPES, self._default)
        self.edges.add_edge(*self.ends(attributes), undirected=not directed)
        self.dynamic = self.dynamic or not _TIMES.isdisjoint(attributes)
        self._edge_line, self._weight_is_attvalue = self.line, False
        self._weight = attributes.get("weight") if self.options.weights == "weight" else None
        if self.options.weights is None and "weight" in attributes:
            self.notices[WEIGHTS_SET_ASIDE] = None

    def _attvalue(self, key: str, attributes: Attributes) -> None:
        value = attributes.get("value", "")
        if not self._edge_line:
            title = self._titles.get(("node", key), key)
            self.edges.set_attribute(self._open_nodes[-1], title, value)
        elif self.options.weights in (key, self._titles.get(("edge", key), key)):
            if self._weight_is_attvalue and value != self._weight:
                raise self.error("the weight of this edge changes over time; export one moment")
            self._weight, self._weight_is_attvalue = value, True
