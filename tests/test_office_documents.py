"""Word documents, notes in tables, and files that are not what they seem."""

import errno
import io
import zipfile
from pathlib import Path

import docx
import pytest
from docx.oxml import OxmlElement

import nicepress
from nicepress.cli import main

from .support.masters import TERMS, Edition
from .support.offices import configure, entry
from .support.sites import Volume
from .support.tables import (
    Workbook,
    labels_in,
    own_terms_in,
    problems,
    saved_by_libreoffice,
    write_csv,
    write_workbook,
)

pytestmark = pytest.mark.usefixtures("quick_builds")

LINK = '(<ClassLink idRef="c9" targetKind="number"/>)'
NOTE = {
    25: "<Introduction>Mainly garments.</Introduction>"
    "<IncludesInParticular><Include>scarves</Include><Include>capes</Include></IncludesInParticular>"
    f"<ExcludesInParticular><Exclude>goggles {LINK}</Exclude></ExcludesInParticular>"
}
LINES = ["Vor allem Kleidung.", "Diese Klasse enthält insbesondere:", "- Schals;", "- Umhänge."]
LINES += ["Diese Klasse enthält insbesondere nicht:", "- Brillen (Kl. 9)."]


def document_with(*rows):
    document = docx.Document()
    document.add_paragraph("Amtliche Übersetzung")
    table = document.add_table(len(rows), len(rows[0]))
    for row, cells in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, cells, strict=True):
            cell.text = text
    return document, table


@pytest.mark.parametrize("is_saved_anew", [False, True])
def test_a_word_table_with_merged_cells_runs_and_changes(edition, source, is_saved_anew):
    rows = [
        ("Liste", ""),
        ("Nummer", "Begriff"),
        ("090002", "Schnee"),
        ("", "Skibrillen"),
        ("090001", "Uhren"),
    ]
    document, table = document_with(*rows, ("250001", "Schals"), ("350001", "Standmiete"))
    table.cell(0, 0).merge(table.cell(0, 1))
    table.cell(2, 0).merge(table.cell(3, 0))
    paragraph = table.cell(2, 1).paragraphs[0]
    paragraph.add_run("brillen").bold = True
    paragraph.add_run(" (intern)").font.hidden = True
    run = table.cell(5, 1).paragraphs[0].add_run(" aus Wolle")._element
    run.addprevious(inserted := OxmlElement("w:ins"))
    inserted.append(run)
    table.cell(6, 1).paragraphs[0].runs[0].font.strike = True
    document.save(file := Path("de-2024.docx"))
    file = saved_by_libreoffice(file, "docx") if is_saved_anew else file
    assert labels_in(source, file) == {"090001": ("Uhren",), "090002": ("Schneebrillen", "Skibrillen")}
    tracked, struck = problems(source, file)
    assert "[Table 1]:6: warning: the row has a tracked change" in tracked and "struck" in struck


def test_a_table_for_each_class_goes_by_the_line_above_it(edition, source):
    document = docx.Document()
    for title, rows in (
        ("Klasse 9", [("0001", "Uhren"), ("0002", "Brillen")]),
        ("Klasse 25", [("0001", "Schals")]),
    ):
        document.add_heading(title)
        table = document.add_table(0, 2)
        for row in [("Nummer", "Begriff"), *rows]:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    document.save("de-2024.docx")
    assert labels_in(source, "de-2024.docx") == {
        "090001": ("Uhren",),
        "090002": ("Brillen",),
        "250001": ("Schals",),
    }


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("de-2024.docx", None, "has no table"),
        ("de-2024.pdf", b"%PDF-1.7", "is a PDF"),
        ("de-2024.csv", b"%PDF-1.7", "is a PDF"),
        ("de-2024.json", b"[]", "is a JSON file"),
        ("list.html", b"<!doctype html><table>", "is a saved web page"),
        ("de-2024.doc", b"\xd0\xcf\x11\xe0", "save it as DOCX"),
    ],
)
def test_another_kind_of_file_is_named_with_a_way_in(edition, source, name, content, said):
    Path(name).write_bytes(content) if content else docx.Document().save(name)
    [error] = problems(source, name, severity="error")
    assert error.startswith(name) and said in error


@pytest.mark.parametrize(
    "cells",
    [
        LINES,
        ["\n".join(LINES)],
        [" ".join(LINES)],
        ["\n".join(line.removeprefix("- ") for line in LINES)],
        [line.replace("Kl.", "dosb.") for line in LINES],
    ],
    ids=["rows", "one cell", "one line", "no bullets", "unknown word"],
)
def test_a_note_gets_its_shape_and_its_rows_in_the_workbook(source, cells):
    Edition(source, notes=NOTE)
    rows = [
        ("Klasse", "Nummer", "Begriff"),
        (25, "250001", "Schals"),
        *((25, "Note", cell) for cell in cells),
    ]
    file = write_workbook("de-2024.xlsx", Liste=rows)
    assert problems(source, file) == []
    volume = Volume(Path("site"), 2024, "de")
    assert volume.texts("classes/25.html", ".note p, .note li")[:3] == [
        "Vor allem Kleidung.",
        "Schals;",
        "Umhänge.",
    ]
    assert volume.values("classes/25.html", '[data-pair="25-excludes"] a') == ["../classes/09.html"]
    assert main(["translate", "de", str(source), str(file), "-o", "wb.xlsx"]) == 0
    assert Workbook("wb.xlsx").values("class 25 includes 2", "de") == ("Umhänge",)
    before = volume.texts("classes/25.html", ".note")
    assert problems(source, "wb.xlsx") == [] and volume.texts("classes/25.html", ".note") == before


@pytest.mark.parametrize(
    "lines", [LINES[:2] + LINES[3:], [line.replace("Kl. 9", "Kl. 35") for line in LINES]]
)
def test_a_note_that_does_not_pair_is_published_whole(source, lines):
    Edition(source, notes=NOTE)
    rows = [("Klasse", "Nummer", "Begriff"), (25, "250001", "Schals"), (25, "Note", "\n".join(lines))]
    notices = problems(source, write_workbook("de-2024.xlsx", Liste=rows), severity="notice")
    assert [each for each in notices if "the note of class 25 is published whole" in each]
    volume = Volume(Path("site"), 2024, "de")
    assert volume.texts("classes/25.html", ".note p") == lines and volume.select("classes/25.html", ".note a")


@pytest.mark.parametrize("first", [LINES[:2], ["Vor allem Kleidung, und zwar insbesondere:"]])
def test_a_note_with_no_original_loses_no_introduction(first):
    rows = [("Klasse", "Nummer", "Begriff"), (25, "250001", "Schals")]
    table = write_workbook("de-2024.xlsx", Liste=[*rows, (25, "Note", "\n".join([*first, *LINES[2:]]))])
    text = nicepress.load(table).versions[0].volumes["de"].classes[25].text
    assert text.introduction[0] == (first[0],)
    assert text.includes == ((("Schals",), ("Umhänge",)) if first[1:] else ())


def test_a_workbook_may_have_a_word_document_embedded(edition, source):
    docx.Document().save(embedded := io.BytesIO())
    table = write_workbook("de-2024.xlsx", Liste=[("Nummer", "Begriff"), ("090001", "Uhren")])
    with zipfile.ZipFile(table, "a") as archive:
        archive.writestr("xl/embeddings/Document.docx", embedded.getvalue())
    assert labels_in(source, table) == {"090001": ("Uhren",)}


def test_a_table_of_changes_is_no_version(edition, source):
    header = ("Cl.", "Basic No. or Place", "Action", "Existing entry", "New or modified entry")
    rows = [(9, "090001", "Change", "tide clocks", "tidal clocks"), (25, "", "Add", "", "capes")]
    [error] = problems(source, write_csv("en-2025.csv", header, *rows), severity="error")
    assert "a table of changes" in error
    whole = [(number, "Change" * (number == "090001"), label) for number, label in TERMS.items()]
    table = write_csv("en-2025.csv", ("Basic No.", "Action EN", "Term"), *whole)
    found = labels_in(source, table, language="en")
    assert {number: " / ".join(labels) for number, labels in found.items()} == TERMS


def test_a_version_that_loses_a_large_part_needs_a_setting(source):
    Edition(source, many := {f"09{n:04}": f"clocks of type {n}" for n in range(1, 100)})
    write_csv("de-2025.csv", ("Nummer", "Begriff"), *[*many.items()][:60])
    [error] = problems(source, "de-2025.csv", severity="error")
    assert "lacks 39 of the 99 terms of 2024" in error and "allow_deletions = true" in error
    configure('[[tables]]\nfile = "de-2025.csv"\nallow_deletions = true')
    assert problems(source, severity="error") == []


def test_a_row_with_a_classs_whole_list_is_divided(edition, source):
    rows = [(9, "gongs; bells [brass; tin]; sirens."), (25, "capes; with hoods"), (25, "shawls")]
    configure(entry("accepted_terms", write_csv("own.csv", ("Class", "Terms"), *rows), language="en"))
    found = [label for _, label in own_terms_in(source, language="en")]
    assert sorted(found) == ["bells [brass; tin]", "capes; with hoods", "gongs", "shawls", "sirens"]


def test_a_remark_of_two_lines_and_a_column_of_flags_are_not_read(edition, source):
    rows = [
        ("090001", "Zylinderuhren", "Y", '"see 9, 25\nand 18, 28"'),
        ("250001", "Polyesterschals", "Y", ""),
    ]
    file = write_csv("de-2024.csv", ("Nummer", "Begriff", "Neu", "Bemerkung"), *rows)
    assert problems(source, file) == []
    assert Volume(Path("site"), 2024, "de").select("classes/09.html", ".label b") == []


@pytest.mark.parametrize("command", [["export", "-o", "out"], ["translate", "de", "-o", "out/de.xlsx"]])
def test_a_full_disk_leaves_no_part_of_a_file(edition, source, monkeypatch, capsys, command):
    def write_half(file, content):
        with file.open("wb") as stream:
            stream.write(content[: len(content) // 2])
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("nicepress.toml").write_text('sources = ["source"]')
    with monkeypatch.context() as full:
        full.setattr(Path, "write_bytes", write_half)
        assert main(command) == 1
    assert "No space left" in capsys.readouterr().err and [*Path("out").iterdir()] == []
    assert main(command) == 0


def test_text_under_a_merged_cell_of_a_word_table_is_never_published(edition, source):
    document, table = document_with(("090002", "Brillen"), ("", "Masken"), ("090001", "Uhren"))
    table.cell(0, 0).merge(table.cell(1, 0))
    table.rows[1]._tr.tc_lst[0].p_lst[0].add_r().text = "250001"
    document.save(file := Path("de-2024.docx"))
    assert labels_in(source, file) == {"090001": ("Uhren",), "090002": ("Brillen",)}
    [warning] = problems(source, file)
    assert ":2: warning: the row has other text hidden under a merged cell" in warning
