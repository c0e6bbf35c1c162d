"""Says whose publication a book is and which state it has, alike in pages, PDFs and Word files."""

from .markdown import plain_markdown
from .site import Book


def title_of(book: Book) -> str:
    return book.site.settings.title.of(book.volume.language) or book.captions("site_title")


def publisher_of(book: Book) -> str:
    return book.site.settings.publisher.of(book.volume.language)


def state_of(book: Book) -> str:
    """Returns the book's citation, which in a draft says so first."""
    return f"{book.captions('page_draft')} · {book.citation}" if book.site.settings.draft else book.citation


def draft_notice(book: Book) -> str:
    """Returns the warning that a draft bears, which is empty in the publication."""
    return book.captions("page_draft_notice") if book.site.settings.draft else ""


def credits_of(book: Book) -> list[str]:
    """Returns a document's imprint as plain paragraphs: publisher, footer, source and licence."""
    t, settings, publisher = book.captions, book.site.settings, publisher_of(book)
    paragraphs = (
        publisher and t("page_published_by", publisher=publisher),
        plain_markdown(settings.footer.of(book.volume.language)),
        t(f"from_{book.volume.origin}") if book.volume.origin != "master files" else "",
        t("sample_notice" if book.version.is_sample else "credit"),
        settings.licence and f"{t('page_licence')}{t('colon')}{settings.licence}",
    )
    return [*filter(None, paragraphs)]
