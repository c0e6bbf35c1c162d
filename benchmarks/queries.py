"""This module makes seeded queries with the basic number that each should find, and puts them to a page."""

import random
import re
import string
from typing import Any

from playwright.sync_api import Page

from nicepress.model.edition import Volume

Query = tuple[str, str]

_LONG_WORD = re.compile(r"[a-z]{6,}")

# This script types each query into the page's own box and reads what it draws.
_ASK_THE_PAGE = """async ([queries, attribute]) => {
  const input = document.getElementById("search"), results = document.getElementById("results");
  const answers = [];
  input.focus();
  for (const query of queries) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (results.getAttribute(attribute) !== query) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(results, { attributeFilter: [attribute] });
      input.value = query;
      input.dispatchEvent(new Event("input"));
    });
    answers.push(READING);
  }
  return answers;
}"""
_READ_TERMS = '[...results.querySelectorAll("[data-term]")].slice(0, 5).map((row) => row.dataset.term)'


def ask_the_page(page: Page, queries: list[str], hook: str, reading: str) -> list[Any]:
    """Returns, for each query, the value of the script `reading` once the results have `data-HOOK`."""
    script = _ASK_THE_PAGE.replace("READING", reading)
    batches = (queries[at : at + 500] for at in range(0, len(queries), 500))
    return [answer for batch in batches for answer in page.evaluate(script, [batch, f"data-{hook}"])]


def first_five(page: Page, queries: list[str], hook: str = "query") -> list[list[str]]:
    """Returns the basic numbers of the first five results of each query."""
    return ask_the_page(page, queries, hook, _READ_TERMS)


def exact_labels(volume: Volume) -> list[Query]:
    return [(label, term.number) for term in volume.terms.values() for label in term.labels]


def exact_numbers(volume: Volume) -> list[Query]:
    return [(number, number) for number in volume.terms]


def mistyped_labels(volume: Volume, count: int = 1000) -> list[Query]:
    """Returns labels with one swapped, missing, extra or wrong letter in a word of six letters or more."""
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
