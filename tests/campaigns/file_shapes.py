"""A graph in every format, with parts that are no part of the graph wherever those can be given.

Each value tells which part it belongs to: a weight has three digits, and a colour is `colour7`.
"""

import json

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from tests.formats.cases import Case
from tests.formats.writers import WRITERS, Writer

FROM_PEERS = [
    *("nx edgelist", "nx edgelist, commas", "nx weighted edgelist", "nx adjlist", "nx gexf"),
    *("nx multiline adjlist", "nx gml", "nx graphml", "nx pajek", "nx graph6", "nx sparse6"),
    *("nx dot", "nx node-link", "nx cytoscape", "igraph dimacs", "igraph gml", "igraph graphml"),
    *("igraph pajek", "igraph edge frame", "scipy mmwrite", "scipy mmwrite, dense"),
    *("pandas csv", "pandas tsv", "pandas markdown", "pandas matrix"),
]
SHAPES = {name: WRITERS[name] for name in FROM_PEERS}


class RichCase(Case):
    """NetworkX writes these attributes too."""

    def networkx(self):
        graph = super().networkx()
        for number, (_, _, own) in enumerate(graph.edges(data=True)):
            own["colour"] = f"colour{number}"
        for number, (_, own) in enumerate(graph.nodes(data=True)):
            own["town"] = f"town{number}"
        return graph


def shape(suffix=".txt", **options):
    def register(lines):
        def write(case, path):
            rows = [(u + 1, v + 1, w) for (u, v), w in zip(case.edges, case.weights, strict=True)]
            path.write_text("".join(f"{line}\n" for line in lines(len(case.names), rows)))

        SHAPES[lines.__name__] = Writer(write, suffix, **options)
        return lines

    return register


@shape(".csv", weights="weight")
def table(n, rows):
    yield "colour,bus0,bus1,weight"
    yield from (f"colour{at},{u},{v},{w}" for at, (u, v, w) in enumerate(rows))


SHAPES["workbook"] = SHAPES["table"]._replace(suffix=".xlsx")
SHAPES["parquet"] = SHAPES["table"]._replace(suffix=".parquet")


@shape(weights="weight")
def konect(n, rows):
    yield f"% asym posweighted\n% {len(rows)} {n} {n}"
    yield from (f"{u} {v} {w}" for u, v, w in rows)


@shape(weights="weight")
def dimacs(n, rows):
    yield f"p sp {n} {len(rows)}"
    yield from (f"a {u} {v} {w}" for u, v, w in rows)


@shape()
def pace(n, rows):
    yield f"p tw {n} {len(rows)}"
    yield from (f"{u} {v}" for u, v, _ in rows)


@shape(weights="weight")
def metis(n, rows):
    edges = {(min(u, v), max(u, v)): w for u, v, w in rows}
    yield f"{n} {len(edges)} 1"
    for u in range(1, n + 1):
        yield " ".join(f"{sum(ends) - u} {w}" for ends, w in edges.items() if u in ends)


@shape(".sif")
def sif(n, rows):
    yield from (f"{u} colour{w % 2} {v}" for u, v, w in rows)


@shape(".tgf")
def tgf(n, rows):
    yield from (f"{v} name{v}" for v in range(1, n + 1))
    yield "#"
    yield from (f"{u} {v} colour{w}" for u, v, w in rows)


@shape(".json")
def plain(n, rows):
    fields = {"format": "kconn-graph", "version": 1, "directed": True, "multigraph": False}
    edges = [[u - 1, v - 1] for u, v, _ in rows]
    yield json.dumps(fields | {"vertices": [f"v{v}" for v in range(n)], "edges": edges})


def save(text, path):
    """Write a text, or the table that it holds if the path is for a workbook or for Parquet."""
    header, *rows = (line.split(",") for line in text.splitlines())
    if path.suffix == ".xlsx":
        pd.DataFrame(rows, columns=header).to_excel(path, index=False)
    elif path.suffix == ".parquet":
        pq.write_table(pa.table(list(map(list, zip(*rows, strict=True))), names=header), path)
    else:
        path.write_text(text)
