"""Measures how often the suggested class is the one that was filed, and what suggestions cost."""

import gzip
import random
import re
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

import nicepress

from .browsing import chromium, served
from .figures import Figure
from .filings import Item, filed_items
from .queries import ask_the_page

_READ_SUGGESTIONS = """[...results.querySelectorAll("[data-suggested-class]")]
  .map(({ dataset }) => [Number(dataset.suggestedClass), dataset.confidence])"""
# The right class must be first for the first percentage of the items, and among the three for the second.
_TARGETS = {"en": (83.4, 96), "fr": (74.5, 91.25), "es": (72.1, 91.25), "de": (72, 89)}
_OF_SHORT_ITEMS = (88, 97)
# A short item has at most so many words, as an everyday name does.
_SHORT = 3
# Languages other than English are measured on a seeded sample of this size, to save time.
_SAMPLE = 1500


def _quality(
    page: Page, name: str, items: list[Item], language: str, targets: tuple[float, float]
) -> Iterator[Figure]:
    """Types each item into the page, and yields how often its class is suggested."""
    answers = ask_the_page(page, [item.wording[:400] for item in items], "suggested-for", _READ_SUGGESTIONS)
    judged = [
        ([number for number, _ in found], item.class_number)
        for found, item in zip(answers, items, strict=True)
    ]
    likely = [pair for pair, found in zip(judged, answers, strict=True) if found and found[0][1] == "likely"]

    def share(pairs: list[tuple[list[int], int]], within: int) -> float:
        return 100 * sum(right in classes[:within] for classes, right in pairs) / len(pairs)

    first, in_three = targets
    is_english = language == "en"
    yield Figure(f"{name}, of {len(items):,}: right class first", share(judged, 1), "%", at_least=first)
    yield Figure("  among the three", share(judged, 3), "%", at_least=in_three)
    yield Figure(
        '  "likely" is said', 100 * len(likely) / len(items), "%", at_least=60 if is_english else None
    )
    yield Figure('  "likely" is right', share(likely, 1), "%", at_least=95 if is_english else None)


def _kilobytes_fetched(page: Page, folder: Path, query: str) -> float:
    """Returns the gzipped size of the word tables' parts and the notes that the query fetches."""
    names = "performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname)"
    page.evaluate("performance.clearResourceTimings()")
    ask_the_page(page, [query], "suggested-for", "0")
    files = [folder / name[1:] for name in page.evaluate(names) if "/words/" in name or "evidence" in name]
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) / 1000


def measure_suggestions(real: Path, folder: Path) -> Iterator[Figure]:
    """Yields the figures of each language. The filings and translations lie beside the folder of versions."""
    shared = real.parents[1]
    tables = [shared / "tables" / f"partial-2024-{language}.csv" for language in ("fr", "es", "de")]
    version = nicepress.build([real, *tables], folder / "site").classification.versions[-1]
    with served(folder) as url, chromium() as browser:
        for language in _TARGETS:
            page = browser.new_page()
            page.goto(f"{url}site/{version.year}/{language}/index.html")
            yield Figure(
                f"{language}: fetched for the first suggestion, gzipped",
                _kilobytes_fetched(page, folder, "hoodie"),
                "KB",
                at_most=600,
            )
            yield Figure("  for a further word", _kilobytes_fetched(page, folder, "vape"), "KB", at_most=30)
            labels = [
                label
                for volume in version.volumes.values()
                for term in volume.terms.values()
                for label in term.labels
            ]
            items = filed_items(shared / "wording", language, labels).reporting
            items = items if language == "en" else random.Random(1).sample(items, _SAMPLE)
            yield from _quality(page, f"{language}: filed items", items, language, _TARGETS[language])
            if language == "en":
                short = [item for item in items if len(re.findall(r"\w+", item.wording)) <= _SHORT]
                yield from _quality(page, "en: short filed items", short, language, _OF_SHORT_ITEMS)
