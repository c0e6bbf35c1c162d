"""Lists WIPO's information files and an office's notes together, for the index, the PDF and the download."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .. import limits
from ..model.lines import information_lines
from ..model.office import Note
from ..model.pictures import Illustration, Image
from ..model.text import Rich, Subject, SubjectKind, bare
from . import addresses
from .groups import text_bytes
from .site import Book

# These are an estimate of the markup round an entry or a picture, and the most characters shown of a text.
_ENTRY_BYTES, _SHOWN = 260, 165


class Entry(NamedTuple):
    """An entry is one file or note.

    `source` is empty for WIPO's, and `number` is a basic number or a code.
    """

    class_number: int
    kind: SubjectKind
    number: str
    title: str
    source: str
    address: str
    texts: list[Rich]
    illustrations: list[Illustration]
    written_for: int | None = None


class Shown(NamedTuple):
    """This is a picture in the index's gallery."""

    entry: Entry
    legend: Rich
    image: Image


class IndexPage(NamedTuple):
    """This is one page of the index, with its entries by class."""

    address: str
    by_class: dict[int, list[Entry]]
    gallery: list[Shown]


def group_pages(book: Book) -> dict[str, str]:
    """Returns the page of each office's group that has a note, by its code."""
    subjects = (key for key in (*book.volume.information, *book.notes_on) if not isinstance(key, str))
    codes = [key for key in book.notes_on if isinstance(key, str)]
    return addresses.group_information_pages(codes, {*map(addresses.information_page, subjects)})


def _notes_with_addresses(book: Book) -> Iterator[tuple[Note, str]]:
    """Yields each note with the address of its page, and an anchor if the note stands under a wording."""
    pages = group_pages(book)
    for key, notes in book.notes_on.items():
        page = pages[key] if isinstance(key, str) else addresses.information_page(key)
        for at, note in enumerate(notes, 1):
            yield note, f"{page}#note-{at}" if note.wordings else page


def entries(book: Book) -> list[Entry]:
    """Returns the entries by class: its own, then those of its groups, its terms and other wordings.

    WIPO's go before an office's.
    """
    volume, found = book.volume, []

    def described(subject: Subject) -> tuple[int, SubjectKind, str, str]:
        title = volume.terms[subject.number].wording if subject.kind == "term" else ""
        number = "" if subject.kind == "class" else subject.number
        return (
            subject.class_number,
            subject.kind,
            number,
            title or book.wording.plain(volume.name_of(subject)),
        )

    for subject, file in volume.information.items():
        lines = information_lines(file)
        texts = [line.text for line in lines if line.role != "illustrations" and not line.picture]
        found.append(
            Entry(*described(subject), "", addresses.information_page(subject), texts, file.all_illustrations)
        )
    for note, address in _notes_with_addresses(book):
        if note.subject:
            number, kind, shown, title = described(note.subject)
        else:
            group = volume.office_group(note.group)
            number, kind, shown, title = group.classes[0], "group", note.group, bare(group.title)
        about = number, kind, shown, "; ".join(note.wordings) or title
        found.append(Entry(*about, note.source, address, note.texts, note.illustrations, note.written_for))
    rank = book.ordered.ranks()

    def place(entry: Entry) -> tuple[object, ...]:
        is_wording = entry.kind == "class" and entry.title != ""
        order = (rank[entry.number],) if entry.kind == "term" else ()
        return entry.class_number, is_wording, entry.kind, order, addresses.natural_key(entry.number)

    return sorted(found, key=place)


def gallery(listed: Iterable[Entry]) -> list[Shown]:
    """Returns each picture with its legend, once for each source that shows it."""
    found: dict[tuple[str, str], Shown] = {}
    for entry in listed:
        for each in entry.illustrations:
            if each.picture:
                image = each.picture.shown
                found.setdefault((entry.source, image.name), Shown(entry, each.legend, image))
    return [*found.values()]


def index_pages(book: Book) -> list[IndexPage]:
    """Divides the entries, and then the gallery, into pages that each stay under a megabyte."""
    listed, pages, used = entries(book), [IndexPage(addresses.INFORMATION_INDEX, {}, [])], 0

    def page_for(entry: Entry, *texts: str) -> IndexPage:
        nonlocal used
        size = _ENTRY_BYTES + text_bytes(entry.address, entry.number, entry.source * 2, *texts)
        if used and used + size > limits.PAGE_BYTES:
            pages.append(IndexPage(addresses.information_index(len(pages) + 1), {}, []))
            used = 0
        used += size
        return pages[-1]

    for entry in listed:
        texts = (text[:_SHOWN] for text in (entry.title, *map(book.wording.plain, entry.texts[:1])))
        page_for(entry, *texts).by_class.setdefault(entry.class_number, []).append(entry)
    for shown in gallery(listed):
        page_for(shown.entry, book.wording.plain(shown.legend)).gallery.append(shown)
    return pages
