"""One call of a NetworkX function, with its arguments by name."""

from functools import cache
from inspect import Signature, signature
from typing import Any

import networkx as nx

from kconn_networkx import _functions


class Call:
    """The arguments are bound as the installed NetworkX binds them, or else raise `TypeError`.

    kconn's version of a function has only the parameters that it honours. So a parameter that a
    later NetworkX adds is harmless at its default, and is otherwise listed in `unhonoured`.
    """

    def __init__(self, name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
        theirs, ours = _signatures(name)
        given = theirs.bind(*args, **kwargs).arguments
        self.name = name
        self.graph: Any = given.pop(next(iter(theirs.parameters)))  # the first parameter
        self.arguments = {key: value for key, value in given.items() if key in ours.parameters}
        self.unhonoured = [
            key
            for key, value in given.items()
            if key not in ours.parameters and value is not theirs.parameters[key].default
        ]

    def run(self) -> object:
        """Answer with kconn."""
        return getattr(_functions, self.name)(self.graph, **self.arguments)


@cache
def _signatures(name: str) -> tuple[Signature, Signature]:
    theirs = getattr(nx.connectivity, name, None) or getattr(nx, name)
    return signature(theirs), signature(getattr(_functions, name))
