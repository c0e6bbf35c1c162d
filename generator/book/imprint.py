"""Says whose publication a book is and which state it has, alike in pages, PDFs and Word files."""

from pathlib import Path

from ..images import published
from ..problems import Place, fail
from .captions import built_in_captions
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
    # An office's own credit, or its translation, goes before our wording for documents.
    credit = (
        "page_credit" if t("credit") == built_in_captions(book.volume.language).get("credit") else "credit"
    )
    paragraphs = (
        publisher and t("page_published_by", publisher=publisher),
        plain_markdown(settings.footer.of(book.volume.language)),
        t(f"from_{book.volume.origin}") if book.volume.origin != "master files" else "",
        t("sample_notice" if book.version.is_sample else credit),
        settings.licence and f"{t('page_licence')}{t('colon')}{settings.licence}",
    )
    return [*filter(None, paragraphs)]


def logo_content(file: Path, place: Place) -> bytes:
    """Returns a logo as it is published. A drawing stays as it is, and any other loses its metadata."""
    try:
        return (
            file.read_bytes()
            if file.suffix.lower() == ".svg"
            else published(file.read_bytes(), lambda _: None).full.data
        )
    except ValueError as error:
        fail(place, f"the logo cannot be used ({error})", "save it again as SVG or PNG")
