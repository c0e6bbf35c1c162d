"""The longest class page on a slow phone, beside the released one."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser

import nicepress

from .browsing import chromium, served
from .figures import Figure
from .release import COMMIT, build_as_released

_RUNS = 9
_NOTE_WHEN_READY = """addEventListener("load", () => requestAnimationFrame(() => setTimeout(() => {
  window.readyAt = performance.now();
})));"""


def _milliseconds_until_ready(browser: Browser, volume: str, is_first_page: bool) -> float:
    """Loaded, with its scripts run, and drawn."""
    with browser.new_context(viewport={"width": 375, "height": 667}, is_mobile=True) as context:
        page = context.new_page()
        page.add_init_script(_NOTE_WHEN_READY)
        if not is_first_page:
            page.goto(f"{volume}index.html")
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        page.goto(f"{volume}classes/09.html")
        return float(page.wait_for_function("window.readyAt", polling=200).json_value())


def measure_phone(real: Path, folder: Path) -> Iterator[Figure]:
    year = nicepress.build(real, folder / "today").classification.versions[-1].year
    build_as_released(real, folder / "released")
    with served(folder) as url, chromium() as browser:
        volumes = [f"{url}{name}/{year}/en/" for name in ("released", "today")]
        for way, is_first in (("from the front page", False), ("in a new browser", True)):
            runs = [
                [_milliseconds_until_ready(browser, each, is_first) for each in volumes] for _ in range(_RUNS)
            ]
            before, now = map(statistics.median, zip(*runs, strict=True))
            yield Figure(f"Class 9 on a slow phone, {way}, at {COMMIT}", before, "ms")
            yield Figure("  today", now, "ms")
            # A new browser spends much of the time on starting and on fonts, whatever the page.
            yield Figure("  against that", now / before, "times", at_most=None if is_first else 0.5)
