"""The program that `dot.py` runs: DOT on stdin, and its nodes and edges as JSON on stdout.

Its argument is a JSON list: the folder that holds pygraphviz, the parent's process id, the limits
on memory and CPU time, and the attribute of edges to report. It uses the library's plain calls,
which return bytes, because the text is UTF-8 by now whatever `charset` it declares.
"""

import json
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

_GRAPH, _NODE, _EDGE = range(3)  # Graphviz's numbers for the kinds of object
_PR_SET_PDEATHSIG = 1  # asks Linux for a signal when the parent ends


def _items(first: Callable[[], Any], after: Callable[[Any], Any]) -> Iterator[Any]:
    """Follow one of Graphviz's lists, which end in None or in an exception."""
    with suppress(StopIteration):
        item = first()
        while item is not None:
            yield item
            item = after(item)


def _describe(gv: Any, graph: Any, weight: bytes) -> dict[str, Any]:
    def text(item: Any, attribute: bytes) -> str:
        return bytes(gv.agget(item, attribute) or b"").decode()

    def keys(kind: int) -> list[str]:
        after = partial(gv.agnxtattr, graph, kind)
        return [gv.agattrname(key).decode() for key in _items(partial(after, None), after)]

    nodes = list(_items(partial(gv.agfstnode, graph), partial(gv.agnxtnode, graph)))
    place = {int(node): v for v, node in enumerate(nodes)}
    edges, redrawn = [], False
    for tail, node in enumerate(nodes):
        for edge in _items(partial(gv.agfstout, graph, node), partial(gv.agnxtout, graph)):
            edges.append((tail, place[int(gv.aghead(edge))], text(edge, weight)))
            redrawn = redrawn or text(edge, b"dir") in ("none", "both", "back")
    return {
        "directed": bool(gv.agisdirected(graph)),
        "nodes": [None if (name := gv.agnameof(v)) is None else name.decode() for v in nodes],
        "attributes": {key: [text(node, key.encode()) for node in nodes] for key in keys(_NODE)},
        "edge attributes": keys(_EDGE),
        "graph attributes": keys(_GRAPH),
        "edges": edges,
        "redrawn": redrawn,
    }


def _end_with(parent: int, seconds: int) -> None:
    """Have the system end this process, since no Python code runs while Graphviz parses."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() != parent:
            sys.exit(1)


def main() -> None:
    """Read the graph, and print it. Graphviz itself says on stderr what is wrong."""
    folder, parent, memory, seconds, weight = json.loads(sys.argv[1])
    _end_with(parent, seconds)
    sys.path.append(folder)
    from pygraphviz import graphviz as gv

    with suppress(ImportError, ValueError, OSError):  # not every system can limit memory
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    try:
        graph = gv.agread(sys.stdin.buffer, None)
    except ValueError:
        sys.exit(1)
    sys.stdout.write(json.dumps(_describe(gv, graph, weight.encode())))


if __name__ == "__main__":
    main()
