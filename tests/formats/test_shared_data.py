"""The public files in ../shared/data: their counts, their answers, and the damaged ones."""

import os
from functools import lru_cache

import pytest

import kconn
from tests.formats.reading import notices
from tests.support import DATA, digest, needs_data, run_kconn, table

pytestmark = needs_data

# These do not say that they are undirected, or say the opposite.
NEED_THE_FLAG = {
    "formats/snap/fb1.edges",
    "CA-GrQc.txt",
    "as20graph.txt",
    "email-Enron.txt.gz",
    "facebook_combined.txt.gz",
}
SLOW_TO_CHECK = "NE.gr.xz"  # its certificates are checked only if KCONN_CHECK_ALL is set
COLUMNS = {"openflights-routes.dat": "3,5"}
REFUSED = {
    "damaged/jean.short.col": "promises 508 edges, but the file has 350: it is cut off",
    "damaged/soc-Epinions1.truncated.txt.gz": "the gzip data is cut off; get the file again",
    "damaged/soc-Slashdot0811.lfs-pointer.txt.gz": "Git LFS pointer, not the file itself; fetch",
    "damaged/social_network.leda.gml": "this is LEDA; keep only",
}


@pytest.mark.parametrize("named", [True, False], ids=["named", "nameless"])
@pytest.mark.parametrize("row", table("formats.tsv"), ids=lambda row: row["file"])
def test_counts_and_direction(row, named, tmp_path):
    path = DATA / row["file"]
    if not named:
        (path := tmp_path / "graph").write_bytes((DATA / row["file"]).read_bytes())
    graph = kconn.read_graph(path, False if row["file"] in NEED_THE_FLAG else None)
    assert graph.directed == (row["directed"] != "no")
    assert len(graph.vertices) == int(row["vertices"])
    if row["directed"] == "mixed":
        assert "mixes arcs with undirected edges" in notices(graph)
    else:
        assert graph.edge_count == int(row["edges"])
    if row["directed"] == "unstated":
        assert "does not state a direction" in notices(graph)


OTHER_FORMATS = [
    ("formats/other/StudentGov.net", "yes", 11, 41),
    ("formats/other/basic.gexf", "yes", 2, 1),
    ("formats/other/miserables.json", "unstated", 77, 254),
    ("formats/other/unix.dot", "yes", 41, 49),
]


@pytest.mark.parametrize(
    ("name", "directed", "vertices", "records"),
    [*(tuple(row.values()) for row in table("more-formats.tsv")), *OTHER_FORMATS],
)
def test_the_counts_of_more_formats(name, directed, vertices, records):
    graph = kconn.read_graph(DATA / name)
    assert (graph.directed, len(graph.vertices)) == (directed != "no", int(vertices))
    assert ("mixes arcs" in notices(graph)) == (directed == "mixed")
    assert ("does not state a direction" in notices(graph)) == (directed == "unstated")
    listed = kconn.read_graph(DATA / name, directed=False, multigraph=True)
    assert listed.edge_count + listed.loops == int(records)


@lru_cache(maxsize=1)
def real_graph(name):
    directed = False if name in NEED_THE_FLAG else None
    return kconn.read_graph(DATA / "real" / name, directed, columns=COLUMNS.get(name))


@pytest.mark.parametrize(
    "row", table("answers.tsv"), ids=lambda row: f"{row['file']}-{row['k']}-{row['connectivity']}"
)
def test_answer(row):
    graph = real_graph(row["file"])
    assert graph.directed == (row["directed"] == "yes")
    check = row["file"] != SLOW_TO_CHECK or "KCONN_CHECK_ALL" in os.environ
    result = kconn.solve(graph, int(row["k"]), row["connectivity"], check=check)
    assert result.verified == check
    sizes = list(map(len, result.subgraphs))
    found = len(sizes), max(sizes, default=0), sum(sizes)
    assert found == tuple(int(row[key]) for key in ("subgraphs", "largest", "total_size"))
    assert digest(result.subgraphs) == row["digest"]


@pytest.mark.parametrize("name", REFUSED)
def test_a_damaged_or_foreign_file_is_named(name):
    run = run_kconn("solve", DATA / name, "-k", 2)
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert REFUSED[name] in run.stderr


def test_a_matrix_without_its_header_is_an_edge_list_and_says_so():
    path = DATA / "damaged/wb-cs-stanford.no-header.mtx"
    listed = {tuple(line.split()) for line in path.read_text().splitlines()}
    graph = kconn.read_graph(path)
    assert set(graph.edges()) == {(u, v) for u, v in listed if u != v}
    assert "that format's header is missing" in notices(graph)


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("real/facebook_combined.txt.gz", {}, "acyclic and has no subgraph, so try --undirected"),
        ("real/CA-GrQc.txt", {}, "every arc has its reverse"),
        ("real/CA-GrQc.txt", {"directed": False, "multigraph": True}, "counts it twice"),
        ("formats/mtx/zenios.mtx", {}, "stored zeros (14,375) were kept"),
        ("formats/graph6/graph5.g6.gz", {}, "holds 34 graphs"),
    ],
)
def test_a_known_trap_has_its_notice(name, options, expected):
    assert expected in notices(kconn.read_graph(DATA / name, **options))
