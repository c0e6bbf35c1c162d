"""Installed away from the checkout, with every dependency from a wheel, nicepress builds the sample."""

import os
import shutil
import subprocess
import sys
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


@pytest.mark.parametrize("packaged", [as_wheel, as_git_url])
def test_an_installed_copy_builds_the_sample(tmp_path, sample_site, packaged):
    (copy := tmp_path / "copy").mkdir()
    for part in PARTS:
        if (PROJECT / part).is_dir():
            shutil.copytree(PROJECT / part, copy / part, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(PROJECT / part, copy)
    venv.create("env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    succeed(scripts / "pip", "install", "--only-binary", ":all:", packaged(copy))
    copy.rename(tmp_path / "gone")
    succeed(scripts / "nicepress", "build", "--sample", "--strict")
    for pattern in ("*.html", "*.css", "*.js", "*.gif"):
        assert len(list(Path("site").rglob(pattern))) == len(list(sample_site.rglob(pattern)))
    assert link_faults(Path("site")) == []
