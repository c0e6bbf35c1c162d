import pytest
from playwright.sync_api import expect

from ..support.sites import STORED, read_csv
from .actions import copied, numbers, search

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
    expect(drafting.locator("#filing-text")).to_have_value("Classe 30: pain (309004).")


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


def test_a_pasted_list_is_judged_without_leaving_the_browser(page, sample):
    page.goto(f"{sample}2026/en/list.html", wait_until="networkidle")
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    pasted = "Class 30: Bread; box kites; lavender ice cream. Class 21: oven mitts of felt\n"
    page.fill("#pasted", pasted + "detachable celluloid collars\nenamel teapot covers;")
    page.click("#check")
    verdicts = page.locator("[data-verdict]")
    expect(verdicts).to_have_count(6)
    found = verdicts.evaluate_all(
        "rows => rows.map(row => [row.dataset.verdict, row.querySelector('[data-term]')?.dataset.term])"
    )
    assert found == [
        ["official", "309004"],
        ["wrong-class", "289001"],
        ["reworded", "309016"],
        ["transferred", "259020"],
        ["deleted", None],
        ["unknown", "219001"],
    ]
    expect(verdicts.nth(2)).to_contain_text("lavender ices")
    assert requested == []


def test_real_terms_pasted_back_are_all_official(page, real, real_site):
    rows = read_csv(real_site / "2024/en/downloads/terms.csv")
    page.goto(f"{real}2024/en/list.html")
    lines = "\n".join(f"Class {row['class']}: {row['label']}." for row in rows)
    page.locator("#pasted").evaluate("(area, text) => { area.hidden = true; area.value = text }", lines)
    page.click("#check")
    expect(page.locator("#verdicts").locator("xpath=preceding-sibling::p[1]")).to_have_text("Official: 9915")


def test_a_list_and_a_link_of_format_1(edition, publish, page, url_of):
    address = f"{url_of(publish().site)}2024/en/list.html"
    page.goto(f"{address}#terms=090002.1,350001")
    expect(page.locator("#filing-text")).to_have_value("Class 9: ski goggles.\nClass 35: stall rental.")
    page.evaluate(
        "list => localStorage.setItem('nicepress:list', list)", (STORED / "format-1/list.json").read_text()
    )
    page.goto(address)
    expect(page.locator("#filing-text")).to_have_value("Class 9: ski goggles.\nClass 25: wool scarves.")
