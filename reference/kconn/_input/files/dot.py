"""Graphviz DOT, read by Graphviz's own parser, which the extra `dot` installs.

That parser reports to stderr, has no limit on memory or time, and passes over whatever follows
the first graph. So it runs in a child process, `dot_child.py`, and gets the first graph alone.
"""

import importlib.util
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

from kconn._engine.ints import NONE
from kconn._input.files import limits
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import EdgeCollector, ParsedGraph
from kconn._input.files.source import Source

_CHILD = Path(__file__).with_name("dot_child.py")
_TOKEN = re.compile(
    rb'(?P<comment>/\*.*?(?:\*/|\Z)|(?://|#)[^\n]*)|"(?:[^"\\]|\\.)*+"?|[{}<]|[^\s{}<"/#]+|/',
    re.DOTALL,
)
_ANGLE_BRACKET = re.compile(rb"[<>]")
_KEYWORDS = (b"strict", b"graph", b"digraph")


def read_dot(source: Source, options: ReadOptions) -> ParsedGraph:
    """Read the first graph. A subgraph at an end of an edge stands for all its nodes."""
    end, graphs = _first_graph(source)
    found = _ask_graphviz(source, source.data[:end], options)
    edges = EdgeCollector(options, default_weight=1 if options.weights == "weight" else NONE)
    labels = found["nodes"]
    if None in labels:
        raise source.error("Graphviz drops the name of a node that starts with %; rename it")
    for label in labels:
        edges.add_vertex(label)
    for attribute, texts in found["attributes"].items():
        for vertex, text in enumerate(texts):
            edges.set_attribute(vertex, attribute, _unescaped(text, labels[vertex]))
    for tail, head, weight in found["edges"]:
        edges.add_edge(labels[tail], labels[head])
        edges.add_weight(weight)
    edges.edge_attributes.update(found["edge attributes"])
    source.name_unused("graph attributes", found["graph attributes"])
    if found["directed"] and found["redrawn"]:
        source.doubt("`dir` draws some arcs another way; each was read from left to right")
    source.count_graphs(graphs)
    parsed = edges.graph(found["directed"])
    parsed.as_listed = False  # Graphviz sorts them by their tails
    return parsed


def _unescaped(text: str, node: str) -> str:
    """In the value of an attribute, a backslash and N stand for the name of the node."""
    return "\\".join(part.replace("\\N", node) for part in text.split("\\\\"))


def _first_graph(source: Source) -> tuple[int, int]:
    """Return where the first graph ends, and the number of graphs. Refuse any other text."""
    data, position, depth, between = source.data, 0, 0, True
    ends: list[int] = []
    while token := _TOKEN.search(data, position):
        position = token.end()
        if token["comment"]:
            continue
        if between and token[0].lower() not in _KEYWORDS:
            problem = f"expected `graph` or `digraph`, not {token[0].decode()[:40]!r}"
            raise source.error(problem, data.count(b"\n", 0, token.start()) + 1)
        if token[0] == b"<":
            position = _end_of_html(data, position)
        depth += (token[0] == b"{") - (token[0] == b"}")
        if between := token[0] == b"}" and depth == 0:
            ends.append(position)
    if not (between and ends):
        raise source.error("the graph has no closing }, so the file is cut off or is not DOT")
    return ends[0], len(ends)


def _end_of_html(data: bytes, position: int) -> int:
    depth = 1
    for bracket in _ANGLE_BRACKET.finditer(data, position):
        depth += 1 if bracket[0] == b"<" else -1
        if depth == 0:
            return bracket.end()
    return len(data)


def _ask_graphviz(source: Source, text: bytes, options: ReadOptions) -> Any:
    library = importlib.util.find_spec("pygraphviz")
    if library is None or library.origin is None:
        raise source.error("this is Graphviz DOT; to read it, run `pip install 'kconn[dot]'`")
    memory = limits.DOT_BYTES + limits.DOT_RATIO * len(text)
    seconds = limits.DOT_SECONDS + len(text) // limits.DOT_BYTES_A_SECOND
    folder = str(Path(library.origin).parent.parent)
    request = [folder, os.getpid(), memory, seconds, options.weights or "weight"]
    command = [sys.executable, "-I", str(_CHILD), json.dumps(request)]
    too_slow = source.error(
        f"needs over {seconds:,} seconds, the limit for DOT of this size; list its edges one by one"
    )
    try:  # The child limits its own CPU time. The clock is for systems on which it cannot.
        child = subprocess.run(command, input=text, capture_output=True, timeout=6 * seconds)
    except subprocess.TimeoutExpired:
        raise too_slow from None
    if child.returncode == -getattr(signal, "SIGPROF", signal.SIGTERM):
        raise too_slow
    complaint = child.stderr.decode(errors="replace").strip()
    if child.returncode == 0 and not complaint:
        return json.loads(child.stdout)
    if re.search(r"out of memory|allocation fail|MemoryError", complaint):
        raise source.error(f"needs over {memory:,} bytes, the limit for DOT of this size")
    said = " ".join(complaint.partition("\n")[0].split())[:200] or "it stopped without a reason"
    raise source.error(f"Graphviz cannot read this as DOT: {said}")
