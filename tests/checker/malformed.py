"""Files that are no certificate or no graph, by the rule that each breaks."""

import gzip
from dataclasses import replace

from tests.checker.accepted import BY_EDGE, DIRECTED, MANY, ONE_WAY, TWO_WINGS
from tests.checker.table import ABSENT, case, graph, rows

FAN_0 = "subgraph 0, out fan 0"
STEP = "subgraphs/0/out/0/0/0"


def text(old, new):
    return BY_EDGE.stored(lambda stored: stored.replace(old, new, 1))


def packed(change):
    return BY_EDGE.stored(lambda stored: change(gzip.compress(stored, mtime=0)))


MALFORMED = rows(
    "file",
    {},
    {
        "no certificate": (replace(BY_EDGE, certificate=ABSENT), "certificate"),
        "no graph": (replace(BY_EDGE, graph=ABSENT), "graph"),
        "gzip cut off": (packed(lambda b: b[:-12]), "certificate"),
        "gzip with a wrong checksum": (packed(lambda b: b[:-8] + bytes(4) + b[-4:]), "certificate"),
        "gzip with a damaged block": (packed(lambda b: b[:10] + b"\xff" + b[11:]), "certificate"),
        "gzip with trailing data": (packed(lambda b: b + b"{}"), "certificate"),
    },
)
MALFORMED |= rows("size", {}, {"deep nesting": (text(b"[", b"[" * 100_000), "certificate")})
MALFORMED |= rows(
    "json",
    {},
    {
        "an empty file": (BY_EDGE.stored(lambda _: b""), "certificate"),
        "cut off": (BY_EDGE.stored(lambda b: b[:-1]), "certificate"),
        "trailing data": (BY_EDGE.stored(lambda b: b + b), "certificate"),
        "not UTF-8": (text(b"v0", b"v\xff"), "certificate"),
        "UTF-16": (BY_EDGE.stored(lambda b: b.decode().encode("utf-16")), "certificate"),
        "a key twice": (text(b'"k": 2', b'"k": 3, "k": 2'), "certificate"),
        "an inner key twice": (text(b'"piece": 0', b'"piece": 0, "piece": 0'), "certificate"),
        "a number of 5,000 digits": (text(b'"k": 2', b'"k": ' + b"9" * 5000), "certificate"),
        "an edge list for a graph": (replace(BY_EDGE, graph=b"0 1\n1 2\n2 0\n"), "graph"),
    },
)
MALFORMED |= rows(
    "format",
    {
        "another format": (BY_EDGE.edit("format", "kconn-a"), "certificate"),
        "another format of graph": (BY_EDGE.edit_graph("format", "kconn-z"), "graph"),
    },
    {
        "a list": (replace(BY_EDGE, certificate=[]), "certificate"),
        "no format": (BY_EDGE.edit("format", ABSENT), "certificate"),
        "a graph for a certificate": (replace(BY_EDGE, certificate=BY_EDGE.graph), "certificate"),
    },
)
MALFORMED |= rows(
    "version",
    {
        "a later one": (BY_EDGE.edit("version", 3).saying("has version 3;"), "certificate"),
        "an earlier one": (BY_EDGE.edit("version", 0), "certificate"),
        "a huge one": (BY_EDGE.edit("version", 10**1000), "certificate"),
        "a later one of the graph": (BY_EDGE.edit_graph("version", 3), "graph"),
    },
    {"a later one with new fields": (BY_EDGE.edit("version", 3).edit("new", 0), "certificate")},
)
MALFORMED |= rows(
    "type",
    {"true for k": (DIRECTED.edit("k", True), "k")},
    {
        "no version": (BY_EDGE.edit("version", ABSENT), "version"),
        "true for the version": (BY_EDGE.edit("version", True), "version"),
        "an object for no splits": (BY_EDGE.edit("splits", {}), "splits"),
        "a float for k": (BY_EDGE.edit("k", 2.0), "k"),
        "NaN for k": (BY_EDGE.edit("k", float("nan")), "k"),
        "0 for false": (BY_EDGE.edit("directed", 0), "directed"),
        "null for false": (BY_EDGE.edit("multigraph", None), "multigraph"),
        "a number for a name": (BY_EDGE.edit("vertices/2", 2), "vertices"),
        "null for the first name": (BY_EDGE.edit("vertices/0", None), "vertices"),
        "a string for the names": (BY_EDGE.edit("vertices", "012"), "vertices"),
        "an object for no subgraphs": (ONE_WAY.edit("subgraphs", {}), "subgraphs"),
        "a string for a split": (ONE_WAY.edit("splits/0", "abcd"), "split 1"),
        "a number for a split": (ONE_WAY.edit("splits/0", 0), "split 1"),
        "false for a piece": (ONE_WAY.edit("splits/0/0", False), "split 1"),
        "a string for no separator": (ONE_WAY.edit("splits/0/3", ""), "split 1"),
        "false in a side": (ONE_WAY.edit("splits/0/2", [False]), "split 1"),
        "a list for a subgraph": (BY_EDGE.edit("subgraphs/0", []), "subgraph 0"),
        "a float for a piece": (BY_EDGE.edit("subgraphs/0/piece", 0.0), "subgraph 0"),
        "an object for no fans": (BY_EDGE.edit("subgraphs/0/in", {}), "subgraph 0, in"),
        "a number for a fan": (BY_EDGE.edit("subgraphs/0/out/0", 0), FAN_0),
        "a number for a path": (BY_EDGE.edit("subgraphs/0/out/0/0", 0), FAN_0),
        "false in a path": (BY_EDGE.edit(STEP, False), FAN_0),
        "a float in a path": (BY_EDGE.edit(STEP, 0.0), FAN_0),
        "a list in a path": (BY_EDGE.edit(STEP, [0]), FAN_0),
        "an object for the edges": (BY_EDGE.edit_graph("edges", {}), "edges"),
        "a name in an edge": (BY_EDGE.edit_graph("edges/1/0", "v1"), "edge 1"),
    },
)
MALFORMED |= rows(
    "fields",
    {
        "an unknown one": (BY_EDGE.edit("x" * 1000, 0), "certificate"),
        "the graph inside": (BY_EDGE.edit("edges", []), "certificate"),
        "an unknown one in a subgraph": (BY_EDGE.edit("subgraphs/0/note", 0), "subgraph 0"),
        "an unknown one in the graph": (BY_EDGE.edit_graph("k", 2), "graph"),
    },
    {
        "a long split": (ONE_WAY.edit("splits/0", [0, "in", [0], [], []]), "split 1"),
        "very many": (BY_EDGE.edit("subgraphs/0", dict.fromkeys(range(MANY))), "subgraph 0"),
        "no splits": (BY_EDGE.edit("splits", ABSENT), "certificate"),
        "no fans": (BY_EDGE.edit("subgraphs/0/in", ABSENT), "subgraph 0"),
        "a short split": (ONE_WAY.edit("splits/0/3", ABSENT).saying("separator]"), "split 1"),
        "an unknown direction": (ONE_WAY.edit("splits/0/1", "both"), "split 1"),
        "a list for a direction": (ONE_WAY.edit("splits/0/1", ["in"]), "split 1"),
        "an edge with one end": (BY_EDGE.edit_graph("edges/2", [2]), "edge 2"),
        "an edge with a weight": (BY_EDGE.edit_graph("edges/2", [2, 0, 1]), "edge 2"),
    },
)
MALFORMED |= rows(
    "range",
    {
        "k = 0": (case(graph(""), 0, "edge", []), "k"),
        "a negative k": (case(graph(""), -1, "edge", []), "k"),
        "an unknown connectivity": (BY_EDGE.edit("connectivity", "arc"), "connectivity"),
    },
    {
        "a list for the connectivity": (BY_EDGE.edit("connectivity", ["edge"]), "connectivity"),
        "vertex -1": (BY_EDGE.edit("subgraphs/0/out/0/1/0", -1), FAN_0),
        "vertex -n": (BY_EDGE.edit(STEP, -3), FAN_0),
        "vertex n": (BY_EDGE.edit(STEP, 3), FAN_0),
        "vertex 2^32": (BY_EDGE.edit(STEP, 2**32), FAN_0),
        "vertex 2^64": (BY_EDGE.edit(STEP, 2**64), FAN_0),
        "a huge vertex": (BY_EDGE.edit(STEP, 10**1000), FAN_0),
        "in a side": (ONE_WAY.edit("splits/0/2", [-2]), "split 1"),
        "in a separator": (TWO_WINGS.edit("splits/0/3", [5]), "split 1"),
        "in an order": (BY_EDGE.edit("subgraphs/0/vertices/2", -1), "subgraph 0"),
        "in an edge": (BY_EDGE.edit_graph("edges/0/1", 3), "edge 0"),
    },
)
MALFORMED |= rows(
    "repeat",
    {"in both files": (case(graph("") | {"vertices": ["v", "v"]}, 2, "vertex", []), "graph")},
    {
        "in a separator": (TWO_WINGS.edit("splits/0/3", [2, 2]), "split 1"),
        "in a side": (ONE_WAY.edit("splits/0/2", [0, 0]), "split 1"),
        "in an order": (BY_EDGE.edit("subgraphs/0/vertices", [0, 1, 2, 2]), "subgraph 0"),
        "in place of a vertex": (BY_EDGE.edit("subgraphs/0/vertices", [0, 1, 1]), "subgraph 0"),
        "a name": (BY_EDGE.edit("vertices", ["v0", "v1", "v2", "v2"]), "vertices"),
        "a name in the graph": (BY_EDGE.edit_graph("vertices", ["v0", "v1", "v2", "v0"]), "graph"),
    },
)
