"""This command renews docs/screenshot.png from the sample."""

import tempfile
from pathlib import Path

import nicepress

from .browsing import chromium, served

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        site = nicepress.build(output=Path(folder, "site"), sample=True).output
        with served(site) as url, chromium() as browser:
            page = browser.new_page(viewport={"width": 1200, "height": 720})
            page.goto(f"{url}2026/en/classes/21.html")
            page.fill("#search", "teapot")
            page.wait_for_selector("#results[data-suggested-for][data-prose-query]")
            page.screenshot(path=Path(__file__).parents[1] / "docs/screenshot.png")
