"""Each rule of the forests is needed, and the forger of the campaigns is good enough to show it."""

import json
from random import Random

import pytest

from tests.campaigns import forgery
from tests.campaigns.graphs import random_question
from tests.campaigns.questions import bridges, cut_vertices
from tests.checker.builds import rules_of, without


@pytest.mark.parametrize("module", [bridges, cut_vertices], ids=["bridges", "cut-vertices"])
@pytest.mark.parametrize("rule", sorted(r for r in rules_of("dominators") if "tree" in r))
def test_forgeries_fool_a_checker_that_lacks_a_rule(rule, module):
    lax, random = without(rule, "source"), Random(0)

    def attack():
        for _ in range(1000):
            question = module.pose(random_question(random, most=5), random)
            for _, document in module.forged(question, random):
                forgery.judge(lax, question, json.dumps(document).encode(), pinned=True)

    with pytest.raises(forgery.FalseAcceptanceError):
        attack()
