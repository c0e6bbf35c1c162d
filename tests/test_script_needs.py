"""pages/scripts.py says what each script needs. This holds it to the names that the scripts use."""

import re

import pytest

from nicepress import resources
from nicepress.pages.scripts import EVERY_PAGE, needs_at_run_time, with_needs

FOLDER = resources.STATIC / "js"
SCRIPTS = {
    file.relative_to(FOLDER).as_posix().removesuffix(".js"): file.read_text("utf-8")
    for file in FOLDER.rglob("*.js")
    if not file.name.startswith(("engine", "picker.js"))
}


def given_by(name):
    if name in ("engine", "engine-changes"):
        entry = (FOLDER.parents[1] / f"engine/bundles/{name}.js").read_text("utf-8")
        return set(re.findall(r"^    (\w+)[:,]", entry, re.MULTILINE))
    if name == "core":
        return set(re.findall(r"\w+", SCRIPTS[name].rpartition("  return {")[2]))
    assigned = re.findall(r"nicepress\.(\w+) = ", SCRIPTS.get(name, ""))
    return {*assigned, *["listFormats"] * (name == "engine-lists")}


def used_by(name):
    taken = " ".join(re.findall(r"\{([\w, ]+)\} = nicepress;", SCRIPTS[name]))
    return {*re.findall(r"nicepress\.(\w+)", SCRIPTS[name]), *re.findall(r"\w+", taken)}


@pytest.mark.parametrize("name", sorted(SCRIPTS.keys() - {"core"}))
def test_all_that_a_script_uses_is_loaded_for_it(name):
    loaded = ["core", *with_needs([*EVERY_PAGE, name]), *needs_at_run_time(False, True).get(name, [])]
    # These are loaded with search where there are groups, and asked for with care.
    loaded += ["search/group-hits"] * name.startswith("search/") + ["engine"] * (name == "long-list")
    assert used_by(name) - set().union(*map(given_by, loaded)) == set()


def test_uses_are_seen_in_both_spellings():
    assert {"element", "hits", "classPage"} <= used_by("meaning/cards")


def test_a_script_comes_once_and_after_its_needs():
    assert with_needs(["list/shelf-controls", "own", "list/files", "search/text", "list/check"]) == [
        "inflections",
        "engine",
        "list/files",
        "list/shelf",
        "list/deleted-lists",
        "list/shelf-controls",
        "own",
    ]
