"""Writes Word files: real headings, tables whose header row repeats, and marked words.

python-docx makes the package, its styles and its page. Paragraphs and rows are added to its tree directly,
since its objects take several times as long for the thousands of rows that a version can have.

Importing this module loads python-docx, which is slow, so a caller imports it only when it makes a file.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time
from typing import NamedTuple, TypeAlias

import docx
from docx.oxml.ns import nsmap, qn
from docx.shared import Mm, Pt, RGBColor
from lxml.etree import SubElement, _Element

from ..language.names import direction, has_right_to_left_letters


class Run(NamedTuple):
    """A run is words with one mark: "ins", "del", "strong", "aside" or none.

    The pieces of `Wording.pieces` serve as runs. An empty `language` is the document's.
    """

    mark: str
    words: str
    language: str = ""


# A text is one paragraph, and a cell is a plain string or a list of paragraphs.
Text: TypeAlias = str | Sequence[tuple[str, str] | Run]
Cell: TypeAlias = str | Sequence[Text]

_PAGE_MM, _MARGIN_MM = (210, 297), 20
# The properties of each mark are in the order that Word's schema demands.
_MARKS: dict[str, dict[str, str]] = {
    "": {},
    "ins": {"color": "0C5629", "u": "single"},
    "del": {"strike": "1", "color": "962020"},
    "strong": {"b": "1", "bCs": "1"},
    "aside": {"i": "1", "iCs": "1", "color": "555555"},
}
_SIZES = {"Normal": 10, "Title": 22, "Heading 1": 15, "Heading 2": 12, "Heading 3": 10.5, "Footer": 8}
# XML cannot hold some of these, and no font prints the others.
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x80-\x9f\ud800-\uf8ff\ufffe\uffff]")
# The library's template brings these parts, which tell of its own maker or are of no use.
_UNWANTED_PARTS = ("thumbnail", "extended-properties", "stylesWithEffects", "customXml")
_LONGEST_PROPERTY = 255
_WORD = f"{{{nsmap['w']}}}"
_SPACE = qn("xml:space")


def _printable(words: str) -> str:
    return _UNPRINTABLE.sub(lambda sign: f"[U+{ord(sign[0]):04X}]", words)


def _add(parent: _Element, tag: str, **attributes: object) -> _Element:
    return SubElement(parent, _WORD + tag, {_WORD + name: str(value) for name, value in attributes.items()})


def _add_language(properties: _Element, language: str) -> None:
    _add(properties, "lang", val=language, eastAsia=language, bidi=language)


class WordDocument:
    """A Word document is written from top to bottom, and begins with its title.

    It names no user or computer, and bears `day` as its date, so the same calls give the same bytes.
    `footer` stands on every page, before the page's number.
    """

    def __init__(self, title: str, language: str, day: date, author: str = "", footer: str = "") -> None:
        self._document = docx.Document()
        self._language = language
        self._is_from_right = direction(language) == "rtl"
        about = self._document.core_properties
        about.title, about.author = (_printable(text)[:_LONGEST_PROPERTY] for text in (title, author))
        about.language, about.comments, about.last_modified_by = language, "", ""
        about.created = about.modified = datetime.combine(day, time())
        self._set_styles()
        self._set_page(footer)
        self.heading(title, 0)

    def heading(self, text: Text, level: int = 1) -> None:
        """Adds a heading of level 1 to 3, or with 0 a title."""
        self._write(self._block("p"), text, f"Heading{level}" if level else "Title")

    def paragraph(self, text: Text) -> None:
        self._write(self._block("p"), text)

    def table(self, header: Sequence[str], rows: Iterable[Sequence[Cell]], widths: Sequence[float]) -> None:
        """Adds a table as wide as the page, whose columns share it in the proportions of `widths`."""
        twips = [round(Mm(_PAGE_MM[0] - 2 * _MARGIN_MM).twips * width / sum(widths)) for width in widths]
        table = self._block("tbl")
        properties, grid = _add(table, "tblPr"), _add(table, "tblGrid")
        _add(properties, "tblStyle", val="TableGrid")
        if self._is_from_right:
            _add(properties, "bidiVisual")
        _add(properties, "tblW", w=sum(twips), type="dxa")
        _add(properties, "tblLayout", type="fixed")
        first = _add(table, "tr")
        _add(_add(first, "trPr"), "tblHeader")
        for title, width in zip(header, twips, strict=True):
            _add(grid, "gridCol", w=width)
            cell_properties, paragraph = self._cell(first, [[Run("strong", title)]], width)
            _add(cell_properties, "shd", val="clear", color="auto", fill="EEEEEE")
            paragraph[0].insert(0, _add(paragraph[0], "keepNext"))
        for cells in rows:
            row = _add(table, "tr")
            for content, width in zip(cells, twips, strict=True):
                self._cell(row, content, width)

    def as_bytes(self) -> bytes:
        """Returns the file, without the time of day that the library gives to each of its parts."""
        for relations in (self._document.part.package.rels, self._document.part.rels):
            for key in [key for key, each in relations.items() if each.reltype.endswith(_UNWANTED_PARTS)]:
                del relations[key]
        saved, timeless = io.BytesIO(), io.BytesIO()
        self._document.save(saved)
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(timeless, "w") as target:
            for name in source.namelist():
                member = zipfile.ZipInfo(name)
                member.create_system = 0
                target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
        return timeless.getvalue()

    def _set_styles(self) -> None:
        styles = self._document.styles
        for name, size in _SIZES.items():
            styles[name].font.size, styles[name].font.color.rgb = Pt(size), RGBColor(0, 0, 0)
        spacing = styles["Normal"].paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(2), Pt(3), 1
        [default] = styles.element.xpath("w:docDefaults//w:lang")
        properties = default.getparent()
        properties.remove(default)
        _add_language(properties, self._language)

    def _set_page(self, footer: str) -> None:
        section = self._document.sections[0]
        section.page_width, section.page_height = map(Mm, _PAGE_MM)
        section.left_margin = section.right_margin = section.top_margin = Mm(_MARGIN_MM)
        paragraph = section.footer.paragraphs[0]._p
        paragraph.clear()
        self._write(paragraph, f"{footer} · " if footer else "", "Footer")
        _add(paragraph[0], "jc", val="center")
        _add(_add(_add(paragraph, "fldSimple", instr="PAGE"), "r"), "t").text = "1"

    def _block(self, tag: str) -> _Element:
        """Adds a paragraph or a table to the body, whose last element must stay that of the page."""
        body = self._document.element.body
        block = _add(body, tag)
        body.append(body[-2])
        return block

    def _cell(self, row: _Element, content: Cell, width: int) -> _Element:
        cell = _add(row, "tc")
        _add(_add(cell, "tcPr"), "tcW", w=width, type="dxa")
        for text in [content] if isinstance(content, str) else content or [""]:
            self._write(_add(cell, "p"), text)
        return cell

    def _write(self, paragraph: _Element, text: Text, style: str = "") -> None:
        layout = _add(paragraph, "pPr")
        if style:
            _add(layout, "pStyle", val=style)
        if self._is_from_right:
            _add(layout, "bidi")
        for mark, words, language in [Run("", text)] if isinstance(text, str) else (Run(*r) for r in text):
            run = _add(paragraph, "r")
            # The marks are no styles, so that they survive pasting into a gazette's own template.
            properties = _add(run, "rPr")
            for tag, value in _MARKS[mark].items():
                _add(properties, tag, val=value)
            # Word reverses the order of Latin words and numbers in a run that is said to read from the right.
            if has_right_to_left_letters(words):
                _add(properties, "rtl")
            if language not in ("", self._language):
                _add_language(properties, language)
            for at, line in enumerate(_printable(words).split("\n")):
                if at:
                    _add(run, "br")
                SubElement(run, _WORD + "t", {_SPACE: "preserve"}).text = line
