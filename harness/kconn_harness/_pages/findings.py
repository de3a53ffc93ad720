"""A claim beside the truth, as two panes on one drawing."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from heapq import nsmallest
from itertools import islice, pairwise
from typing import Final

import kconn
from kconn.internal import NumberedCut, numbered
from kconn_harness._audit.sets import Members
from kconn_harness._auditor.report import Audit, Finding
from kconn_harness._drawing.cuts import cut_pane, draw_cut
from kconn_harness._drawing.drawer import interleaved, located
from kconn_harness._drawing.model import Drawing, Pane, Region
from kconn_harness._pages.answers import drawer_for

_WRONG_SETS: Final = 400  # in one pane
_DRAWN: Final = 60  # in a large graph, vertices on which two sets differ, and as many others
_PATHS: Final = 12  # in one pane
_AT_FAULT: Final = {"ringed": "vertex at fault", "cut": "edge at fault"}


class Contrast:
    """Makes the panes for one audit."""

    def __init__(self, audit: Audit) -> None:
        self.drawer = drawer_for(audit.truth)
        self.shows_all_sets = self.drawer.shows_all_sets
        self._audit = audit
        self._true = {frozenset(members): i for i, members in self.drawer.members.items()}
        self._numbers: dict[int, frozenset[int]] = {}  # of each tuple in a finding, by its identity
        self._claimed_at: dict[int, list[frozenset[int]]] = {}
        claimed = audit.claim if self.shows_all_sets else ()
        for members in dict.fromkeys(map(self._vertices, claimed)):
            for v in members if len(members) > 1 else ():
                self._claimed_at.setdefault(v, []).append(members)

    def overview(self) -> list[Pane]:
        """Draw all the claimed and true sets if they fit, and else the first finding."""
        drawing = self.drawer.whole
        if drawing is None or not self.shows_all_sets:
            return self.panes(self._audit.findings[0])
        return [self._claim_pane(drawing), Pane(drawing, "True")]

    def panes(self, finding: Finding) -> list[Pane]:
        """Draw the part of the claim that is at fault, and the truth there."""
        if self.drawer.answer_is_sets:
            return self._set_panes(finding)
        return self._witness_panes(finding)

    def _set_panes(self, finding: Finding) -> list[Pane]:
        drawer = self.drawer
        claimed, witness = self._vertices(finding.claimed), self._vertices(finding.witness)
        if not claimed and not witness:
            return []
        if finding.cut is not None:
            cut = self._numbered(finding.cut)
            drawing = draw_cut(drawer, cut)
            truth = Pane(drawing, "True", focus=located(drawing.places(), claimed))
            return [cut_pane(drawer, cut, drawing, "Claimed"), truth]
        changed = claimed ^ witness if finding.kind in ("not-maximal", "missing") else frozenset()
        drawing = drawer.whole or self._draw_difference(claimed, witness, changed)
        places = drawing.places()
        focus = located(places, claimed | witness)
        if not claimed:
            truth = Pane(drawing, "True", focus=focus)
            return [self._claim_pane(drawing), truth] if self.shows_all_sets else [truth]
        regions, ringed = [Region(located(places, claimed))], located(places, changed)
        left = Pane(drawing, "Claimed", regions, focus, ringed)
        return [left, Pane(drawing, "True", None, focus, ringed)]

    def _witness_panes(self, finding: Finding) -> list[Pane]:
        """Draw the claimed edges, vertices or path, beside the cut or paths that refute them."""
        drawer, is_path = self.drawer, finding.kind in ("not-a-path", "paths-overlap")
        cut = None if finding.cut is None else self._numbered(finding.cut)
        named = [*finding.edges, finding.claimed, *finding.paths, finding.witness]
        seeds = [v for labels in named for v in self._in_order(labels[:_DRAWN])][: 2 * _DRAWN]
        if cut is not None:
            drawing = draw_cut(drawer, cut)
        elif drawer.whole is None and not seeds:
            return []
        else:
            everything = range(len(drawer.graph.vertices))
            drawing = drawer.whole or drawer.draw(drawer.near(seeds, 3 * _DRAWN, everything))
        places = drawing.places()
        marked = self._vertices(finding.witness if is_path else finding.claimed)
        edges = self._steps(drawing, finding.edges)
        claim = Pane(
            drawing, "Claimed", [], None, located(places, marked), cut=edges, legend=_AT_FAULT
        )
        if is_path:
            return [replace(claim, paths=self._paths(drawing, [finding.claimed]))]
        if cut is not None:
            truth = cut_pane(drawer, cut, drawing, "True")
        elif finding.paths:
            truth = Pane(drawing, "True", [], paths=self._paths(drawing, finding.paths))
        else:
            truth = Pane(drawing, "True", focus=located(places, self._vertices(finding.witness)))
            truth = truth if truth.focus else replace(truth, focus=None)
        shows_a_claim = finding.kind != "missing" and (claim.ringed or claim.cut)
        return [claim, truth] if shows_a_claim else [truth]

    def _paths(self, drawing: Drawing, paths: Sequence[Sequence[Hashable]]) -> list[list[int]]:
        """Return the stretches of some paths that run along drawn edges."""
        stretches: list[list[int]] = []
        for path in paths[:_PATHS]:
            stretch: list[int] = []
            for u, v in self._steps(drawing, pairwise(path)):
                if stretch[-1:] != [u]:
                    stretches.append(stretch := [u])
                stretch.append(v)
        return stretches

    def _steps(
        self, drawing: Drawing, pairs: Iterable[Sequence[Hashable]]
    ) -> list[tuple[int, int]]:
        """Return those of some pairs of labels that are edges of a drawing, by their places."""
        places, graph = drawing.places(), numbered(self.drawer.graph)
        ends = (pair for pair in map(self._in_order, pairs) if len(pair) == 2)
        drawn = ((u, v) for u, v in ends if u in places and v in places and graph.capacity(u, v))
        return [(places[u], places[v]) for u, v in drawn]

    def _in_order(self, labels: Iterable[Hashable]) -> list[int]:
        known = numbered(self.drawer.graph).by_label
        return [known[label] for label in labels if label in known]

    def _vertices(self, labels: tuple[Hashable, ...]) -> frozenset[int]:
        if id(labels) not in self._numbers:
            self._numbers[id(labels)] = frozenset(self._in_order(labels))
        return self._numbers[id(labels)]

    def _numbered(self, cut: kconn.Split) -> NumberedCut:
        side, separator, rest = map(self._vertices, (cut.side, cut.separator, cut.rest))
        return NumberedCut(cut.direction == "out", side, separator, side | separator | rest)

    def _claim_pane(self, drawing: Drawing) -> Pane:
        """Show the claimed sets that meet a drawing. A right one looks as it does in the answer."""
        sets = dict.fromkeys(s for v in drawing.ids for s in self._claimed_at.get(v, ()))
        places, true = drawing.places(), self._true
        right = {true[members] for members in sets if members in true}
        regions = [region for region in drawing.regions if region.number in right]
        wrong = islice((members for members in sets if members not in true), _WRONG_SETS)
        return Pane(drawing, "Claimed", regions + [Region(located(places, s)) for s in wrong])

    def _draw_difference(self, claimed: Members, witness: Members, changed: Members) -> Drawing:
        """Draw the part of a large graph where two sets differ."""
        drawer, agreed = self.drawer, claimed & witness if changed else claimed | witness
        if len(changed) <= len(agreed):  # the border is sought from its smaller side
            border = (v for v in sorted(changed) if not agreed.isdisjoint(drawer.neighbours(v)))
        else:
            border = (w for v in sorted(agreed) for w in drawer.neighbours(v) if w in changed)
        seeds = list(dict.fromkeys(islice(border, _DRAWN // 4)))
        parts = [
            drawer.near(seeds, _DRAWN, part) or drawer.near(nsmallest(1, part), _DRAWN, part)
            for part in (changed, agreed)
        ]
        number = self._true.get(witness)
        return drawer.draw(interleaved(*parts), [] if number is None else [number])
