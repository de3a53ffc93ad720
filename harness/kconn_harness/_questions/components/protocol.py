"""The pairwise k-connected components in the conformance protocol."""

from kconn_harness._questions.vertex_sets.protocol import SetsForm


class ComponentsForm(SetsForm):
    """A list of components."""

    DEFINITION = """\
The answer is the maximal sets in which k disjoint paths of the whole graph lead from each vertex to
each other one, one set on each line. Compare answers as sets of sets, without the sets of one
vertex."""
    words = "components by {kind} connectivity"
    max_dense_k = 65  # a clique's proof has k paths for each of k * k pairs
