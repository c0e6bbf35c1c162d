"""This module tells wording from what else a cell may hold.

Tables and the translators' workbook both ask here.
"""

import re
from functools import cache

import icu

from ...model.edition import Indication
from ...problems import Report
from .cells import Flawed, one_line
from .known_words import is_truth_value, plain
from .ledger import LeftOut, Origin

ERROR = "a spreadsheet's error in place of its text"
STRUCK = "struck-through text"
COVERED = "other text hidden under a merged cell"

# Each language has its own errors: #N/A, #¡REF!, #Н/Д, #GEEN WAARDE!. A narrow column shows ###, and
# LibreOffice writes Err:502.
_ERROR = re.compile(r"#[^\s\d]\S*(?: \S+[!?])?|[^\W\d]{2,12} ?[:：] ?5\d\d")
_FORMULA = re.compile(r"=(?:[\w.]+\(.*\)|\S*\$?[A-Z]{1,3}\$?\d+)", re.DOTALL)
_NO_VALUE = frozenset(("NULL", "null", "None", "NaN", "N/A", "n/a"))
_DIGIT = re.compile(r"\d")
_LETTERS = re.compile(r"[^\W\d_]+")


def is_error(cell: str) -> bool:
    """Says whether a spreadsheet failed to give the cell's value, so that it says nothing of its column."""
    if isinstance(cell, Flawed):
        return cell.flaw not in (STRUCK, COVERED)
    return _ERROR.fullmatch(cell) is not None and (cell[0] != "#" or cell.upper() == cell)


def flaw_of(cell: str, language: str) -> str:
    """Returns what keeps a filled cell from being wording, or "" if nothing does."""
    if isinstance(cell, Flawed):
        return cell.flaw
    if is_error(cell):
        return ERROR
    if is_truth_value(cell):
        return "a truth value in place of its text"
    if cell[0] == "=" and _FORMULA.fullmatch(cell):
        return "a formula in place of its text"
    if _DIGIT.search(cell) and _words_of_dates(language).issuperset(_LETTERS.findall(plain(cell))):
        return "a number or a date in place of its text"
    return "a placeholder in place of its text" if cell in _NO_VALUE or not _LETTERS.search(cell) else ""


@cache
def _words_of_dates(language: str) -> frozenset[str]:
    """Returns the words that a date or a number may have, such as months and the E of 2.4E+02."""
    calendars = (icu.DateFormatSymbols(icu.Locale(code)) for code in ("en", language or "en"))
    months = " ".join(name for each in calendars for name in (*each.getMonths(), *each.getShortMonths()))
    return frozenset(_LETTERS.findall(plain(f"{months} e t z utc am pm de г 年 月 日 년 월 일")))


def checked(cell: str, language: str) -> str:
    """Returns the cell if it is wording, and raises LeftOut if it is not."""
    if flaw := flaw_of(cell, language):
        raise LeftOut(f"the row has {flaw}")
    return cell


def label_in(cell: str, language: str, origin: Origin, report: Report) -> str:
    """Returns a term's wording on one line. Raises LeftOut if it, or one of its synonyms, is no wording."""
    label = one_line(checked(cell, language))
    for synonym in filter(str.strip, label.split(" / ")) if " / " in label else ():
        checked(synonym.strip(), language)
    if "\n" in cell:
        message = "the label has a line break, which is read as a space: {}"
        report.warn(origin.place, message, 'take it out, or join synonyms with " / "', label)
    return label


def indications(label: str, sort_cell: str = "") -> list[Indication]:
    """Returns an indication for each synonym between slashes, with the sort expression in its position."""
    labels = [each.strip() for each in label.split(" / ") if each.strip()]
    expressions = [each.strip() for each in one_line(sort_cell).split(" / ")]
    return [
        Indication(each, expressions[at] if at < len(expressions) else "") for at, each in enumerate(labels)
    ]
