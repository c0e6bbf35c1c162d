"""A volume's terms, its former terms and an office's own, in the form that engine/indexes.js reads."""

from collections.abc import Iterator
from itertools import groupby

from ..book import addresses
from ..book.scripts import ACCEPTED_TERMS_A_PART, as_script
from ..book.site import Book
from ..changes.history import Event


def term_index(book: Book) -> tuple[str, str]:
    """A term is [step from the previous number, label, synonym…]: steps gzip far better than numbers."""
    volume = book.volume
    terms: list[list[object]] = []
    previous = 0
    for number, term in volume.terms.items():
        terms.append([int(number) - previous, *term.labels])
        previous = int(number)
    data = {
        "classes": {n: {"kind": c.kind, "heading": book.headings[n]} for n, c in volume.classes.items()},
        "terms": terms,
        "fallbacks": {
            n: term.language for n, term in volume.terms.items() if term.language != volume.language
        },
    }
    return as_script(book.folder + addresses.data_file("terms"), data)


def former_index(book: Book) -> tuple[str, str]:
    """What terms were called and numbered before. Later versions play no part."""
    year = book.volume.year
    entries = []
    for life, event in book.history.events_until(year):
        number, now, deletion = event.change.old_subject.number, life.number_in(year), life.deletion_by(year)
        if event.change.kind != "added" and (labels := _labels_lost(event, book, now)):
            successors = book.successors(deletion or event)
            entries.append(
                {
                    "number": number,
                    "kind": "deleted" if deletion else "reworded" if now == number else "transferred",
                    "year": event.year,
                    "when": book.when(deletion or event),
                    "now": now,
                    "labels": labels,
                    "successors": [each[1:] for each in successors if deletion or each.lost_label in labels],
                }
            )
    return as_script(book.folder + addresses.data_file("former"), entries)


def _labels_lost(event: Event, book: Book, now: str) -> list[str]:
    change = event.change
    if change.kind == "deleted" or change.old_number:
        return change.old_labels or [change.old_subject.number]
    kept = {*change.new_labels, *(book.volume.terms[now].labels if now in book.volume.terms else ())}
    return [label for label in change.old_labels if label not in kept]


def accepted_index(book: Book) -> Iterator[tuple[str, str]]:
    """In parts. Each has runs of one list and class, in which a term is its label, or its label and code."""
    terms = [(each.name, term) for each in book.accepted_lists for term in sorted(each.terms)]
    for part, start in enumerate(range(0, len(terms), ACCEPTED_TERMS_A_PART)):
        runs = groupby(
            terms[start : start + ACCEPTED_TERMS_A_PART], lambda entry: (entry[0], entry[1].class_number)
        )
        data = [
            [*run, [term[1:] if term.code else term.label for _, term in entries]] for run, entries in runs
        ]
        yield as_script(book.folder + addresses.data_file(f"accepted-{part}"), data)
