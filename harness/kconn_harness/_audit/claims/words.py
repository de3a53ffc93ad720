"""What other programs call the parts of an answer, in keys and in the headers of tables."""

import re
from enum import Enum
from functools import lru_cache

_BEST = "(?:min|minimum|max|maximum|smallest)?(?:st)?"
_IS = "(?:is|in|isin)?a?(?:strong)?"


class Word(Enum):
    """Patterns for the names of one part, the likeliest first. Case and punctuation are ignored."""

    VERTEX = "vertex node id name label (?:vertex|node)(?:id|name|s) vertices"
    GROUP = (
        "subgraph(?:id)? group(?:id)? component(?:id)? community(?:id)? cluster(?:id)? block "
        "membership partition class part side"
    )
    GEPHI_GROUP = "modularityclass componentnumber strongcompnum"
    SETS = "subgraphs? components? membership communities clusters groups sets"
    BLOCKS = "blocks hierarchy"
    LEVEL = "connectivity k cohesion level"
    MEMBERS = "vertices nodes members"
    PARENT = "parent"
    BRIDGE = f"{_IS}(?:bridge|cutedge|isthmus)(?:edge)?s? flag"
    CUT_VERTEX = f"{_IS}(?:cut|articulation)(?:vertex|vertices|nodes?|points?) {_IS}articulations?"
    EDGE = "(?:edge|arc|link)(?:id)?s?"
    COUNT = "no count n(?:um|umberof)?(?:subgraph|component|cluster|bridge|articulationpoint)s"
    VALUE = f"value {_BEST}(?:cut|flow)(?:value|size|weight|capacity) (?:local)?connectivity"
    CUT = f"{_IS}{_BEST}(?:edge|vertex|node)?cut(?:set)?"
    CUTS = f"(?:all)?{_BEST}(?:(?:edge|vertex|node)?cut|separator)s"
    CUT_EDGES = f"edges? {_IS}{_BEST}(?:cut|crossing)(?:edge|arc)s?"
    SEPARATOR = f"{_BEST}separator {_BEST}cut(?:vertices|nodes)"
    SIDE = "side (?:partition|part|side)[1a] source(?:side|partition) reachable"
    REST = "rest (?:partition|part|side)[2b] (?:sink|target)(?:side|partition) (?:non|un)reachable"
    SIDES = "sides partitions? membership"
    PATHS = "(?:edge|vertex|node)?(?:disjoint)?path(?:s|id)?"
    FLOW = f"{_BEST}flow(?:s|dict)?"
    AMOUNTS = "amounts"
    WEIGHTS = "weights?"
    DIRECTION = "direction"
    # These say something about an answer, or answer another question.
    REMARK = (
        ".*(?:size|count|degree|weight|cost|capacity|length|time|timeset|interval|second)s? "
        "key seq index stats (?:source|target)?(?:name|originalid) (?:tree|component)edges"
    )

    def rank(self, name: object) -> int | None:
        """Return the place of the first pattern that a name matches."""
        return _rank(self.value, name) if isinstance(name, str) else None

    def names(self, name: object) -> bool:
        """Tell whether this is a name for the part."""
        return self.rank(name) is not None


def plain(name: str) -> str:
    """Return a name without case, punctuation, or the variable that Cypher puts before it."""
    return re.sub(r"^[a-z]\.|[\W_]", "", name[:80].casefold())


@lru_cache(maxsize=4096)
def _rank(patterns: str, name: str) -> int | None:
    matches = (re.fullmatch(pattern, plain(name)) for pattern in patterns.split())
    return next((place for place, match in enumerate(matches) if match), None)
