"""How a row of the tables of accepted and rejected cases is written, and how it is run."""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass, replace

MALFORMED = {"size", "file", "json", "format", "version", "type", "fields", "range", "repeat"}
ABSENT = object()


@dataclass(frozen=True)
class Case:
    """A graph and a certificate, each as a document or as a file's bytes, and what must happen."""

    graph: object
    certificate: object
    options: tuple[str, ...] = ()
    rule: str | None = None  # None if it must be accepted
    place: str = ""
    alone: bool = False  # a checker that lacks this rule must accept it
    says: str = ""  # words that the output must have
    warning: str = ""  # the warning that must come first on stderr, without its label

    def edit(self, path, value):
        """Set or remove the part of the certificate at a path such as `splits/0/2`."""
        return replace(self, certificate=_edited(self.certificate, path, value), says="")

    def edit_graph(self, path, value):
        return replace(self, graph=_edited(self.graph, path, value), says="")

    def stored(self, change):
        """Change the bytes of the certificate's file."""
        return replace(self, certificate=change(_text(self.certificate)), says="")

    def saying(self, words):
        return replace(self, says=words)

    def asking(self, *options, warning=""):
        return replace(self, options=options, says="", warning=warning)

    def arguments(self, folder):
        """Write the two files, and return the checker's command line."""
        paths = [folder / "graph", folder / "certificate"]
        for path, content in zip(paths, [self.graph, self.certificate], strict=True):
            path.unlink(missing_ok=True)
            if content is not ABSENT:
                path.write_bytes(_text(content))
        return [*map(str, paths), *self.options]

    def expect(self, status, out, err):
        """Require the right exit status, and one short line on the right stream."""
        assert status == (0 if self.rule is None else 2 if self.rule in MALFORMED else 1), out + err
        line, other = (err, out) if status == 2 else (out, err)
        assert (line.count("\n"), other) == (1, self.warning and f"warning: {self.warning}\n")
        assert len(line) < 400
        assert self.says in line
        assert line.startswith(["accepted: ", "rejected: ", "error: "][status])
        if self.rule is not None:
            assert line.split(": ")[1].rpartition("/")[2] == self.place, line
            assert line.endswith(f" [{self.rule}]\n"), line


def rows(rule, only, also=()):
    """`only` holds the cases in which nothing but this rule is broken. Each comes with a place."""
    return {
        f"{rule}: {name}": replace(case, rule=rule, place=place, alone=name in only)
        for name, (case, place) in (only | dict(also)).items()
    }


def run(checker, arguments):
    """Run a checker as a program, in this process. Return its status, stdout and stderr."""
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = checker.main(arguments)
    return status, out.getvalue(), err.getvalue()


def graph(edges, directed=False, multigraph=False, n=None, weights=None):
    """Write a graph such as "0-1 1-2" in the plain format. Vertex 0 is named "v0"."""
    pairs = [[int(end) for end in edge.split("-")] for edge in edges.split()]
    n = max(map(max, pairs), default=-1) + 1 if n is None else n
    fields = {"format": "kconn-graph", "version": 1, "directed": directed, "multigraph": multigraph}
    fields |= {} if weights is None else {"version": 2, "weights": weights}
    return fields | {"vertices": [f"v{v}" for v in range(n)], "edges": pairs}


def write_graph(graph, path):
    """Write a `kconn_check.Graph` in the plain format."""
    fields = {"format": "kconn-graph", "version": 1, "vertices": list(graph.names)}
    fields |= {"directed": graph.directed, "multigraph": graph.multigraph}
    fields |= {"edges": list(zip(graph.tails, graph.heads, strict=True))}
    if graph.weights is not None:
        fields |= {"version": 2, "weights": list(graph.weights)}
    path.write_text(json.dumps(fields))


def case(graph, k, connectivity, splits, *subgraphs):
    fields = {key: value for key, value in graph.items() if key != "edges"}
    fields |= {"format": "kconn-certificate", "k": k, "connectivity": connectivity}
    return Case(graph, fields | {"splits": splits, "subgraphs": list(subgraphs)})


def case_2(graph, question, **own):
    """Write a certificate of version 2, from the fields of its question."""
    fields = {key: graph[key] for key in ("directed", "multigraph", "vertices")}
    fields |= {"format": "kconn-certificate", "version": 2, "weighted": "weights" in graph}
    return Case(graph, fields | {"question": question} | own)


def subgraph(piece, order, out, into=""):
    """Fans are written as in "0, 2 0 | 0, 1": bars part fans, and commas part their paths."""
    return {"piece": piece, "vertices": list(order), "out": fans(out), "in": fans(into)}


def fans(text):
    listed = text.split("|") if text else []
    return [[[int(v) for v in path.split()] for path in fan.split(",")] for fan in listed]


def _text(content):
    return content if type(content) is bytes else json.dumps(content).encode()


def _edited(document, path, value):
    holder = document = json.loads(json.dumps(document))
    *steps, last = (int(step) if step.isdigit() else step for step in path.split("/"))
    for step in steps:
        holder = holder[step]
    if value is ABSENT:
        del holder[last]
    else:
        holder[last] = value
    return document
