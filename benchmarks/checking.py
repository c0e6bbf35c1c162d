"""This part measures how fast the check of real filings is, and which items it doubts."""

import random
import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser

import nicepress
from nicepress.keyed import by_key
from nicepress.language.grammars import Grammars
from nicepress.problems import Report

from .browsing import chromium, served
from .figures import Figure
from .filings import Item, english_filings, filed_items, items_of

_LARGEST_FILING = 198
# The time is the median of this many runs, and one item in twenty is moved. Both are judgements.
_RUNS = 5
_SHARE_MOVED = 0.05
_ALARMS = ("doubtful-class", "wrong-class")

# This script times a check from the click until all is drawn. A timer's longest wait is the freeze.
_CHECK = """async (text) => {
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const host = document.getElementById("verdicts");
  document.getElementById("pasted").value = text;
  await drawn();
  const started = performance.now();
  let [last, freeze] = [started, 0];
  document.getElementById("check").click();
  const isDone = () => document.querySelector("progress") ? "checked" in host.dataset : host.firstChild;
  for (let isLast = false; !isLast; last = performance.now()) {
    isLast = isDone();
    await (isLast ? drawn() : new Promise((resolve) => setTimeout(resolve, 10)));
    freeze = Math.max(freeze, performance.now() - last);
  }
  const rows = [...host.querySelectorAll("[data-verdict]")].map((row) => row.dataset)
    .sort((a, b) => a.position - b.position);
  const queried = rows.map((row) => "queried" in row);
  return [(last - started) / 1000, freeze, rows.map((row) => row.verdict), queried];
}"""


class _Run(NamedTuple):
    seconds: float
    freeze: float
    verdicts: list[str]
    queried: list[bool]


def _as_text(items: list[Item]) -> str:
    return "\n".join(f"Class {number}: {wording}" for wording, number in items)


def _in_another_class(item: Item, chance: random.Random) -> Item:
    return Item(item.wording, 1 + (item.class_number + chance.randrange(44)) % 45)


def in_plausible_classes(items: list[Item], labels: list[Item]) -> list[Item]:
    """Puts each item into another class that has a label with its head noun, and leaves out the rest."""
    grammar = Grammars(None, Report()).of("en")
    homes = by_key((grammar.phrase(wording).head, number) for wording, number in labels)
    chance = random.Random(1)
    return [
        Item(wording, chance.choice(others))
        for wording, number in items
        if (others := sorted(set(homes.get(grammar.phrase(wording).head, ())) - {number}))
    ]


def run_check(browser: Browser, address: str, items: list[Item]) -> _Run:
    """Checks the items in a new browser context, and returns the times and the verdicts in their order."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address, wait_until="networkidle")
        return _Run(*page.evaluate(_CHECK, _as_text(items)))


def _doubts(browser: Browser, address: str, items: list[Item]) -> Iterator[Figure]:
    """Yields how often own wording is doubted in the class of its filing, and in another that is drawn."""

    def doubted(claimed: list[Item]) -> float:
        verdicts = run_check(browser, address, claimed).verdicts
        return 100 * sum(each in _ALARMS for each in verdicts) / len(verdicts)

    chance = random.Random(1)
    moved = [_in_another_class(item, chance) for item in items]
    yield Figure(f"Doubted in their own class, of {len(items):,}", doubted(items), "%", at_most=3)
    yield Figure("Doubted in another class", doubted(moved), "%", at_least=88)


def _queries(browser: Browser, address: str, items: list[Item], labels: list[Item]) -> Iterator[Figure]:
    """Yields how often own wording gets an alarm or a query, in its class and in a plausible wrong one."""

    def share(claimed: list[Item]) -> float:
        run = run_check(browser, address, claimed)
        pairs = zip(run.verdicts, run.queried, strict=True)
        return 100 * statistics.mean(verdict in _ALARMS or is_queried for verdict, is_queried in pairs)

    moved = in_plausible_classes(items, labels)
    yield Figure(f"Alarm or query in their own class, of {len(items):,}", share(items), "%", at_most=6)
    yield Figure(f"Alarm or query in a plausible class, of {len(moved):,}", share(moved), "%", at_least=80)


def _pasted_whole(browser: Browser, address: str, filings: list[list[Item]]) -> Iterator[Figure]:
    """Checks each filing as it was filed, and again with some items moved to the end of another class."""
    chance = random.Random(1)
    as_filed: list[str] = []
    caught: list[bool] = []
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address, wait_until="networkidle")

        def verdicts(items: list[Item]) -> list[str]:
            return _Run(*page.evaluate(_CHECK, _as_text(items))).verdicts

        for filing in filings:
            as_filed += verdicts(filing)
            items = [item for specification in filing for item in items_of(specification)]
            placed = [
                (_in_another_class(item, chance), True) if chance.random() < _SHARE_MOVED else (item, False)
                for item in items
            ]
            placed.sort(key=lambda each: (each[0].class_number, each[1]))
            found = verdicts([item for item, _ in placed])
            if len(found) == len(placed):
                caught += [found[at] in _ALARMS for at, (_, is_moved) in enumerate(placed) if is_moved]
    alarms = 100 * statistics.mean(each in _ALARMS for each in as_filed)
    yield Figure(f"Alarms in whole filings, of {len(as_filed):,} items", alarms, "%", at_most=0.35)
    yield Figure(f"Caught when moved, of {len(caught):,}", 100 * statistics.mean(caught), "%", at_least=92)


def measure_check(real: Path, folder: Path) -> Iterator[Figure]:
    wording = real.parents[1] / "wording"
    volume = nicepress.build(real, folder / "today").classification.versions[-1].volumes["en"]
    filings = english_filings(real)
    filing = filings[_LARGEST_FILING]
    with served(folder) as url, chromium() as browser:
        today = f"{url}today/{volume.year}/en/list.html"
        runs = [run_check(browser, today, filing) for _ in range(_RUNS)]
        seconds = statistics.median(run.seconds for run in runs)
        yield Figure(f"Filing {_LARGEST_FILING}, {len(runs[0].verdicts):,} items", seconds, "s")
        yield Figure("  longest freeze", statistics.median(run.freeze for run in runs), "ms", at_most=250)
        refusal = run_check(browser, today, filing * 6)
        assert not refusal.verdicts, "the text was not refused"
        yield Figure("  six times that text is refused in", refusal.seconds, "s", at_most=1)
        labels = [Item(label, term.class_number) for term in volume.terms.values() for label in term.labels]
        items = filed_items(wording, "en", (label.wording for label in labels)).reporting
        yield from _doubts(browser, today, items)
        yield from _queries(browser, today, items, labels)
        yield from _pasted_whole(browser, today, [filings[number] for number in filings if number % 2 == 0])
