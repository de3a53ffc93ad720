"""Fuzzing of the readers. `test_fuzz.py` runs a seeded slice. For a campaign guided by coverage:

    python -m tests.formats.fuzz -max_total_time=300

That needs atheris, which sees into the scanners only if kconn runs interpreted.
"""

import gzip
import sys
import tempfile
from pathlib import Path
from unittest import mock

if __name__ == "__main__":
    import atheris

    atheris.instrument_imports(include=["kconn._input.files"]).__enter__()

import kconn
from kconn._input.files import FORMATS, dot, limits, parse, plain, table
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source
from kconn._input.files.unpack import _compression, _unpacked
from tests.formats.samples import DIGRAPH6, MORE_SAMPLES, SAMPLES

# The first byte of an input chooses among these.
READINGS = [
    *(("graph", {"format": format}) for format in FORMATS),
    *((name, {}) for name in ("graph", "g.csv", "g.tsv", "g.graph", "g.s6", "g.gml", "g.sif")),
    *(("graph", {"weights": name}) for name in ("weight", "3", "ties")),
    *(("graph", {"labels": name}) for name in ("label", "name")),
    *(("graph", {"header": header}) for header in (True, False)),
    ("graph", {"missing": "skip"}),
    ("graph", {"columns": "3,1"}),
    ("graph", {"columns": "source,2"}),
    ("graph", {"directed": True, "multigraph": True}),
    ("graph", {"directed": False, "multigraph": True}),
]
SEEDS = [
    *(text.encode() for text in (SAMPLES | MORE_SAMPLES).values()),
    b"# a.py\n# GMT Mon Jan  1 00:00:00 2001\n# \na 1\nb {'weight': 2}\nb 0\n",
    b"a: b, c\nb: a\nc:\n",
    b"*Vertices 3 1\n*Matrix\n1 0\n*Arcs :1 x\n2: 1 3 5 [1-2]\n*Partition\n*Vertices 3\n",
    b'{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"from": "a", "to": "b"}, ["b", "a"]]}}',
    b'"from" "to"\n"1" "a" NA\n"2" "a" "b"\n',
    b"| a | b |\n|---|---|\n| 1 | 2 |\n",
    b"% sym dynamic\n1 2 +1 5\n1 2 -1 6\n",
    b"% asym positive\n1 2 3\n",
    b"p ocr 1 1 1 1\n1\n2\n1 2\n",
    DIGRAPH6.encode(),
    b"A title\n\nsource;target;w\na;b;1\nb;c;2\n",
    b'a "b c" {}\n(1, 2) a # note\n',
    b"1,2,3\n4,5,6\n",
    b"% bip unweighted\n1 1\n",
    b"3 2 011\n1 2 3\n1 1 3 3 1\n1 2 1\n",
    b"%%MatrixMarket matrix array complex hermitian\n2 2\n0 0\n1 0\n0 0\n",
    "a,é\n".encode("utf-16"),
    gzip.compress(b"1 2\n", mtime=0),
]
NO_DOT = {"nodes": [], "attributes": {}, "edges": [], "directed": True, "redrawn": False}
NO_DOT |= {"edge attributes": [], "graph attributes": []}
PIECES = [
    *(bytes([byte]) for byte in b' \t\n\r,;|"#%[]{}()<>&:~?-019aepc\0\xff'),
    *(
        b"source",
        b"*",
        b"--",
        b"NA",
        b"99999999999999999999",
        b"\xc2\xa0",
        b"\xef\xbb\xbf",
        b"\xc2\xb2",
    ),
]
CELLS = ["", "a", "b c", "01", "-1", "#", "#a", "%", "{", '"', "é", "source", "target", "type"]
CELLS += ["0", "NA", "pp", "--", "{}", "2.5", "weight", "a:"]


def outcome(data, name, options):
    """Return a graph, or None after a proper refusal. Any other error is a finding."""
    try:
        if kind := _compression(data):
            data = b"".join(_unpacked(name, kind, iter([data])))
        return parse(Source(name, data), ReadOptions(**options))
    except kconn.InputError as error:
        message = str(error)
    assert message.startswith(name), message
    assert "\n" not in message, message
    return None


def content(graph):
    if graph is None:
        return None
    edges = [(edge, graph.weight(*edge)) for edge in graph.edges()]
    return graph.vertices, edges, graph.directed, graph.multigraph, graph.loops


def examine(data):
    """Read one input, and tell whether it held a graph. Two other routes must give the same."""
    name, options = READINGS[data[0] % len(READINGS) if data else 0]
    # Graphviz is not under test, and starting it is slow.
    graphviz = mock.patch.multiple(dot, _ask_graphviz=lambda *_: NO_DOT)
    small = mock.patch.multiple(limits, FREE_VERTICES=100, FREE_EDGES=100, UNPACKED_BYTES=10_000)
    with graphviz, small:
        graph = outcome(data[1:], name, options)
        with mock.patch.multiple(table, _is_plain=lambda *_: False):
            assert content(outcome(data[1:], name, options)) == content(graph)
    if graph is not None:
        assert content(parse(Source("graph", plain.encode(graph)), ReadOptions())) == content(graph)
    return graph is not None


def mutated(chance):
    """Return a seed with a few edits, after a byte that chooses how it is read."""
    data = bytearray(chance.choice(SEEDS))
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(data) + 1)
        size = chance.choice([0, 0, 1, 1, 2, 8, len(data)])
        copied = data[chance.randrange(len(data) + 1) :][:12]
        data[at : at + size] = chance.choice([b"", copied, *chance.choices(PIECES, k=4)])
    reading = chance.choice([len(FORMATS), chance.randrange(len(READINGS))])
    return bytes([reading]) + data


def small_table(chance):
    """Return a few rows of awkward cells, after a byte that chooses how they are read."""
    delimiter = chance.choice([" ", " ", "\t", ",", ";", ", "])
    cells = [*chance.sample(CELLS, 3), "1", "2", "3"]
    width = chance.randint(2, 4)
    widths = chance.choices([width, width, width, chance.randrange(6)], k=chance.randint(1, 6))
    text = "".join(delimiter.join(chance.choices(cells, k=size)) + "\n" for size in widths)
    return bytes([chance.randrange(len(FORMATS), len(READINGS))]) + text.encode()


def main():
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS):
            Path(corpus, str(number)).write_bytes(bytes([len(FORMATS)]) + seed)
        atheris.Setup([*sys.argv, "-max_len=600", "-timeout=10", corpus], examine)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
