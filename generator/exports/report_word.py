"""Writes the report of `nicepress diff` as a Word file."""

import io
from collections.abc import Iterator
from datetime import date
from typing import cast

import PIL.Image
from docx.oxml.text.paragraph import CT_P
from docx.text.paragraph import Paragraph
from lxml.etree import _Element

from ..problems import Place, fail
from .report import LEGEND, TITLE, DiffReport, Entry
from .word import Run, Text, WordDocument

_PICTURE_PIXELS = 200


class _Picture(list[Run]):
    """This paragraph has no words, but a picture."""

    def __init__(self, content: bytes) -> None:
        # It becomes a small PNG, since python-docx refuses some JPEGs that browsers show.
        try:
            with PIL.Image.open(io.BytesIO(content)) as image:
                small = image.convert("RGBA")
        except (OSError, SyntaxError, ValueError):
            fail(Place(), "a site's picture is damaged", "build the site again, or copy all of it")
        small.thumbnail((_PICTURE_PIXELS, _PICTURE_PIXELS))
        self.file = io.BytesIO()
        small.save(self.file, "PNG", dpi=(120, 120))


class _Illustrated(WordDocument):
    """This document can also hold pictures."""

    def _write(self, paragraph: _Element, text: Text, style: str = "") -> None:
        super()._write(paragraph, text, style)
        if isinstance(text, _Picture):
            Paragraph(cast(CT_P, paragraph), self._document).add_run().add_picture(text.file)


def report_as_word(report: DiffReport, today: date) -> bytes:
    document = _Illustrated(TITLE, "en", today, footer=f"New: {report.new}")
    for sentence in (*report.opening, *[LEGEND] * bool(report.sections)):
        document.paragraph(sentence)
    for section in report.sections:
        document.heading(section.title)
        for note in filter(None, [*section.notes, section.counts]):
            document.paragraph(note)
        for title, entries in section.chapters():
            document.heading(title, 2)
            rows = ((each.kind, each.name, [*_paragraphs(each, section.language)]) for each in entries)
            document.table(("Change", "Of", "Text"), rows, (3, 4, 12))
    return document.as_bytes()


def _paragraphs(entry: Entry, language: str) -> Iterator[Text]:
    for item in entry.items:
        part = [Run("aside", f"{item.part}: ")] if item.part else []
        yield part + [Run(mark, words, language) for mark, words in item.pieces]
        if item.picture:
            yield _Picture(item.picture)
