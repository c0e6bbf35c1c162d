"""The check of a pasted specification. Its parsing and its verdicts are also tested without a browser."""

import csv
import re
from pathlib import Path

from playwright.sync_api import expect

import nicepress
from nicepress.model.text import bare

from ..support.sites import read_csv
from .actions import check, checked, numbers, visit


def test_a_pasted_list_is_judged_without_leaving_the_browser(new_page, sample):
    page = new_page()
    visit(page, f"{sample}2026/en/list.html")
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    pasted = "Class 30: Bread; box kites; lavender ice cream. Class 21: oven mitts of felt\n"
    found = check(page, pasted + "detachable celluloid collars\nenamel teapot covers;")
    assert [
        (verdict, numbers(page, f'[data-position="{at}"]')[:1]) for at, (*_, verdict) in enumerate(found, 1)
    ] == [
        ("official", ["309004"]),
        ("wrong-class", ["289001"]),
        ("reworded", ["309016"]),
        ("transferred", ["259020"]),
        ("deleted", []),
        ("unknown", ["219001"]),
    ]
    assert [
        url
        for url in requested
        if not re.fullmatch(rf"{sample}(2026/en/data|words/en)/[\w-]+\.js(\?v=\w+)?", url)
    ] == []


def test_real_terms_pasted_back_are_all_official(attorney, real_site):
    rows = read_csv(real_site / "2024/en/downloads/terms.csv")
    attorney.evaluate("document.getElementById('pasted').hidden = true")
    check(attorney, "\n".join(f"Class {row['class']}: {row['label']}." for row in rows))
    expect(attorney.locator(".check-status")).to_have_text("Official: 9915")


def test_the_real_headings_of_both_versions(attorney, real_data):
    for version in nicepress.load(real_data).versions:
        headings = {
            number: [*map(bare, each.text.heading)] for number, each in version.volumes["en"].classes.items()
        }
        found = check(
            attorney, "\n".join(f"Class {number}: {'; '.join(items)}." for number, items in headings.items())
        )
        assert len(found) >= sum(map(len, headings.values()))
        assert [each for each in found if each[2] not in ("heading", "official")] == []


def test_every_framing_that_people_paste(attorney, real_data):
    table = (real_data.parent / "wording/pasted-forms.md").read_text("utf-8")
    rows = re.findall(r"^\| (`.*) \| (.*) \|$", table, re.MULTILINE)
    assert len(rows) > 10
    for forms, classes in rows:
        expected = (
            [int(classes.split()[0])] * 4
            if "four times" in classes
            else [*map(int, re.findall(r"\d+", classes))]
        )
        texts = re.findall("`(.*?)`", re.sub(r"` \([a-z].*", "`", forms))
        found = [
            each for text in texts for each in check(attorney, text.replace("⏎", "\n").replace("⇥", "\t"))
        ]
        assert [number for number, *_ in found] == expected, forms


def test_real_filings_keep_their_class_and_every_word(attorney, real_data):
    with (real_data.parent / "wording/eu-filings.csv").open(encoding="utf-8-sig", newline="") as file:
        csv.field_size_limit(1 << 24)
        rows = [(int(row["class"]), row["text"]) for row in csv.DictReader(file)]
    read = """rows => rows.map(([number, text]) => {
      const lexicon = { isOfficial: () => false, isWord: () => false };
      const { items } = nicepress.pasted.parse(`Class ${number}: ${text}`, lexicon);
      const classes = new Set(items.map((item) => item.claimedClass));
      return [[...classes], items.map((item) => item.wording).join(" ")];
    })"""
    for (number, text), (classes, wording) in zip(rows, attorney.evaluate(read, rows), strict=True):
        assert (classes, re.sub(r"\W", "", wording)) == ([number], re.sub(r"\W", "", text))


def test_what_needs_attention_comes_first_with_its_evidence(attorney):
    found = check(
        attorney,
        (
            "Class 25: hats; knitted beanies; Hats. Class 18: purses; wireless "
            "laptop keyboards\nSerial Number\t1234567"
        ),
    )
    assert [verdict for *_, verdict in found] == [
        "official",
        "unknown",
        "official",
        "official",
        "doubtful-class",
    ]
    expect(attorney.locator("[data-verdict] .wording")).to_have_text(
        ["Hats", "hats", "knitted beanies", "wireless laptop keyboards", "purses"]
    )
    expect(attorney.locator("[data-repeats]")).to_contain_text("Repeats item 1.")
    expect(attorney.locator("[data-aside]")).to_contain_text("1234567")
    assert numbers(attorney, '[data-verdict="unknown"]')[0][:2] == "25"
    attorney.get_by_role("button", name="Doubtful class").click()
    expect(attorney.locator("[data-verdict]:visible [data-suggested-class]")).to_have_attribute(
        "data-suggested-class", "9"
    )
    expect(attorney.locator("[data-verdict]:visible")).to_have_count(1)


def test_without_a_class_one_is_suggested_and_a_deleted_term_points_on(attorney):
    assert check(attorney, "knitted beanies; insulating gloves") == [
        (0, "knitted beanies", "unknown"),
        (0, "insulating gloves", "deleted"),
    ]
    expect(attorney.locator("[data-verdict] [data-suggested-class]")).to_have_attribute(
        "data-suggested-class", "25"
    )
    assert numbers(attorney, '[data-verdict="deleted"] .suggestion') == ["090901"]


def test_from_a_file_to_a_file(attorney):
    Path("goods.csv").write_bytes("Klasse;Begriff\r\n30;crème brûlée\r\n9;=HYPERLINK(1)\r\n".encode("cp1252"))
    attorney.set_input_files("#open-pasted", "goods.csv")
    assert checked(attorney)[0] == (30, "crème brûlée", "official")
    with attorney.expect_download() as saving:
        attorney.click("#download-verdicts")
    assert [row["wording"] for row in read_csv(saving.value.path())] == ["crème brûlée", "'=HYPERLINK(1)"]


def test_past_the_limit_it_refuses(attorney):
    attorney.evaluate("document.getElementById('pasted').hidden = true")
    assert check(attorney, "hats; " * 20_001) == []
    expect(attorney.locator(".check-status")).to_contain_text("the limit is 20,000 items")
