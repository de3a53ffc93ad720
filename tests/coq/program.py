"""Building the proved checker, and running it."""

import fcntl
import shutil
import subprocess
from functools import cache
from pathlib import Path

import pytest

from tests.support import ROOT

SOURCES = ROOT / "certificates" / "coq"
BUILD = ROOT / "build"
WORK = BUILD / "coq"
PROGRAM = BUILD / "kconn-check-proved"
BATCH = WORK / "batch"
MODULES = ("proved", "json", "input", "certificate", "refusal", "questions", "command")

MISSING = " and ".join(tool for tool in ("coqc", "ocamlopt", "make") if not shutil.which(tool))
needs_coq = pytest.mark.skipif(bool(MISSING), reason=f"the proved checker needs {MISSING}")


@cache
def build():
    """Bring the program up to date, and link its modules with the loop in batch.ml too."""
    WORK.mkdir(parents=True, exist_ok=True)
    with (WORK / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # the tests may run in several processes
        subprocess.run(["make", "-s", "-C", SOURCES, "program"], check=True)
        loop = Path(__file__).with_name("batch.ml")
        changed = max(path.stat().st_mtime for path in (PROGRAM, loop))
        if not BATCH.exists() or BATCH.stat().st_mtime < changed:
            shutil.copy(loop, WORK)
            modules = [f"{name}.cmx" for name in MODULES]
            command = ["ocamlopt", "unix.cmxa", *modules, loop.name, "-o", BATCH]
            subprocess.run(command, cwd=WORK, check=True)


def run(*arguments):
    """Run the program as a user does. Return its status, stdout and stderr."""
    build()
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True)
    return done.returncode, done.stdout, done.stderr


def run_many(commands):
    """Run many command lines in one process. Return the status and the lines of each."""
    build()
    text = "".join("\t".join(map(str, arguments)) + "\n" for arguments in commands)
    output = subprocess.run([BATCH], input=text, capture_output=True, text=True, check=True).stdout
    replies = [line.split("\t") for line in output.splitlines()]
    assert len(replies) == len(commands)
    return [(int(status), lines) for status, *lines in replies]
