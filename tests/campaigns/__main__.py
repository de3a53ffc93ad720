"""Run the long campaigns: `make verify`, or `make verify ARGS="forgery --seed 7"` for one."""

import argparse
import os
import sys
import time
from importlib import import_module
from random import Random

from tests.checker.builds import BUILDS, released

# Each is a module with `run(random, full)`, which returns its figures or fails an assertion.
CAMPAIGNS = [
    *("exhaustive", "agreement", "forgery", "mutation", "fuzz", "scaling"),
    *("changed_claims", "changed_files", "any_input"),
]


def cpu_seconds():
    return sum(os.times()[:4])


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.campaigns", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(CAMPAIGNS)}; by default all")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--slice", action="store_true", help="run only the share that CI runs")
    parser.add_argument(
        "--only", action="append", help="one question, or for mutation one file, such as hierarchy"
    )
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in CAMPAIGNS]:
        parser.error(f"there is no campaign {unknown[0]}; choose from {', '.join(CAMPAIGNS)}")
    if sys.flags.optimize:
        parser.error("the campaigns fail by assertion, so they cannot run under -O")
    only = {"only": options.only} if options.only else {}
    print(f"seed {options.seed}; builds of the checker: {', '.join(BUILDS)}")
    if released() is None:
        print("the released checker is not compared, since git does not have its commit here")
    for name in options.names or CAMPAIGNS:
        print(f"\n{name}, started at {time.strftime('%X')}", flush=True)
        started = cpu_seconds()
        campaign = import_module(f"tests.campaigns.{name}")
        figures = campaign.run(Random(options.seed), full=not options.slice, **only)
        for label, value in sorted(figures.items()):
            print(f"{value:>12,}  {label}")
        print(f"{name} passed in {cpu_seconds() - started:,.0f} s of CPU time", flush=True)


if __name__ == "__main__":
    main()
