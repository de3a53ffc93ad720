"""Feed damaged claims to every reader: `python -m tests.audit.fuzz ROUNDS [SEED]`.

A reader may return a claim or raise `InputError`, and a judge must take any claim that was read.
"""

import sys
from collections import Counter
from random import Random

import kconn
from kconn.internal import ask
from kconn_harness._audit.claims.given import ClaimOptions, Given
from kconn_harness._audit.claims.source import parse, read_data
from kconn_harness._auditor.audit import judge_for

EDGES = ["01", "12", "20", "23", "34", "42", "45"]
SEEDS = [
    '0 1 2\n2 "3" 4\n',
    "vertex,subgraph\n0,a\n1,a\n2,a\n5,\n",
    '"","vertex","group"\n"1",0,1\n"2",1,NA\n',
    '"x"\n"1" 1\n"2" 1\n"3" 1\n"4" 2\n"5" 2\n"6" NA\n',
    "Id,Label,timeset,modularity_class\n0,a,,0\n1,b,,0\n",
    ',0\n0,"[0, 1]"\n1,"{2, 3}"\n',
    ",0,1,2\n0,0.0,1.0,2.0\n1,3.0,4.0,\n",
    "0\n0\n0\n1\n1\nnan\n",
    "[frozenset({0, 1}), (np.int64(2), '\\x33'), array([4, 5], dtype=int32), set()]\n",
    "{2: [{0, 1, 2}, {2, 3, 4}], 1: [{0, 1, 2, 3, 4, 5}]}\n",
    "{0: [1], 1: [1], 2: [1, 2], 3: [2], 4: [2], 5: []}\n",
    "Set 1: {0, 1}\nSet 2: [2, 3]\n",
    '{"blocks": [{"connectivity": 2, "vertices": [0, 1, 2], "parent": null}, [1, [4, 5]]]}\n',
    '{"value": 1, "cut": {"side": [5], "rest": [0], "separator": [], "edges": [[4, 5]], '
    '"weights": [1], "direction": "in"}, "paths": [[0, 2, 4]], "amounts": [1]}\n',
    '{"bridges": [[4, 5]], "cut_vertices": [2, 4], "components": [[0, 1]]}\n',
    "(1.0, ([5], [0, 1, 2, 3, 4]))\n",
    "value: 2\nvertex: 2\nedge of weight 1: 0 2\nside: 0 1\npath: 0 2 4\n",
    "1: 0 1 2 3 4 5\n  2: 0 1 2\n",
    "vertex,part\n0,side\n1,rest\n2,separator\n",
    "vertex,cut_vertex\n0,false\n2,true\n",
    "source,target\n4,5\n",
    '[[1]]\n[1] 0 "1"\n[3] 2\n\n[[2]]\n+ 2/6 vertices, named, from ab:\n[1] 3 4\n',
    "$membership\n0 1 2 3 4 5 \n1 1 1 2 2 2 \n\n$`a b`[[1]]\ninteger(0)\n",
    "+ 2/7 edges from ab:\n[1] 4--5 2->3\n",
    "0 1 2 3 4 5 \n1 1 1 2 2 2 \nLevels: 1 2\n",
    "Clustering with 6 elements and 2 clusters\n[0] 0, 1,\n    2\n[1] 3, 4, 5\n",
    "v\n0    1.0\n1    [0, 1]\nName: g, dtype: float64\n",
    "   vertex  group\n0       0      1\n1       1    NaN\n",
]
PIECES = [
    *"[]{}(),:;\"'\\\t\n #$+-.01259",
    *("", "...", "None", "true", "1e999999999", "9" * 5000, "²", "٣", "\\U99999999", "[]", "{}"),
]


def judges():
    directed = kconn.Graph(map(tuple, EDGES), weights=[2] * len(EDGES))
    undirected = kconn.Graph(map(tuple, EDGES), directed=False, multigraph=True)
    for graph, kind in (directed, "edge"), (undirected, "edge"), (undirected, "vertex"):
        for name, k, between in [
            *(("subgraphs", 2, None), ("components", 2, None), ("hierarchy", None, None)),
            *(("connectivity", None, None), ("connectivity", None, ("0", "4"))),
            ("bridges" if kind == "edge" else "cut-vertices", None, None),
        ]:
            yield judge_for(ask(graph, kconn.Question(name, kind, k, between)))


def damaged(random):
    text = random.choice(SEEDS)
    for _ in range(random.randint(0, 3)):
        other = random.choice(SEEDS)
        at, start = random.randint(0, len(text)), random.randrange(len(other))
        piece = random.choice([random.choice(PIECES), other[start : start + random.randint(1, 12)]])
        text = text[:at] + piece + text[at + random.choice([0, 0, 1, 1, 3, 10]) :]
    return text.removesuffix("\n") + "\n"


def outcome(judge, text, format=None, columns=None):
    try:
        given = Given(None, judge.question, judge.names, ClaimOptions(format, columns), True)
        given.data = parse(given, text)
        claim = read_data(given, judge.read)
    except kconn.InputError:
        return "refused"
    is_right = not list(judge.findings(claim))
    assert is_right == judge.accepts(claim)
    return "right" if is_right else "wrong"


def run(rounds, seed=0):
    random, outcomes, every = Random(seed), Counter(), list(judges())
    for _ in range(rounds):
        text, judge = damaged(random), random.choice(every)
        format = random.choice([None] * 12 + ["sets", "json", "table", "membership"])
        columns = random.choice([None] * 20 + ["1,2", "vertex,group", "2"])
        try:
            outcomes[outcome(judge, text, format, columns)] += 1
        except Exception as error:
            error.add_note(f"{text!r:.500} for {judge.question}, {format}, {columns}")
            raise
    return outcomes


if __name__ == "__main__":
    print(dict(run(*map(int, sys.argv[1:]))))
