"""These functions read a cell as a basic number, a national code, a class, or the place of another text."""

import re
from functools import lru_cache

from ..scope import class_number, term_number
from .known_words import says

_DRESSED = re.compile(r"""^(?:="(\d+)"|'(\d+)|(\d+)[.,]0{1,2}|\((\d{6})\))$""")
_CLASS_AND_NUMBER = re.compile(r"(\d{1,2})[\s./-](\d{4})")
_IN_THOUSANDS = re.compile(r"(\d{2,3})[,.' \xa0\u202f](\d{3})")
# A scanner reads the 0 of 010001 as a letter.
_NATIONAL_CODE = re.compile(r"(?!O\d{5}$)[A-Z]{1,3}[ -]?(\d{2})\d{3,5}", re.ASCII)
_CLASS = re.compile(r"[^\W\d]{0,12}\.?\s?(\d{1,3})\s?[^\W\d]?")
# These lengths are judgements. A longer cell is text, and neither a number nor the name of a heading or note.
_LONGEST_NUMBER, _LONGEST_PLACE = 12, 39


def digits(cell: str) -> str:
    """Returns a number as ASCII digits, however a spreadsheet has dressed it, and "" for any other cell."""
    if cell.isascii() and cell.isdigit():
        return cell
    if len(cell) > _LONGEST_NUMBER:
        return ""
    if parts := _CLASS_AND_NUMBER.fullmatch(cell) or _IN_THOUSANDS.fullmatch(cell):
        cell = parts[1] + parts[2]
    cell = _DRESSED.sub(lambda found: found[found.lastindex or 0], cell)
    return "".join(str(int(digit)) for digit in cell) if cell.isdecimal() else ""


def is_number(cell: str) -> bool:
    """Says whether the cell is digits or a national code."""
    return bool(digits(cell) or class_of_code(cell))


def basic_number(cell: str, in_class: int | None = None) -> str | None:
    """Returns the cell's basic number in six digits, or None. A short number needs its class.

    A formula gives 0 for an empty cell, and no term has that number.
    """
    written = digits(cell)
    return term_number(written, in_class) if written.strip("0") else None


def class_of_code(cell: str) -> int | None:
    """Returns the class in a national code such as C010001, and None for any other cell."""
    return class_number(code[1]) if (code := _NATIONAL_CODE.fullmatch(cell)) else None


@lru_cache(maxsize=4096)
def class_in(cell: str) -> int | None:
    """Returns the class in a cell such as `9`, `009`, `Class 9` or `第9类`, and None for any other."""
    worded = _CLASS.fullmatch(cell)
    return class_number(digits(cell) or (digits(worded[1]) if worded else ""))


def class_by_number(cell: str) -> int | None:
    """Returns the class that a basic number or a national code begins with."""
    return class_of_code(cell) or (int(number[:2]) if (number := basic_number(cell)) else None)


def is_text(cell: str) -> bool:
    """Says whether the cell has words, and is no number or code."""
    return not is_number(cell) and any(map(str.isalpha, cell))


def place_in(cell: str) -> str:
    """Returns "heading" or "note" if the cell names one in place of a basic number, and else ""."""
    words = cell if len(cell) <= _LONGEST_PLACE else ""
    return "heading" if says(words, "heading") else "note" if says(words, "explanatory_note") else ""
