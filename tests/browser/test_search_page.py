import re
from xml.sax.saxutils import escape

import pytest
from playwright.sync_api import expect

from ..support.masters import TERMS, Edition, includes
from .actions import LITERAL, numbers, search, suggest, visit, wait_for_prose


def test_the_header_box_is_a_combobox_for_the_keyboard(page, sample):
    page.goto(f"{sample}2025/en/notes.html")
    box = page.get_by_role("combobox", name="Search")
    page.keyboard.press("/")
    page.keyboard.type("teapots")
    expect(page.locator("#results")).to_have_attribute("data-query", "teapots")
    expect(box).to_have_attribute("aria-expanded", "true")
    page.keyboard.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    page.keyboard.press("ArrowDown")
    expect(box).to_have_attribute("aria-expanded", "true")
    for key in ("ArrowDown", "ArrowDown", "ArrowUp"):
        page.keyboard.press(key)
    chosen = page.locator(f"#{box.get_attribute('aria-activedescendant')}")
    expect(chosen).to_contain_text("enamel teapots")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{sample}2025/en/classes/21.html#219001")


def test_a_hit_shows_its_match_class_heading_and_number(page, sample):
    page.goto(f"{sample}2025/en/search.html")
    assert search(page, "oeufs") == ["309009"]
    hit = page.locator(f"#results {LITERAL}")
    expect(hit.locator("mark")).to_have_text("œufs")
    expect(hit.locator(".chip, .number")).to_have_text(["30", "309009"])
    heading = hit.locator(".gist").text_content()
    hit.locator("a").click()
    expect(page.locator(".class-heading")).to_have_text(heading)


def test_counts_filter_and_the_address_keeps_query_and_filters(page, sample):
    page.goto(f"{sample}2025/en/index.html")
    page.fill("#search", "coffee")
    page.keyboard.press("Enter")
    expect(page.locator("#facet-all .count")).to_have_text("5")
    expect(page.locator("#facet-30 .count")).to_have_text("2")
    page.click("#facet-30")
    expect(page).to_have_url(f"{sample}2025/en/search.html?q=coffee&class=30")
    expect(page.locator(f"#results {LITERAL}")).to_have_count(2)
    page.go_back()
    expect(page.locator(f"#results {LITERAL}")).to_have_count(5)
    page.goto(f"{sample}2025/en/search.html?q=coffee&kind=services")
    expect(page.locator(f"#results {LITERAL}")).to_have_count(1)
    assert numbers(page) == ["439002"]


@pytest.mark.parametrize("filters", ["", "&kind=goods", "&class=9"])
def test_the_counts_after_typing_on_are_those_of_a_fresh_page(page, real, filters):
    def counts(query):
        suggest(page, query)
        return page.locator(".facets").evaluate_all("all => all.map((each) => each.outerHTML)")

    queries, fresh = ("co", "coffee", "co", "repair", "rental of", "qzxwvk", "cl"), {}
    for query in dict.fromkeys(queries):
        page.goto(f"{real}2024/en/search.html?q={query}{filters}")
        fresh[query] = counts(query)
    page.goto(f"{real}2024/en/search.html?q=c{filters}")
    for query in queries:
        assert counts(query) == fresh[query], query
        assert len(fresh[query]) == (query != "qzxwvk")


def test_a_count_filters_after_typing_on_and_lets_go_again(page, sample):
    page.goto(f"{sample}2025/en/search.html")
    for query in ("cof", "coffee"):
        suggest(page, query)
    for count in (2, 5):
        page.click("#facet-30")
        expect(page.locator(f"#results {LITERAL}")).to_have_count(count)


@pytest.mark.parametrize("control", [f"{LITERAL} a", f"{LITERAL} button", ".controls button"])
def test_the_focus_stays_when_suggestions_come(page, real, control):
    page.route("**/words/en/core.js*", lambda route: None)
    page.goto(f"{real}2024/en/search.html")
    search(page, "paper")
    chosen = page.locator(f"#results {control}").first
    chosen.focus()
    drawn_first = chosen.element_handle()
    page.unroute("**/words/en/core.js*")
    expect(page.locator("#results")).to_have_attribute("data-suggested-for", "paper")
    assert not drawn_first.evaluate("node => node.isConnected")
    expect(chosen).to_be_focused()


def test_all_hits_can_be_reached_and_stay_when_suggestions_come(page, real):
    # A request that is left unanswered goes on once its route is taken away.
    page.route("**/words/en/core.js*", lambda route: None)
    page.goto(f"{real}2024/en/search.html")
    search(page, "paper")
    count = int(page.inner_text("#facet-all .count"))
    page.get_by_role("button", name=f"Show all {count}").click()
    assert len(set(numbers(page))) == count > 100
    page.unroute("**/words/en/core.js*")
    expect(page.locator("#results")).to_have_attribute("data-suggested-for", "paper")
    assert count > len(set(numbers(page))) == int(page.inner_text("#facet-all .count")) > 100


@pytest.mark.parametrize(
    ("query", "number", "fate"),
    [
        ("celluloid collars", "259018", "Deleted in Sample 1-2026."),
        ("219016", "219016", "Transferred in Sample 1-2026. Now: oven mitts of felt (Class 25, 259020)"),
        ("lavender ice cream", "309016", "Reworded in Sample 1-2026. Now: lavender ices (Class 30, 309016)"),
    ],
)
def test_former_terms_are_set_apart_with_their_fate(page, sample, query, number, fate):
    page.goto(f"{sample}2026/en/search.html")
    search(page, query)
    expect(page.locator(f'#results [data-former="{number}"] small').first).to_have_text(fate)


def test_results_never_come_from_another_version(page, sample):
    page.goto(f"{sample}2026/en/search.html")
    assert search(page, "satellite") == ["099022"]
    page.goto(f"{sample}2025/en/search.html")
    assert search(page, "satellite") == []
    expect(wait_for_prose(page, "satellite")).to_have_count(0)


def test_other_languages_are_offered(page, sample):
    page.goto(f"{sample}2025/en/search.html")
    assert "219001" in search(page, "théières")
    expect(page.locator("#results")).to_contain_text("Found in Français")
    expect(page.locator('[data-term="219001"] a')).to_have_attribute("href", re.compile("2025/fr/classes/21"))


@pytest.mark.parametrize(
    ("query", "address"),
    [
        ("signalling", "classes/09.html"),
        ("customer", "remarks.html"),
        ("enamelled spout", "info/219001.html"),
        ("magnifiers", "hierarchy/09.html"),
        ("lending", "changes/remarks.html"),
        ("asterisk", "guidance.html"),
    ],
)
def test_prose_is_found(page, sample, query, address):
    page.goto(f"{sample}2026/en/search.html?q={query}")
    found = wait_for_prose(page, query).evaluate_all("links => links.map(link => link.href.split('#')[0])")
    assert f"{sample}2026/en/{address}" in found


def test_term_lists_are_left_out_of_the_prose(page, sample):
    page.goto(f"{sample}2026/en/search.html")
    assert search(page, "quoits")
    expect(wait_for_prose(page, "quoits")).to_have_count(0)


def test_indexes_load_on_first_use_and_a_failed_load_is_said(new_page, sample):
    page = new_page()
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.route("**/data/terms.js*", lambda route: route.abort())
    visit(page, f"{sample}2025/en/classes/09.html")
    assert not [url for url in requested if "terms.js" in url or "pagefind" in url]
    page.fill("#search", "kite")
    expect(page.get_by_role("alert")).to_contain_text("The search index could not be loaded")
    page.unroute("**/data/terms.js*")
    page.route("**/pagefind/**", lambda route: route.abort())
    assert search(page, "kites")[0] == "289001"
    expect(page.locator("#results")).to_contain_text("The full-text index could not be loaded")
    page.errors.clear()


def test_from_disk_terms_are_found_and_the_page_explains_the_rest(page, sample_site):
    page.goto((sample_site / "2025/en/search.html").as_uri())
    assert search(page, "kites")[0] == "289001"
    expect(page.locator("#results")).to_contain_text("needs a web server")


def test_markup_stays_text_in_results(source, publish, page, url_of):
    markup = "gizmo <img src=x onerror=alert(1)> &lt;i&gt;"
    Edition(source, TERMS | {"090001": markup}, {9: includes(escape(markup))})
    page.goto(f"{url_of(publish().site)}2024/en/search.html")
    search(page, "gizmo")
    expect(page.locator(f"#results {LITERAL} .label")).to_have_text(markup)
    expect(wait_for_prose(page, "gizmo")).to_contain_text("<img src=x onerror=alert(1)>")
    search(page, "<img src=y>")
    expect(page.locator("#results img")).to_have_count(0)


@pytest.mark.parametrize("query", ["kites", "qzxwvk"])
def test_a_filter_is_shown_for_as_long_as_it_is_on(page, sample, query):
    page.set_viewport_size({"width": 360, "height": 640})
    visit(page, f"{sample}2025/en/search.html?q=coffee")
    notice = page.locator("#search-filter")
    expect(notice).to_be_hidden()
    page.click("#facet-30")
    assert search(page, query) == []
    expect(notice).to_contain_text("Class 30")
    expect(notice).to_be_in_viewport()
    notice.get_by_role("button").click()
    expect(notice).to_be_hidden()
    expect(page).to_have_url(f"{sample}2025/en/search.html?q={query}")


@pytest.mark.parametrize("slow", ["**/data/volume.js*", "**/data/terms.js*"])
def test_a_query_that_waits_for_its_results_is_not_asked_for(page, sample, slow):
    page.route(slow, lambda route: None)
    page.goto(f"{sample}2025/en/search.html?q=tea", wait_until="commit")
    results = page.locator("#results")
    expect(results).to_have_text("Searching…", use_inner_text=True)
    page.unroute(slow)
    expect(results).to_have_attribute("data-query", "tea")
    search(page, "")
    expect(results).to_have_text(re.compile(r"^Type a product[^…]*$"), use_inner_text=True)


@pytest.mark.parametrize("start", ["search.html", "classes/09.html", "classes/09.html#note"])
def test_a_hit_in_a_note_is_shown_although_notes_are_off(page, sample, start):
    page.goto(f"{sample}2025/en/classes/09.html#note")
    page.uncheck('[data-shows="notes"]')
    if "#" not in start:
        page.goto(f"{sample}2025/en/{start}")
    search(page, "voyages")
    wait_for_prose(page, "voyages").first.click()
    expect(page.locator(".note").get_by_text("voyages")).to_be_in_viewport()
    expect(page.locator('[data-shows="notes"]')).to_be_checked()
    page.goto(f"{sample}2025/en/classes/30.html")
    expect(page.locator('[data-shows="notes"]')).not_to_be_checked()
