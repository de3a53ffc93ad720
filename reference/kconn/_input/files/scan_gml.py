"""The syntax of GML: nested lists of keys and values, read without recursion."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._input.files.scan import HASH, NINE, WORD, ZERO, Cursor, LabelCodes, is_space
from kconn._input.files.scan_weights import EdgeWeights

# A token is named by its first byte, or is a bare key or number.
_END: Final = 0
_BARE: Final = 1
_STRING: Final = 34
_OPEN: Final = 91
_CLOSE: Final = 93
_UNSET: Final = -(2**40)  # below every code
_CUT_OFF: Final = "the file ends inside a list, so it is cut off; get the file again"


@final
class GmlScanner:
    """Reads the first graph. Nodes and the ends of edges are codes of `labels`.

    It keeps the values of the nodes' `name_keys`, and of the edges' `weight_key` if there is one.
    """

    def __init__(self, cursor: Cursor, name_keys: set[str], weight_key: bytes) -> None:
        self.cursor: Final = cursor
        self.labels: Final = LabelCodes(cursor)
        self.nodes: Final = empty()
        self.tails: Final = empty()
        self.heads: Final = empty()
        self.graphs: i64 = 0
        self.directed = False
        self.undirected: Final = empty()  # the edges that are, by their own word or the graph's
        self.attributes: Final[dict[str, dict[int, str]]] = {}  # by key, then by place in `nodes`
        self.weights: Final = EdgeWeights()
        self._name_keys: Final = name_keys
        self._weight_key: Final = weight_key
        self._directions: Final = empty()  # each edge's own `directed`, or NONE
        self.edge_keys: Final[set[str]] = set()  # that were passed over
        self.other_keys: Final[set[str]] = set()  # likewise, outside the nodes and edges
        self.overruled = False  # whether an edge contradicts the direction of the graph
        self._value: i64 = WORD  # of the last token

    def scan(self) -> None:
        """Read the whole file."""
        while self._key(_END):
            if self._is(b"graph"):
                self.graphs += 1
                if self.graphs == 1:
                    self._graph()
                    continue
            else:
                self.other_keys.add(self.cursor.text())
            self._pass_value()

    def _graph(self) -> None:
        self._open()
        while self._key(_CLOSE):
            if self._is(b"edge"):
                self._edge()
            elif self._is(b"node"):
                self._node()
            elif self._is(b"directed"):
                self.directed = self._direction() == 1
            else:
                self.other_keys.add(self.cursor.text())
                self._pass_value()
        for edge in range(self.tails.size):
            own = self._directions[edge]
            self.overruled = self.overruled or own == (0 if self.directed else 1)
            if own == 0 or (own == NONE and not self.directed):
                self.undirected.push(edge)

    def _direction(self) -> i64:
        if self._token() != _BARE or not 0 <= self._value <= 1:
            raise self.cursor.error("`directed` must be 0 or 1")
        return self._value

    def _node(self) -> None:
        self._open()
        node: i64 = _UNSET
        while self._key(_CLOSE):
            if self._is(b"id"):
                node = self._id(node)
            else:
                key = self.cursor.text()
                texts = self.attributes.setdefault(key, {})
                if self._pass_value() and key in self._name_keys and (text := self._scalar()):
                    texts[self.nodes.size] = text
        if node == _UNSET:
            raise self.cursor.error("a node has no id")
        self.nodes.push(node)

    def _edge(self) -> None:
        self._open()
        tail: i64 = _UNSET
        head: i64 = _UNSET
        direction: i64 = NONE
        while self._key(_CLOSE):
            if self._is(b"source"):
                tail = self._id(tail)
            elif self._is(b"target"):
                head = self._id(head)
            elif self._is(self._weight_key):
                self._weight()
            elif self._is(b"directed"):
                direction = self._edge_direction()
            else:
                self.edge_keys.add(self.cursor.text())
                self._pass_value()
        if tail == _UNSET or head == _UNSET:
            raise self.cursor.error("an edge needs a source and a target")
        self.tails.push(tail)
        self.heads.push(head)
        self._directions.push(direction)
        if self._weight_key and self.weights.values.size < self.tails.size:
            self.weights.add_missing(self.cursor)

    def _edge_direction(self) -> i64:
        """Read what Gephi writes for a mixed graph. Any other value is just an attribute."""
        if self._pass_value() and self._scalar() in ("0", "1"):
            return int(self._scalar())
        self.edge_keys.add("directed")
        return NONE

    def _weight(self) -> None:
        cursor = self.cursor
        if self.weights.values.size > self.tails.size:
            raise cursor.error(f"{cursor.shown()} is given twice")
        if not self._pass_value():
            raise cursor.error("a weight must be a number, not a list")
        quotes: i64 = 1 if cursor.data[cursor.begin] == _STRING else 0
        cursor.begin += quotes
        cursor.position -= quotes
        self.weights.add_field(cursor, self._whole_number())
        cursor.position += quotes

    def _scalar(self) -> str:
        """Return the last token, without its quotes."""
        return self.cursor.text().strip('"')

    def _id(self, earlier: i64) -> i64:
        """Read an id. It should be a number, but some writers use strings."""
        cursor = self.cursor
        if earlier != _UNSET:
            raise cursor.error(f"{cursor.shown()} is given twice")
        token = self._token()
        if token == _STRING:  # "7" and 7 are one label, as everywhere else
            cursor.begin += 1
            cursor.position -= 1
            code = self.labels.code(self._whole_number())
            cursor.position += 1
            return code
        if token != _BARE:
            raise cursor.error(_CUT_OFF if token == _END else "an id must be a number or a string")
        return self.labels.code(self._value)

    def _open(self) -> None:
        token = self._token()
        if token != _OPEN:
            raise self.cursor.error(_CUT_OFF if token == _END else "expected a list, [ ... ]")

    def _key(self, closing: i64) -> bool:
        """Read the next key of a list, and tell whether there was one before `closing`."""
        token = self._token()
        if token == closing:
            return False
        if token == _END:
            raise self.cursor.error(_CUT_OFF)
        if token != _BARE or self.cursor.data[self.cursor.begin] <= NINE:
            raise self.cursor.error(f"expected a GML key, not {self.cursor.shown()}")
        return True

    def _pass_value(self) -> bool:
        """Pass the value of a key, and tell whether it is a single token."""
        depth: i64 = 0
        while True:
            token = self._token()
            if token == _END:
                raise self.cursor.error("a value is missing, so the file is cut off or is not GML")
            depth += 1 if token == _OPEN else -1 if token == _CLOSE else 0
            if depth < 0:
                raise self.cursor.error("a key has no value")
            if depth == 0:
                return token != _CLOSE

    def _is(self, key: bytes) -> bool:
        cursor = self.cursor
        size: i64 = len(key)
        if cursor.position - cursor.begin != size:
            return False
        i: i64 = 0
        while i < size and cursor.data[cursor.begin + i] == key[i]:
            i += 1
        return i == size

    def _token(self) -> i64:
        cursor = self.cursor
        if not cursor.next_record(HASH, HASH):
            return _END
        position = cursor.begin = cursor.position
        byte: i64 = cursor.data[position]
        if byte in (_OPEN, _CLOSE):
            cursor.position += 1
            return byte
        if byte == _STRING:
            end: i64 = cursor.data.find(b'"', position + 1)
            if end == NONE:
                raise cursor.error("a string is not closed, so the file is cut off or damaged")
            cursor.position = end + 1
            return _STRING
        while not (is_space(byte) or byte in (_OPEN, _CLOSE, _STRING)):
            position += 1
            byte = cursor.data[position]
        cursor.position = position
        self._value = self._whole_number()
        return _BARE

    def _whole_number(self) -> i64:
        cursor = self.cursor
        if not 0 < cursor.position - cursor.begin < 12:
            return WORD
        value: i64 = 0
        for position in range(cursor.begin, cursor.position):
            byte: i64 = cursor.data[position]
            if not ZERO <= byte <= NINE:
                return WORD
            value = 10 * value + byte - ZERO
        return value


def not_declared_once(count: i64, nodes: Ints) -> tuple[int, int] | None:
    """Return a vertex below `count` that is not among the nodes once, and how often it is."""
    times = filled(count, 0)
    for i in range(nodes.size):
        times[nodes[i]] += 1
    for v in range(count):
        if times[v] != 1:
            return v, times[v]
    return None
