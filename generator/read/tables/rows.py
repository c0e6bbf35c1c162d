"""Reads the rows of a sheet whose layout is known. A row that is not published is warned of."""

import re

from ...model.edition import LANGUAGE_CODE, AcceptedTerm, Indication
from ...problems import Place, Report
from .cells import Sheet, one_line
from .content import Content, TableTerm
from .layout import Layout
from .sections import Sections
from .values import basic_number, class_in, class_of_code, digits, place_in, plain

_DELETION = re.compile(r"deleted?|supprime[er]?|suprimi(r|do)|gestrichen|geloscht|streichen")
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[!?]?")
_LEFT_OUT = "correct it; until then the row is left out"


def indications(cell: str, sort_cell: str = "") -> list[Indication]:
    labels = [label.strip() for label in one_line(cell).split(" / ") if label.strip()]
    expressions = [each.strip() for each in one_line(sort_cell).split(" / ")]
    return [
        Indication(label, expressions[at] if at < len(expressions) else "") for at, label in enumerate(labels)
    ]


class RowReader:
    def __init__(self, sheet: Sheet, layout: Layout, column: int, content: Content, report: Report) -> None:
        self._layout, self._column, self._content, self._report = layout, column, content, report
        self._file = sheet.place().file
        self._sheet = sheet
        self._sections = Sections(sheet, layout)
        numbers = (self._cell(row.cells, "number") for row in layout.rows[:200])
        self._has_decimals = any(re.fullmatch(r"\d{1,2}\.\d{4}", number) for number in numbers)

    def read(self, are_accepted: bool) -> None:
        layout = self._layout
        for row in layout.rows:
            if row.cells == layout.header:
                continue
            place, besides = Place(self._file, row.line), self._sections.opened_by(row.cells)
            if besides:
                message = "the row opens a class, and the rest of it is not published: {}"
                remedy = 'give a heading a row of its own, with "Heading" as its number'
                self._report.warn(place, message, remedy, besides)
            try:
                if besides is None:
                    self._read_row(row.cells, place, are_accepted)
            except ValueError as fault:
                self._sections.pass_over(row.cells)
                self._report.warn(place, fault.args[0], _LEFT_OUT, " | ".join(filter(None, row.cells)))

    def _cell(self, cells: list[str], role: str) -> str:
        column = self._layout.columns.get(role)
        return "" if column is None else cells[column]

    def _read_row(self, cells: list[str], place: Place, are_accepted: bool) -> None:
        text, written, written_class = (
            cells[self._column],
            self._cell(cells, "number"),
            self._cell(cells, "class"),
        )
        if self._has_decimals and (decimal := re.fullmatch(r"(\d{1,2})\.(\d{1,3})", written)):
            # A spreadsheet takes 25.0050 for a fraction, and drops its last zero.
            written = f"{decimal[1]}.{decimal[2]:0<4}"
        stated = class_in(written_class)
        if written_class and not stated:
            raise ValueError("the row has no class that can be read: {}")
        self._sections.current = stated or self._sections.current
        for column in self._layout.unread:
            if _DELETION.fullmatch(plain(cells[column])):
                raise ValueError("the row is marked as deleted: {}")
            if (
                cells[column]
                and column > self._column
                and not self._layout.header[column]
                and self._is_spill(column)
            ):
                raise ValueError(
                    "the row has more cells than the others, as if a separator were not in quotes: {}"
                )
        if text[:1] == "#" and _SPREADSHEET_ERROR.fullmatch(text):
            raise ValueError("the row has a spreadsheet's error in place of its text: {}")
        code_class = class_of_code(written) if written else None
        if are_accepted or code_class:
            self._add_accepted(text, written, stated, code_class, place)
        elif number := basic_number(written, self._sections.current):
            self._add_term(number, text, cells, stated, place)
        elif (part := place_in(written)) and self._sections.current and text:
            self._add_class_text(self._sections.current, part, text)
        elif 0 < len(digits(written)) <= 4:
            raise ValueError("the row has a short number, and no class beside or above it: {}")
        else:
            raise ValueError("the row has no basic number: {}")

    def _is_spill(self, column: int) -> bool:
        """In a text file, a column that hardly any row has."""
        rows = self._layout.rows[:200]
        return not self._sheet.name and (
            any(self._layout.header) or sum(bool(r.cells[column]) for r in rows) < len(rows) / 2
        )

    def _add_accepted(
        self, text: str, code: str, stated: int | None, code_class: int | None, place: Place
    ) -> None:
        # An office's list is not grouped by class, so an empty cell is not filled from above.
        in_class = (
            stated or code_class or (int(number[:2]) if code and (number := basic_number(code)) else None)
        )
        if not text or not in_class:
            raise ValueError("the row lacks its wording or its class: {}")
        if code_class and code_class != in_class:
            raise ValueError("the class contradicts the number: {}")
        self._content.accepted.append((place, AcceptedTerm(in_class, one_line(text), code)))

    def _add_term(self, number: str, text: str, cells: list[str], stated: int | None, place: Place) -> None:
        if stated and stated != int(number[:2]):
            raise ValueError("the class contradicts the number: {}")
        if "\n" in text:
            message = "the label has a line break, which is read as a space: {}"
            self._report.warn(place, message, 'take it out, or join synonyms with " / "', one_line(text))
        is_only_language = len(self._layout.labels) == 1
        sort_cell, synonyms = (
            self._cell(cells, role) if is_only_language else "" for role in ("sort", "synonyms")
        )
        fallback = self._cell(cells, "fallback").lower()
        term = self._content.terms.setdefault(
            number, TableTerm(place, [], fallback if LANGUAGE_CODE.fullmatch(fallback) else "")
        )
        for new in (*indications(text, sort_cell), *indications(synonyms)):
            at = next((at for at, old in enumerate(term.indications) if old.label == new.label), None)
            if at is None:
                term.indications.append(new)
            elif new.sort_expression not in ("", (old := term.indications[at]).sort_expression):
                alternates = (*old.alternate_sort_expressions, new.sort_expression)
                term.indications[at] = old._replace(alternate_sort_expressions=alternates)

    def _add_class_text(self, number: int, part: str, text: str) -> None:
        if part == "heading":
            pieces = re.split(r"[;；؛](?![^()\[\]]*[)\]])", one_line(text).rstrip(".。"))
        else:
            pieces = [*map(one_line, text.splitlines())]
        texts = self._content.classes.setdefault(number, {}).setdefault(
            "introduction" if part == "note" else part, []
        )
        texts += [(piece.strip(),) for piece in pieces if piece.strip()]
