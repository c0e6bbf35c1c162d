"""A sheet is rows of cleaned text, whatever file it came from. A formula counts as its stored value."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, Self

from ... import limits
from ...model.text import item_letter
from ...problems import Place, fail

# A look at this many rows is taken to show what kind of sheet it is. It is a judgement, made for speed.
FIRST_ROWS = 200

_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F])_")
# Word writes a line break as U+000B, and its two kinds of hyphen as U+001E and U+001F.
_CONTROLS = (
    dict.fromkeys(range(0x20), " ")
    | dict.fromkeys(map(ord, "\n\r\x0b\x0c\u2028\u2029"), "\n")
    | dict.fromkeys(map(ord, "\x1f\ufeff\ufffe\uffff"), "")
    | {0x1E: "-"}
)
# Programs put direction marks round the cells of right-to-left sheets.
_INVISIBLE = "\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
# A no-break space is meant after a figure, and inside French punctuation.
_NEEDLESS_NO_BREAK = re.compile(r"(?<![\d«])\xa0(?![;:!?»%])")
_GUARDED = re.compile(r"'(?=[=+\-@])")


class Flawed(str):
    """A flawed cell must not be published, for a reason that only its workbook shows, such as a strike."""

    flaw: str

    def __new__(cls, text: str, flaw: str) -> Self:
        cell = super().__new__(cls, text)
        cell.flaw = flaw
        return cell


class Row(NamedTuple):
    """A row has the `line` that the spreadsheet program shows.

    Its cells are padded to the sheet's width, and `length` is how many it had itself.
    """

    line: int
    cells: list[str]
    length: int

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def has_several(self) -> bool:
        """This says whether more than one cell is filled, as in a row of a list and not in a title."""
        return self.cells.count("") < len(self.cells) - 1

    @property
    def shown(self) -> str:
        """This is the row on one line, for a message."""
        return " | ".join(map(one_line, self.filled))


class Sheet(NamedTuple):
    """A sheet has the rows that are not empty. A CSV file is one sheet with no name."""

    path: str
    name: str
    rows: list[Row]
    is_hidden: bool = False
    # Columns count from 0, as cells do, and lines from 1.
    hidden_columns: frozenset[int] = frozenset()
    hidden_lines: frozenset[int] = frozenset()

    @property
    def full_name(self) -> str:
        """This is the name of the file with that of the sheet. Either may say what the sheet holds."""
        return f"{Path(self.path).stem} {self.name}"

    def place(self, row: Row | None = None) -> Place:
        return Place(f"{self.path}[{self.name}]" if self.name else self.path, row.line if row else None)


def rows_of(lines: Iterable[tuple[int, list[str]]], path: str) -> list[Row]:
    """Returns the rows that hold something, cleaned and padded. Fails if there are too many cells."""
    filled = [each for each in lines if any(each[1])]
    width = max((len(cells) for _, cells in filled), default=0)
    if width * len(filled) > limits.TABLE_CELLS:
        message = f"the table has more cells than the limit of {limits.TABLE_CELLS:,}"
        fail(Place(path), message, "keep only the list")
    rows = (
        Row(line, [*map(_cleaned, cells), *[""] * (width - len(cells))], len(cells)) for line, cells in filled
    )
    return [row for row in rows if any(row.cells)]


def _cleaned(cell: str) -> str:
    """Removes control characters, and the apostrophe that guards against a formula. Line breaks stay."""
    if isinstance(cell, Flawed):
        return Flawed(_cleaned(str(cell)), cell.flaw)
    if not cell.isprintable() or "_x" in cell:
        unescaped = _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), cell)
        cell = unescaped.replace("\r\n", "\n").translate(_CONTROLS).strip().strip(_INVISIBLE)
        if " " not in cell:
            # Text from a web page may have no other spaces.
            cell = _NEEDLESS_NO_BREAK.sub(" ", cell)
    cell = (cell if cell.isascii() else unicodedata.normalize("NFC", cell)).strip()
    return cell[1:] if cell[:1] == "'" and _GUARDED.match(cell) else cell


def one_line(cell: str) -> str:
    """Returns the cell with one space for each run of spaces and line breaks. No-break spaces stay."""
    return re.sub(r"[ \n]+", " ", cell) if "  " in cell or "\n" in cell else cell


def column_of(letters: str) -> int:
    """Returns the position of the column with these letters: 0 for A, and 26 for AA."""
    return sum((ord(letter) - 64) * 26**at for at, letter in enumerate(reversed(letters.upper()))) - 1


def letter_of(column: int) -> str:
    """Returns the letters of the column at this position: A for 0, and AA for 26."""
    return item_letter(column).upper()
