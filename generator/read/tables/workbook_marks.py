"""This module finds what the workbook library does not tell: errors, empty formulas, strikes, hiding."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import product

from lxml import etree

from .cells import Flawed, column_of
from .wording import ERROR, STRUCK

Span = tuple[tuple[int, int], tuple[int, int]]
_Element = etree._Element

# This mark has no text of its own, so the cell keeps the text that it has.
_STRUCK_CELL = Flawed("", STRUCK)
_UNCALCULATED = Flawed("=…", "a formula with no stored value in place of its text")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
_LINE_THROUGH = ("text-line-through-style", "text-line-through-type")
_MAY_HAVE_MARKS = re.compile(rb"""strike|\bt\s*=\s*["']e["']|<(?:\w+:)?f[\s>/]""")
_MAY_HIDE = re.compile(rb"""hidden\s*=\s*["'][1t]|\b(?:width|ht)=["']0[."']""")


@dataclass
class Marks:
    """These are the marks of one sheet, by row and column from 0. Merged cells are here only for ODS."""

    flawed: dict[tuple[int, int], Flawed] = field(default_factory=dict)
    merged: list[Span] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)


def read_marks(data: bytes) -> dict[str, Marks]:
    """Returns the marks of an XLSX, XLS or ODS file, by the name of the sheet."""
    if not data.startswith(b"PK"):
        return _of_xls(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        parts = {key: archive.read(name) for key, name in names.items() if key.endswith((".xml", ".rels"))}
    return _of_ods(parts) if "content.xml" in parts else _of_xlsx(parts)


def _elements(xml: bytes, *names: str) -> Iterator[_Element]:
    """Yields the elements with these names, and empties each in turn, so that no sheet is held whole."""
    if xml:
        tags = [f"{{*}}{name}" for name in names]
        for _, element in etree.iterparse(io.BytesIO(xml), tag=tags, resolve_entities=False):
            yield element
            element.clear()


def _attributes(element: _Element) -> dict[str, str]:
    return {str(name).rpartition("}")[2]: str(value) for name, value in element.items()}


def _has_strike(font: _Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))


def _runs_struck(string: _Element) -> set[bool | None]:
    """Returns whether the runs of a text are struck, with None for a run that takes the cell's font."""
    runs = (run for run in (string, *string.iterfind("{*}r")) if (run.findtext("{*}t") or "").strip())
    return {None if (font := run.find("{*}rPr")) is None else _has_strike(font) for run in runs}


def _of_xlsx(parts: dict[str, bytes]) -> dict[str, Marks]:
    styles = parts.get("xl/styles.xml", b"")
    fonts = [_has_strike(font) for all_ in _elements(styles, "fonts") for font in all_.iterfind("{*}font")]
    used = [
        int(xf.get("fontId", 0)) for all_ in _elements(styles, "cellXfs") for xf in all_.iterfind("{*}xf")
    ]
    struck_styles = {str(at) for at, font in enumerate(used) if fonts[font : font + 1] == [True]}
    shared = parts.get("xl/sharedstrings.xml", b"")
    has_struck = bool(struck_styles) or b"strike" in shared
    strings = {str(at): _runs_struck(si) for at, si in enumerate(_elements(shared, "si")) if has_struck}

    relations = _elements(parts.get("xl/_rels/workbook.xml.rels", b""), "Relationship")
    targets = {each.get("Id"): posixpath.join("/xl", each.get("Target", "")) for each in relations}
    found = {}
    for sheet in map(_attributes, _elements(parts.get("xl/workbook.xml", b""), "sheet")):
        xml = parts.get(posixpath.normpath(targets[sheet["id"]]).lstrip("/").lower(), b"")
        marks = found[sheet["name"]] = Marks()
        if has_struck or _MAY_HAVE_MARKS.search(xml):
            marks.flawed |= _flawed_in_xlsx(xml, struck_styles, strings)
        if _MAY_HIDE.search(xml):
            _mark_hidden_in_xlsx(xml, marks)
    return found


def _mark_hidden_in_xlsx(xml: bytes, marks: Marks) -> None:
    line = 0
    for element in _elements(xml, "col", "row"):
        size = element.get("width") or element.get("ht") or "1"
        is_hidden = element.get("hidden") in ("1", "true") or not size.strip("0.")
        if etree.QName(element).localname == "row":
            line = int(element.get("r", line + 1))
            marks.hidden_rows += [range(line - 1, line)] * is_hidden
        elif is_hidden:
            marks.hidden_columns.append(range(int(element.get("min", 1)) - 1, int(element.get("max", 0))))


def _flawed_in_xlsx(
    xml: bytes, struck_styles: set[str], strings: dict[str, set[bool | None]]
) -> Iterator[tuple[tuple[int, int], Flawed]]:
    line = 0
    for row in _elements(xml, "row"):
        line, column = int(row.get("r", line + 1)), 0
        for cell in row.iterfind("{*}c"):
            column += 1
            if reference := _REFERENCE.fullmatch(cell.get("r", "")):
                line, column = int(reference[2]), column_of(reference[1]) + 1
            if not len(cell):
                continue
            kind, value, inline = cell.get("t"), cell.findtext("{*}v"), cell.find("{*}is")
            runs = strings.get(value or "", set()) if kind == "s" else {None}
            runs = runs if inline is None else _runs_struck(inline)
            if kind == "e":
                yield (line - 1, column - 1), Flawed(value or "#", ERROR)
            # A formula that gives an empty text has that as its value.
            elif not value and kind != "str" and cell.find("{*}f") is not None:
                yield (line - 1, column - 1), _UNCALCULATED
            elif True in runs or (None in runs and cell.get("s") in struck_styles):
                yield (line - 1, column - 1), _STRUCK_CELL


def _of_ods(parts: dict[str, bytes]) -> dict[str, Marks]:
    strikes: dict[str, bool] = {}
    for xml in (parts.get("styles.xml", b""), parts["content.xml"].partition(b"<office:body")[0] + b"<end/>"):
        root = etree.fromstring(xml or b"<none/>", etree.XMLParser(resolve_entities=False, recover=True))
        for style in root.iter("{*}style"):
            said = _attributes(style)
            given = (each for text in style.iter("{*}text-properties") for each in _attributes(text).items())
            if lines := {value for name, value in given if name in _LINE_THROUGH}:
                strikes[said.get("name", "")] = lines != {"none"}
            elif strikes.get(said.get("parent-style-name", "")):
                strikes[said.get("name", "")] = True

    found, marks, line = {}, Marks(), 0
    columns: list[tuple[int, str]] = []
    for element in _elements(parts["content.xml"], "table", "table-column", "table-row"):
        said, kind = _attributes(element), etree.QName(element).localname
        is_hidden = said.get("visibility") in ("collapse", "filter")
        if kind == "table":
            found[said.get("name", "")], marks, line, columns = marks, Marks(), 0, []
        elif kind == "table-column":
            start = columns[-1][0] if columns else 0
            end = start + int(said.get("number-columns-repeated", 1))
            marks.hidden_columns += [range(start, end)] * is_hidden
            columns.append((end, said.get("default-cell-style-name", "")))
        else:
            lines_of_row = range(line, line := line + int(said.get("number-rows-repeated", 1)))
            marks.hidden_rows += [lines_of_row] * is_hidden
            _mark_ods_row(element, lines_of_row, columns, strikes, marks)
    return found


def _mark_ods_row(
    row: _Element, lines: range, column_styles: list[tuple[int, str]], strikes: dict[str, bool], marks: Marks
) -> None:
    at = 0
    for cell in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
        said = _attributes(cell)
        columns = range(at, at := at + int(said.get("number-columns-repeated", 1)))
        height, width = (int(said.get(f"number-{each}-spanned", 1)) for each in ("rows", "columns"))
        if height * width > 1:
            end = (lines.start + height - 1, columns.start + width - 1)
            marks.merged.append(((lines.start, columns.start), end))
        # These are the cells that workbook_limits.py has counted.
        if "value-type" not in said or cell.prefix != "table":
            continue
        paragraphs = cell.findall("{*}p")
        of_column = next((style for end, style in column_styles if columns.start < end), "")
        if said["value-type"] == "error":
            flawed = Flawed(
                "".join(str(text) for each in paragraphs for text in each.itertext()) or "#", ERROR
            )
        elif _is_struck(paragraphs, strikes.get(said.get("style-name", of_column), False), strikes):
            flawed = _STRUCK_CELL
        else:
            continue
        marks.flawed |= dict.fromkeys(product(lines, columns), flawed)


def _is_struck(elements: Iterable[_Element], inherited: bool, strikes: dict[str, bool]) -> bool:
    for element in elements:
        own = strikes.get(_attributes(element).get("style-name", ""), inherited)
        texts = (element.text, *(child.tail for child in element))
        if (own and any(text and text.strip() for text in texts)) or _is_struck(element, own, strikes):
            return True
    return False


def _of_xls(data: bytes) -> dict[str, Marks]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, logfile=io.StringIO(), ragged_rows=True
    )
    found = {sheet.name: Marks() for sheet in book.sheets()}
    for sheet in book.sheets():
        marks = found[sheet.name]
        marks.hidden_columns += [range(at, at + 1) for at, each in sheet.colinfo_map.items() if each.hidden]
        marks.hidden_rows += [range(at, at + 1) for at, each in sheet.rowinfo_map.items() if each.hidden]
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                runs = sheet.rich_text_runlist_map.get((row, column), [])
                starts = dict([(0, book.xf_list[cell.xf_index].font_index), *runs])
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    text = xlrd.error_text_from_code.get(cell.value, "#")
                    marks.flawed[row, column] = Flawed(text, ERROR)
                elif cell.value != "" and any(book.font_list[font].struck_out for font in starts.values()):
                    marks.flawed[row, column] = _STRUCK_CELL
    return found
