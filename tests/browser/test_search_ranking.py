"""What search finds in the real 2024 terms."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import nicepress
from benchmarks.queries import exact_labels, exact_numbers, first_five, mistyped_labels

from ..support.masters import Edition
from .actions import numbers, search, search_all, suggest


@pytest.fixture(scope="module")
def volume(real_data):
    return nicepress.load(real_data / "ncl-12-2024").versions[0].volumes["en"]


@pytest.fixture
def front(page, real):
    page.goto(f"{real}2024/en/index.html")
    return page


def misses(page, queries, within, hook="query", ask=search_all):
    answers = ask(page, [query for query, _ in queries], hook)
    return [query for query, answer in zip(queries, answers, strict=True) if query[1] not in answer[:within]]


@pytest.mark.parametrize(("queries", "count"), [(exact_labels, 11020), (exact_numbers, 9915)])
def test_everything_typed_exactly_comes_first(front, volume, queries, count):
    assert len(queries(volume)) == count
    assert misses(front, queries(volume), within=1) == []


def test_a_typo_still_finds_the_term(front, volume):
    assert len(misses(front, mistyped_labels(volume, 1000), within=5, hook="suggested-for")) <= 10


def test_spelling_that_makes_no_difference(front, volume):
    numbers = dict(exact_labels(volume))
    spellings = {
        "sunglasses": ["sun glasses", "SUN-GLASSES", "sunglass"],
        "smartphones": ["smart phone"],
        "tee-shirts": ["teeshirts", "tee shirt", "t-shirts", "tshirt"],
        "batteries, electric": ["electric battery"],
        "knives*": ["knife", "knives"],
        "artists' watercolour saucers": ["artists’ watercolour saucers", "artists watercolour saucer"],
        "crème brûlée": ["creme brulee"],
        "abacuses": ["090627", "90627", "Basic No. 090627", "9 0627"],
    }
    queries = [(query, numbers[label]) for label, typed in spellings.items() for query in typed]
    assert misses(front, queries, within=1, ask=first_five) == []


def test_ranks(source, publish, page, url_of):
    labels = ["lamp oil [fuel]", "oil for any old lamp", "lamp oilers", "headlamp oil", "lamp boil"]
    labels.insert(1, "oil, lamp / lamp burning oil")
    Edition(source, {f"09{9 - index:04}": label for index, label in enumerate(labels)})
    Path("nicepress.toml").write_text("suggestions = false")
    page.goto(f"{url_of(publish().site)}2024/en/search.html")
    search(page, "lamp oil")
    assert page.locator("#results .label").all_inner_texts() == [*labels[:4], labels[5], labels[4]]


def test_every_prefix_of_a_word_finds_it(page, sample):
    page.goto(f"{sample}2025/en/search.html")
    for length in range(1, len("xylophones") + 1):
        search(page, "xylophones"[:length])
        expect(page.locator("#results .label").first).to_have_text("xylophones [toys]")


def test_nonsense_finds_nothing(front):
    for query in ("qzxwvk", "zzz qqq", "099999", "class 77", "???"):
        # The last query's answer must not pass for this one's.
        assert search(front, "abacuses")
        assert search(front, query) == [], query
        expect(front.locator("#results"), query).to_contain_text("No term of NCL 12-2024 matches")


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("sunglsases", "Spelling corrected: showing results for “sunglasses”."),
        ("Qzxwvk's sunglasses", "No term has all the words. Left out: Qzxwvk's."),
    ],
)
def test_the_page_says_what_it_did_to_the_query(front, query, said):
    search(front, query)
    expect(front.locator("#results .remark").first).to_have_text(said)
    expect(front.locator("#results .label").first).to_have_text("sunglasses")


@pytest.mark.parametrize("query", ["class 9", "9", "第9类"])
def test_a_class_number_offers_the_class(front, real, query):
    search(front, query)
    expect(front.get_by_role("option").first).to_have_attribute("href", f"{real}2024/en/classes/09.html")


def test_a_mistyped_word_gets_the_terms_and_classes_of_the_right_one(page, real):
    page.goto(f"{real}2024/en/search.html")
    typos = {"umbrela": "umbrella", "bycicle": "bicycle", "shoos": "shoes", "baterry": "battery"}
    for typo, right in typos.items():
        wanted = suggest(page, right), numbers(page)
        assert (suggest(page, typo), numbers(page)) == wanted
        expect(page.locator("#results")).to_contain_text(f"showing results for “{right}”")
