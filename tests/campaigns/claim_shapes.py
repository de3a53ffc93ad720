"""The shapes in which programs give an answer.

Each shape names its question and the facts that it shows. Its function takes `key`, through which
every key and heading passes, and those facts. It returns a text or a Python object.
"""

import json

import pandas as pd

SHAPES = {}


def shape(question, facts, kind=None, pair=None):
    def register(write):
        SHAPES[write.__name__.replace("_", " ")] = write, question, facts.split(), kind, pair
        return write

    return register


def lines(rows, mark=" "):
    return "".join(mark.join(map(str, row)) + "\n" for row in rows)


def table(key, header, rows, mark=","):
    return lines([map(key, header.split()), *rows], mark)


def frame(key, header, rows):
    return pd.DataFrame(rows, columns=list(map(key, header.split())))


def keyed(key, **parts):
    return {key(name): part for name, part in parts.items()}


def tuples(rows):
    return list(map(tuple, rows))


def r_list(key, **parts):
    return "".join(f"${key(name)}\n{text}\n\n" for name, text in parts.items())


def r_vertices(labels):
    return f"+ {len(labels)}/9 vertices, named, from 5a1b:\n[1] {lines([labels])}".strip()


def r_edges(edges):
    listed = " ".join(f"{u}--{v}" for u, v in edges)
    return f"+ {len(edges)}/9 edges from 5a1b (vertex names):\n[1] {listed}"


@shape("subgraphs", "sets")
def one_set_a_line(key, sets):
    return lines(sets)


@shape("subgraphs", "sets")
def python_sets(key, sets):
    return tuples(sets)


@shape("components", "sets")
def printed_sets(key, sets):
    return "".join(f"Set {n}: {{{str(own)[1:-1]}}}\n" for n, own in enumerate(sets))


@shape("subgraphs", "sets")
def sets_under_a_key(key, sets):
    return json.dumps(keyed(key, subgraphs=sets, seconds=0.25))


@shape("subgraphs", "sets")
def sets_printed_by_r(key, sets):
    return "".join(f"[[{n}]]\n{r_vertices(own)}\n\n" for n, own in enumerate(sets, 1))


@shape("subgraphs", "memberships")
def table_of_groups(key, memberships):
    return table(key, "vertex subgraph", memberships)


@shape("components", "memberships")
def frame_of_groups(key, memberships):
    return frame(key, "node cluster", memberships)


@shape("subgraphs", "memberships")
def records_of_groups(key, memberships):
    return json.dumps([keyed(key, id=v, community=group) for v, group in memberships])


@shape("hierarchy", "blocks")
def lines_of_blocks(key, blocks):
    return lines([f"{k}:", *members] for k, members in blocks)


@shape("hierarchy", "blocks parents")
def records_of_blocks(key, blocks, parents):
    rows = zip(blocks, parents, strict=True)
    records = [keyed(key, connectivity=k, vertices=own, parent=p) for (k, own), p in rows]
    return json.dumps(keyed(key, blocks=records))


@shape("bridges", "items")
def one_edge_a_line(key, items):
    return lines(items)


@shape("bridges", "items")
def edges_with_a_label(key, items):
    return str([(u, v, None) for u, v in items])


@shape("bridges", "items")
def table_of_edges(key, items):
    return table(key, "from to", items, "\t")


@shape("bridges", "flags")
def table_of_flagged_edges(key, flags):
    return table(key, "source target is_bridge", [(*edge, flag) for edge, flag in flags])


@shape("bridges", "flags")
def frame_of_flagged_edges(key, flags):
    return frame(key, "u v bridge", [(*edge, int(flag)) for edge, flag in flags])


@shape("bridges", "flags")
def dict_of_flagged_edges(key, flags):
    return [(*edge, keyed(key, bridge=flag)) for edge, flag in flags]


@shape("cut-vertices", "items")
def vertices_under_a_key(key, items):
    return keyed(key, articulation_points=items)


@shape("cut-vertices", "items")
def column_of_vertices(key, items):
    return lines([v] for v in items)


@shape("cut-vertices", "flags")
def table_of_flagged_vertices(key, flags):
    return table(key, "node is_articulation", [(v, str(flag).upper()) for v, flag in flags])


@shape("connectivity", "value edges", "edge")
def value_and_edges(key, value, edges):
    return str((value, tuples(edges)))


@shape("connectivity", "value side rest", "edge")
def value_and_sides(key, value, side, rest):
    return value, (side, rest)


@shape("connectivity", "value edges side rest", "edge")
def object_of_a_cut(key, value, edges, side, rest):
    return json.dumps(keyed(key, value=value, cut=keyed(key, edges=edges, side=side, rest=rest)))


@shape("connectivity", "value edges", "edge")
def cut_under_other_keys(key, value, edges):
    return keyed(key, edge_connectivity=value, min_cut=tuples(edges))


@shape("connectivity", "value edges side rest", "edge")
def cut_printed_by_r(key, value, edges, side, rest):
    sides = {"partition1": r_vertices(side), "partition2": r_vertices(rest)}
    return r_list(key, value=f"[1] {value}", cut=r_edges(edges), **sides)


@shape("connectivity", "value separator side rest", "vertex", pair=False)
def object_of_a_separator(key, value, separator, side, rest):
    return keyed(key, value=value, separator=separator, side=side, rest=rest)


@shape("connectivity", "value paths", pair=True)
def value_and_paths(key, value, paths):
    return json.dumps(keyed(key, value=value, paths=paths))


@shape("connectivity", "value edges side paths", "edge", pair=True)
def lines_of_a_cut_and_paths(key, value, edges, side, paths):
    rows = [("value", [value]), *(("edge", e) for e in edges), ("side", side)]
    return lines([f"{key(name)}:", *own] for name, own in rows + [("path", p) for p in paths])
