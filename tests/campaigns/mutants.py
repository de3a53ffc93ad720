"""Small changes to one file of the checker.

cosmic-ray makes most of them. It never leaves anything out, which is how proof checkers usually go
wrong, so each statement and each part of a condition is also removed in turn. Only the function
or class that changes is compiled again.
"""

import ast
import re
from collections.abc import Callable
from copy import deepcopy
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes, get_ast

from tests.checker.builds import SOURCES, compiled

# An operator that needs arguments is left out. So is identity in place of equality, which means
# nothing for machine integers, and arithmetic that no slip of the pen would give.
LEFT_OUT = re.compile(
    r"Variable|Operator_(?!Is)\w+_Is(Not)?$|Binary\w+_(Pow|Mod|Div|.Shift|Bit\w+)$|_(Invert|UAdd)$"
)
# Nor does it mean anything to ask whether a value is above or below a string, or NONE.
TO_AN_ORDER, NO_ORDER = re.compile(r"_(Not)?Eq_[LG]t"), re.compile(r'= (NONE\b|f?")')


class Mutant(NamedTuple):
    scope: str  # the function or class
    lines: range  # of the statement that changes; empty if that runs on import
    make: Callable  # returns the change in words, and the file's code objects


def mutants(name):
    """Yield the mutants of one file. The entry to a program is tested in a process of its own."""
    source, tree = SOURCES[name], ast.parse(SOURCES[name])
    lines = source.splitlines()
    codes = [compiled(ast.Module([node], []), name) for node in tree.body]

    def make(place, start, end, new):
        top = tree.body[place]
        first = min(node.lineno for node in [top, *getattr(top, "decorator_list", [])])
        edited = lines[start[0] - 1][: start[1]] + new + lines[end[0] - 1][end[1] :]
        text = [""] * (first - 1) + lines[first - 1 : start[0] - 1] + [edited]
        code = compiled("\n".join(text + lines[end[0] : top.end_lineno]), name)
        old = " ".join(line.strip() for line in lines[start[0] - 1 : end[0]])
        words = " ".join(edited.partition(" #")[0].split())
        words = f"without {old.partition(' #')[0].strip()}" if words in ("", "pass") else words
        return f"{scope(top, start[0])}: {words}", [*codes[:place], code, *codes[place + 1 :]]

    for start, end, new in [*replacements(source), *removals(tree)]:
        place = next(i for i, node in enumerate(tree.body) if start[0] <= node.end_lineno)
        top = tree.body[place]
        if not isinstance(top, ast.If | ast.Try):
            yield Mutant(
                scope(top, start[0]), reached(top, start[0]), partial(make, place, start, end, new)
            )


def around(top, line, kind):
    """List the nodes of a kind that hold a line, the outermost first."""
    return [n for n in ast.walk(top) if isinstance(n, kind) and n.lineno <= line <= n.end_lineno]


def scope(top, line):
    return ".".join(n.name for n in around(top, line, ast.FunctionDef | ast.ClassDef)) or "module"


def reached(top, line):
    statement = around(top, line, ast.stmt)[-1:]
    if not around(top, line, ast.FunctionDef) or isinstance(statement[0], ast.FunctionDef):
        return range(0)
    return range(statement[0].lineno, line + 1)


def replacements(source):
    """Yield where each of cosmic-ray's changes begins and ends, and its new text."""
    nodes, tree = list(ast_nodes(get_ast(source))), ast.parse(source)
    nodes = [n for n in nodes if n != "*" or n.parent.type == "term"]  # not the * of an argument
    hints = [
        getattr(node, key, None) for node in ast.walk(tree) for key in ("annotation", "returns")
    ]
    hints = [((n.lineno, n.col_offset), (n.end_lineno, n.end_col_offset)) for n in hints if n]
    for name in sorted(plugins.operator_names()):
        if LEFT_OUT.search(name):
            continue
        operator = plugins.get_operator(name)()
        for node in nodes:
            for index, _ in enumerate(operator.mutation_positions(node)):
                hint = any(start <= node.start_pos < end for start, end in hints)
                if not (hint or (TO_AN_ORDER.search(name) and NO_ORDER.search(node.get_code()))):
                    yield replacement(operator, node, index)


def replacement(operator, node, index):
    """Mutate a copy of a node, and return the least span of text that differs."""
    old = node.get_code()
    copy = deepcopy(node, {id(node.parent): node.parent})
    mutated = operator.mutate(copy, index)
    new = "" if mutated is None else mutated.get_code()
    head = agreeing(old, new)
    tail = agreeing(old[head:][::-1], new[head:][::-1])
    line, column = node.get_start_pos_of_prefix()

    def position(at):
        breaks = old.count("\n", 0, at)
        return line + breaks, at - old.rfind("\n", 0, at) - 1 if breaks else column + at

    return position(head), position(len(old) - tail), new[head : len(new) - tail]


def agreeing(one, other):
    """Count the characters with which two texts begin alike."""
    return sum(takewhile(bool, map(str.__eq__, one, other)))


def removals(tree):
    """Yield the span of each statement or condition, with what is left when a part is removed."""
    for node in ast.walk(tree):
        match node:
            case ast.Expr(ast.Constant()):
                left = []  # a docstring
            case ast.Expr() | ast.Assign() | ast.AugAssign() | ast.Raise() | ast.Return():
                left = ["pass"]
            case ast.BoolOp(op, parts):
                rests = [parts[:i] + parts[i + 1 :] for i in range(len(parts))]
                left = [f"({ast.unparse(ast.BoolOp(op, rest))})" for rest in rests]
            case ast.IfExp(body=one, orelse=other):
                left = map(ast.unparse, (one, other))
            case ast.Compare(low, [lower, upper], [middle, high]):
                halves = ast.Compare(low, [lower], [middle]), ast.Compare(middle, [upper], [high])
                left = map(ast.unparse, halves)
            case ast.Call(ast.Name("typed"), [value, *_]):
                left = [ast.unparse(value)]
            case _:
                left = []
        for text in left:
            yield (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset), text
