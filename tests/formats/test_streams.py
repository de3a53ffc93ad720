"""Streams of graph6, sparse6 and digraph6."""

import gzip
import os

import pytest

import kconn
from kconn._input.files.graph6 import read_stream
from tests.formats.reading import edges, pairs


@pytest.mark.interpreted
@pytest.mark.parametrize(
    "save",
    [str.encode, lambda text: gzip.compress(text.encode()), lambda text: text.encode("utf-16")],
    ids=["plain", "gzip", "UTF-16"],
)
def test_the_three_formats_may_be_mixed(save, tmp_path):
    (path := tmp_path / "stream").write_bytes(save(">>graph6<<A_\n\n&AO\n:An\n;n\nA_"))
    assert [(graph.format, edges(graph)) for graph in read_stream(path)] == [
        ("graph6", pairs("0-1")),
        ("digraph6", pairs("0-1")),
        ("sparse6", pairs("0-1")),
        ("sparse6", []),
        ("graph6", pairs("0-1")),
    ]


def test_a_line_may_span_blocks(tmp_path):
    (path := tmp_path / "stream").write_text("E~~w\n" * 14_000)
    assert [graph.edge_count for graph in read_stream(path)] == [15] * 14_000


def test_a_bad_line_is_refused_in_its_turn(tmp_path):
    (path := tmp_path / "stream").write_text("A_\nDQ\n")
    stream = read_stream(path)
    assert next(stream).edge_count == 1
    with pytest.raises(kconn.InputError, match=r"line 2: .* cut off"):
        next(stream)


def test_a_graph_arrives_before_its_pipe_is_closed(monkeypatch):
    reading, writing = os.pipe()
    os.set_blocking(reading, False)  # so that reading too far ends the stream, and cannot hang
    with open(reading) as stdin, open(writing, "wb", buffering=0) as pipe:
        monkeypatch.setattr("sys.stdin", stdin)
        stream = read_stream("-")
        for line, count in (b"A_\n", 1), (b"Bw\n", 3):
            pipe.write(line)
            assert next(stream).edge_count == count
