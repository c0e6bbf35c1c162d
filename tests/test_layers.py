"""Imports run one way, as docs/architecture.md draws them."""

import ast
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

PACKAGE = Path(__file__).resolve().parents[1] / "generator"

# A stage may import those of the lines above its own, and none beside it.
LAYERS = [
    "keyed",
    "accounts",
    "about limits problems resources",
    "model sources workers",
    "settings images markdown reuse",
    "language",
    "read publish",
    "changes words",
    "book",
    "pages search exports",
    "writing approval",
    "pipeline",
    "api",
    "cli __init__",
    "__main__",
]
RANKS = {stage: rank for rank, layer in enumerate(LAYERS) for stage in layer.split()}
# Who alone may import a stage or a library that knows a format.
KNOWN_ONLY_TO = {
    "read": {"pipeline", "api", "cli"},
    "lxml": {"read", "exports", "cli"},
    "python_calamine": {"read"},
    "xlrd": {"read"},
    "jinja2": {"pages"},
    "icu": {"language", "read"},
}


def imported(text, package):
    """The stages of nicepress, and the libraries, that a module in that package imports."""
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            paths = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else []
            paths = [[*base, *filter(None, (node.module or "").split(".")), a.name] for a in node.names]
        else:
            continue
        yield from (path[-1 if len(path) == 1 else path[0] == "nicepress"] for path in paths)


def faults(stage, names):
    return {
        name
        for name in set(names) - {stage}
        if RANKS.get(name, -1) >= RANKS[stage] or stage not in KNOWN_ONLY_TO.get(name, {stage})
    }


def test_imports_run_one_way():
    found = {}
    for file in PACKAGE.rglob("*.py"):
        parts = file.relative_to(PACKAGE).with_suffix("").parts
        found["/".join(parts)] = faults(
            parts[0], imported(file.read_text("utf-8"), ["nicepress", *parts[:-1]])
        )
    assert "book/site" in found
    assert {module: names for module, names in found.items() if names} == {}


def test_every_package_is_installed():
    listed = tomllib.loads((PACKAGE.parent / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"][
        "packages"
    ]
    found = {".".join(("nicepress", *file.relative_to(PACKAGE).parts[:-1])) for file in PACKAGE.rglob("*.py")}
    assert found - {*listed} == set()


def test_reading_does_not_wait_for_the_libraries_of_later_stages():
    script = "import sys, nicepress.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()
    assert {"lxml", "jinja2", "markdown_it", "icu", "filelock", "xlsxwriter"} & set(loaded) == {"lxml"}


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("from ..pages.rows import Rows", "pages"),
        ("from .. import pipeline", "pipeline"),
        ("import nicepress.exports.terms", "exports"),
        ("def later():\n    from ..read import xml", "read"),
        ("import jinja2", "jinja2"),
    ],
)
def test_a_wrong_import_is_seen(line, fault):
    assert faults("search", imported(line, ["nicepress", "search"])) == {fault}
