"""Round trips through the writers of other programs. For a campaign over 300 random graphs:

    python -m tests.formats.round_trip 300

It prints how many files were read back equal, and how many were refused for each cause.
"""

import re
import shutil
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import igraph
import networkx as nx

import kconn
from tests.formats.cases import random_case
from tests.formats.writers import WRITERS, run_r

# A file from one of these writers can be, byte for byte, an ordinary edge list of another graph.
# It is then read as that. A warning must say so, and any options that it names must settle it.
AMBIGUOUS = {
    "pandas csv, default names only": ("give --header", {"header": True}),
    "pandas csv, other names only": ("give --header", {"header": True}),
    "pandas csv, index only": ("--columns 2,3", {"columns": "2,3"}),
    "nx edgelist, no data": ("if a label holds a delimiter", None),
    "nx weighted edgelist": ("if a label holds a delimiter", None),
    "igraph lgl": ("if this is LGL", None),
}
COMMENT = "was read as a comment"  # an edge from `#tag` is also an edge that was commented out


def written(seeds, names, folder):
    """Return the writer, the case and the path of each file that its writer agreed to write."""
    files, for_r = [], []
    for seed in seeds:
        case = random_case(seed)
        for number, name in enumerate(names):
            write, path = WRITERS[name].write, folder / f"{seed}-{number}{WRITERS[name].suffix}"
            try:
                for_r.append((write, case, path)) if isinstance(write, str) else write(case, path)
            except (nx.NetworkXNotImplemented, igraph.InternalError):
                continue
            files.append((name, case, path))
    if for_r:
        run_r(for_r, folder)
    return files


def is_equal(graph, writer, case):
    first, kind = writer.first, tuple if case.directed else frozenset
    names = [str(name if first is None else v + first) for v, name in enumerate(case.names)]
    ends = [kind((names[u], names[v])) for u, v in case.edges]
    weights = case.weights if graph.weighted else [1] * len(ends)
    return (
        graph.directed == case.directed
        and set(graph.vertices) == (set(names) if writer.isolated else set().union(*ends))
        and {kind(edge): graph.weight(*edge) for edge in graph.edges()}
        == dict(zip(ends, weights, strict=True))
    )


def outcome(name, case, path):
    """Return "equal", "ambiguous", "refused" or "misread", and the cause or the file."""
    try:
        kind = compare(name, case, path)
    except kconn.InputError as error:
        cause = str(error).split(": ", 1)[1].partition(";")[0]
        return "refused", re.sub(r"""(?<!\w)('.*?'|".*?"|\d+)(?!\w)""", "_", cause)
    return kind, {"equal": "", "ambiguous": name, "misread": f"{name}: {path}"}[kind]


def compare(name, case, path):
    writer = WRITERS[name]
    directed = None if writer.direction else case.directed

    def reads_equal(**options):
        graph = kconn.read_graph(path, directed, labels=writer.labels, **options)
        return is_equal(graph, writer, case)

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        equal = reads_equal()
    if equal:
        weighted = writer.weights and case.weights and isinstance(case.weights[0], int)
        return "equal" if not weighted or reads_equal(weights=writer.weights) else "misread"
    if "#tag" in case.names and any(COMMENT in str(found.message) for found in caught):
        return "ambiguous"
    warning, settling = AMBIGUOUS.get(name, (None, None))
    if not (warning and any(warning in str(found.message) for found in caught)):
        return "misread"
    return "ambiguous" if not settling or reads_equal(**settling) else "misread"


def main():
    warnings.simplefilter("ignore")
    folder = Path(tempfile.mkdtemp())
    counts = Counter(outcome(*file) for file in written(range(int(sys.argv[1])), WRITERS, folder))
    for kind in "equal", "ambiguous", "refused", "misread":
        causes = {cause: count for (found, cause), count in counts.most_common() if found == kind}
        print(f"{sum(causes.values()):7,} {kind}")
        for cause in filter(None, causes):
            print(f"{causes[cause]:12,} {cause}")
    if any(kind == "misread" for kind, _ in counts):
        sys.exit(1)  # and the files stay
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
