"""Two ways to order vertices. Any order gives the right answer; they differ in cost."""

from math import log
from typing import Final, final

from librt.random import Random
from mypy_extensions import i32, i64

from kconn._engine import longs
from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.fans.search import UNPLACED
from kconn._engine.ints import NONE, Ints, empty, filled, from_values
from kconn._engine.longs import Longs
from kconn._engine.proof import Fans, vertex_of

_LONG_PATH: Final = 6
_MANY_PATHS: Final = 5
_WEIGHTED_SCORES: Final = 32  # weights are rounded to this many steps on the way to k


@final
class GreedyOrder:
    """Next comes the vertex with the most arcs to and from earlier ones, counting up to k each.

    Most vertices then have k direct edges as their fan, and need no search.
    """

    def __init__(self, graph: Digraph, rank: Ints, k: i64) -> None:
        self.graph: Final = graph
        self.rank: Final = rank
        self.k = k
        self.max_count: i64 = min(k, _WEIGHTED_SCORES) if graph.weighted else k  # stands for k
        self.arcs_out: Final = filled(graph.n, 0)  # from each vertex to placed ones
        self.arcs_in: Final = filled(graph.n, 0) if graph.directed else self.arcs_out
        # With weights, those counts are rounded from these sums.
        self.weight_out: Final = longs.filled(graph.n if graph.weighted else 0, 0)
        self.weight_in: Final = self.weight_out.copy() if graph.directed else self.weight_out
        # One stack of vertices per score, as linked lists. A vertex may be in several stacks.
        self.top: Final = filled(2 * self.max_count + 1, NONE)
        self.entry_vertex: Final = empty(graph.n)
        self.entry_below: Final = empty(graph.n)
        self.free_entry: i64 = NONE  # one more stack, of the entries that can be used again
        self.best: i64 = 0  # no stack above this score has an entry
        self.unseen: i64 = 0  # all vertices below this one are placed or removed
        self.midpoints: Final = empty()  # of one fan with many long paths, until all are placed

    def counts(self, outward: bool) -> Ints:
        """Return how many arcs each vertex has to placed ones, or from them."""
        return self.arcs_out if outward else self.arcs_in

    def lower_k(self, k: i64, waiting: Ints) -> None:
        """Go on with a k that is no larger, and with these unplaced vertices."""
        self.k, self.max_count = k, min(k, self.max_count)
        for i in range(waiting.size):
            v = waiting[i]
            if self.graph.weighted:
                self.arcs_out[v] = self._rounded(self.weight_out[v])
                self.arcs_in[v] = self._rounded(self.weight_in[v])
            else:
                self.arcs_out[v] = min(k, self.arcs_out[v])
                self.arcs_in[v] = min(k, self.arcs_in[v])
            if self.arcs_out[v] + self.arcs_in[v] > 0:
                self.offer(v, self.arcs_out[v] + self.arcs_in[v])

    def next(self) -> i64:
        """Return the best unplaced vertex, or NONE."""
        while self.best >= 0:
            entry = self.top[self.best]
            if entry == NONE:
                self.best -= 1
            else:
                self.top[self.best] = self.entry_below[entry]
                self.entry_below[entry], self.free_entry = self.free_entry, entry
                if self.rank[self.entry_vertex[entry]] == UNPLACED:
                    return self.entry_vertex[entry]
        while self.unseen < self.rank.size:
            if self.rank[self.unseen] == UNPLACED:
                return self.unseen
            self.unseen += 1
        return NONE

    def placed(self, v: i64) -> None:
        """Raise the scores of the neighbours of a vertex that has joined the order."""
        graph = self.graph
        if graph.weighted:
            self._add_weights(graph.into, v, self.weight_out, self.arcs_out, self.arcs_in)
            if graph.directed:
                self._add_weights(graph.out, v, self.weight_in, self.arcs_in, self.arcs_out)
        else:
            self._count(graph.into, v, self.arcs_out, self.arcs_in)
            if graph.directed:
                self._count(graph.out, v, self.arcs_in, self.arcs_out)

    def prefer_midpoints(self, v: i64, fans: Fans) -> None:
        """Place the midpoints of long paths next. Going from one end would take quadratic time.

        Where many paths run side by side, a search is short only once all their midpoints are
        placed. So no further midpoints are queued until then.
        """
        start, steps, midpoints = fans.start[v], fans.steps, self.midpoints
        if start == NONE or steps[start] - start <= _LONG_PATH + 1:
            return
        while midpoints.size > 0:
            if self.rank[midpoints[midpoints.size - 1]] == UNPLACED:
                return
            midpoints.pop()
        begin = start + 1
        for at in range(begin, steps[start]):
            if steps[at] < 0:
                if at - begin >= _LONG_PATH:
                    midpoint = vertex_of(steps[(begin + at - 1) >> 1])
                    self.offer(midpoint, 2 * self.max_count - 1)  # before all that need a search
                    midpoints.push(midpoint)
                begin = at + 1
        if midpoints.size < _MANY_PATHS:
            midpoints.clear()

    def offer(self, v: i64, score: i64) -> None:
        """Queue a vertex with this score."""
        if self.free_entry == NONE:
            self.free_entry = self.entry_vertex.size
            self.entry_vertex.push(NONE)
            self.entry_below.push(NONE)
        entry = self.free_entry
        self.free_entry = self.entry_below[entry]
        self.entry_vertex[entry] = v
        self.entry_below[entry] = self.top[score]
        self.top[score] = entry
        if score > self.best:
            self.best = score

    def _count(self, arcs: Arcs, v: i64, counts: Ints, opposite: Ints) -> None:
        max_count, heads, counted = self.max_count, arcs.heads.items, counts.items
        for arc in range(arcs.first[v], arcs.first[v + 1]):
            w = i64(heads[arc])
            count = i64(counted[w])
            if count < max_count:
                counted[w] = i32(count + 1)
                if self.rank[w] == UNPLACED:
                    self.offer(w, count + 1 + opposite[w])

    def _add_weights(self, arcs: Arcs, v: i64, sums: Longs, counts: Ints, opposite: Ints) -> None:
        for arc in range(arcs.first[v], arcs.first[v + 1]):
            w = arcs.heads[arc]
            if sums[w] < self.k:
                sums[w] += arcs.weights[arc]
                count = self._rounded(sums[w])
                if count > counts[w]:
                    counts[w] = count
                    if self.rank[w] == UNPLACED:
                        self.offer(w, count + opposite[w])

    def _rounded(self, weight: i64) -> i64:
        """Return 0 only for no weight, and `max_count` only for k or more."""
        if weight == 0 or weight >= self.k:
            return 0 if weight == 0 else self.max_count
        steps = self.max_count - 1
        return min(steps, 1 + i64(float(weight) / float(self.k) * float(steps)))


def highest_degree_vertex(vertices: Ints, out_degree: Longs, in_degree: Longs) -> i64:
    """Return the vertex whose smaller degree is the highest: the best start of a greedy order."""
    best, most = vertices[0], i64(0)
    for i in range(vertices.size):
        degree = min(out_degree[vertices[i]], in_degree[vertices[i]])
        if degree > most:
            best, most = vertices[i], degree
    return best


def random_order(graph: Digraph, vertices: Ints, random: Random) -> Ints:
    """Draw the vertices one by one, each with a chance proportional to its number of arcs.

    Sorting by exponential variates does that. An arc that a search scans is then a fresh chance
    to meet an earlier vertex, whatever the shape of the graph.
    """
    members = vertices.to_list()
    keys = [
        -log(1.0 - random.random()) / int(graph.out.degree(v) + graph.into.degree(v))
        for v in members
    ]
    return from_values([members[i] for i in sorted(range(len(members)), key=keys.__getitem__)])
