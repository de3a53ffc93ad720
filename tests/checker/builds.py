"""The checkers that every table and campaign runs, and that must agree.

"plain" is checker.py alone, "source" is the tuned checker on a bare interpreter, and "compiled" is
the tuned checker as installed, if it was compiled. Each has the names of checker.py.
"""

import ast
import subprocess
import sys
from functools import cache, partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from unittest import mock

from tests.support import ROOT

FOLDER = ROOT / "certificates" / "kconn_check"
PATH = FOLDER / "checker.py"
RELEASE = "429eb3c"  # the commit of the first release
# The files that decide a verdict, by their names without folder and suffix.
PATHS = {path.stem: path for path in [PATH, *sorted(FOLDER.glob("_fast/**/[a-z]*.py"))]}
SOURCES = {name: path.read_text(encoding="utf-8") for name, path in PATHS.items()}


def build(*files):
    """Gather checker.py and these files of the tuned checker, whose names take precedence."""
    modules = [import_module("kconn_check.checker")]
    modules += [import_module(f"kconn_check._fast.{name}") for name in files]
    names = {name: value for module in modules for name, value in vars(module).items()}
    if files:
        names["main"] = partial(
            names["main"], check=names["check"], parse_graph=names["parse_graph"]
        )
        modules = [module for name, module in sys.modules.items() if "kconn_check." in name]
    return SimpleNamespace(**names, modules=modules)


def tuned():
    return build("reader", "graph", "single_cuts", "questions")


def compiled(code, name):
    return compile(code, str(PATHS[name]), "exec")


@cache
def unchanged(name):
    return [compiled(SOURCES[name], name)] if name in SOURCES else []


def load(which, **changed):
    """Import "plain" or "source" afresh. A file that is named runs the given code instead."""

    class Importer:
        def find_spec(self, name, *_):
            return ModuleSpec(name, self, is_package=True) if name.startswith("kconn_") else None

        def create_module(self, _):
            return None

        def exec_module(self, module):
            name = module.__name__.rpartition(".")[2]
            for code in changed.get(name) or unchanged(name):
                exec(code, vars(module))

    with mock.patch.dict(sys.modules), mock.patch("sys.meta_path", [Importer(), *sys.meta_path]):
        for name in [name for name in sys.modules if name.startswith("kconn_check")]:
            del sys.modules[name]
        sys.modules["librt.vecs"] = sys.modules["mypy_extensions"] = None  # a bare interpreter
        return build() if which == "plain" else tuned()


def named_rule(node):
    """Return the rule that a statement enforces, or None."""
    match node:
        case ast.Raise(ast.Call(ast.Name("MalformedError" | "RejectedError"), [rule, *_])):
            return rule.value
        case ast.Expr(ast.Call(ast.Name("require"), [_, rule, *_])):
            return rule.value
    return None


def rules_of(*names):
    """Return the rules that some files can name."""
    nodes = [node for name in names for node in ast.walk(ast.parse(SOURCES[name]))]
    return set(map(named_rule, nodes)) - {None}


def without(rule, which):
    """Return "plain" or "source", changed so that it never enforces one rule."""

    class Remover(ast.NodeTransformer):
        def visit(self, node):
            removed = named_rule(node) == rule
            return ast.copy_location(ast.Pass(), node) if removed else self.generic_visit(node)

    names = [name for name, source in SOURCES.items() if f'"{rule}"' in source]
    return load(which, **{n: [compiled(Remover().visit(ast.parse(SOURCES[n])), n)] for n in names})


@cache
def released():
    """Return the first release's checker, or None if the history of this checkout lacks it."""
    command = ["git", "show", f"{RELEASE}:certificates/kconn_check/checker.py"]
    try:
        source = subprocess.check_output(command, cwd=ROOT, stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return None
    module = sys.modules["released_checker"] = ModuleType("released_checker")  # for dataclasses
    exec(source, vars(module))
    return module


RULES = rules_of("checker")
INSTALLED = tuned()
BUILDS = {which: load(which) for which in ("plain", "source")}
if not sys.modules[INSTALLED.check.__module__].__file__.endswith(".py"):
    BUILDS["compiled"] = INSTALLED
