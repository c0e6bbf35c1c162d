"""A layout says which column of a sheet has which role, and hands out the sheet's rows by those roles."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cached_property

from ...accounts import Account, ColumnUse
from ...keyed import by_key
from ...problems import Report
from .cells import Row, Sheet, letter_of, one_line
from .choice import Candidate, Column
from .known_words import says
from .ledger import LeftOut, Origin, open_account, pass_over
from .outline import Outline
from .values import class_by_number
from .wording import is_error

# These are the cells of one row by role. A role that has no column gives an empty cell.
Cells = Mapping[str, str]

TOO_MANY_CELLS = "the row has more cells than the others, as if a separator were not in quotes"
_HIDDEN = "hidden, so not read"
# Columns are judged by about this many rows, spread over the sheet. It is a judgement, made for speed.
_SAMPLE_ROWS = 600
# A longer cell is no mark of deletion, and is spared the test. The length is a judgement, made for speed.
_LONGEST_DELETION = 20


class Layout:
    """A layout holds the columns of a sheet, and the candidate that was taken for each role.

    A table of terms may have a column of text for each of several languages. Those columns are in `labels`,
    by language, and under "" where the header names none. They hold class headings if `holds_headings`.
    """

    def __init__(self, sheet: Sheet, outline: Outline) -> None:
        self.sheet, self.outline = sheet, outline
        self.roles: dict[str, Candidate] = {}
        self.labels: dict[str, Candidate] = {}
        self.holds_headings = False
        rows = [row for row in outline.rows if row.has_several]
        sample = [row.cells for row in rows[:: max(1, len(rows) // _SAMPLE_ROWS)]]
        header = outline.header.cells if outline.header else [""] * len(outline.rows[0].cells)
        self.columns = [
            Column(at, name, outline.rows, ["" if is_error(cells[at]) else cells[at] for cells in sample])
            for at, name in enumerate(header)
        ]

    def column(self, role: str) -> Column | None:
        """Returns the column that has the role, if one has."""
        return self.roles[role].column if role in self.roles else None

    @property
    def free(self) -> list[Column]:
        """These are the columns that may yet get a role. A hidden one may be private, so it is not here."""
        return [column for column in self.unread if column.at not in self.sheet.hidden_columns]

    @property
    def hidden(self) -> list[Column]:
        """These are the hidden columns that hold something, and that no setting names."""
        return [column for column in self.unread if column.at in self.sheet.hidden_columns]

    @property
    def unread(self) -> list[Column]:
        """These are the columns that hold something and have no role yet."""
        taken = [each.column for each in (*self.roles.values(), *self.labels.values())]
        return [column for column in self.columns if column not in taken and column.holds_something]

    def uses(self) -> list[ColumnUse]:
        """Returns, for the account, the role of each column that holds something and the grounds for it."""
        text = "heading" if self.holds_headings else "label"
        taken = {**self.roles, **{f"{text} {code}".strip(): each for code, each in self.labels.items()}}
        found = [*taken.items(), *(("", Candidate(column)) for column in self.free)]
        found += [(_HIDDEN, Candidate(column)) for column in self.hidden]
        return [
            ColumnUse(
                letter_of(c.at), one_line(c.header), role, tuple(sorted(each.value for each in grounds))
            )
            for role, (c, grounds, *_) in sorted(found, key=lambda each: each[1].column.at)
        ]

    def described(self) -> str:
        """Returns, for a notice, which column is read as what, and which are not read."""
        uses = self.uses()
        read = ", ".join(f"{use.role} in {use.name}" for use in uses if use.role not in ("", _HIDDEN))
        unread = by_key((use.role or "not read", use.name) for use in uses if use.role in ("", _HIDDEN))
        return "; ".join([read, *(f"{why}: {', '.join(names)}" for why, names in unread.items())])

    def is_wider_than_header(self, row: Row) -> bool:
        """Says whether a row of a text file has cells beyond the header's, as a stray separator makes."""
        header = self.outline.header
        return header is not None and not self.sheet.name and any(row.cells[header.length :])

    def check_not_deleted(self, row: Row) -> None:
        """Raises LeftOut if a column with no role marks the row as deleted. All roles must be given first."""
        for at in self._never_read:
            if 0 < len(cell := row.cells[at]) <= _LONGEST_DELETION and says(cell, "deleted", is_whole=True):
                raise LeftOut("the row is marked as deleted")

    @cached_property
    def _never_read(self) -> list[int]:
        return [column.at for column in self.unread]

    def read_rows(self, read_as: str, read: Callable[[Row, Cells, Origin], None], report: Report) -> Account:
        """Opens an account for the sheet, and calls `read` with each row that is no title or header.

        `read` must enter the row in the account through its origin, or raise LeftOut.
        """
        account, (titles, header, rows) = open_account(self.sheet, report, read_as), self.outline
        account.columns = self.uses()
        pass_over(account, titles, "it is a title")
        for row in [header, *rows] if header else rows:
            origin = Origin(account, row.line)
            if header and row.cells == header.cells:
                origin.pass_over("it is the header")
                continue
            cells = {role: row.cells[each.column.at] for role, each in self.roles.items()}
            try:
                read(row, defaultdict(str, cells), origin)
            except LeftOut as fault:
                origin.refuse(report, fault.reason, row.shown, fault.remedy)
            # A filter hides rows too, so leaving them out could lose most of a translation.
            if row.line in self.sheet.hidden_lines and row.line in account.read:
                remedy = "show the row or clear the filter, and delete the row if it is private"
                report.warn(origin.place, "the row is hidden, and is published: {}", remedy, row.shown)
        return account


def check_class(stated: int | None, number: str) -> None:
    """Raises LeftOut if the row gives a class, and its basic number or code begins with another."""
    if stated and class_by_number(number) not in (None, stated):
        raise LeftOut("the class contradicts the number")


def check_language(cells: Cells, language: str) -> None:
    """Raises LeftOut if the row says that it is in another language."""
    if cells["language"] and cells["language"][:2].lower() != language[:2]:
        raise LeftOut("the row is in another language", "keep each language in a table or column of its own")
