"""What is under test: a command, an adapter or a function, as something that can be started."""

import os
import shlex
import shutil
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Final

import kconn
from kconn_harness._adapters import serve
from kconn_harness._adapters.catalogue import CATALOGUE, Offer
from kconn_harness._conform import crashes
from kconn_harness._conform.forked import Forked, Function
from kconn_harness._conform.process import Child, Process, Reply
from kconn_harness._suite.case import Case
from kconn_harness._suite.variant import Variant

Target = str | Sequence[str | os.PathLike[str]] | Function

_LOADING_SECONDS: Final = 300.0  # for a Python function's imports, which no case pays for
_GREETING_BYTES: Final = 65_536


@dataclass(frozen=True)
class Command:
    """A program that speaks the protocol itself."""

    words: tuple[str, ...]

    def start(self, stdin: int, stdout: int, stderr: int) -> Child:
        """Start it in a session of its own."""
        return subprocess.Popen(
            self.words, stdin=stdin, stdout=stdout, stderr=stderr, start_new_session=True
        )


@dataclass(frozen=True)
class PythonFunction:
    """A Python function or its name. It runs in a fork, or else in the interpreter `python`."""

    function: Function | str
    python: str | None = None

    def start(self, stdin: int, stdout: int, stderr: int) -> Child:
        """Start it in a session of its own."""
        if self.python is None:
            return Forked(self.function, stdin, stdout, stderr)
        command = Command((self.python, serve.__file__, str(self.function)))
        return command.start(stdin, stdout, stderr)


Runnable = Command | PythonFunction


def launch(runnable: Runnable) -> tuple[Process, Reply | None]:
    """Start a process. If it serves a function, wait for the reply that says it is ready."""
    process = Process(runnable.start)
    if isinstance(runnable, Command):
        return process, None
    try:
        return process, process.exchange(b"", True, _LOADING_SECONDS, _GREETING_BYTES)
    except BaseException:
        process.kill()
        raise


@dataclass(frozen=True)
class Program:
    """A command, a function, or some functions of a library, with its name in reports."""

    name: str
    runnable: Runnable
    batch: bool
    flags: tuple[str, ...]  # what selects it in `kconn conform`, if anything can
    library: str = ""  # of a built-in adapter
    offers: tuple[Offer, ...] = ()  # of that library; a case goes to the first that takes it

    def runnable_for(self, case: Case, any_size: bool) -> Runnable | None:
        """Return what is to answer a case, if anything is. `any_size` lifts an adapter's limit."""
        if not isinstance(self.runnable, PythonFunction) or not self.library:
            return self.runnable
        variant = Variant.of(case)
        offers = [offer for offer in self.offers if offer.variant == variant]
        # Functions for one k stand in only where the library has none for every k.
        for offer in [offer for offer in offers if offer.support.max_k is None] or offers:
            fits = any_size or offer.max_vertices is None or case.n <= offer.max_vertices
            if fits and case in offer.support:
                return replace(self.runnable, function=_path_of(self.library, offer))
        return None


def as_program(
    target: Target, batch: bool, remote: bool, python: str | None, function: str | None
) -> Program:
    """Return the program that the user means, or raise `InputError` if there is none."""
    if function is not None and not (isinstance(target, str) and target in CATALOGUE):
        raise kconn.InputError("only a built-in adapter has functions to choose from")
    if isinstance(target, str):
        if python is not None:
            _require_executable(python)
        if target in CATALOGUE:
            return _built_in(target, python, function)
        return _named(target, python)
    if python is not None:
        raise kconn.InputError("another Python can run only an adapter that is given by its name")
    if callable(target):
        name = f"{target.__module__}:{getattr(target, '__qualname__', '<callable>')}"
        named = "<" not in name and not name.startswith("__main__")
        return Program(name, PythonFunction(target), True, ("--adapter", name) if named else ())
    if not isinstance(target, Sequence) or not target:
        raise kconn.InputError("a program is a list of arguments, an adapter's name or a callable")
    command = tuple(os.fspath(word) for word in target)
    if not remote:
        _require_executable(command[0])
    flags = ("--batch", "--", *command) if batch else ("--", *command)
    return Program(shlex.join(command), Command(command), batch, flags)


def offers_of(library: str, function: str | None) -> tuple[Offer, ...]:
    """Return what a built-in adapter offers, or only the uses of one of its functions."""
    offers = tuple(offer for offer in CATALOGUE[library] if function in (None, offer.name))
    if not offers:
        names = ", ".join(sorted({offer.name for offer in CATALOGUE[library]}))
        raise kconn.InputError(f"the {library} adapter has no function {function}; it has {names}")
    return offers


def _require_executable(path: str) -> None:
    if shutil.which(path) is None:
        near = os.path.isfile(path)
        problem = "is not executable, or needs ./ before it" if near else "was not found"
        raise kconn.InputError(f"the program {path} {problem}")


def _built_in(library: str, python: str | None, function: str | None) -> Program:
    offers = offers_of(library, function)
    if python is None:
        with suppress(Exception):  # it only makes each fork cheap; the child reports any error
            serve.adapter_for(library)
    runnable = PythonFunction(_path_of(library, offers[0]), python)
    version = _load_once(runnable, f"the {library} adapter", f" (pip install {library})")
    name = " ".join(filter(None, [library, version, function]))
    flags = "--adapter", library, *_option("--function", function), *_option("--python", python)
    return Program(name, runnable, True, flags, library, offers)


def _named(name: str, python: str | None) -> Program:
    if ":" not in name:
        known = ", ".join(CATALOGUE)
        raise kconn.InputError(f"an adapter is {known} or MODULE:FUNCTION, not {name}")
    runnable = PythonFunction(name, python)
    _load_once(runnable, name, "")
    return Program(name, runnable, True, ("--adapter", name, *_option("--python", python)))


def _load_once(runnable: PythonFunction, name: str, advice: str) -> str:
    """Load a function in a process of its own, and return its library's version."""
    process, greeting = launch(runnable)
    process.kill()
    if greeting is None or greeting.ending != "closed":
        cause = crashes.exception_in(greeting.log if greeting else "") or "it did not get ready"
        advice = advice if cause.startswith("ModuleNotFoundError") else ""
        raise kconn.InputError(f"cannot load {name}: {cause}{advice}")
    return "".join(greeting.output.decode(errors="replace").splitlines()[-2:-1])


def _path_of(library: str, offer: Offer) -> str:
    return f"{serve.BUILT_IN}{library}:{offer.adapter_function}"


def _option(name: str, value: str | None) -> tuple[str, ...]:
    return () if value is None else (name, value)
