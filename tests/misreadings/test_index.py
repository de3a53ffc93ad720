"""Small files that a release misread. Each folder has an index of commands and their results.

`refusal` says whether exit 2 is right too ("yes"), is wrong ("no"), or is all that is right
("only"). `says` is a pattern for the messages; an audit must match it only if it refuses.
"""

import csv
import json
import re
from pathlib import Path

import pytest

from tests.support import as_sets

HERE = Path(__file__).parent


def rows(folder):
    with (HERE / folder / "index.tsv").open(encoding="utf-8", newline="") as index:
        for row in csv.DictReader(index, delimiter="\t"):
            command = row["command"].replace("FILE", row.get("file", ""))
            yield pytest.param(folder, command.split(), row, id=command)


@pytest.mark.parametrize(("folder", "command", "row"), [*rows("inputs"), *rows("verdicts")])
def test_a_row_of_an_index(folder, command, row, run, monkeypatch):
    monkeypatch.chdir(HERE / folder)
    status, out, err = run(*command)
    if status == 2 or command[0] != "audit":
        assert re.search(row.get("says", ""), err + out)
    if status == 2:
        assert row["refusal"] != "no", err
        assert (folder, command[0]) != ("inputs", "audit"), err  # 0.2.0 judged all of these
        assert "says" in row or re.search(r"give --\w+", err)
        return
    assert row["refusal"] != "only"
    assert status == (row["result"] == "wrong"), out + err
    if command[0] == "solve":
        found = json.loads(run(*command, "--json")[1])["subgraphs"]
        assert as_sets(found) == as_sets(s.split() for s in row["result"].split("|") if s)
    elif command[0] == "audit":
        assert json.loads(run(*command, "--json")[1])["verdict"] == row["result"]
    elif row["result"]:
        assert row["result"] in out.splitlines()
        assert command[0] == "connectivity" or len(out.splitlines()) == 1
