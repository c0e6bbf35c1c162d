import re

import pytest
from playwright.sync_api import expect

from ..support.sites import STORED
from .actions import check, copied, numbers, search, suggest

FILING = "Class 9: smartphone stands; sunglasses for sailors.\nClass 30: bread."


@pytest.fixture
def drafting(page, sample):
    """A reader who has chosen terms from a class page, a letter page and the search box."""
    page.goto(f"{sample}2025/en/classes/09.html")
    page.click('[id="099005"] .add')
    page.goto(f"{sample}2025/en/alphabetical/goods-b.html")
    page.click('[data-term="309004"] .add')
    search(page, "smartphone")
    page.locator("#results .add").first.click()
    page.goto(f"{sample}2025/en/list.html")
    expect(page.locator("#filing-text")).to_have_value(FILING)
    return page


def test_the_list_is_copied_ready_to_file(drafting):
    drafting.click("#copy-list")
    assert copied(drafting) == FILING
    drafting.click('#chosen [data-term="099005"] .remove')
    drafting.click('#chosen [data-term="099009"] .remove')
    drafting.select_option("#filing-language", "fr")
    drafting.check("#filing-numbers")
    expect(drafting.locator("#filing-text")).to_have_value("Classe 30\xa0: pain (309004).")


def test_a_shared_list_replaces_nothing(drafting, new_page, sample):
    drafting.click("#share-list")
    link = copied(drafting)
    colleague = new_page()
    colleague.goto(f"{sample}2025/en/hierarchy/28.html#289001")
    colleague.click('[id="289001"] .add')
    colleague.goto(link)
    expect(colleague.locator("#filing-text")).to_have_value(FILING)
    expect(colleague.locator("#list-count")).to_have_text("1")
    colleague.click("#keep-shared")
    assert numbers(colleague, "#chosen") == ["099009", "099005", "289001", "309004"]


def test_a_term_that_has_moved_is_not_filed_in_its_old_class(page, sample):
    page.goto(f"{sample}2025/en/classes/21.html")
    page.click('[id="219016"] .add')
    page.goto(f"{sample}2026/en/list.html")
    expect(page.locator("#chosen [data-former]")).to_contain_text("Transferred in Sample 1-2026")
    expect(page.locator("#filing-text")).to_have_value("")
    page.get_by_role("button", name="Use this instead").click()
    expect(page.locator("#filing-text")).to_have_value("Class 25: oven mitts of felt.")


def test_a_list_and_a_link_of_format_1(edition, publish, page, url_of):
    address = f"{url_of(publish().site)}2024/en/list.html"
    page.goto(f"{address}#terms=090002.1,350001")
    expect(page.locator("#filing-text")).to_have_value("Class 9: ski goggles.\nClass 35: stall rental.")
    page.evaluate(
        "list => localStorage.setItem('nicepress:list', list)", (STORED / "format-1/list.json").read_text()
    )
    page.goto(address)
    expect(page.locator("#filing-text")).to_have_value("Class 9: ski goggles.\nClass 25: wool scarves.")


def test_a_checked_filing_is_drafted_in_its_own_order_and_replacements_can_be_undone(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    check(page, "Class 28: quoits; box kite; croquet hoops; [ marbles ]; stilts for clowns")
    variant = page.locator('[data-verdict="variant"]')
    variant.locator(".use").click()
    variant.get_by_role("button", name="Undo").click()
    page.click("#add-checked")
    text = page.locator("#filing-text")
    expect(text).to_have_value("Class 28: quoits; box kite; Croquet hoops; stilts for clowns.")
    expect(page.locator("#chosen [data-accepted]")).to_contain_text("Sample Office Manual")
    expect(page.locator("#chosen [data-own] .badge")).to_have_text(["Own wording"] * 2)
    page.locator("#chosen").get_by_role("button", name="Use this instead").click()
    page.get_by_role("button", name="Move up: box kites").click()
    expect(text).to_have_value("Class 28: box kites; quoits; Croquet hoops; stilts for clowns.")
    page.select_option("#filing-language", "es")
    expect(text).to_have_value("Clase 28: cometas de caja; juegos de aros; Croquet hoops; stilts for clowns.")
    expect(page.locator("#filing-cautions")).to_contain_text("Croquet hoops; stilts for clowns")
    page.select_option("#filing-language", "en")
    page.click("#undo")
    page.click("#undo")
    expect(text).to_have_value("Class 28: quoits; box kite; Croquet hoops; stilts for clowns.")


def test_lists_have_names_and_travel_as_a_file_or_a_link(drafting, new_page, sample):
    drafting.click("#new-list")
    drafting.fill("#list-name", "Tide Ltd")
    check(drafting, "Class 21: oven mitts of felt; porridge pots. Class 30: lavender ice cream")
    drafting.click("#add-checked")
    drafting.select_option("#which-list", index=0)
    expect(drafting.locator("#filing-text")).to_have_value(FILING)
    drafting.select_option("#which-list", label="Tide Ltd")
    with drafting.expect_download() as saving:
        drafting.click("#save-list")
    assert saving.value.suggested_filename == "Tide Ltd.json"
    drafting.click("#share-list")
    link = copied(drafting)

    next_year = new_page()
    next_year.goto(f"{sample}2026/en/list.html")
    next_year.set_input_files("#open-list", saving.value.path())
    for _ in ("the file", "the link"):
        expect(next_year.locator("#filing-text")).to_have_value(
            "Class 21: porridge pots.\nClass 30: lavender ices."
        )
        expect(next_year.locator("#chosen")).to_contain_text(
            re.compile("Transferred in Sample 1-2026.*Reworded", re.S)
        )
        expect(next_year.locator("#filing-cautions")).to_contain_text(
            re.compile(r"leaves out: 1\. \w.*\d{6}")
        )
        next_year.goto(link.replace("/2025/", "/2026/"))


def test_an_accepted_term_is_found_after_the_official_ones_and_goes_on_the_list(page, sample):
    page.goto(f"{sample}2026/en/search.html")
    assert suggest(page, "knitted balaclavas")[0] == (25, "likely")
    expect(page.locator("[data-suggested-class]").first).to_contain_text(
        "Sample Office Manual: Knitted balaclavas"
    )
    suggest(page, "tide")
    rows = page.locator("#results .hit:not([data-match])")
    expect(rows.nth(0)).to_have_attribute("data-term", "099011")
    expect(rows.nth(1)).to_have_attribute("data-accepted", "Sample Office Manual")
    rows.nth(1).locator("a").click()
    page.click(".found .add")
    page.click(".my-list")
    expect(page.locator("#filing-text")).to_have_value(
        "Class 9: Downloadable tide tables for {specify coast}."
    )
