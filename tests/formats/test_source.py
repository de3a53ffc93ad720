"""Compression, encodings and line ends change nothing, in any format."""

import bz2
import gzip
import lzma
import zipfile

import pytest

import kconn
from kconn._input.files import load
from tests.formats.reading import edges, notices, pairs, read, refusal
from tests.formats.samples import GRAPHML, MORE_SAMPLES, SAMPLES

PACKERS = {"gzip": gzip.compress, "bzip2": bz2.compress, "xz": lzma.compress}
SAVINGS = {
    "as it is": str.encode,
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "CRLF written as text": lambda text: text.replace("\n", "\r\r\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "blank lines around": lambda text: f"\n\n{text}\n\n".encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "DOS end mark": lambda text: text.encode() + b"\x1a",
}


@pytest.mark.interpreted
@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("format", SAMPLES)
def test_every_format_is_recognised_however_it_was_saved(format, saving):
    graph = read(SAVINGS[saving](SAMPLES[format]))
    assert (graph.format, graph.directed) == (format, False)
    from_zero = format in ("graph6", "sparse6")
    assert edges(graph) == pairs("0-1 0-2 1-2 2-3" if from_zero else "1-2 1-3 2-3 3-4")
    assert len(graph.vertices) == (4 if format in ("edgelist", "csv", "tsv") else 5)


@pytest.mark.parametrize("format", MORE_SAMPLES)
def test_the_other_formats_too_are_recognised_however_they_were_saved(format):
    for saving, save in SAVINGS.items():
        graph = read(save(MORE_SAMPLES[format]), directed=False)
        assert (graph.format, graph.vertices) == (format, tuple("12345")), saving
        assert edges(graph) == pairs("1-2 1-3 2-3 3-4"), saving


def zipped(path, members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return path


def test_a_zip_is_read_by_the_name_of_its_one_file_of_data(tmp_path):
    members = {"d/": "", "d/README.txt": "x", "__MACOSX/d/._g.sif": "x", "d/g.sif": "a binds b\n"}
    assert edges(kconn.read_graph(zipped(tmp_path / "z", members))) == pairs("a-b")


@pytest.mark.parametrize(
    ("members", "method", "expected"),
    [
        ({"a": "1 2\n", "b": "1 2\n"}, zipfile.ZIP_STORED, "holds 2 files of data, 'a', 'b'"),
        ({}, zipfile.ZIP_STORED, "holds 0 files"),
        ({"[Content_Types].xml": ""}, zipfile.ZIP_STORED, "a spreadsheet"),
        ({"data.npy": ""}, zipfile.ZIP_STORED, "NumPy arrays"),
        ({"a": "1 2\n3\n"}, zipfile.ZIP_DEFLATED, "z:a, line 2: has one field"),
        ({"a": "1 2\n"}, zipfile.ZIP_LZMA, "unpack it first"),
        ({"a": "\n" * 2**25}, zipfile.ZIP_DEFLATED, "compression bomb"),
    ],
    ids=range(7),
)
def test_any_other_zip_is_refused(members, method, expected, tmp_path):
    with pytest.raises(kconn.InputError, match=expected):
        kconn.read_graph(zipped(tmp_path / "z", members, method))


def test_a_damaged_zip_is_refused_or_read_rightly(tmp_path):
    whole = zipped(path := tmp_path / "z", {"g": SAMPLES["dimacs"]}).read_bytes()
    refused = 0
    for at in range(4, len(whole)):
        for data in whole[:at], whole[:at] + bytes([whole[at] ^ 0x81]) + whole[at + 1 :]:
            path.write_bytes(data)
            try:
                assert edges(kconn.read_graph(path)) == pairs("1-2 1-3 2-3 3-4")
            except kconn.InputError:
                refused += 1
    assert refused > len(whole)


@pytest.mark.parametrize("format", SAMPLES)
def test_a_cut_anywhere_is_refused_or_noticed_unless_the_format_cannot_show_it(format):
    text = SAMPLES[format]
    whole = read(text)
    for size in range(1, len(text)):
        try:
            graph = read(text[:size], format=format)
        except kconn.InputError:
            continue
        uncounted = format in ("csv", "tsv") or not graph.edge_count
        if not (uncounted and text[size - 1] == "\n"):
            assert edges(graph) == edges(whole) or "cut off" in notices(graph), text[:size]


@pytest.mark.parametrize("kind", PACKERS)
class TestCompression:
    def test_it_is_recognised_by_content_and_streams_may_be_joined(self, kind, tmp_path):
        pack = PACKERS[kind]
        (path := tmp_path / "plain.txt").write_bytes(pack(b"a b\n") + pack(b"b c\n") + bytes(8))
        assert edges(kconn.read_graph(path)) == pairs("a-b b-c")

    def test_a_file_of_many_blocks_comes_whole(self, kind, tmp_path):
        text = "".join(f"{n * n * n % 1_000_003} {n}\n" for n in range(30_000))
        (path := tmp_path / "graph").write_bytes(PACKERS[kind](text.encode()))
        assert path.stat().st_size > 2**16
        assert load(path).data.decode() == text

    def test_every_cut_is_named(self, kind, tmp_path):
        packed = PACKERS[kind](b"a b\nb c\n")
        for size in range(10, len(packed)):
            (path := tmp_path / "graph").write_bytes(packed[:size])
            with pytest.raises(kconn.InputError, match=f"the {kind} data is cut off"):
                kconn.read_graph(path)

    def test_a_changed_byte_and_trailing_junk_are_named(self, kind, tmp_path):
        packed = PACKERS[kind](b"a b\nb c\n")
        for data in packed[:-6] + b"?" + packed[-5:], packed + b"c d\n" * 8:
            (path := tmp_path / "graph").write_bytes(data)
            with pytest.raises(kconn.InputError, match=f"the {kind} data is damaged"):
                kconn.read_graph(path)


def test_a_plain_file_may_be_named_gz_or_start_like_bzip2(tmp_path):
    (path := tmp_path / "graph.gz").write_text("BZh9 b\n")
    assert edges(kconn.read_graph(path)) == pairs("BZh9-b")


def test_a_code_page_is_read_as_windows_1252_with_a_notice():
    graph = read("a,b\nKöln,Œuvre €\n".encode("cp1252"))
    assert ("Köln", "Œuvre €") in edges(graph)
    assert "line 2 is not UTF-8, so the file was read as Windows-1252" in notices(graph)


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = GRAPHML.replace("UTF-8", "KOI8-R").replace('"5"', '"Омск"')
    assert "Омск" in read(text.encode("koi8-r")).vertices
    assert "Омск" in read(text.encode()).vertices  # an editor has saved it again


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Köln a\n".encode() + "Köln b\n".encode("cp1252"), "line 2: byte 0xf6 is not UTF-8"),
        (b"a \x81\n", "cannot be read as windows-1252 at byte 2"),
        ("a b\n".encode("utf-16")[:-1], "cannot be read as utf-16-le"),
        (b'<?xml version="1.0" encoding="nonesuch"?>\xff', "cannot be read as nonesuch"),
        (b"1 2\n2 3\n" * 4 + bytes(9), "line 9: holds NUL bytes"),
    ],
)
def test_bytes_that_are_no_text_are_refused(content, expected):
    assert expected in refusal(content)


def test_only_cr_and_lf_end_a_line():
    assert edges(read("a\u2028b c\x85d\n")) == [("a\u2028b", "c\x85d")]


def test_joined_files_may_each_have_a_mark():
    assert edges(read("\ufeffa b\n\ufeffb a\n")) == pairs("a-b b-a")


def test_a_missing_file_and_a_folder_are_input_errors(tmp_path):
    for path in tmp_path / "absent", tmp_path:
        with pytest.raises(kconn.InputError, match="cannot be read"):
            kconn.read_graph(path)
