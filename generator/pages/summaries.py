"""Words the description that a search engine shows for a page."""

from ..book.imprint import title_of
from ..book.site import Book, Page
from ..model.edition import KINDS

# Search engines show about so many characters.
_LONGEST = 160
_CAPTIONS = {
    "landing.html": "ask",
    "404.html": "not_found_text",
    "notes.html": "headings_and_notes",
    "search.html": "search_help",
    "list.html": "list_privacy",
    "audit.html": "audit_help",
    "compare.html": "compare_basis",
    "corrections.html": "page_corrections_help",
}


def summary(book: Book, page: Page) -> str:
    """Returns the page's name and version, and then as much of what it holds as there is room for."""
    name = " · ".join(filter(None, (page.title, book.version.citation)))
    text = " ".join(f"{name} · {_gist(book, page) or title_of(book)}".split())
    if len(text) <= _LONGEST:
        return text
    # A language without spaces is cut anywhere.
    end = text.rfind(" ", _LONGEST - 30, _LONGEST)
    return text[: end if end > 0 else _LONGEST - 1].rstrip(",;") + "…"


def _gist(book: Book, page: Page) -> str:
    t, volume = book.captions, book.volume
    if page.template in _CAPTIONS:
        return t(_CAPTIONS[page.template], version=book.version.citation)
    if page.template == "front.html":
        counts = t.count("classes", len(volume.classes)), t.count("terms", len(volume.terms))
        return f"{title_of(book)}{t('colon')}{', '.join(counts)}"
    if page.section == "changes" and book.change_set:
        return t("changes_since", version=book.citation_of(book.change_set.old_year))
    if page.section == "alphabetical":
        [kind] = (kind for kind in KINDS if kind == page.values["kind"])
        entries = book.ordered.by_letter[kind][str(page.values["letter"])]
        return t("item_separator").join(entry.label for entry in entries[:_LONGEST])
    if page.section in ("classes", "hierarchy"):
        return book.headings.get(page.class_number or 0, "")
    return ""
