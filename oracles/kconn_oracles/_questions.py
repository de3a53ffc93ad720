"""The two oracles of each question, by brute force and by z3. They return equal answers.

Subgraphs are the maximal sets that are k-connected by their own arcs. The hierarchy has each set
that is a subgraph for some k. The largest such k is the set's own connectivity, because a superset
that is k-connected is so for any smaller k too.

Components are the maximal sets in which k disjoint paths of the whole graph join each ordered pair.
Connectivity is the size of a smallest cut, of the graph or from one vertex to another. By Menger's
theorem, a pair has k disjoint paths exactly if no smaller cut parts it.

Bridges and cut vertices are those whose removal adds a strongly connected component.
"""

from itertools import permutations

from kconn_oracles._answers import Block, Connectivity, Cut, Edge, largest_first
from kconn_oracles._brute_force import BruteForce, as_set, count_strong_components, members_of
from kconn_oracles._cut_queries import CutQueries, crosses, separates
from kconn_oracles._graph import Arcs
from kconn_oracles._question import Question
from kconn_oracles._refinement import Refinement, meets
from kconn_oracles._z3 import at_least


def subgraphs_by_brute_force(graph: BruteForce, question: Question) -> list[frozenset[int]]:
    """Try every set against every cut of it, in O(3^n n) time."""
    k = question.required_k
    return graph.maximal_sets(lambda members: graph.is_connected(members, k))


def subgraphs_by_z3(graph: CutQueries, question: Question) -> list[frozenset[int]]:
    """Refine proposed sets by their cuts."""
    return connected_sets(graph, question.required_k).maximal_sets()


def connected_sets(graph: CutQueries, k: int) -> Refinement:
    """Return z3's search for the maximal k-connected sets."""
    arcs = graph.arcs

    def has_degree(v: int) -> str:
        """The definition, for the cuts around one vertex: it has k arcs each way in the set."""
        out = [(f"s{head}", count) for (tail, head), count in arcs.counts.items() if tail == v]
        into = [(f"s{tail}", count) for (tail, head), count in arcs.counts.items() if head == v]
        return f"(=> s{v} (and {at_least(k, out)} {at_least(k, into)}))"

    def refute(members: frozenset[int]) -> str | None:
        """The definition, for one cut: if the set lies on both sides, enough of its arcs cross."""
        cut = graph.small_cut(members, k)
        if cut is None:
            return None
        rest = graph.everything - cut.side - cut.separator
        crossing = [
            (f"(and s{u} s{v})", count)
            for (u, v), count in arcs.counts.items()
            if u in cut.side and v in rest
        ]
        enough = at_least(1 if arcs.by_vertex else k, crossing)
        return f"(=> (and {meets(cut.side)} {meets(rest)}) {enough})"

    large_enough = at_least(arcs.fewest_members(k), ((f"s{v}", 1) for v in range(arcs.n)))
    return Refinement(graph, [large_enough, *map(has_degree, range(arcs.n))], refute)


def hierarchy_by_brute_force(graph: BruteForce, question: Question) -> list[Block]:
    """Keep each set that is better connected than all its supersets."""
    found: dict[int, int] = {}
    for members in graph.candidates():
        around = max((k for larger, k in found.items() if not members & ~larger), default=0)
        if graph.is_connected(members, around + 1):
            found[members] = _value_of(graph.arcs, members.bit_count(), graph.smallest_cut(members))
    return _tree({as_set(members): k for members, k in found.items()})


def hierarchy_by_z3(graph: CutQueries, question: Question) -> list[Block]:
    """Find the maximal subgraphs for each k at which they change."""
    found: dict[frozenset[int], int] = {}
    k = 1
    while level := connected_sets(graph, k).maximal_sets():
        for members in level:
            if members not in found:
                found[members] = _value_of(graph.arcs, len(members), graph.smallest_cut(members))
        k = min(found[members] for members in level) + 1
    return _tree(found)


def _tree(connectivities: dict[frozenset[int], int]) -> list[Block]:
    """List the blocks, largest first. The last earlier one that encloses a block is its parent."""
    blocks: list[Block] = []
    for members in largest_first(connectivities):
        around = [place for place, block in enumerate(blocks) if members < block.vertices]
        blocks.append(Block(connectivities[members], members, max(around, default=None)))
    return blocks


def components_by_brute_force(graph: BruteForce, question: Question) -> list[frozenset[int]]:
    """Try every cut for every pair, and then every set."""
    joined = {
        (u, v)
        for u, v in permutations(range(graph.arcs.n), 2)
        if graph.arcs.size(graph.smallest_cut_between(u, v)) >= question.required_k
    }
    return graph.maximal_sets(lambda bits: joined.issuperset(permutations(members_of(bits), 2)))


def components_by_z3(graph: CutQueries, question: Question) -> list[frozenset[int]]:
    """Refine proposed sets by the cuts of the whole graph that part them."""

    def refute(members: frozenset[int]) -> str | None:
        cut = graph.small_cut_among(members, question.required_k)
        return None if cut is None else f"(not (and {meets(cut.side)} {meets(cut.rest)}))"

    two_or_more = at_least(2, ((f"s{v}", 1) for v in range(graph.arcs.n)))
    return Refinement(graph, [two_or_more], refute).maximal_sets()


def connectivity_by_brute_force(graph: BruteForce, question: Question) -> Connectivity:
    """Try every cut."""
    if question.between is None:
        cut = graph.smallest_cut(graph.everything)
    else:
        cut = graph.smallest_cut_between(*_ends(graph.arcs, question.between))
    return Connectivity(_value_of(graph.arcs, graph.arcs.n, cut), cut)


def connectivity_by_z3(graph: CutQueries, question: Question) -> Connectivity:
    """Ask for smaller cuts until there is none."""
    if question.between is None:
        cut = graph.smallest_cut(graph.everything)
    else:
        cut = graph.smallest_cut_between(*_ends(graph.arcs, question.between))
    return Connectivity(_value_of(graph.arcs, graph.arcs.n, cut), cut)


def _value_of(arcs: Arcs, members: int, smallest: Cut | None) -> int:
    """Return the connectivity of a set of this many members, from its smallest cut.

    A set has no cut if it has fewer than two members, or if it is complete and the kind is vertex.
    """
    return max(members - 1, 0) if smallest is None else arcs.size(smallest)


def _ends(arcs: Arcs, between: tuple[int, int]) -> list[int]:
    arcs.vertex_set(between)
    return [int(v) for v in between]


def bridges_by_brute_force(graph: BruteForce, question: Question) -> list[Edge]:
    """Remove each edge in turn, and count."""

    def count_without(edge: Edge) -> int:
        heads, tails = graph.heads.copy(), graph.tails.copy()
        for u, v in graph.arcs.arcs_of(edge):
            if graph.arcs.counts[u, v] == 1:  # or else a parallel arc stays
                heads[u] &= ~(1 << v)
                tails[v] &= ~(1 << u)
        return count_strong_components(graph.everything, heads, tails)

    before = count_strong_components(graph.everything, graph.heads, graph.tails)
    return [edge for edge in graph.arcs.edges() if count_without(edge) > before]


def bridges_by_z3(graph: CutQueries, question: Question) -> list[Edge]:
    """In each strong component, ask for a cut of one arc that is not yet known."""
    found: set[Edge] = set()
    for component in connected_sets(graph, 1).maximal_sets():
        is_new: list[str] = []
        while cut := graph.small_cut(component, 2, is_new):
            (bridge,) = cut.arcs
            found.update(graph.arcs.arcs_of(bridge))
            is_new += [f"(not {crosses(u, v)})" for u, v in graph.arcs.arcs_of(bridge)]
    return [edge for edge in graph.arcs.edges() if edge in found]


def cut_vertices_by_brute_force(graph: BruteForce, question: Question) -> list[int]:
    """Remove each vertex in turn, and count."""

    def count(inside: int) -> int:
        return count_strong_components(inside, graph.heads, graph.tails)

    before = count(graph.everything)
    return [v for v in range(graph.arcs.n) if count(graph.everything & ~(1 << v)) > before]


def cut_vertices_by_z3(graph: CutQueries, question: Question) -> list[int]:
    """In each strong component, ask for a separator of one vertex that is not yet known."""
    found: list[int] = []
    for component in connected_sets(graph, 1).maximal_sets():
        is_new: list[str] = []
        while cut := graph.small_cut(component, 2, is_new):
            (vertex,) = cut.separator
            found.append(vertex)
            is_new.append(f"(not {separates(vertex)})")
    return sorted(found)
