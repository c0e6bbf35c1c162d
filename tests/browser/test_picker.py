"""The picker in a form of another origin. The sample's version in force is 2025."""

import gzip
import re
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.masters import TERMS, Edition
from .actions import visit
from .embedding import host_page
from .test_accessibility import overflow, violations

MANUAL = (Path(__file__).parents[2] / "docs/programs.md").read_text("utf-8")
SET = "async (picker, items) => { picker.items = items; await picker.ready; return picker.items }"


@pytest.fixture
def embed(page, sample, tmp_path):
    """Opens a form with these pickers, and returns the first."""

    def embed(*attributes, site=sample, body=None, policy="", page=page):
        pickers = "".join(f"<nice-picker {each}></nice-picker>" for each in attributes)
        usual = f'<script src="{site}picker.js"></script><form>{pickers}<input type="reset"></form>'
        page.goto(servers.enter_context(host_page(tmp_path, site, body or usual, policy)))
        return page.locator("nice-picker").first

    with ExitStack() as servers:
        yield embed


def find(picker, query):
    picker.get_by_role("combobox").fill(query)
    expect(picker.locator("#search")).to_have_attribute("data-query", query)


def choose(picker, query, option="[data-term]"):
    find(picker, query)
    chosen = picker.locator(f'[role="option"]{option}').first
    chosen.click()
    expect(chosen).to_have_attribute("aria-selected", "true")


def sent(page):
    """Whether the form may be sent, and its values."""
    return page.evaluate("[document.forms[0].checkValidity(), ...new FormData(document.forms[0]).values()]")


def test_the_manuals_recipes_by_keyboard(page, embed, sample):
    html, program = re.findall(r"```(?:html|js)\n(.*?)```", MANUAL, re.DOTALL)
    picker = embed(body=html.replace("https://nice.example.org/", sample))
    assert sent(page) == [False, ""]
    page.evaluate("heard = []; addEventListener('change', ({ target }) => heard.push(target.value))")
    page.evaluate(f"async () => {{ {program} }}")
    page.click("label")
    box = page.get_by_role("combobox", name="Goods and services")
    expect(box).to_be_focused()
    find(picker, "quoits")
    expect(picker.get_by_role("status")).to_contain_text("Terms of Sample 1-2025 (1).")
    box.press("ArrowDown")
    expect(picker.locator(f"#{box.get_attribute('aria-activedescendant')}")).to_contain_text("quoits")
    box.press("Enter")
    expect(picker.get_by_role("status")).to_have_text("Added: quoits")
    box.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    text = "Class 21: enamel teapots.\nClass 28: quoits."
    assert page.evaluate("heard") == [text]
    assert page.evaluate("[localStorage.length, sessionStorage.length, document.cookie]") == [0, 0, ""]
    with page.expect_request("**/apply?*") as applying:
        page.get_by_role("button", name="Apply").click()
    assert parse_qs(urlsplit(applying.value.url).query) == {"goods": [text.replace("\n", "\r\n")]}


def test_only_a_small_script_loads_until_first_use(new_page, embed, sample, sample_site):
    page, asked = new_page(), []
    page.on("request", lambda request: request.url.startswith(sample) and asked.append(request.url))
    picker = embed('name="a"', page=page)
    expect(picker).to_contain_text("Do not file from it")
    assert asked == [f"{sample}picker.js"]
    assert len(gzip.compress((sample_site / "picker.js").read_bytes())) < 15_000
    find(picker, "balaclava")
    assert [url for url in asked if "balaclava" in url] == []


def test_two_pickers_send_what_the_sites_list_gives(page, new_page, embed, sample):
    french = embed('name="a" lang="fr-CH" version="2026"', 'name="b" lang="sv"')
    numbers = ["289017", "219020", "219001", "099005"]
    french.evaluate(SET, numbers)
    choose(page.locator("nice-picker").last, "oven mitts")
    ours = new_page()
    visit(ours, f"{sample}2026/fr/list.html#terms={','.join(numbers)}")
    expect(ours.locator("#filing-text")).to_have_value(re.compile("théières"))
    assert sent(page) == [True, ours.input_value("#filing-text"), "Class 21: oven mitts of felt."]
    expect(page.locator("#chosen [data-later]")).to_contain_text("Transferred in Sample 1-2026: Class 25")
    french.evaluate("picker => { picker.disabled = true }")
    expect(french.get_by_role("combobox")).to_be_disabled()
    page.click('[type="reset"]')
    assert sent(page) == [True, ""]


def test_no_doubtful_item_is_lost_or_sent(page, embed):
    picker = embed('name="a" version="2026"')
    given = [
        ("219001", None),
        ({"number": "219016", "label": "oven mitts of felt", "version": 2025}, "transferred"),
        ({"number": "309016", "label": "lavender ice cream", "version": 2025}, "reworded"),
        ({"number": "289017", "classNumber": 9}, "wrong-class"),
        ("259018", "deleted"),
        ({"kind": "accepted", "classNumber": 11, "label": "Barometers for gliders"}, "unknown"),
        ({"kind": "own", "classNumber": 9, "label": "bread"}, "unknown"),
        *((odd, "unknown") for odd in ("999999", "<b>tea</b>", 219001, None)),
    ]
    items = picker.evaluate(SET, [item for item, _ in given])
    assert [item.get("problem") for item in items] == [problem for _, problem in given]
    assert picker.evaluate(SET, items) == items
    is_valid, text = sent(page)
    assert not is_valid and re.findall(r"Class (\d+)", text) == ["21", "30"]
    expect(picker.locator('[data-problem="transferred"]')).to_contain_text("Class 25, 259020")
    assert violations(page) == []
    rows = picker.locator("[data-problem]")
    for left in range(len(given) - 1, 0, -1):
        expect(rows).to_have_count(left)
        rows.first.get_by_role("button").first.press("Enter")
    expect(rows).to_have_count(0)
    expect(picker.locator(".remove:focus")).to_have_count(1)
    is_valid, text = sent(page)
    assert is_valid and re.findall(r"Class (\d+)", text) == ["21", "25", "28", "30"]


def test_items_set_before_the_script_are_kept_under_a_nonce(page, embed, sample):
    body = f"""<form><nice-picker name="a"></nice-picker></form>
        <script nonce="n1">document.querySelector("nice-picker").items = ["219001"]</script>
        <script nonce="n1" src="{sample}picker.js"></script>
        <script nonce="n1" src="{sample}picker.js"></script>"""
    picker = embed(body=body, policy="default-src 'none'; script-src 'nonce-n1'")
    expect(picker.locator("#chosen [data-term]")).to_have_count(1)
    assert sent(page) == [True, "Class 21: enamel teapots."]


def test_no_version_stands_in_for_one_that_is_not_published(page, embed):
    picker = embed('name="a" version="2019"')
    assert picker.evaluate(SET, ["219001"]) == ["219001"]
    expect(picker).to_contain_text("the version 2019, which is not published")
    assert sent(page) == [False, ""]


def test_each_offer_says_whose_it_is(page, embed):
    picker = embed('name="a" version="2026"')
    choose(picker, "barometers for gliders", "[data-accepted]")
    expect(picker.get_by_role("group", name="not WIPO’s text")).to_contain_text("Barometers for gliders")
    expect(picker.locator("#chosen")).to_contain_text("not WIPO’s text")
    find(picker, "we make kites and sell teapots")
    part = picker.get_by_role("group", name=re.compile("kites.*not official"))
    part.locator('[data-suggested-class="28"]').click()
    terms = picker.get_by_role("group", name="Terms of Sample 1-2026 · Class 28")
    terms.get_by_role("option", name="Show more").click()
    terms.get_by_role("option", name="quoits").click()
    expect(picker.locator("#chosen li")).to_have_count(2)
    assert sent(page) == [True, "Class 9: Barometers for gliders.\nClass 28: quoits."]
    find(picker, "detachable celluloid collars")
    expect(picker.get_by_role("option", disabled=True)).to_contain_text("Deleted in Sample 1-2026")


def test_a_failure_is_said_and_keeps_the_items(page, embed):
    picker = embed('name="a"')
    page.route("**/terms.js*", lambda route: route.abort())
    picker.evaluate(SET, ["219001"])
    expect(picker.get_by_role("alert")).to_contain_text("could not be loaded")
    expect(picker.locator("#chosen")).to_contain_text("219001")
    assert sent(page) == [False, ""]
    page.unroute("**/terms.js*")
    picker.get_by_role("button", name="Try again").click()
    expect(picker.locator("#chosen")).to_contain_text("teapots")
    page.route("**/words/**", lambda route: route.abort())
    choose(picker, "quoits")
    find(picker, "quoit")
    expect(picker.get_by_role("alert")).to_contain_text("could not be loaded")
    assert sent(page) == [True, "Class 21: enamel teapots.\nClass 28: quoits."]
    page.errors.clear()


def test_two_builds_never_mix_and_a_draft_says_so(page, embed, source, tmp_path, url_of):
    Path("nicepress.toml").write_text("suggestions = false")
    Edition(source, TERMS | {"010001": "alum"}, year=2024)
    site = nicepress.build(source, tmp_path / "site", draft=True).output
    picker = embed('name="a"', site=url_of(site))

    def publish_anew(route):
        Edition(source, TERMS | {"010001": "alum powder"}, year=2025)
        nicepress.build(source, site, draft=True)
        route.continue_()

    page.route("**/terms.js*", publish_anew, times=1)
    assert picker.evaluate(SET, ["010001"]) == ["010001"]
    picker.get_by_role("button", name="Try again").click()
    # The page still runs the picker.js of the first build, as it would from a stale cache.
    expect(picker.locator("#chosen")).to_contain_text("alum powder")
    expect(picker.locator("#notices")).to_contain_text("This is a draft")
    find(picker, "alum")
    expect(picker.locator(".suggested")).to_have_count(0)
    assert page.evaluate("performance.getEntries().filter(({ name }) => name.includes('/words/'))") == []


def test_a_hosts_styles_stay_outside_but_for_the_variables(page, embed):
    picker = embed('name="a"')
    page.set_viewport_size({"width": 360, "height": 740})
    choose(picker, "teapots")
    before = picker.locator("fieldset").bounding_box()["height"]
    page.evaluate("""() => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`nice-picker { --nice-picker-text: rgb(0, 40, 0);
          color: red !important; font: 40px/3 serif !important; letter-spacing: 9px }
          div, li { display: none }`);
        document.adoptedStyleSheets = [sheet];
    }""")
    assert picker.locator("fieldset").bounding_box()["height"] == before
    expect(picker.locator("#chosen bdi")).to_have_css("color", "rgb(0, 40, 0)")
    assert overflow(page) == 0


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_sites_page_shows_it_beside_the_sites_own_search(page, sample, scheme):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{sample}picker.html")
    expect(page.locator("#lines")).to_contain_text(f'<script defer src="{sample}picker.js">')
    picker = page.locator("nice-picker")
    choose(picker, "barometers", "[data-accepted]")
    choose(picker, "oven mitts")
    picker.get_by_role("combobox").press("/")
    expect(picker.locator("#search")).to_have_attribute("data-query", "oven mitts/")
    picker.get_by_role("combobox").press("Enter")
    expect(page.locator("#sent")).to_be_empty()
    assert (violations(page), overflow(page)) == ([], 0)
    page.get_by_role("button", name="Show the text").click()
    expect(page.locator("#sent")).to_contain_text("Class 21: oven mitts of felt.")
    page.locator("header #search").fill("quoits")
    expect(page.locator("#results [data-term]").first).to_contain_text("quoits")


def test_the_items_are_there_again_after_back(page, embed, sample):
    picker = embed('name="a"')
    choose(picker, "quoits")
    page.goto(f"{sample}404.html")
    page.go_back()
    expect(picker.locator("#chosen")).to_contain_text("quoits")
    assert sent(page) == [True, "Class 28: quoits."]


def test_a_blank_in_an_offices_term_must_be_filled_in(page, embed):
    picker = embed('name="a"')
    find(picker, "tide tables")
    picker.locator('[role="option"][data-accepted]').click()
    expect(picker.locator('[data-problem="blank"]')).to_be_visible()
    assert sent(page) == [False, ""]
    picker.get_by_role("textbox", name="specify coast").fill("Wales")
    page.keyboard.press("Enter")
    expect(picker.get_by_role("status")).to_contain_text("Added: Downloadable tide tables for Wales")
    picker.evaluate(SET, picker.evaluate("picker => picker.items"))
    assert sent(page) == [True, "Class 9: Downloadable tide tables for Wales."]


def test_a_wording_in_another_language_must_be_accepted(page, embed):
    picker = embed('name="a" lang="fr" version="2026"')
    chosen = {"number": "219010", "label": "lunch boxes of metal", "language": "en", "version": 2026}
    assert picker.evaluate(SET, [chosen])[0]["problem"] == "reworded"
    assert not sent(page)[0]


def test_the_sites_own_list_names_a_blank_too(page, sample):
    visit(page, f"{sample}2026/en/search.html?q=tide tables")
    page.locator("#results [data-accepted] button").click()
    visit(page, f"{sample}2026/en/list.html")
    expect(page.get_by_text("Fill in what stands in braces")).to_contain_text("{specify coast}")
