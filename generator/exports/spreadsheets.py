"""Tables as CSV and XLSX, in which text from a source can never become a formula."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

Row = Sequence[str | int]

_FORMULA_STARTS = frozenset("=+-@\t\r")


def as_csv(columns: Iterable[str], rows: Iterable[Row]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows(
        ["'" + cell if isinstance(cell, str) and cell[:1] in _FORMULA_STARTS else cell for cell in row]
        for row in rows
    )
    return text.getvalue()


def for_excel(csv_text: str) -> bytes:
    """Without the byte-order mark, Excel reads accents in the system's code page."""
    return csv_text.encode("utf-8-sig")


def as_xlsx(title: str, widths: Mapping[str, int], rows: Sequence[Row], created: datetime) -> bytes:
    # Slow to import, and `check` and `diff` do without it.
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": title, "created": created})
        sheet = workbook.add_worksheet(title[:31])
        header = workbook.add_format({"bold": True, "bottom": 1})
        text = workbook.add_format({"num_format": "@"})
        for column, (name, width) in enumerate(widths.items()):
            is_text = not rows or isinstance(rows[0][column], str)
            sheet.set_column(column, column, width, text if is_text else None)
            sheet.write_string(0, column, name, header)
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, int):
                    sheet.write_number(line, column, cell)
                elif cell.startswith("<r>"):
                    # XlsxWriter takes such a string for ready-made XML; in pieces it is escaped.
                    sheet.write_rich_string(line, column, cell[0], cell[1], cell[2:])
                elif cell:
                    sheet.write_string(line, column, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(widths) - 1)
        sheet.ignore_errors({"number_stored_as_text": f"A1:Z{len(rows) + 1}"})
    return file.getvalue()
