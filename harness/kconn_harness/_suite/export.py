"""The suite as plain files, for use without kconn."""

import hashlib
import json
import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Final

import kconn
import kconn_check
from kconn.internal import plain_json
from kconn_check.files import scratch_beside
from kconn_harness._questions.table import QUESTIONS
from kconn_harness._suite.case import Case
from kconn_harness._suite.tiers import digest

# Layout 1 holds subgraphs without weights, and layout 2 everything else.
_LAYOUT_1: Final = "ID.in has `n m k edge|vertex directed|undirected`, and then m lines `u v`."
_LAYOUT_2: Final = """\
ID.in starts with `n m k edge|vertex directed|undirected QUESTION [between S T] [weighted]`, where
k is 0 if the question has none. Each of the next m lines is `u v`, or `u v weight`."""
_README: Final = """\
# kconn conformance suite

manifest.json lists the cases. For each ID, the folder cases/ holds:

| File | Content |
|---|---|
| ID.in | The question, then one edge on each line, with vertices 0 to n-1 |
| ID.out | The answer |
| ID.graph.json, ID.certificate.json | The proof of that answer |

{layout}

{definition}

A graph is k-edge-connected if it has two or more vertices and stays strongly connected when any k-1
edges go. It is k-vertex-connected if it has more than k vertices and stays so when any k-1 vertices
go. Loops never count. Repeated edges are parallel edges, which count only for edge connectivity.
An edge of weight w counts as w parallel edges. A set is k-connected if its induced subgraph is.

    sha256sum --check --quiet SHA256SUMS
    python3 checker.py cases/ID.graph.json cases/ID.certificate.json
"""


def export(folder: Path, tier: str, cases: Sequence[Case]) -> None:
    """Write a new folder, whole or not at all."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise kconn.InputError(f"{folder} exists; give a new or empty folder")
    target = folder.resolve()
    try:
        with scratch_beside(target) as scratch:
            sums = []
            for name, data in _files(tier, cases):
                (scratch / name).parent.mkdir(parents=True, exist_ok=True)
                (scratch / name).write_bytes(data)
                sums.append(f"{hashlib.sha256(data).hexdigest()}  {name}\n")
            (scratch / "SHA256SUMS").write_text("".join(sums))
            _move(scratch, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(folder)) from None


def _move(scratch: Path, target: Path) -> None:
    """Keep a folder that exists, since a shell may be standing in it."""
    if not target.exists():
        scratch.rename(target)
        return
    for entry in list(scratch.iterdir()):
        shutil.move(entry, target)


def _files(tier: str, cases: Sequence[Case]) -> Iterator[tuple[str, bytes]]:
    first = cases[0]
    manifest = {
        "format": "kconn-suite",
        "version": 2 if first.extends_protocol else 1,
        "suite": first.suite,
        "tier": tier,
        "digest": digest(cases),
        "cases": [_entry(case) for case in cases],
    }
    yield "manifest.json", f"{json.dumps(manifest, indent=1)}\n".encode()
    checker = Path(kconn_check.__file__).parent
    yield "checker.py", (checker / "checker.py").read_bytes()
    layout = _LAYOUT_2 if first.extends_protocol else _LAYOUT_1
    definition = QUESTIONS[first.question].definition
    yield "README.md", _README.format(layout=layout, definition=definition).encode()
    if first.extends_protocol:
        for path in sorted(checker.rglob("*.py")):  # for scripts that run `python -m kconn_check`
            yield path.relative_to(checker.parent).as_posix(), path.read_bytes()
    for case in cases:
        result, stem = case.solve(), f"cases/{case.id}"
        answer = case.form.lines(case.form.expected(result))
        yield f"{stem}.in", case.text().encode()
        yield f"{stem}.out", "".join(f"{text}\n" for text in answer).encode()
        yield f"{stem}.graph.json", plain_json(result.graph)
        yield f"{stem}.certificate.json", result.certificate.text


def _entry(case: Case) -> dict[str, object]:
    entry = {
        "id": case.id,
        "tags": case.tags,
        "vertices": case.n,
        "edges": len(case.edges),
        "k": case.k or None,
        "connectivity": case.connectivity,
        "directed": case.directed,
        "loops": case.has_loops,
        "parallel": case.has_parallel_edges,
    }
    if case.extends_protocol:
        weighted = case.weights is not None
        entry |= {"question": case.question, "between": case.between, "weighted": weighted}
    return entry
