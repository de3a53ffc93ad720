"""Try an installed, compiled kconn from outside its checkout: each command, and the backend.

    python tests/release/smoke.py

It needs NetworkX beside kconn, and nothing else. cibuildwheel runs it on each wheel.
"""

import os
import re
import subprocess
import sys
import sysconfig
import tempfile
from contextlib import chdir
from pathlib import Path

KCONN = Path(sysconfig.get_path("scripts"), "kconn")
FILES = {
    "g.txt": "# Undirected graph\na b\nb c\nc a\nc d\nd e\ne c\ne f\n",  # a bow tie with a tail
    "claim.txt": "a b c\nc d e\n",
}
# Each command line, with something that it must print.
COMMANDS = {
    "--version": "(compiled)",
    "solve g.txt -k 2 --vertex --certificate proof.json --html page.html": "a b c\nc d e\n",
    "check g.txt proof.json": "accepted",
    "hierarchy g.txt": "2: a b c d e\n",
    "components g.txt -k 2": "a b c d e\n",
    "connectivity g.txt --between a d": "value: 2\n",
    "bridges g.txt": "e f\n",
    "cut-vertices g.txt": "c\ne\n",
    "explain g.txt -k 2 a d": "2 edge-disjoint paths",
    "audit g.txt claim.txt -k 2 --vertex": "right: ",
    "oracle g.txt -k 2 --using brute": "a b c d e\n",
    "info g.txt": "undirected",
    "convert g.txt": '"vertices"',
    "suite list": "trap/",
    "conform --adapter kconn --only trap": "PASS",
}
BACKEND = """
import networkx as nx
triangle = nx.Graph([(0, 1), (1, 2), (2, 0), (0, 0), (1, 1), (2, 2)])
print(*nx.k_edge_subgraphs(triangle, 3), nx.node_connectivity(nx.petersen_graph(), backend="kconn"))
"""
# The checker must be compiled, and work, where the solver cannot be imported.
CHECKER = """
import sys
sys.modules["kconn"] = None
from kconn_check import Certificate, check, internal
graph = internal.parse_graph(open("g.json", "rb").read())
verdict = check(graph, Certificate.load("proof.json"))
tuned = sys.modules[internal.parse_graph.__module__]
print(len(verdict.subgraphs), tuned.__file__.endswith((".so", ".pyd")))
"""


def expect(name, command, expected, **environment):
    done = subprocess.run(
        command, env=os.environ | environment, capture_output=True, encoding="utf-8"
    )
    if done.returncode != 0 or expected not in done.stdout:
        sys.exit(
            f"{name}: expected {expected!r}\nexit {done.returncode}\n{done.stdout}{done.stderr}"
        )
    print("ok:", name, flush=True)
    return done.stdout


def main():
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")
    listed = re.findall(r"^  ([a-z][a-z-]+)  ", expect("--help", [KCONN, "--help"], "solve"), re.M)
    if {"--version", *listed} != {line.split()[0] for line in COMMANDS}:
        sys.exit(f"this script must try exactly these commands: {listed}")
    for line, expected in COMMANDS.items():
        if not line.startswith("conform") or os.name == "posix":
            printed = expect(line, [KCONN, *line.split()], expected)
            if line.startswith("convert"):
                Path("g.json").write_text(printed, encoding="utf-8")
    expect("the checker alone", [sys.executable, "-c", CHECKER], "2 True")
    # NetworkX's own answer for that triangle is {0, 1, 2}.
    backend = [sys.executable, "-c", BACKEND]
    expect("the backend", backend, "{0} {1} {2} 3", NETWORKX_BACKEND_PRIORITY="kconn")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        main()
