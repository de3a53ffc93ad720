"""The table of questions. The rest of the harness reaches a question only through its entry."""

from typing import Any, Final

from kconn.internal import QuestionName
from kconn_harness._questions.bridges.entry import BridgesEntry
from kconn_harness._questions.components.entry import ComponentsEntry
from kconn_harness._questions.connectivity.entry import ConnectivityEntry
from kconn_harness._questions.cut_vertices.entry import CutVerticesEntry
from kconn_harness._questions.entry import Entry
from kconn_harness._questions.hierarchy.entry import HierarchyEntry
from kconn_harness._questions.subgraphs.entry import SubgraphsEntry

# In the order of the help.
QUESTIONS: Final[dict[QuestionName, Entry[Any]]] = {
    "subgraphs": SubgraphsEntry(),
    "hierarchy": HierarchyEntry(),
    "components": ComponentsEntry(),
    "connectivity": ConnectivityEntry(),
    "bridges": BridgesEntry(),
    "cut-vertices": CutVerticesEntry(),
}


def is_version_1(name: QuestionName, weighted: bool) -> bool:
    """Tell whether version 1 of the reports, the protocol and the suite can hold a question."""
    return QUESTIONS[name].has_version_1 and not weighted
