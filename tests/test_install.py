"""Installed away from the checkout, with every dependency from a wheel, nicepress builds the sample."""

import os
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

from .support.sites import link_faults

PROJECT = Path(__file__).resolve().parents[1]
PARTS = ["generator", "templates", "static", "content", "pyproject.toml", "README.md", "LICENSE"]


def succeed(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr


def as_wheel(copy):
    succeed(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", "dist", copy)
    return next(Path("dist").glob("*.whl"))


def as_git_url(copy):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    for arguments in (("init",), ("add", "."), (*identity, "commit", "-m", "Copy")):
        succeed("git", *arguments, cwd=copy)
    return f"git+{copy.as_uri()}"


def oldest_dependencies():
    """Older systems get these. A later Python may have no wheel of them."""
    declared = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    return [each.partition(",")[0].replace(">=", "==") for each in declared if sys.version_info < (3, 12)]


@pytest.mark.parametrize(
    ("packaged", "pins"),
    [pytest.param(as_wheel, oldest_dependencies(), id="oldest"), pytest.param(as_git_url, [], id="newest")],
)
def test_an_installed_copy_builds_the_sample(tmp_path, sample_site, packaged, pins):
    (copy := tmp_path / "copy").mkdir()
    for part in PARTS:
        if (PROJECT / part).is_dir():
            shutil.copytree(PROJECT / part, copy / part, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(PROJECT / part, copy)
    venv.create("env", symlinks=os.name != "nt")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    # The new environment needs no pip of its own, and a build imports few of the installed modules.
    install = (sys.executable, "-m", "pip", "--python", "env", "install", "--no-compile")
    succeed(*install, "--only-binary", ":all:", packaged(copy), *pins)
    copy.rename(tmp_path / "gone")
    succeed(scripts / "nicepress", "build", "--sample", "--strict")
    for pattern in ("*.html", "*.css", "*.js", "*.gif"):
        assert len(list(Path("site").rglob(pattern))) == len(list(sample_site.rglob(pattern)))
    assert link_faults(Path("site")) == []
