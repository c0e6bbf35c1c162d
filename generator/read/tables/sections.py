"""This module follows the class that a sheet names once for the rows below.

Where it is in doubt, there is none.
"""

import re

from .cells import Sheet
from .choice import Column
from .headers import roles_of
from .known_words import listed, says
from .layout import Layout
from .values import class_in, digits, place_in

_IN_CHINESE = r"第\s?\d{1,2}\s?[类類]"
_OPENING = re.compile(_IN_CHINESE + r"|[^\W\d]{1,12}\.?\s?\d{1,2}(?!\d)")
_SMALL_NUMBER = re.compile(r"(?<!\d)\d{1,2}(?!\d)")
# A sign parts a class from its title, whereas "Class 3 lasers" are goods.
_TITLE = re.compile(r" ?[-–—:：(.,]\D+")
_IN_ROMAN = re.compile(r"([^\W\d]{1,12})\.? [IVXL]{1,7}(?! ?\w)")
_NUMBERED = re.compile(r"\d{1,2}\W")


def class_of_title(text: str) -> int | None:
    """Returns the class in a text such as `Class 25` or `Class 25: Clothing`."""
    opening = _OPENING.match(text)
    is_titled = opening and _TITLE.fullmatch(text, opening.end()) and _says_class(opening[0])
    return class_in(opening[0] if opening and is_titled else text)


def class_of_sheet(sheet: Sheet) -> int | None:
    """Returns the class that a sheet's name gives, as in `Klasse 9` or `09`, but not `Sheet 9`."""
    return None if says(sheet.name, "sheet") else class_of_title(sheet.name)


class Sections:
    """The sections of a sheet keep the `current` class while its rows are read.

    Classes `are_worded` if the sheet's name or a row such as "Class 9" gives one. They `are_named` then too,
    and also if a number alone stands above the rows.
    """

    def __init__(self, layout: Layout) -> None:
        sheet, outline = layout.sheet, layout.outline
        self._number_column, self._class_column = layout.column("number"), layout.column("class")
        # "Klasse 9" and "Seite 9" look alike, so one word names the classes: a known one, else the first.
        alone = [max(row.cells) for row in sheet.rows if not row.has_several]
        names = [_word_of(cell) for cell in alone if class_in(cell)]
        self._word = next((name for name in names if "class" in roles_of(name)), names[0] if names else None)
        # "Annex 9" may be a class in a language that we lack, but not above a column of classes.
        has_classes = any(_may_hold_classes(c) for c in layout.columns if c is not self._number_column)
        self.current = of_sheet = None if has_classes and _is_unknown(sheet.name) else class_of_sheet(sheet)
        for row in outline.above:
            if not (has_classes and _is_unknown(row.filled[0])):
                self.opened_by(row.cells)
        openings = (_OPENING.match(cell) for cell in alone)
        is_worded = any(found and "class" in roles_of(_word_of(found[0])) for found in openings)
        self.are_worded = is_worded or of_sheet is not None
        first, *others = outline.rows[0].filled
        self.are_named = bool(self.are_worded or self.current or (class_in(first) and not others))

    def opened_by(self, cells: list[str]) -> str | None:
        """If the row opens a class, makes that current and returns the rest of the row. Else returns None."""
        number = cells[self._number_column.at] if self._number_column else ""
        if digits(number) or (number and place_in(number) and not _OPENING.match(number)):
            return None
        first, *others = filter(None, cells)
        if not others and class_in(first) and _word_of(first) in (self._word, ""):
            self.current = class_in(first)
            return ""
        if self._number_column:
            is_term = number not in ("", first)
        else:
            # Beside a running number, only the bare class is certain to be no term.
            if others and _is_running_number(first) and class_in(others[0]):
                first, *others = others
            is_term = self._class_column is not None or not (class_of_title(first) and _says_class(first))
        opening = None if is_term else _OPENING.match(first)
        if opening is None or "class" not in roles_of(_word_of(opening[0])) or not class_in(opening[0]):
            return None
        self.current = class_in(opening[0])
        return " | ".join(filter(None, [first[opening.end() :].strip(" .:–—-"), *others]))

    def may_be_opened_by(self, cells: list[str]) -> bool:
        """Says whether a row that opens no class looks as if it were meant to, as `Class XXV` does."""
        first, *others = filter(None, cells)
        if not others:
            return _says_class(first) or _NUMBERED.match(first) is not None
        text = others[0] if _is_running_number(first) else first
        roman = _IN_ROMAN.match(text)
        return _says_class(roman[1]) if roman else class_of_title(text) != class_in(text)

    def pass_over(self, cells: list[str]) -> None:
        """Forgets the current class if this row, which cannot be read, may have opened a later one."""
        has_number = self._number_column and digits(cells[self._number_column.at])
        stated = cells[self._class_column.at] if self._class_column else ""
        named = [] if has_number else _SMALL_NUMBER.findall(" ".join(cells))
        is_later = any((class_in(each) or 0) > (self.current or 0) for each in named)
        if not class_in(stated) and (stated or is_later or (not has_number and self.may_be_opened_by(cells))):
            self.current = None


def _is_running_number(cell: str) -> bool:
    return digits(cell.rstrip(".")) != ""


def _says_class(text: str) -> bool:
    """Says whether the text has a word for a class. A header's looser test would take "classic" for one."""
    words = re.findall(r"[^\W\d]+", text.lower())
    return bool(re.search(_IN_CHINESE, text)) or not {*map(_word_of, listed("registers.class"))}.isdisjoint(
        words
    )


def _may_hold_classes(column: Column) -> bool:
    is_number = column.roles == {"number"} or column.mostly(lambda cell: len(digits(cell)) == 4)
    return column.mostly(class_in) and not is_number and not column.counts_rows


def _is_unknown(name: str) -> bool:
    """Says whether the name has a word that no grammar knows for a class."""
    word = _word_of(name)
    return word not in ("", *map(_word_of, listed("registers.class"))) and "class" not in roles_of(word)


def _word_of(cell: str) -> str:
    return "".join(filter(str.isalpha, cell)).lower()
