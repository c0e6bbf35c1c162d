"""Writes what changed since the version before.

engine/compare adds such steps up to compare any two versions.
"""

from collections.abc import Iterator

from ..book import addresses
from ..book.scripts import as_script
from ..book.site import Book
from ..model.changes import Change, Key
from ..model.lines import lines_in
from ..model.text import OrderedList, Subject


def step_index(book: Book) -> Iterator[tuple[str, str]]:
    """Yields the book's step file, unless it is the first version in its language."""
    if not book.earlier or not book.since_earlier:
        return
    changes = book.since_earlier
    # Another order is no change, but a later change starts from it.
    reordered = [Change(key.topic, key.subject, "reworded") for key in changes.reordered]
    data = [_record(change, book.earlier[-1], book) for change in (*changes.changes, *reordered)]
    yield as_script(book.folder + addresses.data_file("step"), data)


def _record(change: Change, earlier: Book, book: Book) -> dict[str, object]:
    """Returns a change as a `Step` of engine/compare/net.js."""

    def lines(side: Book, subject: Subject) -> list[tuple[str, str]]:
        found = lines_in(side.volume, Key(change.topic, subject))
        return [(line.role, book.wording.plain(line.text)) for line in found]

    # The letters of a list differ between its sides, so the browser marks such a text from the plain words.
    has_list = any(isinstance(node, OrderedList) for line in change.lines for node in line.text)
    has_marks = "wording" in change.stated | change.computed and not has_list
    record = {
        "topic": change.topic,
        "of": change.subject.kind,
        "was": change.kind != "added" and [change.old_subject.number, lines(earlier, change.old_subject)],
        "is": change.kind != "deleted" and [change.subject.number, lines(book, change.subject)],
        "marked": has_marks and [(line.role, book.wording.pieces(line.text)) for line in change.lines],
        "source": (change.stated or change.computed) and change.source,
        "language": change.language != book.volume.language and change.language,
        "left": change.old_group and change.old_group.split(", "),
        "joined": change.new_group and change.new_group.split(", "),
        "successors": change.successors,
    }
    return {name: value for name, value in record.items() if value}
