"""What bridges and cut vertices share: both are judged within a strongly connected component."""

from collections.abc import Iterable
from functools import cached_property

import kconn
from kconn.internal import numbers
from kconn_harness._audit.finding import Labels


class StrongComponents:
    """The checked components of a graph, which are found when a finding first needs them."""

    def __init__(self, graph: kconn.Graph) -> None:
        self._graph = graph
        self.connected = "strongly connected" if graph.directed else "connected"

    def around(self, vertices: Iterable[int]) -> Labels:
        """Return the component of two or more vertices that holds all of these, if there is one."""
        homes = {self._homes.get(v) for v in vertices}
        home = homes.pop()
        return () if homes or home is None else home.vertices

    @cached_property
    def _homes(self) -> dict[int, kconn.Subgraph]:
        return {v: part for part in kconn.solve(self._graph, 1) for v in numbers(part)}
