"""Small files that ask for much memory are refused by name, under a cap of 1 GB."""

import bz2
import gzip
import lzma
import random
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

import kconn
from kconn._input.files import limits
from tests.formats.reading import refusal
from tests.support import run_kconn

resource = pytest.importorskip("resource")

EDGES = b"1 2\n" * 2**21  # 8 MiB
NOISE = random.Random(0).randbytes(2**22).hex().encode()
ENTITIES = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
BOMBS = {
    "gzip": (lambda: gzip.compress(EDGES) * 512, "compression bomb"),
    "gzip after noise": (
        lambda: gzip.compress(NOISE, 1) + gzip.compress(EDGES) * 512,
        "compression bomb",
    ),
    "bzip2": (lambda: bz2.compress(b"\n" * 2**23) * 512, "compression bomb"),
    "xz": (lambda: lzma.compress(EDGES, preset=0) * 512, "compression bomb"),
    "dimacs": (lambda: b"p edge 2000000000 1\ne 1 2\n", "claims 2,000,000,000 vertices"),
    "pace": (lambda: b"p tw 90000000 1\n1 2\n", "claims 90,000,000 vertices"),
    "edges": (lambda: b"p tw 2 9000000000\n1 2\n", "promises 9,000,000,000 edges"),
    "konect": (lambda: b"% bip unweighted\n% 1 1 9000000000\n1 1\n", "claims 9,000,000,001"),
    "metis.graph": (lambda: b"9000000000 1\n2\n1\n", "claims 9,000,000,000 vertices"),
    "mtx": (
        lambda: b"%%MatrixMarket matrix coordinate pattern general\n9000000000 9000000000 0\n",
        "claims 9,000,000,000 vertices",
    ),
    "dense mtx": (
        lambda: b"%%MatrixMarket matrix array real general\n900000 900000\n1\n",
        "promises 810,000,000,000 numbers",
    ),
    "sparse6": (lambda: b":~~~~~~~~\n", "claims 68,719,476,735 vertices"),
    "graph6.g6": (lambda: b"~~~~~~~~\n", "68,719,476,735 vertices need"),
    "entities": (
        lambda: f'<!DOCTYPE g [<!ENTITY e0 "x">{ENTITIES}]><graphml a="&e10;"/>'.encode(),
        "XML bomb",
    ),
    "long line": (lambda: gzip.compress(b"1 " * 2**22), "characters, so this is no edge list"),
    "deep xml": (lambda: b"<graphml>" + b"<a>" * 10**6, "nested more than"),
    "pajek": (lambda: b"*Vertices 9000000000\n*Arcs\n", "claims 9,000,000,000 vertices"),
    "pajek matrix": (lambda: b"*Vertices 90000\n*Matrix\n1\n", "promises 8,100,000,000 entries"),
    "counts": (lambda: b"% sym positive\n1 2 9000000000\n", "counts 9,000,000,000 edges"),
    "gexf": (lambda: f'<!DOCTYPE g [<!ENTITY e0 "x">{ENTITIES}]><gexf />'.encode(), "XML bomb"),
    "deep dot": (lambda: b"graph " + b"{" * 10**5 + b"}" * 10**5, "DOT"),
    "deep node-link": (lambda: b'{"nodes":' + b"[" * 10**6, "nested too deeply"),
    "deep json": (lambda: b"[" * 10**6, "nested too deeply"),
}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))


@pytest.mark.parametrize("name", BOMBS)
def test_a_bomb_is_refused(name, tmp_path):
    make, expected = BOMBS[name]
    (path := tmp_path / name).write_bytes(make())
    run = run_kconn("info", path, "--multigraph", preexec_fn=cap_memory)
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert expected in run.stderr


def test_graphviz_is_held_to_its_limit_on_memory(monkeypatch):
    monkeypatch.setattr(limits, "DOT_BYTES", 2**25)
    nodes = " ".join(map(str, range(5000)))
    assert "the limit for DOT" in refusal(f"digraph {{ {{{nodes}}} -> {{{nodes}}} }}")


def test_the_limit_on_size(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 8)
    (path := tmp_path / "graph").write_text("1 2\n2 3\n")
    assert kconn.read_graph(path).edge_count == 2
    path.write_text("1 2\n2 33\n")
    with pytest.raises(kconn.InputError, match="over the limit of 8 bytes"):
        kconn.read_graph(path)


def slow_dot():
    """Return a short text that has Graphviz make the same edges again and again."""
    nodes = " ".join(f"n{v}" for v in range(2000))
    return f"strict graph {{ subgraph s {{ {nodes} }} {'subgraph s {} -- subgraph s {}; ' * 1500}}}"


def test_dot_has_a_time_limit(monkeypatch):
    monkeypatch.setattr(limits, "DOT_SECONDS", 0)
    assert "needs over 1 seconds, the limit for DOT" in refusal(slow_dot())


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_graphviz_does_not_outlive_kconn(tmp_path):
    def wait_for(condition):
        for _ in range(1000):
            if found := condition():
                return found
            time.sleep(0.005)
        return None

    (tmp_path / "slow.dot").write_text(slow_dot())
    program = "import kconn; from kconn._input.files import limits; limits.DOT_SECONDS = 600"
    command = [sys.executable, "-c", f"{program}; kconn.read_graph('slow.dot')"]
    with subprocess.Popen(command, cwd=tmp_path) as parent:
        children = Path(f"/proc/{parent.pid}/task/{parent.pid}/children")
        while not (child := wait_for(children.read_text)):
            assert parent.poll() is None
        parent.kill()

    def has_ended():
        with suppress(OSError):
            return ") Z " in Path(f"/proc/{child.strip()}/stat").read_text()
        return True

    assert any(wait_for(has_ended) for _ in range(6))
