"""This module gives the tables of a Word document as sheets.

Word keeps one cell's text in any number of runs, and among them what is hidden, struck, inserted or deleted.
A cell with a tracked change has two wordings, of which none is chosen yet, so it is never published.
"""

import io
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from ... import limits
from ...problems import Place, Report, counted, fail
from ...sources.files import READ_ERRORS
from .cells import Flawed, Sheet, rows_of
from .sections import class_of_title
from .wording import COVERED, STRUCK
from .workbook_limits import check_workbook

_Element = etree._Element
_TRACKED = "a tracked change that is neither accepted nor rejected"
_CHANGES = [
    f"{{*}}{name}" for name in ("ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge")
]
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "ptab": " "}
# A drawing may hold a text box, which is no part of the cell's wording.
_APART = [f"{{*}}{name}" for name in ("drawing", "pict", "AlternateContent", "rt")]
_PICTURES = [f"{{*}}{name}" for name in ("drawing", "pict", "AlternateContent", "object")]
# Plain text has no raised or lowered type, and without it 10³ would be 103.
_SHIFTED = {
    "superscript": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
    "subscript": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
}
# Word itself allows 63 columns.
_MOST_COLUMNS = 100
# The document is held whole. A full list as Word writes it has some 25 MB.
_MOST_BYTES = 3 * limits.FILE_BYTES


def document_sheets(data: bytes, path: str, report: Report) -> list[Sheet]:
    """Returns a sheet for each table. One that follows a line such as "Class 9" has that as its name."""
    check_workbook(data, path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            body, *others = (_part(archive, name, path) for name in ("document", "styles", "numbering"))
        # The emptied elements stay, to tell of what is left out.
        for element in [*body.iter(*_APART)]:
            element.clear()
        for control in body.iter("{*}sdt"):
            for placeholder in control.iterfind("{*}sdtContent//{*}t") if _is_unfilled(control) else ():
                placeholder.text = ""
        reader = _Reader(*others)
        sheets: list[Sheet] = []
        outside: list[str] = []
        before = ""
        for block in _blocks(body):
            if _name(block) == "p":
                if text := reader.text(block).strip():
                    outside.append(before := text)
                continue
            is_named = class_of_title(before) and all(sheet.name != before for sheet in sheets)
            rows = rows_of(enumerate(reader.rows(block), 1), path)
            sheets.append(Sheet(path, before if is_named else f"Table {len(sheets) + 1}", rows))
            before = ""
            for line, row in enumerate(_within(block, "tr"), 1):
                for loss, remedy in reader.losses(row):
                    report.warn(sheets[-1].place()._replace(line=line), f"{loss} is not published", remedy)
    except (*READ_ERRORS, etree.XMLSyntaxError) as error:
        fail(Place(path), f"the Word document cannot be read ({error})", "save it again as DOCX")
    if not sheets:
        remedy = "select the list in Word and choose Insert, Table, Convert Text to Table"
        fail(Place(path), "this Word document has no table, and only tables are read", remedy)
    if unread := [text for text in outside if all(text != sheet.name for sheet in sheets)]:
        what = counted(
            len(unread),
            "paragraph outside its tables is not read:",
            "paragraphs outside its tables are not read, such as",
        )
        report.notice(f'{what} "{unread[0][:60]}"', Place(path))
    if body.find(".//{*}footnoteReference") is not None:
        report.notice("its footnotes are not read", Place(path))
    return sheets


def _part(archive: zipfile.ZipFile, name: str, path: str) -> _Element:
    """Returns a part's root, which is empty if the document lacks it. Word online numbers its parts."""
    members = (each for each in archive.infolist() if re.fullmatch(rf"word/{name}\d*\.xml", each.filename))
    member = next(members, None)
    if member and member.file_size > _MOST_BYTES:
        message = f"unpacked, the document passes the limit of {_MOST_BYTES // limits.MEGABYTE} MB"
        fail(Place(path), message, "paste its table into a spreadsheet")
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    return etree.fromstring(archive.read(member) if member else b"<none/>", parser)


def _name(element: _Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _value(element: _Element | None, name: str = "val") -> str | None:
    """Returns an attribute in any namespace: "" if the element lacks it, and None if there is no element."""
    if element is None:
        return None
    return next((str(value) for key, value in element.items() if str(key).endswith(f"}}{name}")), "")


def _within(parent: _Element, *names: str) -> Iterator[_Element]:
    """Yields the nearest elements with those names, through whatever wraps them."""
    for child in parent:
        yield from (child,) if _name(child) in names else _within(child, *names)


def _blocks(parent: _Element) -> Iterator[_Element]:
    return _within(parent, "p", "tbl")


class _Reader:
    """A reader knows the document's styles, which may hide or strike a text as its own run may."""

    def __init__(self, styles: _Element, numbering: _Element) -> None:
        self._styles = {_value(each, "styleId"): each for each in styles.iterfind("{*}style")}
        formats = {
            _value(each, "abstractNumId"): {
                _value(level, "ilvl"): _value(level.find("{*}numFmt")) for level in each.iterfind("{*}lvl")
            }
            for each in numbering.iterfind("{*}abstractNum")
        }
        self._lists = {
            _value(each, "numId"): formats.get(_value(each.find("{*}abstractNumId")), {})
            for each in numbering.iterfind("{*}num")
        }

    def losses(self, row: _Element) -> Iterator[tuple[str, str]]:
        """Yields what Word shows in a row and its cells' text lacks, each with a remedy."""
        if next(row.iter(*_PICTURES), None) is not None:
            yield "a picture or text box in a cell", "delete it, or write the note in Markdown"
        fields = (
            each.text or _value(each, "instr") or "" for each in row.iter("{*}instrText", "{*}fldSimple")
        )
        if any(_value(each, "id") for each in row.iter("{*}hyperlink")) or "HYPERLINK" in "".join(fields):
            yield "the address of a link", "write the address out and remove the link, or use Markdown"
        if any(map(_is_unfilled, row.iter("{*}sdt"))):
            yield "the placeholder of an unfilled field", "fill it in, or delete it"
        if any(self._list_format(each) not in ("", "bullet", "none") for each in row.iter("{*}p")):
            yield "an automatic list number", "type the numbers, or use bullets"

    def _list_format(self, paragraph: _Element) -> str:
        """Returns how Word marks the paragraph as an item, such as "decimal", or "" if it is none."""
        style = paragraph.find("{*}pPr/{*}pStyle")
        number = self._said("{*}pPr/{*}numPr/{*}numId", paragraph, style)
        if number in ("", "0"):
            return ""
        level = self._said("{*}pPr/{*}numPr/{*}ilvl", paragraph, style) or "0"
        return self._lists.get(number, {}).get(level) or "bullet"

    def rows(self, table: _Element) -> Iterator[list[str]]:
        """Yields the cells of each row. One merged over rows is in each, and over columns in the first."""
        above: list[str] = []
        for row in _within(table, "tr"):
            cells = [""] * _count(row.find("{*}trPr/{*}gridBefore"), 0)
            is_tracked = any(_has_changes(each) for each in row.iterfind("{*}trPr"))
            for cell in _within(row, "tc"):
                text = self._cell(cell, is_tracked)
                if _value(cell.find("{*}tcPr/{*}vMerge")) in ("", "continue"):
                    shown = above[len(cells)] if len(cells) < len(above) else text
                    text = shown if text in ("", shown) else Flawed(text, COVERED)
                cells += [text, *[""] * (_count(cell.find("{*}tcPr/{*}gridSpan"), 1) - 1)]
            yield (above := cells)

    def _cell(self, cell: _Element, is_tracked: bool) -> str:
        paragraphs = [*cell.iter("{*}p")]
        # Word draws a list's bullets itself, and without them the items of a note could not be told.
        marks = ["- " * (len(paragraphs) > 1 and self._list_format(each) != "") for each in paragraphs]
        texts = (
            mark + text for mark, each in zip(marks, paragraphs, strict=True) if (text := self.text(each))
        )
        text = "\n".join(texts)
        if _has_changes(cell) or (is_tracked and text):
            return Flawed(text or "…", _TRACKED)
        runs = ((run, each) for each in paragraphs for run in each.iter("{*}r") if _text_of(run).strip())
        is_struck = any(self._is(run, each, "strike") or self._is(run, each, "dstrike") for run, each in runs)
        return Flawed(text, STRUCK) if is_struck else text

    def text(self, paragraph: _Element) -> str:
        """Returns what Word shows of a paragraph."""
        return "".join(
            _text_of(run).translate(_SHIFTED.get(self._look(run, paragraph, "vertAlign"), {}))
            for run in paragraph.iter("{*}r")
            if not self._is(run, paragraph, "vanish")
        )

    def _is(self, run: _Element, paragraph: _Element, look: str) -> bool:
        return self._look(run, paragraph, look) not in ("", "0", "false", "off")

    def _look(self, run: _Element, paragraph: _Element, look: str) -> str:
        """Returns the value of a look that the run has, by itself or else by its or its paragraph's style."""
        styles = run.find("{*}rPr/{*}rStyle"), paragraph.find("{*}pPr/{*}pStyle")
        return self._said(f"{{*}}rPr/{{*}}{look}", run, *styles)

    def _said(self, path: str, element: _Element, *styles: _Element | None) -> str:
        """Returns a property of the element or else of its styles: "on" if it is bare, and "" if absent."""
        holders = [element]
        for reference in styles:
            while (style := self._styles.get(_value(reference))) is not None and style not in holders:
                holders.append(style)
                reference = style.find("{*}basedOn")
        said = (_value(each.find(path)) for each in holders)
        return next((value or "on" for value in said if value is not None), "")


def _is_unfilled(control: _Element) -> bool:
    return _value(control.find("{*}sdtPr/{*}showingPlcHdr")) not in (None, "0", "false", "off")


def _count(element: _Element | None, usual: int) -> int:
    return min(int(_value(element) or usual), _MOST_COLUMNS)


def _has_changes(element: _Element) -> bool:
    return next(element.iter(*_CHANGES), None) is not None


def _text_of(run: _Element) -> str:
    def of(part: _Element) -> str:
        if _name(part) == "sym":
            # It is a character for private use, which is reported.
            return chr(int(_value(part, "char") or "F020", 16))
        return part.text or "" if _name(part) in ("t", "delText") else _SIGNS.get(_name(part), "")

    return "".join(map(of, run))
