"""A CSV file or a workbook as sheets of text. A formula is its stored value."""

import csv
import io
import re
import unicodedata
from functools import partial
from typing import NamedTuple

from ... import limits
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from ...sources import SourceFile
from ...sources.decode import decode_table
from .workbook_limits import check_workbook

_SEPARATORS = "\t;,|"
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufeff\ufffe\uffff]|_x000D_")
# Programs put direction marks round the cells of right-to-left sheets.
_INVISIBLE = "\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
_GUARDED = re.compile(r"'(?=[=+\-@])")


class Row(NamedTuple):
    """`line` is as the spreadsheet program counts. All rows of a sheet have the same number of cells."""

    line: int
    cells: list[str]


class Sheet(NamedTuple):
    """Its rows that are not empty. A CSV file is one sheet with no name."""

    path: str
    name: str
    rows: list[Row]
    is_hidden: bool = False

    def place(self, row: Row | None = None) -> Place:
        return Place(f"{self.path}[{self.name}]" if self.name else self.path, row.line if row else None)


def read_sheets(source: TableSource, language: str, report: Report) -> list[Sheet]:
    path = str(source.file)
    if not source.file.is_file():
        fail(Place(path), "there is no such file", "correct its name")
    data = SourceFile(path, source.file.stat().st_size, lambda: source.file.open("rb")).read()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook_sheets(data, path, report)
    text = decode_table(data, path, language, source.encoding, report)
    if text.lstrip().startswith("<") or "\0" in text:
        fail(Place(path, 1), "the file is neither a workbook nor a table of text", "save it as XLSX or CSV")
    return [Sheet(path, "", _rows(_csv_lines(text, path), path))]


def _csv_lines(text: str, path: str) -> list[tuple[int, list[str]]]:
    declared = re.match(r'"?sep=(.)"?\s*?\n', text)
    separator = declared[1] if declared else max(_SEPARATORS, key=partial(_fitness, text[:100_000]))
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=separator != "\t"
    )
    lines, start = [], 1
    try:
        for cells in reader:
            lines.append((start, cells))
            start = reader.line_num + 1
    except csv.Error as error:
        # A quote that is never closed would swallow the rows after it.
        fail(
            Place(path, start),
            f"the row cannot be read ({error})",
            'close its quotation mark, or write it as ""',
        )
    return lines[1:] if declared else lines


def _fitness(text: str, separator: str) -> tuple[int, int]:
    """The right separator makes cells of numbers alone, and rows of one length."""
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    lengths = [len(row) for row in rows if len(row) > 1]
    with_number = sum(any(cell.strip().isdecimal() for cell in row) for row in rows if len(row) > 1)
    return with_number, max(map(lengths.count, set(lengths)), default=0)


def _workbook_sheets(data: bytes, path: str, report: Report) -> list[Sheet]:
    # Most builds have no workbook, and need not pay for the import.
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    check_workbook(data, path, report)
    found = []
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            for about in workbook.sheets_metadata:
                if about.typ == SheetTypeEnum.WorkSheet:
                    sheet = workbook.get_sheet_by_name(about.name)
                    values = [[*map(_text, row)] for row in sheet.to_python(skip_empty_area=False)]
                    _fill_down(values, sheet.merged_cell_ranges or [])
                    found.append((about.name, values, about.visible != SheetVisibleEnum.Visible))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # A panic in the library's Rust is no Exception.
        fail(
            Place(path), f"the workbook cannot be read ({error})", "save it again as XLSX, without a password"
        )
    return [
        Sheet(path, name, _rows([*enumerate(values, 1)], path), is_hidden)
        for name, values, is_hidden in found
    ]


def _fill_down(values: list[list[str]], merged: list[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A cell that is merged over several rows, as a number beside its synonyms, holds for each."""
    for (top, column), (bottom, right) in merged if values else ():
        for row in range(top + 1, min(bottom + 1, len(values))) if column == right < len(values[0]) else ():
            if values[row][column] or not values[top][column]:
                break
            values[row][column] = values[top][column]


def _text(value: object) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _rows(lines: list[tuple[int, list[str]]], path: str) -> list[Row]:
    lines = [each for each in lines if any(each[1])]
    width = max((len(cells) for _, cells in lines), default=0)
    if width * len(lines) > limits.TABLE_CELLS:
        fail(
            Place(path),
            f"the table has more cells than the limit of {limits.TABLE_CELLS:,}",
            "keep only the list",
        )
    rows = (Row(line, [*map(_cleaned, cells), *[""] * (width - len(cells))]) for line, cells in lines)
    return [row for row in rows if any(row.cells)]


def _cleaned(cell: str) -> str:
    """Line breaks stay. The apostrophe that keeps a text from being a formula goes."""
    if not (cell.isascii() and cell.isprintable()) or "_x" in cell:
        cell = unicodedata.normalize("NFC", _CONTROLS.sub("", cell)).strip().strip(_INVISIBLE)
    cell = cell.strip()
    return cell[1:] if cell[:1] == "'" and _GUARDED.match(cell) else cell


def one_line(cell: str) -> str:
    """No-break spaces stay."""
    return re.sub(r"[ \t\r\n]+", " ", cell) if "  " in cell or not cell.isprintable() else cell
