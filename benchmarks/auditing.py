"""This part audits real filings against a next version in which some families of terms have moved."""

import csv
import re
import statistics
import subprocess
from collections.abc import Iterator, Mapping
from itertools import cycle, islice
from pathlib import Path

from playwright.sync_api import Browser

import nicepress

from .browsing import chromium, served
from .building import build_command
from .checking import run_check
from .earlier import environment_of
from .editions import next_version_with_moves
from .figures import Figure
from .filings import Item, english_filings, items_of, read_rows

Families = Mapping[tuple[int, int], str]

# The audit may take twice as long as this release's. The number of runs is a judgement.
_RELEASE, _RUNS = "b32846c", 5

# The keys are the old and the new class. An item names moved goods if it is in the old class and has
# the pattern. No rule was shaped on these. Whoever looks at their misses must choose others.
FAMILIES: dict[str, Families] = {
    # All terms of a class that have one word move, as a whole kind of goods would.
    "Words": {
        (9, 14): r"\b(cameras?|monitors?)\b",
        (9, 7): r"\b(cables?|antennas?|aerials?)\b",
        (3, 21): r"\b(soaps?|lipsticks?)\b",
        (5, 1): r"\b(vaccines?|herbicides?|fungicides?)\b",
        (7, 8): r"\b(saws?|drills?)\b",
        (10, 9): r"\b(syringes?|catheters?)\b",
        (11, 21): r"\b(refrigerators?|kettles?)\b",
        (12, 7): r"\b(brakes?|wheels?)\b",
        (16, 9): r"\b(books?|magazines?)\b",
        (20, 6): r"\b(chairs?|shel(f|ves))\b",
        (21, 8): r"\b(brush(es)?|plates?)\b",
        (24, 27): r"\b(towels?|curtains?)\b",
        (25, 10): r"\b(belts?|underwear)\b",
        (28, 16): r"\b(dolls?|puzzles?)\b",
        (30, 31): r"\b(honey|noodles?)\b",
        (32, 33): r"\bbeers?\b",
        (35, 45): r"\b(secretarial|outsourc\w+)\b",
        (36, 35): r"\b(banking|leasing)\b",
        (41, 35): r"\b(seminars?|gambling)\b",
        (44, 41): r"\b(massage|dentistry)\b",
    },
    # Only some terms with each word move, so their words also stay in the class.
    "Phrases": {
        (9, 16): r"\b(magnetic (data media|encoded cards?)|optical (discs?|data media))\b",
        (9, 11): r"\b(solar (panels?|batteries)|smoke detectors?|fire extinguish\w+)\b",
        (3, 5): r"\b(cosmetic (creams?|kits?)|air fragrancing|bath salts)\b",
        (5, 31): r"\b(medicinal (herbs?|teas?|drinks?)|veterinary preparations?)\b",
        (6, 19): r"\bbuilding materials?\b",
        (10, 5): r"\b(surgical apparatus|orthop(a)?edic (articles|footwear))\b",
        (12, 7): r"\b(electric vehicles?|shock absorbers?)\b",
        (16, 20): r"\b(office requisites|teaching materials?|adhesive tapes?)\b",
        (24, 20): r"\b(bed (linen|covers?)|table (linen|runners?))\b",
        (29, 30): r"\b(milk products?|potato (chips|crisps))\b",
        (35, 36): r"\b(sales promotion|office functions|personnel management)\b",
        (36, 45): r"\b(credit cards?|capital investments?)\b",
        (37, 42): r"\bbuilding construction\b",
        (38, 41): r"\b(television broadcasting|electronic mail)\b",
        (41, 43): r"\b(health clubs?|amusement parks?|live performances?)\b",
        (42, 35): r"\b(scientific research|electronic data storage|computer systems? (design|analysis))\b",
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
    earlier = build_command(real, folder / "earlier", folder / f"next-{next(iter(FAMILIES))}")
    subprocess.run(earlier, env=environment_of(_RELEASE, folder), check=True, capture_output=True)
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
        runs, earlier_runs = [], []
        for _ in range(_RUNS):
            earlier_runs.append(audited(browser, f"{url}earlier/{year}/en/audit.html", marks, folder)[0])
            seconds, freeze, rows = audited(browser, address, marks, folder)
            runs.append((seconds, freeze))
        seconds, freeze = map(statistics.median, zip(*runs, strict=True))
        yield Figure(f"The audit of {_MARKS:,} marks, {len(rows):,} items", seconds, "s")
        yield Figure(f"  against {_RELEASE}", seconds / statistics.median(earlier_runs), "times", at_most=2)
        yield Figure("  against the check", seconds / checking, "times", at_most=1)
        yield Figure("  longest freeze", freeze, "ms", at_most=250)
        seconds, freeze, rows = audited(browser, address, marks * 10, folder)
        yield Figure(f"Ten times that is {'finished' if rows else 'refused'} in", seconds, "s")
        yield Figure("  longest freeze", freeze, "ms", at_most=500)
