"""The counters of one run."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.proof import Proof

SCANS_PER_TICK: Final = 4096


@final
class WorkCounter:
    """Counts work, and reports progress in step with it. `kconn.paper.Counters` has the terms."""

    def __init__(self, proof: Proof) -> None:
        self.proof: Final = proof
        self.local_searches: i64 = 0
        self.local_scans: i64 = 0
        self.global_scans: i64 = 0
        self.local_splits: i64 = 0
        self.global_splits: i64 = 0
        self.depth: i64 = 0
        self._unreported: i64 = 0

    def count_local(self, scans: i64) -> None:
        """Count the arcs that a local search has looked at."""
        self.local_scans += scans
        self._advance(scans)

    def count_global(self, scans: i64) -> None:
        """Count the arcs that any other step has looked at."""
        self.global_scans += scans
        self._advance(scans)

    def _advance(self, scans: i64) -> None:
        self._unreported += scans
        while self._unreported >= SCANS_PER_TICK:
            self._unreported -= SCANS_PER_TICK
            self.proof.tick()
