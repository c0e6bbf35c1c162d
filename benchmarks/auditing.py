"""This part audits real filings against a next version in which some families of terms have moved."""

import csv
import re
import statistics
from collections.abc import Iterator, Mapping
from itertools import cycle, islice
from pathlib import Path

from playwright.sync_api import Browser

import nicepress

from .browsing import chromium, served
from .checking import run_check
from .editions import next_version_with_moves
from .figures import Figure
from .filings import Item, english_filings, items_of, read_rows

Families = Mapping[tuple[int, int], str]

# The keys are the old and the new class. An item names moved goods if it is in the old class and has
# the pattern. No rule was shaped on these. Whoever looks at their misses must choose others.
FAMILIES: Families = {
    (9, 16): r"\bkeyboards?\b",
    (9, 11): r"\bchargers?\b",
    (3, 5): r"\b(deodorants?|lotions?)\b",
    (5, 3): r"\bdisinfect",
    (7, 11): r"\bpumps?\b",
    (11, 21): r"\bshowers?\b",
    (14, 26): r"\b(necklaces?|bracelets?)\b",
    (16, 9): r"\b(magazines?|newspapers?)\b",
    (20, 12): r"\bchairs?\b",
    (24, 21): r"\btowels?\b",
    (25, 9): r"\b(jackets?|shirts?)\b",
    (28, 20): r"\bdolls?\b",
    (30, 29): r"\b(sauces?|biscuits?)\b",
    (32, 33): r"\bbeers?\b",
    (35, 41): r"\bauction",
    (39, 43): r"\btravel\b",
    (41, 42): r"\bpubli(shing|cation)\b",
    (42, 37): r"\bengineering\b",
}
# The audit of 100,000 items is to take no longer than the check of 10,000. The sizes are judgements.
_MARKS, _ITEMS_A_MARK, _CHECKED = 2000, 50, 10_000

# This script times an audit from the choice of the file. A timer's longest wait is the freeze.
_WATCH = """() => {
  const host = document.getElementById("audit");
  window.watched = new Promise((resolve) => document.addEventListener("change", async () => {
    const started = performance.now();
    let [last, freeze] = [started, 0];
    for (let isLast = false; !isLast; last = performance.now()) {
      isLast = "audited" in host.dataset;
      await new Promise((next) => setTimeout(next, 10));
      freeze = Math.max(freeze, performance.now() - last);
    }
    resolve([(last - started) / 1000, freeze]);
  }, true));
}"""


def audited(
    browser: Browser, address: str, marks: list[list[Item]], folder: Path
) -> tuple[float, float, list[dict[str, str]]]:
    """Audits the marks, and returns the seconds, the longest freeze in milliseconds and the rows of the CSV.

    There are no rows if the page refuses the portfolio.
    """
    with (folder / "portfolio.csv").open("w", encoding="utf-8", newline="") as file:
        rows = ((at, "\n".join(f"Class {n}: {text}" for text, n in mark)) for at, mark in enumerate(marks))
        csv.writer(file).writerows([("Reference", "Goods and services"), *rows])
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address, wait_until="networkidle")
        page.evaluate(_WATCH)
        page.set_input_files("#portfolio", folder / "portfolio.csv")
        seconds, freeze = page.evaluate("watched")
        if not page.locator("#audit-csv").count():
            return seconds, freeze, []
        with page.expect_download() as saving:
            page.click("#audit-csv")
        return seconds, freeze, read_rows(saving.value.path())


def names_moved_goods(row: Mapping[str, str], families: Families) -> bool:
    """Tells whether a row of the audit's CSV file is in a family's old class and has its word."""
    return any(
        row["class"] == str(old) and re.search(pattern, row["item"], re.I)
        for (old, _), pattern in families.items()
    )


def measure_audit(real: Path, folder: Path) -> Iterator[Figure]:
    next_version_with_moves(real, folder / "next", FAMILIES)
    year = nicepress.build([real, folder / "next"], folder / "site").classification.versions[-1].year
    filings = [*english_filings(real).values()]
    items = [item for filing in filings for specification in filing for item in items_of(specification)]
    # A number makes each round's wordings new, so that nothing is answered from memory.
    many = [
        Item(f"{wording} type {at // len(items)}" if at >= len(items) else wording, number)
        for at, (wording, number) in enumerate(islice(cycle(items), _MARKS * _ITEMS_A_MARK))
    ]
    marks = [many[start : start + _ITEMS_A_MARK] for start in range(0, len(many), _ITEMS_A_MARK)]
    with served(folder) as url, chromium() as browser:
        address = f"{url}site/{year}/en/audit.html"
        rows = audited(browser, address, filings, folder)[2]
        named, others = ([r for r in rows if names_moved_goods(r, FAMILIES) == side] for side in (1, 0))

        def share(some: list[dict[str, str]], *findings: str) -> float:
            return 100 * statistics.mean(row["finding"] in findings for row in some)

        moved = ("transferred", "possibly-transferred")
        yield Figure(
            f"Found, of {len(named):,} that name moved goods", share(named, *moved), "%", at_least=90
        )
        flagged = share(others, *moved, "deleted", "reworded")
        yield Figure(f"Flagged, of {len(others):,} others", flagged, "%", at_most=0.5)
        yield Figure("Unread, of those", share(others, "unread"), "%", at_most=0.5)
        checking = run_check(browser, address.replace("audit.html", "list.html"), many[:_CHECKED]).seconds
        yield Figure(f"The check of {_CHECKED:,} items", checking, "s")
        seconds, freeze, rows = audited(browser, address, marks, folder)
        yield Figure(f"The audit of {_MARKS:,} marks, {len(rows):,} items", seconds, "s", at_most=checking)
        yield Figure("  longest freeze", freeze, "ms", at_most=250)
        seconds, freeze, rows = audited(browser, address, marks * 10, folder)
        yield Figure(f"Ten times that is {'finished' if rows else 'refused'} in", seconds, "s")
        yield Figure("  longest freeze", freeze, "ms", at_most=500)
