"""A peer, and the solver with its thresholds lowered so that small graphs reach them."""

from itertools import combinations

import igraph

import kconn
from kconn._engine.components.solver import Solver
from kconn._questions.answer import verify
from kconn._questions.subgraphs import new_proof
from tests.oracles.peers import as_digraph


def eager_components(graph, k, kind, check=True):
    """Nest every side, put off every search that is not direct, and always scale capacities."""
    question = kconn.Question("components", kind, k)
    proof = new_proof(graph, question)
    solver = Solver(graph._numbered.digraph_for(kind), proof, 10**6)
    solver.sides.small_side = solver.search.plain_rounds = 0
    solver.first_max_depth = 1
    solver.run()
    answer = kconn.Components(graph, question, proof, solver.parts.part_of, solver.sides.nested)
    return verify(answer) if check else answer


def by_igraph(graph, k, kind):
    """Take the maximal cliques of the pairs that igraph's maximum flow joins both ways."""
    arcs = as_digraph(graph).edges(data="capacity")
    n, ends, capacities = graph.n, [arc[:2] for arc in arcs], [arc[2] for arc in arcs]
    shift = n if kind == "vertex" else 0  # arcs then leave a copy of each vertex
    if shift:
        ends, capacities = [(u + n, v) for u, v in ends] + [(v, v + n) for v in range(n)], None
    network = igraph.Graph(n + shift, ends, directed=True)
    joined = [
        (u, v)
        for u, v in combinations(range(n), 2)
        if all(network.maxflow_value(a + shift, b, capacities) >= k for a, b in [(u, v), (v, u)])
    ]
    return set(map(frozenset, igraph.Graph(n, joined).maximal_cliques(min=2)))
