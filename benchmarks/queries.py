"""Seeded queries, each with the basic number that it should find, and how they are put to the page."""

import random
import re
import string

from playwright.sync_api import Page

from nicepress.model.edition import Volume

Query = tuple[str, str]

_LONG_WORD = re.compile(r"[a-z]{6,}")

# Types each query into the page's own box and reads the rows that it draws.
_ASK_THE_PAGE = """async (queries) => {
  const input = document.getElementById("search"), results = document.getElementById("results");
  const answers = [];
  input.focus();
  for (const query of queries) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (results.dataset.query !== query) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(results, { attributeFilter: ["data-query"] });
      input.value = query;
      input.dispatchEvent(new Event("input"));
    });
    answers.push([...results.querySelectorAll("[data-term]")].slice(0, 5).map((row) => row.dataset.term));
  }
  return answers;
}"""


def first_five(page: Page, queries: list[str]) -> list[list[str]]:
    return [
        answer
        for at in range(0, len(queries), 500)
        for answer in page.evaluate(_ASK_THE_PAGE, queries[at : at + 500])
    ]


def exact_labels(volume: Volume) -> list[Query]:
    return [(label, term.number) for term in volume.terms.values() for label in term.labels]


def exact_numbers(volume: Volume) -> list[Query]:
    return [(number, number) for number in volume.terms]


def mistyped_labels(volume: Volume, count: int = 1000) -> list[Query]:
    """Whole labels with one swapped, missing, extra or wrong letter in a word of six letters or more."""
    chance = random.Random(2024)
    queries = []
    for label, number in chance.sample([q for q in exact_labels(volume) if _LONG_WORD.search(q[0])], count):
        word = chance.choice(list(_LONG_WORD.finditer(label)))
        mistyped = label
        while mistyped == label:
            at, letter = chance.randrange(word.start(), word.end()), chance.choice(string.ascii_lowercase)
            pair = min(at, word.end() - 2)
            mistyped = chance.choice(
                [
                    label[:pair] + label[pair + 1] + label[pair] + label[pair + 2 :],
                    label[:at] + label[at + 1 :],
                    label[:at] + letter + label[at:],
                    label[:at] + letter + label[at + 1 :],
                ]
            )
        queries.append((mistyped, number))
    return queries
