"""Maximal k-connected subgraphs without weights, whose certificates have version 1."""

from tests.campaigns import peer
from tests.campaigns.forger import PATH_CHEATS, Forger, header, nearest
from tests.campaigns.graphs import KINDS, nearby, truth
from tests.support import as_sets

RULE_FILES = ["syntax", "reader", "cuts", "paths", "fans"]


def pose(question, _):
    return question


def every(graph):
    # From k = n on, no simple graph has a subgraph.
    return [graph.but(k=k, connectivity=c) for k in range(1, max(graph.n, 1) + 1) for c in KINDS]


def expected(sets):
    return frozenset(as_sets(sets))


def found(result):
    return expected(result.subgraphs)


def proved(verdict):
    return expected(map(int, members) for members in verdict.subgraphs)


def by_igraph(question):
    return peer.subgraphs(question, question.k)


def forged(question, random):
    forger, everything = Forger(question, random), frozenset(range(question.n))
    true_claim = sorted(truth(question), key=sorted)
    for claim in [true_claim, *(false_claim(question, random) for _ in range(20))]:
        splits, pieces = forger.divide(0, everything, claim)
        cheat = random.choice(PATH_CHEATS)
        subgraphs = [{"piece": nearest(pieces, s)[0]} | forger.subgraph(s, cheat) for s in claim]
        yield frozenset(claim), header(question) | {"splits": splits, "subgraphs": subgraphs}


def false_claim(question, random):
    """Return a list of sets near the answer. By chance it may be the answer."""
    claim = sorted(truth(question), key=sorted)
    random.shuffle(claim)
    everything = frozenset(range(question.n))
    first = claim[0] if claim else frozenset()
    some = frozenset(random.sample(sorted(first), len(first) // 2))
    stray = {random.choice(sorted(everything - first or everything))}
    match random.choice(["drop", "shrink", "grow", "grow", "merge", "halve", "all", "other"]):
        case "drop" if claim:
            return claim[1:]
        case "shrink" if claim:
            return [first - {random.choice(sorted(first))}, *claim[1:]]
        case "grow" if claim:
            return [first | stray, *claim[1:]]
        case "merge" if len(claim) > 1:
            return [first | claim[1], *claim[2:]]
        case "halve" if claim:
            return [some, first - some, *claim[1:]]
        case "other":
            return sorted(truth(nearby(question, random)), key=sorted)
        case "all":
            return [everything]
    return [*claim, frozenset(random.sample(range(question.n), random.randint(2, question.n)))]
