import pytest
from playwright.sync_api import expect

from benchmarks.browsing import served

from .launching import PROGRAM, lean_chromium
from .tabs import Lender, open_page

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    if not PROGRAM:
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
    pages = []

    def new_page(**options):
        pages.append(open_page(browser, **options))
        return pages[-1]

    yield new_page
    for page in pages:
        page.context.close()
    assert [error for page in pages for error in page.errors] == []


@pytest.fixture(scope="session")
def lender(browser):
    return Lender(browser)


@pytest.fixture
def page(lender):
    """A page with nothing stored, which earlier tests may have used. Console errors count as above."""
    with lender.page() as page:
        yield page
        errors = [*page.errors]
    assert errors == []


@pytest.fixture(scope="session")
def translated(real_data, url_of, built_once):
    tables = sorted((real_data.parent / "tables").glob("partial-2024-*.csv"))
    return url_of(built_once("translated", [real_data / "ncl-12-2024", *tables]))
