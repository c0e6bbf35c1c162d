"""The audit's report, on screen, in print and as a CSV file."""

from collections import Counter

import pytest
from playwright.sync_api import expect

from nicepress import resources

from .actions import downloaded


@pytest.fixture
def audit(page, sample):
    def audit(text):
        page.goto(f"{sample}2026/en/audit.html")
        page.fill("#portfolio-cells", text)
        page.click("#audit-cells")
        page.wait_for_selector("#audit[data-audited]", state="attached")
        return downloaded(page, "#audit-csv")

    return audit


def test_every_item_that_is_not_clear_is_on_screen_and_in_print(page, audit):
    unread = "; ".join(f"qqzx{at}" for at in range(230))
    portfolio = (resources.SAMPLE / "portfolio.csv").read_text("utf-8")
    rows = audit(f"{portfolio}TM-0100,LONG,2024-06-02,28,{unread},\n")
    expected = Counter(
        (row["mark"], row["item"], row["finding"]) for row in rows if row["finding"] != "clear"
    )
    assert {"review", "reworded", "unread"} <= {finding for _, _, finding in expected}
    assert expected.total() > 230
    for media in ("screen", "print"):
        page.emulate_media(media=media)
        shown = page.locator("[data-finding]").evaluate_all("""(items) => items
            .filter((item) => item.checkVisibility())
            .map((item) => [item.closest("article").dataset.mark, item.firstChild.textContent,
                item.dataset.finding])""")
        assert Counter(map(tuple, shown)) == expected


def test_a_clear_mark_has_its_ground_and_a_doubtful_date_stands_apart(page, audit):
    dates = {"A": "2025-05-20", "B": "", "C": "1999-05-20"}
    rows = audit(
        "Ref,Filing date,Class,Goods\n" + "".join(f"{m},{d},28,box kites\n" for m, d in dates.items())
    )
    assert [row["finding"] for row in rows] == ["clear"] * 3
    expect(page.locator('[data-section="others"] [data-mark]')).to_have_count(1)
    assert "Class 28" in rows[0]["ground"]
    expect(page.locator('[data-section="others"] [data-mark="A"]')).to_contain_text(rows[0]["ground"])
    page.emulate_media(media="print")
    expect(page.locator('[data-mark="B"] [data-doubt="no_date"]')).to_be_visible()
    expect(page.locator('[data-mark="C"] [data-doubt="too_old"]')).to_be_visible()


def test_print_and_the_csv_file_have_the_columns_taken_and_the_warnings(page, audit):
    rows = audit("Ref,Filing date,Class,Goods\nA,,28,box kites\nB,2025-05-20,28,box kites\n")
    assert len(rows) == 2
    assert rows[0]["columns"].splitlines()[2] == "Column 3 (Class): Class"
    assert "1 of 2: Its filing date is missing" in rows[0]["warnings"]
    page.emulate_media(media="print")
    printed = page.inner_text("main")
    said = f"{rows[0]['columns']}\n{rows[0]['warnings']}".splitlines()
    assert [line for line in said if line not in printed] == []
    page.evaluate("""() => nicepress.auditReport.draw(document.getElementById("audit"), [], () => true,
        {rows: [], start: 0, roles: [], warnings: [{key: "audit_in_column", values: {number: 7}}]})""")
    expect(page.locator("#audit .notice")).to_contain_text("column 7")


def test_no_link_loses_the_report(page, audit):
    rows = audit((resources.SAMPLE / "portfolio.csv").read_text("utf-8-sig"))
    assert {row["finding"] for row in rows if row["attention"]} >= {"transferred", "deleted"}
    assert not [row for row in rows if row["attention"] and row["finding"] in ("clear", "unread")]
    for link in (".see-change", ".class-strip a", ".languages a:not([aria-current])"):
        with page.expect_popup():
            page.locator(link).first.click()
    assert downloaded(page, "#audit-csv") == rows
