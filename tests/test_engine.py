"""Runs the engine's tests, which need Node but no browser."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    "file", sorted(Path(__file__).parent.glob("engine/*.test.mjs")), ids=lambda f: f.stem
)
def test_engine(file):
    if not shutil.which("node"):
        pytest.skip("Node is not on PATH")
    result = subprocess.run(
        ["node", "--test", "--test-reporter=tap", file],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHON": sys.executable},
    )
    assert result.returncode == 0, result.stdout + result.stderr
    assert "\n# skipped 0\n" in result.stdout
