"""Works out what a comparison over a span of versions leaves out, and says so in the reader's language."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..changes.coverage import has_texts, uncompared
from ..model.changes import TOPICS, Key

if TYPE_CHECKING:
    from .site import Book

# A notice names so many terms, which is a judgement of what a reader takes in.
_TERMS_NAMED = 20


class Span(NamedTuple):
    """A span is the way from an earlier book to a later one of its language.

    `uncompared` are the texts whose changes cannot be told. `bridged` are those that both books have and one
    in between lacks, so that the two must be compared directly.
    """

    earlier: Book
    uncompared: list[Key]
    bridged: list[Key]


def spans_to(book: Book) -> list[Span]:
    """Returns the span from each earlier book, the oldest first."""
    spans: list[Span] = []
    on_the_way: dict[Key, None] = {}
    later = book
    for earlier in reversed(book.earlier):
        on_the_way |= dict.fromkeys(later.since_earlier.uncompared if later.since_earlier else ())
        at_ends = uncompared(earlier.volume, book.volume) if on_the_way else ()
        # Only the steps tell which term is which, so a term is never compared directly.
        left_out = dict.fromkeys([*at_ends, *(key for key in on_the_way if key.topic == "term")])
        bridged = [
            key
            for key in on_the_way
            if key not in left_out and (key.topic in ("heading", "note") or has_texts(book.volume, *key))
        ]
        spans.append(Span(earlier, [*left_out], bridged))
        later = earlier
    return spans[::-1]


def versions_lacking(book: Book, since: int) -> str:
    """Says which versions since that year the site lacks in the book's language, or nothing if it has all."""
    between = range(since + 1, book.volume.year)
    lacking = [str(year) for year in between if not book.in_year(year)]
    if not lacking:
        return ""
    if any(book.site.books_of(year) for year in between):
        return book.captions("versions_lacking", years=", ".join(lacking))
    return book.captions("versions_between")


def not_compared(book: Book, keys: Sequence[Key], class_number: int | None = None) -> str:
    """Names the texts that were not compared, in all classes or in one, or says nothing."""
    t, names = book.captions, []
    for topic in TOPICS:
        subjects = [key.subject for key in keys if key.topic == topic]
        if class_number is not None:
            subjects = [s for s in subjects if (s.class_number == class_number if s.number else class_number)]
        if not subjects:
            continue
        name = t.count("terms", len(subjects)) if topic == "term" else t(f"topic_{topic}")
        if topic in ("heading", "note") and class_number is None and len(subjects) < len(book.volume.classes):
            name += f" ({t('class_short', number=', '.join(subject.number for subject in subjects))})"
        if topic == "term":
            numbers = sorted(subject.number for subject in subjects)
            name += f" ({', '.join(numbers[:_TERMS_NAMED])}{', …' * (len(numbers) > _TERMS_NAMED)})"
        names.append(name)
    return t("not_compared", texts="; ".join(names)) if names else ""
