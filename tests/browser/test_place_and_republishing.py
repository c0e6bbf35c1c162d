"""Phones, Back, print, and a site that is built again under a reader."""

import io
import os
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from ..support.masters import TERMS, Edition, includes
from .actions import check, search, suggest, visit, wait_for_prose, wait_until_still

PHONE = {"width": 375, "height": 667}


@pytest.mark.parametrize(
    "address",
    [
        "index.html",
        "classes/42.html",
        "alphabetical/goods-a.html",
        "changes/index.html",
        "search.html",
        "list.html",
    ],
)
def test_on_a_phone_the_title_is_near_the_top_and_the_classes_are_at_hand(page, real, address):
    page.set_viewport_size(PHONE)
    page.goto(f"{real}2024/en/{address}")
    title = page.locator("h1").bounding_box()
    assert title["y"] + title["height"] <= 185
    expect(
        page.locator(".class-strip [aria-current]" if "classes" in address else ".class-strip a").first
    ).to_be_in_viewport()
    expect(page.locator(".my-list")).to_be_in_viewport()


@pytest.mark.parametrize("direction", ["ltr", "rtl"])
def test_on_a_phone_the_list_link_covers_no_tab(page, sample, direction):
    page.set_viewport_size(PHONE)
    page.goto(f"{sample}2026/en/changes/index.html")
    expect(page.locator(".tabs [aria-current]")).to_be_in_viewport(ratio=0.95)
    page.evaluate("direction => (document.dir = direction)", direction)
    link = page.locator(".my-list").bounding_box()
    beneath = "([x, y]) => document.elementsFromPoint(x, y).filter((each) => each.matches('a')).length"
    for x in range(round(link["x"]) + 1, round(link["x"] + link["width"]), 4):
        assert page.evaluate(beneath, [x, link["y"] + link["height"] / 2]) == 1


def test_on_a_phone_the_current_tab_is_clear_of_the_fading_edge(page, sample):
    def room_beside_the_tab(width):
        page.set_viewport_size({"width": width, "height": 640})
        page.goto(f"{sample}2026/en/hierarchy/09.html")
        page.evaluate("new Promise(requestAnimationFrame)")
        strip, tab = (page.locator(each).bounding_box() for each in (".tab-strip", ".tabs [aria-current]"))
        return round(strip["x"] + strip["width"] - tab["x"] - tab["width"])

    just_fitting = 390 - room_beside_the_tab(390) + 6
    assert room_beside_the_tab(just_fitting) >= 12


def test_on_a_narrow_phone_three_languages_are_all_in_sight(page, sample):
    page.set_viewport_size({"width": 360, "height": 640})
    page.goto(f"{sample}2026/en/index.html")
    links = page.locator(".languages a")
    expect(links).to_have_count(3)
    expect(links.last).to_be_in_viewport(ratio=0.95)


@pytest.mark.parametrize("size", [PHONE, {"width": 1280, "height": 720}], ids=["phone", "desk"])
def test_rows_out_of_sight_can_be_linked_to_found_and_used(page, real, size):
    page.set_viewport_size(size)
    visit(page, f"{real}2024/en/classes/09.html#090648")
    expect(page.locator(":target")).to_be_in_viewport(ratio=1)
    page.click(":target .more")
    page.get_by_role("button", name="Copy citation").click()
    assert page.evaluate("find('wrist rests for use with computers')")


def test_the_last_row_of_a_long_class_gets_its_buttons_and_shows_its_menu(page, real):
    page.set_viewport_size(PHONE)
    page.goto(f"{real}2024/en/classes/09.html")
    rows = page.locator(".class-terms [data-term]")
    expect(page.locator(".class-terms .add")).to_have_count(rows.count())
    # A row that moves between the press and the release of the button gets no click.
    rows.last.scroll_into_view_if_needed()
    wait_until_still(page)
    rows.last.locator(".more").click()
    page.get_by_role("button", name="Copy citation").click()
    expect(page.locator(".toast")).to_be_visible()


def test_back_returns_to_the_same_result_on_the_search_page(page, real):
    page.set_viewport_size(PHONE)
    page.goto(f"{real}2024/en/search.html")
    suggest(page, "paper")
    page.get_by_role("button", name="Show all").first.click()
    link = page.locator("#results [data-term] a").nth(70)
    link.scroll_into_view_if_needed()
    top, address = link.bounding_box()["y"], link.get_attribute("href")
    link.click()
    page.wait_for_url(address)
    page.go_back()
    expect(page.locator(":focus")).to_have_attribute("href", address)
    assert abs(link.bounding_box()["y"] - top) < 3


def test_back_opens_the_drop_down_again(page, sample):
    page.goto(f"{sample}2025/en/notes.html")
    suggest(page, "coffee")
    page.click('#results [data-term="219006"] a')
    page.wait_for_url("**/classes/21.html#219006")
    page.go_back()
    expect(page.locator('#results [data-term="219006"] a')).to_be_focused()


def printed(page):
    return " ".join(
        " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages).split()
    )


def test_a_tree_and_a_long_filing_print_whole(page, sample):
    page.goto(f"{sample}2025/en/hierarchy/09.html")
    terms = page.locator("[data-term]").evaluate_all("rows => rows.map(row => row.dataset.term)")
    tree = printed(page)
    assert [number for number in terms if number not in tree] == []
    page.goto(f"{sample}2025/en/list.html")
    check(page, "Class 28: " + "; ".join(f"kite of pattern {number}" for number in range(300)))
    page.click("#add-checked")
    expect(page.locator(".filing-print")).to_contain_text("pattern 299.")
    text = printed(page)
    assert "kite of pattern 298; kite of pattern 299." in text and text.count("pattern 299") == 3


def test_a_class_page_makes_six_requests_whose_addresses_follow_their_content(
    source, publish, new_page, url_of
):
    def requests():
        page, requested = new_page(), []
        page.on("request", lambda request: requested.append(request.url.partition("/site/")[2]))
        visit(page, f"{url_of(publish().site)}2024/en/classes/09.html")
        # The icon is the sixth, whether or not this browser asks for it.
        assert len([name for name in requested if "icon" not in name]) <= 5
        search(page, "clocks")
        return page, {
            name.partition("?")[0]: name for name in requested if "/data/" in name or ".css" in name
        }

    Edition(source)
    _, before = requests()
    Edition(source, TERMS | {"090003": "gongs"})
    Path("own/css").mkdir(parents=True)
    Path("own/css/custom.css").write_text("h1 { color: rgb(1, 2, 3); }")
    Path("nicepress.toml").write_text('static = "own"')
    page, after = requests()
    changed = sorted(
        Path(name).suffix if ".css" in name else Path(name).name
        for name in before
        if before[name] != after.get(name, before[name])
    )
    assert {".css", "terms.js", "volume.js"} <= set(changed) and "former.js" not in changed
    expect(page.locator("h1")).to_have_css("color", "rgb(1, 2, 3)")


def test_a_publishers_sheet_may_import_another(edition, publish, page, url_of):
    Path("own/css").mkdir(parents=True)
    Path("own/css/custom.css").write_text('@import "more.css";')
    Path("own/css/more.css").write_text("h1 { color: rgb(1, 2, 3); }")
    Path("nicepress.toml").write_text('static = "own"')
    page.goto(f"{url_of(publish().site)}2024/en/classes/09.html")
    expect(page.locator("h1")).to_have_css("color", "rgb(1, 2, 3)")


def test_an_open_tab_finds_notes_after_a_new_build(source, publish, page, url_of):
    Edition(source, notes={9: includes("brass bells")})
    page.goto(f"{url_of(publish().site)}2024/en/search.html?q=brass")
    expect(wait_for_prose(page, "brass")).to_have_count(1)
    Edition(source, notes={9: includes("brass bells"), 25: includes("velvet capes")})
    # A site that is put back from a copy has older times than the one that the tab has seen.
    os.utime(publish().folder / "pagefind/pagefind-entry.json", (10**9, 10**9))
    search(page, "velvet")
    expect(wait_for_prose(page, "velvet")).to_contain_text("velvet capes")
    page.errors.clear()
