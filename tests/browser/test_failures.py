"""What cannot be loaded is said, and a second try gives what the first would have."""

import pytest
from playwright.sync_api import expect

from .actions import numbers, visit


def nothing(page):
    pass


def typing(selector, text):
    return lambda page: page.fill(selector, text)


def checking(page):
    page.fill("#pasted", "Class 25: capes for sailors")
    page.click("#check")


def choosing(selector, value):
    return lambda page: page.select_option(selector, value)


KITE = typing("#search", "kite")
CASES = {
    "the terms": ("data/terms.js", "classes/09.html", KITE, '#results [data-term="289001"]'),
    "the engine": ("js/engine.js", "classes/09.html", typing("#search", "teapots"), ".prose-hit"),
    "the endings": ("js/inflections.js", "search.html", typing("#search", "kites"), '[data-term="289001"]'),
    "a script of search": ("search/hits.js", "search.html", KITE, '#results [data-term="289001"]'),
    "the word table": ("words/en/core.js", "search.html", KITE, '[data-suggested-class="28"]'),
    "full text": ("pagefind/pagefind.js", "search.html", typing("#search", "teapots"), ".prose-hit"),
    "own terms": ("data/accepted-0.js", "search.html", typing("#search", "balaclava"), "[data-accepted]"),
    "another language": (
        "fr/data/terms.js",
        "search.html",
        typing("#search", "theieres"),
        '.hit [lang="fr"]',
    ),
    "the filter": ("js/engine.js", "classes/30.html", typing("#filter", "bread"), ".terms > li[hidden]"),
    "side by side": ("fr/data/terms.js", "classes/09.html?with=fr", nothing, '.second[lang="fr"] .label'),
    "the list": ("data/former.js", "list.html#terms=099005", nothing, '#chosen [data-term="099005"]'),
    "the check": ("data/accepted-0.js", "list.html", checking, "[data-verdict]"),
    "the check's suggestions": ("words/en/core.js", "list.html", checking, "[data-verdict]"),
    "a filing": (
        "fr/data/terms.js",
        "list.html#terms=099005",
        choosing("#filing-language", "fr"),
        '.filing-print:has-text("Classe 9")',
    ),
    "an NCLPub link": ("data/site.js", "../../index.html?class_number=9", nothing, '[id="099005"]'),
}


@pytest.mark.parametrize(("file", "address", "act", "wanted"), CASES.values(), ids=CASES)
def test_a_failed_load_is_said_and_can_be_tried_again(page, sample, file, address, act, wanted):
    page.route(f"**/{file}*", lambda route: route.abort())
    page.goto(f"{sample}2026/en/{address}")
    act(page)
    notice = page.get_by_role("alert")
    expect(notice).to_contain_text("could not be loaded")
    expect(notice).to_contain_text(file.rpartition("/")[2])
    page.unroute(f"**/{file}*")
    notice.get_by_role("button", name="Try again").click()
    expect(page.locator(wanted).first).to_be_attached()
    expect(notice).to_have_count(0)
    page.errors.clear()


def test_damaged_lists_are_told_of_once_and_a_copy_is_kept(page, sample):
    visit(page, f"{sample}2026/en/classes/09.html")
    page.evaluate("""localStorage.setItem("nicepress:sample-lists", '{"format":2,"lists":[{"na')""")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("are damaged")
    page.click('[id="099005"] .add')
    visit(page, f"{sample}2026/en/list.html")
    assert numbers(page, "#chosen") == ["099005"]
    expect(page.get_by_role("alert")).to_have_count(0)
    assert page.evaluate("localStorage['nicepress:sample-lists-damaged']") == '{"format":2,"lists":[{"na'
