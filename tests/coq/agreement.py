"""Certificates go to the proved checker and to the Python one, which must give the same verdict."""

import json
from types import SimpleNamespace

from tests.campaigns.forgery import options
from tests.campaigns.questions import chosen
from tests.checker.builds import INSTALLED
from tests.checker.table import write_graph
from tests.coq.program import run_many

ACCEPTED = "accepted by both, with the same answer"
MODULES = chosen()


def verdicts(graph, texts, folder, pin=lambda: ()):
    """Yield Python's verdict, or None, and the proved checker's lines, once they have agreed.

    `pin` returns the k and the kind to ask for, or nothing.
    """
    write_graph(graph, folder / "graph")
    commands, expected = [], []
    for number, text in enumerate(texts):
        path, asked = folder / str(number), pin()
        path.write_bytes(text)
        commands.append([folder / "graph", path, "--list", *options(*asked)])
        try:
            expected.append(INSTALLED.check(graph, INSTALLED.read_file(str(path)), *asked))
        except INSTALLED.CheckError:
            expected.append(None)
    for text, verdict, (status, lines) in zip(texts, expected, run_many(commands), strict=True):
        story = f"Python says {verdict} and the proved checker {lines} for {graph} and {text}"
        if verdict is None:
            assert status in (1, 2), story
        else:
            assert (status, lines[0]) == (0, str(verdict)), story
            assert_same_answer(verdict, [json.loads(line) for line in lines[1:]], story)
        yield verdict, lines


def assert_same_answer(verdict, listed, story):
    """Compare what `--list` has printed with a verdict. Vertex i must have the name "i"."""
    module = MODULES[verdict.question.replace("-", "_")]
    if verdict.question == "connectivity":  # the value is in the first line
        cut = {key: list(map(int, getattr(verdict.answer, key))) for key in ("side", "separator")}
        assert listed == ([cut] if cut["side"] else []), story
        return
    if verdict.question == "hierarchy":
        listed = [SimpleNamespace(**block) for block in listed]
    if verdict.question == "bridges":
        listed = list(map(tuple, listed))
    assert len(listed) == len(module.proved(verdict)), story
    assert module.expected(listed) == module.proved(verdict), story


def outcome(verdict, lines):
    if verdict is None:
        return f"refused by both; the proved checker names {lines[0].split()[-1]}"
    return ACCEPTED
