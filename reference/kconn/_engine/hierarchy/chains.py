"""The fans of all blocks. Each block starts from its head, so only its own vertices need fans."""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph, Inducer
from kconn._engine.fans.connectivity_prover import ConnectivityProver
from kconn._engine.hierarchy.tree import Tree
from kconn._engine.ints import NONE, Ints, counting
from kconn._engine.proof import Ticker, Witness


def witnesses(
    graph: Digraph, tree: Tree, by_vertex: bool, seed: i64, ticker: Ticker
) -> list[Witness]:
    """Return the proof of each block, by growing each chain of heads from the inside out."""
    found: dict[int, Witness] = {}
    inducer, blocks = Inducer(graph), tree.blocks
    for number, outermost in enumerate(blocks):
        if outermost.parent != NONE and blocks[outermost.parent].head == number:
            continue
        chain = [number]
        while blocks[chain[-1]].head != NONE:
            chain.append(blocks[chain[-1]].head)
        # A chain that holds most of the graph is not worth a copy of its own.
        copied = 2 * outermost.size <= graph.n
        inside = inducer.induce(tree.members(number)) if copied else graph
        places, end = counting(outermost.size), outermost.size
        prover = ConnectivityProver(inside, blocks[chain[-1]].connectivity, by_vertex, seed, ticker)
        for link in reversed(chain):
            own = blocks[link].own
            vertices = Ints(places.items[end - own.size : end]) if copied else own
            found[link] = prover.add(vertices, blocks[link].connectivity)
            end -= own.size
        if prover.cut is not None:
            raise RuntimeError("a block has a smaller cut than its connectivity")
    return [found[number] for number in range(len(blocks))]
