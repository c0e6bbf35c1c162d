"""Says which column of a sheet is what, and why. evidence.py weighs the columns, and choice.py chooses."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ...accounts import ColumnUse
from ...model.edition import Volume
from ...model.tables import TableSource
from ...model.text import bare
from ...problems import fail
from .cells import Sheet, letter_of, one_line
from .choice import Candidate, Column, Undecided, choose
from .evidence import HEADER, Evidence, class_by_number, counts_rows, holds_dates, is_confirmed, is_text
from .headers import is_language_code, language_of_header, roles_of
from .outline import Outline
from .sections import Sections
from .values import basic_number, class_in, class_of_code, digits, is_number, place_in, plain
from .wording import is_error

_SAMPLE = 600
_BY_SETTING = frozenset(("the settings say so",))


@dataclass
class Layout:
    """`labels` has a column for each language, under "" where the header names none."""

    outline: Outline
    columns: list[Column]
    roles: dict[str, Candidate] = field(default_factory=dict)
    labels: dict[str, Candidate] = field(default_factory=dict)
    holds_headings: bool = False

    def at(self, role: str) -> int | None:
        """The position of a role's column."""
        return self.roles[role].column.at if role in self.roles else None

    @property
    def free(self) -> list[Column]:
        """The columns that hold something and have no role."""
        taken = [each.column for each in (*self.roles.values(), *self.labels.values())]
        return [column for column in self.columns if column not in taken and column.holds_something]

    def uses(self) -> list[ColumnUse]:
        """Every column that holds something, for the account."""
        text = "heading" if self.holds_headings else "label"
        taken = {**self.roles, **{f"{text} {code}".strip(): each for code, each in self.labels.items()}}
        found = [(each.column, role, each.grounds) for role, each in taken.items()]
        found += [(column, "", frozenset()) for column in self.free]
        return [
            ColumnUse(letter_of(column.at), one_line(column.header), role, tuple(sorted(grounds)))
            for column, role, grounds in sorted(found, key=lambda each: each[0].at)
        ]


def columns_of(outline: Outline) -> list[Column]:
    """With a sample of the rows that have several cells."""
    rows = [row for row in outline.rows if row.cells.count("") < len(row.cells) - 1]
    sample = rows[:: max(1, len(rows) // _SAMPLE)]
    header = outline.header.cells if outline.header else [""] * len(outline.rows[0].cells)
    return [
        Column(at, name, outline.rows, ["" if is_error(row.cells[at]) else row.cells[at] for row in sample])
        for at, name in enumerate(header)
    ]


def column_named(wanted: str | int, layout: Layout, sheet: Sheet) -> Column:
    """By its header, or else by its letter or position."""
    columns = layout.columns
    named = [c for c in columns if isinstance(wanted, str) and plain(c.header) == plain(wanted) != ""]
    named += [c for c in columns if str(wanted).upper() == letter_of(c.at) or wanted == c.at + 1]
    if not named:
        names = ", ".join(column.name for column in columns)
        fail(sheet.place(), f'there is no column "{wanted}"', f"choose among {names}")
    return named[0]


class LayoutFinder:
    """`volumes` are those of the sheet's version. `language` is empty where only the headers can give it."""

    def __init__(
        self, sheet: Sheet, layout: Layout, source: TableSource, volumes: Mapping[str, Volume], language: str
    ) -> None:
        self._sheet, self._layout, self._source = sheet, layout, source
        self._volumes, self._language = volumes, language
        self._evidence = Evidence(layout.columns, volumes, language)
        self._name = f"{Path(sheet.path).stem} {sheet.name}"

    def find(self) -> None:
        """Fills in the layout. Raises Undecided."""
        layout = self._layout
        for role, wanted in self._source.columns.items():
            candidate = Candidate(column_named(wanted, layout, self._sheet), _BY_SETTING)
            if role in ("label", "heading"):
                layout.labels[self._language] = candidate
                layout.holds_headings = role == "heading"
            else:
                layout.roles[role] = candidate
        for column in layout.free:
            for role in column.roles & {"fallback", "synonyms", "sort", "language"} - layout.roles.keys():
                if column in layout.free and (role != "language" or column.mostly(is_language_code)):
                    layout.roles[role] = Candidate(column, frozenset((HEADER,)))
        if self._source.holds_accepted_terms:
            self._find_own_terms()
        else:
            self._find_official_terms()

    def _take(self, role: str, candidates: list[Candidate]) -> None:
        if role not in self._layout.roles:
            self._layout.roles[role] = choose(role, candidates)

    def _whole_numbers(self) -> list[Column]:
        def is_whole(cell: str) -> object:
            return class_by_number(cell) or place_in(cell)

        # A column that only ever says "Heading" or "Note" stands where the numbers would.
        found = [c for c in self._layout.free if c.mostly(is_whole) and "group" not in c.roles]
        numbered = [column for column in found if any(map(is_number, column.filled))]
        return numbered or [
            c for c in found if "heading" in map(place_in, c.filled) and len(set(c.filled)) < 3
        ]

    def _find_official_terms(self) -> None:
        layout = self._layout
        whole = [self._against_short(self._evidence.for_whole_number(c)) for c in self._whole_numbers()]
        if "number" not in layout.roles and not layout.holds_headings:
            if any(not each.objection for each in whole):
                self._take("number", whole)
            else:
                layout.holds_headings = self._has_headings()
        number = layout.roles["number"].column if "number" in layout.roles else None
        if layout.holds_headings:
            self._find_class(None, are_headings=True)
        elif number and any(map(class_by_number, number.filled)):
            self._find_class_beside(number)
        else:
            self._find_short_numbers(ruled_out=whole)
        self._find_labels()

    def _short_numbers(self) -> list[Column]:
        def is_short(cell: str) -> object:
            return 0 < len(digits(cell)) <= 4 or place_in(cell)

        return [column for column in self._layout.free if column.mostly(is_short) and not holds_dates(column)]

    def _against_short(self, whole: Candidate) -> Candidate:
        """Six digits that nothing confirms may be a date or an id, beside short numbers and their classes."""
        short = [
            column
            for column in self._short_numbers()
            if column is not whole.column and not counts_rows(column)
        ]
        is_possible = any(self._sections.are_named or {*self._class_columns()} - {column} for column in short)
        is_likelier = any(is_confirmed(self._evidence.for_short_number(c, None, False)) for c in short)
        if whole.objection or is_confirmed(whole) or not is_possible:
            return whole
        if is_likelier or self._volumes or holds_dates(whole.column):
            return whole._replace(objection="may hold dates or ids: no header, class or version confirms it")
        return whole

    def _find_class_beside(self, number: Column) -> None:
        """It only checks the numbers, so where it is in doubt the table does without."""
        for column in self._layout.free:
            candidate = self._evidence.for_class(column, None, self._name)
            is_named = HEADER in candidate.grounds and "other" not in column.roles and column.mostly(class_in)
            taken = self._layout.roles.get("class")
            if (is_named or self._evidence.agree(number, column)) and (
                taken is None or (taken.grounds != _BY_SETTING and candidate.grounds > taken.grounds)
            ):
                self._layout.roles["class"] = candidate

    def _find_short_numbers(self, ruled_out: list[Candidate]) -> None:
        layout, short = self._layout, self._short_numbers
        is_sole = "number" not in layout.roles and len(short()) == 1
        if not (short() or "number" in layout.roles):
            raise Undecided("number", ruled_out)
        if self._sections.are_named or is_sole:
            # The rows or the sheet name the class, unless a column plainly does.
            named = [c for c in layout.free if "class" in c.roles or not c.mostly(digits)]
            if any(c.mostly(class_in) for c in named):
                self._find_class(None, among=named)
        else:
            self._find_class(None, tells_from_number=len(short()) == 2 and "number" not in layout.roles)
        in_class = layout.roles["class"].column if "class" in layout.roles else None
        candidates = [
            self._evidence.for_short_number(
                c, in_class, any(o is not c and not counts_rows(o) for o in short())
            )
            for c in short()
        ]
        if is_sole and not in_class and not self._sections.are_named:
            candidates = [each._replace(doubt="has no class beside or above it") for each in candidates]
        self._take("number", [*candidates, *ruled_out])

    @cached_property
    def _sections(self) -> Sections:
        return Sections(self._sheet, self._layout.outline, None, None)

    def _has_headings(self) -> bool:
        """By a header or the table's name. A "title" may be a term's, so then each class must stand once."""
        free = self._layout.free
        texts = [column for column in free if column.mostly(is_text) and not column.mostly(class_in)]
        headers = [column.header for column in texts if "heading" in column.roles]
        if not headers and not any("label" in column.roles for column in texts):
            headers = [self._name, *(row.shown for row in self._layout.outline.titles)]
        said = [plain(header) for header in headers if "heading" in roles_of(header)]
        is_once = any(len(set(c.filled)) == len(c.filled) and c.mostly(class_in) for c in free)
        is_plain = any(not re.search("titel|title|titolo|titulo", header) for header in said)
        has_labels = any("label" in column.roles and "heading" not in column.roles for column in texts)
        return bool(said) and (is_once or (is_plain and not has_labels))

    def _find_class(
        self,
        labels: Column | None,
        among: list[Column] | None = None,
        tells_from_number: bool = False,
        are_headings: bool = False,
    ) -> None:
        candidates = []
        for column in self._class_columns(among):
            each = self._evidence.for_class(column, labels, self._name)
            classes = [number for number in map(class_in, column.filled) if number]
            if tells_from_number and classes == sorted(classes) and len(set(classes)) < len(classes):
                each = each._replace(grounds=each.grounds | {"the rows are grouped by it"})
            candidates.append(each._replace(doubt="") if are_headings and counts_rows(column) else each)
        # A column that is named as the class and cannot be it casts doubt on any other.
        if any(each.objection and HEADER in each.grounds for each in candidates):
            doubt = "has no header that says so"
            candidates = [
                each if HEADER in each.grounds else each._replace(doubt=doubt) for each in candidates
            ]
        self._take("class", candidates)

    def _class_columns(self, among: list[Column] | None = None) -> list[Column]:
        return [
            column
            for column in (self._layout.free if among is None else among)
            if column.mostly(class_in) or (column.roles == {"class"} and not column.mostly(is_text))
        ]

    def _find_own_terms(self) -> None:
        """Such a list needs no codes, so a column is taken for them only on some ground."""
        layout = self._layout
        codes = [
            each._replace(objection="")
            for each in map(self._evidence.for_whole_number, self._whole_numbers())
            # A group's code, such as G390101, need not begin with the class.
            if is_confirmed(each) or (each.column.mostly(class_of_code) and not self._class_columns())
        ]
        if codes:
            self._take("number", codes)
        self._find_labels()
        labels = next(iter(layout.labels.values())).column
        number = layout.roles.get("number")
        if "class" in layout.roles:
            return
        named = [column for column in self._class_columns() if "class" in column.roles]
        if number and number.column.mostly(class_by_number) and not named:
            agreeing = [c for c in self._class_columns() if self._evidence.agree(number.column, c)]
            is_own_class = agreeing or not self._class_columns() or number.column.mostly(class_of_code)
            classes = [*map(class_by_number, number.column.sample)]
            if is_own_class and not self._evidence.misfit(labels, classes):
                self._find_class_beside(number.column)
                return
        elif not named and self._sections.are_worded:
            return
        self._find_class(labels)

    def _find_labels(self) -> None:
        layout, language = self._layout, self._language
        if layout.labels:
            return
        role = "heading" if layout.holds_headings else "label"
        texts = [column for column in layout.free if column.mostly(is_text)]
        texts = [column for column in texts if not column.mostly(class_in)] or texts
        parts = {part: whole for part in texts for whole in texts if _is_sort_expression(part, whole)}
        named = {column: language_of_header(column.header) for column in texts if column not in parts}

        def chosen(code: str, columns: list[Column]) -> Candidate:
            originals = self._originals(code)
            return choose(role, [self._evidence.for_label(each, role, code, originals) for each in columns])

        if language or not any(named.values()):
            own = [column for column, code in named.items() if language and code[:2] == language[:2]]
            exact = [column for column in own if named[column] == language]
            unnamed = [column for column, code in named.items() if not code]
            # One column, whose header names another language, is a contradiction that the caller reports.
            best = chosen(language, exact or own or unnamed or [*named])
            self._doubt_if_another_is_meant(role, best)
            layout.labels[language if own else named[best.column]] = best
        else:
            for code in dict.fromkeys(filter(None, named.values())):
                layout.labels[code] = chosen(code, [column for column in named if named[column] == code])
        for part, whole in parts.items():
            if [each.column for each in layout.labels.values()] == [whole]:
                layout.roles.setdefault(
                    "sort", Candidate(part, frozenset(("its cells are parts of the labels",)))
                )

    def _doubt_if_another_is_meant(self, role: str, best: Candidate) -> None:
        """Beside a column for the labels that is yet to be filled in, any other text is something else."""
        if HEADER in best.grounds or language_of_header(best.column.header):
            return
        for column in self._layout.columns:
            is_meant = language_of_header(column.header) == self._language != ""
            is_meant |= column.roles == {role} and len(best.column.filled) < len(best.column.sample)
            if is_meant and not column.mostly(is_text) and not column.mostly(is_number):
                doubted = best._replace(doubt="has no header that says so")
                raise Undecided(role, [doubted, Candidate(column, frozenset(), "has hardly any text")])

    def _originals(self, language: str) -> list[set[str]]:
        """For each row of the sample, what it is in the version's other languages, in lower case."""
        layout = self._layout
        volumes = [volume for code, volume in self._volumes.items() if language and code[:2] != language[:2]]
        empty = [""] * len(layout.columns[0].sample)
        numbers, classes = (
            layout.roles[role].column.sample if role in layout.roles else empty
            for role in ("number", "class")
        )

        def texts(volume: Volume, number: str, stated: int | None) -> tuple[str, ...]:
            if layout.holds_headings and stated in volume.classes:
                heading = "; ".join(map(bare, volume.classes[stated or 0].text.heading))
                return (heading, f"{heading}.") if heading else ()
            term = volume.terms.get(basic_number(number, stated) or "")
            return (
                (*term.labels, " / ".join(term.labels)) if term and term.language == volume.language else ()
            )

        return [
            {text.lower() for volume in volumes for text in texts(volume, number, class_in(stated))}
            for number, stated in zip(numbers, classes, strict=True)
        ]


def _is_sort_expression(part: Column, whole: Column) -> bool:
    if part is whole or {"label", "heading"} & part.roles or {"other", "group"} & whole.roles:
        return False
    pairs = [(a.lower(), b.lower()) for a, b in zip(part.sample, whole.sample, strict=True) if a]
    inside = sum(all(piece in text for piece in pieces.split(" / ")) for pieces, text in pairs)
    return inside >= 0.8 * len(pairs) and any(pieces != text for pieces, text in pairs)
