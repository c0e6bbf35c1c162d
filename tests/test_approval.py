"""A draft is compared with the live site, approved by its fingerprint, and published."""

import csv
import hashlib
import io
import json
import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import docx
import lxml.html
import pytest

import nicepress
from nicepress import resources
from nicepress.cli import main
from nicepress.exports import volume_json
from nicepress.model.changes import Change, Correction, Line
from nicepress.model.text import Deleted, Inserted, Subject

from .support.masters import TERMS, Edition, edit, picture, sorted_on
from .support.sites import STORED

pytestmark = pytest.mark.usefixtures("quick_builds")


@pytest.fixture
def command(capsys):
    def command(*arguments, status=0):
        assert main([*map(str, arguments)]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return command


@pytest.fixture
def changes(command):
    return lambda *sites: json.loads(command("diff", *sites, "--format", "json"))["changes"]


def files_of(folder):
    return {file: file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def as_earlier_release(site):
    for file in (site / "versions.json", *site.rglob("classification.json")):
        file.unlink()


def test_only_the_approved_texts_are_published(edition, source, command, monkeypatch):
    draft = nicepress.build(source, "draft", draft=True)
    assert json.loads(Path("draft/versions.json").read_bytes())["draft"] is True
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1900000000")
    elsewhere = shutil.copytree(source, "elsewhere")
    printed = command("build", elsewhere, "--approved", draft.fingerprint, "--base-url", "https://a.example/")
    assert f"Fingerprint: {draft.fingerprint}" in printed
    live = files_of("site")
    edit(edition.texts, "tide clocks", "tide clock")
    for output in ("site", "new/site"):
        error = command("build", source, "-o", output, "--approved", draft.fingerprint, status=1)
        assert f"not the approved {draft.fingerprint}" in error
    assert "is empty" in command("build", source, "--approved", "", status=1)
    assert files_of("site") == live
    assert not Path("new").exists()


def test_a_draft_replaces_a_real_site_only_by_force(edition, source, command):
    command("build", source)
    assert "a draft would replace the real site" in command("build", source, "--draft", status=1)
    command("build", source, "--draft", "--force")
    command("build", source, "--draft")


def test_every_kind_of_text_is_reported(sample_site, changes, command):
    sample = Path(shutil.copytree(resources.SAMPLE, "sample"))
    year = sample / "2026"
    for file, old, new in (
        (next(year.glob("*en-classification_texts-*")), "tide calculators", "tide computers"),
        (next(year.glob("*en-classification_texts-*")), "Things to wear", "Clothes to wear"),
        (next(year.glob("*en-general_remarks-*")), "toy copy", "small copy"),
        (next(year.glob("*en-hierarchy_groups_texts-*")), "Weather and sea", "Weather and tide"),
        (next(year.glob("*en-classification_information_files-*")), "boil water", "heat water"),
        (sample / "tables/similar-groups.csv", "Tea and coffee making", "Tea making"),
        (sample / "notes/group-1101.md", "searched together", "searched apart"),
    ):
        file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    (year / "pictures/lantern.png").write_bytes(picture())
    with (sample / "tables/accepted-terms.csv").open("a") as table:
        table.write("9,X-1,moon dials\n")
    (sample / "content/en").mkdir(parents=True)
    (sample / "content/en/fees.md").write_text("# Fees\n\nPay [here](https://a.example/).")
    settings = sample / "nicepress.toml"
    own = 'sources = ["2024", "2025", "2026"]\ntitle = "Marks"\nfooter = "Ours"\ncontent = "content"\n'
    settings.write_text(own + settings.read_text("utf-8") + '[captions.en]\ngoods = "Wares"\n', "utf-8")
    nicepress.build(output="new", config=settings)
    found = [c for c in changes(sample_site, "new") if (c["new_version"], c["language"]) == (2026, "en")]
    for topic, words in (
        ("term", "tide computers"),
        ("heading", "Clothes to wear"),
        ("remarks", "small copy"),
        ("group", "Weather and tide"),
        ("information", "heat water"),
        ("information", "picture: "),
        ("own group", "Tea making"),
        ("own note", "searched apart"),
        ("own term", "moon dials"),
        ("page", "Pay here (https://a.example/)."),
        ("title", "Marks"),
        ("footer", "Ours"),
        ("caption", "Wares"),
    ):
        assert any(c["topic"] == topic and words in (c["new_text"] or "") for c in found), topic
    command("diff", sample_site, "new", "--format", "html", "-o", "report.html")
    sources = lxml.html.parse("report.html").xpath("//@src")
    assert len(sources) > 1
    assert all(source.startswith("data:image/") for source in sources)
    command("diff", sample_site, "new", "--format", "docx", "-o", "report.docx")
    assert len(docx.Document("report.docx").inline_shapes) == len(sources)
    assert "Nothing that was compared has changed" in command("diff", sample_site, sample_site)
    for file in Path("new/images").iterdir():
        file.write_bytes(file.read_bytes()[:40])
    error = command("diff", sample_site, "new", "--format", "docx", "-o", "report.docx", status=1)
    assert "picture is damaged" in error


def test_transfers_orders_and_markup_in_every_format(source, command):
    Edition(source, notes={9: "<Introduction>Mainly clocks.</Introduction>"})
    old = nicepress.build(source, "old")
    terms = {
        "090001": "tide &lt;b&gt; clocks",
        "090002": "ski goggles / snow goggles",
        "090003": "wool scarves",
    }
    Edition(source, terms | {"350001": "stall rental"}, {9: "<Introduction>Only clocks.</Introduction>"})
    edit(source / "ClassificationTexts-2024-en.xml", "&amp;lt;b&amp;gt;", "&lt;b&gt;")
    new = nicepress.build(source, "new")
    text = " ".join(command("diff", "old", "new").split())
    for words in ("transferred 250001 -> 090003 wool scarves", "[-Mainly-]{+Only+} clocks.", "{+<b> +}"):
        assert words in text
    rows = {
        r["number"]: r for r in csv.DictReader(io.StringIO(command("diff", "old", "new", "--format", "csv")))
    }
    assert (rows["090002"]["old_text"], rows["090002"]["new_text"]) == (TERMS["090002"], terms["090002"])
    page = lxml.html.fromstring(command("diff", "old", "new", "--format", "html"))
    assert {"Only", "<b> "} <= {*page.xpath("//ins/text()")}
    command("diff", "old", "new", "--format", "docx", "-o", "report.docx")
    document = docx.Document("report.docx")
    cells = [row.cells[2] for table in document.tables for row in table.rows]
    runs = {
        (run.font.strike, run.underline, run.text)
        for cell in cells
        for p in cell.paragraphs
        for run in p.runs
    }
    assert {(True, None, "Mainly"), (None, True, "Only")} <= runs
    assert old.fingerprint != new.fingerprint
    for words in (text, page.text_content(), " ".join(p.text for p in document.paragraphs)):
        assert old.fingerprint in words
        assert new.fingerprint in words


def test_sort_expressions_are_counted_where_one_side_has_none(edition, source, changes):
    nicepress.build(source, "none")
    for word in ("tide", "clocks"):
        Edition(source, TERMS | {"090001": sorted_on("tide clocks", word)})
        nicepress.build(source, word)
    assert [each["new_text"] for each in changes("none", "tide")] == ["sort expressions: 1 in all"]
    assert [each["new_text"] for each in changes("tide", "clocks")] == [
        "tide clocks\nsort expression: clocks"
    ]


def test_a_correction_is_reported(edition, source, changes, monkeypatch):
    nicepress.build(source, "old")
    line = Line("label", ((Deleted(("tied",))), Inserted(("tide",)), " clocks"))
    change = Change("term", Subject("term", "090001"), "reworded", (line,))
    corrections = (Correction(date(2024, 7, 1), change, True, "A misprint"),)
    write = volume_json.volume_as_json
    monkeypatch.setattr(volume_json, "volume_as_json", lambda b: write(replace(b, corrections=corrections)))
    nicepress.build(source, "new")
    [found] = [each for each in changes("old", "new") if each["topic"] == "correction"]
    assert found["number"] == "2024-07-01, term 090001"
    assert {"reason: A misprint", "old text: tied clocks"} <= {*found["new_text"].splitlines()}


def test_versions_and_languages_that_came_or_went(edition, source, changes):
    french = edition.translate("fr", TERMS)
    nicepress.build(source, "old")
    french.unlink()
    Edition(source, TERMS | {"090001": "moon clocks"}, year=2025)
    nicepress.build(source, "new")
    found = {(each["change"], each["topic"], each["number"]) for each in changes("old", "new")}
    assert {
        ("deleted", "language", "fr"),
        ("added", "version", "2025"),
        ("reworded", "term", "090001"),
    } <= found


def test_a_site_of_an_earlier_release_is_compared_as_far_as_it_can_be(source, command):
    Edition(source, notes={9: "<Introduction>Mainly clocks.</Introduction>"})
    as_earlier_release(nicepress.build(source, "old").output)
    Edition(source, TERMS | {"090001": "moon clocks"}, {9: "<Introduction>Only clocks.</Introduction>"})
    nicepress.build(source, "new")
    text = command("diff", "old", "new")
    for words in ("An earlier release built old", "Not compared: ", "[-tide-]{+moon+}", "[-Mainly-]{+Only+}"):
        assert words in text


def test_bad_input_to_diff_leaves_the_report_alone(edition, source, command):
    site = nicepress.build(source, "site").output
    Path("report").write_text("as it was")
    assert "not a built site" in command("diff", site, source, "-o", "report", status=1)
    assert "cannot be written" in command("diff", site, site, "-o", "report/inner", status=1)
    assert "not a file" in command("diff", site, site, "-o", source, status=1)
    assert "neither site" in command("diff", site, site, "--language", "de", status=1)
    edit(site / "2024/en/downloads/classification.json", "tide clocks", "moon clocks")
    assert "do not have the fingerprint" in command("diff", site, site, "-o", "report", status=1)
    (site / "versions.json").write_text("[")
    assert "versions.json: error" in command("diff", site, site, "-o", "report", status=1)
    assert Path("report").read_text() == "as it was"


def test_two_sources_as_one_file(command):
    sources = resources.SAMPLE / "2025", resources.SAMPLE / "2026"
    assert "ices" in lxml.html.fromstring(command("diff", *sources, "--format", "html")).xpath("//ins/text()")
    command("diff", *sources, "--format", "docx", "-o", "report.docx")
    assert docx.Document("report.docx").tables[0].cell(1, 1).text == "219016 -> 259020"


def test_complete_names_what_falls_back(edition, source, command):
    edition.translate("de", {"090001": "Gezeitenuhren", "090002": "Skibrillen"})
    edition.translate("sv", TERMS)
    Path("nicepress.toml").write_text('complete = ["en", "de", "sv", "xx"]\ntitle = {en = "Marks"}')
    for name in ("check", "build"):
        errors = command(name, source, status=1)
        assert "nicepress.toml:1: error: 2024 de: term 250001 is not translated" in errors
        for words in (
            "also 350001",
            "sv: the caption",
            "sv: the page",
            "de: the setting title",
            'names "xx"',
        ):
            assert words in errors
        assert "error: 2024 en:" not in errors
        assert "de: the caption" not in errors
    edition.translate("de", TERMS)
    Path("nicepress.toml").write_text('complete = ["de"]')
    command("check", source)


@pytest.mark.parametrize("is_earlier", [False, True])
def test_removals_are_named_and_an_archive_refuses_them(edition, source, command, is_earlier):
    pytest.importorskip("typst")
    french = edition.translate("fr", TERMS)
    later = Edition(Path("later"), year=2025).folder
    Path("nicepress.toml").write_text("pdf = true\narchive = true")
    site = nicepress.build([source, later], "site").output
    command("build", source, later)
    if is_earlier:
        as_earlier_release(site)
    live = files_of(site)
    french.unlink()
    Path("nicepress.toml").write_text("archive = true")
    removed = "language fr of 2024, version 2025 (en), 2024/en/downloads/classification.pdf"
    assert removed in command("build", source, "--force", status=1)
    assert files_of(site) == live
    Path("nicepress.toml").unlink()
    assert any(removed in each.message for each in nicepress.build(source, "site").problems)


def test_the_catalogue_has_the_checksum_of_each_download(sample_site):
    catalogue = json.loads((sample_site / "versions.json").read_bytes())
    assert (catalogue["in_force"], catalogue["versions"][-1]["languages"]) == (2025, ["en", "fr", "es"])
    volumes = [volume for version in catalogue["versions"] for volume in version["volumes"].values()]
    assert {each["address"]: each["sha256"] for volume in volumes for each in volume["downloads"]} == {
        file.relative_to(sample_site).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in sample_site.glob("*/*/downloads/*")
    }


def test_a_stored_site_of_format_1_is_compared(sample_site, changes):
    old = Path(shutil.copytree(STORED / "format-1/site", "old"))
    found = {(each["change"], each["number"], each["old_text"]) for each in changes(old, sample_site)}
    assert ("deleted", "090001", "tide clocks") in found
