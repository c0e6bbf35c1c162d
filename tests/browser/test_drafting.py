"""The check on specifications as attorneys draft them, against the real versions."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import nicepress

from .actions import check, checked, downloaded, numbers, visit


def verdicts(page, text):
    return " ".join(verdict for *_, verdict in check(page, text))


def row(page, position):
    return page.locator(f'[data-position="{position}"]')


def test_standard_drafting_raises_no_alarm_and_hides_none(attorney):
    for text, expected in {
        "Class 30: coffee; laptops; parts and fittings for all the aforesaid goods": (
            "official doubtful-class dependent"
        ),
        "Class 25: hats; laptops and parts thereof; none of the aforesaid being computers": (
            "official doubtful-class limitation"
        ),
        "Class 35: retail services relating to the sale of hats; footwear; headgear; bags; car repair": (
            "unknown cut-off cut-off cut-off doubtful-class"
        ),
        "Class 35: advertising; footwear": "official wrong-class",
        "Class 35: wholesaling of tea, coffee, cocoa, biscuits, pastries, honey": "unknown",
        "Class 37: repair of cars; bicycles; bananas": "unknown cut-off doubtful-class",
        "Class 28: nets. Class 33: nets. Class 22: nets": "general wrong-class official",
        "Class 9: databases. Class 43: juice bars. Class 25: databases": "unknown unknown doubtful-class",
        "Class 16: role playing game equipment in the nature of manuals": "unknown",
        "Class 30: coffee; coffee machines for offices": "official doubtful-class",
    }.items():
        assert verdicts(attorney, text) == expected, text


def test_a_dependent_item_is_at_home_in_every_class_of_goods(attorney):
    text = "\n".join(
        f"Class {number}: parts and fittings for all the aforesaid goods" for number in range(1, 35)
    )
    assert verdicts(attorney, text).split() == ["dependent"] * 34
    expect(row(attorney, 34)).to_contain_text("none stands before it")


def test_a_general_term_shows_the_kinds_of_its_own_class(attorney):
    check(attorney, "Class 28: nets")
    expect(row(attorney, 1)).to_contain_text("tennis nets")
    assert {number[:2] for number in numbers(attorney, "#verdicts")} == {"28"}
    expect(attorney.locator(".use")).to_have_count(0)


def test_a_split_or_narrowed_term_is_replaced_only_by_all_that_it_covered(attorney):
    check(
        attorney, "Class 9: plugs, sockets and other contacts [electric connections]; computer game software"
    )
    expect(attorney.locator(".check-status")).to_contain_text("Official term may be narrower: 2")
    for position, scope in enumerate(("split", "narrowed"), 1):
        expect(row(attorney, position)).to_have_attribute("data-scope", scope)
        expect(row(attorney, position).locator(".use")).to_have_text(["Use all of these instead"])
        row(attorney, position).locator(".use").click()
    assert all(
        "may cover other goods" in each["remark"] for each in downloaded(attorney, "#download-verdicts")
    )
    attorney.click("#add-checked")
    expect(attorney.locator("#filing-text")).to_have_value(
        "Class 9: electric plugs; electric sockets; contacts, electric; "
        "computer game software, recorded; computer game software, downloadable."
    )


def test_a_term_on_the_list_says_that_it_was_narrowed_since(page, real):
    visit(page, f"{real}2017/en/classes/09.html")
    page.locator('[id="090670"]').get_by_role("button", name="Add to my list").click()
    visit(page, f"{real}2024/en/list.html")
    expect(page.locator('#chosen [data-scope="narrowed"]')).to_contain_text("software, downloadable")


def test_a_neighbour_can_be_added_but_replaces_nothing(attorney):
    assert (
        verdicts(attorney, "Class 21: holders for toothbrushes. Class 9: voting machine") == "unknown variant"
    )
    expect(row(attorney, 1).get_by_role("button", name="Add to my list").first).to_be_visible()
    expect(row(attorney, 1).locator(".use")).to_have_count(0)
    row(attorney, 2).locator(".use").click()
    expect(row(attorney, 2).locator(".replaced")).to_have_text(re.compile(r"voting machines \(.*\) Undo"))
    row(attorney, 2).get_by_role("button", name="Undo").click()
    expect(row(attorney, 2).locator(".replaced")).to_be_hidden()


def test_vague_indications_are_flagged_with_their_source_and_precise_terms(attorney):
    check(attorney, "Class 7: machines; sewing machines. Class 37: repair; shoe repair. Class 9: machines")
    expect(attorney.locator("[data-vague] .wording")).to_have_text(["machines", "repair"])
    expect(attorney.locator(".check-status")).to_contain_text("Too vague: 2")
    assert [number[:2] for number in numbers(attorney, '[data-position="3"]')] == ["37"] * 5
    assert "28 October 2015" in downloaded(attorney, "#download-verdicts")[0]["remark"]


def test_the_manuals_own_list_of_vague_wordings_replaces_ours(page, url_of, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/filings.md").read_text("utf-8")
    (tmp_path / "own/en").mkdir(parents=True)
    (tmp_path / "own/en/vague.toml").write_text(re.search(r"```toml\n(.*?)```", manual, re.S)[1])
    Path("nicepress.toml").write_text(f"content = '{tmp_path / 'own'}'")
    nicepress.build(nicepress.resources.CONTENT / "sample/2024", tmp_path / "site")
    visit(page, f"{url_of(tmp_path / 'site')}2024/en/list.html")
    check(page, "Class 25: clothing accessories. Class 37: repair")
    expect(page.locator("[data-vague]")).to_contain_text(["Examination Guidelines, part B"])
    expect(page.locator("[data-vague]")).to_have_count(1)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('7 = ["a"]', "no source"),
        ('source = "s"\n46 = ["a"]', ":2"),
        ('source = "s"\n7 = "a"', "no list"),
    ],
)
def test_a_faulty_list_of_vague_wordings_is_an_error(tmp_path, text, said):
    Path("own/en").mkdir(parents=True)
    Path("own/en/vague.toml").write_text(text)
    Path("nicepress.toml").write_text('content = "own"')
    with pytest.raises(nicepress.NicepressError, match=said):
        nicepress.build(nicepress.resources.CONTENT / "sample/2024", tmp_path / "site")


def test_the_division_is_shown_and_a_class_is_corrected_in_place(attorney):
    assert (
        verdicts(attorney, "socks; caps being headwear\nClass 9: hats; voting machine").split()[2]
        == "wrong-class"
    )
    row(attorney, 4).locator(".use").click()
    for place in (row(attorney, 3), attorney.locator("h3", has_text="No class given")):
        place.locator(".class-choice").click()
        place.locator("select").select_option("25")
        place.get_by_role("button", name="Check").click()
        found = checked(attorney)
    assert [(number, verdict) for number, _, verdict in found] == [*[(25, "official")] * 3, (9, "variant")]
    expect(row(attorney, 1).locator(".class-choice")).to_be_focused()
    attorney.get_by_text("How the text was divided").click()
    expect(attorney.locator(".division p")).to_have_text(
        ["No class given 1 socks 2 caps being headwear", "Class 9 3 hats 4 voting machine"]
    )
    assert "as pasted: Class 9" in downloaded(attorney, "#download-verdicts")[2]["remark"]
    attorney.click("#add-checked")
    expect(attorney.locator("#filing-text")).to_have_value(
        "Class 9: voting machines.\nClass 25: socks; caps being headwear; hats."
    )
