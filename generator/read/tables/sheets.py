"""This module opens a table: a workbook, or text with separators."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

from ...model.tables import TableSource
from ...problems import Place, Report, fail
from ...sources import SourceFile
from ...sources.decode import decode_table
from ...sources.files import READ_ERRORS
from ...sources.foreign import HEAD_BYTES, refuse_foreign
from ..characters import warn_of_unprintable
from .cells import Sheet, rows_of
from .ledger import skip_sheet
from .values import is_number

_SEPARATORS = "\t;,|"
# The separator is told from this much of the text. It is a judgement, made for speed.
_SAMPLE_SIGNS = 100_000
_CLOSE_THE_QUOTE = 'close its quotation mark, or write it as ""'


def read_sheets(
    source: TableSource, language: str, report: Report, others: Sequence[TableSource] = ()
) -> list[Sheet]:
    """Returns the sheet that the settings name, or else all. `language` helps to tell a text file's encoding.

    The rest are reported as not read, unless one of the `others`, which name the same file, reads them.
    """
    sheets = _sheets(source, language, report)
    if not any(is_read_by(sheet, [source]) for sheet in sheets):
        remedy = f"choose among {', '.join(sheet.name for sheet in sheets)}"
        fail(Place(str(source.file)), f'there is no sheet "{source.sheet}"', remedy)
    for sheet in sheets:
        if not is_read_by(sheet, [source, *others]):
            skip_sheet(sheet, report, "the settings name another")
    return [sheet for sheet in sheets if is_read_by(sheet, [source])]


def is_read_by(sheet: Sheet, sources: Sequence[TableSource]) -> bool:
    """Says whether any of the sources names the sheet, or names none and so takes all."""
    return any(not sheet.name or each.sheet.casefold() in ("", sheet.name.casefold()) for each in sources)


def visible(sheets: Sequence[Sheet], report: Report) -> Iterator[Sheet]:
    """Yields the sheets to read, and warns of their unprintable characters.

    A hidden sheet is reported as not read, unless it is the only one.
    """
    for sheet in sheets:
        if sheet.is_hidden and len(sheets) > 1:
            skip_sheet(sheet, report, "it is hidden")
            continue
        for row in sheet.rows:
            if not (text := " ".join(row.cells)).isprintable():
                warn_of_unprintable(text, sheet.place(row), report)
        yield sheet


def _sheets(source: TableSource, language: str, report: Report) -> list[Sheet]:
    path = str(source.file)
    if not source.file.is_file():
        fail(Place(path), "there is no such file or folder", "correct its name")
    data = SourceFile.on_disk(source.file).read()
    refuse_foreign(path, data[:HEAD_BYTES])
    if data.startswith(b"PK\x03\x04") and _is_word_document(data):
        from .word_documents import document_sheets

        return document_sheets(data, path, report)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        # Most builds have no workbook, and need not pay for the import.
        from .workbooks import workbook_sheets

        return workbook_sheets(data, path, report)
    text = decode_table(data, path, language, source.encoding, report)
    if text.lstrip().startswith("<") or "\0" in text:
        fail(Place(path, 1), "the file is neither a workbook nor a table of text", "save it as XLSX or CSV")
    return [Sheet(path, "", rows_of(_records(text, path), path))]


def _is_word_document(data: bytes) -> bool:
    """Says whether the zip is itself a Word document. A workbook may have one embedded."""
    with suppress(*READ_ERRORS), zipfile.ZipFile(io.BytesIO(data)) as archive:
        return any(name.startswith("word/document") for name in archive.namelist())
    return False


def _records(text: str, path: str) -> list[tuple[int, list[str]]]:
    """Returns the cells of each row of a text file, with the line on which the row begins."""
    declared = re.match(r'"?sep=(.)"?\s*?\n', text)
    separator = declared[1] if declared else max(_SEPARATORS, key=partial(_fitness, text[:_SAMPLE_SIGNS]))
    lines = list(io.StringIO(text, newline=""))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    records = []
    while (start := reader.line_num + 1) <= len(lines):
        try:
            cells = next(reader)
        except csv.Error as error:
            if "field limit" in str(error):
                message = f"a cell has more characters than the limit of {csv.field_size_limit():,}"
                fail(Place(path, start), message, f"divide it over several rows, or {_CLOSE_THE_QUOTE}")
            # Text with tabs is often written with no thought of quoting: "Nordic" walking poles.
            if separator != "\t" or reader.line_num > start or lines[start - 1].count('"') % 2:
                fail(Place(path, start), f"the row cannot be read ({error})", _CLOSE_THE_QUOTE)
            cells = lines[start - 1].rstrip("\r\n").split("\t")
        if reader.line_num > start and _has_swallowed_rows(cells, separator):
            message = f"a quotation mark makes one cell of all up to line {reader.line_num}"
            fail(Place(path, start), message, _CLOSE_THE_QUOTE)
        records.append((start, cells))
    return records[1:] if declared else records


def _has_swallowed_rows(cells: list[str], separator: str) -> bool:
    """Says whether a further line of a cell is itself a row, with a number where this row has one.

    Such a row has as many cells as this one has up to that cell, or more. "see 9, 25" is a remark.
    """
    numbers = {at for at, cell in enumerate(cells) if is_number(cell.strip())}

    def is_row(parts: list[str], least: int) -> bool:
        found = {at for at, part in enumerate(parts) if is_number(part.strip())}
        return len(parts) >= least and bool(found & numbers if numbers else found)

    lines = ((at, line) for at, cell in enumerate(cells) for line in cell.splitlines()[1:])
    return any(is_row(line.split(separator), max(2, at + 1)) for at, line in lines)


def _fitness(text: str, separator: str) -> tuple[int, int]:
    """Rates a separator. The right one makes cells of numbers alone, and rows of one length."""
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    lengths = [len(row) for row in rows if len(row) > 1]
    with_number = sum(any(cell.strip().isdecimal() for cell in row) for row in rows if len(row) > 1)
    return with_number, max(map(lengths.count, set(lengths)), default=0)
