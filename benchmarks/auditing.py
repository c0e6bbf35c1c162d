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
FAMILIES: dict[str, Families] = {
    # All terms of a class that have one word move, as a whole kind of goods would.
    "Words": {
        (9, 16): r"\b(printers?|scanners?)\b",
        (9, 11): r"\bbatter(y|ies)\b",
        (3, 5): r"\b(shampoos?|creams?)\b",
        (5, 3): r"\bvitamins?\b",
        (7, 11): r"\b(filters?|valves?)\b",
        (10, 5): r"\b(implants?|bandages?)\b",
        (11, 21): r"\blamps?\b",
        (12, 7): r"\b(tyres?|tires?|trailers?)\b",
        (14, 9): r"\bwatch(es)?\b",
        (16, 20): r"\b(pens?|stickers?)\b",
        (18, 22): r"\b(backpacks?|rucksacks?|suitcases?)\b",
        (21, 20): r"\b(bottles?|mugs?)\b",
        (25, 28): r"\b(boots?|gloves?)\b",
        (29, 31): r"\bnuts?\b",
        (30, 32): r"\bteas?\b",
        (35, 36): r"\baccount(ing|ancy)\b",
        (36, 45): r"\binsurance\b",
        (38, 42): r"\bstreaming\b",
        (41, 44): r"\b(coaching|fitness)\b",
        (43, 39): r"\bcatering\b",
    },
    # Only some terms with each word move, so their words also stay in the class.
    "Phrases": {
        (9, 16): r"\b(memory cards?|mouse (pads?|mats?))\b",
        (9, 14): r"\b(smart ?watch(es)?|mobile (tele)?phones?)\b",
        (3, 21): r"\b(nail (polish|varnish)|cleaning preparations?)\b",
        (5, 10): r"\b(pharmaceutical preparations?|food for babies)\b",
        (7, 8): r"\b(machine tools?|washing machines?)\b",
        (11, 7): r"\bair[- ]conditioning\b",
        (16, 9): r"\b(printed (matter|publications?)|greeting cards?)\b",
        (25, 10): r"\b(sports? shoes?|bathing suits?)\b",
        (28, 9): r"\b(board games?|playing cards?)\b",
        (30, 29): r"\bice creams?\b",
        (32, 29): r"\b(fruit juices?|energy drinks?)\b",
        (35, 42): r"\b(business management|public relations)\b",
        (36, 35): r"\bfinancial (analysis|consultancy|management)\b",
        (41, 38): r"\b(film production|electronic publications?)\b",
        (42, 35): r"\b(software as a service|graphic design|quality control)\b",
    },
}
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


def _measure_findings(name: str, rows: list[dict[str, str]]) -> Iterator[Figure]:
    named, others = ([r for r in rows if names_moved_goods(r, FAMILIES[name]) == side] for side in (1, 0))

    def share(some: list[dict[str, str]], *findings: str) -> float:
        return 100 * statistics.mean(row["finding"] in findings for row in some)

    moved = ("transferred", "possibly-transferred")
    yield Figure(
        f"{name}: clear, of {len(named):,} that name moved goods", share(named, "clear"), "%", at_most=1
    )
    yield Figure("  found as transferred, or possibly so", share(named, *moved), "%", at_least=90)
    yield Figure(f"  not clear, of {len(others):,} others", 100 - share(others, "clear"), "%", at_most=2)
    yield Figure(
        "  of those, said to be changed", share(others, *moved, "deleted", "reworded"), "%", at_most=0.5
    )
    yield Figure("  for review", share(others, "review"), "%")
    yield Figure("  unread", share(others, "unread"), "%", at_most=0.5)


def measure_audit(real: Path, folder: Path) -> Iterator[Figure]:
    for name, families in FAMILIES.items():
        next_version_with_moves(real, folder / f"next-{name}", families)
        built = nicepress.build([real, folder / f"next-{name}"], folder / name)
    year = built.classification.versions[-1].year
    filings = [*english_filings(real).values()]
    items = [item for filing in filings for specification in filing for item in items_of(specification)]
    # A number makes each round's wordings new, so that nothing is answered from memory.
    many = [
        Item(f"{wording} type {at // len(items)}" if at >= len(items) else wording, number)
        for at, (wording, number) in enumerate(islice(cycle(items), _MARKS * _ITEMS_A_MARK))
    ]
    marks = [many[start : start + _ITEMS_A_MARK] for start in range(0, len(many), _ITEMS_A_MARK)]
    with served(folder) as url, chromium() as browser:
        for name in reversed(FAMILIES):
            address = f"{url}{name}/{year}/en/audit.html"
            yield from _measure_findings(name, audited(browser, address, filings, folder)[2])
        checking = run_check(browser, address.replace("audit.html", "list.html"), many[:_CHECKED]).seconds
        yield Figure(f"The check of {_CHECKED:,} items", checking, "s")
        seconds, freeze, rows = audited(browser, address, marks, folder)
        yield Figure(
            f"The audit of {_MARKS:,} marks, {len(rows):,} items", seconds, "s", at_most=round(checking, 2)
        )
        yield Figure("  longest freeze", freeze, "ms", at_most=250)
        seconds, freeze, rows = audited(browser, address, marks * 10, folder)
        yield Figure(f"Ten times that is {'finished' if rows else 'refused'} in", seconds, "s")
        yield Figure("  longest freeze", freeze, "ms", at_most=500)
