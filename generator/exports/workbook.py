"""Writes a table as XLSX.

XlsxWriter makes the workbook, and we put in the rows, which it is slow to write.
"""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime
from html import escape
from itertools import count
from string import ascii_uppercase

import xlsxwriter

from .spreadsheets import Row

_SHEET = "xl/worksheets/sheet1.xml"
# Excel reads _x0041_ as A unless its underscore is written that way too.
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def as_xlsx(title: str, widths: Mapping[str, int], rows: Sequence[Row], created: datetime) -> bytes:
    """Returns a workbook of one sheet. Its texts are inline strings, never taken for formulas or numbers."""
    area = f"A1:{ascii_uppercase[len(widths) - 1]}{len(rows) + 1}"
    file = io.BytesIO()
    with zipfile.ZipFile(_frame(title, widths, area, created)) as frame, zipfile.ZipFile(file, "w") as whole:
        for member in frame.infolist():
            content = frame.read(member)
            filled = _filled(content.decode(), area, rows) if member.filename == _SHEET else content
            # Light compression is a judgement, which trades a little size for the speed of a build.
            whole.writestr(member, filled, compresslevel=2)
    return file.getvalue()


def _frame(title: str, widths: Mapping[str, int], area: str, created: datetime) -> io.BytesIO:
    """Returns the workbook with its header and styles, and no rows."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": title, "created": created})
        sheet = workbook.add_worksheet(title[:31])
        header = workbook.add_format({"bold": True, "bottom": 1})
        text = workbook.add_format({"num_format": "@"})
        for column, (name, width) in enumerate(widths.items()):
            sheet.set_column(column, column, width, text)
            sheet.write_string(0, column, name, header)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(area)
        sheet.ignore_errors({"number_stored_as_text": area})
    return file


def _filled(sheet: str, area: str, rows: Sequence[Row]) -> str:
    """Returns the XML of the sheet with the rows put in."""
    text_style = re.findall(r'<col [^>]*style="(\d+)"', sheet)[0]
    head, tail = re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="{area}"', sheet).split("</sheetData>")
    parts = [head]
    as_text = f'" s="{text_style}" t="inlineStr"><is><t>'
    for line, row in zip(map(str, count(2)), rows, strict=False):
        parts.append(f'<row r="{line}">')
        for column, cell in zip(ascii_uppercase, row, strict=False):
            if isinstance(cell, int):
                parts.append(f'<c r="{column}{line}"><v>{cell}</v></c>')
            elif cell:
                if "_" in cell or "&" in cell or "<" in cell or ">" in cell:
                    cell = escape(_LOOKS_ESCAPED.sub("_x005F_", cell), False)
                parts.append(f'<c r="{column}{line}{as_text}{cell}</t></is></c>')
        parts.append("</row>")
    return "".join([*parts, "</sheetData>", tail])
