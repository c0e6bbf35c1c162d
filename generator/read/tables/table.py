"""Reads one table: which sheets hold the list, and of which version and languages it is."""

from collections.abc import Mapping
from typing import NoReturn

from ...model.edition import Version
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from .cells import Sheet, read_sheets
from .content import Content
from .headers import Naming, cited_in, language_of_header, named_by
from .layout import Layout, LayoutFinder, start_of_data
from .rows import RowReader
from .translators import key_header, read_translation
from .values import basic_number, class_of_code, digits


def read_table(source: TableSource, versions: Mapping[int, Version], report: Report) -> list[Content]:
    place, named = Place(str(source.file)), named_by(source.file)
    sheets = read_sheets(source, source.language or named.language, report)
    if source.sheet:
        names = ", ".join(sheet.name for sheet in sheets)
        sheets = [
            sheet for sheet in sheets if sheet.name.casefold() == source.sheet.casefold() or not sheet.name
        ]
        if not sheets:
            fail(place, f'there is no sheet "{source.sheet}"', f"choose among {names}")
    for sheet in sheets:
        if header := key_header(sheet):
            content = read_translation(sheet, *header, versions, report)
            if (source.language or content.language, source.version or content.year) != (
                content.language,
                content.year,
            ):
                fail(place, f"the workbook is for {content.language} {content.year}", "correct the settings")
            return [content]

    contents: dict[tuple[int, str], Content] = {}
    starts = [start_of_data(sheet) for sheet in sheets]
    # A cover may cite the version for all the sheets.
    cited = [_cited(sheet, start) for sheet, start in zip(sheets, starts, strict=True)]
    years = {each.year: each for each in cited if each.year}
    lists = [
        sheet
        for sheet, start in zip(sheets, starts, strict=True)
        if start is not None and _is_list(sheet, source, len(sheets))
    ]
    for sheet, start, own in zip(sheets, starts, cited, strict=True):
        if sheet not in lists or start is None:
            if sheet.rows and lists:
                why = "it is hidden" if sheet.is_hidden else "it holds no list of terms"
                report.notice(f"the sheet is not read: {why}", sheet.place())
            continue
        said = own if own.year or len(years) != 1 else years[min(years)]._replace(language=own.language)
        _read_sheet(
            sheet,
            start,
            source,
            _naming(source, said, named, sheet, versions, report),
            versions,
            contents,
            report,
        )
    if not contents:
        fail(
            place,
            "the table has no rows with a number or a class and a text",
            "check that it is the right file",
        )
    return list(contents.values())


def _cited(sheet: Sheet, start: int | None) -> Naming:
    texts = [
        *(cell for row in reversed(sheet.rows[: 20 if start is None else start]) for cell in row.cells),
        sheet.name,
    ]
    found = [naming for naming in map(cited_in, texts) if naming.year]
    # Columns of two versions side by side say nothing of which is meant.
    said = found[0] if len({naming.year for naming in found}) == 1 else Naming()
    return said._replace(language=cited_in(sheet.name).language or language_of_header(sheet.name))


def _is_list(sheet: Sheet, source: TableSource, among: int) -> bool:
    """Among several sheets, a cover or a legend has few rows with numbers."""
    if among == 1:
        return True

    def has_numbers(cells: list[str]) -> bool:
        count = sum(2 if basic_number(cell) or class_of_code(cell) else bool(digits(cell)) for cell in cells)
        return count >= (1 if source.holds_accepted_terms else 2) or any(
            len(digits(cell)) == 4 and cell[0] == "0" for cell in cells
        )

    rows = sheet.rows[:200]
    return not sheet.is_hidden and sum(has_numbers(row.cells) for row in rows) >= len(rows) / 4


def _naming(
    source: TableSource,
    said: Naming,
    named: Naming,
    sheet: Sheet,
    versions: Mapping[int, Version],
    report: Report,
) -> Naming:
    """The settings decide, then what the sheet says, then the file's name."""
    if source.holds_accepted_terms:
        return Naming(
            source.language or said.language or named.language, source.version or max(versions, default=0)
        )
    year = source.version or said.year or named.year
    if year is None:
        _fail_unnamed(sheet, "version")
    if other := next(
        (each for each in (said.year, None if source.version else named.year) if each not in (None, year)),
        None,
    ):
        report.warn(
            sheet.place(),
            f"the table is read as version {year}, but it or its name says {other}",
            "correct one of them",
        )
    edition = next((each.edition for each in (said, named) if each.year == year and each.edition), None)
    return Naming(source.language or said.language or named.language, year, edition)


def _fail_unnamed(sheet: Sheet, what: str) -> NoReturn:
    remedy = f"name it like de-2026.csv, or give its {what} under [[tables]] in nicepress.toml"
    fail(sheet.place(), f"neither the header nor the name of the table gives its {what}", remedy)


def _read_sheet(
    sheet: Sheet,
    start: int,
    source: TableSource,
    naming: Naming,
    versions: Mapping[int, Version],
    contents: dict[tuple[int, str], Content],
    report: Report,
) -> None:
    year = naming.year or 0
    originals = [volume.terms for volume in versions[year].volumes.values()] if year in versions else []
    layout = LayoutFinder(sheet, start, source, originals).find(naming.language)
    for language, column in layout.labels.items():
        if language and naming.language and language != naming.language:
            message = (
                f"the table should be in language {naming.language}, but column "
                f"{layout.name_of(column)} says {language}"
            )
            fail(
                sheet.place(),
                message,
                'correct its name or its header, or name the column, as columns = { label = "C" }',
            )
        language = language or naming.language or _fail_unnamed(sheet, "language")
        content = contents.setdefault(
            (year, language), Content(sheet.place(), language, year, naming.edition, source.name)
        )
        RowReader(sheet, layout, column, content, report).read(source.holds_accepted_terms)
    report.notice(_described(sheet, start, layout), sheet.place())


def _described(sheet: Sheet, start: int, layout: Layout) -> str:
    read = {**layout.columns, **{f"label {code}".strip(): column for code, column in layout.labels.items()}}
    parts = [
        f"read from row {sheet.rows[start].line}",
        *(f"{role} in {layout.name_of(c)}" for role, c in read.items()),
    ]
    unread = ", ".join(map(layout.name_of, layout.unread))
    return ", ".join(parts) + (f"; not read: {unread}" if unread else "")
