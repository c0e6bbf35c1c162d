"""classification.pdf and changes.pdf."""

import csv
import io
import re
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

import nicepress
from nicepress.cli import main
from nicepress.exports.changes import Comparison, changes_as_csv
from nicepress.exports.pdf import pdf_downloads
from nicepress.model.lines import heading_lines, note_lines
from nicepress.model.text import walk
from nicepress.pipeline import prepare
from nicepress.problems import Report
from nicepress.reuse import Reuse
from nicepress.settings import Settings

from .support.masters import TERMS, Edition, edit, includes, line_of
from .support.offices import configure, entry
from .support.prepared import BLACK_LOGO, correct, prepared
from .support.sites import fingerprint, link_faults
from .support.tables import write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")


def squeezed(text):
    return re.sub(r"[\s\u2060]+", "", text)


def text_of(reader, citation):
    """Without the running heads and the page numbers, which interrupt an entry that runs over a page."""
    pages = (
        re.sub(rf"^.*{citation}.*\n|\n?{at}$", "", page.extract_text())
        for at, page in enumerate(reader.pages, 1)
    )
    return squeezed("".join(pages))


def pdfs_of(book):
    made = pdf_downloads(book, Reuse(Path("none"), Path("notes")))
    return [PdfReader(io.BytesIO(content)) for _, content in made]


def test_the_real_version_has_every_word(real_data):
    sources = (real_data / "ncl-12-2024", real_data.parent / "tables/wipo-12-2023-en.xlsx")
    book = prepare(Settings(sources=sources), Report(), False, lambda _: None).books[2024, "en"]
    volume, (reader, of_changes) = book.volume, pdfs_of(book)
    text = text_of(reader, "NCL 12-2024")
    expected = [term.number + " / ".join(term.labels) for term in volume.terms.values()]
    expected += [
        f"{label}Cl. {term.class_number}{term.number}"
        for term in volume.terms.values()
        for label in term.labels
    ]
    lines = (
        line
        for each in volume.classes.values()
        for line in (*heading_lines(each.text), *note_lines(each.text))
    )
    expected += [node for line in lines for node in walk(line.text) if isinstance(node, str)]
    assert [words for words in expected if squeezed(words) not in text] == []
    assert "/StructTreeRoot" in reader.root_object
    assert [entry.title for entry in reader.outline if not isinstance(entry, list)] == [
        *("Contents", "Goods", "Services", "Alphabetical list: Goods", "Alphabetical list: Services")
    ]
    changes = text_of(of_changes, "NCL 12-2024")
    table = changes_as_csv([Comparison("en", book.change_set, book.wording)])
    rows = [*csv.DictReader(io.StringIO(table))]
    assert len(rows) > 200
    for row in rows:
        words = re.findall(r"\w+", f"{row['number']} {row['old_text']} {row['new_text']}")
        assert all(word in changes for word in words), row


def test_text_stays_text_links_work_and_the_bytes_are_the_same(source, publish):
    markup = '#panic("x") $a$ *b* _c_ `d` @e <f> // g \\u{41} "h" -- ~'
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": markup}, {9: includes('hoods (<ClassLink idRef="c25"/>)')})
    volume = publish(pdf=True)
    reader = PdfReader(volume.folder / "downloads/classification.pdf")
    for pdf in (reader, PdfReader(volume.folder / "downloads/changes.pdf")):
        assert squeezed(markup) in text_of(pdf, "NCL 12-2024")
    page = next(page for page in reader.pages if "hoods" in page.extract_text())
    [link] = [annotation.get_object() for annotation in page["/Annots"]]
    target = (
        link["/Dest"]
        if isinstance(link["/Dest"], list)
        else reader.named_destinations[link["/Dest"]].dest_array
    )
    assert "Things of kind 25" in reader.pages[reader.get_page_number(target[0].get_object())].extract_text()
    assert not (volume.site / "2023/en/downloads/changes.pdf").exists()
    assert link_faults(volume.site) == []
    before = fingerprint(volume.site)
    assert fingerprint(publish(pdf=True).site) == before


def test_each_sentence_on_the_basis_of_the_changes_begins_a_line(source, publish):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "tide gauges"})
    reader = PdfReader(publish(pdf=True).folder / "downloads/changes.pdf")
    lines = [line.strip() for page in reader.pages for line in page.extract_text().splitlines()]
    assert "NCL 12-2024 compared with NCL 12-2023." in lines


def test_the_sample_with_all_its_kinds_of_text():
    text = text_of(
        PdfReader(nicepress.build(sample=True, pdf=True).output / "2026/fr/downloads/classification.pdf"),
        "Sample 1-2026",
    )
    assert squeezed("Remarques générales") in text and squeezed("matcha shortbread") in text


def test_a_script_that_no_font_has_is_an_error(source, publish):
    # Tangsa is in neither Typst's fonts nor Debian's.
    Edition(source, TERMS | {"090001": "clocks \U00016a70"})
    with pytest.raises(
        nicepress.NicepressError, match=r"no font on this computer has .* install a font for Tangsa"
    ):
        publish(pdf=True)
    assert not Path("site").exists()


def test_a_long_compound_stays_whole_and_in_its_column(source, publish):
    word = "Rindfleischetikettierungsüberwachungsaufgabenübertragungsgeräte"
    Edition(source, TERMS | {"090001": word})
    sizes = []

    def note_size(text, matrix, text_matrix, font, size):
        sizes.extend([size * text_matrix[0]] * (word in text))

    for page in PdfReader(publish(pdf=True).site / "2024/en/downloads/classification.pdf").pages:
        page.extract_text(visitor_text=note_size)
    # At 8.5 points the word is 80 mm wide, and the columns are 69 and 53.
    assert len(sizes) == 2 and sizes[0] < 8.5 * 69 / 80 and sizes[1] < 8.5 * 53 / 80


@pytest.mark.parametrize(("sign", "said"), [("\x92", 'may stand for "’"'), ("&#xF0B7;", "U+F0B7")])
def test_a_stray_character_is_reported_at_its_place_and_printed_as_its_code(source, publish, sign, said):
    edition = Edition(source, TERMS | {"090001": "sailorsX clocks"})
    edit(edition.texts, "sailorsX", f"sailors{sign}")
    volume = publish(pdf=True, strict=False)
    [warning] = volume.warnings
    assert f"{edition.texts}:{line_of(edition.texts, 'sailors')}:" in warning and said in warning
    pages = PdfReader(volume.site / "2024/en/downloads/classification.pdf").pages
    assert "sailors[U+" in "".join(page.extract_text() for page in pages)


def test_a_stray_character_in_a_table(capsys):
    write_csv("en-2024.csv", ("090001", "clocks"), ("090002", "\uf0b7 goggles"))
    assert main(["check", "--strict", "en-2024.csv"]) == 1
    assert re.search(r"en-2024.csv:2: .*U\+F0B7", capsys.readouterr().err)


def test_without_the_extra_it_says_so_before_reading(monkeypatch, capsys):
    monkeypatch.setattr("nicepress.pipeline.find_spec", lambda _: None)
    assert main(["build", "--pdf", "no-such-source"]) == 1
    assert [("nicepress[pdf]" in line) for line in capsys.readouterr().err.splitlines()] == [True]


def test_an_offices_groups_and_notes_stand_apart_under_their_names():
    assert main(["build", "--sample", "--pdf", "--strict"]) == 0
    reader = PdfReader("site/2026/en/downloads/classification.pdf")
    titles = [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert titles[-4:] == [
        "Hierarchy",
        "Sample Office Groups",
        "Information files",
        "Sample Examiners’ Notes",
    ]
    wipos, groups, files, notes = re.split(
        "|".join(map(squeezed, titles[-3:])), text_of(reader, "Sample 1-2026")
    )[-4:]
    assert squeezed("Smocks for potters") in groups and squeezed("Smocks for potters") not in wipos
    assert squeezed("Too vague by itself") in notes and squeezed("Too vague by itself") not in files
    assert squeezed("Too small to use.") in files
    assert reader.pages[-1].images or reader.pages[-2].images


def test_an_offices_regrouping_is_among_the_changes(source, publish):
    Edition(source, year=2023)
    Edition(source)
    write_csv("old.csv", ("Group", "Number"), ("A1", "090001"), ("A2", "090002"))
    write_csv("new.csv", ("Group", "Number"), ("A1", "090001"), ("A1", "090002"))
    configure(entry("groups", "old.csv", version=2023), entry("groups", "new.csv"))
    assert main(["build", str(source), "--pdf"]) == 0
    text = text_of(PdfReader("site/2024/en/downloads/changes.pdf"), "NCL 12-2024")
    assert re.search("090002snowgoggles/skigoggles.*Left.*A2.*Joined.*A1", text) and "090001" not in text


def test_they_bear_the_offices_face_and_their_state_and_are_fit_for_archives(source):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "gongs"})
    Path("crest.svg").write_text(BLACK_LOGO)
    settings = (
        'logo = "crest.svg"\npublisher = "Office of Marks"\nfooter = "*Ask* [us](mailto:a@example.org)."'
    )
    book = prepared(source, settings, draft=True).books[2024, "en"]
    book.change_set = replace(book.change_set, changes=(replace(book.changes[0], author="wipo"),))
    del book.changes_by_class
    correct(book, 1)
    classification, changes = pdfs_of(book)
    for reader in (classification, changes):
        first, *others = (page.extract_text() for page in reader.pages)
        assert "Ask us (a@example.org)." in first and "This is a draft" in first
        for text in map(squeezed, (first, *others)):
            assert "Draft·NCL12-2024,ascorrectedon1July2024" in text and "OfficeofMarks" in text
        about = reader.root_object["/Metadata"].get_data()
        assert b"<pdfaid:part>2<" in about and b"<pdfuaid:part>1<" in about
    assert "Amended by WIPO." in changes.pages[-1].extract_text()


def test_a_logo_that_cannot_be_drawn_is_an_error_at_its_setting(edition, publish):
    Path("crest.png").write_text("no picture")
    Path("nicepress.toml").write_text('title = "Nice"\nlogo = "crest.png"')
    with pytest.raises(nicepress.NicepressError, match=r"nicepress.toml:2: .*logo.*save it again"):
        publish(pdf=True)
