"""This module reads the rows of a sheet whose layout is known, and enters each in the account."""

import re
from collections import Counter
from collections.abc import Container
from typing import NamedTuple

from ...model.edition import LANGUAGE_CODE, AcceptedTerm, Indication
from ...problems import Report
from .cells import FIRST_ROWS, Flawed, Row, one_line
from .choice import Column
from .content import Content, TableTerm
from .layout import TOO_MANY_CELLS, Cells, Layout, check_class, check_language
from .ledger import LeftOut, Origin
from .notes import items_in
from .sections import Sections
from .values import basic_number, class_by_number, class_in, class_of_code, digits, place_in
from .wording import checked, flaw_of, indications, label_in

NO_TEXT = "the row has no text"
FOR_OWN_TERMS = "it is left to the list of own terms"
# A column is meant to be filled in every row if this share of it is. It is a judgement.
_NEARLY_FULL = 0.8
# This is what an office writes for a term of its own: nothing, a dash, or a code that begins with a letter.
_NO_BASIC_NUMBER = re.compile(r"[-–—]?|[^\W\d][\w ./-]*\d")
_DECIMAL = re.compile(r"\d{1,2}\.\d{4}")
_NAME_THE_CLASS = (
    'write it as "Class 25", or add a column of classes; until then the rows below have no class'
)
_GIVE_HEADING_A_ROW = 'give a heading a row of its own, with "Heading" as its number'
_MAY_BE_OWN = "correct it, or name the file under [[accepted_terms]] too if such rows are your own terms"


class Sharing(NamedTuple):
    """A sharing says how a sheet with both official and own terms is divided between its two readings.

    The first reading `leaves_own_terms`. In the second, the rows `are_accepted`, except the `official_lines`.
    """

    are_accepted: bool
    leaves_own_terms: bool = False
    official_lines: Container[int] = ()
    # The sheet is also read for groups or notes.
    has_more: bool = False


def _is_in_every_row(column: Column) -> bool:
    """Says whether the column is meant to be filled in every row, and not once for the rows below."""
    share = len(column.filled) / max(1, len(column.sample))
    return share >= _NEARLY_FULL or (share > 0.5 and len(set(column.filled)) < len(column.filled))


class RowReader:
    """This class reads one column of labels into the content."""

    def __init__(
        self, layout: Layout, column: int, content: Content, sharing: Sharing, report: Report
    ) -> None:
        self._layout, self._column, self._content = layout, column, content
        self._sharing, self._report = sharing, report
        self._sections = Sections(layout)
        classes = layout.column("class") if sharing.are_accepted else None
        stated = (class_in(row.cells[classes.at]) for row in layout.outline.rows) if classes else ()
        self._rows_of_class = Counter(stated)
        rows, header = layout.outline.rows, layout.outline.header
        number = layout.column("number")
        self._has_decimals = number and any(_DECIMAL.fullmatch(r.cells[number.at]) for r in rows[:FIRST_ROWS])
        # Only where a class is written once for the rows below it does an empty cell mean the same again.
        self._repeats_class = "class" in layout.roles and _is_in_every_row(layout.roles["class"].column)
        # In a text file, a separator that is not in quotes cuts a label and pushes its rest to the right.
        is_text_file = not layout.sheet.name
        usual = header.length if header else Counter(row.length for row in rows).most_common(1)[0][0]
        self._longest = usual if is_text_file else len(rows[0].cells)
        self._overflow = [
            each.at
            for each in layout.free
            if is_text_file and each.at > column and not each.header
            if header or len(each.filled) < len(each.sample) / 2
        ]

    def read(self, row: Row, cells: Cells, origin: Origin) -> None:
        """Enters the row in the account, and what it says in the content. Raises LeftOut."""
        sharing, text = self._sharing, row.cells[self._column]
        # In a list that gives each row its class, a class alone is a row that has lost its wording.
        is_stated = sharing.are_accepted and self._repeats_class and digits(cells["class"])
        if row.line in sharing.official_lines:
            origin.pass_over("it is read as an official term")
        elif sharing.has_more and not (text or cells["number"]) and row.has_several:
            origin.pass_over("it is left to the groups or notes")
        elif is_stated or (besides := self._sections.opened_by(row.cells)) is None:
            try:
                self._read_row(row, cells, origin)
            except LeftOut:
                self._sections.pass_over(row.cells)
                raise
        elif besides and (row.has_several or not sharing.are_accepted):
            reason = "the row opens a class, and the rest of it is not published"
            remedy = "keep only the class in this row" if sharing.are_accepted else _GIVE_HEADING_A_ROW
            origin.refuse(self._report, reason, besides, remedy)
        else:
            origin.pass_over("it names the class of the rows below")

    def _read_row(self, row: Row, cells: Cells, origin: Origin) -> None:
        text, written, written_class = row.cells[self._column], cells["number"], cells["class"]
        stated = class_in(written_class)
        self._sections.current = stated or self._sections.current
        if (
            self._sharing.leaves_own_terms
            and _NO_BASIC_NUMBER.fullmatch(written)
            and not self._layout.holds_headings
        ):
            origin.pass_over(FOR_OWN_TERMS)
            return
        if written_class and not stated:
            raise LeftOut("the row has no class that can be read")
        if isinstance(flawed := written, Flawed) or isinstance(flawed := written_class, Flawed):
            raise LeftOut(f"the row has {flawed.flaw.replace('its text', 'its number')}")
        self._check_other_cells(row)
        check_language(cells, self._content.language)
        if self._has_decimals and (decimal := re.fullmatch(r"(\d{1,2})\.(\d{1,3})", written)):
            # A spreadsheet takes 25.0050 for a fraction, and drops its last zero.
            written = f"{decimal[1]}.{decimal[2]:0<4}"
        in_class = stated or (None if self._repeats_class else self._sections.current)
        if self._sharing.are_accepted or class_of_code(written):
            # Nothing but the row above gives such a term its class, so none must be overlooked.
            is_below = "class" not in self._layout.roles and not class_by_number(written)
            if is_below and self._sections.may_be_opened_by(row.cells):
                raise LeftOut("the row may open a class, but names none for certain", _NAME_THE_CLASS)
            self._add_accepted(text, written, stated, origin)
        elif (
            part := "heading" if self._layout.holds_headings else "" if digits(written) else place_in(written)
        ):
            self._add_class_text(in_class, part, text, origin)
        elif number := basic_number(written, in_class):
            check_class(stated, number)
            self._add_term(number, text, cells, origin)
        elif 0 < len(digits(written)) <= 4 and not in_class:
            raise LeftOut("the row has a short number, and no class beside or above it")
        else:
            raise LeftOut("the row has no basic number", _MAY_BE_OWN if stated and not written else "")

    def _check_other_cells(self, row: Row) -> None:
        cells = row.cells
        self._layout.check_not_deleted(row)
        is_too_long = row.length > self._longest and any(cells[self._column + 1 :])
        if is_too_long or any(map(cells.__getitem__, self._overflow)):
            raise LeftOut(TOO_MANY_CELLS)

    def _add_accepted(self, text: str, code: str, stated: int | None, origin: Origin) -> None:
        # An office's list need not be grouped by class, so an empty cell is not filled from above.
        above = None if "class" in self._layout.roles else self._sections.current
        in_class = stated or class_by_number(code) or above
        if not text or not in_class:
            raise LeftOut("the row lacks its wording or its class")
        if class_of_code(code):
            check_class(stated, code)
        code = code if any(map(str.isalnum, code)) else ""
        labels = [one_line(checked(text, self._content.language))]
        if not code and self._rows_of_class[in_class] == 1 and (pieces := items_in(text))[1:]:
            # A class with one row has its whole list in it.
            labels = pieces
        elif "\n" in text:
            label_in(text, self._content.language, origin, self._report)
        self._content.accepted += [(origin, AcceptedTerm(in_class, label, code)) for label in labels]
        what = f"{len(labels):,} own terms" if labels[1:] else f"own term {code}".strip()
        origin.take(f"{what} in class {in_class}", "; ".join(labels))

    def _add_term(self, number: str, text: str, cells: Cells, origin: Origin) -> None:
        content = self._content
        content.listed.setdefault(number, origin)
        sort_cell, synonyms = cells["sort"], cells["synonyms"]
        label = text and label_in(text, content.language, origin, self._report)
        sort_cell = (
            sort_cell if sort_cell in label and type(sort_cell) is str else self._beside(sort_cell, origin)
        )
        found = [*indications(label, sort_cell), *indications(one_line(self._beside(synonyms, origin)))]
        if not found:
            origin.leave_out(NO_TEXT)
            return
        fallback = cells["fallback"].lower()
        term = content.terms.setdefault(
            number, TableTerm(fallback if LANGUAGE_CODE.fullmatch(fallback) else "")
        )
        term.origins.append(origin)
        for new in found:
            old = term.indications.setdefault(new.label, new)
            if new.sort_expression not in ("", old.sort_expression, *old.alternate_sort_expressions):
                alternates = (*old.alternate_sort_expressions, new.sort_expression)
                term.indications[new.label] = Indication(old.label, old.sort_expression, alternates)
        origin.take(f"term {number}", " / ".join(each.label for each in found))

    def _beside(self, cell: str, origin: Origin) -> str:
        """Returns a synonym or sort expression, or warns and returns "" if it is no wording."""
        if cell and (flaw := flaw_of(cell, self._content.language)):
            message = f"a cell beside the label has {flaw}, and is not read: {{}}"
            self._report.warn(origin.place, message, "correct it, or empty it", cell)
            return ""
        return cell

    def _add_class_text(self, number: int | None, part: str, text: str, origin: Origin) -> None:
        if not number or not text:
            raise LeftOut(f"the {part} lacks its text or its class")
        checked(text, self._content.language)
        pieces = items_in(text) if part == "heading" else [*map(one_line, text.splitlines())]
        whole = self._content.class_text(number, "introduction" if part == "note" else part)
        whole.origins.append(origin)
        whole.items += [(piece.strip(),) for piece in pieces if piece.strip()]
        origin.take(f"{part} of class {number}", one_line(text))
