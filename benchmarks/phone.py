"""This part times the longest class page on a slow phone, beside MkDocs' page of the same terms."""

import statistics
import subprocess
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser

import nicepress

from . import peers
from .browsing import chromium, served
from .figures import Figure

# Each time is the median of this many runs. The number is a judgement.
_RUNS = 9
_NOTE_WHEN_READY = """addEventListener("load", () => requestAnimationFrame(() => setTimeout(() => {
  window.readyAt = performance.now();
})));"""


def _milliseconds_until_ready(browser: Browser, front: str, address: str) -> float:
    """Returns the time until the page is loaded and drawn, for a reader who comes from the front page."""
    with browser.new_context(viewport={"width": 375, "height": 667}, is_mobile=True) as context:
        # MkDocs' theme asks another host for a highlighter.
        context.route(lambda url: "//127.0.0.1" not in url, lambda route: route.abort())
        page = context.new_page()
        page.add_init_script(_NOTE_WHEN_READY)
        page.goto(front)
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        page.goto(address)
        return float(page.wait_for_function("window.readyAt", polling=200).json_value())


def measure_phone(real: Path, folder: Path) -> Iterator[Figure]:
    year = nicepress.build(real, folder / "today").classification.versions[-1].year
    [command] = peers.mkdocs(peers.book_of(real), folder / "markdown", folder / "mkdocs")
    subprocess.run(command, check=True)
    with served(folder) as url, chromium() as browser:
        ways = [
            (f"{url}mkdocs/class-01/", f"{url}mkdocs/class-09/"),
            (f"{url}today/{year}/en/index.html", f"{url}today/{year}/en/classes/09.html"),
        ]
        runs = [[_milliseconds_until_ready(browser, *way) for way in ways] for _ in range(_RUNS)]
        theirs, ours = map(statistics.median, zip(*runs, strict=True))
        yield Figure("Class 9 on a slow phone: MkDocs", theirs, "ms")
        yield Figure("  nicepress", ours, "ms")
        yield Figure("  against that", ours / theirs, "times")
