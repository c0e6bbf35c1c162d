"""Lends one tab to test after test, since a new one takes longer to start than most tests do to run."""

from contextlib import contextmanager
from urllib.parse import urljoin

import pytest

_OPTIONS = {"permissions": ["clipboard-read", "clipboard-write"], "viewport": {"width": 1280, "height": 720}}
_BLANK = '<!doctype html><link rel="icon" href="data:,">'


def _is_fault(message):
    """Leaving a page breaks off its fetches. One that really fails also gets an error from the browser."""
    return message.type == "error" and not message.text.startswith("TypeError: Failed to fetch")


def open_page(browser, **options):
    """Opens a page in a browser profile of its own. It notes its console errors in `page.errors`."""
    page = browser.new_context(**_OPTIONS | options).new_page()
    page.errors = []
    page.on("console", lambda message: _is_fault(message) and page.errors.append(message.text))
    page.on("pageerror", lambda error: page.errors.append(str(error)))
    return page


def _refuse(*_):
    pytest.fail("This would outlast the test, so take a new_page.")


class Lender:
    """Keeps a tab whose process has compiled our scripts, and which forgets all else between tests."""

    def __init__(self, browser):
        self._browser, self._page, self._visited = browser, None, set()

    @contextmanager
    def page(self):
        # A tab that cannot be cleared is not lent again.
        page, self._page = self._page or self._open(), None
        yield page
        origins = {urljoin(url, "/") for url in self._visited if url.startswith(("http:", "file:"))}
        if page.is_closed() or "file:///" in origins:
            page.context.close()
        else:
            self._clear(page, origins)
            self._page = page
        self._visited.clear()

    def _open(self):
        page = open_page(self._browser)
        page.on("framenavigated", lambda frame: self._visited.add(frame.url))
        page.on = page.add_init_script = _refuse
        self._devtools = page.context.new_cdp_session(page)
        return page

    def _clear(self, page, origins):
        for other in page.context.pages[1:]:
            other.close()
        page.unroute_all(behavior="ignoreErrors")
        # Only a page of an origin can empty its storage, and that origin's server may be gone.
        page.route("**/blank", lambda route: route.fulfill(content_type="text/html", body=_BLANK))
        for origin in origins:
            page.goto(f"{origin}blank")
            page.evaluate("localStorage.clear(); sessionStorage.clear()")
        page.unroute_all()
        for command in ("Network.clearBrowserCache", "Page.resetNavigationHistory"):
            self._devtools.send(command)
        page.emulate_media(media="null", color_scheme="light")
        if page.viewport_size != _OPTIONS["viewport"]:
            page.set_viewport_size(_OPTIONS["viewport"])
        page.mouse.move(-1, -1)
        page.errors.clear()
