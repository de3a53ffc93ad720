"""The maximal k-connected subgraphs in the conformance protocol."""

from kconn_harness._questions.vertex_sets.protocol import SetsForm


class SubgraphsForm(SetsForm):
    """A list of subgraphs."""

    DEFINITION = """\
The answer is the maximal k-connected subgraphs, one on each line. Compare answers as sets of sets,
without the sets of one vertex."""
