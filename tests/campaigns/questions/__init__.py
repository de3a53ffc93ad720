"""What the campaigns know of each question. Every module here takes part in all of them.

A module is named after its question, and has these functions. An answer is any hashable value,
in one form, so that two of them compare with `==`.

    pose(question, random)    Turn a random question about subgraphs into one of its own.
    every(graph)              List all its questions about the graph of a `Question`.
    expected(answer)          The answer, from what `kconn_oracles.ask` returns,
    found(result)             from what the solver returns,
    proved(verdict)           from the checker's verdict, whose names are "0", "1" and so on,
    by_igraph(question)       and from igraph, or None if that cannot tell.
    forged(question, random)  Yield answers, true and false, each with its most plausible
                              certificate as a document.

Its forgeries must trip every rule of the rule file of its own name, or of those in `RULE_FILES`,
apart from any `OTHER_RULES` that cannot apply to it.
"""

from importlib import import_module
from pkgutil import iter_modules


def chosen(only=None):
    """Return the modules by name: all of them, or those in `only`."""
    names = [module.name for module in iter_modules(__path__) if not only or module.name in only]
    assert names, f"no question is called {only}"
    return {name: import_module(f"{__name__}.{name}") for name in names}
