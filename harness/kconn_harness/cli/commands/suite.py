"""`kconn suite`."""

from pathlib import Path
from typing import Annotated

import typer

import kconn
from kconn_harness._suite.case import Case
from kconn_harness._suite.export import export
from kconn_harness.cli.conform_options import QuestionOptions, SuiteOptions
from kconn_harness.cli.console import emit, say
from kconn_harness.labels import counted

command = typer.Typer(
    help="""List or export the cases of the conformance suite.

Example:
    kconn suite list --only trap
"""
)


@command.command("export")
def export_cases(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="A new or empty folder.")],
    *,
    asking: QuestionOptions,
    choosing: SuiteOptions,
) -> None:
    """Write the cases, with their answers and certificates, as plain files.

    Example:
        kconn suite export bridge-cases --question bridges --only trap
    """
    cases = _chosen(asking, choosing)
    export(folder, choosing.tier, cases)
    say(f"wrote {counted(len(cases), 'case')} of suite {cases[0].suite} to {folder}")


@command.command("list")
def list_cases(*, asking: QuestionOptions, choosing: SuiteOptions) -> None:
    """Print the id and the tags of each case.

    Example:
        kconn suite list --only overlap --skip relabelled
    """
    emit("".join(f"{case.id}\t{' '.join(case.tags)}\n" for case in _chosen(asking, choosing)))


def _chosen(asking: QuestionOptions, choosing: SuiteOptions) -> list[Case]:
    cases = choosing.cases(asking.variant())
    if not cases:
        raise kconn.InputError("--only and --skip leave no case")
    return cases
