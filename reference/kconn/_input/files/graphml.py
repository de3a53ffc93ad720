"""GraphML. A vertex is named by its `id`, and each edge may have a direction of its own."""

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.source import Source
from kconn._input.files.xml_reader import FLATTENED, Attributes, XmlReader

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_EDGE_DEFAULTS = {"directed": True, "undirected": False}
# yEd and yFiles keep the text of a node inside the description of its picture.
_PICTURES = {"nodegraphics", "NodeLabels"}
_PICTURE_TEXTS = {"NodeLabel", "Label.Text"}


def read_graphml(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph, with the graphs that are nested in it."""
    return _Reader(source, options).read()


class _Reader(XmlReader):
    ROOT = "graphml"
    CHILDREN: ClassVar = {
        "graphml": {"key", "graph"},
        "key": {"default"},
        "graph": {"node", "edge", "hyperedge", "locator"},
        "node": {"graph", "locator", "data"},
        "edge": {"graph", "data"},
    }
    ATTRIBUTES: ClassVar = {
        "graph": {"id", "edgedefault"},
        "node": {"id"},
        "edge": {"source", "target", "directed"},
        "data": {"key"},
        "key": {"id", "for", "attr.name", "attr.type", "yfiles.type"},
    }

    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(source, options, EdgeCollector(options))
        self._stated = False  # whether any edge has a direction of its own or from its graph
        self._outer_default: bool | None = None
        self._defaults: list[bool | None] = [None]  # the direction of each open graph
        self._key = ""  # the id of the last key
        self._key_defaults: dict[str, str] = {}
        self._node_keys: dict[str, str] = {}  # the attribute that each id stands for
        self._edge_keys: dict[str, str] = {}
        self._picture_keys: set[str] = set()
        self._weight_keys: list[str] = []
        self._open_nodes: list[int] = []
        self._open_edges: list[tuple[str, str, bool, int]] = []  # ends, undirected, line
        self._open_weights: list[str | None] = []
        self._in_picture = False
        self._text: list[str] = []
        self._take_text: Callable[[str], None] | None = None

    def direction(self) -> bool | None:
        return self._stated or self._outer_default

    def start(self, tag: str, attributes: Attributes, parent: str) -> bool:
        if tag == "data":
            self._data(attributes.get("key", ""), parent)
        elif tag == "edge":
            directed = self.choice(attributes, "directed", _BOOLEANS, self._defaults[-1])
            self._stated = self._stated or directed is not None
            self._open_edges.append((*self.ends(attributes), directed is False, self.line))
            self._open_weights.append(None)
        elif tag == "node":
            self._open_nodes.append(self.declare(attributes))
        elif tag == "graph":
            return self._graph(attributes, parent)
        elif tag == "key":
            self._declare_key(attributes)
        elif tag == "default":
            self._capture(partial(self._key_defaults.__setitem__, self._key))
        else:
            raise self.error(f"kconn cannot read a <{tag}>; write the graph out as plain edges")
        return True

    def pass_over(self, tag: str, attributes: Attributes, parent: str) -> None:
        super().pass_over(tag, attributes, parent)
        if self._in_picture and tag == "Label" and "Text" in attributes:
            self._picture_text(attributes["Text"])
        elif self._in_picture and tag in _PICTURE_TEXTS:
            self._capture(self._picture_text)

    def end(self, tag: str) -> None:
        if self._take_text is not None:
            self._take_text("".join(self._text))
            self._take_text = self.parser.CharacterDataHandler = None
        if tag == "data":
            self._in_picture = False
        elif tag == "edge":
            tail, head, undirected, line = self._open_edges.pop()
            self.edges.add_edge(tail, head, undirected)
            weight = self._open_weights.pop()
            if weight is None and self._weight_keys:
                weight = self._key_defaults.get(self._weight_keys[0])
            self.edges.add_weight(weight, line)
        elif tag == "node":
            self._open_nodes.pop()
        elif tag == "graph":
            self._defaults.pop()

    def _graph(self, attributes: Attributes, parent: str) -> bool:
        if parent == "graphml":
            self.graphs += 1
            if self.graphs > 1:
                return False
        default = self.choice(attributes, "edgedefault", _EDGE_DEFAULTS, self._defaults[-1])
        self._defaults.append(default)
        if parent == "graphml":
            self._outer_default = default
        else:
            self.notices[FLATTENED] = None
        return True

    def _declare_key(self, attributes: Attributes) -> None:
        key = self._key = attributes.get("id", "")
        name = attributes.get("attr.name", attributes.get("yfiles.type", key))
        domain = attributes.get("for", "all")
        if domain not in ("node", "edge", "all"):
            self.source.name_unused("other keys", [name])
        if domain in ("edge", "all"):
            self._edge_keys[key] = name
            self.edges.edge_attributes.add(name)
            if self.options.weights == name:
                self._weight_keys.append(key)
        if domain in ("node", "all"):
            if name in _PICTURES:
                self._picture_keys.add(key)
                self.source.leave_unused("the pictures of the nodes")
            else:
                self._node_keys[key] = name
                self.edges.attributes.setdefault(name, {})

    def _data(self, key: str, parent: str) -> None:
        if parent == "edge":
            if key in self._weight_keys or key == self.options.weights:
                self._capture(partial(self._open_weights.__setitem__, -1))
            else:
                self.edges.edge_attributes.add(self._edge_keys.get(key, key))
        elif key in self._picture_keys:
            self._in_picture = True
        elif self.edges.keeps(name := self._node_keys.get(key, key)):
            self._capture(partial(self.edges.set_attribute, self._open_nodes[-1], name))
        else:
            self.edges.attributes.setdefault(name, {})

    def _picture_text(self, text: str) -> None:
        if self._open_nodes[-1] not in self.edges.attributes.get("label", ()):
            self.edges.set_attribute(self._open_nodes[-1], "label", text.strip())

    def _capture(self, take: Callable[[str], None]) -> None:
        """Gather text until the next end tag, and then hand it to `take`."""
        self._text, self._take_text = [], take
        self.parser.CharacterDataHandler = self._text.append
