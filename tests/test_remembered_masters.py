"""A preview reads the master files only when they have changed, and always shows what a clean build would."""

import os
import tempfile
from contextlib import chdir
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from nicepress.pipeline import build_site
from nicepress.problems import NicepressError, Report
from nicepress.read.remembered import RememberedMasters
from nicepress.settings import read_settings

from .support.masters import TERMS, Edition, edit, picture, zipped
from .support.sites import fingerprint
from .support.tables import write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

SETTINGS = """sources = ["source"]
[[tables]]
file = "german.csv"
language = "de"
version = 2024
[[corrections]]
file = "corrections.csv"
language = "en"
version = 2024
[[information]]
file = "notes.csv"
name = "Notes"
language = "en"
"""


class Office:
    """Has sources of each kind. No edit changes the size or the time of a master file."""

    def __init__(self):
        Path("nicepress.toml").write_text(SETTINGS)
        for name in EDITS:
            getattr(self, name)("blue")

    def reword(self, word):
        edition = Edition(Path("source"), TERMS | {"090001": f"{word} clocks"})
        shown = (
            '<GoodOrServiceAnalysis idRef="t090001"><IllustrationRef idRef="bell"/></GoodOrServiceAnalysis>'
        )
        edition.write("ClassificationInformationFiles", shown)
        edition.pictures(bell="bell.bmp")
        # This gives a warning, which every preview must repeat.
        edit(edition.structure, "</Class>", "<Odd/></Class>")
        os.utime(edition.texts, (0, 0))

    def repaint(self, word):
        Path("source/bell.bmp").write_bytes(picture(colour=word, kind="BMP"))

    def repack(self, word):
        edition = Edition(Path("unpacked"), TERMS | {"090001": f"{word} clocks"}, year=2023)
        files = {file.name: file.read_bytes() for file in (edition.structure, edition.texts)}
        Path("source/2023.zip").write_bytes(zipped(files))

    def translate(self, word):
        write_csv("german.csv", ("number", "label"), ("090001", f"Uhren {word}"))

    def correct(self, word):
        row = ("2024-07-01", "250001", f"{word} scarves", "A slip")
        write_csv("corrections.csv", ("date", "number", "label", "reason"), row)

    def annotate(self, word):
        write_csv("notes.csv", ("number", "note"), ("250001", f"Also {word} ones."))

    def build(self, output, remembered=None):
        report = Report()
        chosen = replace(read_settings(None, report), output=Path(output))
        problems = build_site(chosen, report, False, False, lambda _: None, remembered).problems
        return fingerprint(Path(output)), [str(each) for each in problems]


EDITS = ("reword", "repaint", "repack", "translate", "correct", "annotate")


@settings(max_examples=2, phases=[Phase.generate])
@given(st.permutations(EDITS), st.sampled_from(["pink", "gold"]))
def test_after_any_edits_a_preview_has_the_bytes_and_the_problems_of_a_clean_build(edits, word):
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        office, remembered = Office(), RememberedMasters()
        before = office.build("preview", remembered)
        assert any("<Odd>" in problem for problem in before[1])
        for name in edits:
            getattr(office, name)(word)
            clean = office.build(name)
            assert office.build("preview", remembered) == clean != before, name
            before = clean


def test_the_files_are_read_again_only_after_a_change(edition, source):
    remembered, readings = RememberedMasters(), []

    def is_read(meanwhile=lambda: None):
        readings.clear()
        remembered.shares([source], lambda: readings.append(meanwhile()) or [])
        return bool(readings)

    assert (is_read(), is_read()) == (True, False)
    edition.structure.rename(source / "renamed.xml")
    assert (is_read(), is_read()) == (True, False)
    edit(edition.texts, "wool", "silk")
    assert is_read(meanwhile=lambda: edit(edition.texts, "silk", "felt"))
    edit(edition.texts, "felt", "silk")
    assert (is_read(), is_read()) == (True, False)


def test_a_fault_in_a_master_file_fails_every_preview_until_it_is_mended():
    office, remembered = Office(), RememberedMasters()
    edit(Path("source/ClassificationTexts-2024-en.xml"), "blue", "<")
    for _ in range(2):
        with pytest.raises(NicepressError, match="malformed XML"):
            office.build("preview", remembered)
    office.reword("pink")
    office.build("preview", remembered)
    assert "pink clocks" in Path("preview/2024/en/classes/09.html").read_text("utf-8")
