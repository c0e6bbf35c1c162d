"""An attorney with two clients: each list stays apart, and is drafted in place."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from .actions import check

PARTS, LIMIT = "parts for the aforesaid goods", "all of the aforesaid being for children"


def put(page, text):
    check(page, text)
    page.click("#add-checked")


def add(page, wording, number):
    page.fill("#add-wording input", wording)
    page.select_option("#add-wording select", str(number))
    page.press("#add-wording input", "Enter")


def name_list(page, name):
    page.fill("#list-name", name)
    page.press("#list-name", "Enter")


def assert_filed(page, text):
    expect(page.locator("#filing-text")).to_have_value(text)


@pytest.fixture
def desk(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    return page


@pytest.fixture
def two_tabs(desk, sample):
    """One tab is on the list of Tide, and another, which was used later, on that of Ebb."""
    name_list(desk, "Tide")
    add(desk, "tide bells", 9)
    other = desk.context.new_page()
    other.goto(f"{sample}2026/en/list.html")
    other.click("#new-list")
    name_list(other, "Ebb")
    add(other, "ebb bells", 9)
    desk.wait_for_function("nicepress.list.shelf.lists[1]?.items.length")
    return desk, other


def test_a_tab_begins_with_its_openers_list_names_it_and_can_switch(two_tabs):
    tide, ebb = two_tabs
    with tide.context.expect_page() as opening:
        tide.click('.class-strip a[href$="09.html"]', modifiers=["ControlOrMeta"])
    opened = opening.value
    expect(opened.locator(".my-list")).to_have_text("My list Tide 1")
    opened.click('[id="099005"] .add')
    expect(tide.locator("#list-count")).to_have_text("2")
    expect(ebb.locator(".my-list")).to_have_text("My list Ebb 1")
    opened.select_option("#list-switch", label="Ebb")
    expect(opened.locator('[id="099005"] .add')).to_have_attribute("aria-pressed", "false")


def test_a_tab_whose_list_is_deleted_is_told_and_adds_to_no_other(two_tabs, sample):
    tide, ebb = two_tabs
    ebb.select_option("#which-list", label="Tide")
    ebb.click("#delete-list")
    tide.wait_for_selector("#list-gone")
    tide.goto(f"{sample}2026/en/classes/09.html")
    expect(tide.locator("#list-gone")).to_be_in_viewport()
    tide.click('[id="099005"] .add')
    expect(ebb.locator("#which-list option")).to_have_text(["Ebb", "My list"])
    assert_filed(ebb, "Class 9: ebb bells.")


def test_a_double_click_deletes_one_list_which_comes_back_after_a_reload_or_is_erased(two_tabs):
    tide, _ = two_tabs
    tide.dblclick("#delete-list")
    tide.reload()
    assert_filed(tide, "Class 9: ebb bells.")
    tide.click("#deleted-lists summary")
    tide.get_by_role("button", name="Bring back: Tide").click()
    assert_filed(tide, "Class 9: tide bells.")
    tide.click("#delete-list")
    tide.get_by_role("button", name="Erase for good: Tide").click()
    assert "tide bells" not in tide.evaluate("JSON.stringify(localStorage)")


def test_a_row_that_was_kept_still_acts_on_its_own_item(desk):
    put(desk, "Class 9: a bells; b bells; c bells; d bells; e bells")
    for button in ("Remove from my list: a bells", "Remove from my list: d bells", "Move down: c bells"):
        desk.get_by_role("button", name=button).click()
    assert_filed(desk, "Class 9: b bells; e bells; c bells.")
    expect(desk.locator("#chosen .label")).to_have_text(["b bells", "e bells", "c bells"])


def test_typing_outlasts_a_click_and_another_tabs_change(two_tabs):
    tide, ebb = two_tabs
    ebb.select_option("#which-list", label="Tide")
    tide.click("#chosen .edit")
    tide.fill("#edit-wording input", "tide horns")
    tide.fill("#list-name", "Tide Ltd")
    add(ebb, "ebb horns", 9)
    expect(tide.locator("#list-count")).to_have_text("2")
    tide.get_by_role("button", name="Remove from my list: ebb horns").click()
    tide.press("#edit-wording input", "Enter")
    assert_filed(tide, "Class 9: tide horns.")
    expect(tide.locator(".my-list")).to_have_text("My list Tide Ltd 1")
    expect(tide.locator("#chosen .edit")).to_be_focused()


def test_a_dependent_item_stands_twice_whatever_is_added(desk, sample):
    put(desk, f"Class 9: tide bells; {PARTS}; ebb bells; {PARTS}")
    desk.goto(f"{sample}2026/en/classes/09.html")
    desk.click('[id="099005"] .add')
    desk.click(".my-list")
    desk.select_option("#list-order", "alphabetical")
    assert_filed(desk, f"Class 9: tide bells; {PARTS}; ebb bells; {PARTS}; sunglasses for sailors.")


def test_a_limitation_covers_more_only_with_a_word(desk):
    check(desk, f"Class 21: enamel teapots; {LIMIT}")
    expect(desk.locator("#add-official")).to_have_count(0)
    put(desk, f"Class 9: felt hats. Class 25: wool coats; {LIMIT}")
    desk.get_by_role("button", name="Edit the wording or class: felt hats").click()
    desk.select_option("#edit-wording select", "25")
    desk.get_by_role("button", name="Save", exact=True).click()
    assert_filed(desk, f"Class 25: wool coats; {LIMIT}; felt hats.")
    expect(desk.locator("[data-cover]")).to_have_count(0)
    desk.get_by_role("button", name="Move up: felt hats").click()
    expect(desk.locator("[data-cover]")).to_contain_text("may cover: felt hats.")


def test_a_correction_outlasts_an_edit_of_the_text_and_updates_the_list(desk):
    put(desk, "Class 9: enamel teapots; tide bells")
    desk.click('[data-verdict="wrong-class"] .class-choice')
    desk.select_option("form.class-choice select", "21")
    desk.click("form.class-choice button")
    expect(desk.locator('[data-verdict="official"]')).to_have_count(1)
    put(desk, "Class 9: ebb bells; enamel teapots; tide bells")
    assert_filed(desk, "Class 9: ebb bells; tide bells.\nClass 21: enamel teapots.")
    expect(desk.locator("[data-dropped]")).to_contain_text("enamel teapots (Class 9)")


def test_an_item_that_a_text_brings_back_is_named(desk):
    put(desk, "Class 9: tide bells; ebb bells")
    desk.get_by_role("button", name="Remove from my list: ebb bells").click()
    desk.click("#add-checked")
    expect(desk.locator("[data-added]")).to_contain_text("ebb bells (Class 9)")


def test_a_copy_of_a_list_gets_a_name_of_its_own(desk):
    name_list(desk, "Tide")
    with desk.expect_download() as saving:
        desk.click("#save-list")
    desk.set_input_files("#open-list", saving.value.path())
    expect(desk.locator("#which-list option")).to_have_text(["Tide", "Tide (2)"])


def test_an_alarm_on_a_part_stands_until_it_is_dismissed(desk):
    put(desk, "Class 9: apparatus, namely, smartphone stands and enamel teapots")
    expect(desk.locator(".check-status")).to_contain_text("A part needs attention: 1")
    desk.reload()
    alarm = desk.locator('#filing-cautions [data-alarm="wrong-class"]')
    expect(alarm).to_contain_text("“enamel teapots” in")
    expect(desk.locator("#chosen .alarm")).to_have_text("enamel teapots: Different class → Class 21")
    desk.click(".caution button")
    desk.reload()
    expect(desk.locator("#filing-cautions")).to_contain_text("Alarms that you dismissed: 1")
    expect(alarm).to_have_count(0)
    desk.get_by_role("button", name="Show them again").click()
    expect(alarm).to_have_count(1)


def test_work_on_a_shared_list_stays_on_it_until_it_is_kept(two_tabs, sample):
    tide, _ = two_tabs
    tide.goto(f"{sample}2026/en/list.html#terms=099005")
    put(tide, "Class 21: enamel teapots")
    tide.reload()
    assert_filed(tide, "Class 9: sunglasses for sailors.\nClass 21: enamel teapots.")
    expect(tide.locator(".my-list")).to_have_text("My list Tide 1")
    expect(tide.locator("#keep-shared")).to_have_text("Add these to my list (Tide)")
    tide.click("#keep-apart")
    expect(tide.locator(".my-list")).to_have_text("My list List 3 2")


def test_a_publishers_caption_keeps_a_shared_list(edition, publish, page, url_of, tmp_path):
    settings = tmp_path / "own.toml"
    settings.write_text('[captions.en]\nkeep_shared = "Take these over"')
    site = publish(config=settings).site
    page.goto(f"{url_of(site)}2024/en/list.html#terms=090002")
    expect(page.locator("#keep-apart")).to_be_visible()
    expect(page.locator("#keep-shared")).to_have_text("Take these over")


def test_a_check_that_was_put_on_one_shared_list_is_not_printed_with_another(page, sample):
    page.goto(f"{sample}2026/en/list.html#terms=099005")
    expect(page.locator("#keep-apart")).to_be_visible()
    put(page, "Class 21: enamel teapots")
    add(page, "tin mugs", 21)
    expect(page.locator("#chosen")).to_contain_text("tin mugs")
    expect(page.locator("#add-checked")).to_have_attribute("data-listed", "")
    page.evaluate("location.hash = 'terms=099001'")
    expect(page.locator("#add-checked")).to_have_attribute("data-listed", "elsewhere")


def test_the_buttons_of_a_shared_list_stand_apart_on_a_phone(page, sample):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{sample}2026/en/list.html#terms=099005")
    expect(page.locator("#keep-apart")).to_be_visible()
    boxes = [button.bounding_box() for button in page.locator("#shared > :is(button, a)").all()]
    assert len(boxes) == 3
    for one, following in pairwise(boxes):
        gaps = (following["x"] - one["x"] - one["width"], following["y"] - one["y"] - one["height"])
        assert max(gaps) >= 6


def test_a_class_that_is_typed_before_wording_is_its_class(page, sample):
    page.goto(f"{sample}2026/en/list.html")
    add(page, "tin mugs", 21)
    page.fill("#add-wording input", "Class 9: ski goggles; Class 25: woolly caps")
    expect(page.locator("#add-wording select")).to_have_value("9")
    page.press("#add-wording input", "Enter")
    assert_filed(page, "Class 9: ski goggles.\nClass 21: tin mugs.\nClass 25: woolly caps.")


def test_print_is_of_one_client_by_name(two_tabs):
    tide, _ = two_tabs
    put(tide, "Class 21: enamel teapots")
    tide.select_option("#which-list", label="Ebb")
    expect(tide.locator("#goes-to")).to_have_text("This check was put on “Tide”. What you add goes on “Ebb”.")
    tide.emulate_media(media="print")
    expect(tide.locator("#shown-name")).to_be_visible()
    expect(tide.locator("#shown-name")).to_have_text("Ebb")
    expect(tide.locator("#verdicts")).to_be_hidden()


def test_plus_takes_off_one_synonym(edition, publish, page, url_of):
    volume = f"{url_of(publish().site)}2024/en/"
    page.goto(f"{volume}list.html#terms=090002.1")
    page.click("#keep-shared")
    page.goto(f"{volume}classes/09.html")
    page.evaluate("nicepress.list.add([nicepress.list.entry('090002', 'goggles for skiing')])")
    expect(page.locator("#list-count")).to_have_text("2")
    page.click('[id="090002"] .add')
    expect(page.locator("#list-count")).to_have_text("1")
