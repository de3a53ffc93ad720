"""`kconn audit`, end to end."""

import json

import igraph
import networkx as nx
import pytest

import kconn
from kconn_harness import audit
from tests.audit.random_graphs import AWKWARD, samples
from tests.support import DATA, ROOT, digest, needs_data, run_kconn, table

QUESTION = "-k", 4, "--vertex", "--undirected"


@pytest.fixture
def karate(tmp_path):
    path = tmp_path / "karate.txt"
    path.write_text("".join(f"{u} {v}\n" for u, v in igraph.Graph.Famous("Zachary").get_edgelist()))
    return path


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_what_solve_prints_is_a_right_claim(karate, flags):
    claim = run_kconn("solve", karate, *QUESTION, *flags).stdout
    done = run_kconn("audit", karate, "-", *QUESTION, stdin=claim)
    assert (done.returncode, done.stdout[:6]) == (0, "right:")


def test_igraphs_blocks_of_the_karate_club_are_refuted(karate, tmp_path):
    blocks = igraph.Graph.Famous("Zachary").cohesive_blocks()
    claim = [block for i, block in enumerate(blocks) if blocks.cohesion(i) >= 4]
    proof = tmp_path / "proof.json"
    options = "--json", "--using", "z3", "--certificate", proof
    done = run_kconn("audit", karate, "-", *QUESTION, *options, stdin=json.dumps(claim))
    report = json.loads(done.stdout)
    assert (done.returncode, report["verdict"], report["confirmed_by"]) == (1, "wrong", "z3")
    assert {finding["kind"] for finding in report["findings"]} == {"not-maximal", "missing"}
    assert {len(finding["witness"]) for finding in report["findings"]} == {10}
    assert run_kconn("check", karate, proof, *QUESTION).returncode == 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["absent.txt"], "absent.txt"), (["-", "--using", "brute"], "at most")],
)
def test_bad_input_is_no_verdict(karate, arguments, cause):
    done = run_kconn("audit", karate, *arguments, *QUESTION)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr.splitlines()[-1]


@needs_data
def test_one_moved_vertex_among_a_thousand_subgraphs():
    row = next(row for row in table("answers.tsv") if row["file"] == "web-NotreDame.txt.gz")
    graph, k = kconn.read_graph(DATA / "real" / row["file"]), int(row["k"])
    claim = [list(s) for s in kconn.solve(graph, k, row["connectivity"], check=False).subgraphs]
    assert digest(claim) == row["digest"]
    moved = claim[0].pop()
    claim[1].append(moved)
    verdict = audit(graph, claim, k, row["connectivity"])
    assert {f.claimed[:3] for f in verdict.findings} == {tuple(s[:3]) for s in claim[:2]}
    assert f"set 1 lacks {{{moved}}}" in str(verdict)
    assert f"set 2 adds {{{moved}}}" in str(verdict)


TRIANGLES = ROOT / "examples" / "two-triangles.txt"
RIGHT, WRONG = "right: ", "wrong: "
GEPHI = "Id,Label,timeset,modularity_class\n" + "".join(
    f"{v},{'abcdef'[v]},,{v // 3}\n" for v in range(6)
)


@pytest.mark.parametrize(
    ("claim", "options", "start", "words"),
    [
        ("0\n0\n0\n1\n1\n1\n", "-k 2", RIGHT, "membership vector"),
        ("0\n0\n0\n1\n1\n1\n", "-k 3", WRONG, "right answer for k = 2"),
        ("frozenset({3, 4, 5})\nfrozenset({0, 1, 2})\n", "-k 2", RIGHT, ""),
        ("{3, 4, 5}\n{0, 1, 2}\n", "-k 2", RIGHT, ""),
        ("{2: [{3, 4, 5}, {0, 1, 2}], 1: [{0, 1, 2, 3, 4, 5}]}", "-k 2 --vertex", RIGHT, "k = 2"),
        (GEPHI, "-k 2", RIGHT, ""),
        (GEPHI.replace("timeset", "strongcompnum"), "-k 2 --claim-columns Id,4", RIGHT, ""),
        ("1 2 3\n4 5 6\n", "-k 2", WRONG, "off by one"),
        ("1\n", "--question connectivity --using brute", RIGHT, "brute finds the same answer"),
        ("2 3\n", "--question bridges --using z3", RIGHT, "z3 finds the same answer"),
    ],
)
def test_what_people_have(run, tmp_path, claim, options, start, words):
    (tmp_path / "claim").write_text(claim)
    status, out, err = run("audit", TRIANGLES, tmp_path / "claim", "--undirected", *options.split())
    assert (status, out[:7]) == (int(start == WRONG), start)
    assert words in out + err


COMMANDS = [
    "solve -k 2",
    "hierarchy",
    "components -k 2",
    "connectivity",
    "connectivity --between vertex x",
    "bridges",
    "cut-vertices",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_all_that_a_command_writes_is_a_right_claim(run, tmp_path, command):
    name, *asking = command.split()
    graph, claim, table = tmp_path / "graph.json", tmp_path / "claim", tmp_path / "claim.csv"
    kind = {"bridges": "edge", "cut-vertices": "vertex"}.get(name)
    for sample, random in samples(10, 12, kind):
        labels = ["vertex", "x", *random.sample(sorted(set(AWKWARD) - {"vertex", "x"}), sample.n)]
        source = nx.MultiDiGraph() if sample.directed else nx.MultiGraph()
        source.add_nodes_from(labels[: sample.n])
        for (u, v), weight in zip(sample.edges, sample.weights or sample.edges, strict=True):
            source.add_edge(labels[u], labels[v], weight=weight)
        graph.write_text(json.dumps(nx.node_link_data(source)))
        options = [*asking, *["--vertex"] * (sample.kind == "vertex" and not kind)]
        options += ["--multigraph"] * sample.multigraph + ["--weights", "weight"] * bool(
            sample.weights
        )
        question = "--question", "subgraphs" if name == "solve" else name
        for flags in ["--json"], ["--output", table]:
            status, out, err = run(name, graph, *options, *flags)
            assert status == 0, err
            claim.write_text(out, encoding="utf-8")
            for path in [claim, table] if "--output" in flags and name != "hierarchy" else [claim]:
                status, out, err = run("audit", graph, path, *question, *options)
                assert status == 0, (path.read_text(), out, err)


@pytest.mark.parametrize("labels", [[], ["--labels", "name"]])
@pytest.mark.parametrize("command", ["components -k 2", "connectivity", "bridges", "cut-vertices"])
def test_a_saved_table_with_other_names_is_a_right_claim(run, tmp_path, command, labels):
    named, graph, claim = igraph.Graph.Famous("Bull"), tmp_path / "bull.graphml", tmp_path / "c.csv"
    named.vs["name"] = ["=1", "n0", "a, b", "vertex", "n1"]
    named.write_graphml(str(graph))
    name, *options = *command.split(), *labels
    assert run(name, graph, *options, "--output", claim)[0] == 0
    assert claim.read_text().partition("\n")[0].endswith("original_id" if labels else "name")
    assert run("audit", graph, claim, "--question", name, *options)[0] == 0
