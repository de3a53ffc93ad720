"""Forged certificates against each build of the checker. Brute force judges each acceptance."""

import gzip
import json
import tempfile
from collections import Counter
from pathlib import Path

from tests.campaigns import questions
from tests.campaigns.forger import header
from tests.campaigns.graphs import nearby, random_question, truth
from tests.campaigns.tampering import tampered
from tests.checker.builds import BUILDS, released, rules_of
from tests.checker.lone_copy import comparable, lone_copy
from tests.checker.table import MALFORMED, write_graph

ACCEPTED = "accepted, and right by brute force"
TUNED = BUILDS.get("compiled", BUILDS["source"])
SOURCE_SHARE = 10  # beside the compiled checker, its slow source gets one forgery in so many


class FalseAcceptanceError(AssertionError):
    """The checker has accepted something other than the answer."""


def run(random, full, only=None):
    figures = {}
    for name, module in questions.chosen(only).items():
        counts = Counter()
        with tempfile.TemporaryDirectory() as folder, lone_copy(folder) as plain:
            while counts["forgeries"] < (200_000 if full else 1_000):
                question = module.pose(random_question(random, most=8), random)
                try_question(question, Path(folder), plain, random, counts)
        assert counts["forgeries for a wrong answer"] >= counts["forgeries"] / 10, name
        assert counts[ACCEPTED] >= counts["forgeries"] / 200, name
        rules = rules_of(*getattr(module, "RULE_FILES", [name]))
        rules -= getattr(module, "OTHER_RULES", set())
        unused = [rule for rule in sorted(rules) if not counts[f"rejected by {rule}"]]
        assert not (full and unused), f"no forgery of {name} was rejected by {unused}"
        figures |= {f"{name}: {label}": count for label, count in counts.items()}
    return figures


def try_question(question, folder, plain, random, figures):
    """Forge certificates for one question. `plain` runs the lone copy of checker.py."""
    honest = question.solve(check=False).certificate.text
    version = header(question)["version"]
    old = released() if version == 1 else None
    assert old is None or judge(old, question, honest, pinned=True) == ACCEPTED
    write_graph(TUNED.Graph(*question.plain), folder / "graph")
    seen, answer, commands, lines = {honest}, truth(question), [], []
    for sort, claim, text in forgeries(question, random):
        if text in seen:
            continue
        seen.add(text)
        pinned, path = random.random() < 0.5, folder / str(len(commands))
        path.write_bytes(text)
        verdict = ask(TUNED, question, path, pinned)
        outcome = confirm(verdict, question, text, pinned)
        figures.update(
            ["forgeries", f"forgeries {sort}", f"forgeries of version {version}", outcome]
        )
        figures["forgeries for a wrong answer"] += claim is not None and claim != answer
        commands.append([folder / "graph", path, *options(*asked(question, pinned))])
        lines.append(comparable(str(verdict)))
        if outcome == ACCEPTED:  # the line that is printed does not hold the whole answer
            assert vars(ask(BUILDS["plain"], question, path, pinned)) == vars(verdict), text
        if "compiled" in BUILDS and figures["forgeries"] % SOURCE_SHARE == 0:
            assert str(ask(BUILDS["source"], question, path, pinned)) == str(verdict), text
            figures["got the same line from the tuned checker's source"] += 1
        if old is not None:
            earlier = judge(old, question, path, pinned)
            assert severity(earlier) == severity(outcome), f"{earlier}, {outcome}: {text}"
            figures["got the same verdict from the released checker"] += 1
            figures["got the same rule from the released checker"] += earlier == outcome
    for command, line, (status, out, err) in zip(commands, lines, plain(commands), strict=True):
        said = comparable(err if status == 2 else out)
        label = ["", "rejected: ", "error: "][status]
        assert said == f"{label}{line}\n", f"{said}, {line}: {question} {command[1].read_bytes()}"
        figures["got the same line from the lone checker.py"] += 1


def severity(outcome):
    return outcome == ACCEPTED, outcome.removeprefix("rejected by ") in MALFORMED


def forgeries(question, random):
    """Yield the sort of each forgery, the answer that it claims if that is known, and its text."""
    honest = question.solve(check=False, seed=random.randrange(2**32)).certificate.text
    bases = [honest] * 30
    for claim, document in question.module.forged(question, random):
        bases.append(json.dumps(document).encode())
        yield "dressed by the forger", claim, bases[-1]
    for other in (nearby(question, random) for _ in range(8)):
        result = other.solve(check=False)
        document = json.loads(result.certificate.text) | header(question)
        claim = other.module.found(result)
        yield "borrowed from a nearby question", claim, json.dumps(document).encode()
    for base in bases * 2:
        yield "tampered with", None, tampered(base, random)
    yield "damaged in storage", None, damaged(honest, random)


def damaged(text, random):
    if random.random() < 0.1:
        return text.replace(b"[", b"[" * 100_000, 1)
    stored = random.choice([text, gzip.compress(text, mtime=0)])
    at = random.randrange(len(stored))
    return stored[:at] + random.choice([b"", random.randbytes(1) + stored[at + 1 :]])


def asked(question, pinned):
    """Unless it is `pinned`, a certificate may answer for another k and kind."""
    return (question.k, question.connectivity) if pinned else ()


def options(k=None, connectivity=None):
    return [*(["-k", str(k)] if k else []), *([f"--{connectivity}"] if connectivity else [])]


def ask(checker, question, certificate, pinned):
    """Return the verdict on a text or a file, or the refusal."""
    try:
        text = certificate if type(certificate) is bytes else checker.read_file(str(certificate))
        return checker.check(checker.Graph(*question.plain), text, *asked(question, pinned))
    except checker.CheckError as error:
        return error


def judge(checker, question, certificate, pinned=False):
    return confirm(ask(checker, question, certificate, pinned), question, certificate, pinned)


def confirm(verdict, question, text, pinned):
    """Name the outcome. Brute force must find any answer that was accepted."""
    if isinstance(verdict, Exception):
        return f"rejected by {verdict.rule}"
    between = getattr(getattr(verdict, "answer", None), "between", None)
    answered = question.but(
        name=getattr(verdict, "question", "subgraphs"),  # the released checker knew no other
        k=verdict.k,
        connectivity=verdict.connectivity,
        between=between and tuple(map(int, between)),
    )
    if asked(question, pinned) not in [(), (question.k and answered.k, answered.connectivity)]:
        raise FalseAcceptanceError(f"{answered} was answered in place of {question}: {text!r}")
    if (proved := answered.module.proved(verdict)) != truth(answered):
        raise FalseAcceptanceError(f"{proved} was accepted for {answered}: {text!r}")
    return ACCEPTED
