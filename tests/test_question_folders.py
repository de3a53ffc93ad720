"""The shared code of the harness names no question, and imports nothing by a computed name."""

import ast
from typing import get_args

import pytest

import kconn_harness
from kconn.internal import QuestionName
from kconn_harness._questions.table import QUESTIONS
from tests.backend.support import python
from tests.support import ROOT

HARNESS = ROOT / "harness"
PACKAGE = HARNESS / "kconn_harness"
FOLDERS = {path.parent.name for path in PACKAGE.glob("_questions/*/__init__.py")}

NAMES = {*QUESTIONS, *(name.replace("-", "_") for name in QUESTIONS)}
# These two are also a key of many reports and a tag of some cases, so only their use tells.
HOMONYMS = {"connectivity", "components"}
# The public functions that ask one question, and the classes of their answers.
OWN_TO_A_QUESTION = NAMES | {"solve", "Result", "Subgraph", "Block"}
OWN_TO_A_QUESTION |= {name.title().replace("-", "") for name in QUESTIONS}
LOADERS = {"import_module", "__import__", "runpy", "pkgutil", "exec", "exec_module", "load_module"}


def literals(node):
    """Yield a literal, or the items of a literal collection."""
    for item in getattr(node, "elts", None) or getattr(node, "keys", None) or [node]:
        if isinstance(item, ast.Constant):
            yield item.value


def in_place_of_a_name(node):
    """Return the parts of a node in which a string can only be the name of a question."""
    match node:
        case ast.Compare(ops=[ast.Eq() | ast.NotEq()]):
            return [node.left, *node.comparators]
        case ast.Compare(ops=[ast.In() | ast.NotIn()]):
            return node.comparators
        case ast.MatchValue():
            return [node.value]
        case ast.keyword(arg="question"):
            return [node.value]
        case ast.Subscript(value=ast.Name(id="QUESTIONS")):
            return [node.slice]
        case ast.Call() if ast.unparse(node.func).endswith(("Question", "Variant")):
            return node.args[:1]
    return []


def imported(node):
    if isinstance(node, ast.ImportFrom):
        return [f"{node.module}.{alias.name}" for alias in node.names]
    return [alias.name for alias in node.names] if isinstance(node, ast.Import) else []


def named_questions(source):
    found = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and node.value in NAMES - HOMONYMS:
            found.add(node.value)
        for part in in_place_of_a_name(node):
            found |= HOMONYMS.intersection(literals(part))
        dotted = [ast.unparse(node)] if isinstance(node, ast.Attribute) else imported(node)
        for words in (name.split(".") for name in dotted):
            if words[0] == "kconn" and words[-1] in OWN_TO_A_QUESTION:
                found.add(f"kconn.{words[-1]}")
            if "_questions" in words:
                found |= FOLDERS.intersection(words)
    return found


def loaders(source):
    words = set()
    for node in ast.walk(ast.parse(source)):
        words |= {getattr(node, "id", None), getattr(node, "attr", None)}
        words |= {word for name in imported(node) for word in name.split(".")}
    return words & LOADERS


def findings(search, folder, paths):
    found = {p.relative_to(folder).as_posix(): search(p.read_text("utf-8")) for p in paths}
    return {name: words for name, words in found.items() if words}


def test_shared_code_names_no_question():
    """The adapters are not shared code: they are the programs under test."""
    own = {PACKAGE / "_adapters", *(PACKAGE / "_questions" / folder for folder in FOLDERS)}
    shared = [path for path in PACKAGE.rglob("*.py") if own.isdisjoint(path.parents)]
    shared.remove(PACKAGE / "_questions" / "table.py")
    assert findings(named_questions, PACKAGE, shared) == {
        "_questions/__init__.py": {"subgraphs"},  # the default question
        # Every judge gets the cuts and paths of its findings from this function.
        "_audit/witnesses.py": {"kconn.connectivity", "kconn.Connectivity"},
        "_audit/claims/blocks.py": {"kconn.Block"},  # a claim of sets may be a whole hierarchy
        "_audit/claims/parts.py": {"connectivity"},  # the key that says "edge" or "vertex"
    }


def test_only_the_function_that_a_user_names_is_imported_by_name():
    serve = "kconn_harness/_adapters/serve.py"
    assert findings(loaders, HARNESS, HARNESS.rglob("*.py")) == {serve: {"import_module"}}
    assert (HARNESS / serve).read_text("utf-8").count("import_module(") == 1


@pytest.mark.parametrize(
    "line",
    [
        'KEYS = {"cut_vertices": 1}',
        'def f(question="subgraphs"): ...',
        'case.question != "connectivity"',
        'name in ("components", other)',
        'match name:\n    case "components": ...',
        'QUESTIONS["connectivity"]',
        'kconn.Question("components", k=2)',
        'cases(question="connectivity")',
        "isinstance(answer, kconn.CutVertices)",
        "from kconn import solve",
        "from kconn_harness._questions import hierarchy",
        "def f():\n    from kconn_harness._questions.vertex_sets.page import SetsDrawer",
    ],
)
def test_each_way_to_name_a_question_is_found(line):
    assert named_questions(line)


@pytest.mark.parametrize(
    "line",
    [
        "from importlib import import_module as load",
        "importlib.import_module(name)",
        "__import__(name)",
        "import runpy",
        "spec.loader.exec_module(module)",
    ],
)
def test_each_way_to_import_by_name_is_found(line):
    assert loaders(line)


def test_each_question_has_an_entry_in_its_own_folder():
    homes = {name: type(entry).__module__.split(".")[-2] for name, entry in QUESTIONS.items()}
    assert homes == {name: name.replace("-", "_") for name in get_args(QuestionName)}


def test_each_public_name_is_found_on_first_use():
    names = kconn_harness.__all__
    assert [getattr(kconn_harness, name).__name__ for name in names] == names


@pytest.mark.parametrize(
    ("line", "unneeded"),
    [
        (
            "from kconn_harness.cli import main; main(['bridges', 'examples/islands.txt'])",
            ["._audit", "._conform", "._drawing", "._suite", ".page", ".protocol", "kconn_oracles"],
        ),
        ("from kconn_harness import audit", ["typer", "._conform", "._drawing", "._suite"]),
    ],
)
def test_imports_are_lazy(line, unneeded):
    loaded = python("-c", f"{line}; import sys; print(*sys.modules)").split()
    assert "kconn_harness._questions.table" in loaded
    assert [name for name in loaded if any(part in name for part in unneeded)] == []
