"""From a finished proof to the certificate's text, and to the answer."""

from mypy_extensions import i64

from kconn._engine.ints import Ints
from kconn._engine.proof import Proof
from kconn._engine.writer import Writer


def write_proof(writer: Writer, proof: Proof, parts: Ints, nested: Ints) -> None:
    """Write the long fields of docs/certificates/components.md."""
    writer.write(b',\n"parts":')
    writer.numbers(parts, 0, parts.size)
    writer.write(b',\n"splits":[')
    log = proof.splits.log
    at: i64 = 0
    names: i64 = 0
    while at < log.size:
        middle, after = at + 4 + log[at + 2], proof.splits.after(at)
        writer.write(b"\n[" if at == 0 else b",\n[")
        writer.number(log[at])
        writer.write(b',"out",' if log[at + 1] == 1 else b',"in",')
        writer.numbers(log, at + 4, middle)
        writer.write(b",")
        writer.numbers(log, middle, after)
        writer.write(b",")
        writer.numbers(nested, names + 1, names + 1 + nested[names])
        writer.write(b"]")
        at, names = after, names + 1 + nested[names]
    writer.write(b'],\n"components":')
    writer.subgraphs(proof.witnesses, proof.k)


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
