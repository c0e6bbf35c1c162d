"""A volume's terms, and its former terms and wordings, in the form that static/js/search reads."""

from ..book import addresses
from ..book.scripts import as_script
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
