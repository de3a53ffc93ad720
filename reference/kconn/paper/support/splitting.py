"""Take parts apart, and write each step into the certificate."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty, filled, gather
from kconn._engine.proof import Cut
from kconn._engine.strong_components import strong_components
from kconn.paper.support.parts import Part


@final
class Splitter:
    """Splits sides off one part, and collects those that are large enough to hold a subgraph."""

    def __init__(self, part: Part) -> None:
        self.part: Final = part
        self.largest_trivial_size: Final = part.counter.proof.largest_trivial_size
        self.piece: i64 = part.piece  # the number that the remainder has in the certificate
        self.parts: Final[list[Part]] = []

    def split_off(self, cut: Cut, remainder: Ints) -> None:
        """Split off a side, in time linear in its arcs. The remainder includes the separator."""
        side, separator = cut.side, cut.separator
        if side.size <= remainder.size - separator.size:
            piece = self._record(cut.outward, side, separator)
        else:  # the certificate must name the smaller side, so the two pieces trade numbers
            piece = self.piece
            self.piece = self._record(not cut.outward, _without(remainder, separator), separator)
        if side.size + separator.size <= self.largest_trivial_size:
            return
        members = side.copy()
        for i in range(1, separator.size):  # only the basic algorithm has such separators
            members.push(separator[i])
        x = separator[0] if separator.size > 0 else NONE
        self.parts.append(self.part.split(x, members, piece))

    def finish(self, remainder: Ints) -> list[Part]:
        """Return the parts, the remainder last."""
        if remainder.size > self.largest_trivial_size:
            self.parts.append(self.part.split(NONE, remainder, self.piece))
        return self.parts

    def _record(self, outward: bool, side: Ints, separator: Ints) -> i64:
        ids = self.part.graph.ids
        cut = Cut(outward, gather(ids, side), gather(ids, separator))
        return self.part.counter.proof.splits.record(self.piece, cut)


def separate_components(part: Part) -> list[Part]:
    """Delete the arcs between strongly connected components, in O(n + m) time."""
    if part.graph.n <= part.counter.proof.largest_trivial_size:
        return []
    components = strong_components(part.graph)
    part.counter.count_global(part.graph.m)
    if components.count == 1:
        return [part]
    remainder = components.vertices.copy()  # a stack, with a sink component on top
    remainder.reverse_from(0)
    splitter = Splitter(part)
    for component in range(components.count - 1):
        if remainder.size > splitter.largest_trivial_size:
            side = components.members(component)
            remainder.size -= side.size
            splitter.split_off(Cut(outward=True, side=side, separator=empty()), remainder)
    return splitter.finish(remainder)


def remove_cut(part: Part, cut: Cut) -> list[Part]:
    """Split a part along a cut, and return the strongly connected components of both sides."""
    counter = part.counter
    counter.global_splits += 1
    part.depth += 1
    counter.depth = max(counter.depth, part.depth)
    in_side, remainder = filled(part.graph.n, 0), empty(part.graph.n)
    for i in range(cut.side.size):
        in_side[cut.side[i]] = 1
    for v in range(part.graph.n):
        if in_side[v] == 0:
            remainder.push(v)
    splitter = Splitter(part)
    splitter.split_off(cut, remainder)
    halves = splitter.finish(remainder)
    return [component for half in halves for component in separate_components(half)]


def _without(vertices: Ints, separator: Ints) -> Ints:
    excluded, rest = set(separator.to_list()), empty(vertices.size)
    for i in range(vertices.size):
        if vertices[i] not in excluded:
            rest.push(vertices[i])
    return rest
