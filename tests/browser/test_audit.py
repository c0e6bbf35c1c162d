"""The audit of a portfolio."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from .actions import checked, downloaded, visit
from .test_accessibility import violations

PORTFOLIO = """Reg. No.,Mark,Owner,Nice classes,Goods and services,Renewal
0001,ÉCLAT,Éclat SA,20,"hospital beds; adjustable hospital beds; bed frames",2027-01-02
=2+2,BETA,Beta Ltd,25,"socks;
hats",2028-02-03
"""


@pytest.fixture
def auditor(page, real):
    page.goto(f"{real}2024/en/audit.html")
    return page


def findings(page, *columns):
    page.wait_for_selector("#audit[data-audited]", state="attached")
    return [" ".join(row[name] for name in columns).strip() for row in downloaded(page, "#audit-csv")]


def paste(page, text):
    page.fill("#portfolio-cells", text)
    page.click("#audit-cells")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_from_a_file_to_a_file_without_a_word_leaving_the_browser(new_page, real, encoding):
    auditor, asked = new_page(), []
    auditor.goto(f"{real}2024/en/audit.html")
    auditor.on("request", lambda request: asked.append(f"{request.method} {request.url}"))
    Path("marks.csv").write_text(PORTFOLIO, encoding)
    auditor.set_input_files("#portfolio", "marks.csv")
    assert findings(auditor, "mark", "name", "class", "item", "finding", "new_class") == [
        "0001 ÉCLAT 20 hospital beds transferred 10",
        "0001 ÉCLAT 20 adjustable hospital beds possibly-transferred 10",
        "0001 ÉCLAT 20 bed frames clear",
        "'=2+2 BETA 25 socks clear",
        "'=2+2 BETA 25 hats clear",
    ]
    assert [each for each in asked if not each.startswith("GET") or "hospital" in each] == []
    with auditor.expect_popup() as opening:
        auditor.get_by_role("link", name="See the change").first.click()
    opening.value.wait_for_selector("[data-compared]")
    expect(opening.value.locator(":target")).to_contain_text("hospital beds")
    expect(opening.value.locator(":target")).to_be_in_viewport()
    expect(auditor.locator("[data-mark]")).to_have_count(2)


def test_what_was_not_understood_is_never_clear(auditor):
    rows = {
        "25\t": ["unread"],
        "\thats": ["unread"],
        "47\thats": ["unread"],
        "9, 25\thats": ["unread"],
        "9, 20\thospital beds": ["possibly-transferred", "unread"],
        "9, 25\tClass 25: hats": ["clear", "unread"],
        "20\tKrankenhausbetten; Möbel aus Holz": ["unread", "unread"],
        "20\tlits d'hôpitaux": ["unread"],
        "20\tsee attached": ["unread"],
        "20\tAll goods in this class": ["unread"],
        "20\tchairs; hospital...": ["clear", "unread"],
        "25\thats\tsocks": ["unread", "unread"],
        "25\thoodies": ["clear"],
    }
    paste(auditor, "\n".join(["Ref\tClass\tGoods", *(f"R{at}\t{row}" for at, row in enumerate(rows))]))
    expected = [f"R{at} {finding}" for at, found in enumerate(rows.values()) for finding in found]
    assert findings(auditor, "mark", "finding") == expected


def test_each_mark_is_judged_from_its_filing_date(auditor):
    rows = [
        "A\t1.6.2010\t20\thospital beds",
        "\t\t9\tcomputer game software",
        "B\t2024-02-01\t20\thospital beds",
    ]
    paste(auditor, "\n".join(["Ref\tFiled\tClass\tGoods", *rows, "C\tsoon\t20\thospital beds"]))
    assert findings(auditor, "mark", "from_version", "finding") == [
        "A 2017 transferred",
        "A 2017 reworded",
        "B 2024 clear",
        "C 2017 transferred",
    ]
    expect(auditor.locator('[data-mark="A"]')).to_contain_text("Filed before any version that this site has")
    expect(auditor.locator('[data-mark="A"]')).to_contain_text("software, downloadable")
    auditor.select_option("#audit-from", "2024")
    assert findings(auditor, "mark", "finding")[::3] == ["A transferred", "C clear"]


def test_the_reader_says_which_column_is_what(auditor):
    paste(auditor, PORTFOLIO)
    assert findings(auditor, "mark")[0] == "0001"
    auditor.select_option('[data-column="3"]', "mark")
    assert findings(auditor, "mark")[0] == "Éclat SA"
    expect(auditor.locator('[data-column="1"]')).to_have_value("unused")
    auditor.select_option('[data-column="5"]', "unused")
    # The goods that were left out are still searched.
    assert findings(auditor, "finding") == ["unread", "transferred", "possibly-transferred", "unread"]


def test_a_question_comes_before_the_report_and_its_answer_stays(page, sample):
    page.goto(f"{sample}2026/en/audit.html")
    Path("marks.csv").write_text("Ref,Class,Nice class,Goods\nA,22,28,paper lanterns for parties", "utf-8")
    page.set_input_files("#portfolio", "marks.csv")
    expect(page.locator("#audit[data-asking]:not([data-audited])")).to_be_empty()
    expect(page.locator('[data-question="class"]')).to_contain_text("Class | Nice class")
    assert violations(page) == []
    page.select_option('[data-column="3"]', "class")
    page.click("#audit-confirm")
    assert findings(page, "class", "new_class") == ["28 11"]
    page.click("#audit-cells")
    assert findings(page, "class", "new_class") == ["28 11"]
    page.get_by_label("Encoding").select_option("windows-1252")
    assert findings(page, "class", "new_class") == ["28 11"]
    page.set_input_files("#portfolio", [])
    page.set_input_files("#portfolio", "marks.csv")
    page.wait_for_selector("#audit[data-asking]", state="attached")


def test_a_workbook_is_read_by_the_check_and_sheet_by_sheet_by_the_audit(page, sample):
    book = openpyxl.Workbook()
    book.worksheets[0].append(["Ref", "Filed", "Class", "Goods"])
    book.worksheets[0].append(["A", date(2025, 3, 4), 25, "hats\nsocks"])
    book.save("one.xlsx")
    visit(page, f"{sample}2026/en/list.html")
    page.set_input_files("#open-pasted", "one.xlsx")
    assert [(number, wording) for number, wording, _ in checked(page)] == [(25, "hats"), (25, "socks")]

    book.copy_worksheet(book.worksheets[0])["A2"] = "B"
    book.save("two.xlsx")
    page.goto(f"{sample}2026/en/audit.html")
    page.set_input_files("#portfolio", "two.xlsx")
    expect(page.locator('[data-question="sheet"]')).to_be_visible()
    page.select_option("#audit-sheet", "1")
    assert findings(page, "mark", "from_version", "item")[:2] == ["B 2025 hats", "B 2025 socks"]


def test_a_pdf_and_too_long_a_file_are_refused_with_a_remedy(auditor):
    Path("marks.pdf").write_bytes(b"%PDF-1.7")
    auditor.set_input_files("#portfolio", "marks.pdf")
    expect(auditor.locator("#audit-status")).to_contain_text("is a PDF file. Export")
    Path("long.csv").write_text("Ref,Goods\n" + "A,Class 25: hats\n" * 1_200_000)
    auditor.set_input_files("#portfolio", "long.csv")
    expect(auditor.locator("#audit-status")).to_contain_text("the limit is 300,000 items")


def test_the_samples_portfolio_as_the_manual_has_it(page, sample):
    page.goto(f"{sample}2026/en/audit.html")
    with page.expect_download() as saving:
        page.get_by_role("link", name="An invented portfolio").click()
    page.set_input_files("#portfolio", saving.value.path())
    assert set(findings(page, "finding")) == {
        *("transferred", "possibly-transferred", "deleted", "review", "reworded", "unread", "clear")
    }
    assert violations(page) == []
    page.emulate_media(media="print")
    expect(page.locator("#portfolio")).to_be_hidden()
    expect(page.locator("[data-mark]").first).to_contain_text("Cl. 28 → Cl. 11")


def test_the_check_takes_the_goods_of_a_portfolio_and_not_its_names(page, real):
    visit(page, f"{real}2024/en/list.html")
    Path("marks.csv").write_text(PORTFOLIO, "utf-8")
    page.set_input_files("#open-pasted", "marks.csv")
    assert [(number, wording) for number, wording, _ in checked(page)][2:] == [
        (20, "bed frames"),
        (25, "socks"),
        (25, "hats"),
    ]
