"""From the proved pieces to the components."""

from kconn._engine.proof import Proof


def maximal_sets(proof: Proof) -> list[list[int]]:
    """Return the proved pieces that lie in no other, sorted, and largest first.

    Two pieces share at most a separator, so only one of fewer than k vertices can lie in another.
    """
    pieces = [sorted(witness.members().to_list()) for witness in proof.witnesses]
    pieces.sort(key=lambda piece: (-len(piece), piece))
    if not proof.by_vertex or not pieces or len(pieces[-1]) >= proof.k:
        return pieces
    holders: dict[int, set[int]] = {v: set() for p in pieces if len(p) < proof.k for v in p}
    kept: list[list[int]] = []
    for piece in pieces:
        if len(piece) < proof.k:
            fewest, *others = sorted([holders[v] for v in piece], key=len)
            if fewest.intersection(*others):
                continue
        for v in piece:
            if v in holders:
                holders[v].add(len(kept))
        kept.append(piece)
    return kept
