"""Own wording that is more usual in another class is queried, wherever a verdict shows."""

from playwright.sync_api import expect

from .actions import check, downloaded

SLIPS = [
    (9, "software as a service", 42),
    (42, "downloadable software", 9),
    (3, "scented candles", 4),
    (18, "phone cases", 9),
    (16, "e-books", 9),
    (18, "leather jackets", 25),
]


def as_text(items):
    return "\n".join(f"Class {number}: {wording}" for number, wording in items)


def test_a_likely_slip_is_queried_and_the_same_wording_at_home_is_not(attorney):
    check(attorney, as_text((claimed, wording) for claimed, wording, _ in SLIPS))
    for position, (*_, usual) in enumerate(SLIPS, 1):
        row = attorney.locator(f'[data-position="{position}"][data-verdict="unknown"]')
        expect(row).to_have_attribute("data-queried", str(usual))
        expect(row).to_contain_text(f"Usually in Class {usual}")
    first_term = attorney.locator('[data-position="1"] [data-term]').first
    expect(first_term).to_contain_text("software as a service [SaaS]")
    assert len(check(attorney, as_text((usual, wording) for _, wording, usual in SLIPS))) == len(SLIPS)
    expect(attorney.locator("[data-queried]")).to_have_count(0)


def test_a_query_is_in_the_summary_the_filter_and_the_file(attorney):
    check(attorney, "Class 3: lavender shampoos; scented candles; [perfumed tea lights]; laptops")
    expect(attorney.locator(".check-status")).to_contain_text("Queried: 1 · Own wording")
    expect(attorney.locator('[data-position="1"]')).to_contain_text("do not confirm the class")
    expect(attorney.locator("[data-queried] .remedy + .terms")).to_contain_text("massage candles")
    attorney.click('[data-shows-verdict="queried"]')
    expect(attorney.locator("[data-verdict]:visible .wording")).to_have_text(["scented candles"])
    row = downloaded(attorney, "#download-verdicts")[1]
    assert (row["verdict"], row["suggested_class"]) == ("Own wording", "4")
    for said in ("Usually in Class 4", "perfumed candles", "To stay in Class 3", "massage candles"):
        assert said in row["remark"]


def test_a_query_stands_beside_the_text_for_filing_until_it_is_dismissed(attorney):
    check(attorney, "Class 3: scented candles")
    attorney.click("#add-checked")
    query = attorney.locator('#filing-cautions [data-queried="4"]')
    expect(query).to_contain_text("perfumed candles")
    expect(attorney.locator("#chosen .query")).to_have_text("Usually in Class 4")
    expect(attorney.locator("[data-alarm]")).to_have_count(0)
    attorney.click(".caution button")
    attorney.reload()
    expect(attorney.locator("#filing-cautions")).to_contain_text("dismissed: 1")
    expect(query).to_have_count(0)


def test_a_word_that_describes_goods_raises_no_alarm_but_an_item_does(attorney):
    phrases = [
        (7, "agricultural, gardening and forestry machines"),
        (21, "articles for the care of clothing and footwear"),
        (30, "milk, dark and white chocolate"),
        (32, "beverages, not including coffee, tea or cocoa"),
    ]
    assert [verdict for *_, verdict in check(attorney, as_text(phrases))] == ["unknown"] * 4
    alarms = attorney.locator('[data-queried], [data-part-verdict="wrong-class"] bdi')
    expect(alarms).to_have_count(0)
    check(attorney, "Class 25: hats, coffee and woollen socks\nClass 33: beer, cider and red wine")
    expect(alarms).to_have_text(["coffee", "beer"])
