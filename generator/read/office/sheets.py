"""What tables of groups and of notes share: their sheets, and the columns that name a term."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from ...model.edition import Version, Volume
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from ..tables.cells import Flawed, Row, Sheet
from ..tables.choice import Candidate, Column, Undecided, choose
from ..tables.evidence import HEADER, Evidence, class_by_number, is_confirmed, is_text
from ..tables.layout import Layout, column_named, columns_of
from ..tables.ledger import LeftOut, Origin, open_account, pass_over, skip_sheet
from ..tables.outline import Outline, known_words, outline_of
from ..tables.sheets import read_sheets
from ..tables.values import class_in, plain

Cells = Mapping[str, str]

_DIVIDERS = re.compile(r"[\s,;，、；/]+")


def pieces(cell: str) -> list[str]:
    """The codes or numbers in a cell that may hold several."""
    return [piece for piece in _DIVIDERS.split(cell) if piece]


def stated_class(cells: Cells, volume: Volume) -> int | None:
    """Raises LeftOut where the cell has something else."""
    number = class_in(cells["class"])
    if cells["class"] and number not in volume.classes:
        raise LeftOut("the row has no class of this version")
    return number


class Finder:
    """Fills in a layout. A role that a setting names is never sought."""

    def __init__(self, layout: Layout, version: Version, language: str) -> None:
        self.layout, self.language = layout, language
        self.evidence = Evidence(layout.columns, version.volumes, language)

    def column(self, role: str) -> Column | None:
        return self.layout.roles[role].column if role in self.layout.roles else None

    def take(self, role: str, candidates: list[Candidate]) -> None:
        """The role may well be absent, but not in doubt."""
        if role not in self.layout.roles and any(not each.objection for each in candidates):
            self.layout.roles[role] = choose(role, candidates)

    def take_named(self, role: str, is_named: Callable[[Column], object]) -> None:
        self.take(
            role, [Candidate(column, frozenset((HEADER,))) for column in self.layout.free if is_named(column)]
        )

    @property
    def texts(self) -> list[Column]:
        return [c for c in self.layout.free if c.mostly(is_text) and not c.mostly(class_in)]

    def take_number(self) -> None:
        """Basic numbers and national codes, if anything confirms that they are."""

        def holds_numbers(cell: str) -> bool:
            return all(map(class_by_number, pieces(cell)))

        found = [self.evidence.for_whole_number(c) for c in self.layout.free if c.mostly(holds_numbers)]
        self.take(
            "number", [each for each in found if is_confirmed(each) and "group" not in each.column.roles]
        )

    def take_class(self) -> None:
        columns = [column for column in self.layout.free if column.mostly(class_in)]
        found = [self.evidence.for_class(column, None, "") for column in columns]
        # Codes such as A1 look like classes, so a column with no header must hold figures.
        self.take(
            "class", [each for each in found if is_confirmed(each) or each.column.mostly(str.isdecimal)]
        )

    def take_label(self, columns: list[Column]) -> None:
        no_originals: list[set[str]] = [set()] * len(self.layout.columns[0].sample)
        self.take(
            "label", [self.evidence.for_label(c, "label", self.language, no_originals) for c in columns]
        )


def read_rows(
    source: TableSource,
    version: Version,
    language: str,
    find: Callable[[Finder], None],
    read_row: Callable[[Cells, Origin], None],
    report: Report,
) -> None:
    """Calls `read_row` with each row's cells by role. It takes the row, or raises LeftOut."""
    what = f'the {source.setting} "{source.name}" of {version.year} in language {language}'
    for sheet, layout in _laid_out(source, version, language, find, report):
        account, (titles, header, rows) = open_account(sheet, report, what), layout.outline
        account.columns = layout.uses()
        pass_over(account, titles, "it is a title")
        at = {role: each.column.at for role, each in layout.roles.items()}
        longest = header.length if header and not sheet.name else len(rows[0].cells)
        for row in [*filter(None, [header]), *rows]:
            origin = Origin(account, row.line)
            if header and row.cells == header.cells:
                origin.pass_over("it is the header")
                continue
            cells = defaultdict(str, {role: row.cells[column] for role, column in at.items()})
            try:
                _check(row, cells, longest, language)
                read_row(cells, origin)
            except LeftOut as fault:
                origin.refuse(report, fault.reason, row.shown, fault.remedy)
        unread = ", ".join(use.name for use in account.columns if not use.role)
        read = ", ".join(f"{use.role} in {use.name}" for use in account.columns if use.role)
        report.notice(
            f"read as {source.setting}: {read}" + (f"; not read: {unread}" if unread else ""), sheet.place()
        )


def _check(row: Row, cells: Cells, longest: int, language: str) -> None:
    if flawed := next((cell for cell in cells.values() if isinstance(cell, Flawed)), None):
        raise LeftOut(f"the row has {flawed.flaw}")
    if any(row.cells[longest:]):
        raise LeftOut("the row has more cells than the others, as if a separator were not in quotes")
    if cells["language"] and cells["language"][:2].lower() != language[:2]:
        raise LeftOut("the row is in another language", "keep each language in a table of its own")


def _laid_out(
    source: TableSource, version: Version, language: str, find: Callable[[Finder], None], report: Report
) -> Iterator[tuple[Sheet, Layout]]:
    """Of several sheets, one that has no such column at all is a cover or a legend."""
    sheets, is_any_read = read_sheets(source, language, report), False
    for sheet in sheets:
        is_named = sheet.name.casefold() == source.sheet.casefold() or not sheet.name
        if source.sheet and not is_named:
            skip_sheet(sheet, report, f"the {source.setting} are on another")
        elif sheet.is_hidden and not is_named and sheets[1:]:
            skip_sheet(sheet, report, "it is hidden")
        elif outline := _outline(sheet):
            layout = Layout(outline, columns_of(outline))
            for role, wanted in source.columns.items():
                layout.roles[role] = Candidate(
                    column_named(wanted, layout, sheet), frozenset(("the settings say so",))
                )
            try:
                find(Finder(layout, version, language))
            except Undecided as undecided:
                if undecided.candidates or is_named or not sheets[1:]:
                    remedy = undecided.remedy(source, layout.columns)
                    fail(sheet.place(outline.rows[0]), undecided.message(layout.columns), remedy)
                skip_sheet(sheet, report, f"it holds no {source.setting}")
                continue
            is_any_read = True
            yield sheet, layout
        else:
            skip_sheet(sheet, report, f"it holds no {source.setting}")
    if not is_any_read:
        fail(
            Place(str(source.file)),
            f"no sheet holds {source.setting}",
            "check the file, and the sheet in the settings",
        )


def _outline(sheet: Sheet) -> Outline | None:
    """Such a table need have no numbers, so its header is sought first."""
    for at, row in enumerate(sheet.rows[:-1][:5]):
        if row.filled[1:] and known_words(row) > len(row.filled) / 2 and not any(map(_has_digit, row.filled)):
            return Outline(sheet.rows[:at], row, sheet.rows[at + 1 :])
    wide = next((at for at, row in enumerate(sheet.rows) if row.filled[1:]), None)
    if wide is None:
        return None
    first, *others = sheet.rows[wide : wide + 4]
    is_header = (
        others
        and not any(map(_has_digit, first.filled))
        and all(any(map(_has_digit, r.filled)) for r in others)
    )
    start = wide + bool(is_header)
    found = Outline(sheet.rows[:wide], first if is_header else None, sheet.rows[start:])
    return found if is_header else outline_of(sheet) if wide else found


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


class Labels:
    """A volume's terms by their labels, apart from case and asterisks."""

    def __init__(self, volume: Volume) -> None:
        self._volume = volume

    def numbers(self, label: str, in_class: int | None) -> list[str]:
        """Of the terms that have the label, in the class if one is given."""
        found = self._by_label.get(_key(label), {})
        return [number for number in found if in_class in (None, int(number[:2]))]

    @cached_property
    def _by_label(self) -> dict[str, dict[str, None]]:
        found: dict[str, dict[str, None]] = defaultdict(dict)
        for number, term in self._volume.terms.items():
            for label in {*term.labels, " / ".join(term.labels)}:
                found[_key(label)][number] = None
        return found


def _key(label: str) -> str:
    return " ".join(label.replace("*", "").replace("’", "'").casefold().split())


def says(column: Column, pattern: str) -> bool:
    """Whether the column's header has the pattern, without case or accents."""
    return re.search(pattern, unicodedata.normalize("NFC", plain(column.header))) is not None
