"""The same sources as built by an earlier commit, to be measured side by side."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

COMMIT = "4f2c8e9"


def build_as_released(source: Path, output: Path) -> None:
    """Needs the repository's history."""
    work = output.with_name(f"{output.name}-code")
    archive = work.with_suffix(".zip")
    subprocess.run(["git", "archive", "-o", archive, COMMIT], check=True, cwd=Path(__file__).parents[1])
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(work)
    package = (work / "generator").rename(work / "nicepress")
    for name in ("content", "static", "templates"):
        (work / name).rename(package / name)
    # An editable installation of today's code would else answer for the package.
    script = "import sys; sys.meta_path[:] = [f for f in sys.meta_path if 'editable' not in repr(f)]\n"
    script += "from nicepress.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", script, "build", os.fspath(source), "-o", os.fspath(output)]
    subprocess.run(command, check=True, capture_output=True, cwd=work)
