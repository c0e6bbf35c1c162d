"""changes.docx, and the Word helpers."""

import io
import zipfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import docx
import pytest
from pypdf import PdfReader

from nicepress.exports.annex import word_downloads
from nicepress.exports.word import Run, WordDocument
from nicepress.model.changes import Successor

from .support.masters import TERMS, Edition
from .support.prepared import correct, prepared
from .support.tables import saved_by_libreoffice


@pytest.fixture
def years(source):
    Edition(source, TERMS | {"090001": "red <b>clocks</b>", "090007": "gongs"}, year=2023)
    Edition(source, TERMS | {"090001": "blue <b>clocks</b>"})
    return source


def annex_of(book):
    [(address, content)] = word_downloads(book)
    assert address == f"{book.folder}downloads/changes.docx"
    return content


def all_words(content):
    document = docx.Document(io.BytesIO(content))
    return " ".join(paragraph.text for paragraph in document.element.xpath("//w:p"))


def test_it_has_real_headings_tables_and_marks_and_the_same_bytes(years, monkeypatch):
    site = prepared(years, 'publisher = { fr = "Office des marques", en = "Office of Marks" }')
    assert list(word_downloads(site.books[2023, "en"])) == []
    content = annex_of(site.books[2024, "en"])
    document = docx.Document(io.BytesIO(content))
    headings = [(p.style.name, p.text) for p in document.paragraphs if p.style.name != "Normal"]
    assert headings == [
        ("Title", "What changed in NCL 12-2024"),
        ("Heading 1", "Class 9"),
        ("Heading 2", "Terms"),
    ]
    header, *rows = document.tables[-1].rows
    assert header._tr.xpath("w:trPr/w:tblHeader")
    runs = {row.cells[1].text: row.cells[2].paragraphs[0].runs for row in rows}
    assert "".join(run.text for run in runs["090001"] if not run.font.strike) == "blue <b>clocks</b>"
    assert "".join(run.text for run in runs["090001"] if not run.underline) == "red <b>clocks</b>"
    assert [(run.text, run.font.strike) for run in runs["090007"]] == [("gongs", True)]
    assert "Published by Office of Marks" in all_words(content) and "Draft" not in all_words(content)
    assert document.core_properties.author == "Office of Marks"
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not [name for name in archive.namelist() if b"python-docx" in archive.read(name)]
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert annex_of(site.books[2024, "en"]) == content


def test_it_tells_its_state_and_whose_change_it_is_but_suggests_nothing(years):
    book = prepared(years, draft=True).books[2024, "en"]
    successors = (Successor("gongs", "090002", "our guess"),)
    changes = tuple(replace(change, author="office", successors=successors) for change in book.changes)
    book.change_set = replace(book.change_set, changes=changes)
    del book.changes_by_class
    correct(book, 1)
    words = all_words(annex_of(book))
    assert "NCL 12-2024, as corrected on 1 July 2024" in words and "This is a draft" in words
    assert words.count("Reworded by the publisher") == 2 and "our guess" not in words


def test_a_document_reads_from_the_right_and_shows_what_xml_cannot_hold():
    document = WordDocument("تصنيف" * 60, "ar", date(2024, 1, 1))
    document.table(["رقم"], [[[[Run("ins", "ساعات"), Run("", "a\x0bb", "en")]]]], [1])
    body = docx.Document(io.BytesIO(document.as_bytes())).element
    assert body.xpath("//w:bidiVisual") and not body.xpath("//w:p[not(w:pPr/w:bidi)]")
    assert body.xpath("//w:tc//w:r[w:rPr/w:rtl]/w:t/text()") == ["رقم", "ساعات"]
    assert body.xpath("//w:r[w:rPr/w:lang/@w:val='en']/w:t/text()") == ["a[U+000B]b"]


def test_libreoffice_opens_it(years):
    Path("annex.docx").write_bytes(annex_of(prepared(years, 'publisher = "Office"').books[2024, "en"]))
    text = PdfReader(saved_by_libreoffice(Path("annex.docx"), "pdf")).pages[0].extract_text()
    assert "gongs" in text and "NCL 12-2024 · Office · 1" in text


def test_the_real_changes_have_every_word(real_data):
    book = prepared(real_data).books[2024, "en"]
    document = docx.Document(io.BytesIO(annex_of(book)))
    paragraphs = [
        [(run.text, run.xpath("w:rPr/w:strike"), run.xpath("w:rPr/w:u")) for run in paragraph.r_lst]
        for paragraph in document.element.xpath("//w:tc/w:p")
    ]
    old = {" ".join("".join(text for text, _, ins in runs if not ins).split()) for runs in paragraphs}
    new = {" ".join("".join(text for text, gone, _ in runs if not gone).split()) for runs in paragraphs}
    assert len(book.changes) > 1000
    assert {label for change in book.changes for label in change.old_labels} <= old
    assert {label for change in book.changes for label in change.new_labels} <= new
