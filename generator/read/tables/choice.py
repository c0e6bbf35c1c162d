"""This module chooses the column for a role by the evidence for each.

Where that does not decide, a setting must.
"""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...accounts import ColumnUse
from ...model.tables import TableSource
from .cells import Row, letter_of, one_line
from .headers import roles_of
from .known_words import plain, says
from .values import class_by_number, class_in, digits

# These shares are judgements, and were not measured. "Most" cells leave room for damaged rows and for rows
# of headings. "Nearly all" leave room only for slips.
MOST, _NEARLY_ALL = 0.6, 0.9
# A column that counts the rows shows it within this many.
_ROWS_COUNTED = 300
# An error stays readable with this much of the table in it.
_CELLS_SHOWN, _SIGNS_SHOWN, _MOST_COLUMNS_SHOWN = 3, 28, 8
# These match a year, a date such as 231231, and a spreadsheet's count of days.
_DATES = (r"(19|20)\d\d", r"\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", r"(3[6-9]|4\d)\d{3}")


class Ground(Enum):
    """A ground is something that speaks for a column. Its value is only for the account to show."""

    SETTING = "the settings say so"
    HEADER = "its header says so"
    NO_OTHER_HEADER = "its header says nothing else"
    KNOWN_NUMBERS = "the version has its numbers"
    BEGINS_WITH_CLASS = "they begin with the class"
    FOUR_DIGITS = "it has four digits"
    CELLS_SAY_CLASS = "its cells say so"
    BEGINS_NUMBERS = "the numbers begin with it"
    WORDING_FITS = "the wording fits it"
    TABLE_NAME = "the name of the table has it"
    GROUPS_ROWS = "the rows are grouped by it"
    CELLS_DIFFER = "its cells differ"
    FILLS_ROWS = "most rows have their own"
    SCRIPT = "it is in the language's script"
    NOT_ORIGINAL = "it is not the original"
    PARTS_OF_LABELS = "its cells are parts of the labels"
    NAMES_CODES = "it names other rows' codes"
    ONE_FOR_EACH_GROUP = "it is one for each group"
    LONGEST = "its texts are far the longest"


@dataclass(eq=False)
class Column:
    """A column is judged by its `sample`, which has its cells in some rows, the same for all columns.

    A spreadsheet's error counts there as an empty cell.
    """

    at: int
    header: str
    rows: Sequence[Row]
    sample: list[str]

    @cached_property
    def roles(self) -> frozenset[str]:
        """These are the roles that its header may mean."""
        return roles_of(self.header)

    @cached_property
    def filled(self) -> list[str]:
        """These are the cells of the sample that are not empty."""
        return [cell for cell in self.sample if cell]

    @cached_property
    def holds_something(self) -> bool:
        return any(row.cells[self.at] for row in self.rows)

    @cached_property
    def classes(self) -> list[int | None]:
        """This has the class that each cell of the sample gives, or None where it gives none."""
        return [*map(class_in, self.sample)]

    @cached_property
    def may_hold_dates(self) -> bool:
        """This is false only if it has numbers that cannot all be dates. A basic number may look like one."""
        numbers = [*filter(None, map(digits, self.filled))]
        return any(all(re.fullmatch(date, number) for number in numbers) for date in _DATES)

    @cached_property
    def counts_rows(self) -> bool:
        """This says whether the column runs 1, 2, 3. A basic number would be written 0001."""
        cells = (row.cells[self.at] for row in self.rows[:_ROWS_COUNTED])
        values = [int(written) for cell in cells if (written := digits(cell)) and written[0] != "0"]
        return len(values) > 1 and values[0] == 1 and all(b == a + 1 for a, b in pairwise(values))

    def begins_with(self, other: "Column") -> bool:
        """Says whether nearly all its numbers or codes begin with the class in the other column."""
        pairs = zip(map(class_by_number, self.sample), other.classes, strict=True)
        same = [own == stated for own, stated in pairs if own and stated]
        return bool(same) and sum(same) >= _NEARLY_ALL * len(same)

    def says(self, key: str) -> bool:
        """Says whether its header has a phrase of that list under [headers] in grammar.toml."""
        return says(self.header, key)

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Says whether most of the filled cells pass the test."""
        return sum(map(bool, map(test, self.filled))) >= max(1, MOST * len(self.filled))

    @property
    def name(self) -> str:
        return ColumnUse(letter_of(self.at), one_line(self.header)).name

    @property
    def first_cells(self) -> str:
        """This shows the first cells in a message, and if they are all the same, the first that differs."""
        cells = [row.cells[self.at] for row in self.rows if row.cells[self.at] and row.has_several]
        shown = cells[:_CELLS_SHOWN]
        if len(set(shown)) == 1 and (other := next((cell for cell in cells if cell != cells[0]), "")):
            shown += ["…", other]
        short = (
            cell if len(cell) <= _SIGNS_SHOWN + 1 else f"{cell[:_SIGNS_SHOWN]}…"
            for cell in map(one_line, shown)
        )
        return f"{letter_of(self.at)} {'begins ' + ' | '.join(short) if shown else 'is empty'}"


class Candidate(NamedTuple):
    """A candidate is a column with what speaks for and against it in one role.

    An `objection` rules the column out. A `doubt` keeps it from winning, and leaves it a rival. Both are
    words for the error, and only their presence decides.
    """

    column: Column
    grounds: frozenset[Ground] = frozenset()
    objection: str = ""
    doubt: str = ""

    @property
    def is_named(self) -> bool:
        """This says whether the column's header names the role."""
        return Ground.HEADER in self.grounds

    @property
    def is_confirmed(self) -> bool:
        """This says whether anything speaks for the column, beyond that its header names no other role."""
        return bool(self.grounds - {Ground.NO_OTHER_HEADER})


def grounds(tests: Mapping[Ground, object]) -> frozenset[Ground]:
    """Returns the grounds whose test holds."""
    return frozenset(ground for ground, holds in tests.items() if holds)


class Undecided(Exception):
    """No column can be taken for the role. Without candidates, none even looks like it."""

    def __init__(self, role: str, candidates: Sequence[Candidate]) -> None:
        self.role, self.candidates = role, candidates
        self._standing = [each.column for each in candidates if not each.objection]

    def message(self, columns: Sequence[Column]) -> str:
        """Returns what speaks against each column in question, and its first cells."""
        if len(self._standing) > 1:
            parts = [f"the {self.role} could be in column {' or '.join(c.name for c in self._standing)}"]
        else:
            parts = [f"no column {'surely ' * len(self._standing)}holds the {self.role}"]
        parts += [f"{c.column.name} {why}" for c in self.candidates if (why := c.objection or c.doubt)]
        shown = [each.column for each in self.candidates] or columns
        return "; ".join([*parts, *(column.first_cells for column in shown[:_MOST_COLUMNS_SHOWN])])

    def remedy(self, source: TableSource, columns: Sequence[Column]) -> str:
        """Returns the settings to paste, one for each column in question."""
        headers = {plain(column.header) for column in columns}

        def setting(column: Column) -> str:
            # A header is looked for first, and may be a letter too.
            letter = letter_of(column.at)
            given = {**source.columns, self.role: column.at + 1 if plain(letter) in headers else letter}
            pairs = (f"{role} = {json.dumps(value, ensure_ascii=False)}" for role, value in given.items())
            return f"columns = {{ {', '.join(pairs)} }}"

        offered = self._standing if len(self._standing) > 1 else [each.column for each in self.candidates]
        entry = f"[[{source.setting}]] with file = {json.dumps(source.file.as_posix(), ensure_ascii=False)}"
        if not offered:
            return f"add such a column, or name it by its letter in the columns of {entry} in nicepress.toml"
        lines = " or ".join(map(setting, offered[:_MOST_COLUMNS_SHOWN]))
        advice = "say which" if offered[1:] else "if it is right, say so"
        return f"{advice} in nicepress.toml, under {entry}: {lines}"


def choose(role: str, candidates: Sequence[Candidate]) -> Candidate:
    """Returns the candidate that has every ground of its rivals, and more, or else raises Undecided.

    A column that only repeats the candidate's cells is no rival.
    """
    standing = [each for each in candidates if not each.objection]
    for best in standing:
        rivals = [each for each in standing if not _are_alike(each.column, best.column)]
        if not best.doubt and all(best.grounds > rival.grounds for rival in rivals):
            return best
    raise Undecided(role, candidates)


def _are_alike(first: Column, second: Column) -> bool:
    return first is second or all(row.cells[first.at] == row.cells[second.at] for row in first.rows)
