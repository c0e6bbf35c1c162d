"""Information files, pictures, trees and two languages side by side."""

import pytest
from playwright.sync_api import expect


def test_from_a_row_to_its_information_file_its_picture_and_back(page, sample):
    page.goto(f"{sample}2025/en/classes/21.html")
    page.click('[id="219001"] .info')
    width = "image => image.decode().then(() => image.naturalWidth)"
    picture = page.get_by_alt_text("A blue enamel teapot")
    shown_width = picture.evaluate(width)
    picture.click()
    page.wait_for_url("**/images/*")
    assert page.locator("img").evaluate(width) > shown_width > 0
    page.go_back()
    page.get_by_role("link", name="Back to the term").click()
    expect(page.locator(":target")).to_contain_text("enamel teapots")
    # A bare picture has no icon, so the browser asks the host for one.
    page.errors[:] = [error for error in page.errors if "404" not in error]


def test_expand_all_and_collapse_all(page, sample):
    page.goto(f"{sample}2025/en/hierarchy/09.html")
    page.get_by_role("button", name="Expand all").click()
    expect(page.locator("[data-term]:visible")).to_have_count(page.locator("[data-term]").count())
    page.get_by_role("button", name="Collapse all").click()
    expect(page.locator("[data-term]:visible")).to_have_count(0)


@pytest.mark.parametrize("anchor", ["099005", "group-9.2.1.1"])
def test_a_link_opens_the_branches_above_its_target(page, sample, anchor):
    page.goto(f"{sample}2025/en/hierarchy/09.html#{anchor}")
    expect(page.locator('[id="099005"]')).to_be_in_viewport()


def test_a_related_parent_is_a_link(page, sample):
    page.goto(f"{sample}2025/en/hierarchy/09.html#group-9.10")
    page.locator(".about a", has_text="Weather and sea").click()
    expect(page.locator('[id="099001"]')).to_be_visible()


@pytest.mark.parametrize(
    ("address", "selector"),
    [
        ("classes/21.html", '[id="219001"] .label'),
        ("alphabetical/goods-t.html", '[data-term="219001"] .label'),
        ("notes.html", '[data-pair="21-heading"] .pair > *'),
        ("remarks.html", "#goods-c .pair > *"),
    ],
)
def test_a_second_language_stands_beside_the_first(page, sample, address, selector):
    page.goto(f"{sample}2025/en/{address}?with=fr")
    cells = page.locator(selector)
    expect(cells).to_have_count(2)
    assert cells.evaluate_all("cells => cells.map(cell => cell.closest('[lang]').lang)") == ["en", "fr"]
    first, second = (cell.bounding_box() for cell in cells.all())
    assert second["x"] >= first["x"] + first["width"]
    assert abs(second["y"] - first["y"]) < 3
    assert len(set(cells.all_inner_texts())) == 2


def test_the_choice_is_in_the_address_and_is_kept(page, sample):
    page.goto(f"{sample}2025/en/classes/28.html")
    page.select_option("#second-language", "fr")
    expect(page).to_have_url(f"{sample}2025/en/classes/28.html?with=fr")
    page.click('a[rel="next"]')
    expect(page).to_have_url(f"{sample}2025/en/classes/30.html?with=fr")
    untranslated = page.locator('[id="309021"] .second')
    expect(untranslated).to_have_attribute("lang", "en")
    expect(untranslated).to_have_text("matcha shortbread not translated: English")
    page.select_option("#second-language", "")
    expect(page.locator(".second")).to_have_count(0)
