import os
import re
import subprocess
from pathlib import Path

import pytest

import nicepress

from .support.commands import NICEPRESS, run

pytestmark = pytest.mark.usefixtures("quick_builds")


def test_version_and_help():
    assert run("--version").stdout == f"nicepress {nicepress.__version__}\n"
    assert re.findall(r"^ {4}(\w+)\s", run("--help").stdout, re.MULTILINE) == [
        "build",
        "serve",
        "check",
        "diff",
        "fetch",
        "translate",
        "export",
        "words",
    ]


@pytest.mark.parametrize("arguments", ["", "publish", "build --sample x", "fetch soon", "build --base-url x"])
def test_wrong_usage_exits_with_2(arguments):
    assert run(*arguments.split()).returncode == 2


@pytest.mark.parametrize(
    ("arguments", "said"),
    [("", "there is no source to read"), ("nowhere", "no such file or folder"), (".", "no master files")],
)
def test_no_usable_source_is_an_error(arguments, said):
    result = run("build", *arguments.split())
    assert (result.returncode, os.listdir()) == (1, [])
    assert said in result.stderr


def test_the_summary_says_what_was_built_and_how_to_open_it(edition, tmp_path):
    result = run("build", edition.folder)
    # Those under current/ only lead to other pages.
    pages = sum("current" not in file.parts for file in Path("site").rglob("*.html"))
    assert re.match(rf"Built 1 version in 1 language: {pages} pages in [\d.]+ s\n", result.stdout)
    assert f"NCL 12-2024: en; 4 terms\nOpen {os.path.join('site', 'index.html')}" in result.stdout
    assert "Reading" not in result.stderr


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_is_shown_progress(edition):
    screen, terminal = os.openpty()
    subprocess.run([*NICEPRESS, "build", edition.folder], stderr=terminal, check=True)
    shown = os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
    assert b"\rReading the master files" in shown


def test_load_gives_its_warnings(edition):
    Path("de-2024.csv").write_text("090001,Gezeitenuhren\n090002,Skibrillen\n090077,Gongs\n")
    problems = nicepress.load(edition.folder, "de-2024.csv").problems
    [warning] = [each for each in problems if each.severity == "warning"]
    assert (warning.place, warning.message) == (("de-2024.csv", 3), "version 2024 has no term 090077 (Gongs)")


def test_load_raises_with_the_problems(edition):
    edition.structure.unlink()
    with pytest.raises(nicepress.NicepressError) as raised:
        nicepress.load(edition.folder)
    assert [(each.severity, each.place.file) for each in raised.value.problems] == [
        ("error", str(edition.texts))
    ]
