"""Divides a sheet into its titles, its header and the rows below."""

import re
from typing import NamedTuple

from .cells import Row, Sheet
from .headers import language_of_header, roles_of
from .values import basic_number, class_in, class_of_code, is_number
from .wording import flaw_of

_MOST_TITLE_ROWS = 4
# A longer text that has "number" or "goods" in it is as likely a label.
_MOST_HEADER_WORDS = 4
_SIGN_OR_YEAR = re.compile(r"[#№]|20\d\d")


class Outline(NamedTuple):
    """`rows` are all that follow the header, or else the titles, whether or not they can be read."""

    titles: list[Row]
    header: Row | None
    rows: list[Row]

    @property
    def above(self) -> list[Row]:
        return [*self.titles, *filter(None, [self.header])]


def outline_of(sheet: Sheet) -> Outline | None:
    """None where no row has a text beside a number or a class."""
    start = _start_of_data(sheet.rows)
    if start is None:
        return None
    above = sheet.rows[:start]
    candidates = [at for at, row in enumerate(above) if _could_be_header(row)]
    if candidates:
        at = max(candidates, key=lambda at: (min(2, known_words(above[at])), at))
        return Outline(above[:at], above[at], sheet.rows[at + 1 :])
    # What has several cells, or a basic number, is a damaged row and no title.
    damaged = (at for at, row in enumerate(above) if row.filled[1:] or basic_number(row.filled[0]))
    first = next(damaged, start)
    return Outline(above[:first], None, sheet.rows[first:])


def known_words(row: Row) -> int:
    """How many of its cells say what headers say."""

    def is_known(cell: str) -> bool:
        roles = roles_of(cell) if len(cell.split()) <= _MOST_HEADER_WORDS else frozenset()
        return bool(roles - {"label"} or (roles and len(cell.split()) <= 2) or language_of_header(cell))

    return sum(map(is_known, row.filled))


def _could_be_header(row: Row) -> bool:
    def is_wordy(cell: str) -> bool:
        is_text = not (flaw_of(cell, "") or class_of_code(cell) or re.match(r"\d\S{4,5}$", cell))
        return is_text or _SIGN_OR_YEAR.fullmatch(cell) is not None

    has_numbers = any(basic_number(cell) or class_of_code(cell) for cell in row.cells)
    return len(row.filled) > 1 and (
        all(map(is_wordy, row.filled)) or (known_words(row) > 1 and not has_numbers)
    )


def _start_of_data(all_rows: list[Row]) -> int | None:
    """The first row with a text beside a number or a class. "Edition | 12" above a header is none."""
    rows = [(at, row.cells) for at, row in enumerate(all_rows) if row.cells.count("") < len(row.cells) - 1]
    found = next((at for at, (_, cells) in enumerate(rows) if _is_data(cells)), None)
    if found is None:
        return None
    for at, (_, cells) in enumerate(rows[found : found + _MOST_TITLE_ROWS], found):
        roles = frozenset().union(*map(roles_of, cells))
        is_header = {"number", "class"} & roles and {"label", "heading"} & roles
        if is_header and not any(map(is_number, cells)) and rows[at + 1 :]:
            return rows[at + 1][0]
        # A title may have a number such as 12, or a date, but a row of the list has more cells.
        if len([*filter(None, cells)]) > 2 or any(
            basic_number(cell) or class_of_code(cell) for cell in cells
        ):
            break
    return rows[found][0]


def _is_data(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell)] or [cell for cell in cells if class_in(cell)]
    is_year = len(numbers) == 1 and len(numbers[0]) == 4 and numbers[0].startswith("20")
    return bool(numbers) and not is_year and len(numbers) < sum(map(bool, cells))
