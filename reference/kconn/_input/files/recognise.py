"""Which format a file is in. Content decides, and the name settles what content leaves open."""

import re

from kconn._input.files import unsupported
from kconn._input.files.options import ReadOptions
from kconn._input.files.source import Source

NETWORKX_LISTS = rb"\s*#.*\n# GMT \w{3} \w{3} .*\n#"  # the comments above its adjacency lists

_HEAD_BYTES = 2**20
_LATE_BYTES = 2**14
_DIMACS_COMMENTS = rb"(?>\s+|c[^\n]*)*+"
_PROBLEM = _DIMACS_COMMENTS + rb"p[ \t]+[A-Za-z]\S*(?:[ \t]+\d+){2,4}[ \t]*\n" + _DIMACS_COMMENTS
_GML_PAIR = rb'[A-Za-z]\w*+\s++(?:"[^"]*+"|[-+.\d]++)'
_C_COMMENTS = rb"(?>\s+|/\*(?s:.*?)\*/|(?://|#)[^\n]*)*+"
_DOT_NAME = rb'(?:"(?:[^"\\]|\\.)*+"|[^\s{"]++)?'
_SIGNATURES = {
    "gexf": rb"(?s:%b)<(?:\w+:)?gexf[\s>]" % unsupported.XML_PROLOGUE,
    "pajek": rb"(?>\s+|[#%][^\n]*)*+(?i:\*network\s|\*vertices\s+\d)",
    "dot": rb"%b(?i:(?:strict\s+)?(?:di)?graph)\b%b%b%b\{(?!\}\n\S|')"
    % (_C_COMMENTS, _C_COMMENTS, _DOT_NAME, _C_COMMENTS),
    "mtx": rb"\s*%%?\s*(?i:MatrixMarket)",
    "konect": rb"\s*%\s*(?:sym|asym|bip)\b",
    "graphml": rb"\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml[\s>])",
    "json": rb'\s*(?:\{\s*(?:"[^"]*"\s*:|\}\s*\Z)|\[\s*[\[{])',
    "pace": rb"(?>%b)\d|%bp[ \t]+tw[ \t]+\d+[ \t]+\d+\s*\Z" % (_PROBLEM, _DIMACS_COMMENTS),
    "dimacs": _PROBLEM,
    "adjlist": NETWORKX_LISTS,
    "gml": rb"(?>\s+|#[^\n]*|%b)*+graph\s*\[" % _GML_PAIR,
}
# A line like these marks its format even below other text, which that format's reader then refuses.
_LATE_SIGNATURES = {
    "mtx": rb"%%MatrixMarket ",
    "dimacs": rb"p (?:edge|col|sp|max|min|tw)(?: +\d+){2} *\n",
    "graphml": rb"<graphml[\s>]",
    "pajek": rb"(?i:\*vertices)[ \t]+\d",
}
_GRAPH6_SUFFIXES = (".g6", ".s6", ".d6", ".graph6", ".sparse6", ".digraph6")
_METIS = (".graph", ".metis", ".mgraph", ".chaco")
_TABLES = (".csv", ".tsv", ".tab", ".edges", ".edgelist", ".el")
# A file with such a name is damaged if its content is not recognised. It is no edge list.
_STRICT_NAMES = {
    ".gml": "gml",
    ".graphml": "graphml",
    ".json": "json",
    ".col": "dimacs",
    ".gexf": "gexf",
    ".dot": "dot",
    ".gv": "dot",
}
# These formats have no header, and look like tables.
_BY_NAME = {".sif": "sif", ".tgf": "tgf", ".adjlist": "adjlist"}


def recognise(source: Source, options: ReadOptions) -> str | None:
    """Return the format, or None for some kind of table. Refuse other known formats by name."""
    head = source.data[:_HEAD_BYTES]
    unsupported.refuse_text(source.name, head)
    if not head.strip():
        return None
    for format, signature in _SIGNATURES.items():
        if re.match(signature, head):
            return format
    for format, signature in _LATE_SIGNATURES.items():
        if re.search(rb"\n" + signature, head[:_LATE_BYTES]):
            return format
    if source.suffix in _TABLES:
        return None
    if source.suffix in _BY_NAME and options.columns is None:
        return _BY_NAME[source.suffix]
    if source.suffix in _GRAPH6_SUFFIXES or re.match(rb"\s*+(?:>>|[:&+?-~]++\s*?\n)", source.data):
        from kconn._input.files import graph6

        if found := graph6.recognise(source.data, source.suffix in _GRAPH6_SUFFIXES):
            return found
    numbers = re.match(rb"(?>\s+|%[^\n]*)*+\d", head)
    if numbers and _is_metis(source):
        return "metis"
    if source.suffix in _STRICT_NAMES and not numbers:
        return _STRICT_NAMES[source.suffix]
    if source.suffix in (".mtx", ".gr", *_METIS, *_STRICT_NAMES):
        source.doubt(
            f"the name ends in {source.suffix}, but that format's header is missing, so the file "
            "was read as a list of edges; any isolated vertices are lost"
        )
    elif re.match(_DIMACS_COMMENTS + rb"(?:[ae][ \t]+\d+[ \t]+\d+\b.*\n\s*){3}", head):
        source.doubt("the lines look like DIMACS, but its `p` line is missing")
    return None


def kind_of_json(source: Source) -> str:
    """Tell kconn's own JSON from the node-link JSON of other programs."""
    if re.search(rb'"format"\s*:\s*"kconn-', source.data):
        return "json"
    return "nodelink" if re.search(rb'"(?:nodes|links|edges|source)"\s*:', source.data) else "json"


def _is_metis(source: Source) -> bool:
    from kconn._input.files import metis

    return metis.has_header(source) if source.suffix in _METIS else metis.resembles(source)
