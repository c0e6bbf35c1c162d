"""Starts a Chromium that opens windows and pages cheaply."""

import re
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from benchmarks.browsing import chromium_path

# The headless shell is Chromium without the program around the pages, and starts them sooner.
PROGRAM = chromium_path("chromium-headless-shell")
_NEEDLESS_FEATURES = [
    # Each window would load two pages for its address bar, and start a spare process.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"),
    # Each page would get a new frame, with all that draws it.
    *("RenderDocument", "ProactivelySwapBrowsingInstance"),
]
# A kiosk has no toolbar to paint, and a graphics processor would only be emulated.
_PAINTING_LESS = ["--kiosk", "--disable-gpu", "--disable-software-rasterizer"]


def _disabled_by_playwright(launcher):
    """Chromium heeds only the last list of disabled features, so ours must repeat Playwright's."""
    with launcher.launch(executable_path=PROGRAM) as browser:
        command = browser.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
    return re.findall(r"--disable-features=(\S+)", command)


@contextmanager
def lean_chromium():
    with sync_playwright() as playwright:
        features = ",".join([*_disabled_by_playwright(playwright.chromium), *_NEEDLESS_FEATURES])
        arguments = [*_PAINTING_LESS, f"--disable-features={features}"]
        with playwright.chromium.launch(executable_path=PROGRAM, args=arguments) as browser:
            yield browser
