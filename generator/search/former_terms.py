"""Writes what became of the terms of earlier versions, as engine/history/ reads it.

An entry is one change of one term, with the labels that the term lost by it and the number that it has
today. So the browser can follow a wording from any version, and need not add up the changes of each year.
"""

from collections.abc import Iterator
from typing import Any

from ..book import addresses
from ..book.scripts import as_script
from ..book.site import Book
from ..changes.history import Event


def former_index(book: Book) -> tuple[str, str]:
    """Returns the address and script of a volume's former terms. Later versions play no part."""
    entries = [*_entries(book, book)]
    # Another language may reach further back, or have a version that this one lacks.
    known = {(entry["number"], entry["now"]) for entry in entries}
    reach = min([(book.earlier or [book])[0].volume.year, *(entry["since"] for entry in entries)])
    guide = max(book.site.books_of(book.volume.year), key=lambda each: (len(each.earlier), each is book))
    for entry in _entries(guide, book) if guide is not book else ():
        is_told = (
            entry["year"] > reach if entry["kind"] == "reworded" else (entry["number"], entry["now"]) in known
        )
        if not is_told:
            entries.append(_borrowed(entry, guide, book))
    entries += _corrected(book)
    return as_script(book.folder + addresses.data_file("former"), entries)


def _entries(told_by: Book, book: Book) -> Iterator[dict[str, Any]]:
    """Yields the changes that one language's history has, with the dates in the words of `book`."""
    year = book.volume.year
    for life, event in told_by.history.events_until(year):
        number, now, deletion = event.change.old_subject.number, life.number_in(year), life.deletion_by(year)
        if event.change.kind == "added" or not (labels := _labels_lost(event, told_by, now)):
            continue
        in_class = (
            e for e in life.events if e.year <= year and e.change.old_subject.number[:2] == number[:2]
        )
        successors = told_by.successors(deletion or event)
        entry: dict[str, Any] = {
            "number": number,
            "kind": "deleted" if deletion else "reworded" if now == number else "transferred",
            "since": event.since,
            "year": event.year,
            "when": book.when(deletion or event),
            "now": now,
            "labels": labels,
            "successors": [each[1:] for each in successors if deletion or each.lost_label in labels],
        }
        # These are left out where they say nothing new, since every search loads this file.
        extras = {
            "until": (max(each.year for each in in_class), event.year),
            "last": (deletion.change.old_subject.number if deletion else number, number),
            "was": (event.change.old_labels or labels, labels),
        }
        entry |= {name: value for name, (value, usual) in extras.items() if value != usual}
        if event.change.author != "original":
            yield entry
            continue
        # These labels are the original's. The translation's own are lost too, if it has not followed.
        own = {name: value for name, value in entry.items() if name != "was"}
        yield own | {"language": event.change.language, "today": event.change.new_labels}
        earlier, today = told_by.in_year(event.since), told_by.volume.terms.get(now)
        was = earlier.volume.terms.get(number) if earlier else None
        if was and (
            lost := [each for each in was.labels if not (today and each in today.labels and now == number)]
        ):
            yield own | {"labels": lost}


def _corrected(book: Book) -> Iterator[dict[str, Any]]:
    """Yields the labels that corrections have replaced, in this version or an earlier one."""
    year = book.volume.year
    for then in (*book.earlier, book):
        for correction in then.corrections:
            change, since = correction.change, then.volume.year
            if change.topic != "term" or change.kind == "added":
                continue
            number = change.old_subject.number
            now = "" if change.kind == "deleted" else book.history.follow(change.subject.number, since, year)
            if not (labels := _labels_lost(Event(since, since, change), book, now)):
                continue
            life = book.history.of(change.subject.number, since) if now != change.subject.number else None
            later = [event for event in life.events if since < event.year <= year] if life else []
            corrected = book.captions("page_when_corrected", date=book.captions.date(correction.date))
            yield {
                "number": number,
                "kind": "deleted" if not now else "reworded" if now == number else "transferred",
                "year": later[-1].year if later else since,
                # A filing under the corrected version may be older than the correction.
                "until": later[-1].year if later else since + 1,
                "when": book.when(later[-1]) if later else corrected,
                "now": now,
                "labels": labels,
                "successors": [],
                "address": then.folder + addresses.correction_entry(correction),
            }


def _borrowed(entry: dict[str, Any], guide: Book, book: Book) -> dict[str, Any]:
    """A term that moved is known by its labels of today. Any other change keeps the guide's language."""
    own, theirs = (each.volume.terms.get(entry["now"]) for each in (book, guide))
    entry = {name: value for name, value in entry.items() if name != "was"}
    if own and entry["kind"] == "transferred":
        return entry | {"labels": own.labels}
    return entry | {"language": guide.volume.language, "today": theirs.labels if theirs else []}


def _labels_lost(event: Event, book: Book, now: str) -> list[str]:
    change = event.change
    if change.kind == "deleted" or change.old_number:
        return change.old_labels or [change.old_subject.number]
    kept = {*change.new_labels, *(book.volume.terms[now].labels if now in book.volume.terms else ())}
    return [label for label in change.old_labels if label not in kept]
