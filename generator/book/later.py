"""Finds what later versions do to a volume's terms, so that an older page can warn of it."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from ..changes.history import Event
from ..model.changes import ChangeKind
from . import addresses

if TYPE_CHECKING:
    from .site import Book


class Notice(NamedTuple):
    """A notice tells of one later change. `address` leads to it from the site's folder."""

    kind: ChangeKind
    text: str
    address: str


def later_notices(book: Book) -> dict[str, list[Notice]]:
    """Returns, by basic number, the first transfer, rewording and deletion that are still to come."""
    year = book.volume.year
    # Next year's version may be out in one language only.
    last_years = {language: each_year for each_year, language in sorted(book.site.books)}
    guide = max(book.site.books_of(year), key=lambda each: (last_years[each.volume.language], each is book))
    found: dict[str, dict[ChangeKind, Notice]] = {}
    for life, event in guide.history.events_after(year):
        change, number = event.change, life.number_in(year)
        kind = "reworded" if change.is_regrouping else change.kind
        if number in book.volume.terms and (kind != "reworded" or change.changes_label):
            text = f"{book.captions(f'kind_{kind}')} {book.when(event)}"
            if change.old_number:
                text += (
                    f": {book.captions('class', number=change.subject.class_number)}, {change.subject.number}"
                )
            address = guide.address_of(event) or _comparison(event, guide)
            notice = Notice(kind, book.captions("later_change", change=text), address)
            found.setdefault(number, {}).setdefault(kind, notice)
    return {number: [*notices.values()] for number, notices in found.items()}


def _comparison(event: Event, guide: Book) -> str:
    """Returns the address of the comparison that has the event. Across a gap, change pages may lack it."""
    return addresses.volume_folder(event.year, guide.volume.language) + addresses.comparison(event.since)
