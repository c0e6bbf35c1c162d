"""Runs nicepress in a process of its own."""

import os
import subprocess
import sys

NICEPRESS = [sys.executable, "-m", "nicepress"]


def run(*arguments, env=None, **options):
    result = subprocess.run(
        [*NICEPRESS, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | (env or {}),
        timeout=300,
        **options,
    )
    assert "Traceback" not in result.stderr, result.stderr
    return result
