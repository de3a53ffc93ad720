"""No file, claim or option ends in an internal error, on the command line or in Python."""

import io
import tempfile
import warnings
from collections import Counter
from contextlib import chdir, redirect_stderr, redirect_stdout, suppress
from pathlib import Path

import networkx as nx
import pandas as pd

import kconn
import kconn_harness
from kconn_harness.cli import main
from tests.audit import fuzz
from tests.campaigns.changed_files import SLOW, TOKEN, other_token
from tests.campaigns.file_shapes import SHAPES
from tests.formats.cases import Case

FAILED_HINT = "a hint could not be tried"
WEIGHTS = [[1], [1, 2, 3], [0, 1, 2], [0], [1, 2**40], [2**61, 2**62], [1, 2, -1], [2, 0.5]]
QUESTIONS = ["subgraphs", "components", "hierarchy", "connectivity", "bridges", "cut-vertices"]
FORMATS = [name for name in SHAPES if name not in SLOW and name != "parquet"]
# Each option comes with the chance that it is given, and its values.
READING = [
    (0.6, ["--undirected", "--directed"]),
    (0.3, ["--multigraph"]),
    (0.4, ["--weights weight"] * 4 + ["--weights 3", "--weights 1"]),
    (0.05, ["--columns 2,3", "--labels label", "--header", "--no-header", "--missing skip"]),
    (0.05, ["--strict", "--format adjlist", "--format matrix", "--format csv", "--sheet 1"]),
]
SAVING = [
    (0.3, ["--json"]),
    (0.2, ["--certificate proof.json", "--html page.html"]),
]
OUTPUT = (0.2, ["--output out.csv", "--output out.graphml"])
OF_A_CLAIM = (0.1, ["--claim-format table", "--claim-columns 1,2", "--claim-ignore value"])


def run(random, full):
    figures = Counter()
    with (
        tempfile.TemporaryDirectory() as folder,
        chdir(folder),
        warnings.catch_warnings(action="ignore"),
    ):
        for _ in range(50_000 if full else 600):
            case = random_case(random)
            command = random_command(write(case, random), random)
            status, said = call(command)
            evidence = f"{command}\n{Path(command[1]).read_text()}\n{Path('claim').read_text()}"
            assert status in (0, 1, 2), f"{said}{evidence}"
            assert FAILED_HINT not in said, f"{said}{evidence}"
            figures[f"commands with exit status {status}"] += 1
            figures[f"calls from Python that {call_from_python(case, random)}"] += 1
    assert figures["commands with exit status 2"] < figures.total() / 3
    return figures


def random_case(random):
    """Return a graph with loops, repeats and opposite edges, whose weights need not agree."""
    n = random.randint(2, 6)
    edges = [(random.randrange(n), random.randrange(n)) for _ in range(random.randint(1, 3 * n))]
    weights = random.choices(random.choice(WEIGHTS[: random.choice([3, None])]), k=len(edges))
    return Case(list(range(n)), edges, weights, random.random() < 0.5)


def write(case, random):
    """Save a claim and a graph, either of which may be damaged, and return the graph's name."""
    plain = random.choice(["", "1\n", "0 1\n", "1 2\n", "2: 0 1 2\n"])
    Path("claim").write_text(random.choice([plain, fuzz.damaged(random)]), errors="replace")
    writer = SHAPES[random.choice([*FORMATS, *["pandas csv", "table"] * 10])]
    path = Path(f"graph{writer.suffix}")
    try:
        writer.write(case, path)
    except nx.NetworkXNotImplemented:
        path.write_text("")
    text = path.read_text()
    if (tokens := list(TOKEN.finditer(text))) and random.random() < 0.2:
        token = random.choice(tokens)
        new = other_token(token[0], tokens, random)
        path.write_text(text[: token.start()] + new + text[token.end() :])
    return path.name


def random_command(graph, random):
    question, is_audit = random.choice(QUESTIONS), random.random() < 0.5
    options = [*READING, *SAVING, OF_A_CLAIM if is_audit else OUTPUT]
    if question in ("subgraphs", "components"):
        options.append((1, ["-k 1", "-k 2", "-k 2", "-k 3", f"-k {2**70}"]))
    if question == "connectivity":
        options.append((0.5, ["--between 1 2", "--between 2 0", "--between 1 1"]))
    if question not in ("bridges", "cut-vertices"):
        options.append((0.3, ["--vertex"]))
    chosen = " ".join(random.choice(own) for chance, own in options if random.random() < chance)
    if is_audit:
        return ["audit", graph, "claim", "--question", question, *chosen.split()]
    return ["solve" if question == "subgraphs" else question, graph, *chosen.split()]


def call(command):
    said = io.StringIO()
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), "utf-8")), redirect_stderr(said):
        return main(command), said.getvalue()


def call_from_python(case, random):
    """Audit a random claim, which takes a checked answer and may take every hint."""
    rows, question = case.rows(), random.choice(QUESTIONS)
    frame = pd.DataFrame(rows, columns=["source", "target", "weight"])
    graph = random.choice([rows, frame, case.networkx(), dict(case.networkx().edges)])
    pair, labels = random.choice(case.edges), random.choices(case.names, k=3)
    claims = {"hierarchy": {2: [labels]}, "connectivity": (1, [pair]), "cut-vertices": labels}
    claim = random.choice([claims.get(question, [pair])] * 9 + [*claims.values(), frame, 1, []])
    options = {
        "k": random.randint(1, 3) if question in ("subgraphs", "components") else None,
        "connectivity": random.choice(["edge"] * 5 + ["vertex"]),
        "between": random.choice([None, pair]) if question == "connectivity" else None,
        "weights": random.choice([None, None, True, "weight"]),
        "directed": random.choice([None, True, False]),
        "multigraph": random.choice([None, True, False]),
    }
    with suppress(kconn.InputError):
        verdict = kconn_harness.audit(graph, claim, question=question, **options)
        assert FAILED_HINT not in f"{verdict} {verdict.notices}", (case, claim, question, options)
        return "gave a verdict"
    return "were refused"
