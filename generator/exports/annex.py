"""Makes changes.docx, a version's changes as an annex for a gazette.

An annex is an official text, so it lacks the successors that we only suggest.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..book import addresses
from ..book.imprint import credits_of, draft_notice, publisher_of, state_of, title_of
from ..book.site import Book
from . import change_report

if TYPE_CHECKING:
    from .word import Cell, Text

_COLUMN_WIDTHS = (36, 24, 110)


def word_downloads(book: Book) -> Iterator[tuple[str, bytes]]:
    """Yields the address and content of the annex, if the book has a version to be compared with."""
    if not book.change_set:
        return
    from .word import WordDocument

    t, version, publisher = book.captions, book.version, publisher_of(book)
    is_draft = book.site.settings.draft
    title = [t("page_draft")] * is_draft + [t("changes_in", version=version.citation)]
    document = WordDocument(
        " · ".join(title),
        book.volume.language,
        book.corrected_on or version.in_force,
        author=publisher,
        footer=" · ".join(filter(None, (state_of(book), publisher))),
    )
    if is_draft:
        document.paragraph([("strong", draft_notice(book))])
    document.paragraph([("strong", f"{title_of(book)} · {book.citation}")])
    document.paragraph(t("in_force_since", date=t.date(version.in_force)))
    for paragraph in (*credits_of(book), " ".join(change_report.basis(book))):
        document.paragraph(paragraph)
    if book.changes_by_class:
        names, counts = zip(*change_report.totals(book), strict=True)
        document.table(names, [counts], [1] * len(names))
        legend = [("ins", t("legend_inserted")), ("", ", "), ("del", t("legend_deleted"))]
        document.paragraph([("", f"{t('legend')} "), *legend])
    else:
        document.paragraph(t("no_changes_compared" if book.change_set.uncompared else "no_changes"))
    header = (t("page_kind_of_change"), t("page_number"), t("wording"))
    for section in change_report.sections(book):
        document.heading(section.title)
        for name, entries in section.groups:
            if name not in ("", section.title):
                document.heading(name, 2)
            document.table(header, (_row(entry, book) for entry in entries), _COLUMN_WIDTHS)
    yield book.folder + addresses.download("changes.docx"), document.as_bytes()


def _row(entry: change_report.Entry, book: Book) -> list["Cell"]:
    from .word import Run

    paragraphs: list[Text] = [
        [Run("aside", line)]
        if isinstance(line, str)
        else [Run(mark, words, entry.language) for mark, words in book.wording.pieces(line)]
        for line in (*entry.lines, *entry.remarks)
    ]
    return [entry.kind, entry.number, paragraphs]
