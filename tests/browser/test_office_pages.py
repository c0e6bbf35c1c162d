"""An office's groups and notes in search and on the list, and lists that fill several pages."""

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.masters import Edition
from ..support.offices import entry, long_list
from ..support.tables import write_csv
from .actions import search, visit, wait_for_prose


def codes(page, inside):
    return page.locator(f"{inside} [data-group]").evaluate_all(
        "links => links.map(link => link.dataset.group)"
    )


def test_a_result_shows_its_codes_and_a_code_finds_its_group(page, sample):
    page.goto(f"{sample}2026/en/search.html")
    assert search(page, "enamel teapots")[0] == "219001"
    assert codes(page, '[data-term="219001"]') == ["1101", "2101"]
    assert sorted(search(page, "1101")) == ["119002", "219001", "219006"]
    expect(page.locator('[data-found-group="1101"]')).to_have_count(2)
    assert search(page, "2501") == []
    expect(page.locator("[data-accepted]")).to_contain_text("Knitted balaclavas")
    expect(page.locator("#results .remark")).to_have_count(0)
    page.click("[data-accepted] [data-group]")
    expect(page.locator(":target")).to_have_text("2501 Headgear")


def test_full_text_search_finds_titles_and_notes(page, sample):
    page.goto(f"{sample}2026/en/search.html")
    for query, address in (("eyewear", "hierarchy/09.html#group-0902"), ("warmer", "info/219001.html")):
        search(page, query)
        assert address in wait_for_prose(page, query).first.get_attribute("href")


def test_a_list_shows_the_codes_that_it_covers(page, sample):
    visit(page, f"{sample}2026/en/accepted/25.html")
    page.locator("[data-accepted]", has_text="Knitted").locator(".add").click()
    visit(page, f"{sample}2026/en/classes/21.html")
    for number in ("219001", "219006", "219012"):
        page.click(f'[id="{number}"] .add')
    visit(page, f"{sample}2026/en/list.html")
    expect(page.locator("#covered")).to_contain_text("No group is known for: picnic coolers")
    assert codes(page, "#covered") == ["1101", "2101", "2501"]
    page.locator('#chosen [data-term="219001"] .remove').click()
    expect(page.locator("#covered [data-group]")).to_have_count(2)


@pytest.fixture(scope="module")
def long_site(tmp_path_factory, url_of):
    folder = tmp_path_factory.mktemp("long")
    table = write_csv(folder / "own-ko.csv", *long_list(6000), separator="\t")
    (folder / "own.toml").write_text(entry("accepted_terms", table) + entry("groups", table))
    site = nicepress.build(
        Edition(folder / "source").folder, folder / "site", config=folder / "own.toml"
    ).output
    return url_of(site) + "2024/ko/"


LAST = "상품 999 판매대행업"


def test_a_released_link_arrives_on_a_later_page(page, long_site):
    page.goto(f"{long_site}accepted/35.html#find={LAST}")
    assert page.wait_for_selector(".found .label").inner_text() == LAST
    assert "/35-" in page.url
    page.goto(f"{long_site}hierarchy/35.html#group-S2001")
    page.wait_for_url("**/35-*.html#group-S2001")
    page.wait_for_selector(":target")
    expect(page.locator(":target")).to_be_in_viewport()


def test_the_filter_and_search_reach_every_page(page, long_site):
    page.goto(f"{long_site}accepted/35.html")
    page.fill("#filter", LAST)
    # An expectation describes the whole page while it waits, which stalls one with thousands of rows.
    page.wait_for_selector(f'#other-pages[data-filtered="{LAST}"]')
    page.locator("#other-pages").get_by_role("link", name=LAST).click()
    assert page.wait_for_selector(".found .label").inner_text() == LAST
    address = page.url
    page.goto(f"{long_site}search.html?q={LAST}")
    expect(page.locator("[data-accepted] > a").first).to_have_attribute("href", address)
