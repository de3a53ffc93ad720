"""The command `kconn hierarchy`, which prints one block a line, indented by its depth."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import kconn
from kconn.internal import numbered, own_numbers
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Entry, Fields, Listed, Request
from kconn_harness.labels import counted, line

if TYPE_CHECKING:
    import kconn_oracles
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.options import Kind
    from kconn_harness._questions.protocol import AnswerForm


class HierarchyEntry(Entry[kconn.Hierarchy]):
    """The hierarchy."""

    command_name = "hierarchy"
    definition = """\
The answer is each set that is a maximal k-connected subgraph for some k, on a line `K: VERTICES`
with the largest such k. The order of lines and of vertices does not matter."""
    in_words = "hierarchy by {kind} connectivity"
    is_nested = True

    def command(self, kind: Kind) -> Request:
        """Find the maximal k-connected subgraphs for every k, as a tree of blocks.

        A block is a set that is a maximal k-connected subgraph for some k. Each line of the output
        has the largest such k and then the vertices of one block. The blocks inside it follow,
        indented.

        Example:
            kconn hierarchy examples/islands.txt --vertex
        """
        return Request(kconn.Question("hierarchy", kind.connectivity))

    def fields(self, answer: kconn.Hierarchy, listed: Listed) -> Fields:
        """List the blocks. A block's vertices are looked up only if they are printed."""
        return {
            "blocks": [_block(block.connectivity, listed(block), block.parent) for block in answer]
        }

    def oracle_fields(self, graph: kconn.Graph, found: list[kconn_oracles.Block]) -> Fields:
        """List an oracle's blocks in the solver's order: each is followed by those inside it."""
        chains: list[tuple[int, ...]] = []  # the places of the blocks around each, and then its own
        for place, block in enumerate(found):
            chains.append((place,) if block.parent is None else (*chains[block.parent], place))
        new_place = {chain[-1]: place for place, chain in enumerate(sorted(chains))}
        blocks = []
        for block in map(found.__getitem__, new_place):
            vertices = numbered(graph).labels(sorted(block.vertices))
            parent = None if block.parent is None else new_place[block.parent]
            blocks.append(_block(block.connectivity, vertices, parent))
        return {"blocks": blocks}

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield each block."""
        depths: list[int] = []
        for block in fields["blocks"]:
            depths.append(0 if block["parent"] is None else depths[block["parent"]] + 1)
            yield f"{'  ' * depths[-1]}{block['connectivity']}: {line(block['vertices'])}"

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Count the blocks, and give the highest connectivity."""
        blocks = fields["blocks"]
        highest = max((block["connectivity"] for block in blocks), default=0)
        reach = f"{'up to ' * (len(blocks) > 1)}{highest:,}"
        count = counted(len(blocks), "block")
        return f"{count} with {question.connectivity} connectivity {reach}" if blocks else count

    def export(self, answer: kconn.Hierarchy) -> Export:
        """Give each vertex its level, and the block in which it reaches that, numbered from 1."""
        levels, blocks = _highest_blocks(answer)
        rows = (((v,), (level, blocks[v] or "")) for v, level in enumerate(levels))
        of_vertices = [
            Attribute("level", "long", levels.__getitem__),
            Attribute("block", "int", blocks.__getitem__),
        ]
        return Export(answer, ["vertex"], ["level", "block"], rows, of_vertices)

    def drawer(self, answer: kconn.Hierarchy) -> GraphDrawer:
        from kconn_harness._questions.hierarchy.page import HierarchyDrawer

        return HierarchyDrawer(answer, levels=_highest_blocks(answer)[0])

    def judge(self, truth: kconn.Hierarchy) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.hierarchy.judge import Judge

        return Judge(truth)

    def protocol(self) -> AnswerForm[Any]:
        from kconn_harness._questions.hierarchy.protocol import BlocksForm

        return BlocksForm()


def _block(connectivity: int, vertices: object, parent: int | None) -> Fields:
    return {"connectivity": connectivity, "vertices": vertices, "parent": parent}


def _highest_blocks(answer: kconn.Hierarchy) -> tuple[list[int], list[int]]:
    """Return each vertex's highest connectivity and its first block with that, or 0 and 0."""
    levels, blocks = [0] * len(answer.graph.vertices), [0] * len(answer.graph.vertices)
    for number, block in enumerate(answer, start=1):
        for v in own_numbers(block):
            if block.connectivity > levels[v]:
                levels[v], blocks[v] = block.connectivity, number
    return levels, blocks
