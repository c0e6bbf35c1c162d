"""This part times a change to a reader's list of 2,000 items, half of them in the writer's own words."""

import statistics
from collections.abc import Iterator
from pathlib import Path

import nicepress

from .browsing import chromium, served
from .figures import Figure

# Each time is the median of this many changes. The number is a judgement.
_RUNS = 9
_FILL = """async () => {
  const { indexes, list, language, year } = nicepress;
  const terms = [...(await indexes.terms()).byNumber.values()].filter((_, at) => at % 4 === 0).slice(0, 2000);
  list.change({ items: terms.map(({ number, classNumber, labels: [label] }, at) => at % 2
    ? list.entry(number, label)
    : { kind: "own", classNumber, label: `premium ${label}`, language, version: year }) });
}"""
_REMOVE_ONE = """async () => {
  const start = performance.now();
  let [last, pause] = [start, 0];
  document.querySelector("#chosen .remove").click();
  do {
    await new Promise(setTimeout);
    [last, pause] = [performance.now(), Math.max(pause, performance.now() - last)];
  } while (document.querySelector("#filing-cautions[aria-busy]"));
  return [pause, last - start];
}"""


def measure_lists(real: Path, folder: Path) -> Iterator[Figure]:
    year = nicepress.build(real, folder / "site").classification.versions[-1].year
    with served(folder / "site") as url, chromium() as browser:
        page = browser.new_page()
        page.goto(f"{url}{year}/en/list.html")
        page.wait_for_selector("#add-wording")
        page.evaluate(_FILL)
        page.wait_for_selector("#filing-cautions:not([aria-busy])", state="attached")
        runs = [page.evaluate(_REMOVE_ONE) for _ in range(_RUNS)]
        pause, whole = map(statistics.median, zip(*runs, strict=True))
        yield Figure("A change to a list of 2,000, until it is checked again", whole, "ms")
        yield Figure("  the page's longest pause in it", pause, "ms", at_most=250)
