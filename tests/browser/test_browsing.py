import pytest
from playwright.sync_api import expect

from .actions import copied, numbers, search, wait_for_prose


def test_a_reader_browses_switches_language_and_searches(page, sample):
    page.goto(f"{sample}index.html")
    page.click("#current")
    page.click('.headings a[href$="21.html"]')
    page.click('[id="219001"] .number')
    page.click('.languages a[lang="fr"]')
    expect(page).to_have_url(f"{sample}2025/fr/classes/21.html#219001")
    expect(page.locator("h1")).to_have_text("Classe 21")
    assert search(page, "theieres")[0] == "219001"
    expect(wait_for_prose(page, "theieres").first).to_be_visible()


def test_the_version_switch_follows_a_term_to_its_other_number(page, sample):
    page.goto(f"{sample}2026/en/classes/25.html#259020")
    page.click(".versions summary")
    page.click('.versions [data-switch="2024"]')
    expect(page).to_have_url(f"{sample}2024/en/classes/21.html#219016")
    expect(page.locator(":target")).to_contain_text("oven mitts of felt")


def test_a_link_to_a_term_that_the_version_lacks_says_so(page, sample):
    page.goto(f"{sample}2024/en/classes/09.html#099022")
    expect(page.locator("main .notice")).to_have_text("Term 099022 is not on this page in Sample 1-2024.")


def test_the_filter_box(page, sample):
    page.goto(f"{sample}2025/en/classes/30.html")
    page.fill("#filter", "CHESTNUT eclair")
    expect(page.locator("#term-count")).to_contain_text("1 of ")
    assert numbers(page) == ["309006"]


@pytest.mark.parametrize(
    ("address", "query", "shown", "hidden"),
    [
        ("classes/09.html", "battery", "batteries, electric", "sunglasses"),
        ("alphabetical/goods-k.html", "knife", "knives*", "kites"),
        ("classes/30.html", "ice", "ice cream", "rice"),
    ],
)
def test_the_filter_box_knows_forms_and_word_starts(page, real, address, query, shown, hidden):
    page.goto(f"{real}2024/en/{address}")
    page.fill("#filter", query)
    expect(page.locator("#term-count")).to_contain_text(" of ")
    labels = page.locator(".terms > li:not([hidden]) .label").all_text_contents()
    assert shown in labels and hidden not in labels


@pytest.mark.parametrize("part", [".label a", ".in-class", ".number"])
def test_a_row_of_the_alphabetical_list_leads_to_its_class(page, sample, part):
    page.goto(f"{sample}2025/en/alphabetical/goods-k.html")
    page.click(f'[data-term="289001"] {part}')
    expect(page).to_have_url(f"{sample}2025/en/classes/28.html#289001")


def test_two_languages_of_a_note_stay_apart_on_a_phone(page, sample):
    page.set_viewport_size({"width": 360, "height": 640})
    page.goto(f"{sample}2025/en/classes/09.html?with=fr")
    expect(page.locator(".note .pair").first).to_be_visible()
    gaps = page.locator(".note .pair").evaluate_all(
        """pairs => pairs.map(({children: [first, second]}) =>
          second.getBoundingClientRect().top - first.getBoundingClientRect().bottom)"""
    )
    assert min(gaps) > 0


def test_the_reading_switches_are_remembered(page, sample):
    page.goto(f"{sample}2025/en/classes/09.html")
    shown = page.locator(".note:visible, .terms .number:visible")
    expect(shown).not_to_have_count(0)
    page.uncheck('[data-shows="numbers"]')
    page.uncheck('[data-shows="notes"]')
    page.click('a[rel="next"]')
    expect(page.locator("h1")).to_have_text("Class 11")
    expect(shown).to_have_count(0)
    expect(page.locator('[data-shows="notes"]')).not_to_be_checked()


@pytest.mark.parametrize(
    ("button", "text"),
    [
        ("Copy link", "{}2025/en/classes/11.html#119001"),
        ("Copy citation", "camping lanterns / camping lamps (Sample 1-2025, Class 11, 119001)"),
    ],
)
def test_copying_a_term(page, sample, button, text):
    page.goto(f"{sample}2025/en/classes/11.html")
    page.click('[id="119001"] .more')
    page.get_by_role("button", name=button).click()
    assert copied(page) == text.format(sample)


def test_pages_can_be_read_without_scripts(new_page, sample):
    page = new_page(java_script_enabled=False)
    page.goto(f"{sample}2026/en/classes/09.html")
    expect(page.locator("main button:visible, main input:visible, main select:visible")).to_have_count(0)
    page.click('[id="099010"] .history summary')
    expect(page.locator('[id="099010"] .history li:visible')).to_have_count(3)
    page.click('.class-nav a[href*="hierarchy"]')
    expect(page.locator('[id="099001"]')).to_be_hidden()
    page.click('[id="group-9.1.1"]')
    expect(page.locator('[id="099001"]')).to_be_visible()


@pytest.mark.parametrize(
    ("query", "address"),
    [
        ("version=20240101&lang=fr&notion=class&class_number=9", "2024/fr/classes/09.html"),
        ("class_number=25&explanatory_notes=show&menulang=en", "2025/en/classes/25.html"),
        ("version=current&lang=en&notion=class_headings", "2025/en/index.html"),
        ("notion=alphabetical&letter=B&classtype=services", "2025/en/alphabetical/services-b.html"),
        ("notion=alphabetical&letter=c&classtype=goods&lang=en", "2025/en/alphabetical/goods-c.html"),
        ("classNumber=9&dateInForce=20260101&lang=en&tab=", "2026/en/classes/09.html"),
        ("dateInForce=20240101&tab=classheadings", "2024/en/index.html"),
        ("notion=class_headings&explanatory_notes=show", "2025/en/notes.html"),
        ("version=20260101&notion=modifications", "2026/en/changes/index.html"),
        ("version=20260101&notion=modifications&class_number=9", "2026/en/changes/09.html"),
    ],
)
def test_nclpub_addresses_lead_to_the_matching_page(page, sample, query, address):
    page.goto(f"{sample}?{query}", wait_until="commit")
    expect(page).to_have_url(sample + address)


@pytest.mark.parametrize(
    ("query", "lacking", "nearest"),
    [
        ("classNumber=9&lang=es", "Language es", "2025/en/classes/09.html"),
        ("version=20240101&notion=modifications", "Changes", "2024/en/index.html"),
        ("class_number=1", "Class 1", "2025/en/index.html"),
    ],
)
def test_a_language_or_section_that_the_site_lacks_is_said(page, sample, query, lacking, nearest):
    page.goto(f"{sample}?{query}")
    expect(page.get_by_role("alert")).to_contain_text(f"asks for {lacking}, which this site does not publish")
    expect(page.get_by_role("alert").locator("a")).to_have_attribute("href", sample + nearest)


def test_an_nclpub_address_of_an_unpublished_version_says_so(page, sample):
    page.goto(f"{sample}?version=20190101&class_number=9")
    expect(page.get_by_role("alert")).to_contain_text("Version 2019, which this site does not publish")


def test_on_a_phone_the_terms_are_one_tap_from_the_first_screen(page, real):
    page.set_viewport_size({"width": 360, "height": 640})
    page.goto(f"{real}2024/en/classes/09.html")
    expect(page.locator(".to-terms")).to_be_in_viewport(ratio=1)
    page.click(".to-terms")
    expect(page.locator("[data-term]").first).to_be_in_viewport(ratio=1)
