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
    """Returns, by basic number, the first transfer, rewording and deletion that are still to come.

    Later versions may be out in other languages only, so the terms are handed from one language to the next.
    """
    found: dict[str, dict[ChangeKind, Notice]] = {}

    def add(number: str, kind: ChangeKind, change: str, address: str) -> None:
        notice = Notice(kind, book.captions("later_change", change=change), address)
        found.setdefault(number, {}).setdefault(kind, notice)

    # These are the book's numbers, by those that their terms have in the version reached.
    own_numbers, reached = {number: number for number in book.volume.terms}, book
    while guides := _guides(reached):
        year, history = reached.volume.year, guides[0].history
        # A language that lacks the version reached can only be joined at its next one.
        is_joined = not guides[0].in_year(year)
        reached = guides[0] if is_joined else guides[-1]
        for life, event in history.events_after(year):
            change, number = event.change, life.number_in(year)
            kind = "reworded" if change.is_regrouping else change.kind
            is_told = event.year <= reached.volume.year and (kind != "reworded" or change.changes_label)
            if number in own_numbers and is_told:
                text = f"{book.captions(f'kind_{kind}')} {book.when(event)}"
                if change.old_number:
                    new_class = book.captions("class", number=change.subject.class_number)
                    text += f": {new_class}, {change.subject.number}"
                add(own_numbers[number], kind, text, _address(event, reached))
        followed = {}
        for number, own in own_numbers.items():
            then = history.follow(number, year, reached.volume.year)
            if then in reached.volume.terms:
                followed[then] = own
            elif then and is_joined:
                # No history has this step, and across languages a deletion looks like a transfer.
                text = book.captions("later_absent", version=reached.version.citation)
                add(own, "deleted", text, reached.folder + addresses.FRONT)
        own_numbers = followed
    return {number: [*notices.values()] for number, notices in found.items()}


def _guides(book: Book) -> list[Book]:
    """Returns the later books of the language that best tells what follows the book, the oldest first.

    That language has the book's version if any does, and else an earlier one. It then reaches furthest.
    """
    year = book.volume.year
    later: dict[str, list[Book]] = {}
    for (each_year, language), each in sorted(book.site.books.items()):
        if each_year > year:
            later.setdefault(language, []).append(each)

    def merit(books: list[Book]) -> tuple[bool, bool, int, bool]:
        first = books[0]
        is_own = first.volume.language == book.volume.language
        return bool(first.in_year(year)), bool(first.change_set), books[-1].volume.year, is_own

    return max(later.values(), key=merit, default=[])


def _address(event: Event, guide: Book) -> str:
    """Returns where the change is shown.

    Across a gap, change pages may lack it, and the comparison has it.
    """
    folder = addresses.volume_folder(event.year, guide.volume.language)
    return guide.address_of(event) or folder + addresses.comparison(event.since)
