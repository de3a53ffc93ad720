"""A seeded slice of each campaign, and evidence that the campaigns can fail."""

from collections import Counter
from contextlib import suppress
from importlib import import_module
from random import Random

import pytest

from tests.campaigns import changed_claims, changed_files, forgery, scaling
from tests.campaigns.__main__ import CAMPAIGNS
from tests.campaigns.graphs import random_question
from tests.checker.builds import SOURCES, compiled, load, released, without
from tests.checker.lone_copy import lone_copy

TOOLS = {"agreement": "z3", "mutation": "cosmic_ray", "fuzz": "atheris"}
# Without one of these, a wrong answer passes. A checker that lacks `fan-count` or `path-inside`
# is as unsound, but mostly crashes first.
VITAL = [
    "open-piece",
    "separator-size",
    "cut-size",
    "whole-piece",
    "path-count",
    "path-edge",
    "path-end",
    "shared-vertex",
    "shared-edge",
    "piece-left",
]


@pytest.mark.parametrize("name", CAMPAIGNS)
def test_slice(name):
    if name in TOOLS:
        pytest.importorskip(TOOLS[name], reason=f'{TOOLS[name]} comes with pip install ".[test]"')
    assert import_module(f"tests.campaigns.{name}").run(Random(0), full=False)


def test_the_forgeries_of_version_1_meet_the_released_checker(tmp_path):
    if released() is None:
        pytest.skip("git does not have the commit of the release here")
    figures, random = Counter(), Random(0)
    with lone_copy(tmp_path) as plain:
        forgery.try_question(random_question(random, most=6), tmp_path, plain, random, figures)
    assert figures["got the same verdict from the released checker"] == figures["forgeries"] > 0


@pytest.mark.parametrize("which", ["plain", "source"])
@pytest.mark.parametrize("rule", VITAL)
def test_forgeries_fool_a_checker_that_lacks_a_rule(rule, which):
    lax, random = without(rule, which), Random(0)

    def attack():
        for question in (random_question(random, most=6) for _ in range(1000)):
            for sort, _, text in forgery.forgeries(question, random):
                with suppress(LookupError, AttributeError):  # a checker with a hole may also crash
                    if sort != "damaged in storage":
                        forgery.judge(lax, question, text, pinned=True)

    with pytest.raises(forgery.FalseAcceptanceError):
        attack()


def test_scaling_notices_a_checker_that_rescans_a_hub(monkeypatch):
    careless = SOURCES["cuts"].replace("arcs.end[u] - arcs.first[u] <= len(rest.members)", "True")
    monkeypatch.setitem(scaling.BUILDS, "source", load("source", cuts=[compiled(careless, "cuts")]))
    monkeypatch.setattr(scaling, "FAMILIES", [scaling.hub_in_every_side])
    with pytest.raises(AssertionError, match="hub_in_every_side"):
        scaling.run(Random(0), full=False)


def test_changed_claims_notice_an_audit_that_ignores_what_it_did_not_read(monkeypatch):
    monkeypatch.setattr("kconn_harness._audit.claims.source.account", lambda given: None)
    with pytest.raises(AssertionError, match="right: "):
        changed_claims.run(Random(0), full=True, only=["object of a cut"])


def test_changed_files_notice_a_reader_that_names_nothing(monkeypatch):
    monkeypatch.setattr("kconn._input.files.source.Source.leave_unused", lambda *_: None)
    with pytest.raises(AssertionError, match="without a word"):
        changed_files.run(Random(0), full=False, only=["table"])
