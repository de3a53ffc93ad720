"""What the tests of the formats share."""

import pytest

import kconn
from kconn._input.files import parse
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source


def read(content, name="graph", **options):
    """Read text or bytes as if from a file of this name."""
    raw = content.encode() if isinstance(content, str) else content
    return parse(Source(name, raw), ReadOptions(**options))


def refusal(content, name="graph", **options):
    """Return the message with which the content is refused."""
    with pytest.raises(kconn.InputError) as caught:
        read(content, name, **options)
    return str(caught.value)


def edges(graph):
    """Return the edges as sorted pairs of labels, with the lesser first if they are undirected."""
    return sorted(edge if graph.directed else tuple(sorted(edge)) for edge in graph.edges())


def pairs(text):
    """Return the edges written as in "a-b b-c"."""
    return sorted(tuple(pair.split("-")) for pair in text.split())


def notices(graph):
    return " | ".join(graph.notices)
