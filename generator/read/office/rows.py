"""Tables of groups and of notes share this way to their rows, and to the term that a row means."""

from collections.abc import Callable
from functools import partial

from ...keyed import by_key
from ...model.edition import Version, Volume
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from ..tables.cells import Flawed, Row, one_line
from ..tables.choice import Undecided
from ..tables.finder import Finder
from ..tables.headers import roles_of
from ..tables.layout import TOO_MANY_CELLS, Cells, check_language
from ..tables.ledger import LeftOut, Origin, skip_sheet
from ..tables.outline import Outline, known_words, outline_of
from ..tables.sheets import read_sheets, visible
from ..tables.values import class_in
from ..tables.wording import checked


def read_rows(
    source: TableSource,
    version: Version,
    language: str,
    find: Callable[[Finder], None],
    read_row: Callable[[Cells, Origin], None],
    report: Report,
    begin_row: Callable[[Cells], None] = lambda _: None,
) -> None:
    """Calls `find` with the finder of each sheet, and then `read_row` with each of that sheet's rows.

    `begin_row` sees each row first, even one that is then left out.
    """

    def read(finder: Finder, row: Row, cells: Cells, origin: Origin) -> None:
        begin_row(cells)
        finder.check_not_deleted(row)
        if flawed := next((cell for cell in cells.values() if isinstance(cell, Flawed)), None):
            raise LeftOut(f"the row has {flawed.flaw}")
        if finder.is_wider_than_header(row):
            raise LeftOut(TOO_MANY_CELLS)
        check_language(cells, language)
        read_row(cells, origin)

    what = f'the {source.setting} "{source.name}" of {version.year} in language {language}'
    sheets, is_any_read = read_sheets(source, language, report), False
    for sheet in visible(sheets, report):
        if outline := outline_of(sheet, needs_numbers=False):
            finder = Finder(sheet, _with_numbered_header(outline), source, version.volumes, language)
            try:
                find(finder)
            except Undecided as undecided:
                # Of several sheets, one that has no such column at all is a cover or a legend.
                if undecided.candidates or len(sheets) == 1:
                    finder.give_up(undecided)
            else:
                finder.read_rows(what, partial(read, finder), report)
                report.notice(f"read as {source.setting}: {finder.described()}", sheet.place())
                is_any_read = True
                continue
        skip_sheet(sheet, report, f"it holds no {source.setting}")
    if not is_any_read:
        remedy = "check the file, and the sheet in the settings"
        fail(Place(str(source.file)), f"no sheet holds {source.setting}", remedy)


def _with_numbered_header(outline: Outline) -> Outline:
    """Finds a header such as "number, group 1, group 2", whose figures make it look like a row."""
    first, *rest = outline.rows
    stems = [cell.rstrip("0123456789") for cell in first.filled if cell[-1].isdigit()]
    is_numbered = (
        stems[1:] and len({stem.casefold() for stem in stems}) == 1 and "group" in roles_of(stems[0])
    )
    has_header = outline.header and known_words(outline.header) > 1
    return Outline(outline.above, first, rest) if is_numbered and rest and not has_header else outline


def stated_class(cells: Cells, volume: Volume) -> int | None:
    """Returns the class that the row gives, if any. Raises LeftOut if it is no class of the volume."""
    number = class_in(cells["class"])
    if cells["class"] and number not in volume.classes:
        raise LeftOut("the row has no class of this version")
    return number


def stated_wording(cell: str, volume: Volume) -> str:
    """Returns the cell on one line. Raises LeftOut if it is neither empty nor wording."""
    return one_line(cell and checked(cell, volume.language))


class Labels:
    """This index finds a volume's terms by their labels, apart from case and asterisks."""

    def __init__(self, volume: Volume) -> None:
        self._by_label = by_key(
            (key, n) for n, term in volume.terms.items() for key in {*map(_key, (*term.labels, term.wording))}
        )

    def numbers(self, label: str, in_class: int | None) -> list[str]:
        """Returns the basic numbers of the terms that have the label, within the class if one is given."""
        return [number for number in self._by_label[_key(label)] if in_class in (None, int(number[:2]))]


def _key(label: str) -> str:
    return " ".join(label.replace("*", "").replace("’", "'").casefold().split())
