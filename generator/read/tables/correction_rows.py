"""This module reads the rows of an office's table of corrections.

A correction that is left out would leave a wrong text in force, so every faulty row is an error.
"""

import re
from contextlib import suppress
from datetime import date
from operator import methodcaller
from typing import NamedTuple

from ...model.edition import Version
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from .cells import Row, one_line
from .choice import Undecided
from .finder import Finder
from .headers import named_by
from .layout import TOO_MANY_CELLS, Cells
from .ledger import LeftOut, Origin, skip_sheet
from .outline import outline_of
from .sheets import read_sheets, visible
from .values import basic_number
from .wording import checked

_PLACE = re.compile(r"class 0?(\d\d?) (heading|introduction|includes|excludes) (\d{1,3})")
# With slashes, a date may have its month or its day first. With stops, the day is first wherever it is used.
_DATES = (
    r"(?P<y>\d{4})-(?P<m>\d\d?)-(?P<d>\d\d?)(?: 00:00:00)?",
    r"(?P<d>\d\d?)\.(?P<m>\d\d?)\.(?P<y>\d{4})",
)
# WIPO issues a version in the year before it enters into force, and no correction is planned further ahead.
_YEARS_AHEAD = 1


class CorrectionRow(NamedTuple):
    """A row's `key` is a basic number, or a workbook's place such as `class 9 includes 3`."""

    origin: Origin
    date: date
    key: str
    text: str
    reason: str


def volume_named(source: TableSource) -> tuple[int, str]:
    """Returns the year and language that a table corrects. Neither is guessed, as new ones come each year."""
    named = named_by(source.file)
    year, language = source.version or named.year, source.language or named.language
    if not (year and language):
        remedy = 'give both under [[corrections]], as in version = 2026 and language = "de"'
        fail(Place(str(source.file)), "the corrections name no version, or no language", remedy)
    return year, language


def correction_rows(
    source: TableSource, version: Version, language: str, report: Report
) -> list[CorrectionRow]:
    """Returns the rows of all sheets. A table that has only its header has none."""
    found: list[CorrectionRow] = []

    def read_sheet(finder: Finder) -> None:
        def read(row: Row, cells: Cells, origin: Origin) -> None:
            try:
                if finder.is_wider_than_header(row):
                    raise LeftOut(TOO_MANY_CELLS, "put the label and the reason in quotation marks")
                found.append(_row(cells, origin, version.year, language))
                origin.take(f"a correction of {found[-1].key}", one_line(found[-1].text))
            except LeftOut as fault:
                refuse(origin, fault, row.shown, report)

        finder.read_rows(f"the corrections of {version.year} in language {language}", read, report)

    for sheet in visible(read_sheets(source, language, report), report):
        outline, has_digits = outline_of(sheet, needs_numbers=False), any(map(_has_digits, sheet.rows))
        if outline and (outline.header or has_digits):
            read_sheet(_found_columns(Finder(sheet, outline, source, version.volumes, language)))
        elif has_digits:
            fail(sheet.place(), "the table has only one column", "give it date, number, label and reason")
        else:
            skip_sheet(sheet, report, "it holds no corrections")
    return found


def refuse(origin: Origin, fault: LeftOut, about: str, report: Report) -> None:
    """Reports a faulty row as an error."""
    origin.leave_out(fault.reason)
    report.error(origin.place, f"{fault.reason}: {{}}", fault.remedy or "correct it", about)


def _has_digits(row: Row) -> bool:
    return any(map(str.isdigit, row.shown))


def _found_columns(finder: Finder) -> Finder:
    """Gives each role the column whose header names it. The wording of a correction is never guessed."""
    try:
        for role in ("date", "reason", "number", "label"):
            finder.take_named(role, methodcaller("says", role))
            if role not in finder.roles:
                raise Undecided(role, [])
    except Undecided as undecided:
        finder.give_up(undecided)
    return finder


def _row(cells: Cells, origin: Origin, year: int, language: str) -> CorrectionRow:
    day = _date(cells["date"])
    if day is None or not year - _YEARS_AHEAD <= day.year <= max(year, date.today().year) + _YEARS_AHEAD:
        raise LeftOut(f"the row has no date that fits version {year}", f"write it as {year}-07-01")
    place = _PLACE.fullmatch(one_line(cells["number"]).lower())
    key = f"class {place[1]} {place[2]} {int(place[3])}" if place else basic_number(cells["number"])
    if not key:
        remedy = "give a basic number, or a key of the translators' workbook such as class 9 includes 3"
        raise LeftOut("the row does not say what it corrects", remedy)
    for role in ("label", "reason"):
        if not cells[role]:
            raise LeftOut(f"the row has no {role}", "fill it in")
    text, reason = (checked(cells[role], language) for role in ("label", "reason"))
    return CorrectionRow(origin, day, key, text, one_line(reason))


def _date(cell: str) -> date | None:
    for found in filter(None, (re.fullmatch(pattern, cell) for pattern in _DATES)):
        with suppress(ValueError):
            return date(int(found["y"]), int(found["m"]), int(found["d"]))
    return None
