"""Writes tables as CSV, in which text from a source can never become a formula."""

import csv
import io
from collections.abc import Iterable, Sequence
from datetime import date

Row = Sequence[str | int]

_FORMULA_STARTS = frozenset("=+-@\t\r")


def as_csv(columns: Iterable[str], rows: Iterable[Row]) -> str:
    """Returns the table as CSV, with an apostrophe before each cell that starts like a formula."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows(
        ["'" + cell if isinstance(cell, str) and cell[:1] in _FORMULA_STARTS else cell for cell in row]
        for row in rows
    )
    return text.getvalue()


def for_excel(csv_text: str) -> bytes:
    """Encodes the text with a byte-order mark, without which Excel reads it in the system's code page."""
    return csv_text.encode("utf-8-sig")


def with_state(
    columns: Iterable[str], rows: Iterable[Row], corrected_on: date | None
) -> tuple[list[str], list[Row]]:
    """Returns the table with a last column for the date of its last correction, if it has had one."""
    if corrected_on is None:
        return [*columns], [*rows]
    return [*columns, "state_date"], [(*row, corrected_on.isoformat()) for row in rows]
