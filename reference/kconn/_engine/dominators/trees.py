"""Dominator trees, by Lengauer and Tarjan's algorithm (1979) in O(m log n) time.

A vertex v dominates w if every path from the root to w passes through v. The same computation
gives two *divergent* spanning trees, whose paths to any vertex share only its dominators
(Georgiadis and Tarjan, "Dominator tree certification and divergent spanning trees", 2016).
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, counting, filled, gather, inverse


@final
class DominatorForest:
    """Dominator trees in preorder. A *node* is a place in it, so a subtree is a range of nodes."""

    def __init__(self, outward: bool, vertex: Ints, parent: Ints, size: Ints, tails: Ints) -> None:
        self.outward: Final = outward  # False if the trees are those of the reverse graph
        self.node: Final = inverse(vertex)  # by vertex; the others are by node
        self.vertex: Final = vertex
        self.parent: Final = parent  # its immediate dominator, or NONE for a root
        self.size: Final = size  # how many it dominates, itself included
        self.tails: Final = tails  # at 2 node and 2 node + 1: its parents in the divergent trees

    def __reduce__(self) -> tuple[object, ...]:
        return DominatorForest, (self.outward, self.vertex, self.parent, self.size, self.tails)

    def dominates(self, node: i64, other: i64) -> bool:
        """Tell whether one node is an ancestor of another, or the same."""
        return 0 <= other - node < self.size[node]

    def dominated(self, node: i64) -> Ints:
        """List the vertices of a subtree."""
        return Ints(self.vertex.items[node : node + self.size[node]])

    def roots(self) -> Ints:
        """List the nodes that are roots."""
        roots = filled(0, 0)
        node: i64 = 0
        while node < self.size.size:
            roots.push(node)
            node += self.size[node]
        return roots


def dominator_forest(graph: Digraph, outward: bool, roots: Ints) -> DominatorForest:
    """Return dominator trees of the graph, or of its reverse if not `outward`.

    Each root gets a tree of all that it reaches and no earlier root does, if there is any. Together
    the roots must reach every vertex.
    """
    search = _SearchForest(graph.arcs(outward), graph.n)
    for i in range(roots.size):
        if search.number[roots[i]] == NONE:
            search.explore(roots[i])
    semidominators = _Semidominators(search)
    semidominators.compute(graph.arcs(not outward))
    return _lay_out(outward, search.vertex, *semidominators.dominators_and_tails())


@final
class _SearchForest:
    """Depth-first search trees. All arrays but the first are by a vertex's number in preorder."""

    def __init__(self, arcs: Arcs, n: i64) -> None:
        self.arcs: Final = arcs
        self.number: Final = filled(n, NONE)
        self.vertex: Final = filled(n, NONE)
        self.parent: Final = filled(n, NONE)
        self.cursor: Final = filled(n, 0)  # its next arc
        self.count: i64 = 0

    def explore(self, root: i64) -> None:
        first, heads, number = self.arcs.first, self.arcs.heads, self.number
        at = self._enter(root, NONE)
        while at != NONE:
            arc, end = self.cursor[at], first[self.vertex[at] + 1]
            while arc < end and number[heads[arc]] != NONE:
                arc += 1
            if arc < end:
                self.cursor[at] = arc + 1
                at = self._enter(heads[arc], at)
            else:
                at = self.parent[at]

    def renumbered(self, arcs: Arcs) -> Arcs:
        """Return arcs by the numbers of the search. Plain loops let their cache misses overlap."""
        n = self.count
        first, heads = filled(n + 1, 0), filled(arcs.heads.size, NONE)
        for v in range(n):
            first[v + 1] = first[v] + arcs.degree(self.vertex[v])
        starts, numbers = gather(first, self.number), gather(self.number, arcs.heads)
        for v in range(n):
            shift = starts[v] - arcs.first[v]
            for arc in range(arcs.first[v], arcs.first[v + 1]):
                heads[arc + shift] = numbers[arc]
        return Arcs(first, heads)

    def _enter(self, v: i64, parent: i64) -> i64:
        at = self.number[v] = self.count
        self.vertex[at], self.parent[at], self.cursor[at] = v, parent, self.arcs.first[v]
        self.count = at + 1
        return at


@final
class _Semidominators:
    """The main step of the algorithm. Vertices go by their numbers in the search."""

    def __init__(self, search: _SearchForest) -> None:
        n = search.count
        self.search: Final = search
        # The least vertex with a path to v whose inner vertices are all greater than v.
        self.semi: Final = counting(n)
        self.tail: Final = filled(n, NONE)  # the last vertex before v on that path
        # The vertex of least `semi` on the tree path that leads from below semi[v] to v.
        self.relative: Final = filled(n, NONE)
        self.paths: Final = _CompressedPaths(n)

    def compute(self, reverse: Arcs) -> None:
        """Fill `semi`, `tail` and `relative`, from the last vertex to the first."""
        search, semi = self.search, self.semi
        entering = search.renumbered(reverse)
        # Linked lists of the vertices that have each semidominator.
        bucket, next_in_bucket = filled(search.count, NONE), filled(search.count, NONE)
        tree_end = search.count
        for v in range(search.count - 1, -1, -1):
            waiting = bucket[v]
            while waiting != NONE:
                self.relative[waiting] = self.paths.best(waiting, v)
                waiting = next_in_bucket[waiting]
            if search.parent[v] == NONE:
                tree_end = v
                continue
            self._find_semidominator(v, entering, tree_end)
            self.paths.link(v, search.parent[v], semi[v])
            next_in_bucket[v], bucket[semi[v]] = bucket[semi[v]], v

    def dominators_and_tails(self) -> tuple[Ints, Ints]:
        """Return each vertex's immediate dominator, and its parents in the divergent trees."""
        n, semi = self.search.count, self.semi
        dominator, tails = filled(n, NONE), filled(2 * n, NONE)
        tree = filled(n, 0)  # which of the two takes the arc from `tail`
        for v in range(n):
            relative = self.relative[v]
            if relative == NONE:
                continue
            if semi[relative] == semi[v]:
                dominator[v] = semi[v]
            else:
                dominator[v], tree[v] = dominator[relative], 1 - tree[relative]
            tails[2 * v + tree[v]] = self.tail[v]
            tails[2 * v + 1 - tree[v]] = self.search.parent[v]
        return dominator, tails

    def _find_semidominator(self, v: i64, entering: Arcs, tree_end: i64) -> None:
        least = tail = self.search.parent[v]
        for arc in range(entering.first[v], entering.first[v + 1]):
            u = entering.heads[arc]
            if u < tree_end:
                start = u if u < v else self.paths.least(u, v)
                if start < least:
                    least, tail = start, u
        self.semi[v], self.tail[v] = least, tail


# The three numbers of a vertex lie side by side, so that a step along a path is one cache miss.
_ANCESTOR: Final = 0  # the tree path of the vertex leads from below this one down to it
_LEAST: Final = 1  # the least semidominator on that path
_BEST: Final = 2  # a vertex that has it


@final
class _CompressedPaths:
    """LINK and EVAL. A query is about v and its ancestors that are greater than `limit`."""

    def __init__(self, n: i64) -> None:
        self.table: Final = filled(3 * n, NONE)
        self.stack: Final = filled(n, NONE)

    def link(self, v: i64, parent: i64, semi: i64) -> None:
        table = self.table
        table[3 * v + _ANCESTOR], table[3 * v + _LEAST], table[3 * v + _BEST] = parent, semi, v

    def least(self, v: i64, limit: i64) -> i64:
        if self.table[3 * v + _ANCESTOR] > limit:
            self._compress(v, limit)
        return self.table[3 * v + _LEAST]

    def best(self, v: i64, limit: i64) -> i64:
        self._compress(v, limit)
        return self.table[3 * v + _BEST]

    def _compress(self, v: i64, limit: i64) -> None:
        table, stack = self.table, self.stack
        count: i64 = 0
        while (top := table[3 * v + _ANCESTOR]) > limit:
            stack[count] = v
            count += 1
            v = top
        least, best = table[3 * v + _LEAST], table[3 * v + _BEST]
        for i in range(count - 1, -1, -1):
            at = 3 * stack[i]
            if table[at + _LEAST] < least:
                least, best = table[at + _LEAST], table[at + _BEST]
            table[at + _ANCESTOR], table[at + _LEAST], table[at + _BEST] = top, least, best


def _lay_out(outward: bool, vertex: Ints, dominator: Ints, tails: Ints) -> DominatorForest:
    """Renumber from the search's preorder to that of the dominator trees. Roots stay in place."""
    n = vertex.size
    size, node = filled(n, 1), counting(n)
    for v in range(n - 1, -1, -1):
        if dominator[v] != NONE:
            node[v] = size[dominator[v]]  # for now, its distance from its dominator
            size[dominator[v]] += size[v]
    for v in range(n):
        if dominator[v] != NONE:
            node[v] += node[dominator[v]]
    vertex_of, parent_of, size_of = filled(n, NONE), filled(n, NONE), filled(n, 0)
    tails_of = filled(2 * n, NONE)
    for v in range(n):
        at = node[v]
        vertex_of[at], size_of[at] = vertex[v], size[v]
        if dominator[v] != NONE:
            parent_of[at] = node[dominator[v]]
            tails_of[2 * at], tails_of[2 * at + 1] = node[tails[2 * v]], node[tails[2 * v + 1]]
    return DominatorForest(outward, vertex_of, parent_of, size_of, tails_of)
