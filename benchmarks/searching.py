"""This part measures how well and how fast search finds a term, beside Pagefind with a page for each."""

import random
import statistics
import subprocess
from collections.abc import Callable, Iterator
from functools import partial
from html import escape
from pathlib import Path

from pagefind_bin import get_executable
from playwright.sync_api import Page

import nicepress
from nicepress.model.edition import Volume

from .browsing import chromium, served
from .building import gzipped_kilobytes
from .figures import Figure
from .queries import Query, exact_labels, exact_numbers, first_five, mistyped_labels

# This is the pace of a very fast typist, at 150 words a minute.
_MILLISECONDS_BETWEEN_KEYS = 80

_ASK_PAGEFIND = """async (queries) => {
  const pagefind = await import("./pagefind/pagefind.js");
  const answers = [];
  for (const query of queries) {
    const { results } = await pagefind.search(query);
    const pages = await Promise.all(results.slice(0, 5).map((result) => result.data()));
    answers.push(pages.map((page) => page.url.match(/(\\d{6})\\.html/)[1]));
  }
  return answers;
}"""
# This script times each keystroke, from the key going down until the results are laid out.
_TIME_KEYSTROKES = """(last) => {
  const results = document.getElementById("results");
  window.delays = { query: [], suggestedFor: [] };
  let pressed = {};
  let answered;
  addEventListener("keydown", ({ key, timeStamp }) => {
    pressed = key.length === 1 ? { query: timeStamp, suggestedFor: timeStamp } : {};
    window.answer = new Promise((resolve) => (answered = resolve));
  }, true);
  new MutationObserver(() => {
    for (const hook of Object.keys(pressed)) {
      if (results.dataset[hook] !== document.getElementById("search").value) continue;
      results.getBoundingClientRect();
      delays[hook].push(performance.now() - pressed[hook]);
      delete pressed[hook];
      if (hook === last) answered();
    }
  }).observe(results, { attributeFilter: ["data-query", "data-suggested-for"] });
}"""
_TIME_PAGEFIND = f"""async (queries) => {{
  const delays = [];
  for (const query of queries) {{
    const started = performance.now();
    await ({_ASK_PAGEFIND})([query]);
    delays.push(performance.now() - started);
  }}
  return delays;
}}"""


def _pagefind_alone(volume: Volume, folder: Path) -> None:
    """Writes a page for each term, and lets Pagefind index them."""
    folder.mkdir()
    (folder / "index.html").write_text('<!doctype html><html lang="en"><title>Search</title></html>')
    for number, term in volume.terms.items():
        body = f"<main data-pagefind-body><h1>{escape(term.wording)}</h1><p>{number}</p></main>"
        (folder / f"{number}.html").write_text(
            f'<html lang="en"><meta charset="utf-8">{body}</html>', encoding="utf-8"
        )
    subprocess.run([get_executable(), "--site", folder], check=True, capture_output=True)


def _ask_pagefind(page: Page, queries: list[str]) -> list[list[str]]:
    answers = []
    for start in range(0, len(queries), 1000):
        # Pagefind keeps what it has loaded, and a reload bounds that.
        page.reload()
        answers += page.evaluate(_ASK_PAGEFIND, queries[start : start + 1000])
    return answers


def _quality(
    ask: Callable[[list[str]], list[list[str]]], volume: Volume, has_targets: bool
) -> Iterator[Figure]:
    """Yields how many exact labels, exact numbers and mistyped labels find their term through `ask`."""

    def found(name: str, queries: list[Query], within: int, share: float) -> Figure:
        answers = ask([query for query, _ in queries])
        count = sum(number in answer[:within] for (_, number), answer in zip(queries, answers, strict=True))
        return Figure(
            f"  {name}, of {len(queries):,}",
            count,
            at_least=round(share * len(queries)) if has_targets else None,
        )

    yield found("exact label comes first", exact_labels(volume), 1, 1)
    yield found("exact number comes first", exact_numbers(volume), 1, 1)
    yield found("label with a typo is in the first five", mistyped_labels(volume), 5, 0.95)


def _type(page: Page, phrase: str) -> None:
    page.fill("#search", "")
    for character in phrase:
        page.wait_for_timeout(_MILLISECONDS_BETWEEN_KEYS)
        page.keyboard.type(character)
        # Polling for a selector would take the page's time from what is measured.
        page.evaluate("answer")


def _keystroke_delays(page: Page, phrases: list[str]) -> tuple[list[float], ...]:
    """Types the phrases, and returns each key's milliseconds until literal results and until suggestions."""
    first_five(page, ["warm up"], "suggested-for")
    page.evaluate(_TIME_KEYSTROKES, "suggestedFor")
    for phrase in phrases:
        _type(page, phrase)
    delays = tuple(page.evaluate("delays").values())
    assert {len(each) for each in delays} == {sum(map(len, phrases))}, "a keystroke went unanswered"
    return delays


def _slowest_twentieth(delays: list[float]) -> float:
    """Returns the 95th percentile."""
    return statistics.quantiles(delays, n=20)[-1]


def measure_search(real: Path, folder: Path) -> Iterator[Figure]:
    volume = nicepress.build(real, folder / "site").classification.versions[-1].volumes["en"]
    home = f"site/{volume.year}/en/"
    chosen = random.Random(1).sample(exact_labels(volume), 30) + mistyped_labels(volume, 30)
    phrases = [query for query, _ in chosen if query.isascii()]
    _pagefind_alone(volume, folder / "alone")
    with served(folder) as url, chromium() as browser:
        page = browser.new_page()
        yield Figure(
            "nicepress: term index, gzipped",
            gzipped_kilobytes(folder / home / "data/terms.js"),
            "KB",
            at_most=150,
        )
        for name, address in (("search page", "search.html"), ("header of class 9", "classes/09.html")):
            page.goto(url + home + address)
            delay, until_suggested = map(_slowest_twentieth, _keystroke_delays(page, phrases))
            yield Figure(f"  keystroke to results, 95th percentile, {name}", delay, "ms", at_most=30)
            yield Figure("    until suggestions, against that", until_suggested / delay, "times", at_most=2)
        page.goto(url + home + "index.html")
        yield from _quality(partial(first_five, page, hook="suggested-for"), volume, has_targets=True)

        index = [file for file in (folder / "alone" / "pagefind").glob("*/*") if file.is_file()]
        yield Figure(
            f"Pagefind alone: index of {len(index):,} files",
            sum(file.stat().st_size for file in index) / 1000,
            "KB",
        )
        page.goto(url + "alone/index.html")
        prefixes = [phrase[:length] for phrase in phrases for length in range(1, len(phrase) + 1)]
        yield Figure(
            "  query to five results, 95th percentile",
            _slowest_twentieth(page.evaluate(_TIME_PAGEFIND, prefixes)),
            "ms",
        )
        yield from _quality(partial(_ask_pagefind, page), volume, has_targets=False)
