"""The hierarchy: one block a line, after its connectivity, and indented by its depth."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import kconn
from kconn.internal import numbered, own_numbers
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Fields, Listed
from kconn_harness.labels import counted, line

if TYPE_CHECKING:
    import kconn_oracles


def fields(answer: kconn.Hierarchy, listed: Listed) -> Fields:
    """List the blocks. A block's vertices are looked up only if they are printed."""
    return {
        "blocks": [
            {"connectivity": block.connectivity, "vertices": listed(block), "parent": block.parent}
            for block in answer
        ]
    }


def oracle_fields(
    graph: kconn.Graph, question: kconn.Question, found: "list[kconn_oracles.Block]"
) -> Fields:
    """List an oracle's blocks in the solver's order: each is followed by those inside it."""
    chains: list[tuple[int, ...]] = []  # the places of the blocks around each, and then its own
    for place, block in enumerate(found):
        chains.append((place,) if block.parent is None else (*chains[block.parent], place))
    new_place = {chain[-1]: place for place, chain in enumerate(sorted(chains))}
    return {
        "blocks": [
            {
                "connectivity": block.connectivity,
                "vertices": numbered(graph).labels(sorted(block.vertices)),
                "parent": None if block.parent is None else new_place[block.parent],
            }
            for block in map(found.__getitem__, new_place)
        ]
    }


def lines(fields: Fields) -> Iterator[str]:
    """Yield each block."""
    depths: list[int] = []
    for block in fields["blocks"]:
        depths.append(0 if block["parent"] is None else depths[block["parent"]] + 1)
        yield f"{'  ' * depths[-1]}{block['connectivity']}: {line(block['vertices'])}"


def headline(question: kconn.Question, fields: Fields) -> str:
    """Count the blocks, and give the highest connectivity."""
    blocks = fields["blocks"]
    highest = max((block["connectivity"] for block in blocks), default=0)
    reach = f"{'up to ' * (len(blocks) > 1)}{highest:,}"
    return counted(len(blocks), "block") + (
        f" with {question.connectivity} connectivity {reach}" if blocks else ""
    )


def export(answer: kconn.Hierarchy) -> Export:
    """Give each vertex its level, and the block in which it reaches that, numbered from 1."""
    levels, blocks = highest_blocks(answer)
    rows = (((v,), (level, blocks[v] or "")) for v, level in enumerate(levels))
    of_vertices = [
        Attribute("level", "long", levels.__getitem__),
        Attribute("block", "int", blocks.__getitem__),
    ]
    return Export(answer, ["vertex"], ["level", "block"], rows, of_vertices)


def highest_blocks(answer: kconn.Hierarchy) -> tuple[list[int], list[int]]:
    """Return each vertex's highest connectivity and its first block with that, or 0 and 0."""
    levels, blocks = [0] * len(answer.graph.vertices), [0] * len(answer.graph.vertices)
    for number, block in enumerate(answer, start=1):
        for v in own_numbers(block):
            if block.connectivity > levels[v]:
                levels[v], blocks[v] = block.connectivity, number
    return levels, blocks
