"""kconn as a backend of NetworkX. See docs/networkx.md.

Every `import networkx` loads this file, so it imports nothing.
"""

_ANY_ORDER = "The order of the results may differ from NetworkX's."
_ANY_CUT = "If several cuts are smallest, kconn may return another one than NetworkX."
_ANY_PATHS = "kconn may return other paths than NetworkX. The shortest of them comes first."
_PARALLEL = "Each parallel edge of a multigraph counts."

# The functions that kconn serves, each with a note that NetworkX adds to its docstring.
FUNCTIONS = {
    "articulation_points": _ANY_ORDER,
    "biconnected_components": _ANY_ORDER,
    "bridge_components": "",
    "bridges": "",
    "edge_connectivity": _PARALLEL,
    "edge_disjoint_paths": f"{_ANY_PATHS} {_PARALLEL}",
    "is_k_edge_connected": "",
    "k_components": _ANY_ORDER,
    "k_edge_components": _ANY_ORDER,
    "k_edge_subgraphs": _ANY_ORDER,
    "minimum_edge_cut": f"{_ANY_CUT} Parallel edges are not supported.",
    "minimum_node_cut": _ANY_CUT,
    "node_connectivity": "",
    "node_disjoint_paths": _ANY_PATHS,
    "stoer_wagner": f"{_ANY_CUT} The weights must be whole numbers.",
}


def backend_info() -> dict[str, object]:
    """Describe the backend to NetworkX, which adds the notes to its functions' docstrings."""
    # `python -OO` removes all docstrings, and NetworkX before 3.4 then fails to add a note.
    notes = FUNCTIONS if __doc__ else {}
    return {
        "backend_name": "kconn",
        "project": "kconn",
        "package": "kconn_networkx",
        "short_summary": "Fast connectivity algorithms whose answers are proved and checked.",
        "functions": {name: {"additional_docs": note} for name, note in notes.items()},
    }
