"""Suggestions for trades and compounds, against the real version."""

import pytest
from playwright.sync_api import expect

from ..support.masters import Edition
from .actions import search, suggest, visit


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            {
                "toy store": [35, 28],
                "wine merchant": [35, 33],
                "bike repair": [37, 12],
                "suit hire": [45, 25],
            },
        ),
        ("en", {"piano lessons": [41, 15], "bespoke furniture": [40, 20], "software repair": [42, 9]}),
        ("en", {"coffee shop": [43], "dog walker": [45], "cat sitter": [45], "plasterer": [37]}),
        ("en", {"wedding cake": [30], "beauty salon": [44], "dry cleaner": [37], "card readers": [9]}),
        ("en", {"hot dog": [29], "bath bomb": [3], "pressure washer": [7], "school bags": [18]}),
        (
            "fr",
            {"magasin de jouets": [35, 28], "réparation de vélos": [37, 12], "meubles sur mesure": [40, 20]},
        ),
        ("es", {"tienda de juguetes": [35, 28], "alquiler de coches": [39, 12], "clases de piano": [41, 15]}),
    ],
)
def test_the_service_comes_first_and_its_goods_second(page, translated, language, expected):
    visit(page, f"{translated}2024/{language}/search.html")
    for query, classes in expected.items():
        assert [number for number, _ in suggest(page, query)][: len(classes)] == classes, query
        expect(page.locator(".card:nth-of-type(2) .own-brand")).to_have_count(
            int(len(classes) > 1 or query == "coffee shop")
        )


def test_no_class_is_likely_where_it_depends_or_is_guessed(page, real):
    visit(page, f"{real}2024/en/search.html")
    for query in ("energy bar", "burger joint", "CBD oil", "gloves"):
        assert {confidence for _, confidence in suggest(page, query)} == {"possible"}, query
    expect(page.locator('[data-alternative="21"]')).to_contain_text("for household purposes")
    for query, number in {"metal doors": 6, "phone case": 9}.items():
        assert suggest(page, query)[0] == (number, "likely")
        expect(page.locator('.depends, [data-suggested-class="13"]')).to_have_count(0)


def test_a_word_that_lacks_its_last_letter_gets_the_classes_of_the_whole(page, real):
    visit(page, f"{real}2024/en/search.html")
    for word in ("coffee", "umbrella"):
        assert suggest(page, word[:-1]) == suggest(page, word)


def test_late_suggestions_leave_the_row_under_the_pointer_where_it_is(page, real):
    held = []
    page.route("**/words/en/core.js*", lambda route: held.append(route))
    visit(page, f"{real}2024/en/search.html")
    number = search(page, "gloves")[1]
    row = page.locator(f'[data-term="{number}"]')
    row.hover()
    before = row.bounding_box()["y"]
    held[0].continue_()
    expect(page.locator("#results")).to_have_attribute("data-suggested-for", "gloves")
    expect(page.locator(".card").first).to_be_attached()
    assert row.bounding_box()["y"] == pytest.approx(before, abs=1.5)


@pytest.mark.parametrize(
    ("language", "label", "typed"),
    [
        ("fa", "کیف چرمی", "كيف چرمي"),
        ("ar", "حقيبة كبرى", "حقیبه کبری"),
        ("uk", "ліжка", "лiжка"),
        ("th", "แว่นตา", "เเว่นตา"),
    ],
)
def test_a_keyboards_twin_of_a_letter_finds_the_label(source, publish, page, url_of, language, label, typed):
    Edition(source).translate(language, {"090001": label})
    visit(page, f"{url_of(publish(language=language, strict=False).site)}2024/{language}/search.html")
    assert search(page, typed) == ["090001"]
    expect(page.locator(".remark.important")).to_have_count(0)


def test_a_term_that_is_not_translated_is_not_found_in_that_language(page, sample):
    visit(page, f"{sample}2026/es/search.html")
    found = page.evaluate("""async () => {
      document.getElementById("search").focus();
      await nicepress.loadModules(...nicepress.volume.needs["search/box"]);
      const found = await nicepress.query.inOtherLanguages("matcha shortbread");
      return found.map(({ index }) => index.language);
    }""")
    assert found == ["en"]
