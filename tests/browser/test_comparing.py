"""The comparison of any two versions, and notice of what later versions change."""

import re

import pytest
from lxml import html
from playwright.sync_api import expect

import nicepress

from ..support.masters import TERMS, Edition, includes
from ..support.sites import read_csv, read_page
from ..test_not_compared import table
from .actions import check, copied, downloaded, search, visit


def compare(page, address, year):
    page.goto(f"{address}changes/compare.html?from={year}")
    page.wait_for_selector(f'#comparison[data-compared="{year}"]', state="attached")
    return downloaded(page, "#comparison-csv")


def test_one_step_of_the_real_data_is_its_changes_csv(page, real, real_site):
    assert compare(page, f"{real}2024/en/", 2017) == read_csv(real_site / "2024/en/downloads/changes.csv")
    expect(page.locator('[id="090670"] ins')).to_have_text(", recorded")


def marks_in(entries):
    """Returns the deletions and insertions of each rewording, without the letters of lists."""
    return sorted(
        [
            (mark.tag, " ".join(re.sub(r"\([a-z]\) ", "", mark.text_content()).split()))
            for mark in entry.cssselect("del, ins")
        ]
        for entry in entries
        if entry.get("data-change") == "reworded"
    )


@pytest.mark.parametrize(("name", "year", "since"), [("real", 2024, 2017), ("sample", 2025, 2024)])
def test_a_change_has_the_marks_of_its_change_page(page, request, name, year, since):
    compare(page, f"{request.getfixturevalue(name)}{year}/en/", since)
    files = (request.getfixturevalue(f"{name}_site") / f"{year}/en/changes").glob("*.html")
    pages = [read_page(file) for file in files if file.stem != "index"]
    expected = marks_in(entry for each in pages for entry in each.cssselect("[data-change]"))
    assert any(expected)
    assert marks_in(html.fromstring(page.content()).cssselect("[data-change]")) == expected


def test_terms_are_followed_through_the_versions_between(page, url_of, tmp_path):
    years = {
        2021: {"090001": "kites", "090002": "hats", "250001": "socks", "250002": "caps"},
        2022: {"250003": "kites", "090002": "felt hats", "250001": "wool socks", "090003": "fads"},
        2023: {"350001": "kites", "090002": "hats", "250001": "wool socks for men", "250002": "belts"},
    }
    for year, terms in years.items():
        ids = {number: label.removesuffix(" for men").split()[-1] for number, label in terms.items()}
        Edition(tmp_path / f"sources/{year}", terms, {9: includes(f"things of {year}")}, year, ids)
    site = nicepress.build(tmp_path / "sources", tmp_path / "site").output
    rows = compare(page, f"{url_of(site)}2023/en/", 2021)
    assert [(r["change"], r["number"], r["old_number"], r["old_text"], r["new_text"]) for r in rows] == [
        ("reworded", "", "", "things of 2021", "things of 2023"),
        ("reworded", "250001", "", "socks", "wool socks for men"),
        ("deleted", "250002", "", "caps", ""),
        ("added", "250002", "", "", "belts"),
        ("transferred", "350001", "090001", "kites", "kites"),
    ]


def test_a_version_without_notes_or_groups_hides_no_change_of_its_neighbours(page, url_of, tmp_path):
    for year, group in ((2021, "9.1"), (2022, "9.1"), (2024, "9.2")):
        edition = Edition(tmp_path / "sources", TERMS, {9: includes(f"things of {year}")}, year)
        edition.groups(
            {"9.1": [], "9.2": ["t090002"]} | {group: ["t090001", *["t090002"] * (group == "9.2")]}
        )
    table(2023)
    address = f"{url_of(nicepress.build(tmp_path / 'sources', tmp_path / 'site').output)}2024/en/"
    for year in (2021, 2022):
        rows = compare(page, address, year)
        assert [(r["topic"], r["old_text"], r["new_text"], r["old_group"], r["new_group"]) for r in rows] == [
            ("note", f"things of {year}", "things of 2024", "", ""),
            ("term", "tide clocks", "tide clocks", "9.1", "9.2"),
        ]
        expect(page.locator(".uncompared")).to_have_count(0)
    assert compare(page, address, 2023) == []
    expect(page.locator(".uncompared")).to_contain_text("Heading; Explanatory note; Groups.")
    expect(page.locator("#comparison")).not_to_contain_text("Nothing changed")


def test_filters_are_named_in_print_and_said_not_to_touch_the_totals(page, sample):
    page.goto(f"{sample}2026/en/changes/compare.html?from=2024&class=9&kind=deleted+reworded&view=old")
    expect(page.locator("#comparison-status")).to_contain_text(
        "The totals and the CSV file are of all changes"
    )
    page.emulate_media(media="print")
    expect(page.locator("button:visible")).to_have_count(0)
    expect(page.locator("fieldset label:visible")).to_have_text(["Deleted", "Reworded", "Old"])
    expect(page.locator('[name="class"]')).to_be_visible()


def test_from_a_change_page_to_an_address_that_keeps_the_filters(page, sample):
    visit(page, f"{sample}2026/en/changes/09.html")
    page.select_option('[name="from"]', "2024")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#comparison")).to_have_attribute("data-compared", "2024")
    page.uncheck('[value="added"]')
    page.fill('[name="filter"]', "radios")
    page.click("#comparison-link")
    page.goto(copied(page))
    expect(page.locator("[data-change]:visible")).to_have_count(1)
    expect(page.locator('[data-term="099010"]')).to_be_visible()
    expect(page.locator('[value="added"]')).not_to_be_checked()


def test_the_filter_knows_forms_and_word_starts(page, real):
    visit(page, f"{real}2024/en/changes/compare.html?from=2017&filter=ice")
    texts = page.locator("[data-change]:not([hidden])").all_text_contents()
    assert texts and [text for text in texts if not re.search(r"(?i)\bice", text)] == []
    page.fill('[name="filter"]', "battery")
    expect(page.locator("[data-change]:not([hidden])", has_text="batteries").first).to_be_visible()


def test_a_class_in_the_address_may_have_its_leading_zero(page, sample):
    visit(page, f"{sample}2026/en/changes/compare.html?from=2024&class=09")
    expect(page.locator('select[name="class"]')).to_have_value("9")


def test_a_version_that_the_site_lacks_is_told_of(page, sample):
    page.goto(f"{sample}2026/en/changes/compare.html?from=1999")
    expect(page.locator("#comparison")).to_contain_text("no earlier version “1999”")
    expect(page.locator("#comparison-csv")).to_be_disabled()


@pytest.mark.parametrize("address", ["classes/21.html", "alphabetical/goods-o.html"])
def test_an_older_row_leads_to_what_comes(page, sample, address):
    visit(page, f"{sample}2024/en/{address}")
    page.get_by_role("link", name="Later: Transferred in Sample 1-2026: Class 25, 259020").click()
    expect(page).to_have_url(f"{sample}2026/en/changes/25.html#259020")


def test_search_the_check_and_the_list_say_it_too(page, sample):
    visit(page, f"{sample}2025/en/search.html")
    search(page, "oven mitts")
    expect(page.locator('[data-term="219016"] [data-later="transferred"]')).to_contain_text("2026")
    visit(page, f"{sample}2025/en/list.html")
    check(page, "Class 25: detachable celluloid collars. Class 28: box kites")
    expect(page.locator(".check-status")).to_contain_text("Changed in a later version: 1")
    assert ["2026" in row["remark"] for row in downloaded(page, "#download-verdicts")] == [True, False]
    page.click("#add-checked")
    expect(page.locator('#chosen [data-later="deleted"]')).to_be_visible()
    expect(page.locator("#filing-cautions")).to_contain_text("collars (Later: Deleted in Sample 1-2026)")


def test_notice_is_given_where_the_next_version_is_in_another_language_only(page, url_of, tmp_path):
    Edition(tmp_path / "sources/2024", {"090001": "kites"}).translate("fr", {"090001": "cerfs-volants"})
    Edition(tmp_path / "sources/2025", {"250001": "kites"}, year=2025)
    visit(
        page,
        f"{url_of(nicepress.build(tmp_path / 'sources', tmp_path / 'site').output)}2024/fr/classes/09.html",
    )
    page.click('[data-later="transferred"]')
    expect(page.locator(":target")).to_contain_text("kites")
