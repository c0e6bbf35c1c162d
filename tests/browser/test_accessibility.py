import io

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect
from pypdf import PdfReader

from .actions import suggest, visit, wait_for_prose, wait_until_still

WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
OF_COLOUR = ["color-contrast", "link-in-text-block"]
# axe's whole answer takes long to leave the browser.
_VIOLATIONS = """async ([inside, runOnly]) => {
  const { violations } = await axe.run(inside, { runOnly, resultTypes: ["violations"] });
  return violations.map(({ id, nodes }) => [id, nodes[0].html]);
}"""
VOLUME_PAGES = [
    "index.html",
    "classes/09.html",
    "classes/25.html?with=fr#259020",
    "alphabetical/goods-b.html",
    "notes.html",
    "remarks.html?with=fr",
    "hierarchy/09.html#099005",
    "info/index.html",
    "info/219001.html",
    "info/class-25.html",
    "info/group-1101.html",
    "hierarchy/21.html#group-1101",
    "search.html?q=teapots",
    "changes/index.html",
    "changes/09.html",
    "changes/28.html",
    "changes/remarks.html",
    "search.html?q=lavender+ice+cream",
    "search.html?q=balaclava",
    "accepted/25.html",
    "changes/compare.html?from=2024",
    "audit.html",
    "search.html?q=we+make+kites+and+sell+teapots",
    "guidance.html",
    "list.html#terms=099005,119001.1,219016",
]
PAGES = [
    "index.html",
    "404.html",
    "picker.html",
    "2024/fr/index.html",
    "2026/es/classes/09.html",
    "2026/es/corrections.html",
    *(f"2026/en/{page}" for page in VOLUME_PAGES),
]
REAL_PAGES = [
    "index.html",
    "classes/09.html",
    "alphabetical/goods-0.html",
    "changes/index.html",
    "changes/10.html",
    "search.html?q=paper",
]


def violations(page, inside="html", rules=WCAG_22_AA):
    wait_until_still(page)
    # axe counts a target that has scrolled half under a sticky bar as too small.
    page.evaluate("scrollTo(0, 0); document.querySelector('.dropdown')?.scrollTo(0, 1e6)")
    wait_until_still(page)
    if not page.evaluate("Boolean(window.axe?.run)"):
        page.evaluate(AXE_SCRIPT)
    return [*map(tuple, page.evaluate(_VIOLATIONS, [inside, rules]))]


def overflow(page):
    return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")


@pytest.mark.parametrize("address", PAGES)
def test_axe_finds_nothing_and_nothing_scrolls_sideways(page, sample, address):
    visit(page, sample + address)
    # The scheme changes only colours, so each width gets the other rules in one scheme.
    for scheme, rules in (("light", WCAG_22_AA), ("dark", OF_COLOUR)):
        page.emulate_media(color_scheme=scheme)
        assert violations(page, rules=rules) == [], scheme
    page.set_viewport_size({"width": 360, "height": 740})
    for scheme, rules in (("dark", WCAG_22_AA), ("light", OF_COLOUR)):
        page.emulate_media(color_scheme=scheme)
        assert overflow(page) == 0, scheme
        assert violations(page, rules=rules) == [], scheme


@pytest.mark.parametrize("address", REAL_PAGES)
def test_real_pages_fit_360_pixels(page, real, address):
    page.set_viewport_size({"width": 360, "height": 740})
    visit(page, f"{real}2024/en/{address}")
    assert overflow(page) == 0


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_in_what_scripts_draw(page, sample, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto(f"{sample}2026/en/list.html")
    page.fill(
        "#pasted",
        (
            "Class 9: bread; whistles; lavender ice cream; detachable celluloid collars; kite; Class 25: "
            "felt slipper; knitted balaclavas; hats, belts and capes; cheese"
        ),
    )
    page.click("#check")
    page.locator("#verdicts .use").first.click()
    page.click("#add-checked")
    assert violations(page) == []
    suggest(page, "teapots")
    wait_for_prose(page, "teapots")
    page.keyboard.press("ArrowDown")
    assert violations(page, inside="header") == []


def test_no_option_chosen_by_keyboard_lies_under_the_link_to_all_results(page, real):
    page.goto(f"{real}2024/en/classes/09.html")
    suggest(page, "paper")
    wait_for_prose(page, "paper")
    for _ in range(page.locator('#results [role="option"]').count() - 1):
        page.keyboard.press("ArrowDown")
        option = page.locator('#results [aria-selected="true"]').bounding_box()
        assert option["y"] + option["height"] <= page.locator(".all-results").bounding_box()["y"] + 1
    assert page.evaluate("results.scrollTop") > 0


def test_a_rows_buttons_work_by_keyboard(page, sample):
    page.goto(f"{sample}2025/en/classes/28.html")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(f"{sample}2025/en/classes/28.html#content")
    page.focus('[id="289002"] .number')
    for key in ("Tab", "Space", "Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(page.locator("#list-count")).to_have_text("1")
    expect(page.locator(":focus")).to_have_text("Copy link")
    page.keyboard.press("Escape")
    expect(page.locator('[id="289002"] .more')).to_be_focused()


@pytest.mark.parametrize("address", ["classes/25.html", "changes/25.html"])
def test_a_page_prints_whole_with_the_version_on_every_sheet(page, real, address):
    page.goto(f"{real}2024/en/{address}")
    terms = page.locator("main [data-term]").evaluate_all("rows => rows.map(row => row.dataset.term)")
    sheets = [sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages]
    assert len(sheets) > 1
    assert all("NCL 12-2024" in sheet for sheet in sheets)
    printed = "".join(sheets)
    assert [number for number in terms if number not in printed] == []
    assert "My list" not in printed
