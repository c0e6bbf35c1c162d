"""Makes current/, the addresses that outlast a version: pages that lead to the one in force, and the feed.

A static host cannot redirect, so each page does it itself. Its script takes the query and the anchor along.
With scripts off the browser follows a refresh, which can do neither.
"""

from collections.abc import Iterator

from ..book import addresses
from ..book.site import Page, Site
from .feed import has_feed, news
from .render import Renderer

_LASTING = ("front.html", "class.html", "search.html", "list.html")


def lasting_files(site: Site, renderer: Renderer) -> Iterator[tuple[str, str]]:
    """Yields the address and content of each file under current/.

    An address that any version of a language has keeps working. Where the version in force lacks the language
    or the class, it leads to another language or to the front page, and never to a replaced text.
    """
    for language, latest in {code: book for (_, code), book in site.books.items()}.items():
        folder, book = addresses.current_folder(language), site.book_for(site.in_force.year, language)
        pages = {
            address: page
            for each in (*latest.earlier, latest, book)
            for address, page in each.pages.items()
            if page.template in _LASTING
        }
        for address, page in pages.items():
            target = book.folder + (address if address in book.pages else addresses.FRONT)
            leading = Page(folder + address, "current.html", "site", page.title, {"target": target})
            yield leading.address, renderer.lone_page(book, leading)
        if has_feed(site.settings):
            feed = Page(addresses.feed(language), "feed.xml", "site", "", {"news": news(latest)})
            yield feed.address, renderer.lone_page(latest, feed)
