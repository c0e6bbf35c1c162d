"""Writes what changed since the version before.

engine/compare adds such steps up to compare any two versions. A version that lacks some texts has no steps
for them, so the versions on either side of it get a bridge, which compares those texts directly.
"""

from collections.abc import Iterator
from dataclasses import replace

from ..book import addresses
from ..book.scripts import as_script
from ..book.site import Book
from ..book.spans import Span
from ..changes import compared
from ..changes.coverage import GROUPS
from ..model.changes import Change, Key
from ..model.lines import lines_in
from ..model.text import OrderedList, Subject


def step_index(book: Book) -> Iterator[tuple[str, str]]:
    """Yields the book's step file and its bridges, unless it is the first version in its language."""
    if not book.earlier or not book.since_earlier:
        return
    changes = book.since_earlier
    # Another order is no change, but a later change starts from it.
    reordered = [Change(key.topic, key.subject, "reworded") for key in changes.reordered]
    data = [_record(change, book.earlier[-1], book) for change in (*changes.changes, *reordered)]
    yield as_script(book.folder + addresses.data_file("step"), data)
    for span in book.spans:
        if span.bridged:
            address = book.folder + addresses.data_file(f"bridge-{span.earlier.volume.year}")
            yield as_script(address, _bridge(span, book))


def _bridge(span: Span, book: Book) -> dict[str, object]:
    """Returns the span's bridged texts and their changes, as a `Bridge` of engine/compare/net.js."""
    steps = []
    for change in compared(span.earlier.volume, book.volume).changes:
        if change.key in span.bridged or (change.topic, (change.subject.kind, "")) in span.bridged:
            steps.append(_record(change, span.earlier, book))
        elif GROUPS in span.bridged and (change.old_group or change.new_group):
            # The steps tell all else of this term, so this one only takes it from group to group.
            regrouping = replace(change, old_number="", lines=(), computed=frozenset(["groups"]))
            steps.append(_record(regrouping, book, book))
    texts = [f"{topic} {subject.kind} {subject.number}" for topic, subject in span.bridged]
    return {"texts": texts, "steps": steps}


def _record(change: Change, earlier: Book, book: Book) -> dict[str, object]:
    """Returns a change as a `Step` of engine/compare/net.js."""

    def lines(side: Book, subject: Subject) -> list[tuple[str, str]]:
        found = lines_in(side.volume, Key(change.topic, subject))
        return [(line.role, book.wording.plain(line.text)) for line in found]

    old = change.old_subject
    # An information file goes by its term's number of today, but its old text stands under the old one.
    if change.topic == "information" and old.kind == "term" and change.kind == "reworded":
        life = book.history.of(old.number, book.volume.year)
        old = Subject("term", life.number_in(earlier.volume.year) or old.number) if life else old
    # The letters of a list differ between its sides, so the browser marks such a text from the plain words.
    has_list = any(isinstance(node, OrderedList) for line in change.lines for node in line.text)
    has_marks = "wording" in change.stated | change.computed and not has_list
    record = {
        "topic": change.topic,
        "of": change.subject.kind,
        "was": change.kind != "added" and [change.old_subject.number, lines(earlier, old)],
        "is": change.kind != "deleted" and [change.subject.number, lines(book, change.subject)],
        "marked": has_marks and [(line.role, book.wording.pieces(line.text)) for line in change.lines],
        "source": (change.stated or change.computed) and change.source,
        "language": change.language != book.volume.language and change.language,
        "left": change.old_group and change.old_group.split(", "),
        "joined": change.new_group and change.new_group.split(", "),
        "successors": change.successors,
    }
    return {name: value for name, value in record.items() if value}
