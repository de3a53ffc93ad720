"""The program that `dot.py` runs: DOT on stdin, and its nodes and edges as JSON on stdout.

Its argument is a JSON list: the folder that holds pygraphviz, the most bytes of memory that it may
take, and the attribute of edges to report. It uses the library's plain calls, which return bytes,
because the text is UTF-8 by now whatever `charset` it declares.
"""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

_NODE = 1  # Graphviz's number for this kind of object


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

    nodes = list(_items(partial(gv.agfstnode, graph), partial(gv.agnxtnode, graph)))
    place = {int(node): v for v, node in enumerate(nodes)}
    edges, redrawn = [], False
    for tail, node in enumerate(nodes):
        for edge in _items(partial(gv.agfstout, graph, node), partial(gv.agnxtout, graph)):
            edges.append((tail, place[int(gv.aghead(edge))], text(edge, weight)))
            redrawn = redrawn or text(edge, b"dir") in ("none", "both", "back")
    next_key = partial(gv.agnxtattr, graph, _NODE)
    keys = map(gv.agattrname, _items(partial(next_key, None), next_key))
    return {
        "directed": bool(gv.agisdirected(graph)),
        "nodes": [None if (name := gv.agnameof(v)) is None else name.decode() for v in nodes],
        "attributes": {key.decode(): [text(node, key) for node in nodes] for key in keys},
        "edges": edges,
        "redrawn": redrawn,
    }


def main() -> None:
    """Read the graph, and print it. Graphviz itself says on stderr what is wrong."""
    folder, memory, weight = json.loads(sys.argv[1])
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
