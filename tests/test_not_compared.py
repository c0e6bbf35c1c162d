"""Comparisons say what they did not compare, and notices of later changes pass from language to language."""

import json
from pathlib import Path

import pytest
from pypdf import PdfReader

from .support.commands import run
from .support.masters import TERMS, Edition, includes
from .support.sites import Volume, link_faults
from .support.tables import write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

NOT_COMPARED = "These texts were not compared, since a version lacks them in this language"


def table(year, terms=TERMS):
    """Writes a version that has only terms, and names it in the settings."""
    Path("nicepress.toml").write_text(f'[[tables]]\nfile = "en-{year}.csv"')
    rows = ((number, int(number[:2]), label) for number, label in terms.items())
    return write_csv(f"en-{year}.csv", ("Basic number", "Class", "Term"), *rows)


def test_the_pages_and_the_pdf_name_what_a_table_lacks(source, publish):
    Edition(source, year=2022)
    table(2023)
    Edition(source, TERMS | {"090003": "bells"}, {9: includes("bells")})
    volume = publish(pdf=True, strict=False)
    for address in ("changes/index.html", "changes/09.html"):
        [notice] = volume.texts(address, ".uncompared")
        assert notice.startswith(NOT_COMPARED)
        assert notice.endswith(": Heading; Explanatory note. What changed since NCL 12-2022")
    pages = PdfReader(volume.folder / "downloads/changes.pdf").pages
    assert NOT_COMPARED in " ".join(" ".join(page.extract_text() for page in pages).split())
    [overview] = Volume(volume.site, 2023).texts("changes/index.html", "main")
    assert "No change was found in what was compared." in overview
    assert "Nothing changed" not in overview
    assert link_faults(volume.site) == []


def test_two_whole_versions_need_no_such_notice(source, publish):
    Edition(source, year=2023)
    Edition(source)
    volume = publish()
    assert volume.texts("changes/index.html", ".uncompared") == []
    assert "Nothing changed." in volume.texts("changes/index.html", "main")[0]


def test_diff_says_it_in_every_format(source):
    old, new = table(2023), Edition(source / "new").folder
    line = "Not compared, since a version lacks them in this language: heading (3), note (3)"
    assert line in run("diff", old, new).stdout.splitlines()
    assert line in run("diff", old, new, "--format", "csv").stderr
    [comparison] = json.loads(run("diff", old, new, "--format", "json").stdout)["comparisons"]
    assert comparison["uncompared"][0] == {"topic": "heading", "of": "class", "number": "9"}


def test_versions_in_between_are_named_where_the_site_has_some(source, publish):
    Edition(source, year=2021).translate("fr", TERMS)
    Edition(source, year=2022)
    Edition(source).translate("fr", TERMS)
    volume = publish(language="fr")
    assert volume.texts("changes/index.html", ".basis")[0].endswith("2022, 2023.")
    english = Volume(volume.site)
    assert "The versions in between are not published" in english.texts("changes/index.html", ".basis")[0]
    [versions] = english.values("changes/compare.html", "#comparison", "data-versions")
    assert json.loads(versions)[0]["lacking"].endswith("any of them: 2023.")


def later(volume):
    rows = volume.select("classes/09.html", "[data-term]")
    return {row.get("id"): [link.text for link in row.cssselect("[data-later]")] for row in rows}


def test_notices_go_on_after_the_last_version_of_a_language(source, publish):
    french = Edition(source, year=2022)
    french.translate("fr", TERMS)
    french.texts.unlink()
    Edition(source, year=2023).translate("fr", TERMS)
    Edition(source, {n: label for n, label in TERMS.items() if n != "090001"})
    assert later(publish(2022, "fr")) == {"090001": ["Ensuite\xa0: Supprimé dans NCL 12-2024"], "090002": []}


@pytest.mark.parametrize("has_earlier", [True, False])
def test_a_version_in_a_language_of_its_own_has_notices(source, publish, has_earlier):
    if has_earlier:
        Edition(source, year=2021).translate("fr", TERMS)
    table(2022, terms=TERMS | {"090003": "fads", "090004": "kites"})
    for year, kites in ((2023, "090004"), (2024, "250002")):
        terms = {n: label for n, label in TERMS.items() if n != "090001"} | {kites: "kites"}
        Edition(source, terms, year=year, ids={kites: "kites"}).translate("fr", terms)
    for english in source.glob("*-en.xml"):
        english.unlink()
    volume = publish(2022, strict=False)
    absent = "Later: Not under this number in NCL 12-2023"
    assert later(volume) == {
        "090001": ["Later: Deleted between NCL 12-2021 and NCL 12-2023" if has_earlier else absent],
        "090002": [],
        "090003": [absent],
        "090004": ["Later: Transferred in NCL 12-2024: Class 25, 250002"],
    }
    assert link_faults(volume.site) == []


def test_a_version_without_headings_says_so_once_and_links_to_the_nearest_with_them(source, publish):
    Edition(source, year=2020)
    table(2023)
    Edition(source)
    volume = publish(2023, strict=False)
    for address in ("index.html", "notes.html", "classes/09.html"):
        [main] = volume.texts(address, "main")
        assert main.count("The source of") == 1
        assert volume.texts(address, f'main a[href$="2024/en/{address}"]') == [
            "See the headings of NCL 12-2024"
        ]
