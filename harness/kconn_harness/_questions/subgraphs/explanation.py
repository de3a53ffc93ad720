"""Why two vertices are in one subgraph, or why they are not."""

from collections.abc import Hashable, Iterator, Sequence

import kconn
from kconn_harness.labels import counted, line, quote

_SHOWN = 12  # vertices of a side, before the rest are only counted


def explanation(result: kconn.Result, u: str, v: str) -> Iterator[str]:
    """Return the lines that show their paths or cuts. A bad pair raises `InputError` at once."""
    subgraph = result.common_subgraph(u, v)
    return _parted(result, u, v) if subgraph is None else _joined(result, len(subgraph), u, v)


def _joined(result: kconn.Result, size: int, u: str, v: str) -> Iterator[str]:
    kind = f"{result.k}-{result.connectivity}-connected"
    yield f"{quote(u)} and {quote(v)} are in the same {kind} subgraph, of {size:,} vertices."
    for start, end in [(u, v), (v, u)] if result.graph.directed else [(u, v)]:
        paths, weighted = result.paths(start, end), result.graph.weighted
        many = counted(len(paths), "path" if weighted else f"{result.connectivity}-disjoint path")
        total = f", with total weight {result.k:,}" if weighted else ""
        yield f"{many} from {quote(start)} to {quote(end)}{total}:"
        amounts = result.amounts(start, end) if weighted else ()
        yield from (f"  {walk}" for walk in _walks(result.graph, paths, amounts))


def _parted(result: kconn.Result, u: str, v: str) -> Iterator[str]:
    splits = result.separation(u, v)
    yield f"{quote(u)} and {quote(v)} share no {result.k}-{result.connectivity}-connected subgraph."
    if not splits:
        yield f"Such a subgraph needs more than {result.k} vertices, and the graph has too few."
    for split in splits:
        size = len(split.side) + len(split.separator) + len(split.rest)
        left = "" if size == len(result.graph.vertices) else " that earlier splits left"
        yield f"Split {split.number:,} cuts the piece of {size:,} vertices{left}:"
        yield f"  side: {_some(split.side, u, v)}"
        yield f"  rest: {_some(split.rest, u, v)}"
        ends = ("side", "rest") if split.direction == "out" else ("rest", "side")
        way = "from the {} to the {}" if result.graph.directed else "between the {} and the {}"
        if result.connectivity == "edge":
            edges = ", ".join(_walks(result.graph, split.edges, split.weights))
            yield f"  edges {way.format(*ends)}: {edges or 'none'}"
        else:
            yield f"  separator: {line(split.separator) or 'empty'}"
            yield f"  edges {way.format(*ends)}: none"
        if not ({u, v} & set(split.side) and {u, v} & set(split.rest)):
            yield f"  The part that holds both has at most {result.k} vertices, which is too few."


def _walks(
    graph: kconn.Graph, walks: Sequence[Sequence[Hashable]], weights: Sequence[int]
) -> Iterator[str]:
    for i, walk in enumerate(walks):
        steps = (" -> " if graph.directed else " - ").join(map(quote, walk))
        yield f"{steps} (weight {weights[i]:,})" if weights else steps


def _some(vertices: Sequence[Hashable], u: str, v: str) -> str:
    """List the first vertices of a set, those asked about in front."""
    shown = sorted(vertices, key=lambda label: label not in (u, v))[:_SHOWN]
    more = len(vertices) - len(shown)
    return line(shown) + (f" and {more:,} more" if more else "")
