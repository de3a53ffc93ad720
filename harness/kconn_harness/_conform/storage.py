"""What a run keeps on disk: its failing cases, and lists of known failures."""

import re
from pathlib import Path
from typing import Final

from kconn.internal import load_text
from kconn_check.files import write_file
from kconn_harness._conform.results import FAULTS, Outcome, RunRecord
from kconn_harness._suite.case import Case
from kconn_harness._suite.tiers import NEWEST_SUITE
from kconn_harness.labels import printable

_FORMAT: Final = "kconn-known-failures"


def save_case(folder: Path, case: Case, outcome: Outcome, suffix: str = "") -> Path:
    """Save a case, and beside it a wrong answer and the right one. Return the case's path."""
    folder.mkdir(parents=True, exist_ok=True)
    stem = re.sub(r"[^\w.-]", "_", case.id) + suffix
    files = {"in": case.text()}
    if outcome.verdict == "wrong":
        for extension, answer in ("actual", outcome.answer), ("expected", case.answer):
            files[extension] = "".join(f"{text}\n" for text in case.form.lines(answer))
    if outcome.log:
        files["log"] = outcome.log
    for extension, text in files.items():
        write_file(folder / f"{stem}.{extension}", text.encode())
    return folder / f"{stem}.in"


def read_known(path: str) -> tuple[int, list[str]]:
    """Return the version of the suite that a list was made from, by default 1, and its case ids."""
    source, suite, ids = load_text(path), 1, []
    for number, text in enumerate(source.data.decode().split("\n"), start=1):
        words = text.partition("#")[0].split()
        if words[:1] == [_FORMAT]:
            if words[1:] not in [[str(version)] for version in range(1, NEWEST_SUITE + 1)]:
                raise source.error(f"this kconn reads only `{_FORMAT} 1` and `{_FORMAT} 2`", number)
            suite = int(words[1])
        elif len(words) > 1 or "*" in "".join(words):
            raise source.error("expected one whole case id, then at most a # comment", number)
        else:
            ids += words
    return suite, ids


def list_known(run: RunRecord) -> bytes:
    """Return the list of the cases that the program failed."""
    failed = sorted((o.id, o.verdict) for o in run.outcomes if o.verdict in FAULTS)
    lines = [f"{_FORMAT} {run.suite}", *(f"{printable(id)}  # {verdict}" for id, verdict in failed)]
    return "".join(f"{text}\n" for text in lines).encode()
