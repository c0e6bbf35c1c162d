"""Describes what a copy of nicepress offers, as sets of short strings that a later release must keep.

To record a release: `python -m tests.support.offer > tests/stored/released/COMMIT.json`
"""

import dataclasses
import inspect
import json
import re
import tempfile
import tomllib
from importlib.resources import files
from pathlib import Path

import jinja2
import openpyxl
from jinja2 import meta, nodes

import nicepress
from nicepress.model import edition

from .commands import run
from .sites import read_csv, read_page

TEMPLATES, CONTENT = (Path(str(files(f"nicepress.{name}"))) for name in ("templates", "content"))
_HOOKS = ("id", "data-term", "data-former", "data-change", "data-accepted")


def commands():
    for command in re.findall(r"^    (\w+) ", run("--help").stdout, re.MULTILINE):
        text = run(command, "--help").stdout
        yield command
        yield from (f"{command} {flag}" for flag in re.findall(r"(?<![\w-])--?[a-z][\w-]*", text))
        for flag, choices in re.findall(r"(--[\w-]+) \{(.*?)\}", text):
            yield from (f"{command} {flag} {choice}" for choice in choices.split(","))
    yield from re.findall(r"--[a-z]+", run("--help").stdout.partition("options:")[0])


def settings_keys(folder):
    (folder / "unknown.toml").write_text("zzzzzz = 1")
    said = run("check", "--config", folder / "unknown.toml").stderr
    return re.search("the settings are (.*)", said)[1].split(", ")


def python_names():
    yield from nicepress.__all__
    for function in (nicepress.build, nicepress.load):
        for position, parameter in enumerate(inspect.signature(function).parameters.values()):
            place = "keyword" if parameter.kind == parameter.KEYWORD_ONLY else position
            yield f"{function.__name__}({parameter.name}: {place})"
    model = [each for each in vars(edition).values() if getattr(each, "__module__", "") == edition.__name__]
    for kind in (*filter(inspect.isclass, model), nicepress.BuildResult, nicepress.Problem):
        own = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
        yield from (f"{kind.__name__}.{name}" for name in (*own, *vars(kind)) if name[0] != "_")


def addresses(site):
    for file in site.rglob("*"):
        address = file.relative_to(site).as_posix()
        if file.suffix in (".html", ".xml") or file.parent.name == "downloads":
            yield address


def hooks(site):
    """Of the sample's last version, which has every kind of page."""
    for file in (site / "2026/en").rglob("*.html"):
        address = file.relative_to(site / "2026/en").as_posix()
        for element in read_page(file).xpath("//main//* | //form//*"):
            if found := "".join(f"[{name}='{element.get(name)}']" for name in _HOOKS if element.get(name)):
                yield f"{address} {found}"


def _keys(name, value):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{name}.{key}"
            yield from _keys(f"{name}.{key}", inner)
    for inner in value if isinstance(value, list) else ():
        yield from _keys(name, inner)


def downloads(site):
    folder, sample = site / "2026/en/downloads", CONTENT / "sample"
    columns = {name: read_csv(folder / name)[0] for name in ("terms.csv", "changes.csv")}
    columns["terms.xlsx"] = next(openpyxl.load_workbook(folder / "terms.xlsx").active.values)
    for name, header in columns.items():
        yield from (f"{name} {position} {column}" for position, column in enumerate(header))
    yield from _keys("terms.json", json.loads((folder / "terms.json").read_bytes()))
    yield from _keys(
        "diff", json.loads(run("diff", sample / "2024", sample / "2025", "--format=json").stdout)
    )
    yield from _keys("check", json.loads(run("check", "--sample", "--json").stdout))


def _parsed_templates():
    for file in TEMPLATES.rglob("*.*ml"):
        yield file.relative_to(TEMPLATES).as_posix(), jinja2.Environment().parse(file.read_text("utf-8"))


def templates():
    for name, tree in _parsed_templates():
        yield name
        yield from (f"{name} block {block.name}" for block in tree.find_all(nodes.Block))
        yield from (f"{name} macro {macro.name}" for macro in tree.find_all(nodes.Macro))


def defined_variables(expressions, folder):
    """Those of the expressions that a publisher's template finds defined on some page of the sample."""
    probes = "".join(
        f"{{% if {each.partition('.')[0]} is defined and {each} is defined %}}¦{each}¦{{% endif %}}"
        for each in expressions
    )
    (folder / "own").mkdir()
    base = f'{{% extends "default/base.html" %}}{{% block footer %}}{probes}{{% endblock %}}'
    (folder / "own/base.html").write_text(base, encoding="utf-8")
    (folder / "own.toml").write_text('templates = "own"\nlanguages = ["en"]')
    site = nicepress.build(output=folder / "probed", config=folder / "own.toml", sample=True).output
    return {name for page in site.rglob("*.html") for name in re.findall("¦(.*?)¦", page.read_text("utf-8"))}


def _variables_in_use():
    for _, tree in _parsed_templates():
        for used in tree.find_all(nodes.Filter):
            tree.environment.filters.setdefault(used.name, str)
        yield from (names := meta.find_undeclared_variables(tree))
        for use in tree.find_all(nodes.Getattr):
            if isinstance(use.node, nodes.Name) and use.node.name in names:
                yield f"{use.node.name}.{use.attr}"


def captions():
    """With its placeholders, since a publisher's caption may use them."""
    for key, text in tomllib.loads((CONTENT / "en/captions.toml").read_text("utf-8")).items():
        yield from (key, *(f"{key} {name}" for name in re.findall(r"\{\w+\}", text)))


def build_sample(folder):
    return nicepress.build(output=folder / "site", sample=True, base_url="https://example.org/").output


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        built = build_sample(scratch)
        offer = {
            "commands": commands(),
            "settings": settings_keys(scratch),
            "python": python_names(),
            "addresses": addresses(built),
            "hooks": hooks(built),
            "downloads": downloads(built),
            "templates": templates(),
            "variables": defined_variables(set(_variables_in_use()), scratch),
            "captions": captions(),
        }
        print(json.dumps({part: sorted(set(found)) for part, found in offer.items()}, indent=0))
