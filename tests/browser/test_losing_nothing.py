"""Tabs, storage, switches and print: nothing that a reader has typed or chosen goes without a word."""

import json

from playwright.sync_api import expect

from .actions import check


def chosen(page):
    return page.locator("#chosen [data-term]")


def test_each_tab_keeps_its_list(page, sample):
    page.goto(f"{sample}2026/en/classes/09.html")
    page.click('[id="099005"] .add')
    other = page.context.new_page()
    other.goto(f"{sample}2026/en/list.html")
    other.click("#new-list")
    page.wait_for_function("nicepress.list.shelf.lists.length === 2")
    page.click('[id="099003"] .add')
    page.goto(f"{sample}2026/en/list.html")
    expect(chosen(page)).to_have_count(2)
    other.wait_for_function("nicepress.list.shelf.lists[0].items.length === 2")
    expect(other.locator("#list-name")).to_have_value("List 2")
    expect(chosen(other)).to_have_count(0)


def test_undo_outlives_and_spares_another_tabs_work(page, sample):
    page.goto(f"{sample}2026/en/classes/09.html")
    page.click('[id="099005"] .add')
    page.goto(f"{sample}2026/en/list.html")
    page.click("#delete-list")
    other = page.context.new_page()
    other.goto(f"{sample}2026/en/classes/21.html")
    other.uncheck('[data-shows="notes"]')
    other.click('[id="219001"] .add')
    expect(chosen(page)).to_have_attribute("data-term", "219001")
    page.click("#undo")
    expect(chosen(page)).to_have_attribute("data-term", "099005")
    expect(page.locator("#which-list option")).to_have_count(2)
    expect(other.locator('[id="219001"] .add')).to_have_attribute("aria-pressed", "true")


def test_a_list_that_cannot_be_stored_is_offered_as_a_file(new_page, sample):
    page = new_page()
    page.add_init_script("Storage.prototype.setItem = () => { throw new DOMException('full'); }")
    page.goto(f"{sample}2026/en/classes/09.html")
    page.click('[id="099005"] .add')
    expect(page.locator("#list-unsaved")).to_be_in_viewport()
    page.evaluate("dispatchEvent(new Event('storage'))")
    with page.expect_download() as download:
        page.click("#list-unsaved button")
    saved = json.loads(download.value.path().read_text("utf-8"))
    assert [item["number"] for item in saved["items"]] == ["099005"] and "id" not in saved


def test_pasted_text_survives_a_switch(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    page.fill("#pasted", "Class 9: gongs")
    page.click('a[data-switch][lang="fr"]')
    page.wait_for_url("**/fr/list.html")
    expect(page.locator("#pasted")).to_have_value("Class 9: gongs")


def test_the_text_for_filing_names_what_it_lacks_and_what_is_misplaced(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    check(page, "kayaks\nClass 9: enamel teapots; gongs")
    page.click("#add-checked")
    expect(page.locator("#filing-cautions .notice")).to_have_text(
        [
            "Items of the list that this text leaves out: 1. kayaks (No class given)",
            "Different class: enamel teapots (Class 9 → Class 21)",
        ]
    )


def test_the_summary_begins_with_what_was_not_checked(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    check(page, "enamel teapots")
    expect(page.locator(".check-status")).to_have_text("No class given: 1 · Official: 1")
    check(page, "Class 21: enamel teapots;\n9 Gongs")
    expect(page.locator(".check-status")).to_contain_text("May name a class, but was read as wording: 1")
    check(page, "Class 0: enamel teapots")
    expect(page.locator("#verdicts [data-verdict]")).to_have_attribute("data-verdict", "wrong-class")
    expect(page.locator("#verdicts .notice")).to_contain_text("has no Class 0")


def test_printing_a_check_prints_the_check(page, sample):
    page.goto(f"{sample}2026/en/list.html#terms=099005")
    check(page, "Class 21: enamel teapots")
    page.emulate_media(media="print")
    expect(page.locator("#verdicts .wording")).to_be_visible()
    expect(page.locator("#check-title")).to_be_visible()
    expect(page.locator("#chosen")).to_be_hidden()
