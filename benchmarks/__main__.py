"""This command runs one part of the benchmark, or all, and prints each figure as it comes."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from .auditing import measure_audit
from .building import measure_builds
from .checking import measure_check
from .growing import measure_growth
from .listing import measure_lists
from .offices import measure_offices
from .phone import measure_phone
from .rebuilding import measure_rebuilds
from .refusing import measure_refusals
from .searching import measure_search
from .stemming import measure_endings
from .suggesting import measure_suggestions
from .tables import measure_tables

_PARTS = {
    "build": measure_builds,
    "rebuilds": measure_rebuilds,
    "search": measure_search,
    "suggestions": measure_suggestions,
    "check": measure_check,
    "lists": measure_lists,
    "audit": measure_audit,
    "endings": measure_endings,
    "tables": measure_tables,
    "offices": measure_offices,
    "phone": measure_phone,
    "refusals": measure_refusals,
    "growth": measure_growth,
}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks", description="Exits with 1 if a target is missed."
    )
    parser.add_argument("part", nargs="?", choices=_PARTS, help="default: all")
    parser.add_argument(
        "--data", type=Path, default=Path("../shared/data/ncl-12-2024"), help="one V3 version in English"
    )
    arguments = parser.parse_args()
    if not arguments.data.is_dir():
        parser.error(f"{arguments.data} is not a folder; name the master files with --data")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n")
    are_met = []
    for part, measure in _PARTS.items():
        if arguments.part in (None, part):
            with tempfile.TemporaryDirectory() as folder:
                for figure in measure(arguments.data.resolve(), Path(folder)):
                    print(figure, flush=True)
                    are_met.append(figure.is_met)
    return 0 if all(are_met) else 1


sys.exit(main())
