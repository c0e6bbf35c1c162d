from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from benchmarks.browsing import chromium_path, served

from .launching import lean_chromium

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    if not chromium_path():
        pytest.skip("Chromium is not on PATH; set CHROMIUM to its executable")
    with lean_chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def url_of(run_folder):
    """Sites are served under a sub-path."""
    with served(run_folder) as url:
        yield lambda site: f"{url}{site.relative_to(run_folder).as_posix()}/"


@pytest.fixture(scope="session")
def sample(url_of, sample_site):
    return url_of(sample_site)


@pytest.fixture(scope="session")
def real(url_of, real_site):
    return url_of(real_site)


@pytest.fixture
def attorney(page, real):
    page.goto(f"{real}2024/en/list.html")
    return page


@pytest.fixture
def new_page(browser):
    """Opens a page for a new reader. A console error fails the test unless it clears `page.errors`."""
    errors = []

    def new_page(**options):
        context = browser.new_context(permissions=["clipboard-read", "clipboard-write"], **options)
        page = contexts.enter_context(context).new_page()
        page.errors = errors
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", lambda error: errors.append(str(error)))
        return page

    with ExitStack() as contexts:
        yield new_page
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def translated(real_data, url_of, built_once):
    tables = [real_data.parent / f"tables/partial-2024-{language}.csv" for language in ("fr", "es")]
    return url_of(built_once("translated", [real_data / "ncl-12-2024", *tables]))
