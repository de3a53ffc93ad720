"""The table of questions. An entry imports a module only when a command needs it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Final

from kconn.internal import QuestionName
from kconn_harness._questions.entry import AnswerForm, Entry, Printing, QuestionPage, Request

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge


class _Subgraphs(Entry):
    command_name = "solve"
    answer_noun = "subgraphs"
    has_version_1 = True

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.subgraphs import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.subgraphs import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.subgraphs import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.subgraphs import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.subgraphs import protocol

        return protocol


class _Hierarchy(Entry):
    command_name = "hierarchy"

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.hierarchy import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.hierarchy import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.hierarchy import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.hierarchy import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.hierarchy import protocol

        return protocol


class _Components(Entry):
    command_name = "components"

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.components import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.components import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.components import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.components import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.components import protocol

        return protocol


class _Connectivity(Entry):
    command_name = "connectivity"

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.connectivity import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.connectivity import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.connectivity import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.connectivity import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.connectivity import protocol

        return protocol


class _Bridges(Entry):
    command_name = "bridges"

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.bridges import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.bridges import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.bridges import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.bridges import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.bridges import protocol

        return protocol


class _CutVertices(Entry):
    command_name = "cut-vertices"
    refusal_of_edge = "cut vertices are vertices; for edges, ask for bridges"

    def command(self) -> Callable[..., Request]:
        from kconn_harness._questions.cut_vertices import command

        return command.command

    def printing(self) -> Printing:
        from kconn_harness._questions.cut_vertices import printing

        return printing

    def page(self) -> QuestionPage:
        from kconn_harness._questions.cut_vertices import page

        return page

    def judge(self, truth: Any) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.cut_vertices import judge

        return judge.Judge(truth)

    def protocol(self) -> AnswerForm:
        from kconn_harness._questions.cut_vertices import protocol

        return protocol


# In the order of the help.
QUESTIONS: Final[dict[QuestionName, Entry]] = {
    "subgraphs": _Subgraphs(),
    "hierarchy": _Hierarchy(),
    "components": _Components(),
    "connectivity": _Connectivity(),
    "bridges": _Bridges(),
    "cut-vertices": _CutVertices(),
}


def is_version_1(name: QuestionName, weighted: bool) -> bool:
    """Tell whether version 1 of the reports, the protocol and the suite can hold a question."""
    return QUESTIONS[name].has_version_1 and not weighted
