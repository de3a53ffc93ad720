"""A seeded slice of the round trips."""

import shutil
from collections import Counter

import pytest

from tests.formats.round_trip import outcome, written
from tests.formats.writers import WRITERS

# kconn reads none of these formats.
FOREIGN = {
    *("nx network text", "nx adjacency data", "pandas html"),
    *("igraph leda", "igraph lgl", "igraph pickle", "igraph svg"),
    *("scipy hb_write", "scipy save_npz", "scipy savemat"),
}


@pytest.mark.parametrize("program", ["nx", "igraph", "scipy", "numpy", "pandas", "R"])
def test_a_file_is_read_back_equal_or_refused(program, tmp_path):
    if program == "R" and not shutil.which("Rscript"):
        pytest.skip("R is not installed")
    names = [name for name in WRITERS if name.split()[0] == program]
    files = written(range(12), names, tmp_path)
    outcomes = [(file[0], *outcome(*file)) for file in files]
    assert [file for _, kind, file in outcomes if kind == "misread"] == []
    equal = Counter(name for name, kind, _ in outcomes if kind == "equal")
    assert set(equal) == set(names) - FOREIGN
    assert equal.total() > 0.8 * sum(file[0] not in FOREIGN for file in files)
