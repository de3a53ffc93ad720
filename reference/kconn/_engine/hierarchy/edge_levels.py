"""The blocks of edge connectivity, by halving the range of k.

The subgraphs for the middle k are searched further for the upper half of the range. For the lower
half each is contracted to one node. An arc goes to only one half, so all k cost as much as
log(highest k) runs of the solver. Chang and Wang use this idea in ECo-Decompose.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.digraph import Arcs, Digraph, Inducer
from kconn._engine.fans.solver import Solver
from kconn._engine.ints import NONE, Ints, counting, empty, filled, gather
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._engine.proof import Proof, Splits, Ticker


@final
class Group:
    """A block, or the whole graph. Node v is vertex v, and node n + i is group i."""

    def __init__(self, size: i64) -> None:
        self.size: Final = size  # in vertices
        self.connectivity: i64 = 0
        self.children = empty()  # nodes
        self.splits = Splits(empty())  # part the children, which they name by place


@final
class _Task:
    """A group whose graph is `low`-connected, and has no subgraph for any k above `high`."""

    def __init__(self, group: Group, graph: Digraph, nodes: Ints, low: i64, high: i64) -> None:
        self.group: Final = group
        self.graph: Final = Digraph(graph.out, graph.into, counting(graph.n))
        self.nodes: Final = nodes  # that the graph's vertices stand for
        self.low = low
        self.high = min(high, _degree_bound(graph))


def find_groups(graph: Digraph, seed: i64, ticker: Ticker) -> list[Group]:
    """Return the whole graph, and then its blocks. The graph has two vertices or more."""
    groups = [Group(graph.n)]
    tasks = [_Task(groups[0], graph, counting(graph.n), 0, WEIGHT_LIMIT)]
    settled: i64 = 0  # it ends at n - 1
    while tasks:
        task = tasks.pop()
        k = max(task.low + 1, task.low + (task.high - task.low + 1) // 2)
        proof = Proof(task.graph.n, k, by_vertex=False, report=ticker.report_again)
        Solver(proof, seed).decompose(task.graph)
        ticker.tick(settled)
        if proof.proved == task.graph.n and len(proof.witnesses) == 1:
            task.low = k
            tasks.append(task)
        elif proof.witnesses:
            tasks += _halves(task, proof, groups)
        elif k > task.low + 1:
            task.high = k - 1
            tasks.append(task)
        else:
            group = task.group
            group.connectivity, group.children = task.low, task.nodes
            group.splits = Splits(proof.splits.log.copy(), proof.splits.count)
            settled += task.nodes.size - 1
    return groups


def _halves(task: _Task, proof: Proof, groups: list[Group]) -> list[_Task]:
    """Return a task for each subgraph, and one for the graph in which they are contracted."""
    graph, n = task.graph, groups[0].size
    part, parts = filled(graph.n, NONE), [empty() for _ in proof.witnesses]
    for i, witness in enumerate(proof.witnesses):
        members = witness.members()
        for j in range(members.size):
            part[members[j]] = i
    lower_nodes, alone = filled(len(parts), NONE), empty()
    for v in range(graph.n):
        if part[v] == NONE:
            part[v] = lower_nodes.size
            lower_nodes.push(task.nodes[v])
            alone.push(v)
        else:
            parts[part[v]].push(v)  # in order, which keeps the rows sorted
    inducer, tasks = Inducer(graph), []
    for i, members in enumerate(parts):
        nodes = gather(task.nodes, members)
        size: i64 = 0
        for j in range(nodes.size):
            size += 1 if nodes[j] < n else groups[nodes[j] - n].size
        lower_nodes[i] = n + len(groups)
        groups.append(Group(size))
        tasks.append(_Task(groups[-1], inducer.induce(members), nodes, proof.k, task.high))
    lower = _contracted(graph, part, parts, alone)
    return [_Task(task.group, lower, lower_nodes, task.low, proof.k - 1), *tasks]


def _contracted(graph: Digraph, part: Ints, parts: list[Ints], alone: Ints) -> Digraph:
    """Return the weighted graph whose vertices are the parts, and then the single vertices."""
    arcs, count = graph.out, len(parts) + alone.size
    first, heads, weights = filled(count + 1, 0), empty(graph.m), longs.empty()
    arc_to = filled(count, NONE)  # the latest new arc to each vertex
    single = filled(1, NONE)
    for u in range(count):
        if u >= len(parts):
            single[0] = alone[u - len(parts)]
        members = parts[u] if u < len(parts) else single
        for i in range(members.size):
            for arc in range(arcs.first[members[i]], arcs.first[members[i] + 1]):
                w = part[arcs.heads[arc]]
                if arc_to[w] >= first[u]:
                    weights[arc_to[w]] += arcs.weight(arc)
                elif w != u:
                    arc_to[w] = heads.size
                    heads.push(w)
                    weights.push(arcs.weight(arc))
        first[u + 1] = heads.size
    into = Arcs(first, heads, weights).transposed()  # transposing sorts the rows
    return Digraph(into.transposed() if graph.directed else into, into, counting(count))


def _degree_bound(graph: Digraph) -> i64:
    """Bound k: a subgraph has two vertices of degree k, and without weights it has k + 1."""
    degrees = graph.out.weighted_degrees()
    if graph.weighted:
        highest, second = i64(0), i64(0)
        for v in range(graph.n):
            second, highest = max(second, min(highest, degrees[v])), max(highest, degrees[v])
        return second
    with_degree = filled(graph.n, 0)
    for v in range(graph.n):
        with_degree[degrees[v]] += 1
    k = graph.n - 1
    enough = with_degree[k]
    while enough <= k:
        k -= 1
        enough += with_degree[k]
    return k
