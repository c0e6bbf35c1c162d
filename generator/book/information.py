"""Lists WIPO's information files and an office's notes together, for the index, the PDF and the download."""

from typing import NamedTuple

from ..model.lines import information_lines
from ..model.office import Note
from ..model.pictures import Illustration
from ..model.text import Rich, Subject, SubjectKind, bare
from . import addresses
from .site import Book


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


def note_address(note: Note, book: Book) -> str:
    """Returns the address of the note's page, with an anchor if the note stands under a wording."""
    if note.subject is None:
        return addresses.group_information_page(note.group)
    page = addresses.information_page(note.subject)
    return f"{page}#note-{book.notes_on[note.subject].index(note) + 1}" if note.wordings else page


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
    for note in book.notes:
        if note.subject:
            number, kind, shown, title = described(note.subject)
        else:
            group = volume.office_group(note.group)
            number, kind, shown, title = group.classes[0], "group", note.group, bare(group.title)
        about = number, kind, shown, "; ".join(note.wordings) or title
        address = note_address(note, book)
        found.append(Entry(*about, note.source, address, note.texts, note.illustrations, note.written_for))
    rank = book.ordered.ranks()

    def place(entry: Entry) -> tuple[object, ...]:
        is_wording = entry.kind == "class" and entry.title != ""
        order = (rank[entry.number],) if entry.kind == "term" else ()
        return entry.class_number, is_wording, entry.kind, order, addresses.natural_key(entry.number)

    return sorted(found, key=place)
