"""A rebuild reuses what it can, and gives the bytes of a clean build."""

import json
import os
import shutil
import tempfile
from pathlib import Path

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st

import nicepress
from nicepress.search import pagefind

from .support.masters import Edition

LONG_AGO = 10**18


def contents(site):
    return {
        file.relative_to(site).as_posix(): file.read_bytes() for file in site.rglob("*") if file.is_file()
    }


class Office:
    """Has sources, settings and templates to edit, and builds them with PDFs."""

    def __init__(self, folder):
        self.folder, self.site, self.settings = folder, folder / "site", {}
        self.edition = Edition(folder / "source")
        for name in ("content/en", "templates"):
            (folder / name).mkdir(parents=True)
        self.translate("Barometer")

    def translate(self, text):
        self.edition.translate("de", {"090001": text})

    def retitle(self, text):
        self.settings["title"] = text

    def rename_publisher(self, text):
        self.settings["publisher"] = text

    def write_page(self, text):
        (self.folder / "content/en/guidance.md").write_text(f"# Guide\n\n{text}\n")

    def recaption(self, text):
        (self.folder / "content/en/captions.toml").write_text(f'class = "{text} {{number}}"\n')

    def edit_template(self, text):
        template = '{% extends "default/notes.html" %}{% block main %}' + text + "{{ super() }}{% endblock %}"
        (self.folder / "templates/notes.html").write_text(template)

    def damage_the_site(self, text):
        for file in self.site.glob("*/*/downloads/*.pdf"):
            file.write_text(text)
        shutil.rmtree(self.site / "2024/en/pagefind/index", ignore_errors=True)

    def build(self, output=None):
        own = {"content": "content", "templates": "templates", "suggestions": False, "pdf": True}
        lines = [f"{key} = {json.dumps(value)}" for key, value in (own | self.settings).items()]
        (config := self.folder / "nicepress.toml").write_text("\n".join(lines))
        return nicepress.build(self.folder / "source", output or self.site, config=config).output


EDITS = (
    "translate",
    "retitle",
    "rename_publisher",
    "write_page",
    "recaption",
    "edit_template",
    "damage_the_site",
)


@settings(max_examples=3)
@given(st.permutations(EDITS), st.lists(st.sampled_from(["Kite", "Kilt"]), min_size=7, max_size=7))
def test_after_any_edits_a_rebuild_has_the_bytes_of_a_clean_build(edits, texts):
    with tempfile.TemporaryDirectory() as folder:
        office = Office(Path(folder))
        before = contents(office.build())
        for edit, text in [*zip(edits, texts, strict=True)][:4]:
            getattr(office, edit)(text)
            clean = contents(office.build(Path(folder, edit)))
            assert contents(office.build()) == clean, edit
            assert (clean == before) == (edit == "damage_the_site")
            before = clean


@pytest.fixture
def made(monkeypatch):
    """Lists the PDFs and the full-text indexes that are really made."""
    found = []

    def counting(name, function):
        return lambda *arguments, **options: found.append(name) or function(*arguments, **options)

    monkeypatch.setattr("nicepress.workers.process_count", lambda: 1)
    monkeypatch.setattr(typst, "compile", counting("pdf", typst.compile))
    monkeypatch.setattr(pagefind, "_indexed", counting("index", pagefind._indexed))
    return found


def test_only_what_changed_is_made_again_and_gets_a_new_time(tmp_path, made):
    office = Office(tmp_path)
    before = contents(office.build())
    assert sorted(made) == ["index", "index", "pdf", "pdf"]
    for name in before:
        os.utime(office.site / name, ns=(LONG_AGO, LONG_AGO))
    made.clear()
    office.translate("Wetterglas")
    after = contents(office.build())
    assert made == ["index", "pdf"]
    changed = {name for name in after if after[name] != before.get(name)}
    assert "2024/de/downloads/classification.pdf" in changed
    assert {name for name in after if (office.site / name).stat().st_mtime_ns != LONG_AGO} == changed


@pytest.mark.parametrize("notes", [None, [], "x", {"../outside": "0"}, 7])
def test_a_manifest_that_is_not_ours_only_costs_time(tmp_path, made, notes):
    office = Office(tmp_path)
    before = contents(office.build())
    manifest = json.loads(before[".nicepress.json"])
    manifest["made"] = notes and dict.fromkeys(manifest["made"], notes)
    (office.site / ".nicepress.json").write_text(json.dumps(manifest))
    assert contents(office.build()) == before
    assert len(made) == 8


def test_a_new_word_in_one_language_leaves_another_year_and_language_alone(source, publish):
    Edition(source, year=2023)
    edition = Edition(source)

    def pages_of_2023(label):
        edition.translate("de", {"090001": label})
        return contents(publish(2023, strict=False).folder)

    assert pages_of_2023("Barometer") == pages_of_2023("Batterie")
