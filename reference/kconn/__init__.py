"""Answers about graph connectivity, each with a checked proof. Start at `solve`."""

from kconn._errors import InputError, InputWarning, InternalError
from kconn._input.files import read_graph
from kconn._input.graph import Graph
from kconn._questions.answer import check
from kconn._questions.bridges import Bridges, bridges
from kconn._questions.components import Components, components
from kconn._questions.connectivity import Connectivity, connectivity
from kconn._questions.cut_vertices import CutVertices, cut_vertices
from kconn._questions.cuts import Split
from kconn._questions.hierarchy import Block, Hierarchy, hierarchy
from kconn._questions.question import Question
from kconn._questions.subgraphs import Fan, Result, Subgraph
from kconn._solve import solve
from kconn._version import VERSION as __version__  # noqa: N811
from kconn_check import Certificate

__all__ = [
    "Block",
    "Bridges",
    "Certificate",
    "Components",
    "Connectivity",
    "CutVertices",
    "Fan",
    "Graph",
    "Hierarchy",
    "InputError",
    "InputWarning",
    "InternalError",
    "Question",
    "Result",
    "Split",
    "Subgraph",
    "__version__",
    "bridges",
    "check",
    "components",
    "connectivity",
    "cut_vertices",
    "hierarchy",
    "read_graph",
    "solve",
]
