"""The pages on version 2 hold for the checker as it is."""

import inspect
import re

import pytest

from kconn_check import checker
from tests.checker.builds import RULES
from tests.support import ROOT

FOLDER = ROOT / "docs" / "certificates"
PAGES = {path.stem: path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("*.md"))}


@pytest.mark.parametrize("name", sorted(PAGES.keys() - {"README"}))
def test_the_examples_are_accepted(name):
    graph, *certificates = re.findall(r"```json(.*?)```", PAGES[name], re.DOTALL)
    plain = checker.parse_graph(graph.encode())
    assert {checker.check(plain, text.encode()).question for text in certificates} == {name}


def test_every_question_is_specified():
    for question in checker.PROOFS:
        assert re.search(rf"^\| .*`{question}`.*\.md\)", PAGES["README"], re.MULTILINE), question


def test_the_specification_has_exactly_the_checkers_rules():
    table = (ROOT / "docs" / "certificate.md").read_text(encoding="utf-8").partition("## Rules")[2]
    table = table.partition("\n## ")[0]
    first_cells = re.findall(r"^\|([^|]*)", table, re.MULTILINE)
    version_1 = set(re.findall(r"`(.+?)`", "".join(first_cells)))
    later = {rule for rule in RULES if any(f"`{rule}`" in page for page in PAGES.values())}
    assert version_1 | later == RULES


def test_each_rule_of_a_proof_is_a_function_of_its_name():
    for rule in RULES - set(checker.MALFORMED):
        assert f'"{rule}"' in inspect.getsource(getattr(checker, rule.replace("-", "_"))), rule
