"""Runs the templates."""

import traceback
from collections.abc import Iterator, Mapping
from pathlib import Path
from urllib.parse import urlsplit

from .. import limits
from ..about import VERSION
from ..book import addresses
from ..book.imprint import publisher_of, title_of
from ..book.markdown import inline_markdown
from ..book.site import Book, Page, Site
from ..model.changes import CHANGE_KINDS, UNTITLED_ROLES
from ..model.edition import KINDS
from ..problems import Place, fail
from . import picker
from .assets import Assets, stamp_of
from .draft import as_draft
from .feed import has_feed
from .navigation import Navigation
from .released_names import RELEASED_NAMES
from .rich_html import RichHtml
from .rows import Rows
from .script_data import volume_data
from .summaries import summary
from .templates import Templates
from .views import Views


def _with_globals(environment: Templates, site: Site, assets: Assets) -> Templates:
    settings = site.settings
    environment.globals.update(
        site=site,
        assets=assets,
        settings=settings,
        logo=addresses.logo_file(settings.logo.suffix) if settings.logo else None,
        logo_dark=addresses.logo_file(settings.logo_dark.suffix, True) if settings.logo_dark else None,
        footer=inline_markdown(settings.footer),
        has_feed=has_feed(settings),
        addresses=addresses,
        KINDS=KINDS,
        CHANGE_KINDS=CHANGE_KINDS,
        UNTITLED_ROLES=UNTITLED_ROLES,
        NICEPRESS_VERSION=VERSION,
    )
    if settings.templates:
        environment.globals.update(RELEASED_NAMES)
    return environment


class Renderer:
    """Renders pages. It gives each template its values, and reports a fault in a publisher's template."""

    def __init__(self, site: Site, assets: Assets, stamps: Mapping[str, str], templates: Templates) -> None:
        self._stamps = stamps
        self._site = site
        self._assets = assets
        self._environment = _with_globals(templates, site, assets)

    def volume_pages(self, book: Book, pages: list[Page]) -> Iterator[tuple[Page, str]]:
        """Yields each of these pages of the book with its HTML."""
        shared = self._book_values(book)
        rich = {up: RichHtml(book.volume, book.captions, up) for up in ("", "../")}
        for page in pages:
            up = addresses.up_from(page.address)
            root, address = up + addresses.up_from(book.folder), book.folder + page.address
            yield page, self._in_book(book, page, shared, up=up, root=root, address=address, rich=rich[up])

    def site_pages(self) -> Iterator[tuple[str, str]]:
        """Yields the pages outside the volumes.

        They borrow the header of the volume that the site leads to.
        """
        book, base_url = self._site.front_book, self._site.settings.base_url
        shared = self._book_values(book)
        for address, template, title, root in (
            (addresses.LANDING, "landing.html", "", ""),
            (addresses.PICKER_PAGE, "picker.html", book.captions("page_picker"), ""),
            # A server shows it at any depth, where relative links would lead nowhere.
            (addresses.NOT_FOUND, "404.html", book.captions("not_found"), urlsplit(base_url).path),
        ):
            page = Page(addresses.FRONT, template, "site", title)
            yield (
                address,
                self._in_book(book, page, shared, up=root + book.folder, root=root, address=address),
            )
        if base_url and not self._site.settings.draft:
            yield from self._sitemaps()

    def picker_files(self) -> Iterator[tuple[str, str]]:
        """Yields the picker's script and data, which name the same stamped files as the pages do."""
        return picker.picker_files(self._site, self._assets, self._stamps)

    def lone_page(self, book: Book, page: Page) -> str:
        """Renders a page in the book's words, with no header. Its address starts at the site's folder."""
        values = self._words_of(book) | {"root": addresses.up_from(page.address), "address": page.address}
        return self._marked(book, self._render(page, values))

    def _sitemaps(self) -> Iterator[tuple[str, str]]:
        """Yields the sitemap, or several with an index where the site has too many pages for one."""
        pages = [
            addresses.LANDING,
            addresses.PICKER_PAGE,
            *(book.folder + address for book in self._site.books.values() for address in book.pages),
        ]
        parts = {
            addresses.sitemap_part(number): pages[start : start + limits.SITEMAP_ADDRESSES]
            for number, start in enumerate(range(0, len(pages), limits.SITEMAP_ADDRESSES), 1)
        }
        if len(parts) > 1:
            yield (
                addresses.SITEMAP,
                self._render(Page("", "sitemap_index.xml", "site", ""), {"sitemaps": parts}),
            )
        for address, listed in parts.items() if len(parts) > 1 else [(addresses.SITEMAP, pages)]:
            yield address, self._render(Page("", "sitemap.xml", "site", ""), {"listed": listed})

    def _words_of(self, book: Book) -> dict[str, object]:
        return {
            "book": book,
            "version": book.version,
            "volume": book.volume,
            "t": book.captions,
            "site_title": title_of(book),
            "publisher": publisher_of(book),
        }

    def _book_values(self, book: Book) -> dict[str, object]:
        return self._words_of(book) | {
            "volume_stamp": stamp_of(volume_data(book, self._stamps)[1]),
            "footer": inline_markdown(self._site.settings.footer.of(book.volume.language)),
            "wording": book.wording,
            "unlinked": RichHtml(book.volume, book.captions, None),
            "rows": Rows(book),
            "views": Views(book),
        }

    def _in_book(self, book: Book, page: Page, shared: dict[str, object], **own: object) -> str:
        """Renders a page that has the book's header, with the values of all its pages and the page's own."""
        values = shared | own | {"nav": Navigation(book, page), "page_summary": summary(book, page)}
        return self._marked(book, self._render(page, values))

    def _marked(self, book: Book, html: str) -> str:
        return as_draft(html, book.captions) if self._site.settings.draft else html

    def _render(self, page: Page, values: dict[str, object]) -> str:
        """Renders one page. A failure is reported with its place in a publisher's template.

        Where the publisher has none, the failure is our bug and is raised.
        """
        try:
            return self._environment.get_template(page.template).render(values, page=page, **page.values)
        except Exception as error:
            own = self._site.settings.templates
            if own is None:
                raise
            frames = traceback.extract_tb(error.__traceback__)
            inside = [f for f in frames if Path(f.filename).resolve().is_relative_to(own.resolve())]
            place = Place(inside[-1].filename, inside[-1].lineno) if inside else Place(str(own))
            remedy = 'correct it; to build on a default template, extend "default/NAME.html"'
            fail(place, f"a template failed on {page.address} ({type(error).__name__}: {error})", remedy)
