"""This command renews the manual's pictures in docs/ from the sample: `python -m benchmarks.screenshot`."""

import tempfile
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

import nicepress
from nicepress import resources

from .browsing import chromium, served

DOCS = Path(__file__).parents[1] / "docs"
SPECIFICATION = "Class 21: enamel teapots; lunch tin; oven mitts of felt; box kites"


def _save(page: Page, name: str, top: str = "html") -> None:
    """Saves a screenful from the element `top` on, with a palette, which keeps the file small."""
    page.locator(top).first.evaluate("top => scrollTo({top: scrollY + top.getBoundingClientRect().y - 16})")
    Image.open(BytesIO(page.screenshot())).convert("RGB").quantize(256).save(DOCS / name, optimize=True)


def _take_all(page: Page, volume: str) -> None:
    page.goto(f"{volume}classes/21.html")
    page.fill("#search", "teapot")
    page.wait_for_selector("#results[data-suggested-for][data-prose-query]")
    _save(page, "screenshot.png")

    page.set_viewport_size({"width": 960, "height": 580})
    page.goto(f"{volume}changes/index.html")
    _save(page, "changes.png")

    page.goto(f"{volume}list.html")
    page.fill("#pasted", SPECIFICATION)
    page.click("#check")
    page.wait_for_selector("#verdicts[data-checked]")
    _save(page, "check.png", ".check-status")

    page.goto(f"{volume}audit.html")
    page.set_input_files("#portfolio", resources.SAMPLE / "portfolio.csv")
    page.wait_for_selector("#audit[data-audited]")
    _save(page, "audit.png", "#audit h2:has-text('need attention')")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        site = nicepress.build(output=Path(folder, "site"), sample=True).output
        with served(site) as url, chromium() as browser:
            page = browser.new_page(viewport={"width": 1200, "height": 720}, reduced_motion="reduce")
            _take_all(page, f"{url}2026/en/")
