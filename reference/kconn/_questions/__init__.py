"""One module for each question: its public function, its result, and its solver `answer`.

The function `solve` is in `kconn._solve`, because it can also call on `kconn.paper`.
"""

from collections.abc import Callable
from typing import Final

from kconn._arguments import valid_seed
from kconn._input.graph import Graph
from kconn._questions import bridges, components, connectivity, cut_vertices, hierarchy, subgraphs
from kconn._questions.answer import Answer, Progress, answered
from kconn._questions.question import Question, QuestionName

_SOLVERS: Final[dict[QuestionName, Callable[[Graph, Question, int, Progress], Answer[object]]]] = {
    "subgraphs": subgraphs.answer,
    "hierarchy": hierarchy.answer,
    "components": components.answer,
    "connectivity": connectivity.answer,
    "bridges": bridges.answer,
    "cut-vertices": cut_vertices.answer,
}


def ask(
    graph: Graph,
    question: Question,
    *,
    check: bool = True,
    seed: int = 0,
    progress: Progress | None = None,
) -> Answer[object]:
    """Answer any question by its default method."""
    return answered(_SOLVERS[question.name], graph, question, check, valid_seed(seed), progress)
