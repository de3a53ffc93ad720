"""`kconn audit`."""

import json
from typing import Annotated

import typer

import kconn
from kconn_harness._audit.claims.given import ClaimFormat, ClaimOptions
from kconn_harness._auditor.audit import audit_question, listed_names
from kconn_harness._oracles import Using
from kconn_harness._questions.asking import Asking
from kconn_harness.cli import options
from kconn_harness.cli.console import WRONG, ProgressBar, say
from kconn_harness.cli.outputs import Outputs

_CLAIM = "Reading the claim"


def command(
    path: options.GraphFile,
    claim: Annotated[
        str, typer.Argument(metavar="CLAIM", help="A file with the claimed answer, or - for stdin.")
    ],
    *,
    asking: Asking,
    as_json: options.Json = False,
    json_version: Annotated[
        int | None,
        typer.Option(
            min=1,
            max=2,
            metavar="N",
            help="The version of the JSON report. By default it is 1 if that is not too long.",
        ),
    ] = None,
    certificate: Annotated[
        str | None, typer.Option(metavar="FILE", help="Save the proof of the true answer.")
    ] = None,
    html: Annotated[
        str | None, typer.Option(metavar="FILE", help="Save a page that draws the findings.")
    ] = None,
    using: Annotated[
        Using | None, typer.Option(help="Have an oracle solve a small graph too.")
    ] = None,
    claim_format: Annotated[
        ClaimFormat | None,
        typer.Option(help="The claim's format. By default it is detected.", rich_help_panel=_CLAIM),
    ] = None,
    claim_columns: Annotated[
        str | None,
        typer.Option(
            metavar="A,B",
            help="The columns of a table that hold the claim, by name or by number from 1.",
            rich_help_panel=_CLAIM,
        ),
    ] = None,
    claim_ignore: Annotated[
        list[str] | None,
        typer.Option(
            metavar="A,B",
            help="Keys or columns of the claim to set aside unjudged.",
            rich_help_panel=_CLAIM,
        ),
    ] = None,
    reading: options.Reading,
) -> None:
    """Judge a claimed answer, and show a witness for each of its faults.

    The claim may be what kconn itself prints for the question, JSON, a CSV table of vertex and
    group, a membership vector, or what Python, pandas, igraph or R print. The exit status is 0 if
    the claim is right and 1 if it is wrong.

    Example:
        kconn audit examples/two-triangles.txt examples/claims/triangles.txt -k 2 --undirected
    """
    if path == claim == "-":
        raise kconn.InputError("only one of GRAPH and CLAIM can come from stdin")
    if json_version is not None and not as_json:
        raise kconn.InputError("--json-version needs --json")
    question = asking.question()
    with Outputs({"--certificate": certificate, "--html": html}, [path, claim]) as outputs:
        with ProgressBar() as bar:
            graph = reading.load(path, question)
            bar.stage("auditing")
            how = ClaimOptions(claim_format, claim_columns, listed_names(claim_ignore))
            verdict = audit_question(graph, question, claim, how, using, bar.update)
        reading.refuse_if_strict(claim, verdict.warnings)
        for notice in verdict.notices:
            say(f"{'warning' if notice in verdict.warnings else 'notice'}: {notice}")
        report = json.dumps(verdict.to_json(json_version)) if as_json else verdict
        proof = "certificate of the true answer"
        outputs.save("--certificate", proof, lambda: verdict.truth.certificate.text)
        outputs.print(f"{report}\n")
        if html is not None:
            from kconn_harness._pages.audit import audit_page

            outputs.save("--html", "page", lambda: audit_page(verdict, path, claim))
        raise typer.Exit(0 if verdict.right else WRONG)
