"""Chooses the column for a role by the evidence for each. Where that does not decide, a setting must."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...model.tables import TableSource
from .cells import Row, letter_of, one_line
from .headers import roles_of
from .values import plain

_MOST = 0.6
_CELLS_SHOWN = 3
_MOST_COLUMNS_SHOWN = 8


@dataclass(eq=False)
class Column:
    """`sample` has its cell of each of some rows, the same for all columns. An error is as if empty."""

    at: int
    header: str
    rows: Sequence[Row]
    sample: list[str]

    @cached_property
    def roles(self) -> frozenset[str]:
        """What its header may mean."""
        return roles_of(self.header)

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.sample if cell]

    @cached_property
    def holds_something(self) -> bool:
        return any(row.cells[self.at] for row in self.rows)

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Whether most of the cells that are filled pass."""
        return sum(map(bool, map(test, self.filled))) >= max(1, _MOST * len(self.filled))

    @property
    def name(self) -> str:
        return letter_of(self.at) + (f' ("{one_line(self.header)}")' if self.header else "")

    @property
    def first_cells(self) -> str:
        """And, if those are all the same, the first that differs."""
        cells = [row.cells[self.at] for row in self.rows if row.cells[self.at] and row.filled[1:]]
        shown = cells[:_CELLS_SHOWN]
        if len(set(shown)) == 1 and (other := next((cell for cell in cells if cell != cells[0]), "")):
            shown += ["…", other]
        short = (cell if len(cell) < 30 else f"{cell[:28]}…" for cell in map(one_line, shown))
        return f"{letter_of(self.at)} {'begins ' + ' | '.join(short) if shown else 'is empty'}"


class Candidate(NamedTuple):
    """An `objection` rules the column out. A `doubt` keeps it from winning, and leaves it a rival."""

    column: Column
    grounds: frozenset[str]
    objection: str = ""
    doubt: str = ""


def grounds(tests: Mapping[str, object]) -> frozenset[str]:
    """Those that hold."""
    return frozenset(ground for ground, holds in tests.items() if holds)


class Undecided(Exception):
    """No column can be taken for the role. Without candidates, none even looks like it."""

    def __init__(self, role: str, candidates: Sequence[Candidate]) -> None:
        self.role, self.candidates = role, candidates

    def message(self, columns: Sequence[Column]) -> str:
        """With the first cells of each column in question."""
        standing = [each for each in self.candidates if not each.objection]
        if len(standing) > 1:
            parts = [f"the {self.role} could be in column {' or '.join(c.column.name for c in standing)}"]
        else:
            parts = [f"no column {'surely ' * len(standing)}holds the {self.role}"]
        parts += [f"{c.column.name} {why}" for c in self.candidates if (why := c.objection or c.doubt)]
        shown = [each.column for each in self.candidates] or columns
        return "; ".join([*parts, *(column.first_cells for column in shown[:_MOST_COLUMNS_SHOWN])])

    def remedy(self, source: TableSource, columns: Sequence[Column]) -> str:
        """The lines to paste, one for each column in question."""
        headers = {plain(column.header) for column in columns}

        def setting(column: Column) -> str:
            # A header is looked for first, and may be a letter too.
            letter = letter_of(column.at)
            given = {**source.columns, self.role: column.at + 1 if plain(letter) in headers else letter}
            pairs = (f"{role} = {json.dumps(value, ensure_ascii=False)}" for role, value in given.items())
            return f"columns = {{ {', '.join(pairs)} }}"

        standing = [each for each in self.candidates if not each.objection]
        offered = [each.column for each in (standing if len(standing) > 1 else self.candidates)]
        entry = f"[[{source.setting}]] with file = {json.dumps(source.file.as_posix(), ensure_ascii=False)}"
        if not offered:
            return f"add such a column, or name it by its letter in the columns of {entry} in nicepress.toml"
        lines = " or ".join(map(setting, offered[:_MOST_COLUMNS_SHOWN]))
        advice = "say which" if offered[1:] else "if it is right, say so"
        return f"{advice} in nicepress.toml, under {entry}: {lines}"


def choose(role: str, candidates: Sequence[Candidate]) -> Candidate:
    """The one that has every ground that any other has, and more. Raises Undecided if there is none."""
    standing = [each for each in candidates if not each.objection]
    for best in standing:
        rivals = [each for each in standing if not _are_alike(each.column, best.column)]
        if not best.doubt and all(best.grounds > rival.grounds for rival in rivals):
            return best
    raise Undecided(role, candidates)


def _are_alike(first: Column, second: Column) -> bool:
    return first is second or all(row.cells[first.at] == row.cells[second.at] for row in first.rows)
