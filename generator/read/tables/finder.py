"""The finder gives the columns of a sheet their roles, for every kind of table.

It has the steps that all kinds share. Which roles a kind needs, and in what order they are sought, is in
term_columns.py for terms, and in office/columns.py for groups and notes.
"""

from collections.abc import Callable, Mapping
from typing import NoReturn

from ...model.edition import Volume
from ...model.tables import TableSource
from ...problems import fail
from .cells import Sheet, letter_of
from .choice import Candidate, Column, Ground, Undecided, choose
from .evidence import Evidence
from .headers import is_language_code
from .known_words import plain
from .layout import Layout
from .outline import Outline
from .values import class_in, is_text

NO_HEADER = "has no header that says so"


class Finder(Layout):
    """A finder is a layout that is being filled in. It begins with the columns that the settings name.

    `volumes` are those of the sheet's version. `language` is empty where only the headers can give it.
    """

    def __init__(
        self,
        sheet: Sheet,
        outline: Outline,
        source: TableSource,
        volumes: Mapping[str, Volume],
        language: str,
    ) -> None:
        super().__init__(sheet, outline)
        self.source, self.volumes, self.language = source, volumes, language
        self.evidence = Evidence(self.columns, volumes, language, sheet.full_name)
        for role, wanted in source.columns.items():
            self.give(role, self._column_named(wanted), Ground.SETTING)

    def _column_named(self, wanted: str | int) -> Column:
        """Returns the column that a setting means: by its header, or else by its letter or position."""
        named = [
            c for c in self.columns if isinstance(wanted, str) and plain(c.header) == plain(wanted) != ""
        ]
        named += [c for c in self.columns if str(wanted).upper() == letter_of(c.at) or wanted == c.at + 1]
        if not named:
            names = ", ".join(column.name for column in self.columns)
            fail(self.sheet.place(), f'there is no column "{wanted}"', f"choose among {names}")
        return named[0]

    def give(self, role: str, column: Column, ground: Ground) -> None:
        """Gives the role to a column without weighing any rival, unless the role is taken."""
        self.roles.setdefault(role, Candidate(column, frozenset((ground,))))

    def take(self, role: str, candidates: list[Candidate], is_needed: bool = False) -> None:
        """Gives the role to the best candidate, unless the role is taken. Raises Undecided if none is best.

        A role that is not needed stays empty if every candidate is ruled out.
        """
        if role not in self.roles and (is_needed or any(not each.objection for each in candidates)):
            self.roles[role] = choose(role, candidates)

    def take_named(self, role: str, is_named: Callable[[Column], object]) -> None:
        """Gives the role to the free column whose header passes the test. Raises Undecided if several do."""
        self.take(role, [Candidate(c, frozenset((Ground.HEADER,))) for c in self.free if is_named(c)])

    def take_language(self) -> None:
        """Finds the column, if any, that says which language each row is in."""
        # It only keeps rows out, so it counts even if it is hidden.
        for column in self.unread:
            if "language" in column.roles and column.mostly(is_language_code):
                self.give("language", column, Ground.HEADER)

    def take_class(self, candidates: list[Candidate], is_needed: bool = False) -> None:
        """Takes the class. A column that is headed as the class and cannot be it casts doubt on the rest."""
        if any(each.objection and each.is_named for each in candidates):
            candidates = [each if each.is_named else each._replace(doubt=NO_HEADER) for each in candidates]
        self.take("class", candidates, is_needed)

    @property
    def texts(self) -> list[Column]:
        """These are the free columns that hold words, other than words such as "Class 9"."""
        return [c for c in self.free if c.mostly(is_text) and not c.mostly(class_in)]

    @property
    def classes(self) -> list[Column]:
        """These are the free columns that hold classes, or are headed as if they did."""
        return [
            c for c in self.free if c.mostly(class_in) or (c.roles == {"class"} and not c.mostly(is_text))
        ]

    def whole_numbers(self, is_whole: Callable[[str], object]) -> list[Candidate]:
        """Returns the candidates for the basic number, among the free columns whose cells pass the test."""
        columns = [column for column in self.free if column.mostly(is_whole) and "group" not in column.roles]
        return [*map(self.evidence.for_whole_number, columns)]

    def give_up(self, undecided: Undecided, advice: str = "") -> NoReturn:
        """Fails with the cells in question and the setting to paste, which follows the `advice`."""
        remedy = advice + undecided.remedy(self.source, self.columns)
        message = undecided.message(self.columns)
        if hidden := ", ".join(column.name for column in self.hidden):
            message += f"; a hidden column is read only if the settings name it: {hidden}"
        fail(self.sheet.place(self.outline.rows[0]), message, remedy)
