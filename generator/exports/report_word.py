"""Writes the report of `nicepress diff` as a Word file, with real headings and tables."""

import io
import re

import docx
import PIL.Image
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.shared import Cm, Pt, RGBColor
from docx.table import _Cell

from ..language.names import has_right_to_left_letters
from .report import TITLE, DiffReport, Entry

_WIDTHS = {"Change": Cm(2.6), "Of": Cm(3.6), "Text": Cm(10.8)}
_STYLES = {"": None, "ins": "Inserted", "del": "Deleted"}
_PICTURE_PIXELS = 200
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def report_as_word(report: DiffReport) -> bytes:
    document = _empty_document()
    if report.new.fingerprint:
        document.sections[0].footer.paragraphs[0].text = f"New fingerprint: {report.new.fingerprint}"
    document.add_heading(TITLE, 0)
    for sentence in report.opening:
        document.add_paragraph(_storable(sentence))
    if report.sections:
        document.add_paragraph("New words are underlined, and words that went are struck through.")
    for section in report.sections:
        document.add_heading(section.title, 1)
        for note in filter(None, [*section.notes, section.counts]):
            document.add_paragraph(_storable(note))
        for title, entries in section.chapters():
            document.add_heading(title, 2)
            _add_table(document, entries)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def _storable(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


def _empty_document() -> Document:
    """Returns an A4 document with the styles of the marks, which differ by more than colour."""
    document = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments = TITLE, "", ""
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = Cm(2)
    inserted, deleted, part = (
        document.styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        for name in ("Inserted", "Deleted", "Part")
    )
    inserted.underline, inserted.color.rgb = True, RGBColor(0x0A, 0x4D, 0x1C)
    deleted.strike, deleted.color.rgb = True, RGBColor(0x8A, 0x11, 0x11)
    part.italic, part.size = True, Pt(9)
    return document


def _add_table(document: Document, entries: list[Entry]) -> None:
    table = document.add_table(1, len(_WIDTHS), "Table Grid")
    table.autofit = False
    for column, cell, (name, width) in zip(table.columns, table.rows[0].cells, _WIDTHS.items(), strict=True):
        column.width = cell.width = width
        cell.paragraphs[0].add_run(name).bold = True
        cell.paragraphs[0].paragraph_format.keep_with_next = True
    # python-docx has no call for a header that repeats on each page.
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    for entry in entries:
        kind, name, text = table.add_row().cells
        kind.text, name.text = entry.kind, _storable(entry.name)
        _add_items(text, entry)


def _add_items(cell: _Cell, entry: Entry) -> None:
    for at, item in enumerate(entry.items):
        paragraph = cell.add_paragraph() if at else cell.paragraphs[0]
        # A style's id is set directly, since python-docx would search all styles for each run.
        if item.part:
            paragraph.add_run(_storable(f"{item.part}: "))._r.style = "Part"
        for mark, words in item.pieces:
            run = paragraph.add_run(_storable(words))
            run._r.style = _STYLES[mark]
            if has_right_to_left_letters(words):
                run.font.rtl = True
        if item.picture:
            cell.add_paragraph().add_run().add_picture(_thumbnail(item.picture))


def _thumbnail(picture: bytes) -> io.BytesIO:
    """Returns the picture as a small PNG, since python-docx refuses some JPEGs that browsers show."""
    with PIL.Image.open(io.BytesIO(picture)) as image:
        small = image.convert("RGBA")
    small.thumbnail((_PICTURE_PIXELS, _PICTURE_PIXELS))
    saved = io.BytesIO()
    small.save(saved, "PNG", dpi=(120, 120))
    return saved
