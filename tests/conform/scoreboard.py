"""Writes the tables of docs/findings.md from full default runs of each library's functions."""

import tempfile
from pathlib import Path

from kconn_harness import Support, cases, conform
from kconn_harness._adapters.catalogue import CATALOGUE
from kconn_harness._conform import reports
from kconn_harness._conform.results import FAULTS
from kconn_harness._suite.variant import Variant
from tests.conform import examples
from tests.support import ROOT

PAGE = ROOT / "docs" / "findings.md"
MARK = "<!-- The commands above write everything from here on. -->\n"
SHRINK_SECONDS = 120

WHOLE, WEIGHTED = Variant("connectivity"), Variant("connectivity", weighted=True)
PAIR = Variant("connectivity", between=True, weighted=True)
BLOCKS = Support(connectivity="vertex", directed=False, min_k=2, max_k=2)
UNDIRECTED = Support(directed=False)
DROPS = "It lists a bridge as a block of two vertices, which the program drops."
TWO = "It needs two vertices."


def cuts(directed):
    return Support(connectivity="edge", directed=directed, min_vertices=2, max_vertices=300)


# Which function each example program calls for which cases, and the convention that it converts.
EXAMPLES = {
    "boost_graph.cpp": [
        ("connected_components", Variant(), Support(directed=False, max_k=1), ""),
        ("strong_components", Variant(), Support(directed=True, max_k=1), ""),
        ("biconnected_components", Variant("components"), BLOCKS, DROPS),
        ("edge_connectivity", WHOLE, cuts(False), TWO),
        ("stoer_wagner_min_cut", WEIGHTED, cuts(False), TWO),
        ("edmonds_karp_max_flow", PAIR, Support(), ""),
        ("articulation_points", Variant("cut-vertices"), UNDIRECTED, ""),
    ],
    "lemon.cpp": [
        ("connectedComponents", Variant(), Support(directed=False, max_k=1), ""),
        ("stronglyConnectedComponents", Variant(), Support(directed=True, max_k=1), ""),
        (
            "biEdgeConnectedComponents",
            Variant(),
            Support(connectivity="edge", directed=False, min_k=2, max_k=2),
            "",
        ),
        ("biNodeConnectedComponents", Variant("components"), BLOCKS, DROPS),
        ("NagamochiIbaraki", WEIGHTED, cuts(False), TWO),
        ("HaoOrlin", WEIGHTED, cuts(True), TWO),
        ("Preflow", PAIR, Support(), ""),
        ("biEdgeConnectedCutEdges", Variant("bridges"), UNDIRECTED, ""),
        (
            "biNodeConnectedCutNodes",
            Variant("cut-vertices"),
            Support(directed=False, loops=False),
            "It takes a loop for a block of its own, so it is not asked about loops.",
        ),
    ],
}
VERSIONS = {
    "boost_graph.cpp": ("Boost", "boost/version.hpp", "BOOST_LIB_VERSION"),
    "lemon.cpp": ("LEMON", "lemon/config.h", "LEMON_VERSION"),
}


def regenerate(names):
    """Test each LIBRARY or LIBRARY=PYTHON, or else all. The sections of other releases stay."""
    for name in names or [*(name for name in CATALOGUE if name != "kconn"), *EXAMPLES]:
        library, _, python = name.partition("=")
        new = (
            example_section(name) if name in EXAMPLES else adapter_section(library, python or None)
        )
        introduction, _, tables = PAGE.read_text().partition(MARK)
        sections = {text.partition("\n")[0]: text for text in (tables + new).split("\n## ")[1:]}
        ordered = (f"\n## {sections[title]}" for title in sorted(sections, key=str.lower))
        PAGE.write_text(introduction + MARK + "".join(ordered))
    return True


def run_on(program, variant, **options):
    chosen = cases(suite=2, **vars(variant))
    run = conform(program, chosen, shrink_seconds=SHRINK_SECONDS, **options)
    print(f"{variant}: {str(run).splitlines()[-1]}")
    if run.verdict == "none":
        raise SystemExit(str(run))
    return run


def adapter_section(library, python):
    rows = [
        (
            o.name,
            o.variant,
            o.convention,
            run_on(library, o.variant, function=o.name, python=python),
        )
        for o in CATALOGUE[library]
    ]
    return section(rows[0][-1].program.rpartition(" ")[0], rows)


def example_section(source):
    with tempfile.TemporaryDirectory() as folder:
        program = [examples.build(source, Path(folder))]
        rows = [
            (name, variant, convention, run_on(program, variant, support=support, batch=True))
            for name, variant, support, convention in EXAMPLES[source]
        ]
    title, header, macro = VERSIONS[source]
    return section(f"{title} {examples.macro(source, header, macro).replace('_', '.')}", rows)


def section(title, rows):
    """Return a library's table of verdicts, and that of its faults."""
    verdicts = [
        (f"`{name}`", variant, run.verdict.replace("fail", "**fail**"), *counts(run), convention)
        for name, variant, convention, run in rows
    ]
    head = "Function", "Question", "Verdict", "Judged", "Failed", "Slow", "Convention"
    text = f"\n## {title}\n\n{table(head, verdicts)}"
    faults = [(f"`{name}`", *fault(f)) for name, _, _, run in rows for f in run.failures]
    if faults:
        head = "Function", "Asked", "Smallest graph", "It answers", "The answer is"
        text += f"\n{table(head, dict.fromkeys(faults))}"
    return text


def counts(run):
    failed = sum(run.counts[verdict] for verdict in FAULTS)
    return f"{run.judged:,}", f"{failed:,}", f"{run.counts['slow']:,}"


def fault(failure):
    case, outcome = failure.case, failure.outcome
    edges = reports.edges_in_words(case) if len(case.edges) <= 16 else f"{len(case.edges):,} edges"
    answered = f"{outcome.verdict}: {outcome.detail.removeprefix('exit status 1: ')}"
    if outcome.verdict == "wrong":
        answered = reports.answer_in_words(case, outcome.answer)
    graph = f"n = {case.n:,}: {edges or 'no edge'}"
    expected = reports.answer_in_words(case, case.answer)
    return reports.question_in_words(case), graph, answered, expected


def table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)
