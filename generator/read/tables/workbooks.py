"""This module gives the sheets of an XLSX, XLS or ODS file."""

import io
from collections.abc import Iterator
from datetime import timedelta

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    MergedCellsNotSupported,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from ... import limits
from ...problems import Place, Report, fail
from .cells import Flawed, Sheet, rows_of
from .wording import COVERED
from .workbook_limits import check_workbook
from .workbook_marks import Marks, Span, read_marks


def workbook_sheets(data: bytes, path: str, report: Report) -> list[Sheet]:
    """Returns the sheets. Dates, truth values and numbers become text, which wording.py tells from words."""
    check_workbook(data, path)
    found = []
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            marks = _marks(data, path, report)
            for about in workbook.sheets_metadata:
                if about.typ == SheetTypeEnum.WorkSheet:
                    own = marks.get(about.name, Marks())
                    sheet, merged = _with_merged_cells(workbook, about.name, own)
                    values = [[*map(_text, row)] for row in sheet.to_python(skip_empty_area=False)]
                    _mark_flaws(values, own)
                    _unmerge(values, merged)
                    found.append((about.name, values, about.visible != SheetVisibleEnum.Visible, own))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # A panic in the library's Rust is no Exception.
        remedy = "save it again as XLSX, without a password"
        fail(Place(path), f"the workbook cannot be read ({error})", remedy)
    return [_sheet(path, *each) for each in found]


def _with_merged_cells(
    workbook: CalamineWorkbook, name: str, marks: Marks
) -> tuple[CalamineSheet, list[Span]]:
    """Returns a sheet and its merged cells. The library lacks those of ODS, which the marks have."""
    try:
        sheet = workbook.get_sheet_by_name(name, load_merged_cells=True)
    except MergedCellsNotSupported:
        return workbook.get_sheet_by_name(name, load_merged_cells=False), marks.merged
    return sheet, sheet.merged_cell_ranges


def _sheet(path: str, name: str, values: list[list[str]], is_hidden: bool, marks: Marks) -> Sheet:
    columns = frozenset(_covered(marks.hidden_columns, max(map(len, values), default=0)))
    lines = frozenset(at + 1 for at in _covered(marks.hidden_rows, len(values)))
    return Sheet(path, name, rows_of(enumerate(values, 1), path), is_hidden, columns, lines)


def _covered(spans: list[range], count: int) -> Iterator[int]:
    """Yields each position below `count` once, since spans may overlap and reach far beyond the cells."""
    done = 0
    for span in sorted(spans, key=lambda span: span.start):
        yield from range(max(done, span.start), min(span.stop, count))
        done = max(done, span.stop)


def _marks(data: bytes, path: str, report: Report) -> dict[str, Marks]:
    """Returns the marks. The library for those of an XLS file refuses some files whose cells can be read."""
    try:
        return read_marks(data)
    except Exception as error:
        if data.startswith(b"PK"):
            raise
        message = "it is read, but could not be checked for struck text and errors, or for what is hidden"
        report.notice(f"{message} ({str(error).strip()})", Place(path))
        return {}


def _text(value: object) -> str:
    if isinstance(value, timedelta):
        value = value.total_seconds()
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _mark_flaws(values: list[list[str]], marks: Marks) -> None:
    for (row, column), flawed in marks.flawed.items():
        values += ([] for _ in range(row + 1 - len(values)))
        values[row] += [""] * (column + 1 - len(values[row]))
        if text := flawed or values[row][column]:
            values[row][column] = Flawed(text, flawed.flaw)


def _unmerge(values: list[list[str]], merged: list[Span]) -> None:
    """Copies a cell that is merged over several rows, as a number beside its synonyms, into each.

    A program may keep the text of the cells that a merge covers. No one sees it, so it is flawed.
    """
    budget = limits.TABLE_CELLS
    for (top, left), (bottom, right) in merged:
        rows = values[top : bottom + 1]
        shown = rows[0][left] if rows and left < len(rows[0]) else ""
        for cells in rows:
            columns = range(left, min(right + 1, len(cells)))
            if (budget := budget - max(len(columns), 1)) < 0:
                raise ValueError("its merged cells overlap")
            for column in columns:
                if cells[column].strip() not in ("", shown.strip()):
                    cells[column] = Flawed(cells[column], COVERED)
                elif left == right:
                    cells[column] = shown
