"""One module for each question: its public function, its result, and its solver `answer`."""

from importlib import import_module

from kconn._arguments import valid_seed
from kconn._input.graph import Graph
from kconn._questions.answer import Answer, Progress, answered
from kconn._questions.question import Question


def ask(
    graph: Graph,
    question: Question,
    *,
    check: bool = True,
    seed: int = 0,
    progress: Progress | None = None,
) -> Answer[object]:
    """Answer any question by its default method."""
    module = import_module(f"{__name__}.{question.name.replace('-', '_')}")
    answer: Answer[object] = answered(
        module.answer, graph, question, check, valid_seed(seed), progress
    )
    return answer
