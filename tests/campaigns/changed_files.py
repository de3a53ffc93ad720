"""Change one token of a graph file. The graph or its report must change, or name that part."""

import re
import tempfile
import warnings
from collections import Counter
from itertools import combinations
from pathlib import Path

import kconn
from tests.campaigns.file_shapes import SHAPES, RichCase, save

CHANGES = 20  # of each file
TOKEN = re.compile(r"\w+(?:\.\d+)?(?:e\+\d+)?|[?-~]")
SLOW = {"nx dot": 10, "workbook": 5}  # these get so many times fewer changes
# Where a token may change without effect, and what the report must then say. A group marks the
# place, if it is not the whole match.
UNUSED = {
    r"\b\d{3}(?:\.\d+)?\b(?: \|$)?|\d\.\d+e\+02|weight": "not used: .*(weight|column|values)",
    r"colour\d*": "not used: .*(colour|column|fields after|label|other than)",
    r"town\d*": "not used: .*(town|fields after)",
    r"name\d": "was set aside",
    r'"value": "(name\d)': "not used: .*'value'",
    r'^(\d+) "?name': "`label` was set aside",  # Pajek says here whose label follows
    r"^\d+ name\d (.*)": "not used: .*fields after the labels",
    r"^(?:\| +)?(\d+)[, ]": "not used: columns? (1|'edge ID')",
    r"^a \d+ \d+ (\d+)": "not used: .*column 3",
    r"\{'weight.*": "not used: (column|edge attributes)",
    r'<data key="\w+|<attvalue [^>]*>|^\tname\d\t\[town': "not used: .*attributes",
    r'label "name': "`label` was set aside",
    r'<edge .* id="(\d+)': "not used: .*'id'",
    r"<meta[\s\S]*</meta>": "not used: .*'meta'",
    r"^Creator.*\nVersion.*": "not used: .*'Creator', 'Version'",
}
# What has no bearing on the graph.
IDLE = [
    r"^(?:#|c ).*|<!--.*-->",  # comments
    r"<\?xml.*\?>|<(?:gexf|graphml) [^>]*>",  # versions and namespaces
    r'(?:attr\.type|" type| mode|<graph id)="\w+"',  # a type, or the name of the graph
    r"^name\d 0$",  # a vertex that other lines give too
    r"posweighted\n.*",  # KONECT's remarks on the weights and the size
    r'"multigraph": false|"graph": \{\}|"data": \[\]',  # a default, or an empty part
    r"^p (\w+)",  # the problem that a DIMACS file was made for
    r"^>>(?:graph|sparse)6<<.*(.)$",  # the bits that fill up the last character
]


def run(random, full, only=None):
    figures = Counter()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        for name in only or SHAPES:
            own = Counter()
            while own["changed files"] < (2_000 if full else 40) / SLOW.get(name, 1):
                try_file(name, Path(folder) / f"graph{SHAPES[name].suffix}", random, own)
            assert own["were refused"] < own["changed files"], name
            figures += own
    assert figures["gave another graph"]
    return figures


def random_case(random):
    n = random.randint(4, 7)
    ring = [(v, (v + 1) % n) for v in range(n)]
    chords = [(u, v) for u, v in combinations(range(n), 2) if 1 < v - u < n - 1]
    edges = ring + random.sample(chords, random.randint(1, len(chords)))
    weights = random.sample(range(100, 1000), len(edges))
    return RichCase([f"name{v}" for v in range(n)], edges, weights, random.random() < 0.5)


def reading(text, path, options):
    """Return the graph and its notices, or None if the file is refused."""
    save(text, path)
    try:
        graph = kconn.read_graph(path, **options)
    except kconn.InputError:
        return None
    edges = {edge: graph.weight(*edge) for edge in graph.edges()}
    return (graph.directed, graph.multigraph, graph.loops, graph.vertices, edges), graph.notices


def try_file(name, path, random, figures):
    writer, case = SHAPES[name], random_case(random)
    case.directed &= "6" not in name
    writer.write(case, path)
    text, options = path.read_text(), {"weights": random.choice([None, writer.weights])}
    before = reading(text, path, options)
    assert before is not None, f"{name}:\n{text}"
    tokens = list(TOKEN.finditer(text))
    for token in random.choices(tokens, k=CHANGES):
        changed = (
            text[: token.start()] + other_token(token[0], tokens, random) + text[token.end() :]
        )
        after = reading(changed, path, options)
        if after is None:
            outcome = "were refused"
        elif after != before:
            outcome = "gave another graph" if after[0] != before[0] else "gave another report"
        else:
            outcome = excuse(token, " | ".join(before[1]))
            assert outcome, f"{name} lost {token} without a word: {options} {before[1]}\n{changed}"
        figures.update(["changed files", outcome])


def other_token(old, tokens, random):
    """Return another token of the file, one with another last digit, or a new word.

    The end of the old token is left out, since GraphML's key `e_weight` stands for `weight`.
    """
    choices = [
        random.choice(tokens)[0],
        "other",
        re.sub(r"\d", str(random.randrange(10)), old, count=1),
    ]
    return random.choice([new for new in choices if not old.endswith(new)] or ["another"])


def excuse(token, report):
    def lies_in(pattern):
        matches = re.finditer(pattern, token.string, re.MULTILINE)
        spans = (found.span(found.lastindex or 0) for found in matches)
        return any(start <= token.start() < end for start, end in spans)

    if any(re.search(words, report) and lies_in(part) for part, words in UNUSED.items()):
        return "changed a part that the report names as not used"
    return "mean the same" if any(map(lies_in, IDLE)) else None
