"""This module divides a sheet into its titles, its header and the rows below."""

import re
from typing import NamedTuple

from .cells import Row, Sheet
from .headers import language_of_header, roles_of
from .values import basic_number, class_by_number, class_in, class_of_code, is_number
from .wording import flaw_of

# These are judgements, and were not measured. A header is sought among this many rows with several cells,
# and in one more where no number has shown that the list begins.
_ROWS_SEARCHED = 4
# A header of unknown words must differ from this many rows below it.
_ROWS_COMPARED = 3
# A longer text that has "number" or "goods" in it is as likely a label. This is a judgement too.
_MOST_HEADER_WORDS = 4
_SIGN_OR_YEAR = re.compile(r"[#№]|20\d\d")


class Outline(NamedTuple):
    """An outline divides a sheet. Its `rows` are all below the titles and header, readable or not."""

    titles: list[Row]
    header: Row | None
    rows: list[Row]

    @property
    def above(self) -> list[Row]:
        return [*self.titles, *filter(None, [self.header])]


def outline_of(sheet: Sheet, needs_numbers: bool = True) -> Outline | None:
    """Returns the sheet's outline, or None if no row has a text beside a number or a class.

    A table of groups or notes may have no numbers, and then any row with several cells can begin the list.
    """
    rows = [row for row in sheet.rows if row.has_several]
    start = next((at for at, row in enumerate(rows) if not needs_numbers or _is_data(row.cells)), None)
    if start is None:
        return None
    # A header is plain to see, or else it is the likeliest of the rows above the list.
    above = reversed([*filter(_could_be_header, rows[:start])])
    likeliest = max(above, key=lambda row: min(2, known_words(row)), default=None)
    if header := _plain_header(rows[start:], needs_numbers) or likeliest:
        at = sheet.rows.index(header)
        return Outline(sheet.rows[:at], header, sheet.rows[at + 1 :])
    # What has several cells, or a basic number, is a damaged row and no title.
    at = next(at for at, row in enumerate(sheet.rows) if row.has_several or basic_number(row.filled[0]))
    return Outline(sheet.rows[:at], None, sheet.rows[at:])


def known_words(row: Row) -> int:
    """Returns how many of the row's cells name a role or a language, as headers do."""

    def is_known(cell: str) -> bool:
        roles = roles_of(cell) if len(cell.split()) <= _MOST_HEADER_WORDS else frozenset()
        return bool(roles - {"label"} or (roles and len(cell.split()) <= 2) or language_of_header(cell))

    return sum(map(is_known, row.filled))


def _could_be_header(row: Row) -> bool:
    def is_wordy(cell: str) -> bool:
        is_text = not (flaw_of(cell, "") or class_of_code(cell) or re.match(r"\d\S{4,5}$", cell))
        return is_text or _SIGN_OR_YEAR.fullmatch(cell) is not None

    has_numbers = any(map(class_by_number, row.cells))
    return all(map(is_wordy, row.filled)) or (known_words(row) > 1 and not has_numbers)


def _plain_header(rows: list[Row], needs_numbers: bool) -> Row | None:
    """Finds a header among what seem the first rows of the list, since a title may be "Edition | 12"."""
    for at, row in enumerate(rows[:-1][: _ROWS_SEARCHED + (not needs_numbers)]):
        if _names_columns(row) if needs_numbers else _stands_out(rows, at):
            return row
        # A row of a numbered list has more cells than such a title, or a basic number.
        if needs_numbers and (len(row.filled) > 2 or any(map(class_by_number, row.cells))):
            break
    return None


def _names_columns(row: Row) -> bool:
    """Says whether the row names a column of numbers and one of texts, and has no number itself."""
    roles = frozenset().union(*map(roles_of, row.cells))
    is_named = {"number", "class"} & roles and {"label", "heading"} & roles
    return bool(is_named) and not any(map(is_number, row.cells))


def _stands_out(rows: list[Row], at: int) -> bool:
    """Says whether a row has no digit, and either the words of a header or rows with digits below it."""
    own, *below = (any(map(str.isdigit, row.shown)) for row in rows[at : at + 1 + _ROWS_COMPARED])
    width, following = len(rows[at].filled), rows[at + 1]
    is_first = all(len(row.filled) == 2 < width for row in rows[:at])
    differs = all(below) or (_is_data(following.cells) and width >= len(following.filled))
    return not own and (known_words(rows[at]) > width / 2 or (is_first and differs))


def _is_data(cells: list[str]) -> bool:
    """Says whether the cells have a text beside a number or a class. A year alone belongs to a title."""
    numbers = [cell for cell in cells if is_number(cell)] or [cell for cell in cells if class_in(cell)]
    is_year = len(numbers) == 1 and len(numbers[0]) == 4 and numbers[0].startswith("20")
    return bool(numbers) and not is_year and len(numbers) < sum(map(bool, cells))
