"""This module installs an earlier commit of nicepress, for the targets that are set against one."""

import os
import subprocess
import sys
from pathlib import Path

_REPOSITORY = Path(__file__).resolve().parents[1]


def environment_of(commit: str, folder: Path) -> dict[str, str]:
    """Installs the commit in the folder. In the environment that it returns, Python imports that commit."""
    archive, packages = folder / f"{commit}.zip", folder / commit
    subprocess.run(["git", "archive", "--output", archive, commit], cwd=_REPOSITORY, check=True)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--no-deps", "--target", packages, archive], check=True)
    return os.environ | {"PYTHONPATH": str(packages)}
