"""`solve`, which chooses between the default method and the paper's."""

from kconn._arguments import valid_seed
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Progress, answered
from kconn._questions.question import Kind, Question
from kconn._questions.subgraphs import Method, Result, answer, valid_method


def solve(
    graph: object,
    k: int,
    connectivity: Kind = "edge",
    method: Method = "auto",
    check: bool = True,
    seed: int = 0,
    *,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
    delta: int | None = None,
) -> Result:
    """Return the maximal vertex sets whose induced subgraph is k-connected, with a proof.

    A graph is k-edge-connected if it stays strongly connected when any k - 1 edges go. It is
    k-vertex-connected if it has more than k vertices and stays so when any k - 1 vertices go.

    `graph` is a graph of kconn, NetworkX, igraph, rustworkx or NetworKit, an adjacency matrix, a
    data frame, a dict of neighbours or an iterable of edges. It is never changed. `directed` and
    `multigraph` override what it says of itself; if it says nothing, it is directed and its repeats
    are merged. `weights` names an attribute or a column of whole numbers, or is True for triples
    and the values of a matrix. `check` runs the independent checker on the certificate. The seed
    may change the certificate and the time, never the answer.
    `progress` is called now and then with an estimate, from 0 to 1, of the work done.

    `method` is "auto", the fastest; "paper", which raises `InputError` for what it cannot do; or
    "basic", the paper's baseline. `delta` sets the reach of the paper's local searches. See
    `kconn.paper`.

    Two triangles that share a vertex are one subgraph by edges, and two by vertices:

    >>> bow_tie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)]
    >>> [s.vertices for s in solve(bow_tie, 2, directed=False).subgraphs]
    [(0, 1, 2, 3, 4)]
    >>> [s.vertices for s in solve(bow_tie, 2, "vertex", directed=False).subgraphs]
    [(0, 1, 2), (2, 3, 4)]

    Paths must stay inside the subgraph. In a diamond three disjoint paths join 0 and 2, so they
    are a 3-edge-connected component, but there is no such subgraph:

    >>> solve([(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)], 3, directed=False).subgraphs
    ()
    """
    question, seed = Question("subgraphs", connectivity, k), valid_seed(seed)
    delta = valid_method(method, delta)

    def by_the_paper(graph: Graph, question: Question, seed: int, progress: Progress) -> Result:
        from kconn.paper import _unchecked_run  # on first use, to keep `import kconn` fast

        return _unchecked_run(graph, question, method, delta, seed, progress).result

    solver = answer if method == "auto" else by_the_paper
    source = as_graph(graph, directed, multigraph, weights)
    return answered(solver, source, question, check, seed, progress)
