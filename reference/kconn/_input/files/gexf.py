"""GEXF, versions 1.1 to 1.3. A vertex is named by its `id`. Edges are undirected by default."""

from typing import ClassVar

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import DYNAMIC_NOTICE, EdgeCollector, ParsedGraph
from kconn._input.files.scan_weights import EdgeWeights
from kconn._input.files.source import Source
from kconn._input.files.xml_reader import FLATTENED, Attributes, XmlReader

_EDGE_TYPES = {"directed": True, "undirected": False, "mutual": False}
_GRAPH_TYPES = {**_EDGE_TYPES, "mixed": False}  # graphology writes "mixed"
_TIMES = {"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"}


def read_gexf(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the graph. Of one that changes over time, read all that it ever has."""
    reader = _Reader(source, options)
    parsed = reader.read()
    if options.weights == "weight" and parsed.tails.size and not reader.weighted:
        if "weight" in map(str.lower, parsed.edge_attributes):
            parsed.weights = EdgeWeights()  # so that the error names the attribute
        source.doubt("no edge has a weight, so each has GEXF's default of 1")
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
    ATTRIBUTES: ClassVar = {
        "graph": {"defaultedgetype", "mode", "name"},
        "attributes": {"class", "mode"},
        "attribute": {"id", "title", "type"},
        "node": {"id", "label"},
        "edge": {"source", "target", "type", "weight"},
        "attvalue": {"for", "id", "value"},
    }

    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(source, options, EdgeCollector(options))
        self.dynamic = False
        self.weighted = False  # whether the file gives any of the weights that were asked for
        self._default: bool | None = False
        self._default_type = ""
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
            self._default_type = attributes.get("defaultedgetype", "")
        elif tag == "attributes":
            self._class = attributes.get("class", "node")
        elif tag == "attribute":
            key = attributes.get("id", "")
            self._title = self._titles[self._class, key] = attributes.get("title", key)
            if self._class == "edge":
                self.edges.edge_attributes.add(self._title)
            else:
                self.edges.attributes.setdefault(self._title, {})
        elif tag == "default":
            if (self._class, self._title) != ("edge", self.options.weights):
                return False
            self.weighted, self.parser.CharacterDataHandler = True, self._text.append
        elif tag in ("spells", "slices"):
            self.dynamic = True
        return True

    def end(self, tag: str) -> None:
        if tag == "edge":
            self.edges.add_weight(self._weight or self._default_weight, self._edge_line)
            self._edge_line, self.weighted = 0, self.weighted or bool(self._weight)
        elif tag == "node":
            self._open_nodes.pop()
        elif tag == "default":
            self._default_weight, self.parser.CharacterDataHandler = "".join(self._text), None

    def _node(self, attributes: Attributes) -> None:
        if self._open_nodes or "pid" in attributes:
            self.notices[FLATTENED] = None
        self._open_nodes.append(vertex := self.declare(attributes))
        if "label" in attributes:
            self.edges.set_attribute(vertex, "label", attributes["label"])
        self.dynamic = self.dynamic or not _TIMES.isdisjoint(attributes)

    def _edge(self, attributes: Attributes) -> None:
        directed = self.choice(attributes, "type", _EDGE_TYPES, self._default)
        mutual = attributes.get("type", self._default_type).strip().lower() == "mutual"
        self.edges.add_edge(*self.ends(attributes), not directed, mutual)
        self.dynamic = self.dynamic or not _TIMES.isdisjoint(attributes)
        self._edge_line, self._weight_is_attvalue = self.line, False
        self._weight = attributes.get("weight") if self.options.weights == "weight" else None
        if "weight" in attributes:
            self.edges.edge_attributes.add("weight")

    def _attvalue(self, key: str, attributes: Attributes) -> None:
        value = attributes.get("value", "")
        if not self._edge_line:
            title = self._titles.get(("node", key), key)
            self.edges.set_attribute(self._open_nodes[-1], title, value)
        elif self.options.weights not in (key, title := self._titles.get(("edge", key), key)):
            self.edges.edge_attributes.add(title)
        else:
            if self._weight_is_attvalue and value != self._weight:
                raise self.error("the weight of this edge changes over time; export one moment")
            if self._weight and not self._weight_is_attvalue:
                self.source.name_unused("<edge> attributes", ["weight"])
            self._weight, self._weight_is_attvalue = value, True
