"""Files that kconn does not read. Each is named as what it is, with what to do next."""

import re

from kconn._errors import InputError

_UNPACK = "unpack it, and give kconn the graph file inside"
_EXPORT = "export the edges as CSV"

_BINARY = [
    (
        rb"version https://git-lfs\.github\.com/spec/",
        "a Git LFS pointer, not the file itself; fetch the file with `git lfs pull`",
    ),
    (rb"PK\x03\x04", f"a zip archive inside another; {_UNPACK}"),
    (rb"\xd0\xcf\x11\xe0", "an old or locked Office file; save it as .xlsx or CSV"),
    (rb"(?s:.{257})ustar(?:  )?\0", f"a tar archive; {_UNPACK}"),
    (rb"7z\xbc\xaf|Rar!\x1a", f"a 7z or RAR archive; {_UNPACK}"),
    (rb"\x28\xb5\x2f\xfd", "compressed with Zstandard; pipe it through `zstd -dc`"),
    (rb"\x1f\x8b|\xfd7zXZ\0|BZh\d1AY&SY", "compressed twice; unpack it once"),
    (rb"\x93NUMPY|\x80[\x02-\x05]", f"a NumPy array or a Python pickle; {_EXPORT}"),
    (rb"MATLAB \d\.\d MAT-file|\x89HDF", f"a MATLAB or HDF5 file; {_EXPORT}"),
    (rb"%PDF-\d|\x89PNG|\xff\xd8\xff", "a PDF or a picture; give kconn the graph's edges"),
]

XML_PROLOGUE = rb"(?>\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*+(?:\[.*?\]\s*)?>)*+"
_LINE_COMMENTS = rb"(?>\s+|[#%][^\n]*)*+"

_TEXT = [
    (
        XML_PROLOGUE + rb"(?i:<html[\s>])|\s*(?i:<!doctype html)",
        "a web page, not a graph; download the raw file",
    ),
    (_LINE_COMMENTS + rb"LEDA\.GRAPH\s", "LEDA; keep only the lines of its edges, as an edge list"),
    (_LINE_COMMENTS + rb"(?i:dl[\s,]+n\s*=)", f"UCINET DL; open it in Gephi and {_EXPORT}"),
    (_LINE_COMMENTS + rb"nodedef>", f"GDF; open it in Gephi and {_EXPORT}"),
    (rb"\s*<table[\s>]", f"an HTML table; {_EXPORT}"),
    (
        rb"(?:[^\n]*\n){2}(?i:[rcpi][suhzr][ae])(?: +\d+){3,4} *\n *\(",
        "a Harwell-Boeing matrix; save it as Matrix Market",
    ),
    ("(?:╙|╟)── ".encode(), "a drawing of a graph, as NetworkX prints it; write it as GraphML"),
    (
        _LINE_COMMENTS + rb"(?:function\s+(?:mpc|\[baseMVA)\b|mpc\.\w+\s*=)",
        "a MATPOWER case; save mpc.branch as CSV, whose first two columns are the ends",
    ),
    (rb"\s*<NUMBER OF (?:ZONES|NODES)>", "a TNTP network; keep only the table below its ~ line"),
    (rb"\s*\(tlp\s", "a Tulip file; export it as GML"),
    (rb"(?i:33D32945 STP|SECTION Graph\s)", "a SteinLib file; keep only the ends on its E lines"),
]


def refuse_binary(name: str, raw: bytes) -> None:
    """Raise `InputError` for a known kind of file that holds no text of a graph or a claim."""
    for pattern, what in _BINARY:
        if re.match(pattern, raw):
            raise InputError(f"{name}: this is {what}")


def refuse_text(name: str, head: bytes) -> None:
    """Raise `InputError` if the text starts like a graph format that kconn does not read."""
    for pattern, what in _TEXT:
        if re.match(pattern, head, re.DOTALL):
            raise InputError(f"{name}: this is {what}")
