"""Speak the batch protocol for a Python function: `python serve.py MODULE:FUNCTION`.

It first writes the library's version, if it knows one, and the line `end`, to say that it is ready.
"""

from __future__ import annotations

import operator
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial, reduce
from importlib import import_module
from typing import Any, NoReturn, TextIO

BUILT_IN = "built-in/"  # before LIBRARY:FUNCTION, it names a function of this folder
_FOLDER = os.path.dirname(os.path.abspath(__file__))


def run(function: str | Callable[..., Any], stdin: int, stdout: int) -> NoReturn:
    """Serve cases until they end or the function fails. What it prints goes to the log."""
    try:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        with open(2, "w", 1, errors="backslashreplace", closefd=False) as log:
            sys.stdout = sys.stderr = log
            # The pipes stay open until the process ends, so the log is whole when they close.
            requests, replies = open(stdin), open(stdout, "w")  # noqa: SIM115
            try:
                loaded, version = _load(function) if isinstance(function, str) else (function, "")
                print(version, "end", sep="\n", file=replies, flush=True)
                _serve(loaded, requests, replies)
            except BaseException:
                traceback.print_exc(limit=-8)
    finally:
        os._exit(1)


def adapter_for(library: str) -> Any:
    """Import a built-in adapter, and with it its library."""
    adapter: object
    if library == "networkx":
        from . import networkx_functions as adapter
    elif library == "igraph":
        from . import igraph_functions as adapter
    elif library == "rustworkx":
        from . import rustworkx_functions as adapter
    elif library == "scipy":
        from . import scipy_functions as adapter
    else:
        from . import kconn_functions as adapter
    return adapter


def _load(name: str) -> tuple[Callable[..., Any], str]:
    module, _, attribute = name.partition(":")
    if module.startswith(BUILT_IN):
        library = module.rpartition("/")[2]
        for variable in list(os.environ):  # NetworkX reads these on import, to choose a backend
            if variable.startswith(("NETWORKX_BACKEND_PRIORITY", "NETWORKX_AUTOMATIC_BACKENDS")):
                del os.environ[variable]
        adapter = adapter_for(library)
        adapted = getattr(adapter, attribute, None) or partial(adapter.unchanged, attribute)
        return adapted, sys.modules[library].__version__
    _prefer_current_folder(module.partition(".")[0])
    function: Any = reduce(getattr, attribute.split("."), import_module(module))
    if not callable(function):
        raise TypeError(f"{attribute} is not a function")
    return function, ""


def _prefer_current_folder(top: str) -> None:
    """Let the user's file win over a module of the same name, even one that is loaded already."""
    here = os.getcwd()
    sys.path.insert(0, here)
    loaded = getattr(sys.modules.get(top), "__file__", None)
    for path in os.path.join(here, f"{top}.py"), os.path.join(here, top, "__init__.py"):
        if loaded and os.path.isfile(path) and os.path.realpath(loaded) != os.path.realpath(path):
            sys.modules.pop(top, None)


def _serve(function: Callable[..., Any], requests: TextIO, replies: TextIO) -> None:
    for header in requests:
        n, m, k, connectivity, direction, *more = header.split()
        edges = [tuple(map(int, next(requests).split())) for _ in range(int(m))]
        pair = map(int, more[2:4]) if "between" in more else ()
        write = _WRITERS[more[0] if more else "subgraphs"]
        try:
            answer = function(int(n), edges, int(k), connectivity, direction == "directed", *pair)
            lines = [*write(answer), "end"]
        except NotImplementedError:
            lines = ["unsupported"]
        print("\n".join(lines), file=replies, flush=True)


# Each writer puts integers as the protocol wants them, and all else so that the judge refuses it.


def _sets(answer: object) -> list[str]:
    return [_words(members) for members in _items(answer)]


def _vertices(answer: object) -> list[str]:
    return [_words(answer)]


def _blocks(answer: object) -> Iterator[str]:
    for block in _items(answer):
        parts = list(_items(block))
        yield f"{_word(parts[0])}: {_words(parts[1])}" if len(parts) == 2 else _refused(block)


def _connectivity(answer: object) -> Iterator[str]:
    parts = answer if isinstance(answer, Mapping) else {"value": answer}
    yield from map(_refused, set(parts) - {"value", "cut", "paths", "amounts"})
    if "value" in parts:
        yield f"value: {_word(parts['value'])}"
    if parts.get("cut") is not None:
        yield from _cut(parts["cut"])
    if "paths" in parts:
        paths = list(_items(parts["paths"]))
        amounts = list(_items(parts.get("amounts", [1] * len(paths))))
        yield "path:" if len(amounts) == len(paths) else _refused(amounts)
        for place, path in enumerate(paths[: len(amounts)]):
            yield f"path of weight {_word(amounts[place])}: {_words(path)}"


def _cut(cut: object) -> Iterator[str]:
    if not isinstance(cut, Mapping) or not set(cut) <= {"separator", "edges", "side"}:
        yield _refused(cut)
        return
    if "side" in cut:
        yield f"side: {_words(cut['side'])}"
    if "separator" in cut:
        yield f"vertex: {_words(cut['separator'])}"
    if "edges" in cut:
        yield "edge:"
        yield from (f"edge: {_words(edge)}" for edge in _items(cut["edges"]))


def _items(value: object) -> Iterable[Any]:
    return value if isinstance(value, Iterable) else [value]


def _words(vertices: object) -> str:
    return " ".join(map(_word, vertices)) if isinstance(vertices, Iterable) else _refused(vertices)


def _word(vertex: Any) -> str:
    return str(operator.index(vertex)) if hasattr(vertex, "__index__") else _refused(vertex)


def _refused(value: object) -> str:
    return "".join(f"<{type(value).__name__}:{value!r:.20}>".split())


_WRITERS: dict[str, Callable[[object], Iterable[str]]] = {
    "subgraphs": _sets,
    "hierarchy": _blocks,
    "components": _sets,
    "connectivity": _connectivity,
    "bridges": _sets,
    "cut-vertices": _vertices,
}

if __name__ == "__main__":
    sys.path = [entry for entry in sys.path if os.path.realpath(entry) != os.path.realpath(_FOLDER)]
    __package__, __path__ = __name__, [_FOLDER]  # for the relative imports of `adapter_for`
    run(sys.argv[1], os.dup(0), os.dup(1))
