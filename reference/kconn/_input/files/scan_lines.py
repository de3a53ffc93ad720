"""The loops over the bodies of the formats that give each edge or each vertex a line."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, empty
from kconn._input.files.scan import HASH, NEWLINE, NINE, PERCENT, WORD, ZERO, Cursor, LabelCodes
from kconn._input.files.scan_weights import EdgeWeights

_C: Final = 99
_OPEN_BRACE: Final = 123


@final
class EdgeLines:
    """The edges of a file, and what else its lines held. Columns count from 0."""

    def __init__(self, weight_column: i64 = NONE, weights: EdgeWeights | None = None) -> None:
        self.weight_column: Final = weight_column
        self.weights: Final = weights or EdgeWeights()  # empty if there is no such column
        self.tails: Final = empty()
        self.heads: Final = empty()
        self.widest: i64 = 0  # the most fields on a line
        self.uneven: i64 = NONE  # a position on the first line that differs in width from line one
        self.zeros: i64 = 0  # matrix entries that are zero
        self.undirected: Final = empty()  # the positions of the edges that DIMACS marks `e`
        self.rows: i64 = 0  # the adjacency lists that are complete

    def wanted_weights(self) -> EdgeWeights | None:
        """Return the weights, if they were asked for."""
        return None if self.weight_column == NONE else self.weights

    def add(self, tail: i64, head: i64) -> None:
        """Append an edge."""
        self.tails.push(tail)
        self.heads.push(head)

    def end_line(self, cursor: Cursor, width: i64) -> None:
        """Count the other fields of a line that has had `width`, and move to the next line."""
        byte = cursor.peek()
        while byte != NEWLINE and byte != HASH:
            width += 1
            if byte == _OPEN_BRACE:  # NetworkX writes an edge's attributes as one dictionary
                break
            value = cursor.field()
            if width - 1 == self.weight_column:
                self.weights.add_field(cursor, value)
            byte = cursor.peek()
        if self.weight_column != NONE and self.weights.values.size < self.tails.size:
            self.weights.add_missing(cursor)
        if width != self.widest:
            if self.widest and self.uneven == NONE:
                self.uneven = cursor.position
            self.widest = max(width, self.widest)
        cursor.next_line()


def labelled_edges(
    cursor: Cursor, body: EdgeLines, labels: LabelCodes, tail_column: i64, head_column: i64
) -> None:
    """Read lines of fields, two of which are labels. The edges are pairs of codes."""
    needed = max(tail_column, head_column) + 1
    while cursor.next_record(HASH, PERCENT):
        start = cursor.position
        for column in range(needed):
            byte = cursor.peek()
            value = cursor.field()
            if byte == NEWLINE or (byte == HASH and cursor.position == cursor.begin + 1):
                cursor.position = start
                cursor.field()
                raise cursor.error(too_few_fields(column, needed, cursor.shown()))
            if column == tail_column:
                body.tails.push(labels.code(value))
            elif column == head_column:
                body.heads.push(labels.code(value))
            elif column == body.weight_column:
                body.weights.add_field(cursor, value)
        body.end_line(cursor, needed)


def too_few_fields(found: i64, needed: i64, first: str) -> str:
    """Say that a line is too short, and quote a lone field, which may hide an odd space."""
    fields = f"one field, {first}" if found == 1 else f"{found} fields"
    return f"has {fields}, but an edge needs {'two' if needed == 2 else needed}"


def numbered_edges(
    cursor: Cursor, body: EdgeLines, comment: i64, rows: i64, columns: i64, shift: i64
) -> None:
    """Read lines that start with a number up to `rows` and one up to `columns`."""
    while cursor.next_record(comment, comment):
        tail = cursor.vertex(rows)
        body.add(tail, cursor.vertex(columns) + shift)
        body.end_line(cursor, 2)


def matrix_entries(
    cursor: Cursor, body: EdgeLines, rows: i64, columns: i64, shift: i64, values: i64
) -> None:
    """Read the coordinates of a matrix, each followed by `values` numbers."""
    while cursor.next_record(PERCENT, PERCENT):
        tail = cursor.vertex(rows)
        body.add(tail, cursor.vertex(columns) + shift)
        zeros: i64 = 0
        for _ in range(values):
            if cursor.peek() == NEWLINE:
                raise cursor.error("the entry lacks a value that the banner promises")
            value = cursor.field()
            if body.weight_column != NONE:
                body.weights.add_field(cursor, value)
            if _is_zero(cursor):
                zeros += 1
        if values and zeros == values:
            body.zeros += 1
        body.end_line(cursor, 2 + values)


def _is_zero(cursor: Cursor) -> bool:
    """Tell whether the last field has only signs, points and zeros before any exponent."""
    for position in range(cursor.begin, cursor.position):
        byte: i64 = cursor.data[position]
        if byte > NINE:
            return position > cursor.begin and chr(byte) in "eEdD"
        if byte > ZERO:
            return False
    return True


def tagged_edges(cursor: Cursor, body: EdgeLines, count: i64) -> set[str]:
    """Read the `a` and `e` lines of DIMACS. Return the tags of those on vertices or a solution."""
    others: set[str] = set()
    while cursor.next_record(_C, _C):
        tag = cursor.peek()
        cursor.field()
        if cursor.position != cursor.begin + 1 or chr(tag) not in "aendvxsbl":
            raise cursor.error(f"expected a line that starts with a or e, not {cursor.shown()}")
        if tag != ord("a") and tag != ord("e"):
            others.add(chr(tag))
            cursor.next_line()
            continue
        if tag == ord("e"):
            body.undirected.push(body.tails.size)
        tail = cursor.vertex(count)
        body.add(tail, cursor.vertex(count))
        body.end_line(cursor, 2)
    return others


def adjacency_lists(
    cursor: Cursor, body: EdgeLines, count: i64, vertex_numbers: i64, weighted: bool, most: i64
) -> None:
    """Read up to `count` lines of METIS, or until there are more than `most` arcs.

    Each line has `vertex_numbers` numbers, then neighbours, each with a weight if `weighted`.
    """
    while body.rows < count and body.tails.size <= most and cursor.position < cursor.size:
        if cursor.peek() != PERCENT:
            for _ in range(vertex_numbers):
                _pass_weight(cursor)
            while cursor.peek() != NEWLINE:
                body.add(body.rows, cursor.vertex(count))
                if weighted and body.weight_column != NONE:
                    body.weights.read(cursor)
                elif weighted:
                    _pass_weight(cursor)
            body.rows += 1
        cursor.next_line()


def _pass_weight(cursor: Cursor) -> None:
    if cursor.peek() == NEWLINE:
        raise cursor.error("lacks a weight that the header promises")
    if cursor.field() == WORD and cursor.data[cursor.begin] > NINE:
        raise cursor.error(f"{cursor.shown()} is not a weight")
