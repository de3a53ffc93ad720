"""A copy of checker.py, alone in a folder and on a bare interpreter."""

import json
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from tests.checker.builds import PATH

BARE = [sys.executable, "-I", "-S"]  # no site-packages, no PYTHONPATH, no current folder
SERVE = """
import contextlib, io, json, runpy, sys
main = runpy.run_path("checker.py")["main"]
for line in sys.stdin:
    replies = []
    for arguments in json.loads(line):
        out, err = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            status = main(arguments)
        replies.append([status, out.getvalue(), err.getvalue()])
    print(json.dumps(replies), flush=True)
"""


@contextmanager
def lone_copy(folder, *flags):
    """Give a function that runs command lines, and returns each one's status, stdout and stderr."""
    shutil.copy(PATH, folder)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([*BARE, *flags, "-c", SERVE], cwd=folder, **pipes) as process:

        def run_all(commands):
            print(json.dumps(commands, default=str), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield run_all


def comparable(line):
    """Drop the one thing that each checker says in its own words: why a text is not JSON."""
    return re.sub(r"(?<=is not valid JSON: ).*(?= \[json\])", "", line)
