"""Coverage-guided fuzzing with atheris, from a file's bytes to the verdict.

libFuzzer takes over its process, so `run` starts this module as a program. An input fails if it
raises anything but a `CheckError`, if the builds differ, if a wrong answer is accepted, or if the
checker and Python's `json` disagree on whether it is JSON.
"""

import gzip
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random
from types import FunctionType

from tests.campaigns import questions
from tests.campaigns.forgery import judge
from tests.campaigns.graphs import KINDS, Question
from tests.checker.builds import BUILDS
from tests.checker.test_reading import is_json
from tests.support import ROOT

# An input's first byte chooses the graph, and its second whether the rest is packed with gzip.
EDGES = (0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2), (4, 5), (1, 0), (2, 1), (0, 2), (5, 4)
GRAPHS = [
    Question(6, EDGES, k, kind, directed, multigraph=k == 3)
    for k in (1, 2, 3)
    for kind in KINDS
    for directed in (True, False)
]
QUESTIONS = [
    module.pose(graph, Random(i))
    for module in questions.chosen().values()
    for i, graph in enumerate(GRAPHS)
]
WORDS = [
    "true",
    "false",
    "null",
    "NaN",
    "-1",
    "1.0",
    "[]",
    "[[0]]",
    "{}",
    '"in"',
    '"out"',
    "\\u0030",
]


def run(random, full, only=None):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "corpus").mkdir()
        words = set(WORDS)
        for i, question in enumerate(QUESTIONS):
            if only and question.name.replace("-", "_") not in only:
                continue
            document = json.loads(question.solve().certificate.text)
            words |= {*map(json.dumps, document), json.dumps(question.name)}
            text = json.dumps(document, separators=(",", ":")).encode()
            (folder / "corpus" / f"plain-{i}").write_bytes(bytes([i, 1]) + text)
            packed = bytes([i, 1]) + gzip.compress(text, mtime=0)
        (folder / "corpus" / "packed").write_bytes(packed)
        (folder / "words").write_text("".join(f"{json.dumps(word)}\n" for word in sorted(words)))
        options = [f"-runs={300_000 if full else 5_000}", f"-seed={random.randrange(1, 2**31)}"]
        options += [f"-dict={folder / 'words'}", f"-artifact_prefix={folder}{os.sep}"]
        options += ["-max_len=2048", "-timeout=30", "-rss_limit_mb=1000", folder / "corpus"]
        command = [sys.executable, "-m", __name__, folder, *options]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, errors="replace")
        assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
        outcomes = {outcome(path.read_bytes(), folder) for path in (folder / "corpus").iterdir()}
    covered = [int(count) for count in re.findall(r" cov: (\d+)", done.stderr)]
    assert covered[-1] > covered[0], "the fuzzer has found nothing that its seeds did not reach"
    return {
        "inputs": int(re.findall(r"Done (\d+) runs", done.stderr)[-1]),
        "branches reached by the seeds": covered[0],
        "branches reached in the end": covered[-1],
        "rules that were tripped": sum(text.startswith("rejected") for text in outcomes),
    }


def outcome(data, folder):
    question, certificate = QUESTIONS[sum(data[:1]) % len(QUESTIONS)], data[2:]
    if data[1:2] == b"\0" or certificate.startswith(b"\x1f"):  # other files are read as they are
        stored = gzip.compress(certificate, mtime=0) if data[1] == 0 else certificate
        certificate = folder / "certificate"
        certificate.write_bytes(stored)
    (agreed,) = {judge(checker, question, certificate) for checker in BUILDS.values()}
    if type(certificate) is bytes and agreed != "rejected by size":
        assert (agreed != "rejected by json") == is_json(certificate), agreed
    return agreed


def mutate(data, most, seed):
    """Most changes of bytes only spoil the JSON, so change one number half of the time."""
    random = Random(seed)
    numbers = list(re.finditer(rb"\d+", data))
    if not numbers or random.random() < 0.5:
        return atheris.Mutate(data, most)
    start, end = random.choice(numbers).span()
    v, old = b"%d" % random.randint(0, 6), data[start:end]
    new = random.choice([v, v, b"", old + b"," + v, old + b"],[" + v, old + b"]],[[" + v])
    return (data[:start] + new + data[end:])[:most]


if __name__ == "__main__":
    import atheris

    for source in BUILDS["plain"].modules + BUILDS["source"].modules:
        for holder in (source, *(item for item in vars(source).values() if type(item) is type)):
            for function in vars(holder).values():
                if isinstance(function, FunctionType) and function.__module__ == source.__name__:
                    atheris.instrument_func(function)
    scratch = Path(sys.argv.pop(1))
    atheris.Setup(sys.argv, lambda data: outcome(data, scratch), custom_mutator=mutate)
    atheris.Fuzz()
