"""One rule for every command: an option that is given twice is never dropped without a word."""

import shlex
from collections.abc import Iterator
from copy import copy
from typing import Any

import kconn
from kconn_harness.cli.console import say
from kconn_harness.cli.help import CommandWithHelp


class Command(CommandWithHelp):
    """A command that takes the last of an option's values, and warns if the others differ."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Parse the command line. With --strict, an option with two values is an error."""
        rest = super().parse_args(ctx, list(args))
        for *dropped, last in self._repeats(ctx, args):
            problem = f"{last} overrides {' and '.join(dropped)}"
            if ctx.params.get("strict"):
                raise kconn.InputError(f"{problem} (an error with --strict)")
            say(f"warning: {problem}")
        return rest

    def _repeats(self, ctx: Any, args: list[str]) -> Iterator[list[str]]:
        """Parse again with each option as a list. Yield the different uses of one, in order."""
        parser = self.make_parser(ctx)
        single = [copy(p) for p in self.params if p.param_type_name == "option" and not p.multiple]
        for option in single:
            option.multiple = True
            option.add_to_parser(parser, ctx)
        given = parser.parse_args(list(args))[0]
        for option in single:
            uses = [_as_typed(option, value) for value in given.get(option.name or "", ())]
            if dropped := dict.fromkeys(use for use in uses if use != uses[-1]):
                yield [*dropped, uses[-1]]


def _as_typed(option: Any, value: Any) -> str:
    if option.is_flag:
        return str((option.secondary_opts if value is False else option.opts)[0])
    return shlex.join([option.opts[0], *([value] if isinstance(value, str) else value)])
