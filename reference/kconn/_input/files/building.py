"""The step from the graph that a file states to the graph that the caller asked for."""

from kconn._engine import ints, properties
from kconn._errors import InputError, listed, quoted
from kconn._input.files.options import ReadOptions
from kconn._input.files.parsed_graph import NAME_ATTRIBUTES, ParsedGraph
from kconn._input.files.source import Source
from kconn._input.graph import Graph, OtherNames

_ID = "id"


def build_graph(source: Source, parsed: ParsedGraph, options: ReadOptions) -> Graph:
    """Build the graph. Direction comes from the caller, else the file, else it is directed."""
    parsed.check_weights(source, options.weights)
    weights = None if parsed.weights is None else parsed.weights.values
    other_names = _choose_labels(source, parsed, options.labels)
    named = {options.labels, other_names and other_names.attribute}
    source.name_unused("vertex attributes", _differing_from_ids(parsed) - named)
    source.name_unused("edge attributes", parsed.edge_attributes - {options.weights})
    if source.unused:
        parts = (f"{kind} {listed(names)}".strip() for kind, names in source.unused.items())
        source.notices.append(f"not used: {'; '.join(parts)}")
    if parsed.weights is not None and (numeral := parsed.weights.doubtful_numeral()):
        source.doubt(
            f"the weight {numeral} was read as {numeral[:-4]}; "
            "if its point marks thousands, remove the points from all weights"
        )
    arcs = parsed.directed is not False if options.directed is None else options.directed
    source.notices += _direction_notices(parsed, arcs)
    count = parsed.tails.size
    if arcs:
        two_way = ints.counting(parsed.tails.size) if parsed.symmetric else parsed.two_way
        properties.add_reverses(parsed.tails, parsed.heads, weights, two_way)
    try:
        graph = Graph._from_indices(
            parsed.labels,
            parsed.tails,
            parsed.heads,
            directed=arcs,
            multigraph=options.multigraph or parsed.multigraph,
            weights=weights,
            in_order=parsed.in_order,
        )
    except InputError as error:
        raise source.error(str(error)) from None
    if graph.edge_count:
        _note_shape(source, parsed, graph, asked=options.directed is not None)
    if graph.repeats:
        source.notices.append("repeated edges were merged; --multigraph counts them")
    graph.notices = (*source.notices, *graph.notices)
    graph._other_names, graph._edge_ids = other_names, parsed.ids
    graph._warnings = tuple(source.warnings)
    graph._listed = count if parsed.as_listed and not parsed.symmetric else None
    return graph


def _differing_from_ids(parsed: ParsedGraph) -> set[str]:
    """Return the attributes of vertices, apart from any that only repeat the labels."""
    return {
        key
        for key, texts in parsed.attributes.items()
        if not texts or any(text != parsed.labels[v] for v, text in texts.items())
    }


def _choose_labels(source: Source, parsed: ParsedGraph, wanted: str | None) -> OtherNames | None:
    """Name the vertices by the wanted attribute, or else by id. Return the names set aside."""
    ids = parsed.labels
    if wanted is not None and (wanted in parsed.attributes or wanted != _ID) and ids:
        parsed.labels, parsed.in_order = _labels_from(source, parsed, wanted), False
        return OtherNames(_ID, ids)
    found = (key for name in NAME_ATTRIBUTES for key in parsed.attributes if key.lower() == name)
    for attribute in found:
        names = parsed.attributes[attribute]
        if any(name != ids[v] for v, name in names.items()):
            if wanted is None:
                source.notices.append(
                    f"vertices are named by `id`; `{attribute}` was set aside "
                    f"(--labels {attribute} uses it)"
                )
            return OtherNames(attribute, list(map(names.get, range(len(ids)))))
    return None


def _labels_from(source: Source, parsed: ParsedGraph, attribute: str) -> list[str]:
    ids, names = parsed.labels, parsed.attributes.get(attribute)
    if not names:
        others = listed(quoted(key) for key in parsed.attributes if key != attribute)
        known = f"they have {others}" if others else "they have only ids"
        raise source.error(f"--labels asks for {attribute!r}, but no vertex has one; {known}")
    owners: dict[str, str] = {}
    for v, own in enumerate(ids):
        name = names.get(v, own)
        if owners.setdefault(name, own) != own:
            raise source.error(
                f"the vertices {owners[name][:40]!r} and {own[:40]!r} would both be named "
                f"{name[:40]!r}; leave out --labels, or choose another attribute"
            )
    if len(names) < len(ids):
        count = f"{len(ids) - len(names):,} of {len(ids):,}"
        source.notices.append(f"vertices without `{attribute}` ({count}) are named by `id`")
    return list(owners)


def _direction_notices(parsed: ParsedGraph, arcs: bool) -> list[str]:
    if arcs and parsed.directed is False:
        reading = "one arc, from the end that is listed first"
        if parsed.symmetric or parsed.two_way.size:
            reading = "two arcs" if parsed.symmetric else f"two arcs if mutual, and else {reading}"
        return [f"the file says undirected; as asked, each edge is {reading}"]
    if not arcs and parsed.directed:
        return ["the file says directed; as asked, directions were set aside"]
    if arcs and parsed.two_way.size:
        count = f"{parsed.two_way.size:,} of {parsed.tails.size:,}"
        return [f"the file mixes arcs with undirected edges ({count}); each of those is two arcs"]
    return []


def _note_shape(source: Source, parsed: ParsedGraph, graph: Graph, asked: bool) -> None:
    """Point out a graph whose shape suggests another reading."""
    if graph.multigraph and not graph.directed:
        if properties.unmatched_listing(len(parsed.labels), parsed.tails, parsed.heads) is None:
            source.doubt("every edge is listed in both directions, so --multigraph counts it twice")
        return
    if asked or not graph.directed:
        return
    assumed = "the file does not state a direction, so it was read as directed"
    if properties.unmatched_arc(graph._numbered.digraph) is None:
        hint = "every arc has its reverse, so the graph may be meant as --undirected"
        source.notices.append(hint if parsed.directed else f"{assumed}; {hint}")
    elif parsed.directed:
        return
    elif properties.is_acyclic(graph._numbered.digraph):
        source.doubt(f"{assumed}; it is then acyclic and has no subgraph, so try --undirected")
    else:
        source.notices.append(assumed)
