"""The checker's JSON reader, with Python's `json` as the judge. Mutation runs these too."""

import json
from unittest import mock

import pytest

from tests.checker.accepted import BY_EDGE, ONE_WAY, TWO_WINGS
from tests.checker.table import run

# Each line is a set of texts, with bars between them.
VALUES = r"""
0|7|10|-0|-1|-|01|-01|00|+1|1.|.5|1.5|1e5|1E+5|1e|1e-|1.5e3|0x1|1 2|1_0|9:|/|:|123456789012345678901
true|false|null|NaN|Infinity|-Infinity|-NaN|tru|True|nul|nulll|nan|
""|"a"|"a|"|"\""|"\\"|"\"|"\\\""|"\x"|"\u00e9"|"\u00e"|"\ud800"|"\/"|"é"|" ~"|"a" "b"|'a'|"[{,"
[]|[ ]|[,]|[1,]|[,1]|[1,,2]|[1 2]|[1,2]|[ 1 , 2 ]|[[],[]]|[[][]]|[[]|[]]|[}|[1}|[1:2]|[{}]|[{]}
{}|{ }|{,}|{"a":1}|{ "a" : 1 , "b" : 2 }|{"a":1,}|{"a"}|{"a":}|{"a" 1}|{"a",1}|{"a";1}|{a:1}
[1|[01]|{1:1}|{a":1}|{"a":1],"b":[2}|{"a":1~
{"a":1]|{]|{"a":[1}|{"a":[1},"b":[1]]}|{"a":1 "b":2}|{"a":1,2}|{"a":{"a":[{"a":1},2]},"b":[]}|{!":1}
{"a":1,"a":2}|{"a":1,"\u0061":2}|{"a":1,"\\u0061":2}|{"a":{},"a":{}}|{"":1,"b":1}|{"ab":1,"b":1,"a":1}
"""
TEXTS = [text.encode() for line in VALUES.split("\n")[1:-1] for text in line.split("|")]
TEXTS += [b"[%c1]" % byte for byte in range(34)] + [b"[1%c]" % byte for byte in (0, 9, 11, 31, 33)]
TEXTS += [b'"%c"' % byte for byte in (0, 9, 31, 127, 128, 255)] + [b'"\xed\xa0\x80"']
TEXTS += [b"\xef\xbb\xbf{}", b"{} \t\r\n", b"{}\x0c", b"9" * 4300, b"9" * 4301, b"9" * 4301 + b".0"]
TEXTS += [b"-" + b"9" * 4300, '"€"'.encode()]


def is_json(text):
    def no_key_twice(pairs):
        if len(dict(pairs)) < len(pairs):
            raise ValueError

    try:
        json.loads(text.decode("utf-8"), object_pairs_hook=no_key_twice)
    except ValueError:
        return False
    return True


def refusal(checker, text):
    with pytest.raises(checker.MalformedError) as caught:
        checker.parse_graph(text)
    return caught.value


@pytest.mark.parametrize("value", TEXTS, ids=lambda text: repr(text[:40]))
def test_what_is_json(checker, value):
    for text in (value, b" [%b,0]" % value, b'{"a":[[0],%b]}' % value, b'{"a":%b}' % value):
        assert refusal(checker, text).rule == ("format" if is_json(text) else "json")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (b'{"a":[1', "it ends too early"),
        (b'{"a":[1;]}', "no comma or closing bracket at byte 7"),
        (b'{"a":[;]}', "no value at byte 6"),
        (b'[{"format": "kconn-graph"}]', "does not say"),
    ],
)
def test_a_refusal_says_what_is_wrong(tuned, text, words):
    assert words in refusal(tuned, text).reason


@pytest.mark.parametrize(("opening", "closing"), [(b"[", b"]"), (b'{"a":', b"}")])
def test_nesting_may_be_1000_deep(tuned, opening, closing):
    for depth, rule in (1000, "format"), (1001, "size"):
        text = b'{"a":%b0%b}' % (opening * (depth - 1), closing * (depth - 1))
        assert refusal(tuned, text).rule == rule


@pytest.mark.parametrize(
    "write",
    [
        lambda document: json.dumps(document, separators=(",", ":")),
        lambda document: json.dumps(document, separators=(" \t,\r\n", " :\t"), indent=1),
        lambda document: " " + json.dumps(document, sort_keys=True).replace("[]", "[ ]"),
        lambda document: json.dumps(document).replace("[0", "[-0"),
        lambda document: json.dumps(document).replace('"out"', r'"\u006fut"'),
        lambda document: json.dumps(document).replace('"in"', r'"i\u006e"'),
    ],
    ids=["tight", "loose", "sorted", "minus zero", "escaped out", "escaped in"],
)
def test_any_spelling_is_read_alike(checker, tmp_path, write):
    for case in (TWO_WINGS, ONE_WAY, ONE_WAY.edit("splits/0", [0, "out", [1], []])):
        spelt = case.stored(lambda text: write(json.loads(text)).encode())
        spelt.expect(*run(checker, spelt.arguments(tmp_path)))


@pytest.mark.parametrize("number", [3, 9, 10, 10**17, 10**18, 2**63 + 1, 2**64, -1, -(2**64)])
def test_a_number_that_is_no_vertex_is_quoted(checker, tmp_path, number):
    files = BY_EDGE.edit("subgraphs/0/vertices/0", number).arguments(tmp_path)
    assert f": {str(number)[:20]} is not the number of a vertex" in run(checker, files)[2]


def test_which_integers_are_read_digit_by_digit(tuned):
    for number in (0, 9, 10, 905, 10**18 - 1):
        for end in (b",", b"]"):
            text = b"  %d%b" % (number, end)
            assert tuned.plain_integer(text, 2) == (number, len(text) - 1)
    for text in (b",", b"01,", b"-1,", b"1 ,", b"1.0,", b"/,", b":,", b"%d," % 10**18):
        assert tuned.plain_integer(b"  " + text, 2) == (-1, 2)


def test_a_lack_of_memory_is_not_bad_json(checker):
    with mock.patch("json.loads", side_effect=MemoryError), pytest.raises(MemoryError):
        checker.parse_graph(rb'"\n"')
