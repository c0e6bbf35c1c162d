"""Suggested classes and terms near in meaning."""

import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.masters import TERMS, Edition, edit
from .actions import search, suggest, visit


@pytest.fixture
def reader(page, real):
    page.goto(f"{real}2024/en/search.html")
    return page


def labels(page):
    return page.locator("#results [data-term] .label").all_inner_texts()


def test_everyday_words_find_their_class_and_nothing_that_only_looks_like_them(reader):
    for query, number, misleading in [
        ("sneakers", 25, "speakers"),
        ("plumber", 37, "timber"),
        ("vape", 34, "tape"),
        ("app", 9, "apple"),
        ("airline", 39, "compressed"),
        ("baseball cap", 25, "hub caps"),
    ]:
        assert suggest(reader, query)[0][0] == number, query
        assert reader.locator('[data-match="meaning"]').count() > 0, query
        assert [label for label in labels(reader) if misleading in label] == [], query
        expect(reader.locator("#results"), query).not_to_contain_text("Spelling corrected")
        expect(reader.locator("[data-suggested-class] [data-term]"), query).to_have_count(0)
        expect(reader.locator("[data-suggested-class]").first, query).to_contain_text("Nearest terms:")


def test_nonsense_and_numbers_get_no_suggestion(reader):
    for query in ("qzxwvk", "zzz qqq", "090627", "class 9", "12345678", "of the", "???"):
        suggest(reader, "sneakers")
        assert suggest(reader, query) == [], query
        expect(reader.locator('[data-match="meaning"]'), query).to_have_count(0)


def test_a_typo_is_still_corrected(reader):
    for typo, label in [("sunglsases", "sunglasses"), ("resturant services", "restaurant services")]:
        suggest(reader, typo)
        assert labels(reader)[0] == label


def test_literal_matches_come_first_and_longer_words_are_offered(reader):
    assert suggest(reader, "abacuses")[0] == (9, "likely")
    matches = reader.locator("#results [data-term]").evaluate_all("rows => rows.map(r => r.dataset.match)")
    assert matches[0] is None and set(matches[1:]) == {"meaning"}
    suggest(reader, "car")
    reader.get_by_role("button", name="cardboard", exact=True).click()
    expect(reader.locator("#results")).to_have_attribute("data-query", "cardboard")


def test_what_a_note_excludes_is_evidence_for_the_class_it_names(source, publish, page, url_of):
    item = (
        '<Exclude>saddles for horses (<ClassLink idRef="c25"/>), violins (<ClassLink idRef="c35"/>)</Exclude>'
    )
    Edition(source, notes={9: item})
    page.goto(f"{url_of(publish().site)}2024/en/search.html")
    assert [suggest(page, query)[0][0] for query in ("saddle", "violin")] == [25, 35]
    said = "Class 9 does not include: saddles for horses (Cl. 25), violins (Cl. 35)"
    expect(page.locator("[data-suggested-class]").first).to_contain_text(said)


def test_the_suggestion_moves_with_the_goods(real_data, source, page, url_of, tmp_path):
    shutil.copytree(real_data / "ncl-12-2024", source, copy_function=shutil.copyfile)
    structure = next(source.glob("*top_structure*"))
    terms = nicepress.load(source).versions[0].volumes["en"].terms.values()
    lenses = [term for term in terms if term.class_number == 9 and "contact lens" in term.labels[0]]
    for at, term in enumerate(lenses):
        edit(structure, f'<GoodOrService basicNumber="{term.number[2:]}" id="{term.id}"/>', "")
        edit(
            structure,
            'classNumber="10">',
            f'classNumber="10"><GoodOrService basicNumber="90{at:02}" id="{term.id}"/>',
        )
    # Class 9's note names them too.
    texts = next(source.glob("*texts*"))
    texts.write_text(re.sub(r"contact lenses, ", "", texts.read_text("utf-8"), count=1), "utf-8")
    page.goto(f"{url_of(nicepress.build(source, tmp_path / 'site').output)}2024/en/search.html")
    assert [
        suggest(page, query)[0][0] for query in ("contact lenses", "soft contact lenses", "sunglasses")
    ] == [10, 10, 9]


def test_the_landing_page_asks_first_and_loads_tables_only_to_answer(new_page, sample):
    page = new_page()
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    visit(page, f"{sample}index.html")
    expect(page.locator("main h1 + form #search")).to_be_in_viewport()
    page.focus("#search")
    page.wait_for_function("nicepress.indexes?.terms()")
    assert not [url for url in requested if "/words/" in url]
    assert suggest(page, "baguette")[0][0] == 30
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{sample}2025/en/classes/30.html")


def test_the_shortest_words_wait_for_no_further_fetch(reader):
    suggest(reader, "bread")
    reader.route("**/words/**", lambda route: route.abort())
    assert 9 in [number for number, _ in suggest(reader, "tv")]
    assert suggest(reader, "hoodie") == []
    reader.errors.clear()


def test_from_disk_and_in_french(page, sample_site):
    page.goto((sample_site / "2025/fr/search.html").as_uri())
    assert suggest(page, "baguette de boulanger")[0][0] == 30
    assert sorted(folder.name for folder in (sample_site / "words").iterdir())[-1] == "fr"


def test_a_language_without_a_table_votes_by_its_words(source, publish, page, url_of):
    Edition(source).translate(
        "nl", {"090001": "getijdenklokken", "250001": "wollen sjaals", "350001": "verhuur van kramen"}
    )
    page.goto(f"{url_of(publish(strict=False).site)}2024/nl/search.html")
    assert suggest(page, "gestreepte wollen sjaal")[0][0] == 25
    assert suggest(page, "fietsen") == []


def test_a_failed_load_leaves_the_literal_results(page, sample):
    page.route("**/words/**", lambda route: route.abort())
    page.goto(f"{sample}2025/en/search.html")
    assert suggest(page, "kites") == []
    assert search(page, "kites")[0] == "289001"
    expect(page.locator("#results")).to_contain_text("Suggestions could not be loaded")
    page.unroute("**/words/**")
    assert suggest(page, "kite")[0][0] == 28
    page.errors.clear()


def test_the_setting_turns_them_off(source, publish, page, url_of):
    Edition(source, TERMS)
    Path("nicepress.toml").write_text("suggestions = false")
    site = publish().site
    page.goto(f"{url_of(site)}2024/en/search.html")
    assert (suggest(page, "scarves"), search(page, "scarves")) == ([], ["250001"])
    assert not (site / "words").exists()
