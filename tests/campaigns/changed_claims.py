"""Change one cell or key of a right claim. The verdict must follow, or the report must say why not.

A claim is a few facts, which a shape turns into a text or an object. Brute force and the
definitions judge the facts, so no reader of kconn has a say in what the claim means.
"""

import tempfile
import warnings
from collections import Counter, defaultdict
from copy import deepcopy
from itertools import combinations, pairwise, permutations
from pathlib import Path

import kconn
import kconn_harness
from tests.audit.random_graphs import Sample
from tests.campaigns.claim_shapes import SHAPES
from tests.formats.cases import WORDS

KINDS = "edge", "vertex"
CHANGES = 8  # of each right claim
OTHER_KEYS = ["result", "answer", "data", "found", "mine"]


class Vertex(int):
    """A cell that names a vertex. Other numbers are counts or groups."""


def run(random, full, only=None):
    figures = Counter()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        for name in only or SHAPES:
            own = Counter()
            while own["changed claims"] < (2_500 if full else 40):
                try_claim(Case(name, random, Path(folder) / "claim"), random, own)
            assert own["right claims that were refused"] <= own["right claims"] / 4, name
            assert own["wrong, and called wrong"] >= own["changed claims"] / 4, name
            figures += own
    return figures


def try_claim(case, random, figures):
    facts = case.true_facts()
    if facts is None:
        return
    assert case.is_right(facts)
    figures["right claims"] += 1
    if case.outcome(facts, {}) == "refused":
        figures["right claims that were refused"] += 1
        return
    for _ in range(CHANGES):
        renamed = {}
        if case.keys and random.random() < 0.3:
            renamed = {random.choice(sorted(case.keys)): random.choice(OTHER_KEYS)}
        changed = facts if renamed and random.random() < 0.3 else with_a_change(facts, case, random)
        figures.update(["changed claims", case.outcome(changed, renamed)])


def with_a_change(facts, case, random):
    facts, cells = deepcopy(facts), []
    pending = [facts]
    for holder in pending:
        for at, item in holder.items() if isinstance(holder, dict) else enumerate(holder):
            pending.append(item) if isinstance(item, list) else cells.append((holder, at))
    holder, at = random.choice(cells)
    old = holder[at]
    if isinstance(old, Vertex):  # the last is one that the graph does not have
        holder[at] = Vertex(random.choice([v for v in range(case.sample.n + 1) if v != old]))
    elif isinstance(old, bool):
        holder[at] = not old
    else:
        holder[at] = 0 if old is None else abs(old + random.choice([-1, 1]))
    return facts


def vertices(labels):
    return list(map(Vertex, labels))


class Case:
    """A random graph, and the question of one shape."""

    def __init__(self, shape, random, path):
        self.shape, self.path, self.keys = shape, path, set()
        self.write, self.name, self.shown, kind, pair = SHAPES[shape]
        kind = {"bridges": "edge", "cut-vertices": "vertex"}.get(self.name, kind)
        n, directed = random.randint(4, 7), random.random() < 0.3
        pairs = list((permutations if directed else combinations)(range(n), 2))
        edges = random.sample(pairs, random.randint(len(pairs) // 3, 2 * len(pairs) // 3))
        self.sample = Sample(n, edges, None, directed, False, kind or random.choice(KINDS))
        self.k = 2 if self.name in ("subgraphs", "components") else None
        pair = self.name == "connectivity" and (random.random() < 0.5 if pair is None else pair)
        self.between = tuple(random.sample(range(n), 2)) if pair else None
        self.labels = random.choice([range(n + 1), range(1, n + 2), WORDS])
        self.truth = self.sample.oracle(self.name, self.k, self.between)
        ends = [(self.labels[u], self.labels[v]) for u, v in edges]
        self.graph = kconn.Graph(ends, vertices=self.labels[:n], directed=directed)

    def true_facts(self):
        """Return the facts that the shape shows, or None if one of them would be empty."""
        truth, sample = self.truth, self.sample
        if self.k:
            facts = {"sets": [vertices(own) for own in truth]}
            facts["memberships"] = [[Vertex(v), n] for n, own in enumerate(truth) for v in own]
        elif self.name == "hierarchy":
            facts = {"blocks": [[block.connectivity, vertices(block.vertices)] for block in truth]}
            facts["parents"] = [block.parent for block in truth]
        elif self.name == "connectivity":
            facts = self._true_cut() if truth.cut else {}
        else:
            of_edges = self.name == "bridges"
            cell, every = (vertices, sample.edges) if of_edges else (Vertex, range(sample.n))
            facts = {"items": [cell(item) for item in truth]}
            facts["flags"] = [[cell(item), item in truth] for item in every]
        return {n: facts[n] for n in self.shown} if all(map(facts.get, self.shown)) else None

    def _true_cut(self):
        cut = self.truth.cut
        facts = {part: vertices(getattr(cut, part)) for part in ("side", "rest", "separator")}
        facts |= {"value": self.truth.value, "edges": [vertices(arc) for arc in cut.arcs]}
        if self.between:  # brute force gives no paths, but `is_right` confirms these
            found = kconn.connectivity(self.sample.graph, self.sample.kind, between=self.between)
            facts["paths"] = [vertices(path) for path in found.paths]
        return facts

    def outcome(self, facts, renamed):
        """Audit a claim, and fail if the verdict is false."""

        def key(name):
            self.keys.add(name)
            return renamed.get(name, name)

        claim = shown = self.write(key, *map(self._labelled, facts.values()))
        if isinstance(claim, str):
            self.path.write_text(claim)
            claim = self.path
        between = self.between and tuple(self.labels[v] for v in self.between)
        asked = {"question": self.name, "between": between}
        try:
            verdict = kconn_harness.audit(self.graph, claim, self.k, self.sample.kind, **asked)
        except kconn.InputError:
            return "refused"
        right = self.is_right(facts)
        evidence = f"{self.shape}: {self.sample} {self.labels} {asked}\n{shown}\n{verdict}"
        if verdict.right and not right:  # which is true only of what the verdict covers
            is_number = set(renamed) & {"value", "edge_connectivity", "parent"}
            unsure = [self.sample.n] if self.labels is WORDS else range(self.sample.n + 1)
            assert is_number or any([v] in facts.values() for v in unsure), evidence
            assert any(new in verdict.not_judged for new in renamed.values()), evidence
            return "wrong in one number or unknown word, which was named as not judged"
        assert verdict.right == right, evidence
        return "right, and called right" if verdict.right else "wrong, and called wrong"

    def _labelled(self, item):
        if isinstance(item, list):
            return list(map(self._labelled, item))
        return self.labels[item] if isinstance(item, Vertex) else item

    def is_right(self, facts):
        """Judge the facts. A set of one vertex counts for nothing."""
        if "memberships" in facts:
            groups = defaultdict(list)
            for v, group in facts["memberships"]:
                groups[group].append(v)
            facts = {"sets": list(groups.values())}
        if "sets" in facts:
            known = all(v < self.sample.n for own in facts["sets"] for v in own)
            listed = sorted(sorted(own) for own in facts["sets"] if len(own) > 1)
            return known and listed == sorted(map(sorted, self.truth))
        if "blocks" in facts:
            blocks = [(k, sorted(own)) for k, own in facts["blocks"]]
            same = blocks == [(b.connectivity, sorted(b.vertices)) for b in self.truth]
            parents = [block.parent for block in self.truth]
            return same and facts.get("parents", parents) == parents
        if self.name == "connectivity":
            return facts["value"] == self.truth.value and self._holds(**facts)
        return self._lists_the_truth(facts)

    def _lists_the_truth(self, facts):
        def plain(item):
            return self.sample.key(*item) if self.name == "bridges" else item

        rows = [(plain(item), flag) for item, flag in facts.get("flags", ())]
        listed = [item for item, flag in rows if flag] + list(map(plain, facts.get("items", ())))
        denied = {item for item, flag in rows if not flag}
        return sorted(listed) == sorted(self.truth) and denied.isdisjoint(listed)

    def _holds(self, value, edges=None, side=None, rest=None, separator=(), paths=None):
        sample, everything = self.sample, list(range(self.sample.n))
        removed = sorted(sample.key(*edge) for edge in edges or ())
        if paths is not None and not self._are_disjoint(paths, value):
            return False
        if side is None:
            if edges is None:
                return True
            pairs = [self.between] if self.between else permutations(everything, 2)
            parts = any(v not in sample.reach(u, everything, removed) for u, v in pairs)
            return parts and len(set(removed) & set(sample.edges)) == len(removed) == value
        rest = [v for v in everything if v not in side] if rest is None else rest
        crossing = sorted(sample.key(u, v) for u, v in sample.capacity if u in side and v in rest)
        if sorted([*side, *separator, *rest]) != everything:
            return False
        if self.between and not (self.between[0] in side and self.between[1] in rest):
            return False
        return len(crossing) + len(separator) == value and (edges is None or crossing == removed)

    def _are_disjoint(self, paths, value):
        sample = self.sample
        if not all(sample.is_path(p) and (p[0], p[-1]) == self.between for p in paths):
            return False
        used = [sample.key(*step) for path in paths for step in pairwise(path)]
        if sample.kind == "vertex":
            used += [v for path in paths for v in path[1:-1]] + list(self.between)
        return len(paths) == value and len(set(used)) == len(used)
