"""Compile the hot modules with mypyc. Where that fails, the same source runs interpreted.

Set KCONN_INTERPRETED=1 to skip compiling. An editable install skips it too, since a compiled
module beside its source would hide every later edit. Set KCONN_REQUIRE_COMPILED=1 to make a
failure to compile an error, as it must be for a wheel that is to be published.
"""

import os
import shutil
import sys
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext

# Each group becomes one shared library, so the checker shares no code with the solver.
GROUPS = {
    "kconn._compiled": [
        "reference/kconn/_engine/**/*.py",
        "reference/kconn/paper/**/*.py",
        "reference/kconn/_input/**/scan*.py",
    ],
    "kconn_check._compiled": ["certificates/kconn_check/_fast/**/*.py"],
}
MYPY_FLAGS = ["--config-file=", "--follow-imports=skip", "--ignore-missing-imports"]
REQUIREMENTS = ["mypy_extensions>=1.2", "narwhals>=2", "rich>=14", "typer>=0.20"]  # and librt
REQUIRE_COMPILED = bool(os.environ.get("KCONN_REQUIRE_COMPILED"))
# Where mypyc's code cannot allocate an integer or a tuple, it raises no MemoryError. It either uses
# a null pointer, or calls CPyError_OutOfMemory, which says "out of memory" and aborts. With this it
# always calls that function, which then exits 3 as the commands promise. Any other abort stays one.
C_PREAMBLE = """\
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#define abort() (strcmp(__func__, "CPyError_OutOfMemory") == 0 ? _Exit(3) : abort())
void CPyError_OutOfMemory(void);
static inline PyObject *checked_integer(long long value) {
    PyObject *boxed = PyLong_FromLongLong(value);
    if (boxed == NULL) CPyError_OutOfMemory();
    return boxed;
}
#define PyLong_FromLong checked_integer
#define PyLong_FromLongLong checked_integer
"""


class FreshBuild(build):
    """A build that takes over nothing from an earlier one."""

    def run(self) -> None:
        """Empty the output folder first."""
        shutil.rmtree(self.build_lib, ignore_errors=True)
        super().run()


class AllOrNothing(build_ext):
    """A module's extension only loads its group's library, so it must not outlive that."""

    def run(self) -> None:
        """Compile, and keep the results only if all are there."""
        super().run()
        outputs = [Path(self.get_ext_fullpath(extension.name)) for extension in self.extensions]
        if not all(output.exists() for output in outputs):
            for output in outputs:
                output.unlink(missing_ok=True)


def sources(patterns: list[str]) -> list[str]:
    """List the modules that match."""
    paths = (path for pattern in patterns for path in Path().glob(pattern))
    return sorted(str(path) for path in paths if path.name != "__init__.py")


def extensions() -> list[Extension]:
    """Translate each group to C, as extensions that the install can do without."""
    if os.environ.get("KCONN_INTERPRETED") or not {"bdist_wheel", "build_ext"} & set(sys.argv):
        return []
    found = []
    try:
        from mypyc.build import mypycify

        for name, patterns in GROUPS.items():
            found += mypycify([*MYPY_FLAGS, *sources(patterns)], group_name=name, debug_level="0")
    except (Exception, SystemExit) as error:  # mypyc exits on any diagnostic
        if REQUIRE_COMPILED:
            raise
        print(f"warning: mypyc raised {error!r}, so kconn will run interpreted", file=sys.stderr)
        return []
    for extension in found:
        extension.optional = not REQUIRE_COMPILED
        for source in map(Path, extension.sources):
            if source.name.startswith("__native") and C_PREAMBLE not in source.read_text("utf-8"):
                source.write_text(C_PREAMBLE + source.read_text("utf-8"), "utf-8")
    return found


def requirements() -> list[str]:
    """Compiled code needs a librt at least as new as the one that was there at its build."""
    try:
        return [f"librt>=0.17,>={version('librt')}", *REQUIREMENTS]
    except PackageNotFoundError:  # then nothing is compiled
        return ["librt>=0.17", *REQUIREMENTS]


setup(
    ext_modules=extensions(),
    install_requires=requirements(),
    cmdclass={"build": FreshBuild, "build_ext": AllOrNothing},
)
