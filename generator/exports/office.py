"""Writes groups.csv and information.csv, in which a column tells WIPO's rows from an office's."""

from collections.abc import Iterator

from ..book import addresses
from ..book.information import entries
from ..book.site import Book
from ..model.text import Subject
from .spreadsheets import Row, as_csv, for_excel, with_state

_WIPO = "WIPO"
_GROUP_COLUMNS = ("source", "group", "title", "parent", "class", "basic_number", "own_code", "label")
_INFORMATION_COLUMNS = ("source", "class", "about", "number", "title", "text", "pictures", "written_for")


def group_and_information_tables(book: Book) -> Iterator[tuple[str, bytes]]:
    """Yields each of the two files, if the volume has any rows for it."""
    for name, columns, rows in (
        ("groups.csv", _GROUP_COLUMNS, [*_group_rows(book)]),
        ("information.csv", _INFORMATION_COLUMNS, [*_information_rows(book)]),
    ):
        if rows:
            yield (
                book.folder + addresses.download(name),
                for_excel(as_csv(*with_state(columns, rows, book.corrected_on))),
            )


def _group_rows(book: Book) -> Iterator[Row]:
    """Yields a row for each member, and for a group with none a row for each of its classes."""
    volume = book.volume
    for source, groups in ((_WIPO, volume.groups), *((each.name, each.groups) for each in volume.groupings)):
        for code, group in groups.items():
            start = (source, code, book.wording.plain(group.title), group.parent)
            for number in group.members:
                yield *start, int(number[:2]), number, "", volume.terms[number].wording
            for term in group.own_members:
                yield *start, term.class_number, "", term.code, term.label
            if not (group.members or group.own_members):
                for in_class in group.classes or (Subject("group", code).class_number,):
                    yield *start, in_class, "", "", ""


def _information_rows(book: Book) -> Iterator[Row]:
    for entry in entries(book) if book.volume.information or book.notes else ():
        text = "\n".join(map(book.wording.plain, entry.texts))
        pictures = " ".join(
            addresses.image_file(each.picture.full) for each in entry.illustrations if each.picture
        )
        yield (
            entry.source or _WIPO,
            entry.class_number,
            entry.kind,
            entry.number,
            entry.title,
            text,
            pictures,
            entry.written_for or "",
        )
