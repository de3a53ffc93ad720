"""A table whose first two columns may not be the ends is read if that is clear, or else refused."""

import random

import pytest

from tests.formats.reading import edges, notices, pairs, read, refusal

ABC = "a-b b-c c-a"
BIOGRID = "#Interaction ID\tEntrez A\tEntrez B\tSymbol A\tSymbol B\n" + "".join(
    f"90{row}\t1{u}\t1{v}\tG{u}\tG{v}\n" for row, u, v in ("112", "223", "331")
)
DATABASE = '"_id","name","_start","_end"\n"0","x",,\n,,"a","b"\n,,"b","c"\n,,"c","a"\n'
NA = '"from","to"\n"a","b"\n"a",NA\n"b",NA\n'


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("from\tto\n1\ta\tb\n2\tb\tc\n3\tc\ta\n", ABC),
        ('"ego" "alter"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "a"\n', ABC),
        ('"1" 2 3\n"2" 3 1\n"3" 1 2\n', "2-3 3-1 1-2"),
        ('"","x","y"\n"1",2,3\n"2",3,1\n"3",1,2\n', "2-3 3-1 1-2"),
        (" source target\n0 1 0\n1 2 0\n", "1-0 2-0"),
        ("0,a,b\n1,b,c\n2,c,a\n", ABC),
        ("edge_id,x,y\n7,a,b\n4,b,c\n9,c,a\n", ABC),
        ("a -> b\nb -> c\nc -> a\n", ABC),
        ("a pp b\nb pd c\nc pp a\n", ABC),
        ("0,1\na,b\nb,c\nc,a\n", ABC),
        ("V1,V2\na,b\nb,c\nc,a\n", ABC),
        ("#id source target\n5 a b\n3 b c\n8 c a\n", ABC),
        ("| x | y |\n|:--|:--|\n| a | b |\n| b | c |\n| c | a |\n", ABC),
        (" x | y \n---+---\n a | b\n b | c\n c | a\n", ABC),
        (DATABASE, ABC),
        ("source,target,weight\nsource,a,4\n", "source-a"),
        ('"from","to"\n"1","say \\"hi\\"","b"\n"2","b","c"\n', None),
        ("a,b,c\nb,a,c\nc,a,b\n", "a-b a-c b-c"),
        (",a,b,c\na,0,5,0\nb,0,0,2\nc,1,0,0\n", ABC),
        ("0 1 1\n1 0 0\n1 0 0\n", "0-1 0-2"),
        ("0,1,1,\n1,0,0,\n1,0,0,\n", "0-1 0-2"),
        ("a,b\nb,5\n", "a-b b-5"),
        ("NA 1 1\n1 NA 0\n1 0 NA\n", "0-1 0-2"),
        (",a,b,c,\na,-,5,0,\nb,0,-,2,\nc,1,0,-,\n", ABC),
        ("0,2.5,2.5,0\n2.5,0,2.5,0\n2.5,2.5,0,0\n0,0,0,0\n", "0-1 0-2 1-2"),
        (
            ",source,target,a,b\nsource,0,0,1,0\ntarget,0,0,0,0\na,0,0,0,1\nb,0,1,0,0\n",
            "source-a a-b b-target",
        ),
    ],
)
def test_what_is_clear_is_read(text, expected):
    assert edges(read(text)) == (pairs(expected) if expected else [("b", "c"), ('say "hi"', "b")])


@pytest.mark.parametrize(
    ("text", "message", "options", "expected"),
    [
        ("a knows b\nb knows c\nc likes a\n", "--columns 1,3", {"columns": "1,3"}, ABC),
        ("a knows b\nb knows c\nc likes a\n", "--format sif", {"format": "sif"}, ABC),
        (
            "x a b\nx b c\ny c a\n",
            "no value in common; give --columns 2,3",
            {"columns": "2,3"},
            ABC,
        ),
        (NA, "line 3: NA stands for a missing end", {"missing": "skip"}, "a-b"),
        (NA, "--missing keep", {"missing": "keep"}, "a-b a-NA b-NA"),
        ("1,2\n2,NaN\n", "NaN stands for a missing end", {"missing": "skip"}, "1-2"),
        ("a\tb\nb\t\\N\n", "\\N stands for", {"missing": "skip"}, "a-b"),
        ("a,b\n,c\n", "column 1 is empty", {"missing": "skip"}, "a-b"),
        ("7,8,9\n0,1,0\n0,0,1\n1,0,0\n", "--format matrix", {"format": "matrix"}, "7-8 8-9 9-7"),
        ("0 2 0\n0 0 3\n4 0 0\n", "--format matrix", {"format": "matrix"}, "0-1 1-2 2-0"),
        ("a b c\nb c\nc a\n", "--format adjlist", {"format": "adjlist"}, "a-b a-c b-c c-a"),
        (
            "Bern Ulm\nNew York Paris\n",
            "may hold the delimiter",
            {"columns": "1,2"},
            "Bern-Ulm New-York",
        ),
        ("a b c {}\n", "has 3 fields", {"columns": "1,3"}, "a-c"),
    ],
)
def test_two_plausible_readings_are_settled_by_an_option(text, message, options, expected):
    assert message in refusal(text)
    assert edges(read(text, **options)) == pairs(expected)


@pytest.mark.parametrize(
    ("text", "usual", "warning", "options", "other"),
    [
        (
            BIOGRID,
            "11-12 12-13 13-11",
            "try --columns 1,2",
            {"columns": "Symbol A,Symbol B"},
            "G1-G2 G2-G3 G3-G1",
        ),
        (
            "from to\n1 2 3\n2 3 5\n",
            "2-3 3-5",
            "one field short",
            {"columns": "1,2"},
            "1-2 2-3",
        ),
        (
            "0,1\n57,12\n12,98\n",
            "0-1 57-12 12-98",
            "give --header",
            {"header": True},
            "57-12 12-98",
        ),
        (
            "0,1,2\n5,1,.5\n1,2,.5\n",
            "5-1 1-2",
            "give --no-header",
            {"header": False},
            "0-1 5-1 1-2",
        ),
        (
            "source,target\ntarget,a\n",
            "target-a",
            "--no-header",
            {"header": False},
            "source-target target-a",
        ),
        ("x,y\nA,B\nB,C\n", "x-y A-B B-C", "give --header", {"header": True}, "A-B B-C"),
    ],
)
def test_the_usual_reading_is_taken_with_a_warning(text, usual, warning, options, other):
    assert edges(read(text)) == pairs(usual)
    assert warning in " ".join(read(text)._warnings)
    assert edges(read(text, **options)) == pairs(other)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from to\n1 a b\n2 b c\n3 c #tag\n", "line 4: has 2 fields"),
        ("from to\n1 San Jose a\n2 San Jose b\n", "has 4 fields, but the header has 3"),
        ("a #tag\n#tag c\n", "line 2: looks like a comment, but '#tag' is a vertex"),
        ("0 1 1 0\n1 0 0 1\n1 0 0 1\n", "cut off or damaged"),
        (",a,b,c,d\n,0,2,2,0\n,2,0,3,0\n,2,3,0,5\n,0,0,5,0\n", "an adjacency matrix"),
        (",a,b,c\na,0,2,?\nb,2,0,3\nc,0,3,0\n", "a whole square of numbers"),
        ("My title,,,\n,a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n", "start any title with #"),
        ("0 1 1 0\n1 0 NA 1\n1 0 0 1\n0 1 1 0\n", "a whole square of numbers"),
        ("# a\nb 2\n# c\na 3\n", "this looks like LGL"),
        ("╙── a\n    └── b\n", "a drawing of a graph"),
        ("title\n3 1 1 1\nRUA 3 3 2 0\n(40I2) (40I2) (26I3)\n", "Harwell-Boeing"),
        ('<table border="1">\n', "an HTML table"),
    ],
)
def test_what_is_no_edge_list_is_named(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,1\n0,2\n2,1\n", "if it is the header that pandas writes by default, give --header"),
        ("0,1,2\n1,2,3\n2,3,4\n3,4,1\n", "may number the rows); try --columns 2,3"),
        ("a b\n#tag b\n", "line 2 was read as a comment"),
        ("a\tb c\t{}\n#tag\tb c\t{'w': 1}\n", "line 2 was read as a comment"),
        ("San Jose a\nSan Jose b\n", "all rows start alike"),
        ("#a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "line 1 was read as a comment"),
        ("DE,FR\nFR,NA\nNA,DE\n", "'NA' on line 2 was read as a vertex"),
        ("# a\nb 2\nc 3\n", "if this is LGL"),
        ("100000,2\n2,1e+05\n", "'100000' and '1e+05' look alike"),
        ("My title\na,b,c\nb,a\nc,a\n", "'My title' was read as a vertex"),
    ],
)
def test_faint_evidence_gets_a_notice(text, message):
    assert message in notices(read(text))


def test_tabs_part_the_cells_after_two_numbers_too():
    assert edges(read("1\t7\tx y\ta\tb\n1\t7\tx\tb\tc\n", columns="4,5")) == pairs("a-b b-c")


def test_the_last_cell_of_the_first_row_may_be_a_missing_end():
    assert read("a;\n", missing="skip").vertices == ("a",)
    assert edges(read(";x;\nb;x;a\nc;x;b\n", columns="3,1")) == pairs("a-b b-c")


N = 60
PLAIN_SHAPES = {
    "ring": lambda chance: [(v, (v + 1) % N) for v in range(N)],
    "path": lambda chance: [(v, v + 1) for v in range(1, N)],
    "triangle": lambda chance: [(1, 2), (2, 3), (3, 1)],
    "tree": lambda chance: [(v, chance.randrange(v)) for v in range(1, N)],
    "binary tree": lambda chance: [(v, v // 2) for v in range(2, chance.choice([8, N]))],
    "star": lambda chance: [(0, v) for v in range(1, N)],
    "permutation": lambda chance: list(enumerate(chance.sample(range(N), N))),
    "random": lambda chance: [chance.sample(range(N), 2) for _ in range(3 * N)],
    "sorted": lambda chance: sorted(chance.sample(range(N), 2) for _ in range(3 * N)),
    "ratings": lambda chance: [(chance.randrange(N), 500 + chance.randrange(N)) for _ in range(99)],
    "words": lambda chance: [(f"user{v % 7}", f"film{v % 11}") for v in range(N)],
}
VALUES = {
    "ones": lambda chance: 1,
    "counts": lambda chance: chance.randint(1, 5),
    "distances": lambda chance: chance.randint(1, 9999),
    "signs": lambda chance: chance.choice([-1, 1]),
    "fractions": lambda chance: chance.random(),
    "times": lambda chance: chance.randint(10**9, 2 * 10**9),
    "dates": lambda chance: f"2001-02-{chance.randint(10, 28)}",
    "kinds": lambda chance: chance.choice(["friend", "foe"]),
}


@pytest.mark.parametrize("shape", PLAIN_SHAPES)
def test_a_plain_third_column_never_stands_in_the_way(shape):
    for seed, value in enumerate([*VALUES.values()] * 3):
        chance = random.Random(seed)
        ends = [(str(u), str(v)) for u, v in PLAIN_SHAPES[shape](chance)]
        mark = chance.choice(" \t,")
        text = "".join(f"{u}{mark}{v}{mark}{value(chance)}\n" for u, v in ends)
        assert edges(read(text)) == sorted({(u, v) for u, v in ends if u != v}), text


@pytest.mark.parametrize("text", ["#nodes 2\n1 2\n2 1\n", "# ring\n1 2\n2 1\n", "1 2\n#1 2\n2 1\n"])
def test_a_short_comment_stays_a_comment(text):
    assert edges(read(text)) == pairs("1-2 2-1")
