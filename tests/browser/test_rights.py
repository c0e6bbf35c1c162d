"""A list that is carried from one version to the next: nothing is narrowed without a mark."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import nicepress

from .actions import check, downloaded, visit

TABLES = {
    "en-2023.csv": "030100,essential oils\n030102,perfumery\n090001,computers",
    "en-2024.csv": "030100,essential oils\n030102,perfumery\n090001,computers\n090002,lifeboats",
    "fr-2024.csv": "030100,huiles essentielles\n030102,parfumerie\n"
    "090001,ordinateurs\n090002,canots de sauvetage",
    "en-2026.csv": "030100,essential oils for cosmetic purposes\n090001,computers\n120001,lifeboats",
    "fr-2026.csv": "030100,huiles essentielles à usage cosmétique\n"
    "090001,ordinateurs\n120001,canots de sauvetage",
    "de-2026.csv": "030100,ätherische Öle für kosmetische Zwecke\n090001,Computer\n120001,Rettungsboote",
}


@pytest.fixture(scope="module")
def years(url_of, tmp_path_factory):
    """German begins in 2026, and lifeboats came after the oldest version."""
    folder = tmp_path_factory.mktemp("years")
    for name, rows in TABLES.items():
        (folder / name).write_text(f"basic number,label\n{rows}\n", encoding="utf-8")
    return url_of(nicepress.build([folder / name for name in TABLES], folder / "site").output)


def cautions(page):
    return page.locator("#filing-cautions [data-touched]")


@pytest.mark.parametrize(("chosen_in", "opened_in"), [("en", "en"), ("fr", "en"), ("en", "fr"), ("en", "de")])
def test_a_narrowed_term_is_named_beside_the_text_for_filing(page, years, chosen_in, opened_in):
    page.goto(f"{years}2024/{chosen_in}/classes/03.html")
    page.click('[id="030100"] .add')
    page.goto(f"{years}2026/{opened_in}/list.html")
    expect(page.locator("#chosen [data-scope]")).to_have_attribute("data-scope", "narrowed")
    expect(cautions(page)).to_contain_text("essential oils" if chosen_in == "en" else "huiles essentielles")
    page.select_option("#filing-language", "de")
    expect(page.locator("#filing-text")).to_have_value("Klasse 3: ätherische Öle für kosmetische Zwecke.")
    expect(cautions(page)).to_have_count(1)


def test_a_link_carries_its_version(page, years):
    stored = (Path(__file__).parents[1] / "stored/format-1/link-with-version.txt").read_text("utf-8").strip()
    page.goto(f"{years}2024/en/classes/03.html")
    page.click('[id="030100"] .add')
    page.goto(f"{years}2024/en/list.html")
    expect(page.locator("#chosen [data-term]")).to_have_count(1)
    link = "async () => nicepress.filing.asFragment(nicepress.list.current, await nicepress.indexes.terms())"
    assert page.evaluate(link) == stored
    expect(cautions(page)).to_have_count(0)
    visit(page, f"{years}2026/en/list.html{stored}")
    expect(cautions(page)).to_contain_text("narrower")


def test_own_wording_of_moved_goods_is_named_too(page, years):
    page.goto(f"{years}2026/en/list.html")
    assert check(page, "Class 9: inflatable lifeboats") == [
        (9, "inflatable lifeboats", "possibly-transferred")
    ]
    page.click("#add-checked")
    expect(cautions(page)).to_contain_text("Class 12")


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_audit_follows_every_version_in_every_language(page, years, language):
    page.goto(f"{years}2026/{language}/audit.html")
    goods = "lifeboats; canots de sauvetage; Rettungsboote; computers"
    page.fill("#portfolio-cells", f"Ref\tFiling date\tClass\tGoods\nA\t2023-05-01\t9\t{goods}")
    page.click("#audit-cells")
    page.wait_for_selector("#audit[data-audited]", state="attached")
    rows = downloaded(page, "#audit-csv")
    assert [row["finding"] for row in rows] == ["transferred"] * 3 + ["clear"]
    assert [bool(row["ground"]) for row in rows] == [False] * 3 + [True]
