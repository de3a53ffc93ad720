"""The `kconn` program: it finds the commands, and turns each outcome into an exit status."""

import atexit
import gc
import os
import sys
import warnings
from typing import Annotated, Literal, get_args

import typer

import kconn
from kconn.internal import is_compiled
from kconn_harness.cli.console import BAD_INPUT, INTERRUPTED, emit, reserve_stderr
from kconn_harness.cli.errors import report_error
from kconn_harness.cli.help import GroupWithHelp
from kconn_harness.cli.option_groups import with_groups_expanded
from kconn_harness.cli.repeats import Command

# In the order of the help, where they follow the commands of the questions.
Shared = Literal["explain", "check", "audit", "oracle", "info", "convert", "conform", "suite"]


def _show_version(asked: bool) -> None:
    if asked:
        emit(f"kconn {kconn.__version__} ({'compiled' if is_compiled() else 'interpreted'})\n")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_show_version,
            is_eager=True,
            help="Show the version, and whether the solver is compiled.",
        ),
    ] = False,
) -> None:
    """Answer questions about a graph's connectivity, with a proof that is checked.

    Run `kconn COMMAND --help` for the options of a command.

    The exit status is 0 for success, 1 for a wrong claim or a rejected certificate, 2 for bad input
    or a file that cannot be written, and 3 if kconn ran out of time or memory.

    Example:
        kconn solve examples/islands.txt -k 2 --vertex
    """


def _application(arguments: list[str]) -> typer.Typer:
    """Build the program. If a command is asked for, only its module is imported."""
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, cls=GroupWithHelp)
    app.callback()(_root)
    for name, command in _commands(arguments[0] if arguments else None):
        _add(app, name, command)
    return app


def _commands(wanted: str | None) -> list[tuple[str, object]]:
    """Return the command of this name, or all of them if there is none."""
    shared: dict[str, Shared] = {name: name for name in get_args(Shared)}
    if wanted in shared:
        return [(wanted, _shared_command(shared[wanted]))]
    from kconn_harness._questions.table import QUESTIONS
    from kconn_harness.cli.answering import question_command

    entries = {entry.command_name: entry for entry in QUESTIONS.values()}
    if wanted in entries:
        return [(wanted, question_command(entries[wanted].command))]
    return [command for name in (*entries, *shared) for command in _commands(name)]


def _shared_command(name: Shared) -> object:
    command: object
    match name:
        case "explain":
            from kconn_harness.cli.commands.explain import command
        case "check":
            from kconn_harness.cli.commands.check import command
        case "audit":
            from kconn_harness.cli.commands.audit import command
        case "oracle":
            from kconn_harness.cli.commands.oracle import command
        case "info":
            from kconn_harness.cli.commands.info import command
        case "convert":
            from kconn_harness.cli.commands.convert import command
        case "conform":
            from kconn_harness.cli.commands.conform import command
        case "suite":
            from kconn_harness.cli.commands.suite import command
    return command


def _add(app: typer.Typer, name: str | None, command: object) -> None:
    if isinstance(command, typer.Typer):
        group = typer.Typer(help=command.info.help, cls=GroupWithHelp)
        for member in command.registered_commands:
            _add(group, member.name, member.callback)
        app.add_typer(group, name=name)
    elif callable(command):
        app.command(name, cls=Command)(with_groups_expanded(command))


def main(arguments: list[str] | None = None) -> int:
    """Run one command and return its exit status. Set KCONN_DEBUG=1 to see tracebacks."""
    if arguments is None:
        arguments = sys.argv[1:]
        atexit.register(gc.freeze)  # or Python would search all objects for garbage as it exits
    warnings.simplefilter("ignore", kconn.InputWarning)  # the commands print these as notices
    try:
        reserve_stderr()
        status = _application(arguments)(arguments or ["--help"], "kconn", standalone_mode=False)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if os.environ.get("KCONN_DEBUG"):
            raise
        return report_error(error)
    return int(status or 0) if arguments else BAD_INPUT
