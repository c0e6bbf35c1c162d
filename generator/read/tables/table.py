"""This module reads one table: which sheets hold a list, and of which version and languages it is."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NoReturn

from ...accounts import by_reason
from ...model.edition import Version
from ...model.tables import TableSource
from ...problems import Place, Report, counted, fail
from .cells import FIRST_ROWS, Sheet
from .choice import Undecided
from .content import Content
from .finder import Finder
from .headers import Naming, cited_in, language_of_header, named_by, roles_of
from .known_words import plain, says
from .layout import Layout
from .ledger import open_account, pass_over, skip_sheet
from .outline import Outline, known_words, outline_of
from .rows import FOR_OWN_TERMS, NO_TEXT, RowReader, Sharing
from .sections import class_of_sheet
from .sheets import is_read_by, read_sheets, visible
from .term_columns import find_term_columns
from .translators import read_workbook, years_translated
from .values import class_by_number, class_in, digits, is_text
from .wording import flaw_of

# These are judgements, and were not measured. Among several sheets, a list has numbers in this share of its
# rows, and a cover cites the version within this many.
_LEAST_NUMBERED, _COVER_ROWS = 0.25, 20
_ADD_COLUMN = "give each term its number or its class in a column beside it"


class TableReader:
    """A reader reads one table of terms.

    `all_sources` may name the same file again, for its own terms, which are read after the official ones.
    """

    def __init__(
        self,
        source: TableSource,
        all_sources: Sequence[TableSource],
        versions: Mapping[int, Version],
        report: Report,
    ) -> None:
        self._source, self._versions, self._report = source, versions, report
        self._named = named_by(source.file)
        same_file = [other for other in all_sources if other.file.resolve() == source.file.resolve()]
        self._others = [other for other in same_file if other.holds_terms and other.setting != source.setting]
        self._has_more = not all(other.holds_terms for other in same_file)
        self.are_accepted = source.setting == "accepted_terms"
        self._contents: dict[tuple[int, str], Content] = {}

    @cached_property
    def _sheets(self) -> list[Sheet]:
        language = self._source.language or self._named.language
        return read_sheets(self._source, language, self._report, self._others)

    def year_of_workbook(self) -> int | None:
        """Returns the first version that the table translates, if it is a translators' workbook."""
        return min(years_translated(self._sheets), default=None)

    def read(self) -> list[Content]:
        """Returns a content for each version and language that the table has."""
        source, report, sheets = self._source, self._report, self._sheets
        if contents := read_workbook(sheets, source, self._versions, report):
            return contents
        outlines = {sheet.name: outline_of(sheet) for sheet in sheets}
        # A cover may cite the version for all the sheets.
        cited = {sheet.name: _cited(sheet, outlines[sheet.name]) for sheet in sheets}
        years = {each.year: each for each in cited.values() if each.year}
        for sheet in visible(sheets, report):
            outline, said = outlines[sheet.name], cited[sheet.name]
            if not said.year and len(years) == 1:
                said = years[min(years)]._replace(language=said.language)
            if outline and (len(sheets) == 1 or self._is_list(sheet, outline)):
                self._read_sheet(sheet, outline, self._naming(said, sheet))
            elif not is_read_by(sheet, self._others) or self.are_accepted:
                # A sheet that is named after a class was meant to be read.
                skip_sheet(
                    sheet, report, "it holds no list of terms", _ADD_COLUMN * bool(class_of_sheet(sheet))
                )
        if not self._contents:
            message = "the table has no rows with a number or a class and a text"
            fail(Place(str(source.file)), message, f"check that it is the right file, or {_ADD_COLUMN}")
        return list(self._contents.values())

    def _is_list(self, sheet: Sheet, outline: Outline) -> bool:
        """Says whether one of several sheets holds terms. A cover or a legend has few rows with numbers."""
        names = [sheet.name, *(outline.header.filled if outline.header else ())]
        roles = frozenset().union(*map(roles_of, names))
        if self.are_accepted:
            is_named = "heading" not in roles
        else:
            is_named = "heading" in roles or {"number", "label"} <= roles or class_of_sheet(sheet) is not None

        def has_numbers(cells: list[str]) -> bool:
            count = sum(2 if class_by_number(cell) else bool(digits(cell)) for cell in cells)
            is_padded = any(len(digits(cell)) == 4 and cell[0] == "0" for cell in cells)
            return count >= (1 if is_named else 2) or is_padded

        rows = sheet.rows[:FIRST_ROWS]
        return sum(has_numbers(row.cells) for row in rows) >= _LEAST_NUMBERED * len(rows)

    def _naming(self, said: Naming, sheet: Sheet) -> Naming:
        """Returns the sheet's language and version: by the settings, else its words, else the file's name."""
        source, named = self._source, self._named
        language = source.language or said.language or named.language
        if self.are_accepted:
            return Naming(language, source.version)
        year = source.version or said.year or named.year or self._fail_unnamed(sheet, "version")
        others = {said.year, None if source.version else named.year} - {None, year}
        if others:
            message = f"the table is read as version {year}, but it or its name says {others.pop()}"
            self._report.warn(sheet.place(), message, "correct one of them")
        edition = next((each.edition for each in (said, named) if each.year == year and each.edition), None)
        return Naming(language, year, edition)

    def _fail_unnamed(self, sheet: Sheet, what: str) -> NoReturn:
        remedy = (
            f"name it like de-2026.csv, or give its {what} under [[{self._source.setting}]] in nicepress.toml"
        )
        fail(sheet.place(), f"neither the header nor the name of the table gives its {what}", remedy)

    def _read_sheet(self, sheet: Sheet, outline: Outline, naming: Naming) -> None:
        source, report, sharing = self._source, self._report, self._sharing(sheet)
        if sharing.are_accepted and all(row.line in sharing.official_lines for row in outline.rows):
            return
        if not sharing.are_accepted and not source.allow_deletions and naming.year not in self._versions:
            _refuse_changes(sheet, outline)
        if (layout := self._layout(sheet, outline, naming, sharing)) is None:
            return
        for named, labels in layout.labels.items():
            language = named or naming.language or self._fail_unnamed(sheet, "language")
            if naming.language not in ("", language):
                message = f"the table should be in language {naming.language}, but column"
                setting = Undecided("label", [labels]).remedy(source, layout.columns)
                fail(
                    sheet.place(),
                    f"{message} {labels.column.name} says {language}",
                    f"correct its name or its header, or {setting}",
                )
            new = Content(sheet.place(), language, naming.year or 0, naming.edition, source.name)
            new.allows_deletions = source.allow_deletions
            content = self._contents.setdefault((new.year, language), new)
            what = f'the list "{source.name}"' if sharing.are_accepted else f"version {naming.year}"
            reader = RowReader(layout, labels.column.at, content, sharing, report)
            account = layout.read_rows(f"{what} in language {language}", reader.read, report)
            account.has_official_terms = not sharing.are_accepted
            if empty := by_reason(account.left_out).get(NO_TEXT):
                rows = counted(len(empty), "row has", "rows have")
                report.notice(f"{rows} no text in {language}", Place(account.name, empty[0]))
        self._warn_of_first_row(layout)
        report.notice(f"read from row {outline.rows[0].line}, {layout.described()}", sheet.place())

    def _sharing(self, sheet: Sheet) -> Sharing:
        if not self.are_accepted:
            return Sharing(False, is_read_by(sheet, self._others), has_more=self._has_more)
        file = self._source.file.resolve()
        own = (a for a in self._report.accounts if (Path(a.file).resolve(), a.sheet) == (file, sheet.name))
        official = {line for each in own if each.has_official_terms for line in (*each.read, *each.left_out)}
        return Sharing(True, official_lines=official, has_more=self._has_more)

    def _layout(self, sheet: Sheet, outline: Outline, naming: Naming, sharing: Sharing) -> Layout | None:
        """Returns the sheet's layout, or None if it has only own terms and will be read for those."""
        # Own terms that name no version are weighed against the newest that has their language.
        years = [year for year, version in self._versions.items() if naming.language in version.volumes]
        version = self._versions.get(naming.year or max(years or self._versions, default=0))
        finder = Finder(sheet, outline, self._source, version.volumes if version else {}, naming.language)
        try:
            find_term_columns(finder)
        except Undecided as undecided:
            lacks_numbers = undecided.role == "number" and all(
                each.objection or each.doubt for each in undecided.candidates
            )
            if lacks_numbers and sharing.leaves_own_terms:
                pass_over(open_account(sheet, self._report), sheet.rows, FOR_OWN_TERMS)
                return None
            advice = "name it under [[accepted_terms]] if it lists your own terms; else "
            finder.give_up(undecided, advice if lacks_numbers and not sharing.are_accepted else "")
        return finder

    def _warn_of_first_row(self, layout: Layout) -> None:
        """Warns if what was taken for the header or a title may be a term that has lost its number."""
        titles, header, rows = layout.outline
        first = header or (titles[-1] if titles and titles[-1].line + 1 == rows[0].line else None)
        if first is None or known_words(first):
            return
        if header:
            named = {plain(each) for each in self._source.columns.values() if isinstance(each, str)}
            numeric = [each for each in layout.columns if each.header and each.mostly(_has_no_words)]
            if len(numeric) > 1 or named & {*map(plain, header.filled)}:
                return
            remedy = "if it is a term, correct it; else name a column by its header in the settings"
        else:
            text = first.cells[next(iter(layout.labels.values())).column.at]
            if not (_is_words(text) or flaw_of(first.filled[0], "")) or roles_of(text):
                return
            remedy = "if it is a term, complete it; else put an empty row below it"
        message = f"the row is taken for {'the header' if header else 'a title'}, and is not published: {{}}"
        self._report.warn(layout.sheet.place(first), message, remedy, first.shown)


def _refuse_changes(sheet: Sheet, outline: Outline) -> None:
    """Fails if a column says what is to be done with most rows. A whole list says that of a few."""
    rows = outline.rows[:FIRST_ROWS]
    for column in zip(*(row.cells for row in rows), strict=True):
        if sum(says(cell, "actions", is_whole=True) for cell in column) > len(rows) / 2:
            remedy = (
                "give the whole list of that version, or its master files, and nicepress finds the changes"
            )
            fail(sheet.place(rows[0]), "this is a table of changes, and not a whole version", remedy)


def _is_words(cell: str) -> bool:
    return cell != "" and not any(map(str.isdigit, cell))


def _has_no_words(cell: str) -> bool:
    return not is_text(cell) or class_in(cell) is not None


def _cited(sheet: Sheet, outline: Outline | None) -> Naming:
    """Returns the version that a sheet cites above its rows or in its name, and the language of its name."""
    above = outline.above if outline else sheet.rows[:_COVER_ROWS]
    texts = [*(cell for row in reversed(above) for cell in row.cells), sheet.name]
    found = [naming for naming in map(cited_in, texts) if naming.year]
    # Columns of two versions side by side say nothing of which is meant.
    said = found[0] if len({naming.year for naming in found}) == 1 else Naming()
    return said._replace(language=cited_in(sheet.name).language or language_of_header(sheet.name))
