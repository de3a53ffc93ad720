"""The proved checker on the certificates of real networks, whose answers are recorded."""

import json
import os
import tempfile
from collections import Counter
from itertools import groupby
from pathlib import Path

import kconn
import kconn.internal
from tests.checker.table import write_graph
from tests.coq import program
from tests.coq.agreement import options
from tests.support import DATA, digest, table

SLICE = {"celegansneural.gml"}


def run(_random, full):
    figures = Counter()
    rows = [row | {"question": "subgraphs"} for row in table("answers.tsv")]
    rows += table("questions.tsv")
    rows = [row for row in rows if full or row["file"] in SLICE]
    assert rows, "../shared/data is absent"
    program.build()
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder, "graph"), Path(folder, "certificate")
        for (name, directed), group in groupby(rows, lambda row: (row["file"], row["directed"])):
            columns = "3,5" if name.startswith("openflights") else None
            graph = kconn.read_graph(DATA / "real" / name, directed == "yes", columns=columns)
            plain = graph.plain()
            write_graph(plain, files[0])
            for row in group:
                k, kind = None if row["k"] == "-" else int(row["k"]), row["connectivity"]
                question = kconn.Question(row["question"], kind, k)
                answer = kconn.internal.ask(graph, question, check=False)
                files[1].write_bytes(answer.certificate.text)
                started = children_cpu_ms()
                status, out, err = program.run(*files, *options(k, kind), "--list")
                slowest = f"ms of CPU time for the slowest {row['question']} of {name}"
                figures[slowest] = max(figures[slowest], children_cpu_ms() - started)
                assert status == 0, (row, out, err)
                listed = [json.loads(line) for line in out.splitlines()[1:]]
                assert digest([line(item, row, plain.names)] for item in listed) == row["digest"], (
                    row
                )
                figures[f"rows of {row['question']} accepted, with the recorded answer"] += 1
    return figures


def line(item, row, names):
    """Write one item of an answer as the tables' digests have it."""
    match row["question"], row["directed"]:
        case "cut-vertices", _:
            return names[item]
        case "bridges", "yes":
            return " ".join(names[v] for v in item)
        case "hierarchy", _:
            labels = sorted(names[v] for v in item["vertices"])
            return " ".join([f"{item['connectivity']}:", *labels])
    return " ".join(sorted(names[v] for v in item))


def children_cpu_ms():
    return round(1000 * sum(os.times()[2:4]))
