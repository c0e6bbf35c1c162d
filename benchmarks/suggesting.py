"""Measures how often the suggested class is the one that was filed, and what suggestions cost."""

import gzip
import random
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

import nicepress

from .browsing import chromium, served
from .figures import Figure
from .filings import Item, business_items, everyday_items, filed_items
from .queries import ask_the_page

_READ_SUGGESTIONS = """[...results.querySelectorAll("[data-suggested-class]")]
  .map(({ dataset }) => [Number(dataset.suggestedClass), dataset.confidence])"""
# The right class must be first for the first percentage of the items, and among the three for the second.
_TARGETS = {"en": (83.4, 96), "fr": (74.5, 91.25), "es": (72.1, 91.25), "de": (72, 89)}
_OF_BUSINESSES = (85, 95)
# Languages other than English are measured on a seeded sample of this size, to save time.
_SAMPLE = 1500


def _quality(page: Page, name: str, items: list[Item], language: str) -> Iterator[Figure]:
    """Types each item into the page, and yields how often its class is suggested."""
    answers = ask_the_page(page, [item.wording[:400] for item in items], "suggested-for", _READ_SUGGESTIONS)
    judged = [
        ([number for number, _ in found], item.class_number)
        for found, item in zip(answers, items, strict=True)
    ]
    likely = [pair for pair, found in zip(judged, answers, strict=True) if found and found[0][1] == "likely"]

    def share(pairs: list[tuple[list[int], int]], within: int) -> float:
        return 100 * sum(right in classes[:within] for classes, right in pairs) / len(pairs)

    first, in_three = _TARGETS[language] if "filed" in name else _OF_BUSINESSES
    is_english = language == "en"
    yield Figure(f"{name}, of {len(items):,}: right class first", share(judged, 1), "%", at_least=first)
    yield Figure("  among the three", share(judged, 3), "%", at_least=in_three)
    yield Figure(
        '  "likely" is said', 100 * len(likely) / len(items), "%", at_least=60 if is_english else None
    )
    yield Figure('  "likely" is right', share(likely, 1), "%", at_least=95 if is_english else None)


def _of_descriptions(page: Page, descriptions: list[tuple[str, list[int]]]) -> Figure:
    """Returns the share of the descriptions' classes that are the first suggestion for one of their parts."""
    answers = ask_the_page(page, [text for text, _ in descriptions], "suggested-for", _READ_SUGGESTIONS)
    found = [
        number in [suggested for suggested, _ in answer]
        for (_, classes), answer in zip(descriptions, answers, strict=True)
        for number in classes
    ]
    name = f"en: descriptions, of {len(found)} classes: first for a part"
    return Figure(name, 100 * sum(found) / len(found), "%", at_least=_OF_BUSINESSES[0])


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
            yield from _quality(page, f"{language}: filed items", items, language)
            if language == "en":
                yield from _quality(page, "en: everyday names", everyday_items().reporting, language)
                names, descriptions = business_items()
                yield from _quality(page, "en: trades and compounds", names.reporting, language)
                yield _of_descriptions(page, descriptions)
