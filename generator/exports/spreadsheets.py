"""Tables as CSV, in which text from a source can never become a formula."""

import csv
import io
from collections.abc import Iterable, Sequence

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
