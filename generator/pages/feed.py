"""Gathers the entries of a language's Atom feed: one for each version and each day of corrections."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from ..book import addresses
from ..book.site import Book
from ..keyed import by_key
from ..model.changes import CHANGE_KINDS, Correction, term_counts
from ..settings import Settings


class News(NamedTuple):
    """This is one entry. Its `name` never changes, so that a feed reader announces it only once."""

    day: date
    name: str
    title: str
    address: str
    summary: str


def has_feed(settings: Settings) -> bool:
    """Tells whether the site has feeds. They need full addresses, and a draft announces nothing."""
    return bool(settings.base_url) and not settings.draft


def news(latest: Book) -> list[News]:
    """Returns the entries for the language of which this is the latest book, the newest first."""
    entries = (entry for book in (*latest.earlier, latest) for entry in (_issue(book), *_corrections(book)))
    return sorted(entries, reverse=True)


def _issue(book: Book) -> News:
    t, version = book.captions, book.version
    lines, page = [t("in_force_since", date=t.date(version.in_force))], addresses.FRONT
    if book.change_set:
        counts, page = term_counts(book.changes), addresses.CHANGES_INDEX
        lines += [f"{t(f'terms_{kind}')}{t('colon')}{t.number(counts[kind])}" for kind in CHANGE_KINDS]
    return News(version.in_force, book.folder, version.citation, book.folder + page, " · ".join(lines))


def _corrections(book: Book) -> Iterator[News]:
    t = book.captions
    for day, corrections in by_key((each.date, each) for each in book.corrections).items():
        title = t("page_as_corrected", version=book.version.citation, date=t.date(day))
        address = book.folder + addresses.corrections_of(day)
        yield News(day, address, title, address, " · ".join(_told(each, book) for each in corrections))


def _told(correction: Correction, book: Book) -> str:
    """Names what was corrected and why. The wording is left to the page, which can mark it."""
    reason = correction.reason and f" ({correction.reason})"
    return book.wording.title_of(correction.change.subject) + reason
