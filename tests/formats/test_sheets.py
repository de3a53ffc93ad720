"""Excel workbooks and Parquet files as tables of edges."""

import sys

import pandas as pd
import pytest

import kconn
from tests.formats.reading import edges, notices, pairs

LINES = pd.DataFrame({"name": [*"xyz"], "from": [1, 2, 3], "to": [2, 3, 1], "mw": [4.0, 5.0, 6.0]})
BUSES = pd.DataFrame({"bus": [1, 2, 3], "kv": [7, 8, 9]})


@pytest.fixture
def workbook(tmp_path):
    with pd.ExcelWriter(tmp_path / "grid.xlsx") as book:
        BUSES.to_excel(book, sheet_name="buses", index=False)
        LINES.to_excel(book, sheet_name="lines", index=False)
    return tmp_path / "grid.xlsx"


@pytest.fixture
def parquet(tmp_path):
    LINES.to_parquet(tmp_path / "grid.parquet")
    return tmp_path / "grid.parquet"


@pytest.fixture(params=["workbook", "parquet"])
def path(request):
    return request.getfixturevalue(request.param)


def test_the_edges_and_their_weights_are_read(path):
    graph = kconn.read_graph(path, weights="mw")
    assert [graph.weight(*edge) for edge in pairs("1-2 2-3 3-1")] == [4, 5, 6]
    assert (graph.edge_count, "column 'name'" in notices(graph)) == (3, True)


def test_the_other_sheets_are_named_and_can_be_chosen(workbook):
    assert "not used: the sheets 'buses'" in notices(kconn.read_graph(workbook))
    assert edges(kconn.read_graph(workbook, False, sheet="buses")) == pairs("1-7 2-8 3-9")
    with pytest.raises(kconn.InputError, match="no sheet is named 'x'; the sheets are 'buses', "):
        kconn.read_graph(workbook, sheet="x")


def test_only_a_workbook_has_sheets(parquet):
    with pytest.raises(kconn.InputError, match="--sheet is for Excel workbooks"):
        kconn.read_graph(parquet, sheet="lines")


def test_without_the_library_the_error_says_how_to_install_it(path, monkeypatch):
    library, extra = ("openpyxl", "excel") if path.suffix == ".xlsx" else ("pyarrow", "parquet")
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(kconn.InputError, match=rf"pip install 'kconn\[{extra}\]'"):
        kconn.read_graph(path)


def test_a_file_that_is_cut_off_is_refused(path):
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(kconn.InputError, match="damaged"):
        kconn.read_graph(path)
