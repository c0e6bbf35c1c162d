"""An account tells what became of each sheet, column and row of a table, so that nothing is lost silently.

The readers of tables fill the accounts in, the report keeps them, and `nicepress check` prints them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from .keyed import by_key

_EXAMPLES = 3


class ColumnUse(NamedTuple):
    """A column is read in a `role`, for which `grounds` speak. The role is empty if it is not read."""

    letter: str
    header: str
    role: str = ""
    grounds: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """This names the column in a message, by its letter and its header."""
        return f'{self.letter} ("{self.header}")' if self.header else self.letter


@dataclass(eq=False)
class Account:
    """An account covers one reading of a sheet. Each row that holds something is in one of three maps.

    The maps go by line, and `rows` is their total. `read` has what the row was taken for, and its text.
    `passed_over` is for rows that were never meant to be published from here, such as a header; it and
    `left_out` have the reason. `read_as` is for people, and `has_official_terms` tells a later reading of the
    sheet for own terms that these rows are spoken for.
    """

    file: str
    sheet: str
    rows: int
    read_as: str = ""
    has_official_terms: bool = False
    columns: list[ColumnUse] = field(default_factory=list)
    read: dict[int, tuple[str, str]] = field(default_factory=dict)
    passed_over: dict[int, str] = field(default_factory=dict)
    left_out: dict[int, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.file}[{self.sheet}]" if self.sheet else self.file

    def examples(self) -> list[tuple[int, str, str]]:
        """Returns the first, a middle and the last row that were read, each as line, meaning and text."""
        lines = sorted(self.read)
        chosen = {lines[(len(lines) - 1) * at // (_EXAMPLES - 1)] for at in range(_EXAMPLES) if lines}
        return [(line, *self.read[line]) for line in sorted(chosen)]

    def as_json(self) -> dict[str, object]:
        """Returns the account as `check --json` prints it."""

        def groups(reasons: Mapping[int, str]) -> list[dict[str, object]]:
            found = by_reason(reasons).items()
            return [{"reason": reason, "count": len(lines), "lines": lines} for reason, lines in found]

        return {
            "file": self.file,
            "sheet": self.sheet or None,
            "read_as": self.read_as or None,
            "columns": [
                {"column": letter, "header": header, "role": role or None, "grounds": grounds}
                for letter, header, role, grounds in self.columns
            ],
            "rows": self.rows,
            "read": len(self.read),
            "left_out": groups(self.left_out),
            "passed_over": groups(self.passed_over),
            "examples": [{"line": line, "as": what, "text": text} for line, what, text in self.examples()],
        }


def by_reason(reasons: Mapping[int, str]) -> dict[str, list[int]]:
    """Returns the lines that have each reason, in order."""
    return by_key((reasons[line], line) for line in sorted(reasons))
